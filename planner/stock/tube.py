"""Round tube."""

import re
from typing import Self

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.typed import figure
from planner.base.wording import Phrase, say
from planner.stock.form import FIT, NUMBER, Annular, Bar, Sizes, Stated, bright


@frozen
class Tube(Annular):
    """Cut to length by the stockist."""

    kind = "tube"


@frozen
class TubeBar(Bar):
    """Bought in lengths."""

    kind = "tube"

    diameter: float
    wall: float

    @property
    def height(self) -> float:
        """With `width` and `wall`, what a frame asks of any section."""
        return self.diameter

    @property
    def width(self) -> float:
        return self.diameter

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.diameter, round(self.diameter - 2 * self.wall, 6))

    @property
    def name(self) -> Phrase:
        return say("bar.tube", diameter=self.diameter, wall=self.wall)

    @classmethod
    def read(cls, text: str) -> Self | None:
        """Diameter × wall. After a slash, a figure over half the diameter is the bore, and a small one the wall."""
        match = re.fullmatch(rf"tr {NUMBER}([x/]){NUMBER}", text)
        if not match:
            return None
        diameter, wall = figure(match[1]), figure(match[3])
        if match[2] == "/" and 5 * wall > diameter:
            wall = round((diameter - wall) / 2, 6) if 2 * wall > diameter else 0
        return cls(diameter, wall) if 0 < 2 * wall < diameter else None

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        if sizes.diameter is None:
            return None
        wall = (sizes.diameter.nominal - sizes.inner.nominal) / 2 if sizes.inner else sizes.thickness
        return cls(sizes.diameter.nominal, round(wall, 6)) if wall else None

    def keys(self) -> dict[str, object]:
        return {"diameter": self.diameter, "thickness": self.wall}


@frozen
class HonedTube(Bar):
    """For hydraulic cylinders."""

    kind = "honed_tube"

    diameter: float
    bore: Size

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.diameter, self.bore.nominal)

    @property
    def name(self) -> Phrase:
        return say("bar.honed", diameter=self.diameter, inner=self.bore)

    def delivered(self, inner: bool) -> Size | None:
        return self.bore if inner else Size(self.diameter)

    @classmethod
    def read(cls, text: str) -> Self | None:
        match = re.fullmatch(rf"tr {NUMBER}/{NUMBER}{FIT}(?: honed)?", text)
        return cls(figure(match[1]), Size.with_fit(figure(match[2]), match[3].upper())) if match else None

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        return cls(sizes.diameter.nominal, bright(sizes.inner, fit)) if sizes.diameter and sizes.inner else None

    def keys(self) -> dict[str, object]:
        return {"diameter": self.diameter, "inner": str(self.bore)}
