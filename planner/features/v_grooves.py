"""The grooves of a V-belt pulley."""

import math
from collections.abc import Iterator
from typing import ClassVar, Self

from pydantic import model_validator

from planner.base.fields import Count, Length, Text
from planner.base.findings import Finding, error, warning
from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.base.typed import shown
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature
from planner.features.groove import GrooveCut, trough
from planner.formulas import v_belts
from planner.requirements.check import Check

_RIM_SLACK = 1  # on the diameter


class VGrooves(Model, OnSection):
    """They lie in the middle of the section, whose d is the rim."""

    section: Text
    count: Count = 1
    pitch_d: Length

    outer_only: ClassVar = True

    @model_validator(mode="after")
    def _known(self) -> Self:
        if self._name not in v_belts.SECTIONS:
            raise Fault("not_a_belt", "section", value=shown(self.section), sections=list(v_belts.SECTIONS))
        return self

    @property
    def _name(self) -> str:
        return self.section.upper().replace(" ", "").replace("XP", "SP")

    @property
    def groove(self) -> v_belts.VGroove:
        return v_belts.v_groove(self._name, self.pitch_d)

    def diameter(self, inner: bool) -> Size | None:
        return Size(round(self.pitch_d + 2 * self.groove.above_datum, 1))

    def faults(self, seat: Seat) -> Iterator[Finding]:
        groove, rim = self.groove, round(self.pitch_d + 2 * self.groove.above_datum, 1)
        if abs(seat.d - rim) > _RIM_SLACK + groove.above_datum / 2:
            yield error("pulley_rim", seat.where.at("d"), d=seat.d, pitch_d=self.pitch_d, section=self._name, rim=rim)
        elif (self.count - 1) * groove.pitch + groove.top_width + 2 > seat.segment.length:
            needed = v_belts.rim_width(self._name, self.count)
            yield error("pulley_narrow", seat.where.at("l"), count=self.count, section=self._name, needed=needed)
        elif rim <= 2 * groove.depth:
            yield error("no_core", self.where)
        elif self.pitch_d < groove.least_datum_d:
            yield warning("pulley_small", self.where.at("pitch_d"), section=self._name, least=groove.least_datum_d)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        groove = self.groove
        bottom = round(self.pitch_d + 2 * (groove.above_datum - groove.depth), 1)
        top = groove.datum_width + (seat.d - self.pitch_d) * math.tan(math.radians(groove.angle / 2))
        for index in range(self.count):
            middle = seat.segment.middle + (index - (self.count - 1) / 2) * groove.pitch
            z0, z1 = round(middle - top / 2, 3), round(middle + top / 2, 3)
            cuts, width = trough(z0, z1, seat.d, bottom, groove.angle), Size(round(top, 1))
            yield BeltGroove(
                **seat.place("v_grooves", (z0, z1)),
                cuts=cuts,
                size=Size(bottom),
                width=width,
                angle=groove.angle,
                ra=seat.ra,
                section=self._name,
                pitch_d=self.pitch_d,
            )


@frozen(kw_only=True)
class BeltGroove(GrooveCut):
    kind = "v_groove"

    section: str
    pitch_d: float

    @property
    def label(self) -> Words:
        return say("size.v_groove", section=self.section, d=self.pitch_d, angle=self.angle)

    @property
    def caption(self) -> Words:
        return self.label

    @property
    def measures(self) -> str:
        return "v_groove"

    def checks(self) -> Iterator[Check]:
        yield Check(self.name, self.measures)
