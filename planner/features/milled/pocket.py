"""A pocket in a face of a block."""

from collections.abc import Iterator, Sequence
from typing import Self

from pydantic import model_validator

from planner.base.fields import NonNegative
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.milled.corners import Corners, Outlined, extent_of, outline_faults, outline_of
from planner.features.milled.feature import FAR, Body, Feature, OnFaces, less
from planner.features.milled.places import AtCoordinates, Ties
from planner.features.milled.recess import Milled
from planner.geometry.faces import axis_of
from planner.geometry.prism import Shape, Swept

_IN_A_POCKET = 0.8  # of its width; a wider cutter leaves no room for chips


class Pocket(Milled, AtCoordinates):
    """A rectangle about its centre, with `length` along the face's first axis; or any `outline`."""

    length: Size | None = None
    width: Size | None = None
    radius: NonNegative = 0
    outline: Corners = ()
    depth: Size | None = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        for key, value in self:
            if self.outline and value and key in ("length", "width", "x", "y", "z"):
                raise Fault("block_either", key, first="outline", second=key)
        if not (self.outline or (self.length and self.width)):
            raise Fault("block_pocket_shape")
        return self

    def place_faults(self) -> Iterator[Finding]:
        return outline_faults(self, self.outline, self.radius) if self.outline else super().place_faults()

    def faults(self, block: Sequence[float]) -> Iterator[Finding]:
        yield from self._too_deep(block, self.depth, "block_too_deep")
        if self.length and self.width and 2 * self.radius > (side := min(self.width.nominal, self.length.nominal)):
            yield error("block_radius_too_large", self.where.at("radius"), radius=self.radius, most=side / 2)

    def placed(self, block: Sequence[float], ties: Ties) -> Feature:
        if not (self.length and self.width):
            extent = extent_of(outline_of(self.outline, self.face, self.radius))
            return ShapedPocket(**ties, **extent, corners=self.outline, depth=self.depth, ra=self.ra)
        return PocketCut(
            **ties,
            centres=tuple(self.origins()),
            half=(self.length.nominal / 2, self.width.nominal / 2),
            radius=self.radius,
            size=self.width,
            length=self.length,
            depth=self.depth,
            ra=self.ra,
        )


@frozen(kw_only=True)
class PocketCut(Feature):
    kind = "pocket"

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        sizes = {"width": less(self.size, 2 * stock), "length": self.length and less(self.length, 2 * stock)}
        radius = max(self.radius - stock, 0)
        return say("block.shape.pocket", radius=radius, **sizes) if radius else say("block.shape.sides", **sizes)

    def place(self, on_faces: OnFaces) -> Phrase:
        return say("block.centre", centre=super().place(on_faces))

    def cutter_room(self, stock: float) -> float:
        return min(2 * self.radius or FAR, 2 * min(self.half) - 2 * stock)

    def bulk_room(self, stock: float) -> float:
        return max(self.cutter_room(stock), _IN_A_POCKET * (2 * min(self.half) - 2 * stock))

    @property
    def inner_corners(self) -> tuple[float, ...]:
        return (self.radius,) * 4


@frozen(kw_only=True)
class ShapedPocket(Outlined):
    kind = "pocket"

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        yield Shape(axis_of(self.face), self.cleared(stock), self.span(body, -FAR, bottom))

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        length = self.length and less(self.length, 2 * stock)
        return say("block.shape.shaped", length=length, width=less(self.size, 2 * stock))
