"""Faults of catalog entries and settings that no single value shows."""

from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from planner.base.findings import Finding, Where, error
from planner.base.typed import shown
from planner.model.settings import Settings
from planner.reading.hints import hint

LOGO_TYPES = (".png", ".jpg", ".jpeg", ".gif", ".svg")


def entry_faults(entry: Any) -> Iterator[Finding]:
    yield from _assumed_faults(entry)
    values = vars(entry)
    for key, low in values.items():
        other = "_".join("max" if word == "min" else word for word in key.split("_"))
        high = values.get(other)
        if isinstance(low, float) and isinstance(high, float) and low > high:
            where = entry.where.at(key if key in entry.where.keys else other)
            yield error("range_reversed", where, low_key=key, low=low, high_key=other, high=high)
    for key, limit in (("efficiency", 1), ("kappa", 135)):
        if isinstance(values.get(key), float) and values[key] > limit:
            yield error("too_large", entry.where.at(key), value=shown(f"{values[key]:g}"), limit=limit)


def misspelt_kinds(entry: Any, key: str, known: set[str]) -> Iterator[Finding]:
    """A shop may bring kinds of work of its own, but one a slip away from ours would never be used."""
    for kind in getattr(entry, key):
        if kind not in known and (near := get_close_matches(kind.removesuffix("ing"), sorted(known), 1, 0.75)):
            yield error("not_a_choice", entry.where.at(key), value=shown(kind), hint=hint(near[0], near))


def settings_faults(settings: Settings, folder: Path | None, drafted: Collection[Path] = ()) -> Iterator[Finding]:
    yield from _assumed_faults(settings)
    stock, allowances = settings.stock, settings.allowances
    for group in (stock, allowances):
        for key, value in vars(group).items():
            if value == ():
                yield error("too_few_items", group.where.at(key), key=key, limit=1)
    columns = len(allowances.grinding_lengths) + 1
    if any(len(row) != columns for row in allowances.grinding):
        key = "grinding" if "grinding" in allowances.where.keys else "grinding_lengths"
        yield error("grinding_columns", allowances.where.at(key), columns=columns)
    if stock.bar_lengths and stock.end_loss >= min(stock.bar_lengths):
        where = stock.where.at("end_loss" if "end_loss" in stock.where.keys else "bar_lengths")
        yield error("end_loss_over_bar", where, end_loss=stock.end_loss, bar=min(stock.bar_lengths))
    if folder and settings.company.logo and folder / settings.company.logo not in drafted:
        yield from _logo_faults(settings.company.logo, folder, settings.company.where.at("logo"))


def _logo_faults(logo: str, folder: Path, where: Where) -> Iterator[Finding]:
    try:
        path = (folder / logo.replace("\\", "/")).resolve()
        inside = path.is_relative_to(folder.resolve())
        found = inside and path.is_file()
    except (OSError, RuntimeError):
        inside, found = True, False
    if not inside:
        yield error("logo_outside_shop", where, value=shown(logo))
    elif not found or path.suffix.lower() not in LOGO_TYPES:
        yield error("logo_not_found", where, value=shown(logo), folder=str(folder))


def _assumed_faults(entry: Any) -> Iterator[Finding]:
    for path in getattr(entry, "assumed", ()):
        value = entry
        for key in path.split("."):
            keys = dict(value) if isinstance(value, BaseModel | Mapping) else {}
            keys.pop("where", None)
            if key not in keys:
                yield error("assumed_unknown", entry.where.at("assumed"), key=shown(path), hint=hint(key, keys))
                break
            value = keys[key]
