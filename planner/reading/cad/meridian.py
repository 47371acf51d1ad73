"""Faces that are round about an axis, as lines and arcs in the plane through it."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from planner.reading.cad.shape import SAME, Array, Face, circle_through, radial, radii

_FREE_FORM = 0.008  # mm by which arcs may miss a curve


@dataclass(frozen=True)
class Piece:
    """From `start` to `end`: complex numbers of the place along the axis and the radius. An arc has a `centre`."""

    start: complex
    end: complex
    outward: bool = True  # it faces away from the axis
    faces: tuple[Face, ...] = ()
    centre: complex | None = None
    above: bool = True  # an arc lies further from the axis than its centre

    @property
    def z0(self) -> float:
        return self.start.real

    @property
    def z1(self) -> float:
        return self.end.real

    @property
    def length(self) -> float:
        return self.z1 - self.z0

    @property
    def radius(self) -> float:
        return 0 if self.centre is None else abs(self.start - self.centre)

    @property
    def level(self) -> bool:
        return self.centre is None and abs(self.start.imag - self.end.imag) < SAME / 4

    @property
    def slope(self) -> float:
        """Of a line, in degrees to the axis."""
        return math.degrees(cmath.phase(self.end - self.start))

    def at(self, z: float) -> float:
        if self.centre is None:
            return self.start.imag + (z - self.z0) * (self.end - self.start).imag / self.length
        rise = math.sqrt(max(self.radius**2 - (z - self.centre.real) ** 2, 0))
        return self.centre.imag + (rise if self.above else -rise)

    def between(self, z0: float, z1: float) -> "Piece":
        start = self.start if abs(z0 - self.z0) < SAME else complex(z0, self.at(z0))
        end = self.end if abs(z1 - self.z1) < SAME else complex(z1, self.at(z1))
        return replace(self, start=complex(z0, start.imag), end=complex(z1, end.imag))

    def heading(self, point: complex) -> complex:
        """Its direction at one of its ends."""
        along = self.end - self.start if self.centre is None else (point - self.centre) * (-1j if self.above else 1j)
        return along / abs(along)

    def continues(self, other: "Piece") -> bool:
        """Whether the two lie on one line, or on one half of a circle."""
        if self.outward != other.outward or (self.centre is None) != (other.centre is None):
            return False
        if self.centre is None or other.centre is None:
            long, short = sorted((self, other), key=lambda piece: -piece.length)
            return all(abs(((end - long.start) / long.heading(0)).imag) < SAME / 2 for end in (short.start, short.end))
        alike = abs(self.centre - other.centre) < SAME and abs(self.radius - other.radius) < SAME
        return alike and self.above == other.above

    def mirrored(self) -> "Piece":
        """In the axis, so that a bore can be read as an outside."""
        centre = None if self.centre is None else self.centre.conjugate()
        return replace(
            self, start=self.start.conjugate(), end=self.end.conjugate(), centre=centre, above=not self.above
        )


def pieces_of(faces: Iterable[Face], origin: Array, axis: Array) -> list[Piece]:
    """Left to right, with the halves of a split face made one. Flat rings give none."""
    merged: list[Piece] = []
    found = (piece for face in faces if face.kind != "plane" for piece in _pieces(face, origin, axis))
    for piece in sorted((piece for piece in found if piece.length > SAME), key=lambda piece: piece.z0):
        twin = next((one for one in merged if piece.z0 < one.z1 + SAME and one.continues(piece)), None)
        if twin:
            end = max(twin.end, piece.end, key=lambda point: point.real)
            merged[merged.index(twin)] = replace(twin, end=end, faces=twin.faces + piece.faces)
        else:
            merged.append(piece)
    return merged


def _pieces(face: Face, origin: Array, axis: Array) -> Iterator[Piece]:
    if face.kind == "cylinder":
        z0, z1 = face.span(axis)
        yield Piece(complex(z0, face.radius), complex(z1, face.radius), not face.hollow, (face,))
        return
    exact, nodes = (np.column_stack([own @ axis, radii(own, origin, axis)]) for own in (face.points, face.nodes))
    facing = np.sum(radial(face.points, origin, axis) * face.normals, axis=1)
    outward, middle = bool(facing.sum() > 0), exact.mean(axis=0)
    along, across = np.linalg.svd(exact - middle, full_matrices=False)[2]
    if np.abs((exact - middle) @ across).max() < SAME / 20:
        reach = (nodes - middle) @ along
        start, end = sorted((middle + along * at for at in (reach.min(), reach.max())), key=lambda point: point[0])
        yield Piece(complex(*start), complex(*end), outward, (face,))
        return
    centre, radius, off = circle_through(exact)
    if off > SAME / 20:
        both = np.concatenate([exact, nodes])
        yield from _fitted(both[np.unique(both[:, 0].round(4), return_index=True)[1]], outward, face)
        return
    # An arc is split where it turns back along the axis.
    hub = complex(*centre)
    spokes = nodes @ (1, 1j) - hub
    mean = complex(*middle) - hub
    turns = np.angle(spokes / mean) + cmath.phase(mean)
    backs = [at for at in np.arange(-2, 3) * math.pi if turns.min() + 1e-3 < at < turns.max() - 1e-3]
    convex = bool(np.sum((exact[:, 1] - centre[1]) * facing) > 0)
    for low, high in pairwise((turns.min(), *backs, turns.max())):
        first, last = sorted((hub + cmath.rect(radius, at) for at in (low, high)), key=lambda point: point.real)
        above = math.sin((low + high) / 2) > 0
        yield Piece(first, last, above == convex, (face,), hub, above)


def _fitted(points: Array, outward: bool, face: Face) -> Iterator[Piece]:
    """A free curve as a few arcs."""
    start, middle, end = (complex(*points[index]) for index in (0, len(points) // 2, -1))
    if (
        len(points) < 3
        or np.abs(((points @ (1, 1j) - start) * abs(end - start) / (end - start)).imag).max() < _FREE_FORM
    ):
        yield Piece(start, end, outward, (face,))
        return
    centre, radius, _ = circle_through(np.array([[point.real, point.imag] for point in (start, middle, end)]))
    sides = points[:, 1] - centre[1]
    if np.abs(np.linalg.norm(points - centre, axis=1) - radius).max() < _FREE_FORM and sides.min() * sides.max() >= 0:
        yield Piece(start, end, outward, (face,), complex(*centre), bool(sides.sum() > 0))
    else:
        yield from _fitted(points[: len(points) // 2 + 1], outward, face)
        yield from _fitted(points[len(points) // 2 :], outward, face)
