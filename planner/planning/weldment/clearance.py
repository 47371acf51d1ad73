"""What a steady rest keeps clear of on a weldment. The distances are assumed."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from planner.geometry.profile import Profile
from planner.model.assembly import Member
from planner.model.route import OperationSpec
from planner.model.weld_plan import WeldPlan
from planner.planning.holding.round_work import Span
from planner.planning.turned.work import TurnedWork

PAD = 10  # half the width of its pads
_BESIDE_A_WELD = 10  # the metal is drawn in this far from a weld's toe
_BODY = 5  # its body is this much wider than its pads, to each side
_SHOULDER = 5  # on the diameter; its body passes over a lower step
_BESIDE_A_TOOL = {"turn": 5, "grind": 25}  # a wheel is wider than most seats


def welds(plans: Iterable[WeldPlan], outline: Profile) -> Iterator[Span]:
    """Those that come to the outside, ground flush or not."""
    for weld in plans:
        side = weld.section.sides[0]
        for seam in weld.seams:
            if seam.start:
                spots = (seam.start, seam.end or seam.start)
                wide = (side.width / 2 if weld.section.butt else side.depth) + _BESIDE_A_WELD
                z0, z1 = min(z for z, _ in spots) - wide, max(z for z, _ in spots) + wide
                if max(d for _, d in spots) + 2 * wide >= outline.smallest(z0, z1):
                    yield math.floor(z0), math.ceil(z1)


def shoulders(outline: Profile) -> Iterator[Span]:
    for left, right in pairwise(outline.segments):
        if right.d0 > left.d1 + _SHOULDER:
            yield left.z1 - _BODY, left.z1
        elif left.d1 > right.d0 + _SHOULDER:
            yield right.z0, right.z0 + _BODY


def beside(kind: str, z0: float, z1: float) -> Span:
    """What a tool or a wheel takes up while it cuts the outside there."""
    room = _BESIDE_A_TOOL["turn" if kind == "turn" else "grind"]
    return min(z0, z1) - room, max(z0, z1) + room


def cuts(operation: OperationSpec, members: Sequence[Member], turned: Mapping[str, TurnedWork]) -> Iterator[Span]:
    for step in operation.steps:
        member = next((one for one in members if one.key == step.component and one.section), None)
        if member and step.of and (own := turned.get(member.key)):
            for surface in own.drawing.outer:
                if f"{step.of}.".startswith(f"{surface.ref}."):
                    yield beside(operation.kind, member.z(surface.segment.z0), member.z(surface.segment.z1))
