"""Working out, saving and printing a kept order, in a worker process."""

import os
from collections.abc import Iterable
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from planner.base.findings import NOWHERE, Finding, ImpossibleError, PlannerError, Where, error, warning
from planner.base.wording import Words
from planner.documents.render.head import date_phrase, today
from planner.model.kept import KeptOrder, KeptPart
from planner.model.plan import Plan
from planner.ordering.kept import Reopened, Replan, reopen
from planner.ordering.kept_figures import differ, summed, with_row_figures, without_figures
from planner.ordering.kept_sources import changed_since
from planner.planning.costing import cost_plan, unpriced
from planner.reading.kept import Book, Stored, orders_folder
from planner.reading.lists.rows import PartsList
from planner.web import jobs
from planner.web.order_book import next_number, open_book, order_in, save_order
from planner.web.order_form import TypedOrder, as_on_page, faults_html, typed_order, with_list
from planner.web.order_pages import order_values, workplace_name
from planner.web.price import price_warnings
from planner.web.view import View

_WRITING = ("save", "replan", "reprice", "reread")


class KeptRequest(BaseModel):
    """The order in `file` as it is kept, or with `typed`, as the page has it.

    `save` writes it. So do `replan`, `reprice` and `reread`, which renew its cutting, its figures or its parts.
    """

    want: jobs.Paper | Literal["view", "save", "replan", "reprice", "reread"]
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
        own = str(orders_folder(view.folder.root) / (request.file or ""))
        found = (replace(one, where=Where(path=one.where.path)) if one.file == own else one for one in failure.findings)
        return jobs.Refusal(faults_html(view, found))


def _run(view: View, request: KeptRequest) -> jobs.Outcome:
    book, want = open_book(view.folder), request.want
    stored = order_in(book, request.file, request.version or "") if request.file else None
    order, listed, notes = _asked(view, request, book, stored)
    replan: Replan = "all" if want == "replan" else "outdated" if request.typed or want in _WRITING else "none"
    order = order.model_copy(update={"blanks": as_on_page(order.blanks)})
    if want == "reprice":
        order = without_figures(order)
    elif want == "reread":
        order = order.model_copy(update={"sources": ()})
    file, shown = stored.path if stored else None, want in (*_WRITING, "view")
    found = reopen(
        order, file, book, view.folder.shop(), replan, confined=True, try_rack=shown and order.state == "open"
    )
    if want in ("reprice", "reread") and len(found.lines) < len(order.parts):
        raise ImpossibleError(found.job.order.findings)
    if want == "reread" and (other := [one for one in found.job.order.findings if one.code == "kept_sawn_differs"]):
        raise ImpossibleError([*other, error("kept_parts_stay")])
    if want == "save" or want == "replan" or want == "reprice" or want == "reread":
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
    if want == "costing" and (drift := _drift(view, found, found.kept(order))):
        job = replace(job, order=replace(job.order, findings=(*drift, *job.order.findings)))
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


def _part_name(view: View, part: KeptPart, plan: Plan | None) -> str | None:
    """As its page knows it."""
    routings, paths = view.folder.routings, (view.folder.root / part.part, Path((plan and plan.part.where.file) or ""))
    own = (path for path in paths if path.is_relative_to(routings) and view.folder.holds(path) and os.path.isfile(path))
    return next((path.relative_to(routings).as_posix() for path in own), None)


def _drift(view: View, found: Reopened, order: KeptOrder) -> list[Finding]:
    old, new = order.totals, found.today
    if not (old and found.lines and differ(old, new)):
        return []
    values = {
        f"{key}{end}": view.wording.number(value, 2, group=True)
        for end, one in (("", new), ("_kept", old))
        for key, value in (("price", one.price), ("cost", one.cost), ("hours", sum(one.hours.values())))
    }
    return [warning("kept_figures_differ", currency=view.folder.shop().settings.company.currency, **values)]


def _hours(view: View, order: KeptOrder) -> list[tuple[Words, float | None, float]]:
    """Each workplace with its hours of setting up, where they are known, and in all."""
    hours, machines = order.totals.hours if order.totals else {}, view.folder.shop().machines
    figures = [part.costed for part in order.parts if part.costed]
    setup = summed(one.setup for one in figures) if all(one.setup or not one.hours for one in figures) else {}
    ids = [id for id in {**machines, **hours} if id in hours]
    return [(workplace_name(view, id), setup.get(id), hours[id]) for id in ids]


def _result(view: View, found: Reopened, order: KeptOrder, listed: PartsList, notes: list[Finding], kept: bool) -> str:
    job = found.job
    findings = [*notes, *job.order.findings]
    if (due := order.first_due) and due < today() and order.state == "open":
        findings.append(warning("kept_overdue", due=date_phrase(due)))
    figured = found.kept(with_row_figures(order))
    rows = zip_longest(figured.parts, [line.plan for line in found.lines])
    summary: dict[str, Any] = {
        "lines": [(part, plan, _part_name(view, part, plan)) for part, plan in rows],
        "totals": figured.totals,
        "own": _hours(view, figured),
        "drift": _drift(view, found, figured),
        "unused": found.unused,
        "revised": order.sawn and changed_since(figured, view.folder.root),
        "outside": [workload for workload in job.workloads if workload.machine.subcontract],
        "gaps": [f"{plan.part.name}: {text}" for plan in job.plans for text in price_warnings(view, unpriced(plan))],
        "assumed": any(cost_plan(plan).assumed for plan in job.plans),
    }
    job = replace(job, order=replace(job.order, findings=tuple(_unplaced(findings, order)), readings=listed.readings))
    values = {"summary": summary, "outdated": _unplaced(found.outdated, order), "kept": kept, "sawn": order.sawn}
    return jobs.result_html(view, job, "order_summary.html", **values)
