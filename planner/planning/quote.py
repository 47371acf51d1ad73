"""From cost to price by batch size, with where the route changes and which callouts cost most."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from planner.base.findings import Finding, ImpossibleError, InputError, PlannerError, error, warning
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import parse_count
from planner.base.wording import Words, say
from planner.model.cost_settings import Pricing
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.price import Price, Saving
from planner.model.shop import Shop
from planner.planning.costing import Costing, batch_sizes, cost_plan, unpriced
from planner.planning.pipeline import plan_part
from planner.planning.relaxing import Callouts, eased, exacting

MOST_BATCHES = 20  # the offer has one page
MOST_TRIED = 8  # kinds of callout, the finest first; each takes a new plan
_WORTH_SAYING = 0.005  # of the cost


@frozen
class QuoteLine:
    plan: Plan
    costing: Costing
    price: Price
    changes: tuple[Words, ...]  # how its route differs from that of the next smaller batch


@dataclass(frozen=True)
class Quote:
    lines: tuple[QuoteLine, ...]
    main: QuoteLine  # the file's own batch, or the nearest one; the savings are for it
    savings: tuple[Saving, ...]  # the largest first
    all_relaxed: Saving | None  # where easing every callout saves more than any one does
    findings: tuple[Finding, ...]


def quote_part(part: Part, shop: Shop | None = None, batches: Iterable[int] | None = None) -> Quote:
    """Plan the part anew for each batch, and price it. Raises `ImpossibleError` where one asked for cannot be made.

    Without `batches`, the part's own among round ones.
    """
    asked = sorted(set(batches or ()))
    lines: list[QuoteLine] = []
    findings: list[Finding] = []
    for batch in asked or batch_sizes(part.batch):
        plan = plan_part(part, shop, batch)
        shop = plan.shop
        if not plan.ok and (asked or batch == part.batch):
            raise ImpossibleError(plan.findings)
        if not plan.ok:
            reason = next(finding for finding in plan.findings if finding.severity == "error")
            findings.append(warning("batch_not_quoted", reason.where, batch=batch, reason=reason.phrase))
            continue
        costing, changes = cost_plan(plan), route_changes(lines[-1].plan, plan) if lines else ()
        lines.append(QuoteLine(plan, costing, price_of(costing, shop.settings.pricing), changes))
    main = min(lines, key=lambda line: abs(math.log(line.costing.batch / part.batch)))
    return Quote(tuple(lines), main, *_savings(main.plan), (*_warnings([main, *lines]), *findings))


def parse_batches(lists: Iterable[str], option: Words) -> list[int]:
    """The sizes in texts such as `1, 10, 100`. An error names `option`, where they were typed."""
    texts = [text for typed in lists for text in re.split("[,;]", typed.strip(",; "))]
    try:
        sizes = sorted({parse_count(text) for text in texts})
        if len(sizes) > MOST_BATCHES:
            raise Fault("too_many_batches", count=len(sizes), most=MOST_BATCHES)
    except Fault as fault:
        problem = say(f"finding.{fault.code}", **fault.values)
        raise InputError([error("bad_option", option=option, problem=problem)]) from None
    return sizes


def _warnings(lines: list[QuoteLine]) -> list[Finding]:
    """Those of the first line, and what is new in the others. Numbers change with the batch, and are not news."""
    found: list[Finding] = []

    def about(finding: Finding) -> tuple[object, ...]:
        return finding.code, finding.file, finding.line, repr(finding.args.get("machine"))

    for line in lines:
        known = set(map(about, found))
        found += (one for one in (*line.plan.findings, *unpriced(line.plan)) if about(one) not in known)
    return found


def price_of(costing: Costing, pricing: Pricing) -> Price:
    """Scrap adds pieces but no set-up, and the margin is a share of the price."""
    bought, own = 1 + pricing.material_overhead_percent / 100, 1 + pricing.overhead_percent / 100
    pieces = (costing.material + costing.subcontract) * bought + (costing.run + costing.tools) * own
    overhead = pieces + costing.setup * own - costing.total
    scrap = pieces * pricing.scrap_percent / (100 - pricing.scrap_percent)
    full = costing.total + overhead + scrap
    wanted = max(full / (1 - pricing.margin_percent / 100), pricing.minimum_order) / costing.batch
    step = max(pricing.round_to, 0.01)
    piece = math.ceil(math.ceil(wanted / step - 1e-9) * step * 100 - 1e-6) / 100
    batch = round(piece * costing.batch, 2)
    return Price(overhead, scrap, batch - full, piece, batch)


def route_changes(before: Plan, after: Plan) -> tuple[Words, ...]:
    """What a foreman would notice: another blank, and operations that come or go."""
    changes: list[Words] = []
    for old, new in zip((before, *before.components.values()), (after, *after.components.values()), strict=False):
        if old.blank and new.blank:
            if old.blank.form != new.blank.form:
                changes.append(say("quote.change.blank", blank=new.blank.designation))
            if bool(old.blank.feed) != bool(new.blank.feed):
                changes.append(say("quote.change.fed" if new.blank.feed else "quote.change.sawn"))
    names = {op.machine.id: op.machine.name for op in (*before.operations, *after.operations)}
    was, now = (Counter(op.machine.id for op in plan.operations) for plan in (before, after))
    for id, name in names.items():
        if was[id] != now[id]:
            key = "without" if not now[id] else "count" if was[id] else "added"
            changes.append(say(f"quote.change.{key}", machine=name, now=now[id], was=was[id]))
    return tuple(changes)


def _savings(plan: Plan) -> tuple[tuple[Saving, ...], Saving | None]:
    found = list(exacting(plan.part))
    if not found:
        return (), None
    part = plan.part.model_copy(update={"operations": ()})
    if plan.part.operations:  # a written route would grind on, whatever the drawing asks
        try:
            plan = plan_part(part, plan.shop)
        except PlannerError:
            return (), None
    if not plan.ok:
        return (), None
    found, cost = list(exacting(part)), cost_plan(plan).per_piece

    def saving(group: list[Callouts], drawn: Words, relaxed: Words) -> Saving | None:
        try:
            other = plan_part(eased(part, group).model_copy(update={"checks": ()}), plan.shop)
        except PlannerError:
            return None
        saved = cost - cost_plan(other).per_piece if other.ok else 0
        places = tuple(one.where for one in group)
        return (
            Saving(drawn, relaxed, places, saved, route_changes(plan, other)) if saved > _WORTH_SAYING * cost else None
        )

    groups: dict[str, list[Callouts]] = {}
    for one in sorted(found, key=lambda one: one.grade):
        groups.setdefault(repr(one.drawn), []).append(one)
    tried = []
    for group in list(groups.values())[:MOST_TRIED]:
        drawn: Words = say("word.list", items=group[0].drawn)
        drawn = say("gauged.times", count=len(group), name=drawn) if len(group) > 1 else drawn
        tried.append(saving(group, drawn, say("word.list", items=group[0].relaxed)))
    savings = sorted(filter(None, tried), key=lambda one: -one.piece)
    together = saving(found, say("relax.all"), say("relax.easy")) if len(groups) > 1 else None
    more = together and together.piece > max((one.piece for one in savings), default=0) + _WORTH_SAYING * cost
    return tuple(savings), together if more else None
