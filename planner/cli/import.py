"""`planner import`."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from planner.base.findings import Finding, InputError, OutputError, PlannerError, Where, error
from planner.base.wording import say
from planner.cli import console
from planner.cli.options import Lang, ShopFolder, open_shop

if TYPE_CHECKING:
    from planner.model.shop import Shop
    from planner.reading.cad.importing import Imported
    from planner.reading.cad.process import Kernel

Files = Annotated[
    list[Path], typer.Argument(metavar="FILE.step...", help="STEP files, or folders of them.", readable=False)
]
Folder = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="DIR", help="Folder for the drafts; without it, the current one."),
]
Material = Annotated[str | None, typer.Option("--material", metavar="M", help="The material on the drawing.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print what was found as JSON. The drafts are still written.")]


def command(
    paths: Files,
    output: Folder = None,
    material: Material = None,
    as_json: AsJson = False,
    lang: Lang = None,
    shop: ShopFolder = None,
) -> None:
    """Turn STEP files into draft part files, named <stem>.yaml. A file that exists is never overwritten.

    Check each draft against its drawing, which has the fits, Ra and material.
    """
    from planner.reading.cad.process import Kernel

    if lang in ("cs", "en"):  # a shop's own language is known only later
        console.speak(lang)
    with Kernel() as kernel:
        kernel.start()
        from planner.reading.cad.importing import check_material

        found = open_shop(shop, output)
        console.speak(lang, found)
        check_material(material, found)
        results, status = [], 0
        for source, target in list(_sources(paths, output or Path())):
            draft = None
            try:
                draft = _import(kernel, source, target, material, found)
                findings = draft.findings
            except PlannerError as failure:
                findings, status = failure.findings, max(status, console.status_of(failure))
            console.report(findings)
            results.append(_json(source, target, draft, findings))
            if draft and not as_json:
                kind, off = say(f"cad.kind.{draft.reading.kind}"), 100 * abs(draft.reading.volume_error)
                console.echo(console.words().text("cad.wrote", path=str(target), kind=kind, error=off))
    if as_json:
        console.echo_json(results[0] if len(paths) == 1 and not os.path.isdir(paths[0]) else results)
    raise typer.Exit(status)


def _sources(paths: list[Path], output: Path) -> Iterator[tuple[Path, Path]]:
    """Each file once, with its draft. Below a folder, the drafts keep its subfolders."""
    from planner.reading.cad.importing import SUFFIXES

    seen = set()
    for path in paths:
        files, root = [path], path.parent
        if os.path.isdir(path):
            below = (file for file in path.rglob("*") if file.suffix.lower() in SUFFIXES and file.is_file())
            files, root = sorted(file for file in below if not file.name.startswith(".")), path
            if not files:
                raise InputError([error("step_none_in_folder", Where(str(path)))])
        for file in files:
            if (real := os.path.realpath(file)) not in seen:
                seen.add(real)
                yield file, output / file.parent.relative_to(root) / f"{file.stem}.yaml"


def _import(kernel: "Kernel", source: Path, target: Path, material: str | None, shop: "Shop") -> "Imported":
    from planner.documents.render.output import write_file, writing_to
    from planner.reading.cad.importing import import_step
    from planner.reading.text import read_bytes

    def refuse_if_taken() -> None:
        if os.path.lexists(target):
            raise OutputError([error("step_draft_exists", Where(str(target)))])

    data = read_bytes(source, kernel.limits.file_bytes)
    refuse_if_taken()
    draft = import_step(kernel, data, str(source), str(target), material, shop, console.words())
    with writing_to(target.parent, console.waiting_for(target.parent)):
        refuse_if_taken()
        write_file(target, draft.text)
    return draft


def _json(source: Path, target: Path, draft: "Imported | None", findings: tuple[Finding, ...]) -> dict[str, Any]:
    from planner.documents.export.plan_json import findings_json

    keys = ("kind", "volume", "solid_volume", "faces", "faces_missed")
    values = {key: getattr(draft.reading, key) if draft else None for key in keys}
    head = {"file": str(source), "ok": draft is not None, "draft": str(target) if draft else None}
    return head | values | {"findings": findings_json(findings)}
