"""Which sketch a piece gets."""

import math
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from planner.base.wording import Wording, say
from planner.documents.sketches import workpiece
from planner.documents.sketches.notes import Note, due_in, notes_of
from planner.documents.sketches.svg import Canvas
from planner.features.centre import Centre
from planner.geometry.piece import Piece
from planner.model.plan import Clamp, Mark, Operation, Plan
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece

WIDTH = 270
OPERATION_HEIGHT = 55
FINISHED_HEIGHT = 75
BESIDE_WIDTH = 120  # the widest that leaves room for text beside it
_LEAST_DIAMETER, _SECTION_ROOM = 17, 5.5  # on paper, for a sketch to read well at that width
_SLENDER_DIAMETER = 18  # on paper; a thicker shaft only takes more height
_PLAIN_BAR = 112, 29  # width and height
_OUTLIER = 0.7  # of the usual scale: a bar that makes many pieces does not shrink the other sketches
_FINISHED_LARGER = 1.4  # it has more sizes to carry


def operation_sketch(
    operation: Operation,
    wording: Wording,
    height: float = OPERATION_HEIGHT,
    plan: Plan | None = None,
    width: float = WIDTH,
    scale: float = math.inf,
) -> Canvas | None:
    """The work after an operation, as it is held. With its `plan`, it has the tolerances that it must give."""
    piece, clamp = operation.piece, operation.clamp
    marks = [mark for step in operation.steps for mark in step.marks]
    notes = _due(operation, plan, wording) if plan else []
    if isinstance(piece, Workpiece):
        on_end = _on_end(operation)
        return workpiece.draw(piece, marks, clamp, wording, width, height, on_end=on_end, notes=notes, scale=scale)
    return None if piece is None else _other(piece, marks, clamp, wording, width, height, notes, scale)


def finished_sketch(
    plan: Plan, wording: Wording, width: float = WIDTH, height: float = FINISHED_HEIGHT, scale: float = math.inf
) -> Canvas | None:
    piece, marks = plan.finished, list(plan.finished_marks)
    if isinstance(piece, Workpiece):
        if part := plan.part if isinstance(plan.part, TurnedPart) else None:
            marks = [_with_roughness(mark, part) for mark in marks] + _toleranced_lengths(part)
        on_end = piece.diameter > max(4 * piece.length, 400)
        notes = _notes(plan, wording)
        return workpiece.draw(piece, marks, None, wording, width, height, on_end, True, notes, part, scale)
    return None if piece is None else _other(piece, marks, None, wording, width, height, scale=scale)


class RouteSketches:
    """The sketches of one routing: each piece keeps its scale, and a short one is narrow enough for text beside it."""

    def __init__(self, plan: Plan, wording: Wording) -> None:
        self._plan, self._wording = plan, wording
        self._drawn: dict[tuple[int, float], Canvas | None] = {}
        self._formats: dict[str | None, tuple[float, float]] = {}  # width and scale, by component
        for component in {operation.component for operation in plan.operations}:
            own = [operation for operation in plan.operations if operation.component == component and operation.piece]
            self._formats[component] = self._format(own)

    def of(self, operation: Operation, share: float = 1) -> Canvas | None:
        """`share` makes it smaller than the rest."""
        key = id(operation), share
        if key not in self._drawn:
            width, scale = self._formats[operation.component]
            height = OPERATION_HEIGHT * (1 + share) / 2
            if width == WIDTH and _is_plain_bar(operation.piece):
                width, height = _PLAIN_BAR
            for room in dict.fromkeys((width, WIDTH)):
                sketch = operation_sketch(operation, self._wording, height, self._plan, room, scale * share)
                if room == WIDTH or _is_whole(sketch, room):
                    break
            self._drawn[key] = sketch
        return self._drawn[key]

    def finished(self) -> Canvas | None:
        width, scale = self._formats.get(None, (WIDTH, math.inf))
        # Where the page is as wide as the sketch, one scale is worth more than a little size.
        scale *= _FINISHED_LARGER if width < WIDTH or not isinstance(self._plan.finished, Workpiece) else 1
        sketch = finished_sketch(self._plan, self._wording, width, scale=scale)
        if width == WIDTH or _is_whole(sketch, width):
            return sketch
        return finished_sketch(self._plan, self._wording, scale=scale)

    def _format(self, operations: Sequence[Operation]) -> tuple[float, float]:
        round_ = [(op.piece, _on_end(op)) for op in operations if isinstance(op.piece, Workpiece)]
        if not round_:
            return WIDTH, self._block_scale(operations)

        def scale(width: float) -> float:
            return _common([workpiece.largest_scale(one, width, OPERATION_HEIGHT, on_end) for one, on_end in round_])

        last, narrow = round_[-1][0], scale(BESIDE_WIDTH)
        sections = sum(segment.cylindrical for segment in last.outer.segments)
        slender = last.length > 6 * last.diameter
        readable = last.diameter * narrow >= min(_LEAST_DIAMETER, last.diameter * scale(WIDTH))
        if readable and sections * _SECTION_ROOM < BESIDE_WIDTH / 2:
            return BESIDE_WIDTH, narrow
        return WIDTH, min(scale(WIDTH), _SLENDER_DIAMETER / last.diameter if slender else math.inf)

    def _block_scale(self, operations: Sequence[Operation]) -> float:
        """A block's scale shows only when its views are arranged. Sketches that already have it are kept."""
        drawn = {id(op): operation_sketch(op, self._wording, plan=self._plan) for op in operations}
        scales = [sketch.scale for sketch in drawn.values() if sketch and sketch.scale]
        scale = _common(scales) if scales else math.inf
        self._drawn |= {(key, 1): sketch for key, sketch in drawn.items() if sketch and sketch.scale <= scale}
        return scale


def _common(scales: Sequence[float]) -> float:
    return min(scale for scale in scales if scale >= _OUTLIER * median(scales))


def _is_plain_bar(piece: Piece | None) -> bool:
    """A bar that is only faced and centred shows nothing more at a larger scale."""
    if not isinstance(piece, Workpiece) or piece.recesses or piece.length < 3 * piece.diameter:
        return False
    diameters = {segment.d0 for segment in piece.outer.segments if segment.cylindrical}
    return len(diameters) == 1 and len(piece.outer.segments) <= 3 and all(isinstance(f, Centre) for f in piece.features)


def _is_whole(sketch: Canvas | None, width: float) -> bool:
    return sketch is None or (not sketch.left_out and sketch.width() <= width + 1 and not sketch.faults())


def _on_end(operation: Operation) -> bool:
    piece, clamp = operation.piece, operation.clamp
    flat = isinstance(piece, Workpiece) and piece.length <= 1.2 * piece.diameter
    return flat and (operation.machine.vertical or (clamp is not None and clamp.method == "table"))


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
    scale: float = math.inf,
) -> Canvas:
    # A turned part never loads these.
    from planner.documents.sketches import assembly, sawn, solid
    from planner.model.assembly import Assembly, Sawn
    from planner.model.solid import Solid

    if isinstance(piece, Solid):
        return solid.draw(piece, marks, clamp, wording, width, height, scale)
    if isinstance(piece, Sawn):
        return sawn.draw(piece, wording, width)
    assert isinstance(piece, Assembly)
    return assembly.draw(piece, marks, clamp, wording, width, height, notes)
