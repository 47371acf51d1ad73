"""Reading the shop's workbook: what each row wants of which entry, and where each cell stood."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from planner.base.findings import Finding, InputError, Where, error, warning
from planner.base.model import Fault
from planner.base.typed import scalar, shown
from planner.reading.catalogs.entries import KINDS
from planner.reading.hints import fold, hint
from planner.reading.lists.table import Cell, Row
from planner.reading.lists.workbook import is_workbook, workbook_tables
from planner.web.shop.draft import ASSUMED, Draft, Typed
from planner.web.shop.keys import MODELS, Key, KeyPath, keys_of
from planner.web.shop.state import THE_SETTINGS, Subject
from planner.web.shop.words import JOINT, Words, squashed
from planner.web.shop.workbook import LOGO
from planner.web.splice import Value

_HEAD_WITHIN = 20  # rows; a title may stand above the headings
_COLUMNS = ("id", "like", "listed", "catalog", "name", "figure", "value", "built_in")
_LISTED = Key(("listed",), "flag")


class Spot(NamedTuple):
    sheet: str
    row: int
    column: str = ""  # its heading, or in a sheet of figures the row's


@dataclass
class Wanted:
    """`listed` is None for a row that somebody typed. Its empty cells say nothing, where an exported row's erase."""

    id: str
    spot: Spot
    like: str = ""
    listed: bool | None = None
    typed: Typed = field(default_factory=dict)
    spots: dict[KeyPath, Spot] = field(default_factory=dict)


class Sheets:
    def __init__(self, draft: Draft, words: Words) -> None:
        self.draft, self.state, self.words = draft, draft.state, words
        self.wanted: dict[Subject, Wanted] = {}
        self.findings: list[tuple[Spot, Finding]] = []
        self.keys: dict[str, dict[KeyPath, Key]] = {kind: dict(self.state.keys(kind)) for kind in MODELS}
        self._labels: dict[str, dict[str, KeyPath]] = {}
        self._columns = self._named("web.shop.column", _COLUMNS)
        self._kinds = self._named("web.catalog.kind", tuple(KINDS))

    def _named(self, group: str, names: tuple[str, ...]) -> dict[str, str]:
        worded = {squashed(wording.text(f"{group}.{name}")): name for wording in self.words.readable for name in names}
        return {squashed(name): name for name in names} | worded

    def read(self, data: bytes, file: str) -> None:
        if not is_workbook(data):
            raise InputError([error("shop_not_a_workbook", Where(file))])
        found = []
        for table in workbook_tables(data, file):
            sheet, rows = table.sheet or "", list(table.rows)
            start = next((index for index, row in enumerate(rows[:_HEAD_WITHIN]) if self._is_head(row)), None)
            if start is None:
                self.findings.append((Spot(sheet, 0), warning("shop_sheet_unread")))
            else:
                found.append((sheet, rows[start], rows[start + 1 :]))
        if not found:
            raise InputError([error("shop_no_sheets", Where(file))])
        # The catalogs go first, since their rows make the entries that the details belong to.
        for sheet, head, rows in sorted(found, key=lambda one: "figure" in self._own_columns(one[1])):
            reader = self._figures if "figure" in self._own_columns(head) else self._catalog
            reader(sheet, head, list(self._standing(sheet, head, rows)))

    def _own_columns(self, head: Row) -> dict[str, int]:
        names = (self._columns.get(squashed(scalar(cell))) for cell in head.cells)
        return {name: index for index, name in reversed(list(enumerate(names))) if name}

    def _is_head(self, row: Row) -> bool:
        columns = self._own_columns(row).keys()
        return {"figure", "value"} <= columns or ("id" in columns and sum(cell != "" for cell in row.cells) > 1)

    def _standing(self, sheet: str, head: Row, rows: list[Row]) -> Iterator[Row]:
        for row in rows:
            if row.struck:
                self.findings.append((Spot(sheet, row.line), warning("shop_row_struck")))
            elif row.cells != head.cells:
                yield row

    def _catalog(self, sheet: str, head: Row, rows: list[Row]) -> None:
        own, headings = self._own_columns(head), [scalar(cell) for cell in head.cells]
        kind = self._kinds.get(squashed(sheet)) or self._guessed_kind(headings, rows, own["id"])
        columns: dict[Key, int] = {}
        for index, heading in enumerate(headings):
            key, spot = self._key(kind, heading), Spot(sheet, head.line, heading)
            if key in columns:
                self.findings.append((spot, error("shop_column_twice")))
            elif key:
                columns[key] = index
            elif heading and index not in own.values():
                self.findings.append((spot, warning("shop_column_unread", hint=self._nearest(kind, heading))))
        for row in rows:
            code, like, listed = (_text(row, own.get(name)) for name in ("id", "like", "listed"))
            name = next(
                filter(None, (_text(row, i) for key, i in columns.items() if key.name in ("name", "csn", "en"))), ""
            )
            spot = Spot(sheet, row.line)
            if not (code or name):
                self.findings.append((spot, error("shop_row_unnamed")))
                continue
            # An exported row's code is an id, and must not be taken for the name of another entry.
            found = None if code and listed else self.state.find(kind, code or name)
            code = self.state.raw(found)["id"] if found else code or self.draft.new_id(kind, name)
            wanted = self.wanted.setdefault(Subject(kind, fold(code)), Wanted(code, spot))
            if wanted.spot != spot:
                self.findings.append((spot, error("shop_row_twice", sheet=wanted.spot.sheet, row=str(wanted.spot.row))))
                continue
            wanted.like = like
            if listed:
                at = spot._replace(column=headings[own["listed"]])
                wanted.listed = self._value(kind, _LISTED, listed, at).get(_LISTED.path) == "yes"
            for key, index in columns.items():
                if row.at(index) != "" or listed:
                    self._take(wanted, kind, key, row.at(index), spot._replace(column=headings[index]))

    def _guessed_kind(self, headings: list[str], rows: list[Row], code: int) -> str:
        """Of a sheet with a name of the user's own, such as a supplier's price list."""

        def likeness(kind: str) -> tuple[int, int]:
            known = sum(self.state.find(kind, _text(row, code)) is not None for row in rows[:_HEAD_WITHIN])
            return sum(squashed(heading) in self._labelled(kind) for heading in headings), known

        return max(KINDS, key=likeness)

    def _figures(self, sheet: str, head: Row, rows: list[Row]) -> None:
        own = self._own_columns(head)
        for row in rows:
            catalog, code, figure = (_text(row, own.get(name)) for name in ("catalog", "id", "figure"))
            spot, subject = Spot(sheet, row.line, figure), THE_SETTINGS
            if "id" in own:
                subject = Subject(self._kinds.get(squashed(catalog), ""), fold(code))
                known = subject in self.wanted or (subject.kind and self.state.find(subject.kind, code))
                if not known:
                    self.findings.append((spot, error("shop_no_such_entry", id=shown(code), catalog=shown(catalog))))
                    continue
                subject = known if isinstance(known, Subject) else subject
            key = self._key(subject.kind, figure)
            if key is None:
                self.findings.append((spot, error("shop_no_such_figure", hint=self._nearest(subject.kind, figure))))
            elif key.path != LOGO:
                wanted = self.wanted.setdefault(subject, Wanted(code, Spot(sheet, row.line)))
                if first := wanted.spots.get(key.path):
                    self.findings.append((spot, error("shop_row_twice", sheet=first.sheet, row=str(first.row))))
                self._take(wanted, subject.kind, key, row.at(own["value"]), spot)

    def _take(self, wanted: Wanted, kind: str, key: Key, cell: Cell, spot: Spot) -> None:
        wanted.spots[key.path] = spot
        wanted.typed |= self._value(kind, key, cell, spot)

    def _value(self, kind: str, key: Key, cell: Cell, spot: Spot) -> Typed:
        if key.path == ASSUMED:
            names = filter(None, map(str.strip, scalar(cell).split("|")))
            paths: list[Value] = [".".join(self._labelled(kind).get(squashed(name), [name])) for name in names]
            return {ASSUMED: paths or None}
        try:
            return {key.path: self.words.value(key, cell)}
        except Fault as fault:
            self.findings.append((spot, error(fault.code, **fault.values)))
            return {}

    def _labelled(self, kind: str) -> Mapping[str, KeyPath]:
        if kind not in self._labels:
            self._labels[kind] = self.words.labelled(kind, self.keys[kind])
        return self._labels[kind]

    def _key(self, kind: str, text: str) -> Key | None:
        """A label may bring a new member of a table, such as a delivery state that no grade has had."""
        pieces = text.split(JOINT)
        if squashed(text) not in self._labelled(kind) and len(pieces) > 1:
            keys = keys_of(kind, self.state.samples(kind), pieces[-2:])
            found = (key for key in keys.values() if any(piece in key.path for piece in pieces[-2:]))
            new = {key.path: key for key in found}
            if (path := self.words.labelled(kind, new).get(squashed(text))) in new:
                self.keys[kind][path] = new[path]
                return new[path]
        return self.keys[kind].get(self._labelled(kind).get(squashed(text), ()))

    def _nearest(self, kind: str, text: str) -> object:
        advice = hint(text, (self.words.label(kind, path) for path in self.keys[kind]))
        return advice if advice.key == "hint.did_you_mean" else self.words.wording.text("web.shop.as_exported")


def _text(row: Row, column: int | None) -> str:
    return "" if column is None else scalar(row.at(column))
