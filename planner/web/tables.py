"""What a part's form consists of: tables, their rows, and what each row has or may get."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from pydantic import BaseModel

from planner.base.wording import Wording
from planner.web.fields import Field, label_of
from planner.web.inputs import Input
from planner.web.layout import (
    MENUS,
    ORDERED,
    SECTIONS,
    SHAPES,
    Layout,
    group_of,
)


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
            names = [f"web.table.{table_name(key, model)}.add"]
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

    def lines(self) -> list[Row | Feature]:
        return [*self.rows(), *(feature for row in self.rows() for feature in row.features)]

    def fields(self) -> list[Field]:
        return [*self.title, *self.notes, *(one for line in self.lines() for one in line.fields)]


def table_name(key: str, model: type[BaseModel]) -> str:
    return key if key in SECTIONS else group_of(key, model)
