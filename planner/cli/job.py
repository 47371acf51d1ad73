"""`planner job`."""

from typing import TYPE_CHECKING, Annotated

import typer

from planner.base.findings import warning
from planner.cli import console, options
from planner.cli.options import (
    DEFAULT_OUTPUT,
    Format,
    Lang,
    Output,
    PdfEngine,
    SheetFormat,
    ShopFolder,
    open_shop,
    sheet_language,
)
from planner.cli.order import (
    BarOffers,
    Certificate,
    EndLoss,
    Kerf,
    ListFile,
    Remnants,
    Worksheets,
    bar_offers,
    settle_kept,
    solver_progress,
)
from planner.cli.progress import progress_bar

if TYPE_CHECKING:
    from planner.model.job import Job

Number = Annotated[
    str | None, typer.Option("--number", metavar="TEXT", help="The work order's number. Default: the list's name.")
]
Due = Annotated[str | None, typer.Option("--due", metavar="DATE", help="The due date: 2027-01-15 or 15.1.2027.")]
Sheets = Annotated[
    list[str] | None,
    typer.Option(
        "--sheets",
        metavar="NAME,...",
        help="Only these. In the packet: cover, order, cutting, traveller, routing, tools, inspection, welding. "
        "On request: overview, material, checks, costing. Sets: packet, all.",
    ),
]


def command(
    path: ListFile,
    output: Output = DEFAULT_OUTPUT,
    number: Number = None,
    due: Due = None,
    sheets: Sheets = None,
    remnants: Remnants = None,
    bar: BarOffers = None,
    kerf: Kerf = None,
    end_loss: EndLoss = None,
    certificate: Certificate = None,
    worksheet: Worksheets = None,
    lang: Lang = None,
    format: Format = SheetFormat.pdf,
    shop: ShopFolder = None,
    pdf_engine: PdfEngine = None,
    jobs: options.Jobs = None,
) -> None:
    """Write the shop-floor packet of a work order, and its export for an ERP."""
    from planner.cli.folder.crew import Crew
    from planner.documents.choice import chosen_sheets
    from planner.documents.job_files import save_job
    from planner.documents.render.head import date_phrase, today
    from planner.ordering.job import make_job
    from planner.ordering.needs import planned_by

    opened = open_shop(shop, path)
    wording, language = console.speak(lang, opened), sheet_language(lang, opened)
    chosen = chosen_sheets(sheets or None)
    settle_kept(opened, path, remnants)
    with solver_progress(wording) as progress, progress_bar() as shown, planned_by(Crew(jobs, shown).plan):
        job = make_job(
            path,
            opened,
            number=number,
            due=due,
            remnants=remnants,
            bars=bar_offers(bar or []),
            kerf=options.optional_number(kerf, "--kerf"),
            end_loss=options.optional_number(end_loss, "--end-loss"),
            progress=progress,
            certificate=certificate,
            worksheets=worksheet or (),
        )
    console.report([*job.order.findings, *(finding for plan in job.plans for finding in plan.findings)])
    if job.due and job.due < today():
        console.report([warning("due_date_past", due=date_phrase(job.due))])
    with progress_bar() as shown:
        waiting = console.waiting_for(output)
        saved = save_job(job, output, language, format.value, chosen, shown.show, waiting, Crew(jobs, shown).press)
    _echo_job(job)
    for key, files in (("terminal.wrote", saved.written), ("files.removed", saved.removed)):
        for file in files:
            console.echo(wording.text(key, path=str(file)))
    if saved.outdated:
        console.report([warning("job_sheets_outdated", files=[str(file) for file in saved.outdated])])


def _echo_job(job: "Job") -> None:
    from planner.documents.sheets.order import reading_text

    wording = console.words()
    console.echo(wording.text("job.title", number=job.number))
    for reading in job.order.readings:
        console.echo(wording(reading_text(reading)))
    parts = [
        [str(item), plan.part.drawing, plan.part.name, wording.text("sheet.pieces", count=plan.part.batch)]
        for item, plan in enumerate(job.plans, 1)
    ]
    console.echo_table(parts, right=(0, 3), indent="  ")
    if own := [workload for workload in job.workloads if not workload.machine.subcontract]:
        rows = [(workload.machine.name, workload.hours) for workload in own]
        total = [wording.text("sheet.total"), wording.text("job.hours", hours=sum(hours for _, hours in rows))]
        lines = [[wording(name), wording.text("job.hours", hours=hours)] for name, hours in rows]
        console.echo()
        console.echo_table([*lines, total], right=(1,), indent="  ")
