"""A route as the engineer writes it and as the generator makes it: only what is stated, the rest left open."""

from typing import Any, Literal

from pydantic import Field, model_validator

from planner.base.fields import Count, Flag, NonNegative, Number, Positive, Text
from planner.base.model import Model
from planner.geometry.ends import Side
from planner.geometry.faces import Face
from planner.model.adjustment import Neighbour, OperationRef

ClampMethod = Literal[
    "vise", "chuck", "chuck_tailstock", "chuck_bore", "centres", "mandrel", "dividing_head", "table", "centreless"
]


class ClampSpec(Model):
    """How the work is held. `side` is the end that faces the tools, `at` the z of the jaws' front."""

    method: ClampMethod
    d: Positive | None = None
    side: Side | None = None
    at: Number | None = None
    soft_jaws: Flag | None = None
    steady: Flag | None = None
    steady_at: Number | None = None  # z of a fixed steady rest
    tailstock: Flag | None = None
    offset: Positive | None = None  # for an eccentric
    face: Face | None = None  # of a block: the face towards the spindle,
    jaws: Face | None = None  # the one at the fixed jaw or under a clamp,
    grip: Positive | None = None  # and how deep it sits in the jaws

    @model_validator(mode="before")
    @classmethod
    def _method_alone(cls, data: Any) -> Any:
        return {"method": data} if isinstance(data, str) else data


class StepSpec(Model):
    """One step. `of` names a section or a feature, and gives the sizes that are left out."""

    kind: Text = "note"
    component: Text | None = None
    of: Text | None = None
    cut: Literal["rough", "finish"] | None = None
    d: NonNegative | None = None
    d_end: NonNegative | None = None
    start: Number | None = Field(default=None, alias="from")
    end: Number | None = Field(default=None, alias="to")
    side: Side | None = None
    size: Positive | None = None
    allowance: NonNegative | None = None
    stock: Text | None = None  # the bar that a `saw` step cuts, or who delivers to a `supply` step
    pieces: Count | None = None  # that a sawn length gives when it is fed through the spindle
    slug: Flag | None = None  # or, with this, when it stands whole in the chuck
    text: Text | None = None
    tool: Text | None = None
    insert: Text | None = None
    vc: Positive | None = None
    n: Positive | None = None
    f: Positive | None = None
    ap: Positive | None = None
    passes: Count | None = None
    time_min: NonNegative | None = None

    @model_validator(mode="before")
    @classmethod
    def _text_alone(cls, data: Any) -> Any:
        return {"text": data} if isinstance(data, str) else data


_NOTHING_STATED = StepSpec.model_construct()


def step(kind: str, **fields: Any) -> StepSpec:
    """A generated step, whose values need no reading."""
    return _NOTHING_STATED.model_copy(update={"kind": kind, **fields})


class OperationSpec(Model):
    """One operation: a kind of work on a catalog machine, or at a `workplace` named in free text."""

    number: Count | None = None
    kind: Text = "manual"
    machine: Text | None = None
    workplace: Text | None = None
    component: Text | None = None
    clamp: ClampSpec | None = None
    note: Text | None = None
    setup_min: NonNegative | None = None
    piece_min: NonNegative | None = None
    steps: tuple[StepSpec, ...] = ()


class ExtraSpec(OperationSpec):
    """An operation added to the generated route, next to the operations of one kind or to one of them."""

    after: Neighbour | None = None
    before: Neighbour | None = None

    @property
    def steers(self) -> bool:
        """One that is tied to an operation by its keys takes the generated route as it comes."""
        return not isinstance(self.after or self.before, OperationRef)
