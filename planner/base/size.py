"""A size with its tolerance."""

import re
from dataclasses import replace
from typing import Self

from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import DIAMETER_SIGN, UNSIGNED, Typed, checked_length, figure, plain, shown
from planner.base.wording import Wording, built_in_wording
from planner.formulas.general_tolerances import general_tolerance
from planner.formulas.iso286 import deviations, grade_of

_MM = r"(?: ?(?i:mm))?"
_DEVIATION = r"(?:[+-] ?(?:\d+(?:[.,]\d+)?|[.,]\d+)|0(?:[.,]0+)?)"
_SIZE = re.compile(
    rf"{DIAMETER_SIGN}(?P<nominal>-?{UNSIGNED})(?!\d){_MM} ?(?P<fit>[A-Za-z]{{1,2}} ?\d{{1,2}}(?!\d))? ?"
    rf"\(?(?:(?:±|\+/?-) ?(?P<both>{UNSIGNED})|(?P<first>{_DEVIATION})(?: ?[/;]? ?(?P<second>{_DEVIATION}))?)?\)?{_MM}"
)


@frozen
class Size(Typed):
    """A size in mm as on a drawing: 40, Ø40 k6, 525±0.2 or 43.1 +0.2/+0.1.

    `upper` and `lower` are the deviations, None when no tolerance is stated.
    """

    nominal: float
    fit: str | None = None
    upper: float | None = None
    lower: float | None = None
    general: str = "m"  # the drawing's class of ISO 2768

    @classmethod
    def parse(cls, value: object) -> Self:
        text = plain(value)
        match = _SIZE.fullmatch(text)
        if not match:
            raise Fault(
                "thread_as_size" if re.match(r"(?i)(M|Tr|G) ?\d|.* ?UN[CF]", text) else "not_a_size", value=shown(value)
            )
        nominal = checked_length(figure(match["nominal"]), value)
        stated = None
        if match["both"]:
            stated = figure(match["both"]), -figure(match["both"])
        elif match["first"]:
            pair = figure(match["first"]), figure(match["second"] or "0")
            stated = max(pair) + 0.0, min(pair) + 0.0
        if stated and (stated[0] == stated[1] or max(stated[0], -stated[1]) >= nominal / 2):
            raise Fault("bad_deviations", value=shown(value))
        if not match["fit"]:
            return cls(nominal, None, *stated) if stated else cls(nominal)
        size = cls.with_fit(nominal, match["fit"].replace(" ", ""))
        assert size.upper is not None and size.lower is not None
        if stated and max(abs(stated[0] - size.upper), abs(stated[1] - size.lower)) > 0.0006:
            raise Fault(
                "fit_disagrees", value=shown(value), size=size, limits=cls(nominal, None, size.upper, size.lower)
            )
        return size

    @classmethod
    def with_fit(cls, nominal: float, fit: str) -> Self:
        fit = fit.upper() if fit[0].isupper() else fit.lower()  # Czech drawings write Js9
        try:
            upper, lower = deviations(nominal, fit)
        except (ValueError, LookupError):
            raise Fault("unknown_fit", fit=fit, nominal=nominal) from None
        return cls(nominal, fit, upper, lower)

    @property
    def toleranced(self) -> bool:
        return self.upper is not None

    @property
    def unfitted(self) -> "Size":
        """With the same limits and no class, for a place that no limit gauge goes into."""
        return replace(self, fit=None)

    def limits(self) -> tuple[float, float]:
        """The smallest and the largest size; by ISO 2768 when no tolerance is stated."""
        if self.upper is None or self.lower is None:
            upper = self._general_deviation()
            lower = -upper
        else:
            upper, lower = self.upper, self.lower
        return round(self.nominal + lower, 6), round(self.nominal + upper, 6)

    def holds(self, other: "Size") -> bool:
        """Whether every size within the other's limits is within these."""
        (least, most), (low, high) = self.limits(), other.limits()
        return least <= low and high <= most

    def _general_deviation(self) -> float:
        """From the table's nearest row; a class that has none there takes its neighbour's."""
        nominal = min(max(self.nominal, 0.5), 4000)
        try:
            return general_tolerance(nominal, self.general)
        except ValueError:
            return general_tolerance(nominal, "c" if self.general == "v" else "m")

    @property
    def grade(self) -> int | None:
        """The IT grade of the fit, or the one that stated deviations amount to."""
        if self.fit:
            return int(re.sub(r"\D", "", self.fit))
        if self.upper is None or self.lower is None:
            return None
        return grade_of(self.nominal, round(self.upper - self.lower, 6))

    def worded(self, wording: Wording) -> str:
        def number(value: float) -> str:
            return wording.number(value, None if round(value, 3) == value else 4)

        def signed(value: float) -> str:
            return "+" + number(value) if value > 0 else number(value)

        nominal = number(self.nominal)
        if self.fit:
            return f"{nominal}\u00a0{self.fit}"
        if self.upper is None or self.lower is None:
            return nominal
        if self.upper == -self.lower:
            return f"{nominal}\u00a0±{number(self.upper)}"
        return f"{nominal}\u00a0{signed(self.upper)}/{signed(self.lower)}"

    def __str__(self) -> str:
        return self.worded(built_in_wording("en")).replace("\u00a0", " ").replace("−", "-")
