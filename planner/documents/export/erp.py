"""Operations and materials for an ERP. The headings are the same in every language, since programs read them."""

from collections.abc import Iterator

from planner.base.wording import Wording
from planner.documents.export.spreadsheet import Column, Grid, xlsx_bytes
from planner.documents.sheets.job_item import Item, items_of, work_summary
from planner.documents.sheets.labels import operation_number
from planner.model.job import Job
from planner.planning.costing import materials

_PART = ("job", "item", "part", "name", "revision", "quantity", "due")
_OPERATION = ("operation", "workplace", "workplace_name", "description", "tBC", "tAC", "subcontract")
_OPERATION_MORE = ("batch_min", "loads", "component", "code")
_MATERIAL = ("component", "material", "material_name", "blank", "blanks", "per_piece", "total", "unit", "supplier")
_DECIMALS = 4


def erp_grids(job: Job, wording: Wording) -> list[Grid]:
    items = items_of(job)
    operations = [(*_part(item), *row) for item in items for row in _operations(item, wording)]
    used = [(*_part(item), *row) for item in items for row in _materials(item)]
    return [
        Grid("operations", [*map(Column, _PART + _OPERATION + _OPERATION_MORE)], operations),
        Grid("materials", [*map(Column, _PART + _MATERIAL)], used),
    ]


def erp_workbook(job: Job, wording: Wording) -> bytes:
    return xlsx_bytes(erp_grids(job, wording), wording)


def _part(item: Item) -> tuple[object, ...]:
    job, part = item.job, item.plan.part
    return job.number, item.number, item.key, part.name, part.revision, part.batch, item.due and item.due.isoformat()


def _operations(item: Item, wording: Wording) -> Iterator[tuple[object, ...]]:
    for operation in item.plan.operations:
        machine = operation.machine
        setup, piece, batch = (
            round(t, _DECIMALS) for t in (operation.setup_min, operation.piece_min, operation.batch_min)
        )
        yield (
            *(operation_number(operation), machine.id, machine.name, work_summary(operation, wording), setup, piece),
            *(int(machine.subcontract), batch, operation.loads or None, operation.component, item.code(operation)),
        )


def _materials(item: Item) -> Iterator[tuple[object, ...]]:
    plan = item.plan
    for line in materials(plan):
        blank = (plan.components[line.component] if line.component else plan).blank
        yield (
            *(line.component, line.id, line.name, line.blank, line.pieces),
            *(round(line.amount / plan.part.batch, _DECIMALS + 2), round(line.amount, _DECIMALS), line.unit),
            blank.supplier if blank else None,
        )
