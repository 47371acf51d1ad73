"""`planner init`."""

import os
import re
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from planner.base.resources import BUILT_IN
from planner.base.wording import Wording
from planner.cli import console
from planner.cli.options import Lang

SAMPLES = Path(__file__).with_name("samples")
EXAMPLES = BUILT_IN / "routings"


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The new shop folder.", readable=False)],
    lang: Lang = None,
    examples: Annotated[bool, typer.Option("--examples", help="Also copy the example parts and lists.")] = False,
) -> None:
    """Make a shop folder with commented samples, and a launcher that opens the workbench by a double click.

    Files that are already there are kept; only the schemas for editors and an unedited launcher are renewed.
    """
    from planner.cli.launcher import is_as_written, launcher
    from planner.documents.render.output import write_files
    from planner.reading.schemas import schema_files

    wording = console.speak(lang)
    wanted: dict[Path, bytes | str] = {
        folder / name: _worded((SAMPLES / name).read_text(encoding="utf-8"), wording) for name in _files(SAMPLES)
    }
    if examples:
        wanted |= {folder / "routings" / name: (EXAMPLES / name).read_bytes() for name in _files(EXAMPLES)}
    start, script = launcher(folder, sys.executable, lang and wording.lang, wording, sys.platform)
    wanted[start] = script
    kept = [path for path in wanted if os.path.lexists(path) and not (path == start and is_as_written(path))]
    contents = {path: content for path, content in wanted.items() if path not in kept}
    contents |= {folder / "schemas" / name: text for name, text in schema_files().items()}
    written = write_files(contents)
    if start in written:
        with suppress(OSError):  # some shares keep no modes
            mode = start.stat().st_mode
            start.chmod(mode | (mode & 0o444) >> 2)
    for key, paths in (("terminal.kept", kept), ("terminal.wrote", written)):
        for path in paths:
            console.echo(wording.text(key, path=str(path)))
    console.echo(wording.text("terminal.next", path=str(folder / "routings")))
    console.echo(wording.text("launcher.next", path=str(start)))


def _files(folder: Path) -> list[Path]:
    return [path.relative_to(folder) for path in sorted(folder.rglob("[!.]*")) if path.is_file()]


def _worded(sample: str, wording: Wording) -> str:
    """`<key>` stands for the remark `remark.<key>`, each of whose lines keeps the mark of a comment."""

    def remark(found: re.Match[str]) -> str:
        mark = found[1] or ""
        return mark + wording.sentences[f"remark.{found[2]}"].replace("\n", f"\n{mark}")

    return re.sub(r"(## )?<(\w+)>", remark, sample)
