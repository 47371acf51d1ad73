"""Spur or helical teeth."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar

from planner.base.fields import Angle, Count, Number, Positive
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat, outside_range
from planner.features.feature import Feature, Finishing, Teeth, Way, teeth_figures
from planner.formulas import gears
from planner.geometry.figures import Figure
from planner.geometry.segment import EPS
from planner.requirements.check import Check

TEETH = (5, 2000)
LARGEST_HELIX = 60
LARGEST_SHIFT = 2
QUALITIES = (4, 12)  # of ISO 1328
HOBBED = 8  # the quality where none is stated. Careful hobbing gives one better, and quenching costs two.
_SPAN_SLACK = 0.15  # modules; a stated span may have its backlash taken off
# A tip may be shortened, or rounded up a little; one tooth more or less moves it by a whole module.
_TIP_BELOW, _TIP_ABOVE = 0.4, 0.1  # modules


def tip_fits(d: float, tip: float, module: float) -> bool:
    return -_TIP_BELOW * module - EPS <= d - tip <= _TIP_ABOVE * module + EPS


class Gear(Model, OnSection):
    module: Positive
    teeth: Count
    helix: Angle = 0
    shift: Number = 0
    ra: Positive | None = None
    quality: Count | None = None
    span: Size | None = None

    outer_only: ClassVar = True
    toothed: ClassVar = True

    @property
    def root_d(self) -> float:
        return gears.root_diameter(self.module, self.teeth, self.helix, self.shift)

    def span_over(self, k: int) -> float:
        return gears.span(self.module, self.teeth, k, self.helix, self.shift)

    @property
    def k(self) -> int:
        """The number of teeth that the span is taken over."""
        if span := self.span:
            return min(range(1, self.teeth // 2 + 1), key=lambda k: abs(self.span_over(k) - span.nominal))
        return gears.span_teeth(self.teeth, self.helix, self.shift)

    def diameter(self, inner: bool) -> Size | None:
        return Size(
            round(gears.tip_diameter(self.module, self.teeth, min(abs(self.helix), LARGEST_HELIX), self.shift), 2)
        )

    def faults(self, seat: Seat) -> Iterator[Finding]:
        wrong = [
            *outside_range(self.where, "teeth", self.teeth, *TEETH),
            *outside_range(self.where, "helix", self.helix, -LARGEST_HELIX, LARGEST_HELIX),
            *outside_range(self.where, "shift", self.shift, -LARGEST_SHIFT, LARGEST_SHIFT),
            *outside_range(self.where, "quality", self.quality or HOBBED, *QUALITIES),
        ]
        if wrong:
            yield from wrong
        elif not tip_fits(
            seat.d, tip := gears.tip_diameter(self.module, self.teeth, self.helix, self.shift), self.module
        ):
            yield error(
                "gear_tip", seat.where.at("d"), d=seat.d, module=self.module, teeth=self.teeth, tip=round(tip, 2)
            )
        elif self.root_d <= 0:
            yield error("no_core", self.where)
        elif self.span and abs(self.span.nominal - self.span_over(self.k)) > _SPAN_SLACK * self.module:
            yield error(
                "span_disagrees", self.where.at("span"), stated=self.span, k=self.k, span=self.span_over(self.k)
            )

    def placed(self, seat: Seat) -> Iterator[Feature]:
        yield GearTeeth(
            **seat.place("gear"),
            depth=(seat.d - self.root_d) / 2,
            ra=self.ra,
            count=self.teeth,
            module=self.module,
            helix=self.helix,
            gear=self,
        )


@frozen(kw_only=True)
class GearTeeth(Teeth):
    kind = "gear"
    hob = "hob"
    grinding = Way("grind_teeth", ("grind_teeth",), "spinning")

    gear: Gear

    @property
    def label(self) -> Words:
        return say("size.gear", module=self.module, teeth=self.count)

    def ground(self, asked: Finishing) -> bool:
        ra, quality = self.ra or asked.ra, self.gear.quality or math.inf
        return (
            ra < asked.turning_ra
            or quality < HOBBED - 1
            or (asked.hardened and (ra <= asked.turning_ra or quality <= HOBBED))
        )

    def ways(self) -> tuple[Way, ...]:
        return tuple(
            Way(kind, (step,), "spinning") for kind, step in (("hob", "hob"), ("shape", "shape"), ("hob", "mill_teeth"))
        )

    def measure(self, stock: float = 0) -> Check:
        """The span with its backlash; the tooth's thickness where a helical gear is too narrow for that."""
        gear = self.gear
        pitch_d = gears.pitch_diameter(self.module, self.count, self.helix)
        upper, lower = gears.span_deviations(self.module, pitch_d, gear.quality or HOBBED)
        span = gear.span or Size(round(gear.span_over(gear.k), 3))
        if not span.toleranced:  # one that differs from the theory has its backlash already
            backlash = upper * (span.nominal > gear.span_over(gear.k) - 0.01)
            span = Size(span.nominal, None, backlash, round(backlash + lower - upper, 3))
        if gears.span_face_needed(span.nominal, self.helix) < self.length:
            size = replace(span, nominal=round(span.nominal + 2 * stock, 3))
            return Check(say("gauged.span_limits", k=gear.k, size=size), "span", size)
        chord, height = gears.constant_chord(self.module, gear.shift)
        size = Size(round(chord + 2 * stock, 3), None, upper, lower)
        return Check(say("gauged.tooth_limits", size=size, height=height), "tooth", size)

    def checks(self) -> Iterator[Check]:
        yield from super().checks()
        if self.gear.quality:
            yield Check(say("gauged.gear_quality", quality=self.gear.quality, label=self.label), "gear_quality")

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        return teeth_figures(self, self.d - 2 * self.module, cut_open, self.helix)
