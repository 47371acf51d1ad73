"""One field of a form: what stands in it, and what it may be set to."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from planner.base.fields import parse_flag
from planner.base.model import Fault
from planner.base.wording import Term, Wording, Words, built_in_wording
from planner.reading.hints import fold, spelled
from planner.web.edits import PLAIN, Document
from planner.web.inputs import Input
from planner.web.spans import Address

_UNITS = {"_nm": "N·m", "_n": "N", "_mpa": "MPa", "_kw": "kW", "_h": "h", "rpm": "1/min"}
_UNITS |= {"_rad_s2": "rad/s²", "_kg_m2": "kg·m²"}


@dataclass(frozen=True)
class Field:
    """A `locked` field holds something that it cannot show. One for `many` values shows them with semicolons."""

    group: str
    key: str
    path: str
    value: str
    locked: bool = False
    choices: Mapping[str, Words] | None = None
    many: bool = False
    values: tuple[str, ...] = ()
    default: Words = ""  # of its choices

    @property
    def action(self) -> Literal["list", "size", "set"]:
        return "list" if self.many else "size" if self.key == "size" else "set"

    def label(self, wording: Wording) -> str:
        return label_of(wording, self.group, self.key)

    def hint(self, wording: Wording) -> str:
        own = wording.sentences.get(f"web.field.{self.group}.{self.key}_hint")
        return own or wording(self.default)

    def is_hint(self, text: str, wording: Wording) -> bool:
        """Whether `text` only says in words, in any of our languages, what the empty field means."""
        if self.choices is not None or any(map(str.isdigit, text)):
            return False
        languages = (wording, built_in_wording("cs"), built_in_wording("en"))
        return fold(text) in (fold(self.hint(language)) for language in languages)


def label_of(wording: Wording, group: str, key: str) -> str:
    """A strength check's figures are named as on its sheet, with the unit that ends their key."""
    if not group.startswith("check."):
        return capitalised(name_of(wording, key, f"web.field.{group}.{key}"))
    name = name_of(wording, key, f"web.field.{group}.{key}", f"web.field.checks.{key}", f"{group}.{key}")
    return capitalised(name) + next((f", {unit}" for end, unit in _UNITS.items() if key.endswith(end)), "")


def name_of(wording: Wording, key: str, *places: str) -> str:
    """The first of `places` that is worded, or else what the trade calls the key anywhere."""
    return next(filter(None, map(wording.sentences.get, (*places, f"key.{key}"))), key)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def field_of(
    document: Document, group: str, address: Address, asked: Input, choices: Mapping[str, Words] | None = None
) -> Field:
    """`choices` replace those of its type."""
    key = next(name for name in reversed(address) if isinstance(name, str))
    above = address[:-1]
    value = document.value(address)
    if key == "size":
        value = document.value((*above, "thread")) or document.value((*above, "d"))
    elif above and address[-1] == key and not isinstance(held := document.value(above), dict):
        value = held if PLAIN.get(str(above[-1])) == key or isinstance(held, list) else value
    if asked.table and isinstance(value, dict) and all(isinstance(item, str) for item in value.values()):
        value = "; ".join(f"{name.capitalize()}={item}" for name, item in value.items())
    words = ("yes", "no") if asked.flag else asked.choices
    if choices is None and words:
        choices = {word: Term(word, key) for word in words}
    items = value if asked.many and isinstance(value, list) else [value]
    locked = any(isinstance(item, dict | list) or (key != "notes" and "\n" in (item or "").strip()) for item in items)
    values = () if locked else tuple(item.strip() for item in items if item)
    if choices is not None:
        if asked.many:
            values = tuple(word.strip() for text in values for word in ([text] if text in choices else text.split(",")))
        values = tuple(_chosen(text, choices, asked.flag) for text in values)
    default = ("yes" if asked.default else "no") if isinstance(asked.default, bool) else asked.default
    return Field(
        group,
        "both" if key == "edges" and group != "edges" else key,
        joined(address),
        "; ".join(values),
        locked,
        choices,
        asked.many,
        values,
        choices.get(default, "") if choices and isinstance(default, str) else "",
    )


def _chosen(text: str, choices: Mapping[str, Words], flag: bool) -> str:
    with suppress(Fault):
        if flag:
            return "yes" if parse_flag(text) else "no"
    return spelled(text, choices) or text


def joined(address: Address) -> str:
    return ".".join(map(str, address))
