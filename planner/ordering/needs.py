"""What the parts of a list need: lengths of bar, and blanks that come cut to size."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from pathlib import Path

from planner.base.findings import Finding, ImpossibleError, InputError, Where, error, warning
from planner.base.typed import LARGEST_COUNT
from planner.model.order import BarRow, OrderLine, PartRow
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.planning.engine.timing import piece_price
from planner.planning.material_use import bar_section
from planner.reading.lists.part_finder import EXAMPLES, PartFinder

Need = BarRow | OrderLine
# Plans parts at their quantities, all at once; None leaves one to be planned in its turn.
Planner = Callable[[Sequence[tuple[Part, int]], Shop], Sequence[Plan | None]]
_planner: ContextVar[Planner] = ContextVar("planner", default=lambda parts, _: [None] * len(parts))


@contextmanager
def planned_by(planner: Planner) -> Iterator[None]:
    """How a command has the parts of a list planned on several cores."""
    token = _planner.set(planner)
    try:
        yield
    finally:
        _planner.reset(token)


def plan_rows(rows: Iterable[PartRow], finder: PartFinder, shop: Shop) -> tuple[list[Plan], list[Need], list[Finding]]:
    """Plan each listed part once: the plans, what they need, and the warnings. Errors name every row at fault."""
    from planner.ordering.listed import Listed
    from planner.planning.pipeline import plan_part

    listed = Listed(rows, finder, shop)
    bad = listed.faults + [
        error("order_too_many_pieces", row.where, count=row.quantity, limit=LARGEST_COUNT)
        for _, row in listed.parts.values()
        if row.quantity > LARGEST_COUNT
    ]
    plans, impossible, warnings = [], [], []
    needs: list[Need] = []
    parts = {} if bad else listed.parts
    ahead = _planner.get()([(part, row.quantity) for part, row in parts.values()], shop)
    for (real, (part, row)), planned in zip(parts.items(), ahead, strict=True):
        try:
            plan = planned or plan_part(part, shop, row.quantity)
        except InputError as failure:
            bad += [error("order_part_unreadable", row.where, name=row.names[0]), *failure.findings]
            continue
        if not plan.ok:
            impossible.append(error("order_part_impossible", row.where, name=row.names[0]))
            impossible += [finding for finding in plan.findings if finding.severity == "error"]
            continue
        if real.is_relative_to(EXAMPLES) and not Path(row.where.file or "").resolve().is_relative_to(EXAMPLES):
            warnings.append(warning("order_example_part", row.where, name=row.names[0], part=plan.part.name))
        if (
            row.blank
            and plan.blank
            and (row.blank.section, row.blank.length) != (bar_section(plan.blank), plan.blank.length)
        ):
            values = {"section": row.blank.section.name, "length": row.blank.length, "blank": plan.blank.designation}
            warnings.append(warning("order_other_blank", row.where, name=row.names[0], **values))
        plans.append(plan)
        needs += (replace(need, certificate=row.certificate) for need in needs_of(plan, row.where))
    if bad:
        raise InputError(bad)
    if impossible:
        raise ImpossibleError(impossible)
    return plans, [*needs, *listed.bars], [*listed.notes, *warnings]


def needs_of(plan: Plan, where: Where, within: str = "") -> Iterator[Need]:
    """The blanks of a part's whole batch; of a weldment, those of its components."""
    part, blank = plan.part, plan.blank
    label = f"{within}: {part.name}" if within else f"{part.drawing} {part.name}".strip()
    for component in plan.components.values():
        yield from needs_of(component, where, label)
    if blank is None:
        if not plan.components:
            raise ImpossibleError([error("order_part_impossible", where, name=label)])
    elif section := bar_section(blank):
        yield BarRow(plan.material, section, blank.sawn_length, blank.sawn_count(part.batch), label, where)
    else:
        supplier = plan.shop.machines.get(blank.supplier or "")
        mass_kg = blank.mass_kg * part.batch
        cost = mass_kg * plan.material.price_per_kg
        if supplier:
            cost += max(part.batch * (piece_price(supplier, blank.mass_kg, blank.kerf) or 0), supplier.minimum_charge)
        name = supplier.name if supplier else None
        yield OrderLine(blank.designation, plan.material, part.batch, mass_kg, cost, None, name, label)
