"""A solid as plain numbers, so that only `kernel.py` needs OpenCascade."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Room = Callable[[Array], Mask]  # which of some points lie in it

SAME = 0.004  # mm between two sizes that are one
SKEW = 1e-3  # radians between two directions that are one
OFF = 0.02  # mm off a face at which metal and air are looked for
Z = np.eye(3)[2]


@dataclass(frozen=True, eq=False)
class Face:
    """`points` lie exactly on it, and `normals` point out of the metal there. A plane's `axis` is its normal.

    Only a cylinder and a sphere have a `radius`; a sphere is a revolved face with its `origin` at its centre.
    """

    index: int
    kind: Literal["plane", "cylinder", "revolved", "free"]
    origin: Array
    axis: Array
    radius: float
    triangles: Array
    points: Array
    normals: Array
    area: float
    neighbours: frozenset[int] = frozenset()
    entity: int | None = None  # its number in the file

    @cached_property
    def nodes(self) -> Array:
        return self.triangles.reshape(-1, 3)

    @cached_property
    def hollow(self) -> bool:
        """Whether it faces its axis."""
        return bool(np.sum(radial(self.points, self.origin, self.axis) * self.normals) < 0)

    def span(self, direction: Array) -> tuple[float, float]:
        along = self.nodes @ direction
        return float(along.min()), float(along.max())

    def faces(self, direction: Array) -> bool:
        return self.kind == "plane" and bool(self.axis @ direction > 0) and parallel(self.axis, direction)

    def is_round_about(self, origin: Array, axis: Array) -> bool:
        """Every normal of a surface of revolution meets the axis."""
        if self.kind == "plane":
            return parallel(self.axis, axis)
        if self.kind == "cylinder":
            return parallel(self.axis, axis) and norm(radial(self.origin, origin, axis)) < SAME
        out = radial(self.points, origin, axis)
        miss = np.abs(np.sum(np.cross(axis, out) * self.normals, axis=1))
        return bool(np.all(miss < SAME + (self.kind == "free") * 5 * SKEW * np.linalg.norm(out, axis=1)))


@dataclass(frozen=True)
class Shape:
    faces: tuple[Face, ...]
    volume: float
    centre: Array
    sag: float  # between a triangle's side and the edge that it follows, at most
    gap: float = 0  # that the kernel had to bridge between faces

    @cached_property
    def triangles(self) -> Array:
        return np.concatenate([face.triangles for face in self.faces])

    @cached_property
    def bounds(self) -> tuple[Array, Array]:
        return self.triangles.min(axis=(0, 1)), self.triangles.max(axis=(0, 1))

    @cached_property
    def metal(self) -> Array:
        """Points just under every face."""
        return np.concatenate([face.points - OFF * face.normals for face in self.faces])

    @cached_property
    def _balls(self) -> tuple[Array, Array]:
        """One round each triangle."""
        middles = self.triangles.mean(axis=1)
        return middles, np.linalg.norm(self.triangles - middles[:, None], axis=2).max(axis=1)

    @property
    def area(self) -> float:
        return sum(face.area for face in self.faces)

    def placed(self, origin: Array, axes: Array) -> "Shape":
        """In the frame whose axes are the rows of `axes`."""

        def moved(points: Array) -> Array:
            return (points - origin) @ axes.T

        faces = (
            replace(
                face,
                origin=moved(face.origin),
                axis=axes @ face.axis,
                triangles=moved(face.triangles),
                points=moved(face.points),
                normals=face.normals @ axes.T,
            )
            for face in self.faces
        )
        return replace(self, faces=tuple(faces), centre=moved(self.centre))

    def crossings(self, origin: Array, direction: Array) -> Array:
        """Where a line passes through the surface, as sorted values of `point · direction`."""
        (middles, sizes), frame = self._balls, frame_about(direction)
        near = np.hypot(*(frame[:2] @ (middles - origin).T)) < sizes + SAME
        local = (self.triangles[near] - origin).reshape(-1, 3) @ frame.T
        u, v, w = (local[:, index].reshape(-1, 3) for index in range(3))
        u, v = u - 1.3e-4, v - 0.7e-4  # off the edges and tips that lie on an axis
        weights = u[:, [1, 2, 0]] * v[:, [2, 0, 1]] - u[:, [2, 0, 1]] * v[:, [1, 2, 0]]
        hit = np.all(weights > 0, axis=1) | np.all(weights < 0, axis=1)
        return np.sort(np.sum(weights[hit] * w[hit], axis=1) / weights[hit].sum(axis=1) + float(origin @ direction))

    def section(self, z: float) -> Array:
        """The lines in which a plane across Z cuts the surface, each as its two ends."""
        above = self.triangles[:, :, 2] > z
        cut = above.any(axis=1) & ~above.all(axis=1)
        start, end = self.triangles[cut], np.roll(self.triangles[cut], -1, axis=1)
        sides = above[cut] != np.roll(above[cut], -1, axis=1)
        a, b = start[sides], end[sides]
        points: Array = a + (b - a) * ((z - a[:, 2]) / (b[:, 2] - a[:, 2]))[:, None]
        return points[:, :2].reshape(-1, 2, 2)

    def patches(self, faces: Iterable[Face]) -> list[list[Face]]:
        """The faces in groups that touch."""
        left, found = {face.index for face in faces}, []
        while left:
            group = [min(left)]
            left.remove(group[0])
            for index in group:
                group += sorted(beside := self.faces[index].neighbours & left)
                left -= beside
            found.append([self.faces[index] for index in group])
        return found


def norm(vector: Array) -> float:
    return math.sqrt(vector @ vector)


def unit(vector: Array) -> Array:
    return vector / norm(vector)


def parallel(a: Array, b: Array) -> bool:
    return abs(float(a @ b)) > 1 - SKEW**2 / 2


def square(a: Array, b: Array) -> bool:
    return abs(float(a @ b)) < SKEW


def radial(points: Array, origin: Array, axis: Array) -> Array:
    """From an axis straight out to each point."""
    apart = points - origin
    return apart - np.multiply.outer(apart @ axis, axis)


def radii(points: Array, origin: Array, axis: Array) -> Array:
    return np.asarray(np.linalg.norm(radial(points, origin, axis), axis=-1))


def forwards(direction: Array) -> Array:
    """The same one of two opposite directions every time."""
    return direction if direction[np.argmax(np.abs(direction).round(6))] > 0 else -direction


def frame_about(axis: Array) -> Array:
    """Rows x, y and z, with z along the axis."""
    x = unit(radial(np.eye(3)[np.argmin(np.abs(axis).round(6))], np.zeros(3), axis))
    return np.array([x, np.cross(axis, x), axis])


def coverage(faces: Iterable[Face], origin: Array, axis: Array) -> float:
    """The share of a full turn about an axis that the faces take up."""
    local = (np.concatenate([face.triangles for face in faces]) - origin) @ frame_about(axis).T
    corners = local[:, :, 0] + 1j * local[:, :, 1]
    middles = corners.mean(axis=1)
    turns = np.angle(corners * middles.conj()[:, None]) + np.angle(middles)[:, None]
    steps = np.linspace(-math.pi, math.pi, 120, endpoint=False)[:, None] + 0.01
    return float(np.mean(np.any((steps - turns.min(axis=1)) % math.tau <= np.ptp(turns, axis=1), axis=1)))


def circle_through(points: Array) -> tuple[Array, float, float]:
    """The centre and radius that fit points in a plane best, and how far the worst of them is off."""
    middle = points.mean(axis=0)
    local = points - middle
    fit = np.linalg.lstsq(np.column_stack([2 * local, np.ones(len(local))]), np.sum(local**2, axis=1))[0]
    reach = np.linalg.norm(local - fit[:2], axis=1)
    return fit[:2] + middle, float(reach.mean()), float(np.abs(reach - reach.mean()).max())


def mm(value: float) -> float:
    """To a micron. Half a micron, as in 15/16 inch, always rounds up."""
    return round(float(value) + 2e-5, 3) + 0.0
