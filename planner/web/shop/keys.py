"""The figures of a catalog entry or of the settings, derived from their model classes and laid out flat."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from planner.base.typed import scalar
from planner.base.wording import Name
from planner.model.material import CuttingClass
from planner.model.settings import Settings
from planner.reading.catalogs.entries import KINDS
from planner.reading.hints import fold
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
    return {key.path: key for key in _keys(MODELS[kind], (), samples, more, ()) if key.path != ("id",)}


def _keys(
    annotation: Any, path: KeyPath, samples: Sequence[Any], more: Collection[str], whole: KeyPath
) -> Iterator[Key]:
    kind = _bare(annotation)
    args, tables = get_args(kind), [sample for sample in samples if isinstance(sample, Mapping)]
    if _is_model(kind):
        for name, field in kind.model_fields.items():
            below = [table[name] for table in tables if name in table]
            for key in () if field.exclude else _keys(field.annotation, (*path, name), below, more, whole):
                default = scalar(field.default) if isinstance(field.default, str | int | float) else ""
                direct = key.path == (*path, name)
                yield Key(key.path, key.shape, key.choices, default, field.is_required(), key.whole) if direct else key
    elif kind is Name:
        languages = ["en", *(lang for table in tables for lang in table), *(word for word in more if len(word) == 2)]
        yield Key(path, "text", whole=whole or path)
        for lang in dict.fromkeys(filter(None, languages)):
            if lang != FIRST_LANGUAGE:
                yield Key((*path, lang), "text", whole=whole or path)
    elif get_origin(kind) is dict:
        for name in get_args(args[0]) or dict.fromkeys((*(name for table in tables for name in table), *more)):
            yield from _keys(args[1], (*path, name), [table[name] for table in tables if name in table], more, whole)
    elif get_origin(kind) is tuple and _is_model(_bare(args[0])):
        lists = [sample for sample in samples if isinstance(sample, list)]
        count = max([0, *map(len, lists), *(int(word) for word in more if word.isdecimal() and len(word) < 3)])
        for number in range(1, count + 2):
            yield from _keys(args[0], (*path, str(number)), [one for row in lists for one in row], more, whole or path)
    else:
        yield Key(path, *_shape(kind, path[-1], samples), whole=whole)


def _shape(kind: Any, name: str, samples: Sequence[Any]) -> tuple[Shape, tuple[str, ...]]:
    if get_origin(kind) is Literal:
        return "choice", get_args(kind)
    if get_origin(kind) is not tuple:
        return "flag" if kind is bool else "text" if kind is str else "number", ()
    item = _bare(get_args(kind)[0])
    if get_origin(item) is tuple:
        return "rows", ()
    if name in _OPEN_CHOICES:
        words = (word for sample in samples for word in (sample if isinstance(sample, list) else [sample]))
        return "texts", tuple(dict.fromkeys(fold(word) for word in words if isinstance(word, str)))
    if name == "suits":
        return "texts", get_args(CuttingClass)
    return "texts" if item is str else "numbers", ()


def _bare(annotation: Any) -> Any:
    if get_origin(annotation) in (Annotated, Union, UnionType):
        return _bare(next(member for member in get_args(annotation) if member is not NoneType))
    return annotation


def _is_model(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, BaseModel)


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
