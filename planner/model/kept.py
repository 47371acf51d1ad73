"""A work order and the rack as the shop folder keeps them."""

import re
from collections import Counter
from collections.abc import Mapping
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import PlainSerializer, PlainValidator, model_validator

from planner.base.dates import parse_date
from planner.base.fields import Count, Flag, FormatVersion, Length, NonNegative, Text
from planner.base.model import Fault, Model
from planner.base.typed import checked_length, parse_count, parse_number, scalar, shown

Pieces = tuple[tuple[float, int], ...]


def _cuts(value: object) -> Pieces:
    """`2 × 529 + 120`."""
    if isinstance(value, tuple):
        return value
    pieces = []
    for run in scalar(value).split("+"):
        *counts, length = re.split("[xX×*]", run, maxsplit=1)
        pieces.append((checked_length(parse_number(length), length), parse_count(counts[0]) if counts else 1))
    return tuple(pieces)


def _cuts_text(pieces: Pieces) -> str:
    return " + ".join(f"{count} × {scalar(length)}" for length, count in pieces)


Day = Annotated[date, PlainValidator(lambda value: value if isinstance(value, date) else parse_date(value))]
Cuts = Annotated[Pieces, PlainValidator(_cuts), PlainSerializer(_cuts_text)]


class StockRow(Model):
    """So many lengths of a bar. It stays text, and is read as a row of a list is."""

    material: Text = ""
    size: Text = ""
    length: Text = ""
    quantity: Text = ""
    note: Text = ""
    certificate: Text = ""
    standard: Text = ""
    order: Text = ""  # the one that left this remnant


class KeptRack(Model):
    format: FormatVersion = 1
    remnants: tuple[StockRow, ...] = ()


class Costed(Model):
    """A row's figures as they were worked out for this quantity."""

    quantity: Count
    price: NonNegative  # of a piece, as quoted
    cost: NonNegative
    hours: Mapping[str, NonNegative] = {}  # by the id of each of the shop's own workplaces
    setup: Mapping[str, NonNegative] = {}  # of those hours


class Source(Model):
    """A part file as it was when the order was saved or sawn."""

    part: Text = ""  # as its row names it; a weldment's component has no row
    file: Text
    text: str


class KeptPart(Model):
    part: Text  # its path in the shop folder, or any name that a list may use
    quantity: Count
    due: Day | None = None
    price: NonNegative | None = None  # of a piece, as agreed
    certificate: Text = ""
    name: Text = ""
    drawing: Text = ""  # finds the part again after its file is renamed
    costed: Costed | None = None

    @property
    def piece_price(self) -> float | None:
        return self.costed.price if self.price is None and self.costed else self.price


class KeptBlank(Model):
    length: Length
    quantity: Count
    note: Text = ""


class KeptBar(Model):
    source: Literal["buy", "piece", "remnant"]
    length: Length
    quantity: Count
    cuts: Cuts
    leftover: NonNegative = 0
    keep: Flag = False  # the leftover goes on the rack
    price: NonNegative = 0  # of one

    @model_validator(mode="after")
    def _holds_its_cuts(self) -> Self:
        needed = sum(length * count for length, count in self.cuts) + self.leftover
        if needed > self.length + 1e-3:
            raise Fault("kept_bar_short", needed=needed, length=self.length)
        return self


class KeptGroup(Model):
    material: Text
    size: Text
    certificate: Text = ""
    gap: NonNegative = 0
    blanks: tuple[KeptBlank, ...]
    bars: tuple[KeptBar, ...]

    @model_validator(mode="after")
    def _cuts_its_blanks(self) -> Self:
        missing: Counter[float] = Counter()
        for blank in self.blanks:
            missing[round(blank.length, 6)] += blank.quantity
        for bar in self.bars:
            for length, count in bar.cuts:
                missing[round(length, 6)] -= count * bar.quantity
        if any(missing.values()) or not self.bars:
            raise Fault("kept_cuts_differ", size=shown(self.size), material=shown(self.material))
        return self


class KeptCutting(Model):
    kerf: NonNegative
    end_loss: NonNegative
    min_remnant: NonNegative
    groups: tuple[KeptGroup, ...] = ()


class Totals(Model):
    """As last saved, so that a list of orders has no part to plan."""

    cost: NonNegative = 0
    price: NonNegative = 0
    purchase: NonNegative = 0
    hours: Mapping[str, NonNegative] = {}  # by the id of each of the shop's own workplaces


class KeptOrder(Model):
    format: FormatVersion = 1
    order: Text
    customer: Text = ""
    created: Day | None = None
    due: Day | None = None
    state: Literal["open", "done", "cancelled"] = "open"
    sawn: Day | None = None
    certificate: Text = ""
    use_rack: Flag = True
    note: Text = ""
    parts: tuple[KeptPart, ...] = ()
    blanks: tuple[StockRow, ...] = ()
    totals: Totals | None = None
    cutting: KeptCutting | None = None
    taken: tuple[StockRow, ...] = ()  # the rows of the rack that the sawing used up
    sources: tuple[Source, ...] = ()

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if not self.parts and not self.blanks:
            raise Fault("kept_order_empty")
        if self.sawn and not self.cutting:
            raise Fault("kept_no_cutting", "sawn")
        return self

    @property
    def stage(self) -> str:
        return "sawn" if self.sawn and self.state == "open" else self.state

    @property
    def groups(self) -> tuple[KeptGroup, ...]:
        return self.cutting.groups if self.cutting else ()

    @property
    def first_due(self) -> date | None:
        return min(filter(None, (self.due, *(part.due for part in self.parts))), default=None)
