"""The plan of a block."""

from dataclasses import replace

from planner.base.findings import InputError
from planner.model.block import BlockPart
from planner.model.material import Material
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.shop import Shop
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
MILLED = Trade(_STEPS, hold, characteristics, differences)


def plan_block(part: Part, shop: Shop, material: Material) -> Plan:
    assert isinstance(part, BlockPart)
    if wrong := unknown_names(part, shop, MILLED.steps):
        raise InputError(wrong)
    drawing = Drawing(part, shop, material)
    start = cheapest(drawing, choose_blanks(drawing))
    work = started(drawing, start)
    drawing, marks = work.drawing, finished_marks(work.drawing)
    plan = plan_one_piece(
        MILLED, lambda route: work, part.operations, generate, beyond_reach(drawing), drawing.piece, marks
    )
    return replace(plan, findings=(*start.findings, *plan.findings))


def started(drawing: Drawing, start: Start) -> BlockWork:
    if start.delivered:
        drawing = Drawing(drawing.part, drawing.shop, drawing.material, start.delivered)
    return BlockWork(drawing, start)


def cheapest(drawing: Drawing, starts: list[Start], detour: float = 0) -> Start:
    """By the cost of the steel and of the route that follows from it. Each machining set-up adds the share `detour`."""

    def cost(start: Start) -> tuple[bool, int, float]:
        done = generate(Replay(MILLED, started(drawing, start)))
        steel = drawing.part.batch * start.blank.mass_kg * drawing.material.price_per_kg
        set_ups = sum(operation.kind in ("drill", "mill") for operation in done.operations)
        return bool(done.errors), done.given_away, (done.cost + steel) * (1 + detour * set_ups)

    return min(starts, key=cost) if len(starts) > 1 else starts[0]
