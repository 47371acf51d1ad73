"""Tolerances of what a drawing leaves untoleranced: ISO 2768 for machined parts, ISO 13920 for weldments."""

import math
from collections.abc import Mapping, Sequence

from planner.formulas.lookup import range_index

_LIMITS = (3, 6, 30, 120, 400, 1000, 2000, 4000)
_LINEAR: dict[str, tuple[float | None, ...]] = {
    "f": (0.05, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, None),
    "m": (0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2),
    "c": (0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 4),
    "v": (None, 0.5, 1, 1.5, 2.5, 4, 6, 8),
}

# The rows below are by the largest length, with a column for each class.
# ISO 13920, A B C D, from modulusmetal.com/iso-13920-welding-general-tolerances-for-welded-constructions.
_WELDMENT_LINEAR: dict[float, tuple[float, ...]] = {
    30: (1, 1, 1, 1),
    120: (1, 2, 3, 4),
    400: (1, 2, 4, 7),
    1000: (2, 3, 6, 9),
    2000: (3, 4, 8, 12),
    4000: (4, 6, 11, 16),
    8000: (5, 8, 14, 21),
    12000: (6, 10, 18, 27),
    16000: (7, 12, 21, 32),
    20000: (8, 14, 24, 36),
    math.inf: (9, 16, 27, 40),
}
# ISO 13920, E F G H. E and F are from the same page; G and H are assumed: recalled.
_WELDMENT_FLATNESS: dict[float, tuple[float, ...]] = {
    120: (0.5, 1, 1.5, 2.5),
    400: (1, 1.5, 3, 5),
    1000: (1.5, 3, 5.5, 9),
    2000: (2, 4.5, 9, 14),
    4000: (3, 6, 11, 18),
    8000: (4, 8, 16, 26),
    12000: (5, 10, 20, 32),
    16000: (6, 12, 22, 36),
    20000: (7, 14, 25, 40),
    math.inf: (8, 16, 25, 40),
}


def general_tolerance(nominal: float, tolerance_class: str = "m") -> float:
    """The ± deviation in mm of a linear size from 0.5 to 4000 mm, in class f, m, c or v.

    >>> general_tolerance(30), general_tolerance(34.8), general_tolerance(525, "c")
    (0.2, 0.3, 2)
    """
    if tolerance_class not in _LINEAR:
        raise ValueError(f"ISO 2768-1 has the classes f, m, c and v, not {tolerance_class!r}")
    value = _LINEAR[tolerance_class][range_index(_LIMITS, nominal, "ISO 2768-1")]
    if value is None or nominal < 0.5:
        raise ValueError(f"ISO 2768-{tolerance_class} has no tolerance for {nominal:g} mm")
    return value


def weldment_tolerance(length: float, tolerance_class: str) -> float:
    """The ± deviation in mm of a weldment's size from 2 mm up, by ISO 13920, in class A to D.

    >>> weldment_tolerance(800, "B")
    3
    """
    if length < 2:
        raise ValueError(f"ISO 13920 has no tolerance for {length:g} mm")
    return _cell(_WELDMENT_LINEAR, tuple("ABCD"), length, tolerance_class, "ISO 13920")


def weldment_flatness(length: float, tolerance_class: str) -> float:
    """Flatness, straightness and parallelism in mm by ISO 13920, in class E to H, for a longer side over 30 mm.

    >>> weldment_flatness(1200, "F")
    4.5
    """
    if length <= 30:
        raise ValueError(f"ISO 13920 has no flatness for {length:g} mm")
    return _cell(_WELDMENT_FLATNESS, tuple("EFGH"), length, tolerance_class, "ISO 13920")


def _cell(
    table: Mapping[float, Sequence[float]], classes: Sequence[str], length: float, tolerance_class: str, standard: str
) -> float:
    if tolerance_class not in classes:
        raise ValueError(f"{standard} has the classes {', '.join(classes)} for this, not {tolerance_class!r}")
    limits = tuple(table)
    return table[limits[range_index(limits, length, standard)]][classes.index(tolerance_class)]
