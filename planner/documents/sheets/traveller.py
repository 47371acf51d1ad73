"""Průvodka: the sheet that goes with the batch, and on which each operation is signed off."""

from dataclasses import dataclass

from markupsafe import Markup

from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.qr import qr_code
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.job_item import Item, due_field, work_summary
from planner.documents.sheets.routing import figure, operation_number
from planner.model.machine import Machine
from planner.model.plan import Operation, Plan


@dataclass(frozen=True)
class TravellerRow:
    number: str
    machine: Machine
    component: Words
    work: str
    times: Phrase | None
    qr: Markup
    qr_size: float


def traveller_sheet(item: Item, wording: Wording) -> Sheet:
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
    }
    head = item.head(say("job.sheet.traveller"), [due_field(item)])
    return Sheet("traveller", "traveller.html", head, plan.shop, wording, values)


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
    piece = figure(operation.piece_min, 2 if operation.piece_min < 100 else 0, wording)
    hours = figure(operation.batch_min / 60, 1, wording)
    return say("traveller.times", setup=round(operation.setup_min, 1), piece=piece, hours=hours)
