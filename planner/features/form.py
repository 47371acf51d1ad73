"""Sections whose outline is an arc: a ball, or a radius in place of a cone's line."""

import math
import re
from collections.abc import Iterator
from typing import ClassVar, Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.typed import UNSIGNED, Typed, callout, checked_length, figure, parse_number, plain, unaccented
from planner.base.wording import Phrase, Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Contour, Feature, Way
from planner.geometry.corner import bent
from planner.geometry.segment import EPS, Arc, Segment
from planner.requirements.check import Check


@frozen
class Sphere(Typed, OnSection):
    """A ball on a free end, with its pole in the end face: 25h9."""

    size: Size

    outer_only: ClassVar = True
    joins: ClassVar = ("flats",)

    @classmethod
    def parse(cls, value: object) -> Self:
        text = callout(value, "koule|kulova plocha|sphere|ball|s")
        if radius := re.fullmatch(rf"s?r ?({UNSIGNED})", text):
            return cls(Size(checked_length(2 * figure(radius[1]), value)))
        return cls(Size.parse(text))

    def diameter(self, inner: bool) -> Size | None:
        return self.size

    def outline(self, line: Segment, inner: bool) -> tuple[Segment, ...]:
        radius = self.size.nominal / 2
        if inner or line.length > 2 * radius + EPS:
            return ()
        return Arc(line.z0 + radius if line.z0 < EPS else line.z1 - radius, 0, radius, 1).between(line.z0, line.z1)

    def faults(self, seat: Seat) -> Iterator[Finding]:
        s, where, d = seat.line, seat.where.at("sphere"), self.size.nominal
        if s.z0 > EPS and s.z1 < seat.body.z1 - EPS:
            yield error("sphere_not_at_end", where)
        elif s.length > d + EPS or (s.length > d - EPS and s.length < seat.body.length - EPS):
            yield error("sphere_too_long", where, length=s.length, d=d)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        yield Form(
            **seat.place("sphere"),
            cuts=self.outline(seat.line, False),
            size=self.size,
            ra=seat.ra,
            callout=say("size.sphere", size=self.size),
            ball=True,
        )


@frozen
class Bend(Typed, OnSection):
    """A radius in place of the line from d to d_end; positive when it is convex."""

    radius: float

    joins: ClassVar = ("d_end",)

    @classmethod
    def parse(cls, value: object) -> Self:
        text, concave = re.subn(r" ?(?:concave|vydut\w+|konkavni) ?", "", unaccented(plain(value)).lower())
        radius = parse_number(re.sub(r"^([+-]?) ?r ?| ?(?:convex|vypoukl\w+|konvexni)", r"\1", text))
        checked_length(abs(radius), value)
        return cls(-abs(radius) if concave else radius)

    def outline(self, line: Segment, inner: bool) -> tuple[Segment, ...]:
        arcs = bent(line, -self.radius if inner else self.radius)
        return arcs if all(arc.smallest > -1e-3 for arc in arcs) else ()

    def faults(self, seat: Seat) -> Iterator[Finding]:
        if not self.outline(seat.line, seat.inner):
            rise, length = abs(seat.line.d1 - seat.line.d0) / 2, seat.line.length
            least = (rise**2 + length**2) / (2 * length)
            yield error(
                "arc_too_small", seat.where.at("arc"), radius=abs(self.radius), least=math.ceil(100 * least) / 100
            )

    def placed(self, seat: Seat) -> Iterator[Feature]:
        callout = say("size.arc", radius=abs(self.radius), a=seat.line.d0, b=seat.line.d1)
        yield Form(
            **seat.place("arc"), cuts=self.outline(seat.line, seat.inner), size=seat.size, ra=seat.ra, callout=callout
        )


@frozen(kw_only=True)
class Form(Contour):
    """It takes its section's whole surface."""

    kind = "form"
    shape = "form"

    callout: Phrase
    ball: bool = False

    @property
    def label(self) -> Words:
        return self.callout

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("turn_form",)),)

    def checks(self) -> Iterator[Check]:
        yield Check(self.label, "outer", self.size.unfitted) if self.ball and self.size else Check(self.name, "radius")
