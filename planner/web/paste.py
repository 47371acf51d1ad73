"""Cells that were copied from a spreadsheet, put into a table of the form."""

import csv
import io
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from planner.base.findings import InputError, error
from planner.base.typed import shown
from planner.base.wording import Wording, built_in_wording
from planner.model.shop import Shop
from planner.reading.hints import fold
from planner.reading.text import clean
from planner.reading.yaml.validation import SYNONYMS
from planner.web.edits import Document, Edit, address_of, edited, size_key, split_values
from planner.web.fields import Field, field_of, label_of
from planner.web.form import MOST_ROWS, form_of
from planner.web.inputs import Input
from planner.web.layout import SHAPES
from planner.web.spans import Address
from planner.web.tables import Feature, Row

MOST_PASTED = 200
_NUMBERING = ("", "#", "c", "cislo", "no", "nr", "por", "poradi", "poz", "pozice", "pos", "item", "usek", "section")
_TOLERANCE = ("tolerance", "tol", "ulozeni", "licovani", "fit", "uchylky")
_UNIT = re.compile(r"[\[(].*?[\])]|(,\s*|\s+(v|in)\s+|\s+)(mm|µm|um|°)\s*$")


class _Column(NamedTuple):
    within: Address  # its row
    field: Field
    joined: bool = False  # a tolerance, which goes on to the size before it


def pasted(text: str, path: str, clipboard: str, wording: Wording, shop: Shop | None = None) -> str:
    """The cells go to the right and down from the field at `path`, or under their headings. Rows are added as needed.

    Raises InputError, and changes nothing, when a cell has no place.
    """
    form, rows = form_of(text, shop), _cells(clipboard)
    line = next((line for line in (form.lines() if form else ()) if any(one.path == path for one in line.fields)), None)
    if line is None:
        raise InputError([error("web_bad_request")])
    document, home = Document(text), address_of(line.path) if line.path else ()
    shown_columns = [_Column(address_of(one.path)[len(home) :], one) for one in line.fields]
    columns = _by_headings(rows[0], [*shown_columns, *_further(document, line, home)], wording) if rows[1:] else None
    if columns is None:
        start = next(index for index, column in enumerate(shown_columns) if column.field.path == path)
        columns = [*shown_columns[start:]]
    else:
        rows = rows[1:]
    widest = max((index + 1 for row in rows for index, cell in enumerate(row) if cell), default=0)
    if widest > len(columns):
        labels = [column.field.label(wording) for column in columns if column]
        raise InputError([error("web_paste_too_wide", count=widest, columns=labels)])
    first = home[-1] if home and isinstance(home[-1], int) else None
    most = 1 if first is None else min(MOST_PASTED, MOST_ROWS - first)
    if len(rows) > most:
        raise InputError([error("web_paste_too_long", count=len(rows), limit=most)])
    entries = [list(_values(columns, row, wording)) for row in rows]
    held = document.value(home[:-1])
    present = len(held) - first if isinstance(held, list) and first is not None else 1
    for number, values in enumerate(entries[:present]):
        row = home if first is None else (*home[:-1], first + number)
        for (within, field, _), value in values:
            edit = Edit(action=field.action, path=".".join(map(str, (*row, *within))), value=value)
            document = edited(document, edit)
    new = [_entry(values) for values in entries[present:]]
    return (document.append(home[:-1], *new) if new else document).text


def _cells(clipboard: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(clean(clipboard), newline=""), delimiter="\t"))
    except csv.Error:
        raise InputError([error("web_bad_request")]) from None
    return [cells for row in rows if any(cells := [" ".join(cell.split()) for cell in row])]


def _further(document: Document, line: Row | Feature, home: Address) -> Iterator[_Column]:
    """A heading may also name a single value that the row has in its menu."""
    if isinstance(line, Feature):
        return
    for key, asked in line.layout.inputs.items():
        if key not in line.layout.columns and (not asked.model or key == "countersink"):
            within = address_of(key)
            yield _Column(
                within, field_of(document, line.layout.group, (*home, *within), Input() if asked.model else asked)
            )


def _by_headings(cells: list[str], known: list[_Column], wording: Wording) -> list[_Column | None] | None:
    """None when the cells are values. A column that only numbers the rows is None."""
    names: dict[str, _Column] = {}
    for exact in (True, False):
        for one in known:
            names = dict.fromkeys(_headings(one.field, wording, exact), one) | names
    words = [_bare(cell) for cell in cells]
    if any(re.search(r"\d", word) for word in words) or not any(word in names for word in words if word):
        return None
    if not any(word in names for word in words[:2]) and sum(word in names for word in words) * 2 < len(words):
        return None
    columns: list[_Column | None] = []
    for cell, word in zip(cells, words, strict=True):
        column = names.get(word)
        if not column and word in _TOLERANCE and columns and columns[-1]:
            column = columns[-1]._replace(joined=True)
        elif column and column in columns:
            # A diameter and a thread share a field, and a row has only one of them.
            if column.field.key != "size":
                raise InputError([error("web_paste_twice", heading=shown(cell))])
        elif not column and (word not in _NUMBERING or columns):
            if word:
                labels = [one.field.label(wording) for one in known]
                raise InputError([error("web_paste_heading", heading=shown(cell), columns=labels)])
            break
        columns.append(column)
    return columns


def _headings(field: Field, wording: Wording, exact: bool) -> Iterator[str]:
    """Its labels in any of our languages; less exactly, the other words that people use for it."""
    for key in ("size", "d", "thread") if field.key == "size" else (field.key,):
        if not exact:
            yield from map(_bare, SYNONYMS.get(key, ()))
            continue
        yield _bare(key)
        for language in (wording, built_in_wording("cs"), built_in_wording("en")):
            yield from (_bare(label_of(language, group, key)) for group in (field.group, ""))


def _bare(heading: str) -> str:
    return fold(_UNIT.sub("", heading.replace("⌀", "Ø").replace("∅", "Ø")).strip(" .:"))


def _values(columns: list[_Column | None], row: list[str], wording: Wording) -> Iterator[tuple[_Column, str]]:
    values: dict[Address, tuple[_Column, str]] = {}
    for column, cell in zip(columns, [*row, *[""] * len(columns)], strict=False):
        if column:
            first, before = values.get(column.within, (column, ""))
            values[column.within] = first, f"{before} {cell}".strip()
    for column, cell in values.values():
        choices = {fold(wording(name)): value for value, name in (column.field.choices or {}).items()}
        cell = "" if column.field.is_hint(cell, wording) else cell
        words = split_values(cell) if column.field.many else [cell]
        yield column, "; ".join(choices.get(fold(word), word) for word in words)


def _entry(values: list[tuple[_Column, str]]) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    for ((*above, key), field, _), value in values:
        if value or key in SHAPES:
            owner = entry.setdefault(str(above[0]), {}) if above else entry
            items = split_values(value) if field.many else [value]
            owner[size_key(value) if key == "size" else str(key)] = items if items[1:] else value
    return entry
