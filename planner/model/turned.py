"""A part that is round about one axis."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from typing import Annotated, Literal, Self

from pydantic import Field

from planner.base.fields import Positive, Size, Texts, Zone
from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.features.entry import OnPart, OnSection, Round, Seat
from planner.features.feature import Contour, Feature
from planner.features.registry import PartFeatures, SectionFeatures, stated
from planner.features.taper import EndSize, Taper
from planner.features.thread import Threading
from planner.geometry.ends import Side, other
from planner.geometry.half_section import HalfSection
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment, between
from planner.model.part import Part
from planner.requirements.balance import Balance
from planner.requirements.form import SectionCallouts


class _Sizes(Round):
    l: Size
    ra: Positive | None = None
    d_end: EndSize | None = None
    taper: Taper | None = None
    small_end: Side | None = None


class Section(SectionCallouts, SectionFeatures, _Sizes):
    def _sized_otherwise(self) -> bool:
        return self._implied_d(False) is not None

    def _implied_d(self, inner: bool) -> Size | None:
        sizes = (entry.diameter(inner) for _, entry in self.entries())
        return next(filter(None, sizes), self.taper.large_end if self.taper else None)

    def completed(self, inner: bool, first: Side, small_end: Side) -> "Section":
        """With the sizes that its callouts imply. Its list runs from the end `first`."""
        d = self.d or (None if self.thread else self._implied_d(inner))
        if not (d and self.taper and self.d_end is None):
            return self if d is self.d else self.model_copy(update={"d": d})
        small = Size(max(round(d.nominal - self.l.nominal / self.taper.ratio, 3), 0))
        ends = (small, d) if (self.small_end or small_end) == first else (d, small)
        return self.model_copy(update={"d": ends[0], "d_end": ends[1]})

    @property
    def label(self) -> Phrase:
        if self.thread:
            return say("size.plain", size=self.thread)
        if self.sphere:
            return say("size.sphere", size=self.sphere.size)
        if self.hex:
            return say("size.hexagon", size=self.hex.across)
        if self.taper and self.d and self.d_end:
            return say("size.taper", taper=self.taper, size=max(self.d, self.d_end, key=lambda size: size.nominal))
        return say("size.cone", a=self.d, b=self.d_end) if self.d_end else say("size.d", size=self.d)

    def entries(self) -> list[tuple[str, OnSection]]:
        """Its features by key."""
        thread: list[tuple[str, OnSection]] = [("thread", Threading(self.thread, self.ra))] if self.thread else []
        return [*thread, *stated(self, SectionFeatures)]


@frozen
class Placed:
    """A section at its place on the axis, with `d0` at `z0` and `d1` at `z1`."""

    section: Section
    group: Literal["profile", "bore", "bore_right"]
    index: int
    z0: float
    z1: float
    d0: float
    d1: float

    @property
    def ref(self) -> str:
        return f"{self.group}.{self.index + 1}"

    @property
    def inner(self) -> bool:
        return self.group != "profile"

    @property
    def length(self) -> float:
        return self.z1 - self.z0

    @property
    def line(self) -> Segment:
        return Segment(self.z0, self.z1, self.d0, self.d1)

    @cached_property
    def outline(self) -> tuple[Segment, ...]:
        outlines = (entry.outline(self.line, self.inner) for _, entry in self.section.entries())
        return next(filter(None, outlines), (self.line,))

    @property
    def segment(self) -> Segment:
        """Its straight surface; of a curved one, the cylinder that it is cut from."""
        if not self.outline[0].arc:
            return self.outline[0]
        return between(
            self.z0,
            self.z1,
            min(s.smallest for s in self.outline) if self.inner else max(s.largest for s in self.outline),
        )

    def across(self, sides: int) -> float | None:
        """The size across its flats, if all its length is a polygon of so many sides."""
        section = self.section
        if section.hex and sides == 6:
            return section.hex.across.nominal
        whole = section.flats and section.flats.count == sides and (section.flats.length or self.length) >= self.length
        return section.flats.across.nominal if section.flats and whole else None

    def seat(self, body: HalfSection) -> Seat:
        section = self.section
        return Seat(
            self.ref,
            section.id,
            section.where,
            self.line,
            self.segment,
            self.inner,
            section.d,
            section.label,
            section.ra,
            body,
            section.l,
        )


class TurnedPart(PartFeatures, Part):
    length: Size | None = None
    profile: Annotated[tuple[Section, ...], Field(min_length=1)]
    bore: tuple[Section, ...] = ()
    bore_right: tuple[Section, ...] = ()
    parallelism: Zone | None = None
    balance: Balance | None = None
    other: Texts = ()

    def completed(self) -> Self:
        """With the sizes that callouts imply. A taper narrows to the nearer face, and a tapered bore opens to it."""

        def row(sections: tuple[Section, ...], inner: bool, first: Side) -> tuple[Section, ...]:
            ends = list(accumulate(section.l.nominal for section in sections))
            before = (
                2 * z - s.l.nominal < self.total_length + (EPS if inner else -EPS)
                for s, z in zip(sections, ends, strict=True)
            )
            nearer = (first if early else other(first) for early in before)
            return tuple(
                s.completed(inner, first, other(side) if inner else side)
                for s, side in zip(sections, nearer, strict=True)
            )

        rows = {
            "profile": row(self.profile, False, "left"),
            "bore": row(self.bore, True, "left"),
            "bore_right": row(self.bore_right, True, "right"),
        }
        return self.model_copy(update={key: sections for key, sections in rows.items() if sections})

    def placed(self, body: HalfSection) -> Iterator[Feature]:
        """The features that belong to no section. Each starts in the recesses of those before it."""
        for ref, entry in self.entries():
            for feature in entry.placed(ref, body):
                body = feature.cut_into(body) if isinstance(feature, Contour) else body
                yield feature

    @property
    def total_length(self) -> float:
        return round(sum(section.l.nominal for section in self.profile), 6)

    def entries(self) -> list[tuple[str, OnPart]]:
        """The features that belong to no section, by reference."""
        return list(stated(self, PartFeatures))

    def body(self) -> HalfSection:
        """The sections alone, with no features."""
        outer = Profile(tuple(s for placed in self.outer_sections() for s in placed.outline))
        solid = HalfSection(outer, Profile.cylinder(0, self.total_length, 0))
        return solid.cut(True, *(s for placed in self.inner_sections() for s in placed.outline))

    def outer_sections(self) -> list[Placed]:
        return _place(self.profile, "profile", 0)

    def inner_sections(self) -> list[Placed]:
        """Both bores, left to right. An inner thread stands at its core diameter."""
        return _place(self.bore, "bore", 0) + _place(self.bore_right, "bore_right", self.total_length)[::-1]


def _place(sections: tuple[Section, ...], group: Literal["profile", "bore", "bore_right"], z: float) -> list[Placed]:
    placed = []
    for index, section in enumerate(sections):
        first = section.thread.core_d if section.thread and group != "profile" else section.nominal
        last = section.d_end.nominal if section.d_end else first
        if group == "bore_right":
            end = round(z - section.l.nominal, 6)
            placed.append(Placed(section, group, index, end, z, last, first))
        else:
            end = round(z + section.l.nominal, 6)
            placed.append(Placed(section, group, index, z, end, first, last))
        z = end
    return placed
