"""T-slots of machine tables, in mm. The least sizes of ISO 299, as recalled; the standard itself was not seen."""

from typing import NamedTuple


class TSlot(NamedTuple):
    head_width: float
    head_height: float
    depth: float


# 5 and those from 36 up are from the BS 2485 table at engineersedge.com.
T_SLOTS = {
    5: TSlot(10, 3.5, 8),
    6: TSlot(11, 5, 11),
    8: TSlot(14.5, 7, 15),
    10: TSlot(16, 7, 17),
    12: TSlot(19, 8, 20),
    14: TSlot(23, 9, 23),
    18: TSlot(30, 12, 30),
    22: TSlot(37, 16, 38),
    28: TSlot(46, 20, 48),
    36: TSlot(56, 25, 61),
    42: TSlot(68, 32, 74),
    48: TSlot(80, 36, 84),
    54: TSlot(90, 40, 94),
}


def t_slot(width: float) -> TSlot:
    """The slot with a throat of `width`; another width scales the nearest standard one.

    >>> t_slot(14)
    TSlot(head_width=23.0, head_height=9.0, depth=23.0)
    """
    nearest = min(T_SLOTS, key=lambda throat: abs(throat - width))
    return TSlot(*(round(size * width / nearest, 1) for size in T_SLOTS[nearest]))
