"""Steps that get the blank."""

import math
from typing import Any

from planner.base.fields import Size
from planner.base.wording import Phrase, Words, say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine.bench import Bench, Steps
from planner.planning.engine.toolroom import pick
from planner.planning.engine.tools import Picked, gauges

STEPS = Steps[Any]()
_SAWING_MPA = 8000  # the specific force of a band's very thin chips; assumed


@STEPS.add("saw")
def saw(bench: Bench[Any], spec: StepSpec) -> Step:
    """Saw the blank from the bar."""
    blank = bench.work.blank
    bench.work.has_blank = True
    text = say("step.saw", blank=blank.designation, length=blank.length)
    if blank.feed:
        count = blank.sawn_count(bench.work.part.batch)
        text = say("step.saw_fed", blank=blank.designation, count=count, pieces=blank.pieces)
    return sawing(bench, spec, blank.form.area_mm2, text)


def _band(bench: Bench[Any], spec: StepSpec) -> Picked:
    """A band with a `depth_max` has fine teeth, for a wall up to that. A stated band is taken as it is."""
    wall = getattr(bench.work.blank.form, "wall", math.inf)
    fine = [tool for tool in bench.work.shop.tools.values() if "saw" in tool.does and wall <= (tool.depth_max or 0)]

    def objection(offer: Picked) -> Phrase | None:
        if spec.tool or offer.tool in fine:
            return None
        if offer.tool.depth_max:
            return say("weld.why.band_fine", wall=offer.tool.depth_max)
        return say("weld.why.band_coarse", wall=wall) if fine else None

    return pick(bench, spec, "saw", objection=objection)


def sawing(bench: Bench[Any], spec: StepSpec, area: float, text: Words) -> Step:
    """t = section / cutting rate, the rate falling with the band's speed."""
    material, machine = bench.work.material, bench.machine
    picked = _band(bench, spec)
    vc = spec.vc or min(material.saw_speed, machine.max_speed or math.inf)
    bench.within(vc, machine.max_speed, "over_cutting_speed")
    rate = material.saw_rate * machine.speed_factor * min(1, vc / material.saw_speed)
    tools = (picked.use(), *gauges(bench.work.shop, "length", Size(bench.envelope.length, None, 1, 0)))
    why = (say("why.saw", area=area / 100, rate=rate),)
    force_n = _SAWING_MPA * bench.settings.stock.kerf * rate / 10 / vc
    return Step("saw", text, tools, force_n=force_n, vc=vc, passes=1, time_min=area / 100 / rate, why=why)


@STEPS.add("supply")
def supply(bench: Bench[Any], spec: StepSpec) -> Step:
    """Get a blank that a supplier cuts to size."""
    bench.work.has_blank = True
    return Step("supply", say("step.supply", blank=bench.work.blank.designation), manual=True)
