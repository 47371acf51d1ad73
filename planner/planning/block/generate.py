"""The route of a block: its blank, roughing, the faces with what is cut into them, hardening and grinding."""

from collections.abc import Collection, Iterable, Sequence
from functools import partial, reduce

from planner.geometry.faces import FACES, SIDES, Face, axis_of
from planner.model.block_features import OUTLINE
from planner.model.route import OperationSpec, StepSpec
from planner.planning import heat
from planner.planning.block import feature_steps as steps_of
from planner.planning.block.bar import lean_stock
from planner.planning.block.grinding import flat_grinding, jig_grinding
from planner.planning.block.jobs import DEBURR, Job, Route, first_sound, held, names_drill, on_face
from planner.planning.block.one_mill import on_one_mill
from planner.planning.block.order import Pending, clampings, early_faces, face_order, rounds_corners
from planner.planning.block.squaring import facing_steps, squaring
from planner.planning.block.work import BlockWork
from planner.requirements.heat_treatment import Process


def generate(done: Route) -> Route:
    """Everything but coating and final inspection. It stops at the first operation that no machine can do."""
    drawing = done.work.drawing
    done = _treated(_blank(done), heat.BEFORE_MACHINING)
    done = _strip(done) if done.work.pieces > 1 else _roughed(done)
    # Toleranced places are measured from faces that are finished, unless a quench is still to move them.
    located = any(feature.from_faces for feature in drawing.to_make)
    datums_first = located and not drawing.hardened and OUTLINE not in drawing.features
    pending = clampings(done.work)
    if done.work.start.based:
        done = _on_its_base(done, pending)
    elif datums_first and any(map(drawing.ground, FACES)):
        done = first_sound(done, squaring(done.work, _squared(done.work)))
        done = _cut(first_sound(done, flat_grinding(done.work, recesses=False)), (), pending)
    else:
        done = _cut(done, _squared(done.work), pending)
    gritty = drawing.holes_cross and any(map(drawing.ground, (*FACES, *drawing.features)))
    gritty &= drawing.hardened or not datums_first or any(map(drawing.ground, drawing.features))
    done = _treated(_by_hand(on_one_mill(done), drawing.hardened or not gritty), heat.BEFORE_GRINDING)
    if any(map(drawing.slender, range(3))):
        done = _manual(done, [StepSpec(kind="flatten")])
    done = first_sound(done, flat_grinding(done.work))
    for face in dict.fromkeys((*face_order(drawing), *FACES)):
        done = first_sound(done, jig_grinding(done.work, face))
    done = _manual(done, [StepSpec(kind="deburr_crossings")] if gritty else [])  # no grit may stay in a passage
    done = _treated(done, heat.LAST)
    return _manual(done, [StepSpec(kind="lap")] if drawing.swollen else [])


def _blank(done: Route) -> Route:
    start = done.work.start
    if not start.blank.supplier:
        lean, usual = lean_stock(done.work.drawing), done.work.shop.settings.allowances.milling_side
        saw = StepSpec(kind="saw_strip" if start.pieces > 1 else "saw", allowance=lean if lean < usual else None)
        return done.then(OperationSpec(kind="saw", steps=(saw,)))
    features = done.work.drawing.features
    cuts = (
        StepSpec(kind="cut_out", of=features[key].handle, allowance=start.cut_out[key] or None)
        for key in sorted(start.cut_out, key=OUTLINE.__ne__)
    )
    return done.then(OperationSpec(kind="supply", machine=start.blank.supplier, steps=(StepSpec(kind="supply"), *cuts)))


def _treated(done: Route, stage: tuple[Process, ...]) -> Route:
    return reduce(first_sound, ([operation] for operation in heat.treatment_operations(done.work.part, stage)), done)


def _manual(done: Route, steps: Sequence[StepSpec]) -> Route:
    return first_sound(done, [OperationSpec(kind="manual", steps=tuple(steps))] if steps else [])


def _strip(done: Route) -> Route:
    """The long sides and what runs along them, for all the pieces at once. So thin a bar is tempered as it is."""
    done, drawing = _treated(done, heat.AFTER_ROUGHING), done.work.drawing
    along = done.work.start.axes[0]

    def lengthwise(face: Face, work: BlockWork) -> Iterable[StepSpec]:
        later = not drawing.hardened and any(map(drawing.ground, FACES))
        own = [f for f in steps_of.recesses(work, face) if f.runs_along == along and not (later and f.from_faces)]
        return steps_of.recess_steps(work, own)

    sides = [face for face in drawing.machined if axis_of(face) != along]
    done = _cut(done, sides, [(face, partial(lengthwise, face)) for face in face_order(drawing)])
    return first_sound(done, [OperationSpec(kind="saw", steps=(StepSpec(kind="cut_off"),))])


def _roughed(done: Route) -> Route:
    """Before tempering or stress relief. Slender work is relieved before it is hardened, or the quench bends it."""
    work, drawing = done.work, done.work.drawing
    tempered = bool(heat.treatment_operations(work.part, heat.AFTER_ROUGHING))
    if work.may_temper_blank:
        return _treated(done, heat.AFTER_ROUGHING)
    in_a_furnace = any(treatment.process in ("harden", "case_harden") for treatment in work.part.heat_treatment)
    if not tempered and not (in_a_furnace and any(map(drawing.slender, range(3))) and _squared(work)):
        return done
    allowance = drawing.settings.allowances.before_tempering / 2 if tempered else drawing.milling.finishing
    pending: list[Pending] = []
    # A hole that must go in before the recesses may go in before tempering too, unless it is a fine one.
    if all(drawing.ways[feature.ref] in ("drilled", "tapped") for feature in drawing.drilled_early):
        pending = [(face, partial(steps_of.opening_steps, face=face)) for face in early_faces(drawing)]
        pending += [(f, partial(steps_of.roughing_steps, face=f, allowance=allowance)) for f in face_order(drawing)]
    if work.start.based:
        top = [step for face, steps in pending if face == "top" for step in steps(work)]
        steps = (*facing_steps(work, "top", allowance), *steps_of.outline_steps(work, allowance), *top, DEBURR)
        done = first_sound(done, held(work, "mill", "top", steps))
    else:
        done = _cut(done, _squared(work), pending, allowance)
    relief = OperationSpec(kind="heat_treat", steps=(StepSpec(kind="relieve"),))
    return _treated(done, heat.AFTER_ROUGHING) if tempered else first_sound(done, [relief])


def _squared(work: BlockWork) -> list[Face]:
    """The faces that are milled one by one. The others come with the outline."""
    drawing = work.drawing
    with_outline = bool(drawing.part.block.outline) or work.start.based or OUTLINE in work.start.cut_out
    with_outline &= OUTLINE not in drawing.delivered
    if rounds_corners(work):
        return [face for face in drawing.machined if axis_of(face) != (drawing.part.size[1] > drawing.part.size[0])]
    return [face for face in drawing.machined if not (with_outline and face in SIDES)]


def _cut(done: Route, faces: Collection[Face], pending: Sequence[Pending], allowance: float | None = None) -> Route:
    """The faces, then the features. What can share a clamping with the work before it does."""
    left = [(face, steps) for face, steps in pending if any(True for _ in steps(done.work))]
    if separate := squaring(done.work, faces, allowance):
        job, count = _shared(done.work, left)
        ways = (
            squaring(done.work, faces, allowance, job)
            if job and left[0][1] is not steps_of.outline_steps and not names_drill(done.work)
            else []
        )
        joined = first_sound(done, ways)
        kept = joined.outside == done.outside
        if ways and not joined.errors and not joined.operations[-1].machine.oversize and kept:
            done, left = joined, left[count:]
        else:
            done = first_sound(done, separate)
    while left and not done.errors:
        job, count = _shared(done.work, left)
        joined = first_sound(done, on_face(done.work, job)) if job else done
        if count > 1 and joined.errors:
            face, steps = left[0]
            joined, count = first_sound(done, on_face(done.work, Job(face, tuple(steps(done.work))))), 1
        done, left = joined, left[count:]
    return done


def _shared(work: BlockWork, pending: Sequence[Pending]) -> tuple[Job | None, int]:
    """The first clampings, as long as they have one face up, and their number."""
    if not pending:
        return None, 0
    face, count = pending[0][0], 1
    # An outline needs a hold of its own.
    alone = [steps is steps_of.outline_steps for _, steps in pending]
    while (
        count < len(pending)
        and pending[count][0] == face
        and not alone[count]
        and not (alone[0] and rounds_corners(work))
    ):
        count += 1
    own = [list(steps(work)) for _, steps in pending[:count]]
    if any(step in later for index, first in enumerate(own) for later in own[index + 1 :] for step in first):
        own, count = own[:1], 1
    return Job(face, tuple(step for steps in own for step in steps)), count


def _on_its_base(done: Route, pending: list[Pending]) -> Route:
    """All that is reached from above, while the vise holds spare metal; then that is milled off."""
    work, drawing = done.work, done.work.drawing
    for face in (face for face in early_faces(drawing) if face != "top"):
        done = first_sound(done, on_face(done.work, Job(face, tuple(steps_of.opening_steps(done.work, face)))))
    steps = (*facing_steps(work, "top", None), *steps_of.face_steps(done.work, "top", steps_of.outline_steps(work)))
    chamfer = [step for face, own in pending if face == "top" for step in own(work) if step.kind == "chamfer_edges"]
    done = first_sound(done, held(done.work, "mill", "top", (*steps, *chamfer, DEBURR)))
    made = {*steps, *chamfer}
    rest = [(face, own) for face, own in pending if face != "top" or made.isdisjoint(own(work))]
    return _cut(done, ["bottom"], rest)


def _by_hand(done: Route, crossings: bool) -> Route:
    drawing = done.work.drawing
    edges = [f for f in drawing.to_make if f.cosmetic and f.outer and f.key not in done.work.piece.cuts]
    steps = [StepSpec(kind="chamfer_edges", of=edge.key) for edge in edges]
    steps += [StepSpec(kind="deburr_crossings")] if crossings and drawing.holes_cross else []
    machined = any(operation.kind in ("mill", "drill") for operation in done.operations)
    return _manual(done, steps if machined else [DEBURR, *steps])
