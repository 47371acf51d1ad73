"""The lathe work of one scheme on one machine. Each set-up is tried on the workpiece as it is written."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

from planner.base.frozen import frozen
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS
from planner.model.machine import Machine
from planner.model.route import ClampMethod, ClampSpec, OperationSpec, step
from planner.planning.engine.limits import misfits
from planner.planning.engine.replay import Replay
from planner.planning.heat import AFTER_ROUGHING, treatment_operations
from planner.planning.holding.grips import bore_grips, grips
from planner.planning.turned import outside
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.compare import accuracy_faults, shape_faults
from planner.planning.turned.lathe_steps import LatheSteps, Turning
from planner.planning.turned.runout import will_not_clean_up
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.work import TurnedWork
from planner.requirements.heat_treatment import HARDENING, Process

TurnedReplay = Replay[TurnedWork]

_STEADY_CLEAR = 25  # from a cut to the middle of a steady rest
_RUN_OUT = 1  # of a cut, beyond a face that is still to be made


def faults(done: TurnedReplay) -> tuple[bool, bool, int, int]:
    """Less is better. A try that held the work and failed at a cut says more than one that could not hold it."""
    not_held = bool(done.errors and done.operations and not done.operations[-1].steps)
    return bool(done.errors), not_held, len(done.errors), len(done.findings)


def checked(done: TurnedReplay) -> TurnedReplay:
    """With what the drawing has against the work as the lathe leaves it."""
    checks = () if done.errors else (shape_faults, accuracy_faults, will_not_clean_up)
    return replace(done, findings=(*done.findings, *(one for check in checks for one in check(done.work))))


def treated(done: TurnedReplay, stage: tuple[Process, ...]) -> TurnedReplay:
    """The heat treatments of one stage. Quenching bends slender work."""
    before, plain = len(done.work.treated), done.work.drawing.plain
    for operation in treatment_operations(done.work.part, stage):
        done = done.then(operation)
    quenched = any(t.process in (*HARDENING, "quench_temper") for t in done.work.treated[before:])
    mean_d = math.sqrt(4 * plain.outer.volume() / math.pi / plain.length)
    if quenched and (done.work.in_bar or plain.length > done.work.shop.settings.rules.straighten_ratio * mean_d):
        return done.then(OperationSpec(kind="manual", steps=(step("straighten"),)))
    return done


def _centres_for(helper: Machine, lathe: Machine) -> bool:
    own = "turn" in helper.kinds and not (helper.subcontract or helper.oversize)
    return own and bool(helper.steady_diameter) and lathe.tailstock and not lathe.steady_diameter


@frozen
class Lathe(LatheSteps):
    def run(self, done: TurnedReplay) -> TurnedReplay:
        if any(t.process in AFTER_ROUGHING and t not in done.work.treated for t in done.work.part.heat_treatment):
            done = treated(replace(self, finishing=False)._both_ends(done), AFTER_ROUGHING)
        done = done if done.errors else self._both_ends(done)
        bare = replace(self, scheme=replace(self.scheme, false_centres=(), stub=None), centred=False)
        for side in self.scheme.false_centres:
            z = self._end_section(done.work, side).segment.edge(other(side))[0]
            done = bare._end(done, side, centre=False, more=bare._outside(side, z, True))
        return done

    @staticmethod
    def _end_section(work: TurnedWork, side: Side) -> Surface:
        return work.drawing.outer[0 if side == "left" else -1]

    def _both_ends(self, done: TurnedReplay) -> TurnedReplay:
        scheme, first = self.scheme, self.scheme.first
        if scheme.second == "centres":
            done = self._end(self._end(done, first), other(first))
            return self._setup(
                done,
                ClampSpec(method="centres", side=first),
                self._outside(first, done.work.piece.end(other(first)), True),
            )
        done = self._side(done, first, last=scheme.stub == "final")
        if done.errors or (scheme.stub and not self.finishing):
            return done
        if scheme.stub == "final":
            return done.then(OperationSpec(kind="manual", steps=(step("dress_parted"),)))
        if scheme.stub == "sawn":
            sawing = step("saw_off", side=other(first), end=self._cut_off_at(done.work))
            done = done.then(OperationSpec(kind="saw", steps=(sawing,)))
        return self._side(done, other(first), last=True)

    def _side(self, done: TurnedReplay, side: Side, last: bool) -> TurnedReplay:
        """One end: in the chuck alone where that is stiff enough, otherwise centred first and then supported."""
        work, scheme = done.work, self.scheme
        first, upto = side == scheme.first, scheme.split
        if abs(upto - work.drawing.plain.end(other(side))) < EPS:
            ran_out = round(work.drawing.turned_face(other(side)) - outward(side) * _RUN_OUT, 6)
            upto = ran_out if first and scheme.extra else self._beyond(work, side)
        upto = upto if abs(scheme.split - work.drawing.plain.end(side)) > EPS else work.drawing.turned_face(side)
        deepest = outside.deepest_cut(work, side, work.drawing.before_grinding(upto, False))
        turns = deepest is not None and outward(side) * (work.drawing.plain.end(side) - deepest) > EPS
        turning = self._outside(side, upto, last)
        parts_off = first and scheme.stub in ("parted", "final")
        limit = (
            self._beyond(work, side)
            if parts_off or (first and scheme.stub and not turns)
            else deepest
            if turns
            else None
        )

        def whole(bench: TurnedBench, turning: Turning = turning) -> None:
            self._face(bench, side)
            turning(bench, lambda: self._bores(bench, side, last))

        if not first and scheme.second == "mandrel":
            done = self._end(done, side, centre=False)
            return self._setup(done, ClampSpec(method="mandrel", side=side), turning)
        if not first and scheme.second == "thread":
            # Before tempering there is no thread yet, and this end waits.
            return self._setup(done, ClampSpec(method="mandrel", side=side), whole) if self.finishing else done
        if not first and scheme.second == "bore":
            grip = next(iter(bore_grips(work, self.machine, side)), None)
            clamp = ClampSpec(method="chuck_bore", side=side, d=grip and grip.d, at=grip and grip.front)
            return self._setup(done, clamp, whole)
        if not turns and not (first and scheme.stub):
            return self._end(done, side, centre=self.centred, more=turning)
        if work.piece.centre(side) and self._face_to(work, side) is None:
            return self._supported(done, side, limit, turning)
        alone = self._best(done, self._clamps(work, side, limit, "chuck"), whole)
        if faults(alone) == faults(done):
            return alone
        if (
            self.finishing
            and any(f.code in ("slender_step", "bends") for f in alone.findings[len(done.findings) :])
            and not (self.centred and self.machine.tailstock)
        ):
            stepwise = partial(whole, turning=self._outside(side, upto, last, stepwise=True))
            alone = min(alone, self._best(done, self._clamps(work, side, limit, "chuck"), stepwise), key=faults)
        if faults(alone) == faults(done) or not self.machine.tailstock or work.slug:
            return alone
        if work.in_bar:
            return min(alone, self._fed_to_the_tailstock(done, side, limit, turning), key=faults)
        steadied = None if self.centred else self._before_a_steady(done, side, limit, whole)
        if steadied and faults(steadied) == faults(done):
            return steadied
        centred = self._end(done, side)
        if first and not scheme.stub and scheme.second == "outside" and self._long(work, other(side)):
            centred = self._end(centred, other(side))
        supported = centred if centred.errors else self._supported(centred, side, limit, turning)
        return min(alone, supported, key=faults)

    def _fed_to_the_tailstock(
        self, done: TurnedReplay, side: Side, limit: float | None, turning: Turning
    ) -> TurnedReplay:
        """The end of the bar is centred close to the jaws, and then fed out to its whole length."""

        def further(bench: TurnedBench, between: Callable[[], None] | None = None) -> None:
            bench.do(step("feed_out", end=next(self._clamps(bench.work, side, limit, "chuck_tailstock")).at))
            if not bench.errors:
                turning(bench)

        return self._end(done, side, more=further)

    def _before_a_steady(
        self, done: TurnedReplay, side: Side, limit: float | None, steps: Callable[[TurnedBench], None]
    ) -> TurnedReplay | None:
        """A short end of long work needs no centre, where a steady rest has a true seat close behind the cuts."""
        work, ratio = done.work, done.work.shop.settings.rules.tailstock_ratio
        z = round((work.end(side) if limit is None else limit) - outward(side) * _STEADY_CLEAR, 6)
        seated = work.piece.z0 < z < work.piece.z1 and work.state_at(False, z) and self.machine.steady_diameter
        if not seated or abs(work.end(side) - z) > ratio * work.piece.outer.at(z):
            return None
        clamps = (clamp.model_copy(update={"steady_at": z}) for clamp in self._clamps(work, side, None, "steady"))
        return self._best(done, clamps, steps)

    def _long(self, work: TurnedWork, side: Side) -> bool:
        """Whether the second end will need the tailstock too; its centre is then drilled while the bar is still raw."""
        free = abs(work.drawing.plain.end(side) - self.scheme.split)
        long = free > work.shop.settings.rules.tailstock_ratio * work.drawing.plain.diameter
        return (work.drawing.takes_a_centre(side) or side in self.scheme.false_centres) and (
            long or self.centred or (work.piece.diameter > self.machine.spindle_bore and work.piece.length > 2 * free)
        )

    def _supported(self, done: TurnedReplay, side: Side, limit: float | None, turning: Turning) -> TurnedReplay:
        clamps, work = list(self._clamps(done.work, side, limit, "chuck_tailstock")), done.work
        # A travelling rest is for cuts along the middle. Where they stop short of it, a fixed one stands there.
        z = round((work.piece.z0 + work.piece.z1) / 2, 1)
        long = work.piece.length > work.shop.settings.rules.steady_ratio * work.drawing.plain.outer.at(z)
        if long and limit is not None and outward(side) * (limit - z) > 2 * _STEADY_CLEAR:
            clamps = [clamp.model_copy(update={"steady_at": z}) for clamp in clamps]
        best = self._best(done, clamps, turning)
        if any(finding.code == "bends" for finding in best.findings[len(done.findings) :]):
            best = min(best, self._setup(done, clamps[0].model_copy(update={"steady": True}), turning), key=faults)
        return best

    def _end(self, done: TurnedReplay, side: Side, centre: bool = True, more: Turning | None = None) -> TurnedReplay:
        """Face, bores and centre hole, with the work deep in the spindle or in a steady rest."""

        def steps(bench: TurnedBench) -> None:
            self._face(bench, side)
            self._bores(bench, side, last=side != self.scheme.first, centre=centre)
            if more:
                more(bench, None)

        if done.errors:
            return done
        clamps = [*self._clamps(done.work, side, None, "chuck"), *self._clamps(done.work, side, None, "steady")]
        best = self._best(done, clamps, steps)
        unheld = best.errors and not any(misfits(self.machine, done.work.envelope()))
        if unheld and centre and not (more or self.holes[side] or "turn" in done.work.part.machines):
            # A lathe with no steady rest takes the work once another has centred it.
            others = (m for m in done.work.shop.machines.values() if _centres_for(m, self.machine))
            best = min([best, *(replace(self, machine=m)._end(done, side) for m in others)], key=faults)
        return best

    def _clamps(self, work: TurnedWork, side: Side, limit: float | None, how: str) -> Iterator[ClampSpec]:
        found = grips(work, self.machine, side, limit, supported=how != "chuck")
        method: ClampMethod = "chuck_tailstock" if how == "chuck_tailstock" else "chuck"
        steady = True if how == "steady" else None
        for grip in [grip for grip in found[:2] if grip.holds] or found[:1]:
            yield ClampSpec.model_construct(
                method=method, side=side, d=round(grip.d, 6), at=grip.front + 0.0, steady=steady
            )
        if not found:
            yield ClampSpec.model_construct(method=method, side=side, steady=steady, at=limit)

    def _best(
        self, done: TurnedReplay, clamps: Iterable[ClampSpec], steps: Callable[[TurnedBench], None]
    ) -> TurnedReplay:
        tries = []
        for clamp in clamps:
            tries.append(self._setup(done, clamp, steps))
            if faults(tries[-1]) == faults(done):
                break
        return min(tries, key=faults)

    def _setup(self, done: TurnedReplay, clamp: ClampSpec, steps: Callable[[TurnedBench], None]) -> TurnedReplay:
        if done.errors:
            return done
        bench = done.bench(OperationSpec.model_construct(kind="turn", clamp=clamp), self.machine)
        if not bench.errors:
            steps(bench)
            if not bench.specs:
                return done
        return done.closed(bench)
