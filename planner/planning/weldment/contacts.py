"""Where placed components touch, which gives the seams of a weld, and where they collide."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from planner.base.frozen import frozen
from planner.geometry.segment import EPS
from planner.model.assembly import Member, Seam, Slab, Spot
from planner.model.workpiece import Workpiece

WIDEST_GAP = 3.0  # parts further apart than a root gap do not touch
_PROBE = 0.05
_CORE = 0.75  # of a solid shaft's diameter: a step that leaves this much does not end it (assumed)
_INTERFERENCE = 0.1  # a press fit is not a collision


class _Edge(NamedTuple):
    """A straight stretch of a half-section's outline, in z and radius."""

    along_axis: bool
    level: float  # its radius if it runs along the axis, otherwise its z
    low: float
    high: float
    normal: int


@frozen
class Contact:
    first: Member
    second: Member
    mine: _Edge
    theirs: _Edge
    low: float
    high: float

    @property
    def length(self) -> float:
        return self.high - self.low

    def spot(self, along: float, into: Member | None = None, depth: float = _PROBE) -> Spot:
        """A point of the contact, or one `depth` behind it on the side of one member."""
        edge = self.theirs if into is self.second else self.mine
        level = (self.mine.level + self.theirs.level) / 2 if into is None else edge.level - edge.normal * depth
        return (along, 2 * level) if edge.along_axis else (level, 2 * along)

    def thickness(self, member: Member) -> float:
        """The member's thickness beside the contact: the lesser of its reach along the axis and across it."""
        if isinstance(member.piece, Slab):
            return member.piece.thickness
        section = member.section
        assert section
        z, d = self.spot((self.low + self.high) / 2, member)
        hole = section.inner.at(z)
        across = (section.outer.at(z) - hole) / (2 if hole else 1)
        if self.mine.along_axis and not hole:
            d *= _CORE
        stops = sorted({end for s in (*section.outer.segments, *section.inner.segments) for end in (s.z0, s.z1)})
        gaps = [(a, b) for a, b in pairwise(stops) if not member.covers((a + b) / 2, d) and not a <= z <= b]
        start = max((b for _, b in gaps if b <= z), default=section.z0)
        return round(min(across, min((a for a, _ in gaps if a >= z), default=section.z1) - start), 6)

    def abuts(self, member: Member) -> bool:
        """Whether the member's edge ends with the contact, so that it is the one to bevel."""
        edge = self.mine if member is self.first else self.theirs
        return edge.high - edge.low <= self.length + EPS


class Corner(NamedTuple):
    seam: Seam
    room: float  # for the fillet's legs


def _edges(section: Workpiece) -> Iterator[_Edge]:
    for profile, normal in ((section.outer, 1), (section.inner, -1)):
        for s in profile.segments:
            if s.cylindrical and s.d0 > EPS:
                yield _Edge(True, s.d0 / 2, s.z0, s.z1, normal)
        for a, b in pairwise(profile.segments):
            if abs(a.d1 - b.d0) > EPS:
                low, high = sorted((a.d1 / 2, b.d0 / 2))
                yield _Edge(False, a.z1, low, high, normal if a.d1 > b.d0 else -normal)
    for side, sign in (("left", -1), ("right", 1)):
        inner, outer = section.face("left" if side == "left" else "right")
        yield _Edge(False, section.z1 if sign > 0 else section.z0, inner / 2, outer / 2, sign)


def contacts(first: Member, second: Member) -> list[Contact]:
    if not first.section or not second.section or first is second or (first.rib and second.rib):
        return []
    return [
        Contact(first, second, mine, theirs, max(mine.low, theirs.low), min(mine.high, theirs.high))
        for mine in _edges(first.section)
        for theirs in _edges(second.section)
        if (mine.along_axis, mine.normal) == (theirs.along_axis, -theirs.normal)
        and -_INTERFERENCE <= (theirs.level - mine.level) * mine.normal <= WIDEST_GAP + EPS
        and min(mine.high, theirs.high) - max(mine.low, theirs.low) > 2 * _PROBE
    ]


def butt_seam(contact: Contact) -> Seam:
    start, end = contact.spot(contact.low), contact.spot(contact.high)
    if contact.first.rib or contact.second.rib:
        return Seam(contact.length, max(contact.first.count, contact.second.count), None, start, end)
    # A pipe's seam is named by its outside, and is as long as its middle.
    return Seam(math.pi * (start[1] + end[1]) / 2, 1, end[1], start, end)


def corners(contact: Contact, others: Sequence[Member]) -> Iterator[Corner]:
    """The ends of a contact where one part stands proud of the other, so that a fillet has a corner to sit in."""
    rings = [member for member in others if not member.rib]
    for end, onward in ((contact.low, -1), (contact.high, 1)):
        if not contact.mine.along_axis and end < EPS:
            continue
        for proud, short in ((contact.first, contact.second), (contact.second, contact.first)):
            beyond = end + onward * _PROBE
            if not proud.covers(*contact.spot(beyond, proud)):
                continue
            # Metal across a fitting gap fills the corner as well.
            ahead = (beyond, beyond + onward * WIDEST_GAP / 2, beyond + onward * WIDEST_GAP)
            if any(member.covers(*contact.spot(along, short)) for member in rings for along in ahead):
                continue
            edge = contact.mine if proud is contact.first else contact.theirs
            z, d = contact.spot(end, proud, 0)
            opens = (onward, edge.normal) if edge.along_axis else (edge.normal, onward)
            along = edge.high - end if onward > 0 else end - edge.low
            rising = _face_height(short, not edge.along_axis, end, edge.level)
            yield Corner(Seam(math.pi * d, 1, d, (z, d), None, opens), min(along, rising))


def _face_height(member: Member, along_axis: bool, level: float, near: float) -> float:
    assert member.section
    heights = [
        edge.high - edge.low
        for edge in _edges(member.section)
        if edge.along_axis == along_axis
        and abs(edge.level - level) < EPS
        and edge.low - WIDEST_GAP - EPS <= near <= edge.high + WIDEST_GAP + EPS
    ]
    return max(heights, default=math.inf)


def collision(first: Member, second: Member) -> Spot | None:
    """A point that both members fill. Ribs may share a place, since they stand at different angles."""
    a, b = first.section, second.section
    if not a or not b or (first.rib and second.rib):
        return None
    stops = sorted({z for p in (a.outer, a.inner, b.outer, b.inner) for s in p.segments for z in (s.z0, s.z1)})
    for z0, z1 in pairwise(stops):
        if z1 - z0 > _INTERFERENCE and max(a.z0, b.z0) - EPS <= z0 and z1 <= min(a.z1, b.z1) + EPS:
            for z in ((z0 + z1) / 2, z0 + 0.01, z1 - 0.01):
                low, high = max(a.inner.at(z), b.inner.at(z)), min(a.outer.at(z), b.outer.at(z))
                if high - low > 2 * _INTERFERENCE:
                    return z, (low + high) / 2
    return None
