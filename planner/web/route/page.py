"""The route's part of a preview."""

from planner.base.wording import Wording
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.requirements.coating import coat_of
from planner.web.route.cards import cards_of, machines_for
from planner.web.route.changes import changes_of
from planner.web.view import View


def editor_json(view: View, plan: Plan) -> dict[str, str]:
    """A route that could not be generated has nothing to edit, but its adjustments can still be taken back."""
    wording, part = view.wording, plan.part
    cards = cards_of(plan, wording) if any(one.origin for one in plan.operations) else []
    hours = sum(operation.batch_min for operation in plan.operations) / 60
    coatings = _coatings(plan.shop, plan.material.cutting_class, wording)
    coatings += [part.coating] if part.coating and part.coating not in coatings else []
    values = {"cards": cards, "hours": hours, "coatings": coatings, "benches": machines_for(plan.shop, "manual")}
    return {
        "operations": view.render("route_editor.html", plan=plan, **values),
        "changes": view.render("route_changes.html", plan=plan, changes=list(changes_of(plan, wording))),
    }


def _coatings(shop: Shop, cutting_class: str, wording: Wording) -> list[str]:
    """Each that the material takes, by words that the planner reads back as that coating."""
    texts = []
    for one in shop.coatings.values():
        if not one.suits or cutting_class in one.suits:
            words = (wording(one.name), *one.words)
            texts += [text for text in words if coat_of(text, shop.coatings.values()).coating is one][:1]
    return texts
