"""Where a turned part has metal, as the planner reads its file."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from planner.features.chamfer import Edge
from planner.features.cross_hole import RadialHoles
from planner.features.drilled import Drilled
from planner.features.feature import Contour, Feature
from planner.features.thread import ScrewThread
from planner.geometry.profile import Profile
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece
from planner.reading.cad.shape import Array, Mask, Z, radii


class TurnedMetal:
    """Keyways, flats and teeth count in its volume. Their places round the axis are not in the file."""

    def __init__(self, part: TurnedPart, helical: bool) -> None:
        body = part.body()
        sections = part.outer_sections() + part.inner_sections()
        placed: list[Feature] = [
            feature
            for one in sections
            for _, entry in one.section.entries()
            for feature in entry.placed(one.seat(body))
        ]
        placed += part.placed(body)
        placed = [one for one in placed if helical or not isinstance(one, ScrewThread)]
        contours = sorted((one for one in placed if isinstance(one, Contour)), key=lambda contour: not contour.adds)
        others = tuple(one for one in placed if not isinstance(one, Contour))
        drawn = [contour for contour in contours if not (isinstance(contour, Edge) and contour.implied)]
        self.shape = reduce(lambda shape, contour: contour.cut_into(shape), drawn, body)
        whole = reduce(lambda shape, contour: contour.cut_into(shape), contours, body)
        self.volume = Workpiece(whole.outer, whole.inner, whole.recesses, others).volume()
        self.holes = [replace(one, done=True) for one in others if isinstance(one, Drilled)]
        self.extents = (self.shape.length, self.shape.diameter)

    def holds(self, points: Array) -> Mask:
        z, d, shape = points[:, 2], 2 * np.hypot(points[:, 0], points[:, 1]), self.shape
        metal = (z > shape.z0) & (z < shape.z1) & (d < _at(shape.outer, z)) & (d >= _at(shape.inner, z))
        for recess in shape.recesses:
            metal &= ~((z > recess.z0) & (z < recess.z1) & (d > _at(recess.low, z)) & (d < _at(recess.high, z)))
        for holes in self.holes:
            for origin, axis, length in _drillings(holes):
                depth, wide = (points - origin) @ axis, 2 * radii(points, origin, axis)
                metal &= ~((wide < holes.size.nominal) & (depth < length))
                if holes.mouth:
                    sizes, depths = zip(*holes.mouth, strict=True)
                    metal &= ~((wide < np.interp(depth, depths, sizes)) & (depth < depths[-1]))
        return metal


def _at(profile: Profile, z: Array) -> Array:
    found = np.zeros(len(z))
    for s in profile.segments:
        own = (z >= s.z0) & (z <= s.z1)
        if s.arc:
            rise = np.sqrt(np.maximum(s.arc.radius**2 - (z[own] - s.arc.z) ** 2, 0))
            found[own] = s.arc.d + 2 * s.arc.bulge * rise
        else:
            found[own] = np.interp(z[own], (s.z0, s.z1), (s.d0, s.d1))
    return found


def _drillings(drilled: Drilled) -> Iterator[tuple[Array, Array, float]]:
    """The mouth, the direction and the length of each hole."""
    holes = drilled.holes
    for index in range(holes.count):
        angle = math.radians(holes.angle + 360 * index / holes.count)
        out = np.array([math.cos(angle), math.sin(angle), 0])
        if isinstance(drilled, RadialHoles):
            length = holes.depth or (drilled.d / 2 if holes.count > 1 else math.inf)
            yield out * drilled.d / 2 + Z * (drilled.z0 + drilled.z1) / 2, -out, length
        else:
            z, way = (drilled.z0, Z) if drilled.side == "left" else (drilled.z1, -Z)
            yield out * drilled.d / 2 + Z * z, way, holes.depth or math.inf
