"""`planner thaw`."""

from pathlib import Path
from typing import Annotated

import typer

from planner.base.findings import Finding
from planner.cli import console
from planner.cli.freeze import OutputFile, put_out
from planner.cli.options import Lang, ShopFolder, open_shop
from planner.reading.parts.file import parse_part
from planner.reading.text import read_text


def command(
    part: Annotated[Path, typer.Argument(metavar="PART", help="A part file with `operations`.", readable=False)],
    output: OutputFile = None,
    lang: Lang = None,
    shop: ShopFolder = None,
) -> None:
    """Turn a written route back into a generated one, which follows the drawing.

    Stated machines, tools, values, sentences and free text become adjustments. A file that is replaced is kept as .bak.
    """
    from planner.planning.pipeline import plan_part
    from planner.web.route.thaw import thawed

    found = open_shop(shop, part)
    console.speak(lang, found)
    mended: list[Finding] = []
    text = read_text(part, warnings=mended)
    console.report(mended)
    new = thawed(text, parse_part(text, found, file=part), found)
    put_out(new, None, output)
    console.report(plan_part(parse_part(new, found, file=output or part), found).findings)
