"""A run-out to the datum of another component: only the welded whole can be cut to it, or measured."""

from collections.abc import Iterator, Mapping

from planner.base.findings import Finding, warning
from planner.geometry.axis import Axis, Source
from planner.model.turned import TurnedPart
from planner.planning.turned.faces import face_key
from planner.planning.turned.runout import Terms, axis_of, worded
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.item import Item
from planner.planning.weldment.round_item import RoundItem
from planner.planning.weldment.work import WeldmentWork
from planner.requirements.form import Outcome, Requirement


def across(item: Item) -> list[Requirement]:
    return item.finished.tolerances.foreign if isinstance(item, RoundItem) else []


def shared_letters(items: Mapping[str, Item]) -> tuple[str, ...]:
    return tuple(sorted({letter for item in items.values() for one in across(item) for letter in one.datums}))


def cut_for(item: RoundItem, requirement: Requirement) -> str:
    """The section, or the end face, whose cut settles it."""
    drawing, side = item.finished, requirement.side
    return side if side and drawing.faces[face_key(drawing.seats[requirement.ref], side)].end else requirement.ref


def _between_pieces(work: WeldmentWork, item: Item) -> Iterator[Requirement]:
    """Pieces on one axis that each carry the datum share it: the two bearing seats of a roller."""
    pieces = [member for member in work.members if member.id == item.id and member.section]
    if isinstance(item, RoundItem) and len(pieces) > 1:
        letters = any(surface.section.datum for surface in item.finished.surfaces)
        for one in item.finished.tolerances.stated:
            if one.kind in ("runout", "coaxiality") and letters and one.ref in item.later and one not in across(item):
                yield one


def outcomes_across(work: WeldmentWork, item: Item) -> Iterator[Outcome]:
    """Of the worst piece. What is not cut after welding lies where the fitter has put it, which is not known."""
    for requirement in (*across(item), *_between_pieces(work, item)):
        assert isinstance(item, RoundItem)
        pieces = [work.turned[m.key] for m in work.members if m.id == item.id and m.key in work.turned]
        datums = list(_datum_axes(work, item, requirement)) if cut_for(item, requirement) in item.later else []
        found = (terms for own in pieces for datum in datums if (terms := _terms(own, requirement, datum)) is not None)
        worst = max(found, key=lambda terms: sum(terms.values()), default=None)
        yield Outcome(requirement, None if worst is None else round(sum(worst.values()), 4), worded(worst or {}))


def not_held(work: WeldmentWork, items: Mapping[str, Item]) -> Iterator[Finding]:
    early = {
        surface.section.datum
        for item in items.values()
        if isinstance(item, RoundItem)
        for surface in item.finished.surfaces
        if surface.ref not in item.later
    }
    for outcome in (outcome for item in items.values() for outcome in outcomes_across(work, item)):
        one = outcome.requirement
        if outcome.expected is None:
            follows = work.dialled_by_stock and not early & set(one.datums)
            yield warning("rests_on_stock" if follows else "rests_on_fit_up", one.where, name=one.name)
        elif outcome.expected > one.tolerance + 5e-5:
            yield warning("tolerance_not_held", one.where, name=one.name, expected=outcome.expected)


def _datum_axes(work: WeldmentWork, item: Item, requirement: Requirement) -> Iterator[Axis]:
    """One that is finished before welding is what the weldment is dialled in by."""
    for member in work.members:
        part, own = work.weldment.component(member.id).part, work.turned.get(member.key)
        for placed in part.outer_sections() + part.inner_sections() if isinstance(part, TurnedPart) else ():
            letter = placed.section.datum
            if letter in requirement.datums or (letter and not requirement.datums and member.id == item.id):
                surface = own.drawing.surface(placed.ref) if own else None
                yield (axis_of(own, surface) if own and surface else None) or Axis()


def _terms(own: TurnedWork, requirement: Requirement, datum: Axis) -> Terms | None:
    drawing = own.drawing
    if requirement.side:
        face = drawing.faces[face_key(drawing.seats[requirement.ref], requirement.side)]
        state = own.faces.get(face.key)
        return state.axis.wobble(datum, face.high) | {Source(state.operation, "form"): state.form} if state else None
    surface = drawing.surface(requirement.ref)
    assert surface
    axis, state = axis_of(own, surface), own.state_of(surface)
    if axis is None or state is None:
        return None
    return axis.runout(datum, surface.segment.z0, surface.segment.z1) | {Source(state.operation, "form"): state.form}
