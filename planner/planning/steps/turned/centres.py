"""Centre holes."""

import math
from dataclasses import replace

from planner.base.wording import Phrase, say
from planner.features.centre import Centre, DrawnCentre
from planner.features.drilled import Drilled
from planner.features.thread import ScrewThread
from planner.formulas.centres import CENTRE_HOLES, CentreHole, centre_hole, threaded_centre
from planner.geometry.ends import Side, outward
from planner.geometry.segment import EPS, between
from planner.model.plan import Step
from planner.model.route import StepSpec, step
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick
from planner.planning.steps.drilling import tapping
from planner.planning.turned import access, feature_cuts
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_FACE_SHARE = 0.72  # of the finished face that the cone may take
_LEAST_SEAT = 2  # a narrower face has no room for one, on the diameter
_THREAD_SEAT = 0.35
_PLUG_SEAT = 3  # a plug sits beyond the chamfer
_TAN_30 = math.tan(math.radians(30))


@STEPS.add("turn")
def centre_drill(bench: TurnedBench, spec: StepSpec) -> list[Step]:
    """Give the free end a centre hole; in the mouth of a bore, a 60° seat or a plug."""
    side, work = access.reach_end(bench, spec.side), bench.work
    z, (bore, _) = work.piece.end(side), work.piece.face(side)
    drawn = next((centre for centre in work.drawing.named(side, Centre) if not work.awaits_tempering), None)
    if drawn and drawn.drawn:
        return _as_drawn(bench, spec, drawn, drawn.drawn)
    if bore > EPS:
        return [_plug(bench, side, bore) if _is_working_mouth(work.drawing, side) else _seat(bench, spec, side, bore)]
    hole = _size(bench, spec, side)
    if not work.drawing.takes_a_centre(side) and _spare(work, side) < hole.depth:
        bench.warn("centre_not_allowed", face=work.drawing.end_face(side).label)
    inside = between(z, z - outward(side) * hole.depth, 0)
    centre = Centre(ref=side, z0=inside.z0, z1=inside.z1, d=hole.cone, pilot=hole.pilot, side=side)
    return [_drilled(bench, spec, centre, hole.pilot, say("step.centre_drill", pilot=hole.pilot, cone=hole.cone))]


def _spare(work: TurnedWork, side: Side) -> float:
    """The length that is still to come off an end."""
    return outward(side) * (work.piece.end(side) - work.drawing.plain.end(side))


def _drilled(bench: TurnedBench, spec: StepSpec, centre: Centre, pilot: float, text: Phrase) -> Step:
    picked = pick(bench, spec, "centre_drill", size=pilot)
    values = cutting.solve(bench, spec, picked, centre.d, forces.drilling_load(bench, picked, centre.d))
    feature_cuts.add(bench, centre)
    minutes = values.minutes(centre.length + bench.settings.times.approach_mm)
    return values.step("centre_drill", text, minutes, **feature_cuts.place(centre))


def _as_drawn(bench: TurnedBench, spec: StepSpec, centre: Centre, drawn: DrawnCentre) -> list[Step]:
    thread = drawn.thread
    if thread is None:
        return [_drilled(bench, spec, centre, centre.pilot, say("step.centre_drawn", label=centre.label))]
    sizes = threaded_centre(drawn.size)
    picked = pick(bench, spec, "threaded_centre", size=thread.d)
    values = cutting.solve(
        bench, spec, replace(picked, label=thread), sizes.cone_d, forces.drilling_load(bench, picked, sizes.drill)
    )
    feature_cuts.add(bench, centre)
    text = say(
        "step.centre_threaded", label=centre.label, drill=sizes.drill, depth=sizes.drill_depth, cone=sizes.cone_d
    )
    minutes = cutting.drilling_min(bench, values, sizes.drill, sizes.drill_depth)
    tapped = say("step.tap", thread=thread, depth=sizes.thread_depth)
    return [
        values.step("centre_drill", text, minutes, **feature_cuts.place(centre)),
        tapping(bench, step(spec.kind), thread, sizes.thread_depth, sizes.thread_depth, 1, tapped),
    ]


def _is_working_mouth(drawing: Drawing, side: Side) -> bool:
    """A seat would cut into a fit, into teeth or into a face that the drawing asks something of."""
    z, face = drawing.plain.end(side), drawing.end_face(side)
    mouth = next((s for s in drawing.bores if abs(s.segment.edge(side)[0] - z) < EPS), None)
    if mouth is None:
        return False
    exact = (
        (mouth.size and mouth.size.toleranced)
        or mouth.section.ra
        or mouth.section.edges
        or not mouth.segment.cylindrical
    )
    cut_into = (
        f
        for f in drawing.features.values()
        if not f.threaded
        and f.z0 - EPS <= z <= f.z1 + EPS
        and (f.inner or (f.side == side and not isinstance(f, Drilled)))
    )
    banned = drawing.part.centres is not None and drawing.part.centres.forbids(side)
    return bool(exact or face.ra or banned or any(cut_into) or face.high - face.low < _LEAST_SEAT)


def _plug(bench: TurnedBench, side: Side, bore: float) -> Step:
    work, z = bench.work, bench.work.piece.end(side)
    inside = between(z, z - outward(side), 0)
    # Its centre is drilled where it sits, so it runs true to this set-up.
    feature_cuts.add(
        bench,
        Centre(
            ref=side,
            z0=inside.z0,
            z1=inside.z1,
            d=max(bore, work.piece.inner.largest(inside.z0, inside.z1)),
            pilot=0,
            side=side,
            plug=True,
        ),
    )
    tools = (pick(bench, step("centre_drill"), "plug").use(),)
    return Step(
        "plug",
        say("step.plug", d=round(work.piece.inner.at(z - outward(side) * _PLUG_SEAT), 2)),
        tools,
        time_min=2 * bench.settings.times.lap_centres,
        manual=True,
    )


def _seat(bench: TurnedBench, spec: StepSpec, side: Side, bore: float) -> Step:
    work = bench.work
    z, finished = work.piece.end(side), work.drawing.least.face(side)[1]
    # The seat must lie outside a thread, which would cut it away.
    threads = (f for f in work.drawing.named(None, ScrewThread) if f.inner)
    thread = next((f for f in threads if work.drawing.plain.end(side) in (f.z0, f.z1)), None)
    bore, wanted = max(bore, thread.d if thread else 0), min(max(0.8, 0.06 * bore), 3)
    if thread:  # as wide as DIN 332 makes it, where that takes little of the thread's length
        wanted = max(wanted, min(_THREAD_SEAT * bore, _THREAD_SEAT / 2 * thread.length, 6))
    mouth = round(bore + min(wanted, (finished - bore) / 2), 1)
    if mouth < bore + 0.3:
        bench.refuse("no_room_for_centre", side=say(f"side.{side}"), d=finished)
    picked = pick(bench, spec, "centre_seat", size=mouth)
    values = cutting.solve(bench, spec, picked, mouth, forces.plunge_load(bench, (mouth - bore) / 2))
    inside = between(z, z - outward(side) * (mouth - bore) / 2 / _TAN_30, 0)
    centre = Centre(ref=side, z0=inside.z0, z1=inside.z1, d=mouth, pilot=0, side=side)
    feature_cuts.add(bench, centre)
    minutes = values.minutes(inside.length + bench.settings.times.approach_mm)
    return values.step("centre_drill", say("step.centre_seat", d=mouth), minutes, **feature_cuts.place(centre))


def _size(bench: TurnedBench, spec: StepSpec, side: Side) -> CentreHole:
    least, usual = bench.work.drawing.least, centre_hole(bench.work.blank.diameter or bench.work.piece.diameter)

    # One that is drilled before tempering must vanish in the one that the drawing asks for.
    asked = (
        centre.pilot for centre in bench.work.drawing.named(side, Centre) if centre.drawn and not centre.drawn.thread
    )
    largest = min([usual.pilot, *asked])

    def fits(hole: CentreHole) -> bool:
        z = least.end(side)
        if _spare(bench.work, side) >= hole.depth + 1:  # a false centre, which is cut off again
            return hole.cone <= _FACE_SHARE * max(
                bench.work.drawing.outer[0 if side == "left" else -1].turned.largest, 3
            )
        inside = between(z, z - outward(side) * (hole.depth + 1), 0)
        bored = least.face(side)[0] > hole.cone
        solid = least.inner.largest(inside.z0, inside.z1) < EPS and 2 * hole.depth + 1 < least.length
        return hole.cone <= _FACE_SHARE * least.outer.smallest(inside.z0, inside.z1) and (solid or bored)

    sizes = [h for h in CENTRE_HOLES if (abs(h.pilot - spec.size) < EPS if spec.size else h.pilot <= largest)]
    fitting = [hole for hole in sizes if fits(hole)]
    if not fitting:
        bench.refuse("no_room_for_centre", "size", side=say(f"side.{side}"), d=least.face(side)[1])
    return fitting[-1]


@STEPS.add()
def lap_centres(bench: TurnedBench, spec: StepSpec) -> Step:
    """Regrind the centre holes after hardening."""
    centres = [feature for feature in bench.work.piece.features if isinstance(feature, Centre)]
    if not centres:
        bench.refuse("no_centre_hole", side=say("side.left"))
    for centre in centres:
        bench.work.piece = bench.work.piece.with_feature(replace(centre, done=True))
    minutes = len(centres) * bench.settings.times.lap_centres
    tools = (pick(bench, spec, "lap_centres").use(),)
    text = say("step.refit_plugs" if any(centre.plug for centre in centres) else "step.lap_centres")
    return Step("lap_centres", text, tools, time_min=minutes, manual=True)
