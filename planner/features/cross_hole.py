"""Radial holes."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Self

from planner.base.fields import NonNegative
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.wording import Words, say
from planner.features.drilled import Drilled, HoleSet
from planner.features.entry import Body, OnPart
from planner.features.feature import Feature, Way
from planner.geometry.figures import Figure, RadialHole
from planner.geometry.half_section import HalfSection
from planner.geometry.segment import EPS


class CrossHole(HoleSet):
    """Radial holes at `at` from the left face. With no `depth`, one hole goes right across and several meet a bore."""

    at: NonNegative

    def faults(self, body: Body) -> Iterator[Finding]:
        outer, length = body.surface.outer, body.surface.length
        d, where = self.nominal, self.where
        z0, z1 = self.at - d / 2, self.at + d / 2
        if z0 <= EPS or z1 >= length - EPS:
            yield error("cross_hole_outside", where.at("at"), d=d, at=self.at, length=length)
            return
        seat = outer.within(z0, z1)
        smallest = outer.smallest(z0, z1)
        steps = [b.z0 for a, b in pairwise(seat) if abs(a.d1 - b.d0) > 1]
        if d >= smallest:
            yield error("cross_hole_too_wide", where.at("thread" if self.thread else "d"), d=d, seat=smallest)
        elif steps and abs(seat[0].d0 - seat[-1].d1) > 1:  # a hole in an oil groove has a step on both sides
            yield error("cross_hole_on_shoulder", where.at("at"), d=d, at=self.at, z=steps[0])
        elif self.depth and self.depth > outer.largest(z0, z1) + EPS:
            yield error("holes_too_deep", where.at("depth"), depth=self.depth, metal=outer.largest(z0, z1))
        else:
            yield from self.crowding(smallest)
            yield from self.mouth_faults(self.depth or smallest)

    def clash(self, earlier: OnPart, body: Body) -> Finding | None:
        if not isinstance(earlier, CrossHole):
            return None
        apart = abs(earlier.at - self.at)
        counterbore = apart < EPS and earlier.nominal != self.nominal and bool(earlier.depth or self.depth)
        cut = apart < (earlier.nominal + self.nominal) / 2 and self.least_angle(earlier) < EPS and not counterbore
        return error("cross_holes_overlap", self.where, line=str(earlier.where.line)) if cut else None

    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        d, bore, radius = body.outer.at(self.at), body.inner.at(self.at), self.nominal / 2
        depth = self.depth or (d if self.count == 1 else (d - bore) / 2)
        yield RadialHoles(
            ref=ref,
            id=self.id,
            where=self.where,
            z0=self.at - radius,
            z1=self.at + radius,
            holes=self,
            depth=depth,
            metal=min(depth, d - bore),
            d=d,
        )

    def shifted(self, by: float) -> Self:
        return self.model_copy(update={"at": self.at + by})


@frozen(kw_only=True)
class RadialHoles(Drilled):
    kind = "cross_hole"

    @property
    def caption(self) -> Words:
        blind = say("sketch.blind", holes=self.label, depth=self.depth)
        return self._with_mouth(blind if self.holes.depth else self.label)

    def ways(self) -> tuple[Way, ...]:
        return (Way(self.operation, self.steps, "indexed" if self.holes.count > 1 or self.holes.angle else "prisms"),)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield RadialHole(
            self.d, self.holes.nominal, self.depth, self.holes.count, self.threaded and self.done, self.mouth
        )
