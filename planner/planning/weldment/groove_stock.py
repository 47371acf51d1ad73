"""The stock that is machined off the face of a groove after welding, and what that leaves of the weld."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from planner.base.findings import Finding, warning
from planner.model.assembly import Member, Seam
from planner.model.weld_plan import WeldPlan
from planner.planning.weldment.access import along_axis, turned_over

_BESIDE = 2  # from the middle of a joint: past half of the widest root gap
_NEAR = 0.05


def faces_over(seam: Seam, cut: Sequence[Member], drawn: Sequence[Member]) -> list[tuple[float, float]]:
    """For each bevelled piece, how far its face is beyond the seam's `end`: at welding, and when it is finished."""
    finished = {member.key: member for member in drawn}
    pairs = ((_face(seam, one, way), _face(seam, finished[one.key], way)) for one in cut for way in (-1, 1))
    return [(raw, done) for raw, done in pairs if raw is not None and done is not None]


def faced_off(seam: Seam, cut: Sequence[Member], drawn: Sequence[Member]) -> float:
    """A bevel is measured from its own part's face, whatever the other part does there."""
    return max((round(raw - done, 3) for raw, done in faces_over(seam, cut, drawn) if done < _NEAR), default=0)


def through_stock(seam: Seam, cut: Sequence[Member], drawn: Sequence[Member]) -> Seam:
    """A joint in a bore that is drawn up to a face runs on through the stock on that face."""
    for _ in range(2 * along_axis(seam)):
        assert seam.start and seam.end
        more = max((raw for raw, done in faces_over(seam, cut, drawn) if done < _NEAR < raw), default=0)
        z = seam.end[0] + math.copysign(more, seam.end[0] - seam.start[0])
        seam = turned_over(replace(seam, end=(z, seam.end[1])))
    return seam


def span(seam: Seam) -> float:
    """From the root of a round joint to its mouth."""
    assert seam.start and seam.end
    return math.hypot(seam.end[0] - seam.start[0], (seam.end[1] - seam.start[1]) / 2)


def machined_away(welds: Sequence[WeldPlan], members: Sequence[Member], drawn: Sequence[Member]) -> Iterator[Finding]:
    """Every stated depth against what the finished part has."""
    for weld in welds:
        cut, left = [member for member in members if member.id in weld.bevelled_ids], []
        for seam in weld.seams:
            faces = (seam, turned_over(seam))[: len(weld.section.sides)]
            if off := sum(faced_off(face, cut, drawn) for face in faces):
                proud = sum(max((raw for raw, _ in faces_over(face, cut, drawn)), default=0) for face in faces)
                left.append(min(weld.section.size, span(seam) + proud) - off)
        if left and (stated := weld.weld.thickness) and min(left) < stated - _NEAR:
            where = weld.weld.where.at("thickness")
            yield warning("weld_machined_away", where, id=weld.id, left=round(max(min(left), 0), 1), depth=stated)


def _face(seam: Seam, member: Member, way: int) -> float | None:
    """Where a piece ends beside the joint, counted outward from the seam's `end`. None if it is not on that side."""
    if not (seam.diameter and seam.start and seam.end and (section := member.section)) or member.rib:
        return None
    z, d = (seam.start[0] + seam.end[0]) / 2, (seam.start[1] + seam.end[1]) / 2
    if not along_axis(seam):
        z, out = z + way * _BESIDE, seam.end[1] > seam.start[1]
        if not member.covers(z, d):
            return None
        return (section.outer.at(z) - seam.end[1]) / 2 if out else (seam.end[1] - section.inner.at(z)) / 2
    d, sign = d + 2 * way * _BESIDE, math.copysign(1, seam.end[0] - seam.start[0])
    if not member.covers(z, d):
        return None
    stops = (end for s in (*section.outer.segments, *section.inner.segments) for end in (s.z0, s.z1))
    ends = (end for end in stops if (end - z) * sign > 0 and not member.covers(end + sign * _NEAR, d))
    return min(((end - seam.end[0]) * sign for end in ends), default=None)
