"""An order or the rack as YAML for people to read. It is written anew, with the comments that the file had."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from planner.base.fields import FORMAT_VERSION
from planner.base.model import Model
from planner.base.typed import scalar
from planner.reading.hints import fold
from planner.reading.yaml.tree import load_yaml
from planner.web.spans import Span, read_spans
from planner.web.splice import written

# What a comment belongs to: a key at the top, and perhaps the index of a row under it.
Anchor = tuple[str, int | None]

_END: Anchor = ("", None)
_HASH = re.compile(r"(?<!\S)#")
_IDENTITY = ("part", "material", "size", "length")


def kept_text(model: Model, old: str = "") -> str:
    data = _texts({"format": FORMAT_VERSION, **model.model_dump(exclude_defaults=True)})
    above, beside = _comments(old, data)
    lines: list[str] = []

    def put(anchor: Anchor, own: list[str], indent: str = "") -> None:
        lines.extend(indent + comment for comment in above.pop(anchor, ()))
        lines.extend(["  ".join([own[0], *beside.pop(anchor, ())]), *own[1:]])

    for key, value in data.items():
        if isinstance(value, list):
            put((key, None), [f"{key}:"])
            for index, row in enumerate(value):
                put((key, index), [f"  - {written(row, False)}"], "  ")
        else:
            put((key, None), list(_block({key: value})))
    lines += (comment for comments in (*above.values(), *beside.values()) for comment in comments)
    return "\n".join(lines) + "\n"


def _texts(value: Any) -> Any:
    if isinstance(value, dict):
        return {written(key, True): _texts(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_texts(item) for item in value]
    if isinstance(value, bool):
        return str(value).lower()
    return value.isoformat() if isinstance(value, date) else scalar(value)


def _block(mapping: dict[str, Any]) -> Iterator[str]:
    """A row that holds only plain values takes one line."""
    for key, value in mapping.items():
        if isinstance(value, str) or not value:
            yield f"{key}: {written(value, False)}"
            continue
        yield f"{key}:"
        if isinstance(value, dict):
            yield from (f"  {line}" for line in _block(value))
            continue
        for row in value:
            plain = all(isinstance(item, str) for item in row.values())
            first, *rest = [written(row, False)] if plain else _block(row)
            yield from (f"  - {first}", *(f"    {line}" for line in rest))


def _comments(old: str, data: dict[str, Any]) -> tuple[dict[Anchor, list[str]], dict[Anchor, list[str]]]:
    """Those on lines of their own, and those that end a line. A row that is gone takes the one beside it along."""
    above: dict[Anchor, list[str]] = defaultdict(list)
    beside: dict[Anchor, list[str]] = defaultdict(list)
    if "#" not in old:
        return above, beside
    top = read_spans(old)
    before = {fold(key): value for key, value in load_yaml(old)[0].items()}
    entries = list(_entries(top, before, data)) if top else []
    for start, comment in _found(old, top):
        line = old.rfind("\n", 0, start) + 1
        if not old[line:start].strip():
            inside = (anchor for span, anchor, _ in entries if span.start < start < span.end and not _lists(span))
            following = (anchor for span, anchor, _ in entries if span.first > start)
            first = entries and start < entries[0][0].first
            above[("format", None) if first else next(inside, None) or next(following, _END)].append(comment)
            continue
        _, anchor, gone = next((entry for entry in entries[::-1] if entry[0].first < start), (None, _END, False))
        if not gone:
            beside[anchor].append(comment)
    return above, beside


def _lists(span: Span) -> bool:
    return span.kind == "list"


def _entries(top: Span, before: dict[str, Any], data: dict[str, Any]) -> Iterator[tuple[Span, Anchor, bool]]:
    """Each key and row of the old text, where it is in the new one, and whether it is gone."""
    for span in top.children:
        key = span.key or ""
        yield span, (key, None), False
        if _lists(span) and isinstance(before.get(key), list):
            for row, index in zip(span.children, _moved(before[key], data.get(key, [])), strict=False):
                yield row, (key, index), index is None


def _moved(old: Sequence[Any], new: Sequence[Any]) -> list[int | None]:
    """The new index of each old row. One that was edited is told by its place."""

    def identities(rows: Sequence[Any]) -> Iterator[tuple[object, ...]]:
        seen: Counter[object] = Counter()
        for row in rows:
            name = tuple(row.get(key) for key in _IDENTITY) if isinstance(row, dict) else None
            seen[name] += 1
            yield name, seen[name]

    places = {name: index for index, name in enumerate(identities(new))}
    found = [places.pop(name, None) for name in identities(old)]

    def edited(index: int) -> bool:
        if index not in places.values() or not isinstance(old[index], dict) or "order" in new[index]:
            return False
        return sum(old[index].get(key) != new[index].get(key) for key in _IDENTITY) == 1

    return [index if place is None and edited(index) else place for index, place in enumerate(found)]


def _found(text: str, top: Span | None) -> Iterator[tuple[int, str]]:
    """A `#` within a value starts no comment."""
    quoted = [span for span in _scalars(top) if "#" in text[span.start : span.end]] if top else []
    end = 0
    for match in _HASH.finditer(text):
        if match.start() >= end and not any(span.start <= match.start() < span.end for span in quoted):
            end = (text + "\n").index("\n", match.start())
            yield match.start(), text[match.start() : end].rstrip()


def _scalars(span: Span) -> Iterator[Span]:
    if span.kind == "scalar":
        yield span
    for child in span.children:
        yield from _scalars(child)
