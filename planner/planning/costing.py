"""What a batch costs, from the shop's rates and prices."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from planner.base.findings import Finding, ImpossibleError, warning
from planner.base.frozen import frozen
from planner.base.wording import Words
from planner.model.plan import Operation, Plan, Step
from planner.model.route import OperationSpec
from planner.planning.engine.timing import charge, piece_price, price_per_m
from planner.planning.material_use import price_per_kg
from planner.planning.pipeline import plan_part

BATCH_SIZES = (1, 5, 10, 20, 50, 100, 200, 500, 1000)
_MOST_TIMES_THE_BATCH = 10  # nobody asks the price of a thousand where one is ordered


class Sums(NamedTuple):
    """Sums of lines that are rounded as they are printed, so that the paper adds up. `run` has the tools in it."""

    material: float
    setup: float
    run: float
    subcontract: float

    @property
    def total(self) -> float:
        return round(sum(self), 2)

    def each(self, batch: int) -> "Sums":
        """For one piece, in hundredths that add up to the rounded whole: the largest remainders are rounded up."""
        cents = [round(value * 100) for value in self]
        short = (2 * sum(cents) + batch) // (2 * batch) - sum(value // batch for value in cents)
        up = sorted(range(len(cents)), key=lambda index: -(cents[index] % batch))[:short]
        return Sums(*((value // batch + (index in up)) / 100 for index, value in enumerate(cents)))

    @staticmethod
    def added(rows: Iterable["Sums"]) -> "Sums":
        return Sums(*map(sum, zip(Sums(0, 0, 0, 0), *rows, strict=True)))


@frozen
class MaterialCost:
    """Steel by its norm, or a welding consumable. `amount` is for the whole batch."""

    id: str  # of the grade; for a consumable, its kind
    name: Words
    blank: Words | None
    component: str | None
    pieces: int | None
    amount: float
    unit: str
    price: float
    assumed: bool  # the price is a built-in guess

    @property
    def cost(self) -> float:
        return self.amount * self.price


@frozen
class OperationCost:
    """For the whole batch. A subcontractor's charge is not split."""

    operation: Operation
    setup: float
    run: float
    subcontract: float
    at_minimum: bool  # the workplace's minimum charge decided
    assumed: bool

    @property
    def tools(self) -> float:
        return sum(wear.cost for wear in self.operation.wear)

    @property
    def cost(self) -> float:
        return self.setup + self.run + self.tools + self.subcontract

    @property
    def printed(self) -> Sums:
        return Sums(0, round(self.setup, 2), round(self.run + self.tools, 2), round(self.subcontract, 2))


@frozen
class Costing:
    """For the whole batch, in the shop's currency and not rounded."""

    batch: int
    materials: tuple[MaterialCost, ...]
    operations: tuple[OperationCost, ...]

    @property
    def material(self) -> float:
        return sum(line.cost for line in self.materials)

    @property
    def setup(self) -> float:
        return sum(line.setup for line in self.operations)

    @property
    def run(self) -> float:
        return sum(line.run for line in self.operations)

    @property
    def tools(self) -> float:
        return sum(line.tools for line in self.operations)

    @property
    def subcontract(self) -> float:
        return sum(line.subcontract for line in self.operations)

    @property
    def total(self) -> float:
        return self.material + self.setup + self.run + self.tools + self.subcontract

    @property
    def per_piece(self) -> float:
        return self.total / self.batch

    @property
    def printed(self) -> Sums:
        material = sum(round(line.cost, 2) for line in self.materials)
        return Sums.added(line.printed for line in self.operations)._replace(material=material)

    @property
    def assumed(self) -> bool:
        """Some price or rate in it is a built-in guess."""
        return any(line.assumed for line in self.materials) or any(line.assumed for line in self.operations)


def cost_plan(plan: Plan) -> Costing:
    """The cost of a plan's batch. Raises `ImpossibleError` for a plan with errors."""
    if not plan.ok:
        raise ImpossibleError(finding for finding in plan.findings if finding.severity == "error")
    batch = plan.part.batch
    return Costing(batch, tuple(materials(plan)), tuple(_operation(each, batch) for each in plan.operations))


def batch_sizes(own: int) -> list[int]:
    return sorted({own, *(size for size in BATCH_SIZES if size <= own * _MOST_TIMES_THE_BATCH)})


def by_batch(plan: Plan) -> list[Costing]:
    """The plan's own batch among round ones. Each is planned anew, since another machine may be cheaper for it."""
    own = plan.part.batch
    plans = (plan if size == own else plan_part(plan.part, plan.shop, size) for size in batch_sizes(own))
    return [cost_plan(other) for other in plans if other.ok]


def unpriced(plan: Plan) -> list[Finding]:
    """A warning for whatever the cost leaves out for want of a price, a rate or a time."""
    where = plan.part.where
    found = [
        warning("no_material_price", where.at("material"), name=line.name) for line in materials(plan) if not line.price
    ]
    specs = plan.route if len(plan.route) == len(plan.operations) else [None] * len(plan.operations)
    for operation, spec in zip(plan.operations, specs, strict=True):
        machine, at = operation.machine, spec.where if spec and spec.where.line else where
        values = {"number": operation.number, "machine": machine.name}
        by_time = piece_price(machine, operation.mass_kg, operation.kerf) is None
        notes = [step for step in operation.steps if step.kind == "note"]
        stated = spec is not None and spec.piece_min is not None
        if not charge(operation, plan.part.batch):
            found.append(warning("no_time" if by_time and machine.rate else "no_rate", at, **values))
        elif by_time and machine.rate and not stated:
            if notes and len(notes) == len(operation.steps) and not any(step.time_min for step in notes):
                found.append(warning("no_time", at, **values))
            elif untimed := [step.text for step in _written_notes(operation, spec)]:
                found.append(warning("step_not_timed", at, **values, text=untimed[0], count=len(untimed)))
            elif not machine.priced and not operation.setup_min:
                found.append(warning("no_machine_times", at, **values))
    return found


def _written_notes(operation: Operation, spec: OperationSpec | None) -> list[Step]:
    """Free text with no time. One that states `time_min: 0` is a remark, and no work."""
    remarks = [step.text for step in spec.steps if step.time_min is not None] if spec else []
    return [
        s
        for s in operation.steps
        if s.kind == "note" and not s.time_min and isinstance(s.text, str) and s.text not in remarks
    ]


def materials(plan: Plan) -> Iterator[MaterialCost]:
    """What the batch uses up; of a weldment, its components' steel, then filler, flux and gas."""
    for component, made in ((None, plan), *plan.components.items()):
        if made.blank and made.material_use:
            grade, pieces = made.material, made.part.batch
            price = price_per_kg(made.blank.form, grade, plan.shop.settings)
            priced = made.material_use.norm_kg * pieces, "kg", price, "price_per_kg" in grade.assumed
            yield MaterialCost(grade.id, grade.label, made.blank.designation, component, pieces, *priced)
    if plan.weldment:
        for item in plan.weldment.consumables:
            key = f"{item.kind}_price_per_{'m3' if item.kind == 'gas' else 'kg'}"
            welds = (weld for weld in plan.weldment.welds if any(item.name == one.name for one in weld.consumables))
            assumed = any(key in weld.process.assumed for weld in welds)
            amount = item.amount * plan.part.batch
            yield MaterialCost(item.kind, item.name, None, None, None, amount, item.unit, item.price, assumed)


def _operation(operation: Operation, batch: int) -> OperationCost:
    machine, total = operation.machine, charge(operation, batch)
    by_mass = machine.price_per_kg is not None
    unbound = charge(_without_minimum(operation), batch)
    at_minimum = total > unbound
    basis = "price_per_kg" if by_mass else "rate" if price_per_m(machine, operation.kerf) is None else "price_per_m"
    assumed = ("minimum_charge" if at_minimum else basis) in machine.assumed
    if machine.subcontract:
        return OperationCost(operation, 0, 0, total, at_minimum, assumed)
    setup = 0 if by_mass else machine.rate * operation.setup_min / 60
    return OperationCost(operation, setup, total - setup, 0, at_minimum, assumed)


def _without_minimum(operation: Operation) -> Operation:
    return replace(operation, machine=operation.machine.model_copy(update={"minimum_charge": 0}))
