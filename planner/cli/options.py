"""Options that several commands share."""

import os
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from planner.base.findings import InputError, error
from planner.base.model import Fault
from planner.base.typed import LARGEST_COUNT, parse_number
from planner.base.wording import say
from planner.cli import console

if TYPE_CHECKING:
    from planner.model.shop import Shop

DEFAULT_OUTPUT = Path("out")
SHEET_LANGUAGE = "cs"


class SheetFormat(StrEnum):
    pdf = "pdf"
    html = "html"


class Engine(StrEnum):
    weasyprint = "weasyprint"
    browser = "browser"


def _print_with(context: typer.Context, engine: Engine | None) -> Engine | None:
    """For as long as the command runs."""
    if engine:
        from planner.documents.render.engine import VARIABLE

        usual, os.environ[VARIABLE] = os.environ.get(VARIABLE, ""), engine.value
        context.call_on_close(lambda: os.environ.update({VARIABLE: usual}))
    return engine


def _speak_early(lang: str | None) -> str | None:
    """So that the faults of the shop's files are told in it too. One that only the shop has comes with the shop."""
    if lang:
        with suppress(InputError):
            console.speak(lang)
    return lang


Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", help="Part files, or folders of them.", readable=False)]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Folder for the sheets.")]
Lang = Annotated[
    str | None,
    typer.Option(
        "--lang",
        metavar="cs|en",
        callback=_speak_early,
        help="Language. Without it, sheets are Czech and messages English.",
    ),
]
Format = Annotated[
    SheetFormat,
    typer.Option("--format", metavar="pdf|html", case_sensitive=False, help="An HTML sheet is printed from a browser."),
]
PdfEngine = Annotated[
    Engine | None,
    typer.Option(
        "--pdf-engine",
        metavar="NAME",
        case_sensitive=False,
        callback=_print_with,
        help="weasyprint or browser. Without it, WeasyPrint where it has Pango, else Edge, Chrome or Chromium.",
    ),
]
ShopFolder = Annotated[
    Path | None, typer.Option("--shop", metavar="DIR", help="Shop folder; without it, the nearest one above the input.")
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", metavar="N", min=1, help="Parts at a time. Default: one for each core.")
]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON, and write no sheet.")]
Batch = Annotated[
    int | None, typer.Option("--batch", metavar="N", min=1, max=LARGEST_COUNT, help="Pieces, instead of the file's.")
]


def open_shop(option: Path | None, near: Path | None = None) -> "Shop":
    """The shop that `--shop` names, or the nearest one at or above `near`, or the built-in data."""
    from planner.reading.catalogs.shop import find_shop, load_shop

    shop = load_shop(option or find_shop(near or Path()))
    console.report(shop.warnings)
    return shop


def sheet_language(lang: str | None, shop: "Shop") -> str:
    from planner.reading.catalogs.wording import load_wording

    return load_wording(lang or SHEET_LANGUAGE, shop).lang


def optional_number(text: str | None, option: str) -> float | None:
    return None if text is None else number(text, option)


def number(text: str, option: str, units: tuple[str, ...] = ("mm",)) -> float:
    """An option's number as people type it, with a decimal comma or a unit."""
    try:
        return parse_number(text, units)
    except Fault as fault:
        problem = say(f"finding.{fault.code}", **fault.values)
        raise InputError([error("bad_option", option=option, problem=problem)]) from None
