"""What an adjustment can get wrong that the replay of a written route would not notice."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from planner.base.findings import Finding, error, warning
from planner.base.typed import figure
from planner.base.wording import Words, built_in_wording
from planner.model.adjustment import CUTTING_VALUES, Adjustment
from planner.model.plan import Operation, Step
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.planning.adjustments.arrange import Row
from planner.planning.adjustments.places import Route
from planner.planning.engine.names import find_tool
from planner.reading.hints import fold

_LEAVE_THE_METAL = ("manual", "inspect", "ndt")
_BLANK = ("saw", "supply")
_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_DIAMETER = re.compile(r"[Øø⌀∅] ?(\d+(?:[.,]\d+)?)")


def misordered(route: Route, rows: Sequence[Row]) -> Iterator[Finding]:
    """Some operations hold only where they stand among those that change the metal."""
    order = [row.index for row in rows if row.index is not None]
    for first, second in combinations(order, 2) if order != sorted(order) else ():
        early, late = route[first].spec, route[second].spec
        if first < second:
            continue
        if late.kind in _BLANK and any(step.kind in _BLANK for step in late.steps):
            yield error("before_the_blank")
        elif early.kind == "ndt" and late.kind in ("weld", "heat_treat"):
            yield error("tested_too_early")
        elif early.kind not in _LEAVE_THE_METAL and late.kind not in _LEAVE_THE_METAL:
            if "coat" in (early.kind, late.kind):
                yield error("coating_misplaced")
            elif early.kind == "balance":
                yield error("balanced_too_early")


def uninspected(route: Route, rows: Sequence[Row], adjustments: Sequence[Adjustment]) -> Iterator[Finding]:
    """Where the route ended with its inspection, and no longer does."""

    def inspected(kinds: list[str]) -> bool:
        return next((kind for kind in reversed(kinds) if kind != "manual"), None) == "inspect"

    shifts = [one for one in adjustments if one.shifts]
    kinds = [row.spec.kind for row in rows if row.index is not None or row.spec.kind == "inspect"]
    if shifts and inspected([one.spec.kind for one in route]) and not inspected(kinds):
        refs = ((one, (one.operation, one.after)) for one in shifts)
        about = [one for one, named in refs if any(ref and ref.kind == "inspect" for ref in named)]
        yield warning("inspection_not_last", (about or shifts)[-1].where)


def unused(row: Row, operation: Operation, shop: Shop) -> Iterator[Finding]:
    """Values that a step has no use for, such as a feed for sawing."""
    for at, adjustment in row.of_steps:
        steps, spec = operation.steps_of(at), row.spec.steps[at]
        for key, value in adjustment.stated(("tool", *CUTTING_VALUES)).items() if steps else ():
            if getattr(spec, key) == value and not any(_took(step, key, value, shop) for step in steps):
                yield warning("adjustment_unused", adjustment.where.at(key), name=key)


def _took(step: Step, key: str, value: str | float, shop: Shop) -> bool:
    if isinstance(value, str):
        id = tool.id if (tool := find_tool(shop, value)) else value
        return any(used.id.startswith(id) for used in step.tools)
    # A cutting speed gives way to the spindle's steps, and a depth is shared out evenly.
    used = getattr(step, key)
    return used is not None and (key in ("vc", "ap") or abs(used - value) < 1e-6)


def reworded(
    row: Row, operation: Operation, spec: OperationSpec, findings: list[Finding]
) -> tuple[Operation, OperationSpec, tuple[tuple[int, Words], ...]]:
    """With the engineer's sentences, and those that they replace. One with a size that has changed is not printed."""
    steps, specs, replaced = list(operation.steps), list(spec.steps), dict[int, Words]()
    for at, adjustment in row.of_steps:
        if not adjustment.text or not operation.steps_of(at):
            continue
        index = _line_of(operation, at, specs[at].kind, adjustment.line)
        if index is None:
            findings.append(warning("adjusted_step_gone", adjustment.where, name=f"line: {adjustment.line}"))
            continue
        own = operation.steps[index].text
        if old := _outdated(adjustment, built_in_wording("en")(own)):
            findings.append(warning("sentence_outdated", adjustment.where.at("text"), sizes=old, sentence=own))
            continue
        steps[index], replaced[index] = replace(steps[index], text=adjustment.text), own
        if index == operation.spans[at].start:  # a written step can reword no other
            specs[at] = specs[at].model_copy(update={"text": adjustment.text})
    if not replaced:
        return operation, spec, ()
    spec = spec.model_copy(update={"steps": tuple(specs)})
    return replace(operation, steps=tuple(steps)), spec, tuple(replaced.items())


def _line_of(operation: Operation, at: int, kind: str, line: str | None) -> int | None:
    """The printed step that a sentence is for: of the kind `line`; else of the step's own `kind`, or the first."""
    span, kind = operation.spans[at], fold(line or kind)
    return next((index for index in span if operation.steps[index].kind == kind), None if line else span.start)


def _outdated(adjustment: Adjustment, sentence: str) -> list[float]:
    """Figures that the text took over from the planner's sentence, and that this no longer has."""

    def figures(text: str | None, pattern: re.Pattern[str] = _FIGURE) -> set[float]:
        return set(map(figure, pattern.findall(text or "")))

    if adjustment.instead_of:
        taken = figures(adjustment.text) & figures(adjustment.instead_of)
    else:
        taken = figures(adjustment.text, _DIAMETER) if _DIAMETER.search(sentence) else set()
    return sorted(taken - figures(sentence))
