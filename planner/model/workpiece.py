"""Round work as it stands. It starts as the blank, and each step gives a new one."""

import math
from dataclasses import replace
from typing import Self

from planner.base.frozen import frozen
from planner.features.centre import Centre
from planner.features.feature import Feature
from planner.features.flats import cut_off_area
from planner.geometry.ends import Side
from planner.geometry.half_section import HalfSection


@frozen
class Workpiece(HalfSection):
    """A half-section, with the features in it that are not round or too small to change it."""

    features: tuple[Feature, ...] = ()
    polygon: tuple[int, float] | None = None  # the sides of the bar that it is made from, and the size across them

    def volume(self) -> float:
        sides, across = self.polygon or (0, math.inf)
        cornered = [(s.length, s.at(s.middle)) for s in self.outer.segments if s.at(s.middle) > across]
        air = sum(length * cut_off_area(d, (d - across) / 2, sides) for length, d in cornered)
        return super().volume() - air - sum(feature.volume for feature in self.features)

    def feature(self, key: str) -> Feature | None:
        return next((feature for feature in self.features if feature.key == key), None)

    def with_feature(self, feature: Feature) -> "Workpiece":
        return replace(self, features=(*self.without(feature.key).features, feature))

    def without(self, key: str) -> "Workpiece":
        return replace(self, features=tuple(feature for feature in self.features if feature.key != key))

    def centre(self, side: Side) -> Centre | None:
        return next((f for f in self.features if isinstance(f, Centre) and f.side == side), None)

    def moved(self, origin: float, sign: int = 1) -> Self:
        return replace(super().moved(origin, sign), features=tuple(f.moved(origin, sign) for f in self.features))
