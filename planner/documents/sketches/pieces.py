"""Which sketch a piece gets."""

from collections.abc import Sequence
from dataclasses import replace

from planner.base.wording import Wording, say
from planner.documents.sketches import workpiece
from planner.documents.sketches.notes import Note, due_in, notes_of
from planner.documents.sketches.svg import Canvas
from planner.geometry.piece import Piece
from planner.model.plan import Clamp, Mark, Operation, Plan
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece

WIDTH = 270
OPERATION_HEIGHT = 55
FINISHED_HEIGHT = 75


def operation_sketch(
    operation: Operation, wording: Wording, height: float = OPERATION_HEIGHT, plan: Plan | None = None
) -> Canvas | None:
    """The work after an operation, as it is held. With its `plan`, it has the tolerances that it must give."""
    piece, clamp = operation.piece, operation.clamp
    marks = [mark for step in operation.steps for mark in step.marks]
    notes = _due(operation, plan, wording) if plan else []
    if isinstance(piece, Workpiece):
        on_end = operation.machine.vertical or (clamp is not None and clamp.method == "table")
        return workpiece.draw(piece, marks, clamp, wording, WIDTH, height, on_end=on_end, notes=notes)
    return None if piece is None else _other(piece, marks, clamp, wording, WIDTH, height, notes)


def finished_sketch(plan: Plan, wording: Wording, width: float = WIDTH) -> Canvas | None:
    piece, marks = plan.finished, list(plan.finished_marks)
    if isinstance(piece, Workpiece):
        if part := plan.part if isinstance(plan.part, TurnedPart) else None:
            marks = [_with_roughness(mark, part) for mark in marks] + _toleranced_lengths(part)
        on_end = piece.diameter > max(4 * piece.length, 400)
        notes = _notes(plan, wording)
        return workpiece.draw(piece, marks, None, wording, width, FINISHED_HEIGHT, on_end, True, notes, part)
    return None if piece is None else _other(piece, marks, None, wording, width, FINISHED_HEIGHT)


def _due(operation: Operation, plan: Plan, wording: Wording) -> list[Note]:
    if not plan.weldment:
        return due_in(operation, plan.operations, _notes(plan, wording))
    from planner.documents.sketches.assembly_notes import due_in_weldment

    return due_in_weldment(operation, plan, wording)


def _notes(plan: Plan, wording: Wording) -> list[Note]:
    return notes_of(plan.part, wording) if isinstance(plan.part, TurnedPart) else []


def _with_roughness(mark: Mark, part: TurnedPart) -> Mark:
    for placed in {"outer": part.outer_sections, "inner": part.inner_sections}.get(mark.surface, list)():
        if mark.label and placed.section.ra not in (None, part.ra) and (placed.z0, placed.z1) == (mark.z0, mark.z1):
            return replace(mark, label=say("sketch.rough", size=mark.label, ra=placed.section.ra))
    return mark


def _toleranced_lengths(part: TurnedPart) -> list[Mark]:
    """A `face` mark that has a length words the dimension between its two ends."""
    spans = [(placed.z0, placed.z1, placed.section.l) for placed in part.outer_sections() + part.inner_sections()]
    spans += [(0, part.total_length, part.length)] if part.length else []
    return [Mark("face", z0, z1, 0, 0, say("sketch.size", size=size)) for z0, z1, size in spans if size.toleranced]


def _other(
    piece: Piece,
    marks: Sequence[Mark],
    clamp: Clamp | None,
    wording: Wording,
    width: float,
    height: float,
    notes: Sequence[Note] = (),
) -> Canvas:
    # A turned part never loads these.
    from planner.documents.sketches import assembly, sawn, solid
    from planner.model.assembly import Assembly, Sawn
    from planner.model.solid import Solid

    if isinstance(piece, Solid):
        return solid.draw(piece, marks, clamp, wording, width, height)
    if isinstance(piece, Sawn):
        return sawn.draw(piece, wording, width)
    assert isinstance(piece, Assembly)
    return assembly.draw(piece, marks, clamp, wording, width, height, notes)
