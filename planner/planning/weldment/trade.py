"""How the replay treats a weldment."""

from dataclasses import replace

from planner.base.findings import Finding, error, warning
from planner.base.wording import say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.block.plan import MILLED
from planner.planning.engine.bench import StepKind, Steps, Trade
from planner.planning.heat import left_undone
from planner.planning.holding.weldment import hold
from planner.planning.steps.common import COMMON
from planner.planning.steps.weldment import after, fitting, testing, welding
from planner.planning.steps.weldment.boring import ON_A_MILL
from planner.planning.steps.weldment.sections import SAWN
from planner.planning.turned.trade import TURNED
from planner.planning.weldment.hollows import vents
from planner.planning.weldment.joining import needs_pickling
from planner.planning.weldment.machining import machine
from planner.planning.weldment.progress import WeldBench
from planner.planning.weldment.work import WHOLE, WeldmentWork


def _of_a_blank(bench: WeldBench, spec: StepSpec) -> Step:
    bench.refuse("step_of_component", step=spec.kind)


def _heat_treat(bench: WeldBench, spec: StepSpec) -> Step | list[Step]:
    """A heat treatment of the whole, or with `component` the hardening of that one after welding."""
    return machine(bench, spec) if spec.component else COMMON["heat_treat"].run(bench, spec)


def compare(work: WeldmentWork) -> list[Finding]:
    route = work.part.where.at("operations")
    findings = []
    for id, weld in work.welds.items():
        # Where a loose part only may cover a weld, a written route's one early test is enough.
        stages = ("weld",) if work.reached(id, "early_ndt") else ("weld", "ndt")
        if stage := next((stage for stage in stages if not work.reached(id, stage)), None):
            findings.append(error("weld_stage_missing", weld.weld.where, id=id, stage=say(f"weld.stage.{stage}")))
    if work.relief and not work.relieved:
        findings.append(error("relief_missing", route, reason=work.relief.why))
    relieved = tuple(t for t in work.part.heat_treatment if t.process == "stress_relieve")
    findings += left_undone(work.part, work.treated + relieved)
    for id, weld in work.welds.items():
        if weld.weld.flush and not work.reached(id, "flush"):
            findings.append(error("weld_stage_missing", weld.weld.where, id=id, stage=say("weld.stage.flush")))
    for stage, asked in (("pressure_test", work.weldment.pressure_test), ("balance", work.weldment.balance)):
        if asked and not work.reached(WHOLE, stage):
            findings.append(error("stage_missing", route, stage=say(f"weld.stage.{stage}"), step=stage))
    # Routes that were frozen before these were planned lack them.
    for stage, needed in (("pickle", needs_pickling(work)), ("vent", any(one.holes for one in vents(work)))):
        if needed and not work.reached(WHOLE, stage):
            findings.append(warning("stage_missing", route, stage=say(f"weld.stage.{stage}"), step=stage))
    findings += (finding for plate in work.milled.values() for finding in MILLED.compare(plate))
    findings += (finding for section in work.drilled.values() for finding in SAWN.compare(section))
    return findings + [finding for turned in work.turned.values() for finding in TURNED.compare(turned)]


_STEPS = Steps[WeldmentWork]().join(fitting.STEPS, welding.STEPS, after.STEPS, testing.STEPS)
_STEPS.join(dict.fromkeys(("saw", "supply", "carburise"), StepKind(_of_a_blank, (), False, ())))
_STEPS.join({"heat_treat": replace(COMMON["heat_treat"], run=_heat_treat)})
_STEPS.join({name: kind for name, kind in COMMON.items() if name not in _STEPS})
_STEPS.join(
    {name: StepKind(machine, (), False, ()) for name in (*ON_A_MILL.steps, *MILLED.steps) if name not in _STEPS}
)

WELDED = Trade(
    _STEPS,
    hold,
    lambda work: list(work.checked),
    compare,
    newer_checks=frozenset(
        ("bore_cannot_drive", "bore_too_far", "must_stand_upright", "needs_steady", "no_steady", "steady_too_small")
    )
    | frozenset(("no_steady_seat", "steady_in_the_way", "seat_in_weld")),
    brought=WeldmentWork.brought_to,
)
