"""What becomes of an order and of the rack when the order is sawn, closed or taken back. Nothing is written here."""

from datetime import date
from pathlib import Path
from typing import Literal, assert_never

from planner.base.findings import ImpossibleError, error
from planner.model.kept import KeptOrder, StockRow
from planner.model.order import BarRow, group_name
from planner.model.shop import Shop
from planner.ordering.kept_cutting import group_of
from planner.ordering.rack import Rack, free_remnants, left_by, used_by, without
from planner.reading.kept import Book
from planner.reading.lists.stock_rows import stock_row

Action = Literal["saw", "unsaw", "finish", "cancel", "reopen"]
Booked = tuple[KeptOrder, list[StockRow] | None]  # with the rack's new rows, where it changes


def actions_of(order: KeptOrder) -> list[Action]:
    """Those that the order's stage allows."""
    if order.state != "open":
        return ["reopen"]
    if order.sawn:
        return ["finish", "unsaw", "cancel"]
    return ["saw", "cancel"] if order.groups else ["finish", "cancel"] if order.cutting else ["cancel"]


def has_happened(action: Action, order: KeptOrder) -> bool:
    states = {"finish": "done", "cancel": "cancelled", "reopen": "open"}
    return order.state == states[action] if action in states else bool(order.sawn) == (action == "saw")


def movements(order: KeptOrder, shop: Shop) -> tuple[list[BarRow], list[BarRow]]:
    """The remnants that its sawing takes from the rack, and those that it puts there."""
    groups = [group_of(group, shop) for group in order.groups]
    return used_by(groups), left_by(groups)


def booked(action: Action, order: KeptOrder, file: Path, book: Book, shop: Shop, day: date) -> Booked:
    if action not in actions_of(order):
        raise ImpossibleError([error("kept_wrong_stage", number=order.order)])
    match action:
        case "saw":
            return _sawn(order, book, shop, day)
        case "unsaw":
            return _unsawn(order, file, book, shop)
        case "finish":
            return order.model_copy(update={"state": "done"}), None
        case "cancel":
            return order.model_copy(update={"state": "cancelled"}), None
        case "reopen":
            return order.model_copy(update={"state": "open"}), None
        case _:
            assert_never(action)


def _sawn(order: KeptOrder, book: Book, shop: Shop, day: date) -> Booked:
    """The kept plan is booked, which is the one on the paper, whatever has become of the parts since."""
    rack, (used, left) = Rack(book.rack.rack().remnants, shop), movements(order, shop)
    if gone := without(used, rack.remnants):
        raise ImpossibleError(error("rack_remnant_missing", group=group_name(row), length=row.length) for row in gone)
    stay, go = rack.split(used)
    new = [stock_row(row, shop).model_copy(update={"order": order.order}) for row in left]
    return order.model_copy(update={"sawn": day, "taken": tuple(go)}), [*stay, *new] if go or new else None


def _unsawn(order: KeptOrder, file: Path, book: Book, shop: Shop) -> Booked:
    rows, (used, left) = book.rack.rack().remnants, movements(order, shop)
    # Of equal remnants, those that this order left go first.
    rack = Rack(sorted(rows, key=lambda row: row.order != order.order), shop)
    if gone := without(left, free_remnants(rack, book, shop, file)):
        raise ImpossibleError(error("rack_leftover_used", group=group_name(row), length=row.length) for row in gone)
    stay = sorted(rack.split(left)[0], key=lambda row: row.where.path)
    back = order.taken or [stock_row(row, shop) for row in used]
    return order.model_copy(update={"sawn": None, "taken": ()}), [*stay, *back] if left or back else None
