"""A cylindrical worm."""

import math
from collections.abc import Iterator
from typing import ClassVar

from planner.base.fields import Count, Length, Positive
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat, outside_range
from planner.features.feature import Feature, Way, teeth_figures
from planner.features.gear import tip_fits
from planner.features.thread import Helix
from planner.geometry.figures import Figure
from planner.requirements.check import Check

MOST_STARTS = 12
DEDENDUM = 1.2  # modules


class Worm(Model, OnSection):
    module: Positive
    starts: Count = 1
    pitch_d: Length
    ra: Positive | None = None

    outer_only: ClassVar = True
    toothed: ClassVar = True

    def faults(self, seat: Seat) -> Iterator[Finding]:
        yield from outside_range(self.where, "starts", self.starts, 1, MOST_STARTS)
        tip = self.pitch_d + 2 * self.module
        if not tip_fits(seat.d, tip, self.module):
            yield error("worm_tip", seat.where.at("d"), d=seat.d, module=self.module, pitch_d=self.pitch_d, tip=tip)
        elif self.pitch_d <= 2 * DEDENDUM * self.module:
            yield error("no_core", self.where)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        depth, pitch = (1 + DEDENDUM) * self.module, math.pi * self.module
        yield WormThread(
            **seat.place("worm"), depth=depth, ra=self.ra, pitch=pitch, starts=self.starts, module=self.module
        )


@frozen(kw_only=True)
class WormThread(Helix):
    kind = "worm"

    module: float

    @property
    def label(self) -> Words:
        return say("size.worm", module=self.module, starts=self.starts)

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("cut_worm",)),)

    def checks(self) -> Iterator[Check]:
        yield Check(self.name, "worm")
        yield from self._flank_checks()

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        return teeth_figures(self, self.d - 2 * self.module, cut_open, toothed=True)
