"""What the drawing says: the title block that every part has, and its blank and heat treatment."""

from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field, InstanceOf
from pydantic.json_schema import SkipJsonSchema

from planner.base.deferred import Deferred
from planner.base.fields import Count, FormatVersion, Positive, Text, Texts
from planner.base.findings import Finding
from planner.base.model import Model
from planner.model.adjustment import Adjustment
from planner.model.route import ExtraSpec, OperationSpec
from planner.requirements.general_tolerance import GeneralTolerance
from planner.requirements.heat_treatment import HeatTreatment
from planner.stock.stated import Stock

if TYPE_CHECKING:
    from planner.model.checks import CheckEntry
else:  # few parts have checks, and their models are slow to load
    CheckEntry = Annotated[Any, Deferred("planner.model.checks", "CheckEntry")]


class Part(Model):
    """What turned parts, blocks and weldments have in common."""

    format: FormatVersion = 1
    name: Text
    drawing: Text = ""
    revision: Text = ""
    material: Text
    batch: Count = 1
    author: Text = ""
    approver: Text = ""
    date: Text = ""
    notes: Texts = ()
    ra: Positive = 3.2
    heat_treatment: tuple[HeatTreatment, ...] = ()
    stock: Stock | None = None
    general_tolerance: GeneralTolerance = GeneralTolerance()
    coating: Text = ""
    machines: dict[str, Text] = {}  # noqa: RUF012  kind of operation -> machine
    extra: tuple[ExtraSpec, ...] = ()
    adjustments: tuple[Adjustment, ...] = ()
    operations: tuple[OperationSpec, ...] = ()
    checks: tuple[CheckEntry, ...] = ()
    # What the reader took the liberty to mend.
    warnings: SkipJsonSchema[tuple[InstanceOf[Finding], ...]] = Field(default=(), exclude=True, repr=False)
