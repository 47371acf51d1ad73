"""A field's type that is imported only when a file has a value for it."""

from functools import cached_property
from importlib import import_module
from typing import Any

from pydantic import GetJsonSchemaHandler, TypeAdapter
from pydantic_core import core_schema


class Deferred:
    """`Annotated[Any, Deferred(module, name)]` reads, and is described, as the type of that name."""

    def __init__(self, module: str, name: str) -> None:
        self._module, self._name = module, name

    @property
    def annotation(self) -> Any:
        return getattr(import_module(self._module), self._name)

    @cached_property
    def _adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.annotation)

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda value: self._adapter.validate_python(value))

    def __get_pydantic_json_schema__(self, _schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(self._adapter.core_schema)


def bare(annotated: Any) -> Any:
    """The type inside an `Annotated`."""
    deferred = (one.annotation for one in annotated.__metadata__ if isinstance(one, Deferred))
    return next(deferred, annotated.__origin__)
