"""What each section of the drawing asks for."""

from functools import cached_property
from typing import Literal

from planner.base.findings import Where
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase
from planner.geometry.segment import EPS, Segment
from planner.model.route import StepSpec
from planner.model.turned import Section

DRILLED_GRADE = 12
REAMED_RA = 0.8
MANDREL_MIN = 5
MANDREL_SEATS = 2.5  # work longer than this many lengths of its seat rocks on a mandrel

LastTouch = Literal["polish", "lap", "regrind"]


@frozen
class Surface:
    ref: str
    section: Section
    segment: Segment
    inner: bool
    ra: float
    size: Size | None  # of its diameter; of a cone, that of its toleranced end
    hardened: bool = False
    stock: float = 0  # left on the diameter for grinding
    locates: bool = False  # a bore that a mandrel will bear on
    blank: Size | None = None  # what it is turned to for its thread or its knurl
    formed: bool = False  # a feature takes all of it, so this is only the cylinder that it is cut from
    spigot: bool = False  # so short and wide that a lathe holds it one grade finer than usual
    delivered: bool = False  # it stays as the stock comes
    last_touch: LastTouch | None = None  # after turning or grinding, taking too little off to show
    shift: float = 0  # of its limits until then, or until it is coated
    ends: tuple[float, float] | None = None  # z0 and z1 while its shoulders keep their grinding stock

    @property
    def where(self) -> Where:
        return self.section.where

    @property
    def ground(self) -> bool:
        return self.stock > 0

    @property
    def grade(self) -> int | None:
        return self.size.grade if self.size else None

    @property
    def names(self) -> tuple[str | None, ...]:
        """What a treatment or a step may call it."""
        return self.ref, self.section.id, "threads" if self.section.thread else None

    @property
    def toothed(self) -> bool:
        return any(entry.toothed for _, entry in self.section.entries())

    @property
    def as_drilled(self) -> bool:
        """Whether a drill's finish will do: the hole has no tolerance or roughness of its own."""
        fine = self.section.ra or self.ground or self.locates or (self.grade or DRILLED_GRADE) < DRILLED_GRADE
        return self.inner and self.segment.cylindrical and not fine

    def offset(self, allowance: float) -> Segment:
        """The surface with this much metal still on its diameter."""
        s = self.segment.between(*self.ends) if self.ends else self.segment
        return s.widened(-allowance if self.inner else allowance)

    @cached_property
    def turned(self) -> Segment:
        under = self.blank.nominal - self.segment.d0 if self.blank and not self.inner else 0
        return self.offset(self.stock + under)

    @property
    def label(self) -> Phrase:
        return self.section.label

    def meant_by(self, step: StepSpec) -> bool:
        if step.of is not None:
            return step.of in (self.ref, self.section.id)
        s, z0, z1 = self.segment, step.start, step.end
        near = step.d is None or abs(step.d - s.d0) < 1 or abs(step.d - s.d1) < 1
        return near and (z0 is None or z1 is None or min(max(z0, z1), s.z1) - max(min(z0, z1), s.z0) > EPS)
