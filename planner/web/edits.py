"""What the form does to a part file.

Each change is made twice, in the text and in the data read from it. The new text counts only when it reads as the
new data, so a way of writing YAML that the splicing does not foresee is refused and never corrupted.
"""

import re
from collections.abc import Sequence
from typing import Any, Literal, get_args

from pydantic import BaseModel, Field

from planner.base.findings import InputError, error
from planner.base.model import Model
from planner.features.registry import PartFeatures, SectionFeatures, registered
from planner.model.part import Part
from planner.model.turned import Section, TurnedPart
from planner.reading.hints import fold
from planner.reading.parts.places import split_places
from planner.reading.text import clean
from planner.reading.yaml.tree import load_yaml
from planner.requirements.sided import Sided
from planner.web import splice
from planner.web.references import naming, referring
from planner.web.spans import Address, Span, read_spans
from planner.web.splice import Value

_TITLE_KEYS = tuple(Part.model_fields)[: tuple(Part.model_fields).index("heat_treatment")]
_TOP_KEYS = (
    *(*_TITLE_KEYS, "length", "profile", "bore", "bore_right", "block", "faces", "steps", "slots", "pockets", "bosses"),
    *(*registered(PartFeatures), "components", "welds", "machining", "heat_treatment"),
)
_ONE_VALUE = [key for key in Section.model_fields if not issubclass(registered(SectionFeatures).get(key, str), Model)]
_ONLY_VALUE = {"machined": "no", "edges": "sharp"}
# Keys that take a plain value in place of a mapping, with the key in the mapping that the value stands for.
PLAIN = {
    key: "edges"
    for key, field in (Section.model_fields | TurnedPart.model_fields).items()
    if key != "chamfer"
    and any(isinstance(kind, type) and issubclass(kind, Sided) for kind in get_args(field.annotation))
} | {"countersink": "d"}
_NEW_COMPONENT: dict[str, Value] = {
    "profile": {"id": "", "profile": [{}]},
    "plate": {"id": "", "plate": {}},
    "section": {"id": "", "section": ""},
    "file": {"id": "", "file": ""},
}
_THREAD = re.compile(r"(m|tr|g) ?\d|.*un[cf]", re.IGNORECASE)


class Edit(BaseModel):
    """`size` sets `d` or `thread`, whichever the value is, and `list` sets `values`, or those that the value holds.

    `add` makes an empty entry, `key` a key with or without a value, and `append` a row: of components or checks,
    of the kind that the value names. `remove` also takes out the paths in `values`. `paste` is for `paste.pasted`.
    """

    action: Literal["set", "size", "list", "add", "key", "append", "remove", "up", "down", "paste"]
    path: str = Field(pattern=r"^[a-z_][a-z_0-9]*(\.([a-z_][a-z_0-9]*|[0-9]{1,4})){0,7}$")
    value: str = ""
    values: list[str] | None = Field(default=None, max_length=200)

    @property
    def address(self) -> Address:
        return address_of(self.path)


class Document:
    """A part file's text, its data under folded keys, and where each value stands."""

    def __init__(self, text: str) -> None:
        # Odd spaces are read as plain ones, one for one, so the spans hold for the text that keeps them.
        self.text = clean(text, keep_spaces=True)
        readable = clean(self.text)
        tree, faults = load_yaml(readable)
        split_places(tree, faults)
        self.data: dict[str, Any] = _plain(tree)
        spans = read_spans(readable)
        if faults or spans is None or len(readable) != len(self.text):
            raise _refusal()
        self.spans: Span = spans

    def value(self, address: Address) -> Any:
        return _walk(self.data, address)

    def span(self, address: Address) -> Span:
        if (span := self.spans.at(address)) is None or span.kind == "alias":
            raise _refusal()
        return span

    def set(self, address: Address, value: Value) -> "Document":
        *above, name = address
        if isinstance(name, str) and above and self.value(tuple(above)) is None:
            return self.set(tuple(above), {name: value})
        parent = self.span(tuple(above))
        if span := parent.child(name):
            if span.children and not span.flow:
                raise _refusal()
            text = splice.replace(self.text, parent, span, value)
        elif isinstance(name, str) and parent.kind == "mapping":
            text = splice.add_pair(self.text, parent, _place(parent, address), name, value)
        else:
            raise _refusal()
        data = _plain(self.data)
        _walk(data, above)[name] = _plain(value)
        return _proven(text, data)

    def remove(self, address: Address) -> "Document":
        above, name = address[:-1], address[-1]
        parent = self.span(above)
        if (span := parent.child(name)) is None:
            if self.value(address) is None:
                return self
            raise _refusal()
        if span is parent:
            return self.remove(above)
        data = _plain(self.data)
        del _walk(data, above)[name]
        done = _proven(splice.remove(self.text, parent, span), data)
        return done.remove(above) if parent.kind == "list" and not done.value(above) else done

    def append(self, address: Address, *new: Value) -> "Document":
        """With nothing `new`, one empty row."""
        rows, data, new = self.value(address), _plain(self.data), new or ({},)
        if not rows:
            return self.set(address, list(new))
        if isinstance(rows, dict):
            _walk(data, address[:-1])[address[-1]] = [rows]
            return _proven(splice.as_list(self.text, self.span(address)), data).append(address, *new)
        if not isinstance(rows, list):
            raise _refusal()
        _walk(data, address).extend(_plain(list(new)))
        text = self.text
        for row in reversed(new):  # each goes in after the last old one
            text = splice.append(text, self.span(address), row)
        return _proven(text, data)

    def rewritten(self, text: str, data: Any) -> "Document":
        """A text that was spliced elsewhere, if it reads as `data`."""
        return _proven(text, data)

    def swap(self, address: Address, index: int) -> "Document":
        items, data = self.span(address), _plain(self.data)
        if items.kind != "list" or not 0 <= index < len(items.children) - 1:
            raise _refusal()
        rows = _walk(data, address)
        rows[index : index + 2] = rows[index + 1], rows[index]
        return _proven(splice.swap(self.text, items, index), data)

    def rename(self, address: Address, key: str) -> "Document":
        data = _plain(self.data)
        entry = _walk(data, address[:-1])
        entry[key] = entry.pop(address[-1])
        return _proven(splice.rename(self.text, self.span(address), key), data)


def apply_edit(text: str, edit: Edit) -> str:
    """Raises InputError when the change cannot be made without disturbing something else."""
    return edited(Document(text), edit).text


def edited(document: Document, edit: Edit) -> Document:
    address = edit.address
    above, name = address[:-1], address[-1]
    value = clean(edit.value, keep_spaces=True).strip()
    if edit.action == "paste":
        raise _refusal()
    if edit.action == "size":
        return _sized(document, above, value)
    if edit.action == "list":
        return _listed(document, address, split_values(value) if edit.values is None else edit.values)
    if edit.action == "set" and name == "id":
        return _named(document, address, value)
    if edit.action == "key" or (edit.action == "set" and not value and _tells_shape(address)):
        return document.set(address, value)
    if edit.action == "set":
        return (_typed_within if above and above[-1] in PLAIN else _typed)(document, address, value)
    if edit.action == "add":
        return document.set(address, _ONLY_VALUE.get(str(name), "") if name in _ONE_VALUE else {})
    if edit.action == "append":
        return document.append(address, {"kind": value} if name == "checks" else _NEW_COMPONENT.get(value, {}))
    if isinstance(name, str):
        if edit.action != "remove":
            raise _refusal()
        for other in (address, *(Edit(action="remove", path=path).address for path in edit.values or ())):
            document = document.remove(other)
        return document
    if edit.action == "remove":
        later = range(name + 2, len(document.value(above) or ()) + 1)
        return _renumbered(document.remove(address), above, {name + 1: "?"} | {n: str(n - 1) for n in later})
    index = name - (edit.action == "up")
    return _renumbered(document.swap(above, index), above, {index + 1: str(index + 2), index + 2: str(index + 1)})


def address_of(path: str) -> Address:
    return tuple(int(name) if name.isdecimal() else name for name in path.split("."))


def split_values(text: str) -> list[str]:
    """At a semicolon, or at a comma that is no decimal comma."""
    return [value.strip() for value in re.split(r";|(?<!\d),|,(?!\d)", text) if value.strip()]


def size_key(value: str) -> str:
    return "thread" if _THREAD.match(clean(value)) else "d"


def _tells_shape(address: Address) -> bool:
    """Without this key, a component would turn into one of another kind."""
    return len(address) == 3 and address[0] == "components" and address[2] in _NEW_COMPONENT


def _typed(document: Document, address: Address, value: str) -> Document:
    if clean(value) == (held := document.value(address)):
        return document
    if isinstance(held, dict) and address[-1] == "analysis" and not document.span(address).flow:
        document = document.remove(address)
    return document.set(address, value) if value else document.remove(address)


def _listed(document: Document, address: Address, values: list[str]) -> Document:
    """A list with a line for each value keeps its lines and their comments."""
    held, values = document.value(address), [value for value in values if value]
    if not values:
        return document.remove(address)
    if not isinstance(held, list) or document.span(address).flow:
        return document.set(address, [*values] if values[1:] else values[0])
    for index in reversed(range(len(values), len(held))):
        document = document.remove((*address, index))
    for index, value in enumerate(values[: len(held)]):
        document = _typed(document, (*address, index), value)
    return document.append(address, *values[len(held) :]) if values[len(held) :] else document


def _named(document: Document, address: Address, id: str) -> Document:
    """What names a row by its id follows a new id, unless another row has either."""
    old, table = document.value(address), address[:-2]
    rows = document.value(table)
    ids = [fold(str(row.get("id"))) for row in rows if isinstance(row, dict)] if isinstance(rows, list) else []
    if id and isinstance(old, str) and ids.count(fold(old)) < 2 and (fold(id) == fold(old) or fold(id) not in ids):
        for place in naming(document.data, table, old):
            document = _typed(document, place, id)
    return _typed(document, address, id)


def _typed_within(document: Document, address: Address, value: str) -> Document:
    """`radius: 2` stays plain until one side gets a value of its own."""
    owner, name = address[:-1], str(address[-1])
    held, plain = document.value(owner), PLAIN[str(owner[-1])]
    if held and not isinstance(held, str):
        return _typed(document, address, value)
    if name == plain:
        return _typed(document, owner, value)
    return document.set(owner, {**({plain: held} if held else {}), name: value}) if value else document


def _sized(document: Document, row: Address, value: str) -> Document:
    key = size_key(value)
    other = "d" if key == "thread" else "thread"
    if value and document.value((*row, other)) is not None and not document.spans.at((*row, key)):
        document = document.rename((*row, other), key)
    document = _typed(document, (*row, key), value)
    return document if document.value((*row, other)) is None else document.remove((*row, other))


def _renumbered(document: Document, rows: Address, numbers: dict[int, str]) -> Document:
    """A check on `profile.3` follows its section. One on a removed section gets `profile.?`, which is then reported."""
    reference = re.compile(rf"(?<!\w){'' if rows[1:] else '(?<![.])'}({rows[-1]}\.)([0-9]{{1,4}})\b", re.IGNORECASE)
    for address, text in list(referring(document.data, rows)):
        new = reference.sub(lambda found: found[1] + numbers.get(int(found[2]), found[2]), text)
        document = document if new == text else _typed(document, address, new)
    return document


def _place(mapping: Span, address: Address) -> Span | None:
    """The pair that a new key follows: at the top of a file, where the examples have it."""
    if len(address) == 1 and address[0] in _TOP_KEYS:
        earlier = _TOP_KEYS[: _TOP_KEYS.index(address[0])]
        if before := [child for child in mapping.children if child.key in earlier]:
            return before[-1]
    return mapping.children[-1] if mapping.children else None


def _walk(data: Any, address: Sequence[str | int]) -> Any:
    for name in address:
        if isinstance(data, dict):
            data = data if name == 0 else data.get(name)
        else:
            data = data[name] if isinstance(data, list) and isinstance(name, int) and name < len(data) else None
    return data


def _plain(data: Any) -> Any:
    """A deep copy that shares nothing, as aliases do."""
    if isinstance(data, dict):
        return {fold(key): _plain(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_plain(item) for item in data]
    return data and clean(data)


def _meaning(data: Any) -> Any:
    """An empty key is as good as absent."""
    if isinstance(data, dict):
        return {key: meant for key, value in data.items() if (meant := _meaning(value))}
    return [_meaning(item) or None for item in data] if isinstance(data, list) else data


def _proven(text: str, data: Any) -> Document:
    try:
        document = Document(text)
    except InputError:
        raise _refusal() from None
    if _meaning(document.data) != _meaning(_plain(data)):
        raise _refusal()
    return document


def _refusal() -> InputError:
    return InputError([error("web_only_in_yaml")])
