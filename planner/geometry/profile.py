"""A diameter along the axis: lines and arcs, with steps between them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import pairwise
from operator import itemgetter

from planner.geometry.ends import Side
from planner.geometry.segment import EPS, Segment

_Z0, _Z1, _D0, _D1 = map(itemgetter, range(4))  # of a segment


@dataclass(frozen=True)
class Profile:
    """Segments left to right with no gaps."""

    segments: tuple[Segment, ...]

    @staticmethod
    def cylinder(z0: float, z1: float, d: float) -> "Profile":
        return Profile((Segment(z0, z1, d, d),))

    def end(self, side: Side) -> float:
        return self.segments[0].z0 if side == "left" else self.segments[-1].z1

    def within(self, z0: float, z1: float) -> list[Segment]:
        segments = self.segments
        found = []
        for s in segments[bisect_right(segments, z0, key=_Z1) : bisect_left(segments, z1, key=_Z0)]:
            a, b = s.z0, s.z1
            if z0 <= a and b <= z1:
                if b - a > EPS:
                    found.append(s)
            elif (b := min(b, z1)) - (a := max(a, z0)) > EPS:
                found.append(s.between(a, b))
        return found

    def at(self, z: float) -> float:
        """The diameter at z; on a step, the one to its left."""
        index = bisect_left(self.segments, z, key=_Z1)
        return self.segments[index].at(z) if index < len(self.segments) else self.segments[-1].d1

    def largest(self, z0: float = -math.inf, z1: float = math.inf) -> float:
        found = self.within(z0, z1)
        return max(*map(_D0, found), *map(_D1, found)) if found else 0.0

    @cached_property
    def diameter(self) -> float:
        return self.largest()

    def smallest(self, z0: float = -math.inf, z1: float = math.inf) -> float:
        found = self.within(z0, z1)
        return min(*map(_D0, found), *map(_D1, found)) if found else math.inf

    def volume(self, z0: float = -math.inf, z1: float = math.inf) -> float:
        return sum(s.volume() for s in self.within(z0, z1))

    def trimmed(self, z0: float, z1: float) -> "Profile":
        return Profile(tuple(self.within(z0, z1)))

    def moved(self, origin: float, sign: int = 1) -> "Profile":
        return Profile(tuple(s.moved(origin, sign) for s in self.segments[::sign]))

    def lowered(self, *cuts: Segment) -> "Profile":
        return reduce(lambda profile, cut: profile._combined(cut, -1), cuts, self)

    def raised(self, *cuts: Segment) -> "Profile":
        return reduce(lambda profile, cut: profile._combined(cut, 1), cuts, self)

    def beside(self, other: "Profile") -> Iterator[tuple[Segment, Segment]]:
        """Pairs of pieces of both profiles over the same stretches, where both exist."""
        if not other.segments:
            return
        for mine in self.segments[bisect_right(self.segments, other.end("left"), key=_Z1) :]:
            if mine.z0 >= other.segments[-1].z1:
                return
            for theirs in other.within(mine.z0, mine.z1):
                yield mine.between(theirs.z0, theirs.z1), theirs

    def _combined(self, cut: Segment, sign: int) -> "Profile":
        pieces = self.within(-math.inf, cut.z0)
        for s in self.within(cut.z0, cut.z1):
            for a, b in pairwise([s.z0, *s.crossings(cut), s.z1]):
                if b - a > EPS:
                    z = (a + b) / 2
                    pieces.append((cut if sign * (cut.at(z) - s.at(z)) > 0 else s).between(a, b))
        merged: list[Segment] = []
        for s in pieces + self.within(cut.z1, math.inf):
            if merged and -EPS < merged[-1].d1 - s.d0 < EPS and merged[-1].runs_into(s):
                merged[-1] = Segment(merged[-1].z0, s.z1, merged[-1].d0, s.d1, s.arc)
            else:
                merged.append(s)
        return Profile(tuple(merged))
