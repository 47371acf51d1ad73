"""The stages of machining after welding, and the clamps to try for each."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from planner.features.centre import Centre
from planner.geometry.ends import SIDES
from planner.geometry.segment import EPS
from planner.model.assembly import Member
from planner.model.machine import Machine
from planner.model.route import ClampSpec, OperationSpec, StepSpec, step
from planner.planning.engine.bench import Bench
from planner.planning.engine.replay import Replay
from planner.planning.holding.grips import bore_grips, grips
from planner.planning.holding.weldment import METHODS
from planner.planning.schedule import Scheduler
from planner.planning.turned.tasks import TurnedTask, cutting_tasks, grinding_tasks, lathe_tasks, touching_tasks
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.mill_tasks import mill_tasks, millable
from planner.planning.weldment.tasks import WeldTask, centre, faces, on_member, sections
from planner.planning.weldment.work import WeldmentWork

WeldReplay = Replay[WeldmentWork]
_ORDER = (
    "turn",
    "mill",
    "drill",
    "slot",
    "hob",
    "shape",
    "grind_flat",
    "grind_bore",
    "grind",
    "grind_teeth",
    "grind_thread",
)


def finish(done: WeldReplay) -> WeldReplay:
    """A frame or a lever is finished on a mill. Round work is turned, and so is what no mill can finish."""
    work = done.work
    placed = [member for member in work.members if member.key in work.turned and member.section]
    if (
        placed
        and not any(_hardening([(m, work.turned[m.key]) for m in placed]))
        and (work.arms or work.off_axis)
        and all(millable(work.turned[member.key]) for member in placed)
    ):
        milled = _finished(done, [*placed, *work.off_axis])
        if not milled.errors:
            return milled
    return _finished(done, work.off_axis)


def _finished(done: WeldReplay, on_a_mill: Sequence[Member]) -> WeldReplay:
    work = done.work
    rounds = [(member, work.turned[member.key]) for member in work.members if member.key in work.turned]
    members = [(member, own) for member, own in rounds if member not in on_a_mill]

    def tasks(*sources: Callable[[TurnedWork], Iterable[TurnedTask]]) -> list[WeldTask]:
        return [on_member(member, task) for source in sources for member, own in members for task in source(own)]

    turning = tasks(faces, partial(sections, "rough"), partial(sections, "finish"), lathe_tasks)
    # A bush may lie at any angle to a milled face, so it is set up from that face afterwards.
    faced = any(max(plate.piece.stock.values()) > 0 for plate in work.milled.values())
    groups = (
        [[m for m in on_a_mill if (m.key in work.turned) == bush] for bush in (False, True)] if faced else [on_a_mill]
    )
    later = tasks(cutting_tasks, grinding_tasks)
    centres = [task for side in SIDES if members and not work.centre(side) for task in centre(work, side)]
    slim = bool(members) and work.end("right") - work.end("left") > work.outline().largest()
    centred = slim and any(task.options[0].operation in ("grind", "hob") for task in later)
    scheduler = Scheduler(_clamps, _on_an_edge, lambda kind: () if kind.startswith("grind") else (step("deburr"),))
    turned = scheduler.run(done, turning + centres * centred)
    inner_faces = [task for task in tasks(faces) if task.name in _behind_a_hub(work, members)]
    if inner_faces and not slim and (turned.errors or len(turned.operations) > len(done.operations) + 2):
        # A thin disc is held by its rim for the face beside its hub, best before the rim is turned.
        names, ready = {task.name for task in inner_faces}, scheduler.run(done, inner_faces)
        rest = scheduler.run(ready, [task for task in turning if task.name not in names] + centres * centred)
        if not rest.errors and (turned.errors or len(rest.operations) < len(turned.operations)):
            turned = rest
    if slim and not work.loose() and (centred or not centres) and len(turned.operations) > len(done.operations) + 1:
        # Journals at both ends run true to each other only if they are finished between the same centres.
        outer = {f"{m.key} {s.ref}{cut}" for m, own in members for s in own.drawing.outer for cut in ("", " rough")}
        first = [task for task in turning if task.name in {f"{m.key} {side}" for m, _ in members for side in SIDES}]
        ready = scheduler.run(done, first + centres)
        if not ready.errors and any(task.name in outer for task in turning):
            between = scheduler.run(ready, [task for task in turning if task not in first])
            turned = turned if between.errors else between
    if turned.errors and not centred and centres:
        # No more centres than the turning needs, since the drawing has none.
        supported = (scheduler.run(done, turning + some) for some in (*([one] for one in centres), centres))
        turned = next((one for one in supported if not one.errors), turned)
    for group in groups:
        turned = scheduler.run(turned, mill_tasks(work, group))
    milled = ((member, turned.work.turned[member.key]) for member, _ in rounds if member in on_a_mill)
    later += (on_member(member, task) for member, own in milled for task in cutting_tasks(own))
    later.sort(key=lambda task: _ORDER.index(task.options[0].operation))
    touches = (
        on_member(member, task)
        for touch in ("lap", "polish")
        for member, own in rounds
        for task in touching_tasks(own, touch)
        if task.name in work.weldment.machined(member.id) or len(own.treated) < len(own.part.heat_treatment)
    )
    if hardening := list(_hardening(rounds)):
        soft = [task for task in later if not task.options[0].operation.startswith("grind")]
        turned, later = scheduler.run(turned, soft), [task for task in later if task not in soft]
        turned = turned if turned.errors else turned.then(OperationSpec(kind="heat_treat", steps=tuple(hardening)))
        now = ((key, own.piece.features) for key, own in turned.work.turned.items())
        spoilt = [key for key, features in now if any(isinstance(f, Centre) and not f.done for f in features)]
        if spoilt and later and not turned.errors:
            lapping = tuple(step("lap_centres", component=key) for key in spoilt)
            turned = turned.then(OperationSpec(kind="manual", steps=lapping))
    return Scheduler[WeldmentWork]().run(scheduler.run(turned, later), touches)


def _behind_a_hub(work: WeldmentWork, members: Sequence[tuple[Member, TurnedWork]]) -> set[str]:
    """The names of the faces that lie short of the weldment's ends."""
    ends = [work.end(side) for side in SIDES]
    return {
        f"{member.key} {side}"
        for member, own in members
        for side in SIDES
        if all(abs(member.z(own.piece.end(side)) - end) > EPS for end in ends)
    }


def _hardening(rounds: Sequence[tuple[Member, TurnedWork]]) -> Iterator[StepSpec]:
    for member, own in rounds:
        for number, treatment in enumerate(own.part.heat_treatment, 1):
            if treatment not in own.treated:
                yield step("heat_treat", of=f"heat_treatment.{number}", component=member.key)


def _on_an_edge(bench: Bench[WeldmentWork]) -> bool:
    """Whether the jaws bear on little more than the least length that is allowed."""
    clamp = bench.clamp
    if clamp is None or clamp.z0 is None or clamp.z1 is None:
        return False
    return clamp.z1 - clamp.z0 < 2 * bench.settings.rules.grip_min


def _clamps(work: WeldmentWork, kind: str, machine: Machine) -> Iterator[ClampSpec]:
    methods = METHODS[kind]
    if kind == "turn":
        # A hub with long arms goes on the face plate; all other work goes in a chuck, and on its centre if it has one.
        chucks = tuple(method for method in methods if method not in ("table", "centres"))
        if any(work.centre(side) for side in SIDES):
            chucks = tuple(sorted(chucks, key=lambda method: method != "chuck_tailstock"))
        both = all(work.centre(side) for side in SIDES) and not work.loose()
        methods = ("table", *chucks) if work.arms else ("centres", *chucks) if both else chucks
    elif (work.boxed or work.arms) and "table" in methods:
        methods = ("table",)
    for method in methods:
        for side in SIDES[::-1]:
            if not method.startswith("chuck"):
                yield ClampSpec(method=method, side=side)
                continue
            found = (
                bore_grips(work, machine, side) if method == "chuck_bore" else grips(work, machine, side, None, True)
            )
            sizes: list[float | None] = [*sorted({grip.d for grip in found}, reverse=True)]
            for d in sizes[:3] or [None]:
                yield ClampSpec(method=method, side=side, d=d)
                if method != "chuck_tailstock" and machine.steady_diameter:
                    yield ClampSpec(method=method, side=side, d=d, steady=True)
