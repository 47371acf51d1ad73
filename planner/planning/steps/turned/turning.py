"""Turning and boring."""

import math
from dataclasses import replace

from planner.base.wording import Phrase, say
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS, Segment, between
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_big, too_short
from planner.planning.engine.tools import Picked
from planner.planning.holes import bar_reaches
from planner.planning.turned import access, cuts, rounds
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.bending import of_the_bar, of_the_work
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_TOOL_HOLDER = 20  # room that the holder needs beside a shoulder it has passed
_STEEPEST_DIP = math.tan(math.radians(25))
_NECK_MIN = 6  # a shorter neck is a groove, and hardly bends
_NECK_LIMIT = 2.5  # times the shop's ratio; beyond it the cut cannot be made at all
_BOTTOM = 0.35  # a drill's cone, in diameters: the bar faces it off as it reaches the bottom
_MOST_DIP = 1  # no boring bar dips further behind a narrower mouth
_USUAL_BAR = 32  # a larger bar is taken only for its reach or for large work


@STEPS.add("turn", outside=True)
def turn(bench: TurnedBench, spec: StepSpec) -> Step:
    """Turn an outer cylinder or cone."""
    side = access.clamp_of(bench).side
    taken = cuts.metal(bench, spec, _from_the_end(bench, spec, cuts.wanted(bench, spec, False), side), False)
    cut = taken.cut
    access.reach_outside(bench, cut.z0, cut.z1)
    access.must_be_soft(bench, cut.z0, cut.z1, False)
    access.must_stay_whole(bench, cut)
    dip, falls = _dip(bench, cut, side), (cut.d1 - cut.d0) * outward(side) / 2 / cut.length

    def objection(picked: Picked) -> Phrase | None:
        limit = picked.tool.depth_max or 0
        if dip > limit + EPS or falls > (_STEEPEST_DIP if limit else EPS):
            return say("tool.behind_shoulder", depth=max(dip, falls * cut.length))
        return rounds.nose_too_large(bench, taken, picked) or cutting.too_light(spec, picked, taken.depth)

    picked = pick(bench, spec, "turn", cut=None if dip > EPS or falls > EPS else taken.quality, objection=objection)
    if taken.shallow and not (spec.ap or spec.passes):
        return _faced(bench, spec, picked, taken)
    rules = bench.settings.rules
    slender = rules.slender_depth_share * cut.smallest, say("why.ap_slender", d=cut.smallest)
    # A finishing pass is carried by the metal that is still ahead of it.
    carrying = bench.work.piece if taken.finish else bench.work.piece.cut(False, cut)
    bending = of_the_work(bench, carrying, cut, rounds.allowed_bending(bench, taken))
    values = cutting.solve(
        bench,
        spec,
        picked,
        taken.d_start,
        forces.turning_load(bench, picked.tool.kappa),
        depth=taken.depth,
        ra=rounds.aimed_ra(bench, taken),
        ap_cap=slender,
        at=cut.edge(side)[0],
        bending=bending,
        down_to=taken.smallest_pass,
    )
    step = rounds.round_step(bench, "turn", taken, values, bending)
    stiff_enough(bench, cut, side)
    return step


def _faced(bench: TurnedBench, spec: StepSpec, picked: Picked, taken: cuts.Metal) -> Step:
    """A wide and shallow step, roughed with passes across its face."""
    cut, inner = taken.cut, taken.inner
    high, low = sorted((taken.d_start, taken.d_end), reverse=True)
    load, at = forces.turning_load(bench, picked.tool.kappa), cut.edge(access.clamp_of(bench).side)[0]
    values = cutting.solve(bench, spec, picked, high, load, depth=cut.length, at=at, down_to=low)
    step = rounds.round_step(bench, "bore" if inner else "turn", taken, values, None)
    minutes = values.minutes(values.passes * (taken.depth + bench.settings.times.approach_mm), (high, low))
    return replace(step, kind="face_step", text=say("word.facing_passes", text=step.text), time_min=minutes)


def _from_the_end(bench: TurnedBench, spec: StepSpec, cut: Segment, side: Side) -> Segment:
    """Roughing that names only its section starts at the free end, where nothing there is larger."""
    if spec.cut != "rough" or not spec.of or spec.start is not None or spec.end is not None or not cut.cylindrical:
        return cut
    whole = between(bench.work.piece.end(side), cut.z0 if side == "right" else cut.z1, cut.d0)
    return cut if cuts.overcut(bench.work, whole, False) else whole


def _dip(bench: TurnedBench, cut: Segment, side: Side) -> float:
    """How far the tool must dip behind metal that stands on its way in."""
    piece = bench.work.piece
    z, d = (cut.z1, cut.d1) if side == "right" else (cut.z0, cut.d0)
    way_in = between(z, piece.end(side), 0)
    heights = (
        ((max(s.d0, s.d1) - d) / 2, min(abs(s.z0 - z), abs(s.z1 - z))) for s in piece.outer.within(way_in.z0, way_in.z1)
    )
    return max((height for height, distance in heights if distance < _TOOL_HOLDER + height), default=0)


def stiff_enough(bench: TurnedBench, cut: Segment, side: Side) -> None:
    """With no support, a thin step bends under a cut far beyond it."""
    clamp, way, ratio = access.clamp_of(bench), outward(side), bench.settings.rules.neck_ratio
    front = clamp.steady_z if clamp.steady == "fixed" else access.jaw_front(clamp)
    if front is None or clamp.tailstock or clamp.steady == "travelling":
        return
    tip = cut.z1 if side == "right" else cut.z0
    zone = between(front, tip, 0)
    necks = [s for s in bench.work.piece.outer.within(zone.z0, zone.z1) if s.length >= _NECK_MIN]
    free, d = max(
        ((way * tip - min(way * s.z0, way * s.z1), (s.d0 + s.d1) / 2) for s in necks if s.smallest > 1),
        key=lambda neck: neck[0] / neck[1],
        default=(0, 1),
    )
    if free > ratio * d:
        (bench.fail if free > _NECK_LIMIT * ratio * d else bench.warn)("slender_step", free=free, d=d, ratio=ratio)


@STEPS.add("turn")
def bore(bench: TurnedBench, spec: StepSpec) -> Step:
    """Bore a hole that is already there, from the side it opens to."""
    taken = cuts.metal(bench, spec, cuts.wanted(bench, spec, True), True)
    cut = taken.cut
    side = access.reach_end(bench, spec.side, cut.z0, cut.z1)
    access.must_be_soft(bench, cut.z0, cut.z1, True)
    near = cut.d1 if side == "right" else cut.d0
    mouth = access.mouth(bench, side, cut)
    dip = (taken.d_end - min(mouth, near)) / 2
    hole = _hole(bench, cut, side)
    if hole < EPS:
        bench.refuse("no_hole_to_bore", z0=cut.z0, z1=cut.z1)
    most = (taken.d_end - hole) / 2
    taken = replace(
        taken, d_start=hole, depths=tuple(s._replace(d0=min(s.d0, most), d1=min(s.d1, most)) for s in taken.depths)
    )
    depth = max(access.depth_in(bench, side, one.z0, one.z1, hole + 60) for one in (cut, *_lands(bench, spec, taken)))

    # The bar follows a cone to its small end.
    narrowest = min(hole, mouth, cut.smallest if bar_reaches(bench.work.shop, cut.smallest, depth) else math.inf)

    def objection(picked: Picked) -> Phrase | None:
        if dip > (picked.tool.depth_max or 0) + EPS:
            return say("tool.behind_shoulder", depth=dip)
        return (
            too_big(picked, narrowest)
            or too_short(picked, depth)
            or rounds.nose_too_large(bench, taken, picked)
            or cutting.too_light(spec, picked, taken.depth)
        )

    if dip > _MOST_DIP:
        bench.refuse("bore_behind_shoulder", d=taken.d_end, side=say(f"side.{side}"))
    largest = None if spec.tool else max(_USUAL_BAR, depth / 3, hole / 6)
    picked = pick(bench, spec, "bore", size=spec.size, up_to=largest, cut=taken.quality, objection=objection)
    bench.within(cut.length, bench.machine.travel, "over_travel")
    if taken.shallow and access.from_face(bench, cut.z0, cut.z1) < EPS and not (spec.ap or spec.passes):
        return _faced(bench, spec, picked, taken)
    load = forces.turning_load(bench, picked.tool.kappa)
    # A bar gives evenly all along, and the machinist allows for most of that.
    bending = of_the_bar(picked, depth, 2 * rounds.allowed_bending(bench, taken))
    ra, at = rounds.aimed_ra(bench, taken), cut.edge(side)[0]
    values = cutting.solve(
        bench,
        spec,
        picked,
        taken.d_end,
        load,
        depth=taken.depth,
        ra=ra,
        at=at,
        bending=bending,
        down_to=taken.smallest_pass,
    )
    room = _room_across_the_floor(bench, taken, side)
    step = rounds.round_step(bench, "bore", taken, values, bending)
    return _with_its_floor(bench, step, room, depth) if too_big(picked, room) else step


def _room_across_the_floor(bench: TurnedBench, taken: cuts.Metal, side: Side) -> float:
    """As a bar faces a floor inwards, its back nears the far wall: it has only this much of the hole."""
    floor = taken.cut.edge(other(side))[0]
    opened = bench.work.piece.inner.at(floor + outward(side) * 1e-3)
    return (taken.d_end + opened) / 2 if taken.shoulder else math.inf


def _with_its_floor(bench: TurnedBench, step: Step, room: float, depth: float) -> Step:
    """A thinner bar faces the floor, or else an end mill that is fed in like a drill."""
    if not bar_reaches(bench.work.shop, room, depth):
        return replace(step, text=say("word.floor_by_a_mill", text=step.text))
    thin = pick(bench, StepSpec(kind="bore"), "bore", objection=lambda bar: too_big(bar, room) or too_short(bar, depth))
    text = say("word.floor_by", text=step.text, tool=thin.name)
    return replace(
        step, text=text, tools=(*step.tools, thin.use()), time_min=step.time_min + bench.machine.tool_change_min
    )


def _lands(bench: TurnedBench, spec: StepSpec, taken: cuts.Metal) -> list[Segment]:
    """The other lands of a fit that lie ready to be finished: one bar, at one setting, makes them all alike."""
    work, own, side = bench.work, taken.surface, access.clamp_of(bench).side
    if own is None or not (own.size and own.size.toleranced) or spec.tool or spec.size:
        return []
    lands = (s.turned for s in work.drawing.bores if s.size == own.size and cuts.standing(work, s.turned, True))
    least = taken.d_start - 0.1
    return [s for s in lands if min(work.piece.inner.smallest(s.z0, s.z1), access.mouth(bench, side, s)) >= least]


def _hole(bench: TurnedBench, cut: Segment, side: Side) -> float:
    inner = bench.work.piece.inner
    start, end = (cut.z1, cut.z0) if side == "right" else (cut.z0, cut.z1)
    first = inner.at(start - outward(side) * 1e-4)
    body = between(start, end + outward(side) * min(_BOTTOM * first + 0.1, cut.length - 1e-3), 0)
    return min(first, inner.smallest(body.z0, body.z1))
