"""A component sawn from a section, a tube or a bar, with its mitres and its holes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from planner.base.wording import Words, say
from planner.model.assembly import Member
from planner.model.component import FlatComponent
from planner.model.plan import Plan
from planner.model.route import OperationSpec, StepSpec, step
from planner.model.shop import Shop
from planner.model.weldment import Weldment
from planner.planning.block.jobs import names_drill
from planner.planning.engine.replay import Replay
from planner.planning.material_use import sawn_blank
from planner.planning.steps.weldment.sections import SAWN, SectionWork
from planner.planning.weldment.item import Replayed
from planner.planning.weldment.stocked import fits_a_saw
from planner.requirements.check import Check, thread_check


class SectionItem(Replayed):
    def __init__(self, component: FlatComponent, number: int, weldment: Weldment, shop: Shop) -> None:
        super().__init__(component, number, weldment, shop)
        self.piece = piece = component.sawn
        self.thickness = piece.wall
        self.holes = {f"holes.{number}": holes for number, holes in enumerate(component.holes, 1)}
        self.later = frozenset(weldment.machined(self.id))
        working = (say("supply.working.as_delivered", what=say("supply.working.length"), blank=piece.length),)
        self.blank = sawn_blank(piece.form, piece.length, self.material, shop.settings, working)
        stockist = next((s.workplace for s in shop.suppliers.values() if s.kind == "tube"), None)
        if not fits_a_saw(self._fresh(()).envelope(), shop) and stockist in shop.machines:
            self.blank = replace(self.blank, supplier=stockist)

    def members(self, plain: bool = False) -> list[Member]:
        return [self._member(self.piece)]

    def sizes(self) -> tuple[Words, Words]:
        size = say("weld.sawn", section=self.piece.form.name, length=self.piece.length)
        return size, size

    def checks(self) -> Iterator[Check]:
        for holes in self.holes.values():
            if holes.thread:
                yield thread_check(holes.thread, holes.thread, inner=True)
            elif holes.d and holes.d.toleranced:
                yield Check(say("size.d", size=holes.d), "inner", holes.d)
            for size in (size for sizes in holes.coordinates() for size in sizes if size.toleranced):
                yield Check(say("weld.hole_place", d=holes.nominal, size=size), "position", size)

    def make(self) -> Plan:
        return self._plan(self._run(self.part, SAWN), self.piece)

    def as_welded(self) -> SectionWork:
        work = SectionWork(self.part, self.shop, self.material, self.blank, self.piece, self.holes)
        work.has_blank, work.made = True, frozenset(self.holes) - self.later
        return work

    def _fresh(self, route: Sequence[OperationSpec]) -> SectionWork:
        early = {ref: holes for ref, holes in self.holes.items() if ref not in self.later}
        return SectionWork(self.part, self.shop, self.material, self.blank, self.piece, early)

    def _draft(self) -> Replay[Any]:
        work, supplier = self._fresh(()), self.blank.supplier
        steps: tuple[StepSpec, ...] = (step("supply"),) if supplier else (step("saw"), step("deburr"))
        done = Replay(SAWN, work).then(OperationSpec(kind=steps[0].kind, machine=supplier, steps=steps))
        drilling = tuple(step("drill_holes", of=ref) for ref in work.holes)
        if not drilling:
            return done
        steps = (*drilling, step("deburr"))
        if work.many_holes and not names_drill(work):
            # By coordinates, where a mill of the shop's own has the travel; otherwise through a jig.
            milled = done.then(OperationSpec(kind="mill", steps=steps))
            mill = milled.operations[-1].machine
            if not (milled.errors or mill.subcontract) and self.piece.length <= (mill.travel or math.inf):
                return milled
        return done.then(OperationSpec(kind="drill", steps=steps))
