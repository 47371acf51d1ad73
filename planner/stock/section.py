"""What hollow sections, angles and channels have in common."""

import re
from typing import Self

from planner.base.frozen import frozen
from planner.base.typed import figure
from planner.stock.form import NUMBER, Bar, Sizes, Stated

_TIMES = " ?[x/] ?"


@frozen
class Section(Bar):
    """`height` is the longer outer size and `width` the shorter; `wall` is a channel's web."""

    height: float
    width: float
    wall: float

    @property
    def sizes(self) -> Sizes:
        """The rectangle that it fills, as a vise or a saw meets it."""
        return Sizes(width=self.height, thickness=self.width)

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        return None  # only a designation gives a section

    def keys(self) -> dict[str, object]:
        return {"height": self.height, "width": self.width, "wall": self.wall}


def figures(prefix: str, text: str, suffix: str = "") -> list[float]:
    """The sizes of `l 50x50x5` after a prefix that matches; otherwise none."""
    match = re.fullmatch(rf"(?:{prefix}) ?(?P<sizes>{NUMBER}(?:{_TIMES}{NUMBER})*){suffix}", text)
    return [figure(size) for size in re.split(_TIMES, match["sizes"])] if match else []


def sides_and_wall(sizes: list[float]) -> tuple[float, float, float] | None:
    """Height, width and wall of 80×40×4, or of 50×5 with equal sides. 60×20 lacks its wall, and gives None."""
    if len(sizes) == 2 and 0 < 5 * sizes[1] <= sizes[0] and sizes[1] < 20:
        return sizes[0], sizes[0], sizes[1]
    if len(sizes) == 3 and 0 < 3 * sizes[2] <= min(sizes[:2]):
        return max(sizes[:2]), min(sizes[:2]), sizes[2]
    return None
