"""The chooser for holes: how one gets its size, on a lathe, in a circle or in a block."""

from functools import lru_cache
from typing import assert_never

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.features.drilled import Method
from planner.geometry.segment import EPS
from planner.model.shop import Shop
from planner.planning.engine.tools import Picked, has_size

_DRILL_STEP = 0.05
_FULL_REAMING_FROM = 5  # a smaller reamer takes less than the shop's allowance


@frozen
class HoleNeeds:
    size: Size  # of a threaded hole, its core
    grade: float
    ra: float
    thread: bool = False
    reach: float = 0  # how far a tool must stand out
    flat: bool = False  # no drill's point may stay
    borable: bool = True  # a bar or a boring head gets to it


def choose(shop: Shop, hole: HoleNeeds, drill_up_to: float, ream_up_to: float, does: str = "drill_holes") -> Method:
    """The cheapest method that holds the hole's needs. Above its size limit, one is taken only where boring fails."""
    d, holds = hole.size.nominal, shop.settings.milling
    if hole.thread:
        return "tapped"
    if hole.flat:
        return "bored"
    rough_will_do = hole.grade >= holds.drilled.grade and hole.ra >= holds.drilled.ra
    if rough_will_do and (d <= drill_up_to or not hole.borable) and drill_for(shop, hole.size, does, hole.reach):
        return "drilled"
    fine_enough = hole.grade >= holds.reamed.grade and hole.ra >= holds.reamed.ra
    piloted = _stocked(shop, does, reamer_pilot(shop, d, does), hole.reach)
    return "reamed" if fine_enough and piloted and (d <= ream_up_to or not hole.borable) else "bored"


@lru_cache(maxsize=4096)
def _stocked(shop: Shop, does: str, d: float, reach: float = 0) -> bool:
    return any(does in t.does and has_size(t, d) and Picked(t, d).reach >= reach for t in shop.tools.values())


def drill_for(shop: Shop, size: Size, does: str = "drill_holes", reach: float = 0) -> float | None:
    """The stocked drill within the limits that is nearest to the size."""
    low, high = size.limits()
    steps = range(int(low / _DRILL_STEP), int(high / _DRILL_STEP) + 2)
    sizes = [d for d in (size.nominal, *(round(n * _DRILL_STEP, 2) for n in steps)) if low <= d <= high]
    return next((d for d in sorted(sizes, key=lambda d: abs(d - size.nominal)) if _stocked(shop, does, d, reach)), None)


def drill_under(shop: Shop, d: float, does: str = "drill_holes") -> float:
    """The largest stocked drill up to `d`."""
    top = int(d / _DRILL_STEP + EPS)
    sizes = (round(n * _DRILL_STEP, 2) for n in range(top, max(top - 20, 0), -1))
    return next((size for size in sizes if _stocked(shop, does, size)), max(round(d, 2), _DRILL_STEP))


def reamer_pilot(shop: Shop, d: float, does: str = "drill_holes") -> float:
    return drill_under(shop, d - shop.settings.allowances.reaming * min(1, d / _FULL_REAMING_FROM), does)


def last_drill(shop: Shop, method: Method, size: Size, does: str = "drill_holes") -> float:
    """The last drill that goes through a hole."""
    d, rules = size.nominal, shop.settings.milling
    match method:
        case "drilled":
            return drill_for(shop, size, does) or d
        case "tapped":
            return drill_under(shop, d + 0.04, does)
        case "reamed":
            return reamer_pilot(shop, d, does)
        case "bored":
            return drill_under(shop, min(d - 2 * min(rules.finishing, d / 20), rules.drill_up_to), does)
        case _:
            assert_never(method)


def bar_reaches(shop: Shop, hole: float, depth: float) -> bool:
    bars = (Picked(tool, size) for tool in shop.tools.values() if "bore" in tool.does for size in tool.sizes or [None])
    return any(bar.min_bore <= hole + EPS and bar.reach >= depth - EPS for bar in bars)
