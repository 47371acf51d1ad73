"""A STEP file as text (ISO 10303-21): its entities, and the damage that the kernel would pass over."""

import codecs
import re
from collections.abc import Iterator
from typing import Any

from planner.base.findings import InputError, Where, error

_STRING = r"'[^']*(?:''[^']*)*'"
_NOISE = re.compile(rf"{_STRING}|/\*.*?\*/", re.S)
_ENTITY = re.compile(rf"#(\d+)\s*=\s*([^;']*(?:{_STRING}[^;']*)*);")
_TOKEN = re.compile(rf"{_STRING}|[()]|[^\s(),']+")
_REFERENCE = re.compile(rf"{_STRING}|#(\d+)")
_FACE_NAME = re.compile(rf"(#(\d+)\s*=\s*(?:ADVANCED_FACE|FACE_SURFACE)\s*\(\s*)(?:{_STRING}|\$)")
_ESCAPE = re.compile(r"\\X2\\((?:[0-9A-F]{4})+)\\X0\\|\\X\\([0-9A-F]{2})")
_SHAPES = ("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "SHAPE_REPRESENTATION", "GLOBAL_UNIT_ASSIGNED_CONTEXT")

Record = dict[str, list[Any]]  # the parameters of each of an entity's types


class Reference(int):
    """The number of another entity."""


class Exchange:
    """Raises `InputError` for a file that is no STEP file, is cut short or has lost part of its shape."""

    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        text = _decoded(data)
        start = text.find("ISO-10303-21;", 0, 4096)
        if start < 0:
            raise InputError([error("step_not_step", Where(file))])
        # A comment gives way to its line ends, so that lines keep their numbers.
        self.text = "\n" * text.count("\n", 0, start) + _NOISE.sub(_without_comment, text[start:])
        if "END-ISO-10303-21" not in self.text:
            raise InputError([error("step_cut_short", Where(file, self.text.rstrip().count("\n") + 1))])
        self._bodies: dict[int, str] = {}
        self._starts: dict[int, int] = {}
        for match in _ENTITY.finditer(self.text):
            self._bodies[int(match[1])], self._starts[int(match[1])] = re.sub("[\r\n]", "", match[2]), match.start()
        self._check_references()

    def _check_references(self) -> None:
        waiting = [number for number, body in self._bodies.items() if any(name in body for name in _SHAPES)]
        seen = set(waiting)
        while waiting:
            number = waiting.pop()
            for target in {int(found) for found in _REFERENCE.findall(self._bodies[number]) if found} - seen:
                if target not in self._bodies:
                    line = self.text.count("\n", 0, self._starts[number]) + 1
                    raise InputError([error("step_entity_lost", Where(self.file, line), entity=f"#{target}")])
                seen.add(target)
                waiting.append(target)

    def for_kernel(self) -> bytes:
        """Each face is named by its number, which the kernel does not keep."""
        return _FACE_NAME.sub(r"\1'\2'", self.text.lstrip()).encode("ascii", "replace")

    def __getitem__(self, number: object) -> Record:
        """Empty for what is no entity."""
        body = self._bodies.get(number, "") if isinstance(number, Reference) else ""
        items = _items(iter(_TOKEN.findall(body)))
        items = items[0] if items and isinstance(items[0], list) else items
        return dict(item for item in items if isinstance(item, tuple))

    def having(self, pattern: str) -> Iterator[tuple[Reference, Record]]:
        """The entities with a type that matches."""
        quick = re.compile(rf"(?:^|[\s()])(?:{pattern})\s*\(")
        for number, body in self._bodies.items():
            if quick.search(body):
                record = self[Reference(number)]
                if any(re.fullmatch(pattern, name) for name in record):
                    yield Reference(number), record

    def material(self) -> str | None:
        """The name that the CAD system gave it."""
        for _, record in self.having("MATERIAL_DESIGNATION|REPRESENTATION"):
            name, items, *_ = [*next(iter(record.values())), None, None]
            if "MATERIAL_DESIGNATION" in record and name:
                return str(name)
            if name == "material name" and isinstance(items, list) and items:
                names = self[items[0]].get("DESCRIPTIVE_REPRESENTATION_ITEM", [])
                return next(map(str, filter(None, names)), None)
        return None


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data[:2]:
        text = data.decode({0: "utf-16-be", 1: "utf-16-le"}.get(data[:2].find(0), "utf-16"), "replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:  # only names are not ASCII
            text = data.decode("cp1250", "replace")
    return re.sub("\r+\n?", "\n", text)


def _without_comment(match: re.Match[str]) -> str:
    return match[0] if match[0].startswith("'") else "\n" * match[0].count("\n")


def _items(tokens: Iterator[str]) -> list[Any]:
    """Up to the closing bracket. A type with its parameters is a pair."""
    items: list[Any] = []
    name = None
    for token in tokens:
        if token == ")":
            break
        if token == "(":
            items.append((name, _items(tokens)) if name else _items(tokens))
        elif not token[0].isalpha():
            items.append(_value(token))
        name = token if token[0].isalpha() else None
    return items


def _value(token: str) -> Any:
    if token[0] == "'":
        return _ESCAPE.sub(_letters, token[1:-1].replace("''", "'"))
    try:
        return Reference(token[1:]) if token[0] == "#" else float(token)
    except ValueError:
        return None if token in "$*" else token


def _letters(match: re.Match[str]) -> str:
    return bytes.fromhex(match[1] or "00" + match[2]).decode("utf-16-be", "replace")
