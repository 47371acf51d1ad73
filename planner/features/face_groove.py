"""A groove or a web's recess in a face."""

from collections.abc import Iterator
from itertools import dropwhile, takewhile
from typing import ClassVar

from planner.base.fields import Positive, Radius, Text
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import Body, OnPart, outside_range
from planner.features.feature import Contour, Feature, Way, captioned
from planner.geometry.ends import Side, other, outward
from planner.geometry.half_section import HalfSection, Recess
from planner.geometry.segment import EPS, Arc, Segment
from planner.requirements.check import Check, roughness_check


class FaceGroove(Model, OnPart):
    """`depth` is from the face that is seen between its diameters from `side`."""

    id: Text | None = None
    side: Side
    inner: Size
    outer: Size
    depth: Size
    ra: Positive | None = None
    radius: Radius | None = None

    fits: ClassVar = {"inner": False, "outer": True}

    def _metal(self, body: HalfSection, d: float) -> tuple[float, float] | None:
        """Where the first metal on Ø`d` begins and ends, seen from its side."""
        pairs = list(body.outer.beside(body.inner))[:: -outward(self.side)]

        def solid(pair: tuple[Segment, Segment]) -> bool:
            return pair[1].smallest < d < pair[0].largest

        met = [outer for outer, _ in takewhile(solid, dropwhile(lambda pair: not solid(pair), pairs))]
        if not met:
            return None
        z, end = met[0].edge(self.side)[0], met[-1].edge(other(self.side))[0]
        for recess in sorted(body.recesses, key=lambda recess: -outward(self.side) * recess.z0):
            if recess.low.smallest() < d < recess.high.largest() and abs(recess.low.end(self.side) - z) < EPS:
                z = recess.low.end(other(self.side))
        return z, end

    def faults(self, body: Body) -> Iterator[Finding]:
        inner, outer, depth = self.inner.nominal, self.outer.nominal, self.depth.nominal
        if inner >= outer:
            yield error("face_groove_order", self.where.at("inner"), inner=inner, outer=outer)
            return
        spans = [self._metal(body.plain, d) for d in (inner + 1e-3, (inner + outer) / 2, outer - 1e-3)]
        found = [span for span in spans if span]
        if len(found) < len(spans) or len({z for z, _ in found}) > 1:
            yield error("face_groove_off_face", self.where, inner=inner, outer=outer, side=say(f"place.{self.side}"))
        elif (metal := min(abs(end - z) for z, end in found)) <= depth + EPS:
            yield error("face_groove_too_deep", self.where.at("depth"), depth=depth, metal=metal)
        elif self.radius and self.radius > (outer - inner) / 4 + EPS:
            yield from outside_range(self.where, "radius", self.radius, 0, round((outer - inner) / 4, 3))

    def clash(self, earlier: OnPart, body: Body) -> Finding | None:
        if not isinstance(earlier, FaceGroove) or any(earlier.faults(body)) or any(self.faults(body)):
            return None
        first = next(earlier.placed("", body.plain))
        assert isinstance(first, Contour)
        second = next(self.placed("", first.cut_into(body.plain)))
        across = min(self.outer.nominal, earlier.outer.nominal) - max(self.inner.nominal, earlier.inner.nominal)
        along = min(first.z1, second.z1) - max(first.z0, second.z0)
        nested = earlier.side == self.side and across >= self.outer.nominal - self.inner.nominal - EPS
        if across > EPS and not nested and (along > -EPS or earlier.side == self.side):
            return error("face_grooves_meet", self.where, line=str(earlier.where.line))
        return None

    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        inner, outer, way = self.inner.nominal, self.outer.nominal, outward(self.side)
        face = (self._metal(body, (inner + outer) / 2) or (body.end(self.side), 0))[0]
        floor = round(face - way * self.depth.nominal, 6)
        z0, z1 = sorted((face, floor))
        recess = Recess.ring(z0, z1, inner, outer)
        if r := self.radius:
            centre, start = floor + way * r, floor + way * min(r, self.depth.nominal)
            low, high = Arc(centre, inner + 2 * r, r, -1), Arc(centre, outer - 2 * r, r, 1)
            recess = Recess(
                recess.low.raised(*low.between(start, floor)), recess.high.lowered(*high.between(start, floor))
            )
        yield FaceRecess(
            ref=ref,
            id=self.id,
            where=self.where,
            z0=z0,
            z1=z1,
            d=(inner + outer) / 2,
            side=self.side,
            cuts=(),
            size=None,
            recess=recess,
            ra=self.ra,
            groove=self,
        )


@frozen(kw_only=True)
class FaceRecess(Contour):
    kind = "face_groove"

    groove: FaceGroove

    @property
    def key(self) -> str:
        return self.ref

    @property
    def label(self) -> Words:
        return say("size.face_groove", outer=self.groove.outer, inner=self.groove.inner, depth=self.groove.depth)

    @property
    def caption(self) -> Words:
        groove = self.groove
        ring = say("size.cone", a=groove.outer, b=groove.inner)
        return captioned(say("sketch.blind", holes=ring, depth=groove.depth), groove.radius, ra=self.ra)

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("face_groove",)),)

    def checks(self) -> Iterator[Check]:
        groove = self.groove
        for size, measures in ((groove.outer, "inner"), (groove.inner, "outer")):
            if size.toleranced:
                yield Check(say("gauged.groove_d", size=size), f"{measures}_face_groove", size.unfitted)
        yield Check(say("gauged.depth_of", size=groove.depth, of=self.name), "depth", groove.depth)
        if self.ra:
            yield roughness_check(self.name, self.ra)
