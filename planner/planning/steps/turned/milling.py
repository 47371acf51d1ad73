"""Milling on round work."""

import math

from planner.base.wording import say
from planner.features.flats import FlatFaces
from planner.features.hirth import HirthTeeth
from planner.features.slots import RimSlots
from planner.features.t_slots import FaceSlots
from planner.formulas.t_slots import t_slot
from planner.geometry.segment import EPS, between
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_short
from planner.planning.engine.tools import gauges
from planner.planning.steps.turned.driven import driven, must_drive
from planner.planning.turned import access, feature_cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_SHAPES = {4: "step.mill_square", 6: "step.mill_hexagon"}
_STEP_OVER = 0.75
_USUAL_MILL = 20
_END_REACH = 3  # diameters of a driven end mill


def _within_a_lathe(bench: TurnedBench, spec: StepSpec) -> None:
    """With no Y axis, an end mill in line with the spindle goes round the free end, and cuts with its side."""
    flats, piece = feature_cuts.feature_named(bench, spec, FlatFaces), bench.work.piece
    must_drive(bench, spec.size or 0)
    side = access.reach_end(bench)
    way_in = between(piece.end(side), flats.z1 if side == "right" else flats.z0, 0)
    blocked = way_in.length > EPS and piece.outer.largest(way_in.z0, way_in.z1) > flats.d - 2 * flats.depth + EPS
    if blocked or way_in.length + flats.length > _END_REACH * bench.settings.rules.driven_up_to:
        bench.fail("flats_not_at_the_end", name=bench.machine.name)


@STEPS.add("mill", "turn", outside=True, features=(FlatFaces,))
@driven("mill", _within_a_lathe)
def mill_flats(bench: TurnedBench, spec: StepSpec) -> Step:
    """Mill flats on a section."""
    flats = feature_cuts.feature_named(bench, spec, FlatFaces)
    surface = feature_cuts.seat_of(bench, flats)
    access.reach_outside(bench, flats.z0, flats.z1)
    method, on_a_lathe = access.clamp_of(bench).method, bench.operation.kind == "turn"
    if flats.count > 2 and method not in ("dividing_head", "mandrel") and not on_a_lathe:
        bench.fail("clamp_not_for", method=method, kind="flats", methods=("dividing_head", "mandrel"))
    access.must_be_soft(bench, flats.z0, flats.z1, False)
    feature_cuts.must_be_sized(bench, flats)
    length, across = flats.length, flats.across
    largest = bench.settings.rules.driven_up_to if on_a_lathe else min(length, _USUAL_MILL)
    picked = pick(bench, spec, "mill_flats", size=spec.size, up_to=largest)
    d, high = picked.size or length, flats.depth + surface.stock / 2
    depth, wide = (length, high) if on_a_lathe else (high, length)
    load = forces.milling_load(bench, picked, d, min(wide, d) if on_a_lathe else d)
    values = cutting.solve(bench, spec, picked, d, load, depth=depth, teeth=picked.tool.teeth or 1)
    chord = 2 * math.sqrt(flats.depth * max(flats.d - flats.depth, 0))
    strokes = values.passes * (1 + max(math.ceil((wide - d) / (_STEP_OVER * d) - EPS), 0))
    minutes = flats.count * (values.minutes(strokes * (chord + d)) + bench.settings.times.index * (not on_a_lathe))
    feature_cuts.add(bench, flats)
    at = access.from_nearer_face(bench, flats.z0, flats.z1)
    whole = surface.section.hex and abs(length - surface.segment.length) < EPS
    text = say(
        "step.mill_whole_hexagon" if whole else _SHAPES.get(flats.count, "step.mill_flats"),
        count=flats.count,
        size=across,
        l=length,
        of=surface.label,
        at=at,
    )
    return values.step(
        "mill_flats",
        text,
        minutes,
        **feature_cuts.place(flats),
        gauges=gauges(bench.work.shop, "length", across),
    )


@STEPS.add("mill", outside=True, features=(RimSlots,))
def mill_slots(bench: TurnedBench, spec: StepSpec) -> Step:
    """Mill slots along a rim, one by one."""
    rim = feature_cuts.feature_named(bench, spec, RimSlots)
    surface, slots, method = feature_cuts.seat_of(bench, rim), rim.slots, access.clamp_of(bench).method
    access.reach_outside(bench, rim.z0, rim.z1)
    if slots.count > 1 and method not in ("dividing_head", "mandrel"):
        bench.fail("clamp_not_for", method=method, kind="slots", methods=("dividing_head", "mandrel"))
    access.must_be_soft(bench, rim.z0, rim.z1, False)
    feature_cuts.must_be_sized(bench, rim)
    width, depth = slots.width.nominal, slots.depth.nominal + surface.stock / 2
    # A cutter cuts wider than itself, so a fit is sized wall by wall.
    most = width - EPS * 10 if slots.width.toleranced else width
    picked = pick(bench, spec, "mill_slot", size=spec.size, up_to=most, objection=lambda tool: too_short(tool, depth))
    d = picked.size or width
    load = forces.milling_load(bench, picked, d, d)
    values = cutting.solve(bench, spec, picked, d, load, depth=depth, teeth=picked.tool.teeth or 1)
    strokes = values.passes * math.ceil(width / d - EPS) + 2 * (d < width - EPS)
    minutes = slots.count * (values.minutes(strokes * (rim.length + d)) + bench.settings.times.index)
    feature_cuts.add(bench, rim)
    closed = bench.work.piece.outer.largest(rim.z0 - d / 2, rim.z1 + d / 2) > rim.d + surface.stock + EPS
    values_of = {"count": slots.count, "width": slots.width, "depth": slots.depth, "of": surface.label}
    text = say("step.mill_slots_to_shoulder" if closed else "step.mill_slots", **values_of)
    tools = gauges(bench.work.shop, "slot", slots.width)
    return values.step("mill_slots", text, minutes, **feature_cuts.place(rim), gauges=tools)


@STEPS.add("mill")
def mill_t_slots(bench: TurnedBench, spec: StepSpec) -> list[Step]:
    """Mill radial T-slots in a face: the throat with an end mill, then the head."""
    slots = feature_cuts.feature_named(bench, spec, FaceSlots)
    access.reach_end(bench, slots.side)
    access.must_be_soft(bench, slots.z0, slots.z1, False)
    bench.within(bench.work.piece.length, bench.machine.max_height, "too_high")
    drawn = slots.slots
    width, count = drawn.width.nominal, drawn.count
    size, length = t_slot(width), (slots.d - drawn.inner) / 2
    place = feature_cuts.place(slots)
    indexing = count * bench.settings.times.index

    mill = pick(bench, spec, "mill_slot", up_to=width, objection=lambda tool: too_short(tool, size.depth))
    d = mill.size or width
    load = forces.milling_load(bench, mill, d, d)
    throat = cutting.solve(bench, spec, mill, d, load, depth=size.depth, teeth=mill.tool.teeth or 1)
    path = count * (throat.passes + 2 * (d < width - EPS)) * (length + d)
    text = say("step.mill_t_throat", count=count, width=drawn.width, depth=size.depth, inner=drawn.inner)
    tools = gauges(bench.work.shop, "slot", drawn.width)
    first = throat.step("mill_slot", text, throat.minutes(path) + indexing, gauges=tools, **place)

    open_spec = StepSpec(kind=spec.kind)
    cutter = pick(bench, open_spec, "mill_t_slots", size=width)
    load = forces.milling_load(bench, cutter, size.head_width, size.head_width - width)
    head = cutting.solve(
        bench, open_spec, cutter, size.head_width, load, depth=size.head_height, passes=1, teeth=cutter.tool.teeth or 1
    )
    text = say("step.mill_t_head", count=count, width=size.head_width, height=size.head_height)
    feature_cuts.add(bench, slots)
    return [
        first,
        head.step("mill_t_slots", text, head.minutes(count * (length + size.head_width)) + indexing, **place),
    ]


@STEPS.add("mill")
def mill_hirth(bench: TurnedBench, spec: StepSpec) -> Step:
    """Mill Hirth face teeth, gap by gap."""
    hirth = hirth_of(bench, spec)
    access.must_be_soft(bench, hirth.z0, hirth.z1, False)
    picked = pick(bench, spec, "mill_hirth")
    d, teeth = picked.size or 63, picked.tool.teeth or 1
    sideways = forces.milling_load(bench, picked, d, hirth.depth)
    # The gap is a triangle: on average half a pitch wide.
    values = cutting.solve(
        bench,
        spec,
        picked,
        d,
        lambda ap, f: sideways(hirth.hirth.pitch / 2, f) * ap / hirth.depth,
        depth=hirth.depth,
        teeth=teeth,
    )
    stroke = (hirth.d - hirth.hirth.inner) / 2 + math.sqrt(hirth.depth * d) + bench.settings.times.approach_mm
    minutes = hirth.hirth.teeth * (values.minutes(values.passes * stroke) + bench.settings.times.index)
    stock = bench.work.drawing.flank_stock(hirth)
    feature_cuts.add(bench, hirth, done=not stock)
    tilt = math.degrees(math.asin(min(1, math.tan(math.pi / 2 / hirth.hirth.teeth) * math.sqrt(3))))
    text = say(
        "step.mill_hirth", teeth=hirth.hirth.teeth, outer=hirth.d, inner=hirth.hirth.inner, depth=hirth.depth, tilt=tilt
    )
    return values.step(
        "mill_hirth",
        feature_cuts.with_flank_stock(text, stock),
        minutes,
        **feature_cuts.place(hirth),
    )


def hirth_of(bench: TurnedBench, spec: StepSpec) -> HirthTeeth:
    hirth = feature_cuts.feature_named(bench, spec, HirthTeeth)
    access.reach_end(bench, hirth.side)
    bench.within(bench.work.piece.length, bench.machine.max_height, "too_high")
    if access.clamp_of(bench).method != "dividing_head":
        bench.fail("clamp_not_for", method=access.clamp_of(bench).method, kind="hirth", methods=("dividing_head",))
    return hirth
