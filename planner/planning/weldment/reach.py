"""Whether a tool gets to a surface of one component past all the others."""

import math
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from planner.features.centre import Centre
from planner.features.feature import Feature
from planner.features.hole_circle import AxialHoles
from planner.geometry.ends import Side, outward
from planner.geometry.segment import EPS
from planner.model.assembly import Member, Seam
from planner.model.plan import Mark

_HOLDER = 40  # room that a tool holder needs beside its cut
_LONGEST_BAR = 4  # diameters of the bore
_TOUCH = 0.01
_NOZZLE = 20  # assumed, like the two below: a gas nozzle's width
_HAND_HOLE = 250  # a hand with a torch goes through it, and leaves room to see the arc
_ARM_GAP = 80  # in a narrower gap only the torch's neck goes, twice as deep as the gap is wide
_ARM = 500  # how far a welder reaches into a wider gap
_SLIT = 6  # no torch goes through a narrower gap between two parts


def fills(member: Member, z0: float, z1: float, d0: float, d1: float) -> bool:
    return member.section is not None and member.section.fills(z0, z1, d0, d1, _TOUCH)


def in_the_way(
    mark: Mark, feature: Feature | None, others: Sequence[Member], side: Side, turning: bool
) -> Iterator[Member]:
    """The members that bar every way in. A lathe tool may come along the axis; a wheel or a hob only from outside."""
    z0, z1, low, high = mark.z0, mark.z1, min(mark.d0, mark.d1), max(mark.d0, mark.d1)
    axial = (z0, math.inf) if side == "right" else (-math.inf, z1)
    if mark.surface == "face":
        room = (z0, z0 + _HOLDER) if side == "right" else (z0 - _HOLDER, z0)
        ways = [(*axial, low, high), (*room, low, math.inf)]
    elif isinstance(feature, AxialHoles):
        circle, d = feature.holes.pitch_circle, feature.holes.nominal
        ways = [(*axial, circle - d, circle + d)]
    elif isinstance(feature, Centre):
        ways = [(*axial, 0, feature.d)]
    elif feature and feature.side:
        ways = [(*axial, low, high)]
    elif mark.surface == "inner" or (feature and feature.inner):
        ways = [(*axial, high - 2 * _HOLDER, high - EPS)]
    else:
        ways = [(z0, z1, low, math.inf), *[(*axial, low, high + 2 * _HOLDER)] * turning]
    barring = [[member for member in others if fills(member, *way)] for way in ways]
    if all(barring):
        yield from barring[0]


def reached_through(mark: Mark, others: Sequence[Member], side: Side) -> tuple[Member, float] | None:
    """A member through whose bore a tool would have to stand out too far for a cut in another's, and how far."""
    d, way = max(mark.d0, mark.d1), outward(side)
    near, far = sorted((mark.z0, mark.z1), key=lambda z: -way * z)
    for member in others:
        if (
            member.section
            and not member.rib
            and fills(member, min(near, way * math.inf), max(near, way * math.inf), 0, d + _HOLDER)
        ):
            depth = way * (member.section.end(side) - far)
            if depth > _LONGEST_BAR * d:
                return member, depth
    return None


def cramped(seam: Seam, members: Sequence[Member], manhole: float) -> bool:
    """Whether a round fillet in an open space is out of a torch's reach: behind a lip, in a slot or in a shell."""
    if not seam.start or not seam.opens:
        return False
    (z, d), (way, outwards) = seam.start, seam.opens
    pairs = [pair for m in members if m.section and not m.rib for pair in m.section.outer.beside(m.section.inner)]

    def ahead(sign: int) -> list[tuple[float, float, float, float]]:
        """The metal to one side: how far off it starts and ends, and its inner and outer diameter."""
        spans = ((sorted((sign * (o.z0 - z), sign * (o.z1 - z))), i.smallest, o.largest) for o, i in pairs)
        return [(near, far, bore, outer) for (near, far), bore, outer in spans if far > _TOUCH]

    if outwards > 0:
        if _deep_in_a_shell(seam, members, manhole):
            return True
        own = max((outer for near, _, _, outer in ahead(-way) if near < _SLIT), default=d)
        facing = ((near, min(outer, own)) for near, _, bore, outer in ahead(way) if near > _TOUCH and bore < own)
        return any(gap < _ARM_GAP and (top - d) / 2 > (2 * gap if gap >= _NOZZLE else gap) for gap, top in facing)
    front, back = ([(far, bore) for _, far, bore, outer in ahead(sign) if outer > d - _NOZZLE] for sign in (way, -way))
    depth, mouth = max((far for far, _ in front), default=0), min((bore for _, bore in front), default=d)
    if mouth >= min(manhole, depth + max(d - mouth, 0) / 2) and (mouth >= _NOZZLE or depth <= _SLIT):
        return False
    # What is left is to hook the torch round the wall that the fillet lies on.
    depth, hole = max((far for far, _ in back), default=0), min((bore for _, bore in back), default=d)
    return hole < manhole and (hole < max(_HAND_HOLE, depth) or d - hole > hole / 2)


def _deep_in_a_shell(seam: Seam, members: Sequence[Member], manhole: float) -> bool:
    """Whether every way from an outside fillet to the open air is too long for its width, as inside a drum."""
    assert seam.start and seam.opens
    (z, d), way = seam.start, seam.opens[0]
    rings = [member.section for member in members if member.section and not member.rib]
    stops = {end for ring in rings for s in (*ring.outer.segments, *ring.inner.segments) for end in (s.z0, s.z1)}

    def gaps(at: float) -> Iterator[tuple[float, float]]:
        """The free stretches across the half-section, as diameters."""
        low = 0.0
        for bore, outer in sorted((r.inner.at(at), r.outer.at(at)) for r in rings if r.z0 < at < r.z1):
            if bore > low:
                yield low, bore
            low = max(low, outer)
        yield low, math.inf

    def leads_out(sign: int, least: float) -> bool:
        ahead = sorted({0.0, *(sign * (stop - z) for stop in stops if sign * (stop - z) > _TOUCH)})
        ways = [(gap, math.inf) for gap in gaps(z + way * _TOUCH) if gap[0] <= d + _SLIT < gap[1]]
        if not ways:
            return True  # a narrow corner, which is judged as a slot
        for near, far in pairwise([*ahead, ahead[-1] + 1]):
            onward: dict[tuple[float, float], float] = {}
            for ((low, high), narrowest), gap in product(ways, list(gaps(z + sign * (near + far) / 2))):
                if high == math.inf:
                    return True
                bottom, top = max(low, gap[0]), min(high, gap[1])
                width = min(narrowest, (top - bottom) / 2 if bottom else top)
                reach = max(_ARM, 2 * width) if width >= _ARM_GAP else 2 * width if width >= _NOZZLE else width
                if width >= manhole or (width >= least and near <= reach):
                    onward[gap] = max(width, onward.get(gap, 0))
            ways = list(onward.items())
        return bool(ways)

    return not (leads_out(way, _SLIT) or leads_out(-way, _HAND_HOLE))


def shut_in(seam: Seam, members: Iterable[Member]) -> bool:
    """Whether a round fillet lies in a closed space, as between the two discs of a drum."""
    if not seam.start or not seam.opens:
        return False
    z, r = seam.start[0] + seam.opens[0] * _SLIT, seam.start[1] / 2 + seam.opens[1] * _SLIT
    grown = _SLIT / 2
    walls = [
        (o.z0 - grown, o.z1 + grown, min(i.d0, i.d1) / 2 - grown, max(o.d0, o.d1) / 2 + grown)
        for member in members
        if member.section and not member.rib
        for o, i in member.section.outer.beside(member.section.inner)
    ]
    if not any(z0 < z < z1 and r < r0 for z0, z1, r0, _ in walls):
        return False
    # The walls' edges cut the half-section into cells; the space is flooded from the fillet, and stops at the axis.
    zs = sorted({edge for wall in walls for edge in wall[:2]})
    rs = sorted({0.0, *(edge for wall in walls for edge in wall[2:] if edge > 0)})
    closed = {(column, 0) for column in range(len(zs) + 1)}
    for z0, z1, r0, r1 in walls:
        closed.update(product(range(bisect(zs, z0), bisect(zs, z1)), range(bisect(rs, r0), bisect(rs, r1))))
    front = [(bisect(zs, z), bisect(rs, r))]
    if front[0] in closed:
        return False  # a narrow corner, which is not a closed space
    while front:
        column, row = cell = front.pop()
        if cell not in closed:
            if column in (0, len(zs)) or row == len(rs):
                return False
            closed.add(cell)
            front += (column - 1, row), (column + 1, row), (column, row - 1), (column, row + 1)
    return True
