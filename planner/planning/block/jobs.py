"""Steps that share a clamping, as the operations that may do them."""

from collections.abc import Sequence
from typing import NamedTuple

from planner.geometry.faces import Face
from planner.model.block_features import OUTLINE
from planner.model.route import ClampSpec, OperationSpec, StepSpec
from planner.planning.block.feature_steps import needs_mill
from planner.planning.block.work import BlockWork
from planner.planning.engine.replay import Replay
from planner.planning.engine.work import Work
from planner.planning.schedule import Option, Scheduler, Task

Route = Replay[BlockWork]
DEBURR = StepSpec(kind="deburr")


class Job(NamedTuple):
    face: Face
    steps: tuple[StepSpec, ...]


def held(work: BlockWork, kind: str, face: Face, steps: Sequence[StepSpec]) -> list[OperationSpec]:
    """In each way of holding, the usual one first."""
    clamps = [ClampSpec(method="vise", face=face), ClampSpec(method="table", face=face)]
    if kind.startswith("grind"):
        clamps.reverse()
    if OUTLINE in work.piece.cuts:
        clamps.append(ClampSpec(method="vise", face=face, soft_jaws=True))
    return [OperationSpec(kind=kind, clamp=clamp, steps=tuple(steps)) for clamp in clamps if steps]


def names_drill(work: Work) -> bool:
    """Whether the engineer counts on an operation of the kind `drill`."""
    part = work.part
    return "drill" in (*part.machines, *(kind for extra in part.extra for kind in (extra.after, extra.before)))


def on_face(work: BlockWork, job: Job) -> list[OperationSpec]:
    """A few plain holes are marked out for the drill press. More go by coordinates, if a mill takes the block."""
    drawing, kinds = work.drawing, ["mill"]
    if not any(needs_mill(drawing, step) for step in job.steps):
        holes = {step.of: drawing.named(step.of)[0].count for step in job.steps if step.kind == "drill_holes"}
        few = sum(holes.values()) * work.part.batch <= drawing.milling.mark_out_holes
        kinds = (
            ["drill"] if names_drill(work) or (few and work.part.general_tolerance.sizes != "f") else ["mill", "drill"]
        )
    return [way for kind in kinds for way in held(work, kind, job.face, job.steps and (*job.steps, DEBURR))]


def first_sound(done: Route, ways: Sequence[OperationSpec]) -> Route:
    """The route with one operation more: the first of its ways that works. Nothing follows an error."""
    if done.errors or not ways:
        return done
    if ways[0].clamp is None:
        return done.then(ways[0])
    options = (Option(way.kind, _placed(done.work, way), (way.clamp,) if way.clamp else ()) for way in ways)
    return Scheduler[BlockWork]().run(done, [Task(ways[0].kind, tuple(options))])


def _placed(work: BlockWork, operation: OperationSpec) -> tuple[StepSpec, ...]:
    """What stops a step is reported at the line of its feature."""
    pairs = ((step, work.drawing.named(step.of)) for step in operation.steps)
    return tuple(step.model_copy(update={"where": own[0].where}) if own else step for step, own in pairs)
