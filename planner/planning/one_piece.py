"""The plan of a part that is cut from one blank, by its written route or by a generated one."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from planner.base.findings import Finding, warning
from planner.geometry.piece import Piece
from planner.model.part import Part
from planner.model.plan import Alternative, Mark, Plan
from planner.model.route import OperationSpec
from planner.planning.adjustments.alternatives import not_offered
from planner.planning.adjustments.follow import followed
from planner.planning.engine.bench import Trade
from planner.planning.engine.replay import Replay
from planner.planning.engine.work import ALL, Work
from planner.planning.heat import ruling_section, unsuited
from planner.planning.material_use import material_use

W = TypeVar("W", bound=Work)

_SHIFTED = {"too_short", "length_left", "cuts_too_much", "metal_left"}
_MANY = 3


def plan_one_piece(
    trade: Trade[W],
    start: Callable[[tuple[OperationSpec, ...]], W],
    written: tuple[OperationSpec, ...],
    generate: Callable[[Replay[W]], Replay[W]],
    beyond_reach: Iterable[Finding],
    finished: Piece,
    marks: Iterable[Mark],
) -> Plan:
    """`start` gives the blank that a route begins with; `beyond_reach` is what no generated route could hold."""
    work = start(written)
    part, shop, material = work.part, work.shop, work.material
    made = work.fork()
    made.mark_as_made(ALL)
    findings = list(unsuited(part, material, ruling_section(finished, made.envelope().wall)))
    if work.blank.form.kind in material.not_sold_as:
        where = part.where.at("stock" if part.stock else "material")
        findings.append(warning("form_not_sold", where, material=material.label, blank=work.blank.designation))
    characteristics = tuple(trade.inspected(work))
    alternatives: tuple[Alternative, ...] = ()
    if written:
        done = followed(part, trade, work)
        findings += _outgrown(part, done.errors)
        last = next((op for op in reversed(done.operations) if op.piece or op.kind in ("inspect", "heat_treat")), None)
        told = any(finding.code == "inspection_not_last" for finding in done.findings)
        if characteristics and not told and not (last and last.kind == "inspect"):
            findings.append(warning("not_inspected", part.where.at("operations")))
    else:
        findings += beyond_reach
        done = Replay(trade, work)
        if not any(finding.severity == "error" for finding in findings):
            draft = generate(done)
            done, alternatives = _replayed(draft), draft.alternatives
            findings += () if draft.errors else not_offered(part, [draft.choice, *(one.key for one in alternatives)])
    mass_kg = finished.volume() * material.density * 1e-9
    return Plan(
        part,
        shop,
        material,
        blank=done.work.blank,
        material_use=material_use(done.work.blank, mass_kg, material, part.batch, shop.settings, part.where),
        operations=done.operations,
        characteristics=characteristics,
        findings=(*findings, *done.findings),
        finished=finished,
        finished_marks=tuple(marks),
        route=done.route,
        alternatives=alternatives,
        outcomes=tuple(trade.outcomes(done.work)),
    )


def _outgrown(part: Part, errors: list[Finding]) -> list[Finding]:
    """A frozen route states its places, so one changed length shifts it against the whole drawing."""
    frozen = all(spec.machine or spec.workplace for spec in part.operations)
    shifted = {finding.code for finding in errors} & _SHIFTED and len(errors) >= _MANY
    return [warning("route_outgrown", part.where.at("operations"))] if frozen and shifted else []


def _replayed(draft: Replay[W]) -> Replay[W]:
    """The generator's route is replayed from the start like a written one, and keeps its reasons."""
    if draft.errors:
        return draft
    draft = draft.finished()
    return followed(draft.work.part, draft.trade, draft.start or draft.work, draft)
