"""`planner init`."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

from planner.base.wording import Wording
from planner.cli import console
from planner.cli.options import Lang

SAMPLES = Path(__file__).with_name("samples")


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The new shop folder.", readable=False)],
    lang: Lang = None,
) -> None:
    """Make a shop folder with commented samples.

    Files that are already there are kept; only the schemas for editors are renewed.
    """
    from planner.documents.render.output import write_files
    from planner.reading.schemas import schema_files

    wording = console.speak(lang)
    samples = {folder / path.relative_to(SAMPLES): path for path in sorted(SAMPLES.rglob("*")) if path.is_file()}
    kept = [path for path in samples if os.path.lexists(path)]
    contents: dict[Path, bytes | str] = {
        path: _worded(sample.read_text(encoding="utf-8"), wording)
        for path, sample in samples.items()
        if path not in kept
    }
    contents |= {folder / "schemas" / name: text for name, text in schema_files().items()}
    written = write_files(contents)
    for key, paths in (("terminal.kept", kept), ("terminal.wrote", written)):
        for path in paths:
            console.echo(wording.text(key, path=str(path)))
    console.echo(wording.text("terminal.next", path=str(folder / "routings")))


def _worded(sample: str, wording: Wording) -> str:
    """`<key>` stands for the remark `remark.<key>`, each of whose lines keeps the mark of a comment."""

    def remark(found: re.Match[str]) -> str:
        mark = found[1] or ""
        return mark + wording.sentences[f"remark.{found[2]}"].replace("\n", f"\n{mark}")

    return re.sub(r"(## )?<(\w+)>", remark, sample)
