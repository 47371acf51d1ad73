"""The work on one part file. It runs in any process and writes nothing: the sheets come back as bytes."""

import gc
import io
import os
import time
from collections.abc import Callable, Iterable
from contextlib import redirect_stderr
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TypeVar

from planner.base.findings import Finding, PlannerError, Where, warning
from planner.base.frozen import frozen
from planner.cli import console
from planner.cli.folder.digests import file_digest
from planner.cli.folder.printer import HANDED_OVER, printed
from planner.cli.main import DEFECT
from planner.cli.options import sheet_language
from planner.documents.choice import chosen_part_sheets
from planner.documents.render.engine import NO_PDF
from planner.documents.render.stamp import Stamp
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.reading.catalogs.shop import load_shop
from planner.reading.catalogs.wording import load_wording
from planner.reading.parts.file import read_part

# No other part would fare better.
FATAL = (*NO_PDF, "no_such_language", "output_disk_full")
_PARTS_A_FULL_COLLECTION = 25
T = TypeVar("T")


@frozen
class Options:
    batch: int | None
    lang: str | None
    format: str
    sheets: tuple[str, ...] | None = None


@frozen
class Task:
    path: Path
    shop: Path | None
    options: Options


@dataclass
class Result:
    """`sheets` are by their names, and `inputs` are the digests of the files read beyond the shop's catalogs."""

    status: int = 0
    messages: list[str] = field(default_factory=list)
    sheets: dict[str, bytes] = field(default_factory=dict)
    inputs: dict[Path, str] = field(default_factory=dict)
    stamp: Stamp | None = None  # None when it has failed
    fatal: bool = False


def failed(failure: PlannerError) -> Result:
    fatal = any(finding.code in FATAL for finding in failure.findings)
    return Result(console.status_of(failure), lines(failure.findings), fatal=fatal)


def lines(findings: Iterable[Finding]) -> list[str]:
    return [_held_back(console.report, [finding]) for finding in findings]


def _held_back(report: Callable[[T], None], subject: T) -> str:
    """What a report would print. The command prints it later, in the order of the files."""
    with redirect_stderr(io.StringIO()) as text:
        report(subject)
    return text.getvalue().rstrip("\n")


def tidy_after(parts: int) -> None:
    """A part leaves some 10 MB of layout in cycles, and our processes put off the automatic collections."""
    if parts:
        gc.collect(0 if parts % _PARTS_A_FULL_COLLECTION else 2)


class Renderer:
    """Reads each shop once. `plan` is the last one that it made."""

    def __init__(self, printer: object = None) -> None:
        self._printer = printer
        self._shops: dict[Path | None, Shop | PlannerError] = {}
        self._done = 0
        self.plan: Plan | None = None

    def __call__(self, task: Task) -> Result:
        tidy_after(self._done)
        self._done += 1
        try:
            return self._render(task)
        except PlannerError as failure:
            return failed(failure)
        except Exception as failure:
            if os.environ.get("PLANNER_DEBUG"):
                raise
            return Result(DEFECT, [f"{task.path}: {_held_back(console.report_defect, failure)}"])

    def _render(self, task: Task) -> Result:
        from planner.planning.pipeline import plan_part

        options, started = task.options, time.time_ns()
        shop = self._shop(task.shop)
        console.speak(options.lang, shop)
        part = read_part(task.path, shop)
        self.plan = plan = plan_part(part, shop, options.batch)
        if not plan.ok:
            return Result(console.IMPOSSIBLE, lines(plan.findings))
        from planner.documents.part_files import part_sheet
        from planner.documents.render.assets import files_read

        stamp = cache(lambda: _stamp(plan))
        with files_read() as files:
            wording, names = load_wording(sheet_language(options.lang, shop), shop), chosen_part_sheets(options.sheets)
            order = [name for name in dict.fromkeys((*HANDED_OVER, *names)) if name in names]
            sheets = filter(None, (part_sheet(name, plan, wording) for name in order))
            if self._printer:
                made = printed(sheets, self._printer, files, meanwhile=stamp)
            else:
                made = {sheet.name: sheet.content(options.format) for sheet in sheets}
        contents = {name: made[name] for name in names if name in made}
        if not contents:  # in a folder, `--sheets welding` is meant for some of the parts
            return Result(0, lines([warning("part_lacks_sheets", Where(str(task.path)), names=names)]))
        own = [file for file in files if shop.folder and file.is_relative_to(shop.folder.resolve())]
        inputs = {path: _as_read(path, started) for path in (task.path, *getattr(part, "included_files", ()), *own)}
        return Result(0, lines(plan.findings), contents, inputs, stamp())

    def owner(self, task: Task) -> str | None:
        """What the part's sheets are stamped with; None if its file cannot be read."""
        from planner.documents.editions import part_owner

        try:
            return part_owner(read_part(task.path, self._shop(task.shop)))
        except Exception:  # rendering the part will report it
            return None

    def _shop(self, folder: Path | None) -> Shop:
        if folder not in self._shops:
            try:
                self._shops[folder] = load_shop(folder)
            except PlannerError as failure:
                self._shops[folder] = failure
        shop = self._shops[folder]
        if isinstance(shop, PlannerError):
            raise shop.with_traceback(None)
        return shop


def _stamp(plan: Plan) -> Stamp:
    from planner.documents.editions import part_stamp

    return part_stamp(plan)


def _as_read(path: Path, started_ns: int) -> str:
    """A file that was saved while its part was under way gets a digest that nothing matches."""
    digest = file_digest(path)
    try:
        saved_meanwhile = started_ns <= path.stat().st_mtime_ns <= time.time_ns()
    except OSError:
        return "changed"
    return "changed" if saved_meanwhile or not digest else digest
