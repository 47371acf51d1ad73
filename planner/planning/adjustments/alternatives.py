"""The engineer's choice among the routes that passed."""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import TypeVar

from planner.base.findings import Finding, warning
from planner.base.typed import shown
from planner.model.part import Part
from planner.reading.hints import fold, spelled
from planner.stock.blank import Blank

T = TypeVar("T")


def key_of(blank: Blank, *traits: str | None) -> str:
    """What an alternative is called in a part file. It names no size, so it outlives a change of them."""
    return "+".join(filter(None, (blank.supplier or blank.kind, "fed" if blank.feed else None, *traits)))


def wanted(part: Part) -> str | None:
    return next((one.alternative for one in reversed(part.adjustments) if one.alternative), None)


def choose(part: Part, options: Iterable[tuple[str, T]], best: T) -> tuple[str, T, dict[str, T]]:
    """The key and the option that the part asks for, or else the `best` among them; and the others by their keys."""
    keyed, seen = dict[str, T](), Counter[str]()
    for key, option in options:
        seen[key] += 1
        keyed[key if seen[key] == 1 else f"{key}.{seen[key]}"] = option
    key = spelled(wanted(part) or "", keyed) or next(key for key, option in keyed.items() if option is best)
    return key, keyed.pop(key), keyed


def not_offered(part: Part, offered: Collection[str]) -> list[Finding]:
    """A written route has made its choice already."""
    return [
        warning("alternative_gone", one.where, name=shown(one.alternative), known=sorted(offered) or "–")
        for one in part.adjustments
        if one.alternative and not part.operations and fold(one.alternative) not in map(fold, offered)
    ]
