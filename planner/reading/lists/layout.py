"""The row of headings, and the columns under it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from planner.base.frozen import frozen
from planner.base.typed import scalar, shown
from planner.reading.hints import fold
from planner.reading.lists.headings import FIGURES, MM_IN, PIECES, Heading, heading_of
from planner.reading.lists.table import Row

_UNITS = (*MM_IN, *PIECES, "kg", "t", "kc")


@frozen
class Column:
    index: int
    title: str
    heading: Heading
    joined: tuple[int, ...] = ()  # further columns under the same merged heading

    @property
    def role(self) -> str:
        return self.heading.role

    @property
    def unit(self) -> str:
        return self.heading.unit


@frozen
class Layout:
    row: Row
    columns: tuple[Column, ...]
    height: int = 1  # rows of headings

    @cached_property
    def _by_role(self) -> dict[str, list[Column]]:
        roles: dict[str, list[Column]] = {}
        for column in sorted(self.columns, key=lambda column: column.heading.rank):
            roles.setdefault(column.role, []).append(column)
        return roles

    def of(self, *roles: str) -> list[Column]:
        """The columns in these roles; within a role, the plainest heading first."""
        return [column for role in roles for column in self._by_role.get(role, ())]

    @property
    def known(self) -> int:
        return sum(column.role not in ("", "unclear", "harmless") for column in self.columns)

    def missing_for_bars(self, remnants: bool) -> list[str]:
        """A designation may hold the length too, and a CAD program puts it in the description."""
        has = {
            "material": self.of("material"),
            "diameter": self.of("shape", "diameter", "across", "width", "height", "name"),
            "length": self.of("length", "each", "shape"),
            "quantity": remnants or self.of("quantity"),
        }
        return [role for role, found in has.items() if not found]

    @property
    def names_parts(self) -> bool:
        return bool(self.of("part", "drawing") or (self.of("name") and not self.of("length", "shape", *FIGURES)))

    def suffices(self, remnants: bool) -> bool:
        return (not remnants and self.names_parts and bool(self.of("quantity"))) or not self.missing_for_bars(remnants)


def layout_of(row: Row, below: Row | None) -> Layout:
    """`row` taken as headings. The row below it belongs to them if it holds only units and further headings."""
    if below and _continues(row, below):
        return Layout(row, _told_apart(tuple(_columns(row, below))), 2)
    return Layout(row, _told_apart(tuple(_columns(row, Row(0, [])))))


def unit_of(cell: object) -> str:
    return fold(str(cell)[:20].strip("[]() -–."))


def _continues(row: Row, below: Row) -> bool:
    own = [(i, cell) for i, cell in enumerate(below.cells) if unit_of(cell) and i not in below.from_above]
    if all(unit_of(cell) in _UNITS for _, cell in own):
        return bool(own)
    under_wider = any(row.at(index) == "" for index, _ in own)
    beside_own = any(cell != "" and (below.at(i) == "" or i in below.from_above) for i, cell in enumerate(row.cells))
    headings = all(unit_of(cell) in _UNITS or heading_of(scalar(cell)).role for _, cell in own)
    return under_wider and beside_own and headings and sum(bool(heading_of(scalar(c)).role) for c in row.cells) > 1


def _columns(row: Row, below: Row) -> Iterator[Column]:
    width, group_unit = max(len(row.cells), len(below.cells), max(row.from_left, default=0) + 1), ""
    for index in range(width):
        title, lower = scalar(row.at(index)), "" if index in below.from_above else scalar(below.at(index))
        heading = heading_of(title)
        group_unit = heading.unit if title else group_unit
        if title and unit_of(lower) in _UNITS:
            heading = heading._replace(unit=unit_of(lower))
        elif unit_of(lower) and unit_of(lower) not in MM_IN:
            title, heading = lower, heading_of(lower)
            heading = heading._replace(unit=heading.unit or group_unit)
        if title:
            after = range(index + 1, width)
            end = next((i for i in after if i not in row.from_left or unit_of(below.at(i)) not in ("", *MM_IN)), width)
            yield Column(index, shown(title), heading, tuple(range(index + 1, end)))


def _told_apart(columns: tuple[Column, ...]) -> tuple[Column, ...]:
    """Beside D, d is the bore."""
    letters = {column.title[0] for column in columns if column.heading.word == "d"}
    return tuple(
        replace(column, heading=column.heading._replace(role="inner"))
        if letters == {"D", "d"} and column.heading.word == "d" and column.title[0] == "d"
        else column
        for column in columns
    )
