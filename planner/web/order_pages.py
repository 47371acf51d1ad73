"""The list of orders, and the page of one."""

from collections import Counter
from contextlib import suppress
from datetime import date
from typing import Any

from starlette.requests import Request
from starlette.responses import Response

from planner.base.findings import Finding, InputError
from planner.base.wording import Words, say
from planner.documents.render.head import date_phrase, today
from planner.model.kept import KeptOrder, KeptPart
from planner.model.order import group_name
from planner.model.settings import CERTIFICATES
from planner.ordering.booking import actions_of, movements
from planner.reading.kept import Stored
from planner.reading.lists.rows import LARGEST_LIST
from planner.web.order_book import next_number, open_book, order_in
from planner.web.pages import page, view_of
from planner.web.shelf import Entry, shop_entries
from planner.web.view import View


def orders(request: Request) -> Response:
    """Those in work by their due dates, then the closed ones, the latest first."""
    view = view_of(request)
    found, faulty = [], list[Finding]()
    for name, stored in open_book(view.folder).orders.items():
        try:
            found.append((name, stored.order()))
        except InputError as failure:
            faulty += failure.findings[:1]
    active = sorted((row for row in found if row[1].state == "open"), key=lambda row: row[1].first_due or date.max)
    closed = sorted((row for row in found if row[1].state != "open"), key=lambda row: row[1].created or date.min)
    hours: Counter[str] = Counter()
    for _, order in active:
        hours.update(order.totals.hours if order.totals else {})
    shop = view.folder.shop()
    values: dict[str, Any] = {
        "rows": [*active, *closed[::-1]],
        "findings": faulty,
        "load": [(workplace_name(view, id), time) for id, time in hours.most_common()],
        "currency": shop.settings.company.currency,
    }
    return page(request, view, "orders.html", today=today(), day=date_phrase, **values)


def workplace_name(view: View, id: str) -> Words:
    machines = view.folder.shop().machines
    return machines[id].name if id in machines else say("web.orders.workplace_gone")


def order(request: Request) -> Response:
    """A kept order (`file`), or a new one: empty, a `copy` of another, or for a `part` as it was quoted."""
    view, query = view_of(request), request.query_params
    book, entries = open_book(view.folder), shop_entries(view.folder)
    stored = order_in(book, query["file"]) if "file" in query else None
    if stored:
        kept = stored.order()
    else:
        kept = KeptOrder.model_construct(order=next_number(book), customer=query.get("customer", ""))
        if "copy" in query:
            old = order_in(book, query["copy"]).order()
            parts = tuple(part.model_copy(update={"due": None, "costed": None}) for part in old.parts)
            same = {key: getattr(old, key) for key in ("customer", "certificate", "use_rack", "note", "blanks")}
            kept = kept.model_copy(update={**same, "parts": parts})
    values = order_values(view, kept, stored)
    prefix = view.folder.shown(str(view.folder.routings))
    if not stored and "part" in query:
        view.folder.read(query["part"])
        values["items"] += [_quoted(entry, prefix, query) for entry in entries if entry.file == query["part"]]
    values |= {
        "entries": entries,
        "prefix": prefix,
        "largest": LARGEST_LIST,
        "certificates": CERTIFICATES,
        "customers": sorted({other.customer for other in book.readable()} - {""}),
        "shop": view.folder.shop(),
        "start": {"file": stored and stored.path.name, "version": stored and stored.version},
    }
    return page(request, view, "order.html", **values)


def _quoted(entry: Entry, prefix: str, query: Any) -> dict[str, str]:
    typed = {"quantity": query.get("quantity") or entry.batch or "1", "price": query.get("price", "")}
    return {"part": f"{prefix}/{entry.file}", "name": entry.name, "drawing": entry.drawing, **typed}


def order_values(view: View, kept: KeptOrder, stored: Stored | None) -> dict[str, Any]:
    """What the heading and the rows of the page show."""
    shop = view.folder.shop()
    moves: tuple[list[Any], ...] = ([], [])
    with suppress(InputError):  # the result names the fault
        moves = tuple([(row, group_name(row)) for row in rows] for rows in movements(kept, shop))
    return {
        "order": kept,
        "file": stored and stored.path.name,
        "actions": actions_of(kept) if stored else [],
        "used": moves[0],
        "left": moves[1],
        "items": [_item(view, part) for part in kept.parts],
        "currency": shop.settings.company.currency,
        "day": date_phrase,
    }


def _item(view: View, part: KeptPart) -> dict[str, str]:
    """As it would be typed."""
    return {
        **{key: getattr(part, key) for key in ("part", "name", "drawing", "certificate")},
        "quantity": str(part.quantity),
        "due": view.wording(date_phrase(part.due)) if part.due else "",
        "price": "" if part.price is None else view.wording.number(part.price, 2),
    }
