"""A blank, and how it lies about the drawing."""

from collections.abc import Mapping
from dataclasses import field

from planner.base.fields import Size
from planner.base.findings import Finding, ImpossibleError, Where, error
from planner.base.frozen import frozen
from planner.geometry.faces import Face, faces_of
from planner.geometry.prism import EPS
from planner.model.block import BlockPart
from planner.model.solid import Solid
from planner.model.welding_catalog import Supplier
from planner.planning.block.surfaces import Surfaces
from planner.stock.blank import Blank

Axes = tuple[int, ...]  # of the block, along the blank's length, width and thickness


@frozen
class Start:
    blank: Blank
    piece: Solid
    axes: Axes
    delivered: frozenset[str] = frozenset()  # faces and features that need no more work
    supplier: Supplier | None = None
    cut_out: Mapping[str, float] = field(default_factory=dict)  # the stock on each feature that the supplier cuts
    pieces: int = 1  # in one strip
    based: bool = False  # it is held by stock under the bottom face while its outline is milled
    findings: tuple[Finding, ...] = ()


def stock_place(part: BlockPart) -> Where:
    return part.where.at("stock" if part.stock else "block")


def cut_faces(drawing: Surfaces, axis: int) -> list[Face]:
    return [face for face in faces_of(axis) if face in drawing.machined]


def laid(drawing: Surfaces, axes: Axes, sizes: tuple[float, ...]) -> Solid:
    """A blank of these sizes, whose spare metal is shared by the faces that are machined."""
    part, stock = drawing.part, dict[Face, float]()
    for axis, size in zip(axes, sizes, strict=True):
        spare, machined = size - part.size[axis], cut_faces(drawing, axis)
        if spare > EPS and not machined:
            raise ImpossibleError([error("block_raw_size", stock_place(part), size=part.size[axis], blank=size)])
        stock |= {face: round(spare / len(machined), 6) if face in machined else 0.0 for face in faces_of(axis)}
    return Solid(part.size, stock)


def within(held: Size, drawn: Size) -> bool:
    return drawn.limits()[0] - EPS <= held.limits()[0] and held.limits()[1] <= drawn.limits()[1] + EPS


def plus_minus(nominal: float, deviation: float) -> Size:
    return Size(nominal, None, deviation, -deviation)


def not_held(drawing: Surfaces, axis: int, held: Size) -> list[Finding]:
    """The fault of a toleranced size between raw faces that the blank delivers as `held`."""
    part = drawing.part
    size, key = part.block.sizes[axis], ("length", "width", "height")[axis]
    if size.toleranced and drawing.is_raw_between(axis) and not within(held, size):
        return [error("block_raw_toleranced", part.block.where.at(key), size=size, face=faces_of(axis)[0])]
    return []


def left_as_rolled(drawing: Surfaces, axis: int, stated: float | None) -> list[Face]:
    """A stated blank of the very size leaves nothing to mill, which will do for faces with no demands of their own."""
    part, faces = drawing.part, cut_faces(drawing, axis)
    plain = not part.block.sizes[axis].toleranced and not any(map(part.stated_ra, faces))
    return faces if plain and stated == part.size[axis] and part.ra >= drawing.milling.plain.ra else []
