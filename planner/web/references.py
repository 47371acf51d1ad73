"""The places in a part file that name a row, by its number or by its id."""

from collections.abc import Iterator
from typing import Any

from planner.reading.hints import fold
from planner.web.spans import Address

_REFERRING = ("heat_treatment", "extra", "adjustments", "operations", "checks")
_BY_COMPONENT = ("machining", "extra", "adjustments", "operations")
_NAMING = ("only", "except", "of", "joins", "component")


def referring(data: dict[str, Any], table: Address) -> Iterator[tuple[Address, str]]:
    """Each text that may name a row of this table."""
    if table == ("components",):
        keys = ("welds", *_BY_COMPONENT)
        found = (one for key in keys for one in _texts(data.get(key), (key,)))
        yield from ((address, text) for address, text in found if _key(address) in ("joins", "component"))
    elif len(table) == 1:
        yield from (one for key in _REFERRING for one in _texts(data.get(key), (key,)))
    elif len(table) == 3 and table[0] == "components" and isinstance(table[1], int):
        component = _listed(data["components"])[table[1]] or {}
        yield from _texts(component.get("heat_treatment"), (*table[:2], "heat_treatment"))
        for key in _BY_COMPONENT:
            for index, entry in enumerate(_listed(data.get(key))):
                if isinstance(entry, dict) and fold(str(entry.get("component"))) == fold(str(component.get("id"))):
                    yield from _texts(entry, (key, index))
        # What is machined on it after welding is named as `hub.bore.1`.
        prefix = f"{fold(str(component.get('id')))}."
        found = (one for key in ("adjustments", "extra") for one in _texts(data.get(key), (key,)))
        yield from (
            (address, text) for address, text in found if _key(address) == "of" and fold(text).startswith(prefix)
        )


def naming(data: dict[str, Any], table: Address, id: str) -> list[Address]:
    """Each value that is the id of a row of this table."""
    keys = _NAMING if table == ("components",) else _NAMING[:3]
    return [address for address, text in referring(data, table) if _key(address) in keys and fold(text) == fold(id)]


def _key(address: Address) -> str:
    return next(name for name in reversed(address) if isinstance(name, str))


def _listed(held: Any) -> list[Any]:
    return held if isinstance(held, list) else [held]


def _texts(data: Any, address: Address) -> Iterator[tuple[Address, str]]:
    if isinstance(data, dict | list):
        for name, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _texts(item, (*address, name))
    elif data:
        yield address, data
