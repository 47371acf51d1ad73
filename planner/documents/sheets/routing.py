"""Výrobní postup: the operations with their steps and sketches, the totals, and the lists of machines and tools."""

from collections.abc import Collection, Mapping, Sequence

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, say
from planner.documents.render.font import line_count
from planner.documents.render.head import Field, Head, part_head, title_height
from planner.documents.render.sheet import LANDSCAPE_WIDTH, Sheet
from planner.documents.render.templating import is_shops_own
from planner.documents.sheets.demands import ToleranceRow, demand_fields, tolerance_rows
from planner.documents.sheets.labels import down_columns, listed_tools, mass_phrase, operation_number
from planner.documents.sheets.route_pages import Pages, paged
from planner.documents.sheets.route_rows import LINE, ROW_PADDING, RowMaker
from planner.documents.sketches.pieces import BESIDE_WIDTH, RouteSketches
from planner.model.machine import Machine
from planner.model.plan import Operation, Plan

# What templates/routing.html gives them, in mm.
_ROW, _PARAGRAPH, _LIST_HEAD, _LEGEND = LINE + ROW_PADDING, 1.5, 12.9, 6.4
_TEXT_LINE = 4
_MACHINE_FIGURES, _TOOL_ENTRY = 88, 58.5


@frozen
class MachineRow:
    machine: Machine
    data: list[Phrase]
    operations: list[str]
    setup_min: float
    piece_min: float
    batch_min: float


def routing_sheet(plan: Plan, wording: Wording, bound_with: Collection[str] = ()) -> Sheet:
    """It leaves out what the sheets that it is `bound_with` say: the tools, the checks, the times by workplace."""
    tools, sketches, head = listed_tools(plan.operations), RouteSketches(plan, wording), route_head(plan, wording)
    listed = [] if "tools" in bound_with else sorted(tools.values(), key=lambda entry: entry.tool.gauge)
    finals = [op for op in plan.operations if op.kind == "inspect" and not op.component and "inspection" in bound_with]
    findings = {
        f"{severity}s": [finding.phrase for finding in plan.findings if finding.severity == severity]
        for severity in ("error", "warning")
    }
    requirements = [
        say("routing.general", ra=plan.part.ra, general=str(plan.part.general_tolerance)),
        say("routing.not_to_scale"),
    ]
    tolerances = [] if "inspection" in bound_with else tolerance_rows(plan)
    machines, totals = _machine_rows(plan.operations), route_totals(plan.operations)

    sketch = sketches.finished()
    column = round(sketch.width() + 4) if sketch and sketch.width() <= BESIDE_WIDTH + 1 else 0
    width, drawn = LANDSCAPE_WIDTH - column, sketch.height() + 2 if sketch else 0
    texts = _texts_height([" · ".join(map(wording, requirements)), *plan.part.notes], tolerances, width, wording)
    top = title_height(head, plan.shop.settings.company, wording, LANDSCAPE_WIDTH)
    top += _notices_height(findings, head, wording)
    tool_rows = down_columns(listed, 4)
    names = [[wording([entry.tool.name, *entry.operations]) for entry in row if entry] for row in tool_rows]
    tool_list = [_list_height(names, _TOOL_ENTRY, 8)] if names else []
    maker = RowMaker(plan, tools, wording, finals[-1] if finals else None)

    def pages_with(early: float, late: float) -> Pages:
        """With so much more beside the finished part or under it, and so much after the operations."""
        above = max(drawn, texts + early) if column else drawn + texts + early
        return paged(plan.operations, maker, sketches, top + above, [late, *tool_list])

    # The list of machines fills the room on the first page, where there is any. Else a traveller stands in for it.
    own = is_shops_own("routing.html", plan.shop.folder)  # which expects it at the end
    listed_late = own or "traveller" not in bound_with
    late = _machines_height(machines, len(totals), LANDSCAPE_WIDTH, wording)
    pages, early = pages_with(0, late if listed_late else _LEGEND + LINE * (len(totals) > 1)), False
    if machines and (column or pages.first_gap > late + 2) and not own:
        other = pages_with(_machines_height(machines, len(totals), width, wording) + 2, 0)
        if early := (other.count, other.divisions) <= (pages.count, pages.divisions):
            pages = other
    values = {
        "plan": plan,
        **findings,
        "sketch": sketch,
        "sketch_column": column,
        "requirements": requirements,
        "tolerances": tolerances,
        "groups": pages.groups,
        "machines": machines if early or listed_late else [],
        "machines_early": early,
        "totals": totals,
        "tools": down_columns(listed, 2),  # for a shop's template
        "tool_rows": tool_rows,
    }
    return Sheet("routing", "routing.html", head, plan.shop, wording, values, landscape=True)


def route_head(plan: Plan, wording: Wording) -> Head:
    fields: list[Field] = [
        (say("sheet.material"), plan.material.label),
        (
            say("sheet.blank"),
            plan.blank.designation if plan.blank else say("routing.weldment") if plan.weldment else "–",
        ),
        (say("sheet.batch"), say("sheet.pieces", count=plan.part.batch)),
    ]
    details: list[Field] = []
    if plan.weldment:
        details = [(say("sheet.mass"), mass_phrase(plan.weldment.assembly.mass_kg, wording))]
    elif use := plan.material_use:
        details = [
            (say("routing.net_mass"), mass_phrase(use.finished_mass_kg, wording)),
            (say("routing.gross_mass"), mass_phrase(use.blank_mass_kg, wording)),
        ]
    return part_head(plan, say("routing.title"), fields, [*details, *demand_fields(plan.part)])


def _notices_height(findings: Mapping[str, Sequence[Phrase]], head: Head, wording: Wording) -> float:
    lines = [[line_count(wording(one), LANDSCAPE_WIDTH - 12, 9) for one in own] for own in findings.values() if own]
    return sum(10.5 + _TEXT_LINE * sum(own) for own in lines) + 15 * head.void


def _texts_height(texts: Sequence[str], tolerances: Sequence[ToleranceRow], width: float, wording: Wording) -> float:
    """The first text is in small print."""
    height = sum(
        _TEXT_LINE * line_count(text, width, 9 if index else 8) + _PARAGRAPH for index, text in enumerate(texts)
    )
    cells = [[wording(row.name), wording(row.gauge)] for row in tolerances]
    return height + _PARAGRAPH + (_list_height(cells, (width - 29) / 2) - 5 if cells else 0)


def _machines_height(machines: Sequence[MachineRow], totals: int, width: float, wording: Wording) -> float:
    names = [[wording([row.machine.name, *row.data])] for row in machines]
    legend = _LEGEND + LINE * (line_count(wording.text("routing.legend"), width * 1.08, 8) - 1)
    return _list_height(names, width - _MACHINE_FIGURES) + totals * _ROW + legend


def _list_height(rows: Sequence[Sequence[str]], width: float, size_pt: float = 9) -> float:
    lines = [max(line_count(text, width, size_pt) for text in row) for row in rows]
    return _LIST_HEAD + len(rows) * ROW_PADDING + sum(lines) * LINE * size_pt / 9


def _machine_rows(operations: Sequence[Operation]) -> list[MachineRow]:
    by_machine: dict[str, list[Operation]] = {}
    for operation in operations:
        by_machine.setdefault(operation.machine.id, []).append(operation)
    return [
        MachineRow(own[0].machine, _machine_data(own[0].machine), [operation_number(o) for o in own], *_sums(own))
        for own in by_machine.values()
    ]


def _machine_data(machine: Machine) -> list[Phrase]:
    limits = {
        "diameter": machine.max_diameter,
        "length": machine.max_length,
        "rpm": machine.max_rpm or max(machine.rpm_steps, default=None),
        "power": machine.power_kw,
    }
    return [say(f"routing.limit.{key}", value=value) for key, value in limits.items() if value]


def _sums(operations: Sequence[Operation]) -> tuple[float, float, float]:
    return (
        sum(operation.setup_min for operation in operations),
        sum(operation.piece_min for operation in operations),
        sum(operation.batch_min for operation in operations),
    )


def route_totals(operations: Sequence[Operation]) -> list[tuple[Phrase, float, float, float, float]]:
    """Set-up, piece and batch minutes, and the batch in hours."""
    groups = {"sheet.total": operations}
    if any(operation.machine.subcontract and operation.batch_min for operation in operations):
        groups = {
            "routing.own_work": [operation for operation in operations if not operation.machine.subcontract],
            "routing.outside_work": [operation for operation in operations if operation.machine.subcontract],
            **groups,
        }
    sums = {key: _sums(group) for key, group in groups.items()}
    return [(say(key), *minutes, minutes[2] / 60) for key, minutes in sums.items()]
