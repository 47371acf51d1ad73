"""Equal features at several places, as one entry: a circle, a row, a grid or a list of points."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, islice
from typing import Any

import numpy as np

from planner.reading.cad.draft import Entry, one_or_list, plain
from planner.reading.cad.shape import SAME, circle_through, mm

Spots = dict[tuple[Any, Any], Entry]  # a coordinate with a tolerance is text
_MOST_TRIED = 3000
_MOST_POINTS = 100


def gathered(entries: Iterable[Entry], drilled: bool) -> Iterator[Entry]:
    alike: dict[str, Spots] = defaultdict(dict)
    for index, entry in enumerate(entries):
        u, v, *_ = [*(entry[axis] for axis in "xyz" if axis in entry), None, None]
        rest = {key: key if key in "xyz" else value for key, value in plain(entry).items()}
        alike[str(index) if u is None else repr(rest)][u, v] = entry
    for spots in alike.values():
        axes = [axis for axis in "xyz" if axis in next(iter(spots.values()))]
        for own, place in _patterns(spots, axes, drilled):
            rest = {key: value for key, value in own[0].items() if key not in axes}
            yield Entry(**{"face": rest.pop("face", None)} | place | rest).taking(own)


def _patterns(spots: Spots, axes: list[str], drilled: bool) -> Iterator[tuple[list[Entry], dict[str, Any]]]:
    left = dict(spots)
    exact = drilled and not any(isinstance(at, str) for spot in spots for at in spot)
    while exact and (circle := _circle([complex(*spot) for spot in left])):
        centre, points = circle
        angle = min(round(math.degrees(cmath.phase(point - centre)), 2) % 360 for point in points)
        place = dict(zip(axes, (_tidy(centre.real), _tidy(centre.imag)), strict=True))
        sizes = {"count": len(points), "pitch_circle": _tidy(2 * abs(points[0] - centre)), "angle": angle or None}
        yield [left.pop((point.real, point.imag)) for point in points], place | sizes
    columns: dict[Any, list[Any]] = defaultdict(list)
    for u, v in sorted(left, key=_order):
        columns[u].append(v)
    grids: dict[tuple[Any, ...], list[Any]] = defaultdict(list)
    for u, column in columns.items():
        grids[tuple(column)].append(u)
    singles = [(us[0], vs[0]) for vs, us in grids.items() if len(us) * len(vs) == 1]
    listed = singles if drilled and 1 < len(singles) <= _MOST_POINTS else []
    for vs, us in grids.items():
        if (us[0], vs[0]) not in listed:
            yield [left[u, v] for u in us for v in vs], _grid(axes, us, list(vs), exact)
    if listed:
        yield [left[spot] for spot in listed], {"at": [dict(zip(axes, spot, strict=True)) for spot in listed]}


def _order(spot: tuple[Any, ...]) -> tuple[float, ...]:
    return tuple(float(at.replace("±", " ").split()[0]) if isinstance(at, str) else at or 0 for at in spot)


def _grid(axes: list[str], us: list[Any], vs: list[Any], may_be_row: bool) -> dict[str, Any]:
    place = dict(zip(axes, (one_or_list(us), one_or_list(vs)), strict=False))
    for axis, own, angle in sorted(zip(axes, (us, vs), (None, 90), strict=False), key=lambda one: -len(one[1])):
        if may_be_row and len(own) > 3 and np.ptp(np.diff(own)) < SAME / 2:
            return place | {axis: own[0], "count": len(own), "pitch": mm(own[1] - own[0]), "angle": angle}
    return place


def _circle(points: list[complex]) -> tuple[complex, list[complex]] | None:
    """The most points that divide a circle evenly. Four at round coordinates belong to a grid."""
    best: tuple[complex, list[complex]] | None = None
    every = np.array(points)
    for a, b in islice(combinations(points, 2), _MOST_TRIED):
        for count in range(min(len(points), 72), max(len(best[1]) if best else 0, 2), -1):
            for turn in (cmath.rect(1, way * math.tau / count) for way in (1, -1)):
                if np.abs(every - (b + (b - a) * turn)).min() > 4 * SAME:
                    continue
                centre = (a * turn - b) / (turn - 1)
                off = np.abs(every[:, None] - (centre + (a - centre) * turn ** np.arange(count)))
                sides = abs((b - a).real), abs((b - a).imag)
                gridded = count == 4 and all(map(_is_round, sides)) and (len(points) > 4 or min(sides) < SAME)
                if off.min(axis=0).max() < count * SAME and not gridded and not (best and len(best[1]) >= count):
                    own = every[off.argmin(axis=0)]
                    middle, _, worst = circle_through(np.column_stack([own.real, own.imag]))
                    best = (complex(*middle), own.tolist()) if worst < SAME else best
        if best and len(best[1]) == len(points):
            break
    return best


def _is_round(size: float) -> bool:
    return any(abs(size / step - round(size / step)) * step < 0.0015 for step in (0.1, 25.4 / 40, 25.4 / 32))


def _tidy(size: float) -> float:
    return round(size, 1) if abs(size - round(size, 1)) < 0.0025 else mm(size)
