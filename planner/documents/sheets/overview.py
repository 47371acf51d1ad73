"""Přehled operací: the whole route on one page, with one row an operation."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from planner.base.frozen import frozen
from planner.base.wording import Wording, say
from planner.documents.render.font import line_count, shortened
from planner.documents.render.head import title_height
from planner.documents.render.sheet import PORTRAIT_WIDTH, Sheet
from planner.documents.sheets.job_item import work_summary
from planner.documents.sheets.labels import component_words, operation_number, operation_times
from planner.documents.sheets.routing import route_head, route_totals
from planner.documents.sketches.pieces import FINISHED_HEIGHT, finished_sketch
from planner.documents.sketches.svg import Canvas
from planner.model.plan import Operation, Plan

# What templates/overview.html gives them, in mm.
_PAGE, _AROUND_ROWS, _PLACE, _WORK, _LINE, _PADDING = 275, 22, 55.5, 80.5, 3.65, 0.95
_SKETCH_HEIGHTS = (FINISHED_HEIGHT, 50, 36)


@frozen
class OverviewRow:
    number: str
    place: str
    work: str
    setup: str = ""
    piece: str = ""
    group: bool = False  # it only names the component, in `work`

    @property
    def lines(self) -> int:
        return 1 if self.group else max(line_count(self.place, _PLACE, 9), line_count(self.work, _WORK, 9))


def overview_sheet(plan: Plan, wording: Wording) -> Sheet:
    """A long route gives up, in turn: second lines of text, the size of the sketch, the sketch, and single rows for
    the operations on a weldment's components."""
    head, totals = route_head(plan, wording), route_totals(plan.operations)
    head = replace(head, title=say("overview.title"), fields=head.fields[:2], details=[*head.fields[2:], *head.details])
    warnings = [finding.phrase for finding in plan.findings]
    room = _PAGE - _AROUND_ROWS - title_height(head, plan.shop.settings.company, wording, PORTRAIT_WIDTH)
    room -= len(totals) * (_LINE + _PADDING) + 15 * head.void + 10.5 * bool(warnings)
    room -= 4 * sum(line_count(wording(text), PORTRAIT_WIDTH - 12, 9) for text in warnings)
    full, joined = list(_rows(plan, wording)), list(_rows(plan, wording, joined=True))

    def choices() -> Iterator[tuple[Canvas | None, list[OverviewRow]]]:
        for height in _SKETCH_HEIGHTS:
            sketch = finished_sketch(plan, wording, PORTRAIT_WIDTH, height)
            yield sketch, full
        yield from ((None, full), (sketch, joined), (None, joined))

    for sketch, rows in choices():
        spare = room - len(rows) * (_LINE + _PADDING) - (sketch.height() if sketch else 0)
        if spare >= 0:
            break
    rows = _within(rows, spare)
    values = {"plan": plan, "warnings": warnings, "sketch": sketch, "rows": rows, "totals": totals}
    return Sheet("overview", "overview.html", head, plan.shop, wording, values)


def _rows(plan: Plan, wording: Wording, joined: bool = False) -> Iterator[OverviewRow]:
    for component, run in groupby(plan.operations, lambda operation: operation.component):
        own = list(run)
        name = wording(component_words(plan, component) if component else say("overview.assembly"))
        if component and joined:
            yield _joined(own, name, wording)
            continue
        if plan.weldment:
            yield OverviewRow("", "", name, group=True)
        for operation in own:
            machine = operation.machine
            place = say("overview.outside", name=machine.name) if machine.subcontract else machine.name
            times = operation_times(operation, wording) if operation.batch_min else ("", "")
            yield OverviewRow(operation_number(operation), wording(place), work_summary(operation, wording), *times)


def _joined(own: Sequence[Operation], name: str, wording: Wording) -> OverviewRow:
    total = replace(own[0], setup_min=sum(op.setup_min for op in own), piece_min=sum(op.piece_min for op in own))
    places = "; ".join(f"{operation_number(op)} {wording(op.machine.name)}" for op in own)
    return OverviewRow(operation_number(own[0]), name, places, *operation_times(total, wording))


def _within(rows: Sequence[OverviewRow], spare: float) -> list[OverviewRow]:
    """Rows keep their further lines while `spare` mm last, the shortest first. The rest are cut to one line."""
    fitted = list(rows)
    for index in sorted(range(len(rows)), key=lambda index: rows[index].lines):
        row = rows[index]
        spare -= (row.lines - 1) * _LINE
        if spare < 0 and row.lines > 1:
            fitted[index] = replace(row, place=shortened(row.place, _PLACE, 9), work=shortened(row.work, _WORK, 9))
    return fitted
