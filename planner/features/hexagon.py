"""A section that is a hexagon, outside or as a socket."""

import math
import re
from collections.abc import Iterator
from typing import Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.typed import Typed, plain, unaccented
from planner.base.wording import Words, say
from planner.features.chamfer import Bevel, chamfer, room
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature, Teeth, Way
from planner.features.flats import FlatFaces
from planner.geometry.ends import SIDES
from planner.geometry.figures import Crest, Figure, Socket
from planner.geometry.segment import EPS
from planner.requirements.check import Check

_CORNER_ANGLE = 60  # to the axis
_WORDS = re.compile(r"^(?:6 ?hr(?:an)?|sestihran|hex(?:agon)?|sw|ok|af|s)\W*| ?a/?f$", re.IGNORECASE)


@frozen
class Hexagon(Typed, OnSection):
    """The size across flats, in place of d."""

    across: Size

    @classmethod
    def parse(cls, value: object) -> Self:
        return cls(Size.parse(_WORDS.sub("", unaccented(plain(value)))))

    @property
    def corners(self) -> float:
        return round(self.across.nominal / math.cos(math.pi / 6), 2)

    def diameter(self, inner: bool) -> Size | None:
        return Size(self.across.nominal if inner else self.corners)

    def faults(self, seat: Seat) -> Iterator[Finding]:
        if not self.across.nominal + EPS * (-1 if seat.inner else 1) < seat.d <= self.corners + 0.1:
            yield error("hex_diameter", seat.where.at("d"), d=seat.d, across=self.across, corners=self.corners)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        place, across = seat.place("hex"), self.across.nominal
        if seat.inner:
            yield HexSocket(**place, depth=(self.corners - seat.d) / 2, count=6, module=across / 6, across=self.across)
            return
        length = math.ceil(10 * (seat.d - across) / 2 / math.tan(math.radians(_CORNER_ANGLE))) / 10
        corner = Bevel(length, _CORNER_ANGLE)
        ends = [side for side in SIDES if room(seat, side) >= corner.depth and 3 * length < seat.segment.length]
        yield FlatFaces(**place, across=self.across, count=6, bevelled=length * len(ends))
        yield from (chamfer(seat, "hex", side, corner, implied=True) for side in ends)


@frozen(kw_only=True)
class HexSocket(Teeth):
    kind = "socket"
    teeth = False
    may_run_out = True

    across: Size

    @property
    def label(self) -> Words:
        return say("size.flats", size=self.across)

    @property
    def caption(self) -> Words:
        return say("size.hexagon", size=self.across)

    @property
    def volume(self) -> float:
        return (math.sqrt(3) / 2 * self.across.nominal**2 - math.pi / 4 * self.d**2) * self.length

    def ways(self) -> tuple[Way, ...]:
        return (Way("slot", ("slot_teeth",), "hub"),)

    def measure(self, stock: float = 0) -> Check:
        return Check(self.name, "slot", self.across.unfitted)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield Socket(self.d)
        yield Crest(self.d)
