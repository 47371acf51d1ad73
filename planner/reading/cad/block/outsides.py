"""The cuts that leave metal standing within them: a block's outline, and its bosses."""

import math
from collections.abc import Iterator

import numpy as np
import shapely

from planner.reading.cad.block.cuts import (
    Cut,
    coordinates,
    corners_of,
    depth_of,
    frame,
    on_face,
    rounded_box,
    sharp_cost,
)
from planner.reading.cad.block.outlines import traced
from planner.reading.cad.block.views import Level, Region, View, parts, solid, united
from planner.reading.cad.draft import Entry
from planner.reading.cad.shape import OFF, SAME, Face, mm
from planner.reading.cad.tolerances import Tolerances

_SLIT = 6  # the widest


def outline_cuts(view: View) -> Iterator[Cut]:
    """The block's own sides, seen from above."""
    whole = _without_slits(view, max(parts(view.silhouette), key=lambda part: part.area))
    for radius in {circle.radius for circle in view.circles if not circle.hollow}:
        if 2 * radius < min(view.size) + SAME:
            rounded = rounded_box((0, 0, *view.size), radius)
            if rounded.buffer(2 * view.shape.sag).contains(whole):
                yield Cut(
                    "block", view, [], frame(view, 1).difference(rounded), None, 0.5, {"corner_radius": mm(radius)}
                )
    found = traced(whole, view.circles, view.shape.sag)
    if found and found.region.area < math.prod(view.size) - 0.01:
        corners, common = corners_of(view, found)
        cost = 0.7 + max(len(corners) - 4, 0) / 6 + sharp_cost(found, False) / 2
        box = Entry(corner_radius=common, outline=corners)
        yield Cut("block", view, [], frame(view, 1).difference(found.region), None, cost, box)


def _without_slits(view: View, whole: Region) -> Region:
    """A slit into a bore is a cut of its own, since a hole must lie within the outline."""
    discs = (view.disc(hole, hole.widest + OFF) for hole in view.holes)
    for disc in [disc for disc in discs if whole.exterior.intersects(disc)]:
        narrow = whole.buffer(_SLIT / 2).buffer(-_SLIT / 2 - OFF).difference(whole)
        bays = parts(whole.convex_hull.difference(whole))
        for slit in (part for part in parts(narrow) if part.intersects(disc)):
            reach = shapely.oriented_envelope(slit).buffer(_SLIT / 2)
            whole = max(
                parts(united([whole, *(bay.intersection(reach) for bay in bays if bay.intersects(slit))])),
                key=lambda part: part.area,
            )
    return whole


def bosses(view: View, level: Level, tolerances: Tolerances) -> Iterator[Cut]:
    """All that stands above a floor, where the rest of the face is cut away."""
    islands = [shapely.Polygon(part.exterior) for part in parts(level.shadow) if part.area > 0.02 * part.length]
    islands = parts(united(islands))
    if not 0 < len(islands) <= 20 or sum(island.area for island in islands) > 0.7 * math.prod(view.size):
        return
    # A boss stands clear on its floor. What only fills a side of the face is left by steps and pockets.
    foot = max((view.depths(face)[1] - view.depths(face)[0] for face in level.fillets), default=0)
    floor = united([view.region(face) for face in level.floors]).buffer(foot + 0.1)
    if any(island.exterior.intersection(floor).length < 0.4 * island.length for island in islands):
        return
    tops = [face for face in view.shape.faces if face.faces(view.out) and view.depths(face)[0] < level.depth - SAME]
    entries, regions, cost = [], [], 0.0 if view.axis == 2 else 1.0
    for island in islands:
        own = [view.depths(face)[0] for face in tops if island.intersects(view.region(face).representative_point())]
        top = min(own, default=0)
        height = mm(level.depth - top) if top > SAME else depth_of(view, level, tolerances)
        if circle := _circle_of(view, island):
            u, v, d = *circle.origin[view.lateral], tolerances.diameter([circle], 2 * circle.radius)
            entries.append(on_face(view, **coordinates(view, mm(u), mm(v)), d=d, height=height))
            regions.append(
                rounded_box((u - circle.radius, v - circle.radius, u + circle.radius, v + circle.radius), circle.radius)
            )
            cost += 0.9
        elif found := traced(island, view.circles, view.shape.sag):
            corners, radius = corners_of(view, found)
            for corner in corners if radius else ():
                corner["radius"] = radius
            entries.append(on_face(view, outline=corners, height=height))
            regions.append(found.region)
            flush = island.exterior.difference(frame(view, -SAME)).length / island.length
            cost += 1.4 + len(corners) / 5 + sharp_cost(found, False) + 4 * flush
        else:
            return
    yield Cut(
        "bosses", view, entries, solid(frame(view, 1).difference(united(regions))), level.depth, cost, shaped=True
    )


def _circle_of(view: View, island: Region) -> Face | None:
    ring = np.array(island.exterior.coords)
    for face in view.walls:
        if face.kind == "cylinder" and not face.hollow:
            off = np.abs(np.linalg.norm(ring - face.origin[view.lateral], axis=1) - face.radius)
            if off.max() < 2 * view.shape.sag and abs(island.area / (math.pi * face.radius**2) - 1) < 0.04:
                return face
    return None
