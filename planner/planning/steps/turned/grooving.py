"""Grooves and recesses, outside and in a bore."""

import math

from planner.base.wording import Phrase, say
from planner.features.feature import Contour
from planner.features.groove import GrooveCut
from planner.features.v_grooves import BeltGroove
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment, between
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_big, too_shallow, too_short
from planner.planning.engine.tools import Picked, gauges
from planner.planning.holding.round_work import ROUGH_GRADE
from planner.planning.steps.turned.turning import stiff_enough
from planner.planning.turned import access, cuts, feature_cuts, rounds
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.finishing import turning_holds
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_TRACING_BLADE, _ROUND_FROM, _FORMED_AT_ONCE = 2, 2, 10
_TURNED_FROM = 8
_PLUNGED_BLADES = 5  # a shaped groove wider than this is roughed with a stronger blade, and only traced
_STEP_OVER = 0.8  # of the blade's width


@STEPS.add("turn", outside=True)
def groove(bench: TurnedBench, spec: StepSpec) -> Step | list[Step]:
    """Cut an outer groove, an undercut or a recess between shoulders."""
    taken, drawn = _groove_metal(bench, spec, False)
    cut, outer = taken.cut, bench.work.piece.outer
    access.reach_outside(bench, cut.z0, cut.z1)
    # A handed holder keeps clear of one wall, so the lower one counts.
    walls = min(outer.largest(cut.z0 - access.BESIDE, cut.z1), outer.largest(cut.z0, cut.z1 + access.BESIDE))
    depth = (walls - min(cut.d0, cut.d1)) / 2
    widest = min(cut.length, max(3, depth / 6, min(taken.d_start / 8, 5) * (cut.length > access.BESIDE)))
    if (shaped := _form_tool(drawn, bench.machine.cnc)) and not (spec.tool or spec.size):
        form = pick(bench, spec, shaped[0], size=shaped[1], objection=lambda tool: too_shallow(tool, depth))
        rough = [_roughed(bench, taken, depth)] if cut.length > _FORMED_AT_ONCE else []
        return [*rough, grooving(bench, spec, form, taken, drawn, min(_TRACING_BLADE * 2, cut.length), bool(rough))]
    # Turning tools work into both corners of a recess that is wide for its depth.
    slope = not cut.cylindrical and cut.length > 1.5 * depth
    if drawn is None and not (spec.tool or spec.size) and (slope or cut.length >= _TURNED_FROM + 1.2 * depth):
        pair = pick(
            bench,
            spec,
            "turn_recess",
            cut=taken.quality,
            objection=lambda tool: rounds.nose_too_large(bench, taken, tool),
        )
        return _recess(bench, grooving(bench, spec, pair, taken, None, width=cut.length / 4), cut)
    picked = pick(
        bench,
        spec,
        "groove",
        size=spec.size,
        up_to=min(cut.length if spec.tool else widest, _floor(spec, drawn, cut)),
        largest=True,
        objection=lambda tool: too_shallow(tool, depth) or _too_round(tool, drawn),
    )
    if (
        isinstance(drawn, GrooveCut)
        and cut.length > _PLUNGED_BLADES * (picked.size or cut.length)
        and len(drawn.cuts) > 1
    ):
        return [_roughed(bench, taken, depth), grooving(bench, spec, picked, taken, drawn, roughed=True)]
    return _recess(bench, grooving(bench, spec, picked, taken, drawn), cut)


def _recess(bench: TurnedBench, step: Step, cut: Segment) -> Step:
    if cut.length > 2 * access.BESIDE:
        stiff_enough(bench, cut, access.clamp_of(bench).side)
    return step


def _roughed(bench: TurnedBench, taken: cuts.Metal, depth: float) -> Step:
    """A blade takes most of a wide shaped groove, which is on average half as deep as its bottom."""
    spec, cut = StepSpec(kind="groove"), taken.cut
    blade = pick(
        bench,
        spec,
        "groove",
        up_to=max(3, depth / 6, min(cut.length / 5, 5)),
        largest=True,
        objection=lambda t: too_shallow(t, depth),
    )
    plunges = math.ceil(cut.length / (_STEP_OVER * (blade.size or 3)))
    load = forces.plunge_load(bench, blade.size or 3)
    values = cutting.solve(bench, spec, blade, taken.d_start, load, passes=plunges, at=cut.middle)
    text = say("step.groove_roughed", width=round(cut.length, 1), at=access.from_face(bench, cut.z0, cut.z1))
    return values.step(
        "groove_roughed", text, values.minutes(plunges * (taken.depth / 2 + 1)), z_start=cut.z0, z_end=cut.z1
    )


def _groove_metal(bench: TurnedBench, spec: StepSpec, inner: bool) -> tuple[cuts.Metal, Contour | None]:
    """What a blade takes, and the groove of the drawing that this is, if it is one."""
    drawing = bench.work.drawing
    drawn = next(
        (contour for contour in drawing.contours if contour.handle == spec.of and contour.inner == inner), None
    )
    if drawn is None:
        taken = cuts.metal(bench, spec, cuts.wanted(bench, spec, inner), inner)
        return taken, drawing.contour_of(taken.cut, inner)
    line = Profile(tuple(drawing.turned_cuts(drawn)))
    floor = between(line.end("left"), line.end("right"), line.largest() if inner else line.smallest())
    return cuts.metal(bench, spec, floor, inner), drawn


def _form_tool(drawn: Contour | None, traces: bool = True) -> tuple[str, float] | None:
    """What a tool must do, and its size, where a blade with square corners would leave steps or not get down.

    Only a CNC lathe `traces` a flank with a corner.
    """
    if not isinstance(drawn, GrooveCut) or len(drawn.cuts) == 1:
        return None
    narrow = max((s.length for s in drawn.cuts if s.cylindrical), default=0) < _TRACING_BLADE
    if drawn.radius and (drawn.radius >= _ROUND_FROM or (narrow and not drawn.angle)):
        return "groove_round", drawn.radius
    return ("groove_vee", drawn.angle) if drawn.angle and (narrow or not traces) else None


def _floor(spec: StepSpec, drawn: Contour | None, cut: Segment) -> float:
    """The widest blade that gets to the bottom. It traces a radius or a V with its corners."""
    free = not (spec.tool or spec.size)
    if not isinstance(drawn, GrooveCut) or len(drawn.cuts) == 1:
        return feature_cuts.widest_blade(cut.length, isinstance(drawn, GrooveCut) and bool(drawn.ra) and free)
    flat = max((s.length for s in drawn.cuts if s.cylindrical), default=0)
    return max(flat, min(cut.length / 3, _TRACING_BLADE))


def _too_round(picked: Picked, drawn: Contour | None) -> Phrase | None:
    nose, radius = picked.tool.nose_radius or 0, drawn.radius if isinstance(drawn, GrooveCut) else None
    return say("tool.nose", nose=nose, radius=radius) if radius and nose > radius + EPS else None


def grooving(
    bench: TurnedBench,
    spec: StepSpec,
    picked: Picked,
    taken: cuts.Metal,
    detail: Contour | None,
    width: float | None = None,
    roughed: bool = False,
) -> Step:
    """Plunge side by side; or, along a wide floor, turn sideways with the blade."""
    cut, inner, width, work = taken.cut, taken.inner, width or picked.size or taken.cut.length, bench.work
    if width > cut.length + EPS:
        bench.fail("blade_too_wide", "tool", width=width, groove=cut.length)
    access.must_be_soft(bench, cut.z0, cut.z1, inner)
    approach, d = bench.settings.times.approach_mm, max(taken.d_start, taken.d_end)
    wide = detail is None and cut.length > 3 * width
    if wide and (math.isfinite(picked.ap_max) or taken.depth < width / 2):
        ra = rounds.aimed_ra(bench, taken)
        values = cutting.solve(
            bench,
            spec,
            picked,
            d,
            forces.turning_load(bench),
            depth=taken.depth,
            ra=ra,
            at=cut.middle,
            down_to=taken.smallest_pass,
        )
        minutes = rounds.passes_min(taken, values, approach) + values.minutes(taken.depth)
    else:
        plunges = 1 if roughed else 1 + max(0, math.ceil((cut.length - width) / (_STEP_OVER * width) - EPS))
        load, least = forces.plunge_load(bench, width), min(taken.d_start, taken.d_end)
        values = cutting.solve(bench, spec, picked, d, load, passes=plunges, at=cut.middle, down_to=least)
        minutes = values.minutes(
            plunges * (taken.depth + approach / 4) + (cut.length - width) * taken.finish, (d, least)
        )
    text, mark, tools = rounds.describe(bench, "recess_bore" if inner else "recess", taken)
    at, own = access.from_face(bench, cut.z0, cut.z1), rounds.left_size(bench, taken)
    limits = own.limits() if own and detail is None else None
    text = rounds.with_corners(bench, Phrase(text.key, {**text.args, "at": at}), taken)
    if isinstance(detail, GrooveCut):
        size = work.drawing.before_coating(detail.size, inner)
        bottom = size if size is detail.size else say("word.before_coating", size=size, final=detail.size)
        text = say("step.groove_bore" if inner else "step.groove", size=bottom, width=detail.width, at=at)
        shape = [say("size.radius", radius=detail.radius)] if detail.radius else []
        shape += [say("size.flanks", angle=detail.angle)] if detail.angle else []
        shape += [say("size.ra", ra=detail.ra), say("word.finishing_pass")] if detail.ra else []
        text = (
            say("step.v_groove", groove=detail.label, size=size, width=detail.width, at=at)
            if isinstance(detail, BeltGroove)
            else say("word.list", items=[text, *shape])
            if shape
            else text
        )
        tools, limits = gauges(work.shop, detail.measures, size.unfitted), size.limits() if size.toleranced else None
        # Its flanks and corners are traced once more, at half the feed.
        minutes += 2 * values.minutes(2 * taken.depth + cut.length) * bool(shape)
    elif detail:
        text, tools = (
            say("step.undercut", d=cut.d0, width=cut.length, thread=feature_cuts.seat_of(bench, detail).label),
            (),
        )
    if not taken.finish and detail is None:
        rounds.keeps_fits_round(bench, taken)
    grade, best_ra = turning_holds(bench.settings, work.drawing.soft)
    # A plunge leaves no feed marks.
    smooth = cutting.roughness(bench, values) if values.ap else bench.settings.accuracy.groove_ra if detail else best_ra
    for line in work.drawing.turned_cuts(detail) if detail and len(detail.cuts) > 1 else [cut]:
        cuts.take(bench, line, inner, cuts.finish(inner, grade if taken.finish or detail else ROUGH_GRADE, smooth))
    return values.step(
        "groove",
        text,
        minutes,
        d_start=taken.d_start,
        d_end=taken.d_end,
        z_start=cut.z0,
        z_end=cut.z1,
        cut=taken.quality if detail is None else None,
        marks=tuple(Mark.round(detail)) if isinstance(detail, GrooveCut) else (mark,),
        limits=limits,
        gauges=tools,
    )


@STEPS.add("turn")
def groove_bore(bench: TurnedBench, spec: StepSpec) -> Step:
    """Cut a groove, an undercut or a recess inside a bore."""
    taken, drawn = _groove_metal(bench, spec, True)
    cut = taken.cut
    side = access.reach_end(bench, spec.side, cut.z0, cut.z1)
    hole = min(access.mouth(bench, side, cut), taken.d_start)
    depth = access.depth_in(bench, side, cut.z0, cut.z1, taken.d_end + 40)
    # The blade must rise from the narrowest hole near it.
    rise = (
        taken.d_end
        - bench.work.piece.inner.smallest(*((cut.z0, cut.z1 + 20) if side == "right" else (cut.z0 - 20, cut.z1)))
    ) / 2

    def objection(picked: Picked) -> Phrase | None:
        return (
            too_big(picked, hole) or too_short(picked, depth) or too_shallow(picked, rise) or _too_round(picked, drawn)
        )

    if (shaped := _form_tool(drawn)) and shaped[0] == "groove_round" and not (spec.tool or spec.size):
        form = pick(bench, spec, "groove_round_bore", size=shaped[1], objection=objection)
        return grooving(bench, spec, form, taken, drawn, width=min(2 * shaped[1], cut.length))
    picked = pick(
        bench, spec, "groove_bore", size=spec.size, up_to=_floor(spec, drawn, cut), largest=True, objection=objection
    )
    return grooving(bench, spec, picked, taken, drawn)
