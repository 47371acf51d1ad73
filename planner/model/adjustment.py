"""The engineer's changes to a route. Each names what it changes by the work that is done there, never by a number."""

from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Tag, model_validator

from planner.base.fields import Count, Flag, NonNegative, Positive, Text
from planner.base.model import Fault, Model

OPERATION_VALUES = ("machine", "workplace", "setup_min", "piece_min", "note")
CUTTING_VALUES = ("vc", "n", "f", "ap", "passes")
STEP_VALUES = ("tool", "size", "insert", *CUTTING_VALUES, "time_min")
_OF_OPERATION = (*OPERATION_VALUES, "after", "before", "remove")
_OF_STEP = (*STEP_VALUES, "text")
_EITHER = (("machine", "workplace"), ("vc", "n"), ("after", "before"))


class StepRef(Model):
    """The steps of a kind, narrowed by what they make. `nth` takes one of those that are left."""

    kind: Text
    of: Text | None = None
    cut: Literal["rough", "finish"] | None = None
    nth: Count | None = None

    def stated(self) -> dict[str, Any]:
        return {key: value for key in ("kind", "step", "of", "cut", "nth") if (value := getattr(self, key, None))}

    @model_validator(mode="before")
    @classmethod
    def _kind_alone(cls, data: Any) -> Any:
        return {"kind": data} if isinstance(data, str) else data


class OperationRef(StepRef):
    """The operations of a kind, narrowed by a step that they have."""

    step: Text | None = None


def _spelling(value: object) -> str:
    return "by_keys" if isinstance(value, dict | OperationRef) else "by_word"


Neighbour = Annotated[
    Annotated[Text, Tag("by_word")] | Annotated[OperationRef, Tag("by_keys")], Discriminator(_spelling)
]


class Adjustment(Model):
    """One change: to a `step`, which `operation` may narrow; to an `operation`; or the `alternative` to take."""

    component: Text | None = None
    operation: OperationRef | None = None
    step: StepRef | None = None
    alternative: Text | None = None

    machine: Text | None = None
    workplace: Text | None = None
    setup_min: NonNegative | None = None
    piece_min: NonNegative | None = None
    note: Text | None = None
    after: OperationRef | None = None
    before: OperationRef | None = None
    remove: Flag | None = None

    tool: Text | None = None
    size: Positive | None = None
    insert: Text | None = None
    vc: Positive | None = None
    n: Positive | None = None
    f: Positive | None = None
    ap: Positive | None = None
    passes: Count | None = None
    time_min: NonNegative | None = None
    text: Text | None = None
    line: Text | None = None  # of a step that prints several, the kind of the one that `text` is for
    instead_of: Text | None = None  # the sentence that `text` replaced, to tell when its sizes are out of date

    @property
    def shifts(self) -> bool:
        """Whether it moves or removes an operation."""
        return bool(self.after or self.before or self.remove)

    def stated(self, keys: tuple[str, ...] = (*_OF_OPERATION, *_OF_STEP)) -> dict[str, Any]:
        return {key: value for key in keys if (value := getattr(self, key)) is not None}

    @model_validator(mode="after")
    def _one_thing(self) -> Self:
        stated = self.stated()
        if self.alternative:
            if key := next(iter(stated or self.stated(("operation", "step", "component"))), None):
                raise Fault("adjustment_alone", key, name=key)
            return self
        if not (self.step or self.operation):
            raise Fault("adjustment_of_nothing")
        for key in stated:
            if key not in (_OF_STEP if self.step else _OF_OPERATION):
                raise Fault("adjustment_of_operation" if self.step else "adjustment_of_step", key, name=key)
        for first, second in _EITHER:
            if first in stated and second in stated:
                raise Fault("adjustment_either", second, first=first, second=second)
        return self
