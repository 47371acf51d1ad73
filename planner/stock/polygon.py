"""Drawn hexagon and square bar."""

import math
import re
from typing import ClassVar, Self

from planner.base.frozen import frozen
from planner.base.typed import figure
from planner.base.wording import Phrase, say
from planner.stock.form import FIT, NUMBER, Bar, Sizes, Stated


@frozen
class PolygonBar(Bar):
    sides: ClassVar[int]

    across: float

    @property
    def corners(self) -> float:
        return round(self.across / math.cos(math.pi / self.sides), 2)

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.corners, across=self.across)

    @property
    def area_mm2(self) -> float:
        return self.sides * self.across**2 / 4 * math.tan(math.pi / self.sides)

    @property
    def name(self) -> Phrase:
        return say(f"bar.{self.kind}", across=self.across)

    @classmethod
    def read(cls, text: str) -> Self | None:
        match = re.fullmatch(rf"{cls.sides}hr {NUMBER}(?:x\1)?(?:{FIT})?(?: drawn)?", text)
        return cls(figure(match[1])) if match else None

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        return cls(sizes.across.nominal) if sizes.across else None

    def keys(self) -> dict[str, object]:
        return {"across": self.across}


@frozen
class HexagonBar(PolygonBar):
    kind = "hexagon"
    sides = 6


@frozen
class SquareBar(PolygonBar):
    kind = "square"
    sides = 4
