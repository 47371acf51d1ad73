"""Changes to a YAML text that touch only the characters concerned."""

import json
import re

from planner.web.spans import Span

Value = str | list["Value"] | dict[str, "Value"]

_PLAIN = re.compile(r"(?![-?:]( |$)|(null|Null|NULL|~)$)[^\s,\[\]{}#&*!|>'\"%@`](?!.*(: | #|:$))[^\n\t]*")
_COMMENT_OR_COMMA = re.compile(r"#.*|,")


def written(value: Value, flow: bool, quoted: bool = False) -> str:
    """A value on one line; `flow` when it stands inside brackets."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {written(item, True)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(written(item, True) for item in value) + "]"
    bare = not value or (_PLAIN.fullmatch(value) and not quoted and not (flow and re.search(r"[,\[\]{}?:]", value)))
    return value if bare else json.dumps(value, ensure_ascii=False)


def replace(text: str, parent: Span, span: Span, value: Value) -> str:
    new = written(value, parent.flow, quoted=span.style in ("'", '"'))
    if span.empty:
        new = f" {new}" if text[span.start - 1] in ":-" else f": {new}"
    elif text[span.start - 1] == ":":
        new = f" {new}"
    return text[: span.start] + new + text[span.end :]


def rename(text: str, span: Span, key: str) -> str:
    return text[: span.key_start] + key + text[span.key_end :]


def add_pair(text: str, mapping: Span, after: Span | None, key: str, value: Value) -> str:
    """`after` is None only in an empty mapping."""
    if mapping.flow or after is None:
        return _add_in_brackets(text, mapping, after, f"{key}: {written(value, True)}")
    indent = " " * column(text, after.first)
    if isinstance(value, list):
        lines = f"{key}:" + "".join(f"\n{indent}  - {written(item, False)}" for item in value)
    else:
        lines = f"{key}: {written(value, False)}".rstrip()
    end = line_end(text, after.end)
    return f"{text[:end]}\n{indent}{lines}{text[end:]}"


def append(text: str, items: Span, value: Value) -> str:
    last = items.children[-1] if items.children else None
    if items.flow or last is None:
        return _add_in_brackets(text, items, last, written(value, True))
    end = line_end(text, last.end)
    return f"{text[:end]}\n{' ' * column(text, _dash(text, last))}- {written(value, False)}{text[end:]}"


def as_list(text: str, span: Span) -> str:
    """One entry, written as a list of one."""
    before, entry, after = text[: span.start], text[span.start : span.end], text[span.end :]
    return f"{before}[{entry}]{after}" if span.flow else before + "- " + entry.replace("\n", "\n  ") + after


def remove(text: str, parent: Span, span: Span) -> str:
    """An entry goes with the comment on its line, but a key that only lost its value stays for its comment's sake."""
    if parent.flow:
        return _remove_in_brackets(text, parent, span)
    start = _dash(text, span) if span.key is None else span.first
    line, end = start - column(text, start), line_end(text, span.end)
    annotated = span.key is not None and span.kind == "scalar" and text[span.end : end].strip()
    if text[line:start].strip() or annotated or (span.key is not None and len(parent.children) == 1):
        return text if span.empty else text[: span.start].rstrip() + text[span.end :]
    return text[:line] + text[end + 1 :]


def swap(text: str, items: Span, index: int) -> str:
    """The entry at `index` changes places with the next one, each with its comments."""
    first, second = items.children[index : index + 2]
    a, b, c, d = first.start, first.end, second.start, second.end
    if not items.flow:
        b, d = line_end(text, b), line_end(text, d)
        c = b + 1
        a = _dash(text, first)
        a = line_end(text, items.children[index - 1].end) + 1 if index else a - column(text, a)
    return text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:]


def _add_in_brackets(text: str, parent: Span, after: Span | None, entry: str) -> str:
    if after is None:
        return text[: parent.end - 1] + entry + text[parent.end - 1 :]
    return f"{text[: after.end]}{' ' if after.empty else ''}, {entry}{text[after.end :]}"


def _remove_in_brackets(text: str, parent: Span, span: Span) -> str:
    index = next(index for index, child in enumerate(parent.children) if child is span)
    before, after = text[: span.first], text[span.end :]
    following = parent.children[index + 1].first if index + 1 < len(parent.children) else parent.end
    if (comma := _comma(text, span.end, following)) is not None:
        rest = text[comma + 1 :]
        return before + text[span.end : comma].strip(" ") + (rest if re.match(" +#", rest) else rest.lstrip(" "))
    if index and (comma := _comma(text, parent.children[index - 1].end, span.first)) is not None:
        between = text[comma + 1 : span.first]
        return text[:comma] + (between if "\n" in between else "") + after
    return before + after


def _comma(text: str, start: int, end: int) -> int | None:
    return next((found.start() for found in _COMMENT_OR_COMMA.finditer(text, start, end) if found[0] == ","), None)


def _dash(text: str, item: Span) -> int:
    return text.rfind("-", 0, item.start)


def column(text: str, index: int) -> int:
    return index - text.rfind("\n", 0, index) - 1


def line_end(text: str, index: int) -> int:
    return end if (end := text.find("\n", index)) >= 0 else len(text)
