"""Where a surface's axis lies, as a sum of independent errors. Sizes are those that a dial reads."""

from collections.abc import Mapping
from dataclasses import field
from typing import NamedTuple

from planner.base.frozen import frozen


class Source(NamedTuple):
    """One error: the operation that it arose in, its key in the wording `error`, and what tells it from its like."""

    operation: int
    what: str
    tag: object = None


@frozen
class Axis:
    """Each source moves it by a + b·z, in a direction that is not known. Errors that two axes share cancel."""

    terms: Mapping[Source, tuple[float, float]] = field(default_factory=dict)

    def plus(self, source: Source, size: float, slope: float = 0, z: float = 0) -> "Axis":
        """Shifted by `size`, and tilted about z."""
        tilt = {source._replace(what=f"{source.what}_tilt"): (-slope * z, slope)} if slope else {}
        return Axis({**self.terms, source: (size, 0), **tilt})

    def at(self, z: float) -> dict[Source, float]:
        return {source: a + b * z for source, (a, b) in self.terms.items()}

    @staticmethod
    def through(z0: float, first: "Axis", z1: float, second: "Axis") -> "Axis":
        """The line from one axis at z0 to another at z1."""
        if abs(z1 - z0) < 1:
            return first
        here, there = first.at(z0), second.at(z1)
        slopes = {source: (there.get(source, 0) - here.get(source, 0)) / (z1 - z0) for source in here | there}
        return Axis({source: (here.get(source, 0) - slope * z0, slope) for source, slope in slopes.items()})

    def runout(self, datum: "Axis", *places: float) -> dict[Source, float]:
        """The errors between it and a datum, at the worst of some places."""
        return max((_apart(self.at(z), datum.at(z)) for z in places), key=lambda terms: sum(terms.values()))

    def wobble(self, datum: "Axis", d: float) -> dict[Source, float]:
        """The same for a face of Ø`d` that is square to it."""
        slopes = ({source: b * d / 2 for source, (_, b) in axis.terms.items()} for axis in (self, datum))
        return _apart(*slopes)


def _apart(first: dict[Source, float], second: dict[Source, float]) -> dict[Source, float]:
    gaps = {source: abs(first.get(source, 0) - second.get(source, 0)) for source in first | second}
    return {source: gap for source, gap in gaps.items() if gap > 1e-5}
