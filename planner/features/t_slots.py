"""Radial T-slots in an end face."""

import math
from collections.abc import Iterator
from typing import ClassVar

from planner.base.fields import Count, NonNegative, Text
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import Body, OnPart, in_face, thickness_behind
from planner.features.feature import Feature, Way
from planner.formulas.t_slots import t_slot
from planner.geometry.ends import Side
from planner.geometry.figures import FaceCut, Figure
from planner.geometry.half_section import HalfSection
from planner.requirements.check import Check


class TSlots(Model, OnPart):
    """Radial T-slots in a face, from the rim in to the diameter `inner`."""

    id: Text | None = None
    count: Count
    width: Size
    inner: NonNegative
    side: Side = "right"

    fits: ClassVar = {"width": True}

    def faults(self, body: Body) -> Iterator[Finding]:
        (hole, rim), width = body.surface.face(self.side), self.width.nominal
        side, slot = say(f"place.{self.side}"), t_slot(width)
        if self.inner >= rim:
            yield error("t_slots_off_face", self.where.at("inner"), inner=self.inner, rim=rim, side=side)
        elif rim * math.sin(math.pi / max(self.count, 2)) <= slot.head_width:
            yield error("t_slots_crowded", self.where.at("count"), count=self.count, width=width, rim=rim)
        elif (metal := thickness_behind(body.surface, self.side, (max(self.inner, hole) + rim) / 2)) <= slot.depth:
            yield error(
                "t_slots_too_deep", self.where.at("width"), width=width, depth=round(slot.depth, 1), metal=metal
            )

    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        z0, z1 = in_face(body, self.side, t_slot(self.width.nominal).depth)
        yield FaceSlots(
            ref=ref, id=self.id, where=self.where, z0=z0, z1=z1, side=self.side, slots=self, d=body.face(self.side)[1]
        )


@frozen(kw_only=True)
class FaceSlots(Feature):
    kind = "t_slots"

    slots: TSlots

    @property
    def label(self) -> Words:
        return say("size.t_slots", count=self.slots.count, size=self.slots.width)

    @property
    def volume(self) -> float:
        width = self.slots.width.nominal
        slot = t_slot(width)
        area = slot.head_width * slot.head_height + width * (slot.depth - slot.head_height)
        return self.slots.count * area * (self.d - self.slots.inner) / 2

    def ways(self) -> tuple[Way, ...]:
        return (Way("mill", ("mill_t_slots",), "table"),)

    def checks(self) -> Iterator[Check]:
        yield Check(self.name, "slot", self.slots.width)

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        yield FaceCut(self.slots.inner, self.d, both_sides=self.slots.count % 2 == 0)
