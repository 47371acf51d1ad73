"""Pockets and windows that have an outline of their own."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from planner.geometry.region import widest_cutter
from planner.reading.cad.block.cuts import (
    LARGEST_CUTTER,
    Cut,
    corners_of,
    depth_of,
    frame,
    on_face,
    sharp_cost,
    slenderness,
)
from planner.reading.cad.block.outlines import traced
from planner.reading.cad.block.views import GRID, Level, Region, View, parts, solid, united
from planner.reading.cad.shape import OFF, mm
from planner.reading.cad.tolerances import Tolerances

_OVER = 5  # a shaped pocket reaches this far over an edge, and a deep one further, to make room for its cutter
_NOTCH = 2


def shaped_pockets(view: View, level: Level | None, tolerances: Tolerances) -> Iterator[Cut]:
    """Each stretch of air, by its own outline. With no level, those that go right through."""
    shadow = level.shadow if level else view.silhouette
    over = min(max(math.ceil((level.depth if level else view.thickness) / 4), _OVER), LARGEST_CUTTER)
    air = parts(frame(view, over).difference(shadow, grid_size=GRID))
    floors = [view.region(face) for face in level.floors] if level else []
    if level is None:
        floors = parts(frame(view, 0).difference(shadow, grid_size=GRID))
    seen: list[Region] = []
    for floor in (floor for floor in floors if floor.area > 0.02 * floor.length):
        own = max(air, key=lambda part: part.intersection(floor).area)
        if own.intersection(floor).area < 0.02 * floor.length:  # it is hidden from this side
            continue
        closed = frame(view, over / 2).contains(own)
        for region in [own] if closed else [_over_the_edge(view, own, floor, over, wide) for wide in (False, True)]:
            if not any(region.equals(other) for other in seen):
                seen.append(region)
                yield from _pocket(view, level, region, tolerances)


def _over_the_edge(view: View, air: Region, floor: Region, over: float, wide: bool) -> Region:
    """Of the air all round the block, what lies over a floor and straight out from the edges that it reaches.

    A `wide` one spreads sideways there, as it must where its wall runs out along the edge.
    """
    bounds, beyond = np.array(floor.bounds), over * np.array([-1, -1, 1, 1])
    reaches = (np.abs(bounds - (0, 0, *view.size)) < OFF) | wide
    within = shapely.box(*(bounds + beyond).round()).intersection(frame(view, 0))
    own = air.intersection(
        within.union(shapely.box(*np.where(reaches, (bounds + beyond).round(), bounds))), grid_size=GRID
    )
    # A sliver beside the outline takes no metal, and would ask for a tiny cutter.
    broad = own.buffer(-over / 3, join_style="mitre").buffer(over / 3 + GRID, join_style="mitre")
    own = solid(own).intersection(united([broad, view.silhouette, floor]), grid_size=GRID)
    return max(parts(own), key=lambda part: part.intersection(floor).area, default=own)


def _pocket(view: View, level: Level | None, region: Region, tolerances: Tolerances) -> Iterator[Cut]:
    found = [traced(piece, view.circles, view.shape.sag) for part in parts(region) for piece in _without_islands(part)]
    depth, entries, cost = level.depth if level else None, [], 0.0
    for one in filter(None, found):
        corners, radius = corners_of(view, one)
        entries.append(on_face(view, outline=corners, radius=radius, depth=depth_of(view, level, tolerances)))
        within = solid(one.region.intersection(frame(view, 0)))
        width = widest_cutter((one.outline.ring,), min([LARGEST_CUTTER, *(2 * r for r in one.outline.radii(True))]))
        cost += 1.3 + len(corners) / 5 + sharp_cost(one, True, view) + slenderness(view, depth, width)
        # One that takes a side off from top to bottom is in the way of the jaws, as an outline is not.
        cost += _NOTCH * (depth is None and within.area < one.region.area - 1)
    if entries:
        yield Cut("pockets", view, entries, united([one.region for one in found if one]), depth, cost, shaped=True)


def shortened(cut: Cut, view: View) -> Cut | None:
    """A cut right through, made from one of its ends and only as deep as its walls go."""
    rim = cut.region.boundary.buffer(3 * OFF)
    walls = [face for face in view.walls if shapely.contains_xy(rim, *face.points[:, view.lateral].T).mean() > 0.9]
    inside = frame(view, -3 * OFF)
    walls = [face for face in walls if shapely.contains_xy(inside, *face.points[:, view.lateral].T).any()]
    depth = mm(max((view.depths(face)[1] for face in walls), default=view.thickness))
    if depth > 0.7 * view.thickness or frame(view, 0).contains(cut.region):
        return None
    entries = [on_face(view, **{key: own[key] for key in own if key != "face"}, depth=depth) for own in cut.entries]
    return replace(cut, view=view, entries=entries, depth=depth, cost=cut.cost - 0.05 - _NOTCH * cut.shaped)


def _without_islands(region: Region) -> list[Region]:
    """An outline has no islands, so a pocket round one is given in two halves."""
    if not region.interiors:
        return [region]
    u0, v0, u1, v1 = region.bounds
    at = shapely.Polygon(region.interiors[0]).representative_point().x
    halves = (region.intersection(shapely.box(a, v0, b, v1)) for a, b in ((u0, at), (at, u1)))
    return [piece for half in halves for part in parts(half) for piece in _without_islands(part)]
