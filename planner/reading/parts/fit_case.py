"""Fits typed in the wrong letter case.

H7 is a hole and h7 a shaft, with other limits. Where a size stands tells which of the two it can be, so a fit in the
other case is turned round, and a warning says so.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import Any

from planner.base.findings import Finding, warning
from planner.base.model import Located
from planner.base.typed import shown
from planner.features.entry import Entry
from planner.features.registry import PartFeatures, SectionFeatures, registered

_FIT = re.compile(r"(?i)(?:(?<=[\d ])|(?<=mm))(?!mm)[a-z]{1,2}(?= ?\d)")
_THREAD_CLASS = re.compile(r"(?i)(?<=[ ‐-―−-])(?:[3-9][cefgh]){1,2}(?!\w)")
_INNER = {"profile": False, "bore": True, "bore_right": True, "bores": True}


def mend_fit_case(data: Any, turned: bool = False) -> Iterator[Finding]:
    """Changes a tidied tree in place, components included. A `turned` part has none of a block's features."""
    kinds = registered(PartFeatures)
    if not turned:
        from planner.features.milled.registry import BlockFeatures

        kinds = registered(BlockFeatures) | kinds
    for entry in _entries(data):
        for key, value in entry.items():
            if key in _INNER:
                for item in _entries(value):
                    yield from _mend_round(item, _INNER[key])
            elif kind := kinds.get(key):
                yield from _mend_feature(value, kind, True)
            elif key != "checks":
                yield from mend_fit_case(value, turned)


def _mend_round(item: Located, inner: bool) -> Iterator[Finding]:
    for key in ("d", "d_end", "thread"):
        yield from _mend(item, key, inner)
    for key, kind in registered(SectionFeatures).items():
        yield from _mend_feature(item.get(key), kind, inner)


def _mend_feature(value: Any, kind: type[Entry], inner: bool) -> Iterator[Finding]:
    for item, (path, hole) in product(_entries(value), kind.fits.items()):
        within, _, key = path.rpartition(".")
        for owner in _entries(item.get(within)) if within else [item]:
            yield from _mend(owner, key, inner if hole is None else hole)


def _mend(entry: Any, key: str, inner: bool) -> Iterator[Finding]:
    text = entry.get(key) if isinstance(entry, Located) else None
    if not isinstance(text, str) or (key != "thread" and not re.match(r"[Øø⌀∅Φφ ]*\d", text)):
        return
    found = (_THREAD_CLASS if key == "thread" else _FIT).search(text)
    if not found or found[0] in "xX":
        return
    entry[key] = text[: found.start()] + (found[0].upper() if inner else found[0].lower()) + text[found.end() :]
    if next(char for char in found[0] if char.isalpha()).isupper() != inner:
        code = "fit_case_inner" if inner else "fit_case_outer"
        yield warning(code, entry.where.at(key), typed=shown(text), read=shown(entry[key]))


def _entries(value: Any) -> list[Located]:
    return [item for item in (value if isinstance(value, list) else [value]) if isinstance(item, Located)]
