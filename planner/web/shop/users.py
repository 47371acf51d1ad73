"""The parts and the orders that would miss an entry of a catalog."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from planner.base.findings import InputError, PlannerError
from planner.model.shop import Shop
from planner.planning.engine.names import find_machine, find_tool
from planner.reading.hints import fold
from planner.reading.yaml.tree import load_yaml
from planner.web.folder import Folder
from planner.web.order_book import open_book
from planner.web.shelf import shop_entries
from planner.web.shop.state import Subject

_NAMED_BY = {"machines": ("machine", "machines"), "tools": ("tool",), "materials": ("material",)}


def users_of(folder: Folder, subject: Subject) -> tuple[list[str], list[str]]:
    """The names of the parts that name it, and the numbers of the open orders that count on it."""
    try:
        shop, keys = folder.shop(), _NAMED_BY[subject.kind]
    except (PlannerError, KeyError):
        return [], []

    def means(name: str) -> bool:
        return fold(_id_of(shop, subject.kind, name)) == subject.key

    parts = {}
    for entry in shop_entries(folder):
        with suppress(InputError):
            if any(map(means, _under(load_yaml(folder.read(entry.file)[0])[0], keys))):
                parts[folder.shown(str(folder.path(entry.file)))] = entry.name
    orders = []
    for order in open_book(folder).readable():
        names = [*(order.totals.hours if order.totals else ()), *(group.material for group in order.groups)]
        if order.state == "open" and (any(map(means, names)) or any(part.part in parts for part in order.parts)):
            orders.append(order.order)
    return list(parts.values()), orders


def _id_of(shop: Shop, kind: str, name: str) -> str:
    find = find_machine if kind == "machines" else find_tool if kind == "tools" else Shop.find_material
    return found.id if (found := find(shop, name)) else ""


def _under(data: Any, keys: tuple[str, ...], within: bool = False) -> Iterator[str]:
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _under(value, keys, within or fold(key) in keys)
    elif isinstance(data, list):
        for item in data:
            yield from _under(item, keys, within)
    elif within and isinstance(data, str):
        yield data
