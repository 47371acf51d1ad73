"""A hole in a block, a counterbore and a cone, each at all its places."""

from collections.abc import Iterator
from typing import NamedTuple

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.milled.feature import Body, Feature, OnFaces, less, prism
from planner.features.milled.places import joined
from planner.geometry.faces import axis_of, is_far
from planner.geometry.prism import Swept
from planner.requirements.check import Check

_IN_A_BORE = 0.8  # of its diameter; a wider cutter has no room to circle


class Pattern(NamedTuple):
    """How the places are stated: as points or a grid, each of which may start a row or a circle."""

    points: bool
    pitch: float | None
    circle: float | None
    angle: float


@frozen(kw_only=True)
class Cylinder(Feature):
    round = True
    measures = "inner"

    pattern: Pattern

    def cones(self, body: Body, upper: float, lower: float, first: float, last: float) -> Iterator[Swept]:
        """From the radius `first` at the depth `upper` to `last` at `lower`."""
        first, last = (last, first) if is_far(self.face) else (first, last)
        span = self.span(body, upper, lower)
        return (prism(axis_of(self.face), at, (first, first), first, span, last - first) for at in self.centres)

    def cutter_room(self, stock: float) -> float:
        return _IN_A_BORE * 2 * (self.radius - stock)

    @property
    def curved(self) -> bool:
        return True

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        return say("size.plain", size=self.thread) if self.thread else say("size.d", size=less(self.size, 2 * stock))

    def place(self, on_faces: OnFaces) -> Phrase:
        ((u, us), (v, vs)), (points, pitch, circle, angle) = self.stated_places(on_faces), self.pattern
        text = super().place(on_faces)
        if points:
            text = joined([say("block.point", u=u, v=v, a=a, b=b) for a, b in zip(us, vs, strict=True)])
        if circle:
            return say("block.on_circle", centre=text, d=circle, angle=angle, axis=u)
        if pitch and angle in (0, 90):
            return say("block.in_row", first=text, pitch=pitch, axis=v if angle else u)
        return say("block.in_slanted_row", first=text, pitch=pitch, angle=angle, axis=u) if pitch else text

    def ordinates(self, body: Body, stock: float) -> list[list[Size]]:
        stated = super().ordinates(body, stock)
        for index, own in enumerate(stated if self.pattern.pitch else ()):
            places = {centre[index] for centre in self.centres} - {size.nominal for size in own}
            own += [Size(round(at, 2)) for at in places]
        return stated

    def size_checks(self) -> Iterator[Check]:
        if self.thread:
            name = say("block.gauged.thread", tag=self.tag, size=self.times(self.thread))
            yield Check(name, "inner_thread", self.thread)
        elif self.size.toleranced:
            yield Check(self.times(self.name), self.measures, self.size)


@frozen(kw_only=True)
class Hole(Cylinder):
    kind = "hole"


@frozen(kw_only=True)
class CounterboreCut(Cylinder):
    kind = "counterbore"


@frozen(kw_only=True)
class Cone(Cylinder):
    """A countersink, or with a `length` a chamfer."""

    kind = "cone"
    cosmetic = True

    inner: float = 0  # the diameter at which it ends
    angle: float = 90

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        over = 0 if self.start else body.stock[self.face]
        slope = (self.radius - self.inner / 2) / (self.bottom - self.start)
        return self.cones(body, self.start - over, bottom, self.radius + over * slope, self.inner / 2)

    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        """Stock on the face makes it larger for now."""
        over = on_faces[self.face] if on_faces and not self.start else 0
        if self.length:
            return say("block.shape.chamfer", size=less(self.length, -over))
        size = less(self.size, -round(over * (self.size.nominal - self.inner) / (self.bottom - self.start), 2))
        return say("block.shape.countersink" if self.angle == 90 else "block.shape.cone", size=size, angle=self.angle)

    def checks(self) -> Iterator[Check]:
        return iter(())
