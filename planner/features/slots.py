"""Slots along the axis, evenly round a rim, as on a lock nut."""

import math
from collections.abc import Iterator
from typing import ClassVar

from planner.base.fields import Count
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature, Floor, Way
from planner.geometry.figures import Figure, Notch
from planner.requirements.check import Check


class Slots(Model, OnSection):
    count: Count = 1
    width: Size
    depth: Size

    fits: ClassVar = {"width": True}
    outer_only: ClassVar = True
    joins: ClassVar = ("thread", "knurl")

    def faults(self, seat: Seat) -> Iterator[Finding]:
        floor = seat.d - 2 * self.depth.nominal
        # Neighbours meet first at the corners of their floors.
        room = floor * math.tan(math.pi / self.count) if self.count > 2 else floor
        if self.width.nominal >= room:
            yield error("slots_meet", self.where, count=self.count, width=self.width, depth=self.depth, d=seat.d)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        yield RimSlots(**seat.place("slots"), slots=self)


@frozen(kw_only=True)
class RimSlots(Feature):
    kind = "slots"

    slots: Slots

    @property
    def label(self) -> Words:
        return say("size.slots", count=self.slots.count, width=self.slots.width, depth=self.slots.depth)

    @property
    def caption(self) -> Words:
        return say("sketch.slots", count=self.slots.count, width=self.slots.width, depth=self.slots.depth)

    @property
    def floor_d(self) -> float:
        return self.d - 2 * self.slots.depth.nominal

    @property
    def volume(self) -> float:
        return self.slots.count * self.slots.width.nominal * self.slots.depth.nominal * self.length

    def floors(self) -> Iterator[Floor]:
        return self._floor("slots", self.floor_d, "local")

    def ways(self) -> tuple[Way, ...]:
        return (Way("mill", ("mill_slots",), "indexed" if self.slots.count > 1 else "lying"),)

    def checks(self) -> Iterator[Check]:
        for key, measures, size in (("width", "slot", self.slots.width), ("depth", "depth", self.slots.depth)):
            if size.toleranced:
                yield Check(say(f"gauged.slots_{key}", size=size), measures, size)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield Notch(self.d, self.floor_d, both_sides=self.slots.count % 2 == 0)
