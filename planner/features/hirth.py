"""Hirth teeth in an end face."""

import math
from collections.abc import Iterator
from typing import ClassVar

from planner.base.fields import Count, Length, Positive, Text
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.wording import Words, say
from planner.features.entry import Body, OnPart, in_face, outside_range, thickness_behind
from planner.features.feature import Feature, Flanked, Floor, Way
from planner.features.t_slots import TSlots
from planner.geometry.ends import Side
from planner.geometry.figures import FaceCut, Figure
from planner.geometry.half_section import HalfSection
from planner.geometry.segment import EPS
from planner.requirements.check import Check

TEETH = (6, 2000)


class Hirth(Model, OnPart):
    """Face teeth between two diameters."""

    id: Text | None = None
    teeth: Count
    outer: Length
    inner: Length
    side: Side = "right"
    ra: Positive | None = None

    toothed: ClassVar = True

    @property
    def pitch(self) -> float:
        return math.pi * self.outer / self.teeth

    @property
    def height(self) -> float:
        """Of a sharp 60° tooth, at the rim."""
        return self.pitch * math.sqrt(3) / 2

    def faults(self, body: Body) -> Iterator[Finding]:
        hole, rim = body.surface.face(self.side)
        if wrong := list(outside_range(self.where, "teeth", self.teeth, *TEETH)):
            yield from wrong
        elif not hole - EPS <= self.inner < self.outer <= rim + EPS:
            where, side = self.where.at("outer" if self.outer > rim else "inner"), say(f"place.{self.side}")
            yield error("hirth_off_face", where, inner=self.inner, outer=self.outer, hole=hole, rim=rim, side=side)
        elif (metal := thickness_behind(body.surface, self.side, (self.inner + self.outer) / 2)) <= self.height:
            yield error(
                "hirth_too_deep", self.where.at("teeth"), teeth=self.teeth, height=round(self.height, 1), metal=metal
            )

    def clash(self, earlier: OnPart, body: Body) -> Finding | None:
        if isinstance(earlier, TSlots) and earlier.side == self.side and earlier.inner < self.outer:
            return error("t_slots_in_hirth", earlier.where.at("inner"), inner=earlier.inner, outer=self.outer)
        return None

    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        depth = round(self.height, 2)
        z0, z1 = in_face(body, self.side, depth)
        yield HirthTeeth(
            ref=ref,
            id=self.id,
            where=self.where,
            z0=z0,
            z1=z1,
            side=self.side,
            d=self.outer,
            depth=depth,
            ra=self.ra,
            hirth=self,
        )


@frozen(kw_only=True)
class HirthTeeth(Flanked):
    kind = "hirth"
    grinding = Way("grind_flat", ("grind_hirth",), "face_indexed")

    hirth: Hirth

    @property
    def label(self) -> Words:
        return say("size.hirth", teeth=self.hirth.teeth)

    @property
    def volume(self) -> float:
        return math.pi / 8 * (self.d**2 - self.hirth.inner**2) * self.depth

    def floors(self) -> Iterator[Floor]:
        return iter(())

    def ways(self) -> tuple[Way, ...]:
        return (Way("mill", ("mill_hirth",), "face_indexed"),)

    def checks(self) -> Iterator[Check]:
        yield Check(self.name, "hirth")
        yield from self._flank_checks()

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield FaceCut(self.hirth.inner, self.d, toothed=True)
