"""Chamfers on the edges of a section."""

import math
import re
from collections.abc import Iterator
from typing import ClassVar, Self

from planner.base.findings import Finding, error, warning
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import UNSIGNED, Typed, callout, checked_length, figure, parse_number, shown
from planner.base.wording import Wording, Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Contour, Feature, Way
from planner.geometry.ends import SIDES, Side, outward
from planner.geometry.segment import EPS, Segment, between
from planner.requirements.sided import Sided

_ANGLES = (5, 85)


@frozen
class Bevel(Typed):
    """A chamfer's length along the axis, and its angle to the axis: 1, 1x45° or 2x15°."""

    length: float
    angle: float = 45

    @classmethod
    def parse(cls, value: object) -> Self:
        size, times, rest = callout(value, r"srazeni|srazit|chamfer|c(?= ?[\d.,]+$)").partition("x")
        angle = re.fullmatch(rf" ?({UNSIGNED}) ?(?:°|deg|st\.?)?", rest if times else "45")
        if not angle or not _ANGLES[0] <= figure(angle[1]) <= _ANGLES[1]:
            raise Fault("not_a_bevel", value=shown(value), low=_ANGLES[0], high=_ANGLES[1])
        return cls(checked_length(parse_number(size.strip()), value), figure(angle[1]))

    @property
    def depth(self) -> float:
        return round(self.length * math.tan(math.radians(self.angle)), 6)

    def worded(self, wording: Wording) -> str:
        return f"{wording.number(self.length)}×{wording.number(self.angle)}°"


class Chamfers(Sided[Bevel], OnSection):
    """Chamfers on a section's edges; a plain size stands for every edge that has room for it."""

    shapes: ClassVar = False

    def _sizes(self, seat: Seat) -> dict[Side, Bevel]:
        return self.on(side for side in SIDES if self.edges and room(seat, side) >= self.edges.depth - EPS)

    def faults(self, seat: Seat) -> Iterator[Finding]:
        where, sizes, length = seat.where.at("chamfer"), self._sizes(seat), seat.segment.length
        if self.edges and not sizes:
            if self.edges.length > length:
                yield error("chamfers_too_long", where, size=self.edges.length, length=length)
            else:
                yield warning("chamfer_no_edge", where, size=self.edges.length)
        for side, size in sizes.items():
            if (free := room(seat, side)) < size.depth - EPS:
                yield error("chamfer_no_room", where, size=size.depth, side=say(f"place.{side}"), room=max(free, 0))
        if (taken := sum(size.length for size in sizes.values())) > length + EPS:
            yield error("chamfers_too_long", where, size=taken, length=length)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        return (chamfer(seat, "chamfer", side, size) for side, size in self._sizes(seat).items())


@frozen(kw_only=True)
class Edge(Contour):
    """What takes an edge off. One that is `implied` by another feature gives way to a stated one."""

    on_edge = True

    implied: bool = False

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("chamfer",)),)


@frozen(kw_only=True)
class Chamfer(Edge):
    kind = "chamfer"

    bevel: Bevel

    @property
    def label(self) -> Words:
        return say("size.plain", size=self.bevel)


def room(seat: Seat, side: Side) -> float:
    """How far the metal falls away, radially, beyond an edge."""
    return -seat.rise(side) if seat.inner else min(-seat.rise(side), seat.segment.edge(side)[1] / 2)


def bevel(seat: Seat, side: Side, size: Bevel) -> Segment:
    z, d = seat.segment.edge(side)
    end = z - outward(side) * size.length
    return between(z, end, d + (2 if seat.inner else -2) * size.depth, seat.segment.at(end))


def chamfer(seat: Seat, key: str, side: Side, size: Bevel, implied: bool = False) -> Chamfer:
    cut = bevel(seat, side, size)
    return Chamfer(**seat.place(key, cut[:2]), side=side, cuts=(cut,), size=seat.size, bevel=size, implied=implied)
