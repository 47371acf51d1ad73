"""A step of a drill or a mill, done by a lathe's driven tools."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import TypeVar

from planner.base.wording import say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.turned.access import TurnedBench

Made = TypeVar("Made", Step, list[Step])
Run = Callable[[TurnedBench, StepSpec], Made]


def driven(kind: str, check: Callable[[TurnedBench, StepSpec], None]) -> Callable[[Run[Made]], Run[Made]]:
    """In a turning operation the work stands still, and the tool has a spindle of its own.

    `kind` is the operation that the step belongs in elsewhere; `check` says what a lathe cannot do of it.
    """

    def decorated(run: Run[Made]) -> Run[Made]:
        @wraps(run)
        def on_any_machine(bench: TurnedBench, spec: StepSpec) -> Made:
            if bench.kind != "turn":
                return run(bench, spec)
            check(bench, spec)
            still = bench.on(bench.trade, bench.work)
            still.kind, still.hold = kind, replace(bench.hold, rpm=None, jaws_kg_m=0)
            done = run(still, spec)
            return done if isinstance(done, list) else replace(done, text=say("word.driven", text=done.text))

        return on_any_machine

    return decorated


def must_drive(bench: TurnedBench, d: float, most: float = 1) -> None:
    """`most` is the share of the shop's largest driven drill that this tool may have."""
    if not bench.machine.driven_max_rpm or d > most * bench.settings.rules.driven_up_to:
        bench.refuse("no_driven_tools", name=bench.machine.name, d=d)
