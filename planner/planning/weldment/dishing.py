"""A thin disc that is welded to its hub from one side is pulled into a dish."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from planner.geometry.ends import SIDES, Side, other
from planner.model.assembly import Member
from planner.model.turned import TurnedPart
from planner.model.weld_plan import WeldPlan
from planner.planning.supplied import wants_facing
from planner.planning.weldment.allowance import Relief, usual_allowance
from planner.planning.weldment.contacts import WIDEST_GAP
from planner.planning.weldment.distortion import Spoilt, is_fixed
from planner.planning.weldment.item import Item
from planner.planning.weldment.round_item import RoundItem

_THICKEST, _OVERHANG = 16, 4  # assumed: a disc up to this thick, that stands this many thicknesses out from its weld
_BESIDE_THE_TOE = 3
_STOCK_SHARE = 0.75  # of the usual allowance, since the next plate is thicker still


class Dish(NamedTuple):
    id: str
    recess: Relief | None  # in the stock on the welded face, so that facing it leaves the fillet whole


def dishes(members: Sequence[Member], welds: Iterable[WeldPlan]) -> Iterator[Dish]:
    """A weld on each face, or a rim that is welded on, keeps a disc flat."""
    welds = list(welds)
    for member in {member.id: member for member in members}.values():
        disc = member.section
        if not disc or member.rib or disc.length > _THICKEST:
            continue
        mine = [(weld, seam) for weld in welds if member.id in weld.weld.joins for seam in weld.seams]
        near = [(w, s) for w, s in mine if not s.start or disc.z0 - WIDEST_GAP <= s.start[0] <= disc.z1 + WIDEST_GAP]
        if len(near) != 1:
            continue
        weld, seam = near[0]
        if not (seam.start and seam.diameter) or len(weld.section.sides) > 1 or weld.weld.side == "both":
            continue
        if (disc.diameter - seam.diameter) / 2 >= _OVERHANG * disc.length:
            side: Side = "right" if (seam.opens or (1,))[0] > 0 else "left"
            d = math.ceil(seam.diameter + 2 * (weld.section.sides[0].depth + _BESIDE_THE_TOE))
            hub = next(id for id in (*weld.weld.joins, member.id) if id != member.id)
            recess = Relief(side if member.sign > 0 else other(side), True, d, hub)
            yield Dish(member.id, recess if seam.opens else None)


def faced_later(found: Iterable[Dish], items: Mapping[str, Item]) -> Iterator[Spoilt]:
    """The faces of those that have teeth, or are faced in any case. The others are straightened."""
    for dish in found:
        item = items[dish.id]
        if not (isinstance(item, RoundItem) and isinstance(part := item.part, TurnedPart)) or is_fixed(item):
            continue
        toothed = any(surface.toothed for surface in item.finished.outer)
        if toothed or (part.length or part.profile[0].l).toleranced or wants_facing(part.total_length, item.shop):
            usual = usual_allowance(item.finished.plain.diameter, item.shop.settings.welding)
            stock = math.floor(2 * _STOCK_SHARE * usual) / 2 or usual
            for side in (side for side in SIDES if side not in item.later):
                yield Spoilt(item.id, side, (side,), "", item.component.where, stock, code=None)
