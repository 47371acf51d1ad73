"""The prices, costs and hours that an order keeps."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from planner.model.kept import Costed, KeptOrder, KeptPart, Totals
from planner.model.plan import Plan
from planner.planning.costing import cost_plan
from planner.planning.quote import price_of


def costed(plan: Plan, quantity: int) -> Costed:
    """Rows of one part share a plan, and its cost and hours by their pieces."""
    costing = cost_plan(plan)
    share = quantity / costing.batch
    own = [one for one in plan.operations if not one.machine.subcontract]
    return Costed(
        quantity=quantity,
        price=price_of(costing, plan.shop.settings.pricing).piece,
        cost=round(costing.printed.total * share, 2),
        hours=summed(({one.machine.id: one.batch_min * share / 60} for one in own), 4),
        setup=summed(({one.machine.id: one.setup_min * share / 60} for one in own), 4),
    )


def summed(tables: Iterable[Mapping[str, float]], decimals: int = 2) -> dict[str, float]:
    sums: Counter[str] = Counter()
    for table in tables:
        sums.update(table)
    return {id: round(hours, decimals) for id, hours in sums.items()}


def totals_of(parts: Sequence[KeptPart]) -> Totals:
    figures = [part.costed for part in parts if part.costed]
    return Totals(
        cost=round(sum(one.cost for one in figures), 2),
        price=round(sum((part.piece_price or 0) * part.quantity for part in parts), 2),
        hours=summed(one.hours for one in figures),
    )


def differ(old: Totals, new: Totals) -> bool:
    """By more than the rounding of rows can explain."""
    hours = (abs(old.hours.get(id, 0) - new.hours.get(id, 0)) for id in {*old.hours, *new.hours})
    return max(abs(old.cost - new.cost), abs(old.price - new.price)) > 0.1 or max(hours, default=0) > 0.015


def with_row_figures(order: KeptOrder) -> KeptOrder:
    """An order may have only totals. Those of a single row are that row's."""
    if len(order.parts) != 1 or (part := order.parts[0]).costed or not (totals := order.totals):
        return order
    price = round(totals.price / part.quantity, 6)
    own = Costed(quantity=part.quantity, price=price, cost=totals.cost, hours=totals.hours)
    return order.model_copy(update={"parts": (part.model_copy(update={"costed": own}),)})


def without_figures(order: KeptOrder) -> KeptOrder:
    parts = tuple(part.model_copy(update={"costed": None}) for part in order.parts)
    return order.model_copy(update={"parts": parts, "totals": None})


def with_figures_of(old: KeptOrder, order: KeptOrder) -> KeptOrder:
    """Each row whose part and quantity are as they were keeps its figures."""
    rows, parts = list(with_row_figures(old).parts), []
    for part in order.parts:
        at = next((at for at, row in enumerate(rows) if (row.part, row.quantity) == (part.part, part.quantity)), None)
        parts.append(part if at is None else part.model_copy(update={"costed": rows.pop(at).costed}))
    before, now = ([(part.part, part.quantity, part.price) for part in one.parts] for one in (old, order))
    return order.model_copy(update={"parts": tuple(parts), "totals": old.totals if before == now else None})
