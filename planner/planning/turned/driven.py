"""Holes, flats and keyways that a lathe's driven tools make, in a set-up that the route has anyway."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from planner.features.cross_hole import RadialHoles
from planner.features.drilled import Drilled
from planner.features.feature import Feature
from planner.features.flats import FlatFaces
from planner.features.hole_circle import AxialHoles
from planner.features.keyway import KeySeat
from planner.geometry.ends import SIDES, outward
from planner.geometry.segment import EPS
from planner.model.route import ClampSpec, OperationSpec, step
from planner.model.workpiece import Workpiece
from planner.planning.engine.replay import Replay
from planner.planning.turned.access import jaw_front
from planner.planning.turned.cuts import standing, uncut
from planner.planning.turned.lathe import TurnedReplay, checked, faults
from planner.planning.turned.tasks import uncut_features
from planner.planning.turned.work import TurnedWork

_BESIDE = 0.5  # a feature needs the surfaces this far beyond its ends to be turned
_OIL_WAY = 10
_CLOSING = ("part_off", "deburr")


def with_driven_tools(done: TurnedReplay) -> TurnedReplay:
    """Features that must stand right to each other share a set-up; failing that, at least their holes do."""
    stated = done.work.part.machines
    left = [f for f in uncut_features(done.work) if not f.inner or isinstance(f, Drilled)]
    holes = [f for f in left if isinstance(f, Drilled) and "drill" not in stated]
    milled = [f for f in left if isinstance(f, FlatFaces | KeySeat) and "mill" not in stated]
    for group in _related([*milled, *holes]):
        joined, drilled = _in_a_set_up(done, group), [feature for feature in group if feature in holes]
        if joined is None and 0 < len(drilled) < len(group):
            joined = _in_a_set_up(done, drilled)
        done = joined or done
    return done


def _related(features: list[Feature]) -> list[list[Feature]]:
    """Hole circles are free of what lies round the outside, unless an angle ties them or they share a stretch."""
    circles = [f for f in features if isinstance(f, AxialHoles)]
    others = [f for f in features if not isinstance(f, AxialHoles)]
    tied = any(isinstance(f, Drilled) and f.holes.angle for f in others) or any(
        one.z0 < other.z1 and other.z0 < one.z1 for one in circles for other in others
    )
    return [group for group in ([features] if tied else [others, list[Feature](circles)]) if group]


def _in_a_set_up(done: TurnedReplay, features: Sequence[Feature]) -> TurnedReplay | None:
    for index in range(len(done.operations)):
        for clamp in _clamps(done.route[index]) if _ready(done, index, features) else ():
            if faults(joined := _joined(done, index, clamp, features)) <= faults(done):
                return joined
    return None


def _ready(done: TurnedReplay, index: int, features: Sequence[Feature]) -> bool:
    """Whether an operation has driven tools, and leaves all turned that the features are cut into."""
    operation = done.operations[index]
    if operation.kind != "turn" or not operation.machine.driven_max_rpm or not isinstance(operation.piece, Workpiece):
        return False
    if operation.clamp and (front := jaw_front(operation.clamp)) is not None and not _may_regrip(done.route[index]):
        way = outward(operation.clamp.side)
        if any(not isinstance(f, AxialHoles) and min(way * f.z0, way * f.z1) < way * front for f in features):
            return False
    work = done.work.fork()
    work.piece = operation.piece
    plugged = any(centre.plug for side in SIDES if (centre := work.piece.centre(side)))
    return not plugged and all(_seated(work, feature) for feature in features)


def _seated(work: TurnedWork, feature: Feature) -> bool:
    drawing, z0, z1 = work.drawing, feature.z0 - _BESIDE, feature.z1 + _BESIDE
    met = (s for s in drawing.surfaces if s.turned.z0 < z1 and z0 < s.turned.z1)
    # An oil way's drill may cross a narrower hole that is there before it.
    crossed = feature.size.nominal if isinstance(feature, RadialHoles) and not feature.threaded else math.inf
    rough = any(
        standing(work, s.turned, s.inner) for s in met if not (s.as_drilled and crossed < s.segment.d0 <= _OIL_WAY)
    )
    unfaced = any(
        z0 < drawing.plain.end(side) < z1 and abs(work.piece.end(side) - drawing.turned_face(side)) > EPS
        for side in SIDES
    )
    waiting = any(
        uncut(work, contour) for contour in drawing.contours if contour.drawn and contour.z0 < z1 and z0 < contour.z1
    )
    return not (rough or unfaced or waiting)


def _may_regrip(operation: OperationSpec) -> bool:
    """A set-up that works only on the end sits deep in the chuck, and could as well hold the work further back."""
    in_a_chuck = operation.clamp is not None and operation.clamp.method == "chuck"
    return in_a_chuck and not any(spec.kind in ("turn", "part_off") for spec in operation.steps)


def _clamps(operation: OperationSpec) -> list[ClampSpec | None]:
    """Its own; then any that keeps clear of the cuts."""
    own = operation.clamp
    return [own, own.model_copy(update={"d": None, "at": None})] if own and _may_regrip(operation) else [own]


def _joined(done: TurnedReplay, index: int, clamp: ClampSpec | None, features: Sequence[Feature]) -> TurnedReplay:
    """The route once more, with the features' steps before those that close the operation."""
    route, own = list(done.route), done.route[index].steps
    at = next((i for i, spec in enumerate(own) if spec.kind in _CLOSING), len(own))
    more = (step(kind, of=feature.handle) for feature in features for kind in feature.ways()[0].steps)
    route[index] = route[index].model_copy(update={"clamp": clamp, "steps": (*own[:at], *more, *own[at:])})
    again = reduce(Replay.then, route, Replay(done.trade, done.start or done.work))
    if again.errors:
        return again
    operations = tuple(replace(new, why=old.why) for new, old in zip(again.operations, done.operations, strict=True))
    return checked(replace(again, operations=operations))
