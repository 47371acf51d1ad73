"""The holes of a turned part, in circles along its axis and across it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from planner.reading.cad.draft import Entry, plain
from planner.reading.cad.holes import Hole, find_holes
from planner.reading.cad.shape import SAME, Array, Shape, Z, mm, norm, parallel, square
from planner.reading.cad.tolerances import Tolerances
from planner.reading.cad.turned.rows import Rows

_ANGLE = 0.01  # degrees between two that are one
Spread = list[tuple[float, Entry]]  # equal holes, by their angle


def holes_of(shape: Shape) -> list[Hole]:
    def wanted(origin: Array, axis: Array) -> bool:
        if parallel(axis, Z):
            return norm(origin[:2]) > SAME
        return square(axis, Z) and abs(origin[0] * axis[1] - origin[1] * axis[0]) < SAME

    return find_holes(shape, wanted)


def hole_circles(holes: Sequence[Hole], tolerances: Tolerances) -> Iterator[Entry]:
    alike: dict[str, Spread] = defaultdict(list)
    for hole in (hole for hole in holes if parallel(hole.axis, Z)):
        entry = hole.entry(tolerances, hole.start)
        side = ("left" if hole.axis[2] > 0 else "right") if entry.keys() - {"d", "thread"} else None
        entry.update(Entry(pitch_circle=_tidy(2 * norm(hole.origin[:2])), side=side))
        alike[repr(plain(entry))].append((_angle(hole.origin), entry))
    for spread in alike.values():
        for angle, entries in _evenly(spread):
            yield Entry(count=len(entries), **entries[0], angle=angle or None).taking(entries)


def cross_holes(holes: Sequence[Hole], outside: Rows, bores: Rows, tolerances: Tolerances) -> Iterator[Entry]:
    alike: dict[str, Spread] = defaultdict(list)
    meeting: set[str] = set()
    for hole in sorted((hole for hole in holes if square(hole.axis, Z)), key=lambda hole: hole.origin[2]):
        z = float(hole.origin[2])
        r, bore = (_radius_at(rows, z) for rows in (outside, bores))
        at = tolerances.distance(Z, 0, z, hole.faces)
        near, far = (one.entry(tolerances, -r) for one in (hole, hole.reversed())) if hole.through else (None, None)
        if near and far and plain(near) == plain(far) and (bore or near.keys() - {"d", "thread"}):
            halves = [(hole, near), (hole.reversed(), far)]
        else:
            halves = [(hole, near or hole.entry(tolerances, -r))]
        for half, entry in halves:
            entry["at"] = mm(z) if isinstance(at, str) else at
            key = repr((plain(entry), len(halves), hole.through))
            alike[key].append((_angle(-half.axis), entry))
            if len(halves) == 2 or (not hole.through and hole.radius < bore and _ends_in(hole, bore)):
                meeting.add(key)
    for key, spread in alike.items():
        right_across = key not in meeting and "depth" not in spread[0][1]
        for angle, entries in [(a, [entry]) for a, entry in spread] if right_across else _evenly(spread):
            values: dict[str, Any] = dict(entries[0])
            count, plain_hole = len(entries), not values.keys() - {"at", "d", "thread"}
            if key in meeting and count > 1:
                values.pop("depth", None)
            if plain_hole and count <= 2:
                count, angle = 1, angle % 180
            yield Entry(at=values.pop("at"), count=count if count > 1 else None, **values, angle=angle or None).taking(
                entries
            )


def _ends_in(hole: Hole, bore: float) -> bool:
    return abs(hole.end + math.sqrt(bore**2 - hole.radius**2)) < 0.05


def _radius_at(rows: Rows, z: float) -> float:
    return next((abs(row.piece.at(z)) for row in rows if row.piece.z0 <= z <= row.piece.z1), 0)


def _angle(direction: Array) -> float:
    return round(math.degrees(math.atan2(direction[1], direction[0])), 2) % 360


def _tidy(size: float) -> float:
    """Holes that were placed by rounded coordinates lie a few microns off their circle."""
    return round(size, 1) if abs(size - round(size, 1)) < SAME else mm(size)


def _evenly(spread: Spread) -> Iterator[tuple[float, list[Entry]]]:
    """The largest sets that divide a turn evenly, each with its first angle."""
    left = sorted(spread, key=lambda pair: pair[0])
    for count in range(len(left), 0, -1):
        step = 360 / count
        for first, _ in list(left):
            own = [pair for pair in left if abs((pair[0] - first + step / 2) % step - step / 2) < 1.5 * _ANGLE]
            if len(own) == count:
                left = [pair for pair in left if not any(pair is one for one in own)]
                yield round(first, 2), [entry for _, entry in own]
