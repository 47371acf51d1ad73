"""Hole circles and cross holes."""

import math
from dataclasses import replace

from planner.base.wording import Phrase, say
from planner.features.cross_hole import RadialHoles
from planner.features.drilled import SUNK_GRADE, Drilled, Method
from planner.features.hole_circle import AxialHoles
from planner.formulas.threads import blind_overrun
from planner.geometry.ends import outward
from planner.geometry.segment import EPS, between
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick
from planner.planning.engine.tools import Picked, gauges, has_size
from planner.planning.holes import last_drill
from planner.planning.steps.drilling import drilling, fine_boring, moves_min, reaming, tapping
from planner.planning.steps.turned.driven import driven, must_drive
from planner.planning.turned import access, feature_cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.surfaces import DRILLED_GRADE
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_SIZING = ("tap", "ream_holes", "bore_holes")
_MARKING_MIN = 0.5  # a hole (assumed)
_CHUCK_RADIUS, _CLEAR_LENGTHS = 15, 3  # mm; diameters of a tool that stand out above its hole
_JAW_STEP = 4  # a jaw's step backs this much of the face
_SUNK_WIDER = 1.5  # a counterbore takes less torque than a drill


def _within_a_lathe(bench: TurnedBench, spec: StepSpec) -> None:
    feature = feature_cuts.feature_named(bench, spec, Drilled)
    must_drive(bench, feature.holes.nominal)
    must_drive(bench, feature.holes.widest, _SUNK_WIDER)
    if isinstance(feature, AxialHoles):
        _clear_of_the_chuck(bench, feature)


def _clear_of_the_chuck(bench: TurnedBench, holes: AxialHoles) -> None:
    """Three, six or nine holes can come out between the jaws."""
    clamp, size = access.clamp_of(bench), holes.holes.nominal
    side = access.reach_end(bench)
    if holes.holes.depth is not None:
        return
    front, out = (clamp.z1, holes.z0) if side == "right" else (clamp.z0, holes.z1)
    gap = outward(side) * (out - front) if front is not None else 0
    beside = abs(holes.d - (clamp.d or 0)) / 2 - size / 2 > _JAW_STEP and (holes.d < (clamp.d or 0)) == (
        clamp.method == "chuck"
    )
    behind = bench.work.piece.outer.at(out - outward(side) * 0.1) > holes.d - size and bench.work.in_bar
    if behind or not (gap > 0.3 * size + 2 or beside or holes.holes.count in (3, 6, 9) or holes.holes.count == 1):
        bench.fail("drill_meets_jaws", d=holes.d)


@STEPS.add("drill", "mill", "turn")
@driven("drill", _within_a_lathe)
def drill_holes(bench: TurnedBench, spec: StepSpec) -> Step:
    """Drill a hole circle or cross holes."""
    feature = feature_cuts.feature_named(bench, spec, Drilled)
    holes, size, method = feature.holes, feature.size, _method(bench, feature)
    d, fine = spec.d or last_drill(bench.work.shop, method, size), method in ("reamed", "bored")
    if d > size.nominal + 0.3 or (d < size.nominal - 0.3 - 0.3 * fine and method != "bored"):
        bench.fail("wrong_drill", "d", d=d, right=size.nominal)
    depth = feature.depth
    opens = isinstance(feature, RadialHoles) and _behind(bench, feature) < EPS
    blind = bool(holes.depth) and not opens
    if blind and holes.thread:
        depth += max(0, min(blind_overrun(holes.thread.pitch), _behind(bench, feature) - 0.3 * d - 1))
    stock = _face_stock(bench, feature) if blind else 0
    depth += stock
    reach = reach_holes(bench, feature) + depth - feature.depth
    access.must_be_soft(bench, feature.z0, feature.z1, False)
    words = {
        "count": feature.holes.count,
        "size": size if abs(d - size.nominal) < EPS and not holes.thread else d,
        "depth": say("word.to_depth", depth=round(depth, 1))
        if blind or (opens and depth < feature.d and not bench.work.piece.inner.largest(feature.z0, feature.z1))
        else say("word.into_bore" if opens and depth < feature.d else "word.through"),
        "purpose": say("word.for_thread", thread=holes.thread) if holes.thread else "",
        "angle": say("word.turned_by", angle=feature.holes.angle) if feature.holes.angle else "",
    }
    if isinstance(feature, AxialHoles):
        text = feature_cuts.with_face_stock(say("step.drill_circle", circle=feature.d, **words), stock)
    else:
        text = say(
            "step.drill_across", at=access.from_nearer_face(bench, *[(feature.z0 + feature.z1) / 2] * 2), **words
        )
        text = _past_a_rim(bench, feature, text)
        bores = (s for s in bench.work.drawing.bores if s.segment.z0 < feature.z0 < s.segment.z1)
        if (opens or not holes.depth) and (bore := next(bores, None)) and bench.work.piece.inner.at(feature.z0):
            text = say("word.burr_inside", text=text, of=bore.label)
    _advance(bench, replace(feature, method=method), "drill_holes")
    flat = blind and _behind(bench, feature) < 0.3 * d + 0.5
    step = drilling(bench, spec, d, depth, reach, feature.holes.count, text, flat=flat, spot=True)
    step = _located(bench, step, feature)
    return replace(_not_tipped(bench, step, feature), **feature_cuts.place(feature))


def _located(bench: TurnedBench, step: Step, feature: Drilled) -> Step:
    """On the table of a drill press nothing else puts a hole circle in its place."""
    loose = bench.kind == "drill" and not bench.machine.cnc and access.clamp_of(bench).method != "dividing_head"
    first = not any(mark.feature == feature.key for one in bench.steps for mark in one.marks)
    if not (loose and first and isinstance(feature, AxialHoles)):
        return step
    count, batch = feature.holes.count, bench.work.part.batch
    marked = count * batch <= bench.settings.milling.mark_out_holes
    text = say("weld.marked_out" if marked else "weld.by_template", text=step.text)
    return replace(step, text=text, time_min=step.time_min + count * _MARKING_MIN / (1 if marked else batch))


def for_coating(bench: TurnedBench, text: Phrase) -> Phrase:
    """Zinc hardly gets into a tapped hole, but an anodic or a chemical layer does."""
    coat = bench.work.coat
    even = coat and coat.coating and not coat.coating.embrittles and bench.work.room_for_coating()
    return say("word.oversize_tap", text=text) if even else text


def _past_a_rim(bench: TurnedBench, feature: Drilled, text: Phrase) -> Phrase:
    """A drill chuck does not get down beside a high shoulder."""
    rim = bench.work.piece.outer.largest(feature.z0 - _CHUCK_RADIUS, feature.z1 + _CHUCK_RADIUS)
    high = isinstance(feature, RadialHoles) and (rim - feature.d) / 2 > _CLEAR_LENGTHS * feature.holes.nominal
    return say("word.extended", text=text, d=rim) if high else text


def _face_stock(bench: TurnedBench, feature: Drilled) -> float:
    side = feature.side if isinstance(feature, AxialHoles) else None
    return feature_cuts.face_stock_over(bench, feature, side, feature.d) if side else 0


def _not_tipped(bench: TurnedBench, step: Step, feature: Drilled) -> Step:
    """A twist drill's thrust is about its cutting force. A lighter feed is no cure, since a hand may feed it."""
    safety, limit = bench.hold.under_thrust(step.force_n or 0, feature.d), bench.settings.holding.safety
    if not isinstance(feature, AxialHoles) or safety >= (step.safety or math.inf):
        return step
    if safety < limit:
        bench.warn("drill_tips_work", circle=feature.d, d=bench.hold.d, value=safety, limit=limit)
    return replace(step, safety=safety)


def _method(bench: TurnedBench, feature: Drilled) -> Method:
    """A written route may finish the holes otherwise than the chooser would, and the drill must suit that."""
    work = bench.work
    written = (step for operation in (*work.part.operations, bench.operation) for step in operation.steps)
    kinds = {step.kind for step in written if feature in work.drawing.named(step.of, Drilled)}
    if feature.threaded or not (work.part.operations or bench.operation.where.line):
        return feature.method
    coarse = (feature.size.grade or DRILLED_GRADE) >= DRILLED_GRADE
    return "bored" if "bore_holes" in kinds else "drilled" if coarse and "ream_holes" not in kinds else "reamed"


def _advance(bench: TurnedBench, feature: Drilled, kind: str) -> None:
    """Holes are done once they have had all their steps."""
    made = bench.work.piece.feature(feature.key)
    now = made if isinstance(made, Drilled) else feature
    sunk = now.sunk | {kind, *(_SIZING if kind in _SIZING else ())}
    feature_cuts.add(bench, replace(now, sunk=sunk), done=sunk >= set(now.steps))


def _behind(bench: TurnedBench, feature: Drilled) -> float:
    """The metal beyond a blind hole's bottom."""
    plain = bench.work.drawing.plain
    if isinstance(feature, RadialHoles):
        z = (feature.z0 + feature.z1) / 2
        final = bench.work.final_bore(z)
        bore = final if feature.depth < (feature.d - final) / 2 - EPS else plain.inner.at(z)
        return ((feature.d - bore) / 2 if bore or feature.holes.count > 1 else feature.d) - feature.depth
    way = between(feature.z1, plain.z1, 0) if feature.side == "left" else between(plain.z0, feature.z0, 0)
    pairs = list(plain.outer.trimmed(way.z0, way.z1).beside(plain.inner))
    metal = 0.0
    for outer, inner in pairs if feature.side == "left" else pairs[::-1]:
        if (
            min(outer.d0, outer.d1) < feature.d + feature.holes.nominal
            or max(inner.d0, inner.d1) > feature.d - feature.holes.nominal
        ):
            break
        metal += outer.length
    return metal


def reach_holes(bench: TurnedBench, feature: Drilled) -> float:
    """Check that the spindle gets to the holes; how far the tool must stand out of its chuck."""
    clamp, piece, machine = access.clamp_of(bench), bench.work.piece, bench.machine
    if isinstance(feature, RadialHoles):
        access.reach_outside(bench, feature.z0, feature.z1)
        if clamp.method == "chuck_bore" and (clamp.z0 or 0) < feature.z1 and feature.z0 < (clamp.z1 or 0):
            bench.fail("drill_meets_inner_jaws", d=clamp.d)
        if clamp.method == "table":
            bench.fail("clamp_not_for", method="table", kind="cross_holes", methods=("vise", "dividing_head"))
        return feature.depth
    side = feature.side or clamp.side
    if side != clamp.side:
        through = not feature.one_sided
        side = access.reach_end(bench, None if through else side)
    if clamp.method != "vise" or "mill" not in machine.kinds:  # a mill can swing its head to reach lying work
        bench.within(piece.length, machine.max_height, "too_high")
    beside = [s for s in piece.outer.segments if max(s.d0, s.d1) > feature.d - 2.5 * feature.holes.nominal]
    depth = (beside[-1].z1 - feature.z0 if side == "right" else feature.z1 - beside[0].z0) if beside else 0
    bench.within(feature.depth, machine.travel, "over_travel")
    return max(depth, feature.depth)


def drilled_holes(bench: TurnedBench, spec: StepSpec) -> Drilled:
    """Holes that have been drilled, for a tap or a reamer to finish."""
    feature = feature_cuts.feature_named(bench, spec, Drilled)
    if bench.work.piece.feature(feature.key) is None:
        bench.fail("not_drilled", size=feature.label)
    access.must_be_soft(bench, feature.z0, feature.z1, False)
    return feature


@STEPS.add("drill", "mill", "turn")
@driven("drill", _within_a_lathe)
def ream_holes(bench: TurnedBench, spec: StepSpec) -> Step:
    """Ream a drilled hole circle or cross holes."""
    feature = drilled_holes(bench, spec)
    size = feature.holes.d
    if size is None:
        bench.refuse("no_such_feature", "of", step="ream_holes", known=say("word.none"))
    text = say("step.ream_holes", size=feature.label)
    step = reaming(bench, spec, size, feature.depth, reach_holes(bench, feature), feature.holes.count, text)
    _advance(bench, feature, "ream_holes")
    return replace(step, limits=size.limits(), **feature_cuts.place(feature))


@driven("drill", _within_a_lathe)
def tap_holes(bench: TurnedBench, spec: StepSpec) -> Step:
    feature = drilled_holes(bench, spec)
    if feature.holes.thread is None:
        bench.refuse("no_such_feature", "of", step="tap", known=say("word.none"))
    reach, text = reach_holes(bench, feature), _past_a_rim(bench, feature, say("step.tap_holes", size=feature.label))
    _advance(bench, feature, "tap")
    text = for_coating(bench, text)
    step = tapping(bench, spec, feature.holes.thread, feature.depth, reach, feature.holes.count, text)
    return replace(step, **feature_cuts.place(feature))


@STEPS.add("mill")
def bore_holes(bench: TurnedBench, spec: StepSpec) -> Step:
    """Bring drilled holes to size with a boring head."""
    feature = drilled_holes(bench, spec)
    size, text = feature.size, say("step.bore_holes", size=feature.label)
    stock = (size.nominal - last_drill(bench.work.shop, "bored", size)) / 2
    reach, ra = reach_holes(bench, feature), bench.settings.rules.turning_ra
    values, minutes = fine_boring(bench, spec, size.nominal, stock, feature.depth, reach, ra)
    _advance(bench, feature, "bore_holes")
    tools = gauges(bench.work.shop, "inner", size)
    return values.step(
        "bore_holes",
        text,
        feature.holes.count * minutes,
        limits=size.limits(),
        gauges=tools,
        **feature_cuts.place(feature),
    )


@STEPS.add("drill", "mill", "turn")
@driven("drill", _within_a_lathe)
def counterbore(bench: TurnedBench, spec: StepSpec) -> list[Step]:
    """Sink each counterbore with a piloted tool, or a flat drill where there is none; a fitted one is then bored."""
    feature, shop = drilled_holes(bench, spec), bench.work.shop
    count, steps, stock = feature.holes.count, [], _face_stock(bench, feature)
    for bore in sorted(bench.need(feature.holes.counterbore or None, "counterbore"), key=lambda bore: -bore.d.nominal):
        depth, fitted = bore.depth.nominal + stock, (bore.d.grade or SUNK_GRADE) < SUNK_GRADE
        reach = reach_holes(bench, feature) - feature.depth + depth
        d = last_drill(shop, "bored" if fitted else "drilled", bore.d)
        piloted = any(
            "counterbore" in tool.does and has_size(tool, d) and Picked(tool, d).reach >= reach
            for tool in shop.tools.values()
        )
        sunk = feature_cuts.deeper(bore.depth, stock)
        text = say("step.counterbore", count=count, size=d if fitted else bore.d, depth=sunk)
        text = feature_cuts.with_face_stock(text, stock)
        steps.append(
            drilling(
                bench,
                spec,
                d,
                depth,
                reach,
                count,
                text,
                flat=True,
                pilot=feature.size.nominal,
                does="counterbore" if piloted else "drill_holes",
            )
        )
        if fitted:
            values, minutes = fine_boring(
                bench, spec, bore.d.nominal, (bore.d.nominal - d) / 2, depth, reach, bench.settings.rules.turning_ra
            )
            text = say("step.bore_holes", size=say("size.times", count=count, size=say("size.d", size=bore.d)))
            steps.append(
                values.step(
                    "bore_holes", text, count * minutes, gauges=gauges(shop, "inner", bore.d), limits=bore.d.limits()
                )
            )
    _advance(bench, feature, "counterbore")
    return [replace(one, kind="counterbore", d_start=None, d_end=None, **feature_cuts.place(feature)) for one in steps]


@STEPS.add("drill", "mill", "turn")
@driven("drill", _within_a_lathe)
def countersink(bench: TurnedBench, spec: StepSpec) -> Step:
    """Cut the cone at the holes' mouths."""
    feature = drilled_holes(bench, spec)
    cone, holes = bench.need(feature.holes.cone, "countersink"), feature.holes
    reach_holes(bench, feature)
    picked = pick(bench, spec, "countersink_angle", size=cone.angle)
    values = cutting.as_drilling(
        cutting.solve(bench, spec, picked, cone.d, forces.drilling_load(bench, picked, cone.d, holes.widest))
    )
    slope, stock = math.tan(math.radians(cone.angle / 2)), _face_stock(bench, feature)
    mouth = round(cone.d + 2 * stock * slope, 2)
    height = (mouth - feature.size.nominal) / 2 / slope
    _advance(bench, feature, "countersink")
    # A hole right across has two mouths alike.
    count = holes.count * (1 + (isinstance(feature, RadialHoles) and holes.depth is None and holes.count == 1))
    minutes = count * values.minutes(height + bench.settings.times.approach_mm) + moves_min(bench, count)
    text = say("step.countersink", count=count, d=mouth, angle=cone.angle)
    return values.step("countersink", feature_cuts.with_face_stock(text, stock), minutes, **feature_cuts.place(feature))
