"""The form of a part file: each key of its model gets a field or a place in a menu."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pydantic import BaseModel

from planner.base.findings import InputError
from planner.features.milled.corners import Corner
from planner.features.milled.holes import Point
from planner.model.shop import Shop
from planner.reading.hints import fold
from planner.web.choices import choices_at
from planner.web.edits import PLAIN, Document, address_of
from planner.web.fields import Field, field_of, joined
from planner.web.inputs import Input, inputs_of
from planner.web.layout import (
    KINDS,
    SECTIONS,
    TABLES,
    TEXTS,
    TITLE,
    Layout,
    kind_of,
    layout_of,
    normal_axis,
)
from planner.web.spans import Address
from planner.web.tables import Feature, Form, Offer, Row, Table, table_name

MOST_ROWS = 400
_IN_THE_ROUTE = ("machines", "adjustments", "extra")  # listed and edited in the route's own view


def form_of(text: str, shop: Shop | None = None) -> Form | None:
    """None when the text is not YAML that the form can work on. With a `shop`, its catalogs give choices."""
    try:
        return _Builder(Document(text), shop).form()
    except InputError:
        return None


def field_path(path: Address) -> str:
    """The path in the form of the place that a finding names."""
    names = [fold(name) if isinstance(name, str) else name for name in path]
    for index in reversed(range(len(names) - 1)):
        single = names[index] == "slots" and any(name in SECTIONS for name in names[:index])
        if names[index] in _LISTED and not single and isinstance(names[index + 1], str):
            names.insert(index + 1, 0)  # a list of one without its dash
    if len(names) > 2 and names[-3] in (*SECTIONS, "holes", "cross_holes") and names[-1] in ("d", "thread"):
        names[-1] = "size"
    return joined(tuple(names))


def _lists(model: type[BaseModel]) -> Iterator[str]:
    for key, asked in inputs_of(model).items():
        if asked.model and key not in ("operations", "extra", "adjustments"):
            yield from (*[key] * asked.many, *_lists(asked.model))


_LISTED = {key for model in KINDS.values() for key in _lists(model)}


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
        shown = {"format", *_IN_THE_ROUTE, *texts, *title, *(table.key for table in tables)}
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
                models = [self.model(asked, place) for place in places]
                if None in models:
                    continue
                rows = [self.row(key, model, place) for model, place in zip(models, places, strict=True) if model]
                tables.append(Table(key, table_name(key, asked.model), joined(address), rows, asked))
        return tables

    def model(self, asked: Input, address: Address) -> type[BaseModel] | None:
        """None for an entry of a kind that does not exist."""
        return asked.variants.get(fold(str(self.document.value((*address, "kind"))))) if asked.variants else asked.model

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
        pairs = [(lead, key) for lead, keys in layout.bundles.items() for key in keys if key != lead]
        companions, bundled = {key for _, key in pairs}, {key for lead, key in pairs if self.has(address, lead)}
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
        if group == "stages":  # a later check may name one
            inputs["id"] = Input()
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
    if asked.flag:
        return Offer("key", path, "no" if asked.default is True else "yes")
    return Offer("key", path, asked.choices[0] if len(asked.choices) == 1 else "")
