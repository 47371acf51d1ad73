"""Tables as XLSX and as CSV. Text stays text in both: =1+1 is never a formula."""

import csv
import io
import re
from collections.abc import Sequence
from datetime import datetime, time
from typing import Any, NamedTuple

from planner.base.frozen import frozen
from planner.base.typed import scalar
from planner.base.wording import Wording
from planner.documents.render.head import today

_FORMULA = re.compile(r"\s*[-=+@]")
_WIDEST = 70  # characters


class Column(NamedTuple):
    heading: object
    decimals: int | None = None  # shown in a workbook; the value itself is not rounded
    summed: bool = False


@frozen
class Grid:
    """A cell is a number, None, or anything that `Wording` words. `total` labels a last row of sums."""

    name: object
    columns: Sequence[Column]
    rows: Sequence[Sequence[object]]
    total: object = None


def xlsx_bytes(grids: Sequence[Grid], wording: Wording) -> bytes:
    """One worksheet for each grid."""
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.combine(today(), time())})
        for grid in grids:
            _add_sheet(book, grid, wording)
    return buffer.getvalue()


def _add_sheet(book: Any, grid: Grid, wording: Wording) -> None:
    from xlsxwriter.utility import xl_range

    name = re.sub(r"[\[\]:*?/\\']", " ", _text(grid.name, wording))[:31].strip()
    taken = {sheet.name.lower() for sheet in book.worksheets()}
    sheet = book.add_worksheet(name if name and name.lower() not in taken else None)
    head = book.add_format({"bold": True, "bottom": 1})
    last = len(grid.rows)
    for index, column in enumerate(grid.columns):
        shape = "General" if column.decimals is None else ("#,##0." + "0" * column.decimals).rstrip(".")
        number, text = book.add_format({"num_format": shape}), book.add_format({"num_format": "@"})
        sheet.write_string(0, index, heading := _text(column.heading, wording), head)
        width, total = len(heading), 0.0
        for line, row in enumerate(grid.rows, 1):
            if isinstance(cell := row[index], int | float):
                sheet.write_number(line, index, cell, number)
                total += cell
            elif words := _text(cell, wording):
                # XlsxWriter takes a string of this shape for rich text of its own making, and writes it unescaped.
                if words.startswith("<r>") and words.endswith("</r>"):
                    words += " "
                sheet.write_string(line, index, words, text)
                width = max(width, len(words))
        sheet.set_column(index, index, min(max(width, 10) + 2, _WIDEST))
        if grid.total is not None and grid.rows:
            foot = book.add_format({"bold": True, "top": 1, "num_format": shape})
            if column.summed:
                sheet.write_formula(last + 1, index, f"=SUM({xl_range(1, index, last, index)})", foot, total)
            else:
                sheet.write_string(last + 1, index, "" if index else _text(grid.total, wording), foot)
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    sheet.set_paper(9)  # A4
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def csv_bytes(grid: Grid, wording: Wording) -> bytes:
    """Commas and decimal points, with no total. UTF-8, marked as such for Excel where it is not plain ASCII."""
    buffer = io.StringIO()
    rows = [[column.heading for column in grid.columns], *grid.rows]
    csv.writer(buffer).writerows([_csv_cell(cell, wording) for cell in row] for row in rows)
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _csv_cell(cell: object, wording: Wording) -> str:
    if isinstance(cell, int | float):
        return scalar(cell)
    text = _text(cell, wording)
    return f"'{text}" if _FORMULA.match(text) else text


def _text(cell: object, wording: Wording) -> str:
    return wording(cell).replace("\u00a0", " ")
