"""Lists of places and mitres typed with no space after their commas, such as `at: [0,280]`."""

from collections.abc import Iterator
from typing import Any

from planner.base.findings import Finding
from planner.reading.hints import fold
from planner.reading.yaml.tree import Items

_COORDINATES = ("x", "y", "z")


def split_places(data: Any, findings: list[Finding]) -> None:
    """Reads a comma as a separator where the part tells that it is one, and takes back the finding that asked."""
    for entry in _entries(data):
        keys = {fold(key): value for key, value in entry.items()}
        for key in ("at", "mitre", *_COORDINATES):
            if isinstance(items := keys.get(key), Items) and items.apart and _are_apart(key, items, keys):
                items.split(findings)


def _are_apart(key: str, items: Items, entry: dict[str, Any]) -> bool:
    if key == "at":  # one for each piece
        return str(entry.get("quantity")).split()[:1] == [str(len(items.apart))]
    # No place and no mitre is a fraction of 1 that stands alone in brackets; a leading zero still makes a decimal.
    pair = len(items) == 1 and len(items.apart) == 2
    first, second = (str(piece.value) for piece in items.apart[:2])
    if not pair or not (first + second).isdecimal() or (second.startswith("0") and second != "0"):
        return False
    return first == "0" or (key == "mitre" and (second == "0" or first == second))


def _entries(data: Any) -> Iterator[dict[str, Any]]:
    if isinstance(data, dict):
        yield data
    for item in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _entries(item)
