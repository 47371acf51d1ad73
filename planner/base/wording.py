"""Sentences as data: a phrase is a key and its values, put into words only when a language is known."""

import re
from collections.abc import Mapping
from dataclasses import field
from functools import cache, cached_property
from pathlib import Path

import yaml

from planner.base.cache import remembered
from planner.base.frozen import frozen
from planner.base.naming import is_message, named
from planner.base.phrase import Phrase as Phrase
from planner.base.resources import BUILT_IN

_SLOT = re.compile(r"\{(\w+)(?::(\d))?\}")
_ROW = re.compile(r"([a-z_]+)\.(\d+|\?)(?:\.(.+))?")
_TERMS = (
    "term",
    "process",
    "key",
    "term_under.step",
    "term_under.kind",
)  # where the names of a file's words stand in the wording
_ALIKE = {"kinds": "kind", "operation": "kind", "right": "kind", "does": "step", "methods": "method"}
_UNIT = re.compile(
    r"(?<=\d) (?=(?:mm|min|kg|kW|kN|N|N·m|MPa|°C|HRC|HV|HB|µm|m/min|m/s|cm/min|A|V|/min|ks|pcs|h|%)(?!\w))"
)


def say(key: str, /, **args: object) -> Phrase:
    return Phrase(key, args)


@frozen
class Name:
    """A catalog text by language, with the values of its slots; the language "" stands for all."""

    texts: Mapping[str, str]
    args: Mapping[str, object] = field(default_factory=dict)

    def template(self, lang: str) -> str:
        return self.texts.get(lang) or self.texts.get("") or self.texts.get("en") or next(iter(self.texts.values()))

    def filled(self, **args: object) -> "Name":
        return Name(self.texts, args)


@frozen
class Term:
    """A key of the part file, or a fixed word under `key`. It is shown by its name in the trade."""

    word: str
    key: str = ""

    def worded(self, wording: "Wording") -> str:
        return wording.term(self.word, self.key)


Words = Phrase | Name | Term | str


class Wording:
    """One language. Calling it words a phrase, a name, a number or a list of them; a string stays as typed.

    In a sentence, `{d}` prints up to three decimals and `{d:1}` exactly one.
    """

    def __init__(self, lang: str, sentences: Mapping[str, str]) -> None:
        self.lang = lang
        self.sentences = sentences

    @cached_property
    def _symbols(self) -> tuple[str, str]:
        if self.lang == "en":  # every run needs these, and Babel is slow to load
            return ".", ","
        from babel import Locale, UnknownLocaleError, numbers

        try:
            locale = Locale.parse(self.lang)
        except (UnknownLocaleError, ValueError):
            locale = Locale("en")
        return numbers.get_decimal_symbol(locale), numbers.get_group_symbol(locale)

    @property
    def names_terms(self) -> bool:
        """Whether messages name a file's words in the language, which is then not the one that they are in."""
        return self.sentences.get("terms.in_messages") == "yes"

    def number(self, value: float, decimals: int | None = None, group: bool = False) -> str:
        text = format(abs(value), f"{',' if group else ''}.{3 if decimals is None else decimals}f")
        if decimals is None and "." in text:
            text = text.rstrip("0").rstrip(".")
        if not text.isdigit():
            point, thousands = self._symbols
            text = text.translate({ord("."): point, ord(","): thousands})
        return "−" + text if value < 0 and any(digit in text for digit in "123456789") else text

    def __call__(self, value: object) -> str:
        if isinstance(value, str):
            return value
        if isinstance(value, Phrase):
            if self.names_terms and is_message(value.key):
                return named(value, self)
            return self.fill(self.sentences[value.key], value.args)
        if isinstance(value, Name):
            return self.fill(value.template(self.lang), value.args)
        if isinstance(value, int | float):
            return self.number(value)
        if isinstance(value, list | tuple):
            return ", ".join(self(item) for item in value)
        if hasattr(value, "worded"):
            return str(value.worded(self))
        return "" if value is None else str(value)

    def text(self, key: str, /, **args: object) -> str:
        return self.fill(self.sentences[key], args)

    def term(self, word: str, key: str = "") -> str:
        """`profile.3` is the third section. A word with no name, such as a user's own, stays as it is."""
        for name in (f"term_under.{_ALIKE.get(key, key)}.{word}", *(f"{space}.{word}" for space in _TERMS)):
            if name in self.sentences:
                return self.sentences[name]
        if (row := _ROW.fullmatch(word)) and f"row.{row[1]}" in self.sentences:
            name = self.text(f"row.{row[1]}", number=row[2])
            if row[2] == "?":  # the row that it named was removed
                name = self.text("terms.removed_row", row=name.removesuffix("?").strip())
            return f"{name} ({self.term(row[3])})" if row[3] else name
        return word

    def fill(self, template: str, args: Mapping[str, object]) -> str:
        def slot(match: re.Match[str]) -> str:
            if match[1] not in args:
                return match[0]
            value = args[match[1]]
            return self.number(value, int(match[2])) if match[2] and isinstance(value, int | float) else self(value)

        # Units are tied in the template, so that users' text in a slot is never touched.
        tied = _UNIT.sub("\u00a0", template.replace("} ", "}0 ")).replace("}0 ", "} ").replace("}0\u00a0", "}\u00a0")
        return _SLOT.sub(slot, tied)


def flatten(tree: Mapping[str, object], prefix: str = "") -> dict[str, str]:
    """Nested sentences under dotted keys."""
    flat: dict[str, str] = {}
    for key, value in tree.items():
        if isinstance(value, Mapping):
            flat.update(flatten(value, f"{prefix}{key}."))
        else:
            flat[prefix + key] = str(value)
    return flat


@cache
def built_in_wording(lang: str) -> Wording:
    """The packaged sentences of a language; English stands in for any that it lacks."""
    paths = sorted((BUILT_IN / "templates" / "wording" / lang).glob("*.yaml"))
    own = remembered(f"wording-{lang}", paths, lambda: _read(paths)) if paths else {}
    return Wording(lang, own if lang == "en" else {**built_in_wording("en").sentences, **own})


def _read(paths: list[Path]) -> dict[str, str]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    trees = (yaml.load(path.read_text(encoding="utf-8"), loader) for path in paths)
    return {key: text for tree in trees for key, text in flatten(tree).items()}
