"""Undercuts to DIN 509, where a wheel or a mating part needs a clean corner."""

import math
import re
from collections.abc import Iterator
from typing import ClassVar, Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import UNSIGNED, Typed, callout, figure, shown
from planner.base.wording import Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Contour, Feature, Floor, Way
from planner.formulas import undercuts
from planner.geometry.ends import SIDES, outward
from planner.geometry.half_section import Recess
from planner.geometry.profile import Profile
from planner.geometry.segment import between
from planner.requirements.check import Check

_RAMP, _FACE_RAMP = math.radians(15), math.radians(8)


@frozen
class Undercut(Typed, OnSection):
    """At the section's shoulders: DIN 509 E0.6x0.3, or DIN 509 F for the usual size."""

    form: str
    size: undercuts.Undercut | None = None

    shapes: ClassVar = False

    @classmethod
    def parse(cls, value: object) -> Self:
        text = callout(value, "zapich|undercut|tvar|form", "509|18388").upper()
        match = re.fullmatch(rf"([EF])(?:[ -]*({UNSIGNED}) ?X ?({UNSIGNED}))?", text)
        if not match:
            raise Fault("not_an_undercut", value=shown(value))
        try:
            return cls(match[1], undercuts.din_509_sized(figure(match[2]), figure(match[3])) if match[2] else None)
        except ValueError:
            sizes = [say("size.undercut", form=match[1], r=size.r, t=size.t1) for size in undercuts.SIZES]
            raise Fault("undercut_size", value=shown(value), sizes=sizes) from None

    def faults(self, seat: Seat) -> Iterator[Finding]:
        where, width = seat.where.at("undercut"), (self.size or undercuts.din_509(seat.d)).f
        shoulders = sum(seat.rise(side) > 0 for side in SIDES)
        if not shoulders:
            yield error("undercut_no_shoulder", where)
        elif shoulders * width >= seat.segment.length:
            yield error("undercut_too_wide", where, width=shoulders * width, length=seat.segment.length)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        size, into = self.size or undercuts.din_509(seat.d), 1 if seat.inner else -1
        for side in (side for side in SIDES if seat.rise(side) > 0):
            z, way = seat.segment.edge(side)[0], outward(side)
            start = round(z - way * size.f, 6)
            foot, floor = start + way * size.t1 / math.tan(_RAMP), seat.segment.at(z) + 2 * into * size.t1
            cuts = [between(start, foot, seat.segment.at(start), floor), between(foot, z, floor)]
            recess = None
            if self.form == "F":
                # Into the face it is `g` high, and its top ramps down to the depth `t2`.
                mouth, heel = (
                    floor - 2 * into * size.g,
                    floor - 2 * into * max(size.g - size.t2 / math.tan(_FACE_RAMP), size.r),
                )
                walls = (
                    Profile((between(z, z + way * size.t2, floor),)),
                    Profile((between(z, z + way * size.t2, mouth, heel),)),
                )
                recess = Recess(*walls[::-into])
            place = seat.place("undercut", (min(start, z), max(start, z)))
            yield Relief(
                **place, side=side, cuts=tuple(sorted(cuts)), recess=recess, size=seat.size, form=self.form, sizes=size
            )


@frozen(kw_only=True)
class Relief(Contour):
    kind = "undercut"

    form: str
    sizes: undercuts.Undercut

    @property
    def label(self) -> Words:
        return say("size.undercut", form=self.form, r=self.sizes.r, t=self.sizes.t1)

    @property
    def caption(self) -> Words:
        return say("sketch.undercut", label=self.label)

    def floors(self) -> Iterator[Floor]:
        return (Floor(cut, say("place.groove", d=round(cut.d0, 2)), self.where, "surface") for cut in self.cuts)

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("undercut",)),)

    def checks(self) -> Iterator[Check]:
        yield Check(self.name, "radius")
