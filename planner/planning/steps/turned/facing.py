"""Steps that make an end face."""

import math
from dataclasses import replace
from typing import Any

from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.chamfer import Chamfer
from planner.geometry.ends import SIDES, Side, other, outward
from planner.geometry.segment import EPS, between
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_shallow
from planner.planning.engine.tools import gauges
from planner.planning.holding.round_work import ROUGH_GRADE, SurfaceState
from planner.planning.holding.turned import fed_further
from planner.planning.steps.blank import sawing
from planner.planning.turned import access, cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.blank import BLADE
from planner.planning.turned.drawing import limits
from planner.planning.turned.finishing import turning_holds
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_GRINDING_PLAY = 0.1  # of a length that keeps its grinding stock
_DROPS_UP_TO, _DROPS_RATIO, _DROPS_KG = 100, 4, 4  # what may fall from the blade: mm, diameters, kg
_CAUGHT_UP_TO, _CAUGHT_KG = 150, 1.5  # what a parts catcher takes from a fed bar
_CNC_PARTS_WITHIN, _SHALLOW_PARTING = 0.099, 8
_SUNK_BY_HAND = 1.1
_PARTED_FORM, _BLADE_WANDER = 0.03, 0.003  # a parted face is out of flat by this, and by this share of its depth


@STEPS.add("turn")
def face(bench: TurnedBench, spec: StepSpec) -> Step:
    """Face the free end."""
    work = bench.work
    side = access.reach_end(bench, spec.side)
    way, piece = outward(side), work.piece
    z = end_wanted(bench, spec, side)
    slab = between(z, piece.end(side), 0)
    access.reach_outside(bench, slab.z0, slab.z1)
    if access.clamp_of(bench).method == "chuck_bore":
        access.reach_end(bench, side, slab.z0, slab.z1)
    if any(not treatment.only and treatment.process != "induction_harden" for treatment in work.treated):
        access.must_be_soft(bench, piece.z0, piece.z1, False)
    outer, inner = piece.outer.largest(slab.z0, slab.z1), piece.inner.smallest(slab.z0, slab.z1)
    last = way * (z - work.drawing.turned_face(side)) < EPS
    fine = "finish" if last and (work.drawing.end_face(side).ra or math.inf) < bench.settings.rules.turning_ra else None
    picked = pick(
        bench, spec, "face", cut=spec.cut or fine, objection=lambda tool: cutting.too_light(spec, tool, slab.length)
    )
    drawn = work.drawing.end_face(side)
    asked = drawn.ra if drawn.ra and not drawn.stock else max(work.part.ra, bench.settings.rules.turning_ra)
    finest = min(turning_holds(bench.settings, work.drawing.soft)[1], bench.settings.accuracy.groove_ra)
    ra = max(asked, finest) if last else None
    load = forces.turning_load(bench, picked.tool.kappa)
    values = cutting.solve(bench, spec, picked, outer, load, depth=slab.length, ra=ra, at=z, down_to=inner)
    shorten(bench, side, z, cuts.finish(False, bench.settings.rules.turning_grade, cutting.roughness(bench, values)))
    minutes = values.minutes(values.passes * ((outer - inner) / 2 + bench.settings.times.approach_mm), (outer, inner))
    text, tools = (
        (say("step.face_bar", taken=slab.length), ()) if work.in_bar else length_words(bench, "face", slab.length)
    )
    mark = Mark("face", z, z, *work.piece.face(side), label=length_label(bench))
    return values.step(
        "face", text, minutes, d_start=outer, d_end=inner, z_start=slab.z0, z_end=slab.z1, marks=(mark,), gauges=tools
    )


def end_wanted(bench: TurnedBench, spec: StepSpec, side: Side) -> float:
    """Where a step puts an end face: at `to`, or at the drawing's face with its `allowance`."""
    work, way = bench.work, outward(side)
    stated = spec.start if spec.end is None else spec.end
    z = (
        work.drawing.turned_face(side)
        if spec.allowance is None
        else work.drawing.plain.end(side) + way * spec.allowance
    )
    z = z if stated is None else stated
    if not work.piece.z0 + EPS < z < work.piece.z1 - EPS:
        bench.refuse("face_off_the_work", z=z, left=work.piece.z0, right=work.piece.z1)
    return z


def shorten(bench: TurnedBench, side: Side, z: float, state: SurfaceState | None = None) -> None:
    """Put an end face at z. `state` is the finish that this leaves."""
    work = bench.work
    if state and outward(side) * (z - work.drawing.turned_face(side)) < EPS:
        work.mark_face(work.drawing.end_face(side), cuts.made_here(bench, state, side))
    short = outward(side) * (work.drawing.plain.end(side) - z)
    taken = abs(work.piece.end(side) - z)
    work.piece = work.piece.faced(side, z)
    lowest = limits(work.drawing.overall)[0]
    if short > EPS - lowest or work.piece.length < work.drawing.length + lowest - EPS:
        bench.fail("too_short", z=z, drawn=work.drawing.plain.end(side))
    if taken > bench.settings.allowances.face_grinding + EPS:
        work.piece = work.piece.without(f"centre:{side}")


def length_label(bench: TurnedBench) -> Phrase | None:
    """The overall length with its tolerance, once the work has it."""
    drawing = bench.work.drawing
    return say("size.plain", size=drawing.overall) if abs(bench.work.piece.length - drawing.length) < EPS else None


def length_words(bench: TurnedBench, verb: str, taken: float) -> tuple[Phrase, tuple[Any, ...]]:
    """The sentence names the finished length once the work has it."""
    drawing, length = bench.work.drawing, bench.work.piece.length
    final = abs(length - drawing.length) < EPS
    stock = sum(drawing.end_face(side).stock for side in SIDES)
    for_grinding = EPS < length - drawing.length < stock + EPS
    size = drawing.overall if final else Size(round(length, 3), None, _GRINDING_PLAY, 0) if for_grinding else length
    text = say(f"step.{verb}", length=size, taken=taken)
    return text, gauges(bench.work.shop, "length", size) if isinstance(size, Size) else ()


@STEPS.add("turn")
def dial_again(bench: TurnedBench, spec: StepSpec) -> Step:
    """Check that roughing has not moved work which was dialled in."""
    return Step("dial_again", say("step.dial_again"), time_min=bench.settings.times.dial_in / 2, manual=True)


@STEPS.add("turn")
def feed_out(bench: TurnedBench, spec: StepSpec) -> Step:
    """Feed a centred bar on, until the jaws' front is at `to`, and bring up the tailstock."""
    at = bench.need(spec.end, "to")
    free = abs(bench.work.end(fed_further(bench, at).side) - at)
    return Step("feed_out", say("step.feed_out", l=round(free)), time_min=bench.settings.times.feed_bar)


@STEPS.add("turn", outside=True)
def part_off(bench: TurnedBench, spec: StepSpec) -> Step:
    """Part the work off the length it was held by."""
    clamp, work = access.clamp_of(bench), bench.work
    far = other(clamp.side)
    z = end_wanted(bench, spec, far)
    widest = between(z, z + outward(far) * (spec.size or BLADE), 0)
    outer, inner = work.piece.outer.largest(widest.z0, widest.z1), work.piece.inner.smallest(widest.z0, widest.z1)
    depth = (outer - inner) / 2
    picked = pick(bench, spec, "part_off", up_to=widest.length, objection=lambda tool: too_shallow(tool, depth))
    access.clear_of_the_walls(bench, widest.z0, widest.z1, inner, picked.tool.depth_max or math.inf)
    if access.jaw_front(clamp) is None:
        bench.fail("parting_needs_chuck")
    access.reach_outside(bench, widest.z0, widest.z1)
    width = picked.size or BLADE
    values = cutting.solve(bench, spec, picked, outer, forces.plunge_load(bench, width), at=z, down_to=inner)
    shorten(bench, far, z, cuts.finish(False, ROUGH_GRADE, bench.settings.accuracy.parted_ra))
    if parted := work.faces.get(key := work.drawing.end_face(far).key):  # a blade wanders
        work.faces = {**work.faces, key: replace(parted, form=parted.form + _PARTED_FORM + _BLADE_WANDER * depth)}
    piece, mass_kg = work.piece, work.mass_kg()
    longest = _CAUGHT_UP_TO if clamp.fed and mass_kg < _CAUGHT_KG else _DROPS_UP_TO
    if piece.length > max(longest, _DROPS_RATIO * piece.diameter) or mass_kg > _DROPS_KG:
        bench.warn("too_large_to_part_off", length=piece.length, mass=mass_kg)
    work.parted_within = _CNC_PARTS_WITHIN if bench.machine.cnc and depth <= _SHALLOW_PARTING else work.parted_within
    text, tools = length_words(bench, "part_off_supported" if clamp.tailstock else "part_off", width)
    work.parted, work.in_bar = True, False
    return values.step(
        "part_off",
        text,
        values.minutes(depth + bench.settings.times.approach_mm, (outer, inner)),
        d_start=outer,
        d_end=inner,
        z_start=widest.z0,
        z_end=widest.z1,
        marks=(Mark("face", z, z, *work.piece.face(far), label=length_label(bench)),),
        gauges=tools,
    )


@STEPS.add("manual")
def dress_parted(bench: TurnedBench, spec: StepSpec) -> Step:
    """Clean up a face that is left as it was parted off."""
    text = say("step.dress_parted_bore" if bench.work.drawing.through else "step.dress_parted")
    work, times = bench.work, bench.settings.times
    edges = [e for e in work.drawing.named(None, Chamfer) if e.inner and cuts.uncut(work, e) and _by_hand(work, e)]
    for edge in edges:
        work.piece = edge.cut_into(work.piece)
        text = say("word.and_countersink", text=text, size=edge.label)
    return Step("dress_parted", text, time_min=times.deburr / 2 + times.index * len(edges), manual=True)


def _by_hand(work: TurnedWork, edge: Chamfer) -> bool:
    """A small 45° edge in an end face, which a countersink cuts."""
    in_a_face = abs(edge.end(edge.side or "left")[0] - work.piece.end(edge.side or "left")) < EPS
    return in_a_face and edge.bevel.angle == 45 and edge.bevel.length <= _SUNK_BY_HAND


@STEPS.add("saw")
def saw_off(bench: TurnedBench, spec: StepSpec) -> Step:
    """Saw the work off the length it was held by, where no parting blade is deep enough."""
    side, piece = bench.need(spec.side, "side"), bench.work.piece
    z = end_wanted(bench, spec, side)
    if outward(side) * (z - bench.work.drawing.turned_face(side)) < 0.5:
        bench.fail("sawn_face", z=z)
    area = math.pi / 4 * (piece.outer.at(z) ** 2 - piece.inner.at(z) ** 2)
    shorten(bench, side, z)
    return sawing(bench, spec, area, say("step.saw_off", length=bench.work.piece.length))
