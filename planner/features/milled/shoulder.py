"""A step along an edge of a block."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

from planner.base.fields import Radius
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.milled.feature import FAR, Body, Feature, OnFaces, less
from planner.features.milled.places import Ties, shifted
from planner.features.milled.recess import Milled, along_face
from planner.geometry.faces import FACES, Face, across, axis_of, is_far
from planner.geometry.prism import Swept


class Shoulder(Milled):
    """A step along the whole edge that `face` shares with the face `edge`; `radius` rounds its inner corner."""

    edge: Face
    width: Size
    depth: Size
    radius: Radius | None = None

    fits: ClassVar[Mapping[str, bool | None]] = {}

    def faults(self, block: Sequence[float]) -> Iterator[Finding]:
        yield from self._too_deep(block, self.depth, "block_step_too_deep")
        where, width = self.where, self.width.nominal
        if axis_of(self.edge) == axis_of(self.face):
            beside = [face for face in FACES if axis_of(face) != axis_of(self.face)]
            yield error("block_no_edge", where.at("edge"), face=self.face, edge=self.edge, right=beside)
        elif width >= (room := block[axis_of(self.edge)]):
            yield error("block_step_too_wide", where.at("width"), width=width, room=room)
        if self.radius and self.radius > (most := min(width, self.depth.nominal)):
            yield error("block_step_radius", where.at("radius"), radius=self.radius, most=most)

    def placed(self, block: Sequence[float], ties: Ties) -> Feature:
        own = across(axis_of(self.face)).index(axis_of(self.edge))
        # It reaches well out beyond the edge, through whatever stock is there.
        beyond = max(block)
        at = block[axis_of(self.edge)] + beyond if is_far(self.edge) else -beyond
        centres, half = self._right_across(block, own, [at], self.width.nominal + beyond)
        return ShoulderCut(
            **ties,
            centres=centres,
            half=half,
            radius=0,
            size=self.width,
            depth=self.depth,
            ra=self.ra,
            edge=self.edge,
            fillet=self.radius or 0,
        )


@frozen(kw_only=True)
class ShoulderCut(Feature):
    kind = "step"
    measures = "depth"
    walls = 1

    edge: Face
    fillet: float = 0

    @property
    def profiled(self) -> bool:
        return self.fillet > 0

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        if not self.fillet:
            yield from super().prisms(body, bottom, stock)
            return
        r, wall, outside = self.fillet, self.size.nominal - stock, -max(body.size)
        angles = [math.radians(degrees) for degrees in range(0, 91, 2)]
        arc = [(wall - r + r * math.cos(angle), bottom - r + r * math.sin(angle)) for angle in angles]
        profile = [(outside, -FAR), (wall, -FAR), *arc, (outside, bottom)]
        yield along_face(self, body, [(body.level(self.edge, at), depth) for at, depth in profile])

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        width = shifted(less(self.size, stock), on_faces[self.edge] if on_faces else 0)
        return say("block.shape.round_step" if self.fillet else "block.shape.step", width=width, radius=self.fillet)

    def place(self, on_faces: OnFaces) -> Phrase:
        return say(f"block.along_edge.{self.edge}")

    def ordinates(self, body: Body, stock: float) -> list[list[Size]]:
        wall = Size(body.level(self.edge, self.size.nominal - stock))
        return [[wall] if axis == axis_of(self.edge) else [] for axis in across(axis_of(self.face))]

    @property
    def from_faces(self) -> list[Size]:
        return [*super().from_faces, *([self.size] if self.size.toleranced else [])]

    @property
    def datums(self) -> list[Face]:
        return [self.edge] if self.size.toleranced else []

    def cutter_room(self, stock: float) -> float:
        return FAR
