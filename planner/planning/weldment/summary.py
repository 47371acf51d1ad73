"""What a weldment's plan tells of its components, its welds and its tolerances, in the routing's numbers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from planner.base.wording import say
from planner.model.assembly import Assembly
from planner.model.plan import Operation, Plan
from planner.model.weld_plan import ComponentLine, WeldmentPlan, WeldPlan
from planner.planning.turned.runout import outcomes
from planner.planning.weldment.consumables import summed
from planner.planning.weldment.datums import outcomes_across
from planner.planning.weldment.finishing import WeldReplay
from planner.planning.weldment.item import Item
from planner.planning.weldment.sequence import Entry
from planner.planning.weldment.work import WeldmentWork
from planner.requirements.form import Outcome


def _renumbered(found: Iterable[Outcome], own: Sequence[Operation], entries: Sequence[Entry]) -> Iterator[Outcome]:
    """With the numbers that the operations have in the routing."""
    numbers: dict[object, int] = {old.number: new.operation.number for old, new in zip(own, entries, strict=False)}
    for one in found:
        cited = ((term, size, numbers.get(term.args.get("operation"))) for term, size in one.terms)
        terms = ((say(term.key, **{**term.args, "operation": n}) if n else term, size) for term, size, n in cited)
        yield replace(one, terms=tuple(terms))


def all_outcomes(
    done: WeldReplay, items: Mapping[str, Item], made: Mapping[str, Plan], entries: Sequence[Entry]
) -> Iterator[Outcome]:
    """A component's own route answers for what it finishes, and the weldment's for the rest."""
    work, whole = done.work, (done.operations, _of(entries, None))
    for id, item in items.items():
        later = (
            one for m in work.members if m.id == id and m.key in work.turned for one in outcomes(work.turned[m.key])
        )
        found = {
            (one.requirement.kind, one.requirement.ref, one.requirement.side): one
            for one in (
                *_renumbered(later, *whole),
                *_renumbered(() if item.deferred else made[id].outcomes, made[id].operations, _of(entries, id)),
                *_renumbered(outcomes_across(work, item), *whole),
            )
        }
        for one in found.values():
            of = say("weld.step.on", item=say("weld.item", item=item.number), text=one.requirement.of)
            yield replace(one, requirement=replace(one.requirement, ref=f"{id}.{one.requirement.ref}", of=of))


def component_plans(made: Mapping[str, Plan]) -> Iterator[tuple[str, Plan]]:
    """A weldment among the components stands for its own, so that every plan here has a blank."""
    for id, plan in made.items():
        yield from ((f"{id}/{inner}", one) for inner, one in plan.components.items()) if plan.weldment else [(id, plan)]


def weldment_plan(
    work: WeldmentWork,
    items: Mapping[str, Item],
    made: Mapping[str, Plan],
    entries: Sequence[Entry],
    finished: Assembly,
) -> WeldmentPlan:
    lines: list[ComponentLine] = []
    welds: list[WeldPlan] = []
    consumables = [item for weld in work.welds.values() for item in weld.consumables]
    for id, item in items.items():
        plan, count, part = made[id], item.component.quantity, item.part
        if inner := plan.weldment:
            numbers = {old.number: e.operation.number for old, e in zip(plan.operations, _of(entries, id), strict=True)}
            welds += (replace(weld, operations=tuple(numbers[n] for n in weld.operations)) for weld in inner.welds)
            consumables += (replace(one, amount=one.amount * count) for one in inner.consumables)
            lines += (
                replace(
                    line,
                    id=f"{id}/{line.id}",
                    item=item.number,
                    name=f"{part.name}: {line.name}",
                    quantity=line.quantity * count,
                )
                for line in inner.components
            )
        else:
            assert plan.blank and plan.material_use
            masses = plan.material_use.finished_mass_kg, plan.material_use.norm_kg
            names = id, item.number, part.name, part.drawing
            lines.append(ComponentLine(*names, count, item.material, plan.blank, *item.sizes(), *masses))
    for id, weld in work.welds.items():
        welding = [
            e for e in _of(entries, None) if e.spec and any((s.kind, s.of) == ("weld", id) for s in e.spec.steps)
        ]
        welds.append(replace(weld, operations=tuple(entry.operation.number for entry in welding), relief=work.relief))
    return WeldmentPlan(tuple(lines), tuple(welds), summed(consumables), work.relief, finished)


def _of(entries: Sequence[Entry], component: str | None) -> list[Entry]:
    return [entry for entry in entries if entry.component == component]
