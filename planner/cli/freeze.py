"""`planner freeze`."""

import os
from itertools import chain, count
from pathlib import Path
from typing import Annotated

import typer

from planner.base.findings import Finding, ImpossibleError, InputError, Where, warning
from planner.cli import console
from planner.cli.options import Lang, ShopFolder, open_shop
from planner.model.plan import Plan
from planner.reading.parts.file import parse_part
from planner.reading.text import encode_like, read_bytes, read_text

OutputFile = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        readable=False,
        help="Write this file instead of printing. It may be the part file; any other that exists is kept as .bak.",
    ),
]


def command(
    part: Annotated[Path, typer.Argument(metavar="PART", help="A part file.", readable=False)],
    output: OutputFile = None,
    lang: Lang = None,
    shop: ShopFolder = None,
) -> None:
    """Write out a part file with its generated operations, ready to edit.

    Use -o rather than >, which would empty the part file itself, and garbles accents in PowerShell.
    """
    from planner.planning.freeze import freeze
    from planner.planning.pipeline import plan_part

    found = open_shop(shop, part)
    console.speak(lang, found)
    mended: list[Finding] = []
    text = read_text(part, warnings=mended)
    console.report(mended)
    plan = plan_part(parse_part(text, found, file=part), found)
    if not plan.ok:
        raise ImpossibleError(plan.findings)
    console.report(plan.findings)
    frozen = freeze(text, plan, console.words())
    if put_out(frozen, part, output) and output and not _finds_components(frozen, plan, output):
        console.report([warning("frozen_elsewhere", Where(str(output)), folder=str(part.absolute().parent))])


def put_out(text: str, source: Path | None, output: Path | None) -> bool:
    """Whether it went into a file. One that is replaced is kept, unless it is the `source` that `text` only adds to."""
    if output is None or str(output) == "-":
        console.echo_file(text)
    elif output.exists() and not output.is_file() and not output.is_dir():  # a device or a pipe cannot be replaced
        output.write_bytes(text.encode())
    else:
        _save(text, source, output)
        return True
    return False


def _save(text: str, source: Path | None, output: Path) -> None:
    from planner.documents.render.output import write_file, writing_to

    path, wording = Path(os.path.realpath(output)) if output.is_symlink() else output, console.words()
    with writing_to(path.parent, console.waiting_for(path.parent)):
        old = read_bytes(path) if path.is_file() else b""
        new = encode_like(text, old)
        if old not in (b"", new) and not (source and path.samefile(source)):
            names = chain([f"{path.name}.bak"], (f"{path.name}.{number}.bak" for number in count(2)))
            backup = write_file(next(one for one in map(path.with_name, names) if not os.path.lexists(one)), old)
            console.echo(wording.text("files.backup", path=str(output), backup=str(backup)))
        write_file(path, new)
    console.echo(wording.text("terminal.wrote", path=str(output)))


def _finds_components(frozen: str, plan: Plan, output: Path) -> bool:
    """A weldment names its components' files from its own folder."""

    def included(part: object) -> list[str]:
        return [os.path.realpath(path) for path in getattr(part, "included_files", ())]

    try:
        return not included(plan.part) or included(parse_part(frozen, plan.shop, file=output)) == included(plan.part)
    except InputError:
        return False
