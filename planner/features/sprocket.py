"""The teeth of a sprocket for a roller chain to ISO 606."""

import math
import re
from collections.abc import Iterator
from typing import ClassVar, Self

from pydantic import model_validator

from planner.base.fields import Count, Text
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.base.typed import callout, shown
from planner.base.wording import Words, say
from planner.features.chamfer import Bevel, chamfer, room
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature, Teeth, Way, teeth_figures
from planner.features.groove import GrooveCut
from planner.formulas import chains
from planner.geometry.ends import SIDES
from planner.geometry.figures import Figure
from planner.geometry.segment import between
from planner.requirements.check import Check

_MOST_TEETH = 200
_SIDE_RELIEF = (0.13, 75)  # its width in pitches, and its angle to the axis


class Sprocket(Model, OnSection):
    """The section's d is the tip, and its length the width over the teeth."""

    chain: Text
    teeth: Count

    outer_only: ClassVar = True
    toothed: ClassVar = True

    @model_validator(mode="after")
    def _known(self) -> Self:
        try:
            chains.chain(self.name)
        except ValueError:
            raise Fault("not_a_chain", "chain", value=shown(self.chain)) from None
        if not chains.FEWEST_TEETH <= self.teeth <= _MOST_TEETH:
            raise Fault("sprocket_teeth", "teeth", low=chains.FEWEST_TEETH, high=_MOST_TEETH)
        return self

    @property
    def name(self) -> str:
        name = callout(self.chain, "retez|chain|iso", "606|8187|02 ?3311").upper().replace(" ", "")
        return re.sub(r"(?<=B)(?=\d)", "-", re.sub(r"^(?=\dB)", "0", name))

    @property
    def sizes(self) -> chains.Chain:
        return chains.chain(self.name)

    def diameter(self, inner: bool) -> Size | None:
        return Size(round(sum(chains.tip_limits(self.sizes, self.teeth)) / 2))

    def faults(self, seat: Seat) -> Iterator[Finding]:
        chain = self.sizes
        low, high = chains.tip_limits(chain, self.teeth)
        widest = chain.inner_width + (chain.strands - 1) * chain.transverse_pitch
        if not low - 0.1 * chain.pitch <= seat.d <= high + 0.1 * chain.pitch:
            yield error("sprocket_tip", seat.where.at("d"), d=seat.d, low=round(low, 1), high=round(high, 1))
        elif seat.segment.length >= widest:
            usual = round(widest - chain.inner_width + chains.tooth_width(chain), 1)
            yield error("sprocket_wide", seat.where.at("l"), chain=self.name, usual=usual)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        chain, s = self.sizes, seat.segment
        root = chains.root_diameter(chain, self.teeth)
        yield SprocketTeeth(
            **seat.place("sprocket"),
            depth=(seat.d - root) / 2,
            count=self.teeth,
            module=round(chain.pitch / math.pi, 2),
            sprocket=self,
            width=seat.width,
        )
        # The tips are thinned so that the chain runs on, and its side plates pass between the rows.
        relief = Bevel(round(_SIDE_RELIEF[0] * chain.pitch, 1), _SIDE_RELIEF[1])
        for side in SIDES:
            if room(seat, side) >= relief.depth and 3 * relief.length < s.length:
                yield chamfer(seat, "sprocket", side, relief, implied=True)
        row = s.length - (chain.strands - 1) * chain.transverse_pitch
        floor = math.floor(chain.pitch * (1 / math.tan(math.pi / self.teeth) - 1) - 1)
        for index in range(chain.strands - 1 if row > 0 else 0):
            z0, z1 = (
                round(s.z0 + at, 3)
                for at in (row + index * chain.transverse_pitch, (index + 1) * chain.transverse_pitch)
            )
            yield GrooveCut(
                **seat.place("sprocket", (z0, z1)),
                cuts=(between(z0, z1, floor),),
                size=Size(floor),
                width=Size(round(z1 - z0, 2)),
            )


@frozen(kw_only=True)
class SprocketTeeth(Teeth):
    kind = "sprocket"
    hob = "hob_sprocket"

    sprocket: Sprocket
    width: Size | None = None  # as drawn, over all the rows

    @property
    def label(self) -> Words:
        return say("size.sprocket", chain=self.sprocket.name, teeth=self.count)

    @property
    def volume(self) -> float:
        """Of what the side reliefs and the grooves between the rows have left."""
        chain = self.sprocket.sizes
        width = min(self.length, chain.strands * chains.tooth_width(chain)) - _SIDE_RELIEF[0] * chain.pitch
        return self.count * chains.gap_area(chain, self.count, self.d) * max(width, 0)

    def ways(self) -> tuple[Way, ...]:
        return Way("hob", ("hob",), "spinning"), Way("mill", ("mill_teeth",), "indexed")

    def measure(self, stock: float = 0) -> Check:
        """ISO 606 gives the root diameter h11, and this size follows it."""
        chain = self.sprocket.sizes
        size = Size(
            round(chains.over_pins(chain, self.count), 2), None, 0, Size.with_fit(round(self.root_d), "h11").lower
        )
        return Check(say("gauged.over_pins", size=size, pin=chain.roller), "over_pins", size)

    def checks(self) -> Iterator[Check]:
        yield from super().checks()
        chain = self.sprocket.sizes
        if (row := round(self.length - (chain.strands - 1) * chain.transverse_pitch, 2)) > 0:
            size = self.width if self.width and self.width.nominal == row else Size(row)
            yield Check(say("gauged.tooth_width", size=size), "length", size)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        return teeth_figures(self, self.root_d + self.sprocket.sizes.roller, cut_open)
