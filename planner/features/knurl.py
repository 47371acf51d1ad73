"""A knurl to DIN 82."""

import math
import re
from collections.abc import Iterator
from typing import ClassVar, Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.size import Size
from planner.base.typed import UNSIGNED, Typed, callout, figure, shown
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature, Floor, Way
from planner.formulas import knurls
from planner.geometry.figures import Crest, Figure, Knurled
from planner.requirements.check import Check

_BLANK_TOLERANCE = 0.1
_LINES = {"RA": (0,), "RB": (30,), "RG": (30, -30), "RK": (0, 90)}  # their angles to the axis


@frozen
class Knurl(Typed, OnSection):
    """Its form and pitch: RGE 0.8 or RAA 1. The section's d is measured over the knurl."""

    form: str
    pitch: float

    outer_only: ClassVar = True

    @classmethod
    def parse(cls, value: object) -> Self:
        text = callout(value, "ryhovani|vroubkovani|knurl|mm", "82|01 ?493[012]")
        text = re.sub(r"krizove|diamond|crossed", "rge", re.sub(r"prime|rovne|straight", "raa", text))
        match = re.fullmatch(rf"([A-Z]{{3}})[ -]*({UNSIGNED})", text.upper())
        if not match or match[1] not in knurls.FORMS:
            raise Fault("not_a_knurl", value=shown(value), forms=knurls.FORMS)
        pitch = figure(match[2].replace("0", "0.", 1) if re.fullmatch(r"0\d", match[2]) else match[2])
        if pitch not in knurls.PITCHES:
            raise Fault("knurl_pitch", value=shown(value), pitches=knurls.PITCHES)
        return cls(match[1], pitch)

    def faults(self, seat: Seat) -> Iterator[Finding]:
        if seat.d < 4 * self.pitch:
            yield error("no_core", seat.where.at("knurl"))

    def placed(self, seat: Seat) -> Iterator[Feature]:
        yield Knurling(**seat.place("knurl"), knurl=self)


@frozen(kw_only=True)
class Knurling(Feature):
    """The metal is moved and not cut, so the half-section keeps the turned diameter."""

    kind = "knurl"

    knurl: Knurl

    @property
    def label(self) -> Words:
        return say("size.knurl", form=self.knurl.form, pitch=self.knurl.pitch)

    @property
    def volume(self) -> float:
        """It has the metal of the cylinder that it is rolled from."""
        return (
            math.pi
            / 4
            * (self.d**2 - knurls.blank_diameter(self.d, self.knurl.form, self.knurl.pitch) ** 2)
            * self.length
        )

    @property
    def forbids_grip(self) -> bool:
        return True

    def turned_size(self) -> Size | None:
        return Size(
            round(knurls.blank_diameter(self.d, self.knurl.form, self.knurl.pitch), 1), None, 0, -_BLANK_TOLERANCE
        )

    def floors(self) -> Iterator[Floor]:
        return self._floor("teeth", self.d - 2 * knurls.tooth_height(self.knurl.pitch), "root")

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("knurl",)),)

    def checks(self) -> Iterator[Check]:
        yield Check(say("gauged.knurl", label=self.label, d=self.d), "outer", Size(self.d))

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield Knurled(self.d, _LINES[self.knurl.form[:2]] if self.knurl.form != "RBL" else (-30,))
        yield Crest(self.d)
