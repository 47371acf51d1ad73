"""The figures of a catalog entry or of the settings, derived from their model classes and laid out flat."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

from pydantic import BaseModel

from planner.base.typed import scalar
from planner.base.wording import Name
from planner.model.material import CuttingClass
from planner.model.settings import Settings
from planner.reading.catalogs.entries import KINDS
from planner.reading.hints import fold
from planner.web.inputs import Input, inputs_of
from planner.web.splice import Value

SETTINGS = "settings"
MODELS: Mapping[str, type[BaseModel]] = {**KINDS, SETTINGS: Settings}
FIRST_LANGUAGE = "cs"  # of a name; it has the name's own path, and each other language one below it

KeyPath = tuple[str, ...]  # the members of a list are counted from 1
Values = dict[KeyPath, Value]
Shape = Literal["text", "number", "flag", "choice", "texts", "numbers", "rows"]

_OPEN_CHOICES = ("kinds", "does", "not_sold_as")  # any word that some entry has


@dataclass(frozen=True)
class Key:
    path: KeyPath
    shape: Shape
    choices: tuple[str, ...] = ()  # of a choice, or the words that texts may be
    default: str = ""
    required: bool = False
    whole: KeyPath = ()  # the name or the list that it is part of, which a shop's file replaces as a whole

    @property
    def name(self) -> str:
        return "/".join(self.path)


def keys_of(kind: str, samples: Sequence[Mapping[str, Any]], more: Collection[str] = ()) -> dict[KeyPath, Key]:
    """A table with free keys, such as the delivery states, has those of the `samples` and `more`.

    A list has room for one member more than its longest sample.
    """
    return {key.path: key for key in _keys(Input(model=MODELS[kind]), (), samples, more, ()) if key.path != ("id",)}


def _keys(asked: Input, path: KeyPath, samples: Sequence[Any], more: Collection[str], whole: KeyPath) -> Iterator[Key]:
    member, tables = asked.member, [sample for sample in samples if isinstance(sample, Mapping)]
    if asked.model and not member:
        for name, one in inputs_of(asked.model).items():
            yield from _keys(one, (*path, name), [table[name] for table in tables if name in table], more, whole)
    elif asked.kind is Name and not member:
        languages = ["en", *(lang for table in tables for lang in table), *(word for word in more if len(word) == 2)]
        yield Key(path, "text", required=asked.required, whole=whole or path)
        for lang in dict.fromkeys(filter(None, languages)):
            if lang != FIRST_LANGUAGE:
                yield Key((*path, lang), "text", whole=whole or path)
    elif member and not asked.many:
        for name in asked.names or dict.fromkeys((*(name for table in tables for name in table), *more)):
            yield from _keys(member, (*path, name), [table[name] for table in tables if name in table], more, whole)
    elif member and member.model:
        lists = [sample for sample in samples if isinstance(sample, list)]
        count = max([0, *map(len, lists), *(int(word) for word in more if word.isdecimal() and len(word) < 3)])
        for number in range(1, count + 2):
            yield from _keys(member, (*path, str(number)), [one for row in lists for one in row], more, whole or path)
    else:
        default = scalar(asked.default) if isinstance(asked.default, str | int | float) else ""
        yield Key(path, *_shape(asked, path[-1], samples), default, asked.required, whole)


def _shape(asked: Input, name: str, samples: Sequence[Any]) -> tuple[Shape, tuple[str, ...]]:
    if asked.choices and not asked.member:
        return "choice", asked.choices
    if not asked.member:
        return "flag" if asked.flag else "text" if asked.kind is str else "number", ()
    if asked.member.many:
        return "rows", ()
    if name in _OPEN_CHOICES:
        words = (word for sample in samples for word in (sample if isinstance(sample, list) else [sample]))
        return "texts", tuple(dict.fromkeys(fold(word) for word in words if isinstance(word, str)))
    if name == "suits":
        return "texts", get_args(CuttingClass)
    return "texts" if asked.kind is str else "numbers", ()


def flat(data: Any, keys: Mapping[KeyPath, Key], path: KeyPath = ()) -> Values:
    """The values that an entry states, as its file has them."""
    key = keys.get(path)
    if isinstance(data, Mapping):
        found: Values = {}
        for name, value in data.items():
            found |= flat(value, keys, path if key and name in (FIRST_LANGUAGE, "") else (*path, name))
        return found
    if key is None:
        members = enumerate(data if isinstance(data, list) else (), 1)
        return {at: value for n, one in members for at, value in flat(one, keys, (*path, str(n))).items()}
    if not data:
        return {}
    return {path: [data] if isinstance(data, str) and key.shape in ("texts", "numbers", "rows") else _copied(data)}


def _copied(data: Any) -> Value:
    return [_copied(item) for item in data] if isinstance(data, list) else data if isinstance(data, str) else ""


def nested(values: Values, path: KeyPath) -> Value | None:
    """What stands at `path` and below it, as a file would have it."""
    names = dict.fromkeys(at[len(path)] for at in values if len(at) > len(path) and at[: len(path)] == path)
    members = {name: value for name in names if (value := nested(values, (*path, name))) is not None}
    if not members:
        return values.get(path)
    if all(name.isdecimal() for name in members):
        return [members[name] for name in sorted(members, key=int)]
    return {FIRST_LANGUAGE: values[path], **members} if path in values else members
