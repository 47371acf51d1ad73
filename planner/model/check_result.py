"""The outcome of one strength check, whatever its kind."""

import math
from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, say
from planner.formulas.strength.working import Limit, Quantity

# Diameters and angles are later subtracted from one another, so four digits would not do.
_LEAST_DECIMALS = {"mm": 2, "°": 3}


@frozen
class Origin:
    """Where a given figure is from, when it is not simply stated in the check."""

    kind: Literal["drawing", "overridden", "table", "material", "check"]
    detail: float | str | None = None  # the drawing's own value, the grade, or the number of the earlier check


@frozen
class Figure:
    """A number with the decimals that it is printed to; trailing zeros are dropped from an `exact` one."""

    value: float
    decimals: int
    exact: bool = False
    unit: str = ""

    def worded(self, wording: Wording) -> str:
        return self.digits(wording) + ("" if self.unit in ("", "°") else "\u00a0") + self.unit

    def digits(self, wording: Wording) -> str:
        decimals = self.decimals
        while self.exact and decimals and round(self.value, decimals - 1) == round(self.value, decimals):
            decimals -= 1
        return wording.number(self.value, decimals, group=abs(self.value) >= 10_000)


@frozen
class CheckResult:
    kind: str
    quantities: tuple[Quantity, ...]
    limits: tuple[Limit, ...]
    id: str | None = None
    name: str = ""
    feature: Phrase | None = None  # of the drawing, that it follows
    origins: Mapping[str, Origin] = field(default_factory=dict)  # by the quantity's key
    notes: tuple[Phrase | str, ...] = ()

    def __getitem__(self, key: str) -> float:
        return {quantity.key: quantity.value for quantity in self.quantities}[key]

    @property
    def passed(self) -> bool | None:
        """None for a calculation that was given no limit."""
        return all(limit.kept for limit in self.limits) if self.limits else None

    @property
    def title(self) -> Phrase:
        kind = say(f"check.{self.kind}.title")
        return say("check.named", kind=kind, name=self.name) if self.name else kind

    def label(self, quantity: Quantity) -> Phrase:
        return say(f"check.{self.kind}.{quantity.name}", k=quantity.index)

    def figure(self, quantity: Quantity) -> Figure:
        """A stated figure as typed, a computed one to four digits, and to more where fewer would hide a failure."""
        origin = self.origins.get(quantity.key)
        computed = bool(quantity.formula) or (origin is not None and origin.kind == "check")
        magnitude = math.floor(math.log10(abs(quantity.value))) if quantity.value else 0
        decimals = max(_LEAST_DECIMALS.get(quantity.unit, 0), (3 if computed else 6) - magnitude)
        for limit in self.limits:
            if quantity in (limit.result, limit.limit) and not limit.kept:
                gap = abs(limit.result.value - limit.limit.value)
                decimals = max(decimals, -math.floor(math.log10(gap)))
        exact = not computed or round(quantity.value, 1) == quantity.value
        return Figure(quantity.value, decimals, exact, quantity.unit)
