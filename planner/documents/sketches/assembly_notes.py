"""The tolerance frames and datums of a weldment's components, for the sketches of its operations."""

from collections.abc import Iterator
from dataclasses import replace

from planner.base.wording import Wording
from planner.documents.sketches.notes import Note, due_in, notes_of
from planner.geometry.ends import other
from planner.model.assembly import Assembly
from planner.model.plan import Operation, Plan
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece

_SAME = 0.35


def due_in_weldment(operation: Operation, plan: Plan, wording: Wording) -> list[Note]:
    route = [one for one in plan.operations if one.component == operation.component]
    if operation.component is None:
        return due_in(operation, route, list(_placed(plan, wording)))
    own, piece = plan.components.get(operation.component), route[-1].piece
    if not (own and isinstance(own.part, TurnedPart) and isinstance(piece, Workpiece)):
        return []
    # Before welding, z counts from the stock on the left face.
    members = (m for one in plan.operations if isinstance(one.piece, Assembly) for m in one.piece.members)
    pieces = (m.piece for m in members if m.id == operation.component)
    shift = next((-one.z0 for one in pieces if isinstance(one, Workpiece)), 0)
    notes = [_moved(note, shift, 1) for note in notes_of(own.part, wording)]
    later = {note.datum for note in notes if note.datum and not _is_there(note, piece)}
    now = [note for note in notes if not later & {d for sign in note.signs for d in getattr(sign, "datums", ())}]
    return due_in(operation, route, now)


def _placed(plan: Plan, wording: Wording) -> Iterator[Note]:
    for member in plan.weldment.assembly.members if plan.weldment else ():
        own = plan.components.get(member.id)
        if member.origin is not None and own and isinstance(own.part, TurnedPart):
            yield from (_moved(note, member.origin, member.sign) for note in notes_of(own.part, wording) if note.signs)


def _moved(note: Note, origin: float, sign: int) -> Note:
    side = other(note.side) if note.side and sign < 0 else note.side
    return replace(note, on=note.on.moved(origin, sign), side=side)


def _is_there(note: Note, piece: Workpiece) -> bool:
    z = note.on.middle
    return bool(note.side) or abs(piece.profile(note.inner).at(z) - note.on.at(z)) < _SAME
