"""`@frozen`: a frozen dataclass that is quick to define.

`dataclass(frozen=True)` compiles six methods for each class, which for our hundreds of classes took a fifth of
`planner check`. Here they are written once. `field`, `fields`, `replace` and `asdict` work as with any dataclass;
`__post_init__`, `InitVar` and `field(init=False)` do not.
"""

from collections.abc import Callable, Sequence
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from functools import partial
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def frozen(cls: type[T], /) -> type[T]: ...
@overload
def frozen(*, kw_only: bool = False, eq: bool = True) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, kw_only: bool = False, eq: bool = True) -> Any:
    if cls is None:
        return partial(frozen, kw_only=kw_only, eq=eq)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would work one out from the signature
    own = fields(dataclass(init=False, repr=False, eq=False, kw_only=kw_only)(cls))
    if hasattr(cls, "__post_init__") or not all(one.init for one in own):
        raise TypeError(f"{cls.__name__} needs dataclass(frozen=True)")
    methods: dict[str, object] = {"__init__": _init(own), "__repr__": _repr}
    methods |= {"__setattr__": _refuse, "__delattr__": _refuse}
    if eq:
        methods |= _comparing([one.name for one in own if one.compare])
    for name, method in methods.items():
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    return cls


def _init(own: Sequence[Field[Any]]) -> Callable[..., None]:
    names, size, put = frozenset(one.name for one in own), len(own), object.__setattr__
    positional = [one.name for one in own if not one.kw_only]
    defaults = {one.name: one.default for one in own if one.default is not MISSING}
    factories = [(one.name, one.default_factory) for one in own if one.default_factory is not MISSING]

    def init(self: object, /, *args: object, **given: object) -> None:
        count = len(args) + len(given)
        if not names.issuperset(given):
            raise TypeError(f"{type(self).__name__} has no {sorted(given.keys() - names)}")
        if args:
            given.update(zip(positional, args))  # noqa: B905  the rest have defaults, or are named
            if len(given) != count:
                raise TypeError(f"{type(self).__name__} got too many values, or one twice")
        values = defaults | given if count < size else given
        for name, factory in factories:
            if name not in values:
                values[name] = factory()
        if len(values) < size:
            raise TypeError(f"{type(self).__name__} needs {sorted(names - values.keys())}")
        put(self, "__dict__", values)

    return init


def _comparing(names: Sequence[str]) -> dict[str, object]:
    values = attrgetter(*names) if names else type

    def equal(self: object, other: object) -> Any:
        return self is other or (values(self) == values(other) if type(other) is type(self) else NotImplemented)

    return {"__eq__": equal, "__hash__": lambda self: hash(values(self))}


def _repr(self: Any) -> str:
    shown = (f"{one.name}={getattr(self, one.name)!r}" for one in fields(self) if one.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _refuse(self: object, name: str, value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change {name!r} of a {type(self).__name__}")
