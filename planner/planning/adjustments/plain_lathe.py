"""An operation that is moved to a plain lathe cannot take its milling and drilling along."""

from dataclasses import replace

from planner.model.plan import Plan
from planner.model.shop import Shop


def without_driven_tools(plan: Plan) -> Shop | None:
    """Where such a move has failed: the shop in which that work gets operations of its own."""
    failed = {(one.file, one.where.path) for one in plan.findings if one.code == "adjustment_fails"}
    moves = (one for one in plan.part.adjustments if (one.where.file, one.where.path) in failed and one.machine)
    driven = {one.machine.id for one in plan.operations if one.kind == "turn" and one.machine.driven_max_rpm}
    if plan.part.operations or not driven or not any(moves):
        return None
    machines = {
        id: one.model_copy(update={"driven_max_rpm": None}) if one.driven_max_rpm and one.kinds == ("turn",) else one
        for id, one in plan.shop.machines.items()
    }
    return replace(plan.shop, machines=machines)


def better(failed: Plan, other: Plan) -> Plan:
    """The other one, if it has mended something and has lost none of the adjustments."""

    def count(plan: Plan, start: str) -> int:
        return sum(finding.code.startswith(start) for finding in plan.findings)

    sound = all(finding.severity != "error" or finding.code == "adjustment_fails" for finding in other.findings)
    mended = count(other, "adjustment_fails") < count(failed, "adjustment_fails")
    return other if sound and mended and count(other, "adjusted_") <= count(failed, "adjusted_") else failed
