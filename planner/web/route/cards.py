"""The operations as the page shows them for editing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from planner.base.findings import Finding
from planner.base.wording import Wording, Words
from planner.documents.sheets.labels import component_words, figure, operation_number, step_letter
from planner.documents.sketches.pieces import operation_sketch
from planner.documents.sketches.svg import Canvas
from planner.model.adjustment import CUTTING_VALUES, OPERATION_VALUES, STEP_VALUES, Adjustment
from planner.model.machine import Machine
from planner.model.plan import Operation, Plan, Step
from planner.model.route import OperationSpec, StepSpec
from planner.model.shop import Shop
from planner.planning.engine.names import find_machine, find_tool
from planner.web.route.entries import extra_of, is_about, key_of, touching
from planner.web.route.words import plain

_DECIMALS = {"vc": 0, "n": 0, "f": 3, "ap": 3, "passes": 0, "time_min": 2, "setup_min": 1, "piece_min": 2}


@dataclass(frozen=True)
class Cell:
    text: str
    own: bool = False  # the engineer's, not worked out
    open: bool = True


@dataclass(frozen=True)
class Line:
    """One step as it is printed. Those that one step of the route gives share its `step` and its inputs."""

    letter: str
    step: int | None
    line: int  # among them
    cells: dict[str, Cell]
    tool: Words
    tools: list[tuple[str, Words]]  # to choose from
    gauges: list[Words]
    why: list[object]
    findings: list[Finding] = field(default_factory=list)


@dataclass(frozen=True)
class Card:
    key: str | None
    number: str
    operation: Operation
    component: Words
    pieces: int  # of its component in one weldment; the times here are for one
    added: bool
    cells: dict[str, Cell]
    machines: list[Machine]
    lines: list[Line]
    sketch: Canvas | None
    why: list[object]
    findings: list[Finding]


def cards_of(plan: Plan, wording: Wording) -> list[Card]:
    return [_card(plan, operation, wording) for operation in plan.operations]


def _card(plan: Plan, operation: Operation, wording: Wording) -> Card:
    part, origin = plan.part, operation.origin
    key, extra = key_of(part, operation), extra_of(part, operation)
    entries = [one for _, one, _ in touching(part, operation, None)]
    own = _stated([part.extra[extra]] if extra is not None else entries, OPERATION_VALUES)
    pieces = max(1, origin.batch // part.batch) if origin else 1
    machine = operation.machine
    worked_out = {"setup_min": operation.setup_min, "piece_min": operation.piece_min / pieces}
    cells = {name: _cell(name, value, own, bool(key), wording) for name, value in worked_out.items()}
    named = machine.id in plan.shop.machines
    asked = find_machine(plan.shop, str(own.get("machine", "")))
    workplace = str(own.get("workplace") or ("" if named or asked else machine.id))
    chosen = asked.id if asked else "" if workplace else machine.id
    cells["machine"] = Cell(chosen, bool(asked) and extra is None, bool(key) and operation.kind != "supply")
    cells["workplace"] = Cell(workplace, "workplace" in own and extra is None, bool(key))
    cells["note"] = Cell(wording(own.get("note") or operation.note), "note" in own, bool(key))
    return Card(
        key,
        operation_number(operation),
        operation,
        component_words(plan, operation.component) if operation.component else "",
        pieces,
        bool(origin and origin.index is None),
        cells,
        machines_for(plan.shop, operation.kind),
        list(_lines(plan, operation, bool(key), 1 if operation.load_pieces else pieces, wording)),
        operation_sketch(operation, wording, plan=plan),
        [plain(reason, wording) for reason in operation.why if extra is None],
        _about(plan, [*entries, *([] if extra is None else [part.extra[extra]])]),
    )


def machines_for(shop: Shop, kind: str) -> list[Machine]:
    """Work by hand can be done anywhere, but the benches come first."""
    able = (
        one for one in shop.machines.values() if kind in one.kinds or (kind == "manual" and "supply" not in one.kinds)
    )
    return sorted(able, key=lambda one: (kind not in one.kinds, one.oversize))


def _stated(entries: Iterable[Adjustment | OperationSpec | StepSpec], keys: tuple[str, ...]) -> dict[str, object]:
    return {key: value for one in entries for key in keys if (value := getattr(one, key)) is not None}


def _about(plan: Plan, entries: list[Adjustment | OperationSpec]) -> list[Finding]:
    return [finding for finding in plan.findings if any(is_about(finding, one) for one in entries)]


def _cell(name: str, value: float | None, own: dict[str, object], open: bool, wording: Wording) -> Cell:
    """What was typed stays in its field, even where it could not be used."""
    if name in own:
        return Cell(wording(own[name]), True, open)
    if not value:
        return Cell("", False, open and name not in CUTTING_VALUES)
    decimals = _DECIMALS[name]
    text = figure(value, decimals + (name in ("vc", "n") and value < 10), wording)
    if name in ("f", "ap", "setup_min"):
        text = wording.number(round(value, decimals + (value < 0.001)))
    return Cell("".join(text.split()), False, open)


def _lines(plan: Plan, operation: Operation, open: bool, pieces: int, wording: Wording) -> Iterator[Line]:
    owners = {at: index for index, span in enumerate(operation.spans) for at in span}
    extra = extra_of(plan.part, operation)
    for at, step in enumerate(operation.steps):
        index = owners.get(at) if open else None
        span = range(0) if index is None else operation.spans[index]
        first = at in span[:1]
        # A tool and cutting values are entered at the first step that cuts.
        cuts = at == next((one for one in span if operation.steps[one].vc), span.start) and index is not None
        entries = [one for _, one, _ in touching(plan.part, operation, index)] if index is not None else []
        specs = [plan.part.extra[extra].steps[index]] if extra is not None and index is not None else []
        own = _stated([*entries, *specs], STEP_VALUES)
        cells = {name: _cell(name, getattr(step, name), own if cuts else {}, cuts, wording) for name in CUTTING_VALUES}
        if not step.ap and not cells["passes"].own:
            cells["passes"] = Cell(cells["passes"].text if (step.passes or 0) > 1 else "", open=False)
        minutes = sum(operation.steps[one].time_min for one in span) if first else 0 if span else step.time_min
        cells["time_min"] = _cell("time_min", minutes / pieces, own if first else {}, first, wording)
        # Lines of one kind, as of an inspection, come and go with the drawing, and no name tells them apart.
        alone = [operation.steps[one].kind for one in span].count(step.kind) == 1
        reworded = operation.origin is not None and at in dict(operation.origin.replaced)
        cells["text"] = Cell(wording(step.text), reworded, alone)
        named = find_tool(plan.shop, str(own["tool"])) if cuts and "tool" in own else None
        tools = _tools_for(plan.shop, step) if cuts and step.kind != "note" else []
        cells["tool"] = Cell(named.id if named else "", bool(named), len(tools) > 1 or bool(named))
        cutter = step.tools[0] if step.tools and not step.tools[0].gauge else None
        yield Line(
            step_letter(at),
            index,
            at - span.start,
            cells,
            cutter.name if cutter else "",
            tools,
            [tool.name for tool in step.tools if tool is not cutter],
            [plain(reason, wording) for reason in step.why],
            _about(plan, list(entries)) if first else [],
        )


def _tools_for(shop: Shop, step: Step) -> list[tuple[str, Words]]:
    """Those that do what the step's own tool was taken for. Whether one fits is for the replay to say."""
    used = step.tools[0].id if step.tools else ""
    own = max((tool for tool in shop.tools.values() if used.startswith(tool.id)), key=lambda t: len(t.id), default=None)
    if own is None or own.gauge:
        return []
    told = [str(one.args["step"]) for one in step.why if "step" in one.args]
    does = {kind for kind in (*told, step.kind) if kind in own.does} or set(own.does)
    others = (tool for tool in shop.tools.values() if does & set(tool.does))
    return [(tool.id, tool.name.filled(size="…", thread="…")) for tool in others]
