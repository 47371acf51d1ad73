"""The plan of a weldment: one route that makes the components, joins them and machines the whole."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from itertools import chain

from planner.base.findings import Finding, ImpossibleError, InputError, warning
from planner.base.typed import shown
from planner.base.wording import say
from planner.model.assembly import Assembly
from planner.model.component import FlatComponent
from planner.model.material import Material
from planner.model.plan import Plan
from planner.model.route import OperationSpec, step
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.model.weldment import Machining, Weldment
from planner.planning.adjustments.alternatives import not_offered
from planner.planning.adjustments.follow import FAILS, followed
from planner.planning.coating import coating_operations
from planner.planning.engine.names import unknown_names
from planner.planning.engine.replay import Replay
from planner.planning.weldment.allowance import Relief
from planner.planning.weldment.datums import not_held
from planner.planning.weldment.dishing import dishes, faced_later
from planner.planning.weldment.distortion import as_machining, hardening, left_spoilt, scaling, spoilt, without_seats
from planner.planning.weldment.finishing import WeldReplay, finish
from planner.planning.weldment.fitting_up import tight, with_clearances
from planner.planning.weldment.hardened import softened
from planner.planning.weldment.item import Item, owner_of
from planner.planning.weldment.joining import after_coating, joining
from planner.planning.weldment.layout import as_drawn, finished_members, laid_out, with_what_was_made
from planner.planning.weldment.other_item import OtherItem, Planner
from planner.planning.weldment.plate_item import PlateItem
from planner.planning.weldment.relief import stress_relief
from planner.planning.weldment.round_item import RoundItem
from planner.planning.weldment.section_item import SectionItem
from planner.planning.weldment.sequence import merged
from planner.planning.weldment.shared_stock import reliefs
from planner.planning.weldment.summary import all_outcomes, component_plans, weldment_plan
from planner.planning.weldment.trade import WELDED
from planner.planning.weldment.work import WeldmentWork, bead
from planner.reading.hints import fold


def plan_weldment(part: Weldment, shop: Shop, material: Material, plan_part: Planner) -> Plan:
    """`plan_part` plans a component that is a block or another weldment."""
    keys = ("operations", "extra", "adjustments")
    own = part.model_copy(update={key: tuple(one for one in getattr(part, key) if not one.component) for key in keys})
    if wrong := unknown_names(own, shop, WELDED.steps):
        raise InputError(wrong)
    items = _items(part, shop, plan_part, {}, {})
    drawn = as_drawn([member for item in items.values() for member in item.members(plain=True)], items)
    if (exposed := without_seats(part, items, drawn)) is not part:
        part, items = exposed, _items(exposed, shop, plan_part, items, {})
    first, _ = laid_out(part, items, shop, material, {})
    members = [member for item in items.values() for member in item.members(plain=True)]
    # A component that is hardened after welding no longer keeps the weldment out of the furnace.
    soft = as_machining(part, [one for item in items.values() for one in hardening(item)])
    unhardened = part.model_copy(update={"machining": (*part.machining, *chain(*soft))})
    materials = {id: item.material for id, item in items.items()}
    relief, _ = stress_relief(unhardened, list(first.welds.values()), materials, shop.settings.welding)
    heated = bool(relief or part.heat_treatment)
    spaced, clearances, unspaced = with_clearances(part, list(tight(list(first.welds.values()), members, items)))

    dished = list(dishes(members, first.welds.values()))

    def planned(more: Sequence[Machining]) -> Plan:
        changed = spaced.model_copy(update={"machining": (*more, *part.machining)})
        added = {(entry.component, ref) for entry in more for ref in entry.of}
        sunk = {one.id: one.recess for one in dished if one.recess and (one.id, one.recess.side) in added}
        try:
            plan = _planned(changed, own, _items(changed, shop, plan_part, items, sunk), material, clearances)
        except ImpossibleError as impossible:
            return Plan(part, shop, material, findings=impossible.findings)
        return replace(plan, findings=(*unspaced, *plan.findings, *_astray(part)))

    # What welding spoils is finished afterwards: on all components, or else on those where that can be done.
    wanted = as_machining(part, list(spoilt(part, items, as_drawn(members, items), heated)))
    wished = as_machining(part, list(faced_later(dished, items)))
    wished += as_machining(part, list(scaling(items)) * heated)
    if part.operations:
        return planned(list(chain(*wanted, *wished)))
    plan = planned(kept := list(chain(*wanted)))
    if wanted and not _sound(plan):
        plan = planned(kept := [])
        for entries in wanted if len(wanted) > 1 else ():
            if _sound(better := planned([*kept, *entries])):
                plan, kept = better, [*kept, *entries]
    # A dished face and a scaled thread have other remedies, so they wait only where that brings no new doubt.
    for entries in wished if _sound(plan) else ():
        if _sound(better := planned([*entries, *kept])) and _doubts(better) <= _doubts(plan):
            plan, kept = better, [*entries, *kept]
    return plan


def _doubts(plan: Plan) -> int:
    return sum(finding.severity == "warning" for finding in plan.findings)


def _sound(plan: Plan) -> bool:
    """An adjustment that fails is left out of the route, and is no reason to look for another."""
    return all(finding.severity != "error" or finding.code == FAILS for finding in plan.findings)


def _astray(part: Weldment) -> Iterator[Finding]:
    ids = {fold(component.id) for component in part.components}
    for one in part.adjustments:
        if one.component and owner_of(one) not in ids:
            yield warning("adjusted_component_gone", one.where.at("component"), name=shown(one.component))
    yield from not_offered(part, ())


def _planned(
    part: Weldment,
    own: Weldment,
    items: Mapping[str, Item],
    material: Material,
    clearances: Mapping[str, float],
) -> Plan:
    """`own` has the operations of the whole, without those of its components."""
    shop = next(iter(items.values())).shop
    work, findings = laid_out(part, items, shop, material, clearances)
    plain = [member for item in items.values() for member in item.members(plain=True)]
    findings += left_spoilt(list(spoilt(part, items, as_drawn(plain, items), bool(work.relief or part.heat_treatment))))
    findings += softened(work, items)
    made = {id: item.make() for id, item in items.items()}
    findings += (finding for plan in made.values() for finding in plan.findings)
    if not all(map(_sound, made.values())):
        raise ImpossibleError(findings)
    work = with_what_was_made(work, items, made)
    done = _joined(work, own)
    findings += done.findings
    if not done.errors:
        findings += (*not_held(done.work, items), *_missed(done.work, items, findings))
    entries, misplaced = merged(part, made, done)
    finished = Assembly(tuple(finished_members(work.members, items)), tuple(map(bead, work.welds.values())))
    return Plan(
        part,
        shop,
        material,
        operations=tuple(entry.operation for entry in entries),
        characteristics=tuple(WELDED.inspected(work)),
        findings=(*findings, *misplaced),
        finished=finished,
        route=tuple(entry.spec for entry in entries if entry.spec),
        outcomes=tuple(all_outcomes(done, items, made, entries)),
        components=dict(component_plans(made)),
        weldment=weldment_plan(work, items, made, entries, finished),
    )


def _missed(work: WeldmentWork, items: Mapping[str, Item], known: Sequence[Finding]) -> list[Finding]:
    """Every piece against its drawing, less what a replay has said already."""
    said = {(one.code, one.where, repr(one.args.get("face"))) for one in known}
    found = (one for member in work.members for one in items[member.id].missed(work.turned.get(member.key)))
    new = (one for one in found if (one.code, one.where, repr(one.args.get("face"))) not in said)
    return list({repr(one): one for one in new}.values())


def _items(
    part: Weldment, shop: Shop, plan_part: Planner, known: Mapping[str, Item], sunk: Mapping[str, Relief]
) -> dict[str, Item]:
    """A component that its own file plans is taken from `known`, since nothing here changes it."""
    items: dict[str, Item] = {}
    findings: list[Finding] = []
    for number, component in enumerate(part.components, 1):
        try:
            if isinstance(component.part, TurnedPart):
                items[component.id] = RoundItem(component, number, part, shop)
            elif isinstance(component, FlatComponent):
                items[component.id] = (SectionItem if component.section else PlateItem)(component, number, part, shop)
            else:
                items[component.id] = known.get(component.id) or OtherItem(component, number, part, shop, plan_part)
        except ImpossibleError as impossible:
            findings += impossible.findings
    if findings:
        raise ImpossibleError(findings)
    found = reliefs(items)
    for id, steps in (found | {id: (*found.get(id, ()), recess) for id, recess in sunk.items()}).items():
        items[id] = RoundItem(items[id].component, items[id].number, part, shop, steps)
    return items


def _joined(work: WeldmentWork, part: Weldment) -> WeldReplay:
    """A generated route is replayed from the start like a written one, and keeps its reasons."""
    draft = None
    if not part.operations:
        draft = _at_one_station(work, list(joining(work)))
        draft = draft if draft.errors else finish(draft)
        if draft.errors:
            return draft
        if part.pressure_test:
            draft = draft.then(OperationSpec(kind="ndt", steps=(step("pressure_test"),)))
        if part.balance:
            draft = draft.then(OperationSpec(kind="balance", steps=(step("balance"),), where=part.where.at("balance")))
        draft = reduce(Replay.then, (*coating_operations(draft.work), *after_coating(work)), draft).finished()
    return followed(part, WELDED, work, draft, numbered=False)


def _at_one_station(work: WeldmentWork, route: Sequence[OperationSpec]) -> WeldReplay:
    """The work stays in its jig: the welds of one process go to the one station that is cheapest for them all."""
    done = _done(work, route)
    stations: dict[frozenset[str], dict[int, str]] = {}
    for n, (spec, operation) in enumerate(zip(route, done.operations, strict=True)):
        if processes := frozenset(work.welds[s.of].process.process for s in spec.steps if s.kind == "weld" and s.of):
            stations.setdefault(processes, {})[n] = operation.machine.id
    for used in (used for used in stations.values() if len(set(used.values())) > 1 and not done.errors):
        tries = []
        for id in sorted(set(used.values())):
            moved = [spec.model_copy(update={"machine": id}) if n in used else spec for n, spec in enumerate(route)]
            tries.append((_done(work, moved), moved))
        if sound := [one for one in tries if len(one[0].findings) <= len(done.findings) and not one[0].errors]:
            done, route = min(sound, key=lambda one: one[0].cost)
            why = (say("weld.one_station"),)
            told = (replace(one, why=why) if n in used else one for n, one in enumerate(done.operations))
            done = replace(done, operations=tuple(told))
    return done


def _done(work: WeldmentWork, route: Iterable[OperationSpec]) -> WeldReplay:
    done = Replay(WELDED, work)
    for spec in route:
        done = replace(done, work=done.work.brought_to(spec)).then(spec)
    return replace(done, work=done.work.brought_to(OperationSpec()))
