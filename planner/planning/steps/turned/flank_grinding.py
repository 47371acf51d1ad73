"""Grinding the flanks of teeth and threads."""

import math
from typing import Any

from planner.base.wording import Phrase, say
from planner.features.feature import Flanked
from planner.features.gear import GearTeeth
from planner.features.thread import Helix, ScrewThread
from planner.features.worm import WormThread
from planner.formulas.cutting import cutting_speed
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.planning import grinding
from planner.planning.engine import speeds
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick
from planner.planning.engine.tools import Picked, gauges
from planner.planning.steps.turned.milling import hirth_of
from planner.planning.steps.turned.teeth import teeth_of, teeth_words
from planner.planning.turned import access, feature_cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()


@STEPS.add("grind_teeth", outside=True, features=(GearTeeth,))
def grind_teeth(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind the flanks of hobbed teeth, gap by gap."""
    teeth = teeth_of(bench, spec, GearTeeth)
    picked = pick(bench, spec, "grind_teeth", size=teeth.module)
    approach = math.sqrt(teeth.depth * max((picked.tool.diameter or 0) - teeth.depth, 0))
    feature_cuts.run_out(bench, teeth, approach)
    text, tools = teeth_words(bench, "grind_teeth", teeth, 0)
    return gap_by_gap(bench, spec, teeth, teeth.count, picked, teeth.length + approach, text, tools)


def gap_by_gap(
    bench: TurnedBench,
    spec: StepSpec,
    teeth: Flanked,
    count: int,
    picked: Picked,
    stroke: float,
    text: Phrase,
    tools: tuple[Any, ...],
) -> Step:
    """A profile wheel strokes through each gap at the tool's feed `f`, which is in mm/min."""
    stock = feature_cuts.flank_stock_left(bench, teeth)
    ap, passes = grinding.infeed(bench, spec, picked, stock)
    minutes = count * ((passes + 1) * stroke / (picked.tool.f or 1000) + bench.settings.times.index / 2)
    feature_cuts.add(bench, teeth)
    return Step(
        spec.kind,
        grinding.with_wheel_speed(bench, text),
        (picked.use(), *tools),
        z_start=teeth.z0,
        z_end=teeth.z1,
        ap=ap,
        passes=passes,
        time_min=minutes,
        marks=(Mark.of(teeth),),
        why=picked.why,
    )


@STEPS.add("grind_thread", outside=True, features=(Helix,))
def grind_thread(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind the flanks of a worm or of a trapezoidal thread."""
    feature, machine = feature_cuts.feature_named(bench, spec, Helix), bench.machine
    surface = feature_cuts.seat_of(bench, feature)
    thread = feature.thread if isinstance(feature, ScrewThread) else None
    if feature.inner:
        access.reach_end(bench, spec.side, feature.z0, feature.z1)
        if surface.segment.d0 < (machine.min_bore or 0):
            bench.fail("bore_too_small", value=surface.segment.d0, limit=machine.min_bore, machine=machine.name)
    else:
        access.reach_outside(bench, feature.z0, feature.z1)
    picked = pick(bench, spec, "grind_thread_bore" if feature.inner else "grind_thread")
    why = list(picked.why)
    n = speeds.speed(bench, spec, feature.d, speeds.catalog_speed(bench, picked), why)
    ap, passes = grinding.infeed(bench, spec, picked, feature_cuts.flank_stock_left(bench, feature))
    starts, lead = feature.starts, feature.lead
    feature_cuts.add(bench, feature)
    measures = "worm" if thread is None else "inner_thread" if feature.inner else "outer_thread"
    text = say("step.grind_thread" if thread else "step.grind_worm", size=feature.label)
    if isinstance(feature, WormThread):
        text = say("word.list", items=[text, feature.over_wires])
    return Step(
        "grind_thread",
        grinding.with_wheel_speed(bench, text),
        (picked.use(), *gauges(bench.work.shop, measures, thread)),
        z_start=feature.z0,
        z_end=feature.z1,
        vc=cutting_speed(n, feature.d),
        n=n,
        f=lead,
        ap=ap,
        passes=passes,
        time_min=starts * (passes + 1) * (feature.length + 2 * lead) / (lead * n),
        marks=(Mark.of(feature),),
        why=tuple(why),
    )


@STEPS.add("grind_flat")
def grind_hirth(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind the flanks of Hirth face teeth."""
    hirth = hirth_of(bench, spec)
    stroke = (hirth.d - hirth.hirth.inner) / 2 + 20
    text, tools = say("step.grind_hirth", teeth=hirth.hirth.teeth), gauges(bench.work.shop, "hirth")
    return gap_by_gap(bench, spec, hirth, hirth.hirth.teeth, pick(bench, spec, "grind_hirth"), stroke, text, tools)
