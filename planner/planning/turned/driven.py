"""Holes, flats and keyways that a lathe's driven tools make, in a set-up that the route has anyway."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from planner.features.drilled import Drilled
from planner.features.feature import Feature
from planner.features.flats import FlatFaces
from planner.features.keyway import KeySeat
from planner.geometry.ends import SIDES
from planner.geometry.segment import EPS
from planner.model.route import step
from planner.model.workpiece import Workpiece
from planner.planning.engine.replay import Replay
from planner.planning.turned.cuts import standing, uncut
from planner.planning.turned.lathe import TurnedReplay, checked, faults
from planner.planning.turned.tasks import uncut_features
from planner.planning.turned.work import TurnedWork

_BESIDE = 0.5  # a feature needs the surfaces this far beyond its ends to be turned
_CLOSING = ("part_off", "deburr")


def with_driven_tools(done: TurnedReplay) -> TurnedReplay:
    """All in one set-up, so that they stand right to each other; failing that, all the holes."""
    stated = done.work.part.machines
    left = [f for f in uncut_features(done.work) if not f.inner or isinstance(f, Drilled)]
    holes = [f for f in left if isinstance(f, Drilled) and "drill" not in stated]
    milled = [f for f in left if isinstance(f, FlatFaces | KeySeat) and "mill" not in stated]
    for features in ([[*milled, *holes]] if milled else []) + ([holes] if holes else []):
        for index in range(len(done.operations)):
            if _ready(done, index, features) and faults(joined := _joined(done, index, features)) <= faults(done):
                return joined
    return done


def _ready(done: TurnedReplay, index: int, features: Sequence[Feature]) -> bool:
    """Whether an operation has driven tools, and leaves all turned that the features are cut into."""
    operation, work = done.operations[index], done.work.fork()
    if operation.kind != "turn" or not operation.machine.driven_max_rpm or not isinstance(operation.piece, Workpiece):
        return False
    work.piece = operation.piece
    plugged = any(centre.plug for side in SIDES if (centre := work.piece.centre(side)))
    return not plugged and all(_seated(work, feature) for feature in features)


def _seated(work: TurnedWork, feature: Feature) -> bool:
    drawing, z0, z1 = work.drawing, feature.z0 - _BESIDE, feature.z1 + _BESIDE
    rough = any(standing(work, s.turned, s.inner) for s in drawing.surfaces if s.turned.z0 < z1 and z0 < s.turned.z1)
    unfaced = any(
        z0 < drawing.plain.end(side) < z1 and abs(work.piece.end(side) - drawing.turned_face(side)) > EPS
        for side in SIDES
    )
    waiting = any(
        uncut(work, contour) for contour in drawing.contours if contour.drawn and contour.z0 < z1 and z0 < contour.z1
    )
    return not (rough or unfaced or waiting)


def _joined(done: TurnedReplay, index: int, features: Sequence[Feature]) -> TurnedReplay:
    """The route once more, with the features' steps before those that close the operation."""
    route, own = list(done.route), done.route[index].steps
    at = next((i for i, spec in enumerate(own) if spec.kind in _CLOSING), len(own))
    more = (step(kind, of=feature.handle) for feature in features for kind in feature.ways()[0].steps)
    route[index] = route[index].model_copy(update={"steps": (*own[:at], *more, *own[at:])})
    again = reduce(Replay.then, route, Replay(done.trade, done.start or done.work))
    if again.errors:
        return again
    operations = tuple(replace(new, why=old.why) for new, old in zip(again.operations, done.operations, strict=True))
    return checked(replace(again, operations=operations))
