"""Where a block has metal, as the planner reads its file."""

import numpy as np
import shapely

from planner.geometry import region
from planner.geometry.faces import across
from planner.geometry.prism import Prism, Shape, Swept
from planner.model.block import BlockPart
from planner.model.block_features import drawn, features_of
from planner.reading.cad.shape import Array, Mask


class BlockMetal:
    def __init__(self, part: BlockPart) -> None:
        self.solid = drawn(part.size, features_of(part))
        self.extents = part.size

    @property
    def volume(self) -> float:
        return self.solid.volume()

    def holds(self, points: Array) -> Mask:
        metal: Mask = np.all((points > 0) & (points < self.extents), axis=1)
        for prism in self.solid.prisms:
            low, high = np.array(prism.bounds).T
            near = metal & np.all((points > low) & (points < high), axis=1)
            metal[near] = ~_within(prism, points[near])
        return metal


def _within(prism: Swept, points: Array) -> Mask:
    flat, (start, end) = points[:, list(across(prism.axis))], prism.span
    grown = prism.taper * (points[:, prism.axis] - start) / (end - start)
    if isinstance(prism, Prism):
        off = np.abs(flat - prism.centre) - prism.half + prism.radius
        return np.asarray(np.hypot(*np.maximum(off, 0).T) + np.minimum(off.max(axis=1), 0) - prism.radius < grown)
    assert isinstance(prism, Shape)
    section = region.polygon(prism.rings)
    if prism.taper:
        return np.asarray(shapely.distance(section, shapely.points(flat)) < grown - min(prism.taper, 0))
    return np.asarray(shapely.contains_xy(section, *flat.T))
