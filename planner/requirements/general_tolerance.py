"""The tolerances that a drawing gives to sizes that have none of their own."""

import re
from dataclasses import replace
from typing import Any, Literal, Self, TypeVar, cast

from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.base.typed import Typed, plain, shown, unaccented

_MACHINED = re.compile(r"(?:.*2768)?(?:[ -]*[12](?!\d))?[ -]*([fmcv])[ -]?([hkl])?", re.IGNORECASE)
_WELDED = re.compile(r".*13920[ -]*([a-d])[ /]?([e-h])?", re.IGNORECASE)
_CLASSES = {"fine": "f", "jemna": "f", "medium": "m", "stredni": "m", "coarse": "c", "hruba": "c"}
T = TypeVar("T")


@frozen
class GeneralTolerance(Typed):
    """ISO 2768-m, ISO 2768-mK, or for a weldment ISO 13920-BF."""

    standard: Literal["2768", "13920"] = "2768"
    sizes: str = "m"
    form: str = ""

    @classmethod
    def parse(cls, value: object) -> Self:
        if match := _WELDED.fullmatch(plain(value)):
            return cls("13920", match[1].upper(), (match[2] or "").upper())
        words = unaccented(plain(value)).lower().split(" ")
        if match := _MACHINED.fullmatch(" ".join(_CLASSES.get(word, word) for word in words)):
            return cls("2768", match[1].lower(), (match[2] or "").upper())
        raise Fault("not_a_general_tolerance", value=shown(value))

    def __str__(self) -> str:
        return f"ISO {self.standard}-{self.sizes}{self.form}"

    def applied(self, value: T) -> T:
        """A model, with this class on each of its plain sizes."""
        if self.standard != "2768" or self.sizes == "m":
            return value
        done: Any = value
        if isinstance(value, Size) and not value.toleranced:
            done = replace(value, general=self.sizes)
        elif isinstance(value, tuple):
            done = tuple(map(self.applied, value))
        elif isinstance(value, Model):
            changed = {key: new for key, old in value if (new := self.applied(old)) != old}
            done = value.model_copy(update=changed)
        return cast(T, done)
