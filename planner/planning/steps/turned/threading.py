"""Threads and worms."""

import math
from dataclasses import replace

from planner.base.wording import Phrase, say
from planner.features.drilled import Drilled
from planner.features.groove import GrooveCut
from planner.features.thread import Helix, ScrewThread, ThreadUndercut
from planner.features.worm import WormThread
from planner.formulas import threads
from planner.geometry.ends import other, outward
from planner.geometry.segment import EPS, between
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_big
from planner.planning.engine.tools import Picked, gauges
from planner.planning.steps.drilling import tapping
from planner.planning.steps.turned.hole_sets import for_coating, tap_holes
from planner.planning.turned import access, cuts, feature_cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_TAP_LEAD = 1.5  # pitches, of a bottoming tap
_TAPER_LEAD = 2.8  # and of a usual one
_TOOLS = {"Tr": "thread_trapezoidal", "G": "thread_pipe"}
_RUN_OUT = 2
_GRINDING_STOCK = 1
_STOPS_FROM = 0.7  # of its fastest, a CNC slide stops within an undercut
_RUN_IN = 3  # pitches, for the slide to come up to speed


@STEPS.add("turn", outside=True, features=(ScrewThread,))
def thread(bench: TurnedBench, spec: StepSpec) -> Step:
    """Cut a thread with a single point, outside or in a bore."""
    feature = feature_cuts.feature_named(bench, spec, ScrewThread)
    drawing, inner = bench.work.drawing, feature.inner
    surface = feature_cuts.seat_of(bench, feature)
    thread, crest = feature.thread, surface.turned.d0
    hole = math.inf
    if inner:
        side = access.reach_end(bench, spec.side, feature.z0, feature.z1)
        hole = min(crest, access.mouth(bench, side, surface.segment))
    does = _TOOLS.get(thread.form, "thread") + ("_bore" if inner else "")

    def objection(picked: Picked) -> Phrase | None:
        other_hand = picked.tool.hand == ("right" if thread.left_hand else "left") and not spec.tool
        return say("tool.other_hand") if other_hand else too_big(picked, hole)

    picked = pick(bench, spec, does, size=thread.pitch, objection=objection)
    undercuts = [
        one for one in drawing.named(feature.ref, ThreadUndercut) if not (one.optional and cuts.uncut(bench.work, one))
    ]
    for undercut in undercuts:
        if cuts.uncut(bench.work, undercut):
            bench.fail("no_undercut", thread=thread, d=undercut.cuts[0].d0, z0=undercut.z0, z1=undercut.z1)
    text = say("step.thread", thread=thread, l=surface.section.l, ending=_ending(bench, feature, bool(undercuts)))
    text = say("word.left_hand", text=text) if thread.left_hand else text
    if room := bench.work.room_for_coating():
        text = say("word.inner_thread_for_coating" if inner else "word.thread_for_coating", text=text, room=room)
    step = helix(bench, spec, feature, picked, text)
    tools = gauges(bench.work.shop, "inner_thread" if inner else "outer_thread", thread)
    return replace(step, tools=(*step.tools, *tools), d_start=crest, d_end=feature.root_d)


def _ending(bench: TurnedBench, feature: ScrewThread, undercut: bool) -> Phrase | str:
    """With no undercut, a thread that meets metal beyond its far end runs out in it."""
    side, piece = access.clamp_of(bench).side, bench.work.piece
    z = (feature.z0 if side == "right" else feature.z1) - outward(side) * 0.1
    if undercut:
        return say("word.with_undercut")
    if not bench.work.drawing.plain.z0 < z < bench.work.drawing.plain.z1:
        return ""
    meets = piece.inner.at(z) < feature.d if feature.inner else piece.outer.at(z) > feature.d - feature.depth
    grooved = any(min(abs(g.z0 - z), abs(g.z1 - z)) < 0.7 for g in bench.work.drawing.named(None, GrooveCut))
    front = access.jaw_front(access.clamp_of(bench))
    beyond = other(side) in feature.runs_on and not (front and feature.reach[0] < front < feature.reach[1])
    if not meets or grooved:
        return ""
    return say("word.run_out_beyond" if beyond else "word.run_out", l=feature.run_out)


def _leaves_the_cut(bench: TurnedBench, feature: Helix) -> None:
    """The tool runs on past the far end, so the next section must already be down to its size."""
    work, side = bench.work, access.clamp_of(bench).side
    z = feature.z0 if side == "right" else feature.z1
    beyond = between(z, z - outward(side) * _RUN_OUT, 0)
    drawn = work.drawing.plain.outer.largest(beyond.z0, beyond.z1)
    there = work.piece.outer.largest(beyond.z0, beyond.z1)
    if 0 < drawn <= feature.d and there > feature.d + _GRINDING_STOCK:
        bench.fail("no_room_to_run_out", feature=feature.name, d=there)


def helix(bench: TurnedBench, spec: StepSpec, feature: Helix, picked: Picked, text: Phrase) -> Step:
    """A helical groove in equal passes, for each of its starts."""
    if not feature.inner:
        access.reach_outside(bench, feature.z0, feature.z1)
        _leaves_the_cut(bench, feature)
        clamp, (z0, z1) = access.clamp_of(bench), feature.reach
        front = access.jaw_front(clamp)
        if other(clamp.side) in feature.open_ends and front is not None and z0 + EPS < front < z1 - EPS:
            bench.warn("runs_out_at_jaws", feature=feature.name)
    access.must_be_soft(bench, feature.z0, feature.z1, feature.inner)
    feature_cuts.must_be_sized(bench, feature)
    pitch, lead, starts, passes = feature.pitch, feature.lead, feature.starts, threads.thread_passes(feature.depth)
    slide = (bench.machine.max_thread_feed or math.inf) / lead
    values = cutting.solve(
        bench,
        spec,
        picked,
        feature.d,
        lambda ap, _: forces.specific_force(bench, ap) * ap * pitch / 2,
        depth=feature.depth,
        feed=lead,
        passes=passes,
        n_cap=_STOPS_FROM * slide if bench.machine.cnc else slide,
        at=(feature.z0 + feature.z1) / 2,
    )
    if values.passes < passes / 2 or values.ap > 2 * feature.depth / passes + 1e-6:
        bench.fail("few_thread_passes", "passes" if spec.passes else "ap", usual=passes)
    if spec.n or spec.vc:
        bench.within(values.n * lead, bench.machine.max_thread_feed, "over_slide")
    stock = bench.work.drawing.flank_stock(feature)
    feature_cuts.add(bench, feature, done=not stock)
    path = starts * values.passes * (feature.length + _RUN_IN * pitch)
    return values.step(
        "thread",
        feature_cuts.with_flank_stock(text, stock),
        values.minutes(path),
        d_start=feature.d,
        d_end=feature.d - 2 * feature.depth,
        **feature_cuts.place(feature),
    )


@STEPS.add("turn", "drill", "mill")
def tap(bench: TurnedBench, spec: StepSpec) -> Step:
    """Tap a hole on the axis, or a set of drilled holes."""
    if bench.kind != "turn" or (spec.of and bench.work.drawing.named(spec.of, Drilled)):
        return tap_holes(bench, spec)
    feature = feature_cuts.feature_named(bench, spec, ScrewThread, inner=True)
    thread, side = feature.thread, access.reach_end(bench, spec.side, feature.z0, feature.z1)
    if access.mouth(bench, side, feature_cuts.seat_of(bench, feature).segment) < thread.d - EPS:
        bench.fail("bore_behind_shoulder", d=thread.d, side=say(f"side.{side}"))
    access.must_be_soft(bench, feature.z0, feature.z1, True)
    feature_cuts.must_be_sized(bench, feature)
    depth = access.depth_in(bench, side, feature.z0, feature.z1, thread.d + 20)
    text = say("step.tap", thread=thread, depth=feature.length + access.from_face(bench, feature.z0, feature.z1))
    text = for_coating(bench, text)
    far, lead = feature.z0 if side == "right" else feature.z1, _TAP_LEAD * thread.pitch
    beyond = between(far, far - outward(side) * lead, 0)
    if bench.work.piece.inner.smallest(beyond.z0, beyond.z1) < thread.core_d - 0.1:
        bench.warn("tap_no_overrun", thread=thread, lead=lead)
    beyond = between(far, far - outward(side) * _TAPER_LEAD * thread.pitch, 0)
    if bench.work.piece.inner.smallest(beyond.z0, beyond.z1) < thread.core_d - 0.1:
        text = say("word.bottoming", text=text)
    feature_cuts.add(bench, feature)
    step = tapping(bench, spec, thread, feature.length, depth, 1, text)
    return replace(step, d_start=thread.core_d, d_end=thread.d, **feature_cuts.place(feature))


@STEPS.add("turn", outside=True, features=(WormThread,))
def cut_worm(bench: TurnedBench, spec: StepSpec) -> Step:
    """Cut a worm's thread with a form tool."""
    worm = feature_cuts.feature_named(bench, spec, WormThread)
    feature_cuts.run_out(bench, worm, worm.pitch / 2)
    text = say("step.cut_worm", module=worm.module, starts=worm.starts, lead=worm.lead, l=worm.length)
    text = text if bench.work.drawing.flank_stock(worm) else say("word.list", items=[text, worm.over_wires])
    step = helix(bench, spec, worm, pick(bench, spec, "cut_worm", size=worm.module), text)
    return replace(step, kind="cut_worm", tools=(*step.tools, *gauges(bench.work.shop, "worm")))
