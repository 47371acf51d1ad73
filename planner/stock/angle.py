"""Equal and unequal angles."""

import math
from typing import Self

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.stock.section import Section, figures, sides_and_wall

# Up to this leg, this root radius: they give the masses of EN 10056-1.
# An unequal angle is assumed to go by its mean leg.
_ROOT_RADII = (
    *((25, 3.5), (35, 5), (40, 6), (50, 7), (60, 8), (75, 9), (80, 10)),
    *((90, 11), (100, 12), (120, 13), (130, 14), (150, 16), (160, 17), (math.inf, 18)),
)


@frozen
class Angle(Section):
    kind = "angle"

    @property
    def area_mm2(self) -> float:
        """Two legs and the root's fillet, less the toes, which are rounded with half its radius."""
        root = next(radius for leg, radius in _ROOT_RADII if (self.height + self.width) / 2 <= leg)
        return self.wall * (self.height + self.width - self.wall) + (1 - math.pi / 4) * root**2 / 2

    @property
    def name(self) -> Phrase:
        return say("bar.angle", **self.keys())

    @classmethod
    def read(cls, text: str) -> Self | None:
        found = sides_and_wall(figures("l", text))
        return cls(*found) if found else None
