"""A work order: its parts at their quantities, their material, and the hours they take."""

from dataclasses import dataclass
from datetime import date

from planner.base.frozen import frozen
from planner.model.machine import Machine
from planner.model.order import Order
from planner.model.plan import Operation, Plan
from planner.model.shop import Shop


@frozen
class Workload:
    """What a job asks of one workplace. `items` count the job's parts from 1."""

    machine: Machine
    items: tuple[int, ...]
    setup_min: float
    run_min: float
    loads: int  # of a furnace

    @property
    def hours(self) -> float:
        return (self.setup_min + self.run_min) / 60


@dataclass(frozen=True)
class Job:
    order: Order
    due: date | None = None
    customer: str = ""
    note: str = ""
    dues: tuple[date | None, ...] = ()  # of each plan, where the parts have their own

    @property
    def number(self) -> str:
        return self.order.name

    @property
    def shop(self) -> Shop:
        return self.order.shop

    @property
    def plans(self) -> tuple[Plan, ...]:
        """Each part once, at its whole quantity."""
        return self.order.plans

    @property
    def workloads(self) -> list[Workload]:
        """In the catalog's order, the shop's own workplaces first."""
        visits: dict[str, list[tuple[int, Operation]]] = {}
        for item, plan in enumerate(self.plans, 1):
            for operation in plan.operations:
                visits.setdefault(operation.machine.id, []).append((item, operation))
        workloads = [
            Workload(
                machine,
                tuple(dict.fromkeys(item for item, _ in visits[id])),
                sum(operation.setup_min for _, operation in visits[id]),
                sum(operation.batch_min - operation.setup_min for _, operation in visits[id]),
                sum(operation.loads for _, operation in visits[id]),
            )
            for id, machine in self.shop.machines.items()
            if id in visits
        ]
        return sorted(workloads, key=lambda workload: workload.machine.subcontract)
