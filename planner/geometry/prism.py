"""The room that a cutter leaves: a section swept along one axis of a block."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from planner.base.frozen import frozen
from planner.geometry import region
from planner.geometry.faces import across

EPS = 1e-6
Span = tuple[float, float]
Bounds = tuple[Span, ...]  # by axis

_QUARTER = 90  # chords of a quarter circle


class Swept(ABC):
    """A section swept along `axis`. It grows by `taper` from the start of the span to its end."""

    axis: int
    span: Span
    taper: float

    @property
    @abstractmethod
    def bounds(self) -> Bounds: ...

    @abstractmethod
    def chords(self, axis: int, point: Sequence[float]) -> list[Span]:
        """Where the line through `point` along `axis` runs inside."""

    @abstractmethod
    def section(self, at: float) -> Any:
        """As a shapely polygon."""

    def growth(self, at: float) -> float:
        return self.taper * (at - self.span[0]) / (self.span[1] - self.span[0]) if self.taper else 0

    def encloses(self, other: "Swept") -> bool:
        """Whether the other's widest section is known to lie within this one's narrowest."""
        return False

    def volume(self, span: Span, box: Bounds) -> float | None:
        """Of a stretch of it inside a box, where a formula gives that."""
        return None


@frozen
class Prism(Swept):
    """Its section is a rectangle with round corners, or a circle."""

    axis: int
    centre: tuple[float, float]
    half: tuple[float, float]
    radius: float
    span: Span
    taper: float = 0

    @staticmethod
    def filling(axis: int, bounds: Bounds) -> "Prism":
        (a, b), (c, d) = (bounds[other] for other in across(axis))
        return Prism(axis, ((a + b) / 2, (c + d) / 2), ((b - a) / 2, (d - c) / 2), 0, bounds[axis])

    @cached_property
    def bounds(self) -> Bounds:
        grown = max(self.taper, 0)
        spans = [(c - h - grown, c + h + grown) for c, h in zip(self.centre, self.half, strict=True)]
        spans.insert(self.axis, self.span)
        return tuple(spans)

    def outside(self, u: float, v: float) -> float:
        """How far a point lies outside the section at the start of the span; negative inside."""
        du = abs(u - self.centre[0]) - self.half[0] + self.radius
        dv = abs(v - self.centre[1]) - self.half[1] + self.radius
        return math.hypot(max(du, 0), max(dv, 0)) + min(max(du, dv), 0) - self.radius

    def chords(self, axis: int, point: Sequence[float]) -> list[Span]:
        lateral, (start, end) = across(self.axis), self.span
        if axis == self.axis:
            gap = self.outside(point[lateral[0]], point[lateral[1]])
            if gap >= max(self.taper, 0):
                return []
            if gap < min(self.taper, 0):
                return [self.span]
            at = start + (end - start) * gap / self.taper
            return [(at, end) if self.taper > 0 else (start, at)]
        if not start < point[self.axis] < end:
            return []
        own, grown = lateral.index(axis), self.growth(point[self.axis])
        radius, off = self.radius + grown, abs(point[lateral[1 - own]] - self.centre[1 - own])
        corner = max(off - self.half[1 - own] + self.radius, 0)
        if off >= self.half[1 - own] + grown:
            return []
        half = self.half[own] - self.radius + math.sqrt(max(radius**2 - corner**2, 0))
        return [(self.centre[own] - half, self.centre[own] + half)]

    def section(self, at: float) -> Any:
        import shapely

        radius = self.radius + self.growth(at)
        core = shapely.MultiPoint(list(self._core())).convex_hull
        return core.buffer(radius, quad_segs=_QUARTER) if radius > EPS else core.buffer(0)

    def _core(self) -> set[tuple[float, float]]:
        (u, v), (a, b) = self.centre, (half - self.radius for half in self.half)
        return {(u + du, v + dv) for du in (-a, a) for dv in (-b, b)}

    def encloses(self, other: Swept) -> bool:
        if not isinstance(other, Prism) or self.axis != other.axis:
            return False
        margin = other.radius + max(other.taper, 0) - min(self.taper, 0)
        return all(self.outside(*corner) + margin <= EPS for corner in other._core())

    def volume(self, span: Span, box: Bounds) -> float | None:
        inside = [common(self.bounds[axis], box[axis]) for axis in across(self.axis)]
        if (self.radius or self.taper) and inside != [self.bounds[axis] for axis in across(self.axis)]:
            return None
        if not self.taper:
            return (length(inside[:1]) * length(inside[1:]) - (4 - math.pi) * self.radius**2) * length([span])
        first, last = (self.radius + self.growth(at) for at in span)
        return math.pi / 3 * length([span]) * (first**2 + first * last + last**2)


@frozen
class Shape(Swept):
    """Its section is any region. A taper, as of an edge's chamfer, counts in its sections but not in its chords."""

    axis: int
    rings: region.Rings
    span: Span
    taper: float = 0

    @property
    def outer(self) -> bool:
        """Whether it is all that lies round its further rings."""
        return self.rings[:1] == (region.EVERYWHERE,)

    @cached_property
    def bounds(self) -> Bounds:
        points = [point for ring in self.rings for point in ring] or [(0.0, 0.0)]
        spans = [(min(own), max(own)) for own in zip(*points, strict=True)]
        spans.insert(self.axis, self.span)
        return tuple(spans)

    def chords(self, axis: int, point: Sequence[float]) -> list[Span]:
        lateral = across(self.axis)
        if axis == self.axis:
            inside = sum(at < point[lateral[0]] for at in self._crossings(0, point[lateral[1]])) % 2
            return [self.span] if inside else []
        if not self.span[0] < point[self.axis] < self.span[1]:
            return []
        own = lateral.index(axis)
        crossings = self._crossings(own, point[lateral[1 - own]])
        return list(zip(crossings[::2], crossings[1::2], strict=True))

    def _crossings(self, own: int, at: float) -> list[float]:
        other = 1 - own
        return sorted(
            a[own] + (b[own] - a[own]) * (at - a[other]) / (b[other] - a[other])
            for ring in self.rings
            for a, b in zip(ring, (*ring[1:], ring[0]), strict=True)
            if (a[other] > at) != (b[other] > at)
        )

    def section(self, at: float) -> Any:
        shape = region.polygon(self.rings or (((0, 0),) * 4,))
        grown = self.growth(at) - min(self.taper, 0)
        return shape.buffer(grown, join_style="mitre") if grown else shape


def common(a: Span, b: Span) -> Span:
    return max(a[0], b[0]), min(a[1], b[1])


def length(spans: Iterable[Span]) -> float:
    return sum(max(end - start, 0) for start, end in spans)


def without(spans: Iterable[Span], gaps: Iterable[Span | None]) -> list[Span]:
    left = [span for span in spans if span[1] - span[0] > EPS]
    for start, end in filter(None, gaps):
        left = [
            (a, b) for low, high in left for a, b in ((low, min(high, start)), (max(low, end), high)) if b - a > EPS
        ]
    return left


def meet(a: Bounds, b: Bounds) -> bool:
    """Spelt out, since every pair of prisms comes through here."""
    (ax, ay, az), (bx, by, bz) = a, b
    return (
        (ax[1] - bx[0] > EPS and bx[1] - ax[0] > EPS)
        and (ay[1] - by[0] > EPS and by[1] - ay[0] > EPS)
        and (az[1] - bz[0] > EPS and bz[1] - az[0] > EPS)
    )


def metal_along(box: Bounds, prisms: Iterable[Swept], axis: int, point: Sequence[float]) -> list[Span]:
    """The stretches of metal on a line through `point`."""
    if not all(box[other][0] <= point[other] <= box[other][1] for other in across(axis)):
        return []
    return without([box[axis]], (chord for prism in prisms for chord in prism.chords(axis, point)))
