"""A keyway in a shaft or a hub."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import ClassVar, Self

from planner.base.fields import Length, NonNegative
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature, Floor, Way
from planner.formulas import keyways
from planner.geometry.figures import FaceOn, Figure, Notch
from planner.geometry.segment import EPS
from planner.requirements.check import Check


class Keyway(Model, OnSection):
    width: Size
    length: Length | None = None
    depth: Length | None = None
    at: NonNegative | None = None

    fits: ClassVar = {"width": True}
    joins: ClassVar = ("thread", "d_end", "eccentric")

    def _depth(self, inner: bool) -> float | None:
        """As drawn, or that of the standard key of its width."""
        with suppress(ValueError):
            key = keyways.key_for_width(self.width.nominal)
            return self.depth or (key.hub_depth if inner else key.shaft_depth)
        return self.depth

    def faults(self, seat: Seat) -> Iterator[Finding]:
        s, d, width, where = seat.segment, seat.d, self.width.nominal, self.where
        if self.length is None and not seat.inner:
            yield error("keyway_needs_length", where, seat=s.length)
        else:
            yield from seat.stretch_faults(self.length, self.at, "keyway", where)
        start, end = seat.stretch(self.length, self.at)
        if not seat.inner and start > s.z0 + EPS and end < s.z1 - EPS and end - start < width - EPS:
            yield error("keyway_too_short", where.at("length"), length=end - start, width=width)
        depth = self._depth(seat.inner)
        if width >= d:
            yield error("keyway_too_wide", where.at("width"), width=width, d=d)
        elif depth is None:
            widths = sorted((key.width for key in keyways.KEYS.values()), key=lambda standard: abs(standard - width))
            yield error("keyway_needs_depth", where.at("width"), width=width, standard=sorted(widths[:2]))
        elif not seat.inner and depth >= d / 2:
            yield error("keyway_too_deep", where.at("depth"), depth=depth, d=d)
        elif not seat.inner and depth <= (least := (d - math.sqrt(d * d - width * width)) / 2):
            yield error("keyway_too_shallow", where.at("depth"), depth=depth, width=width, d=d, least=round(least, 2))

    def placed(self, seat: Seat) -> Iterator[Feature]:
        depth, shaft = self._depth(seat.inner) or 0, min(max(seat.d, keyways.SMALLEST_SHAFT + 1), max(keyways.KEYS))
        # The standard's hub is deeper than the key is high. A stated depth has that clearance in it.
        standard_hub = seat.inner and not self.depth
        upper, lower = (
            keyways.hub_depth_deviations(shaft) if standard_hub else (keyways.shaft_depth_deviation(shaft), 0)
        )
        place = seat.place("keyway", seat.stretch(self.length, self.at))
        yield KeySeat(**place, width=self.width, depth=Size(depth, None, upper, lower), seat=seat.label)

    def shifted(self, by: float, seat_length: float) -> Self:
        if not self.length:
            return self
        return self.model_copy(update={"at": ((seat_length - self.length) / 2 if self.at is None else self.at) + by})


@frozen(kw_only=True)
class KeySeat(Feature):
    kind = "keyway"

    width: Size
    depth: Size
    seat: Words

    @property
    def label(self) -> Words:
        return say("size.plain", size=self.width)

    @property
    def floor_d(self) -> float:
        return self.d + (2 if self.inner else -2) * self.depth.nominal

    @property
    def volume(self) -> float:
        width = self.width.nominal
        return max(width * self.length - (0 if self.inner else (1 - math.pi / 4) * width**2), 0) * self.depth.nominal

    def floors(self) -> Iterator[Floor]:
        return self._floor("keyway", math.hypot(self.floor_d, self.width.nominal * self.inner), "local")

    def ways(self) -> tuple[Way, ...]:
        if self.inner:
            return Way("broach", ("broach",), "hub"), Way("slot", ("slot",), "hub")
        return (Way("mill", ("mill_keyway",), "lying"),)

    def checks(self) -> Iterator[Check]:
        yield Check(say("gauged.keyway", size=self.width), "slot", self.width)
        size = replace(self.depth, nominal=round(self.depth.nominal + self.inner * self.d, 3))
        key, measures = ("gauged.hub_depth", "inner") if self.inner else ("gauged.keyway_depth", "depth")
        yield Check(say(key, size=size, of=self.seat), measures, size)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        seen = self.inner or cut_open
        yield Notch(self.d, self.floor_d) if seen else FaceOn(self.d, self.width.nominal / self.d, round_ends=True)
