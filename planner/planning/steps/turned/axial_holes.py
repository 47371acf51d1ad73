"""Drilling and reaming on the axis."""

from dataclasses import replace

from planner.base.wording import Phrase, say
from planner.formulas.cutting import drill_point_length
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS, Segment, between
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_short
from planner.planning.engine.tools import Picked
from planner.planning.holding.round_work import ROUGH_GRADE
from planner.planning.steps.drilling import spotted
from planner.planning.turned import access, cuts, rounds
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.surfaces import REAMED_RA
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
DRILLED_RA = 6.3
_SPOTTED_UP_TO, _SPOTTED_DEPTH = 8, 4  # a small or long twist drill wanders on a flat face
_PECKED_DEPTH = 5
_HOLDER = 20  # a drill's holder is this much thicker than the drill
_SHANK, _SHANK_LENGTH = 3, 25  # and its shank this much, over this length
_SHANK_UP_TO = 8
_MOST_STOCK = 3  # times the shop's reaming allowance


@STEPS.add("turn")
def drill(bench: TurnedBench, spec: StepSpec) -> Step:
    """Drill on the axis, from the free end."""
    work, side = bench.work, access.clamp_of(bench).side
    cut = hole_wanted(bench, spec, side)
    taken = cuts.metal(bench, spec, cut, True)
    cut, d = taken.cut, cut.d0
    access.reach_end(bench, spec.side, cut.z0, cut.z1)
    access.must_be_soft(bench, cut.z0, cut.z1, True)
    bench.within(d, bench.machine.max_drill, "drill_too_large")
    bottom = cut.z0 if side == "right" else cut.z1
    depth = _flutes_needed(bench, side, cut, d)

    def point(picked: Picked) -> Segment | None:
        length = drill_point_length(d, 2 * picked.tool.kappa) if picked.tool.kappa < 90 else 0
        return between(bottom, bottom - outward(side) * length, d, 0) if length else None

    def objection(picked: Picked) -> Phrase | None:
        if taken.d_start > EPS and not picked.tool.opens_holes:
            return say("tool.solid_only")
        cone = point(picked)
        return say("tool.point") if cone and cuts.overcut(work, cone, True) else too_short(picked, depth)

    picked = pick(bench, spec, "drill", size=d, objection=objection)
    values = cutting.solve(bench, spec, picked, d, forces.drilling_load(bench, picked, d, taken.d_start))
    through = abs(bottom - work.piece.end(other(side))) < EPS or work.piece.inner.at(bottom - outward(side) * 0.01) >= d
    cuts.take(bench, cut, True, cuts.finish(True, ROUGH_GRADE, DRILLED_RA, drilled=True))
    if cone := point(picked):
        work.piece = work.piece.cut(True, cone)
    surface = taken.surface if taken.surface and abs(taken.surface.segment.d0 - d) < EPS else None
    thread = surface.section.thread if surface else None
    size = surface.size if surface and surface.size else d
    text = say(
        "step.drill_through" if through else "step.drill",
        size=size,
        depth=round(abs(bottom - work.piece.end(side)), 2),
        purpose=say("word.for_thread", thread=thread) if thread else "",
    )
    minutes = cutting.drilling_min(bench, values, d, cut.length)
    twist = point(picked) and not picked.tool.carbide
    if twist and cut.length > _PECKED_DEPTH * d:
        text = say("word.pecking", text=text)
    step = cutting.as_drilling(values).step(
        "drill",
        text,
        minutes,
        d_start=taken.d_start,
        d_end=d,
        z_start=cut.z0,
        z_end=cut.z1,
        marks=(Mark.along(cut, True, say("size.d", size=size)),),
    )
    on_the_face = taken.d_start < EPS and access.from_face(bench, cut.z0, cut.z1) < EPS
    wanders = twist and on_the_face and (d <= _SPOTTED_UP_TO or cut.length > _SPOTTED_DEPTH * d)
    return spotted(bench, step) if wanders else step


def _flutes_needed(bench: TurnedBench, side: Side, cut: Segment, d: float) -> float:
    """A small tool has a shank, which follows it into a hole that its holder cannot enter."""
    to_holder = access.depth_in(bench, side, cut.z0, cut.z1, d + _HOLDER)
    if d > _SHANK_UP_TO:
        return to_holder
    return max(access.depth_in(bench, side, cut.z0, cut.z1, d + _SHANK), to_holder - _SHANK_LENGTH)


def hole_wanted(bench: TurnedBench, spec: StepSpec, side: Side) -> Segment:
    """From the free face to the step's far end; right through when it states none."""
    cut = cuts.wanted(bench, spec.model_copy(update={"start": None, "end": None}), True)
    stated = [z for z in (spec.start, spec.end) if z is not None]
    bottom = (min if side == "right" else max)(stated or (cut.z0, cut.z1))
    return between(bench.work.piece.end(side), bottom, min(cut.d0, cut.d1))


@STEPS.add("turn")
def ream(bench: TurnedBench, spec: StepSpec) -> Step:
    """Ream a drilled or bored hole on the axis."""
    taken = cuts.metal(bench, spec, cuts.wanted(bench, spec, True), True)
    cut, d = taken.cut, taken.d_end
    side = access.reach_end(bench, spec.side, cut.z0, cut.z1)
    access.must_be_soft(bench, cut.z0, cut.z1, True)
    if access.mouth(bench, side, cut) < d - EPS:
        bench.fail("bore_behind_shoulder", d=d, side=say(f"side.{side}"))
    most = _MOST_STOCK * bench.settings.allowances.reaming
    if d - taken.d_start > most + EPS and cut.cylindrical:
        bench.fail("reaming_stock", stock=d - taken.d_start, most=most)
    depth = _flutes_needed(bench, side, cut, d)
    picked = pick(
        bench, spec, "ream" if cut.cylindrical else "ream_cone", size=d, objection=lambda tool: too_short(tool, depth)
    )
    exact = taken.surface and not rounds.pre_ground(taken)
    picked = replace(picked, label=taken.surface.size if taken.surface and exact else None)
    values = cutting.solve(bench, spec, picked, d, forces.drilling_load(bench, picked, d, taken.d_start))
    text, mark, tools = rounds.describe(bench, "ream", replace(taken, finish=True))
    size = rounds.left_size(bench, taken)
    cuts.take(bench, cut, True, cuts.finish(True, bench.settings.rules.turning_grade, REAMED_RA))
    return values.step(
        "ream",
        text,
        1.5 * values.minutes(cut.length + bench.settings.times.approach_mm),
        d_start=taken.d_start,
        d_end=d,
        z_start=cut.z0,
        z_end=cut.z1,
        ap=taken.depth,
        limits=size.limits() if size else None,
        marks=(mark,),
        gauges=tools,
    )
