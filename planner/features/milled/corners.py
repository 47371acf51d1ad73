"""An outline as the part file states it, and what the shapes that have one share."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Self, TypedDict

from pydantic import Field, model_validator

from planner.base.fields import ChamferSize, Number, Radius
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.milled.feature import FAR, Body, Feature, OnFaces
from planner.features.milled.places import MOST_IN_A_LIST, InFace, Spot, joined
from planner.geometry import region
from planner.geometry.faces import AXES, Face, across, axis_of, faces_of
from planner.geometry.outline import Outline, OutlineError, Vertex

_LARGEST_CUTTER = 40
_BLUNT = 15  # degrees; in such a kink a usual cutter leaves under 0.1 mm
_CORNERS_SHARE = 0.15  # of a pocket's floor, which the large cutter may leave to the small one


class Corner(Model):
    """A point of an outline. `arc` bends the side that follows; a negative one is hollow."""

    x: Number | None = None
    y: Number | None = None
    z: Number | None = None
    radius: Radius | None = None
    chamfer: ChamferSize | None = None
    arc: Number | None = None

    @model_validator(mode="after")
    def _one_finish(self) -> Self:
        if self.radius and self.chamfer:
            raise Fault("block_either", "chamfer", first="radius", second="chamfer")
        return self

    def point(self, face: Face) -> Spot:
        u, v = ((self.x, self.y, self.z)[axis] or 0.0 for axis in across(axis_of(face)))
        return u, v


Corners = Annotated[tuple[Corner, ...], Field(max_length=MOST_IN_A_LIST)]


def outline_of(corners: Sequence[Corner], face: Face = "top", radius: float = 0) -> Outline:
    """`radius` rounds the corners that have none of their own."""
    vertices = [Vertex(c.point(face), c.radius or radius, c.chamfer or 0, c.arc or 0) for c in corners]
    closed = len(vertices) > 2 and vertices[0].point == vertices[-1].point
    return Outline.through(vertices[:-1] if closed else vertices)


def outline_faults(entry: InFace, corners: Sequence[Corner], radius: float = 0) -> Iterator[Finding]:
    if faults := [fault for corner in corners for fault in entry.point_faults(corner)]:
        yield from faults
        return
    try:
        if len(corners) < 2 or not region.is_simple(outline_of(corners, entry.face, radius).ring):
            yield error("block_outline_crosses", entry.where.at("outline"))
    except OutlineError as fault:
        yield error(fault.code, corners[fault.index].where, **fault.values)


class Extent(TypedDict):
    """The fields of a feature that follow from its outline."""

    outline: Outline
    centres: tuple[Spot, ...]
    half: Spot
    radius: float
    length: Size
    size: Size


def extent_of(outline: Outline) -> Extent:
    (u0, u1), (v0, v1) = outline.bounds
    return Extent(
        outline=outline,
        centres=(((u0 + u1) / 2, (v0 + v1) / 2),),
        half=((u1 - u0) / 2, (v1 - v0) / 2),
        radius=0,
        length=Size(round(u1 - u0, 2)),
        size=Size(round(v1 - v0, 2)),
    )


@frozen(kw_only=True)
class Outlined(Feature):
    """A shape whose wall follows an outline."""

    outline: Outline
    corners: tuple[Corner, ...] = ()

    def cleared(self, stock: float) -> region.Rings:
        """The region that is cut away."""
        inside = region.grown((self.outline.ring,), stock if self.outer else -stock)
        return region.outside_of((inside,)) if self.outer else inside

    def probes(self, body: Body, centre: Spot, stock: float) -> list[Spot]:
        return list(self.outline.beside((stock + 0.01) * (1 if self.outer else -1)))

    def cutter_room(self, stock: float) -> float:
        most = min([_LARGEST_CUTTER, *(2 * radius for radius in self.inner_corners if radius)])
        room = region.widest_cutter(self.cleared(stock), most)
        return FAR if room == _LARGEST_CUTTER else room

    def bulk_room(self, stock: float) -> float:
        if self.outer:
            return FAR
        return region.widest_cutter(self.cleared(stock), _LARGEST_CUTTER, share=_CORNERS_SHARE)

    @property
    def inner_corners(self) -> tuple[float, ...]:
        return (*self.outline.radii(not self.outer), *(0 for _ in self.outline.sharp_corners(not self.outer, _BLUNT)))

    @property
    def wall_length(self) -> float:
        return self.outline.length

    @property
    def curved(self) -> bool:
        return any(e.turn or min(abs(e.heading(0).real), abs(e.heading(0).imag)) > 1e-6 for e in self.outline.edges)

    def place(self, on_faces: OnFaces) -> Phrase:
        lateral = across(axis_of(self.face))
        du, dv = (on_faces[faces_of(axis)[0]] for axis in lateral)

        def worded(corner: Corner) -> Phrase:
            u, v = corner.point(self.face)
            items = [say("block.corner.point", u=u + du, v=v + dv)]
            sizes = {"radius": corner.radius, "chamfer": corner.chamfer, "arc": corner.arc}
            items += [say(f"block.corner.{key}", size=size) for key, size in sizes.items() if size]
            return say("block.corner.whole", point=items[0], more=items[1:]) if items[1:] else items[0]

        u, v = (AXES[axis] for axis in lateral)
        return say("block.corner.list", u=u, v=v, corners=joined([worded(corner) for corner in self.corners]))
