"""Between bars and the rows of text that an order or the rack keeps, by the reader of lists."""

import re
from collections.abc import Mapping
from dataclasses import replace

from planner.base.model import Fault
from planner.base.size import Size
from planner.base.typed import figure, scalar
from planner.base.wording import Wording, built_in_wording
from planner.model.kept import StockRow
from planner.model.material import Material
from planner.model.order import BarRow
from planner.model.shop import Shop
from planner.reading.lists.entries import Entries
from planner.reading.lists.layout import layout_of
from planner.reading.lists.notes import Notes
from planner.reading.lists.record import Record
from planner.reading.lists.table import Row
from planner.stock.bright import ChromedBar, DrawnBar, GroundBar
from planner.stock.form import Bar
from planner.stock.tube import HonedTube

_TOLERANCED = re.compile(r"(?:KR |TR (?P<outer>[0-9]+(?:,[0-9]+)?)/)(?P<size>.+?)(?: \w{6,})?")
_KEYS = ("material", "size", "length", "quantity", "note", "certificate", "standard")


class StockRows:
    """`titles` name the keys in messages. `notes` gathers the warnings."""

    def __init__(self, shop: Shop, titles: Mapping[str, str] | None = None) -> None:
        self._entries, self.notes = Entries(shop, remnants=True), Notes()
        layout = layout_of(Row(1, list(_KEYS)), None)
        columns = (replace(column, title=(titles or {}).get(column.title, column.title)) for column in layout.columns)
        self._layout = replace(layout, columns=tuple(columns))

    def read(self, row: StockRow) -> BarRow:
        """Raises `InputError`. A row with no quantity is one piece."""
        exact = _toleranced(row.size)
        size = scalar(exact.sizes.diameter) if exact else row.size
        cells = row.model_copy(update={"size": size, "quantity": row.quantity or "1"})
        line = Row(row.where.line or 0, [getattr(cells, key) for key in _KEYS])
        bar = self._entries.bar(Record(line, self._layout, row.where, self.notes, decimal_point=False))
        return replace(bar, section=exact) if exact else bar


class _Unrounded(Wording):
    def number(self, value: float, decimals: int | None = None, group: bool = False) -> str:
        return scalar(round(value, 6)).replace(".", ",")


def _size_of(section: Bar) -> str:
    return _Unrounded("cs", built_in_wording("cs").sentences)(section.name).replace("\u00a0", " ")


def _toleranced(text: str) -> Bar | None:
    """A part may give bright stock any limits, while a list knows only the classes a to h."""
    if not (match := _TOLERANCED.fullmatch(text)):
        return None
    try:
        size = Size.parse(match["size"])
    except Fault:
        return None
    outer = match["outer"]
    bars = [HonedTube(figure(outer), size)] if outer else [form(size) for form in (DrawnBar, GroundBar, ChromedBar)]
    return next((bar for bar in bars if size.toleranced and _size_of(bar) == text), None)


def stock_row(bar: BarRow, shop: Shop) -> StockRow:
    length = scalar(round(bar.length, 6))
    return StockRow(
        material=grade_name(bar.material, shop),
        size=_size_of(bar.section),
        length=length + "0" if bar.length < 13 and length[-4:-3] == "." else length,  # 1.125 might be a thousand
        quantity=str(bar.quantity),
        note=bar.label,
        certificate=bar.certificate,
        standard=bar.standard,
    )


def grade_name(material: Material, shop: Shop) -> str:
    """A name that finds this grade again, in its delivery state."""
    state = material.state if material.state.startswith("+") else f" {material.state}".rstrip()
    # Two grades of a shop may share a mark; the id always finds the right one.
    names = (material.csn + material.csn_suffix, material.en + state, material.label, material.id + state)
    found = ((name, shop.find_material(name)) for name in names if name)
    return next((n for n, m in found if m and (m.id, m.label) == (material.id, material.label)), names[-1])
