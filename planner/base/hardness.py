"""A hardness or a strength that a drawing asks for."""

import re
from typing import Literal, Self

from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import UNSIGNED, Typed, figure, plain, shown
from planner.base.wording import Wording, built_in_wording

Unit = Literal["HRC", "HV", "HB", "MPa"]

_SCALES: dict[Unit, tuple[float, float]] = {"HRC": (15, 72), "HV": (50, 1500), "HB": (20, 700), "MPa": (100, 3000)}
_UNITS: dict[str, Unit] = {"hrc": "HRC", "hv": "HV", "hb": "HB", "hbw": "HB", "mpa": "MPa", "n/mm2": "MPa"}
_UNIT = "hrc|hv|hbw|hb|mpa|n/mm2"
_LEAST = r"(?:(?:min\.?|≥|>=) ?)?"
_RANGE = re.compile(
    rf"{_LEAST}(?:rm ?)?(?P<before>{_UNIT})?[ =]*{_LEAST}(?P<first>{UNSIGNED}) ?"
    rf"(?:(?P<between>{_UNIT})? ?(?P<sign>±|\+/?-|\+|-|÷|až|to|\.{{2,3}}) ?(?P<second>{UNSIGNED}))?"
    rf" ?(?P<after>{_UNIT})?(?:(?<=hv) ?[\d.,]+)?(?: min\.?)?"
)


@frozen
class _Range(Typed):
    low: float
    high: float | None
    unit: Unit

    @classmethod
    def _parse(cls, value: object, units: tuple[Unit, ...], code: str) -> Self:
        match = _RANGE.fullmatch(plain(value).lower())
        stated = {_UNITS[match[group]] for group in ("before", "between", "after") if match and match[group]}
        if not match or len(stated) > 1 or not stated <= set(units):
            raise Fault(code, value=shown(value))
        unit = next(iter(stated), units[0])
        low, high = figure(match["first"]), None
        if match["second"]:
            second = figure(match["second"])
            if match["sign"] == "+":
                high = low + second
            elif match["sign"][0] in "±+":
                low, high = low - second, low + second
            elif match["sign"] == "-" and second < low / 4:  # 60-2 is a deviation, 52-56 a range
                low, high = low - second, low
            else:
                low, high = sorted((low, second))
        least, most = _SCALES[unit]
        if low < least or (high or low) > most:
            if not stated:
                raise Fault(code, value=shown(value))
            raise Fault("off_scale", value=shown(value), low=least, high=most, unit=unit)
        return cls(low, None if high == low else high, unit)

    def worded(self, wording: Wording) -> str:
        figures = "–".join(wording.number(value) for value in (self.low, self.high) if value is not None)
        return f"{figures}\u00a0{self.unit}"

    def __str__(self) -> str:
        return self.worded(built_in_wording("en")).replace("\u00a0", " ")


class Hardness(_Range):
    """A hardness: 58 HRC, 52-56 HRC, 60±2 HRC, 700 HV or 200-240 HB."""

    @classmethod
    def parse(cls, value: object) -> Self:
        return cls._parse(value, ("HRC", "HV", "HB"), "not_a_hardness")


class Strength(_Range):
    """A tensile strength: 900 MPa or 900-1100 MPa."""

    @classmethod
    def parse(cls, value: object) -> Self:
        return cls._parse(value, ("MPa",), "not_a_strength")
