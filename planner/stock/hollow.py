"""Square and rectangular hollow sections."""

import math
from typing import Self

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.stock.section import Section, figures, sides_and_wall

THINNEST_HOT = 2.5  # the tables of hot-finished sections start at this wall


@frozen
class HollowSection(Section):
    """Hot finished."""

    kind = "hollow_section"

    @property
    def corner_radii(self) -> tuple[float, float]:
        """Outer and inner, as EN 10210-2 takes them for the mass."""
        return 1.5 * self.wall, self.wall

    @property
    def area_mm2(self) -> float:
        outer, inner = self.corner_radii
        return 2 * self.wall * (self.height + self.width - 2 * self.wall) - (4 - math.pi) * (outer**2 - inner**2)

    @property
    def name(self) -> Phrase:
        key = "bar.square_hollow" if self.height == self.width else "bar.rectangular_hollow"
        return say(key, **self.keys())

    @classmethod
    def read(cls, text: str) -> Self | None:
        sizes = figures("tr 4hr", text, "(?: cold)?") or figures("tr obd|tr|4hr", text, "(?: cold)?")
        found = sides_and_wall(sizes) if len(sizes) == 3 or text.startswith("tr 4hr") else None
        cold = found is not None and (text.endswith("cold") or found[2] < THINNEST_HOT)
        return cls(*found) if found and cold == issubclass(cls, ColdHollowSection) else None


@frozen
class ColdHollowSection(HollowSection):
    kind = "cold_hollow_section"

    @property
    def corner_radii(self) -> tuple[float, float]:
        """By EN 10219-2."""
        outer = self.wall * (2 if self.wall <= 6 else 2.5 if self.wall <= 10 else 3)
        return outer, outer - self.wall

    @property
    def name(self) -> Phrase:
        return super().name if self.wall < THINNEST_HOT else say("bar.cold_formed", section=super().name)
