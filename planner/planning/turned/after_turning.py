"""The stages after turning: milling, drilling, teeth, hardening and grinding."""

from functools import reduce
from itertools import groupby

from planner.features.centre import Centre
from planner.features.feature import Feature, Posture
from planner.geometry.ends import SIDES
from planner.model.route import OperationSpec, StepSpec, step
from planner.planning.coating import coating_operations
from planner.planning.engine.replay import Replay
from planner.planning.heat import BEFORE_GRINDING, LAST, treatment_operations
from planner.planning.schedule import Scheduler
from planner.planning.turned.lathe import TurnedReplay, faults, treated
from planner.planning.turned.runout import missed
from planner.planning.turned.tasks import (
    TurnedTask,
    centreless,
    grinding_tasks,
    needs_centres,
    task_of,
    touching_tasks,
    uncut_features,
)
from planner.planning.turned.work import TurnedWork

_CUTTING = Scheduler[TurnedWork](closing=lambda operation: (step("deburr"),))
_GRINDING = Scheduler[TurnedWork]()
# Features of one stage share their set-ups. From `_ALONE` on, each has a tool to be set for it alone.
_STAGES: tuple[tuple[tuple[str, ...], tuple[Posture, ...]], ...] = (
    (("turn",), ("offset",)),
    (("mill",), ("lying", "indexed", "prisms")),
    (("mill",), ("table", "face_indexed", "standing")),
    (("drill",), ("standing",)),
    (("drill",), ("indexed", "prisms")),
    (("broach", "slot"), ("hub",)),
)
_ALONE = 5


def _stage(feature: Feature) -> tuple[int, str]:
    way = feature.ways()[0]
    found = (i for i, (kinds, postures) in enumerate(_STAGES) if way.operation in kinds and way.posture in postures)
    number = next(found, len(_STAGES))
    return number, feature.key if number >= _ALONE else ""


def after_turning(done: TurnedReplay) -> TurnedReplay:
    drawing = done.work.drawing
    if not treatment_operations(drawing.part, BEFORE_GRINDING) and any(s.toothed for s in drawing.outer):
        # With no furnace to come, teeth are cut from the finished bore.
        seats = [s.ref for s in drawing.bores if s.locates]
        done = _GRINDING.run(done, (task for task in grinding_tasks(done.work) if task.name in seats))
    for _, features in groupby(sorted(uncut_features(done.work), key=lambda f: _stage(f)[0]), _stage):
        done = _CUTTING.run(done, (task_of(drawing, feature) for feature in features))
    return _last_touches(treated(_grinding(treated(done, BEFORE_GRINDING)), LAST))


def _by_hand(done: TurnedReplay, *steps: StepSpec) -> TurnedReplay:
    return done.then(OperationSpec(kind="manual", steps=steps)) if steps and not done.errors else done


def _last_touches(done: TurnedReplay) -> TurnedReplay:
    """Up to the coating; hard chrome is ground afterwards, and so comes here."""
    drawing = done.work.drawing
    if any(one.kind in ("straightness", "cylindricity") for one, _ in missed(done.work)) and not done.work.straightened:
        done = min(done, _by_hand(done, step("straighten")), key=lambda one: len(list(missed(one.work))))
    done = _GRINDING.run(done, touching_tasks(done.work, "lap"))
    done = _GRINDING.run(done, touching_tasks(done.work, "polish"))
    if drawing.part.other or any(surface.section.other for surface in drawing.surfaces):
        done = _by_hand(done, step("as_drawn"))
    if done.errors:
        return done
    if drawing.part.balance:
        done = done.then(
            OperationSpec(kind="balance", steps=(step("balance"),), where=drawing.part.where.at("balance"))
        )
    if (coat := done.work.coat) and coat.coating and coat.coating.fits == "grind" and not done.work.coated:
        done = reduce(Replay.then, coating_operations(done.work), done)
        done = _GRINDING.run(done, (*touching_tasks(done.work, "regrind"), *touching_tasks(done.work, "polish")))
    return done


def _grinding(done: TurnedReplay) -> TurnedReplay:
    """What locates is ground first: a wheel's bore before its outside, a shaft's seats before its bores."""
    drawing, tasks = done.work.drawing, list(grinding_tasks(done.work))
    outside_first = needs_centres(drawing) or centreless(drawing) is not None

    def of(*kinds: str) -> list[TurnedTask]:
        return [task for task in tasks if task.options[0].operation in kinds and task.name not in drawing.features]

    faces, outside, bores = of("grind_flat"), of("grind", "grind_centreless"), of("grind_bore")
    # What lies on the blade locates the rest, or else a taper shank does.
    outside.sort(key=lambda task: not ((surface := drawing.surface(task.name)) and surface.section.taper))
    outside.sort(key=lambda task: task.options[0].operation != "grind_centreless")
    flanks = [[task] for task in tasks if task.name in drawing.features]
    spoilt = any(isinstance(f, Centre) and not f.done for f in done.work.piece.features)
    # A long part is stood in a V-block by its ground outside, and a flat one is located by its ground faces.
    flat = drawing.length < 2 * drawing.plain.diameter and not any(task.name in SIDES for task in outside)
    done = _GRINDING.run(done, faces * flat)
    if needs_centres(drawing) and spoilt and (outside or flanks):
        done = _by_hand(done, step("lap_centres"))

    def ground(bores_last: bool) -> TurnedReplay:
        stages = [outside, *flanks, bores] if bores_last else [bores, outside, *flanks]
        return reduce(_GRINDING.run, (*stages, faces * (not flat)), done)

    # Where no mandrel takes the ground bores, they may run truer when dialled in by the ground outside.
    usual = ground(outside_first)
    if outside and bores and not usual.errors and any(missed(usual.work)):
        return min(usual, ground(not outside_first), key=lambda one: (faults(one), len(list(missed(one.work)))))
    return usual
