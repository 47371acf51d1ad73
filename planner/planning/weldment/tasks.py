"""What is left to cut on the components of a welded assembly: the tasks of a turned part, on one member each."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from planner.features.radius import Fillet
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.segment import EPS
from planner.model.assembly import Member
from planner.model.route import StepSpec, step
from planner.planning.schedule import Option, Task
from planner.planning.turned.cuts import standing
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.tasks import TurnedTask
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.work import WeldmentWork

WeldTask = Task[WeldmentWork]
_ONE_PASS = 1.5  # stock a side that a finishing tool takes without roughing


def on_member(member: Member, task: Task[TurnedWork]) -> WeldTask:
    """The weldment is clamped as a whole, so the component's own clamps go, but for one that sets it off its axis."""
    key, needless = member.key, task.needless
    options = tuple(
        Option(
            option.operation,
            tuple(spec.model_copy(update={"component": key}) for spec in option.steps),
            tuple(clamp for clamp in option.clamps if clamp.offset and clamp.method == "chuck"),
        )
        for option in task.options
        if option.operation not in ("broach", "grind_centreless")  # these take a piece alone
    )
    after = tuple(f"{key} {name}" for name in task.after)
    return Task(f"{key} {task.name}", options, after, needless and (lambda work: needless(work.turned[key])))


def _turning(*steps: StepSpec) -> Option:
    return Option("turn", steps)


def faces(work: TurnedWork) -> Iterator[TurnedTask]:
    drawing = work.drawing
    for side in SIDES:
        if (stock := abs(work.piece.end(side) - drawing.turned_face(side))) > EPS:
            left = drawing.settings.allowances.finishing / 2 + drawing.end_face(side).stock
            rough = [step("face", side=side, cut="rough", allowance=left)] * (stock > 2 * _ONE_PASS)
            yield Task(side, (_turning(*rough, step("face", side=side, cut="finish")),))


def stock_on(work: TurnedWork, surface: Surface) -> float:
    if surface.section.thread and any(f.ref == surface.ref and f.threaded for f in work.piece.features):
        return 0  # it came threaded
    return max((s.largest for s in standing(work, surface.turned, surface.inner)), default=0)


def sections(cut: str, work: TurnedWork) -> Iterator[TurnedTask]:
    for surface in work.drawing.surfaces:
        if surface.formed and cut == "finish":
            yield Task(surface.ref, (_turning(),), (f"{surface.ref} rough",))
        elif stock_on(work, surface) > _ONE_PASS * (cut == "rough"):
            kinds = ["bore", "groove_bore"] if surface.inner else ["turn", "groove"]
            kinds = kinds[: 1 + _is_recess(work.drawing, surface)]
            span = _short_of_shoulders(work, surface) if cut == "rough" else {}
            options = tuple(_turning(step(kind, of=surface.ref, cut=cut, **span)) for kind in kinds)
            roughing = f"{surface.ref} rough"
            if cut == "rough":
                yield Task(roughing, options, needless=partial(_roughed, surface))
            else:
                yield Task(surface.ref, options, (roughing,))


def _short_of_shoulders(work: TurnedWork, surface: Surface) -> dict[str, Any]:
    """Roughing leaves a shoulder that has a callout or a fillet to the finishing tool."""
    left, s = work.shop.settings.allowances.shoulder, surface.turned
    shoulders = (face for face in work.drawing.faces.values() if face.ref == surface.ref and not face.end)
    sides = {face.side for face in shoulders if face.stated or work.drawing.named(surface.ref, Fillet)}
    start, end = s.z0 + left * ("right" in sides), s.z1 - left * ("left" in sides)
    return {"start": round(start, 6), "end": round(end, 6)} if sides else {}


def _roughed(surface: Surface, work: TurnedWork) -> bool:
    return stock_on(work, surface) <= _ONE_PASS


def _is_recess(drawing: Drawing, surface: Surface) -> bool:
    s, profile, sign = (
        surface.segment,
        drawing.plain.profile(surface.inner),
        (1, -1)[surface.inner],
    )
    sides = (profile.within(0, s.z0), profile.within(s.z1, drawing.length))
    return all(any(sign * (beside.d0 - s.d0) > EPS for beside in some) for some in sides)


def centre(work: WeldmentWork, side: Side) -> Iterator[WeldTask]:
    """In a solid end rather than in the mouth of a bore."""
    for member in sorted(work.members, key=lambda m: bool(m.section and m.section.face(side)[0])):
        if member.key in work.turned and work.open_to_a_centre(member, side):
            own = side if member.sign > 0 else other(side)
            yield on_member(member, Task(f"centre {own}", (_turning(step("centre_drill", side=own)),), (own,)))
            return
