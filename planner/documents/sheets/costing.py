"""Kalkulace, for the office: of the whole job, and of each part with its cost a piece by batch size."""

from collections.abc import Sequence

from planner.base.wording import Phrase, Wording, say
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.cover import job_head
from planner.documents.sheets.job_item import Item, items_of
from planner.documents.sheets.labels import figure, operation_number
from planner.documents.sheets.order import printed_totals
from planner.model.job import Job
from planner.planning.costing import Costing, OperationCost, Sums, by_batch, cost_plan, unpriced
from planner.planning.engine.timing import price_per_m


def job_costing_sheet(job: Job, wording: Wording) -> Sheet:
    costings = [(item, cost_plan(item.plan)) for item in items_of(job)]
    parts = [(item, sums := costing.printed, sums.each(costing.batch).total) for item, costing in costings]
    values = {
        "currency": job.shop.settings.company.currency,
        "parts": parts,
        "sums": Sums.added(sums for _, sums, _ in parts),
        "warnings": [[item.title, finding.phrase] for item, _ in costings for finding in unpriced(item.plan)],
        "purchase": printed_totals(job.order)[1],
        "assumed": any(costing.assumed for _, costing in costings),
    }
    return Sheet("costing", "costing-job.html", job_head(job, "job.sheet.costing"), job.shop, wording, values)


def costing_sheet(item: Item, wording: Wording) -> Sheet:
    plan, currency = item.plan, item.plan.shop.settings.company.currency
    own = cost_plan(plan)
    batches = [
        (other.batch, (sums := other.printed).each(other.batch), sums.total, _route(other) != _route(own))
        for other in by_batch(plan)
    ]
    values = {
        "currency": currency,
        "batch": own.batch,
        "materials": [
            (line, plan.components[line.component].part.name if line.component else "") for line in own.materials
        ],
        "operations": [
            (operation_number(line.operation), line, _basis(line, own.batch, currency, wording), line.printed)
            for line in own.operations
        ],
        "wear": {operation_number(line.operation): _wear(line, currency, wording) for line in own.operations},
        "warnings": [finding.phrase for finding in unpriced(plan)],
        "sums": own.printed,
        "per_piece": own.printed.each(own.batch).total,
        "batches": batches,
        "rerouted": any(rerouted for *_, rerouted in batches),
        "assumed": own.assumed,
    }
    return Sheet("costing", "costing.html", item.head(say("job.sheet.costing")), plan.shop, wording, values)


def _route(costing: Costing) -> Sequence[str]:
    return [line.operation.machine.id for line in costing.operations]


def _wear(line: OperationCost, currency: str, wording: Wording) -> Phrase | None:
    edges = figure(sum(wear.edges for wear in line.operation.wear), 1, wording)
    return (
        say("price.wear", edges=edges, cost=figure(line.tools, 2, wording), currency=currency)
        if line.tools >= 0.005
        else None
    )


def _basis(line: OperationCost, batch: int, currency: str, wording: Wording) -> Phrase:
    """How the charge came about, with the numbers put in."""
    operation, machine, count = line.operation, line.operation.machine, line.operation.loads
    if line.at_minimum:
        times = round((line.cost - line.tools) / machine.minimum_charge)
        key = "cost.basis.minimum" if times == 1 else "cost.basis.minimum_loads"
        return say(key, count=times, price=machine.minimum_charge, currency=currency)
    if operation.kerf and (price := price_per_m(machine, operation.kerf)) is not None:
        metres = figure(operation.kerf.metres * batch, 1, wording)
        return say("supply.by_length", metres=metres, price=price, currency=currency)
    if machine.price_per_kg is not None:
        mass = figure(operation.mass_kg * batch, 1, wording)
        return say("cost.basis.mass", mass=mass, price=machine.price_per_kg, currency=currency)
    each = figure(operation.load_min if count else operation.piece_min, 2, wording)
    setup, key = round(operation.setup_min, 1), "cost.basis.loads" if count else "cost.basis.time"
    return say(key, setup=setup, count=count or batch, each=each, price=machine.rate, currency=currency)
