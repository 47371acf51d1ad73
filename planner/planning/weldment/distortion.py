"""Welding spoils sizes. What must therefore be finished afterwards, though the file does not list it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from planner.base.findings import Finding, Where, warning
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.drilled import Drilled
from planner.features.milled.registry import BlockFeatures
from planner.features.registry import stated
from planner.geometry.ends import SIDES
from planner.model.assembly import Member
from planner.model.turned import Placed, TurnedPart
from planner.model.weldment import Machining, Weldment
from planner.planning.steps.weldment.sections import closely_placed
from planner.planning.weldment.allowance import HARDENING_LATER, usual_allowance
from planner.planning.weldment.contacts import contacts
from planner.planning.weldment.datums import across, cut_for, shared_letters
from planner.planning.weldment.fitting_up import sections_in
from planner.planning.weldment.item import Item
from planner.planning.weldment.overall import end_pieces
from planner.planning.weldment.plate_item import PlateItem
from planner.planning.weldment.round_item import RoundItem
from planner.planning.weldment.section_item import SectionItem
from planner.requirements.heat_treatment import HARDENING

_LEAST_STOCK = 0.5
_SEAT_GRADE = 7
_LEAST_FREE = 5  # a shorter length of a fit beside a weld carries nothing
_SCALES_OVER_RA = 1.6  # a furnace leaves no surface this smooth


class Spoilt(NamedTuple):
    id: str
    ref: str
    names: tuple[str | None, ...]  # by which a written step may call it
    label: Words
    where: Where
    allowance: float | None = None
    cuttable: bool = True
    code: str | None = "fit_before_welding"  # of the warning if it stays as it is


def spoilt(part: Weldment, items: Mapping[str, Item], members: Sequence[Member], heated: bool) -> Iterator[Spoilt]:
    """`heated` says that the weldment goes into a furnace."""
    for item in items.values():
        if isinstance(item, RoundItem):
            yield from hardening(item)
            yield from _of_a_round(part, item, members, heated, shared_letters(items))
            yield from _faces(item, heated)
        elif isinstance(item, SectionItem):
            for ref, holes in item.holes.items():
                if ref not in item.later and closely_placed(holes):
                    yield Spoilt(
                        item.id, ref, (ref, holes.id), say("size.d", size=holes.d or holes.thread), holes.where
                    )
                    continue
                if (
                    ref not in item.later
                    and holes.d
                    and (holes.d.grade or 99) <= item.shop.settings.welding.distorted_grade
                ):
                    yield Spoilt(item.id, ref, (ref, holes.id), say("size.d", size=holes.d), holes.where)
        elif isinstance(item, PlateItem) and not item.component.at:
            finest, seats = item.shop.settings.welding.distorted_grade, _entering(part, item, members)
            for ref, _ in stated(item.finished.part, BlockFeatures):
                for one in item.finished.named(ref) if ref not in item.later else ():
                    if (one.size.grade or 99) <= finest and one.size.nominal not in seats:
                        yield Spoilt(item.id, ref, (ref, one.handle), one.name, one.where)
                        break


def _hardens_later(item: Item) -> bool:
    """An inductor heats one surface of a weldment on its axis; a furnace would harden the welds too."""
    hard = [one.process for one in item.part.heat_treatment if one.process in (*HARDENING, "nitride")]
    own_route = item.component.part.operations or item.part.coating
    return set(hard) == {"induction_harden"} and bool(item.component.at) and not own_route


def is_fixed(item: Item) -> bool:
    """Hardened or planned by its own route, so that nothing of it can wait until after welding."""
    hard = any(one.process in (*HARDENING, "nitride") for one in item.part.heat_treatment)
    return (hard and not _hardens_later(item)) or bool(item.component.part.operations)


def scaling(items: Mapping[str, Item]) -> Iterator[Spoilt]:
    """The threads that can be cut after the furnace, whose scale would spoil their flanks."""
    for item in (item for item in items.values() if not is_fixed(item)):
        found: list[tuple[str, str | None]] = []
        if isinstance(item, RoundItem) and isinstance(item.part, TurnedPart):
            placed = item.part.outer_sections() + item.part.inner_sections() if item.component.at else []
            found = [(one.ref, one.section.id) for one in placed if one.section.thread]
            found += [(one.ref, one.handle) for one in item.finished.named(None, Drilled) if one.threaded]
        elif isinstance(item, PlateItem) and not item.component.at:
            found = [(one.ref, one.handle) for one in item.finished.features.values() if one.threaded]
        elif isinstance(item, SectionItem):
            found = [(ref, holes.id) for ref, holes in item.holes.items() if holes.thread]
        for ref, name in found:
            if isinstance(item, RoundItem | PlateItem | SectionItem) and ref not in item.later:
                yield Spoilt(item.id, ref, (ref, name), "", item.component.where, code=None)


def _dial_lands(own: TurnedPart) -> set[str]:
    """The bore between two seats. It is cut with the first, and dialled in for the second."""
    bores = own.inner_sections()

    def seat(placed: Placed) -> bool:
        section = placed.section
        return bool(section.datum or section.of_the_surface() or (section.d and (section.d.grade or 99) <= _SEAT_GRADE))

    rows = zip(bores, bores[1:], bores[2:], strict=False)
    return {land.ref for a, land, b in rows if seat(a) and seat(b) and 0 < land.d0 < min(a.d0, b.d0)}


def hardening(item: Item) -> Iterator[Spoilt]:
    if isinstance(item, RoundItem) and _hardens_later(item) and not item.deferred:
        names = tuple(f"heat_treatment.{number}" for number in range(1, len(item.part.heat_treatment) + 1))
        yield Spoilt(item.id, HARDENING_LATER, (*names, "induction_harden"), "", item.component.where, code=None)


def _seats(part: Weldment, item: RoundItem, members: Sequence[Member]) -> dict[str, bool]:
    """The sections that another component sits on, each with whether that and its weld leave a length of it free."""
    mine, spans = next(member for member in members if member.id == item.id), dict[Placed, list[tuple[float, float]]]()
    for other in (member for member in members if not member.rib):
        welds = (weld for weld in part.welds if {item.id, other.id} <= set(weld.joins))
        bead = max((math.sqrt(2) * weld.throat or weld.thickness or _LEAST_FREE for weld in welds), default=0)
        for contact in (contact for contact in contacts(mine, other) if contact.mine.along_axis):
            low, high = sorted((mine.own(contact.low), mine.own(contact.high)))
            for placed in sections_in(item, mine, contact):
                spans.setdefault(placed, []).append((low - bead, high + bead))
    free = {}
    for placed, covered in spans.items():
        starts, ends = zip(*sorted(covered), strict=True)
        gaps = zip((placed.z0, *ends), (*starts, placed.z1), strict=True)
        free[placed.ref] = any(end - start > _LEAST_FREE for start, end in gaps)
    return free


def without_seats(part: Weldment, items: Mapping[str, Item], members: Sequence[Member]) -> Weldment:
    """`outer` and `inner` mean what a tool gets to, and so no section that another component sits on."""

    def exposed(entry: Machining) -> Machining:
        item = items[entry.component]
        if not (isinstance(item, RoundItem) and isinstance(item.part, TurnedPart)):
            return entry
        rows = ({one.ref for one in row} for row in (item.part.outer_sections(), item.part.inner_sections()))
        whole = {ref for row in rows if row <= set(entry.of) for ref in row}
        hidden = {ref for ref, free in _seats(part, item, members).items() if ref in whole and not free}
        kept = tuple(ref for ref in entry.of if ref not in hidden)
        return entry.model_copy(update={"of": kept}) if hidden and whole - hidden else entry

    entries = tuple(map(exposed, part.machining))
    return part if entries == part.machining else part.model_copy(update={"machining": entries})


def covered_fits(part: Weldment, item: Item, members: Sequence[Member]) -> list[Size]:
    """The fits that no gauge gets to once another component sits on them."""
    if isinstance(item, PlateItem):
        entering, holes = _entering(part, item, members), item.finished.features.values()
        return [f.size for f in holes if f.size.toleranced and f.size.nominal in entering and f.ref not in item.later]
    if not (isinstance(item, RoundItem) and isinstance(item.part, TurnedPart)):
        return []
    seats, sections = _seats(part, item, members), item.part.outer_sections() + item.part.inner_sections()
    free = [p.section.d for p in sections if seats.get(p.ref) is not False or p.ref in item.later]
    return [d for p in sections if (d := p.section.d) and d.toleranced and d not in free]


def _entering(part: Weldment, item: Item, members: Sequence[Member]) -> set[float]:
    """The diameters of what is welded to a loose component, and so may sit in its holes."""
    ids = {id for weld in part.welds if item.id in weld.joins and not weld.length for id in weld.joins} - {item.id}
    parts = (part.component(id).part for id in ids)
    return {section.nominal for one in parts if isinstance(one, TurnedPart) for section in one.profile}


def _of_a_round(
    part: Weldment, item: RoundItem, members: Sequence[Member], heated: bool, letters: Sequence[str]
) -> Iterator[Spoilt]:
    """A fit that only locates another component has done its work by then. A loose pin keeps its diameter, and so does
    a rod that is welded at its end."""
    own, settings = item.part, item.shop.settings.welding
    assert isinstance(own, TurnedPart)
    mine = next(member for member in members if member.id == item.id)
    seats, related = _seats(part, item, members), {cut_for(item, one) for one in across(item)}
    entering = set() if mine.section else _entering(part, item, members)
    fixed, lands = is_fixed(item), _dial_lands(own) if mine.section else set()
    turned_later = any(entry.component != item.id and part.component(entry.component).at for entry in part.machining)
    bends = mine.section and not any(on.id == item.id for on, _, _ in end_pieces(part, members))
    for placed in (*own.outer_sections(), *own.inner_sections()):
        section = placed.section
        if not (bends or placed.inner or (placed.ref in related and mine.section)):
            continue
        if (
            placed.ref in item.later
            or seats.get(placed.ref) is False
            or section.thread
            or (placed.inner and placed.d0 in entering)
        ):
            continue
        close = (section.d and (section.d.grade or 99) <= settings.distorted_grade) or section.of_the_surface()
        fine = bool(close) or placed.ref in related or section.datum in letters
        if placed.ref in seats:
            if fine and not item.delivered(placed):
                yield Spoilt(item.id, placed.ref, (), section.label, section.where, None, False, "fit_partly_seat")
            continue
        toothed = any(entry.toothed for _, entry in section.entries()) and "teeth" not in item.later
        scales = heated and (section.ra or 99) <= _SCALES_OVER_RA
        # What is turned or toothed after welding must run true to the bore that the wheel sits on.
        runs_on = heated and turned_later and _is_hub_bore(item, placed, members)
        if (fine or toothed or scales or runs_on or placed.ref in lands) and not item.delivered(placed):
            # A run-out to another component has a warning of its own.
            code = None if placed.ref in related and not (section.d and section.d.toleranced) else "fit_before_welding"
            code = code if fine or toothed or scales else None
            stock = _LEAST_STOCK if placed.ref in lands and not fine else _allowance(item, placed, set(seats))
            yield Spoilt(
                item.id, placed.ref, (placed.ref, section.id), section.label, section.where, stock, not fixed, code
            )


def _faces(item: RoundItem, heated: bool) -> Iterator[Spoilt]:
    """The end faces that must be flat or run true, as a flange's sealing face, or be smoother than scale."""
    own = item.part
    assert isinstance(own, TurnedPart)
    fixed = is_fixed(item)
    for side, section in zip(SIDES, (own.profile[0], own.profile[-1]), strict=True):
        scales = heated and (item.finished.end_face(side).ra or 99) <= _SCALES_OVER_RA
        if side not in item.later and (scales or any(end == side for _, end, _ in section.of_the_faces([side]))):
            yield Spoilt(item.id, side, (side,), say(f"weld.end_face.{side}"), section.where, None, not fixed)


def _is_hub_bore(item: RoundItem, placed: Placed, members: Sequence[Member]) -> bool:
    rings = [member.section.inner.smallest() for member in members if member.section and not member.rib]
    turned = item.start().blank.inner < placed.d0 - _LEAST_STOCK
    return bool(item.component.at) and placed.inner and turned and placed.d0 <= min(rings) + _LEAST_STOCK


def _allowance(item: RoundItem, placed: Placed, seats: set[str]) -> float | None:
    """No more than lets the other components pass over it on their way to their seats."""
    own = item.part
    assert isinstance(own, TurnedPart)
    room = [(seat.d0 - placed.d0) / 2 for seat in own.outer_sections() if seat.ref in seats and not placed.inner]
    usual = usual_allowance(max(section.nominal for section in own.profile), item.shop.settings.welding)
    least = min((one for one in room if one >= _LEAST_STOCK), default=usual)
    return least if least < usual else None


def as_machining(part: Weldment, found: Sequence[Spoilt]) -> list[list[Machining]]:
    """The entries for each component. A written route gets those that its steps after welding name."""
    steps = [step for spec in part.operations if not spec.component for step in spec.steps if step.component]
    entries: dict[str, list[Machining]] = {}
    for one in found:
        keys = (one.id, *(f"{one.id}.{number}" for number in range(1, part.component(one.id).quantity + 1)))
        mine = [step for step in steps if step.component in keys]
        named = any(
            (step.side if step.kind in ("face", "mill_end") else step.of) in set(one.names) - {None} for step in mine
        )
        if one.cuttable and (named or not part.operations):
            entry = Machining.model_construct(component=one.id, of=(one.ref,), allowance=one.allowance, where=one.where)
            entries.setdefault(one.id, []).append(entry)
    return list(entries.values())


def left_spoilt(found: Sequence[Spoilt]) -> Iterator[Finding]:
    return (warning(one.code, one.where, id=one.id, size=one.label) for one in found if one.code)
