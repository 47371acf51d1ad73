"""The shop as a workbook: a sheet for each catalog, one for what lies deeper in their entries, one for the settings."""

from contextlib import suppress

from planner.base.model import Fault
from planner.base.typed import parse_number
from planner.documents.export.spreadsheet import Column, Grid, xlsx_bytes
from planner.reading.catalogs.entries import KINDS
from planner.web.shop.draft import ASSUMED
from planner.web.shop.keys import SETTINGS, Key, KeyPath
from planner.web.shop.state import THE_SETTINGS, State, Subject
from planner.web.shop.words import Words
from planner.web.splice import Value

DETAILS = "details"
LOGO = ("company", "logo")  # a file, which no cell can hold
_FIRST = ("name", "csn", "en", "enabled", "kinds", "does", "subcontract", "rate", "price_per_kg", "minimum_charge")
_LAST = ("type_name", "source", "assumed")


def is_detail(key: Key) -> bool:
    """Heat treatments, delivery states and weld runs would take hundreds of columns."""
    return len(key.path) > 2


def workbook_bytes(state: State, words: Words) -> bytes:
    grids = [*(_catalog(state, kind, words) for kind in KINDS), _details(state, words), _settings(state, words)]
    return xlsx_bytes(grids, words.wording)


def _columns(words: Words, *names: str) -> list[Column]:
    return [Column(words.wording.text(f"web.shop.column.{name}")) for name in names]


def _catalog(state: State, kind: str, words: Words) -> Grid:
    keys = sorted((key for key in state.keys(kind).values() if not is_detail(key)), key=_rank)
    figures = [Column(words.label(kind, key.path)) for key in keys]
    rows = []
    for subject in state.subjects(kind):
        values, own = state.values(subject), state.own(subject)
        cells = [cell(words, kind, key, values.get(key.path)) for key in keys]
        listed = words.wording.text(f"web.catalog.{str(own is not None).lower()}")
        rows.append([state.raw(subject)["id"], *cells, (own or {}).get("like"), listed])
    columns = [*_columns(words, "id"), *figures, *_columns(words, "like", "listed")]
    return Grid(words.wording.text(f"web.catalog.kind.{kind}"), columns, rows)


def _rank(key: Key) -> int:
    name = key.path[0]
    return _FIRST.index(name) if name in _FIRST else len(_FIRST) + (name in _LAST)


def _details(state: State, words: Words) -> Grid:
    rows = []
    for kind in KINDS:
        keys, catalog = state.keys(kind), words.wording.text(f"web.catalog.kind.{kind}")
        for subject in state.subjects(kind) if any(map(is_detail, keys.values())) else ():
            values, head = (
                state.values(subject),
                [catalog, state.raw(subject)["id"], state.name(subject, words.wording)],
            )
            # What the shop has taken out is an empty cell.
            for path in filter(lambda path: is_detail(keys[path]), _with_below(state, subject)):
                rows.append([*head, words.label(kind, path), cell(words, kind, keys[path], values.get(path))])
    columns = _columns(words, "catalog", "id", "name", "figure", "value")
    return Grid(words.wording.text(f"web.shop.sheet.{DETAILS}"), columns, rows)


def _with_below(state: State, subject: Subject) -> list[KeyPath]:
    return list(state.values(subject) | (state.below(subject) if state.own(subject) else {}))


def _settings(state: State, words: Words) -> Grid:
    values, below = state.values(THE_SETTINGS), state.below(THE_SETTINGS)
    rows = [
        [words.label(SETTINGS, path), *(cell(words, SETTINGS, key, one.get(path)) for one in (values, below))]
        for path, key in sorted(state.keys(SETTINGS).items(), key=lambda pair: pair[0][0] in _LAST)
        if path != LOGO
    ]
    return Grid(words.wording.text(f"web.shop.sheet.{SETTINGS}"), _columns(words, "figure", "value", "built_in"), rows)


def cell(words: Words, kind: str, key: Key, value: Value | None) -> str | float:
    if key.path == ASSUMED and isinstance(value, list):
        return " | ".join(words.label(kind, tuple(str(name).split("."))) for name in value)
    if key.shape == "number" and value:
        with suppress(Fault):
            return parse_number(value)
    return words.text(key, value or (key.default if key.shape == "flag" else None), " | ")
