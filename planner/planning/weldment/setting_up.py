"""What a fitter must see to beyond a part's place: holes in line, a spacer, a jig, and the order of his work."""

from collections.abc import Iterator, Sequence

from planner.base.wording import Phrase, say
from planner.features.hole_circle import AxialHoles
from planner.model.assembly import Member, Sawn
from planner.model.component import FlatComponent
from planner.model.weld_plan import WeldPlan
from planner.model.workpiece import Workpiece
from planner.planning.weldment.work import WeldmentWork

_JIG_FROM = 20  # weldments in a batch
_ALL_ROUND = 0.9  # of a section's girth
_FOR_BOLTS = (6.6, 7, 9, 11, 13.5, 14, 17.5, 18, 19, 22, 24, 26, 33)  # ISO 273, and what shops round it to
_EAR_HOLE = 0.2  # of a plate's width


def in_a_jig(work: WeldmentWork) -> bool:
    return work.part.batch >= _JIG_FROM


def all_round(work: WeldmentWork, weld: WeldPlan) -> bool:
    girths = [
        m.piece.girth for m in work.members if m.id in weld.weld.joins and isinstance(m.piece, Sawn) and m.piece.hollow
    ]
    return all(
        seam.diameter or any(_ALL_ROUND <= seam.length / g <= 2 - _ALL_ROUND for g in girths) for seam in weld.seams
    )


def obstructs(work: WeldmentWork, weld: WeldPlan, earlier: WeldPlan) -> bool:
    """Whether it brings a rib that stands across an all-round weld: one that is welded to both of its parts."""
    for id in set(weld.weld.joins) - set(earlier.weld.joins):
        neighbours = {one for other in work.welds.values() if id in other.weld.joins for one in other.weld.joins}
        flat = any(m.id == id and not m.cylinder for m in work.members)
        if flat and neighbours >= set(earlier.weld.joins) and all_round(work, earlier):
            return True
    return False


def cautions(work: WeldmentWork, coming: Sequence[Member], first: bool) -> Iterator[Phrase]:
    """For the members that are being set; `first` is for the weldment's first joint."""
    if first and in_a_jig(work):
        yield say("weld.caution.jig", batch=work.part.batch)
    ids = {member.id for member in coming}
    flanges = [m for m in work.members if m.id in work.group(coming[0].id) and _has_bolt_holes(work, m)]
    if sum(m.count for m in flanges) > 1 and any(m.id in ids for m in flanges):
        yield say("weld.caution.bolt_holes")
    for member in coming:
        holes = work.weldment.component(member.id).hole_sizes
        if is_ear(work, member) and member.count == 2 and any(d >= _EAR_HOLE * member.box[1] for d in holes):
            later = work.weldment.machined(member.id)
            yield say("weld.caution.spacer" if any(r.startswith("holes") for r in later) else "weld.caution.pin")


def is_ear(work: WeldmentWork, member: Member) -> bool:
    """A plate that stands on its edge and takes a pin: no pad, and no square tab with bolt holes that may lie flat."""
    drawn = work.weldment.component(member.id)
    if not (isinstance(drawn, FlatComponent) and drawn.plate) or drawn.tapped:
        return False
    if {"top", "bottom"} & set(work.weldment.machined(member.id)):
        return False
    bolted = all(holes.d and not holes.d.toleranced and holes.nominal in _FOR_BOLTS for holes in drawn.holes)
    welds = (weld for weld in work.weldment.welds if member.id in weld.joins)
    return bool(drawn.plate.outline) or not bolted or any(w.side == "both" or w.joint != "fillet" for w in welds)


def _has_bolt_holes(work: WeldmentWork, member: Member) -> bool:
    return isinstance(member.piece, Workpiece) and any(isinstance(f, AxialHoles) for f in member.piece.features)
