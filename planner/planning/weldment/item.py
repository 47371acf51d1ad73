"""A component on its way to the weldment. It goes through the same replay as a part of its own."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from planner.base.findings import Finding, InputError, warning
from planner.base.wording import Words
from planner.geometry.piece import Piece
from planner.model.adjustment import Adjustment
from planner.model.assembly import Member
from planner.model.component import Component
from planner.model.material import Material
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.route import OperationSpec, StepSpec
from planner.model.shop import Shop
from planner.model.weldment import Weldment
from planner.planning.adjustments.follow import followed
from planner.planning.coating import coating_operations
from planner.planning.engine.bench import Trade
from planner.planning.engine.names import unknown_names
from planner.planning.engine.replay import Replay
from planner.planning.engine.work import Work
from planner.planning.material_use import material_use
from planner.planning.supplied import rolled_plates
from planner.reading.hints import fold
from planner.requirements.heat_treatment import HeatTreatment
from planner.stock.blank import Blank


def owner_of(adjustment: Adjustment) -> str:
    return fold((adjustment.component or "").partition("/")[0])


def _within(adjustment: Adjustment) -> Adjustment:
    """`frame/leg` is `leg` to the frame."""
    return adjustment.model_copy(update={"component": (adjustment.component or "").partition("/")[2] or None})


class Item(ABC):
    """`part` has the batch of all its pieces."""

    thickness: float  # for a weld that cannot read it from a contact
    deferred: tuple[HeatTreatment, ...] = ()  # done after welding

    def __init__(self, component: Component, number: int, weldment: Weldment, shop: Shop) -> None:
        self.component, self.id, self.number, self.shop = component, component.id, number, shop
        stated = {kind: machine for kind, machine in weldment.machines.items() if kind != "supply"}
        own = component.part
        written = tuple(spec for spec in weldment.operations if spec.component == self.id)
        added = tuple(extra for extra in weldment.extra if extra.component == self.id)
        adjusted = tuple(_within(one) for one in weldment.adjustments if owner_of(one) == fold(self.id))
        changes = {
            "batch": weldment.batch * component.quantity,
            "machines": stated | own.machines,
            "extra": added if written else own.extra + added,
            "adjustments": adjusted if written else own.adjustments + adjusted,
            "operations": written or own.operations,
            "warnings": (),
        }
        self.part: Part = own.model_copy(update=changes)
        material = shop.find_material(own.material)
        assert material
        self.material: Material = material

    def written(self, kind: str) -> StepSpec | None:
        """The first step of a kind in its written route."""
        return next((step for spec in self.part.operations for step in spec.steps if step.kind == kind), None)

    @abstractmethod
    def make(self) -> Plan:
        """The plan that brings it to the state in which it is welded."""

    @abstractmethod
    def members(self, plain: bool = False) -> list[Member]:
        """Its pieces before welding; with `plain`, without chamfers and grooves."""

    @abstractmethod
    def sizes(self) -> tuple[Words, Words]:
        """Before welding, and finished."""

    def missed(self, after: Any) -> Iterator[Finding]:
        """What its drawing asks, and neither its own route nor the machining `after` welding gives."""
        return iter(())

    def _member(self, piece: Piece, **place: Any) -> Member:
        return Member(self.id, 0, self.number, piece, self.material.density, self.component.quantity, **place)


class Replayed(Item):
    """One whose operations stand in the weldment's own route."""

    def _run(self, part: Part, trade: Trade[Any]) -> Replay[Any]:
        if wrong := unknown_names(part, self.shop, trade.steps):
            raise InputError(wrong)
        draft = None if part.operations else self._draft()
        if draft and draft.errors:
            return draft
        draft = draft and reduce(Replay.then, coating_operations(draft.work), draft)
        return followed(part, trade, self._fresh(draft.route if draft else part.operations), draft, numbered=False)

    @abstractmethod
    def _draft(self) -> Replay[Any]: ...

    @abstractmethod
    def _fresh(self, route: Sequence[OperationSpec]) -> Work: ...

    def _plan(self, done: Replay[Any], finished: Piece, findings: Sequence[Finding] = ()) -> Plan:
        blank, mass = done.work.blank, finished.volume() * self.material.density * 1e-9
        use = material_use(blank, mass, self.material, self.part.batch, self.shop.settings, self.component.where)
        plan = Plan(self.part, self.shop, self.material, blank, use, done.operations, route=done.route)
        return replace(plan, findings=(*findings, *self._not_rolled(blank), *done.findings), finished=finished)

    def _not_rolled(self, blank: Blank) -> Iterator[Finding]:
        """A thickness that `stock` states is one that the shop has."""
        stock, rolled = self.part.stock, rolled_plates(self.shop)
        if blank.kerf is None or (stock and stock.thickness):
            return
        if (thickness := round(blank.kerf.thickness, 6)) not in rolled:
            nearest = sorted(sorted(rolled, key=lambda one: abs(one - thickness))[:2])
            yield warning("plate_not_rolled", self.component.where, id=self.id, thickness=thickness, nearest=nearest)


def cut_blank(trade: Trade[Any], work: Work) -> Replay[Any]:
    kind = "supply" if work.blank.supplier else "saw"
    return Replay(trade, work).then(OperationSpec(kind=kind, machine=work.blank.supplier, steps=(StepSpec(kind=kind),)))
