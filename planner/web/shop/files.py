"""Changes to the text of a catalog or of shop.yaml. Comments, and all that is not concerned, stay as they are."""

from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from typing import Any

from planner.reading.hints import fold
from planner.reading.yaml.tree import load_yaml
from planner.web import splice
from planner.web.edits import Document
from planner.web.spans import Address
from planner.web.splice import Value

_ENTRY = "entry"


def opened(text: str) -> Document:
    """A file that is new, or holds only comments, gets its first key."""
    return Document(text if load_yaml(text)[0] else (text.rstrip() + "\nformat: 1\n").lstrip("\n"))


def put(document: Document, at: Address, path: Sequence[str], value: Value | None) -> Document:
    """Sets the key `path` of the mapping at `at`, or with None takes it out."""
    name, here = path[0], (*at, fold(path[0]))
    if path[1:] and isinstance(document.value(here), dict):
        return put(document, here, path[1:], value)
    if value is None:
        return document if path[1:] else _dropped(document, here)
    for inner in reversed(path[1:]):
        value = {inner: value}
    parent = document.span(at)
    span = parent.child(fold(name))
    if span and not span.empty:
        if not span.children or span.flow or isinstance(value, type(document.value(here))):
            return _replaced(document, here, value)
        return put(_dropped(document, here), at, [name], value)
    if span is None and not parent.flow and isinstance(value, list) and isinstance(value[0], str):
        return document.set((*at, name), "").set(here, value)  # on one line
    if parent.flow or not isinstance(value, dict):
        return document.set(here if span else (*at, name), value)
    return _with_block(document if span else document.set((*at, name), ""), here, value)


def _replaced(document: Document, at: Address, value: Value) -> Document:
    """What is written line by line is changed member by member, for the sake of its comments."""
    old, span = document.value(at), document.span(at)
    if span.flow or not span.children:
        return document.set(at, value)
    if isinstance(value, dict):
        gone = dict.fromkeys(old.keys() - set(map(fold, value)))
        for name, member in (value | gone).items():
            document = put(document, at, [name], member)
        return document
    for index, member in enumerate(value):
        document = _replaced(document if index < len(old) else document.append(at), (*at, index), member)
    for index in reversed(range(len(value), len(old))):
        document = document.remove((*at, index))
    return document


def _dropped(document: Document, at: Address) -> Document:
    """In a catalog an empty key is a fault, so only its comment stays."""
    document = document.remove(at)
    span, text = document.spans.at(at), document.text
    if span is None:
        return document
    start, end = span.first, span.end
    if not text[end:].partition("\n")[0].strip():
        start = len(text[:start].rstrip(" ").removesuffix("\n"))
    return document.rewritten(text[:start] + text[end:].lstrip(" "), document.data)


def _with_block(document: Document, at: Address, value: Value) -> Document:
    """Lines under an empty key, as the samples that may follow it have them."""
    span, text, data = document.span(at), document.text, deepcopy(document.data)
    owner: Any = data
    for name in at[:-1]:
        owner = owner[name]
    owner[at[-1]] = value
    end = splice.line_end(text, span.end)
    return document.rewritten(text[:end] + _lines(value, splice.column(text, span.first) + 2) + text[end:], data)


def _lines(value: Value, indent: int) -> str:
    start = "\n" + " " * indent
    if isinstance(value, list):
        return "".join(f"{start}- {_lines(member, indent + 2).lstrip()}" for member in value)
    assert isinstance(value, dict)
    return "".join(
        f"{start}{name}:" + (_lines(one, indent + 2) if isinstance(one, dict) else f" {splice.written(one, False)}")
        for name, one in value.items()
    )


def with_entries(document: Document, kind: str, entries: list[Value]) -> Document:
    """New entries at the end of a catalog's list."""
    if not document.value((kind,)):
        document = document.set((kind,), "")
        return _with_block(document, (kind,), entries)
    items, text = document.span((kind,)), document.text
    if items.flow:
        for entry in reversed(entries):
            text = splice.append(text, items, entry)
    else:
        end = splice.line_end(text, items.end)
        dash = text.rfind("-", 0, items.children[-1].start)
        text = text[:end] + _lines(entries, splice.column(text, dash)) + text[end:]
    return document.rewritten(text, document.data | {kind: [*document.value((kind,)), *entries]})


def with_edits(document: Document, kind: str, edits: Mapping[int, Callable[[Document, Address], Document]]) -> Document:
    """Each entry is cut out and edited alone, so that a long price list is not read again for every price."""
    text, entries = document.text, list(document.value((kind,)))
    for index in sorted(edits, reverse=True):
        span = document.span((kind, index))
        head = f"{_ENTRY}:\n" + " " * max(1, splice.column(document.text, span.start))
        end = span.end if span.flow else splice.line_end(document.text, span.end)
        edited = edits[index](Document(head + document.text[span.start : end] + "\n"), (_ENTRY,))
        text = text[: span.start] + edited.text.removeprefix(head).removesuffix("\n") + text[end:]
        entries[index] = edited.data[_ENTRY]
    return document.rewritten(text, document.data | {kind: entries})
