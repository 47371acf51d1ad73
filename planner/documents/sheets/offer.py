"""Cenová nabídka, for the customer: the part and its prices. The template is given no cost, rate or machine."""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from planner.base.wording import Wording, Words, say
from planner.documents.render.font import text_width
from planner.documents.render.head import Field, date_phrase, part_head, today
from planner.documents.render.output import safe_name, write_file
from planner.documents.render.sheet import PORTRAIT_WIDTH, Sheet
from planner.documents.sheets.labels import mass_phrase
from planner.documents.sketches.pieces import finished_sketch
from planner.model.plan import Plan
from planner.planning.quote import Quote
from planner.reading.catalogs.wording import load_wording

_ROOM, _ROW, _LINE = 200, 6.8, 4.6  # mm that offer.html leaves for its rows, its lines of terms and the sketch


def write_offer(
    quote: Quote, folder: Path | str, stem: str, lang: str = "cs", format: str = "pdf", customer: str = ""
) -> Path:
    """Write `<stem>-offer.pdf`."""
    content = offer_sheet(quote, load_wording(lang, quote.main.plan.shop), customer).content(format)
    return write_file(Path(folder) / f"{safe_name(stem)}-offer.{format}", content)


def offer_sheet(quote: Quote, wording: Wording, customer: str = "") -> Sheet:
    plan = quote.main.plan
    settings, day = plan.shop.settings, today()
    until = day + timedelta(days=min(settings.pricing.valid_days, (date.max - day).days))
    facts, sketch = _facts(plan, wording), finished_sketch(plan, wording, PORTRAIT_WIDTH)
    texts = (*settings.pricing.terms.splitlines(), customer)
    lines = sum(1 + text_width(text, 10) // (PORTRAIT_WIDTH - 50) for text in texts)
    room = _ROOM - _ROW * (len(facts) + len(quote.lines)) - _LINE * lines
    values = {
        "customer": customer,
        "facts": facts,
        "sketch": sketch if sketch and sketch.height() <= room else None,
        "prices": [(line.costing.batch, line.price.piece, line.price.batch) for line in quote.lines],
        "currency": settings.company.currency,
        "until": date_phrase(until),
        "terms": settings.pricing.terms,
    }
    # The names and the date in the part file are those of the routing.
    head = replace(part_head(plan, say("offer.title")), author="", approver="", date="")
    return Sheet("offer", "offer.html", head, plan.shop, wording, values)


def _facts(plan: Plan, wording: Wording) -> list[Field]:
    part, parts = plan.part, (plan, *plan.components.values())
    grades = dict.fromkeys(made.material.label for made in (parts[1:] or parts))
    facts: list[Field] = [(say("sheet.material"), list(grades))]
    if plan.weldment:
        facts.append((say("sheet.mass"), mass_phrase(plan.weldment.assembly.mass_kg, wording)))
    elif plan.material_use:
        facts.append((say("sheet.mass"), mass_phrase(plan.material_use.finished_mass_kg, wording)))
    treatments: list[Words] = [
        say("word.list", items=[say(f"process.{one.process}"), *filter(None, [one.hardness])])
        for made in parts
        for one in made.part.heat_treatment
    ]
    if treatments:
        facts.append((say("offer.heat_treatment"), "; ".join(dict.fromkeys(map(wording, treatments)))))
    if part.coating:
        facts.append((say("offer.coating"), part.coating))
    return [*facts, (say("offer.tolerances"), str(part.general_tolerance))]
