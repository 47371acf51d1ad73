"""Changing the orders and the rack.

Both lie in one folder, whose lock is held from reading to writing. An order and the rack are replaced as one set, so a
crash leaves both as they were or both as they should be, and whoever takes the lock next completes the change.
"""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from planner.base.findings import InputError, Where, error
from planner.base.model import Model
from planner.base.typed import shown
from planner.documents.render.head import today
from planner.documents.render.output import safe_name, write_files, writing_to
from planner.model.kept import KeptOrder, KeptRack, StockRow
from planner.model.order import group_name
from planner.ordering.booking import Action, booked, has_happened
from planner.ordering.kept import sources_when_sawn
from planner.ordering.rack import Rack, free_remnants, planned_by, without
from planner.reading.kept import RACK, Book, Stored, orders_folder, read_book
from planner.reading.text import LARGEST_FILE, encode_like
from planner.web.folder import ConflictError, Folder
from planner.web.kept_text import kept_text


@contextmanager
def held_book(folder: Folder) -> Iterator[Book]:
    path = orders_folder(folder.root)
    if not folder.holds(path):
        raise InputError([error("web_outside", Where(str(path)))])
    with writing_to(path):
        yield read_book(path, folder.holds)


def open_book(folder: Folder) -> Book:
    with held_book(folder) as book:
        return book


def order_in(book: Book, name: str, version: str | None = None) -> Stored:
    """With `version`, exactly the one that the page has seen."""
    if name not in book.orders:
        raise InputError([error("kept_no_order", name=shown(name))])
    if version is not None and book.orders[name].version != version:
        raise ConflictError([error("kept_changed")])
    return book.orders[name]


def next_number(book: Book) -> str:
    """It goes on from the shop's latest number, unless that has last year in it."""
    orders, year = list(book.readable()), today().year
    used = {order.order.casefold() for order in orders}
    dated = [(order.created, len(order.order), order.order) for order in orders if order.created]
    match = re.fullmatch(r"(.*?)(\d{1,9})", max(dated)[2]) if dated else None
    if match and int(match[2]) not in (year, year - 1):
        prefix, width, first = match[1].replace(str(year - 1), str(year)), len(match[2]), int(match[2]) + 1
        first = first if prefix == match[1] else 1
    else:
        prefix, width, first = f"{year}-", 3, 1
    return next(number for n in count(first) if (number := f"{prefix}{n:0{width}}").casefold() not in used)


def save_order(folder: Folder, name: str | None, version: str | None, order: KeptOrder) -> Stored:
    """A new order gets a file named by its number. Planning takes time, so its remnants are claimed only now."""
    shop = folder.shop()
    with held_book(folder) as book:
        old = order_in(book, name, version or "") if name else Stored(_free_path(book, order.order), None)
        renumbered = not name or old.order().order != order.order
        if renumbered and any(other.order.casefold() == order.order.casefold() for other in book.readable(old.path)):
            raise ConflictError([error("kept_number_taken", Where(path=("order",)), number=order.order)])
        free = free_remnants(Rack(book.rack.rack().remnants, shop), book, shop, old.path)
        if gone := without(planned_by(order, shop), free):
            raise ConflictError(error("rack_just_taken", group=group_name(row), length=row.length) for row in gone)
        new = _rewritten(old, order)
        new.order()
        _write(new)
    return new


def book_order(folder: Folder, name: str, version: str, action: Action) -> None:
    """Asking for what has already happened does nothing: a second click, or a second window."""
    with held_book(folder) as book:
        if has_happened(action, order_in(book, name).order()):
            return
        old = order_in(book, name, version)
        order, rows = booked(action, old.order(), old.path, book, folder.shop(), today())
        if action == "saw":
            with folder.confined():
                sources = sources_when_sawn(old.order(), old.path, book, folder.shop())
            order = order.model_copy(update={"sources": sources})
        _write(_rewritten(old, order), *([] if rows is None else [_new_rack(book, rows)]))


def save_rack(folder: Folder, version: str | None, rows: Sequence[StockRow]) -> None:
    with held_book(folder) as book:
        if book.rack.version != version:
            raise ConflictError([error("rack_changed")])
        _write(_new_rack(book, rows))


def _new_rack(book: Book, rows: Sequence[StockRow]) -> Stored:
    new = _rewritten(book.rack, KeptRack(remnants=tuple(rows)))
    new.rack()  # what could not be read again is never written
    return new


def _rewritten(old: Stored, model: Model) -> Stored:
    data = encode_like(kept_text(model, old.text), old.data or b"")
    if len(data) > LARGEST_FILE:
        raise InputError([error("file_too_large", Where(str(old.path)), limit=LARGEST_FILE / 1e6)])
    return Stored(old.path, data)


def _write(*files: Stored) -> None:
    write_files({file.path: file.data or b"" for file in files})


def _free_path(book: Book, number: str) -> Path:
    """Another letter case would be the same file on Windows."""
    stem = safe_name(number.replace("/", "-").lstrip(".~ "))
    taken = {name.casefold() for name in (RACK, *(os.listdir(book.folder) if book.folder.is_dir() else ()))}
    names = (f"{stem}-{n}.yaml" if n > 1 else f"{stem}.yaml" for n in count(1))
    return book.folder / next(name for name in names if name.casefold() not in taken)
