"""The outline of a block seen from above, and the chamfer along its top and bottom edges."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.milled.boss import BossCut
from planner.features.milled.corners import Corners, Outlined, extent_of, outline_faults, outline_of
from planner.features.milled.feature import FAR, Body, Feature, OnFaces, less
from planner.features.milled.places import Ties
from planner.features.milled.recess import Milled
from planner.geometry import region
from planner.geometry.faces import AXES, SIDES, faces_of, is_far
from planner.geometry.outline import Outline, Ring
from planner.geometry.prism import Shape, Swept
from planner.requirements.check import Check

_ROUNDED = 0.5  # a drawing's overall size may fall short of its outline by this much
_TOUCHES = 0.02


class Perimeter(Milled):
    """What the key `block` says of the block's sides; with `chamfer`, of their edge at `face`."""

    outline: Corners = ()
    radius: float = 0
    chamfer: float = 0

    def place_faults(self) -> Iterator[Finding]:
        return outline_faults(self, self.outline, self.radius) if self.outline and not self.chamfer else iter(())

    def faults(self, block: Sequence[float]) -> Iterator[Finding]:
        if self.chamfer:
            if self.face == "top" and 2 * self.chamfer >= min(block):
                yield error("block_chamfer_too_large", self.where.at("edge_chamfer"), most=min(block) / 2)
        elif not self.outline:
            if 2 * self.radius > min(block[:2]):
                yield error("block_corner_radius", self.where.at("corner_radius"), most=min(block[:2]) / 2)
        elif not any(self.place_faults()):
            for axis, size, (low, high) in zip(AXES, block, self._line(block).bounds, strict=False):
                if low < -_ROUNDED or high > size + _ROUNDED:
                    yield error(
                        "block_outline_outside", self.where.at("outline"), axis=axis, low=low, high=high, size=size
                    )

    def _line(self, block: Sequence[float]) -> Outline:
        if self.outline:
            return outline_of(self.outline, radius=self.radius)
        return Outline.rectangle(block[0], block[1], self.radius)

    def placed(self, block: Sequence[float], ties: Ties) -> Feature:
        extent = extent_of(self._line(block))
        if self.chamfer:
            return EdgeChamfer(**ties, **extent, depth=Size(self.chamfer))
        return Contour(**ties, **extent, corners=self.outline, rounding=self.radius)


@frozen(kw_only=True)
class Contour(Outlined):
    kind = "outline"
    outer = True

    rounding: float = 0  # of the corners that have no radius of their own

    def cleared(self, stock: float, body: Body | None = None) -> region.Rings:
        ring = self._stretched(body, stock) if body else self.outline.ring
        return region.outside_of((region.grown((ring,), stock),))

    @property
    def flat_sided(self) -> bool:
        return not self.inner_corners and not any(edge.turn for edge in self.outline.edges)

    def _stretched(self, body: Body, stock: float) -> Ring:
        """Where the outline lies in a side face, it keeps the stock of that face."""
        more = {face: max(body.stock[face] - stock, 0) for face in SIDES}

        def moved(at: float, axis: int) -> float:
            near, far = faces_of(axis)
            return at - more[near] if at < _TOUCHES else at + more[far] if at > body.size[axis] - _TOUCHES else at

        return tuple((moved(u, 0), moved(v, 1)) for u, v in self.outline.ring)

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        yield Shape(2, self.cleared(stock, body if bottom >= FAR else None), self.span(body, -FAR, bottom))

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        sizes = {"width": less(self.size, -2 * stock), "length": self.length and less(self.length, -2 * stock)}
        if self.rounding:
            return say("block.shape.pocket", radius=self.rounding + stock, **sizes)
        return say("block.shape.sides", **sizes)

    def place(self, on_faces: OnFaces) -> Phrase:
        return super().place(on_faces) if self.corners else say("block.all_round")

    def checks(self) -> Iterator[Check]:
        yield Check(say("block.gauged.outline", tag=self.tag), "outline")


@frozen(kw_only=True)
class EdgeChamfer(Outlined):
    kind = "edge"
    outer = True
    cosmetic = True

    @property
    def leg(self) -> float:
        return round(self.bottom - self.start, 6)

    def among(self, others: Sequence[Feature]) -> Self:
        """Round a face with bosses, the edge is that of their floor."""
        floors = [other.bottom for other in others if isinstance(other, BossCut) and other.face == self.face]
        return replace(self, start=max(floors, default=0))

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        taper = self.leg if is_far(self.face) else -self.leg
        yield Shape(2, self.cleared(0), self.span(body, self.start, bottom), taper)

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        more = (0 if self.start else on_faces[self.face]) + max(on_faces[face] for face in SIDES) if on_faces else 0
        return say("block.shape.chamfer", size=round(self.leg + more, 2))

    def place(self, on_faces: OnFaces) -> Phrase:
        return say("block.round_face", face=say(f"block.face.{self.face}"))

    def checks(self) -> Iterator[Check]:
        return iter(())
