"""What hole circles and cross holes share."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field, model_validator

from planner.base.fields import Angle, ChamferSize, Count, Length
from planner.base.findings import Finding, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.size import Size
from planner.base.typed import plain
from planner.base.wording import Words, say
from planner.features.entry import OnPart, Round, outside_range
from planner.features.feature import Feature
from planner.geometry.figures import Mouth
from planner.geometry.segment import EPS
from planner.requirements.check import Check, thread_check

Method = Literal["drilled", "tapped", "reamed", "bored"]
_FINISHING = {"drilled": (), "tapped": ("tap",), "reamed": ("ream_holes",), "bored": ("bore_holes",)}
SUNK_GRADE = 11  # a finer counterbore is bored
MOST_HOLES = 1000  # in one circle


class Counterbore(Model):
    """A wider, flat-bottomed stretch at a hole's mouth."""

    d: Size
    depth: Size


class Countersink(Model):
    """The cone at a hole's mouth; a plain size is its diameter, and 17x90° that with its angle."""

    d: Length
    angle: Angle = 90

    @model_validator(mode="before")
    @classmethod
    def _plain_size(cls, data: Any) -> Any:
        if isinstance(data, dict | cls):
            return data
        return dict(zip(("d", "angle"), plain(data).lower().split("x", 1), strict=False))


class HoleSet(Round, OnPart):
    """Equal holes, evenly spread from the first one's `angle`."""

    count: Count = 1
    angle: Angle = 0
    depth: Length | None = None
    counterbore: Annotated[tuple[Counterbore, ...], Field(max_length=10)] = ()
    countersink: Countersink | None = None
    chamfer: ChamferSize | None = None

    fits: ClassVar = {"d": True, "thread": True, "counterbore.d": True}

    @property
    def widest(self) -> float:
        return max((self.nominal, *(bore.d.nominal for bore in self.counterbore)))

    @property
    def cone(self) -> Countersink | None:
        return self.countersink or (Countersink(d=self.widest + 2 * self.chamfer) if self.chamfer else None)

    def mouth_faults(self, metal: float) -> Iterator[Finding]:
        """`metal` is how long the holes are."""
        for bore in self.counterbore:
            if bore.d.nominal <= self.nominal:
                yield error("mouth_too_narrow", bore.where.at("d"), d=bore.d, hole=self.nominal)
            elif bore.depth.nominal >= metal:
                yield error("counterbore_too_deep", bore.where.at("depth"), depth=bore.depth, metal=metal)
        if cone := self.countersink:
            where = self.where.at("countersink")
            yield from outside_range(where, "angle", cone.angle, 30, 150)
            if cone.d <= self.widest:
                yield error("mouth_too_narrow", where, d=cone.d, hole=self.widest)

    def crowding(self, circle: float) -> Iterator[Finding]:
        if self.count > MOST_HOLES:
            yield from outside_range(self.where, "count", self.count, 1, MOST_HOLES)
        elif self.count > 1 and (apart := circle * math.sin(math.pi / self.count)) <= self.widest + EPS:
            values = {"count": self.count, "d": self.widest, "circle": circle, "apart": round(apart, 2)}
            yield error("holes_crowded", self.where.at("count"), **values)

    def least_angle(self, others: "HoleSet") -> float:
        """Between any of these holes and any of the others, in radians."""
        step = 360 / math.lcm(self.count, others.count)
        offset = (self.angle - others.angle) % step
        return math.radians(min(offset, step - offset))


@frozen(kw_only=True)
class Drilled(Feature):
    """The planner's chooser for holes fills in `method`."""

    holes: HoleSet
    depth: float
    metal: float  # the length of each hole that lies in metal
    method: Method = "drilled"
    sunk: frozenset[str] = frozenset()  # the steps that have been done at their mouths

    @property
    def size(self) -> Size:
        """Of a threaded hole, its core."""
        return self.holes.d or Size(self.holes.thread.core_d if self.holes.thread else 0)

    @property
    def label(self) -> Words:
        holes = self.holes
        size = say("size.plain", size=holes.thread) if holes.thread else say("size.d", size=holes.d)
        return say("size.times", count=holes.count, size=size) if holes.count > 1 else size

    def _sunk(self) -> tuple[list[Counterbore], Countersink | None]:
        """What its mouths have had so far, the widest first."""
        bores = self.holes.counterbore if self.done or "counterbore" in self.sunk else ()
        cone = self.holes.cone if self.done or "countersink" in self.sunk else None
        return sorted(bores, key=lambda bore: -bore.d.nominal), cone

    @property
    def mouth(self) -> Mouth:
        (bores, cone), d = self._sunk(), self.holes.nominal
        sizes, top = [*(bore.d.nominal for bore in bores), d], 0.0
        if cone:
            top = (cone.d - sizes[0]) / 2 / math.tan(math.radians(cone.angle / 2))
        points = [*([(cone.d, 0.0)] if cone else []), (sizes[0], top)]
        for bore, below in zip(bores, sizes[1:], strict=True):
            top = max(top, bore.depth.nominal)
            points += [(bore.d.nominal, top), (below, top)]
        return tuple(points) if len(points) > 1 else ()

    def _with_mouth(self, holes: Words) -> Words:
        bores, cone = self._sunk()
        sunk = [say("sketch.counterbore", d=bore.d, depth=bore.depth) for bore in bores]
        sunk += [say("sketch.countersink", d=cone.d, angle=cone.angle)] if cone else []
        return say("word.list", items=[holes, *sunk])

    @property
    def volume(self) -> float:
        holes, d = self.holes, self.size.nominal
        volume, below = d**2 * self.metal, 0.0
        for bore in sorted(holes.counterbore, key=lambda bore: -bore.d.nominal):
            volume += (bore.d.nominal**2 - d**2) * max(bore.depth.nominal - below, 0)
            below = max(below, bore.depth.nominal)
        if cone := holes.cone:
            inner = holes.widest if holes.counterbore else d
            height = (cone.d - inner) / 2 / math.tan(math.radians(cone.angle / 2))
            volume += height * ((cone.d**2 + cone.d * inner + inner**2) / 3 - inner**2)
        return holes.count * math.pi / 4 * volume

    @property
    def threaded(self) -> bool:
        return self.holes.thread is not None

    @property
    def operation(self) -> str:
        fine = any((bore.d.grade or SUNK_GRADE) < SUNK_GRADE for bore in self.holes.counterbore)
        return "mill" if self.method == "bored" or fine else "drill"

    @property
    def steps(self) -> tuple[str, ...]:
        mouth = ["counterbore"] * bool(self.holes.counterbore) + ["countersink"] * bool(self.holes.cone)
        return "drill_holes", *mouth, *_FINISHING[self.method]

    def checks(self) -> Iterator[Check]:
        if self.holes.thread:
            yield thread_check(self.label, self.holes.thread, True)
        elif self.size.toleranced:
            yield Check(self.name, "inner", self.size)
        for bore in self.holes.counterbore:
            if bore.d.toleranced:
                yield Check(say("gauged.counterbore", size=bore.d), "inner", bore.d)
            yield Check(
                say("gauged.depth_of", size=bore.depth, of=say("gauged.counterbore", size=bore.d)), "depth", bore.depth
            )
