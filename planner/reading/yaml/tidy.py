"""Puts a file's keys and fixed words in the spelling of the model that will read them."""

from collections.abc import Mapping
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from planner.base.deferred import bare
from planner.base.findings import Finding, Where, error
from planner.base.model import Located, Model
from planner.base.typed import shown
from planner.reading.hints import fold, hint, spelled
from planner.reading.yaml.tree import Items, located


class Tidied(Located):
    """A mapping with the keys that its model takes, for suggestions."""

    known: tuple[str, ...] = ()
    model: type[BaseModel] | None = None

    def adopt(self, key: str, value: Any, findings: list[Finding]) -> None:
        """Takes the value of a misspelt key as if it had stood under `key`."""
        self[key] = tidy(_fields(self.model)[0][key], value, findings) if self.model else value


def tidy(annotation: Any, data: Any, findings: list[Finding], *, keep_empty: bool = False) -> Any:
    """A copy of `data` for the type `annotation`. What fits no rule is left for validation to report."""
    annotation = _chosen(annotation, data)
    origin, args = get_origin(annotation), get_args(annotation)
    if origin is Literal and isinstance(data, str):
        words = {str(word): word for word in args}
        return words.get(spelled(data, words) or data, data)
    if origin in (tuple, list) and args:
        if isinstance(data, Located) and args[-1] is ... and _is_entry(args[0], data):
            return [tidy(args[0], data, findings)]
        if isinstance(data, Items):
            return _items(args, data, findings)
    if isinstance(data, Located):
        if _is_model(annotation):
            return _entry(annotation, data, findings, keep_empty)
        if origin in (dict, Mapping):
            words = dict.fromkeys(map(str, get_args(args[0]))) if get_origin(args[0]) is Literal else {}
            table = _respelled(data, words, findings)
            values = {key: tidy(args[1], value, findings, keep_empty=keep_empty) for key, value in table.items()}
            return located({k: v for k, v in values.items() if keep_empty or v is not None}, table.where)
    return data


def _items(args: tuple[Any, ...], data: Items, findings: list[Finding]) -> Items:
    open_ended = args[-1] is ... or len(args) == 1
    if not open_ended and len(data.apart) == len(args):  # a pair, or a row of a table
        data.split(findings)
    items = Items(
        tidy(args[0] if open_ended or index >= len(args) else args[index], item, findings)
        for index, item in enumerate(data)
    )
    items.where, items.lines = data.where, data.lines
    return items


def _entry(model: type[BaseModel], data: Located, findings: list[Finding], keep_empty: bool) -> Tidied:
    fields, listed, known = _fields(model)
    data = _respelled(data, fields, findings)
    entry = Tidied()
    entry.where, entry.known, entry.model = data.where, known, model
    for key, value in data.items():
        if key not in fields:
            if key in model.model_fields:  # filled by the program, never by a file
                findings.append(error("unknown_key", data.where.at(key), key=key, hint=hint(key, known)))
            else:
                entry[key] = value
        elif isinstance(value, str) and key in listed:
            entry[key] = [tidy(get_args(fields[key])[0], value, findings)]
        elif value is not None or keep_empty:
            entry[key] = tidy(fields[key], value, findings, keep_empty=keep_empty)
    return entry


def _respelled(data: Located, names: Mapping[str, object], findings: list[Finding]) -> Located:
    if all(key in names for key in data):
        return data
    lines: dict[str, int] = {}
    result = located({}, Where(data.where.file, data.where.line, lines, data.where.path))
    for key, value in data.items():
        name, where = spelled(key, names) or key, data.where.at(key)
        if name in result:
            findings.append(error("duplicate_key", where, key=shown(key), first=str(lines[name])))
        else:
            result[name], lines[name] = value, where.line or 1
    return result


@cache
def _fields(model: type[BaseModel]) -> tuple[dict[str, Any], frozenset[str], tuple[str, ...]]:
    """The type of each key, the keys where one value may stand for a list, and the keys to suggest."""
    if not model.__pydantic_fields_complete__:
        model.model_rebuild()
    fields: dict[str, Any] = {}
    listed, known = set(), []
    for name, field in model.model_fields.items():
        if not field.exclude:
            key = field.alias or name
            fields[name] = fields[key] = field.annotation
            known.append(key)
            converts = any(hasattr(item, "func") for item in field.metadata)
            if get_origin(field.annotation) is tuple and get_args(field.annotation)[-1] is ... and not converts:
                listed.add(key)
    return fields, frozenset(listed), tuple(known)


def _is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def _is_entry(annotation: Any, data: Located) -> bool:
    """Whether a mapping is one entry of a list whose dash was left out."""
    model = _chosen(annotation, data)
    return _is_model(model) and any(fold(key) in _fields(model)[0] for key in data)


def _chosen(annotation: Any, data: Any) -> Any:
    """The bare type; of a union, the member that `data` is written for."""
    origin = get_origin(annotation)
    if origin is Annotated:
        return _chosen(bare(annotation), data)
    if origin not in (Union, UnionType):
        return annotation
    members = [_chosen(member, data) for member in get_args(annotation) if member is not NoneType]
    if isinstance(data, Located) and len(members) > 1:
        members = [member for member in members if _is_model(member) or get_origin(member) in (dict, Mapping)]
        if told := [m for m in members if isinstance(m, type) and issubclass(m, Model) and m.told_by]:
            return next((member for member in told[::-1] if any(fold(key) in member.told_by for key in data)), told[0])
        if len(members) > 1:
            members = [member for member in members if _is_model(member) and _tagged(member, data)]
    return members[0] if len(members) == 1 else Any


def _tagged(model: type[BaseModel], data: Located) -> bool:
    """Whether `data` holds the word that tells this member of a union from the others."""
    tag = next(((key, kind) for key, kind in _fields(model)[0].items() if get_origin(kind) is Literal), None)
    return tag is not None and any(
        fold(key) == tag[0] and isinstance(value, str) and spelled(value, map(str, get_args(tag[1])))
        for key, value in data.items()
    )
