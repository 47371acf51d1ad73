"""A slot in a face of a block: square, or a V."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Self

from planner.base.fields import Angle
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.entry import outside_range
from planner.features.milled.feature import Body, Feature, OnFaces, Sawing, less
from planner.features.milled.places import AtCoordinates, Ties
from planner.features.milled.recess import Milled, along_face
from planner.geometry.faces import AXES, Axis, across, axis_of
from planner.geometry.prism import EPS, Swept
from planner.requirements.check import Check


class Slot(Milled, AtCoordinates):
    """With one coordinate it runs across the whole face. With both, they are its centre, and its ends are round.

    With `angle` between its flanks it is a V, and `width` is that at the top.
    """

    width: Size
    depth: Size | None = None
    length: Size | None = None
    along: Axis | None = None
    angle: Angle | None = None

    def place_faults(self) -> Iterator[Finding]:
        free = [self.plane[axis] for axis, own in zip("uv", self.coordinates(), strict=True) if not own]
        if faults := list(self.point_faults(self, both=bool(self.length))):
            yield from faults
        elif not self.length and len(free) != 1:
            yield error("block_slot_place", self.where, **self.plane)
        elif self.along and self.along not in (right := free or [self.plane["u"], self.plane["v"]]):
            yield error("block_slot_along", self.where.at("along"), along=self.along, right=right)

    def faults(self, block: Sequence[float]) -> Iterator[Finding]:
        where, width = self.where, self.width.nominal
        yield from self._too_deep(block, self.depth, "block_too_deep")
        if self.length and self.length.nominal < width:
            yield error("block_slot_too_short", where.at("length"), length=self.length, width=width)
        if self.angle is None:
            return
        if self.length:
            yield error("block_either", where.at("angle"), first="length", second="angle")
        elif faults := list(outside_range(where, "angle", self.angle, 10, 170)):
            yield from faults
        elif self.depth and self.depth.nominal > self._apex() + 0.05:
            yield error("block_vee_too_deep", where.at("depth"), depth=self.depth, most=self._apex())
        elif not self.depth and self._apex() >= block[axis_of(self.face)]:
            yield error("block_cut_in_two", where)

    def _apex(self) -> float:
        return round(self.width.nominal / 2 / math.tan(math.radians(self.angle or 0) / 2), 2)

    def placed(self, block: Sequence[float], ties: Ties) -> Feature:
        radius = self.width.nominal / 2
        if self.length:
            lengthwise = self.along in (None, self.plane["u"])
            centres = tuple(self.origins())
            half = (self.length.nominal / 2, radius) if lengthwise else (radius, self.length.nominal / 2)
        else:
            own = 0 if self.coordinates()[0] else 1
            centres, half = self._right_across(block, own, [size.nominal for size in self.coordinates()[own]], radius)
        if self.angle:
            depth = self.depth or Size(self._apex())
            return VeeCut(
                **ties, centres=centres, half=half, radius=0, size=self.width, depth=depth, ra=self.ra, angle=self.angle
            )
        return SlotCut(
            **ties,
            centres=centres,
            half=half,
            radius=radius if self.length else 0,
            size=self.width,
            length=self.length,
            depth=self.depth,
            ra=self.ra,
        )


@frozen(kw_only=True)
class Channel(Feature):
    @property
    def narrow(self) -> int:
        """Which of its face's two axes its width lies along."""
        return int(self.half[1] <= self.half[0])

    def place(self, on_faces: OnFaces) -> Phrase:
        if not self.length:
            return say("block.middle", centre=super().place(on_faces))
        axis = AXES[across(axis_of(self.face))[1 - self.narrow]]
        return say("block.centre_along", centre=super().place(on_faces), axis=axis)

    def cutter_room(self, stock: float) -> float:
        return round(self.size.nominal - 2 * stock, 6)


@frozen(kw_only=True)
class VeeCut(Channel):
    kind = "vee"

    angle: float

    @property
    def profiled(self) -> bool:
        return True

    @property
    def slope(self) -> float:
        """Of a flank, sideways for each millimetre of depth."""
        return math.tan(math.radians(self.angle / 2))

    def top(self, stock: float) -> float:
        """Half its width in the drawing's face."""
        return self.size.nominal / 2 - stock * math.hypot(1, self.slope)

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        depths = -body.stock[self.face] - 1, min(bottom, self.top(stock) / self.slope)
        flank = [(max(self.top(stock) - depth * self.slope, 0), depth) for depth in depths]
        for centre in self.centres:
            at = centre[self.narrow]
            profile = [*((at - half, depth) for half, depth in flank), *((at + h, d) for h, d in reversed(flank))]
            yield along_face(self, body, list(dict.fromkeys(profile)))

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        half = self.top(stock) + (on_faces[self.face] * self.slope if on_faces else 0)
        return say("block.shape.vee", angle=self.angle, width=less(self.size, round(self.size.nominal - 2 * half, 2)))

    def size_checks(self) -> Iterator[Check]:
        yield Check(say("block.gauged.vee", tag=self.tag, angle=self.angle), "vee", unit="°")
        yield from super().size_checks()


@frozen(kw_only=True)
class SlotCut(Channel):
    kind = "slot"

    relief: bool = False  # it only clears the root of a V

    def among(self, others: Sequence[Feature]) -> Self:
        vees = (other for other in others if isinstance(other, VeeCut) and other.face == self.face)
        return replace(self, relief=any(set(self.centres) <= set(vee.centres) for vee in vees))

    @property
    def takes_general_ra(self) -> bool:
        return not self.relief

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        width = less(self.size, 2 * stock)
        if self.length is None:
            return say("block.shape.slot", width=width)
        return say("block.shape.closed_slot", width=width, length=less(self.length, 2 * stock))

    def sawing(self, block: Sequence[float]) -> Sawing | None:
        """A saw leaves no round end, so it takes a slot across a face, or one right through that is open to an edge."""
        lateral, long = across(axis_of(self.face)), 1 - self.narrow
        room = block[lateral[long]]
        if self.depth:
            return None if self.length else Sawing(lateral[self.narrow], self.depth.nominal, room)
        ends = [(centre[long] - self.half[long], centre[long] + self.half[long]) for centre in self.centres]
        if not all(low < EPS or high > room - EPS for low, high in ends):
            return None
        depth = max(min(high, room) - max(low, 0) for low, high in ends)
        return Sawing(lateral[self.narrow], depth, block[axis_of(self.face)])
