"""What a form asks for each key of a model. It follows from the model's types alone, and suits any model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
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
    kind: Any = str  # the bare type of one value
    member: "Input | None" = None  # of a list or a table
    names: tuple[str, ...] = ()  # the only keys that a table may have
    variants: Mapping[str, type[BaseModel]] = field(default_factory=dict)  # the models that an entry's `kind` picks


@cache
def inputs_of(model: type[BaseModel]) -> Mapping[str, Input]:
    """By the key that a file uses. What only the program fills in is left out."""
    if not model.__pydantic_fields_complete__:
        model.model_rebuild()
    return {
        one.alias or name: replace(
            _input(one.annotation), required=one.is_required(), default=None if one.is_required() else one.default
        )
        for name, one in model.model_fields.items()
        if not one.exclude
    }


def _input(annotation: Any) -> Input:
    kind, *others = _members(annotation)
    origin, args = get_origin(kind), get_args(kind)
    if origin in (tuple, list):
        return replace(member := _input(args[0]), many=True, member=member)
    if origin in (dict, Mapping):
        return Input(table=True, kind=dict, member=_input(args[1]), names=_input(args[0]).choices)
    if origin is Literal:
        return Input(choices=tuple(map(str, args)))
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        kinds = {one: getattr(one, "model_fields", {}).get("kind") for one in (kind, *others) if others}
        variants = {word: one for one, told in kinds.items() if told for word in _input(told.annotation).choices}
        return Input(model=kind, kind=kind, variants=variants)
    return Input(flag=kind is bool, kind=kind)


def _members(annotation: Any) -> Iterator[Any]:
    """The bare types of a union, or the one type."""
    origin = get_origin(annotation)
    if origin is Annotated:
        yield from _members(bare(annotation))
    elif origin in (Union, UnionType):
        yield from (kind for member in get_args(annotation) if member is not NoneType for kind in _members(member))
    else:
        yield annotation
