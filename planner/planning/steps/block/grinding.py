"""Grinding a block."""

import math
from dataclasses import replace

from planner.base.wording import Phrase, say
from planner.features.milled.boss import BossCut
from planner.features.milled.contour import Contour
from planner.features.milled.cylinders import CounterboreCut, Hole
from planner.features.milled.feature import FAR, Feature
from planner.features.milled.pocket import PocketCut, ShapedPocket
from planner.features.milled.shoulder import ShoulderCut
from planner.features.milled.slot import SlotCut, VeeCut
from planner.formulas.cutting import cutting_speed
from planner.geometry.faces import across, axis_of
from planner.model.milling_settings import Finish
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.model.solid import Cut
from planner.planning import grinding
from planner.planning.block import cuts, words
from planner.planning.block.work import BlockBench, BlockWork
from planner.planning.engine import speeds
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_big, too_short
from planner.planning.engine.tools import Picked, gauges
from planner.planning.steps.block.milling import bring_to, stock_on

STEPS = Steps[BlockWork]()
_OUT_OF_FLANGES = 0.25  # of the wheel's diameter
_TILTING = 3  # minutes, to set a side level
_FEED = 0.15  # of the wheel's width, in one orbit


@STEPS.add("grind_flat")
def grind_face(bench: BlockBench, spec: StepSpec) -> Step:
    """Grind the face that is up."""
    face, work, rules = cuts.face_named(bench, spec), bench.work, bench.settings.rules
    if face != cuts.held(bench).face:
        cuts.wrong_face(bench, face)
    cuts.must_not_be_nitrided(bench, face)
    stock = stock_on(bench, face, spec.allowance or 0)
    width, length = sorted(map(work.piece.extent, across(axis_of(face))))
    size, marks, tools = bring_to(bench, face, spec.allowance or 0)
    cuts.leave(bench, face, rules.grinding_grade, rules.grinding_ra)
    text = say(
        "block.step.grind_face",
        face=say(f"block.the_face.{face}"),
        size=size,
        ra="" if spec.allowance else cuts.ground_to(bench, face),
    )
    step = grinding.flat(bench, spec, stock, length, width, text)
    return replace(step, tools=(*step.tools, *tools), marks=marks)


@STEPS.add("grind_flat", features=(ShoulderCut, SlotCut, VeeCut))
def grind_recess(bench: BlockBench, spec: StepSpec) -> Step:
    """Grind the floor and the walls of a step, or of a slot that is open at both ends."""
    feature, work, rules = cuts.feature_named(bench, spec), bench.work, bench.settings.rules
    if feature.runs_along is None:
        bench.refuse("block_wheel_no_way", "of", of=feature.name)
    cuts.must_not_be_nitrided(bench, feature.key)
    before, cut = cuts.made(bench, feature), cuts.planned(bench, spec, feature, 0)
    first, last = cuts.metal(bench, cut)

    def objection(picked: Picked) -> Phrase | None:
        if feature.walls == 2 and (picked.tool.width or 0) > before.width + 2 * before.stock:
            return say("block.tool.wheel_too_wide", room=feature.size.nominal)
        most = _OUT_OF_FLANGES * (picked.tool.diameter or FAR)
        return say("tool.too_shallow", limit=most, depth=last - first) if last - first > most else None

    wheel = pick(bench, spec, "grind_flat", objection=objection)
    length = work.piece.extent(feature.runs_along)
    ground = feature.size.nominal + (last - first) * feature.walls
    text = say(
        f"block.step.grind_{feature.kind}",
        tag=feature.tag,
        shape=feature.times(feature.shape(on_faces=work.piece.stock, stock=cut.stock)),
        depth=words.depth(cut, words.surface_level(work.piece, feature)),
        ra=cuts.ground_to(bench, feature.key),
    )
    if feature.place_band < math.inf:
        text = words.placed(text, feature, work.piece)
    stock = max(before.stock - cut.stock, cut.bottom - before.bottom)
    step = grinding.flat(bench, spec.model_copy(update={"tool": wheel.tool.id}), stock, length, ground, text)
    tools = gauges(work.shop, feature.measures, feature.size)
    marks = cuts.take(bench, cut, Finish(grade=rules.grinding_grade, ra=rules.grinding_ra))
    why = (*wheel.why, *step.why[1:])
    return replace(step, tools=(*step.tools, *tools), marks=marks, time_min=feature.count * step.time_min, why=why)


@STEPS.add("grind_flat", features=(Contour,))
def grind_sides(bench: BlockBench, spec: StepSpec) -> Step:
    """Grind an outline of flats, each turned up in a sine vise."""
    feature, work, rules = cuts.features_named(bench, spec)[0], bench.work, bench.settings.rules
    assert isinstance(feature, Contour)
    if not feature.flat_sided:
        bench.refuse("block_wheel_no_way", "of", of=feature.name)
    cuts.must_not_be_nitrided(bench, feature.key)
    stock, count = cuts.made(bench, feature).stock, len(feature.outline.edges)
    text = say(
        "block.step.grind_sides",
        tag=feature.tag,
        count=count,
        shape=feature.shape(),
        ra=cuts.ground_to(bench, feature.key),
    )
    step = grinding.flat(bench, spec, max(stock, 0.01), feature.wall_length / count, work.piece.extent(2), text)
    marks = cuts.take(bench, Cut(feature, FAR), Finish(grade=rules.grinding_grade, ra=rules.grinding_ra))
    return replace(step, marks=marks, time_min=count * (step.time_min + _TILTING))


@STEPS.add("grind_jig", features=(Hole, CounterboreCut))
def grind_bore(bench: BlockBench, spec: StepSpec) -> Step:
    """Grind a hole on the jig grinder. `n` and `vc` are those of the wheel's orbit."""
    feature = cuts.feature_named(bench, spec)
    return _jig_ground(bench, spec, feature, None)


@STEPS.add("grind_jig", features=(SlotCut, PocketCut, ShapedPocket, BossCut, Contour))
def grind_walls(bench: BlockBench, spec: StepSpec) -> Step:
    """Grind a closed slot, a pocket, a boss or the outline on the jig grinder, as if it were a hole as long round."""
    feature = cuts.feature_named(bench, spec)
    return _jig_ground(bench, spec, feature, feature.wall_length)


def _jig_ground(bench: BlockBench, spec: StepSpec, feature: Feature, wall: float | None) -> Step:
    machine, rules = bench.machine, bench.settings.rules
    cuts.must_not_be_nitrided(bench, feature.key)
    before, cut = cuts.made(bench, feature), cuts.planned(bench, spec, feature, 0)
    first, last = cuts.metal(bench, cut)
    narrowest = before.width if any(map(bench.work.drawing.bow, range(3))) else cut.width
    room = narrowest if wall is None else min(feature.cutter_room(0), narrowest)
    d, stock, reach = (
        cut.width if wall is None else wall / math.pi,
        before.stock - cut.stock,
        cuts.reach(bench, feature, last),
    )
    if 2 * stock > grinding.MOST_STOCK:
        bench.fail("grinding_stock", stock=2 * stock, most=grinding.MOST_STOCK)
    bench.within(room, machine.max_bore, "bore_too_large")
    bench.within(reach, machine.travel, "over_travel")
    if d < (machine.min_bore or 0):
        bench.fail("bore_too_small", value=d, limit=machine.min_bore, machine=machine.name)
    picked = pick(
        bench,
        spec,
        "grind_bore",
        size=spec.size,
        objection=lambda p: too_big(p, room) or too_short(p, reach),
        largest=True,
    )
    why = list(picked.why)
    n = speeds.speed(bench, spec, d, speeds.catalog_speed(bench, picked), why)
    width = min(picked.tool.width or picked.size or d, last - first)
    f = spec.f or max(round(_FEED * width, 1), 0.1)
    rate = math.pi * d * f * n
    ap, passes = grinding.infeed(bench, spec, picked, max(stock, 0.001), rate, why)
    minutes = (passes + grinding.SPARK_OUT_PASSES) * (last - first + width / 3) / (
        f * n
    ) + bench.settings.times.spark_out
    size = feature.times(feature.shape(stock=cut.stock))
    text = say(
        f"block.step.{spec.kind}",
        tag=feature.tag,
        shape=size,
        depth=words.depth(cut, words.surface_level(bench.work.piece, feature)),
        ra=cuts.ground_to(bench, feature.key),
    )
    if not feature.outer:
        text = words.placed(text, feature, bench.work.piece)
    power = grinding.power_kw(bench, ap * rate)
    return Step(
        spec.kind,
        grinding.with_wheel_speed(bench, text),
        (picked.use(), *gauges(bench.work.shop, feature.measures, feature.size)),
        d_start=None if wall else before.width,
        d_end=None if wall else d,
        vc=cutting_speed(n, d),
        n=n,
        f=f,
        ap=ap,
        passes=passes,
        force_n=grinding.force_n(bench, power),
        power_kw=power,
        time_min=feature.count * minutes,
        marks=cuts.take(bench, cut, Finish(grade=rules.grinding_grade, ra=rules.grinding_ra)),
        why=tuple(why),
    )
