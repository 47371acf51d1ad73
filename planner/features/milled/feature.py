"""What every shape in a block answers for: its room, its words, its sizes, and what a cutter must know of it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from functools import lru_cache
from typing import ClassVar, NamedTuple, Protocol, Self

from planner.base.findings import Where
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.thread import Thread
from planner.base.wording import Phrase, say
from planner.features.milled.places import InFace, Spot, joined, shifted
from planner.geometry.faces import AXES, Face, across, axis_of, faces_of, is_far, opposite
from planner.geometry.prism import EPS, Prism, Span, Swept
from planner.requirements.check import Check, roughness_check

FAR = 1e5  # beyond any block
OnFaces = Mapping[Face, float]  # the stock on each

# Each step makes a new solid, mostly of the same prisms, whose bounds are worth keeping.
prism = lru_cache(maxsize=8192)(Prism)


class Body(Protocol):
    """A block's drawn sizes, and the stock on its faces."""

    @property
    def size(self) -> tuple[float, ...]: ...

    @property
    def stock(self) -> OnFaces: ...

    def level(self, face: Face, depth: float) -> float: ...


class Sawing(NamedTuple):
    """A saw blade lies across `axis`, goes `depth` deep and travels `length`."""

    axis: int
    depth: float
    length: float


@frozen(kw_only=True)
class Feature(ABC):
    """One shape of the drawing at all its places. `start` and `bottom` are depths below the drawing's face."""

    kind: ClassVar[str]  # in the wording, and in the name of the step that mills it
    round: ClassVar[bool] = False  # a hole, or a stage of one
    outer: ClassVar[bool] = False  # the metal round it is cut away
    cosmetic: ClassVar[bool] = False  # nothing starts in it, and no roughness is asked of it
    measures: ClassVar[str] = "slot"  # what gauges its `size`
    walls: ClassVar[int] = 2

    key: str
    ref: str  # the entry of the file, which a hole shares with its counterbores
    tag: str  # the entry's letter in sketches
    entry: InFace = field(repr=False)
    where: Where
    face: Face
    centres: tuple[Spot, ...]
    half: tuple[float, float]
    radius: float
    size: Size  # the diameter or the width
    depth: Size | None = None
    length: Size | None = None
    thread: Thread | None = None
    ra: float | None = None
    start: float = 0
    uneven: bool = False  # a wall of another feature runs across its mouth
    slanted: bool = False  # its mouth lies in a slope of the block's outline
    open_sided: bool = False  # a round one whose wall breaks through the side of the block
    floor: bool = False  # other holes start in its bottom
    roughly: bool = False  # a later cut holds its place, so that is given with no tolerance

    @property
    def handle(self) -> str:
        """What a step's `of` calls it."""
        return self.entry.id if self.entry.id and self.key == self.ref else self.key

    @property
    def threaded(self) -> bool:
        return self.thread is not None

    @property
    def bottom(self) -> float:
        return self.start + self.depth.nominal if self.depth else FAR

    @property
    def count(self) -> int:
        return len(self.centres)

    @property
    def runs_along(self) -> int | None:
        """The axis along which it crosses the whole face."""
        return across(axis_of(self.face))[self.half.index(FAR)] if FAR in self.half else None

    @property
    def profiled(self) -> bool:
        """Whether its section across `runs_along` is more than a rectangle."""
        return False

    @property
    def flat_sided(self) -> bool:
        """Whether it is an outside of flats alone, each of which a surface grinder can pass over."""
        return False

    def opens_to(self, face: Face) -> bool:
        return face == self.face or (self.depth is None and face == opposite(self.face))

    def among(self, others: Sequence["Feature"]) -> Self:
        """As it is beside the block's other recesses."""
        return self

    # Its room

    def span(self, body: Body, upper: float, lower: float) -> Span:
        first, last = body.level(self.face, upper), body.level(self.face, lower)
        return (last, first) if is_far(self.face) else (first, last)

    def prisms(self, body: Body, bottom: float, stock: float) -> Iterator[Swept]:
        """What is cut away down to `bottom`, with `stock` left on the walls."""
        half, radius = (self.half[0] - stock, self.half[1] - stock), max(self.radius - stock, 0)
        return (prism(axis_of(self.face), at, half, radius, self.span(body, -FAR, bottom)) for at in self.centres)

    def probes(self, body: Body, centre: Spot, stock: float) -> list[Spot]:
        """Spots just inside its wall at one of its places."""
        margin = stock + min(0.01, self.half[0] / 10)
        a, b = (max(half - margin, EPS) for half in self.half)
        corner = max(self.radius - margin, 0) * (1 - math.sqrt(0.5))
        ring = [(a, 0), (-a, 0), (0, b), (0, -b)]
        ring += [(i * (a - corner), j * (b - corner)) for i in (-1, 1) for j in (-1, 1)]
        u, v = (body.size[axis] - margin for axis in across(axis_of(self.face)))
        return [(min(max(centre[0] + du, margin), u), min(max(centre[1] + dv, margin), v)) for du, dv in ring]

    # What a cutter must know

    @abstractmethod
    def cutter_room(self, stock: float) -> float:
        """The largest cutter that makes all of it."""

    def bulk_room(self, stock: float) -> float:
        """The largest cutter that makes all but its corners."""
        return self.cutter_room(stock)

    @property
    def inner_corners(self) -> tuple[float, ...]:
        """The radius of each corner that limits the cutter; 0 where the drawing gives none."""
        return ()

    @property
    def wall_length(self) -> float:
        """Round one of its places."""
        return 4 * sum(self.half) - (8 - 2 * math.pi) * self.radius

    @property
    def curved(self) -> bool:
        """Whether the cutter must follow a path in two axes at once."""
        return False

    @property
    def takes_general_ra(self) -> bool:
        return not self.cosmetic

    @property
    def from_faces(self) -> list[Size]:
        """Its toleranced sizes that are measured from a face of the block."""
        sizes = (self.depth, *(size for own in self.entry.coordinates() for size in own))
        return [size for size in sizes if size and size.toleranced]

    @property
    def place_band(self) -> float:
        """The narrowest tolerance that its coordinates state."""
        limits = (size.limits() for own in self.entry.coordinates() for size in own if size.toleranced)
        return min((high - low for low, high in limits), default=math.inf)

    @property
    def datums(self) -> list[Face]:
        """The faces beside its own that a toleranced size is measured from."""
        stated = zip(across(axis_of(self.face)), self.entry.coordinates(), strict=True)
        return [faces_of(axis)[0] for axis, sizes in stated if any(size.toleranced for size in sizes)]

    def sawing(self, block: Sequence[float]) -> Sawing | None:
        """How a slitting saw would cut it, if one gets in."""
        return None

    # Its words

    @abstractmethod
    def shape(self, stock: float = 0, on_faces: OnFaces | None = None) -> Phrase:
        """Ø18, M8 or 60 × 40 R8. With `stock` on its walls, and some still `on_faces`, the sizes that this leaves."""

    @property
    def name(self) -> Phrase:
        """slot B 12 P9"""
        return say("block.named", kind=say(f"block.kind.{self.kind}"), tag=self.tag, shape=self.shape())

    def times(self, what: object) -> Phrase:
        return say("size.times", count=self.count, size=what) if self.count > 1 else say("size.plain", size=what)

    def stated_places(self, on_faces: OnFaces) -> list[tuple[str, list[Size]]]:
        """The entry's coordinates by the name of their axis, from the faces as they stand."""
        pairs = zip(across(axis_of(self.face)), self.entry.coordinates(), strict=True)
        stated = [(axis, [Size(size.nominal) if self.roughly else size for size in own]) for axis, own in pairs]
        return [(AXES[axis], [shifted(size, on_faces[faces_of(axis)[0]]) for size in own]) for axis, own in stated]

    def place(self, on_faces: OnFaces) -> Phrase:
        axes = [say("block.axis", axis=axis, at=joined(own)) for axis, own in self.stated_places(on_faces) if own]
        return say("word.list", items=axes)

    def ordinates(self, body: Body, stock: float) -> list[list[Size]]:
        """What a sketch dimensions along each axis of its face."""
        return [list(own) for own in self.entry.coordinates()]

    def checks(self) -> Iterator[Check]:
        kind = {"kind": say(f"block.kind.{self.kind}"), "tag": self.tag}
        yield from self.size_checks()
        for what, measures, size in (("length", "slot", self.length), ("depth", "depth", self.depth)):
            if size and size.toleranced:
                yield Check(say(f"block.gauged.{what}", size=size, **kind), measures, size)
        for axis, sizes in zip(across(axis_of(self.face)), self.entry.coordinates(), strict=True):
            for size in dict.fromkeys(size for size in sizes if size.toleranced and self.key == self.ref):
                yield Check(say("block.gauged.place", axis=AXES[axis], size=size, **kind), "position", size)
        if self.ra:
            yield roughness_check(self.name, self.ra)

    def size_checks(self) -> Iterator[Check]:
        if self.size.toleranced:
            name = say("block.gauged.width", size=self.size, kind=say(f"block.kind.{self.kind}"), tag=self.tag)
            yield Check(name, self.measures, self.size)


def less(size: Size, by: float) -> Size:
    """A size that is not yet reached has no tolerance."""
    return Size(round(size.nominal - by, 3)) if by else size
