"""planner order"""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from planner.base.findings import InputError, error
from planner.base.wording import Phrase, Wording
from planner.cli.console import complain, echo, echo_json, report, speak
from planner.cli.options import (
    DEFAULT_OUTPUT,
    Format,
    Json,
    Lang,
    Output,
    PdfEngine,
    SheetFormat,
    ShopFolder,
    number,
    open_shop,
    optional_number,
    sheet_language,
)

if TYPE_CHECKING:
    from planner.model.order import Order
    from planner.model.shop import Shop
    from planner.ordering.order import Progress

_QUIET_SECONDS = 2
_SECONDS_A_LINE = 5

ListFile = Annotated[
    Path,
    typer.Argument(metavar="LIST", help="A kept order, or a list: part,quantity or material,diameter,length,quantity."),
]
Remnants = Annotated[
    Path | None, typer.Option("--remnants", metavar="FILE", help="Remnants on the rack, used before buying.")
]
BarOffers = Annotated[
    list[str] | None,
    typer.Option(
        "--bar",
        metavar="LENGTH[:PRICE]",
        help="A bar length for sale and the price of one bar; repeat it. Default: the catalog's lengths, by mass.",
    ),
]
Kerf = Annotated[str | None, typer.Option("--kerf", metavar="MM", help="The width of a saw cut. Default: the shop's.")]
EndLoss = Annotated[
    str | None, typer.Option("--end-loss", metavar="MM", help="The unusable end of each bar. Default: the shop's.")
]
Certificate = Annotated[
    str | None,
    typer.Option("--certificate", metavar="KIND", help="Ask for an inspection certificate of EN 10204, such as 3.1."),
]
Worksheets = Annotated[
    list[str] | None,
    typer.Option("--worksheet", metavar="NAME", help="A sheet of the workbook, or all; repeat it. Default: the first."),
]


def command(
    path: ListFile,
    output: Output = DEFAULT_OUTPUT,
    remnants: Remnants = None,
    bar: BarOffers = None,
    kerf: Kerf = None,
    end_loss: EndLoss = None,
    certificate: Certificate = None,
    worksheet: Worksheets = None,
    lang: Lang = None,
    format: Format = SheetFormat.pdf,
    shop: ShopFolder = None,
    json: Json = False,
    pdf_engine: PdfEngine = None,
) -> None:
    """Work out the cheapest bars to buy for a list, and how to cut them."""
    from planner.ordering.order import order_list
    from planner.reading.kept import is_yaml

    opened = open_shop(shop, path)
    wording, language = speak(lang, opened), sheet_language(lang, opened)
    settle_kept(opened, path, remnants)
    make = _kept_order if is_yaml(path) else order_list
    with solver_progress(wording) as progress:
        order = make(
            path,
            opened,
            remnants=remnants,
            bars=bar_offers(bar or []),
            kerf=optional_number(kerf, "--kerf"),
            end_loss=optional_number(end_loss, "--end-loss"),
            progress=progress,
            certificate=certificate,
            worksheets=worksheet or (),
        )
    report(order.findings)
    if json:
        from planner.documents.export.order_json import order_json

        echo_json(order_json(order, language))
        return
    from planner.documents.order_files import write_order

    written = write_order(order, output, language, format.value)
    for line in (*_summary(order, wording), *map(str, written)):
        echo(line)


def settle_kept(shop: "Shop", *paths: Path | None) -> None:
    """Finishes or undoes a booking that was cut short beside a kept order or rack."""
    from planner.reading.kept import is_yaml

    for path in filter(is_yaml, filter(None, paths)):
        from planner.documents.render.output import writing_to
        from planner.ordering.job import book_folder

        with writing_to(book_folder(path, shop)):
            pass


def _kept_order(path: Path, shop: "Shop", **options: Any) -> "Order":
    from planner.ordering.job import make_job

    return make_job(path, shop, **options).order


def bar_offers(options: list[str]) -> dict[float, float | None]:
    """The lengths and prices of `--bar LENGTH[:PRICE]`."""
    offers: dict[float, float | None] = {}
    for option in options:
        size, priced, money = option.partition(":")
        length, price = number(size, "--bar"), number(money, "--bar") if priced else None
        if offers.setdefault(length, price) != price:
            raise InputError([error("order_bar_twice", length=length)])
    return offers


def _summary(order: "Order", wording: Wording) -> Iterator[str]:
    from planner.documents.sheets.order import line_text, printed_totals, reading_text, verdict
    from planner.model.order import group_name

    currency = order.shop.settings.company.currency
    yield from (wording(reading_text(reading)) for reading in order.readings)
    for group in order.groups:
        used = sum(bar.count for bar in group.bars if bar.source == "remnant")
        key = "order.summary.with_remnants" if used else "order.summary.group"
        yield wording.text(key, group=group_name(group), verdict=verdict(group, currency), count=used)
        yield from [f"  {wording(line_text(line))}" for line in group.lines] or [f"  {wording.text('order.nothing')}"]
    if order.items:
        yield wording.text("order.items")
        yield from (f"  {wording(line_text(line))}" for line in order.items)
    mass_kg, cost = printed_totals(order)
    yield wording.text("order.summary.total", mass=mass_kg, cost=cost, currency=currency)


@contextmanager
def solver_progress(wording: Wording) -> Iterator["Progress"]:
    """Once a run proves long: a bar on a terminal, and elsewhere a line now and then. Both go to standard error."""
    from rich import progress as rich
    from rich.console import Console

    text = rich.TextColumn("{task.description}", markup=False)
    bar = rich.Progress(text, rich.BarColumn(), console=Console(stderr=True), transient=True)
    task, due = bar.add_task("", total=1), 0.0

    def show(group: Phrase, index: int, count: int, share: float) -> None:
        nonlocal due
        due = due or time.monotonic() + _QUIET_SECONDS
        if time.monotonic() < due:
            return
        line = wording.text("order.progress", group=group, number=index + 1, count=count, percent=round(100 * share))
        if sys.stderr.isatty():
            bar.update(task, description=line, completed=(index + share) / count)
            bar.start()
            due = time.monotonic() + 0.1
        else:
            complain(line)
            due = time.monotonic() + _SECONDS_A_LINE

    try:
        yield show
    finally:
        if bar.live.is_started:
            bar.stop()
