"""Shapes cut from plate."""

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.stock.form import Annular, Sizes, StockForm


@frozen
class PlateDisc(Annular):
    """Its length is the plate's thickness."""

    kind = "plate"


@frozen
class PlateRectangle(StockForm):
    kind = "plate"

    width: float
    thickness: float

    @property
    def sizes(self) -> Sizes:
        return Sizes(width=self.width, thickness=self.thickness)

    def designation(self, length: float, standard: str) -> Phrase:
        return say("supply.blank.rectangle", t=self.thickness, b=self.width, l=length, standard=standard)
