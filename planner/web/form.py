"""The form of a part file: its tables, their rows, and what each row has or may get."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import BaseModel

from planner.base.findings import InputError
from planner.base.wording import Wording
from planner.features.milled.corners import Corner
from planner.features.milled.holes import Point
from planner.model.shop import Shop
from planner.web.choices import choices_at
from planner.web.edits import PLAIN, Document, address_of
from planner.web.fields import Field, field_of, joined, label_of
from planner.web.inputs import Input, inputs_of
from planner.web.layout import (
    KINDS,
    MENUS,
    ORDERED,
    SECTIONS,
    SHAPES,
    TABLES,
    TEXTS,
    TITLE,
    Layout,
    group_of,
    kind_of,
    layout_of,
    normal_axis,
)
from planner.web.spans import Address

MOST_ROWS = 400


@dataclass(frozen=True)
class Feature:
    kind: str
    path: str
    fields: list[Field]
    along: tuple[str, ...] = ()  # the row's other keys that go with it


@dataclass(frozen=True)
class Offer:
    """The edit that adds something to a row."""

    action: str
    path: str
    value: str = ""


@dataclass(frozen=True)
class Row:
    path: str
    layout: Layout
    fields: list[Field]
    features: list[Feature] = field(default_factory=list)
    offers: dict[str, Offer] = field(default_factory=dict)
    tables: list["Table"] = field(default_factory=list)

    @property
    def menus(self) -> dict[str, list[str]]:
        if self.layout.group != "section":
            cut = [kind for kind in self.offers if kind in self.layout.tables]
            menus = {"shape": cut, "more": [kind for kind in self.offers if kind not in cut]}
        else:
            menus = {name: [kind for kind in kinds if kind in self.offers] for name, kinds in MENUS.items()}
            menus["cut"] += [kind for kind in self.offers if not any(kind in kinds for kinds in MENUS.values())]
        return {name: kinds for name, kinds in menus.items() if kinds}

    @property
    def keys(self) -> list[str]:
        return [one.key for one in self.fields]

    def title(self, wording: Wording, kind: str) -> str:
        """Of a feature or a table that it has or may get."""
        group, key, model = self.layout.group, kind.rpartition(".")[2], self.layout.inputs[kind].model
        names = [f"web.feature.{key}" if group == "section" else f"web.offer.{group}.{key}"]
        if model and kind in self.layout.tables:
            names = [f"web.table.{_table_name(key, model)}.add"]
        return next((wording.text(name) for name in names if name in wording.sentences), label_of(wording, group, key))


@dataclass(frozen=True)
class Table:
    key: str
    name: str  # its wording is web.table.<name>
    path: str
    rows: list[Row]
    asked: Input

    @property
    def action(self) -> str | None:
        """What adds a row; None where no more may be added."""
        return "append" if self.asked.many else None if self.rows else "add"

    def words(self, wording: Wording, which: str, number: int = 1) -> str:
        """Its `title`, its `advice`, the name of a `row`, or the button to `add` one."""
        if (key := f"web.table.{self.name}.{which}") in wording.sentences:
            return wording.text(key, number=number)
        return "" if which == "advice" else label_of(wording, "title", self.key)

    @property
    def starts(self) -> tuple[str, ...]:
        """The kinds of row that may be added."""
        return SHAPES if self.key == "components" else ("",)

    @property
    def needed(self) -> bool:
        return self.asked.required

    @property
    def ordered(self) -> bool:
        return self.key in ORDERED


@dataclass(frozen=True)
class Form:
    kind: str  # turned, weldment or block
    title: list[Field]
    notes: list[Field]
    tables: list[Table]
    others: list[tuple[str, int]]  # the top-level keys that only the YAML shows, with their lines

    def rows(self) -> Iterator[Row]:
        """At every depth."""
        for row in (row for table in self.tables for row in table.rows):
            yield from (row, *(inner for table in row.tables for inner in table.rows))

    def fields(self) -> list[Field]:
        lines: list[Row | Feature] = [*self.rows(), *(feature for row in self.rows() for feature in row.features)]
        return [*self.title, *self.notes, *(one for line in lines for one in line.fields)]


def form_of(text: str, shop: Shop | None = None) -> Form | None:
    """None when the text is not YAML that the form can work on. With a `shop`, its catalogs give choices."""
    try:
        return _Builder(Document(text), shop).form()
    except InputError:
        return None


def field_path(path: Address) -> str:
    """The path in the form of the place that a finding names."""
    names = list(path)
    for index in reversed(range(len(names) - 1)):
        single = names[index] == "slots" and any(name in SECTIONS for name in names[:index])
        if names[index] in _LISTED and not single and isinstance(names[index + 1], str):
            names.insert(index + 1, 0)  # a list of one without its dash
    if len(names) > 2 and names[-3] in (*SECTIONS, "holes", "cross_holes") and names[-1] in ("d", "thread"):
        names[-1] = "size"
    return joined(tuple(names))


def _lists(model: type[BaseModel]) -> Iterator[str]:
    for key, asked in inputs_of(model).items():
        if asked.model and key not in ("checks", "operations", "extra", "adjustments"):
            yield from (*[key] * asked.many, *_lists(asked.model))


_LISTED = {key for model in KINDS.values() for key in _lists(model)}


def _table_name(key: str, model: type[BaseModel]) -> str:
    return key if key in SECTIONS else group_of(key, model)


@dataclass(frozen=True)
class _Builder:
    document: Document
    shop: Shop | None

    def form(self) -> Form:
        document = self.document
        data, kind = document.data, kind_of(document.data)
        inputs = dict(inputs_of(KINDS[kind]))
        if kind == "weldment":
            del inputs["stock"]  # its components have the blanks
            inputs["welding"] = Input(model=KINDS[kind], required=True)
        title = [key for key in TITLE if key in inputs and not (key == "stock" and isinstance(data.get(key), dict))]
        texts = [key for key in TEXTS if key in inputs]
        tables = self.tables((), {key: inputs[key] for key in TABLES if key in inputs})
        shown = {"format", *texts, *title, *(table.key for table in tables)}
        shown |= {key for table in tables if table.key == "welding" for key in table.rows[0].layout.inputs}
        return Form(
            kind,
            [self.field("title", (key,), Input()) for key in title],
            [one for key in texts for one in self.lines("title", (key,))],
            tables,
            [
                (span.key, document.text.count("\n", 0, span.first) + 1)
                for span in document.spans.children
                if span.key and span.key not in shown
            ],
        )

    def tables(self, owner: Address, inputs: Mapping[str, Input]) -> list[Table]:
        tables = []
        for key, asked in inputs.items():
            address = (*owner, key)
            places = [owner] if key == "welding" else self.places(address, asked)
            if asked.model and places is not None:
                rows = [self.row(key, asked.model, place) for place in places]
                tables.append(Table(key, _table_name(key, asked.model), joined(address), rows, asked))
        return tables

    def places(self, address: Address, asked: Input) -> list[Address] | None:
        """Of the entries under a key; None when what stands there is no entry."""
        held: Any = self.document.value(address)
        if not asked.many:
            if held and not isinstance(held, dict) and address[-1] not in PLAIN:
                return None
            return [address] * (address[-1] in (self.document.value(address[:-1]) or ()))
        rows = [held] if isinstance(held, dict) and held else held or []
        if isinstance(rows, str) or len(rows) > MOST_ROWS or not all(isinstance(row or {}, dict) for row in rows):
            return None
        return [(*address, index) for index in range(len(rows))]

    def row(self, table: str, model: type[BaseModel], address: Address) -> Row:
        entry = held if isinstance(held := self.document.value(address), dict) else {}
        layout = layout_of(table, model, entry)
        group, inputs = layout.group, layout.inputs
        fields = [
            self.field(group, (*address, *address_of(key)), Input() if inputs[key].model else inputs[key])
            for key in layout.columns
        ]
        tables = self.tables(address, {key: inputs[key] for key in layout.tables})
        row = Row(joined(address), layout, fields, tables=[table for table in tables if table.rows])
        tabled = {table.key: table for table in tables}
        bundled = {
            key for lead, keys in layout.bundles.items() if self.has(address, lead) for key in keys if key != lead
        }
        companions = {key for lead, keys in layout.bundles.items() for key in keys if key != lead}
        for key, asked in inputs.items():
            if (key in layout.columns and not asked.model) or key in bundled:
                continue
            features = [] if key in tabled else self.features(layout, address, key, normal_axis(entry))
            row.features.extend(features)
            present = bool(tabled[key].rows) if key in tabled else bool(features)
            repeats = asked.model and asked.many and key not in tabled
            if (repeats or not present) and key not in (*layout.idle, *companions):
                row.offers[key] = _offer(joined((*address, key)), asked)
        return row

    def has(self, row: Address, key: str) -> bool:
        *above, name = address_of(key)
        return isinstance(held := self.document.value((*row, *above)), dict) and name in held

    def features(self, layout: Layout, row: Address, key: str, normal: str) -> list[Feature]:
        asked, address = layout.inputs[key], (*row, *address_of(key))
        if not self.has(row, key):
            return []
        name = str(address[-1])
        group = name if layout.group == "section" else layout.group
        places = self.places(address, asked) if asked.model else None
        if key in layout.columns and not isinstance(self.document.value(address), dict):
            return []
        if asked.model and places is not None:
            return [Feature(key, joined(place), self.entry(name, asked.model, place, normal)) for place in places]
        if key in TEXTS:
            return [Feature(key, joined(address), self.lines(group, address))]
        keys = layout.bundles.get(key, (key,))
        fields = [
            self.field(group, (*row, *address_of(one)), Input() if asked.model else layout.inputs[one]) for one in keys
        ]
        return [Feature(key, joined(address), fields, tuple(joined((*row, one)) for one in keys if one != key))]

    def entry(self, group: str, model: type[BaseModel], address: Address, normal: str) -> list[Field]:
        inputs = {key: asked for key, asked in inputs_of(model).items() if key not in ("id", "edges")}
        if PLAIN.get(group) == "edges":
            inputs = {"edges": Input(), **inputs}
        if model in (Corner, Point) and not self.has(address, normal):
            del inputs[normal]
        return [self.field(group, (*address, key), asked) for key, asked in inputs.items()]

    def lines(self, group: str, address: Address) -> list[Field]:
        """A text, or each of a list of them."""
        held = self.document.value(address)
        places = [(*address, index) for index in range(len(held))] if held and isinstance(held, list) else [address]
        return [self.field(group, place, Input()) for place in places]

    def field(self, group: str, address: Address, asked: Input) -> Field:
        made = field_of(self.document, group, address, asked, choices_at(self.document, address, group, self.shop))
        return replace(made, choices=None) if made.locked else made


def _offer(path: str, asked: Input) -> Offer:
    if asked.model:
        return Offer("append" if asked.many else "add", path)
    # A flag is added to be set, and so is a key with one choice.
    only = (
        ("no" if asked.default is True else "yes")
        if asked.flag
        else asked.choices[0]
        if len(asked.choices) == 1
        else ""
    )
    return Offer("key", path, only)
