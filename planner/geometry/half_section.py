"""The half-section of round work: a region of lines and arcs."""

from dataclasses import replace
from typing import Self

from planner.base.frozen import frozen
from planner.geometry.ends import Side
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment


@frozen
class Recess:
    """Air between two diameters, such as a face groove."""

    low: Profile
    high: Profile

    @property
    def z0(self) -> float:
        return self.low.segments[0].z0

    @property
    def z1(self) -> float:
        return self.low.segments[-1].z1

    @staticmethod
    def ring(z0: float, z1: float, d0: float, d1: float) -> "Recess":
        return Recess(Profile.cylinder(z0, z1, d0), Profile.cylinder(z0, z1, d1))

    def moved(self, origin: float, sign: int) -> "Recess":
        return Recess(self.low.moved(origin, sign), self.high.moved(origin, sign))


@frozen
class HalfSection:
    """Metal lies between `inner` and `outer`, except in the recesses, which do not overlap."""

    outer: Profile
    inner: Profile  # diameter 0 where the metal is solid
    recesses: tuple[Recess, ...] = ()

    @classmethod
    def blank(cls, z0: float, z1: float, d: float, inner: float = 0) -> Self:
        return cls(Profile.cylinder(z0, z1, d), Profile.cylinder(z0, z1, inner))

    @property
    def z0(self) -> float:
        return self.outer.segments[0].z0

    @property
    def z1(self) -> float:
        return self.outer.segments[-1].z1

    @property
    def length(self) -> float:
        return self.z1 - self.z0

    @property
    def diameter(self) -> float:
        return self.outer.diameter

    def end(self, side: Side) -> float:
        return self.z0 if side == "left" else self.z1

    def face(self, side: Side) -> tuple[float, float]:
        """The inner and the outer diameter of an end face."""
        if side == "left":
            return self.inner.segments[0].d0, self.outer.segments[0].d0
        return self.inner.segments[-1].d1, self.outer.segments[-1].d1

    def profile(self, inner: bool) -> Profile:
        return self.inner if inner else self.outer

    def volume(self) -> float:
        return self.outer.volume() - self.inner.volume() - sum(map(self.metal_in, self.recesses))

    def within(self, recess: Recess) -> Recess:
        """The part of a recess that lies between the profiles; it has no height where it misses them."""
        high = self.outer.trimmed(recess.z0, recess.z1).lowered(*recess.high.segments)
        low = self.inner.trimmed(recess.z0, recess.z1).raised(*recess.low.segments)
        return Recess(low, high.raised(*low.segments))

    def metal_in(self, recess: Recess) -> float:
        inside = self.within(recess)
        return inside.high.volume() - inside.low.volume()

    def fills(self, z0: float, z1: float, d0: float, d1: float, touch: float = EPS) -> bool:
        """Whether the profiles hold metal inside a rectangle, by more than `touch`."""
        pairs = self.outer.trimmed(z0 + touch, z1 - touch).beside(self.inner)
        return any(min(o.largest, d1) - max(i.smallest, d0) > touch for o, i in pairs)

    def cut(self, inner: bool, *cuts: Segment) -> Self:
        """Bored or turned to these surfaces."""
        return (
            replace(self, inner=self.inner.raised(*cuts)) if inner else replace(self, outer=self.outer.lowered(*cuts))
        )

    def filled(self, inner: bool, *surfaces: Segment) -> Self:
        """With metal added up to these surfaces."""
        return (
            replace(self, inner=self.inner.lowered(*surfaces))
            if inner
            else replace(self, outer=self.outer.raised(*surfaces))
        )

    def recessed(self, recess: Recess) -> Self:
        return self if recess in self.recesses else replace(self, recesses=(*self.recesses, recess))

    def faced(self, side: Side, z: float) -> Self:
        z0, z1 = (z, self.z1) if side == "left" else (self.z0, z)
        return replace(self, outer=self.outer.trimmed(z0, z1), inner=self.inner.trimmed(z0, z1))

    def moved(self, origin: float, sign: int = 1) -> Self:
        """With each z at `origin + sign · z`."""
        recesses = tuple(recess.moved(origin, sign) for recess in self.recesses)
        return replace(
            self, outer=self.outer.moved(origin, sign), inner=self.inner.moved(origin, sign), recesses=recesses
        )
