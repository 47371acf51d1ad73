"""One operation under way: the work, the machine, the clamp, and what has been done and found so far."""

import copy
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, Generic, NoReturn, Self, TypeVar

from planner.base.findings import Finding, Where, error, warning
from planner.base.frozen import frozen
from planner.base.wording import say
from planner.model.machine import Machine
from planner.model.plan import Characteristic, Clamp, Step
from planner.model.route import OperationSpec, StepSpec
from planner.model.settings import Settings
from planner.planning.coating import coating_checks, left_uncoated
from planner.planning.engine.hold import Hold
from planner.planning.engine.limits import misfits
from planner.planning.engine.work import Work
from planner.planning.inspection import measured, sampled
from planner.requirements.form import Outcome

W = TypeVar("W", bound=Work)
V = TypeVar("V", bound=Work)
T = TypeVar("T")

_CLAMP_EVERY = 200  # mm of the work's size
_GRAVITY = 9.81


class Refusal(Exception):
    """A step cannot be done at all; the reason is among the bench's findings."""


R = TypeVar("R", bound=Callable[..., Step | list[Step]])


@frozen
class StepKind(Generic[W]):
    run: "Callable[[Bench[W], StepSpec], Step | list[Step]]"
    operations: tuple[str, ...]  # the kinds of operation that it belongs in; any, when there are none
    outside: bool  # it cuts the outside of round work, so the jaws must keep clear
    features: tuple[type, ...]  # that its `of` names


class Steps(dict[str, StepKind[W]]):
    """Kinds of step by name."""

    def add(self, *operations: str, outside: bool = False, features: tuple[type, ...] = ()) -> Callable[[R], R]:
        """Make a function the step of its name."""

        def added(run: R) -> R:
            self.join({run.__name__: StepKind(run, operations, outside, features)})
            return run

        return added

    def join(self, *others: Mapping[str, StepKind[Any]]) -> Self:
        for steps in others:
            assert not self.keys() & steps.keys(), "two steps have one name"
            self.update(steps)
        return self


def stated_subject(spec: StepSpec) -> tuple[str, ...]:
    """What a step's `of` names; in a weldment, with the component that it is on: `hub.bore.1`."""
    name = ".".join(filter(None, (spec.component, spec.of or (spec.component and spec.side))))
    return (name,) if name else ()


@frozen
class Trade(Generic[W]):
    """What the replay needs for one kind of work: turned parts, blocks or weldments."""

    steps: Steps[W]
    hold: "Callable[[Bench[W]], Clamp | None]"  # clamps the work, and reports what is wrong with that to the bench
    characteristics: Callable[[W], list[Characteristic]]  # what final inspection measures
    compare: Callable[[W], Iterable[Finding]]  # where the work differs from the drawing
    outcomes: Callable[[W], Iterable[Outcome]] = lambda work: ()  # of its form and position tolerances
    drawn_at: Callable[[W, StepSpec], Where | None] = lambda work, spec: None  # the line for a generated step
    # Checks that are newer than some frozen routes of this kind, and so only warn of a written route.
    newer_checks: frozenset[str] = frozenset()
    # The names by which an adjustment knows what a step makes.
    subjects: Callable[[W, OperationSpec, StepSpec], tuple[str, ...]] = lambda work, _, spec: stated_subject(spec)
    brought: Callable[[W, OperationSpec], W] = lambda work, operation: work  # the work as an operation receives it

    def inspected(self, work: W) -> list[Characteristic]:
        found = self.characteristics(work) + measured(work.shop, coating_checks(work))
        return sampled(found, work.part.batch, work.shop.settings.sampling)

    def differences(self, work: W) -> list[Finding]:
        return [*self.compare(work), *left_uncoated(work)]


class Bench(Generic[W]):
    def __init__(self, trade: Trade[W], work: W, operation: OperationSpec, machine: Machine, number: int) -> None:
        self.trade = trade
        self.number = number
        self.work = work.fork()
        self.operation = operation
        self.kind = operation.kind
        self.machine = machine
        self.settings: Settings = work.shop.settings
        self.envelope = work.envelope_at(operation.kind)
        self.steps: list[Step] = []
        self.specs: list[StepSpec] = []
        self.spans: list[range] = []  # of `steps`, for each of `specs`
        self.findings: list[Finding] = []
        self.where: Where = operation.where
        # The shop's own tools that the step under way took unasked, and those that it has failed with.
        self.own_picks: set[str] = set()
        self.passed_over: frozenset[str] = frozenset()
        self.clamp: Clamp | None = None
        # A trade that knows its clamp better replaces this.
        holding, clamps = self.settings.holding, max(2, (self.envelope.diameter or self.envelope.length) / _CLAMP_EVERY)
        self.hold = Hold(1000 * holding.vise_kn * clamps + _GRAVITY * self.envelope.mass_kg, holding.soft_friction)
        held = operation.clamp
        alone = self.kind == "turn" and held is not None and held.method == "chuck" and not held.steady
        for code, values in misfits(machine, self.envelope, alone):
            self.fail(code, "machine", **values)
        if not work.has_blank and self.kind not in ("saw", "supply", "manual", "inspect"):
            self.work.has_blank = True
            self.warn("blank_not_cut", blank=work.blank.designation)
        self.clamp = trade.hold(self)

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    def _place(self, key: str | None) -> Where:
        return self.where.at(key) if key else self.where

    def fail(self, code: str, key: str | None = None, /, **values: object) -> None:
        """Note an error and go on, so that one run shows every fault."""
        lenient = self.work.part.operations and code in self.trade.newer_checks
        self.findings.append((warning if lenient else error)(code, self._place(key), **values))

    def warn(self, code: str, key: str | None = None, /, **values: object) -> None:
        self.findings.append(warning(code, self._place(key), **values))

    def refuse(self, code: str, key: str | None = None, /, **values: object) -> NoReturn:
        self.fail(code, key, **values)
        raise Refusal

    def need(self, value: T | None, key: str) -> T:
        if value is None:
            self.refuse("step_needs", key_name=key)
        return value

    def within(self, value: float, limit: float | None, code: str) -> None:
        """Hold a value to one of the machine's upper limits."""
        if limit is not None and value > limit + 1e-9:
            self.fail(code, value=value, limit=limit, machine=self.machine.name)

    def on(self, trade: Trade[V], work: V) -> "Bench[V]":
        """This bench with a piece of the work on it, such as a component of a weldment. Findings are shared."""
        bench: Bench[Any] = copy.copy(self)
        bench.trade, bench.work = trade, work
        return bench

    def run(self, spec: StepSpec) -> list[Step]:
        kind = self.trade.steps[spec.kind]
        if not spec.where.line:
            self.where = self.trade.drawn_at(self.work, spec) or self.where
        if kind.operations and self.kind not in kind.operations:
            self.refuse("wrong_operation", step=spec.kind, operation=self.kind, right=kind.operations)
        done = kind.run(self, spec)
        return done if isinstance(done, list) else [done]

    def do(self, spec: StepSpec) -> None:
        self.where = spec.where if spec.where.file or spec.where.line else self.operation.where
        self.specs.append(spec)
        self.spans.append(range(0))
        steps = self._with_any_tool(spec) if self.work.shop.own_tools else self._tried(spec)
        if steps is None:
            return
        if (remarks := self.work.remarks()) and steps:
            steps[-1] = replace(steps[-1], text=say("word.holding", text=steps[-1].text, sizes=remarks))
        if spec.text and spec.kind != "note" and steps:
            steps[0] = replace(steps[0], text=spec.text)
        if spec.time_min is not None and steps:
            steps = self._timed(steps, spec.time_min)
        self.spans[-1] = range(len(self.steps), len(self.steps) + len(steps))
        self.steps += steps

    def _tried(self, spec: StepSpec) -> list[Step] | None:
        try:
            return self.run(spec)
        except Refusal:
            return None

    def _with_any_tool(self, spec: StepSpec) -> list[Step] | None:
        """A step that fails with a tool of the shop's own is done again with the next, down to the built-in ones."""
        before, passed = len(self.findings), self.passed_over
        while True:
            work = self.work.fork()
            self.own_picks.clear()
            steps = self._tried(spec)
            failed = any(finding.severity == "error" for finding in self.findings[before:])
            if not failed or self.own_picks <= self.passed_over:
                self.passed_over = passed
                return steps
            self.work, self.passed_over = work, self.passed_over | self.own_picks
            del self.findings[before:]

    def _timed(self, steps: list[Step], time_min: float) -> list[Step]:
        cutting = sum(step.time_min for step in steps if step.vc)
        if time_min < 0.9 * cutting:
            self.warn("time_too_short", "time_min", stated=time_min, needed=cutting)
        return [replace(step, time_min=time_min / len(steps)) for step in steps]

    def attempt(self, *specs: StepSpec) -> bool:
        """Do the steps if they go without an error; otherwise leave everything as it was."""
        work, counts = self.work.fork(), (len(self.steps), len(self.specs), len(self.findings))
        for spec in specs:
            self.do(spec)
            if any(finding.severity == "error" for finding in self.findings[counts[2] :]):
                self.work = work
                del (
                    self.steps[counts[0] :],
                    self.specs[counts[1] :],
                    self.spans[counts[1] :],
                    self.findings[counts[2] :],
                )
                return False
        return True

    def first_of(self, *ways: tuple[StepSpec, ...]) -> None:
        """Take the first way that works. If none does, the first one is done, and its faults stand."""
        if not any(self.attempt(*way) for way in ways):
            for spec in ways[0]:
                self.do(spec)
