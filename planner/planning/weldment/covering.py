"""Which joints a later component covers, or puts out of a torch's reach. They are finished before it goes on."""

import math
from collections.abc import Sequence

from planner.model.assembly import Member, Sawn, Slab
from planner.model.weld_plan import WeldPlan
from planner.planning.weldment.access import barred
from planner.planning.weldment.reach import shut_in
from planner.planning.weldment.work import WeldmentWork

_JUST_BEYOND = 1
_LID_LENGTH, _LID_AREA = 0.8, 0.5  # of the walls' length, and of the floor's area


def in_order(work: WeldmentWork) -> list[WeldPlan]:
    """As listed, except that a frame's mitres go before all else that is welded to their members.

    A weld that the earlier ones would put out of reach goes before them.
    """
    welds: list[WeldPlan] = []
    for weld in work.welds.values():
        onto = (n for n, one in enumerate(welds) if not _mitred(work, one) and {*one.weld.joins} & {*weld.weld.joins})
        welds.insert(next(onto, len(welds)) if _mitred(work, weld) else len(welds), weld)
        welds = _within_reach(work, welds)
    return welds


def covered_by(work: WeldmentWork, weld: WeldPlan) -> list[WeldPlan]:
    """The later welds whose components lie over it or bar the way to it."""
    welds = in_order(work)
    number = [one.id for one in welds].index(weld.id)
    present, found = _held(weld, welds[:number]), []
    for count, later in enumerate(welds[number + 1 :], number + 1):
        coming = _held(later, welds[:count]) - present
        if coming and present & set(later.weld.joins):
            there, new = (_members(work, ids) for ids in (present, coming))
            if _bars(work, weld, there, new) or _may_cover(work, weld, later, there, new):
                found.append(later)
            present |= coming
    return found


def hidden(work: WeldmentWork, weld: WeldPlan) -> bool:
    """Whether some of it cannot be tested in the finished weldment."""
    return lies_under(weld, work.members) or bool(covered_by(work, weld))


def lies_under(weld: WeldPlan, members: Sequence[Member]) -> bool:
    """Whether placed components shut a fillet in, or lie over a face of a butt weld."""
    if any(shut_in(seam, members) for seam in weld.seams):
        return True
    others = [member for member in members if member.id not in weld.weld.joins and not member.rib]
    for seam in weld.seams if weld.section.butt else ():
        if seam.start and seam.end:
            (z0, d0), (z1, d1) = seam.start, seam.end
            beyond = _JUST_BEYOND / math.hypot(z1 - z0, (d1 - d0) / 2)
            spots = [(z0 + t * (z1 - z0), d0 + t * (d1 - d0)) for t in (-beyond, 1 + beyond)]
            if any(member.covers(*spot) for member in others for spot in spots):
                return True
    return False


def _members(work: WeldmentWork, ids: set[str]) -> list[Member]:
    return [member for member in work.members if member.id in ids]


def _held(weld: WeldPlan, earlier: Sequence[WeldPlan]) -> set[str]:
    """Its components, and all that the earlier welds have joined to them."""
    ids = set(weld.weld.joins)
    while more := {id for one in earlier if ids & set(one.weld.joins) for id in one.weld.joins} - ids:
        ids |= more
    return ids


def _mitred(work: WeldmentWork, weld: WeldPlan) -> bool:
    """Mitred members that have a butt weld too meet in that one; their fillet is a brace's."""
    ids = set(weld.weld.joins)
    if not all(isinstance(m.piece, Sawn) and any(m.piece.mitre) for m in _members(work, ids)):
        return False
    return weld.section.butt or not any(one.section.butt and ids & set(one.weld.joins) for one in work.welds.values())


def _bars(work: WeldmentWork, weld: WeldPlan, there: list[Member], new: list[Member]) -> bool:
    if lies_under(weld, there + new) and not lies_under(weld, there):
        return True
    return _barred(work, weld, there + new) > _barred(work, weld, there)


def _barred(work: WeldmentWork, weld: WeldPlan, members: Sequence[Member]) -> int:
    return sum(1 for _ in barred(weld, members, work.shop.settings.welding.manhole))


def _within_reach(work: WeldmentWork, welds: list[WeldPlan]) -> list[WeldPlan]:
    """The last weld goes as far ahead as it must for a torch to get to it, if that shuts in no other."""

    def faults(order: list[WeldPlan]) -> int:
        return sum(_barred(work, one, _members(work, _held(one, order[:n]))) for n, one in enumerate(order))

    *earlier, last = welds
    if not any(seam.start for seam in last.seams) or not _barred(work, last, _members(work, _held(last, earlier))):
        return welds
    return min(([*earlier[:n], last, *earlier[n:]] for n in range(len(earlier), -1, -1)), key=faults)


def _may_cover(work: WeldmentWork, weld: WeldPlan, later: WeldPlan, there: list[Member], new: list[Member]) -> bool:
    """The file does not say where a loose part lies, so it is taken to lie where it does most harm."""
    own = _members(work, set(weld.weld.joins))
    if all(member.section for member in (*own, *new)) or not set(later.weld.joins) & set(weld.weld.joins):
        return False
    splice = weld.section.butt and not weld.tee and not any(seam.diameter for seam in weld.seams)
    if splice or _mitred(work, weld) or (weld.section.butt and weld.weld.flush):
        return True
    walls = [m for m in own if m.id in later.weld.joins]
    return any(_closes_a_box(lid, walls, there) for lid in new if lid.id in later.weld.joins)


def _closes_a_box(lid: Member, walls: list[Member], there: list[Member]) -> bool:
    """One long plate on a pair of walls that stand on a floor."""
    if not all(isinstance(m.piece, Slab) and not m.rib for m in (lid, *walls)) or lid.count > 1:
        return False
    if sum(wall.count for wall in walls) < 2:
        return False
    floors = [m for m in there if isinstance(m.piece, Slab) and m.count == 1 and all(m is not w for w in walls)]
    long = lid.box[0] >= _LID_LENGTH * min(wall.box[0] for wall in walls)
    return long and any(lid.box[0] * lid.box[1] >= _LID_AREA * m.box[0] * m.box[1] for m in floors)
