"""What is left to cut on a weldment that lies on a machine's table: pads, holes, bushes and hubs."""

from collections.abc import Iterator, Sequence

from planner.features.hole_circle import AxialHoles
from planner.geometry.ends import SIDES
from planner.geometry.faces import FACES, Face
from planner.geometry.segment import EPS
from planner.model.assembly import Member
from planner.model.route import StepSpec, step
from planner.planning.block.feature_steps import face_steps, needs_mill
from planner.planning.block.work import BlockWork
from planner.planning.holes import drill_under
from planner.planning.schedule import Option, Task
from planner.planning.steps.weldment.sections import closely_placed
from planner.planning.turned.tasks import uncut_features
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.tasks import WeldTask, stock_on
from planner.planning.weldment.work import WeldmentWork

_BORED_FROM = 8  # a smaller hole is drilled and reamed
_LEFT_TO_BORE = 2  # on the diameter
_REAMED_TO, _REAMED_GRADE = 25, 7


def millable(work: TurnedWork) -> bool:
    """Whether no more than faces and plain bores are left to turn."""
    left = [surface for surface in work.drawing.surfaces if stock_on(work, surface) > EPS]
    return all(surface.inner and surface.segment.cylindrical and not surface.section.thread for surface in left)


def mill_tasks(work: WeldmentWork, members: Sequence[Member]) -> Iterator[WeldTask]:
    """The bottoms of plates come first, since the weldment then stands on them; bores come after all the faces."""
    plates = [(member.key, work.milled[member.id]) for member in members if member.id in work.milled]
    rounds = [(member.key, work.turned[member.key]) for member in members if member.key in work.turned]
    milled = {(key, face): list(_face(own, face)) for face in sorted(FACES, key="bottom".__ne__) for key, own in plates}
    fine = any(needs_mill(own.drawing, one) for key, own in plates for face in FACES for one in milled[key, face])
    sections = (work.drilled[member.id] for member in members if member.id in work.drilled)
    fine = fine or any(
        closely_placed(holes) for one in sections for ref, holes in one.holes.items() if ref not in one.made
    )
    kind = "mill" if fine or rounds else "drill"
    bottoms = tuple(f"{key} {face}" for (key, face), steps in milled.items() if steps and face == "bottom")
    for (key, face), steps in milled.items():
        if steps:
            ears = any(member.key == key and member.count > 1 for member in members)
            ways = [list(_drilled_large(dict(plates)[key], steps))] * ears + [steps]
            yield _task(kind, key, face, ways, () if face == "bottom" else bottoms)
    for key, own in rounds:
        for side in SIDES:
            if abs(own.piece.end(side) - own.drawing.plain.end(side)) > EPS:
                yield _task(kind, key, side, [[step("mill_end", side=side)]], bottoms)
    # A drill follows the hole that is there. That will do for a hub which nothing else must be true to.
    alone = sum(member.count for member in members) == 1 and not (work.datums or work.weldment.other)
    for key, own in rounds:
        for surface in own.drawing.bores:
            if stock_on(own, surface) > EPS:
                reams = alone and len(own.drawing.bores) == 1 and (surface.grade or 0) >= _REAMED_GRADE
                least = _REAMED_TO + EPS if reams and not surface.section.of_the_surface() else _BORED_FROM
                kinds = ["head_bore", "drill_bore"][:: 1 if surface.segment.d0 >= least else -1]
                yield _task(kind, key, surface.ref, [[step(one, of=surface.ref)] for one in kinds], bottoms)
    for key, own in rounds:
        # While its face is under the spindle, the machine's scales place a hole circle with no marking out.
        cut = [side for side in SIDES if abs(own.piece.end(side) - own.drawing.plain.end(side)) > EPS]
        for holes in (one for one in uncut_features(own) if isinstance(one, AxialHoles)):
            if cut or any(stock_on(own, surface) > EPS for surface in own.drawing.bores):
                steps = [step(one, of=holes.handle) for one in holes.ways()[0].steps]
                yield _task(kind, key, holes.key, [steps], (*bottoms, f"{key} {holes.side}"))
    for member in members:
        if section := work.drilled.get(member.id):
            steps = [step("drill_holes", of=ref) for ref in section.holes if ref not in section.made]
            yield _task(kind, member.key, "holes", [steps], bottoms)


def _face(plate: BlockWork, face: Face) -> Iterator[StepSpec]:
    if (stock := plate.piece.stock[face]) > EPS:
        if stock > 2 * plate.drawing.milling.finishing:
            yield step("mill_face", of=face, cut="rough")
        yield step("mill_face", of=face, cut="finish")
    made = {feature.ref for feature in plate.piece.features if feature.key in plate.states}
    steps = [
        one for one in face_steps(plate, face) if one.of and not made & {f.ref for f in plate.drawing.named(one.of)}
    ]
    # Other components' steps stand beside these, so each spot names its holes.
    drilled = (one.of for one in steps if one.kind == "drill_holes")
    spots = {of: step("spot", of=of) for of in drilled if plate.drawing.named(of)[0].key not in plate.piece.cuts}
    for one in (one for one in steps if one.kind != "spot"):
        if one.kind == "drill_holes" and one.of in spots:
            yield spots.pop(one.of)
        yield one


def _drilled_large(plate: BlockWork, steps: Sequence[StepSpec]) -> Iterator[StepSpec]:
    """An end mill that reaches the far one of two ears chatters. A drill does not, and the head bores both in line."""
    bored = {one.of for one in steps if one.kind == "bore"}
    for one in steps:
        hole = plate.drawing.named(one.of)[0] if one.kind == "mill_bore" and one.of in bored else None
        if hole and hole.depth is None and hole.key == hole.ref:
            yield step("drill_holes", of=one.of, d=drill_under(plate.shop, hole.size.nominal - _LEFT_TO_BORE))
        else:
            yield one


def _task(kind: str, key: str, name: str, ways: Sequence[Sequence[StepSpec]], after: tuple[str, ...]) -> WeldTask:
    options = (Option(kind, tuple(one.model_copy(update={"component": key}) for one in way)) for way in ways)
    return Task(f"{key} {name}", tuple(options), after)
