"""Whether a round weld opens to the air and a torch has a way to it, among the parts that are in place by then."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from planner.formulas.joints import ONE_EDGE, TWO_SIDED
from planner.model.assembly import Member, Seam
from planner.model.weld_plan import WeldPlan
from planner.model.weldment import Weld
from planner.planning.weldment.reach import cramped, shut_in

Bar = Literal["buried", "shut_in", "cramped"]
_BESIDE = 2  # from the middle of a joint: past half of the widest root gap
_OVER = (0.5, 2, 4)  # above a groove's mouth: a part across a fitting gap covers it too
_LEDGE = 4  # a lower step beside a groove is stock, or as good as flush


def barred(weld: WeldPlan, members: Sequence[Member], manhole: float) -> Iterator[tuple[Bar, Seam]]:
    """Each seam that cannot be laid, and why."""
    for seam in weld.seams:
        if not weld.section.butt:
            found = [_no_way(seam, members, manhole)]
        elif _in_section(seam):
            faces = (seam, turned_over(seam))[: len(weld.section.sides)]
            bevelled = weld.bevelled if weld.one_edge else None
            found = [_closed(face, members, bevelled, manhole) for face in faces]
        else:
            continue
        yield from ((bar, seam) for bar in found if bar)


def turned_over(seam: Seam) -> Seam:
    return replace(seam, start=seam.end, end=seam.start)


def along_axis(seam: Seam) -> bool:
    """Whether a butt weld lies between a bore and what is in it, so that its groove opens to the left or the right."""
    return bool(seam.diameter and seam.start and seam.end and seam.start[1] == seam.end[1])


def opened(seam: Seam, weld: Weld, members: Sequence[Member], bevelled: str, manhole: float) -> Seam:
    """The seam with its `end` at the mouth of the groove: where `side` says, or else at the freer end of the joint."""
    if weld.joint in TWO_SIDED or not along_axis(seam):
        return seam
    if weld.side in ("left", "right"):
        return turned_over(seam) if weld.side == "left" else seam
    one = bevelled if weld.joint in ONE_EDGE else None

    def hindrance(face: Seam) -> tuple[bool, bool, bool]:
        bar = _closed(face, members, one, manhole)
        proud = any(m.covers(*_spot(face, _LEDGE, way)) for m in _rings(members) for way in (-1, 1))
        return bar == "buried", bool(bar), proud

    # Between equals, every piece of a component gets its bevel at the same end of its own.
    flipped = any(m.sign < 0 and _sides(seam, m) for m in members if m.id == bevelled)
    return min((seam, turned_over(seam))[:: -1 if flipped else 1], key=hindrance)


def stock_over(seam: Seam, drawn: Sequence[Seam]) -> float:
    """How much of a groove's depth is machined away. `drawn` are the joints between the finished parts."""
    if not (seam.start and seam.end):
        return 0
    axis = 0 if along_axis(seam) else 1
    way = math.copysign(1 if axis == 0 else 0.5, seam.end[axis] - seam.start[axis])
    low, high = sorted((seam.start[axis], seam.end[axis]))
    left = [
        (seam.end[axis] - spot[axis]) * way
        for one in drawn
        if one.start and one.end and along_axis(one) == along_axis(seam)
        for spot in (one.start, one.end)
        if abs(spot[1 - axis] - seam.end[1 - axis]) < _BESIDE and low <= spot[axis] <= high
    ]
    return round(min(left), 3) if len(left) > 1 else 0


def _in_section(seam: Seam) -> bool:
    return bool(seam.diameter and seam.start and seam.end)


def _rings(members: Sequence[Member]) -> list[Member]:
    return [member for member in members if member.section and not member.rib]


def _spot(seam: Seam, over: float, way: int) -> tuple[float, float]:
    """A point `over` the mouth of a groove, to one side of the joint."""
    assert seam.start and seam.end
    (z0, d0), (z, d) = seam.start, seam.end
    if along_axis(seam):
        return z + math.copysign(1, z - z0) * over, d + 2 * way * _BESIDE
    return z + way * _BESIDE, d + 2 * math.copysign(1, d - d0) * over


def _sides(seam: Seam, member: Member) -> list[int]:
    """The sides of the joint on which a member lies."""
    assert seam.start and seam.end
    half = math.hypot(seam.end[0] - seam.start[0], (seam.end[1] - seam.start[1]) / 2) / 2
    return [way for way in (-1, 1) if member.covers(*_spot(seam, -half, way))]


def _closed(seam: Seam, members: Sequence[Member], bevelled: str | None, manhole: float) -> Bar | None:
    """Metal over the bevelled side buries a groove. On the other side it is only the upright of a T."""
    assert seam.start and seam.end
    rings = _rings(members)
    free = [way for way in (-1, 1) if not any(m.covers(*_spot(seam, over, way)) for m in rings for over in _OVER)]
    cut = [way for m in rings if m.id == bevelled for way in _sides(seam, m)]
    ways = [way for way in free if way in cut or not cut]
    if not ways:
        return "buried"
    axis = 0 if along_axis(seam) else 1
    out = 1 if seam.end[axis] > seam.start[axis] else -1
    # From its mouth on, a groove is reached as a fillet would be that looks the same way.
    looks = (replace(seam, start=seam.end, end=None, opens=(way, out) if axis else (out, way)) for way in ways)
    bars = [_no_way(one, rings, manhole) for one in looks]
    return bars[0] if all(bars) else None


def _no_way(seam: Seam, members: Sequence[Member], manhole: float) -> Bar | None:
    return "shut_in" if shut_in(seam, members) else "cramped" if cramped(seam, members, manhole) else None
