"""Flats on a section: one, a pair, a square or a hexagon."""

import math
from collections.abc import Iterator
from typing import ClassVar, Self

from planner.base.fields import Count, Length, NonNegative
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Phrase, Words, say
from planner.features.entry import OnSection, Seat, outside_range
from planner.features.feature import Feature, Floor, Way
from planner.geometry.figures import Crest, FaceOn, Figure, Notch
from planner.requirements.check import Check

MOST_FLATS = 24
_TAKEN = 0.6  # of the metal over a flat, that a corner chamfer has taken already


class Flats(Model, OnSection):
    """One flat, or `count` of them evenly round the section. `across` is what a caliper reads over them."""

    across: Size
    count: Count = 2
    length: Length | None = None
    at: NonNegative | None = None

    fits: ClassVar = {"across": False}
    outer_only: ClassVar = True
    joins: ClassVar = ("thread", "keyway", "d_end", "knurl")

    def faults(self, seat: Seat) -> Iterator[Finding]:
        yield from seat.stretch_faults(self.length, self.at, "flats", self.where)
        d, across = seat.d, self.across.nominal
        if self.count > MOST_FLATS:
            yield from outside_range(self.where, "count", self.count, 1, MOST_FLATS)
        elif across >= d:
            yield error("flats_too_wide", self.where.at("across"), across=across, d=d)
        elif self.count == 1 and across <= d / 2:
            yield error("flat_too_deep", self.where.at("across"), across=across, d=d)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        place = seat.place("flats", seat.stretch(self.length, self.at))
        yield FlatFaces(**place, across=self.across, count=self.count)

    def shifted(self, by: float, seat_length: float) -> Self:
        if not self.length:
            return self
        return self.model_copy(update={"at": ((seat_length - self.length) / 2 if self.at is None else self.at) + by})


@frozen(kw_only=True)
class FlatFaces(Feature):
    kind = "flats"

    across: Size
    count: int
    bevelled: float = 0  # the length of the chamfers on its corners
    delivered: bool = False  # they are those of the bar

    @property
    def label(self) -> Words:
        return say("size.flats", size=self.across)

    @property
    def name(self) -> Phrase:
        return say("feature.hexagon", label=self.label) if self.count == 6 else super().name

    @property
    def caption(self) -> Words:
        return say("size.hexagon", size=self.across) if self.count == 6 else self.label

    @property
    def depth(self) -> float:
        return (self.d - self.across.nominal) / (1 if self.count == 1 else 2)

    @property
    def volume(self) -> float:
        return (
            0
            if self.delivered
            else cut_off_area(self.d, self.depth, self.count) * (self.length - _TAKEN * self.bevelled)
        )

    @property
    def forbids_grip(self) -> bool:
        """Three jaws hold a hexagon by its flats, and four a square."""
        return self.count not in (4, 6)

    def floors(self) -> Iterator[Floor]:
        return self._floor("flats", self.d - 2 * self.depth, "local")

    def ways(self) -> tuple[Way, ...]:
        return (Way("mill", ("mill_flats",), "indexed" if self.count > 2 else "lying"),)

    def checks(self) -> Iterator[Check]:
        if self.across.toleranced or self.count == 6:
            yield Check(self.name, "length", self.across)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        floor = self.d - 2 * self.depth
        chord = max(1 - (floor / self.d) ** 2, 0.04) ** 0.5
        if self.count == 6 and abs(chord - 0.5) < 0.02:  # a whole hexagon, with a corner on top
            yield from [] if cut_open else [FaceOn(self.d, 0.5, round_ends=False)]
            yield Crest(self.d)
        else:
            yield Notch(self.d, floor, self.count % 2 == 0) if cut_open else FaceOn(self.d, chord, round_ends=False)


def cut_off_area(d: float, depth: float, count: int) -> float:
    """What flats take from a circle; where they meet, all of it outside their polygon."""
    half = math.acos(max(-1, min(1 - 2 * depth / d, 1)))
    if count > 2 and half > math.pi / count:
        return math.pi / 4 * d**2 - count * (d / 2 - depth) ** 2 * math.tan(math.pi / count)
    return count * d**2 / 8 * (2 * half - math.sin(2 * half))
