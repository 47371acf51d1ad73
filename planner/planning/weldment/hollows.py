"""The hollows of a weldment: closed ones need a vent, and a port needs a hole in the wall under it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from planner.features.cross_hole import RadialHoles
from planner.features.hole_circle import AxialHoles
from planner.formulas.joints import ONE_EDGE
from planner.model.assembly import Member, Sawn, Seam, Slab
from planner.model.component import FlatComponent
from planner.model.weld_plan import WeldPlan
from planner.model.workpiece import Workpiece
from planner.planning.weldment.contacts import WIDEST_GAP
from planner.planning.weldment.reach import shut_in
from planner.planning.weldment.work import WeldmentWork

_PROBE = 6  # inside a bore, beyond any fitting gap
_LARGEST_DRAIN = 40
_LAND = 5  # of metal on each side of a drain hole
_BY_THE_WALL = 10
_PLUGGED = 0.75  # of its girth: the shortest weld that closes a tube
_OPEN_END = 0.4  # of its width: a hole in the middle of a cap that lets the zinc through (assumed)
_CAN_CLOSE_A_BOX = 5  # plates


class Vent(NamedTuple):
    kind: Literal["cap", "caps_zinc", "tube", "tube_zinc", "wall_zinc", "check", "check_zinc", "ports"]
    ids: tuple[str, ...] = ()
    d: float = 0
    holes: int = 0
    beside: tuple[str, ...] = ()  # the components that the holes in a wall lie against


def vents(work: WeldmentWork) -> Iterator[Vent]:
    """None where the weldment is neither heated nor dipped in molten zinc."""
    part, settings, coat = work.weldment, work.shop.settings.welding, work.coat
    zinc = bool(coat and coat.coating and coat.coating.molten)
    if not (zinc or work.relief or part.heat_treatment or any(w.hydrogen_release for w in work.welds.values())):
        return

    def hole(width: float) -> float:
        return min(_drain(work, width) if zinc else settings.vent_hole, math.floor(0.4 * width))

    if part.pressure_test:  # a vessel gets no hole that its drawing lacks
        yield Vent("ports")
        return
    ported = {wall.id for weld in work.welds.values() for _, wall, _ in openings(work, weld)}
    drained: set[tuple[str, float]] = set()
    for shell, caps, width, closed in _hollows(work.members):
        d = hole(width)
        if zinc:
            ends = [cap for cap in caps if (cap.key, width) not in drained and not _drains(shell, cap, width)]
            drained |= {(cap.key, width) for cap in ends}
            ids = tuple(dict.fromkeys(cap.id for cap in ends))
            if ends and all(_is_disc(cap, width) and _rim(cap, width) >= d + 2 * _LAND for cap in ends):
                yield Vent("caps_zinc", ids, d, 2 * len(ends))
            elif ends:
                yield Vent("wall_zinc", (shell.id,), d, len(ends), ids)
        elif closed and not ported & {member.id for member in (shell, *caps)}:
            cap = min(caps, key=lambda cap: cap.box[-1])
            yield Vent("cap", (cap.id,), d, 1) if _is_disc(cap, width) else Vent("tube", (shell.id,), d, 1)
    tubes: dict[float, list[Member]] = {}
    for member in work.loose():
        hollow = isinstance(member.piece, Sawn) and member.piece.hollow
        long = hollow or (member.pipe_wall and not _runs_through(work, member))
        # Zinc is trapped by one closed end, and air only by two.
        if long and _closed_ends(work, member) > (0.5 if zinc else 1.5):
            tubes.setdefault(hole(member.box[1]), []).append(member)
    for d, members in tubes.items():
        count = sum(member.count for member in members) * (1 + zinc)
        yield Vent("tube_zinc" if zinc else "tube", tuple(member.id for member in members), d, count)
    pieces = sum(member.count for member in work.loose() if isinstance(member.piece, Slab | Sawn))
    if (zinc and pieces > 1) or (pieces >= _CAN_CLOSE_A_BOX and (work.relief or part.heat_treatment)):
        yield Vent("check_zinc" if zinc else "check")


def _drain(work: WeldmentWork, width: float) -> float:
    settings = work.shop.settings.welding
    return min(max(settings.drain_hole, 2 * math.ceil(settings.drain_hole_share * width / 2)), _LARGEST_DRAIN)


def to_plug(work: WeldmentWork) -> list[Vent]:
    """Those for heat alone. A galvanised hollow must stay open."""
    return [one for one in vents(work) if one.kind in ("cap", "tube")]


def _closed_ends(work: WeldmentWork, tube: Member) -> float:
    """Of one piece, at most: how often its welds go round it."""
    length = 0.0
    for weld in (weld for weld in work.welds.values() if tube.id in weld.weld.joins):
        others = [m for m in work.members if m.id in weld.weld.joins and m.id != tube.id]
        if not (others and all(_leaves_open(m, tube, work) for m in others)):
            length += weld.length * (1 if others else 2)
    # A plug is welded at the bore, and a weld may leave out a section's corners.
    girth = tube.piece.girth if isinstance(tube.piece, Sawn) else math.pi * tube.box[1]
    return length / tube.count / (_PLUGGED * girth)


def _leaves_open(other: Member, tube: Member, work: WeldmentWork) -> bool:
    """A flange or a socket, a rib too narrow to be a cap, or an end plate with a large hole in its middle."""
    drawn, width = work.weldment.component(other.id), min(tube.box[1:])
    if not (isinstance(drawn, FlatComponent) and drawn.plate):
        return _is_flange(other, tube, work) and other.box[2] < tube.box[1]
    middle = [drawn.plate.length / 2], [drawn.plate.width / 2]
    central = (
        holes.nominal
        for holes in drawn.holes
        if ([x.nominal for x in holes.x], [y.nominal for y in holes.y]) == middle
        if not (holes.depth or holes.pitch_circle)
    )
    filled = {
        m.cylinder[0]
        for w in work.welds.values()
        if other.id in w.weld.joins
        for m in work.members
        if m.id in w.weld.joins and m.cylinder
    }
    bore = width - 2 * (tube.piece.wall if isinstance(tube.piece, Sawn) else tube.pipe_wall or 0)
    # Holes by the wall do as well as the drain that would be drilled, if they are as large together.
    offsets = (
        (holes.nominal, abs(x.nominal - middle[0][0]), abs(y.nominal - middle[1][0]))
        for holes in drawn.holes
        if not (holes.depth or holes.pitch_circle or holes.thread)
        for x in holes.x
        for y in holes.y
    )
    out = math.hypot if tube.cylinder else lambda x, y: max(x, y)
    by_the_wall = sum(d * d for d, x, y in offsets if bore / 2 - _BY_THE_WALL <= out(x, y) + d / 2 <= bore / 2 + 1)
    if by_the_wall >= _drain(work, tube.box[1]) ** 2:
        return True
    return other.box[1] < bore - 2 * WIDEST_GAP or any(
        _OPEN_END * tube.box[1] <= d < width and all(abs(d - one) > WIDEST_GAP for one in filled) for d in central
    )


def _runs_through(work: WeldmentWork, member: Member) -> bool:
    """A bush or a nozzle is too short to be closed at both ends."""
    return member.cylinder is not None and member.cylinder[2] < 2 * member.cylinder[0] and member.cylinder[0] < 150


def _is_disc(cap: Member, width: float) -> bool:
    return cap.box[-1] < cap.box[0] / 2 and cap.section is not None and cap.section.length < width


def _rim(cap: Member, bore: float) -> float:
    """The width of the ring of a cap that faces the hollow."""
    assert cap.section
    return (min(bore, cap.section.diameter) - max(s.largest for s in cap.section.inner.segments)) / 2


def _drains(shell: Member, cap: Member, bore: float) -> bool:
    """Whether the drawing has a hole in the corner of the two, where air or zinc would be trapped."""
    wall, end = shell.section, cap.section
    assert wall and end
    axial = (f.holes for f in end.features if isinstance(f, AxialHoles) and f.holes.depth is None)
    radial = (f for f in wall.features if isinstance(f, RadialHoles) and f.depth >= (f.d - bore) / 2)
    return any(abs(h.pitch_circle - bore) < h.nominal + 4 * _LAND and h.pitch_circle < bore for h in axial) or any(
        0 <= max(f.z0 - end.z1, end.z0 - f.z1) <= 4 * _LAND for f in radial
    )


def _hollows(members: Sequence[Member]) -> Iterator[tuple[Member, list[Member], float, bool]]:
    """Each as the component round it, those that close or narrow its ends, its diameter, and whether it is airtight."""
    rings = [(member, member.section) for member in members if member.section and not member.rib]
    stops = sorted({z for _, ring in rings for s in ring.outer.segments for z in (s.z0, s.z1)})
    seen = set()
    for shell, ring in rings:
        for z in ((a + b) / 2 for a, b in pairwise(stops) if ring.z0 <= a and b <= ring.z1):
            bore = ring.inner.at(z)
            d = bore - 2 * _PROBE
            if d <= 0 or any(member.covers(z, d) for member in members):
                continue
            walls = [(at, m) for a, b in pairwise(stops) for m, _ in rings if m.covers(at := (a + b) / 2, d)]
            caps = [m for at, m in walls if at < z][-1:] + [m for at, m in walls if at > z][:1]
            key = tuple(member.key for member in (shell, *caps))
            closed = len(caps) == 2 and shut_in(Seam(0, 1, bore, (z, bore), None, (0, -1)), members)
            if not closed:
                ends = [(m, m.section) for m in caps if m.section and m is not shell]
                ends = [(m, s) for m, s in ends if s.z0 <= ring.z1 + WIDEST_GAP and s.z1 >= ring.z0 - WIDEST_GAP]
                low = max((ring.z0, *(s.z1 for _, s in ends if s.z1 < z)))
                high = min((ring.z1, *(s.z0 for _, s in ends if s.z0 > z)))
                caps = [m for m, _ in ends] if high - low > bore / 2 else []  # a shallow recess empties as it tilts
            if caps and key not in seen:
                seen.add(key)
                yield shell, caps, bore, closed and not _pierced(ring, caps, bore)


def _pierced(shell: Workpiece, caps: Sequence[Member], bore: float) -> bool:
    first, last = (cap.section for cap in caps)
    assert first and last
    axial = (f.holes for ring in (first, last) for f in ring.features if isinstance(f, AxialHoles))
    radial = (f for f in shell.features if isinstance(f, RadialHoles))
    return any(h.depth is None and h.pitch_circle < bore for h in axial) or any(
        first.z1 < f.z0 < last.z0 for f in radial
    )


def saddled(weld: WeldPlan, joined: Sequence[Member]) -> bool:
    return bool(branches(weld, joined))


def branches(weld: WeldPlan, joined: Sequence[Member]) -> list[tuple[Member, Member]]:
    """Each loose round part that stands on the side of a tube, with that tube."""
    return [(one, other) for one in joined for other in joined if one.id != other.id and _on_its_side(weld, one, other)]


def _on_its_side(weld: WeldPlan, port: Member, wall: Member) -> bool:
    if port.section or not port.cylinder or not wall.cylinder or not wall.pipe_wall:
        return False
    (d, _, _), (outer, bore, length) = port.cylinder, wall.cylinder
    goes_in = abs(bore - d) <= 2 * WIDEST_GAP or (d > bore and not port.pipe_wall)
    stands = weld.section.kind in ("fillet", *ONE_EDGE) and all(abs((s.diameter or d) - d) < d / 4 for s in weld.seams)
    return stands and d <= outer and length > 1.5 * d and not goes_in


def openings(work: WeldmentWork, weld: WeldPlan) -> Iterator[tuple[Member, Member, float]]:
    """A port, the wall that it is welded on, and its bore, where the drawing gives that wall no hole for it.

    A port has a pipe thread, or on a vessel any thread; or it is a tube that carries a flange or branches off a pipe.
    """
    part = work.weldment
    first, *rest = (next(m for m in work.members if m.id == id) for id in weld.weld.joins)
    for port, wall in (pair for other in rest for pair in ((first, other), (other, first))):
        if port.section or not port.cylinder or not (bore := port.cylinder[1]):
            continue
        flat = isinstance(wall.piece, Slab) or (
            wall.cylinder and not wall.cylinder[1] and wall.box[0] > 4 * wall.box[2]
        )
        boxed = isinstance(wall.piece, Sawn) and wall.piece.hollow and not wall.cylinder
        on_a_tube = _on_its_side(weld, port, wall)
        if not (on_a_tube or ((flat or boxed) and port.cylinder[0] < wall.box[1] / (1 if boxed else 2))):
            continue
        threads = part.component(port.id).inner_threads
        flanged = port.pipe_wall and any(_is_flange(m, port, work) for m in work.members)
        branch = on_a_tube and part.pressure_test and port.pipe_wall and isinstance(wall.piece, Sawn)
        leads_in = any(thread.form == "G" or part.pressure_test for thread in threads) or flanged or branch
        if leads_in and not any(
            bore / 2 <= d <= port.cylinder[0] + WIDEST_GAP for d in part.component(wall.id).hole_sizes
        ):
            yield port, wall, round(bore, 1)


def _is_flange(member: Member, tube: Member, work: WeldmentWork) -> bool:
    """Or a socket: what is welded to the tube and carries its bore on."""
    welded = any({member.id, tube.id} <= set(weld.weld.joins) for weld in work.welds.values())
    if not welded or member.id == tube.id or not member.cylinder or not tube.cylinder:
        return False
    return not member.pipe_wall and tube.cylinder[1] / 2 < member.cylinder[1] <= tube.cylinder[0] + WIDEST_GAP
