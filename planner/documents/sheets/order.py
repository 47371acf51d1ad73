"""The order for the buyer, and the cutting plan for the saw."""

import math
from collections import Counter
from collections.abc import Sequence

from planner.base.wording import Phrase, Wording, say
from planner.documents.render.head import Field, Head, date_phrase
from planner.documents.render.sheet import Sheet
from planner.documents.sketches.pattern import draw_pattern
from planner.model.order import CutBar, Group, Order, OrderLine, Reading, group_name

_DRAWING_WIDTH = 124


def order_sheets(order: Order, wording: Wording) -> list[Sheet]:
    """The cutting plan is left out when nothing is sawn."""
    return [purchase_sheet(order, wording), *([cutting_sheet(order, wording)] if order.groups else [])]


def line_text(line: OrderLine) -> Phrase:
    """4 × KR 55-6000 ČSN 42 5510.12 – 12 050 (C45)."""
    text = say("order.line", count=line.count, thing=line.designation, material=line.material.label)
    return say("order.line_with", line=text, remarks=said) if (said := remarks(line)) else text


def remarks(line: OrderLine) -> list[Phrase]:
    certificate = [say("order.certificate", kind=line.certificate)] if line.certificate else []
    return [say("order.to_length"), *certificate] if line.to_length else certificate


def reading_text(reading: Reading) -> Phrase:
    """Read blanks.xlsx, sheet Ocel – columns: …; rows: 5; pieces: 281."""
    source = say("list.sheet", file=reading.file, sheet=reading.sheet) if reading.sheet else reading.file
    counts = {"columns": reading.columns or "–", "rows": reading.rows, "pieces": reading.pieces}
    text = say("list.read_remnants" if reading.remnants else "list.read", source=source, **counts)
    return say("list.read_passing", read=text, lines=reading.passed) if reading.passed else text


def verdict(group: Group, currency: str) -> Phrase:
    if group.optimal:
        return say("order.optimal")
    # Upward, so that a gap never prints as none.
    return say("order.gap", percent=math.ceil(group.gap * 1e4) / 100, bound=group.lower_bound, currency=currency)


def printed_totals(order: Order) -> tuple[float, float]:
    """The mass and the cost as sums of the rounded lines, so that the paper adds up."""
    return sum(round(line.mass_kg, 1) for line in order.lines), sum(round(line.cost, 2) for line in order.lines)


def runs(bar: CutBar) -> list[Phrase]:
    return [say("order.run", count=count, length=length) for length, count in bar.pieces]


def purchase_sheet(order: Order, wording: Wording) -> Sheet:
    currency = order.shop.settings.company.currency
    numbered = [(number, line_text(line), line) for number, line in enumerate(order.lines, 1)]
    bar_lines = len(numbered) - len(order.items)
    values = {
        "order": order,
        "currency": currency,
        "totals": printed_totals(order),
        "blocks": [
            (say("order.bars"), numbered[:bar_lines]),
            (say("order.items"), numbered[bar_lines:]),
        ],
        "from_rack": [group_name(group) for group in order.groups if not group.lines],
        "unproven": [(group_name(group), verdict(group, currency)) for group in order.groups if not group.optimal],
        "proven": bar_lines and all(group.optimal for group in order.groups),
        "readings": [reading_text(reading) for reading in order.readings],
        "warnings": [finding.phrase for finding in order.findings],
    }
    to_fill_in = [(say("order.column.supplier"), ""), (say("order.delivery"), "")]
    return Sheet("order", "order.html", _head(order, "order.title", to_fill_in), order.shop, wording, values)


def cutting_sheet(order: Order, wording: Wording) -> Sheet:
    details = [
        (say("order.kerf"), say("order.mm", length=order.kerf)),
        (say("order.end_loss"), say("order.mm", length=order.end_loss)),
    ]
    values = {
        "groups": [_group_values(group, order, wording) for group in order.groups],
        "sawn": order.sawn and date_phrase(order.sawn),
        "min_remnant": max(order.shop.settings.stock.min_remnant, order.end_loss),
    }
    return Sheet("cutting", "cutting.html", _head(order, "order.cutting_title", details), order.shop, wording, values)


def _head(order: Order, title: str, details: Sequence[Field] = ()) -> Head:
    return Head(say(title), [(say("order.job"), order.name)], details, order.name)


def _group_values(group: Group, order: Order, wording: Wording) -> dict[str, object]:
    scale = _DRAWING_WIDTH / max(bar.length for bar in group.bars)
    uses: dict[float, Counter[str]] = {}
    for row in sorted(group.wanted, key=lambda row: -row.length):
        uses.setdefault(row.length, Counter())[row.label] += row.quantity
    stock: Counter[tuple[str, float]] = Counter()
    for bar in group.bars:
        stock[bar.origin, bar.length] += bar.count
    return {
        "name": group_name(group),
        "stock": [say(f"order.take.{source}", count=count, length=length) for (source, length), count in stock.items()],
        "bars": [(bar, draw_pattern(bar, order.kerf, scale, wording).svg(), runs(bar)) for bar in group.bars],
        "blanks": [_blank_text(length, labels) for length, labels in uses.items()],
        "labelled": any(row.label for row in group.wanted),
        "verdict": None if group.optimal else verdict(group, order.shop.settings.company.currency),
    }


def _blank_text(length: float, labels: Counter[str]) -> tuple[Phrase, list[object]]:
    """How many of a length, and what they are for."""
    shared = len(labels) > 1
    uses: list[object] = [
        say("order.use", label=label, count=n) if shared else label for label, n in labels.items() if label
    ]
    return say("order.run", count=labels.total(), length=length), uses
