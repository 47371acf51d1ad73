"""Round bar that comes to size: drawn, ground or chromed."""

import re
from typing import Self

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.typed import figure
from planner.base.wording import Phrase, say
from planner.stock.form import FIT, NUMBER, Bar, Sizes, Stated, bright

FINEST_DRAWN = 9  # IT grade


@frozen
class BrightBar(Bar):
    size: Size

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.size.nominal)

    @property
    def name(self) -> Phrase:
        """The class tells drawn from ground; where it would tell the wrong one, the name says which."""
        return say("bar.bright" if _usual_kind(self.size) == self.kind else f"bar.{self.finish}", size=self.size)

    @property
    def finish(self) -> str:
        return self.kind.removesuffix("_bar")

    def delivered(self, inner: bool) -> Size | None:
        return None if inner else self.size

    @classmethod
    def read(cls, text: str) -> Self | None:
        match = re.fullmatch(rf"kr {NUMBER}{FIT}?(?: (drawn|ground|chromed))?", text)
        if not match:
            return None
        size = Size.with_fit(figure(match[1]), match[2]) if match[2] else Size(figure(match[1]))
        return cls(size) if cls.kind == (f"{match[3]}_bar" if match[3] else _usual_kind(size)) else None

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        return cls(bright(sizes.diameter, fit)) if sizes.diameter else None

    def keys(self) -> dict[str, object]:
        return {"diameter": str(self.size)}


@frozen
class DrawnBar(BrightBar):
    kind = "drawn_bar"


@frozen
class GroundBar(BrightBar):
    kind = "ground_bar"


@frozen
class ChromedBar(BrightBar):
    kind = "chromed_bar"


def _usual_kind(size: Size) -> str | None:
    if not size.toleranced:
        return None
    return DrawnBar.kind if (size.grade or 0) >= FINEST_DRAWN else GroundBar.kind
