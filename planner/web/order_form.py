"""From what is typed on the page of an order or of the rack to what is kept. A fault names its field."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, Field

from planner.base.dates import parse_date
from planner.base.findings import Finding, InputError, Where, error
from planner.base.model import Fault
from planner.base.typed import LONGEST_TEXT, parse_count, parse_number, refuse_thousands_mark, shown
from planner.base.wording import Words, say
from planner.documents.render.head import today
from planner.model.kept import KeptOrder, KeptPart, StockRow
from planner.ordering.job import checked_number
from planner.ordering.kept_figures import with_figures_of
from planner.ordering.listed import Listed
from planner.reading.hints import fold
from planner.reading.lists.part_finder import PartFinder
from planner.reading.lists.rows import PartsList
from planner.reading.lists.stock_rows import StockRows, stock_row
from planner.reading.text import clean
from planner.web.view import View

T = TypeVar("T")
STOCK_COLUMNS = ("material", "size", "length", "quantity", "note")


class _Typed(BaseModel):
    model_config = ConfigDict(str_max_length=LONGEST_TEXT, str_strip_whitespace=True)


class TypedStock(_Typed):
    material: str = ""
    size: str = ""
    length: str = ""
    quantity: str = ""
    note: str = ""
    certificate: str = ""
    standard: str = ""
    order: str = ""


class TypedPart(_Typed):
    part: str = Field(min_length=1)
    quantity: str = ""
    due: str = ""
    price: str = ""
    certificate: str = ""
    name: str = ""
    drawing: str = ""


class TypedOrder(_Typed):
    order: str = ""
    customer: str = ""
    due: str = ""
    certificate: str = ""
    use_rack: bool = True
    note: str = ""
    parts: list[TypedPart] = Field(default=[], max_length=10_000)
    blanks: list[TypedStock] = Field(default=[], max_length=10_000)


def typed_order(view: View, typed: TypedOrder, old: KeptOrder | None, number: str, listed: PartsList) -> KeptOrder:
    """`number` stands in for an empty one. The rows of an uploaded list follow the typed ones."""
    faults: list[Finding] = []
    currency = view.folder.shop().settings.company.currency

    def read(parse: Callable[[str], T], text: str, label: Words, *path: str | int) -> T | None:
        try:
            return parse(text) if text or parse is parse_count else None
        except Fault as fault:
            problem = say(f"finding.{fault.code}", **fault.values) if text else say("web.orders.fill_in")
            faults.append(error("bad_option", Where(path=path), option=label, problem=problem))
            return None

    def price(text: str) -> float:
        refuse_thousands_mark(text)
        if (value := parse_number(text, (currency, ",-"))) < 0:
            raise Fault("negative", value=shown(text))
        return round(value, 2)

    due, parts = read(parse_date, typed.due, say("web.order.due"), "due"), []
    for index, row in enumerate(typed.parts):
        values = {key: clean(text) for key, text in row.model_dump().items()}
        for key, hint in (("due", "own_due_hint"), ("price", "price_hint")):
            if fold(values[key]) == fold(view.wording.text(f"web.orders.{hint}")) != "":
                values[key] = ""
        parsers: dict[str, Callable[[str], object]] = {"quantity": parse_count, "due": parse_date, "price": price}
        labels = {key: say(f"web.orders.of_part.{key}", name=row.name or row.part) for key in parsers}
        parsed = {key: read(parse, values[key], labels[key], "parts", index, key) for key, parse in parsers.items()}
        parts.append(values | parsed)
    blanks = typed_stock(view, "blanks", typed.blanks, faults)
    if faults:
        raise InputError(faults)
    if not (parts or blanks or listed.parts or listed.bars):
        raise InputError([error("web_nothing_to_order")])
    changes = {key: clean(getattr(typed, key)) for key in ("customer", "certificate", "note")}
    order = (old or KeptOrder.model_construct(order="", created=today())).model_copy(
        update={
            **changes,
            "order": checked_number(typed.order) or number,
            "due": due,
            "use_rack": typed.use_rack,
            "parts": tuple(map(KeptPart.model_validate, parts)),
            "blanks": tuple(blanks),
        }
    )
    if old and old.sawn and (_sawn_for(order) != _sawn_for(old) or listed.parts or listed.bars):
        raise InputError([error("kept_sawn_fixed")])
    return with_figures_of(old, order) if old else order


def _sawn_for(order: KeptOrder) -> tuple[object, ...]:
    parts = [(part.part, part.quantity) for part in order.parts]
    return parts, [row.model_dump() for row in order.blanks], order.certificate, order.use_rack


def with_list(view: View, order: KeptOrder, listed: PartsList) -> tuple[KeptOrder, list[Finding]]:
    """The list is not kept, so its assemblies are taken apart now, and its warnings are said once."""
    shop = view.folder.shop()
    found = Listed(listed.parts, PartFinder(shop, confined=True), shop)
    if found.faults:
        raise InputError(found.faults)
    parts = (
        KeptPart(part=_name_of(view, path), quantity=row.quantity, certificate=row.certificate)
        for path, (_, row) in found.parts.items()
    )
    blanks = (stock_row(row, shop) for row in (*found.bars, *listed.bars))
    order = order.model_copy(update={"parts": (*order.parts, *parts), "blanks": (*order.blanks, *blanks)})
    if found.parts:
        order = order.model_copy(update={"totals": None})
    return order, [*listed.warnings, *found.notes]


def _name_of(view: View, path: Path) -> str:
    return view.folder.shown(str(path)) if view.folder.holds(path) else path.stem


def as_on_page(rows: Iterable[StockRow]) -> tuple[StockRow, ...]:
    """Warnings then count rows as the page does, and not as lines of a file."""
    return tuple(row.model_copy(update={"where": replace(row.where, line=at)}) for at, row in enumerate(rows, 1))


def stock_reader(view: View) -> StockRows:
    return StockRows(view.folder.shop(), {key: view.wording.text(f"web.rack.column.{key}") for key in STOCK_COLUMNS})


def typed_stock(view: View, table: str, typed: Sequence[TypedStock], faults: list[Finding]) -> list[StockRow]:
    """Empty rows are passed over."""
    reader, rows = stock_reader(view), []
    for index, one in enumerate(typed):
        if any(getattr(one, key) for key in STOCK_COLUMNS):
            row = StockRow.model_validate({key: clean(text) for key, text in one.model_dump().items()})
            rows.append(row)
            try:
                reader.read(row)
            except InputError as failure:
                label, where = say(f"web.orders.row.{table}", number=index + 1), Where(path=(table, index))
                faults += (error("bad_option", where, option=label, problem=f.phrase) for f in failure.findings)
    return rows


def faults_html(view: View, findings: Iterable[Finding]) -> str:
    """With the fields to mark."""
    found = list(findings)
    fields = [".".join(map(str, one.where.path)) for one in found if one.where.path and not one.file]
    return view.render("order_faults.html", findings=found, fields=fields)
