"""The rack of remnants: what lies on it, what open orders have planned, and what a sawing moves."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from planner.base.findings import Finding, InputError, warning
from planner.model.kept import KeptOrder, StockRow
from planner.model.order import BarRow, Group, StockKey, stock_key
from planner.model.shop import Shop
from planner.ordering.kept_cutting import group_of
from planner.reading.kept import Book, Stored, is_yaml, read_book
from planner.reading.lists.rows import PartsList, read_list
from planner.reading.lists.stock_rows import StockRows
from planner.reading.text import read_bytes

Remnant = tuple[StockKey, float]  # remnants that are equal in this stand for one another


def remnant_of(row: BarRow) -> Remnant:
    return stock_key(row), round(row.length, 6)


def counted(rows: Iterable[BarRow]) -> Counter[Remnant]:
    counts: Counter[Remnant] = Counter()
    for row in rows:
        counts[remnant_of(row)] += row.quantity
    return counts


def used_by(groups: Iterable[Group]) -> list[BarRow]:
    return _summed(
        BarRow(group.material, group.section, bar.length, bar.count)
        for group in groups
        for bar in group.bars
        if bar.source == "remnant"
    )


def left_by(groups: Iterable[Group]) -> list[BarRow]:
    """The leftovers that are worth keeping; of each group, the longest first."""
    return _summed(
        BarRow(group.material, group.section, round(bar.leftover, 6), bar.count)
        for group in groups
        for bar in sorted(group.bars, key=lambda bar: -bar.leftover)
        if bar.reusable
    )


def _summed(rows: Iterable[BarRow]) -> list[BarRow]:
    every = list(rows)
    counts = counted(every)
    return [replace(row, quantity=counts[key]) for key, row in {remnant_of(row): row for row in every}.items()]


def shares(rows: Sequence[BarRow | None], wanted: Iterable[BarRow]) -> list[int]:
    """How many pieces each row gives toward `wanted`, the upper rows first."""
    needed, given = counted(wanted), []
    for row in rows:
        given.append(min(row.quantity, needed[remnant_of(row)]) if row else 0)
        if row:
            needed[remnant_of(row)] -= given[-1]
    return given


def without(rows: Sequence[BarRow], taken: Iterable[BarRow]) -> list[BarRow]:
    pairs = zip(rows, shares(rows, taken), strict=True)
    return [replace(row, quantity=row.quantity - share) for row, share in pairs if share < row.quantity]


class Rack:
    """`bars` has one for each of `rows`: None for a row that cannot be read, which is kept and not planned with."""

    def __init__(self, rows: Sequence[StockRow], shop: Shop, reader: StockRows | None = None) -> None:
        self.rows, reader = tuple(rows), reader or StockRows(shop)
        self.bars: list[BarRow | None] = []
        self.warnings: list[Finding] = []
        for row in rows:
            try:
                self.bars.append(reader.read(row))
            except InputError as failure:
                self.bars.append(None)
                self.warnings.append(warning("rack_row_unread", row.where, cause=failure.findings[0].phrase))

    @property
    def remnants(self) -> list[BarRow]:
        return [bar for bar in self.bars if bar]

    def split(self, wanted: Iterable[BarRow]) -> tuple[list[StockRow], list[StockRow]]:
        """The rows that stay when `wanted` is taken, and the rows that go."""
        stay, go = [], []
        for row, bar, share in zip(self.rows, self.bars, shares(self.bars, wanted), strict=True):
            if share:
                go.append(row.model_copy(update={"quantity": str(share)}))
            if not bar or not share:
                stay.append(row)
            elif share < bar.quantity:
                stay.append(row.model_copy(update={"quantity": str(bar.quantity - share)}))
        return stay, go


def planned_by(order: KeptOrder, shop: Shop) -> list[BarRow]:
    """The remnants that an order holds until it is sawn."""
    rows = []
    for group in order.groups if order.stage == "open" else ():
        with suppress(InputError):
            rows += used_by([group_of(group, shop)]) if any(bar.source == "remnant" for bar in group.bars) else []
    return rows


def free_remnants(rack: Rack, book: Book, shop: Shop, but: Path | None = None) -> list[BarRow]:
    """Those that no open order has planned, apart from the one in the file `but`."""
    return without(rack.remnants, (row for order in book.readable(but) for row in planned_by(order, shop)))


def read_remnants(path: Path | str, shop: Shop) -> PartsList:
    """A list of remnants, or those of a kept rack that are free."""
    if not is_yaml(path):
        return read_list(path, shop, remnants=True)
    rack = Rack(Stored(Path(path), read_bytes(path)).rack().remnants, shop)
    return PartsList((), tuple(free_remnants(rack, read_book(Path(path).parent), shop)), tuple(rack.warnings))
