"""What a drawing asks of the whole part, as the routing and the inspection record state it."""

from planner.base.frozen import frozen
from planner.base.wording import Words, say
from planner.documents.render.head import Field
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.turned import TurnedPart
from planner.planning.inspection import measured


@frozen
class ToleranceRow:
    name: Words
    expected: Words
    gauge: Words


def demand_fields(part: Part) -> list[Field]:
    """For a title block: the general tolerance, and the coating and the balance where there are any."""
    fields: list[Field] = [(say("routing.general_tolerance"), str(part.general_tolerance))]
    if part.coating:
        fields.append((say("routing.coating"), part.coating))
    if isinstance(part, TurnedPart) and (balance := part.balance):
        grade = say(
            "routing.balance_at" if balance.rpm else "routing.balance_grade", grade=balance.grade, rpm=balance.rpm
        )
        fields.append((say("routing.balance"), grade))
    return fields


def tolerance_rows(plan: Plan) -> list[ToleranceRow]:
    checks = measured(plan.shop, (outcome.requirement.check() for outcome in plan.outcomes))
    return [
        ToleranceRow(
            check.name,
            "–" if outcome.expected is None else say("routing.expected_mm", value=outcome.expected),
            check.gauge.name if check.gauge else "–",
        )
        for outcome, check in zip(plan.outcomes, checks, strict=True)
    ]
