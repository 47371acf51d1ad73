"""A closed outline of lines and arcs, built from corners as a drawing gives them."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from planner.base.frozen import frozen

Point = tuple[float, float]
Ring = tuple[Point, ...]

_EPS = 1e-6
_CHORD = math.radians(2)  # of an arc, where it is taken as a polygon
_SAG = 0.005  # mm between such a chord and its arc, at most
_SMOOTH = math.radians(1)  # a smaller kink is no corner
_SLACK = 0.02  # mm by which roundings that are meant to meet may overlap


class Vertex(NamedTuple):
    """`arc` is the radius of the side that follows, positive when it bulges outwards."""

    point: Point
    radius: float = 0
    chamfer: float = 0
    arc: float = 0


class OutlineError(ValueError):
    """The vertex `index` is at fault."""

    def __init__(self, code: str, index: int, **values: float) -> None:
        self.code, self.index, self.values = code, index, values


@frozen
class Edge:
    """A line, or an arc that turns left by the angle `turn`. Points are complex numbers."""

    start: complex
    end: complex
    turn: float = 0

    @property
    def radius(self) -> float:
        """Negative when it turns right."""
        return abs(self.end - self.start) / (2 * math.sin(self.turn / 2))

    @property
    def centre(self) -> complex:
        return self.start + 1j * self.heading(0) * self.radius

    @property
    def length(self) -> float:
        return self.radius * self.turn if self.turn else abs(self.end - self.start)

    @property
    def chord_angle(self) -> float:
        return min(_CHORD, math.sqrt(8 * _SAG / abs(self.radius)))

    def heading(self, share: float) -> complex:
        return cmath.rect(1, cmath.phase(self.end - self.start) + self.turn * (share - 0.5))

    def at(self, share: float) -> complex:
        if not self.turn:
            return self.start + share * (self.end - self.start)
        return self.centre + (self.start - self.centre) * cmath.rect(1, self.turn * share)

    def share_of(self, point: complex) -> float:
        """How far along it the foot of a point lies."""
        if not self.turn:
            return ((point - self.start) / (self.end - self.start)).real
        return 0.5 + cmath.phase((point - self.centre) / (self.at(0.5) - self.centre)) / self.turn


@frozen
class Outline:
    """Its edges run anticlockwise."""

    edges: tuple[Edge, ...]

    @staticmethod
    def circle(centre: Point, d: float) -> "Outline":
        a, b = complex(*centre) + d / 2, complex(*centre) - d / 2
        return Outline((Edge(a, b, math.pi), Edge(b, a, math.pi)))

    @staticmethod
    def rectangle(length: float, width: float, radius: float = 0) -> "Outline":
        return Outline.through([Vertex(p, radius) for p in ((0, 0), (length, 0), (length, width), (0, width))])

    @staticmethod
    def through(vertices: Sequence[Vertex]) -> "Outline":
        """Raises `OutlineError` where an arc, a radius or a chamfer has no room."""
        points = [complex(*vertex.point) for vertex in vertices]
        pairs = list(zip(points, [*points[1:], points[0]], strict=True))
        sense = -1 if sum((a.conjugate() * b).imag for a, b in pairs) < -_EPS else 1
        sides = [_side(a, b, sense * vertices[index].arc, index) for index, (a, b) in enumerate(pairs)]
        cuts = [_corner(sides[index - 1], sides[index], vertex, index) for index, vertex in enumerate(vertices)]
        edges = []
        for index, side in enumerate(sides):
            after = (index + 1) % len(sides)
            (before, first, turn), last = cuts[index], cuts[after][0]
            if (first - last) * side.length > _SLACK:
                raise OutlineError("block_corner_too_large", index if first > 1 - last else after, side=side.length)
            edges.append(Edge(sides[index - 1].at(before), side.at(first), turn))
            edges.append(Edge(side.at(first), side.at(max(first, last)), side.turn * max(last - first, 0)))
        edges = [edge for edge in edges if abs(edge.end - edge.start) > _EPS]
        return Outline(tuple(edges if sense > 0 else (Edge(e.end, e.start, -e.turn) for e in reversed(edges))))

    @property
    def length(self) -> float:
        return sum(edge.length for edge in self.edges)

    @cached_property
    def ring(self) -> Ring:
        counts = (2 * math.ceil(abs(e.turn) / e.chord_angle / 2 - _EPS) if e.turn else 1 for e in self.edges)
        points = (edge.at(n / count) for edge, count in zip(self.edges, counts, strict=True) for n in range(count))
        return tuple((round(point.real, 6), round(point.imag, 6)) for point in points)

    @cached_property
    def bounds(self) -> tuple[Point, Point]:
        """From and to, along each axis."""
        us, vs = zip(*self.ring, strict=True)
        return (min(us), max(us)), (min(vs), max(vs))

    def radii(self, convex: bool) -> list[float]:
        return [round(abs(edge.radius), 3) for edge in self.edges if edge.turn and (edge.turn > 0) == convex]

    def sharp_corners(self, convex: bool, degrees: float = 1) -> tuple[Point, ...]:
        """Those that turn by more than `degrees`."""
        pairs = zip([self.edges[-1], *self.edges], self.edges, strict=False)
        kinks = ((cmath.phase(b.heading(0) / a.heading(1)), b.start) for a, b in pairs)
        return tuple((at.real, at.imag) for kink, at in kinks if (kink if convex else -kink) > math.radians(degrees))

    def beside(self, outside: float) -> Iterator[Point]:
        """A point off the middle of each edge; inside, where `outside` is negative."""
        for edge in self.edges:
            sag = _SAG if edge.turn else 0
            point = edge.at(0.5) - 1j * edge.heading(0.5) * (outside + math.copysign(sag, outside))
            yield point.real, point.imag


def _side(start: complex, end: complex, arc: float, index: int) -> Edge:
    chord = abs(end - start)
    if chord < _EPS:
        raise OutlineError("block_corner_twice", index)
    if arc and chord > 2 * abs(arc) + _SLACK:
        raise OutlineError("block_arc_too_small", index, least=chord / 2)
    return Edge(start, end, 2 * math.asin(max(min(chord / (2 * arc), 1), -1)) if arc else 0)


def _corner(before: Edge, after: Edge, vertex: Vertex, index: int) -> tuple[float, float, float]:
    """Where a corner's rounding or chamfer leaves one side and joins the next, and its turn."""
    kink = cmath.phase(after.heading(0) / before.heading(1))
    if abs(kink) < _SMOOTH or not (vertex.radius or vertex.chamfer):
        return 1, 0, 0
    if vertex.chamfer:
        return 1 - vertex.chamfer / before.length, vertex.chamfer / after.length, 0
    centres = _crossings(before, after, math.copysign(vertex.radius, kink))
    if not centres:
        raise OutlineError("block_corner_too_large", index, side=min(before.length, after.length))
    centre = min(centres, key=lambda point: abs(point - after.start))
    leaves, joins = before.share_of(centre), after.share_of(centre)
    turn = cmath.phase(after.heading(joins) / before.heading(leaves))
    return leaves, joins, turn if turn * kink > 0 else turn + math.copysign(2 * math.pi, kink)


def _crossings(a: Edge, b: Edge, left: float) -> list[complex]:
    """The points that lie `left` of both edges."""
    a, b = sorted((a, b), key=lambda edge: bool(edge.turn))
    if a.turn:
        apart, ra, rb = b.centre - a.centre, a.radius - left, b.radius - left
        if abs(apart) < _EPS:
            return []
        way = 1j * apart / abs(apart)
        origin = a.centre + apart * (0.5 + (ra**2 - rb**2) / (2 * abs(apart) ** 2))
    else:
        way = a.heading(0)
        origin = a.start + 1j * way * left
    if not b.turn:
        slant = (way / b.heading(0)).imag
        return [origin + way * (left - ((origin - b.start) / b.heading(0)).imag) / slant] if abs(slant) > _EPS else []
    centre = (b.centre - origin) / way
    square = (b.radius - left) ** 2 - centre.imag**2
    return [origin + way * (centre.real + sign * math.sqrt(square)) for sign in (-1, 1)] if square >= 0 else []
