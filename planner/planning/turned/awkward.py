"""Set-ups that work, and that a machinist would still avoid. They count against a route when routes are compared."""

import math
from collections.abc import Sequence

from planner.features.thread import Helix
from planner.geometry.ends import outward
from planner.geometry.segment import Segment, between
from planner.model.plan import Operation, Step
from planner.model.workpiece import Workpiece
from planner.planning.holding.grips import SLIVER
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.lathe import TurnedReplay

_RUN_IN = 5
_NARROW_RING, _SMALL_RING = 0.3, 100  # work no longer than this share of that diameter sits well on a sliver
_STUB_WALL = 30  # on the diameter; a thinner ring is rightly made on a stub
_SCREWED_UP_TO = 50  # pieces
_LONG_FACING = 8
_DEEP_PARTING = 70  # on the diameter
_RIM = 0.25  # of its diameter; a narrower section is the rim of a flange
_FIT, _FIT_LENGTH, _HEAVY = 0.05, 10, 40  # a tolerance; of it under the cut; off the diameter


def awkward(done: TurnedReplay) -> float:
    turning = [operation for operation in done.operations if operation.kind == "turn"]
    if not turning:
        return 0
    late = sum(_roughs_round_a_fit(operation, turning[:index]) for index, operation in enumerate(turning))
    return (
        late
        + sum(step.kind == "saw_off" for operation in done.route for step in operation.steps)
        + _seams(turning, done.work.drawing) / 3
        + any(
            step.kind == "face" and (step.z_end or 0) - (step.z_start or 0) > _LONG_FACING for step in turning[-1].steps
        )
        / 2
        + sum(_avoided(operation, done.work.drawing) for operation in turning)
    )


def _seams(turning: Sequence[Operation], drawing: Drawing) -> int:
    """Short sections that are finished half from each end, and show the step where the cuts meet."""

    def finishes(operation: Operation, s: Segment) -> bool:
        cuts = (one for one in operation.steps if one.kind == "turn" and one.cut == "finish" and one.d_end == s.d0)
        return any(min(one.z_end or 0, s.z1) - max(one.z_start or 0, s.z0) > 1 for one in cuts)

    short = (s.segment for s in drawing.outer if not s.ground and _RIM < s.segment.length / max(s.segment.d0, 1) < 2)
    return sum(sum(finishes(operation, s) for operation in turning) > 1 for s in short)


def _roughs_round_a_fit(operation: Operation, earlier: Sequence[Operation]) -> bool:
    """Heavy roughing frees stresses and heats the work, and a bore that is finished under it moves."""
    fits = [s for op in earlier for s in op.steps if s.kind == "bore" and s.limits and s.limits[1] - s.limits[0] < _FIT]
    for fit in fits:
        over = [s for s in operation.steps if s.kind == "turn" and s.cut == "rough" and _overlap(s, fit)]
        start, end = max((s.d_start or 0 for s in over), default=0), min((s.d_end or 0 for s in over), default=0)
        if start - end > max(_HEAVY, end - (fit.d_end or 0)):
            return True
    return False


def _overlap(one: Step, other: Step) -> bool:
    return min(one.z_end or 0, other.z_end or 0) - max(one.z_start or 0, other.z_start or 0) > _FIT_LENGTH


def _avoided(operation: Operation, drawing: Drawing) -> float:
    clamp, steps = operation.clamp, operation.steps
    if clamp is None:
        return 0
    lightened = any(why.key == "why.lowered_hold" for step in steps for why in step.why)
    propped_disc = drawing.length < drawing.plain.diameter and bool(clamp.steady or clamp.tailstock)
    sliver = clamp.z0 is not None and clamp.z1 is not None and clamp.z1 - clamp.z0 < SLIVER
    sliver = sliver and not drawing.length < _NARROW_RING * min(clamp.d or 0, _SMALL_RING)
    roughs = any(step.cut == "rough" for step in steps)
    unseated = clamp.dialled and not clamp.offset and (not clamp.soft_jaws or clamp.method == "chuck_bore")
    fits = (s for s in drawing.bores if (s.grade or math.inf) <= drawing.settings.accuracy.fit_grade)
    in_a_fit = clamp.method == "chuck_bore" and any(s.segment.d0 == clamp.d for s in fits)
    deep = any(step.kind == "part_off" and _depth(step) > _DEEP_PARTING for step in steps)
    blade = deep + any(_needless_blade(step, drawing) for step in steps)
    walled = sum(_threads_behind_a_shoulder(step, operation, drawing) for step in steps)
    smooth = (s for s in drawing.outer if s.last_touch == "polish" and s.segment.d0 == clamp.d and not s.ground)
    on_a_polish = clamp.method != "chuck_bore" and clamp.soft_jaws and roughs and any(smooth)
    stub = not clamp.fed and any(step.kind == "part_off" and _depth(step) > _STUB_WALL for step in steps)
    screwed = clamp.method == "mandrel" and not clamp.d and drawing.part.batch >= _SCREWED_UP_TO
    on_a_thread = clamp.steady == "fixed" and roughs and _on_a_thread(operation)
    return (
        (clamp.method == "mandrel") / 2
        + stub
        + screwed
        + on_a_thread
        + on_a_polish
        + 2 * walled
        + lightened
        + unseated
        + propped_disc
        + roughs * (2 * sliver + 2.5 * in_a_fit)
        + blade
    )


def _depth(step: Step) -> float:
    """On the diameter."""
    return (step.d_start or 0) - (step.d_end or 0)


def _on_a_thread(operation: Operation) -> bool:
    z, piece = operation.clamp and operation.clamp.steady_z, operation.piece
    features = piece.features if isinstance(piece, Workpiece) and z is not None else ()
    return any(isinstance(f, Helix) and not f.inner and f.z0 < (z or 0) < f.z1 for f in features)


def _threads_behind_a_shoulder(step: Step, operation: Operation, drawing: Drawing) -> bool:
    """The tool has to start in the undercut, with no room to come up to speed."""
    if step.kind != "thread" or (step.d_end or 0) > (step.d_start or 0) or not operation.clamp:
        return False
    side = operation.clamp.side
    near = (step.z_end if side == "right" else step.z_start) or 0
    way_in = between(near, near + outward(side) * _RUN_IN, 0)
    return drawing.plain.outer.largest(way_in.z0, way_in.z1) > (step.d_start or 0) + 1


def _needless_blade(step: Step, drawing: Drawing) -> bool:
    """A blade finishes a surface that a turning tool reaches from the other end."""
    z0, z1, d, outline = step.z_start, step.z_end, step.d_end, drawing.plain.outer
    if step.kind != "groove" or step.cut != "finish" or z0 is None or z1 is None or not d:
        return False
    open_ended = min(outline.largest(-math.inf, z0), outline.largest(z1, math.inf)) <= d
    return open_ended and not drawing.contour_of(between(z0, z1, d), False)
