"""Grinding values that round and flat work share. Power comes from the metal removed and its specific energy."""

import math
from typing import Any

from planner.base.wording import Phrase, Words, say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine.bench import Bench
from planner.planning.engine.speeds import catalog_speed, spindle
from planner.planning.engine.toolroom import pick
from planner.planning.engine.tools import Picked

MOST_STOCK = 2  # on the diameter; more than this was meant for the lathe
PLUNGE_SHARE = 0.4  # of the wheel's infeed a stroke, for one turn of a plunge
SPARK_OUT_PASSES = 3
_USUAL_WHEEL_SPEED = 1800  # m/min
_CROSS_FEED = 0.4  # of the wheel's width


def power_kw(bench: Bench[Any], removal_mm3_per_min: float) -> float:
    return removal_mm3_per_min * bench.settings.rules.grinding_j_per_mm3 / 60_000


def force_n(bench: Bench[Any], power: float) -> float:
    return 60_000 * power / (bench.machine.max_speed or _USUAL_WHEEL_SPEED)


def with_wheel_speed(bench: Bench[Any], text: Words) -> Phrase:
    return say("word.wheel_speed", text=text, speed=(bench.machine.max_speed or _USUAL_WHEEL_SPEED) / 60)


def within_power(bench: Bench[Any], depth: float, rate: float, stated: bool, why: list[Phrase]) -> float:
    """An infeed that the wheel head can drive, when `rate` mm² are swept a minute."""
    limit = spindle(bench).power_kw
    needed = power_kw(bench, depth * rate)
    if stated:
        bench.within(needed, limit, "over_power")
    elif needed > limit:
        why.append(say("why.lowered_power", name="ap", limit=limit))
        return max(math.floor(depth * limit / needed * 1e4), 1) / 1e4
    return depth


def infeed(
    bench: Bench[Any], spec: StepSpec, picked: Picked, stock: float, rate: float = 0, why: list[Phrase] | None = None
) -> tuple[float, int]:
    """The depth of one stroke, and their number."""
    stated = spec.ap or (stock / spec.passes if spec.passes else None)
    ap = within_power(bench, stated or picked.tool.ap or 0.01, rate, bool(stated), [] if why is None else why)
    if ap > picked.ap_max + 1e-9:
        bench.fail("depth_range", "ap", ap=ap, tool=picked.name, limit=picked.ap_max)
    passes = max(1, math.ceil(stock / ap - 1e-6))
    return stated or stock / passes, passes


def flat(bench: Bench[Any], spec: StepSpec, stock: float, length: float, width: float, text: Words) -> Step:
    """Grind `stock` off a flat face. `vc` is the table's speed and `f` the cross feed a stroke."""
    if stock > MOST_STOCK / 2:
        bench.fail("grinding_stock", stock=stock, most=MOST_STOCK / 2)
    picked = pick(bench, spec, "grind_flat")
    why = list(picked.why)
    wheel = picked.tool.width or 25
    vc, f = spec.vc or catalog_speed(bench, picked), spec.f or _CROSS_FEED * wheel
    ap, passes = infeed(bench, spec, picked, stock, 1000 * vc * f, why)
    power = power_kw(bench, 1000 * vc * f * ap)
    minutes = (passes + SPARK_OUT_PASSES) * math.ceil((width + wheel) / f) * (length + 2 * wheel) / (1000 * vc)
    return Step(
        spec.kind,
        with_wheel_speed(bench, text),
        (picked.use(),),
        vc=vc,
        f=f,
        ap=ap,
        passes=passes,
        force_n=force_n(bench, power),
        power_kw=power,
        time_min=minutes,
        why=tuple(why),
    )
