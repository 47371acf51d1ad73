"""Radii at the ends of a section: in its inner corners, or on its edges."""

from collections.abc import Iterator
from typing import ClassVar

from planner.base.fields import Radius
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.wording import Words, say
from planner.features.chamfer import Edge
from planner.features.entry import OnSection, Seat
from planner.features.feature import Contour, Feature, Way
from planner.geometry.corner import Vector, rounded
from planner.geometry.ends import SIDES, Side, other, outward
from planner.geometry.segment import EPS, Segment, between
from planner.requirements.check import Check
from planner.requirements.sided import Sided


class Radii(Sided[Radius], OnSection):
    """A plain size rounds the section's inner corners, or its edges if it has none."""

    shapes: ClassVar = False

    def _arcs(self, seat: Seat) -> dict[Side, tuple[float, tuple[Segment, ...]]]:
        corners = {side: found for side in SIDES if (found := _corner(seat, side))}
        hollow = [side for side, (_, adds) in corners.items() if adds]
        arcs = {}
        for side, radius in self.on(hollow or corners).items():
            z, d = seat.segment.edge(side)
            along = -outward(side) * seat.segment.length, (seat.segment.edge(other(side))[1] - d) / 2
            arcs[side] = radius, rounded((z, d / 2), along, corners[side][0], radius) if side in corners else ()
        return arcs

    def faults(self, seat: Seat) -> Iterator[Finding]:
        s, where, arcs = seat.segment, seat.where.at("radius"), self._arcs(seat)
        if not arcs or not all(cuts for _, cuts in arcs.values()):
            yield error("radius_no_corner", where)
        taken = sum(
            cut.z1 - s.z0 if side == "left" else s.z1 - cut.z0
            for side, (_, cuts) in arcs.items()
            for cut in cuts[:: -outward(side)][-1:]
        )
        if taken > s.length + 1e-3:
            yield error("radii_too_long", where, size=round(taken, 2), length=s.length)

    def placed(self, seat: Seat) -> Iterator[Feature]:
        for side, (radius, cuts) in self._arcs(seat).items():
            corner = _corner(seat, side)
            kind = Fillet if corner and corner[1] else RoundEdge
            place = seat.place("radius", (cuts[0].z0, cuts[-1].z1))
            yield kind(**place, side=side, cuts=cuts, size=seat.size, radius=radius)


def _corner(seat: Seat, side: Side) -> tuple[Vector, bool] | None:
    """How the outline goes on beyond an end, and whether that makes an inner corner; None where it runs straight on."""
    (z, d), rise, away = seat.segment.edge(side), seat.rise(side), -1 if seat.inner else 1
    if rise > 0:
        return (0, away * rise), True
    if rise < 0:
        mouth, rim = seat.body.face(side)
        return (0, -away * min(-rise, (rim - mouth) / 2 if abs(z - seat.body.end(side)) < EPS else -rise)), False
    stretch = between(z, seat.body.end(side), 0)
    beyond = seat.body.profile(seat.inner).within(stretch.z0, stretch.z1)[:: outward(side)][0]
    vector = outward(side) * beyond.length, (beyond.edge(side)[1] - d) / 2
    bend = vector[1] - (seat.segment.at(z + vector[0]) - d) / 2
    return None if beyond.arc or abs(bend) < 1e-3 * beyond.length else (vector, away * bend > 0)


@frozen(kw_only=True)
class Radiused(Contour):
    radius: float

    @property
    def label(self) -> Words:
        return say("size.radius", radius=self.radius)

    def checks(self) -> Iterator[Check]:
        yield Check(self.name, "radius")


@frozen(kw_only=True)
class Fillet(Radiused):
    """The tool that finishes the section follows it."""

    kind = "fillet"
    adds = True

    def ways(self) -> tuple[Way, ...]:
        return (Way("turn", ("bore" if self.inner else "turn",)),)


@frozen(kw_only=True)
class RoundEdge(Radiused, Edge):
    kind = "round_edge"
