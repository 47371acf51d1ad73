"""The price on a part's page.

That of the part's own batch comes with each preview, from the plan that is already there. Other batches and the
callouts take a plan each, so they are asked for apart and made in a worker process.
"""

from collections.abc import Iterable
from typing import Any

from planner.base.findings import Finding
from planner.base.wording import Phrase
from planner.model.plan import Plan
from planner.model.price import Saving
from planner.planning.costing import cost_plan, unpriced
from planner.planning.quote import Quote, price_of
from planner.web.form import field_path
from planner.web.view import View

_COSTS = ("material", "setup", "run", "subcontract")


def price_json(view: View, plan: Plan) -> dict[str, Any]:
    """The shares are rounded so that they add up to the price."""
    costing, settings = cost_plan(plan), plan.shop.settings
    price, batch = price_of(costing, settings.pricing), costing.batch
    each = costing.printed.each(batch)
    added = {"overhead": round(price.overhead / batch, 2), "scrap": round(price.scrap / batch, 2)}
    added["margin"] = round(price.piece - each.total - sum(added.values()), 2)
    gaps = price_warnings(view, unpriced(plan))
    values = {"price": price, "batch": batch, "currency": settings.company.currency, "gaps": gaps}
    return {
        "batch": batch,
        "headline": view.render("price_headline.html", **values),
        "shares": view.render(
            "price_shares.html",
            costs=[(key, value) for key, value in zip(_COSTS, each, strict=True) if value],
            cost=each.total,
            added=added.items(),
            assumed=costing.assumed,
            pricing=settings.pricing,
            **values,
        ),
    }


def price_warnings(view: View, findings: Iterable[Finding]) -> list[str]:
    """Of work with no price, in words that name a page and not a key."""
    keyed = ((f"web.price.gap.{finding.code}", finding) for finding in findings)
    return [view.wording.text(key, **finding.args) for key, finding in keyed if view.has(key)]


def quote_html(view: View, quote: Quote, own: int) -> str:
    """The warnings for the part's `own` batch already stand above it."""
    main = quote.main
    shown = price_warnings(view, unpriced(main.plan)) if main.costing.batch == own else []
    return view.render(
        "quote.html",
        lines=[(line, line.costing.printed.each(line.costing.batch).total) for line in quote.lines],
        main=main,
        own=own,
        currency=main.plan.shop.settings.company.currency,
        savings=[
            (saving, _labelled(view, saving.drawn), _place(saving, quote))
            for saving in (*quote.savings, *filter(None, [quote.all_relaxed]))
        ],
        gaps=[text for text in price_warnings(view, quote.findings) if text not in shown],
    )


def _labelled(view: View, words: Any) -> Any:
    """A callout names its feature as the form does, and not by its key."""
    if isinstance(words, list):
        return [_labelled(view, item) for item in words]
    if not isinstance(words, Phrase):
        return words
    args = {name: _labelled(view, value) for name, value in words.args.items()}
    if words.key != "relax.of":
        return Phrase(words.key, args)
    label = f"web.feature.{args['entry']}"
    return Phrase(words.key, {**args, "entry": Phrase(label)}) if view.has(label) else args["callout"]


def _place(saving: Saving, quote: Quote) -> dict[str, Any] | None:
    """Where the form has the callout, as a finding says it."""
    where = saving.places[0]
    if saving is quote.all_relaxed or where.file != quote.main.plan.part.where.file:
        return None
    return {"path": field_path(where.path), "line": where.line}
