"""The cuts that could have made a block. Each takes only air, so any choice of them leaves the solid whole."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import shapely

from planner.geometry.faces import AXES
from planner.reading.cad.block.outlines import Traced
from planner.reading.cad.block.views import Level, Region, View
from planner.reading.cad.draft import Entry
from planner.reading.cad.shape import Array, Mask
from planner.reading.cad.tolerances import Stated, Tolerances

_SHARP = 1.5  # what an inner corner that no cutter makes adds to a cut's cost
_REACH = (6, 10)  # diameters that a usual end mill reaches, and a long one
LARGEST_CUTTER = 25


@dataclass(eq=False)
class Cut:
    """`cost` says how unlikely a person is to write it: 1 is a plain step."""

    key: str
    view: View
    entries: list[Entry]
    region: Region
    depth: float | None
    cost: float
    box: dict[str, Any] = field(default_factory=dict)  # keys of `block`
    shaped: bool = False  # it has an outline of its own

    def holds(self, points: Array) -> Mask:
        u, v = points[:, self.view.lateral].T
        u0, v0, u1, v1 = self.region.bounds
        near: Mask = (u > u0) & (u < u1) & (v > v0) & (v < v1)
        near &= self.view.depth_of(points) < (self.depth or math.inf)
        shapely.prepare(self.region)
        near[near] = shapely.contains_xy(self.region, u[near], v[near])
        return near


def on_face(view: View, **values: Any) -> Entry:
    return Entry(face=None if view.side == "top" else view.side, **values)


def coordinates(view: View, u: Stated | None, v: Stated | None) -> dict[str, Any]:
    return {AXES[axis]: at for axis, at in zip(view.lateral, (u, v), strict=True)}


def depth_of(view: View, level: Level | None, tolerances: Tolerances) -> Stated | None:
    if level is None:
        return None
    top = float(level.floors[0].origin @ view.out) + level.depth
    return tolerances.distance(view.out, top, top - level.depth, level.floors)


def slenderness(view: View, depth: float | None, width: float) -> float:
    """The cost of a cut that needs a long cutter; `width` is that of the largest which fits it."""
    ratio = (depth or view.thickness) / min(max(width, 0.1), LARGEST_CUTTER)
    return min(max(ratio / _REACH[0] - 1, 0) * 2, 6) + 8 * (ratio > _REACH[1])


def corners_of(view: View, found: Traced) -> tuple[list[Entry], float | None]:
    """And the radius that all of them have, if there is one."""
    radii = {vertex.radius for vertex in found.vertices}
    common = radii.pop() or None if len(radii) == 1 else None
    return [
        Entry(
            **coordinates(view, *vertex.point),
            radius=None if common else vertex.radius or None,
            chamfer=vertex.chamfer or None,
            arc=vertex.arc or None,
        )
        for vertex in found.vertices
    ], common


def frame(view: View, margin: float) -> Region:
    return shapely.box(-margin, -margin, view.size[0] + margin, view.size[1] + margin)


def rounded_box(bounds: Sequence[float], radius: float) -> Region:
    u0, v0, u1, v1 = bounds
    if not radius:
        return shapely.box(u0, v0, u1, v1)
    core = shapely.MultiPoint([(u, v) for u in (u0 + radius, u1 - radius) for v in (v0 + radius, v1 - radius)])
    return core.convex_hull.buffer(radius, quad_segs=max(math.ceil(12 * math.sqrt(radius)), 16))


def sharp_cost(found: Traced, convex: bool, view: View | None = None) -> float:
    sharp = found.outline.sharp_corners(convex, 30)
    return _SHARP * sum(
        view is None or all(0 < at < size for at, size in zip(p, view.size, strict=True)) for p in sharp
    )
