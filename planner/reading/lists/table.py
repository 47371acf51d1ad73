"""Rows of cells from a CSV file, however it was separated."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from planner.base.findings import InputError, Where, error
from planner.base.frozen import frozen

MOST_ROWS = 20_000
MOST_COLUMNS = 100
Cell = str | float


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    indent: int = 0  # the most spaces before a cell, by which CAD programs show an item's level
    from_above: frozenset[int] = frozenset()  # columns whose cell is merged with the one above, and repeats it
    from_left: frozenset[int] = frozenset()  # columns whose cell is merged with the one to the left, and is empty
    struck: frozenset[int] = frozenset()
    hidden: bool = False

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@frozen
class Table:
    """The rows that are not empty, of a worksheet or of a CSV file split at `separator`. They can be read once."""

    rows: Iterator[Row]
    sheet: str | None = None
    separator: str | None = None
    visible: bool = True


def csv_tables(text: str, file: str) -> list[Table]:
    """The file split at each usual separator; the reader keeps the one in which it finds its headings."""
    return [Table(_rows(text, separator, file), separator=separator) for separator in ";\t,|" if separator in text]


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    lines, end, count = text.split("\n"), 0, 0
    try:
        for cells in reader:
            start, end = end + 1, reader.line_num
            # An open quote would swallow the rows below it into one cell.
            if end > start and any(_holds_rows(cell, separator) for cell in cells):
                raise InputError([error("list_open_quote", Where(file, start))])
            if any(cell.strip() for cell in cells):
                count += 1
                if count > MOST_ROWS:
                    raise InputError([error("list_too_many_rows", Where(file, start), limit=MOST_ROWS)])
                typed = lines[start - 1].replace('"', "").split(separator, MOST_COLUMNS)
                yield Row(start, [cell.strip() for cell in cells[: MOST_COLUMNS + 1]], indent_of(typed))
    except csv.Error:
        raise InputError([error("list_open_quote", Where(file, end + 1))]) from None


def _holds_rows(cell: str, separator: str) -> bool:
    return any(re.search(rf"\S{re.escape(separator)}\d", line) for line in cell.split("\n")[1:])


def indent_of(cells: Iterable[object]) -> int:
    texts = (cell for cell in cells if isinstance(cell, str) and cell.strip())
    return max((len(text) - len(text.lstrip()) for text in texts), default=0)
