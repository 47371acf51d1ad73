"""Choosing among the cuts that could have made a block: the fewest and plainest that take all its air."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from planner.reading.cad.block.cuts import Cut
from planner.reading.cad.block.vees import Vee
from planner.reading.cad.holes import Hole
from planner.reading.cad.shape import OFF, SKEW, Array, Face, Mask, Shape, radii

_BULK = 12_000  # points spread through the block, so that no lump is left in the middle of a recess
_LUMP = 0.002  # of the solid's volume; less is not worth a cut
_EDGE = 2.2  # mm across a chamfer or a rounding that only breaks an edge
# Costs, beside that of 1 for a plain step.
_MISSED = 2.5  # a face that no cut makes; one under `_SMALL` of the surface costs less
_SMALL = 0.002
_LEFT = 600  # leaving as much metal as the solid has
_OVERCUT = 2  # ignoring the radius at a floor
_STANDING = 1.5  # standing a block on a side, so that its outline is seen from above
_RETRIES = 60


class Choice:
    """It works on points in the air: just off each face, and in the bulk. Those that the same cuts reach are pooled."""

    def __init__(self, shape: Shape, size: Sequence[float], holes: Sequence[Hole], done: set[Face], cuts: list[Cut]):
        self.size = size
        self.lump = max(_LUMP * shape.volume * _BULK / float(np.prod(size)), 3)
        done = done | {face for hole in holes for face in hole.faces}
        points, values, at_edge = _air(shape, size, holes, [face for face in shape.faces if face not in done])
        # Nobody would draw a pocket to break an edge.
        reach = [cut.holds(points) & (~at_edge | isinstance(cut, Vee) | bool(cut.box)) for cut in cuts]
        table = np.array([np.zeros(len(points), bool), *reach])
        _, first, pool = np.unique(np.packbits(table, axis=0), axis=1, return_index=True, return_inverse=True)
        self.reach: dict[Cut, Mask] = dict(zip(cuts, table[1:, first], strict=True))
        self.worth, self.area, self.at_face, self.count = (np.bincount(pool.ravel(), own) for own in values.T)
        self.cost = {cut: cut.cost + _OVERCUT * _takes_metal(cut, shape) for cut in cuts}

    def best(self) -> list[Cut]:
        """With one of the outlines or with none; then each chosen cut is barred in turn, to see what else would do."""
        cuts = [cut for cut in self.reach if not cut.box]
        found = []
        for outline in (None, *(cut for cut in self.reach if cut.box)):
            allowed, tried = cuts, {outline}
            chosen = self._greedy(outline, allowed)
            while len(tried) < _RETRIES and (barred := next((cut for cut in chosen if cut not in tried), None)):
                tried.add(barred)
                others = [cut for cut in allowed if cut is not barred]
                if self._total(again := self._greedy(outline, others)) < self._total(chosen) - 0.01:
                    allowed, chosen = others, again
            found.append(chosen)
        return min(found, key=self._total)

    def _greedy(self, first: Cut | None, cuts: list[Cut]) -> list[Cut]:
        """By the surface that each makes for its cost, and then less those that the others make needless."""
        chosen = [first] if first else []
        left = self._left(chosen)
        while cuts := [cut for cut in cuts if self._matters(cut, left)]:
            best = max(cuts, key=lambda cut: float(self.area @ (self.reach[cut] & left)) / self.cost[cut])
            chosen.append(best)
            left = left & ~self.reach[best]
            # The bosses of a face stand on one floor.
            cuts = [cut for cut in cuts if not (best.key == cut.key == "bosses" and best.view is cut.view)]
        for cut in sorted(chosen, key=lambda cut: -self.cost[cut]):
            if not self._matters(cut, self._left([one for one in chosen if one is not cut])):
                chosen.remove(cut)
        return chosen

    def _matters(self, cut: Cut, left: Mask) -> bool:
        """A cut of many corners must also be worth them."""
        own = self.reach[cut] & left
        makes = self.at_face @ own > 4 or self.count @ own > self.lump
        return bool(makes and (not cut.shaped or self.worth @ own > self.cost[cut] / 2))

    def _left(self, chosen: Sequence[Cut]) -> Mask:
        return ~reduce(np.logical_or, (self.reach[cut] for cut in chosen), np.zeros(len(self.count), bool))

    def _total(self, chosen: Sequence[Cut]) -> float:
        heights = (self.size[cut.view.axis] / max(self.size) for cut in chosen if cut.box and cut.view.axis != 2)
        standing = sum(_STANDING * (1 + 2 * height) for height in heights)
        return sum(self.cost[cut] for cut in chosen) + float(self.worth @ self._left(chosen)) + standing


def _air(shape: Shape, size: Sequence[float], holes: Sequence[Hole], faces: list[Face]) -> tuple[Array, Array, Mask]:
    """The points, their values, and which of them lie at broken edges.

    The values are what it costs to leave a point, the area that it stands for, 1 if it is at a face, and 1.
    """
    bulk = np.random.default_rng(0).random((_BULK, 3)) * size
    points = np.concatenate([bulk, *(face.points + OFF * face.normals for face in faces)])
    wanted = np.all((points > OFF / 2) & (points < np.array(size) - OFF / 2), axis=1)
    for face in (face for face in faces if face.kind == "cylinder" and face.hollow):
        # A cut that passes over the radius at its floor gains nothing by the metal there.
        beside = np.all((bulk > face.nodes.min(axis=0)) & (bulk < face.nodes.max(axis=0)), axis=1)
        wanted[:_BULK] &= ~(beside & (radii(bulk, face.origin, face.axis) > face.radius))
    for hole in holes:
        wanted[wanted] = ~hole.holds(points[wanted])
    values = [(_LEFT * float(np.prod(size)) / _BULK / shape.volume, shape.area / _BULK, 0, 1)]
    for face in faces:
        count = len(face.points)
        values.append((_MISSED * min(face.area / shape.area / _SMALL, 1) / count, face.area / count, 1, 1))
    counts = [_BULK, *(len(face.points) for face in faces)]
    edges = [False, *(_breaks_an_edge(face, max(_EDGE, max(size) / 100)) for face in faces)]
    return points[wanted], np.repeat(values, counts, axis=0)[wanted], np.repeat(edges, counts)[wanted]


def _takes_metal(cut: Cut, shape: Shape) -> bool:
    """A step can state the radius at its floor, and no other cut can."""
    rounded = cut.key == "steps" and "radius" in cut.entries[0]
    return bool(cut.depth and not rounded and np.count_nonzero(cut.holds(shape.metal)) > 3)


def _breaks_an_edge(face: Face, widest: float) -> bool:
    """A narrow face that slopes, or is rounded outwards."""
    if np.abs(face.normals).max(axis=1).min() > 1 - SKEW or (face.kind == "cylinder" and face.hollow):
        return False
    return face.area / float(np.linalg.norm(np.ptp(face.nodes, axis=0))) < widest and face.radius < widest * 0.7
