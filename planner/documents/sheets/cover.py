"""Výrobní příkaz: the parts of a job and the hours on each workplace."""

from collections.abc import Sequence

from planner.base.wording import Wording, say
from planner.documents.render.head import Head, date_phrase
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.job_item import due_field, items_of
from planner.model.job import Job, Workload
from planner.model.plan import Plan


def cover_sheet(job: Job, wording: Wording) -> Sheet:
    items, workloads = items_of(job), job.workloads
    own = [workload for workload in workloads if not workload.machine.subcontract]
    warnings = [finding.phrase for finding in job.order.findings]
    warnings += [say("cover.warning", item=i.number, text=f.phrase) for i in items for f in i.plan.findings]
    values = {
        "parts": [(item, _own_hours(item.plan)) for item in items],
        "blanks": [row for group in job.order.groups for row in group.wanted] if not items else [],
        "own": [(workload, workload.setup_min / 60, workload.run_min / 60) for workload in own],
        "total": _hours(own),
        "outside": [workload for workload in workloads if workload.machine.subcontract],
        "warnings": warnings,
        "note": job.note,
        "dues": {item.number: date_phrase(item.due) for item in items if item.due and item.due != job.due},
    }
    return Sheet("cover", "cover.html", job_head(job, "job.sheet.cover"), job.shop, wording, values)


def job_head(job: Job, title: str) -> Head:
    details = [(say("offer.customer"), job.customer)] if job.customer else []
    return Head(say(title), [(say("job.number"), job.number), due_field(job)], details, footer=job.number)


def _own_hours(plan: Plan) -> float:
    return sum(operation.batch_min for operation in plan.operations if not operation.machine.subcontract) / 60


def _hours(workloads: Sequence[Workload]) -> tuple[float, float, float]:
    setup, run = sum(each.setup_min for each in workloads) / 60, sum(each.run_min for each in workloads) / 60
    return setup, run, setup + run
