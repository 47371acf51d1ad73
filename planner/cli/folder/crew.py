"""The parts of a job, planned and printed on all cores.

It is only a shortcut. What fails in another process is done again here, so that its fault is reported as usual.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from typing import Any, TypeVar

from planner.base.findings import InputError
from planner.base.wording import Wording
from planner.cli.folder.parcel import pack, unpack
from planner.cli.folder.task import tidy_after
from planner.cli.folder.workers import on_processes, usable_cores
from planner.cli.progress import Bar
from planner.documents.packet import Printed, print_item
from planner.documents.sheets.job_item import items_of
from planner.model.job import Job
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.planning.pipeline import plan_part
from planner.reading.catalogs.wording import load_wording

# Fewer parts than this do not repay the start of a process.
_PARTS_A_WORKER = {"plan": 8, "pdf": 2, "html": 12}
R = TypeVar("R")


class Crew:
    """`jobs` is the number of processes; without it, one for each core that has enough to do."""

    def __init__(self, jobs: int | None, bar: Bar) -> None:
        self._jobs, self._bar = jobs, bar

    def plan(self, parts: Sequence[tuple[Part, int]], shop: Shop) -> list[Plan | None]:
        plans: list[Plan | None] = []
        for plan in _spread(partial(_plan, parts, shop), len(parts), self._workers(len(parts), "plan"), shop):
            plans.append(plan)
            self._bar.show(len(plans), len(parts), "run.planning")
        self._bar.clear()
        return plans

    def press(self, job: Job, lang: str, format: str, chosen: Sequence[str]) -> Iterator[list[Printed]]:
        work = partial(_print, job, load_wording(lang, job.shop), format, chosen)
        return _spread(work, len(job.plans) + 1, self._workers(len(job.plans), format), job.shop)

    def _workers(self, parts: int, kind: str) -> int:
        return min(self._jobs, parts) if self._jobs else min(usable_cores(), parts // _PARTS_A_WORKER[kind])


def _plan(parts: Sequence[tuple[Part, int]], shop: Shop, index: int) -> Plan | None:
    part, quantity = parts[index]
    try:
        return plan_part(part, shop, quantity)
    except InputError:  # the order meets it again, and names its row
        return None


def _print(job: Job, wording: Wording, format: str, chosen: Sequence[str], number: int) -> list[Printed]:
    return print_item(job, (None, *items_of(job))[number], wording, format, chosen)


def _spread(work: Callable[[int], R], count: int, workers: int, shop: Shop) -> Iterator[R]:
    """`work` of each number below `count`, in order."""
    if workers < 2:
        for index in range(count):
            tidy_after(index)
            yield work(index)
        return
    start, done, due = partial(_Hand, pack((work, shop))), dict[int, bytes | None](), 0
    with closing(on_processes({index: index for index in range(count)}, workers, start, lambda *_: None)) as results:
        for index, result in results:
            done[index] = result
            while due in done:
                packed = done.pop(due)
                yield work(due) if packed is None else unpack(packed, shop)
                due += 1


class _Hand:
    """One process of the crew."""

    def __init__(self, parcel: bytes) -> None:
        self._parcel, self._done = parcel, 0
        self._opened: Any = None

    def __call__(self, index: int) -> bytes | None:
        tidy_after(self._done)
        self._done += 1
        with suppress(Exception):
            work, shop = self._opened = self._opened or unpack(self._parcel)
            return pack(work(index), shop)
        return None
