"""Straight-sided splines (ISO 14) and 30° involute splines (DIN 5480), in mm."""

import math
from typing import NamedTuple

PRESSURE_ANGLE = 30
_ALPHA = math.radians(PRESSURE_ANGLE)


class StraightSpline(NamedTuple):
    teeth: int
    inner: float
    outer: float
    width: float


class InvoluteSpline(NamedTuple):
    reference: float
    module: float
    teeth: int
    shift: float  # x, in modules
    shaft_tip: float
    shaft_root: float
    hub_tip: float
    hub_root: float
    thickness: float  # of a tooth on the pitch circle, with no allowance


# From roymech.co.uk/Useful_Tables/Keyways/Spline.html, which prints both 65 and 66 for 8×56×65.
# fmt: off
_LIGHT = (
    (6, 23, 26, 6), (6, 26, 30, 6), (6, 28, 32, 7), (8, 32, 36, 6), (8, 36, 40, 7), (8, 42, 46, 8), (8, 46, 50, 9),
    (8, 52, 58, 10), (8, 56, 62, 10), (8, 62, 68, 12), (10, 72, 78, 12), (10, 82, 88, 12), (10, 92, 98, 14),
    (10, 102, 108, 16), (10, 112, 120, 18),
)
_MEDIUM = (
    (6, 11, 14, 3), (6, 13, 16, 3.5), (6, 16, 20, 4), (6, 18, 22, 5), (6, 21, 25, 5), (6, 23, 28, 6), (6, 26, 32, 6),
    (6, 28, 34, 7), (8, 32, 38, 6), (8, 36, 42, 7), (8, 42, 48, 8), (8, 46, 54, 9), (8, 52, 60, 10), (8, 56, 65, 10),
    (8, 62, 72, 12), (10, 72, 82, 12), (10, 82, 92, 12), (10, 92, 102, 14), (10, 102, 112, 16), (10, 112, 125, 18),
)
# fmt: on
ISO_14: tuple[StraightSpline, ...] = tuple(StraightSpline(*row) for row in (*_LIGHT, *_MEDIUM))


def iso_14(teeth: int, inner: float, outer: float) -> StraightSpline:
    """The spline N×d×D of the light or medium series.

    >>> iso_14(6, 26, 30)
    StraightSpline(teeth=6, inner=26, outer=30, width=6)
    """
    for spline in ISO_14:
        if spline[:3] == (teeth, inner, outer):
            return spline
    raise ValueError(f"ISO 14 has no spline {teeth}×{inner:g}×{outer:g}")


def din_5480(reference: float, module: float, teeth: int) -> InvoluteSpline:
    """The spline dB×m×z, with the roots of a broached profile.

    x·m = (dB − m·z − 1.1·m)/2 and s = π·m/2 + 2·x·m·tan 30°. The shaft runs from dB − 2.2·m to dB − 0.2·m, the hub from
    dB − 2·m to dB. The formulas are recalled, and reproduce the example at xueke.org/wenku/311542.html. The range is
    assumed: 6 teeth or more and x from −0.05 to 0.45, or to 0.88 from 60 teeth.

    >>> spline = din_5480(30, 2, 13)
    >>> spline.shift, spline.shaft_tip, spline.hub_tip, round(spline.thickness, 3)
    (0.45, 29.6, 26, 4.181)
    """
    name = f"{reference:g}×{module:g}×{teeth}"
    if not module > 0 or teeth < 6:
        raise ValueError(f"DIN 5480 has no spline {name}: it needs a module over 0 and at least 6 teeth")
    shift = round((reference / module - teeth - 1.1) / 2, 6) + 0.0
    most = 0.88 if teeth >= 60 else 0.45
    if not -0.05 <= shift <= most:
        raise ValueError(f"DIN 5480 has no spline {name}: its shift {shift:g} is outside −0.05 to {most:g}")
    return InvoluteSpline(
        reference,
        module,
        teeth,
        shift,
        shaft_tip=round(reference - 0.2 * module, 6),
        shaft_root=round(reference - 2.2 * module, 6),
        hub_tip=round(reference - 2 * module, 6),
        hub_root=reference,
        thickness=module * (math.pi / 2 + 2 * shift * math.tan(_ALPHA)),
    )
