"""The stamps of a part, an order and a job. Language and format do not count: the same plan is the same edition."""

from planner.documents.export.order_json import order_json
from planner.documents.export.plan_json import plan_json
from planner.documents.render.stamp import Stamp, digest_of
from planner.model.job import Job
from planner.model.order import Order
from planner.model.part import Part
from planner.model.plan import Plan
from planner.planning.costing import cost_plan

_PRICES = ("cost", "wear", "alternatives", "unpriced")  # a new rate makes no new edition of a routing


def part_owner(part: Part) -> str:
    return digest_of(part.drawing or part.name)


def part_stamp(plan: Plan) -> Stamp:
    return Stamp("part", part_owner(plan.part), digest_of(_facts(plan_json(plan), _PRICES), plan.part.notes))


def order_stamp(order: Order) -> Stamp:
    return Stamp("order", digest_of(order.name), digest_of(_facts(order_json(order))))


def job_stamp(job: Job) -> Stamp:
    parts = [(part_stamp(plan).edition, cost_plan(plan).total) for plan in job.plans]
    kept = filter(None, (job.customer, job.note, job.dues))
    return Stamp("job", digest_of(job.number), digest_of(order_stamp(job.order).edition, parts, job.due, *kept))


def _facts(data: object, without: tuple[str, ...] = ()) -> object:
    """Without the findings, whose paths depend on where the command was run."""
    if isinstance(data, dict):
        return {key: _facts(value, without) for key, value in data.items() if key not in ("findings", *without)}
    if isinstance(data, list):
        return [_facts(value, without) for value in data]
    return data
