"""The steps that one end of a part gets on the lathe, however it is held."""

from collections.abc import Callable
from typing import Protocol

from planner.base.frozen import frozen
from planner.features.centre import Centre
from planner.features.chamfer import Edge
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS
from planner.model.machine import Machine
from planner.model.route import step
from planner.planning.turned import inside, outside
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.blank import BLADE, facing_allowance
from planner.planning.turned.choices import tolerance
from planner.planning.turned.schemes import Scheme
from planner.planning.turned.work import TurnedWork

FALSE_CENTRE = 7  # an end is left this much longer for a centre hole that must not stay
CUT_OFF = 5  # room for the parting blade or the saw
_FACE_FINISHING = 0.2
_POLISHED_OUTSIDE = 20  # pieces, from which no CNC cycle is stopped for work by hand
_ONE_FACING_CUT, _CLOSE_LENGTH = 1.2, 0.1  # no deeper cut holds so close a length


class Turning(Protocol):
    def __call__(self, bench: TurnedBench, between: Callable[[], None] | None = None) -> None: ...


@frozen
class LatheSteps:
    scheme: Scheme
    machine: Machine
    holes: dict[Side, list[inside.Stretch]]
    centred: bool  # later operations hold the work between centres
    finishing: bool = True

    def _cut_off_at(self, work: TurnedWork) -> float:
        far = other(self.scheme.first)
        spare = 0 if self.scheme.stub == "final" else facing_allowance(work.drawing)
        return round(work.drawing.turned_face(far) + outward(far) * spare, 6)

    def _beyond(self, work: TurnedWork, side: Side) -> float:
        """Where a cut that runs through the far face ends: outside the work, or in the stub."""
        far = other(side)
        if self.scheme.stub and side == self.scheme.first:
            # What lies beyond the blade in a fed bar is the next piece.
            return self._cut_off_at(work) + outward(far) * (BLADE if work.blank.feed else CUT_OFF - 1)
        return work.piece.end(far)

    def _face_to(self, work: TurnedWork, side: Side) -> float | None:
        """Where the end is to be faced now, if at all. Before tempering, half the allowance stays."""
        z = work.drawing.turned_face(side) + outward(side) * (
            (0 if self.finishing else facing_allowance(work.drawing) / 2)
            + FALSE_CENTRE * (side in self.scheme.false_centres)
        )
        return None if outward(side) * (work.piece.end(side) - z) < EPS else round(z, 6)

    def _face(self, bench: TurnedBench, side: Side, last: bool = False) -> None:
        """A working face keeps a finishing cut for the `last`, when the roughing around it is done."""
        z, face = self._face_to(bench.work, side), bench.work.drawing.end_face(side)
        if z is not None:
            drawing, heavy = bench.work.drawing, abs(bench.work.piece.end(side) - z) > _ONE_FACING_CUT
            close = drawing.part.parallelism or (
                drawing.overall.toleranced and tolerance(drawing.overall) <= _CLOSE_LENGTH
            )
            working = (face.stated or (close and heavy)) and not face.stock and self.finishing and abs(z - face.z) < EPS
            kept = working and not last and abs(bench.work.piece.end(side) - z) > 2 * _FACE_FINISHING
            bench.do(step("face", end=round(z + outward(side) * _FACE_FINISHING * kept, 6) + 0.0))

    def _allowance(self, bench: TurnedBench) -> float:
        allowances = bench.settings.allowances
        return allowances.finishing + (0 if self.finishing else allowances.before_tempering)

    def _bores(self, bench: TurnedBench, side: Side, last: bool, centre: bool = False) -> None:
        holes, beyond = self.holes[side], self._beyond(bench.work, side)
        beyond = inside.past_a_thread(bench.work, side, holes, beyond)
        inside.rough(bench, side, holes, beyond, self._allowance(bench), last=self.finishing)
        if self.finishing:
            if bench.clamp and bench.clamp.dialled and any(spec.cut == "rough" for spec in bench.specs):
                bench.do(step("dial_again"))
            self._face(bench, side, last=True)
            outside.face_grooves(bench, side, deep_only=True)
            inside.finish(bench, side, holes, beyond)
            inside.details(bench, side, holes, last, seated=centre or self.centred)
            # A seat in a thread's mouth is cut before the tap, and a plug goes in after it.
            inside.threads(bench, holes[1:] if holes and holes[0].surface.section.thread else holes)
        if bench.work.piece.centre(side) is None:
            if centre or (self.finishing and bench.work.drawing.named(side, Centre)):
                bench.do(step("centre_drill"))
            elif self.centred and self.finishing:
                bench.attempt(step("centre_drill"))
        if self.finishing:
            inside.threads(bench, holes)

    def _outside(self, side: Side, upto: float, last: bool, stepwise: bool = False) -> Turning:
        def steps(bench: TurnedBench, between: Callable[[], None] | None = None) -> None:
            work = bench.work
            end = work.drawing.before_grinding(upto, False)
            # A ball or a chamfer at a false centre waits until that is cut off.
            long_ends = [work.drawing.plain.end(one) for one in self.scheme.false_centres]
            held_back = [c.key for c in work.drawing.contours if any(c.z0 - EPS <= z <= c.z1 + EPS for z in long_ends)]
            if not last:  # nor is an edge of the far face sunk into solid metal, when that end has its own set-up
                far = work.drawing.plain.end(other(side))
                held_back += [e.key for e in work.drawing.named(None, Edge) if e.end(other(side))[0] == far]
            for stop in outside.in_stretches(work, side, end) if stepwise else [end]:
                # Bores come between roughing and finishing: the drill's thrust may move the work in the jaws.
                outside.rough(bench, side, stop, self._allowance(bench))
                if between:
                    between()
                    between = None
                if not self.finishing:
                    return
                outside.finish(bench, side, stop)
                outside.details_and_threads(bench, side, stop, last and stop == end, held_back)
            if not (bench.machine.cnc and work.part.batch >= _POLISHED_OUTSIDE):
                outside.polish(bench)
            burred = any(spec.kind in ("turn", "bore", "face") for spec in bench.specs)
            if burred and not bench.machine.cnc:
                bench.do(step("deburr"))
            if side == self.scheme.first and self.scheme.stub in ("parted", "final"):
                bench.do(step("part_off", end=self._cut_off_at(bench.work) + 0.0))
            if burred and bench.machine.cnc:  # no hand goes into a running cycle
                bench.do(step("deburr"))

        return steps
