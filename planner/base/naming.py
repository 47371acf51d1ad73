"""A message that calls the part file's keys and fixed words by their names in the trade.

Those words stand in backticks in a sentence, or come as the value of a slot. A slot in quotation marks holds the user's
own text. A message about spelling keeps every word as it is spelt.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Protocol

from planner.base.phrase import Phrase


class Language(Protocol):
    sentences: Mapping[str, str]

    def term(self, word: str, key: str = "") -> str: ...

    def fill(self, template: str, args: Mapping[str, object]) -> str: ...


_MESSAGES = ("finding.", "hint.", "why.", "web.at_field.", "web.finding.", "web.hint.")
_SPELLING = re.compile(
    r"finding\.(unknown_\w+|yaml_\w+|not_a_choice|duplicate_key|no_such_(slot|entry|component|weld)|weld_no_component)"
)
# The slots whose values may be words of the file. In any other, `bar` is a unit and `tube` a component.
_WORDS = re.compile(
    r"(key|kind|method|step|face|word)s?|side|process|joint|name|first|second|other|edge|right|far|up|jaws|missing|known"
    r"|does|operation|example|column|suited|meant|reason"
)
_TICKED = re.compile(r"`([^`]+)`")
_SLOT = re.compile(r"\{(\w+)\}")
_PAIR = re.compile(r"([a-z_]+): (.+)")


def is_message(key: str) -> bool:
    return key.startswith(_MESSAGES)


def named(phrase: Phrase, wording: Language, spellings: dict[str, str] | None = None) -> str:
    """`spellings` gets the words that the message asks for, by their names."""
    template, spellings = wording.sentences[phrase.key], {} if spellings is None else spellings
    if _SPELLING.fullmatch(phrase.key):
        return _as_spelt(phrase, wording)
    asked = {slot for inner in _TICKED.findall(template) for slot in _SLOT.findall(inner)}
    asked |= {"word", "words"} if phrase.key.startswith("hint.") else set()

    def name(text: str, under: str, noted: bool) -> str:
        if pair := _PAIR.fullmatch(text):
            return f"{name(pair[1], '', noted)}: {name(pair[2], pair[1], noted)}"
        if (term := wording.term(text, under)) != text and noted:
            spellings[term] = text
        return term

    def value_of(slot: str, value: object) -> object:
        if isinstance(value, Phrase) and is_message(value.key):
            return named(value, wording, spellings)
        if isinstance(value, list | tuple):
            return [value_of(slot, item) for item in value]
        typed = not _WORDS.fullmatch(slot) or re.search(rf"[„“]\{{{slot}\}}[“”]", template)
        if not isinstance(value, str) or (typed and not (slot == "value" and _PAIR.fullmatch(value))):
            return value
        return name(value, slot, slot in asked)

    def quoted(found: re.Match[str]) -> str:
        command = found[1].startswith("planner ")
        return found[0] if command else wording.sentences["terms.quoted"].replace("{word}", name(found[1], "", True))

    args = {slot: value_of(slot, value) for slot, value in phrase.args.items()}
    return wording.fill(_TICKED.sub(quoted, template), args)


def spellings_of(phrases: Iterable[Phrase], wording: Language) -> Phrase | None:
    """For someone who edits the file: how it spells the words that these messages ask for."""
    spellings: dict[str, str] = {}
    for phrase in phrases:
        named(phrase, wording, spellings)
    pairs = [f"{name} = {word}" for name, word in spellings.items()]
    return Phrase("terms.spellings", {"pairs": pairs}) if pairs else None


def _as_spelt(phrase: Phrase, wording: Language) -> str:
    def spelt(args: Mapping[str, object]) -> Iterator[tuple[str, object]]:
        for slot, value in args.items():
            yield slot, _as_spelt(value, wording) if isinstance(value, Phrase) else value

    return wording.fill(wording.sentences[phrase.key], dict(spelt(phrase.args)))
