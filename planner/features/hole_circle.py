"""Holes along the axis, on a pitch circle."""

import math
from collections.abc import Iterator

from planner.base.fields import Count, Length
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.wording import Words, say
from planner.features.drilled import Drilled, HoleSet
from planner.features.entry import Body, OnPart
from planner.features.feature import Feature, Way
from planner.geometry.ends import Side
from planner.geometry.figures import AxialHole, Figure
from planner.geometry.half_section import HalfSection
from planner.geometry.prism import without
from planner.geometry.segment import EPS, Segment, between


class HoleCircle(HoleSet):
    count: Count
    pitch_circle: Length
    side: Side | None = None

    def _metal(self, body: HalfSection) -> list[Segment]:
        return [o for o, i in body.outer.beside(body.inner) if i.smallest < self.pitch_circle < o.largest]

    def _side(self, body: HalfSection) -> Side:
        """Holes with no `side` start from the end face that their metal is nearer to; from the left when both are."""
        metal = self._metal(body)
        return self.side or ("right" if metal and metal[0].z0 - body.z0 > body.z1 - metal[-1].z1 else "left")

    def faults(self, body: Body) -> Iterator[Finding]:
        if crowded := list(self.crowding(self.pitch_circle)):
            yield from crowded
        elif isinstance(found := self._stretch(body), Finding):
            yield found
        else:
            yield from self.mouth_faults(found[1] - found[0])

    def _stretch(self, body: Body) -> tuple[float, float] | Finding:
        """The stretch of the axis that the holes take, or their fault."""
        side = self._side(body.surface)
        low, high = self.pitch_circle - self.nominal, self.pitch_circle + self.nominal
        sizes = {"d": self.nominal, "circle": self.pitch_circle, "low": max(low, 0), "high": high}
        pairs = list(body.core.outer.beside(body.core.inner))
        metal: list[float] = []
        for outer, inner in pairs if side == "left" else reversed(pairs):
            depth = max(metal) - min(metal) if metal else 0
            if self.depth and depth >= self.depth - EPS:
                break
            ends = [_state(low, high, z, outer, inner, body.surface) for z in (outer.z0, outer.z1)]
            if ends == ["air", "air"]:
                if metal and self.depth:
                    break
            elif "outer" in ends or "inner" in ends:
                wall = "outer" if "outer" in ends else "inner"
                at = (outer if wall == "outer" else inner).at((outer.z0, outer.z1)[ends.index(wall)])
                where = self.where.at("pitch_circle")
                return error(f"holes_through_{wall}_wall", where, wall=round(at, 2), z0=outer.z0, z1=outer.z1, **sizes)
            else:
                metal += [outer.z0, outer.z1]
        if not metal:
            return error("holes_in_air", self.where.at("pitch_circle"), **sizes)
        z0, z1 = min(metal), max(metal)
        if self.depth is None:
            return z0, z1
        if self.depth > z1 - z0 + EPS:
            return error("holes_too_deep", self.where.at("depth"), depth=self.depth, metal=z1 - z0)
        return (z0, z0 + self.depth) if side == "left" else (z1 - self.depth, z1)

    def clash(self, earlier: OnPart, body: Body) -> Finding | None:
        if not isinstance(earlier, HoleCircle):
            return None
        a, b = self._stretch(body), earlier._stretch(body)
        if isinstance(a, Finding) or isinstance(b, Finding) or min(a[1], b[1]) - max(a[0], b[0]) <= EPS:
            return None
        return (
            error("hole_circles_overlap", self.where, line=str(earlier.where.line))
            if _circles_cut(earlier, self)
            else None
        )

    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        metal, side = self._metal(body), self._side(body)
        air = [(r.z0, r.z1) for r in body.recesses if r.low.smallest() < self.pitch_circle < r.high.largest()]
        metal = [between(a, b, 0) for a, b in without([(s.z0, s.z1) for s in metal], air)]
        z0, z1 = (metal[0].z0, metal[-1].z1) if metal else (body.z0, body.z1)
        if self.depth and self.depth < z1 - z0:
            z0, z1 = (z0, z0 + self.depth) if side == "left" else (z1 - self.depth, z1)
        solid = sum(max(0, min(s.z1, z1) - max(s.z0, z0)) for s in metal)
        yield AxialHoles(
            ref=ref,
            id=self.id,
            where=self.where,
            z0=z0,
            z1=z1,
            d=self.pitch_circle,
            side=side,
            holes=self,
            depth=z1 - z0,
            metal=solid,
        )


@frozen(kw_only=True)
class AxialHoles(Drilled):
    kind = "holes"

    holes: HoleCircle

    @property
    def one_sided(self) -> bool:
        return bool(self.holes.depth or self.holes.counterbore or self.holes.cone)

    @property
    def caption(self) -> Words:
        holes = say("sketch.pitch_circle", holes=self.label, d=self.d)
        return self._with_mouth(say("sketch.blind", holes=holes, depth=self.depth) if self.holes.depth else holes)

    def ways(self) -> tuple[Way, ...]:
        return (Way(self.operation, self.steps, "standing"),)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield AxialHole(self.holes.pitch_circle, self.holes.nominal, self.threaded and self.done, self.mouth)


def _state(low: float, high: float, z: float, outer: Segment, inner: Segment, surface: HalfSection) -> str:
    """Whether a hole between two diameters is in the air, in the metal, or cuts the outer or the inner wall."""
    inside = min(max(z, outer.z0 + 2 * EPS), outer.z1 - 2 * EPS)
    if low >= surface.outer.at(inside) - 1e-4 or high <= surface.inner.at(inside) + 1e-4:
        return "air"
    if high >= outer.at(z) - EPS:
        return "outer"
    return "inner" if inner.at(z) > 0 and low <= inner.at(z) + EPS else "metal"


def _circles_cut(first: HoleCircle, second: HoleCircle) -> bool:
    a, b = first.pitch_circle / 2, second.pitch_circle / 2
    apart = math.sqrt(max(a * a + b * b - 2 * a * b * math.cos(first.least_angle(second)), 0))
    wide, narrow = sorted((first, second), key=lambda circle: -circle.nominal)
    shallower = (wide.depth or math.inf) < (narrow.depth or math.inf)
    counterbore = apart < 1e-4 and wide.nominal > narrow.nominal and shallower and not wide.thread
    return apart <= (first.nominal + second.nominal) / 2 + EPS and not counterbore
