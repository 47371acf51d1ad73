"""`@frozen`: a frozen dataclass that is quick to define.

`dataclass(frozen=True)` compiles six methods for each class, which for our hundreds of classes took a fifth of
`planner check`. Here five are shared, and the constructor is compiled at its first use. `field`, `fields`, `replace`
and `asdict` work as with any dataclass; `__post_init__`, `InitVar` and `field(init=False)` do not.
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
    methods: dict[str, object] = {"__init__": _init(cls, own), "__repr__": _repr}
    methods |= {"__setattr__": _refuse, "__delattr__": _refuse}
    if eq:
        methods |= _comparing([one.name for one in own if one.compare])
    for name, method in methods.items():
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    return cls


def _init(cls: type, own: Sequence[Field[Any]]) -> Callable[..., None]:
    """A constructor that puts the real one in its place, so that a class which a run never uses compiles nothing."""

    def first(self: object, /, *args: object, **named: object) -> None:
        init = _compiled(own)
        init.__qualname__ = f"{cls.__qualname__}.__init__"
        type.__setattr__(cls, "__init__", init)
        init(self, *args, **named)

    return first


def _compiled(own: Sequence[Field[Any]]) -> Any:
    """Written out, as `dataclass` does it: a loop over the fields would make planning a tenth slower."""
    scope: dict[str, Any] = {"_put": object.__setattr__, "_MISSING": MISSING}
    positional: list[str] = []
    named: list[str] = []
    values = []
    for one in own:
        parameter = value = name = one.name
        if one.default is not MISSING:
            scope[f"_default_{name}"], parameter = one.default, f"{name}=_default_{name}"
        elif one.default_factory is not MISSING:
            scope[f"_default_{name}"], parameter = one.default_factory, f"{name}=_MISSING"
            value = f"_default_{name}() if {name} is _MISSING else {name}"
        (named if one.kw_only else positional).append(parameter)
        values.append(f"{name!r}: {value}")
    parameters = ", ".join(["self", *positional, *(["*", *named] if named else [])])
    exec(f"def __init__({parameters}): _put(self, '__dict__', {{{', '.join(values)}}})", scope)
    return scope["__init__"]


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
