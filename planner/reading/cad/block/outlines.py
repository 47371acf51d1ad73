"""From a polygon of many short sides to the corners that a drawing would give."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from planner.geometry.outline import Edge, Outline, OutlineError, Vertex
from planner.reading.cad.block.views import Circle, Region
from planner.reading.cad.shape import mm

MOST_CORNERS = 100
_CHORD = 0.45  # radians of a circle that one side of a triangle spans, at most
_TANGENT = 0.02
_CHAMFER = 10


@dataclass(frozen=True)
class Traced:
    vertices: tuple[Vertex, ...]
    outline: Outline

    @property
    def region(self) -> Region:
        return shapely.Polygon(self.outline.ring)


def traced(polygon: Region, circles: Sequence[Circle], sag: float) -> Traced | None:
    """Its outer ring. None where no outline of the part file follows it."""
    ring = shapely.orient_polygons(shapely.Polygon(polygon.exterior)).exterior
    points = np.array(ring.simplify(3e-4).coords)[:-1] @ (1, 1j)
    for slack in (sag, 5 * sag, 20 * sag):
        edges = _edges(points, circles, sag, slack)
        for vertices in (_corners(edges), [_vertex(edge) for edge in edges]):
            rounded = _rounded(vertices, circles)
            try:
                found = Traced(rounded, Outline.through(rounded))
            except (OutlineError, IndexError):
                continue
            sound = 1 < len(rounded) <= MOST_CORNERS and len(found.outline.ring) > 2 and found.region.is_valid
            if sound and found.region.symmetric_difference(shapely.Polygon(ring)).area < (sag + slack) * ring.length:
                first = min(range(len(rounded)), key=lambda i: (round(sum(rounded[i].point), 2), rounded[i].point[1]))
                turned = rounded[first:] + rounded[:first]
                return replace(found, vertices=turned)
    return None


def _rounded(vertices: list[Vertex], circles: Sequence[Circle]) -> tuple[Vertex, ...]:
    def exact(radius: float) -> float:
        nearest = min((circle.radius for circle in circles), key=lambda own: abs(own - abs(radius)), default=0)
        return math.copysign(mm(nearest if abs(nearest - abs(radius)) < 0.01 * nearest else abs(radius)), radius)

    points = [(mm(vertex.point[0]), mm(vertex.point[1])) for vertex in vertices]
    found = []
    for vertex, point, following in zip(vertices, points, [*points[1:], *points[:1]], strict=True):
        arc, half = exact(vertex.arc), math.dist(point, following) / 2
        if 0 < abs(arc) - half < 0.002:  # a half circle whose radius is a micron too long is much flatter
            arc = math.copysign(math.floor(half * 1000 + 1e-6) / 1000, arc)
        found.append(Vertex(point, exact(vertex.radius), mm(vertex.chamfer), arc))
    return tuple(found)


def _edges(points: np.ndarray, circles: Sequence[Circle], sag: float, slack: float) -> list[Edge]:
    """Each side is given to the circle that it is a chord of. The others are joined into lines."""
    ends = np.roll(points, -1)
    labels, best = np.full(len(points), -1), np.full(len(points), np.inf)
    for index, circle in enumerate(circles):
        off = np.max([np.abs(np.abs(at - circle.centre) - circle.radius) for at in (points, ends)], axis=0)
        middle = np.abs(np.abs((points + ends) / 2 - circle.centre) - circle.radius)
        # A short straight side beside an arc is near its circle too, but has one end off it.
        own = (off < 1.2 * sag) & (middle < 1.5 * sag) & (np.abs(ends - points) < _CHORD * circle.radius) & (off < best)
        labels[own], best[own] = index, off[own]
    breaks = [index for index in range(len(points)) if labels[index] != labels[index - 1]]
    if not breaks and labels[0] >= 0:
        centre, radius = circles[labels[0]].centre, circles[labels[0]].radius
        return list(Outline.circle((centre.real, centre.imag), 2 * radius).edges)
    for index in breaks:
        if min(labels[index - 1], labels[index]) < 0:
            along = points[index] - points[index - 1] if labels[index - 1] < 0 else ends[index] - points[index]
            points = points.copy()
            points[index] = _onto(circles[max(labels[index - 1], labels[index])], points[index], along / abs(along))
    first = breaks[0] if breaks else int(np.argmin(points.real + points.imag * 1.001))
    points, labels = np.append(np.roll(points, -first), points[first]), np.roll(labels, -first)
    stops = [0, *(np.flatnonzero(np.diff(labels)) + 1), len(labels)]
    edges: list[Edge] = []
    for start, end in pairwise(stops):
        run = points[start : end + 1]
        if labels[start] < 0:
            line = np.array(shapely.LineString(np.column_stack([run.real, run.imag])).simplify(slack).coords) @ (1, 1j)
            edges += map(Edge, line, line[1:])
        else:
            edges += _arcs(run, circles[labels[start]])
    return _without_slivers(edges, 3 * sag)


def _onto(circle: Circle, point: complex, along: complex) -> complex:
    """A line that crosses a circle has met one of its chords, a little short of it."""
    spoke = point - circle.centre
    slant = (along * abs(spoke) / spoke).real
    return point + along * (circle.radius - abs(spoke)) / slant if abs(slant) > 0.3 else point


def _arcs(run: np.ndarray, circle: Circle) -> list[Edge]:
    """A part file's arc is half a circle at most, and one just short of that is poorly fixed by its radius."""
    spokes = run - circle.centre
    turn = float(np.angle(spokes[1:] / spokes[:-1]).sum())
    if abs(turn) < 0.9 * math.pi or abs(abs(turn) - math.pi) < 1e-3:
        return [Edge(run[0], run[-1], max(min(turn, math.pi), -math.pi))]
    half = circle.centre + cmath.rect(circle.radius, cmath.phase(spokes[0]) + turn / 2)
    return [Edge(run[0], half, turn / 2), Edge(half, run[-1], turn / 2)]


def _without_slivers(edges: list[Edge], least: float) -> list[Edge]:
    kept = [edge for edge in edges if abs(edge.end - edge.start) > least]
    return [replace(edge, end=after.start) for edge, after in zip(kept, [*kept[1:], *kept[:1]], strict=True)]


def _vertex(edge: Edge) -> Vertex:
    return Vertex((edge.start.real, edge.start.imag), arc=edge.radius if edge.turn else 0)


def _corners(edges: list[Edge]) -> list[Vertex]:
    """An arc between two lines is the radius of their corner, and a short bevel its chamfer."""
    count, corners = len(edges), {}
    for index, edge in enumerate(edges):
        before, after = edges[index - 1], edges[(index + 1) % count]
        if before.turn or after.turn or (index - 1) % count in corners or (index + 1) % count in corners:
            continue
        slant = (after.heading(0) / before.heading(0)).imag
        if abs(slant) < 0.05:
            continue
        point = after.start - after.heading(0) * ((after.start - before.end) / before.heading(0)).imag / slant
        legs = abs(point - edge.start), abs(point - edge.end)
        if edge.turn:
            smooth = abs(before.heading(1) - edge.heading(0)) + abs(edge.heading(1) - after.heading(0)) < 2 * _TANGENT
            if smooth and abs(edge.turn) < 0.75 * math.pi:
                corners[index] = Vertex((point.real, point.imag), radius=abs(edge.radius))
        elif abs(legs[0] - legs[1]) < 0.002 and legs[0] < min(_CHAMFER, before.length, after.length):
            upright = min(abs(before.heading(0).real), abs(before.heading(0).imag)) < 1e-3
            if upright and abs(slant) > 0.999:
                corners[index] = Vertex((point.real, point.imag), chamfer=legs[0])
    return [
        corners.get(index) or _vertex(edge) for index, edge in enumerate(edges) if (index - 1) % count not in corners
    ]
