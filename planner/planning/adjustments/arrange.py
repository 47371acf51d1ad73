"""A route with the adjustments put into it. Whether it can then be made is for the replay to say."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from planner.base.findings import Finding, InputError, error, warning
from planner.base.typed import shown
from planner.base.wording import say
from planner.model.adjustment import OPERATION_VALUES, STEP_VALUES, Adjustment, OperationRef, StepRef
from planner.model.route import ExtraSpec, OperationSpec
from planner.model.shop import Shop
from planner.planning.adjustments.places import Route, operations_at, targets
from planner.planning.engine.names import find_machine, find_tool

# Stating one of these withdraws the other.
RIVALS = {"machine": "workplace", "workplace": "machine", "vc": "n", "n": "vc", "ap": "passes", "passes": "ap"}


@dataclass
class Row:
    """One operation, with the adjustments that it has taken."""

    index: int | None  # in the route before them; None for an extra
    spec: OperationSpec
    own: list[Adjustment] = field(default_factory=list)
    of_steps: list[tuple[int, Adjustment]] = field(default_factory=list)


def arranged(
    route: Route, adjustments: Sequence[Adjustment], extras: Sequence[ExtraSpec], shop: Shop
) -> tuple[list[Row], list[Finding]]:
    """Every name is looked up in the route as it was, so one adjustment never changes what another means."""
    rows = [Row(index, one.spec) for index, one in enumerate(route)]
    order, removed, findings = list(range(len(route))), set[int](), list[Finding]()
    for adjustment in (one for one in adjustments if not one.alternative):
        found = targets(route, adjustment)
        if not found:
            findings.append(_nothing_there(adjustment))
        for index, at in found:
            findings += (
                _change(rows[index], adjustment, shop) if at is None else _set(rows[index], at, adjustment, shop)
            )
        if found and (adjustment.after or adjustment.before):
            findings += _move(route, order, [index for index, _ in found], adjustment)
        if adjustment.remove:
            removed.update(index for index, _ in found)
    for index, number in zip(order, [one.spec.number for one in route], strict=True):
        if rows[index].spec.number != number:  # a written number stays at its place, so that they still rise
            rows[index].spec = rows[index].spec.model_copy(update={"number": number})
    added: dict[int, list[Row]] = {}
    for extra in extras:
        plain = OperationSpec.model_construct(**{name: getattr(extra, name) for name in OperationSpec.model_fields})
        added.setdefault(_place_of(extra, route, order, findings), []).append(Row(None, plain))
    placed = [[*added.get(place, ()), rows[index]] for place, index in enumerate(order)]
    whole = [*(row for group in placed for row in group), *added.get(len(order), ())]
    return [row for row in whole if row.index not in removed], findings


def spelt(ref: StepRef) -> list[str]:
    """As the part file has it."""
    return [f"{key}: {shown(str(value))}" for key, value in ref.stated().items()]


def _nothing_there(adjustment: Adjustment) -> Finding:
    if adjustment.step:
        return warning("adjusted_step_gone", adjustment.where, name=spelt(adjustment.step))
    assert adjustment.operation
    return warning("adjusted_operation_gone", adjustment.where, name=spelt(adjustment.operation))


def _with_rivals(values: dict[str, Any]) -> dict[str, Any]:
    return {RIVALS[key]: None for key in values if key in RIVALS} | values


def _change(row: Row, adjustment: Adjustment, shop: Shop) -> Iterator[Finding]:
    values, kind = adjustment.stated(OPERATION_VALUES), row.spec.kind
    if name := values.pop("machine", None):
        machine, where = find_machine(shop, name), adjustment.where.at("machine")
        if machine is None:
            yield warning("adjusted_machine_gone", where, name=shown(name))
        elif kind not in machine.kinds and kind != "manual":
            yield warning("adjusted_machine_unfit", where, name=machine.name, kind=kind)
        else:
            values["machine"] = machine.id
    if kind == "supply" and (values.get("workplace") or values.get("machine", row.spec.machine) != row.spec.machine):
        # Each supplier has its own allowances, so another one would get a wrong blank.
        yield warning("adjusted_supplier", adjustment.where)
        values = {key: value for key, value in values.items() if key not in RIVALS}
    row.spec = row.spec.model_copy(update=_with_rivals(values))
    row.own.append(adjustment)


def _set(row: Row, at: int, adjustment: Adjustment, shop: Shop) -> Iterator[Finding]:
    values, steps = adjustment.stated(STEP_VALUES), list(row.spec.steps)
    if "tool" in values and steps[at].kind != "note" and not find_tool(shop, values["tool"]):
        # Its speeds and feeds were meant for that tool.
        yield warning("adjusted_tool_gone", adjustment.where.at("tool"), name=shown(values["tool"]))
        return
    if values:
        steps[at] = steps[at].model_copy(update={**_with_rivals(values), "where": adjustment.where})
        row.spec = row.spec.model_copy(update={"steps": tuple(steps)})
    row.of_steps.append((at, adjustment))


def _move(route: Route, order: list[int], moved: list[int], adjustment: Adjustment) -> Iterator[Finding]:
    ref = adjustment.after or adjustment.before
    assert ref
    neighbours = [index for index in operations_at(route, ref) if index not in moved]
    if not neighbours:
        where = adjustment.where.at("after" if adjustment.after else "before")
        yield warning("adjusted_operation_gone", where, name=spelt(ref))
        return
    block = [index for index in order if index in moved]
    order[:] = [index for index in order if index not in moved]
    place = _beside(order, neighbours, bool(adjustment.after))
    order[place:place] = block


def _beside(order: list[int], neighbours: list[int], after: bool) -> int:
    places = [order.index(index) for index in neighbours]
    return max(places) + 1 if after else min(places)


def _place_of(extra: ExtraSpec, route: Route, order: list[int], findings: list[Finding]) -> int:
    """After the last such operation, before the first, or else before final inspection."""
    ref, where = extra.after or extra.before, extra.where.at("after" if extra.after else "before")
    neighbours = operations_at(route, ref) if ref else []
    if isinstance(ref, OperationRef) and not neighbours:
        # The work is still wanted, so it is kept as near to its place as can be told.
        neighbours = operations_at(route, ref.kind)
        instead = say("adjust.by_kind" if neighbours else "adjust.at_the_end")
        findings.append(warning("extra_displaced", where, name=spelt(ref), instead=instead))
    elif ref and not neighbours:
        kinds = list(dict.fromkeys(one.spec.kind for one in route))
        raise InputError([error("extra_has_no_place", where, kind=ref, kinds=kinds)])
    if neighbours:
        return _beside(order, neighbours, bool(extra.after))
    return len(order) - (bool(order) and route[order[-1]].spec.kind == "inspect")
