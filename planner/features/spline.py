"""Splines: straight-sided to ISO 14, or involute to DIN 5480."""

import math
import re
from collections.abc import Iterator
from typing import ClassVar, Self

from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.size import Size
from planner.base.typed import UNSIGNED, Typed, callout, figure, shown
from planner.base.wording import Phrase, Words, say
from planner.features.entry import OnSection, Seat
from planner.features.feature import Feature, Teeth, Way, teeth_figures
from planner.formulas import splines
from planner.geometry.figures import Figure
from planner.requirements.check import Check

_STRAIGHT = re.compile(
    rf"(?:[AB] ?)?(\d+) ?X ?({UNSIGNED}) ?(?:[A-W]\d+)?"
    rf" ?X ?({UNSIGNED})(?: ?[A-W]\d+)??(?: ?X ?{UNSIGNED}.*)?"
)
_INVOLUTE = re.compile(
    rf"([WN]) ?({UNSIGNED}) ?X ?({UNSIGNED})(?: ?X ?30°?(?= ?X ?\d+(?: ?X|$)))?"
    rf" ?X ?(\d+)(?: ?X? ?(\d{{1,2}} ?[A-Z]))?"
)
_TIP_SLACK = 0.45


@frozen
class Spline(Typed, OnSection):
    """6x26x30 to ISO 14; DIN 5480 W30x2x13x8f on a shaft, or DIN 5480 N30x2x13x9H in a hub."""

    sizes: splines.StraightSpline | splines.InvoluteSpline
    hub: bool | None = None
    fit: str = ""

    toothed: ClassVar = True

    @classmethod
    def parse(cls, value: object) -> Self:
        text = callout(value, "drazkovani|spline", "14|546[23]|5480|01 ?4942").upper()
        if match := _INVOLUTE.fullmatch(text):
            reference, module, hub = figure(match[2]), figure(match[3]), match[1] == "N"
            fit = (match[5] or "").replace(" ", "")
            try:
                return cls(splines.din_5480(reference, module, int(match[4])), hub, fit if hub else fit.lower())
            except (ValueError, ZeroDivisionError):
                teeth = max(math.floor(reference / (module or 1) - 1), 1)
                raise Fault("spline_teeth", value=shown(value), teeth=teeth) from None
        if "5480" not in str(value) and (match := _STRAIGHT.fullmatch(text)):
            try:
                return cls(splines.iso_14(int(match[1]), figure(match[2]), figure(match[3])))
            except ValueError:
                near = min(
                    splines.ISO_14, key=lambda s: abs(s.inner - figure(match[2])) + abs(s.outer - figure(match[3]))
                )
                raise Fault("no_such_spline", value=shown(value), near=cls(near).label) from None
        raise Fault("not_a_spline", value=shown(value))

    @property
    def label(self) -> Phrase:
        s = self.sizes
        if isinstance(s, splines.StraightSpline):
            return say("size.spline", teeth=s.teeth, inner=s.inner, outer=s.outer, width=s.width)
        fit = f"×{self.fit}" * bool(self.fit)
        return say("size.involute", kind="WN"[bool(self.hub)], d=s.reference, module=s.module, teeth=s.teeth, fit=fit)

    def _tip_and_root(self, inner: bool) -> tuple[float, float]:
        s = self.sizes
        if isinstance(s, splines.StraightSpline):
            return (s.inner, s.outer) if inner else (s.outer, s.inner)
        return (s.hub_tip, s.hub_root) if inner else (s.shaft_tip, s.shaft_root)

    def diameter(self, inner: bool) -> Size | None:
        straight = isinstance(self.sizes, splines.StraightSpline)
        fit = ("H7" if straight else "H11") if inner else ("a11" if straight else "h11")
        return Size.with_fit(round(self._tip_and_root(inner)[0], 2), fit)

    def faults(self, seat: Seat) -> Iterator[Finding]:
        tip = self._tip_and_root(seat.inner)[0]
        if self.hub not in (None, seat.inner):
            yield error("spline_side", seat.where.at("spline"), right="N" if seat.inner else "W")
        elif abs(seat.d - tip) > _TIP_SLACK:
            yield error("spline_tip", seat.where.at("d"), d=seat.d, spline=self.label, tip=round(tip, 2))

    def placed(self, seat: Seat) -> Iterator[Feature]:
        s, root = self.sizes, self._tip_and_root(seat.inner)[1]
        module = s.module if isinstance(s, splines.InvoluteSpline) else round((s.outer - s.inner) / 2, 2)
        yield SplineTeeth(
            **seat.place("spline"), depth=abs(root - seat.d) / 2, count=s.teeth, module=module, spline=self
        )


@frozen(kw_only=True)
class SplineTeeth(Teeth):
    kind = "spline"
    hob = "hob_spline"
    may_run_out = True

    spline: Spline

    @property
    def label(self) -> Words:
        return self.spline.label

    def ways(self) -> tuple[Way, ...]:
        if self.inner:
            return (
                Way("broach", ("broach_spline",), "hub"),
                Way("shape", ("shape",), "hub"),
                Way("slot", ("slot_teeth",), "hub"),
            )
        return (
            Way("hob", ("hob",), "spinning"),
            Way("shape", ("shape",), "spinning"),
            Way("mill", ("mill_teeth",), "indexed"),
        )

    def measure(self, stock: float = 0) -> Check:
        return Check(self.name, "inner_spline" if self.inner else "outer_spline")

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        """Straight sides have no pitch circle."""
        involute = isinstance(self.spline.sizes, splines.InvoluteSpline)
        return teeth_figures(self, self.module * self.count if involute else None, cut_open)
