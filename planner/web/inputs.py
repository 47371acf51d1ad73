"""What a form asks for each key of a model. It follows from the model's types alone, and suits any model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from planner.base.deferred import bare


@dataclass(frozen=True)
class Input:
    """One value, or with `many` a list of them. It is an entry of `model`, one of `choices`, a `flag`, or else text."""

    many: bool = False
    model: type[BaseModel] | None = None
    choices: tuple[str, ...] = ()
    flag: bool = False
    table: bool = False  # values under keys of the user's choice
    required: bool = False
    default: Any = None


@cache
def inputs_of(model: type[BaseModel]) -> Mapping[str, Input]:
    """By the key that a file uses. What only the program fills in is left out."""
    if not model.__pydantic_fields_complete__:
        model.model_rebuild()
    inputs = {}
    for name, field in model.model_fields.items():
        if field.exclude:
            continue
        kind = next(_members(field.annotation))
        if many := get_origin(kind) in (tuple, list):
            kind = next(_members(get_args(kind)[0]))
        inputs[field.alias or name] = Input(
            many,
            kind if isinstance(kind, type) and issubclass(kind, BaseModel) else None,
            tuple(map(str, get_args(kind))) if get_origin(kind) is Literal else (),
            kind is bool,
            get_origin(kind) in (dict, Mapping),
            field.is_required(),
            None if field.is_required() else field.default,
        )
    return inputs


def _members(annotation: Any) -> Iterator[Any]:
    """The bare types of a union, or the one type."""
    origin = get_origin(annotation)
    if origin is Annotated:
        yield from _members(bare(annotation))
    elif origin in (Union, UnionType):
        yield from (kind for member in get_args(annotation) if member is not NoneType for kind in _members(member))
    else:
        yield annotation
