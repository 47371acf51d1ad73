"""A block as it stands: a box with stock on its faces, less what has been cut into them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import field, replace
from functools import cached_property
from typing import Literal, Self

from planner.base.frozen import frozen
from planner.features.milled.cylinders import Cylinder
from planner.features.milled.feature import FAR, Feature
from planner.features.milled.places import Spot
from planner.geometry.faces import FACES, Face, across, axis_of, faces_of, is_far
from planner.geometry.prism import Bounds, Span, Swept, metal_along
from planner.geometry.volume import metal_volume, taken
from planner.model.plan import Clamp

POINT = 0.3  # the length of a drill's point, in diameters


@frozen
class Cut:
    """A feature as far as it has been made: with `stock` left on its walls, and down to `bottom`."""

    feature: Feature
    bottom: float
    stock: float = 0
    pointed: bool = False
    tapped: bool = False

    @property
    def width(self) -> float:
        feature = self.feature
        return round(feature.size.nominal + 2 * self.stock * (1 if feature.outer else -1), 6)


@frozen
class BlockClamp(Clamp):
    """`face` is towards the spindle. Jaws bear on the faces of `axis`, `grip` deep; straps lie on `pads`."""

    face: Face = "top"
    style: Literal["vise", "straps", "edge_clamps", "angle_plate", "magnet", "bolted", "moved_straps"] = "vise"
    axis: int = 1
    grip: float = 0
    pads: tuple[Bounds, ...] = ()
    then: "BlockClamp | None" = None  # the later clamping of the operation in which its features are cut


@frozen
class Solid:
    size: tuple[float, ...]  # of the drawing
    stock: Mapping[Face, float] = field(default_factory=lambda: dict.fromkeys(FACES, 0.0))
    cuts: Mapping[str, Cut] = field(default_factory=dict)

    @cached_property
    def box(self) -> Bounds:
        pairs = zip(self.size, map(faces_of, range(3)), strict=True)
        return tuple((-self.stock[near], size + self.stock[far]) for size, (near, far) in pairs)

    def extent(self, axis: int) -> float:
        return round(self.box[axis][1] - self.box[axis][0], 6)

    @property
    def features(self) -> list[Feature]:
        return [cut.feature for cut in self.cuts.values()]

    def faced(self, face: Face, stock: float) -> Self:
        return replace(self, stock={**self.stock, face: stock})

    def with_cuts(self, cuts: Iterable[Cut]) -> Self:
        return replace(self, cuts={**self.cuts, **{cut.feature.key: cut for cut in cuts}})

    def level(self, face: Face, depth: float) -> float:
        """The coordinate that lies `depth` below the drawing's face."""
        return self.size[axis_of(face)] - depth if is_far(face) else depth

    def prisms_of(self, cut: Cut) -> Iterator[Swept]:
        feature = cut.feature
        yield from feature.prisms(self, cut.bottom, cut.stock)
        if cut.pointed and cut.bottom < FAR and isinstance(feature, Cylinder):
            yield from feature.cones(self, cut.bottom, cut.bottom + POINT * cut.width, cut.width / 2, 0)

    @cached_property
    def prisms(self) -> tuple[Swept, ...]:
        return tuple(prism for cut in self.cuts.values() for prism in self.prisms_of(cut))

    @cached_property
    def _volume(self) -> float:
        return metal_volume(self.box, self.prisms)

    def volume(self) -> float:
        return self._volume

    def taken_by(self, cut: Cut) -> float:
        """The volume of metal that a cut would take."""
        own = list(self.prisms_of(cut))
        return sum(taken(self.box, prism, (*self.prisms, *own[:index])) for index, prism in enumerate(own))

    def metal_under(self, face: Face, spots: Iterable[Spot]) -> list[list[Span]]:
        """The metal met below each spot of a face, as depths below the drawing's face."""
        axis, spots = axis_of(face), list(spots)
        u, v = across(axis)
        us, vs = [spot[0] for spot in spots], [spot[1] for spot in spots]
        (u0, u1), (v0, v1) = (min(us), max(us)), (min(vs), max(vs))
        near = [p for p in self.prisms if p.bounds[u][0] <= u1 and u0 <= p.bounds[u][1]]
        near = [p for p in near if p.bounds[v][0] <= v1 and v0 <= p.bounds[v][1]]
        found = []
        for spot in spots:
            point = [*spot[:axis], 0.0, *spot[axis:]]
            levels = ([self.level(face, at) for at in span] for span in metal_along(self.box, near, axis, point))
            found.append(sorted((round(min(pair), 6), round(max(pair), 6)) for pair in levels))
        return found

    def metal_in(self, feature: Feature, centre: Spot, stock: float = 0) -> list[list[Span]]:
        """The metal met along the wall of a feature at one of its places, just inside that wall."""
        return self.metal_under(feature.face, feature.probes(self, centre, stock))
