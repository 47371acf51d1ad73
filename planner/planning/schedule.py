"""The scheduler: it puts tasks into as few set-ups as it can, for any kind of work."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import Generic, TypeVar

from planner.base.frozen import frozen
from planner.model.machine import Machine
from planner.model.route import ClampSpec, OperationSpec, StepSpec
from planner.planning.engine.bench import Bench
from planner.planning.engine.replay import Replay
from planner.planning.engine.work import Work

W = TypeVar("W", bound=Work)
# Faults that come of the clamp alone, and so say least about why a task cannot be done.
_WRONG_WAY = ("wrong_end", "under_jaws", "end_not_free", "no_mandrel_seat", "no_centre_hole")


@frozen
class Option:
    """One way to do a task: steps for an operation, in one of `clamps`. With none, any clamp will do."""

    operation: str
    steps: tuple[StepSpec, ...]
    clamps: tuple[ClampSpec, ...] = ()


@frozen
class Task(Generic[W]):
    """Something to make, by the first of its options that works, once the tasks named in `after` are done."""

    name: str
    options: tuple[Option, ...]
    after: tuple[str, ...] = ()
    needless: Callable[[W], bool] | None = None  # another cut may do it on its way


@frozen
class Scheduler(Generic[W]):
    # The clamps to try for options that bring none.
    clamps: Callable[[W, str, Machine], Iterable[ClampSpec | None]] = lambda work, operation, machine: [None]
    awkward: Callable[[Bench[W]], bool] = lambda bench: False  # a sound clamp that is taken only for want of a better
    closing: Callable[[str], tuple[StepSpec, ...]] = lambda operation: ()  # the steps that end an operation

    def run(self, done: Replay[W], tasks: Iterable[Task[W]]) -> Replay[W]:
        """The first task chooses the kind of operation, and takes with it all others that this kind can do."""
        left = list(tasks)
        while left and not done.errors:
            tries = []
            for kind, options in groupby(left[0].options, lambda option: option.operation):
                others = [task for task in left[1:] if task.options[0].operation == kind]
                mine = [replace(left[0], options=tuple(options)), *others]
                tries.append(
                    (done.cheapest(OperationSpec(kind=kind), partial(self._set_ups, done, kind, mine)), others)
                )
                in_house = not tries[-1][0].errors and tries[-1][0].outside == done.outside
                if in_house or kind in done.work.part.machines:
                    break
            else:
                # Another task may be the one that this kind cannot do, and have other options of its own.
                failed = all(one.errors for one, _ in tries)
                if failed and len(left) > 1 and any(len({o.operation for o in t.options}) > 1 for t in tries[0][1]):
                    tries.append((self.run(done, left[:1]), []))
            sound = (one for one in tries if not one[0].errors)
            done, taken = min(sound, key=lambda one: one[0].outside, default=tries[0])
            left = [task for task in left[1:] if task not in taken]
        return done

    def _set_ups(self, done: Replay[W], kind: str, tasks: list[Task[W]], machine: Machine) -> Replay[W]:
        """Each clamp is tried on the work, and the one that gets most done is taken."""
        while tasks:
            tries = []
            for bench in self._benches(done, kind, tasks, machine):
                left = tasks if bench.errors else perform(bench, tasks)
                tries.append(((len(left), len(bench.findings) > 0, self.awkward(bench)), bench, left))
                if not any(tries[-1][0]):
                    break
            _, bench, left = min(tries, key=lambda attempt: attempt[0])
            if len(left) == len(tasks):
                return done.closed(_nearest_miss([bench for _, bench, _ in tries], tasks[0]))
            if bench.specs:
                bench.attempt(*self.closing(kind))
                done = done.closed(bench)
            tasks = left
        return done

    def _benches(self, done: Replay[W], kind: str, tasks: list[Task[W]], machine: Machine) -> Iterator[Bench[W]]:
        """A clamp keeps clear of the steps that it is given: first of all tasks, then of ever fewer."""
        count = len(tasks)
        while count:
            options = [option for task in tasks[:count] for option in task.options if option.operation == kind]
            # The clamp that the most demanding task likes best comes first.
            ranks = [{clamp: rank for rank, clamp in enumerate(o.clamps)} for o in options if o.clamps]
            worst = {c: max(rank.get(c, math.inf) for rank in ranks) for one in ranks for c in one}
            own = sorted(worst, key=worst.__getitem__) if count > 1 else list(worst)
            offered = own or self.clamps(done.work, kind, machine)
            for clamp in dict.fromkeys(offered):
                steps = [spec for task in tasks[:count] for way in _open(task, kind, clamp)[:1] for spec in way]
                yield done.bench(OperationSpec.model_construct(kind=kind, clamp=clamp, steps=tuple(steps)), machine)
            count = count // 2 if own else 0


def _open(task: Task[W], kind: str, clamp: ClampSpec | None) -> list[tuple[StepSpec, ...]]:
    """The steps of each option that suits a set-up."""
    return [o.steps for o in task.options if o.operation == kind and (not o.clamps or clamp in o.clamps)]


def perform(bench: Bench[W], tasks: Iterable[Task[W]]) -> list[Task[W]]:
    """Do what can be done in this set-up; one cut may clear the way for another. Returns the rest."""
    left = list(tasks)
    while True:
        count = len(left)
        for task in tuple(left):
            ready = not any(waiting.name in task.after for waiting in left)
            ways = _open(task, bench.kind, bench.operation.clamp)
            if (task.needless and task.needless(bench.work)) or (ready and any(bench.attempt(*way) for way in ways)):
                left.remove(task)
        if len(left) in (0, count):
            return left


def insist(bench: Bench[W], task: Task[W]) -> None:
    """Do a task that belongs to this set-up. If no option works, the faults of the first stand."""
    bench.first_of(*_open(task, bench.kind, bench.operation.clamp))


def _nearest_miss(benches: list[Bench[W]], task: Task[W]) -> Bench[W]:
    """The set-up whose faults tell best why a task cannot be done."""
    tried = []
    for bench in benches:
        not_held = len(bench.errors)
        for way in _open(task, bench.kind, bench.operation.clamp)[:1]:
            for spec in way:
                bench.do(spec)
            tried.append(((not_held, any(f.code in _WRONG_WAY for f in bench.errors), len(bench.errors)), bench))
    return min(tried, key=lambda attempt: attempt[0])[1]
