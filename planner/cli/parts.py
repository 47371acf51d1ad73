"""What `plan` and `check` share: finding the part files, and planning each whatever becomes of the others."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from planner.base.findings import Finding, InputError, PlannerError, Where, error
from planner.base.frozen import frozen
from planner.cli import console
from planner.cli.options import open_shop, sheet_language
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.reading.catalogs.entries import FOLDERS, yaml_files
from planner.reading.catalogs.shop import find_shop, load_shop
from planner.reading.parts.file import read_part

_JSON_KEYS = ("part", "stock", "material_use", "machines", "tools", "operations")


@frozen
class Source:
    path: Path
    subfolder: Path = Path()  # below the folder that was named; the sheets go to the same one


@frozen
class Outcome:
    source: Source
    status: int
    findings: tuple[Finding, ...]
    plan: Plan | None = None


def find_sources(paths: Iterable[Path]) -> list[Source]:
    """Each part file once. In a folder, a shop's settings, catalogs and templates are passed over."""
    sources: dict[str, Source] = {}
    for path in paths:
        found = [Source(path)]
        if os.path.isdir(path):
            files = [file for file in yaml_files(path) if _is_part_file(file, path)]
            found = [Source(file, file.parent.relative_to(path)) for file in files]
            if not found:
                raise InputError([error("no_part_files", Where(str(path)))])
        for source in found:
            sources.setdefault(os.path.realpath(source.path), source)
    return list(sources.values())


def _is_part_file(file: Path, folder: Path) -> bool:
    if file.stem.lower() == "shop" or (file.parent.name.lower() == "orders" and _is_kept(file)):
        return False
    below = file.relative_to(folder).parts[:-1]
    return not any(
        name.lower() in (*FOLDERS, "templates") and _holds_shop_data(folder.joinpath(*below[:depth]))
        for depth, name in enumerate(below)
    )


def _is_kept(file: Path) -> bool:
    from planner.reading.kept import is_kept

    return is_kept(file)


def _holds_shop_data(folder: Path) -> bool:
    return (folder / "shop.yaml").is_file() or find_shop(folder) == Path(os.path.abspath(folder))


def plan_sources(
    sources: Iterable[Source], shop: Path | None, batch: int | None, lang: str | None
) -> Iterator[Outcome]:
    """Plans each file for its own shop and reports its findings; a faulty shop is reported once."""
    from planner.planning.pipeline import plan_part

    shops: dict[Path | None, Shop | PlannerError] = {}
    nearest: dict[Path, Path | None] = {}
    for source in sources:
        if source.path.parent not in nearest:
            nearest[source.path.parent] = shop or find_shop(source.path.parent)
        folder = nearest[source.path.parent]
        if folder not in shops:
            shops[folder] = _open(folder)
        found = shops[folder]
        if isinstance(found, PlannerError):
            yield Outcome(source, console.BAD_INPUT, found.findings)
            continue
        console.speak(lang, found)
        try:
            plan = plan_part(read_part(source.path, found), found, batch)
            outcome = Outcome(source, 0 if plan.ok else console.IMPOSSIBLE, plan.findings, plan)
        except PlannerError as failure:
            outcome = Outcome(source, console.status_of(failure), failure.findings)
        console.report(outcome.findings)
        yield outcome


def _open(folder: Path | None) -> Shop | PlannerError:
    try:
        return open_shop(folder) if folder else load_shop()
    except PlannerError as failure:
        console.report(failure.findings)
        return failure


def echo_outcomes(outcomes: Iterable[Outcome], paths: list[Path], lang: str | None) -> int:
    """One JSON object for one file, and a list for several or for a folder. Returns the worst status."""
    results, status = [], 0
    for outcome in outcomes:
        results.append({"file": str(outcome.source.path), **_json(outcome, lang)})
        status = max(status, outcome.status)
    console.echo_json(results[0] if len(paths) == 1 and not os.path.isdir(paths[0]) else results)
    return status


def _json(outcome: Outcome, lang: str | None) -> dict[str, Any]:
    from planner.documents.export.plan_json import findings_json, plan_json

    if outcome.plan:
        return plan_json(outcome.plan, sheet_language(lang, outcome.plan.shop))
    return {"ok": False, **dict.fromkeys(_JSON_KEYS), "findings": findings_json(outcome.findings)}
