"""The piece of stock that a part is made from."""

import math
from typing import NamedTuple

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Words
from planner.stock.form import StockForm


class Kerf(NamedTuple):
    """What is cut to get one piece out of a plate."""

    metres: float
    thickness: float


class Feed(NamedTuple):
    """A length of bar in the spindle gives `pieces`, and leaves the `grip` that held the last one."""

    pieces: int
    grip: float
    whole: bool = False  # it passes no spindle, so all of it stands out of the chuck


@frozen
class Blank:
    """What one piece is made from. Of a fed bar, `length` is what a piece takes of it, with the blade."""

    form: StockForm
    length: float
    mass_kg: float
    designation: Words
    supplier: str | None = None  # the workplace that delivers it cut to size
    working: tuple[Phrase, ...] = ()  # how its sizes came about, numbers put in
    kerf: Kerf | None = None
    feed: Feed | None = None

    @property
    def pieces(self) -> int:
        """That one saw cut gives."""
        return self.feed.pieces if self.feed else 1

    @property
    def sawn_length(self) -> float:
        return math.ceil(self.feed.pieces * self.length + self.feed.grip - 1e-6) if self.feed else self.length

    @property
    def held_length(self) -> float:
        """What the lathe has to do with: of a bar in the spindle, one piece and the grip."""
        return self.length * (self.feed.pieces if self.feed.whole else 1) + self.feed.grip if self.feed else self.length

    def sawn_count(self, batch: int) -> int:
        return -(-batch // self.pieces)

    @property
    def kind(self) -> str:
        return self.form.kind

    @property
    def diameter(self) -> float | None:
        return self.form.sizes.diameter

    @property
    def inner(self) -> float:
        return self.form.sizes.inner

    @property
    def width(self) -> float | None:
        return self.form.sizes.width

    @property
    def thickness(self) -> float | None:
        return self.form.sizes.thickness
