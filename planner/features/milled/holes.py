"""Holes in a face of a block as the part file states them, with their counterbores and cones."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import Field, model_validator

from planner.base.fields import Angle, ChamferSize, Count, Length, Positive
from planner.base.findings import Finding, error
from planner.base.model import Fault, Model
from planner.base.size import Size
from planner.features.entry import Round, outside_range
from planner.features.milled.cylinders import Cone, CounterboreCut, Cylinder, Hole, Pattern
from planner.features.milled.feature import Feature
from planner.features.milled.places import MOST_IN_A_LIST, AtCoordinates, Coordinate, Spot, Ties
from planner.geometry.faces import Face, across, axis_of, opposite

R = TypeVar("R", bound=Cylinder)


class Counterbore(Model):
    """A wider, flat-bottomed stretch at a hole's mouth, or with `face` at the far end of a through hole."""

    d: Size
    depth: Size
    face: Face | None = None
    ra: Positive | None = None
    chamfer: ChamferSize | None = None


class Countersink(Model):
    """A cone at a hole's mouth; its diameter alone means 90°."""

    d: Length
    angle: Angle = 90

    @model_validator(mode="before")
    @classmethod
    def _diameter_alone(cls, data: Any) -> Any:
        return {"d": data} if isinstance(data, str | int | float) else data


class Point(Model):
    x: Coordinate | None = None
    y: Coordinate | None = None
    z: Coordinate | None = None


class Holes(Round, AtCoordinates):
    """Equal holes: at every pairing of the coordinates or `at` points, each of which may start a row or a circle."""

    depth: Size | None = None
    at: Annotated[tuple[Point, ...], Field(max_length=MOST_IN_A_LIST)] = ()
    count: Count = 1
    pitch: Length | None = None
    pitch_circle: Length | None = None
    angle: Angle = 0
    counterbore: Annotated[tuple[Counterbore, ...], Field(max_length=10)] = ()
    countersink: Countersink | None = None
    chamfer: ChamferSize | None = None
    far_chamfer: ChamferSize | None = None

    fits: ClassVar = {"d": True, "thread": True, "counterbore.d": True}

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        for first, second in (
            ("pitch", "pitch_circle"),
            ("countersink", "chamfer"),
            ("depth", "far_chamfer"),
            *(("at", key) for key in "xyz"),
        ):
            if getattr(self, first) and getattr(self, second):
                raise Fault("block_either", second, first=first, second=second)
        return self

    def coordinates(self) -> list[tuple[Size, ...]]:
        if not self.at:
            return super().coordinates()
        return [tuple(filter(None, ((p.x, p.y, p.z)[axis] for p in self.at))) for axis in across(axis_of(self.face))]

    def origins(self) -> list[Spot]:
        return (
            [(u.nominal, v.nominal) for u, v in zip(*self.coordinates(), strict=True)] if self.at else super().origins()
        )

    @property
    def places(self) -> int:
        return self.count * super().places

    def place_faults(self) -> Iterator[Finding]:
        return (fault for point in self.at or (self,) for fault in self.point_faults(point))

    def faults(self, block: Sequence[float]) -> Iterator[Finding]:
        where, sink, mouth = self.where, self.countersink, self.mouth(self.face)
        if self.count > 1 and not (self.pitch or self.pitch_circle):
            yield error("block_count_needs_pitch", where.at("count"), count=self.count)
        if self.count == 1 and self.pitch:
            yield error("block_pitch_needs_count", where.at("pitch"))
        if sink and sink.d <= mouth:
            yield error("block_not_wider", where.at("countersink"), d=sink.d, hole=mouth)
        if sink:
            yield from outside_range(sink.where, "angle", sink.angle, 30, 150)
        for bore in self.counterbore:
            far, at = opposite(self.face), bore.where.at
            if bore.face not in (None, self.face) and (bore.face != far or self.depth):
                yield error("block_counterbore_face", at("face"), face=self.face, far=far)
            elif bore.d.nominal <= self.nominal:
                yield error("block_not_wider", at("d"), d=bore.d.nominal, hole=self.nominal)
            elif self.depth and bore.depth.nominal >= self.depth.nominal:
                yield error("block_stage_hidden", at("depth"), d=bore.d, depth=bore.depth, inner=self.nominal)
        for face in (self.face, opposite(self.face)):
            yield from self._end_faults(face)

    def _end_faults(self, face: Face) -> Iterator[Finding]:
        own = sorted((b for b in self.counterbore if (b.face or self.face) == face), key=lambda b: -b.d.nominal)
        for wide, narrow in pairwise(own):
            if wide.depth.nominal >= narrow.depth.nominal or wide.d.nominal == narrow.d.nominal:
                yield error("block_stage_hidden", wide.where.at("depth"), d=wide.d, depth=wide.depth, inner=narrow.d)
        taken = (self.chamfer or self.countersink) if face == self.face else self.far_chamfer
        for bore in own:
            if bore.chamfer and (taken or bore is not own[0]):
                yield error("block_one_chamfer", bore.where.at("chamfer"))

    def mouth(self, face: Face) -> float:
        """The widest cylinder at one end of a hole."""
        return max([self.nominal, *(bore.d.nominal for bore in self.counterbore if (bore.face or self.face) == face)])

    def _centres(self) -> Iterator[Spot]:
        for (u, v), index in product(self.origins(), range(self.count)):
            if self.pitch_circle:
                reach, angle = self.pitch_circle / 2, self.angle + 360 * index / self.count
            else:
                reach, angle = (self.pitch or 0) * index, self.angle
            yield (
                round(u + reach * math.cos(math.radians(angle)), 6),
                round(v + reach * math.sin(math.radians(angle)), 6),
            )

    def stages(self, ties: Ties) -> Iterator[Feature]:
        """The hole, its counterbores, and the cone at each mouth."""

        centres, pattern = tuple(self._centres()), Pattern(bool(self.at), self.pitch, self.pitch_circle, self.angle)

        def stage(kind: type[R], key: str, d: Size, depth: Size | None, face: Face) -> R:
            r, own = d.nominal / 2, ties | {"key": ties["key"] + key, "face": face}
            return kind(**own, centres=centres, half=(r, r), radius=r, size=d, depth=depth, pattern=pattern)

        size = self.d or Size(self.thread.core_d if self.thread else 0)
        stages: list[Feature] = [replace(stage(Hole, "", size, self.depth, self.face), thread=self.thread, ra=self.ra)]
        for number, bore in enumerate(self.counterbore, 1):
            sunk = stage(CounterboreCut, f".counterbore.{number}", bore.d, bore.depth, bore.face or self.face)
            stages.append(replace(sunk, ra=bore.ra, where=bore.where))
        yield from stages
        for face in (self.face, opposite(self.face)):
            chamfers = [self.chamfer if face == self.face else self.far_chamfer] + [
                b.chamfer for b in self.counterbore if (b.face or self.face) == face
            ]
            sink = self.countersink if face == self.face else None
            chamfer = None if sink else next(filter(None, chamfers), None)
            if outer := (sink and sink.d) or (chamfer and self.mouth(face) + 2 * chamfer):
                inner = max(2 * one.radius for one in stages if one.face == face or one is stages[0])
                key = ".chamfer" + ("" if face == self.face else f".{face}")
                angle = sink.angle if sink else 90
                height = Size(round((outer - inner) / 2 / math.tan(math.radians(angle / 2)), 6))
                cone = stage(Cone, key, Size(outer), height, face)
                yield replace(cone, inner=inner, angle=angle, length=Size(chamfer) if chamfer else None)
