"""The plain cuts of a block: steps, slots and rectangular pockets, each from wall to wall."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np
import shapely

from planner.geometry.faces import AXES, faces_of
from planner.reading.cad.block.cuts import Cut, coordinates, depth_of, frame, on_face, rounded_box, slenderness
from planner.reading.cad.block.views import GRID, Level, Region, View, parts, united
from planner.reading.cad.draft import Entry
from planner.reading.cad.holes import Hole
from planner.reading.cad.shape import OFF, SAME, Face, mm, parallel
from planner.reading.cad.tolerances import Stated, Tolerances

Bounds = tuple[float, float, float, float]  # an open side is infinite
_MOST_TRIED = 4000
_SAWN = 6  # the widest slit
_OVER = 2  # a sharp pocket reaches this far over an edge


def boxes(view: View, level: Level | None, tolerances: Tolerances) -> Iterator[Cut]:
    shadow = level.shadow if level else view.silhouette
    allowed = frame(view, 4 * max(view.size)).difference(
        (level.bare if level else view.bare).buffer(-1.5 * view.shape.sag)
    )
    shapely.prepare(allowed)
    depth = level.depth if level else view.thickness
    walls = [face for face in view.walls if view.depths(face)[0] < depth - SAME]
    floor = united([view.region(face) for face in level.floors]) if level else None
    seen: set[tuple[Bounds, float]] = set()
    for air in parts(frame(view, 0).difference(shadow, grid_size=GRID)):
        if air.area < 0.02 * air.length or (floor and air.intersection(floor).area < 1e-3):
            continue
        near = air.buffer(2 * OFF)
        own = [face for face in walls if shapely.contains_xy(near, *face.points[:, view.lateral].T).any()]
        for bounds, radius in _fitting(view, own, air, allowed):
            if (bounds, radius) not in seen:
                seen.add((bounds, radius))
                cut = _cut(view, level, bounds, radius, own, tolerances)
                if cut and cut.region.intersection(floor or air).area > 1e-3:
                    yield cut


def _stops(view: View, walls: list[Face], air: Region, own: int, way: int) -> list[float]:
    """Where a side can lie that has air towards `way` along one of the face's axes."""
    direction, found = np.eye(3)[view.lateral[own]], set()
    for face in walls:
        if face.faces(way * direction):
            found.add(round(float(face.origin @ direction), 4))
        elif face.kind == "cylinder" and face.hollow and (face.normals @ direction * way).max() > 0.8:
            found.add(round(float(face.origin @ direction) - way * face.radius, 4))
    # A slit ends in the bore that it opens.
    found.update(round(float(hole.origin @ direction) - way * hole.radius / 2, 1) for hole in _opened(view, air))
    edge = air.bounds[own] < SAME if way > 0 else air.bounds[own + 2] > view.size[own] - SAME
    return [*sorted(found), *[-way * math.inf] * edge]


def _opened(view: View, air: Region) -> list[Hole]:
    return [
        hole for hole in view.holes if 0 < view.disc(hole, hole.radius + OFF).intersection(air).area < hole.radius**2
    ]


def _fitting(view: View, walls: list[Face], air: Region, allowed: Region) -> Iterator[tuple[Bounds, float]]:
    """The boxes that cut no metal, and that no larger one with the same corners holds."""
    stops = [_stops(view, walls, air, own, way) for way in (1, -1) for own in (0, 1)]
    if math.prod(map(len, stops)) > _MOST_TRIED:
        stops = [own[:4] + own[4:][-4:] for own in stops]
    tried = np.array([one for one in product(*stops) if min(one[2] - one[0], one[3] - one[1]) > 0.05]).reshape(-1, 4)
    radii = {0, *(round(face.radius, 4) for face in walls if face.kind == "cylinder" and face.hollow)}
    if _opened(view, air):
        widths = (tried[:, 2:] - tried[:, :2]).min(axis=1)
        radii.update(np.unique(widths[np.isfinite(widths)] / 2)[:3].round(4).tolist())
    for radius in sorted(radii):
        own = tried[(tried[:, 2:] - tried[:, :2]).min(axis=1) > 2 * radius - SAME]
        closed = np.array([_closed(view, tuple(one), radius) for one in own]).reshape(-1, 4)
        inset = radius * (1 - math.sqrt(0.5))
        likely = shapely.contains(allowed, shapely.box(*(closed + inset * np.array([1, 1, -1, -1])).T))
        fits = [index for index in np.flatnonzero(likely) if allowed.contains(rounded_box(closed[index], radius))]
        grown = own[fits] * (-1, -1, 1, 1)
        for index, one in zip(fits, grown, strict=True):
            if np.count_nonzero(np.all(grown >= one, axis=1)) == 1:
                yield tuple(own[index].tolist()), radius


def _closed(view: View, bounds: tuple[float, ...], radius: float) -> list[float]:
    """An open side lies so far over the edge that its corners are clear of the block."""
    over = radius or _OVER
    beyond = (-over, -over, view.size[0] + over, view.size[1] + over)
    closed = [at if math.isfinite(at) else far for at, far in zip(bounds, beyond, strict=True)]
    for own in (0, 1):
        lacking = max(2 * radius - closed[own + 2] + closed[own], 0)
        closed[own + 2 * math.isfinite(bounds[own])] += lacking if math.isfinite(bounds[own]) else -lacking
    return closed


def _cut(
    view: View, level: Level | None, bounds: Bounds, radius: float, walls: list[Face], tolerances: Tolerances
) -> Cut | None:
    closed, depth = _closed(view, bounds, radius), level.depth if level else None
    sizes = [closed[own + 2] - closed[own] for own in (0, 1)]
    centre = [mm((closed[own] + closed[own + 2]) / 2) for own in (0, 1)]
    opens = [sum(math.isinf(bounds[own + end]) for end in (0, 2)) for own in (0, 1)]
    region, deep = rounded_box(closed, radius), depth_of(view, level, tolerances)

    def between(own: int, start: float, end: float) -> Stated:
        return tolerances.distance(np.eye(3)[view.lateral[own]], start, end, walls)

    if 2 in opens:
        own = 1 - opens.index(2)
        if radius or level is None or opens[own] == 2:
            return None
        if not opens[own]:
            place = coordinates(view, *(centre[own] if index == own else None for index in (0, 1)))
            entry = on_face(view, **place, width=between(own, closed[own], closed[own + 2]), depth=deep)
            return Cut("slots", view, [entry], region, depth, 1 + slenderness(view, depth, sizes[own]) / 10)
        far = math.isinf(bounds[own + 2])
        start, end = (closed[own], view.size[own]) if far else (0, closed[own + 2])
        entry = on_face(view, edge=faces_of(view.lateral[own])[far], width=between(own, start, end), depth=deep)
        entry.update(Entry(radius=_step_radius(view, level, own, start if far else end)))
        # Of the two faces that a step can be cut from, the one with the wider floor.
        return Cut("steps", view, [entry], region, depth, 0.9 + 0.1 * (level.depth > end - start + SAME))
    if not all(0 <= at <= size for at, size in zip(centre, view.size, strict=True)):
        return None
    length, width = (between(own, closed[own], closed[own + 2]) for own in (0, 1))
    sawn = depth is None and any(opens) and abs(min(sizes) - 2 * radius) < SAME and radius < _SAWN / 2 + SAME
    cost, place = 1.1 + (0 if sawn else slenderness(view, depth, 2 * radius or min(sizes))), coordinates(view, *centre)
    if abs(min(sizes) - 2 * radius) < SAME:
        upright = sizes[1] > sizes[0] + SAME
        length, width = (width, length) if upright else (length, width)
        along = AXES[view.lateral[1]] if upright else None
        return Cut(
            "slots",
            view,
            [on_face(view, **place, width=width, length=length, along=along, depth=deep)],
            region,
            depth,
            cost,
        )
    entry = on_face(view, **place, length=length, width=width, radius=mm(radius) or None, depth=deep)
    return Cut("pockets", view, [entry], region, depth, cost + (0 if radius else 0.6 * (2 - opens[0]) * (2 - opens[1])))


def _step_radius(view: View, level: Level, own: int, wall: float) -> float | None:
    for face in level.fillets:
        lengthwise = face.kind == "cylinder" and parallel(face.axis, np.eye(3)[view.lateral[1 - own]])
        if lengthwise and abs(abs(face.origin[view.lateral[own]] - wall) - face.radius) < SAME:
            return mm(face.radius)
    return None
