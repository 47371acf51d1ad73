"""The price of a part by batch size, and the callouts that raise it."""

from typing import NamedTuple

from planner.base.findings import Where
from planner.base.frozen import frozen
from planner.base.wording import Words


class Price(NamedTuple):
    """From the cost of a batch to what the customer pays. Only `piece` is not for the batch."""

    overhead: float
    scrap: float
    margin: float  # with what rounding up and the minimum order add
    piece: float
    batch: float


@frozen
class Saving:
    """What a piece would cost less if the callouts `drawn` were `relaxed`. Equal surfaces count together."""

    drawn: Words
    relaxed: Words
    places: tuple[Where, ...]
    piece: float
    changes: tuple[Words, ...]  # of the route
