"""Flat bar: hot rolled, drawn, and key steel."""

import re
from typing import ClassVar, Self

from planner.base.frozen import frozen
from planner.base.typed import figure
from planner.base.wording import Phrase, say
from planner.stock.form import NUMBER, Bar, Sizes, Stated
from planner.stock.polygon import SquareBar


@frozen
class FlatBar(Bar):
    kind = "flat"

    width: float
    thickness: float

    @classmethod
    def either_way(cls, a: float, b: float) -> Self:
        """30 × 80 is the same bar as 80 × 30."""
        return cls(max(a, b), min(a, b))

    @property
    def sizes(self) -> Sizes:
        return Sizes(width=self.width, thickness=self.thickness)

    @property
    def name(self) -> Phrase:
        return say("bar.flat", width=self.width, thickness=self.thickness)

    @classmethod
    def read(cls, text: str) -> Self | None:
        match = re.fullmatch(rf"plo {NUMBER}[x/]{NUMBER}", text)
        return cls.either_way(figure(match[1]), figure(match[2])) if match else None

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        return cls(sizes.width, sizes.thickness) if sizes.width and sizes.thickness else None

    def keys(self) -> dict[str, object]:
        return {"width": self.width, "thickness": self.thickness}


@frozen
class DrawnFlat(FlatBar):
    kind = "drawn_flat"
    _FINISH: ClassVar[str] = "(?:h11)?x{0}(?:h11(?: drawn)?| drawn)"

    @classmethod
    def read(cls, text: str) -> Self | None:
        match = re.fullmatch(f"plo {NUMBER}{cls._FINISH.format(NUMBER)}", text)
        return cls.either_way(figure(match[1]), figure(match[2])) if match else None

    @property
    def name(self) -> Phrase:
        return say(f"block.bar.{self.kind}", width=self.width, thickness=self.thickness)


@frozen
class KeySteel(DrawnFlat):
    kind = "key_steel"
    _FINISH = "(?=.*h9)(?:h9)?x{0}(?:h9|h11)?(?: drawn)?"


DRAWN_KINDS = (DrawnFlat.kind, KeySteel.kind, SquareBar.kind)
