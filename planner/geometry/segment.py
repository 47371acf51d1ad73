"""A piece of a half-section's outline: a line or an arc. Its height is given as a diameter."""

import math
from itertools import pairwise
from typing import NamedTuple

from planner.geometry.ends import SIDES, Side

EPS = 1e-6
_CHORDS = 8


class Arc(NamedTuple):
    """Half a circle about (`z`, Ø`d`): with `bulge` 1 the half further from the axis, with -1 the nearer one."""

    z: float
    d: float
    radius: float
    bulge: int

    def at(self, z: float) -> float:
        return self.d + 2 * self.bulge * math.sqrt(max(self.radius**2 - (z - self.z) ** 2, 0))

    def between(self, za: float, zb: float) -> tuple["Segment", ...]:
        """Split at its apex, so that every segment has its extremes at its ends."""
        z0, z1 = sorted((za, zb))
        stops = [z0, *[self.z] * (z0 + EPS < self.z < z1 - EPS), z1]
        return tuple(Segment(a, b, self.at(a), self.at(b), self) for a, b in pairwise(stops))

    def swept(self, z: float) -> float:
        """The integral of π·r² up to z, from the centre."""
        u, r, middle = max(min(z - self.z, self.radius), -self.radius), self.radius, self.d / 2
        lens = u * math.sqrt(r * r - u * u) + r * r * math.asin(u / r)
        return math.pi * ((middle**2 + r * r) * u - u**3 / 3 + self.bulge * middle * lens)


class Segment(NamedTuple):
    """From Ø`d0` at `z0` to Ø`d1` at `z1`; it never rises and falls again."""

    z0: float
    z1: float
    d0: float
    d1: float
    arc: Arc | None = None

    def at(self, z: float) -> float:
        if self.arc:
            return self.d0 if z == self.z0 else self.d1 if z == self.z1 else self.arc.at(z)
        return self.d0 + (self.d1 - self.d0) * (z - self.z0) / (self.z1 - self.z0)

    def between(self, z0: float, z1: float) -> "Segment":
        if self.d0 == self.d1 and not self.arc:
            return Segment(z0, z1, self.d0 + 0.0, self.d0 + 0.0)
        return Segment(z0, z1, self.at(z0), self.at(z1), self.arc)

    @property
    def length(self) -> float:
        return self.z1 - self.z0

    @property
    def middle(self) -> float:
        return (self.z0 + self.z1) / 2

    @property
    def largest(self) -> float:
        return max(self.d0, self.d1)

    @property
    def smallest(self) -> float:
        return min(self.d0, self.d1)

    @property
    def cylindrical(self) -> bool:
        return abs(self.d0 - self.d1) < EPS

    def edge(self, side: Side) -> tuple[float, float]:
        """z and the diameter at one end."""
        return (self.z0, self.d0) if side == "left" else (self.z1, self.d1)

    def volume(self) -> float:
        if self.arc:
            return self.arc.swept(self.z1) - self.arc.swept(self.z0)
        return math.pi * self.length * (self.d0**2 + self.d0 * self.d1 + self.d1**2) / 12

    def widened(self, by: float) -> "Segment":
        """With `by` added to its diameter."""
        arc = self.arc and self.arc._replace(d=self.arc.d + by)
        return Segment(self.z0, self.z1, round(self.d0 + by, 6), round(self.d1 + by, 6), arc)

    def moved(self, origin: float, sign: int = 1) -> "Segment":
        """With each z at `origin + sign · z`."""
        (z0, d0), (z1, d1) = sorted((round(origin + sign * z, 6), d) for z, d in map(self.edge, SIDES))
        return Segment(z0, z1, d0, d1, self.arc and self.arc._replace(z=origin + sign * self.arc.z))

    def chords(self) -> list["Segment"]:
        """Straight pieces that follow it, at equal angles."""
        if not self.arc:
            return [self]
        centre, radius = self.arc.z, self.arc.radius
        first, last = (math.asin(max(min((z - centre) / radius, 1), -1)) for z in (self.z0, self.z1))
        between = (centre + radius * math.sin(first + (last - first) * i / _CHORDS) for i in range(1, _CHORDS))
        return [Segment(a, b, self.at(a), self.at(b)) for a, b in pairwise((self.z0, *between, self.z1)) if b > a]

    def stops(self, other: "Segment") -> list[float]:
        """The places along it at which to compare it with another."""
        curved = self if self.arc else other.between(self.z0, self.z1) if other.arc else None
        return [*(chord.z0 for chord in curved.chords()), self.z1] if curved else [self.z0, self.z1]

    def crossings(self, other: "Segment") -> list[float]:
        found: list[float] = []
        if self.d0 == self.d1 and other.d0 == other.d1 and not (self.arc or other.arc):
            return found
        for low, high in pairwise(self.stops(other)):
            first, last = self.at(low) - other.at(low), self.at(high) - other.at(high)
            if first * last >= 0 or max(abs(first), abs(last)) < EPS:
                continue
            if not (self.arc or other.arc):
                return [low + (high - low) * first / (first - last)]
            while high - low > EPS / 100:
                z = (low + high) / 2
                low, high = (z, high) if (self.at(z) - other.at(z)) * first > 0 else (low, z)
            found.append(low)
        return found

    def runs_into(self, following: "Segment") -> bool:
        """Whether the two are one line, or one arc on the same side of its apex."""
        if abs(self.d1 - following.d0) >= EPS or self.arc != following.arc:
            return False
        if self.arc:
            return not self.z0 + EPS < self.arc.z < following.z1 - EPS
        return abs(self.at(following.z1) - following.d1) < EPS


def between(za: float, zb: float, da: float, db: float | None = None) -> Segment:
    """The line from Ø`da` at `za` to Ø`db` at `zb`, whichever of them is on the left."""
    db = da if db is None else db
    return Segment(za, zb, da, db) if za <= zb else Segment(zb, za, db, da)
