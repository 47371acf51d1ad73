"""Hot-rolled channels."""

from collections.abc import Mapping
from typing import ClassVar, NamedTuple, Self

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.stock.section import Section, figures

_STEEL = 7850  # kg/m³, at which the tables give their masses


class _Row(NamedTuple):
    width: float
    web: float
    flange: float
    kg_per_m: float


# By height, from published tables of EN 10365 sections. The standard itself was not at hand.
_UPN = {
    50: _Row(38, 5, 7, 5.59),
    65: _Row(42, 5.5, 7.5, 7.09),
    80: _Row(45, 6, 8, 8.64),
    100: _Row(50, 6, 8.5, 10.6),
    120: _Row(55, 7, 9, 13.4),
    140: _Row(60, 7, 10, 16.0),
    160: _Row(65, 7.5, 10.5, 18.8),
    180: _Row(70, 8, 11, 22.0),
    200: _Row(75, 8.5, 11.5, 25.3),
    220: _Row(80, 9, 12.5, 29.4),
    240: _Row(85, 9.5, 13, 33.2),
    260: _Row(90, 10, 14, 37.9),
    280: _Row(95, 10, 15, 41.8),
    300: _Row(100, 10, 16, 46.2),
}
_UPE = {
    80: _Row(50, 4, 7, 7.9),
    100: _Row(55, 4.5, 7.5, 9.8),
    120: _Row(60, 5, 8, 12.1),
    140: _Row(65, 5, 9, 14.5),
    160: _Row(70, 5.5, 9.5, 17.0),
    180: _Row(75, 5.5, 10.5, 19.7),
    200: _Row(80, 6, 11, 22.8),
    220: _Row(85, 6.5, 12, 26.6),
    240: _Row(90, 7, 12.5, 30.2),
    270: _Row(95, 7.5, 13.5, 35.2),
    300: _Row(100, 9.5, 15, 44.4),
    330: _Row(105, 11, 16, 53.2),
    360: _Row(110, 12, 17, 61.2),
    400: _Row(115, 13.5, 18, 72.2),
}


@frozen
class Channel(Section):
    table: ClassVar[Mapping[int, _Row]]

    @property
    def flange(self) -> float:
        return self.table[int(self.height)].flange

    @property
    def area_mm2(self) -> float:
        return self.table[int(self.height)].kg_per_m / _STEEL * 1e6

    @property
    def name(self) -> Phrase:
        return say("bar.channel", series=self.kind.upper(), height=self.height)

    @classmethod
    def read(cls, text: str) -> Self | None:
        """Its height; a width and a web after it must be those of the table."""
        sizes = figures(cls.kind, text)
        row = cls.table.get(int(sizes[0])) if sizes and sizes[0].is_integer() else None
        return cls(sizes[0], row.width, row.web) if row and tuple(sizes[1:]) == row[: len(sizes) - 1] else None


@frozen
class TaperChannel(Channel):
    kind = "upn"
    table = _UPN


@frozen
class ParallelChannel(Channel):
    kind = "upe"
    table = _UPE
