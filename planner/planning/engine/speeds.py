"""The spindle speed of a cut: what the tool asks for, and what the spindle and the clamp allow."""

import math
from typing import Any

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.formulas import cutting as formulas
from planner.model.route import StepSpec
from planner.planning.engine.bench import Bench
from planner.planning.engine.tools import Picked

BACK_OFF = 0.9
_WORTH_RISING = 1.05  # a spindle that would rise less is left at one speed


@frozen
class Spindle:
    lowest: float
    highest: float
    steps: tuple[float, ...]
    power_kw: float  # at the cutting edge
    torque_nm: float

    def snapped(self, n: float) -> float:
        if self.steps:
            return max((step for step in self.steps if step <= n + 1e-6), default=self.lowest)
        n = min(max(n, self.lowest), self.highest)
        return max(math.floor(n + 1e-9) if n >= 20 else math.floor(n * 10 + 1e-9) / 10, self.lowest)


def spindle(bench: Bench[Any]) -> Spindle:
    """The spindle that drives the cut: on a lathe that drills or mills, that of its driven tools."""
    m = bench.machine
    if bench.kind != "turn" and m.driven_max_rpm:
        power = (m.driven_power_kw or math.inf) * m.efficiency
        return Spindle(m.driven_min_rpm or 0.1, m.driven_max_rpm, (), power, m.driven_torque_nm or math.inf)
    steps = tuple(n for n in m.rpm_steps if (m.min_rpm or 0) <= n <= (m.max_rpm or math.inf))
    lowest, highest = min(steps, default=m.min_rpm or 0.1), max(steps, default=m.max_rpm or math.inf)
    return Spindle(lowest, highest, steps, (m.power_kw or math.inf) * m.efficiency, m.max_torque_nm or math.inf)


def catalog_speed(bench: Bench[Any], picked: Picked) -> float:
    tool, column = picked.tool, bench.work.cutting_class
    speed = tool.speed_for(column)
    if speed is None:
        bench.refuse("no_speed", "tool", tool=picked.name, column=column)
    # A wheel's `vc` is the speed of the work, which does not follow how well the material cuts.
    return speed if any("grind" in step for step in tool.does) else speed * bench.work.material.speed_factor


def speed(bench: Bench[Any], spec: StepSpec, d: float, vc: float, why: list[Phrase], n_cap: float = math.inf) -> float:
    """The spindle speed for `vc` at Ø`d`, or the one that the step states."""
    drive, name = spindle(bench), bench.machine.name
    top = bench.hold.top_rpm() if bench.kind == "turn" else None
    if (
        top
        and (stated := spec.n or (spec.vc and formulas.spindle_speed(spec.vc, d)))
        and min(stated, drive.highest) > top[0]
    ):
        bench.warn("too_fast_for_clamp", "n" if spec.n else "vc", n=stated, reason=top[1])
    if spec.n:
        if not drive.lowest <= spec.n <= drive.highest or (drive.steps and spec.n not in drive.steps):
            speeds = drive.steps or say("word.range", low=drive.lowest, high=min(drive.highest, 1e6))
            bench.fail("speed_not_on_machine", "n", n=spec.n, machine=name, speeds=speeds)
        why.append(say("why.stated_value", name="n"))
        return spec.n
    wanted = formulas.spindle_speed(spec.vc or vc, d)
    if spec.vc:
        why.append(say("why.stated_value", name="vc"))
        if not drive.steps and drive.lowest <= wanted <= drive.highest:
            return wanted
    elif wanted > n_cap:
        wanted = n_cap
        why.append(say("why.n_slide", n=n_cap))
    if top and wanted > top[0] < drive.highest and not spec.vc:
        wanted = top[0]
        why.append(top[1])
    n = drive.snapped(wanted)
    if wanted > drive.highest:
        why.append(say("why.n_highest", wanted=wanted, n=n))
    elif wanted < drive.lowest:
        why.append(say("why.n_lowest", wanted=wanted, n=n))
    elif drive.steps:
        why.append(say("why.n_step", wanted=wanted, n=n))
    if spec.vc and not drive.lowest <= wanted <= drive.highest:
        bench.warn("speed_capped", "vc", vc=spec.vc, wanted=wanted, n=n, real=formulas.cutting_speed(n, d))
    return n


def highest_speed(bench: Bench[Any], n: float, wanted: float, force: float, d: float, at: float | None) -> float | None:
    """How far the spindle may rise from `n`: the jaws lose grip with speed, and must still hold the whole cut."""
    top = bench.hold.top_rpm()
    highest = min(wanted, top[0]) if top else wanted
    while (highest := math.floor(highest / 10 + 1e-9) * 10) >= _WORTH_RISING * n:
        if not force or bench.hold.safety(force, d, highest, at) >= bench.settings.holding.safety:
            return highest
        highest *= BACK_OFF
    return None
