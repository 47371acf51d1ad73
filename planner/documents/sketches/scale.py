"""From the part's millimetres to the paper's. A sketch is true to scale until a detail would be too small to see."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise

from planner.base.frozen import frozen
from planner.documents.sketches.svg import Point

Need = tuple[float, float, float]  # from, to, and the least room on paper between them


class Scale:
    """A rising map that stretches short spans to the room they need, and shrinks the rest to stay within `limit`."""

    def __init__(self, start: float, end: float, factor: float, limit: float, needs: Iterable[Need]) -> None:
        clipped = ((round(max(min(a, b), start), 5), round(min(max(a, b), end), 5), room) for a, b, room in needs)
        wanted = sorted({need for need in clipped if need[0] < need[1]}, key=lambda need: (need[1] - need[0], need))
        self.stops = sorted({round(start, 5), round(end, 5), *(value for need in wanted for value in need[:2])})
        index = {stop: number for number, stop in enumerate(self.stops)}
        for _ in range(12):
            gaps = [(b - a) * factor for a, b in pairwise(self.stops)]
            for a, b, room in wanted:
                span = slice(index[a], index[b])
                if (has := sum(gaps[span])) < room:
                    gaps[span] = [gap * room / has for gap in gaps[span]]
            if sum(gaps) <= limit:
                break
            factor *= 0.97 * limit / sum(gaps)
        squeeze = min(1.0, limit / sum(gaps))
        self.places = [0.0, *accumulate(gap * squeeze for gap in gaps)]
        self.size = self.places[-1]

    def __call__(self, value: float) -> float:
        """Beyond either end, the end itself."""
        index = bisect_right(self.stops, value)
        if index in (0, len(self.stops)):
            return self.size if index else 0.0
        a, b = self.stops[index - 1 : index + 1]
        return self.places[index - 1] + (self.places[index] - self.places[index - 1]) * (value - a) / (b - a)


@frozen
class View:
    """The axis lies on y = 0. `x` takes a z, and `r` takes a diameter to its radius on paper."""

    x: Scale
    r: Scale

    def point(self, z: float, d: float, half: int) -> Point:
        """`half` is −1 above the axis and 1 below. A negative `d` lies across the axis."""
        return self.x(z), half * math.copysign(self.r(abs(d)), d)


HALVES = (-1, 1)
