"""A groove round a section, outside or in a bore."""

import math
from collections.abc import Iterator
from typing import Annotated, ClassVar, Self

from pydantic import BeforeValidator, model_validator

from planner.base.fields import Angle, Flag, NonNegative, Positive, Radius
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.base.typed import callout
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat, outside_range
from planner.features.feature import Contour, Feature, Floor, Way, captioned
from planner.formulas.circlips import circlip_groove
from planner.geometry.segment import EPS, Arc, Segment
from planner.requirements.check import Check, roughness_check

_WIDEST_ANGLE = 150


def _circlip(value: object) -> object:
    """The ring's standard means yes."""
    return "yes" if value and not callout(value, "seeger", "47[12]|02 ?293[01]") else value


class Groove(Model, OnSection):
    """`width` is at the top, and `angle` between the flanks. With `circlip`, the standard gives its sizes."""

    at: NonNegative
    width: Size | None = None
    d: Size | None = None
    ra: Positive | None = None
    radius: Radius | None = None
    angle: Angle = 0
    circlip: Annotated[Flag, BeforeValidator(_circlip)] = False

    fits: ClassVar = {"width": True, "d": None}
    shapes: ClassVar = False

    @model_validator(mode="after")
    def _sized(self) -> Self:
        for key, size in (("width", self.width), ("d", self.d)):
            if size is None and not self.circlip:
                raise Fault("groove_needs", name=key)
        return self

    def _sizes(self, seat: Seat) -> tuple[Size, Size]:
        """Its width and its bottom. Raises ValueError for a diameter that has no circlip."""
        if self.width and self.d:
            return self.width, self.d
        ring = circlip_groove(seat.line.largest, seat.inner)
        return self.width or Size.with_fit(ring.width, ring.width_fit), self.d or Size.with_fit(ring.d, ring.d_fit)

    def bottom(self, d: float, inner: bool) -> float:
        """Its diameter in a section of Ø`d`."""
        return self.d.nominal if self.d else circlip_groove(d, inner).d

    def faults(self, seat: Seat) -> Iterator[Finding]:
        try:
            width, bottom = self._sizes(seat)
        except ValueError:
            yield error(
                "no_circlip", self.where.at("circlip"), d=seat.d, standard="DIN 472" if seat.inner else "DIN 471"
            )
            return
        s, end, d = seat.segment, self.at + width.nominal, bottom.nominal
        if end > s.length + EPS:
            yield error("groove_outside", self.where.at("at"), start=self.at, end=end, length=s.length)
            return
        edges = s.at(s.z0 + self.at), s.at(s.z0 + end)
        if seat.inner and d <= max(edges) + EPS:
            yield error("groove_not_above", self.where.at("d"), d=d, surface=max(edges))
        elif not seat.inner and d >= min(edges) - EPS:
            yield error("groove_not_below", self.where.at("d"), d=d, surface=min(edges))
        elif wrong := list(outside_range(self.where, "angle", self.angle, 0, _WIDEST_ANGLE)):
            yield from wrong
        elif (floor := _floor_width(width.nominal, edges[0], d, self.angle)) < -0.05 * width.nominal:
            yield error(
                "groove_closes", self.where.at("angle"), angle=self.angle, needed=round(width.nominal - floor, 2)
            )

    def clash(self, earlier: OnSection, seat: Seat) -> Finding | None:
        if isinstance(earlier, Groove):
            first, second = sorted((earlier, self), key=lambda groove: groove.at)
            if (end := first.at + first._sizes(seat)[0].nominal) > second.at + EPS:
                return error("grooves_overlap", second.where.at("at"), start=second.at, end=end)
        return None

    def placed(self, seat: Seat) -> Iterator[Feature]:
        width, d = self._sizes(seat)
        place = seat.place("grooves", seat.stretch(width.nominal, self.at))
        place["where"] = self.where
        cuts = trough(place["z0"], place["z1"], seat.segment.at(place["z0"]), d.nominal, self.angle, self.radius)
        yield GrooveCut(**place, cuts=cuts, size=d, width=width, ra=self.ra, radius=self.radius, angle=self.angle)

    def shifted(self, by: float, seat_length: float) -> Self:
        return self.model_copy(update={"at": self.at + by})


def _floor_width(width: float, top: float, bottom: float, angle: float) -> float:
    return width - abs(top - bottom) * math.tan(math.radians(angle / 2))


def trough(
    z0: float, z1: float, top: float, bottom: float, angle: float = 0, radius: float | None = None
) -> tuple[Segment, ...]:
    """The outline of a groove from Ø`top` to Ø`bottom`. A radius too large for its corners rounds its floor."""
    floor, middle, up = max(_floor_width(z1 - z0, top, bottom, angle), 0), (z0 + z1) / 2, 1 if top > bottom else -1
    foot, half = middle - floor / 2, math.radians(angle / 2)
    left = [Segment(z0, foot, top, bottom), Segment(foot, middle, bottom, bottom)]
    if radius:
        centre = min(foot + radius * math.tan(math.pi / 4 - half / 2), middle)
        arc = Arc(centre, bottom + 2 * up * radius, radius, -up)
        start = max(centre - radius * math.cos(half), z0)
        left = [
            Segment(z0, start, top, arc.at(start)),
            *arc.between(start, centre),
            Segment(centre, middle, bottom, bottom),
        ]
    left = [s for s in left if s.length > EPS]
    both = [*left, *(s.moved(z0 + z1, -1) for s in reversed(left))]
    if left[-1].cylindrical:
        both[len(left) - 1 : len(left) + 1] = [Segment(left[-1].z0, both[len(left)].z1, bottom, bottom)]
    return tuple(both)


@frozen(kw_only=True)
class GrooveCut(Contour):
    kind = "groove"
    shape = "groove"

    size: Size
    width: Size
    radius: float | None = None
    angle: float = 0

    @property
    def label(self) -> Words:
        return say("size.d", size=self.size)

    @property
    def caption(self) -> Words:
        return captioned(say("sketch.groove", size=self.label, width=self.width), self.radius, self.angle, self.ra)

    @property
    def measures(self) -> str:
        """No ordinary micrometer or bore gauge gets into it."""
        return "inner_groove" if self.inner else "outer_groove"

    def floors(self) -> Iterator[Floor]:
        return (Floor(cut, say("place.groove", d=self.size.nominal), self.where, "surface") for cut in self.cuts)

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("groove_bore" if self.inner else "groove",)),)

    def checks(self) -> Iterator[Check]:
        if (self.radius or 0) > 1:
            yield Check(say("gauged.groove_form", radius=self.radius, of=self.name), "radius")
        if self.size.toleranced:
            yield Check(say("gauged.groove_d", size=self.size), self.measures, self.size.unfitted)
        if self.width.toleranced:
            measures = "inner_groove_width" if self.inner else "slot"
            yield Check(say("gauged.groove_width", size=self.width), measures, self.width)
        if self.ra:
            yield roughness_check(self.name, self.ra)
