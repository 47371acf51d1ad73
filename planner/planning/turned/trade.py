"""How the replay treats a turned part."""

from planner.base.findings import Where
from planner.features.feature import Feature
from planner.model.route import StepSpec
from planner.planning.engine.bench import Steps, Trade
from planner.planning.holding.turned import hold
from planner.planning.steps.common import COMMON
from planner.planning.steps.turned import (
    axial_holes,
    centres,
    edges,
    facing,
    flank_grinding,
    forms,
    grinding,
    grooving,
    hole_sets,
    keyways,
    last_touches,
    milling,
    teeth,
    threading,
    turning,
)
from planner.planning.turned.characteristics import characteristics
from planner.planning.turned.compare import compare
from planner.planning.turned.runout import outcomes
from planner.planning.turned.subjects import subjects
from planner.planning.turned.work import TurnedWork


def _drawn_at(work: TurnedWork, spec: StepSpec) -> Where | None:
    """A generated step has no line of its own, so its findings stand at the section or the holes that it makes."""
    drawing = work.drawing
    if spec.of:
        named = (feature.where for feature in drawing.named(spec.of, Feature))
        surface = drawing.surface(spec.of)
        return surface.where if surface else next(named, None)
    if spec.d is None or spec.end is None:
        return None
    z0, z1 = sorted((spec.end if spec.start is None else spec.start, spec.end))
    surfaces = drawing.outer if spec.kind in ("turn", "groove") else drawing.bores
    met = [s for s in surfaces if s.segment.z0 <= z1 + 10 and z0 - 10 <= s.segment.z1]
    d = spec.d
    return min(met, key=lambda s: abs(s.segment.d0 - d)).where if met else None


_ON_THE_LATHE = (facing, turning, grooving, edges, axial_holes, centres, threading, forms)
_AFTER_IT = (hole_sets, keyways, milling, teeth, grinding, flank_grinding, last_touches)
_STEPS = Steps[TurnedWork]().join(COMMON, *(family.STEPS for family in (*_ON_THE_LATHE, *_AFTER_IT)))
TURNED = Trade(
    _STEPS,
    hold,
    lambda work: list(characteristics(work.drawing)),
    compare,
    outcomes,
    _drawn_at,
    subjects=lambda work, operation, spec: subjects(work.drawing, operation, spec),
)
