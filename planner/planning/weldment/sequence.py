"""One numbered list from the operations of the components and those of the weldment."""

from collections import deque
from collections.abc import Mapping
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.model.plan import Operation, Plan
from planner.model.route import OperationSpec
from planner.model.weldment import Weldment
from planner.planning.engine.replay import NUMBER_STEP, Replay


@frozen
class Entry:
    component: str | None
    operation: Operation
    spec: OperationSpec | None  # None where the component's own file holds the route


def merged(part: Weldment, made: Mapping[str, Plan], done: Replay[Any]) -> tuple[list[Entry], list[Finding]]:
    """Components come first, except where a written route says where their operations stand."""
    queues: dict[str | None, deque[Entry]] = {
        id: deque(_entry(id, part.component(id).quantity, *pair) for pair in zip_longest(plan.operations, plan.route))
        for id, plan in made.items()
    }
    queues[None] = deque(Entry(None, *pair) for pair in zip(done.operations, done.route, strict=True))
    written = [spec.component for spec in part.operations]
    entries = [queue.popleft() for id, queue in queues.items() if id and id not in written for _ in range(len(queue))]
    for index, id in enumerate(written):
        # Extra operations make a queue longer than what is written; they go with its last written one.
        queue = queues[id]
        entries += (queue.popleft() for _ in range(min(len(queue), 1) if id in written[index + 1 :] else len(queue)))
    entries += queues[None]
    findings: list[Finding] = []
    return _numbered(part, entries, findings), findings


def _entry(id: str, quantity: int, operation: Operation, spec: OperationSpec | None) -> Entry:
    """Times and masses become those of all the pieces in one weldment."""
    scaled = replace(
        operation,
        component=f"{id}/{operation.component}" if operation.component and not spec else id,
        piece_min=operation.piece_min * quantity,
        mass_kg=operation.mass_kg * quantity,
        kerf=operation.kerf and operation.kerf._replace(metres=operation.kerf.metres * quantity),
        steps=tuple(replace(step, time_min=step.time_min * quantity) for step in operation.steps),
    )
    if operation.load_pieces:
        scaled = replace(scaled, steps=operation.steps)  # a load takes its time however many pieces are in it
    return Entry(id, scaled, spec and spec.model_copy(update={"component": id}))


def _numbered(part: Weldment, entries: list[Entry], findings: list[Finding]) -> list[Entry]:
    numbered, last = [], 0
    joins = {weld.id: weld.joins for weld in part.welds}
    fitted: set[str] = set()
    for entry in entries:
        spec = entry.spec or OperationSpec()
        number = spec.number or (last // NUMBER_STEP + 1) * NUMBER_STEP
        if number <= last:
            findings.append(error("number_order", spec.where.at("number"), number=number, last=last))
        if entry.component in fitted:
            findings.append(error("made_after_fitting", spec.where, id=entry.component))
        if entry.component is None:
            fitted.update(id for step in spec.steps if step.kind == "fit" for id in joins.get(step.of or "", ()))
        numbered.append(replace(entry, operation=replace(entry.operation, number=number)))
        last = number
    return numbered
