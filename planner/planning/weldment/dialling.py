"""What a weldment in a chuck is set true by. A dial must reach it from the free end."""

from collections.abc import Iterator
from typing import NamedTuple

from planner.base.wording import Words, say
from planner.geometry.axis import Axis
from planner.geometry.ends import Side, outward
from planner.model.assembly import Member
from planner.model.turned import Placed, TurnedPart
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.work import WeldmentWork

_LEVER_DEPTH = 60  # a lever dial goes this far into a bore, and one diameter more
_WITH_STOCK = 0.1
_LAND = 5  # that a dial's tip needs in front of the jaws


class Dialling(NamedTuple):
    words: Words
    missed: str = ""  # finished datums that lie out of reach, with no finished surface to stand in for them
    by_stock: bool = False  # by a surface that stays as it was welded, and that the datums must run true to
    axis: Axis | None = None  # of the surface that is dialled, whose errors the new cuts share


class _Finished(NamedTuple):
    placed: Placed
    label: Words  # empty for what a dial does not run on
    reached: bool
    recut: bool  # after welding, so that nothing older runs true to it
    axis: Axis | None

    @property
    def tied(self) -> set[str]:
        """The datums that it must run true to."""
        return {letter for value in self.placed.section.of_the_surface().values() for letter in value.datums}


def dialling(work: WeldmentWork, side: Side, tailstock: bool, jaws: float) -> Dialling:
    """Before the set-up's first cut. `jaws` is the z of their front; a datum with stock on is nothing to dial in by."""

    def reached(member: Member, inner: bool, z0: float, z1: float, d: float) -> bool:
        if not inner:
            return max(outward(side) * (member.z(z) - jaws) for z in (z0, z1)) >= _LAND
        low, high = sorted((member.z((z0 + z1) / 2), work.end(side)))
        rings = (other.section for other in work.members if other.key != member.key and not other.rib)
        if any(ring and ring.fills(low, high, 0, d - 2 * _LAND) for ring in rings):
            return False  # another component shuts it
        return not tailstock and min(abs(work.end(side) - member.z(z)) for z in (z0, z1)) <= _LEVER_DEPTH + d

    def finished() -> Iterator[_Finished]:
        for member in (member for member in work.members if member.section):
            part, own = work.weldment.component(member.id).part, work.turned.get(member.key)
            for placed in part.outer_sections() + part.inner_sections() if isinstance(part, TurnedPart) else ():
                surface = own.drawing.surface(placed.ref) if own else None
                state = own.state_of(surface) if own and surface else None
                if not (own and surface) or (state and _at_size(own, surface)):
                    near = reached(member, placed.inner, placed.z0, placed.z1, placed.d0)
                    label = surface.label if surface and surface.segment.cylindrical else ""
                    yield _Finished(
                        placed, label, near, bool(state and state.operation > 0), state.axis if state else None
                    )

    done = list(finished())
    datums = [one for one in done if one.placed.section.datum]
    if letters := {one.placed.section.datum or "" for one in datums if one.reached}:
        return Dialling(say("weld.true_to_datum", letters="-".join(sorted(letters))))
    # Where every datum is cut now, each is cut true to the outside that is tied to it.
    for one in done if all(one.recut for one in datums) else ():
        if one.reached and one.tied and not (one.recut or one.placed.inner):
            return Dialling(say("weld.true_to_outside", size=one.placed.section.label), by_stock=True)
    # A datum that is still to be cut must run true to what has been cut to it already.
    letters = {one.placed.section.datum or "" for one in datums}
    letters |= {letter for one in done if one.recut for letter in one.tied}
    as_welded = bool(letters or work.datums) and not any(one.recut for one in done if one.tied or one in datums)
    for one in sorted((one for one in done if one.reached and one.label), key=lambda one: not one.placed.inner):
        size = one.placed.section.d
        if one.placed.inner and (one.recut or (as_welded and size and size.toleranced)):
            return Dialling(say("weld.true_to_bore", size=one.label), axis=one.axis)
        if letters and one.recut and (one.tied or one.placed.length > _LEVER_DEPTH):
            return Dialling(say("weld.true_to_turned", size=one.label), axis=one.axis)
    return Dialling(say("weld.clamp.true"), "-".join(sorted(letters)))


def _at_size(own: TurnedWork, surface: Surface) -> bool:
    """Finish turned: grinding stock may still be on."""
    s = surface.segment
    return abs(own.piece.profile(surface.inner).at(s.middle) - s.at(s.middle)) <= surface.stock + _WITH_STOCK
