"""One row under its headings: its texts, its sizes in millimetres and its number of pieces."""

import re
from collections.abc import Callable
from typing import NoReturn, TypeVar

from planner.base.findings import InputError, Where, error
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import checked_length, parse_count, parse_number, scalar, shown
from planner.reading.lists.headings import MM_IN, PIECES
from planner.reading.lists.layout import Column, Layout, unit_of
from planner.reading.lists.notes import Notes
from planner.reading.lists.table import Cell, Row

LONGEST_BAR = 12_000
# 1,184 is a thousand to some and a millimetre to others. No bar is longer than 12 m, so 148,125 is not in doubt.
_THOUSANDS = re.compile(r"(1[0-2]|[1-9])([.,])(\d{3})")
_WITH_UNIT = re.compile(r'(.*\d) ?([^\W\d]+|")\.?')
_AMOUNT = re.compile("mn|amount")  # the heading that goes with a unit column before any other
_PIECES = re.compile("ks|kus|pcs|piec")
_NOTHING = ("", "-", "–", "—")
T = TypeVar("T")


@frozen
class Record:
    row: Row
    layout: Layout
    where: Where
    notes: Notes
    decimal_point: bool  # the file is comma-separated, so a point never groups thousands

    def cell(self, column: Column) -> Cell:
        cell = self.row.at(column.index)
        if cell == "" and column.role != "shape":  # under a merged heading, the value may stand in any of its columns
            cell = next((self.row.at(index) for index in column.joined if self.row.at(index) != ""), "")
        return "" if cell in _NOTHING else cell

    def filled(self, *roles: str) -> list[Column]:
        return [column for column in self.layout.of(*roles) if self.cell(column) != ""]

    def texts(self, *roles: str) -> list[str]:
        return [scalar(self.cell(column)) for column in self.filled(*roles)]

    def text(self, role: str) -> str:
        return self.one(self.filled(role), lambda column: scalar(self.cell(column))) or ""

    def one(self, columns: list[Column], value_of: Callable[[Column], T]) -> T | None:
        """The value of columns that mean the same. Nothing is chosen between them without a word."""
        if not columns:
            return None
        first, *others = columns
        value = value_of(first)
        for other in others:
            if other.heading.rank == first.heading.rank:
                if value_of(other) != value:
                    where = Where(self.where.file, self.layout.row.line)
                    raise InputError([error("list_column_twice", where, first=first.title, second=other.title)])
            elif self.cell(other) != self.cell(first):
                self.notes.add("list_column_passed", self.where, used=first.title, passed=other.title)
        return value

    def fail(self, code: str, **args: object) -> NoReturn:
        raise InputError([error(code, self.where, **args)])

    def unread(self, role: str, value: str) -> None:
        self.notes.add("list_value_unread", self.where, column=self.filled(role)[0].title, value=shown(value))

    def empty(self, *roles: str) -> NoReturn:
        self.fail("list_cell_empty", column=next((column.title for column in self.layout.of(*roles)), roles[0]))

    def parsed(self, column: Column, parse: Callable[[Cell], T]) -> T:
        try:
            return parse(self.cell(column))
        except Fault as fault:
            cause = error(fault.code, **fault.values).phrase
            raise InputError([error("list_cell", self.where, column=column.title, cause=cause)]) from None

    def millimetres(self, column: Column, cell: Cell, unit: str = "") -> float:
        """In the unit of the cell, or else of its heading, or else in `unit`."""
        number, own = split_unit(cell)
        if own and own not in MM_IN:
            raise Fault("not_a_number", value=shown(cell))
        unit = own or column.unit or unit or "mm"
        if unit not in MM_IN:
            raise InputError([error("list_unit", self._heading, heading=column.title, unit="mm")])
        match = _THOUSANDS.fullmatch(number) if isinstance(number, str) and unit == "mm" else None
        if match and not (match[2] == "." and self.decimal_point):
            raise Fault("ambiguous_length", value=cell, whole=match[1] + match[3], small="".join(match.groups()) + "0")
        return round(checked_length(parse_number(number) * MM_IN[unit], cell), 6)

    @property
    def _heading(self) -> Where:
        return Where(self.where.file, self.layout.row.line)

    @property
    def unit(self) -> str:
        """What the row's own unit column says, unless that is pieces."""
        unit = unit_of(self.text("unit"))
        return "" if unit in PIECES else unit

    @property
    def size_unit(self) -> str:
        """Metres are for lengths only; nobody gives a section in them."""
        return self.unit if MM_IN.get(self.unit, 1000) < 1000 else ""

    def length(self) -> float | None:
        each = [column for column in self.filled("each") if split_unit(self.cell(column))[1] in MM_IN]
        return self.one(self.filled("length") or each, lambda column: self.parsed(column, self._length_in(column)))

    def _length_in(self, column: Column) -> Callable[[Cell], float]:
        return lambda cell: self.millimetres(column, cell, self.unit if self._unit_is_of_length() else "")

    def _unit_is_of_length(self) -> bool:
        """Beside `m`, a length of 1,2 is in metres. One of 500 is not, and the unit then belongs to the amount."""
        columns = self.filled("length")
        if self.unit not in MM_IN or not columns:
            return self.unit == "mm"
        number, own = split_unit(self.cell(columns[0]))
        if stated := own or columns[0].unit:
            return MM_IN.get(stated) == MM_IN[self.unit]
        if self.size_unit:
            return True
        length = self.parsed(columns[0], lambda _: parse_number(number))
        counts = [value for column in self.filled("quantity") if (value := _number(self.cell(column)))]
        # With pieces and metres side by side, their ratio tells: 10 pieces of 8 make 0,08 m only in millimetres.
        in_mm = len(counts) == 2 and any(abs(a * length / 1000 - b) < 0.1 * b for a, b in (counts, counts[::-1]))
        return length * 1000 <= LONGEST_BAR and not in_mm

    def pieces(self) -> tuple[int, Column]:
        """With the column that gave them. An amount in kilograms or metres is never taken for pieces."""
        columns = self.filled("quantity") or self.empty("quantity")
        units = {column: split_unit(self.cell(column))[1] or column.unit for column in columns}
        counts = [column for column in columns if units[column] in ("", *PIECES)]
        if self.unit:
            # A lone column headed Ks counts pieces whatever the unit; one headed Počet or Qty is in that unit.
            beside_amount = any(_AMOUNT.search(column.heading.word) for column in columns)
            sure = [c for c in counts if units[c] or _PIECES.search(c.heading.word)] or [
                c for c in counts if beside_amount and not _AMOUNT.search(c.heading.word)
            ]
            counts = sure or (counts if self._unit_is_of_length() else [])
        if counts:
            return self.one(counts, lambda column: self.parsed(column, _count)) or 0, counts[0]
        return self._pieces_in_amount(columns[0], units[columns[0]] or self.unit), columns[0]

    def _pieces_in_amount(self, column: Column, unit: str) -> int:
        """Inventor gives the length of all the pieces together, beside that of one."""
        if unit in MM_IN and self.filled("each") and (length := self.length()):
            count = self.parsed(column, lambda cell: parse_number(split_unit(cell)[0])) * MM_IN[unit] / length
            if round(count) and abs(count - round(count)) < 0.001:
                return self.parsed(column, lambda _: parse_count(round(count)))
        if unit == column.unit:
            raise InputError([error("list_unit", self._heading, heading=column.title, unit=PIECES[0])])
        raise InputError([error("list_not_pieces", self.where, column=column.title, unit=shown(unit))])


def split_unit(cell: Cell) -> tuple[Cell, str]:
    """`10 ks.` as `10` and `ks`."""
    match = _WITH_UNIT.fullmatch(cell[:101]) if isinstance(cell, str) else None
    return (match[1], unit_of(match[2])) if match else (cell, "")


def _count(cell: Cell) -> int:
    return parse_count(split_unit(cell)[0])


def _number(cell: Cell) -> float | None:
    try:
        return parse_number(split_unit(cell)[0])
    except Fault:
        return None
