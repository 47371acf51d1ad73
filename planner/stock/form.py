"""What every form of stock answers for."""

import math
from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple, Self

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase, say


class Sizes(NamedTuple):
    """Round stock has a diameter, and rectangular stock a width and a thickness."""

    diameter: float | None = None
    inner: float = 0
    width: float | None = None
    thickness: float | None = None
    across: float | None = None  # the flats of a hexagon or a square, whose diameter is that over its corners


class Stated(NamedTuple):
    """The sizes that a part file gives its stock."""

    diameter: Size | None = None
    inner: Size | None = None
    across: Size | None = None
    width: float | None = None
    thickness: float | None = None


NUMBER = r"(\d+(?:[.,]\d+)?)"
FIT = r"((?:js|[a-hjkmnp])\d{1,2})"


@frozen
class StockForm(ABC):
    """A cross-section as it is delivered. A blank is a length of it."""

    kind: ClassVar[str]  # in the part file, the JSON and the suppliers' catalog

    @property
    @abstractmethod
    def sizes(self) -> Sizes: ...

    @property
    def area_mm2(self) -> float:
        diameter, inner, width, thickness, _ = self.sizes
        return math.pi / 4 * (diameter**2 - inner**2) if diameter else (width or 0) * (thickness or 0)

    def delivered(self, inner: bool) -> Size | None:
        """The size of its outside or its bore, where that is bright and holds a tolerance."""
        return None

    def mass_kg(self, length: float, density: float) -> float:
        return self.area_mm2 * length * density * 1e-9

    @abstractmethod
    def designation(self, length: float, standard: str) -> Phrase:
        """As it is ordered."""


@frozen
class Bar(StockForm):
    """Sold in lengths, from which the shop saws its blanks."""

    @classmethod
    @abstractmethod
    def read(cls, text: str) -> Self | None:
        """The bar of a designation such as `kr 55`, if it is of this form. The text is as `spelled` gives it."""

    @classmethod
    @abstractmethod
    def stated(cls, sizes: "Stated", fit: str) -> Self | None:
        """The bar with these sizes; None where one is missing. `fit` is the usual class of a bright one."""

    @abstractmethod
    def keys(self) -> dict[str, object]:
        """Its sizes as the keys of `stock`."""

    @property
    @abstractmethod
    def name(self) -> Phrase:
        """KR 55, or PLO 80×30."""

    def designation(self, length: float, standard: str) -> Phrase:
        return say(
            "bar.designation" if standard else "bar.without_standard",
            section=self.name,
            length=length,
            standard=standard,
        )


@frozen
class Annular(StockForm):
    """Round, with or without a hole, and cut to size by its supplier."""

    diameter: float
    inner: float = 0

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.diameter, self.inner)

    def designation(self, length: float, standard: str) -> Phrase:
        sizes = {"d": self.diameter, "inner": self.inner, "l": length, "wall": (self.diameter - self.inner) / 2}
        return say(f"supply.blank.{self.kind}{'' if self.inner else '_solid'}", standard=standard, **sizes)


def bright(size: Size, fit: str) -> Size:
    """A stated size, or with no tolerance of its own, one of the usual class."""
    return size if size.toleranced or not fit else Size.with_fit(size.nominal, fit)
