"""A block seen from one of its faces: how deep a cutter gets at each place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from planner.geometry.faces import Face as Side
from planner.geometry.faces import across, axis_of, is_far
from planner.reading.cad.holes import Hole
from planner.reading.cad.shape import SAME, SKEW, Array, Face, Shape, parallel, square

Region = Any  # of shapely
GRID = 1e-4
_FILLET = 6  # the largest radius between a floor and its wall that is not taken for a shape of its own


@dataclass(frozen=True)
class Circle:
    centre: complex
    radius: float
    hollow: bool


@dataclass(frozen=True)
class Level:
    """The floors at one depth, and the metal that stands above them."""

    depth: float
    floors: tuple[Face, ...]
    shadow: Region
    bare: Region  # the shadow with its holes open
    fillets: tuple[Face, ...]


class View:
    def __init__(self, shape: Shape, size: Sequence[float], side: Side, holes: Sequence[Hole]) -> None:
        self.shape, self.side, self.axis = shape, side, axis_of(side)
        self.lateral = list(across(self.axis))
        self.size = tuple(size[axis] for axis in self.lateral)
        self.thickness = size[self.axis]
        self.out = np.eye(3)[self.axis] * (1 if is_far(side) else -1)
        self.drilled = {face for hole in holes for face in hole.faces}
        self.holes = [hole for hole in holes if parallel(hole.axis, self.out)]
        self._depths: dict[Face, tuple[float, float]] = {}
        self._regions: dict[Face, Region] = {}

    def depth_of(self, points: Array) -> Array:
        return self.thickness - points[..., self.axis] if is_far(self.side) else points[..., self.axis]

    def depths(self, face: Face) -> tuple[float, float]:
        """Of its highest and its lowest point."""
        if face not in self._depths:
            own = self.depth_of(face.nodes)
            self._depths[face] = float(own.min()), float(own.max())
        return self._depths[face]

    def region(self, face: Face) -> Region:
        """What a face covers, as far as it looks this way."""
        if face not in self._regions:
            flat = face.triangles[:, :, self.lateral]
            normals = np.cross(face.triangles[:, 1] - face.triangles[:, 0], face.triangles[:, 2] - face.triangles[:, 0])
            triangles = shapely.polygons(flat[normals @ self.out > 1e-7])
            whole = shapely.coverage_union_all(triangles) if face.kind == "plane" else None
            self._regions[face] = solid(
                whole if whole and whole.is_valid else shapely.union_all(triangles, grid_size=GRID)
            )
        return self._regions[face]

    @cached_property
    def circles(self) -> list[Circle]:
        """Of the round walls."""
        walls = (face for face in self.shape.faces if face.kind == "cylinder" and parallel(face.axis, self.out))
        found = (Circle(complex(*f.origin[self.lateral].round(4)), round(f.radius, 4), f.hollow) for f in walls)
        return list(dict.fromkeys(found))

    @cached_property
    def walls(self) -> list[Face]:
        return [f for f in self.shape.faces if f not in self.drilled and np.abs(f.normals @ self.out).max() < SKEW]

    @cached_property
    def _facing(self) -> list[Face]:
        return [face for face in self.shape.faces if (face.normals @ self.out).max() > SKEW]

    def levels(self) -> Iterator[Level]:
        floors = [face for face in self._facing if face.faces(self.out) and not self._in_a_hole(face)]
        depths = sorted({round(self.depths(face)[0], 3) for face in floors} - {0})
        shadow, waiting = shapely.Polygon(), list(self._facing)
        for depth in depths:
            own = tuple(face for face in floors if abs(self.depths(face)[0] - depth) < SAME / 4)
            above = [face for face in waiting if self._stands_above(face, depth)]
            fillets = tuple(face for face in above if self._is_fillet(face, depth))
            shadow = self._cast(shadow, [face for face in above if face not in fillets])
            waiting = [face for face in waiting if face not in above or face in fillets]
            yield Level(depth, own, united([shadow, *self._plugs(depth, shadow)]), shadow, fillets)

    @cached_property
    def bare(self) -> Region:
        return self._cast(shapely.Polygon(), self._facing)

    @cached_property
    def silhouette(self) -> Region:
        """With its holes filled."""
        return united([self.bare, *self._plugs(self.thickness, self.bare)])

    def _cast(self, shadow: Region, faces: Sequence[Face]) -> Region:
        """With the shadows of these faces. Most curved ones lie under a plane, and uniting their triangles is slow."""
        for flat in (True, False):
            shapely.prepare(shadow)
            own = (face for face in faces if (face.kind == "plane") == flat)
            new = [face for face in own if not shapely.contains_xy(shadow, *self._probes(face).T).all()]
            shadow = united([shadow, *map(self.region, new)]) if new else shadow
        return shadow

    def _probes(self, face: Face) -> Array:
        """Near each corner of its triangles, and the points on it."""
        inner = 0.98 * face.triangles + 0.02 * face.triangles.mean(axis=1, keepdims=True)
        return np.concatenate([inner.reshape(-1, 3), face.points])[:, self.lateral]

    def _plugs(self, depth: float, shadow: Region) -> Iterator[Region]:
        """The holes that begin above a depth, but for those that only relieve a pocket's corner."""
        for hole in self.holes:
            for piece in hole.pieces:
                ends = self.depth_of(np.array([hole.origin + hole.axis * z for z in (piece.z0, piece.z1)]))
                if ends.min() < depth - SAME:
                    disc = self.disc(hole, max(piece.start.imag, piece.end.imag) + GRID)
                    if shadow.intersection(disc.buffer(0.05).exterior).length > 0.85 * disc.length:
                        yield disc

    def disc(self, hole: Hole, radius: float) -> Region:
        return shapely.Point(hole.origin[self.lateral]).buffer(radius / np.cos(np.pi / 128), quad_segs=32)

    def _stands_above(self, face: Face, depth: float) -> bool:
        """A hole from the side that opens in a floor is not in the way, although its wall rises above it elsewhere."""
        top, bottom = self.depths(face)
        sideways = face in self.drilled and not parallel(face.axis, self.out)
        return (bottom if sideways else top) < depth - SAME

    def _in_a_hole(self, floor: Face) -> bool:
        own = (self.shape.faces[index] for index in floor.neighbours)
        return all(face in self.drilled for face in own) and any(
            floor in hole.beside and self.disc(hole, hole.widest + 0.05).contains(self.region(floor))
            for hole in self.holes
        )

    def _is_fillet(self, face: Face, depth: float) -> bool:
        top, bottom = self.depths(face)
        if face.kind == "plane" or face in self.drilled or abs(bottom - depth) > SAME or bottom - top > _FILLET:
            return False
        rise, deep = face.normals @ self.out, self.depth_of(face.points)
        lying = face.kind != "cylinder" or square(face.axis, self.out)
        return bool(lying and np.ptp(rise) > 0.2 and np.corrcoef(rise, deep)[0, 1] > 0.5)


def united(regions: Sequence[Region]) -> Region:
    """Without the cracks that are left between the triangles of two faces."""
    whole = solid(shapely.union_all(regions, grid_size=GRID))
    kept = (
        shapely.Polygon(part.exterior, [ring for ring in part.interiors if _is_wide(shapely.Polygon(ring))])
        for part in parts(whole)
    )
    return shapely.MultiPolygon(list(kept))


def _is_wide(polygon: Region) -> bool:
    return bool(polygon.area > 0.01 * polygon.length)


def parts(region: Region) -> list[Region]:
    own = shapely.get_parts(shapely.get_parts(region))
    return [part for part in own if part.geom_type == "Polygon" and not part.is_empty]


def solid(region: Region) -> Region:
    return shapely.MultiPolygon(parts(region))
