"""A list of things wanted, and the order that covers it."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal

from planner.base.findings import NOWHERE, Finding, Where
from planner.base.frozen import frozen
from planner.base.wording import Phrase, Words, say
from planner.model.material import Material
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.stock.form import Bar


@frozen
class BarRow:
    """So many lengths of a bar: blanks to cut, or remnants on the rack."""

    material: Material
    section: Bar
    length: float
    quantity: int
    label: str = ""
    where: Where = NOWHERE
    standard: str = ""  # the number of one that the list names
    certificate: str = ""


@frozen
class PartRow:
    """So many of a part. `names` are its drawing number, path, file stem or name, to be tried in turn."""

    names: tuple[str, ...]
    quantity: int
    where: Where = NOWHERE
    label: str = ""
    certificate: str = ""
    # What else the row says, to be held against the part file.
    drawing: str = ""
    revision: str = ""
    material_text: str = ""
    material: Material | None = None
    blank: BarRow | None = None  # ordered where there is no part file
    items: "tuple[PartRow | BarRow, ...]" = ()  # the level below it, counted for one piece
    items_in_all: bool = False  # or for all its pieces


@frozen
class Reading:
    """How a list was read. `passed` are the lines of titles, totals and signatures."""

    file: str
    sheet: str | None
    columns: tuple[str, ...]
    rows: int
    pieces: int
    passed: str
    remnants: bool


@frozen
class CutBar:
    """`count` bars that are cut alike. `pieces` are pairs of a length and how many, the longest first."""

    length: float
    count: int
    source: Literal["buy", "remnant"]
    pieces: tuple[tuple[float, int], ...]
    leftover: float
    reusable: bool  # the leftover goes back on the rack
    to_length: bool = False  # the stockist cuts it from a bar

    @property
    def origin(self) -> str:
        """`source`, with a piece cut to length told from a whole bar."""
        return "piece" if self.to_length else self.source

    @property
    def cuts(self) -> list[float]:
        return [length for length, count in self.pieces for _ in range(count)]


@frozen
class OrderLine:
    """One thing to buy; mass and cost are of all `count`."""

    designation: Words
    material: Material
    count: int
    mass_kg: float
    cost: float
    length: float | None = None  # of a bar
    supplier: Words | None = None  # of a blank that comes cut to size
    label: str = ""
    to_length: bool = False
    certificate: str = ""  # its kind by EN 10204

    @property
    def each(self) -> float:
        return self.cost / self.count


@frozen
class Group:
    """Everything of one material and section. No plan costs less than `lower_bound`."""

    material: Material
    section: Bar
    wanted: tuple[BarRow, ...]
    bars: tuple[CutBar, ...]
    lines: tuple[OrderLine, ...]
    lower_bound: float
    gap: float  # the share of the cost that a better plan might still save
    certificate: str = ""

    @property
    def cost(self) -> float:
        return sum(line.cost for line in self.lines)

    @property
    def optimal(self) -> bool:
        return self.gap == 0


@dataclass(frozen=True)
class Order:
    name: str
    shop: Shop = field(repr=False, compare=False)
    kerf: float
    end_loss: float
    groups: tuple[Group, ...]
    items: tuple[OrderLine, ...]  # blanks that are not cut from bars
    remnants: tuple[BarRow, ...]  # the rack after the cutting
    plans: tuple[Plan, ...] = field(default=(), repr=False, compare=False)  # of the listed parts, at their quantities
    findings: tuple[Finding, ...] = ()  # warnings
    inputs: tuple[Path, ...] = field(default=(), compare=False)  # the lists, which no output may replace
    readings: tuple[Reading, ...] = field(default=(), compare=False)
    sawn: date | None = None  # of a kept order

    @property
    def lines(self) -> list[OrderLine]:
        return [*(line for group in self.groups for line in group.lines), *self.items]

    @property
    def cost(self) -> float:
        return sum(line.cost for line in self.lines)

    @property
    def mass_kg(self) -> float:
        return sum(line.mass_kg for line in self.lines)


StockKey = tuple[str, str, Bar]


def stock_key(of: BarRow | Group) -> StockKey:
    """What must be equal for blanks to share a bar. The label holds the delivery state."""
    return of.material.id, of.material.label, of.section


def group_name(of: BarRow | Group) -> Phrase:
    """KR 55 – 12 050 (C45)."""
    return say("order.of_material", thing=of.section.name, material=of.material.label)
