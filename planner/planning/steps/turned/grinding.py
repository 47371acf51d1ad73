"""Grinding cylinders, bores and faces."""

import math
from dataclasses import replace

from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.eccentric import Throw
from planner.formulas.cutting import cutting_speed
from planner.geometry.axis import Axis, Source
from planner.geometry.ends import SIDES, outward
from planner.geometry.segment import EPS, Segment, between
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.planning import grinding
from planner.planning.engine import speeds
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_big, too_short
from planner.planning.engine.tools import Picked, gauges
from planner.planning.steps.turned.facing import length_words, shorten
from planner.planning.steps.turned.forms import throw_of
from planner.planning.turned import access, cuts, feature_cuts, rounds
from planner.planning.turned.access import TurnedBench, lies_on_a_blade
from planner.planning.turned.faces import face_key
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_FINE_PASS = 3  # times a spark-out


@STEPS.add("grind", outside=True)
def grind(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind an outer cylinder or cone: by plunging where the wheel is wide enough, otherwise by traverse."""
    taken = cuts.metal(bench, spec, cuts.wanted(bench, spec, False, grinding=True), False)
    cut, machine = taken.cut, bench.machine
    access.reach_outside(bench, cut.z0, cut.z1)
    if access.clamp_of(bench).tailstock and any(
        bench.work.pointed(end) and abs(cut.edge(end)[0] - bench.work.end(end)) < 1 for end in SIDES
    ):
        bench.fail("end_not_free")
    if machine.min_diameter and taken.d_end < machine.min_diameter:
        bench.fail("too_thin", value=taken.d_end, limit=machine.min_diameter, machine=machine.name)
    # The wheel must fit between the shoulders that stand higher on both sides.
    higher = [s for s in bench.work.piece.outer.segments if max(s.d0, s.d1) > taken.d_start + EPS]
    left = max((s.z1 for s in higher if s.z1 <= cut.z0 + EPS), default=-math.inf)
    right = min((s.z0 for s in higher if s.z0 >= cut.z1 - EPS), default=math.inf)
    picked = pick(bench, spec, "grind", up_to=min(right - left, 1e3))
    return round_grinding(bench, spec, taken, picked, picked.size or cut.length)


def _enough_stock(bench: TurnedBench, taken: cuts.Metal) -> None:
    """Too little does not clean up turning marks and run-out, let alone what quenching does."""
    state = bench.work.state_at(taken.inner, (taken.cut.z0 + taken.cut.z1) / 2)
    usual = taken.surface.stock if taken.surface else 0
    if 2 * taken.depth < usual / 3 and not (state and state.grade <= bench.settings.rules.grinding_grade):
        (bench.fail if bench.work.treated else bench.warn)("little_stock", stock=2 * taken.depth, usual=usual)
    elif state and state.operation and bench.kind != "grind_centreless":
        # At the low limit of the turned size, the stock must still cover how far that runs out here.
        off = sum(state.axis.runout(bench.work.axis, taken.cut.z0, taken.cut.z1).values())
        if off > (least := 2 * taken.depth - rounds.pre_ground_tolerance(2 * taken.depth)):
            bench.warn("stock_may_not_clean", least=least, runout=off)


def wheel_step(
    bench: TurnedBench,
    spec: StepSpec,
    picked: Picked,
    cut: Segment,
    depth: float,
    width: float,
    ra: float,
    inner: bool = False,
) -> Step:
    """The values and the time of round grinding: by plunging where the wheel is wide enough, otherwise by traverse."""
    rules, times, why, d = bench.settings.rules, bench.settings.times, list(picked.why), cut.largest
    n = speeds.speed(bench, spec, d, speeds.catalog_speed(bench, picked), why)
    plunge = not inner and cut.cylindrical and cut.length <= width
    if plunge:
        f, passes = spec.f or grinding.PLUNGE_SHARE * (picked.tool.ap or 0.005), 1
        rate = math.pi * d * cut.length * n
        f = grinding.within_power(bench, f, rate, stated=bool(spec.f), why=why)
        ap, removal, minutes = None, f * rate, depth / (f * n)
        bench.within(f, picked.ap_max, "over_infeed")
    else:
        f = spec.f or round(min(width, cut.length) * (0.3 if ra <= 2 * rules.grinding_ra else 0.5), 1) or 0.1
        rate = math.pi * d * f * n
        ap, passes = grinding.infeed(bench, spec, picked, depth, rate, why)
        removal, minutes = ap * rate, (passes + grinding.SPARK_OUT_PASSES) * (cut.length + width / 3) / (f * n)
    power, way = grinding.power_kw(bench, removal), say("word.plunge" if plunge else "word.traverse")
    finest = 0 < ra <= rules.grinding_ra
    return Step(
        spec.kind,
        say("word.fine_pass", way=way) if finest else way,
        (picked.use(),),
        z_start=cut.z0,
        z_end=cut.z1,
        vc=cutting_speed(n, d),
        n=n,
        f=f,
        ap=ap,
        passes=passes,
        force_n=grinding.force_n(bench, power),
        power_kw=power,
        time_min=minutes + times.spark_out * (1 + _FINE_PASS * finest),
        why=tuple(why),
    )


def round_grinding(bench: TurnedBench, spec: StepSpec, taken: cuts.Metal, picked: Picked, width: float) -> Step:
    cut, inner, rules, surface = taken.cut, taken.inner, bench.settings.rules, taken.surface
    if any(treatment.process == "nitride" for treatment in bench.work.treated):
        bench.fail("ground_after_nitriding")
    if 2 * taken.depth > grinding.MOST_STOCK:
        bench.fail("grinding_stock", stock=2 * taken.depth, most=grinding.MOST_STOCK)
    _enough_stock(bench, taken)
    done = wheel_step(bench, spec, picked, cut, taken.depth, width, surface.ra if surface else math.inf, inner)
    taken = replace(taken, finish=True)
    text, mark, tools = rounds.describe(bench, "grind_bore" if inner else "grind", taken)
    ra = say("word.ra", ra=max(surface.ra, rules.grinding_ra)) if surface and surface.ra <= rules.turning_ra else ""
    twins = sum(surface is not None and s.label == surface.label for s in bench.work.drawing.surfaces) > 1
    twin = say("word.twin", at=access.from_nearer_face(bench, cut.z0, cut.z1)) if twins else ""
    text = rounds.with_corners(bench, Phrase(text.key, {**text.args, "ra": ra, "way": done.text, "twin": twin}), taken)
    size = rounds.left_size(bench, taken)
    cuts.take(bench, cut, inner, cuts.finish(inner, rules.grinding_grade, rules.grinding_ra))
    done = replace(done, text=grinding.with_wheel_speed(bench, text), tools=(*done.tools, *tools), marks=(mark,))
    return replace(done, d_start=taken.d_start, d_end=taken.d_end, limits=size.limits() if size else None)


@STEPS.add("grind_bore")
def grind_bore(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind a bore, from the side it opens to."""
    taken = cuts.metal(bench, spec, cuts.wanted(bench, spec, True, grinding=True), True)
    cut, machine = taken.cut, bench.machine
    side = access.reach_end(bench, spec.side, cut.z0, cut.z1)
    mouth = access.mouth(bench, side, cut)
    hole, depth = min(mouth, taken.d_start), access.depth_in(bench, side, cut.z0, cut.z1, taken.d_end + 40)
    bench.within(taken.d_end, machine.max_bore, "bore_too_large")
    bench.within(depth, machine.travel, "over_travel")
    if taken.d_end < (machine.min_bore or 0):
        bench.fail("bore_too_small", value=taken.d_end, limit=machine.min_bore, machine=machine.name)

    def objection(picked: Picked) -> Phrase | None:
        # Behind a narrower mouth the wheel must stand out beyond its quill, which is half as thick.
        if (taken.d_end - hole) / 2 > (picked.size or 0) / 4 + taken.depth:
            return say("tool.behind_shoulder", depth=(taken.d_end - hole) / 2)
        return too_big(picked, hole) or too_short(picked, depth)

    picked = pick(bench, spec, "grind_bore", size=spec.size, objection=objection, largest=True)
    return round_grinding(bench, spec, taken, picked, picked.tool.width or min(picked.size or 40, 40))


@STEPS.add("grind_flat")
def grind_face(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind an end face on the surface grinder."""
    side, work = access.reach_end(bench, spec.side), bench.work
    z = work.drawing.plain.end(side) + outward(side) * (spec.allowance or 0)
    stock, (inner, outer) = outward(side) * (work.piece.end(side) - z), work.piece.face(side)
    if stock < EPS:
        bench.refuse("face_off_the_work", z=z, left=work.piece.z0, right=work.piece.z1)
    bench.within(work.piece.length, bench.machine.max_height, "too_high")
    slab = between(z, work.piece.end(side), 0)
    rules = bench.settings.rules
    shorten(bench, side, z, cuts.finish(False, rules.grinding_grade, rules.grinding_ra))
    text, tools = length_words(bench, "grind_face", stock)
    if ra := work.drawing.end_face(side).ra:
        text = say("word.list", items=[text, say("size.ra", ra=ra)])
    step = grinding.flat(bench, spec, stock, outer, outer, text)
    marks = (Mark("face", z, z, inner, outer),)
    return replace(step, tools=(*step.tools, *tools), z_start=slab.z0, z_end=slab.z1, marks=marks)


@STEPS.add("grind_centreless")
def grind_centreless(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind a cylinder that lies on a blade between the wheels. It keeps its own axis."""
    work = bench.work
    taken = cuts.metal(bench, spec, cuts.wanted(bench, spec, False, grinding=True), False)
    if not (taken.surface and lies_on_a_blade(work.drawing, taken.surface)):
        bench.fail("not_centreless", z0=taken.cut.z0, z1=taken.cut.z1)
    before, error = work.state_at(False, taken.cut.middle), bench.settings.accuracy.centreless
    work.axis = (before.axis if before else Axis()).plus(Source(bench.number, "centreless"), error.runout)
    picked = pick(bench, spec, "grind_centreless")
    return round_grinding(bench, spec, taken, picked, picked.tool.width or taken.cut.length)


@STEPS.add("grind", "grind_bore", outside=True)
def grind_shoulder(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind the face at the `side` end of a section, with the side of the wheel."""
    work, rules, inner = bench.work, bench.settings.rules, bench.kind == "grind_bore"
    surface, side = bench.need(cuts.surface_named(bench, spec, inner), "of"), bench.need(spec.side, "side")
    face = work.drawing.faces.get(face_key(work.drawing.seats[surface.ref], side))
    if face is None or not face.stock:
        bench.refuse("nothing_to_grind", feature=surface.label)
    slab = between(face.z, face.turned_z, 0)
    if inner:
        access.reach_end(bench, face.side, slab.z0, slab.z1)
    elif face.end and access.clamp_of(bench).method == "table":  # a pad presses on it
        bench.fail("end_not_free")
    else:
        access.reach_outside(bench, slab.z0, slab.z1)
    picked = pick(bench, spec, bench.kind, up_to=face.high / 1.3 if inner else 1e3, largest=True)
    done = wheel_step(
        bench, spec, picked, between(0, max((face.high - face.low) / 2, 1), face.high), face.stock, math.inf, 0
    )
    state = cuts.finish(inner, rules.grinding_grade, rules.grinding_ra)
    if face.end:
        shorten(bench, side, face.z, state)
    else:
        work.piece = work.piece.cut(inner, *work.drawing.piece.profile(inner).within(slab.z0, slab.z1))
        work.states += (replace(cuts.made_here(bench, state, slab.z0), z0=slab.z0, z1=slab.z1),)
        work.mark_face(face, cuts.made_here(bench, state, face.z))
    left = round(work.piece.length, 3)
    overall = work.drawing.overall if abs(left - work.drawing.length) < EPS else Size(left, None, 0.05, 0)
    length = overall if face.end else surface.section.l
    work.told = None if face.end else surface
    text = say("step.grind_shoulder", face=face.label, l=length, ra=say("word.ra", ra=face.ra) if face.ra else "")
    tools, mark = (
        gauges(work.shop, "length" if face.end else "depth", length),
        Mark("face", face.z, face.z, face.low, face.high),
    )
    return replace(
        done,
        text=grinding.with_wheel_speed(bench, text),
        tools=(*done.tools, *tools),
        z_start=slab.z0,
        z_end=slab.z1,
        marks=(mark,),
    )


@STEPS.add("grind", "grind_bore", outside=True, features=(Throw,))
def grind_eccentric(bench: TurnedBench, spec: StepSpec) -> Step:
    """Grind a section about its own axis."""
    throw = throw_of(bench, spec)
    size, stock, ra = throw.size, feature_cuts.flank_stock_left(bench, throw), throw.ra or bench.work.part.ra
    picked = pick(bench, spec, bench.kind, up_to=size.nominal / 1.3 if throw.inner else 1e3, largest=True)
    done = wheel_step(
        bench, spec, picked, between(throw.z0, throw.z1, size.nominal), stock, picked.size or 20, ra, throw.inner
    )
    feature_cuts.add(bench, throw)
    text = grinding.with_wheel_speed(bench, say("step.grind_eccentric", size=size, offset=throw.offset, ra=ra))
    tools = (*done.tools, *gauges(bench.work.shop, "inner" if throw.inner else "outer", size))
    return replace(
        done, text=text, tools=tools, limits=size.limits() if size.toleranced else None, **feature_cuts.place(throw)
    )
