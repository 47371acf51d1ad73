"""A feature of a turned part at its place, and what it answers for."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar, Literal, NamedTuple, Self, TypeVar

from planner.base.findings import NOWHERE, Where
from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Phrase, Words, say
from planner.geometry.ends import Side, other
from planner.geometry.figures import Band, Crest, Figure, Line, Shape
from planner.geometry.half_section import HalfSection, Recess
from planner.geometry.segment import Segment
from planner.requirements.check import Check, roughness_check

# How the work must lie for a cut. The planner turns each into the clamps that give it.
Posture = Literal[
    "turning", "lying", "prisms", "indexed", "standing", "face_indexed", "table", "hub", "spinning", "offset"
]


H = TypeVar("H", bound=HalfSection)


class Way(NamedTuple):
    """One way to make a feature: these kinds of step, in one operation."""

    operation: str
    steps: tuple[str, ...]
    posture: Posture = "turning"


class Floor(NamedTuple):
    """How deep something reaches into the wall. A `local` one does not go all round."""

    segment: Segment
    name: Phrase
    where: Where
    kind: Literal["surface", "root", "local"]


@frozen(kw_only=True)
class Feature(ABC):
    kind: ClassVar[str]  # in `of` and in the wording

    ref: str  # the section or list entry of the part file: "profile.3", "holes.1"
    z0: float
    z1: float
    d: float  # the diameter that it lies on
    where: Where = NOWHERE
    id: str | None = None
    inner: bool = False
    side: Side | None = None  # the end that it belongs to
    done: bool = True  # False while it is only drilled, or keeps grinding stock

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.ref}"

    @property
    def handle(self) -> str:
        """What a step's `of` calls it."""
        return self.ref

    @property
    def length(self) -> float:
        return self.z1 - self.z0

    @property
    def name(self) -> Phrase:
        return say(f"feature.{self.kind}", label=self.label)

    @property
    @abstractmethod
    def label(self) -> Words:
        """Its callout, as short as a sentence needs it."""

    @property
    def caption(self) -> Words:
        """Its whole callout, for a sketch."""
        return self.label

    @abstractmethod
    def ways(self) -> tuple[Way, ...]:
        """The ways to make it, the best first."""

    @abstractmethod
    def checks(self) -> Iterator[Check]:
        """What the inspector measures on it."""

    @abstractmethod
    def figures(self, cut_open: bool) -> Iterator[Figure]:
        """Its outline, beyond what the half-section shows. The label points at the last figure."""

    @property
    def volume(self) -> float:
        """Of the metal that it takes out, beyond what the half-section shows."""
        return 0

    @property
    def reach(self) -> tuple[float, float]:
        """The stretch that its tool needs clear."""
        return self.z0, self.z1

    @property
    def forbids_grip(self) -> bool:
        return False

    @property
    def one_sided(self) -> bool:
        """Whether it can be cut only from its own `side`."""
        return self.side is not None

    @property
    def threaded(self) -> bool:
        return False

    def floors(self) -> Iterator[Floor]:
        return iter(())

    def turned_size(self) -> Size | None:
        """What its section is turned to beforehand, where that is not the section's own size."""
        return None

    def moved(self, origin: float, sign: int) -> Self:
        z0, z1 = sorted(round(origin + sign * z, 6) for z in (self.z0, self.z1))
        return replace(self, z0=z0, z1=z1, side=other(self.side) if self.side and sign < 0 else self.side)

    def _floor(self, what: str, d: float, kind: Literal["root", "local"]) -> Iterator[Floor]:
        if d > 0:
            yield Floor(Segment(self.z0, self.z1, d, d), say(f"place.{what}", d=round(d, 2)), self.where, kind)


class Finishing(NamedTuple):
    """What decides whether a feature is ground."""

    hardened: bool  # its own surface
    quenched: bool  # the part, which moves even where it stays soft
    ra: float  # the part's general roughness
    turning_ra: float
    turning_grade: float


@frozen(kw_only=True)
class Grindable(Feature):
    """A feature that may be cut with stock, and ground afterwards."""

    grinding: ClassVar[Way | None] = None

    ra: float | None = None

    def grinding_way(self) -> Way | None:
        return self.grinding

    def ground(self, asked: Finishing) -> bool:
        return (self.ra or asked.ra) < asked.turning_ra or asked.hardened


@frozen(kw_only=True)
class Flanked(Grindable):
    """Teeth or a thread."""

    teeth: ClassVar[bool] = True  # what `only: teeth` hardens

    depth: float

    @property
    def root_d(self) -> float:
        return self.d + (2 if self.inner else -2) * self.depth

    @property
    def volume(self) -> float:
        """The gaps take half of the ring."""
        return math.pi * (self.d + self.root_d) / 2 * self.depth * self.length / 2

    def floors(self) -> Iterator[Floor]:
        return self._floor("teeth", self.root_d, "root")

    def _flank_checks(self) -> Iterator[Check]:
        if self.ra:
            yield roughness_check(say("word.flanks"), self.ra)


@frozen(kw_only=True)
class Teeth(Flanked):
    """Gaps along the axis, all round: of a gear, a spline or a sprocket. `d` is their tip."""

    hob: ClassVar[str]  # what a hob for them does in the tool catalog
    may_run_out: ClassVar[bool] = False  # a cutter's curve may end them within their own length

    count: int
    module: float  # where they have none, the one that gives gaps of their size
    helix: float = 0

    @property
    def reach(self) -> tuple[float, float]:
        """The stretch that its tool needs clear."""
        return self.z0, self.z1

    @property
    def forbids_grip(self) -> bool:
        return self.done

    @abstractmethod
    def measure(self, stock: float = 0) -> Check:
        """What tells that the gaps have their size, with `stock` on each flank."""

    def checks(self) -> Iterator[Check]:
        yield self.measure()
        yield from self._flank_checks()

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        return teeth_figures(self, (self.d + self.root_d) / 2, cut_open, self.helix)


def captioned(main: Words, radius: float | None = None, angle: float = 0, ra: float | None = None) -> Words:
    """A callout with those of its corner radius, its flanks' angle and its roughness that it has."""
    more = (("radius", "radius", radius), ("flanks", "angle", angle), ("ra", "ra", ra))
    return say("word.list", items=[main, *(say(f"size.{key}", **{slot: value}) for key, slot, value in more if value)])


def teeth_figures(
    teeth: Flanked, pitch_d: float | None, cut_open: bool, helix: float = 0, toothed: bool = False
) -> Iterator[Figure]:
    root = teeth.root_d
    if pitch_d:
        yield Line(pitch_d, "axis")
    yield Line(root, "outline" if cut_open else "thin")
    yield Band(root, teeth.d, 0 if cut_open else helix, toothed)
    yield Crest(teeth.d)


@frozen(kw_only=True)
class Contour(Feature):
    """A round feature: it is part of the half-section, and is made once that has its shape."""

    drawn: ClassVar[bool] = True  # False for shop practice, which is allowed but is not on the drawing
    on_edge: ClassVar[bool] = False
    shape: ClassVar[Shape] = "edge"
    adds: ClassVar[bool] = False  # it is metal that the cuts beside it leave standing

    cuts: tuple[Segment, ...]
    size: Size | None  # the diameter whose tolerance it has
    number: int = 1
    recess: Recess | None = None
    ra: float | None = None

    def cut_into(self, body: H, by: float = 0) -> H:
        """With `by` added to its diameters."""
        cuts = [cut.widened(by) for cut in self.cuts]
        body = body.filled(self.inner, *cuts) if self.adds else body.cut(self.inner, *cuts)
        return body.recessed(self.recess) if self.recess else body

    @property
    def key(self) -> str:
        return f"{self.ref}.{self.kind}.{self.side or self.number}"

    @property
    def handle(self) -> str:
        return self.key

    @property
    def label(self) -> Words:
        return ""

    def end(self, side: Side) -> tuple[float, float]:
        """z and the diameter at one end of its cuts."""
        return (
            self.cuts[0 if side == "left" else -1].edge(side)
            if self.cuts
            else (self.z0 if side == "left" else self.z1, self.d)
        )

    def checks(self) -> Iterator[Check]:
        return iter(())

    def figures(self, cut_open: bool) -> Iterator[Figure]:
        return iter(())
