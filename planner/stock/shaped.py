"""Castings and forgings, which follow the part's outline."""

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.stock.form import Annular


@frozen
class Shaped(Annular):
    """`allowance` is the stock on each machined surface."""

    allowance: float = 0

    def designation(self, length: float, standard: str) -> Phrase:
        return say(f"supply.blank.{self.kind}", d=self.diameter, l=length, allowance=self.allowance)


@frozen
class Casting(Shaped):
    kind = "casting"


@frozen
class Forging(Shaped):
    kind = "forging"
