"""What components need in order to go together: a clearance where one enters another, and their bevelled edges."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from planner.base.findings import Finding, warning
from planner.base.size import Size
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS
from planner.model.assembly import Member
from planner.model.turned import Placed, TurnedPart
from planner.model.weld_plan import WeldPlan
from planner.model.weldment import Weldment
from planner.planning.steps.weldment.bevels import Bevels, Edge
from planner.planning.weldment.access import along_axis
from planner.planning.weldment.allowance import by_size
from planner.planning.weldment.contacts import WIDEST_GAP, Contact, contacts
from planner.planning.weldment.item import Item
from planner.planning.weldment.round_item import RoundItem

_NO_GAP = 0.05
_THICK_PLATE, _AS_CUT_GAP = 20, 1  # from here a laser does not hold ±0.5, and only a water jet would


class Tight(NamedTuple):
    """A plain section that is drawn in the size of the one that it meets."""

    weld: WeldPlan
    id: str
    section: Placed
    clearance: float  # on the diameter


def _sleeved(weld: WeldPlan, members: Sequence[Member]) -> Iterator[Contact]:
    rings = [member for member in members if member.section and not member.rib]
    pairs = ((a, b) for a in rings for b in rings if a.id == weld.weld.joins[0] and b.id in weld.weld.joins[1:])
    return (contact for pair in pairs for contact in contacts(*pair) if contact.mine.along_axis)


def section_at(item: Item, member: Member, contact: Contact) -> Placed | None:
    """The member's section that lies in a cylindrical contact."""
    if not isinstance(item.part, TurnedPart):
        return None
    edge = contact.mine if member is contact.first else contact.theirs
    row = item.part.outer_sections() if edge.normal > 0 else item.part.inner_sections()
    z = member.own((contact.low + contact.high) / 2)
    return next((placed for placed in row if placed.z0 <= z <= placed.z1), None)


def sections_in(item: Item, member: Member, contact: Contact) -> list[Placed]:
    """All that a cylindrical contact reaches into."""
    assert isinstance(item.part, TurnedPart)
    edge = contact.mine if member is contact.first else contact.theirs
    row = item.part.outer_sections() if edge.normal > 0 else item.part.inner_sections()
    low, high = sorted((member.own(contact.low), member.own(contact.high)))
    return [placed for placed in row if min(placed.z1, high) - max(placed.z0, low) > _NO_GAP]


def tight(welds: Sequence[WeldPlan], members: Sequence[Member], items: Mapping[str, Item]) -> Iterator[Tight]:
    """The shorter of the two gives way, unless it is a tube as delivered. A toleranced fit is meant as it is drawn."""
    seen: set[tuple[str, str]] = set()
    for weld in welds:
        for contact in _sleeved(weld, members):
            pairs = [(m, section_at(items[m.id], m, contact)) for m in (contact.first, contact.second)]
            sizes = [placed and placed.section.d for _, placed in pairs]
            if abs(contact.mine.level - contact.theirs.level) > _NO_GAP or not all(
                s and not s.toleranced for s in sizes
            ):
                continue
            free = [(m, placed) for m, placed in pairs if placed and not _delivered(items[m.id], placed)]
            if not free or seen & {(m.id, placed.ref) for m, placed in free}:
                continue
            member, placed = min(free, key=lambda pair: pair[1].length)
            seen.add((member.id, placed.ref))
            usual = by_size(items[member.id].shop.settings.welding.clearances, placed.d0)
            if _cut_from_thick_plate(items[member.id]) and not weld.section.butt:
                usual = max(usual, _AS_CUT_GAP)
            root = 2 * weld.section.gap if not weld.backed else 0
            yield Tight(weld, member.id, placed, min(max(usual, root), 2 * WIDEST_GAP))


def _cut_from_thick_plate(item: Item) -> bool:
    assert isinstance(item, RoundItem)
    blank = item.start().blank
    return blank.kind == "plate" and blank.length >= _THICK_PLATE


def _delivered(item: Item, placed: Placed) -> bool:
    assert isinstance(item, RoundItem)
    blank = item.start().blank
    stated = item.part.stock and (item.part.stock.inner if placed.inner else item.part.stock.diameter)
    same = abs((blank.inner if placed.inner else blank.diameter or 0) - placed.d0) < EPS
    return placed.ref in item.later or (same and (bool(stated) or ("ring" not in blank.kind and blank.kind != "plate")))


def with_clearances(part: Weldment, found: Sequence[Tight]) -> tuple[Weldment, dict[str, float], list[Finding]]:
    """The weldment with its gaps, the clearance of each weld, and a warning for each that a written route lacks.

    A written route states a clearance as the `allowance` of its `fit` step.
    """
    steps = (step for spec in part.operations for step in spec.steps if step.kind == "fit")
    stated = {step.of: step.allowance for step in steps}
    components, gaps, findings = {one.id: one for one in part.components}, {}, []
    for weld, id, placed, usual in found:
        clearance = stated.get(weld.id) if part.operations else usual
        if not clearance and not (clearance == 0 or weld.set_back):
            findings.append(warning("no_clearance", weld.weld.where, id=weld.id, d=placed.d0, clearance=usual))
        if not clearance or (components[id].part.operations and not part.operations):
            continue
        gaps[weld.id], own = clearance, components[id].part
        size = Size(round(placed.d0 + (clearance if placed.inner else -clearance), 6))
        row = tuple(s.model_copy(update={"d": size}) if s is placed.section else s for s in getattr(own, placed.group))
        components[id] = components[id].model_copy(update={"resolved": own.model_copy(update={placed.group: row})})
    return part.model_copy(update={"components": tuple(components.values())}), gaps, findings


def blocked(welds: Sequence[WeldPlan], members: Sequence[Member]) -> Iterator[Finding]:
    """A ring must slide along its shaft from one end, past whatever stock is left there."""
    for weld in welds:
        for contact in _sleeved(weld, members):
            shaft, ring = (contact.first, contact.second)[:: contact.mine.normal]
            assert shaft.section and ring.section
            outer, bore = shaft.section.outer, ring.section.inner.smallest(contact.low, contact.high)
            ways = [outer.largest(shaft.section.z0, contact.high), outer.largest(contact.low, shaft.section.z1)]
            if min(ways) > bore + 2 * _NO_GAP + 0.1:
                yield warning("does_not_go_on", weld.weld.where, ring=ring.id, shaft=shaft.id, bore=bore, d=min(ways))


def bevels_of(item: RoundItem, welds: Sequence[WeldPlan], members: Sequence[Member]) -> Bevels:
    """The edges of a component that its round butt welds want bevelled."""
    own, found = [member for member in members if member.id == item.id], {}
    piece, shift = item.before.plain, item.later.on("left")
    for weld in welds:
        if item.id not in weld.bevelled_ids or not all(seam.diameter for seam in weld.seams):
            continue
        steps = (step for spec in item.part.operations for step in spec.steps)
        written = {step.side for step in steps if (step.kind, step.of) == ("bevel", weld.id)}
        if weld.saddle and not written:  # its edge is no circle
            continue
        edges: dict[Side, Edge] = {}
        roots: dict[Side, Edge] = {}  # where a written route bevels the wrong end
        for seam, member in ((seam, member) for seam in weld.seams for member in own):
            if not (member.section and seam.start and seam.end):
                ends = sorted(SIDES, key=lambda side: abs(piece.face(side)[1] - (seam.diameter or 0)))
                for side in ends[: 1 + (sum(one.count for one in weld.seams) >= 2 * item.component.quantity)]:
                    edges[side] = Edge(side, piece.end(side), piece.face(side)[1])
            elif member.section.z0 - WIDEST_GAP <= seam.end[0] <= member.section.z1 + WIDEST_GAP:
                mouths = (seam.end, seam.start)[: len(weld.section.sides)]
                for z, _ in mouths:
                    at = member.own(z) + shift
                    side = "left" if at < piece.length / 2 else "right"
                    if side not in written and (faces := _shoulder_side(piece.outer, at, seam.end[1])):
                        side = faces
                    edges[side] = Edge(side, at, round(seam.end[1], 1))
                if len(mouths) == 1 and along_axis(seam) and written == {other(side)}:
                    roots[other(side)] = Edge(other(side), member.own(seam.start[0]) + shift, edges[side].d, True)
        if len(edges) > len(weld.section.sides) and len(written) < 2 and _reversible(item, weld):
            side = "left" if "left" in written else "right"
            edges = {side: edges[side]}
        else:
            edges = roots or edges
        found[weld.id] = weld, tuple(edges.values())
    return found


def _reversible(item: RoundItem, weld: WeldPlan) -> bool:
    """Plain discs with one groove each are all bevelled alike, and the fitter turns them as they are needed."""
    piece = item.before.plain
    plain = (
        len(piece.outer.segments) == 1 and len(piece.inner.segments) <= 1 and piece.face("left") == piece.face("right")
    )
    alike = item.later.on("left") == item.later.on("right")
    return plain and alike and all(map(along_axis, weld.seams)) and len(weld.seams) <= item.component.quantity


def _shoulder_side(outer: Profile, z: float, d: float) -> Side | None:
    """The end that a shoulder at z looks to: a tool gets to its edge over the spigot."""
    if not outer.end("left") + WIDEST_GAP < z < outer.end("right") - WIDEST_GAP:
        return None
    left, right = (outer.at(z + way * WIDEST_GAP) for way in (-1, 1))
    return (
        None if abs(left - right) < 1 or abs(max(left, right) - d) > WIDEST_GAP else "right" if left > right else "left"
    )
