"""The list of what the engineer has changed in a route."""

from collections.abc import Iterator
from dataclasses import dataclass

from planner.base.findings import Finding
from planner.base.wording import Wording, Words, say
from planner.documents.sheets.labels import operation_number, step_letter
from planner.model.adjustment import Adjustment, OperationRef
from planner.model.plan import Operation, Plan
from planner.planning.adjustments.places import operations_at, targets
from planner.planning.engine.names import find_machine, find_tool
from planner.web.route.entries import extra_of, is_about, key_of, owns
from planner.web.route.words import described, work_word


@dataclass(frozen=True)
class Change:
    key: str  # the list in the part file, and its entry
    name: str
    place: Words
    what: list[Words]
    findings: list[Finding]
    operation: str | None = None


def changes_of(plan: Plan, wording: Wording) -> Iterator[Change]:
    part = plan.part
    for kind, name in part.machines.items():
        place: Words = say("web.route.change.every", work=work_word(kind, wording))
        yield Change("machines", kind, place, [_machine(plan, name)], [])
    for index, one in enumerate(part.adjustments):
        findings = [finding for finding in plan.findings if is_about(finding, one)]
        if one.alternative:
            blank = plan.blank.designation if plan.blank and not findings else ""
            yield Change("adjustments", str(index), say("web.route.change.alternative"), [blank], findings)
            continue
        spots = list(_spots(plan, one))
        ref = one.step or one.operation
        assert ref
        place = wording([_place(*spot, wording) for spot in spots]) or described(ref, wording)
        key = key_of(part, spots[0][0]) if spots else None
        yield Change("adjustments", str(index), place, list(_what(plan, one, wording)), findings, key)
    added = {extra_of(part, operation): operation for operation in plan.operations}
    for index, extra in enumerate(part.extra):
        operation = added.get(index)
        place = say("web.route.change.added", number=operation_number(operation) if operation else "")
        findings = [finding for finding in plan.findings if is_about(finding, extra)]
        what = [step.text or work_word(step.kind, wording) for step in extra.steps]
        yield Change("extra", str(index), place, list(what), findings, key_of(part, operation) if operation else None)


def adjusted(plan: Plan) -> set[int]:
    """The numbers of the operations that the engineer has changed or added."""
    changed = {operation.number for one in plan.part.adjustments for operation, _ in _spots(plan, one)}
    return changed | {one.number for one in plan.operations if one.origin and one.origin.index is None}


def _spots(plan: Plan, adjustment: Adjustment) -> Iterator[tuple[Operation, int | None]]:
    own = [(one, one.origin) for one in plan.operations if one.origin and owns(adjustment, one)]
    found = targets(own[0][1].route, adjustment) if own else []
    return ((operation, at) for operation, origin in own for index, at in found if index == origin.index)


def _place(operation: Operation, step: int | None, wording: Wording) -> Words:
    letter = "" if step is None else " " + step_letter(operation.spans[step].start)
    work = work_word(operation.kind, wording)
    return say("web.route.change.place", number=operation_number(operation) + letter, work=work)


def _machine(plan: Plan, name: str) -> Words:
    return machine.name if (machine := find_machine(plan.shop, name)) else say("web.route.change.gone")


def _what(plan: Plan, adjustment: Adjustment, wording: Wording) -> Iterator[Words]:
    for key, value in adjustment.stated().items():
        if key == "machine":
            value = _machine(plan, value)
        elif key == "tool" and (tool := find_tool(plan.shop, value)):
            value = tool.name.filled(size=adjustment.size or "…", thread="…")
        elif isinstance(value, OperationRef):
            value = _neighbour(plan, adjustment, value, wording)
        if value is not False:
            yield say(f"web.route.change.{key}", value=value)


def _neighbour(plan: Plan, adjustment: Adjustment, ref: OperationRef, wording: Wording) -> Words:
    own = [(one, one.origin) for one in plan.operations if one.origin and owns(adjustment, one)]
    found = operations_at(own[0][1].route, ref) if own else []
    return wording([operation_number(one) for one, origin in own if origin.index in found]) or described(ref, wording)
