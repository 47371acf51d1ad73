"""A heat treatment, and the hardness that it must give."""

import re
from collections.abc import Iterator
from typing import Literal, Self

from pydantic import Field

from planner.base.fields import Texts
from planner.base.frozen import frozen
from planner.base.hardness import Hardness, Strength
from planner.base.model import Model
from planner.base.typed import UNSIGNED, Typed, checked_length, figure, parse_number, plain
from planner.base.wording import Wording, say
from planner.requirements.check import Check

Process = Literal[
    "case_harden", "harden", "induction_harden", "quench_temper", "nitride", "normalize", "stress_relieve"
]


HARDENING: tuple[Process, ...] = ("case_harden", "harden", "induction_harden")


@frozen
class Layer(Typed):
    """The depth of a hardened layer: 0.6, 0.6-0.8 or 0.6 +0.2."""

    least: float
    most: float | None = None

    @classmethod
    def parse(cls, value: object) -> Self:
        text = re.sub(r"(?i)^(?:(?:chd|shd|nhd|eht|rht|nht|min\.?) ?=? ?)+| ?mm\b| ?/ ?-?0$", "", plain(value))
        match = re.fullmatch(rf"({UNSIGNED}) ?(-|÷|až|to|\.\.|\+|±) ?({UNSIGNED})", text)
        if not match:
            return cls(checked_length(parse_number(text), value))
        a, b = figure(match[1]), figure(match[3])
        least, most = (
            (a, a + b)
            if match[2] == "+"
            else (a - b, a + b)
            if match[2] == "±"
            else (a - b, a)
            if b < a / 2
            else sorted((a, b))
        )
        return cls(checked_length(round(least, 6), value), round(most, 6))

    @property
    def aim(self) -> float:
        return (self.least + (self.most or self.least)) / 2

    def deeper(self, by: float) -> "Layer":
        return Layer(round(self.least + by, 2), self.most and round(self.most + by, 2))

    def worded(self, wording: Wording) -> str:
        return "–".join(wording.number(depth) for depth in (self.least, self.most) if depth)


class HeatTreatment(Model):
    process: Process
    hardness: Hardness | None = None
    strength: Strength | None = None
    depth: Layer | None = None
    only: Texts = ()
    but: Texts = Field(default=(), alias="except")

    def reaches(self, *names: str | None) -> bool:
        """Whether it hardens what goes by these names: a reference, an id, `teeth` or `threads`."""
        return (not self.only or any(name in self.only for name in names)) and not any(
            name in self.but for name in names
        )

    def checks(self) -> Iterator[Check]:
        for key, value in (("hardness", self.hardness), ("strength", self.strength)):
            if value:
                yield Check(say(f"gauged.{key}", value=value), "hardness", None, value.low, value.high, value.unit)
        if self.depth:
            yield Check(
                say("gauged.case", depth=self.depth),
                None,
                lower=self.depth.least,
                upper=self.depth.most,
                certified=True,
            )
