"""A section that lies off the axis."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.typed import Typed, plain
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Contour, Feature, Finishing, Floor, Grindable, Way, captioned
from planner.geometry.figures import Figure, OffAxis
from planner.geometry.segment import Segment
from planner.requirements.check import Check


@frozen
class Eccentric(Typed, OnSection):
    """The offset from the axis: 3±0.05."""

    offset: Size

    @classmethod
    def parse(cls, value: object) -> Self:
        return cls(Size.parse(re.sub(r"^[eE] ?=? ?", "", plain(value))))

    def outline(self, line: Segment, inner: bool) -> tuple[Segment, ...]:
        """The cylinder about the axis that it is cut from."""
        around = line.widened((-2 if inner else 2) * self.offset.nominal)
        return (around,) if around.smallest > 0 else ()

    def faults(self, seat: Seat) -> Iterator[Finding]:
        if not self.outline(seat.line, seat.inner):
            yield error("eccentric_off_axis", seat.where.at("eccentric"), offset=self.offset, d=seat.line.d0)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        yield Throw(**seat.place("eccentric"), size=seat.size or Size(seat.line.d0), offset=self.offset, ra=seat.ra)


@frozen(kw_only=True)
class Throw(Grindable):
    """`details` are the section's chamfers and grooves, which are cut about its own axis."""

    kind = "eccentric"

    size: Size
    offset: Size
    details: tuple[Contour, ...] = ()

    @property
    def label(self) -> Words:
        return say("size.eccentric", size=self.size, offset=self.offset)

    @property
    def caption(self) -> Words:
        main = captioned(self.label, ra=self.ra) if self.done else say("sketch.with_stock", size=self.label)
        return say("word.list", items=[main, *{repr(d.caption): d.caption for d in self.details}.values()])

    @property
    def volume(self) -> float:
        return math.pi / 4 * abs(self.d**2 - self.size.nominal**2) * self.length

    @property
    def forbids_grip(self) -> bool:
        return True

    def grinding_way(self) -> Way | None:
        return Way("grind_bore" if self.inner else "grind", ("grind_eccentric",), "offset")

    def ground(self, asked: Finishing) -> bool:
        finest = asked.turning_grade + 2 * asked.quenched
        return (self.ra or asked.ra) < asked.turning_ra or (self.size.grade or math.inf) < finest

    def floors(self) -> Iterator[Floor]:
        return self._floor("section", self.size.nominal + (2 if self.inner else -2) * self.offset.nominal, "local")

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("turn_eccentric",), "offset"),)

    def checks(self) -> Iterator[Check]:
        yield Check(say("size.d", size=self.size), "inner" if self.inner else "outer", self.size)
        yield Check(say("gauged.offset", size=self.offset, of=self.size), "runout", self.offset)
        yield from (check for detail in self.details for check in detail.checks())

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        # An edge is placed on the cylinder that the section is cut from, and a groove by its own diameter.
        shift = self.size.nominal - self.d
        cuts = (cut.widened(0 if d.shape == "groove" else shift) for d in self.details for cut in d.cuts)
        yield OffAxis(self.size.nominal, self.offset.nominal, tuple(cut.moved(-self.z0) for cut in cuts))

    def moved(self, origin: float, sign: int) -> Self:
        details = (
            replace(d.moved(origin, sign), cuts=tuple(cut.moved(origin, sign) for cut in d.cuts)) for d in self.details
        )
        return replace(super().moved(origin, sign), details=tuple(details))
