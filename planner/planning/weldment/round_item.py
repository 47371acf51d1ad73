"""A round component, and the route to its shape before welding."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from typing import Any

from planner.base.findings import Finding, error
from planner.features.thread import Helix
from planner.geometry.segment import EPS
from planner.model.plan import Plan
from planner.model.route import ClampSpec, OperationSpec, step
from planner.planning.engine.bench import Steps
from planner.planning.engine.replay import Replay, replay
from planner.planning.heat import AFTER_ROUGHING, BEFORE_MACHINING, treatment_operations, unsuited
from planner.planning.steps.weldment import cut_holes
from planner.planning.steps.weldment.bevels import BEVELLED, with_bevels
from planner.planning.steps.weldment.cut_holes import cut_with_blank
from planner.planning.turned.after_turning import after_turning
from planner.planning.turned.characteristics import beyond_reach
from planner.planning.turned.choices import Choices
from planner.planning.turned.compare import shape_faults
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.families import can_be_fed
from planner.planning.turned.generate import generate, ground_true, judged, rank
from planner.planning.turned.stock_forms import tube_for
from planner.planning.turned.trade import TURNED
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.blanks import Supplied
from planner.planning.weldment.callouts import missed
from planner.planning.weldment.item import cut_blank
from planner.planning.weldment.round_blank import AS_DRAWN, CALLED_FOR, FACED, RoundBlank
from planner.requirements.heat_treatment import HARDENING

_BEVELLED_FROM = 20  # pieces pay for a set-up of their own (assumed)
_OWN = replace(BEVELLED, steps=Steps[TurnedWork]().join(BEVELLED.steps, cut_holes.STEPS))
_UNHARDENED = replace(_OWN, compare=shape_faults)


class RoundItem(RoundBlank):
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
        done = self._with_own_bevelling(done)
        route = done.route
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

    def _with_own_bevelling(self, done: Replay[Any]) -> Replay[Any]:
        """A batch whose one edge no set-up has free goes onto the lathe once more, held by its bore."""
        route = with_bevels(done, self.bevels)
        cut = {one.of for spec in route for one in spec.steps if one.kind == "bevel"}
        lathes = [n for n, spec in enumerate(route) if spec.kind == "turn"]
        many = self.weldment.batch * self.component.quantity >= _BEVELLED_FROM
        for id, (_, edges) in self.bevels.items() if lathes and many and not self._breaks_off else ():
            if id not in cut and len(edges) == 1 and edges[0].d >= done.work.piece.diameter - EPS:
                clamp = ClampSpec(method="chuck_bore", side=edges[0].side)
                own = OperationSpec(kind="turn", clamp=clamp, steps=(step("bevel", of=id, side=edges[0].side),))
                longer = (*route[: lathes[-1] + 1], own, *route[lathes[-1] + 1 :])
                if not (tried := replay(_OWN, self._fresh(longer), longer)).findings:
                    done, route = tried, tried.route
        return replace(done, route=route)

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
