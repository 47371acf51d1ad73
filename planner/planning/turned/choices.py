"""What is settled about a turned part before its route is: the blank, and how its surfaces are finished."""

from collections.abc import Callable, Collection

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.model.material import CuttingClass
from planner.model.route import OperationSpec, StepSpec
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.planning.engine.work import ALL
from planner.requirements.heat_treatment import HARDENING, HeatTreatment
from planner.stock.form import StockForm

SOFT: tuple[CuttingClass, ...] = ("aluminium", "brass", "bronze", "plastic")  # they clog a wheel


@frozen
class Choices:
    """A written `route` decides for itself what is ground, so that newer rules never change what its steps leave."""

    route: tuple[OperationSpec, ...] = ()
    stock: StockForm | None = None
    supplier: str | None = None  # of a blank that comes cut to size
    fed: bool = False  # the pieces are made one after another from the bar in the spindle
    whole: bool = False  # or from a slug that stands whole in the chuck
    polished: bool = False  # a finish alone is got by polishing, where no grinder can hold the work
    ground: frozenset[str] = frozenset()  # sections that are ground for their run-out alone

    def takes(self, by_rule: bool, kinds: Collection[str], means: Callable[[OperationSpec, StepSpec], bool]) -> bool:
        """Whether something gets a step of these kinds. `means` tells whether a step is about it."""
        if not self.route:
            return by_rule
        steps = [(operation, step) for operation in self.route for step in operation.steps]
        if any(step.kind in kinds and means(operation, step) for operation, step in steps):
            return True
        # A free-text step may stand for it.
        return by_rule and any(
            step.kind == "note" and step.of and (step.of == ALL or means(op, step)) for op, step in steps
        )


def quenches(part: TurnedPart) -> list[HeatTreatment]:
    return [treatment for treatment in part.heat_treatment if treatment.process in HARDENING]


def is_soft(part: TurnedPart, shop: Shop) -> bool:
    material = shop.find_material(part.material)
    return material is not None and material.cutting_class in SOFT


def tolerance(size: Size) -> float:
    low, high = size.limits()
    return round(high - low, 6)
