"""A screw thread on a section, with the lead-in and the undercut that a shop adds to it."""

import math
from collections.abc import Iterator, Sequence

from planner.base.findings import Finding
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.thread import Thread
from planner.base.wording import Words, say
from planner.features.chamfer import Bevel, Chamfer, bevel
from planner.features.entry import OnSection, Seat
from planner.features.feature import Contour, Feature, Finishing, Flanked, Floor, Way
from planner.formulas import threads
from planner.formulas.thread_limits import major_limits, minor_limits
from planner.geometry.ends import SIDES, Side, outward
from planner.geometry.figures import Crest, Figure, Line, ThreadEnds
from planner.geometry.segment import EPS, Segment, between
from planner.requirements.check import Check, thread_check

LEAST_WALL = 0.5
_LOW_SHOULDER = 0.6
_LEAVING = 1.5  # beyond a pitch, for the tool to leave the cut


@frozen
class Threading(OnSection):
    """A section's `thread`."""

    thread: Thread
    ra: float | None = None

    def faults(self, seat: Seat) -> Iterator[Finding]:
        return iter(())

    def placed(self, seat: Seat) -> Iterator[Feature]:
        thread = self.thread
        depth = threads.thread_depth(thread.pitch, seat.inner, thread.form)
        yield ScrewThread(
            **seat.place("thread") | {"d": thread.d},
            depth=depth,
            ra=self.ra,
            pitch=thread.pitch,
            starts=thread.starts,
            thread=thread,
        )


@frozen(kw_only=True)
class Helix(Flanked):
    """A thread or a worm."""

    grinding = Way("grind_thread", ("grind_thread",), "spinning")

    pitch: float
    starts: int
    open_ends: tuple[Side, ...] = ()  # where its tool runs out over a thinner section

    @property
    def reach(self) -> tuple[float, float]:
        more = self.pitch + _LEAVING
        return self.z0 - more * ("left" in self.open_ends), self.z1 + more * ("right" in self.open_ends)

    @property
    def lead(self) -> float:
        return self.pitch * self.starts

    @property
    def forbids_grip(self) -> bool:
        return True


@frozen(kw_only=True)
class ScrewThread(Helix):
    kind = "thread"
    teeth = False

    thread: Thread
    tapped: bool = False
    runs_on: tuple[Side, ...] = ()  # the ends at which it runs out in a plain shank of its own size
    into_a_fit: bool = False  # that shank is a working surface, so the tool is pulled out within a pitch

    @property
    def run_out(self) -> float:
        return self.pitch if self.into_a_fit else threads.run_out(self.pitch)

    @property
    def reach(self) -> tuple[float, float]:
        more, (z0, z1) = self.run_out, super().reach
        return z0 - more * ("left" in self.runs_on), z1 + more * ("right" in self.runs_on)

    @property
    def label(self) -> Words:
        return say("size.plain", size=self.thread)

    @property
    def threaded(self) -> bool:
        return True

    @property
    def root_d(self) -> float:
        return self.d if self.inner else self.d - 2 * self.depth

    @property
    def volume(self) -> float:
        return math.pi * (self.d - self.depth) * self.depth * self.length / 2

    def ground(self, asked: Finishing) -> bool:
        return self.thread.form == "Tr" and super().ground(asked)

    def turned_size(self) -> Size | None:
        """Within the limits of the thread's class, in figures that a machinist can work to."""
        thread = self.thread
        if self.inner:
            low, high = minor_limits(thread.d, thread.pitch, thread.form)
            core = thread.core_d
            return Size(core, None, round(high - core, 2), max(round(low - core, 2), 0)) if high - core > 0.02 else None
        try:
            low, high = major_limits(thread.d, thread.pitch, thread.form, thread.tolerance_class)
        except ValueError:  # a class that the tables lack
            low, high = major_limits(thread.d, thread.pitch, thread.form)
        step = 0.05 if high - low > 0.15 else 0.01
        d = round(math.floor(high / step + EPS) * step, 2)
        return Size(d, None, 0, -round(max(math.floor((d - low) / step + EPS), 1) * step, 2))

    def floors(self) -> Iterator[Floor]:
        return self._floor("thread", self.root_d, "root")

    def ways(self) -> tuple[Way, ...]:
        kinds = ["thread"]
        if self.inner and self.thread.can_be_tapped:
            kinds.insert(0 if self.tapped else 1, "tap")
        return tuple(Way("turn", (kind,)) for kind in kinds)

    def checks(self) -> Iterator[Check]:
        yield thread_check(self.thread, self.thread, self.inner)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield Line(self.root_d, "thin")
        if self.inner or not cut_open:
            yield ThreadEnds(self.d)
        yield Crest(self.d)

    def ends(self, seat: Seat, drawn: Sequence[Contour]) -> Iterator[Contour]:
        """What a shop adds where the drawing has nothing at an end: a lead-in, or an undercut at a shoulder."""
        s, depth = seat.segment, abs(self.root_d - seat.segment.d0) / 2
        for side in SIDES:
            z, step = s.edge(side)[0], seat.rise(side)
            if any(c.side == side if c.side else c.z0 - 0.5 <= z <= c.z1 + 0.5 for c in drawn):
                continue
            if step < -depth / 2:
                size = min(round(depth + 0.05, 1), -step, s.length / 4)
                cut = bevel(seat, side, Bevel(size))
                if _leaves_wall(seat, cut):
                    yield LeadIn(**seat.place("thread", cut[:2]), side=side, cuts=(cut,), size=None, bevel=Bevel(size))
            elif step > 0 and not self.tapped:
                d, width = self._undercut()
                width = min(width, round(s.length / 3, 1))
                cut = between(z, round(z - outward(side) * width, 6), d)
                low = step <= _LOW_SHOULDER and not self.inner and self.thread.form != "Tr"
                if width >= self.pitch and _leaves_wall(seat, cut):
                    yield ThreadUndercut(
                        **seat.place("thread", cut[:2]), side=side, cuts=(cut,), size=None, optional=low
                    )

    def _undercut(self) -> tuple[float, float]:
        if self.thread.form == "Tr":
            return round(self.root_d + (1 if self.inner else -0.5), 1), 1.5 * self.lead
        relief = threads.undercut(self.d, self.pitch, self.inner)
        return relief.d, relief.width


@frozen(kw_only=True)
class LeadIn(Chamfer):
    kind = "lead"
    drawn = False


@frozen(kw_only=True)
class ThreadUndercut(Contour):
    kind = "thread_undercut"
    drawn = False

    optional: bool = False  # no nut seats on so low a shoulder, and a bolt is stronger with a run-out

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("groove_bore" if self.inner else "groove",)),)


def _leaves_wall(seat: Seat, cut: Segment) -> bool:
    if seat.inner:
        return seat.body.outer.smallest(cut.z0, cut.z1) - cut.largest >= 2 * LEAST_WALL
    return cut.smallest - seat.body.inner.largest(cut.z0, cut.z1) >= 2 * LEAST_WALL
