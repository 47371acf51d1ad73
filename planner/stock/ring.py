"""Rings that are made to size."""

from planner.base.frozen import frozen
from planner.stock.form import Annular


@frozen
class RolledRing(Annular):
    kind = "rolled_ring"


@frozen
class ForgedRing(Annular):
    kind = "forged_ring"


@frozen
class BentRing(Annular):
    kind = "bent_ring"
