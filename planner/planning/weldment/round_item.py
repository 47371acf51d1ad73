"""A round component: its blank, its shape before welding, and the route to that shape."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any

from planner.base.findings import Finding, ImpossibleError, error
from planner.base.wording import Words
from planner.features.thread import Helix
from planner.geometry.ends import Side
from planner.geometry.segment import EPS
from planner.model.assembly import Member
from planner.model.component import Component
from planner.model.plan import Plan
from planner.model.route import OperationSpec, StepSpec, step
from planner.model.shop import Shop
from planner.model.turned import Placed, TurnedPart
from planner.model.weld_plan import WeldPlan
from planner.model.weldment import Weldment
from planner.model.workpiece import Workpiece
from planner.planning.engine.bench import Steps
from planner.planning.engine.names import find_machine
from planner.planning.engine.replay import Replay, replay
from planner.planning.heat import AFTER_ROUGHING, BEFORE_MACHINING, treatment_operations, unsuited
from planner.planning.steps.weldment import cut_holes
from planner.planning.steps.weldment.bevels import BEVELLED, Edge, RoundComponentWork, with_bevels
from planner.planning.steps.weldment.cut_holes import cut_with_blank
from planner.planning.supplied import size_words, wants_facing
from planner.planning.turned.after_turning import after_turning
from planner.planning.turned.blank import choose_blank, from_the_bar
from planner.planning.turned.characteristics import beyond_reach
from planner.planning.turned.choices import Choices
from planner.planning.turned.compare import shape_faults
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.families import can_be_fed
from planner.planning.turned.generate import generate, ground_true, judged, rank
from planner.planning.turned.stock_forms import tube_for
from planner.planning.turned.trade import TURNED
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.allowance import (
    HARDENING_LATER,
    AfterWelding,
    Relief,
    after_welding,
    before_welding,
    shoulder_stock,
)
from planner.planning.weldment.blanks import Supplied, as_drawn, own_form, sawn, supplied, turned_shell
from planner.planning.weldment.callouts import at_a_root, called_for, missed
from planner.planning.weldment.item import Replayed, cut_blank
from planner.requirements.heat_treatment import HARDENING

AS_DRAWN = "drawing"  # in `of` of the step that cuts the blank
FACED = "faces"  # likewise: the plate is thicker than drawn, and its edges are as they would be otherwise
CALLED_FOR = "callouts"  # likewise: it has stock wherever a callout or a weld's root needs a machined surface
_OWN = replace(BEVELLED, steps=Steps[TurnedWork]().join(BEVELLED.steps, cut_holes.STEPS))
_UNHARDENED = replace(_OWN, compare=shape_faults)


def _after_welding(weldment: Weldment, component: Component) -> tuple[OperationSpec, ...]:
    """The written operations of the whole, with only their steps on this component."""
    keys = {component.id, *(f"{component.id}.{number + 1}" for number in range(component.quantity))}
    return tuple(
        spec.model_copy(update={"steps": tuple(step for step in spec.steps if step.component in keys)})
        for spec in weldment.operations
        if not spec.component
    )


class RoundItem(Replayed):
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

    def make(self) -> Plan:
        findings = [*unsuited(self.part, self.material, self.thickness)]
        # A welded tube is thin by design, and is hardly machined.
        findings += (
            f
            for f in beyond_reach(self.finished)
            if f.severity == "error" or not (self.supplied or self.start().blank.inner)
        )
        for treatment in self.part.heat_treatment:
            if "teeth" in treatment.only and self._teeth_later() and treatment not in self.deferred:
                findings.append(error("treated_before_cut", treatment.where.at("only"), id=self.id))
        if any(finding.severity == "error" for finding in findings):
            return Plan(self.part, self.shop, self.material, findings=tuple(findings))
        done = self._run(self.before.part, _UNHARDENED if self._breaks_off else _OWN)
        self.made, self.left = done.work, done.work if self._breaks_off else None
        return replace(self._plan(done, self.finished.piece, findings), finished_marks=tuple(self.finished.marks()))

    def missed(self, after: TurnedWork | None) -> Iterator[Finding]:
        """`after` is a piece of it as the machining after welding leaves it."""
        if self.made:
            yield from missed(self.component, self.finished, self.later, self.made, after)

    def _teeth_later(self) -> bool:
        return "teeth" in self.later or any(s.toothed and s.ref in self.later for s in self.finished.outer)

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

    def _draft(self) -> Replay[Any]:
        faced = self._faced()
        done = self._from_rolled_plate(faced) or self._turned()
        if not (done.errors or self.supplied or self.part.stock or self.before.choices.stock):
            done = self._from_tube(done)
        if not (done.errors or self.supplied or self.bevels):
            done = self._from_the_bar(done)
        if done.errors and (thicker := self._thicker()):
            self.supplied = thicker
            done = self._turned()
        if done.errors:
            return done
        done = self._with_centres(done) if self.centred else done
        route = with_bevels(done, self.bevels)
        if self._breaks_off:
            hardening = treatment_operations(self.part, HARDENING)[0].steps[0]
            route = tuple(takewhile(lambda spec: all(one.of != hardening.of for one in spec.steps), route))
        if cut := tuple(step("cut_holes", of=holes.handle) for holes in cut_with_blank(self.start())):
            route = (route[0].model_copy(update={"steps": (*route[0].steps, *cut)}), *route[1:])
        mark = FACED if faced and self.supplied is faced else AS_DRAWN if self.as_drawn else None
        called = self.later.shoulders or (self.supplied and (self.machined or self.rooted))
        if mark := CALLED_FOR if called else mark:
            first = route[0].steps[0].model_copy(update={"of": mark})
            route = (route[0].model_copy(update={"steps": (first, *route[0].steps[1:])}), *route[1:])
        return replace(done, route=route, operations=done.operations[: len(route)])

    def _from_rolled_plate(self, faced: Supplied | None) -> Replay[Any] | None:
        """None where the blank needs no facing, or no lathe can face it."""
        kept = self.supplied, self.before
        for thicker in (faced, self._thicker()) if faced else ():
            if thicker:
                self.supplied = thicker
                self.before = Drawing(kept[1].part, self.shop, replace(kept[1].choices, stock=thicker.blank.form))
                if not (done := self._turned()).errors:
                    return done
        self.supplied, self.before = kept
        return None

    def _from_tube(self, solid: Replay[Any]) -> Replay[Any]:
        """A sleeve whose bore is over half its diameter comes from tube, where its route is then no longer."""
        drawing = self.before
        tube = tube_for(drawing.part, self.shop, self.material)
        if tube and drawing.plain.inner.smallest() >= drawing.plain.diameter / 2:
            self.before = Drawing(drawing.part, self.shop, replace(drawing.choices, stock=tube))
            hollow = self._turned()
            if not hollow.errors and len(hollow.operations) <= len(solid.operations):
                return hollow
            self.before = drawing
        return solid

    def _from_the_bar(self, sawn: Replay[Any]) -> Replay[Any]:
        """A batch of small pieces is parted off a bar in the spindle, where that is cheaper."""
        drawing = self.before
        if can_be_fed(sawn.work) and not (self.centred or self._breaks_off):
            fed = self._generated(replace(drawing.choices, fed=True))
            if rank(fed) < rank(judged(sawn)):
                return replace(fed, findings=tuple(fed.errors))
            self.before = drawing
        return sawn

    def _with_centres(self, done: Replay[Any]) -> Replay[Any]:
        """A centre hole is drilled where its end is faced for the last time, if it can be."""
        route = list(done.route)
        for side in (side for side in self.centred if done.work.piece.centre(side) is None):
            turning = (n for n, one in enumerate(done.operations) if one.clamp and one.clamp.side == side)
            faces = [(n, at) for n in turning for at, one in enumerate(route[n].steps, 1) if one.kind == "face"]
            for n, at in faces[-1:]:
                steps = (*route[n].steps[:at], step("centre_drill", side=side), *route[n].steps[at:])
                route[n] = route[n].model_copy(update={"steps": steps})
        centred = replay(TURNED, self._fresh(route), route) if route != list(done.route) else done
        return done if centred.errors else replace(done, route=tuple(route))

    def _generated(self, choices: Choices) -> Replay[Any]:
        if choices != self.before.choices:
            self.before = Drawing(self.before.part, self.shop, choices)
        return judged(generate(Replay(TURNED, self._as_cut()), own_blank=not self.supplied))

    def _as_cut(self) -> TurnedWork:
        work = self.start()
        for holes in cut_with_blank(work):
            work.mark_as_made(holes.handle)
        return work

    def _turned(self) -> Replay[Any]:
        work = self._as_cut()
        threads = any(isinstance(feature, Helix) for feature in self.before.piece.features)
        too_long = work.piece.length > self.before.length + EPS
        if threads or too_long or any(True for _ in shape_faults(work)):
            done = ground_true(self._generated(self.before.choices), self._generated)
            self.before = done.work.drawing
            return replace(done, findings=tuple(done.errors))
        done = cut_blank(TURNED, work)  # it is delivered in its shape, and needs no lathe
        for operation in treatment_operations(work.part, BEFORE_MACHINING + AFTER_ROUGHING):
            done = done.then(operation)
        return after_turning(done)
