"""Keyways in shafts and hubs."""

from dataclasses import replace
from typing import Any

from planner.base.wording import say
from planner.features.cross_hole import RadialHoles
from planner.features.keyway import KeySeat
from planner.geometry.ends import outward
from planner.geometry.segment import EPS, Segment
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_short
from planner.planning.engine.tools import gauges
from planner.planning.steps.turned.driven import driven, must_drive
from planner.planning.steps.turned.strokes import pulling, stroking
from planner.planning.turned import access, feature_cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_SPINDLE_NOSE = 25  # radius; a shoulder nearer than this must be cleared by the cutter's length
_OVERRUN = 10


def _within_a_lathe(bench: TurnedBench, spec: StepSpec) -> None:
    """With no Y axis, the cutter must be as wide as the keyway."""
    width = feature_cuts.feature_named(bench, spec, KeySeat, inner=False).width.nominal
    must_drive(bench, width)
    if pick(bench, spec, "mill_keyway", size=spec.size, up_to=width).size not in (None, width):
        bench.refuse("no_driven_tools", name=bench.machine.name, d=width)


@STEPS.add("mill", "turn", outside=True, features=(KeySeat,))
@driven("mill", _within_a_lathe)
def mill_keyway(bench: TurnedBench, spec: StepSpec) -> Step:
    """Mill a keyway in a shaft."""
    feature, words, tools = keyway_of(bench, spec, inner=False)
    access.reach_outside(bench, feature.z0, feature.z1)
    beside = bench.work.piece.outer.largest(feature.z0 - _SPINDLE_NOSE / 2, feature.z1 + _SPINDLE_NOSE / 2)
    reach = feature.depth.nominal + min((beside - feature.d) / 2, 2 * feature.width.nominal)
    picked = pick(
        bench, spec, "mill_keyway", size=spec.size, up_to=feature.width.nominal, objection=lambda t: too_short(t, reach)
    )
    d = picked.size or feature.width.nominal
    if d > feature.width.nominal + EPS:
        bench.fail("blade_too_wide", "size", width=d, groove=feature.width.nominal)
    depth = feature.depth.nominal + (bench.work.piece.outer.largest(feature.z0, feature.z1) - feature.d) / 2
    load = forces.milling_load(bench, picked, d, d)
    values = cutting.solve(bench, spec, picked, d, load, depth=depth, teeth=picked.tool.teeth or 2)
    length = feature.length
    walls = 0 if d > feature.width.nominal - EPS else 2 * length
    # The cutter plunges at a third of its feed.
    minutes = values.minutes(values.passes * max(length - d, 1) + 3 * depth + walls)
    at = access.from_nearer_face(bench, feature.z0, feature.z1)
    return values.step(
        "mill_keyway",
        say("step.mill_keyway", l=length, at=at, **words),
        minutes,
        **feature_cuts.place(feature),
        gauges=tools,
    )


def keyway_of(bench: TurnedBench, spec: StepSpec, inner: bool) -> tuple[KeySeat, dict[str, object], tuple[Any, ...]]:
    """Cut the step's keyway into the work; its feature, the values for its sentence, and its gauge."""
    feature = feature_cuts.feature_named(bench, spec, KeySeat, inner=inner)
    surface = feature_cuts.seat_of(bench, feature)
    piece = bench.work.piece
    access.must_be_soft(bench, feature.z0, feature.z1, inner)
    feature_cuts.must_be_sized(bench, feature)
    feature_cuts.add(bench, feature)
    middle = (feature.z0 + feature.z1) / 2
    now = piece.inner.at(middle) if inner else piece.outer.at(middle)
    stock = min(abs(now - feature.d), surface.stock) / 2
    depth = say("size.plain", size=replace(feature.depth, nominal=round(feature.depth.nominal + stock, 2)))
    if stock > EPS:
        depth = say("word.before_grinding", now=depth, final=feature.depth.nominal)
    screws = (f for f in bench.work.drawing.named(None, RadialHoles) if f.threaded and not f.holes.angle)
    if inner and (screw := next((f for f in screws if feature.z0 < f.z0 < feature.z1), None)):
        depth = say("word.in_line_with", text=depth, hole=screw.label)
    words = {"width": feature.width, "depth": depth, "of": surface.label}
    return feature, words, gauges(bench.work.shop, "slot", feature.width)


@STEPS.add("broach")
def broach(bench: TurnedBench, spec: StepSpec) -> Step:
    """Broach a keyway through a hub."""
    feature, words, tools = keyway_of(bench, spec, inner=True)
    width = feature.width.nominal
    picked = pick(bench, spec, "broach", size=width, objection=lambda tool: too_short(tool, feature.length))
    done = pulling(bench, spec, picked, feature, width, feature.depth.nominal)
    return replace(done, text=say("step.broach", **words), tools=(*done.tools, *tools), **feature_cuts.place(feature))


@STEPS.add("slot")
def slot(bench: TurnedBench, spec: StepSpec) -> Step:
    """Slot a keyway in a hub that no broach can pass."""
    feature, words, tools = keyway_of(bench, spec, inner=True)
    side, piece, machine = access.reach_end(bench, spec.side), bench.work.piece, bench.machine
    if access.mouth(bench, side, Segment(feature.z0, feature.z1, 0, 0)) < feature.d - 1:
        bench.fail("bore_behind_shoulder", d=feature.d, side=say(f"side.{side}"))
    beyond = (feature.z0 if side == "right" else feature.z1) - outward(side) * 0.1
    if piece.z0 < beyond < piece.z1 and piece.inner.at(beyond) < feature.d + 2 * feature.depth.nominal:
        bench.warn("slot_needs_relief", of=words["of"])
    bench.within(piece.length, machine.max_height, "too_high")
    depth = access.depth_in(bench, side, feature.z0, feature.z1, feature.d + 40)
    picked = pick(bench, spec, "slot_keyway", size=feature.width.nominal, objection=lambda tool: too_short(tool, depth))
    done = stroking(bench, spec, picked, feature.width.nominal, feature.length + _OVERRUN, feature.depth.nominal)
    text = say("step.slot", l=feature.length, **words)
    return replace(done, text=text, tools=(*done.tools, *tools), **feature_cuts.place(feature))
