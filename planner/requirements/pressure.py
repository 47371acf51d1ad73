"""The pressure that a weldment is tested at."""

import re
from typing import Self

from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import UNSIGNED, Typed, figure, plain, shown
from planner.base.wording import Wording

_MPA = {"MPa": 1, "kPa": 0.001, "mbar": 0.0001, "bar": 0.1, "psi": 0.00689476}
_STATED = re.compile(rf"({UNSIGNED}) ?({'|'.join(_MPA)})g?\b[ ,;]*(.*)", re.IGNORECASE)
_MOST_MPA = 1000


@frozen
class Pressure(Typed):
    """A test pressure with its unit, such as 24 MPa or 0.3 bar. Any words after it are printed."""

    value: float
    unit: str
    remark: str = ""

    @classmethod
    def parse(cls, value: object) -> Self:
        if match := _STATED.fullmatch(plain(value)):
            unit = next(name for name in _MPA if name.lower() == match[2].lower())
            if 0 < figure(match[1]) * _MPA[unit] <= _MOST_MPA:
                return cls(figure(match[1]), unit, match[3].strip("()"))
        raise Fault("not_a_pressure", value=shown(value), units=list(_MPA))

    @property
    def mpa(self) -> float:
        return self.value * _MPA[self.unit]

    def __str__(self) -> str:
        return f"{self.value:g} {self.unit} {self.remark}".rstrip()

    def worded(self, wording: Wording) -> str:
        return f"{wording(self.value)}\u00a0{self.unit}" + (f" ({self.remark})" if self.remark else "")
