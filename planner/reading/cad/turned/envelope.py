"""The half-section that holds a solid which lies along Z: its outside, its bores and the recesses in its faces."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from planner.reading.cad.meridian import Piece, pieces_of
from planner.reading.cad.shape import OFF, SAME, Face, Shape, Z, coverage, square
from planner.reading.cad.threads import Helix, helices

ORIGIN = np.zeros(3)
_RING = 0.8  # of a turn; less is a curved slot
Gap = tuple[Piece, Piece]  # the walls of a recess over one stretch


@dataclass
class Envelope:
    """Both rows of pieces run from end to end. Where the solid has no bore, `inner` lies on the axis."""

    outer: list[Piece] = field(default_factory=list)
    inner: list[Piece] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)
    threads: list[tuple[Helix, bool]] = field(default_factory=list)  # and whether each is inner


def envelope_of(shape: Shape, rounds: Sequence[Face]) -> Envelope:
    pieces, found = [*pieces_of(rounds, ORIGIN, Z), *_sockets(shape)], Envelope()
    for helix in helices(shape, ORIGIN, Z):
        within = _reach(shape, (helix.z0 + helix.z1) / 2) > helix.high + OFF
        found.threads += [(helix, within)] * bool(helix.thread(within))
    length = float(shape.bounds[1][2])
    levels = [face.span(Z)[0] for face in rounds if face.kind == "plane"]
    stops = _distinct([0, length, *levels, *(z for piece in pieces for z in (piece.z0, piece.z1))], length)
    on_axis = shape.crossings(ORIGIN, Z)
    for z0, z1 in pairwise(stops):
        z = (z0 + z1) / 2
        here = sorted((one for one in pieces if one.z0 < z < one.z1), key=lambda one: one.at(z))
        reach = _reach(shape, z)
        is_outside = here and here[-1].outward and reach < here[-1].at(z) + (OFF if here[-1].level else 30 * shape.sag)
        outer = here.pop().between(z0, z1) if is_outside else _level(z0, z1, reach, True)
        inner = here.pop(0).between(z0, z1) if here and not here[0].outward else _level(z0, z1, 0, False)
        before, among = (np.count_nonzero(on_axis < at) for at in (z0 + OFF, z1 - OFF))
        if not inner.start.imag and not inner.end.imag and before == among and before % 2 == 0:
            inner = _bridged(pieces, inner)
        threaded = False
        for helix, within in found.threads:
            own = inner if within else outer
            if helix.z0 < z < helix.z1 and own.level and helix.low - OFF < own.at(z) < helix.high + OFF:
                crest = replace(_level(z0, z1, helix.low if within else helix.high, not within), faces=own.faces)
                outer, inner = (outer, crest) if within else (crest, inner)
            threaded |= helix.z0 < z < helix.z1
        _append(found.outer, outer)
        _append(found.inner, inner)
        for low, high in pairwise(here):
            walls = (coverage(one.faces, ORIGIN, Z) > _RING for one in (low, high))
            if low.outward and not high.outward and not threaded and all(walls):
                found.gaps.append((low.between(z0, z1), high.between(z0, z1)))
    return found


def _bridged(pieces: list[Piece], gap: Piece) -> Piece:
    """A wider cross hole takes a stretch out of a bore, which goes on behind it."""
    bores = [piece for piece in pieces if not piece.outward and piece.level]
    before = [piece for piece in bores if piece.z1 < gap.z0 + SAME]
    after = [piece for piece in bores if piece.z0 > gap.z1 - SAME]
    if not (before and after):
        return gap
    ends = max(before, key=lambda piece: piece.z1), min(after, key=lambda piece: piece.z0)
    r = min(piece.start.imag for piece in ends)
    return _level(gap.z0, gap.z1, r, False) if ends[1].z0 - ends[0].z1 < gap.length + 4 * r else gap


def _reach(shape: Shape, z: float) -> float:
    return float(np.linalg.norm(shape.section(z), axis=2).max(initial=0))


def _level(z0: float, z1: float, r: float, outward: bool) -> Piece:
    return Piece(complex(z0, r), complex(z1, r), outward)


def _distinct(values: list[float], length: float) -> list[float]:
    kept = [0.0]
    for value in sorted(values):
        if kept[-1] + SAME < value < length - SAME:
            kept.append(value)
    return [*kept, length]


def _append(row: list[Piece], piece: Piece) -> None:
    if row and row[-1].continues(piece):
        row[-1] = replace(row[-1], end=piece.end, faces=tuple(dict.fromkeys(row[-1].faces + piece.faces)))
    else:
        row.append(piece)


def _sockets(shape: Shape) -> list[Piece]:
    """A hexagon socket may have no round face, and is then a bore of its size across flats."""
    walls: dict[float, list[Face]] = {}
    for face in shape.faces:
        if face.kind == "plane" and square(face.axis, Z) and (off := -float(face.origin @ face.axis)) > 0:
            walls.setdefault(round(off, 3), []).append(face)
    return [
        _level(min(one.span(Z)[0] for one in own), max(one.span(Z)[1] for one in own), r, False)
        for r, own in walls.items()
        if len(own) == 6 and coverage(own, ORIGIN, Z) > _RING
    ]
