"""`planner quote`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from planner.base.findings import PlannerError
from planner.cli import console
from planner.cli.options import (
    DEFAULT_OUTPUT,
    Format,
    Json,
    Lang,
    Output,
    PdfEngine,
    SheetFormat,
    ShopFolder,
    open_shop,
    sheet_language,
)

if TYPE_CHECKING:
    from planner.model.price import Saving
    from planner.planning.quote import Quote

Batches = Annotated[
    list[str] | None,
    typer.Option("--batch", metavar="N,N,...", help="Batch sizes. Without it, the file's own among round ones."),
]
Customer = Annotated[str, typer.Option("--customer", metavar="TEXT", help="Whom the offer is for.")]


def command(
    part: Annotated[Path, typer.Argument(metavar="PART", help="A part file.", readable=False)],
    batch: Batches = None,
    customer: Customer = "",
    output: Output = DEFAULT_OUTPUT,
    lang: Lang = None,
    format: Format = SheetFormat.pdf,
    shop: ShopFolder = None,
    json: Json = False,
    pdf_engine: PdfEngine = None,
) -> None:
    """Print the cost and the price of a piece by batch size, and write an offer for the customer."""
    from planner.documents.export.plan_json import findings_json
    from planner.documents.export.quote_json import quote_json
    from planner.planning.quote import parse_batches, quote_part
    from planner.reading.parts.file import read_part

    try:
        found = open_shop(shop, part)
        console.speak(lang, found)
        sizes = parse_batches(batch or [], "--batch")
        quote = quote_part(read_part(part, found), found, sizes)
    except PlannerError as failure:
        if json:
            console.echo_json({"ok": False, "part": None, "batches": None, "findings": findings_json(failure.findings)})
        raise
    console.report(quote.findings)
    if json:
        console.echo_json(quote_json(quote, sheet_language(lang, found)))
        return
    from planner.documents.sheets.offer import write_offer

    _echo_prices(quote)
    _echo_savings(quote)
    path = write_offer(quote, output, part.stem, sheet_language(lang, found), format.value, customer)
    console.echo("\n" + console.words().text("terminal.wrote", path=str(path)))


def _echo_prices(quote: "Quote") -> None:
    wording, plan = console.words(), quote.main.plan
    settings, part = plan.shop.settings, plan.part
    name = f"{part.name} ({part.drawing})" if part.drawing else part.name
    console.echo(
        wording.text("quote.title", name=name, material=plan.material.label, currency=settings.company.currency)
    )
    keys = ("batch", "material", "setup", "run", "subcontract", "cost", "price", "total")
    rows = [[wording.text(f"quote.column.{key}") for key in keys]]
    for line in quote.lines:
        each = line.costing.printed.each(line.costing.batch)
        money = (*each, each.total, line.price.piece, line.price.batch)
        rows.append([str(line.costing.batch), *(wording.number(value, 2, group=True) for value in money)])
    console.echo_table(rows, right=range(len(keys)), indent="  ")
    console.echo("  " + wording.text("quote.pricing", **settings.pricing.model_dump()))
    if any(line.costing.assumed for line in quote.lines):
        console.echo("  " + wording.text("quote.assumed"))
    if changed := [line for line in quote.lines if line.changes]:
        console.echo("\n" + wording.text("quote.changes"))
    for line in changed:
        changes = "; ".join(map(wording, line.changes))
        console.echo("  " + wording.text("quote.at_batch", batch=line.costing.batch, changes=changes))


def _echo_savings(quote: "Quote") -> None:
    wording, main = console.words(), quote.main.costing
    savings = [*quote.savings, *filter(None, [quote.all_relaxed])]
    if savings:
        currency = quote.main.plan.shop.settings.company.currency
        console.echo("\n" + wording.text("quote.savings", batch=main.batch, currency=currency))
    rows = [
        [
            wording.number(saving.piece, 2, group=True),
            f"{100 * saving.piece / main.per_piece:.0f} %",
            wording.text("quote.line", lines=lines) if (lines := _lines(saving, quote)) else "",
            f"{wording(saving.drawn)} → {wording(saving.relaxed)}"
            + (f" ({'; '.join(map(wording, saving.changes))})" if saving.changes else ""),
        ]
        for saving in savings
    ]
    console.echo_table(rows, right=(0, 1), indent="  ")


def _lines(saving: "Saving", quote: "Quote") -> list[str]:
    """Where the part file has the callouts; a component's own file is named."""
    own = quote.main.plan.part.where.file
    places = () if saving is quote.all_relaxed else saving.places[:3]
    return list(
        dict.fromkeys(
            str(at.line) if at.file == own else f"{Path(at.file or '').name}:{at.line}" for at in places if at.line
        )
    )
