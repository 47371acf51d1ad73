"""The feed and the passes of a cut, inside the range of its tool."""

import math
from typing import Any

from planner.base.wording import Phrase, say
from planner.formulas import cutting as formulas
from planner.model.route import StepSpec
from planner.planning.engine.bench import Bench
from planner.planning.engine.tools import Picked


def feed_figure(f: float) -> float:
    """Down to a figure that can be dialled and printed."""
    scale = 100 if f >= 0.05 else 1000
    return max(math.floor(f * scale + 1e-6), 1) / scale


def check_feed(bench: Bench[Any], spec: StepSpec, picked: Picked, teeth: int = 1) -> None:
    low, high = (picked.tool.f_min or 0) * teeth, (picked.tool.f_max or 1e6) * teeth
    if spec.f and not low - 1e-9 <= spec.f <= high + 1e-9:
        bench.fail("feed_range", "f", f=spec.f, tool=picked.name, low=low, high=high)


def feed_for(
    bench: Bench[Any], spec: StepSpec, picked: Picked, ra: float | None, teeth: int, why: list[Phrase]
) -> float:
    tool = picked.tool
    low = (tool.f_min or 0) * teeth
    if spec.f:
        check_feed(bench, spec, picked, teeth)
        why.append(say("why.stated_value", name="f"))
        return spec.f
    f = picked.feed * teeth
    if ra and tool.nose_radius:
        smooth = formulas.feed_for_ra(ra / bench.settings.rules.roughness_factor, tool.nose_radius)
        if smooth < f:
            why.append(say("why.f_roughness", ra=ra, radius=tool.nose_radius))
            return max(low, feed_figure(smooth))
    why.append(say("why.f_tool"))
    return max(low, feed_figure(f))


def passes_for(
    spec: StepSpec, picked: Picked, depth: float, cap: tuple[float, Phrase] | None, why: list[Phrase]
) -> int:
    if not depth:
        return 1
    if spec.ap:
        why.append(say("why.stated_value", name="ap"))
        return max(1, math.ceil(depth / spec.ap - 1e-6))
    most = min(picked.tool.ap or math.inf, picked.ap_max)
    # Equal passes under a cap of twice the least depth never fall below it.
    if cap and (capped := max(cap[0], 2 * (picked.tool.ap_min or 0))) < min(most, depth):
        most = capped
        why.append(cap[1])
    count = max(1, math.ceil(depth / most - 1e-6))
    if count > 1:
        why.append(say("why.passes", depth=depth, passes=count, most=most))
    return count


def check_depth(bench: Bench[Any], spec: StepSpec, picked: Picked, depth: float, passes: int) -> None:
    if not depth or not (spec.ap or spec.passes):
        return
    ap, key = spec.ap or depth / passes, "ap" if spec.ap else "passes"
    if ap > picked.ap_max + 1e-9:
        bench.fail("depth_range", key, ap=ap, tool=picked.name, limit=picked.ap_max)
    elif ap < (picked.tool.ap_min or 0) - 1e-9:
        bench.warn("depth_small", key, ap=ap, tool=picked.name, limit=picked.tool.ap_min)
    if ap * passes < depth - 1e-3:
        bench.fail("passes_short", "passes", passes=passes, ap=ap, depth=depth)
