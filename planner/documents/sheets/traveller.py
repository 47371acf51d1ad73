"""Průvodka: the sheet that goes with the batch, and on which each operation is signed off."""

from collections.abc import Sequence

from markupsafe import Markup

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.font import line_count
from planner.documents.render.head import Head, title_height
from planner.documents.render.qr import qr_code
from planner.documents.render.sheet import PORTRAIT_WIDTH, Sheet
from planner.documents.sheets.job_item import Item, due_field, work_summary
from planner.documents.sheets.labels import down_columns, figure, operation_number, operation_times
from planner.documents.sheets.tools import Row, store_rows
from planner.model.machine import Machine
from planner.model.plan import Operation, Plan

# What templates/traveller.html gives them, in mm. `_FIXED` is for the heads of the tables and the last rows.
_PAGE, _FIXED, _STOCK_ROW, _WORK, _TOOL = 275, 58, 9.2, 66, 59


@frozen
class TravellerRow:
    number: str
    machine: Machine
    component: Words
    work: str
    times: Phrase | None
    qr: Markup
    qr_size: float


def traveller_sheet(item: Item, wording: Wording, with_tools: bool = False) -> Sheet:
    """`with_tools` ends it with the tool issue list, if that fits its first page."""
    plan = item.plan
    rows = [
        TravellerRow(
            operation_number(operation),
            operation.machine,
            _component(operation, plan),
            work_summary(operation, wording),
            _times(operation, wording),
            *qr_code(item.code(operation)),
        )
        for operation in plan.operations
    ]
    head = item.head(say("job.sheet.traveller"), [due_field(item)])
    store = [row for own in store_rows(plan, wording).values() for row in own] if with_tools else []
    pairs = down_columns(store, 2)
    values = {
        "rows": rows,
        "qr_width": max((row.qr_size for row in rows), default=0) + 2,
        "stock": [
            (made.part.name if made is not plan else "", made.part.batch, made.blank.designation, made.material.label)
            for made in (plan, *plan.components.values())
            if made.blank
        ],
        "notes": plan.part.notes,
        "warnings": [finding.phrase for finding in plan.findings],
        "store_rows": pairs if _height(plan, head, rows, pairs, wording) <= _PAGE else [],
    }
    return Sheet("traveller", "traveller.html", head, plan.shop, wording, values)


def _height(
    plan: Plan, head: Head, rows: Sequence[TravellerRow], store: Sequence[Sequence[Row | None]], wording: Wording
) -> float:
    height = _FIXED + title_height(head, plan.shop.settings.company, wording, PORTRAIT_WIDTH)
    height += _STOCK_ROW * sum(bool(made.blank) for made in (plan, *plan.components.values()))
    texts = [*plan.part.notes, *(finding.phrase for finding in plan.findings)]
    height += 10 * bool(plan.findings) + sum(1.2 + 3.9 * line_count(wording(text), 170, 9) for text in texts)
    for row in rows:
        name, work = wording(row.machine.name) + " KOOPERACE" * row.machine.subcontract, [row.component, row.work]
        lines = line_count(name, _WORK, 10) + line_count(wording(work), _WORK, 8) + bool(row.times)
        height += max(row.qr_size + 0.4, 3.9 * lines + 1.7)
    for pair in store:
        height += 1.2 + 3.25 * max(line_count(wording(one[1]), _TOOL, 8) for one in pair if one)
    return height


def _component(operation: Operation, plan: Plan) -> Words:
    """With the pieces of the whole batch, which is what the operator signs for."""
    for line in plan.weldment.components if plan.weldment else ():
        if line.id == operation.component:
            return say("traveller.component", item=line.item, name=line.name, count=line.quantity * plan.part.batch)
    return operation.component or ""


def _times(operation: Operation, wording: Wording) -> Phrase | None:
    if count := operation.loads:
        minutes = figure(operation.load_min, 0, wording)
        return say("traveller.loads", count=count, pieces=operation.load_pieces, minutes=minutes)
    if not operation.batch_min:
        return None
    _, piece = operation_times(operation, wording)
    hours = figure(operation.batch_min / 60, 1, wording)
    return say("traveller.times", setup=round(operation.setup_min, 1), piece=piece, hours=hours)
