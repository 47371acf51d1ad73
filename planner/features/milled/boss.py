"""A boss that stands on a face of a block."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar, Self

from pydantic import model_validator

from planner.base.findings import Finding
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.milled.corners import Corners, Outlined, extent_of, outline_faults, outline_of
from planner.features.milled.feature import FAR, Body, Feature, OnFaces, less
from planner.features.milled.places import AtCoordinates, Spot, Ties
from planner.features.milled.recess import Milled
from planner.geometry import region
from planner.geometry.faces import axis_of
from planner.geometry.outline import Outline
from planner.geometry.prism import EPS, Shape, Swept
from planner.requirements.check import Check

_CLEAR = 1  # the cutter of one boss keeps this far from the others


class Boss(Milled, AtCoordinates):
    """The bosses of a face stand on one floor, and the highest reaches the face. The rest of the face is cut away."""

    d: Size | None = None
    outline: Corners = ()
    height: Size

    fits: ClassVar[Mapping[str, bool | None]] = {"d": False}

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        for key, value in self:
            if self.outline and value and key in ("d", "x", "y", "z"):
                raise Fault("block_either", key, first="outline", second=key)
        if not (self.outline or self.d):
            raise Fault("block_boss_shape")
        return self

    def place_faults(self) -> Iterator[Finding]:
        return outline_faults(self, self.outline) if self.outline else super().place_faults()

    def faults(self, block: Sequence[float]) -> Iterator[Finding]:
        return self._too_deep(block, self.height, "block_boss_too_high", "height")

    def placed(self, block: Sequence[float], ties: Ties) -> Feature:
        if self.d is None:
            extent = extent_of(outline_of(self.outline, self.face))
            return BossCut(**ties, **extent, corners=self.outline, depth=self.height, ra=self.ra)
        radius, centres = self.d.nominal / 2, tuple(self.origins())
        return RoundBoss(
            **ties,
            outline=Outline.circle(centres[0], self.d.nominal),
            centres=centres,
            half=(radius, radius),
            radius=radius,
            size=self.d,
            depth=self.height,
            ra=self.ra,
        )


@frozen(kw_only=True)
class BossCut(Outlined):
    """Its top lies `start` below the face, and its `depth` is its height."""

    kind = "boss"
    outer = True
    measures = "outer"

    others: tuple[tuple[float, region.Rings], ...] = ()  # the depth of each other boss's top, and what it stands on

    @property
    def footprint(self) -> region.Rings:
        (u0, v0), ring = self.centres[0], self.outline.ring
        rings = (tuple((u + du - u0, v + dv - v0) for u, v in ring) for du, dv in self.centres)
        return region.outside_of(tuple((one,) for one in rings))[1:]

    def among(self, others: Sequence[Feature]) -> Self:
        bosses = [other for other in others if isinstance(other, BossCut) and other.face == self.face]
        floor = max(boss.bottom for boss in bosses)
        beside = tuple((round(floor - boss.bottom, 6), boss.footprint) for boss in bosses if boss.key != self.key)
        return replace(self, start=round(floor - self.bottom, 6), others=beside)

    def cleared(self, stock: float, depth: float = FAR) -> region.Rings:
        standing = [region.grown(rings, _CLEAR) for top, rings in self.others if top < depth - EPS]
        own = [region.grown(self.footprint, stock)] if self.start < depth - EPS else []
        return region.outside_of((*own, *standing))

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        tops = {top for top in (self.start, *(top for top, _ in self.others)) if 0 < top < bottom}
        for depth in sorted({*tops, bottom}):
            yield Shape(axis_of(self.face), self.cleared(stock, depth), self.span(body, -FAR, depth))

    def cutter_room(self, stock: float) -> float:
        """The next boss is in the way as it will stand when it is finished."""
        alone = replace(self, others=tuple((top, region.grown(rings, -_CLEAR)) for top, rings in self.others))
        return Outlined.cutter_room(alone, stock)

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        length = self.length and less(self.length, -2 * stock)
        return say("block.shape.shaped", length=length, width=less(self.size, -2 * stock))


@frozen(kw_only=True)
class RoundBoss(BossCut):
    def probes(self, body: Body, centre: Spot, stock: float) -> list[Spot]:
        reach = self.radius + stock + 0.01
        angles = [math.radians(degrees) for degrees in range(0, 360, 45)]
        return [(centre[0] + reach * math.cos(angle), centre[1] + reach * math.sin(angle)) for angle in angles]

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        return say("size.d", size=less(self.size, -2 * stock))

    def place(self, on_faces: OnFaces) -> Phrase:
        return Feature.place(self, on_faces)

    def size_checks(self) -> Iterator[Check]:
        if self.size.toleranced:
            yield Check(self.times(self.name), self.measures, self.size)
