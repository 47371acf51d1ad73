"""The page of the rack."""

import re
from typing import Any

from pydantic import BaseModel, Field
from starlette.requests import Request
from starlette.responses import Response

from planner.base.findings import Finding, InputError, warning
from planner.base.typed import figure
from planner.base.wording import say
from planner.documents.export.spreadsheet import Column, Grid, xlsx_bytes
from planner.documents.sheets.order import reading_text
from planner.model.kept import StockRow
from planner.model.order import group_name
from planner.ordering.rack import Rack, planned_by, remnant_of
from planner.reading.lists.rows import LARGEST_LIST
from planner.reading.lists.stock_rows import stock_row
from planner.web import jobs
from planner.web.order_book import open_book, save_rack
from planner.web.order_form import STOCK_COLUMNS, TypedStock, as_on_page, stock_reader, typed_stock
from planner.web.pages import page, view_of
from planner.web.view import View

_LONGEST_BAR_M = 12  # a length up to this was more likely meant in metres
_DECIMAL = re.compile(r"[0-9]+[.,][0-9]{1,2}")


class RackRequest(BaseModel):
    version: str | None
    remnants: list[TypedStock] = Field(max_length=20_000)


def rack(request: Request) -> Response:
    view = view_of(request)
    return page(request, view, "rack.html", shop=view.folder.shop(), largest=LARGEST_LIST, **_values(view))


def _values(view: View) -> dict[str, Any]:
    """Each row comes with the open orders that have planned pieces of it, and how many."""
    shop, book, reader = view.folder.shop(), open_book(view.folder), stock_reader(view)
    found = Rack(as_on_page(book.rack.rack().remnants), shop, reader)
    notes = (
        one for one in reader.notes if one.code != "list_odd_length" or float(str(one.args["length"])) > _LONGEST_BAR_M
    )
    findings = [*found.warnings, *notes]
    tiny = ((row, bar) for row, bar in zip(found.rows, found.bars, strict=True) if bar and bar.length <= _LONGEST_BAR_M)
    findings += (warning("rack_remnant_tiny", row.where, length=bar.length) for row, bar in tiny)
    claims: list[list[tuple[str, str, int]]] = [[] for _ in found.rows]
    for name, stored in book.orders.items():
        try:
            order = stored.order()
        except InputError:
            continue
        for planned in planned_by(order, shop):
            needed = planned.quantity
            for bar, own in zip(found.bars, claims, strict=True):
                free = bar.quantity - sum(claim[2] for claim in own) if bar else 0
                if bar and needed and free and remnant_of(bar) == remnant_of(planned):
                    own.append((name, order.order, min(free, needed)))
                    needed -= own[-1][2]
            if needed:
                values = {"number": order.order, "group": group_name(planned), "length": planned.length}
                findings.append(warning("rack_short_for_order", **values))
    return {
        "rows": [(_as_typed(view, row), own) for row, own in zip(found.rows, claims, strict=True)],
        "findings": findings,
        "pieces": sum(bar.quantity for bar in found.remnants),
        "mass_kg": sum(bar.section.mass_kg(bar.length, bar.material.density) * bar.quantity for bar in found.remnants),
        "version": book.rack.version,
    }


def _as_typed(view: View, row: StockRow) -> StockRow:
    """With the page's decimal mark."""
    plain = _DECIMAL.fullmatch(row.length)
    return row.model_copy(update={"length": view.wording.number(figure(row.length))}) if plain else row


def _as_kept(row: StockRow) -> StockRow:
    return row.model_copy(update={"length": row.length.replace(",", ".")}) if _DECIMAL.fullmatch(row.length) else row


def saved(view: View, asked: RackRequest) -> jobs.Outcome:
    faults: list[Finding] = []
    rows = typed_stock(view, "remnants", asked.remnants, faults)
    if faults:
        raise InputError(faults)
    save_rack(view.folder, asked.version, [_as_kept(row) for row in rows])
    return view.render("rack_body.html", **_values(view))


def listed(view: View, upload: jobs.Upload) -> jobs.Outcome:
    """The rows of a list, for the page to add. Nothing is saved yet."""
    shop = view.folder.shop()
    found = jobs.uploaded(upload, shop, remnants=True)
    assert found
    return {
        "rows": [_as_typed(view, stock_row(bar, shop)).model_dump() for bar in found.bars],
        "reading": " ".join(view.wording(reading_text(reading)) for reading in found.readings),
        "html": view.findings(found.warnings),
    }


def workbook(view: View, _: object) -> jobs.Outcome:
    """For stocktaking: the page reads it back."""
    rows, keys = open_book(view.folder).rack.rack().remnants, (*STOCK_COLUMNS, "certificate")
    columns = [Column(say(f"web.rack.column.{key}")) for key in keys]
    cells = [[getattr(row, key) or ("1" if key == "quantity" else "") for key in keys] for row in rows]
    content = xlsx_bytes([Grid(say("web.rack.title"), columns, cells)], view.wording)
    return jobs.Download(f"{view.wording.text('web.rack.file')}.xlsx", content)
