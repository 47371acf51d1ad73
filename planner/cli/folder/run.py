"""One run of `planner plan`: what to render, where it goes, and what to say about it."""

import os
import time
from collections import Counter
from collections.abc import Generator, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from planner.base.findings import OutputError, Where, warning
from planner.cli import console
from planner.cli.folder.digests import recipe
from planner.cli.folder.ledger import Ledger
from planner.cli.folder.printer import printer
from planner.cli.folder.task import Options, Renderer, Result, Task, failed, lines
from planner.cli.folder.workers import in_parallel, usable_cores
from planner.cli.parts import Source
from planner.cli.progress import progress_bar
from planner.cli.summary import echo_route
from planner.documents.render.output import writing_to
from planner.documents.render.sets import Saved
from planner.reading.catalogs.shop import find_shop

# Fewer parts than this do not repay the start of a process.
_PARTS_A_WORKER = {"pdf": 1, "html": 8}
_SECONDS_A_SAVE = 10


@dataclass
class _Part:
    task: Task
    name: str
    recipe: str
    messages: list[str]
    status: int | None = None  # None until it is done
    saved: Saved = field(default_factory=Saved)


def plan_one(source: Source, output: Path, shop: Path | None, options: Options) -> int:
    """A single file is always rendered, and its route is shown."""
    task = Task(source.path, shop or find_shop(source.path.parent), options)
    # Only a run over a folder needs the recipe, which takes a while to work out.
    made_by = recipe(task.shop, options) if Ledger(output, options.format).has_recipes else ""
    with printer(options.format == "pdf" and usable_cores() > 1) as pipe:
        render = Renderer(pipe)
        result = render(task)
    with writing_to(output, console.waiting_for(output)):
        ledger = Ledger(output, options.format)
        (part,) = _parts({source: task}, ledger, {task.shop: made_by})
        try:
            _store(part, result, ledger)
        finally:
            ledger.save()
    for message in part.messages:
        console.complain(message)
    if render.plan and part.saved.written:
        echo_route(render.plan)
    for key, paths in (("terminal.wrote", part.saved.written), ("files.removed", part.saved.removed)):
        for path in paths:
            console.echo("  " + console.words().text(key, path=str(path)))
    return part.status or (0 if result.sheets else console.BAD_INPUT)


def plan_many(
    sources: Sequence[Source], output: Path, shop: Path | None, options: Options, jobs: int | None, force: bool
) -> int:
    """Returns the worst status. Only this process writes, so an interruption finds every file whole."""
    shop_of = cache(lambda folder: shop or find_shop(folder))
    tasks = {source: Task(source.path, shop_of(source.path.parent), options) for source in sources}
    with writing_to(output, console.waiting_for(output)):
        ledger = Ledger(output, options.format)
        recipes = {folder: recipe(folder, options) for folder in {task.shop for task in tasks.values()}}
        return _plan_all(_parts(tasks, ledger, recipes), ledger, options.format, jobs, force)


def _plan_all(parts: Sequence[_Part], ledger: Ledger, format: str, jobs: int | None, force: bool) -> int:
    for part in [] if force else parts:
        if entry := ledger.current(part.name, part.task.path, part.recipe):
            part.status = 0
            part.messages += entry.messages + _outdated(part, ledger.outdated(part.name))
    tasks = {index: part.task for index, part in enumerate(parts) if part.status is None}
    report, saved = _Report(parts), time.monotonic()
    report.catch_up()
    try:
        with progress_bar() as bar, closing(_results(tasks, jobs, format)) as results:
            if tasks:
                bar.show(0, len(tasks))
            for done, (index, result) in enumerate(results, 1):
                go_on = _store(parts[index], result, ledger)
                bar.clear()
                report.catch_up()
                if not go_on:
                    break
                bar.show(done, len(tasks))
                if time.monotonic() > saved + _SECONDS_A_SAVE:
                    ledger.save()
                    saved = time.monotonic()
        report.catch_up(to_the_end=True)
        for source, files in ledger.orphans():
            console.report([warning("sheets_orphaned", Where(_shown(source)), files=[str(file) for file in files])])
    finally:
        ledger.save()
    return report.summary()


def _parts(tasks: Mapping[Source, Task], ledger: Ledger, recipes: Mapping[Path | None, str]) -> list[_Part]:
    reader = Renderer()
    namings = ledger.names(list(tasks), cache(lambda source: reader.owner(tasks[source])))
    parts = []
    for task, naming in zip(tasks.values(), namings, strict=True):
        where, notes = Where(str(task.path)), []
        if naming.other_part:
            notes.append(warning("sheets_renamed", where, other=_shown(naming.other_part), name=naming.name))
        elif naming.other_sheet:
            notes.append(warning("sheets_name_taken", where, file=str(naming.other_sheet), name=naming.name))
        parts.append(_Part(task, naming.name, recipes[task.shop], lines(notes)))
    return parts


def _results(tasks: dict[int, Task], jobs: int | None, format: str) -> Generator[tuple[int, Result], None, None]:
    workers = jobs or min(usable_cores(), len(tasks) // _PARTS_A_WORKER[format])
    if len(tasks) > 1 and workers > 1:
        yield from in_parallel(tasks, workers)
        return
    render = Renderer()
    yield from ((key, render(task)) for key, task in tasks.items())


def _store(part: _Part, result: Result, ledger: Ledger) -> bool:
    """Write the part's sheets, and say which older ones no longer hold. False when the run cannot go on."""
    if result.stamp:
        try:
            part.saved = ledger.replace(part.name, result.sheets, result.stamp)
        except OutputError as failure:
            result = failed(failure)
            result.fatal |= not (os.path.isdir(ledger.folder) and os.access(ledger.folder, os.W_OK))
        else:
            ledger.record(part.name, part.task.path, part.recipe, result.inputs, result.sheets, result.messages)
    part.status = result.status
    part.messages += result.messages
    if not result.fatal:
        part.messages += _outdated(part, ledger.present(part.name) if part.status else part.saved.outdated)
    return not result.fatal


def _outdated(part: _Part, sheets: Iterable[Path]) -> list[str]:
    files = [str(sheet) for sheet in sheets]
    return lines([warning("sheets_outdated", Where(str(part.task.path)), files=files)] if files else [])


def _shown(path: Path) -> str:
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


class _Report:
    """Parts are reported in the order given, however they finish. A fault that many share is said once."""

    def __init__(self, parts: Sequence[_Part]) -> None:
        self._parts, self._next = parts, 0
        self._said: set[str] = set()

    def catch_up(self, to_the_end: bool = False) -> None:
        while self._next < len(self._parts) and (to_the_end or self._parts[self._next].status is not None):
            part = self._parts[self._next]
            self._next += 1
            for message in part.messages:
                if message not in self._said:
                    console.complain(message)
            self._said.update(part.messages)
            if paths := [str(path) for path in part.saved.written]:
                console.echo(console.words().text("run.wrote", file=str(part.task.path), paths=paths))
            for path in part.saved.removed:
                console.echo(console.words().text("files.removed", path=str(path)))

    def summary(self) -> int:
        wording, parts = console.words(), self._parts
        good = Counter(bool(part.saved.written) for part in parts if part.status == 0)
        tally = wording.text("terminal.tally", done=good.total(), all=len(parts))
        console.echo(wording.text("run.counts", tally=tally, rendered=good[True], unchanged=good[False]))
        if bad := [str(part.task.path) for part in parts if part.status != 0]:  # also those never reached
            console.echo(wording.text("run.failed", files=bad))
        return max(part.status or 0 for part in parts)
