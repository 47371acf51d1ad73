"""`planner plan`."""

import os
from contextlib import suppress
from typing import Annotated

import typer

from planner.base.findings import InputError
from planner.cli import console
from planner.cli.options import (
    DEFAULT_OUTPUT,
    Batch,
    Format,
    Jobs,
    Json,
    Lang,
    Output,
    Paths,
    PdfEngine,
    SheetFormat,
    ShopFolder,
    open_shop,
)
from planner.cli.parts import echo_outcomes, find_sources, plan_sources

Force = Annotated[bool, typer.Option("--force", help="Render every part, even one that has not changed.")]
Sheets = Annotated[
    list[str] | None,
    typer.Option(
        "--sheets",
        metavar="NAME,...",
        help="Only these: routing, material, welding, checks, overview (the route on one page), or all. "
        "Default: all but the overview.",
    ),
]


def command(
    paths: Paths,
    output: Output = DEFAULT_OUTPUT,
    batch: Batch = None,
    lang: Lang = None,
    format: Format = SheetFormat.pdf,
    shop: ShopFolder = None,
    json: Json = False,
    force: Force = False,
    jobs: Jobs = None,
    pdf_engine: PdfEngine = None,
    sheets: Sheets = None,
) -> None:
    """Plan parts and write their routing and material sheets.

    Of a folder or several files, only those that have changed since the last run are rendered.
    """
    sources = find_sources(paths)
    if json:
        raise typer.Exit(echo_outcomes(plan_sources(sources, shop, batch, lang), paths, lang))
    from planner.cli.folder.run import plan_many, plan_one
    from planner.cli.folder.task import Options
    from planner.documents.choice import chosen_part_sheets
    from planner.reading.catalogs.shop import find_shop

    with suppress(InputError):  # a faulty shop or language is reported with the first part
        if lang or shop or find_shop(sources[0].path):
            console.speak(lang, open_shop(shop, sources[0].path))
    options = Options(batch, lang, format.value, chosen_part_sheets(sheets or None))
    if len(paths) == 1 and not os.path.isdir(paths[0]):
        raise typer.Exit(plan_one(sources[0], output, shop, options))
    raise typer.Exit(plan_many(sources, output, shop, options, jobs, force))
