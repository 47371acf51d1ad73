"""Drilling, reaming and tapping a set of equal holes in any kind of part.

`length` is what the tool cuts in one hole, `reach` how far it must stand out of its holder.
"""

import math
from dataclasses import replace
from typing import Any

from planner.base.fields import Size, Thread
from planner.base.wording import Phrase, Words, say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Bench
from planner.planning.engine.toolroom import pick, too_short
from planner.planning.engine.tools import Picked, gauges

_SPOTTING_MIN = 0.05
_HAND_TAPPING = 300  # mm a minute, at which a hand still reverses the spindle in time
_TAP_LEAD_IN = 3  # pitches, over which a tap takes its whole thread


def moves_min(bench: Bench[Any], count: int) -> float:
    """Moving from hole to hole: a machine with a quick tool change moves quickly too."""
    return (count - 1) * min(bench.settings.times.index, (bench.machine.step_min + bench.machine.tool_change_min) / 3)


def drilling(
    bench: Bench[Any],
    spec: StepSpec,
    d: float,
    length: float,
    reach: float,
    count: int,
    text: Words,
    flat: bool = False,
    pilot: float = 0,
    does: str = "drill_holes",
    spot: bool = False,
) -> Step:
    """`flat` asks for a drill that leaves no point. `pilot` is the hole that is there already.

    With `spot`, a twist drill has its holes spotted first.
    """

    def objection(picked: Picked) -> Phrase | None:
        if pilot and not picked.tool.opens_holes:
            return say("tool.solid_only")
        return say("tool.point") if flat and picked.tool.kappa < 90 else too_short(picked, reach)

    bench.within(d, bench.machine.max_drill, "drill_too_large")
    picked = pick(bench, spec, does, size=d, objection=objection)
    values = cutting.solve(bench, spec, picked, d, forces.drilling_load(bench, picked, d, pilot))
    minutes = count * cutting.drilling_min(bench, values, d, length) + moves_min(bench, count)
    step = cutting.as_drilling(values).step("drill_holes", text, minutes, d_start=0, d_end=d)
    return spotted(bench, step, count) if spot and not picked.tool.carbide else step


def reaming(
    bench: Bench[Any], spec: StepSpec, size: Size, length: float, reach: float, count: int, text: Words
) -> Step:
    d, stock = size.nominal, bench.settings.allowances.reaming
    picked = pick(bench, spec, "ream", size=d, objection=lambda tool: too_short(tool, reach))
    values = cutting.solve(
        bench, spec, replace(picked, label=size), d, forces.drilling_load(bench, picked, d, d - stock)
    )
    # A reamer comes back out at twice its feed.
    minutes = count * 1.5 * values.minutes(length + bench.settings.times.approach_mm) + moves_min(bench, count)
    tools = gauges(bench.work.shop, "inner", size)
    return values.step("ream_holes", text, minutes, d_start=d - stock, d_end=d, gauges=tools)


def tapping(
    bench: Bench[Any], spec: StepSpec, thread: Thread, length: float, reach: float, count: int, text: Words
) -> Step:
    """The torque is that of cutting the thread's section, P²/4, at its diameter."""
    picked = pick(bench, spec, "tap", size=thread.d, objection=lambda tool: too_short(tool, reach))
    force = forces.specific_force(bench, thread.pitch / (4 * _TAP_LEAD_IN)) * thread.pitch**2 / 4
    picked, most = replace(picked, label=thread), math.inf if bench.machine.cnc else _HAND_TAPPING / thread.lead
    values = cutting.solve(bench, spec, picked, thread.d, lambda ap, f: force, feed=thread.lead, n_cap=most)
    minutes = count * 2 * values.minutes(length + _TAP_LEAD_IN * thread.pitch) + moves_min(bench, count)
    return values.step("tap", text, minutes, gauges=gauges(bench.work.shop, "inner_thread", thread))


def fine_boring(
    bench: Bench[Any], spec: StepSpec, d: float, stock: float, length: float, reach: float, ra: float
) -> tuple[cutting.Cut, float]:
    """A boring head's values, and its minutes for one hole."""
    picked = pick(bench, spec, "fine_bore", size=d, objection=lambda tool: too_short(tool, reach))
    values = cutting.solve(bench, spec, picked, d, forces.turning_load(bench), depth=max(stock, 0.01), ra=ra)
    return values, values.passes * values.minutes(length + bench.settings.times.approach_mm)


def spotted(bench: Bench[Any], step: Step, count: int = 1) -> Step:
    """A drilling step with the spotting that keeps its point from wandering."""
    spotter = pick(bench, StepSpec(kind=step.kind), "spot").use()
    minutes = bench.machine.step_min + count * _SPOTTING_MIN + moves_min(bench, count)
    text = say("word.spotted", text=step.text)
    return replace(step, text=text, tools=(*step.tools, spotter), time_min=step.time_min + minutes)
