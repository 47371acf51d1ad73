"""Keys and values in the user's language, there and back."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import product

from planner.base.fields import parse_flag
from planner.base.findings import Finding
from planner.base.model import Fault
from planner.base.typed import parse_number, scalar, shown
from planner.base.wording import Wording, built_in_wording, say
from planner.reading.hints import fold
from planner.reading.text import clean
from planner.web.fields import capitalised, name_of
from planner.web.shop.keys import SETTINGS, Key, KeyPath
from planner.web.shop.sources import translated
from planner.web.splice import Value

JOINT = " – "  # between the pieces of a label
_CHOICE_WORDS = {"kinds": "web.shop.work", "does": "web.shop.use", "quench": "quench", "fits": "web.catalog.fits"}
_DECIMAL = re.compile(r"(-?\d+)[.,](\d+)")
_SLOTS = ("size", "thread")  # in the name of a family of tools
_NAMING_KEYS = ("key", "low_key", "high_key", "name")


class Words:
    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        # What was exported in one language is read in any.
        self.readable = list(dict.fromkeys([wording, *map(built_in_wording, ("cs", "en"))]))

    def label(self, kind: str, path: KeyPath, start: int = 0) -> str:
        """With `start`, less the pieces that a heading has already given."""
        return label(self.wording, kind, path, start)

    def choice(self, key: Key, word: str) -> str:
        return _choice(self.wording, key, word)

    def labelled(self, kind: str, keys: Mapping[KeyPath, Key]) -> dict[str, KeyPath]:
        """Every key and group of keys, by its `squashed` label in each language and by its path in a file."""
        paths = {path[:end]: None for path in keys for end in range(1, len(path) + 1)}
        found = {squashed(label(wording, kind, path)): path for wording in reversed(self.readable) for path in paths}
        return {squashed(".".join(path)): path for path in paths} | found

    def text(self, key: Key, value: Value | None, rows: str = "\n") -> str:
        if isinstance(value, list):
            items = [self.text(key, item) for item in value]
            if key.shape == "rows" and any(isinstance(item, list) for item in value):
                return rows.join(items)
            return ("\n" if any(";" in item for item in items) else "; ").join(items)
        if not isinstance(value, str):
            return ""
        if key.path[-1] == "source":
            return translated(value, built_in_wording("en"), self.wording)
        if key.shape == "flag" and isinstance(flag := meant(key, value), bool):
            return self.wording.text(f"web.catalog.{str(flag).lower()}")
        if key.choices:
            return self.choice(key, fold(value) if fold(value) in key.choices else value)
        if key.shape in ("number", "numbers", "rows") and (decimal := _DECIMAL.fullmatch(value)):
            return decimal[1] + self.wording.number(0.5)[1] + decimal[2]
        for slot in _SLOTS:
            value = value.replace(f"{{{slot}}}", self.wording.text(f"web.shop.slot.{slot}"))
        return value

    def value(self, key: Key, typed: str | float) -> Value | None:
        """What a file would state; None for an empty field. Whether it is sound is left to the catalog's reader."""
        text = clean(scalar(typed)).strip()
        if not text:
            return None
        if key.path[-1] == "source":
            return translated(text, built_in_wording("cs"), built_in_wording("en"))
        for slot, wording in product(_SLOTS, self.readable):
            text = text.replace(wording.text(f"web.shop.slot.{slot}"), f"{{{slot}}}")
        if key.shape == "rows":
            return [_numbers(row) for row in re.split(r"[\n|]", text) if row.strip()]
        if key.shape == "numbers":
            return _numbers(text)
        if key.shape == "texts":
            items = filter(None, map(str.strip, text.split("\n" if "\n" in text else ";")))
            return [self._word(key, item) for item in items] or None
        if key.shape == "flag":
            return "yes" if parse_flag(text) else "no"
        return _pointed(text) if key.shape == "number" else self._word(key, text)

    def _word(self, key: Key, text: str) -> str:
        if not key.choices or text in key.choices:
            return text
        words = (
            word for w in self.readable for word in key.choices if fold(text) in (fold(_choice(w, key, word)), word)
        )
        if (word := next(words, None)) is None and key.shape == "choice":
            choices = [self.choice(key, one) for one in key.choices]
            raise Fault("not_a_choice", value=shown(text), hint=say("hint.choose", words=choices))
        return word or text

    def fault(self, finding: Finding, kind: str, path: KeyPath, keys: Mapping[KeyPath, Key]) -> Finding:
        """With labels in place of keys."""
        args = dict(finding.args)
        for slot in _NAMING_KEYS:
            if isinstance(name := args.get(slot), str) and finding.code != "unknown_key":
                args[slot] = self.label(kind, (*path[:-1], *name.split(".")), len(path[:-1]))
        if isinstance(value := args.get("value"), str) and path:
            args["value"] = value.removeprefix(f"{path[-1]}: ")
        if path in keys and isinstance(meant_word := args.get("meant"), str):
            args["meant"] = self.choice(keys[path], meant_word)
        return replace(finding, args=args)


def squashed(text: str) -> str:
    """The same for "Výkon, kW" and "vykon [kW]"."""
    return re.sub(r"[\W_]", "", fold(text))


@lru_cache(maxsize=20_000)
def label(wording: Wording, kind: str, path: KeyPath, start: int = 0) -> str:
    text = JOINT.join(_piece(wording, kind, path, index) for index in range(start, len(path)))
    return text if text.startswith("vc ") else capitalised(text)


def _piece(wording: Wording, kind: str, path: KeyPath, index: int) -> str:
    """A name that has no wording, such as a delivery state's, stands as the file has it."""
    name = path[index]
    own = [f"web.setting.{path[0]}.{name if index else 'title'}"] if kind == SETTINGS else []
    return name_of(wording, name, *own, f"web.entry.{name}", f"process.{name}", f"web.shop.word.{name}")


def _choice(wording: Wording, key: Key, word: str) -> str:
    places = (f"{_CHOICE_WORDS.get(key.path[-1], 'web.shop.word')}.{word}", f"web.entry.{word}")
    return next((wording.sentences[place] for place in places if place in wording.sentences), word)


def _numbers(text: str) -> list[Value]:
    items = [item.strip() for item in re.split(r"[;\n]|, ", text) if item.strip()]
    if len(items) == 1 and re.search(r"\d \d", items[0]) and not re.fullmatch(r"\d 000", items[0]):
        raise Fault("numbers_unseparated", value=shown(text))  # 100 125 may be one number or two
    return [_pointed(item) for item in items]


def _pointed(text: str) -> str:
    """A file has decimal points. 1,200 stays as typed, for the message that asks whether it means 1200."""
    decimal = _DECIMAL.fullmatch(text)
    return f"{decimal[1]}.{decimal[2]}" if decimal and (len(decimal[2]) != 3 or decimal[1] == "0") else text


def meant(key: Key, value: Value | None) -> object:
    """Equal for two spellings of one value."""
    if isinstance(value, list):
        items = [meant(key, item) for item in value]
        return sorted(map(str, items)) if key.choices or key.path == ("assumed",) else items
    try:
        if key.shape == "flag":
            return parse_flag(value or key.default or "no")
        if value and key.shape in ("number", "numbers", "rows") and not re.fullmatch(r"[1-9]\d{0,2},\d{3}", str(value)):
            return parse_number(value)
    except Fault:
        pass
    return fold(value) if key.choices and isinstance(value, str) else value
