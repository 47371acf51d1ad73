"""A cylindrical worm."""

import math
from collections.abc import Iterator
from typing import ClassVar

from planner.base.fields import Count, Length, Positive
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat, outside_range
from planner.features.feature import Feature, Way, teeth_figures
from planner.features.gear import tip_fits
from planner.features.thread import Helix
from planner.formulas.gears import worm_over_wires
from planner.geometry.figures import Figure
from planner.requirements.check import Check

MOST_STARTS = 12
_WIRE = 1.67  # modules
_THINNED = 0.02, 0.04  # for backlash, the least and the most: mm, times 1 + m. Assumed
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

    @property
    def over_wires(self) -> Words:
        wire = round(_WIRE * self.module, 1)
        sharp, high, low = (
            worm_over_wires(self.module, self.starts, self.d - 2 * self.module, wire, share * (1 + self.module))
            for share in (0, *_THINNED)
        )
        size = Size(round(sharp, 2), None, round(high - sharp, 2), round(low - sharp, 2))
        return say("size.over_wires", wire=wire, size=size)

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("cut_worm",)),)

    def checks(self) -> Iterator[Check]:
        yield Check(say("word.list", items=[self.name, self.over_wires]), "worm")
        yield from self._flank_checks()

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        return teeth_figures(self, self.d - 2 * self.module, cut_open, toothed=True)
