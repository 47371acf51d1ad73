"""Working out, saving and printing a kept order, in a worker process."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from planner.base.findings import NOWHERE, Finding, ImpossibleError, PlannerError, error, warning
from planner.documents.render.head import date_phrase, today
from planner.model.kept import KeptOrder
from planner.model.plan import Plan
from planner.ordering.kept import Reopened, Replan, reopen
from planner.planning.costing import cost_plan, unpriced
from planner.reading.kept import Book, Stored
from planner.reading.lists.rows import PartsList
from planner.web import jobs
from planner.web.order_book import next_number, open_book, order_in, save_order
from planner.web.order_form import TypedOrder, faults_html, typed_order, with_list
from planner.web.order_pages import order_values
from planner.web.price import price_warnings
from planner.web.view import View


class KeptRequest(BaseModel):
    """The order in `file` as it is kept, or with `typed`, as the page has it. Only `save` and `replan` write."""

    want: jobs.Paper | Literal["view", "save", "replan"]
    file: str | None = None
    version: str | None = None
    typed: TypedOrder | None = None
    wanted: jobs.Upload | None = None
    every_sheet: bool = False


def run(root: Path, lang: str, request: KeptRequest) -> jobs.Outcome:
    view = jobs.view_in(root, lang)
    try:
        with view.folder.confined():
            return _run(view, request)
    except PlannerError as failure:
        return jobs.Refusal(faults_html(view, failure.findings))


def _run(view: View, request: KeptRequest) -> jobs.Outcome:
    book, want = open_book(view.folder), request.want
    stored = order_in(book, request.file, request.version or "") if request.file else None
    order, listed, notes = _asked(view, request, book, stored)
    replan: Replan = "all" if want == "replan" else "outdated" if request.typed or want == "save" else "none"
    found = reopen(order, stored.path if stored else None, book, view.folder.shop(), replan, confined=True)
    if want == "save" or want == "replan":
        saved = save_order(view.folder, request.file, request.version, found.kept(order))
        if order.groups and _bars(order) != _bars(saved.order()):
            notes.insert(0, warning("kept_plan_renewed"))
        values = order_values(view, saved.order(), saved)
        parts = {part: view.render(f"order_{part}.html", **values) for part in ("head", "items")}
        html = _result(view, replace(found, outdated=()), order, listed, notes, kept=True)
        return {"file": saved.path.name, "version": saved.version, "number": order.order, "html": html, **parts}
    found = replace(found, outdated=()) if request.typed else found
    if want == "view":
        return _result(view, found, order, listed, notes, kept=not request.typed)
    if found.outdated:
        raise ImpossibleError([*found.outdated, error("kept_save_first")])
    job = found.job
    if request.typed:
        job = replace(job, order=replace(job.order, findings=(*notes, *job.order.findings), readings=listed.readings))
    elif order.state == "cancelled":
        job = replace(job, order=replace(job.order, findings=(warning("kept_cancelled"), *job.order.findings)))
    return jobs.paper_of(view, job, want)


def _asked(
    view: View, request: KeptRequest, book: Book, stored: Stored | None
) -> tuple[KeptOrder, PartsList, list[Finding]]:
    old = stored.order() if stored else None
    listed = jobs.uploaded(request.wanted, view.folder.shop(), every_sheet=request.every_sheet) or PartsList((), ())
    if old and not request.typed:
        return old, PartsList((), ()), []
    order = typed_order(view, request.typed or TypedOrder(), old, old.order if old else next_number(book), listed)
    order, notes = with_list(view, order, listed)
    return order, listed, notes


def _bars(order: KeptOrder) -> list[object]:
    """What the paper tells the saw and the buyer."""
    return [(g.material, g.size, bar.model_dump(exclude={"price"})) for g in order.groups for bar in g.bars]


def _unplaced(findings: Iterable[Finding], order: KeptOrder) -> list[Finding]:
    """On the order's own page, a line of its file says nothing."""
    return [replace(one, where=NOWHERE) if one.file == order.where.file else one for one in findings]


def _part_name(view: View, plan: Plan) -> str | None:
    """As its page knows it."""
    path = Path(plan.part.where.file or "")
    return path.relative_to(view.folder.routings).as_posix() if path.is_relative_to(view.folder.routings) else None


def _result(view: View, found: Reopened, order: KeptOrder, listed: PartsList, notes: list[Finding], kept: bool) -> str:
    job = found.job
    findings = [*notes, *job.order.findings]
    if (due := order.first_due) and due < today() and order.state == "open":
        findings.append(warning("kept_overdue", due=date_phrase(due)))
    summary: dict[str, Any] = {
        "lines": [(line, _part_name(view, line.plan)) for line in found.lines],
        "totals": found.totals,
        "own": [workload for workload in job.workloads if not workload.machine.subcontract],
        "outside": [workload for workload in job.workloads if workload.machine.subcontract],
        "gaps": [f"{plan.part.name}: {text}" for plan in job.plans for text in price_warnings(view, unpriced(plan))],
        "assumed": any(cost_plan(plan).assumed for plan in job.plans),
    }
    job = replace(job, order=replace(job.order, findings=tuple(_unplaced(findings, order)), readings=listed.readings))
    values = {"summary": summary, "outdated": _unplaced(found.outdated, order), "kept": kept, "sawn": order.sawn}
    return jobs.result_html(view, job, "order_summary.html", **values)
