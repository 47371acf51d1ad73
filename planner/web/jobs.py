"""The long jobs. Each runs in a worker process, so that typing stays quick, and ends when its page stops waiting."""

import io
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import Base64Bytes, BaseModel, Field

from planner.base.findings import Finding, ImpossibleError, InputError, OutputError, PlannerError, Where, error
from planner.base.model import Fault
from planner.base.typed import parse_count
from planner.base.wording import say
from planner.documents.order_files import order_workbook, remnants_csv
from planner.documents.part_files import sheets_of
from planner.documents.render.engine import NO_PDF, joined
from planner.documents.render.output import safe_name
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.offer import offer_sheet
from planner.documents.sheets.order import order_sheets, printed_totals, reading_text, remarks, runs, verdict
from planner.documents.sketches.pattern import draw_pattern
from planner.model.job import Job
from planner.model.order import Group, Order, PartRow, group_name
from planner.model.shop import Shop
from planner.ordering.order import make_order
from planner.ordering.terms import Terms
from planner.planning.quote import parse_batches, quote_part
from planner.reading.lists.part_finder import PartFinder
from planner.reading.lists.rows import EVERY_SHEET, LARGEST_LIST, PartsList, parse_list
from planner.reading.text import clean
from planner.web.folder import Folder
from planner.web.preview import part_of, plan_text
from planner.web.price import quote_html
from planner.web.view import View

_BAR_WIDTH = 170  # mm
Paper = Literal["packet", "costing", "order", "workbook", "erp", "remnants"]


class PrintRequest(BaseModel):
    file: str
    text: str
    sheets: Literal["routing", "overview", "all"]


class QuoteRequest(BaseModel):
    file: str
    text: str
    batches: str = Field(default="", max_length=1000)  # as typed
    offer: bool = False  # the customer's PDF, and not the page's tables
    customer: str = Field(default="", max_length=200)


class Upload(BaseModel):
    name: str = Field(max_length=300)
    data: Base64Bytes


class OrderRequest(BaseModel):
    """`parts` maps a part's file to its quantity as typed; they are added to the uploaded list."""

    want: Paper | Literal["view"]
    parts: dict[str, str] = Field(default={}, max_length=10_000)
    wanted: Upload | None = None
    remnants: Upload | None = None
    number: str = ""
    due: str = ""
    certificate: str = ""
    every_sheet: bool = False


@dataclass(frozen=True)
class Download:
    name: str
    content: bytes


@dataclass(frozen=True)
class Refusal:
    html: str


Asked = PrintRequest | QuoteRequest | OrderRequest
Outcome = Download | Refusal | str | dict[str, Any]  # a string is HTML
_folder = cache(Folder)


def view_in(root: Path, lang: str) -> View:
    """A worker keeps its shop from one job to the next."""
    return View(_folder(root), lang)


def run(root: Path, lang: str, request: Asked) -> Outcome:
    """What a worker process is asked to do."""
    view = view_in(root, lang)
    try:
        if isinstance(request, QuoteRequest):
            return _quote(view, request)
        return _print(view, request) if isinstance(request, PrintRequest) else _order(view, request)
    except PlannerError as failure:
        return Refusal(view.findings(failure.findings))


def _print(view: View, request: PrintRequest) -> Download:
    path = view.folder.path(request.file)
    plan = plan_text(view.folder, path, request.text)
    if not plan.ok:
        raise ImpossibleError(finding for finding in plan.findings if finding.severity == "error")
    if request.sheets == "all":
        return _sheets(path.stem, sheets_of(plan, view.wording.lang))
    return _sheets(f"{path.stem}-{request.sheets}", sheets_of(plan, view.wording.lang, request.sheets))


def _quote(view: View, request: QuoteRequest) -> Outcome:
    path = view.folder.path(request.file)
    sizes = parse_batches(filter(None, [request.batches.strip(",; ")]), say("web.price.batches"))
    part = part_of(view.folder, path, request.text)
    quote = quote_part(part, view.folder.shop(), sizes)
    if request.offer:
        return _sheets(f"{path.stem}-offer", [offer_sheet(quote, view.wording, clean(request.customer).strip())])
    return quote_html(view, quote, part.batch)


def _sheets(stem: str, sheets: list[Sheet]) -> Download:
    def pdf() -> bytes:
        return joined([sheet.pdf() for sheet in sheets])

    return _paper(stem, pdf, lambda: {f"{sheet.name}.html": sheet.content("html") for sheet in sheets})


def _paper(stem: str, pdf: Callable[[], bytes], html: Callable[[], Mapping[str, bytes]]) -> Download:
    """Where no PDF can be made, the same sheets as HTML, which the browser prints."""
    try:
        return Download(f"{stem}.pdf", pdf())
    except OutputError as failure:
        if failure.findings[0].code not in NO_PDF:
            raise
    files = html()
    if len(files) == 1:
        return Download(f"{stem}.html", *files.values())
    with zipfile.ZipFile(archive := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, content in files.items():
            bundle.writestr(name, content)
    return Download(f"{stem}.zip", archive.getvalue())


def _order(view: View, request: OrderRequest) -> Outcome:
    from planner.ordering.job import job_of

    job = job_of(_made(view, request), request.number, request.due)
    return result_html(view, job) if request.want == "view" else paper_of(view, job, request.want)


def paper_of(view: View, job: Job, want: Paper) -> Download:
    from planner.documents.export.erp import erp_workbook
    from planner.documents.job_files import job_files
    from planner.documents.packet import packet_pdf

    order, wording, stem, lang = job.order, view.wording, safe_name(job.number), view.wording.lang
    match want:
        case "packet" | "costing":
            return _paper(
                f"{stem}-{want}", lambda: packet_pdf(job, lang, want), lambda: job_files(job, lang, "html", want)
            )
        case "order":
            return _sheets(f"{stem}-order", order_sheets(order, wording))
        case "workbook":
            return Download(f"{stem}-order.xlsx", order_workbook(order, wording))
        case "erp":
            return Download(f"{stem}-erp.xlsx", erp_workbook(job, wording))
        case "remnants":
            return Download(f"{stem}-remnants.csv", remnants_csv(order, wording))


def result_html(view: View, job: Job, template: str = "order_result.html", **values: Any) -> str:
    order = job.order
    currency = order.shop.settings.company.currency
    groups = [(group_name(group), verdict(group, currency), _bars(view, order, group)) for group in order.groups]
    return view.render(
        template,
        order=order,
        groups=groups,
        totals=printed_totals(order),
        currency=currency,
        lines=[(line, remarks(line)) for line in order.lines],
        readings=[reading_text(reading) for reading in order.readings],
        **values,
    )


def _bars(view: View, order: Order, group: Group) -> list[tuple[object, ...]]:
    scale = _BAR_WIDTH / max(bar.length for bar in group.bars)
    return [(bar, draw_pattern(bar, order.kerf, scale, view.wording).svg(), runs(bar)) for bar in group.bars]


def _made(view: View, request: OrderRequest) -> Order:
    folder, shop = view.folder, view.folder.shop()
    wanted = uploaded(request.wanted, shop, every_sheet=request.every_sheet) or PartsList((), ())
    wanted = replace(wanted, parts=(*_picked(folder, request.parts), *wanted.parts))
    if not wanted.parts and not wanted.bars:
        raise InputError([error("web_nothing_to_order")])
    unnamed = Path(request.wanted.name).stem if request.wanted else view.wording.text("web.order.unnamed")
    terms = Terms.of(shop, certificate=request.certificate)
    with folder.confined():
        rack = uploaded(request.remnants, shop, remnants=True)
        return make_order(unnamed, wanted, shop, PartFinder(shop, confined=True), rack=rack, terms=terms)


def _picked(folder: Folder, parts: Mapping[str, str]) -> list[PartRow]:
    rows: list[PartRow] = []
    faults: list[Finding] = []
    for name, quantity in parts.items():
        path = folder.path(name)
        try:
            rows.append(PartRow((folder.shown(str(path)),), parse_count(quantity), Where(str(path))))
        except Fault as fault:
            problem = say(f"finding.{fault.code}", **fault.values)
            faults.append(error("bad_option", Where(str(path)), option=say("web.order.quantity"), problem=problem))
    if faults:
        raise InputError(faults)
    return rows


def uploaded(upload: Upload | None, shop: Shop, remnants: bool = False, every_sheet: bool = False) -> PartsList | None:
    if upload is None:
        return None
    name = safe_name(upload.name)
    if len(upload.data) > LARGEST_LIST:
        raise InputError([error("file_too_large", Where(name), limit=LARGEST_LIST / 1e6)])
    return parse_list(upload.data, name, shop, remnants=remnants, worksheets=[EVERY_SHEET] if every_sheet else [])
