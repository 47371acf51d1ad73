"""YAML as a tree of text that knows its lines.

YAML's own typing would turn 04125 into an octal number and the fit 20e8 into a float, so every scalar stays text.
The tree is built from the parser's events, which lets the limits stop a file before it takes any memory.
"""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import Any, NamedTuple

import yaml

from planner.base.findings import NOWHERE, Finding, InputError, Where, error
from planner.base.model import Located
from planner.base.typed import shown
from planner.reading.yaml.commas import Piece, rejoin
from planner.reading.yaml.syntax import DEEPEST, syntax_finding

MOST_FINDINGS = 100
MOST_VALUES = 50_000  # with aliases written out
MOST_ALIASES = 1000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = ("", "~", "null", "Null", "NULL")
_TAGS = (None, *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map")))
_BULLET = re.compile(r"^( *)[–—−•](?= )", re.MULTILINE)
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_UNSPACED = re.compile(r"([^\W\d]\w*):(\S.*)")

Path = tuple[str | int, ...]


class Items(list[Any]):
    """A list that remembers the line of each item."""

    where: Where = NOWHERE
    lines: tuple[int | None, ...] = ()
    apart: tuple[Piece, ...] = ()  # the items with every comma as a separator, where some comma was not taken for one

    def split(self, findings: list[Finding]) -> None:
        """For a reader that knows that its commas are all separators."""
        self[:], self.lines = (piece.value for piece in self.apart), tuple(piece.line for piece in self.apart)
        self.apart = ()
        findings[:] = (one for one in findings if (one.code, one.where.path) != ("ambiguous_comma", self.where.path))

    def at(self, index: int) -> Where:
        line = self.lines[index] if index < len(self.lines) else self.where.line
        return Where(self.where.file, line, path=(*self.where.path, index))


def located(data: Any, where: Where) -> Located:
    mapping = Located(data)
    mapping.where = where
    return mapping


def load_yaml(text: str, file: str | None = None) -> tuple[Located, list[Finding]]:
    """The file's top mapping, and the faults that did not stop the reading. An empty value is None."""
    try:
        return _Builder(text, file).document()
    except yaml.YAMLError as cause:
        # Pasted text: a word processor's dash before a list item, or the fence of a code block.
        if (mended := _FENCE.sub("", _BULLET.sub(r"\1-", text))) != text:
            return load_yaml(mended, file)
        raise InputError([syntax_finding(cause, text, file)]) from None


def _is_scalar(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent)


class _Anchor(NamedTuple):
    value: Any
    size: int
    depth: int


class _Builder:
    def __init__(self, text: str, file: str | None) -> None:
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.file = file
        self.findings: list[Finding] = []
        self.anchors: dict[str, _Anchor] = {}
        self.values = self.aliases = self.depth = 0

    def document(self) -> tuple[Located, list[Finding]]:
        top = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (value := self.node(event, ())) is not None:
                if top is not None:
                    raise self.refusal("several_documents", event)
                if not isinstance(value, Located):
                    raise self.refusal("not_a_mapping_file", event)
                top = value
        return located({}, Where(self.file, 1)) if top is None else top, self.findings

    def until(self, end: type) -> Iterator[Any]:
        return takewhile(lambda event: not isinstance(event, end), self.events)

    def refusal(self, code: str, event: Any, /, **values: object) -> InputError:
        return InputError([*self.findings[:20], error(code, Where(self.file, event.start_mark.line + 1), **values)])

    def grow(self, event: Any, size: int, depth: int) -> None:
        self.values += size
        self.depth = max(self.depth, depth)
        if self.values > MOST_VALUES:
            raise self.refusal("too_many_values", event, limit=MOST_VALUES)
        if len(self.findings) > MOST_FINDINGS:
            more = error("more_faults", Where(self.file), limit=MOST_FINDINGS)
            raise InputError([*self.findings[:MOST_FINDINGS], more])
        if depth > DEEPEST:
            raise self.refusal("too_deep", event, limit=DEEPEST)

    def node(self, event: Any, path: Path) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, path)
        if event.tag not in _TAGS:
            raise self.refusal("yaml_tag", event, tag=shown(event.tag.replace("tag:yaml.org,2002:", "!!")))
        values, depth, self.depth = self.values, self.depth, 0
        self.grow(event, 1, len(path))
        value: Any
        if _is_scalar(event):
            value = None if not event.style and event.value in _EMPTY else event.value
        elif isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(event, path)
        else:
            value = self.sequence(event, path)
        if event.anchor:
            self.anchors[event.anchor] = _Anchor(value, self.values - values, self.depth - len(path))
        self.depth = max(self.depth, depth)
        return value

    def alias(self, event: Any, path: Path) -> Any:
        self.aliases += 1
        if self.aliases > MOST_ALIASES:
            raise self.refusal("too_many_aliases", event, limit=MOST_ALIASES)
        if event.anchor not in self.anchors:
            raise self.refusal("unknown_alias", event, name=shown(event.anchor))
        anchor = self.anchors[event.anchor]
        self.grow(event, anchor.size, len(path) + anchor.depth)
        return anchor.value

    def mapping(self, start: Any, path: Path) -> Located:
        lines: dict[str, int] = {}
        mapping = located({}, Where(self.file, start.start_mark.line + 1, lines, path))
        inherited: list[Any] = []
        previous, previous_end = "", None
        for event in self.until(yaml.MappingEndEvent):
            if not _is_scalar(event):
                raise self.refusal("key_not_text", event)
            key, line, last = event.value.strip(), event.start_mark.line + 1, next(self.events)
            value = self.node(last, (*path, key))
            if start.flow_style and value is None and not event.style:
                last = event
                if previous_end == event.start_mark.index - 1 and key[:1].isdigit():
                    mapping[previous] = f"{mapping[previous]},{key}"[:10_000]  # {d: 12,5} split at its decimal comma
                    previous_end = event.end_mark.index if key[-1].isdigit() else None
                    continue
                if unspaced := _UNSPACED.fullmatch(key):  # {d:40}
                    key, value = unspaced.groups()
            previous, previous_end = key, None
            if key == "<<":
                inherited += value if isinstance(value, list) else [value]
            elif key in mapping:
                where = Where(self.file, line, path=(*path, key))
                self.findings.append(error("duplicate_key", where, key=shown(key), first=str(lines[key])))
            else:
                mapping[key], lines[key] = value, line
                if _is_scalar(last) and not last.style and last.value[-1:].isdigit():
                    previous_end = last.end_mark.index
        for other in inherited:
            if not isinstance(other, Located):
                raise self.refusal("bad_merge", start)
            mapping.update({key: value for key, value in other.items() if key not in mapping})
        return mapping

    def sequence(self, start: Any, path: Path) -> Items:
        items = Items()
        items.where = Where(self.file, start.start_mark.line + 1, path=path)
        pieces: list[Piece] = []
        end = None
        for event in self.until(yaml.SequenceEndEvent):
            value = self.node(event, (*path, len(pieces)))
            bare = bool(start.flow_style and value and _is_scalar(event) and not event.style)
            tight = bare and end == event.start_mark.index - 1 and value[0].isdigit()
            end = event.end_mark.index if bare and value[-1].isdigit() else None
            pieces.append(Piece(value, event.start_mark.line + 1, tight))
        if any(piece.tight for piece in pieces):
            apart, pieces = tuple(pieces), rejoin(pieces, items.where, self.findings)
            items.apart = apart if len(apart) > len(pieces) else ()
        items.extend(piece.value for piece in pieces)
        items.lines = tuple(piece.line for piece in pieces)
        return items
