"""A centre hole, or a 60° seat for a centre in the mouth of a bore."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.thread import Thread
from planner.base.typed import UNSIGNED, Typed, figure, plain, shown
from planner.base.wording import Phrase, Words, say
from planner.features.entry import Body, OnPart, in_face
from planner.features.feature import Feature, Way
from planner.formulas.centres import CENTRE_HOLES, centre_by_pilot, threaded_centre
from planner.geometry.ends import SIDES, Side
from planner.geometry.figures import CentreFigure, Figure
from planner.geometry.half_section import HalfSection
from planner.geometry.segment import EPS
from planner.requirements.check import Check, thread_check
from planner.requirements.sided import Sided


@frozen(kw_only=True)
class Centre(Feature):
    """Its `ref` is its side, and `d` its mouth. A seat has no `pilot`."""

    kind = "centre"

    pilot: float
    drawn: "DrawnCentre | None" = None
    plug: bool = False  # it is in a plug that sits in the bore, and nothing is cut

    @property
    def label(self) -> Words:
        if self.drawn:
            return self.drawn.label
        return say("size.centre", pilot=self.pilot, cone=self.d) if self.pilot else ""

    @property
    def threaded(self) -> bool:
        return bool(self.drawn and self.drawn.thread)

    @property
    def volume(self) -> float:
        """That of a plain one is too small to count."""
        return math.pi / 4 * self.pilot**2 * self.length * self.threaded

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("centre_drill",)),)

    def checks(self) -> Iterator[Check]:
        if self.drawn:
            thread = self.drawn.thread
            yield thread_check(self.label, thread, True) if thread else Check(self.name, "inner")

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        if self.drawn and self.drawn.thread:
            yield CentreFigure(self.d, self.pilot, (self.drawn.size, threaded_centre(self.drawn.size).thread_depth))
        elif not self.plug:
            yield CentreFigure(self.d, self.pilot)


@frozen
class DrawnCentre(Typed):
    """A centre hole that the drawing asks for: A3.15, B4, R2.5 or DIN 332-D M10; or none, where none may stay."""

    form: str  # empty for none
    size: float = 0

    @classmethod
    def parse(cls, value: object) -> Self:
        text = re.sub(
            r"(?:[ČC]SN )?(?:EN )?(?:ISO ?6411|DIN ?332(?:-[12](?![\d.,]))?|01 ?4915)[ -]*", "", plain(value).upper()
        ).strip()
        if text in ("NONE", "NO", "NE", "FALSE", "ŽÁDNÉ", "ŽÁDNÝ", "BEZ", "BEZ DŮLKŮ", "BEZ DŮLKU", "NEPŘÍPUSTNÉ"):
            return cls("")
        with suppress(ValueError):
            if match := re.fullmatch(r"(?:D[RS]?[ -]*)?M ?(\d+)", text):
                return cls("D", threaded_centre(int(match[1])).thread_d)
            if match := re.fullmatch(rf"(?:2 ?X ?)?([ABR]) ?({UNSIGNED})(?: ?[/X] ?{UNSIGNED})?", text):
                return cls(match[1], centre_by_pilot(figure(match[2])).pilot)
        raise Fault("not_a_centre", value=shown(value), sizes=[hole.pilot for hole in CENTRE_HOLES])

    @property
    def thread(self) -> Thread | None:
        return Thread.parse(f"M{self.size:g}") if self.form == "D" else None

    @property
    def label(self) -> Phrase:
        if self.thread:
            return say("size.threaded_centre", thread=self.thread)
        return say("size.drawn_centre", form=self.form, pilot=self.size, cone=self.sizes[0])

    @property
    def sizes(self) -> tuple[float, float, float]:
        """Its mouth, its pilot and its depth."""
        if self.form == "D":
            tapped = threaded_centre(self.size)
            return tapped.cone_d, tapped.drill, tapped.drill_depth
        hole = centre_by_pilot(self.size)
        return hole.guard if self.form == "B" else hole.cone, hole.pilot, hole.depth


class Centres(Sided[DrawnCentre], OnPart):
    """One value for both ends, or one for each."""

    def faults(self, body: Body) -> Iterator[Finding]:
        for side, hole in self.on(SIDES).items():
            if hole.form:
                (mouth, _, depth), core = hole.sizes, body.core
                z0, z1 = in_face(core, side, depth)
                if (
                    core.inner.largest(z0, z1) > EPS
                    or core.outer.smallest(z0, z1) < mouth + 1
                    or 2 * depth > core.length
                ):
                    yield error("centre_does_not_fit", self.where, label=hole.label, side=say(f"place.{side}"))

    def placed(self, ref: str, body: HalfSection) -> Iterator[Feature]:
        for side, hole in self.on(SIDES).items():
            if hole.form:
                mouth, pilot, depth = hole.sizes
                z0, z1 = in_face(body, side, depth)
                yield Centre(ref=side, where=self.where, z0=z0, z1=z1, d=mouth, side=side, pilot=pilot, drawn=hole)

    def forbids(self, side: Side) -> bool:
        hole = self.on(SIDES).get(side)
        return hole is not None and not hole.form
