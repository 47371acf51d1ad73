"""A round component: its blank, and its shape before welding."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from planner.base.findings import ImpossibleError
from planner.base.wording import Words
from planner.geometry.ends import Side
from planner.geometry.segment import EPS
from planner.model.assembly import Member
from planner.model.component import Component
from planner.model.route import OperationSpec, StepSpec
from planner.model.shop import Shop
from planner.model.turned import Placed, TurnedPart
from planner.model.weld_plan import WeldPlan
from planner.model.weldment import Weldment
from planner.model.workpiece import Workpiece
from planner.planning.engine.names import find_machine
from planner.planning.steps.weldment.bevels import Edge, RoundComponentWork
from planner.planning.supplied import size_words, wants_facing
from planner.planning.turned.blank import choose_blank, from_the_bar
from planner.planning.turned.choices import Choices
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.allowance import (
    HARDENING_LATER,
    AfterWelding,
    Relief,
    after_welding,
    before_welding,
    shoulder_stock,
)
from planner.planning.weldment.blanks import Supplied, supplied
from planner.planning.weldment.callouts import at_a_root, called_for
from planner.planning.weldment.item import Replayed
from planner.planning.weldment.stocked import as_drawn, own_form, sawn, turned_shell
from planner.requirements.heat_treatment import HARDENING

AS_DRAWN = "drawing"  # in `of` of the step that cuts the blank
FACED = "faces"  # likewise: the plate is thicker than drawn, and its edges are as they would be otherwise
CALLED_FOR = "callouts"  # likewise: it has stock wherever a callout or a weld's root needs a machined surface


def _after_welding(weldment: Weldment, component: Component) -> tuple[OperationSpec, ...]:
    """The written operations of the whole, with only their steps on this component."""
    keys = {component.id, *(f"{component.id}.{number + 1}" for number in range(component.quantity))}
    return tuple(
        spec.model_copy(update={"steps": tuple(step for step in spec.steps if step.component in keys)})
        for spec in weldment.operations
        if not spec.component
    )


class RoundBlank(Replayed):
    def __init__(
        self, component: Component, number: int, weldment: Weldment, shop: Shop, reliefs: tuple[Relief, ...] = ()
    ) -> None:
        super().__init__(component, number, weldment, shop)
        assert isinstance(self.part, TurnedPart)
        self.weldment = weldment
        self.later = after_welding(self.id, self.part, weldment, shop.settings.welding)
        if HARDENING_LATER in weldment.machined(self.id):
            self.deferred = tuple(one for one in self.part.heat_treatment if one.process in HARDENING)
        inputs = component, self.part, self.later, self.material, shop
        # A written route says how its blank comes, so that one frozen under other rules still holds.
        cutting = self.written("saw") or self.written("supply")
        newest = not self.part.operations or bool(cutting and cutting.of == CALLED_FOR)
        newer = newest or (cutting and cutting.of == AS_DRAWN)
        self.machined = called_for(component, self.part) if newest else frozenset()
        self.rooted = newest and at_a_root(weldment, component, self.part)
        drawn = (as_drawn(*inputs, self.machined) or turned_shell(*inputs, self.machined, weldment)) if newer else None
        own = None if drawn else own_form(self.part, shop, choose=bool(newer))
        self.as_drawn = bool(drawn or (own and not self.part.stock))
        self.supplied = drawn or (None if own else self._supplied(component, self.later))
        if cutting and cutting.kind == "supply" and cutting.start is not None and cutting.end is not None:
            for thicker in (self._faced() if cutting.of in (FACED, CALLED_FOR) else None, self._thicker()):
                if thicker and abs(cutting.end - cutting.start - thicker.blank.length) < EPS:
                    self.supplied = thicker
                    break
        if self.supplied and not self.written("supply") and not (self.part.stock and self.part.stock.supplier):
            self.supplied = sawn(self.supplied, self.material, shop)
        self.bevels: Mapping[str, tuple[WeldPlan, tuple[Edge, ...]]] = {}  # set once the welds are planned
        self.centred: tuple[Side, ...] = ()  # the ends whose centres the weldment will be turned on
        self.made: TurnedWork | None = None  # as its own route leaves it
        self.left: TurnedWork | None = None  # the same with its states, where it only waits for hardening
        self.later = replace(self.supplied.later if self.supplied else self.later, reliefs=reliefs)
        form = self.supplied.blank.form if self.supplied else own
        self.finished = Drawing(self.part, shop, Choices(_after_welding(weldment, component), form))
        if newest:
            self.later = replace(self.later, shoulders=shoulder_stock(self.finished, self.later))
        before, route = before_welding(self.part, self.later), self.part.operations
        if self._breaks_off:
            route += _after_welding(weldment, component)
        elif self.deferred:
            soft = tuple(one for one in before.heat_treatment if one not in self.deferred)
            before = before.model_copy(update={"heat_treatment": soft})
        self.before = Drawing(before, shop, Choices(route, form))
        work = self.start()
        work.piece = self.as_welded(plain=True)
        self.thickness = work.envelope().wall

    @property
    def _breaks_off(self) -> bool:
        """With no turning left for later, its own route just stops before the hardening, with the grinding stock on."""
        return bool(self.deferred) and not self.later.stock

    def _cutter(self) -> str | None:
        """The workplace that a written route has its blank from; empty if it names none."""
        if not self.part.operations:
            return None
        name = next((spec.machine for spec in self.part.operations if spec.kind == "supply"), None)
        return machine.id if name and (machine := find_machine(self.shop, name)) else ""

    def _supplied(self, component: Component, later: AfterWelding, faced: bool = False) -> Supplied | None:
        assert isinstance(self.part, TurnedPart)
        inputs = component, self.part, later, self.material, self.shop, self._cutter(), faced
        return supplied(*inputs, weldment=self.weldment, machined=self.machined, rooted=self.rooted)

    def start(self) -> TurnedWork:
        return self._fresh(())

    def delivered(self, placed: Placed) -> bool:
        surface = self.finished.surface(placed.ref)
        return surface is not None and surface.delivered

    def _faced(self) -> Supplied | None:
        """For a disc of a thickness that is not rolled: a thicker one, whose edges may still stay as cut."""
        own = self.supplied
        if not own or own.blank.kind != "plate" or not wants_facing(own.blank.length, self.shop):
            return None
        try:
            found = self._supplied(self.component, own.later, faced=True)
        except ImpossibleError:
            return None
        return found if found and found.later == own.later and found.blank.length > own.blank.length else None

    def _thicker(self) -> Supplied | None:
        """For a disc of plate that is too thin for the jaws as it is delivered: one that is faced."""
        own, part = self.supplied, self.part
        if not own or own.blank.kind != "plate" or part.stock or self.component.as_supplied is not None:
            return None
        machined = self.component.model_copy(update={"as_supplied": ()})
        try:
            found = self._supplied(machined, own.later)
        except ImpossibleError:
            return None
        return found if found and found.later == own.later and found.blank.length > own.blank.length else None

    def as_welded(self, plain: bool = False) -> Workpiece:
        """In the coordinates of the finished component."""
        piece = Workpiece(self.before.plain.outer, self.before.plain.inner) if plain else self.before.piece
        shifted = self._member(piece, origin=-self.later.on("left")).section
        assert shifted
        done = (
            f for f in self.finished.piece.features if f.ref not in self.later and not self.later.holds_back(f.kind)
        )
        return replace(shifted, features=() if plain else tuple(done))

    def members(self, plain: bool = False) -> list[Member]:
        member, component = self._member(self.as_welded(plain)), self.component
        return [
            replace(
                member,
                number=index + 1 if component.quantity > 1 else 0,
                count=1,
                origin=z + self.finished.length * component.flipped(index),
                sign=-1 if component.flipped(index) else 1,
            )
            for index, z in enumerate(component.at)
        ] or [member]

    def sizes(self) -> tuple[Words, Words]:
        before, finished = (
            size_words(p.diameter, p.inner.smallest(), p.length) for p in (self.before.plain, self.finished.plain)
        )
        return before, finished

    def _fresh(self, route: Sequence[OperationSpec]) -> RoundComponentWork:
        work = self._blank(route)
        work.bevels, work.finished_bore, work.face_stock = self.bevels, self.finished.plain.inner, self.later.on("left")
        return work

    def _blank(self, route: Sequence[OperationSpec]) -> RoundComponentWork:
        drawing = self.before
        if self.supplied:
            return RoundComponentWork(drawing, self.shop, self.material, self.supplied.blank, self.supplied.z0)
        saw = next((one for spec in route for one in spec.steps if one.kind == "saw"), StepSpec())
        stated = round(saw.end - saw.start, 6) if saw.start is not None and saw.end is not None else 0
        blank = choose_blank(drawing, self.shop, self.material, stated if stated > 0 else None)
        if saw.pieces and (pitch := round(stated - self.shop.settings.stock.fed_grip, 6)) > drawing.length:
            blank = from_the_bar(drawing, self.material, pitch, saw.pieces)
        z0 = (drawing.length - blank.length) / 2 if saw.start is None else saw.start
        return RoundComponentWork(drawing, self.shop, self.material, blank, z0)
