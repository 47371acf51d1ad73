"""What is milled into a section: flats, hexagons, keyways and slots; and sections that lie off the axis."""

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from planner.formulas.keyways import key_for_width
from planner.reading.cad.draft import Entry
from planner.reading.cad.shape import (
    SAME,
    SKEW,
    Array,
    Face,
    Mask,
    Room,
    Z,
    mm,
    parallel,
    square,
)
from planner.reading.cad.tolerances import Tolerances
from planner.reading.cad.turned.ends import ring
from planner.reading.cad.turned.rows import Row, Rows

_FILLET = 1.7  # in the corners of the largest usual keyway
_HEXAGON_CHAMFER = 60
Direction = tuple[float, int]  # in degrees, and how often it repeats in a turn


@dataclass(frozen=True)
class Floor:
    """Planes along the axis, `off` from it towards `out`. A keyway's floor has walls `width` apart."""

    faces: tuple[Face, ...]
    out: Array
    off: float
    inner: bool
    z0: float
    z1: float
    width: float | None = None

    @property
    def across(self) -> Array:
        return np.cross(Z, self.out)

    @property
    def angle(self) -> float:
        return math.atan2(self.out[1], self.out[0])

    def shares(self, row: Row) -> float:
        return min(row.piece.z1, self.z1) - max(row.piece.z0, self.z0)

    def is_like(self, other: "Floor") -> bool:
        mine, theirs = ((one.inner, one.off, one.z0, one.z1, one.width or 0) for one in (self, other))
        return all(abs(a - b) < 5 * SAME for a, b in zip(mine, theirs, strict=True))


def add_milled(faces: Sequence[Face], outside: Rows, bores: Rows, tolerances: Tolerances) -> list[Direction]:
    """Returns which way each keyway and each set of flats or slots looks."""
    floors, directions = list(_floors(faces)), []
    while floors:
        alike = [floor for floor in floors if floor.is_like(floors[0])]
        floors = [floor for floor in floors if not any(floor is one for one in alike)]
        turns = [cmath.rect(1, len(alike) * floor.angle) for floor in alike]
        even = all(abs(turn - turns[0]) < len(alike) * SKEW for turn in turns)
        first, rows = alike[0], bores if alike[0].inner else outside
        cut = (row for row in rows if row.straight and (row.r < first.off + SAME) == first.inner)
        met = sorted((row for row in cut if first.shares(row) > SAME), key=first.shares, reverse=True)
        add = _add_keyway if first.width else _add_flats
        # Flats run on through the sections beside theirs.
        met = met[:1] if first.width or len(alike) == 6 else met
        if sum(add(rows, row, alike if even else alike[:1], faces, tolerances) for row in met):
            directions.append((round(math.degrees(first.angle), 1) % 360, len(alike) if even else 1))
    return directions


def _floors(faces: Sequence[Face]) -> Iterator[Floor]:
    planes = [face for face in faces if face.kind == "plane" and square(face.axis, Z)]
    found: list[Floor] = []
    for face in sorted(planes, key=lambda face: face.span(Z)):
        off = float(face.origin @ face.axis)
        floor = Floor((face,), face.axis * math.copysign(1, off), abs(off), off < 0, *face.span(Z))
        for index, earlier in enumerate(found):
            # A groove may cut a flat in two.
            if (
                earlier.faces[0].faces(face.axis)
                and abs(earlier.off - floor.off) < SAME
                and floor.z0 < earlier.z1 + 2.5
            ):
                found[index] = replace(earlier, faces=(*earlier.faces, face), z1=max(earlier.z1, floor.z1))
                break
        else:
            found.append(floor)
    for floor in sorted(found, key=lambda floor: -sum(face.area for face in floor.faces)):
        low, high = (pick(at for face in floor.faces for at in face.span(floor.across)) for pick in (min, max))
        if not low < 0 < high:
            continue
        walls = [_wall(floor, planes, way, half) for way, half in ((1, -low), (-1, high))]
        if walls[0] and walls[1] and abs(walls[0] - walls[1]) < SAME:
            fillet, way = walls[0] - high, replace(floor, width=2 * walls[0])
            z0, z1 = (_round_end(way, faces, z) or z for z in (floor.z0 - fillet, floor.z1 + fillet))
            yield replace(way, z0=z0, z1=z1)
        elif not any(walls):
            beside = (face for face in faces if face.kind == "cylinder" and face.hollow and face.radius < _FILLET)
            fillets = [face for face in beside if parallel(face.axis, floor.across) and _touches(face, floor)]
            ends = [floor.z0, floor.z1, *(z for face in fillets for z in face.span(Z))]
            yield replace(floor, z0=min(ends), z1=max(ends))


def _touches(face: Face, floor: Floor) -> bool:
    return any(own.index in face.neighbours for own in floor.faces)


def _wall(floor: Floor, planes: Sequence[Face], way: int, half: float) -> float | None:
    """How far from the floor's middle a wall stands beside it."""
    for face in planes:
        off, (z0, z1), (low, high) = -float(face.origin @ face.axis), face.span(Z), face.span(floor.out)
        foot = abs((high if floor.inner else low) - floor.off) < _FILLET
        if face.faces(way * floor.across) and -SAME < off - half < _FILLET and z0 < floor.z1 and floor.z0 < z1 and foot:
            return off
    return None


def _place(rows: Rows, row: Row, key: str, value: Any, z0: float, z1: float) -> Row | None:
    """A section has one of each key, so it is split between two. None where they lie side by side."""
    for other, (_, start, end) in list(row.features.items()):
        if other == key or {key, other} != {"keyway", "flats"}:
            if start < z1 - SAME and z0 < end - SAME:
                return None
            later = z0 > start
            middle = (end + z0) / 2 if later else (z1 + start) / 2
            at = round(middle) if min(abs(middle - z) for z in (start, end, z0, z1)) > 0.5 else middle
            row = rows.split(row, at)[later]
    row.features[key] = value, z0, z1
    return row


def _add_flats(rows: Rows, row: Row, floors: list[Floor], _: Sequence[Face], tolerances: Tolerances) -> bool:
    first, count = floors[0], len(floors)
    z0, z1 = rows.snapped(row, max(first.z0, row.piece.z0), min(first.z1, row.piece.z1))
    across = mm(first.off + row.r) if count == 1 else tolerances.distance(first.out, -first.off, first.off)
    if count == 6 and row.cylinder and not row.features and (first.inner or row.r > 1.08 * first.off):
        _add_hexagon(rows.isolate(row, z0, z1, SAME), floors, across)
        return False
    # The floor between two teeth is flat too, but does not reach the surface.
    chord = math.sqrt(max(min(abs(row.piece.at(z)) for z in (z0, z1)) ** 2 - first.off**2, 0))
    half = min(chord, first.off * math.tan(math.pi / count)) if count > 2 else chord
    if first.inner or min(face.span(first.across)[0] for face in first.faces) > -0.8 * half:
        return False
    flats = Entry(across=across, count=None if count == 2 else count)
    flats.rooms += (_beyond(floor, z0, z1) for floor in floors)
    return _place(rows, row, "flats", flats, z0, z1) is not None


def _add_hexagon(row: Row, floors: list[Floor], across: float | str) -> None:
    first, z0, z1 = floors[0], row.piece.z0, row.piece.z1
    corners = first.off / math.cos(math.pi / 6)
    row.features["hex"] = across, z0, z1
    row.entry["d"] = None if first.inner or row.r > corners - 0.01 else mm(2 * row.r)
    if first.inner:
        zone, outs = ring(z0, z1, -1, corners), np.array([floor.out for floor in floors]).T
        row.entry.rooms.append(lambda points: zone(points) & ((points @ outs).max(axis=1) < first.off))
        row.entry.zones.append(zone)
        return
    row.entry.rooms += (_beyond(floor, z0, z1) for floor in floors)
    for side, cone in list(row.chamfers.items()):
        # The planner takes the corners off by itself.
        if abs(abs(cone.slope) - _HEXAGON_CHAMFER) < 0.5 and min(cone.start.imag, cone.end.imag) > 0.88 * first.off:
            row.entry.implied += row.chamfers.pop(side).faces


def _beyond(floor: Floor, z0: float, z1: float) -> Room:
    return lambda points: (points @ floor.out > floor.off) & (points[:, 2] > z0 - SAME) & (points[:, 2] < z1 + SAME)


def _add_keyway(rows: Rows, row: Row, floors: list[Floor], faces: Sequence[Face], tolerances: Tolerances) -> bool:
    first = floors[0]
    assert first.width
    z0, z1 = rows.snapped(row, max(first.z0, row.piece.z0), min(first.z1, row.piece.z1))
    if not first.inner and first.z1 - first.z0 > first.width:  # a round end may stop just short of the section's end
        z0, z1 = (own if _is_closed(first, faces, own) else end for own, end in ((first.z0, z0), (first.z1, z1)))
    width = tolerances.distance(first.across, -first.width / 2, first.width / 2)
    depth, whole = mm(abs(row.r - first.off)), (z0, z1) == (row.piece.z0, row.piece.z1)
    if whole and len(floors) > 1 and not first.inner:
        key, entry = "slots", Entry(count=len(floors), width=width, depth=depth)
    else:
        key, entry, floors = "keyway", Entry(width=width, depth=depth), floors[:1]
        with suppress(ValueError):
            standard = key_for_width(mm(first.width))
            if depth == (standard.hub_depth if first.inner else standard.shaft_depth):
                del entry["depth"]
    closed = [not first.inner and _is_closed(first, faces, z) for z in (z0, z1)]
    for floor in floors:
        entry.rooms.append(_keyway_room(floor, z0, z1, closed))
        entry.implied += (face for face in faces if face.kind != "plane" and _is_fillet(face, floor))
    return _place(rows, row, key, entry, z0, z1) is not None


def _is_closed(floor: Floor, faces: Sequence[Face], z: float) -> bool:
    return _round_end(floor, faces, z) is not None


def _round_end(floor: Floor, faces: Sequence[Face], z: float) -> float | None:
    """Where exactly the keyway ends near z, if it is round there."""
    half, way = (floor.width or 0) / 2, 1 if 2 * z > floor.z0 + floor.z1 else -1
    ends = (face for face in faces if face.kind == "cylinder" and parallel(face.axis, floor.out) and face.hollow)
    places = (float(end.origin[2]) + way * half for end in ends if abs(end.radius - half) < SAME)
    return next((at for at in places if abs(at - z) < 0.05), None)


def _keyway_room(floor: Floor, z0: float, z1: float, closed: list[bool]) -> Room:
    half = (floor.width or 0) / 2

    def holds(points: Array) -> Mask:
        out, z = points @ floor.out, points[:, 2]
        along = z - np.clip(z, z0 + half if closed[0] else -np.inf, z1 - half if closed[1] else np.inf)
        deep = (out < floor.off) & (out > 0) if floor.inner else out > floor.off
        return deep & (np.hypot(points @ floor.across, along) < half) & (z > z0 - SAME) & (z < z1 + SAME)

    return holds


def _is_fillet(face: Face, floor: Floor) -> bool:
    (low, high), half = face.span(floor.out), (floor.width or 0) / 2
    within = max(map(abs, face.span(floor.across))) < half + SAME and high - low < min(_FILLET, half / 3)
    return within and _touches(face, floor) and abs(low - floor.off) < _FILLET
