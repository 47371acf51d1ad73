"""A feature as the part file states it: its keys, when it is valid, and where it lies."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from itertools import takewhile
from typing import ClassVar, Self, TypedDict

from pydantic import model_validator

from planner.base.fields import Text
from planner.base.findings import Finding, Where, error
from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.base.thread import Thread
from planner.base.wording import Phrase
from planner.features.feature import Feature
from planner.geometry.ends import SIDES, Side, outward
from planner.geometry.half_section import HalfSection
from planner.geometry.segment import EPS, Segment

_END_FACE = -1e6


@frozen
class Seat:
    """A section at its place, as the features on it see it.

    `line` is what `d` and `d_end` give, and `segment` the straight surface round it.
    `body` is the part with no features.
    """

    ref: str
    id: str | None
    where: Where
    line: Segment
    segment: Segment
    inner: bool
    size: Size | None
    label: Phrase
    ra: float | None
    body: HalfSection
    width: Size | None = None  # its length as drawn

    @property
    def d(self) -> float:
        return self.segment.largest

    def rise(self, side: Side) -> float:
        """How far the metal next to an edge stands above it, radially; very low at an end face."""
        z, d = self.segment.edge(side)
        if abs(z - self.body.end(side)) < EPS:
            return _END_FACE
        beside = self.body.profile(self.inner).at(z + outward(side) * 1e-4)
        d = self.body.profile(self.inner).at(z - outward(side) * 1e-7) if self.line != self.segment else d
        return round((d - beside) / 2 if self.inner else (beside - d) / 2, 3)

    def has_face(self, side: Side) -> bool:
        """Whether a flat ring lies at that end: an end face or a shoulder."""
        at_the_end = abs(self.segment.edge(side)[0] - self.body.end(side)) < EPS
        return self.body.face(side)[1] > 1e-2 if at_the_end else self.rise(side) != 0

    def ring_faces(self) -> list[Side]:
        """Its own faces; where it has none, the shoulders beside it. A bore's own are its shoulders."""
        faces = [side for side in SIDES if self.has_face(side)]
        return [side for side in faces if (self.rise(side) > 0) == self.inner] or faces

    def stretch(self, length: float | None, at: float | None) -> tuple[float, float]:
        """Where something lies along it: centred unless `at` is given, and up to the end with no length."""
        s = self.segment
        length = length or s.length - (at or 0)
        start = s.z0 + (at if at is not None else (s.length - length) / 2)
        return round(start, 6), round(start + length, 6)

    def stretch_faults(self, length: float | None, at: float | None, key: str, where: Where) -> Iterator[Finding]:
        seat = self.segment.length
        start, end = (z - self.segment.z0 for z in self.stretch(length, at))
        if length and length > seat + EPS:
            yield error(f"{key}_too_long", where.at("length"), length=length, seat=seat)
        elif end > seat + EPS or start >= end:
            yield error(f"{key}_outside", where.at("at"), start=start, end=max(start, end), seat=seat)

    def place(self, key: str, span: tuple[float, float] | None = None) -> "Place":
        z0, z1 = span or (self.segment.z0, self.segment.z1)
        return Place(ref=self.ref, id=self.id, where=self.where.at(key), inner=self.inner, z0=z0, z1=z1, d=self.d)


class Place(TypedDict):
    """The fields that every feature has."""

    ref: str
    id: str | None
    where: Where
    inner: bool
    z0: float
    z1: float
    d: float


@frozen
class Body:
    """A part as the features on its faces see it: its sections, those with their grooves, and what is left under
    threads and teeth."""

    plain: HalfSection
    surface: HalfSection
    core: HalfSection


class Entry:
    """The value of one key in a part file."""

    toothed: ClassVar[bool] = False  # `only: teeth` means it
    # Its keys that hold a fit, and whether each is a hole; None where that is as the section is.
    fits: ClassVar[Mapping[str, bool | None]] = {}


class OnSection(Entry, ABC):
    outer_only: ClassVar[bool] = False
    shapes: ClassVar[bool] = True  # it takes the section's surface, which then has no room for another such
    joins: ClassVar[tuple[str, ...]] = ()  # but for these keys

    @abstractmethod
    def faults(self, seat: Seat) -> Iterator[Finding]: ...

    @abstractmethod
    def placed(self, seat: Seat) -> Iterator[Feature]:
        """Called only where there are no faults."""

    def diameter(self, inner: bool) -> Size | None:
        """The `d` that it gives a section which states none."""
        return None

    def outline(self, line: Segment, inner: bool) -> tuple[Segment, ...]:
        """What it puts in place of the section's straight line, if anything."""
        return ()

    def clash(self, earlier: "OnSection", seat: Seat) -> Finding | None:
        """Its fault with another entry of the same section."""
        return None

    def shifted(self, by: float, seat_length: float) -> Self:
        """As it is stated on a section whose left end has grown `by`."""
        return self


class OnPart(Entry, ABC):
    @abstractmethod
    def faults(self, body: Body) -> Iterator[Finding]: ...

    @abstractmethod
    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        """Called only where there are no faults."""

    def clash(self, earlier: "OnPart", body: Body) -> Finding | None:
        """Its fault with another entry of the part."""
        return None

    def shifted(self, by: float) -> Self:
        """As it is stated on a part whose left end has grown `by`."""
        return self


class Round(Model):
    """Something with a plain diameter or a thread."""

    id: Text | None = None
    d: Size | None = None
    thread: Thread | None = None

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        if (self.d is None) == (self.thread is None) and (self.d or not self._sized_otherwise()):
            raise Fault("d_or_thread")
        return self

    def _sized_otherwise(self) -> bool:
        return False

    @property
    def nominal(self) -> float:
        if self.thread:
            return self.thread.d
        assert self.d
        return self.d.nominal


def outside_range(where: Where, key: str, value: float, low: float, high: float) -> Iterator[Finding]:
    if not low <= value <= high:
        yield error("outside_range", where.at(key), key=key, value=value, low=low, high=high)


def thickness_behind(body: HalfSection, side: Side, d: float) -> float:
    """Of the metal behind an end face, at the diameter `d`."""
    pairs = list(body.outer.beside(body.inner))[:: -outward(side)]
    return sum(o.length for o, _ in takewhile(lambda p: p[1].smallest - EPS <= d <= p[0].largest + EPS, pairs))


def in_face(body: HalfSection, side: Side, depth: float) -> list[float]:
    """z0 and z1 of something this deep in an end face."""
    return sorted((body.end(side), body.end(side) - outward(side) * depth))
