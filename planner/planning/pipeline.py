"""From a part to its plan, whatever kind of part it is."""

from dataclasses import replace
from pathlib import Path

from planner.base.findings import Finding, ImpossibleError, InputError
from planner.model.material import Material
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.planning.adjustments.plain_lathe import better, without_driven_tools
from planner.planning.own_tools import with_suitable_tools
from planner.reading.catalogs.shop import find_shop, load_shop
from planner.reading.hints import unknown_material
from planner.reading.parts.file import read_part


def plan_file(path: Path | str, shop: Shop | None = None, batch: int | None = None) -> Plan:
    """Read a part file and plan it; without `shop`, in the shop folder that holds it."""
    shop = shop or load_shop(find_shop(path))
    return plan_part(read_part(path, shop), shop, batch)


def plan_part(part: Part, shop: Shop | None = None, batch: int | None = None) -> Plan:
    """Plan a part, or check the route written in it. One that cannot be made gives a plan that is not `ok`.

    Raises InputError when the part names something that the shop does not have.
    """
    shop = shop or load_shop(find_shop(part.where.file) if part.where.file else None)
    if batch is not None:
        if batch < 1:
            raise ValueError(f"a batch has at least one piece, not {batch}")
        part = part.model_copy(update={"batch": batch})
    material = shop.find_material(part.material)
    if material is None:
        raise InputError([unknown_material(part.material, shop, part.where.at("material"))])
    plan = with_suitable_tools(shop, lambda equipped: _best_plan(part, equipped, material))
    findings = (*part.warnings, *plan.findings)
    if part.checks:
        from planner.planning.checks.run import run_checks

        checks, failed = run_checks(part, shop, material)
        plan, findings = replace(plan, checks=checks), (*findings, *failed)
    return replace(plan, findings=_once(findings, part))


def _best_plan(part: Part, shop: Shop, material: Material) -> Plan:
    try:
        plan = _plan(part, shop, material)
        if plain := without_driven_tools(plan):
            plan = better(plan, _plan(part, plain, material))
    except ImpossibleError as impossible:
        plan = Plan(part, shop, material, findings=impossible.findings)
    return plan


def _plan(part: Part, shop: Shop, material: Material) -> Plan:
    if isinstance(part, TurnedPart):
        from planner.planning.turned.plan import plan_turned

        return plan_turned(part, shop, material)
    from planner.model.weldment import Weldment

    if isinstance(part, Weldment):
        from planner.planning.weldment.plan import plan_weldment

        return plan_weldment(part, shop, material, plan_part)
    from planner.planning.block.plan import plan_block

    return plan_block(part, shop, material)


def _once(findings: tuple[Finding, ...], part: Part) -> tuple[Finding, ...]:
    """Each finding once; one about the part as a whole stands where its shape is described."""
    shape = next((part.where.at(key) for key in ("profile", "block") if key in part.where.keys), part.where)
    placed = (finding if finding.line else replace(finding, where=shape) for finding in findings)
    return tuple({(f.code, f.file, f.line, repr(f.args)): f for f in placed}.values())
