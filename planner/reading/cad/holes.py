"""Drilled holes in any direction, with their counterbores, cones and threads."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from planner.base.thread import Thread
from planner.base.wording import say
from planner.reading.cad.draft import Entry, one_or_list
from planner.reading.cad.meridian import Piece, pieces_of
from planner.reading.cad.shape import (
    OFF,
    SAME,
    Array,
    Face,
    Mask,
    Shape,
    coverage,
    forwards,
    frame_about,
    mm,
    radial,
    radii,
)
from planner.reading.cad.threads import Helix, Use, helices, round_entry
from planner.reading.cad.tolerances import Tolerances

_WHOLE = 0.62  # of a turn; a corner or a slot's end has half at most
_POINT = (44, 76)  # degrees between a drill's point and its axis
_FAR = 1e6
_LEAD_IN = 1.06  # of a thread's diameter; a cone up to this size belongs to the thread
_HEAD = 1.6  # of a hole's diameter; a wider mouth takes a screw's head


@dataclass(frozen=True)
class Hole:
    """It is drilled along `axis`, and its pieces lie at values of `point · axis`, from the mouth on."""

    origin: Array
    axis: Array
    pieces: tuple[Piece, ...]
    through: bool
    helix: Helix | None = None
    beside: tuple[Face, ...] = ()  # the planes that it meets

    @property
    def faces(self) -> list[Face]:
        return [face for piece in self.pieces for face in piece.faces]

    @property
    def radius(self) -> float:
        return min(piece.start.imag for piece in self.pieces if piece.level)

    @property
    def shank(self) -> list[Piece]:
        """Its narrowest stretches."""
        return [piece for piece in self.pieces if piece.level and piece.start.imag < self.radius + SAME]

    @property
    def widest(self) -> float:
        return max(piece.start.imag for piece in self.pieces if piece.level)

    @property
    def start(self) -> float:
        return self.pieces[0].z0

    @property
    def end(self) -> float:
        return self.shank[-1].z1

    def reversed(self) -> "Hole":
        def turned(piece: Piece) -> Piece:
            centre = None if piece.centre is None else -piece.centre.conjugate()
            return replace(piece, start=-piece.end.conjugate(), end=-piece.start.conjugate(), centre=centre)

        return replace(self, axis=-self.axis, pieces=tuple(map(turned, reversed(self.pieces))))

    @property
    def starts_flat(self) -> bool:
        """Whether all its mouth lies in one plane, where a drill does not run off."""
        nodes = np.concatenate([face.nodes for face in self.pieces[0].faces] or [np.zeros((0, 3))])
        rim = (nodes[nodes @ self.axis < self.start + SAME] - self.origin) @ frame_about(self.axis)[:2].T
        return bool(np.histogram(np.angle(rim @ (1, 1j)), 10, (-math.pi, math.pi))[0].all())

    def holds(self, points: Array) -> Mask:
        """The air that it takes, and that which its tools pass through."""
        along, out = points @ self.axis, radii(points, self.origin, self.axis)
        inside = (out < self.radius) & (along < (_FAR if self.through else self.end))
        for piece in self.pieces:
            wall = np.interp(along, (piece.z0, piece.z1), (piece.start.imag, piece.end.imag))
            ahead = self.through and piece.z0 > self.end - SAME
            reached = along > piece.z0 if ahead else along < piece.z1
            grooved = any(one.level and one.z0 < piece.z0 and one.end.imag < piece.start.imag for one in self.pieces)
            if piece.centre is None:
                inside |= (out < wall) & ((along > piece.z0) & (along < piece.z1) if grooved else reached)
        return inside

    def entry(self, tolerances: Tolerances, start: float, far_face: str | None = None) -> Entry:
        """Its sizes, with depths from `start`. Only with `far_face` can the other end's counterbores be stated."""
        shank = [face for piece in self.shank for face in piece.faces]
        d = tolerances.diameter(shank, 2 * self.radius)
        headed = max(self.pieces[0].start.imag, self.pieces[-1].end.imag) > _HEAD * self.radius
        use: Use = "clearing" if headed else "through" if self.through else "blind"
        entry = Entry(d=d) if isinstance(d, str) else round_entry(d, shank, True, use)
        if self.helix and (thread := self.helix.thread(True)):
            entry = self.helix.entry(thread)
            entry.implied += self.faces
        if not self.through:
            floors = self._floors(self.shank[-1])
            entry["depth"] = tolerances.distance(self.axis, start, self.end, floors) if floors else mm(self.end - start)
            for face in (face for piece in self.pieces if _is_point(piece, self.end) for face in piece.faces):
                entry.implied.append(face)
                # Whatever its angle, there is metal under its rim. Under a thread, the planner drills on.
                rim = face.points[radii(face.points, self.origin, self.axis) > 0.75 * self.radius]
                entry.under |= {} if "thread" in entry else {face: rim + (0.15 * self.radius + OFF) * self.axis}
        bores, cone = self._mouth(tolerances, start)
        thread = Thread.parse(entry["thread"]) if "thread" in entry else None
        sunk = [_cone(cone, start, None if bores else thread)]
        if self.through:
            other = self.reversed()
            far, far_cone = other._mouth(tolerances, other.start)
            back = _cone(far_cone, other.start, None if far else thread, far=not far)
            if far_face:
                for bore in far:
                    bore["face"] = far_face
                if far and "chamfer" in back:
                    far[0].update(back)
                bores += far
            sunk += [back] if not far and (far_face or not back) else []
        entry.update(Entry(counterbore=one_or_list(bores)))
        for one in sunk:
            entry.update(one)
        entry.remarks *= not bores
        return entry.taking(sunk)

    def ports(self) -> list[tuple["Hole", float]]:
        """A thread with a smaller hole under it is two holes, as the part file has no threaded counterbore.

        Each comes with the place from which its depths count.
        """
        for hole in (self, self.reversed()) if self.through else (self,):
            for index, piece in enumerate(hole.pieces):
                if piece.level and piece.z1 < hole.shank[0].z0 + SAME and _port_of(piece):
                    index += 1 + _is_point(hole.pieces[index + 1], piece.z1)
                    port, rest = replace(hole, pieces=hole.pieces[:index], through=False), hole.pieces[index:]
                    under = replace(hole, pieces=rest) if hole is self else replace(hole, pieces=rest).reversed()
                    (passage, start), *others = under.ports()[::-1]
                    start = piece.z1 if hole is self and not others else start
                    return [(port, port.start), *others, (passage, start)]
        return [(self, self.start)]

    def _floors(self, piece: Piece) -> set[Face]:
        return {face for face in self.beside if any(face.index in own.neighbours for own in piece.faces)}

    def _mouth(self, tolerances: Tolerances, start: float) -> tuple[list[Entry], Piece | None]:
        """The counterbores from the widest on, and the cone before them."""
        before = [piece for piece in self.pieces if piece.z0 < self.shank[0].z0 - SAME]
        bores: list[Entry] = []
        cylinders = [piece for piece in before if piece.level]
        for index, piece in enumerate(cylinders):
            r, sizes = piece.start.imag, [one.start.imag for one in cylinders]
            # One that is wider than the way in is a groove, which no counterbore cuts.
            if min(sizes[: index + 1]) > r - SAME and all(abs(later - r) > SAME for later in sizes[index + 1 :]):
                depth = tolerances.distance(self.axis, start, piece.z1, self._floors(piece))
                bores.append(Entry(d=tolerances.diameter(piece.faces, 2 * r), depth=depth))
                if port := _port_of(piece):
                    bores[-1].guesses.append(say("cad.thread_unstated", d=mm(2 * r), thread=port))
        first = before[0] if before else None
        return bores, first if first and first.centre is None and first.slope < -10 else None


def _cone(cone: Piece | None, start: float, thread: Thread | None, far: bool = False) -> Entry:
    """The key for the cone at a mouth. At the `far` one, only a chamfer has a key."""
    if cone is None or not 15 <= -cone.slope <= 75:
        return Entry()
    d, angle = 2 * cone.at(start), round(-2 * cone.slope, 1)
    size = (d - thread.d) / 2 if thread else d / 2 - cone.end.imag
    if thread and d < _LEAD_IN * thread.d + 0.1:
        entry = Entry()
    elif far:
        entry = Entry(far_chamfer=mm(size) if angle == 90 else None)
    elif angle == 90 and size < min(max(0.3 * cone.end.imag, 0.5), 3) + SAME and not thread:
        entry = Entry(chamfer=mm(size))
    else:
        entry = Entry(countersink=mm(d) if angle == 90 else Entry(d=mm(d), angle=angle))
    if thread and (entry or d < _LEAD_IN * thread.d + 0.1):  # it runs down into the flanks
        entry.implied += cone.faces
    return entry


def _port_of(piece: Piece) -> str | None:
    """The thread that a counterbore's size stands for."""
    return round_entry(mm(2 * piece.start.imag), (), True, "clearing").get("thread")


def _is_point(piece: Piece, end: float) -> bool:
    return piece.centre is None and abs(piece.z0 - end) < SAME and _POINT[0] < -piece.slope < _POINT[1]


def find_holes(shape: Shape, wanted: Callable[[Array, Array], bool]) -> list[Hole]:
    """Those on the axes that are `wanted`, given a point and a direction."""
    found: list[Hole] = []
    seen: set[Face] = set()
    curved = [face for face in shape.faces if face.kind != "plane"]
    origins, axes = np.array([face.origin for face in curved]), np.array([face.axis for face in curved])
    free = np.array([face.kind == "free" or face.kind == "revolved" for face in curved])
    for face in curved:
        if face.kind != "cylinder" or face in seen or not face.hollow or not wanted(face.origin, face.axis):
            continue
        axis = forwards(face.axis)
        origin = radial(face.origin, np.zeros(3), axis)
        near = free | ((radii(origins, origin, axis) < 10 * SAME) & (np.abs(axes @ axis) > 0.99))
        own = [curved[index] for index in np.flatnonzero(near) if curved[index].is_round_about(origin, axis)]
        seen.update(own)
        pieces = [one for one in pieces_of(own, origin, axis) if not one.outward]
        found += _on_axis(shape, origin, axis, pieces)
    return found


def _on_axis(shape: Shape, origin: Array, axis: Array, pieces: list[Piece]) -> Iterator[Hole]:
    def whole(piece: Piece) -> bool:
        same = (one for one in pieces if one is piece or (one.level and one.continues(piece)))
        return coverage((face for one in same for face in one.faces), origin, axis) > _WHOLE

    def behind(piece: Piece) -> bool:
        """As the wall of a seal's groove lies behind that of its hole."""
        z = (piece.z0 + piece.z1) / 2
        return any(one.z0 < z < one.z1 and one.at(z) < piece.at(z) - OFF for one in kept)

    kept = [piece for piece in pieces if whole(piece)]
    if not any(piece.level for piece in kept):
        return
    reach = 1.6 * min(piece.start.imag for piece in kept if piece.level)
    helix = next((one for one in helices(shape, origin, axis, reach) if one.thread(True)), None)
    if helix:
        kept = _under(helix, kept)
    kept = [piece for piece in kept if not behind(piece)]
    # A counterbore or a cone may break through a side.
    kept += (one for one in pieces if not whole(one) and _breaks_out(one, kept, origin, axis))
    metal = shape.crossings(origin, axis)
    air = list(zip((-_FAR, *metal[1::2]), (*metal[::2], _FAR), strict=False))
    for low, high in air:
        runs = _runs([piece for piece in kept if low - 1 < piece.z0 and low < (piece.z0 + piece.z1) / 2 < high])
        for run in runs:
            beside = tuple(shape.faces[i] for i in {i for piece in run for f in piece.faces for i in f.neighbours})
            floors = tuple(face for face in beside if face.kind == "plane")
            threaded = helix if helix and any(one.z0 < helix.z1 and helix.z0 < one.z1 for one in run) else None
            hole = Hole(origin, axis, tuple(run), True, threaded, floors)
            if drillable := _drillable(shape, hole, low == -_FAR, high == _FAR, len(runs) == 1):
                yield drillable


def _under(helix: Helix, pieces: list[Piece]) -> list[Piece]:
    """A modelled thread becomes one cylinder at its crests."""
    among = [p for p in pieces if p.level and p.z0 < helix.z1 and helix.z0 < p.z1 and p.start.imag < helix.high + OFF]
    crests = [piece for piece in among if piece.start.imag < helix.low + OFF]
    if not crests:
        return pieces
    z0, z1, r = min(one.z0 for one in crests), max(one.z1 for one in crests), crests[0].start.imag
    core = Piece(complex(z0, r), complex(z1, r), False, tuple(face for one in among for face in one.faces))
    return [core, *(piece for piece in pieces if piece not in among)]


def _breaks_out(piece: Piece, whole: list[Piece], origin: Array, axis: Array) -> bool:
    """A slot's end or a pocket's corner also stands over a hole, but takes half a turn at most."""
    touches = any(min(abs(piece.z1 - one.z0), abs(piece.z0 - one.z1)) < SAME for one in whole)
    pointed = piece.centre is None and _POINT[0] + 10 < abs(piece.slope) < _POINT[1]  # a cross hole leaves little of it
    return touches and (pointed or coverage(piece.faces, origin, axis) > (0.53 if piece.level else 0.3))


def _runs(pieces: list[Piece]) -> list[list[Piece]]:
    """Stretches that follow each other, or are of one size on both sides of a gap."""
    runs: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda piece: piece.z0):
        if runs and piece.z0 < max(one.z1 for one in runs[-1]) + SAME:
            runs[-1].append(piece)
        else:
            runs.append([piece])
    joined: list[list[Piece]] = []
    for run in (run for run in runs if any(piece.level for piece in run)):
        last, first = (joined[-1][-1] if joined else None), run[0]
        if last and abs(last.end.imag - first.start.imag) < SAME:
            joined[-1] += run
        else:
            joined.append(run)
    return joined


def _drillable(shape: Shape, hole: Hole, from_start: bool, from_end: bool, alone: bool) -> Hole | None:
    """From the side and to the depth that cut no metal which the solid has."""

    def sunk(one: Hole) -> tuple[float, float]:
        return round(one.pieces[0].start.imag, 3), round(one.shank[0].z0 - one.start, 3)

    def outside(one: Hole) -> float:
        return one.start - min(float(corner @ one.axis) for corner in shape.bounds)

    ways = [one for one, free in ((hole, from_start), (hole.reversed(), from_end)) if free]
    tries = sorted(ways, key=sunk, reverse=True) if len(ways) == 2 and alone else []
    tries += (replace(one, through=False) for one in sorted(ways, key=outside))
    near = shape.metal[radii(shape.metal, hole.origin, hole.axis) < 2 * hole.widest]
    return next((one for one in tries if one.helix or np.count_nonzero(one.holds(near)) < 2), None)
