"""The plan of a block."""

from dataclasses import replace

from planner.base.findings import InputError
from planner.base.wording import say
from planner.model.block import BlockPart
from planner.model.material import Material
from planner.model.part import Part
from planner.model.plan import Alternative, Plan
from planner.model.route import OperationSpec, StepSpec
from planner.model.shop import Shop
from planner.planning.adjustments.alternatives import choose, key_of
from planner.planning.block.blank import choose_blanks
from planner.planning.block.characteristics import characteristics, finished_marks
from planner.planning.block.compare import beyond_reach, differences
from planner.planning.block.drawing import Drawing
from planner.planning.block.generate import generate
from planner.planning.block.start import Start
from planner.planning.block.work import BlockWork
from planner.planning.engine.bench import Steps, Trade
from planner.planning.engine.names import unknown_names
from planner.planning.engine.replay import Replay
from planner.planning.holding.block import hold
from planner.planning.one_piece import plan_one_piece
from planner.planning.steps.block import blank, forms, grinding, holes, milling, sinking, treating
from planner.planning.steps.common import COMMON

_STEPS = Steps[BlockWork]().join(
    COMMON, blank.STEPS, milling.STEPS, forms.STEPS, holes.STEPS, sinking.STEPS, treating.STEPS, grinding.STEPS
)


def _subjects(work: BlockWork, operation: OperationSpec, spec: StepSpec) -> tuple[str, ...]:
    """A face, or a feature both as the step has it and by its place in the file."""
    if not spec.of:
        return ()
    named = work.drawing.named(spec.of)[:1]
    return spec.of, *(name for one in named for name in (one.key, (one.entry.id or one.ref) + one.key[len(one.ref) :]))


MILLED = Trade(_STEPS, hold, characteristics, differences, subjects=_subjects)


def plan_block(part: Part, shop: Shop, material: Material) -> Plan:
    assert isinstance(part, BlockPart)
    if wrong := unknown_names(part, shop, MILLED.steps):
        raise InputError(wrong)
    drawing = Drawing(part, shop, material)
    start, choice, alternatives = _chosen(drawing, choose_blanks(drawing))
    work = started(drawing, start)
    drawing, marks = work.drawing, finished_marks(work.drawing)

    def drafted(done: Replay[BlockWork]) -> Replay[BlockWork]:
        return replace(generate(done), choice=choice, alternatives=alternatives)

    plan = plan_one_piece(
        MILLED, lambda route: work, part.operations, drafted, beyond_reach(drawing), drawing.piece, marks
    )
    return replace(plan, findings=(*start.findings, *plan.findings))


def started(drawing: Drawing, start: Start) -> BlockWork:
    if start.delivered:
        drawing = Drawing(drawing.part, drawing.shop, drawing.material, start.delivered)
    return BlockWork(drawing, start)


def cheapest(drawing: Drawing, starts: list[Start], detour: float = 0) -> Start:
    """By the cost of the steel and of the route that follows from it. Each machining set-up adds the share `detour`."""

    def cost(start: Start) -> tuple[bool, int, float]:
        done, total = _tried(drawing, start)
        set_ups = sum(operation.kind in ("drill", "mill") for operation in done.operations)
        return bool(done.errors), done.given_away, total * (1 + detour * set_ups)

    return min(starts, key=cost) if len(starts) > 1 else starts[0]


def _tried(drawing: Drawing, start: Start) -> tuple[Replay[BlockWork], float]:
    done = generate(Replay(MILLED, started(drawing, start)))
    return done, done.cost + drawing.part.batch * start.blank.mass_kg * drawing.material.price_per_kg


def _chosen(drawing: Drawing, starts: list[Start]) -> tuple[Start, str, tuple[Alternative, ...]]:
    """The cheapest, or the one that the engineer picked, with its key and the others that pass."""
    if len(starts) == 1:
        return starts[0], key_of(starts[0].blank), ()
    tries = [(start, *_tried(drawing, start)) for start in starts]
    best = min(tries, key=lambda one: (bool(one[1].errors), one[1].given_away, one[2]))
    passed = ((key_of(one[0].blank), one) for one in tries if one is best or not one[1].errors)
    choice, (start, _, total), rest = choose(drawing.part, passed, best)
    dearer = (
        Alternative(say("adjust.block", blank=one.blank.designation, **_outline(done)), cost - total, key)
        for key, (one, done, cost) in rest.items()
    )
    return start, choice, tuple(sorted(dearer, key=lambda one: one.dearer_by))


def _outline(done: Replay[BlockWork]) -> dict[str, object]:
    """Counted as the routing will be, with its coating and inspection."""
    return {"count": len(done.finished().operations), "machine": done.operations[0].machine.name}
