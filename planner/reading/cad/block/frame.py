"""How a solid lies as a block: which way is up, and where its corner is."""

import numpy as np

from planner.reading.cad.shape import (
    SAME,
    SKEW,
    Array,
    Face,
    Shape,
    forwards,
    frame_about,
    parallel,
    radial,
    square,
    unit,
)

_TRIED = 8  # directions, of those with the most area
_EVEN = 0.6  # what two sides count that lie evenly about an axis, against 1 for a side along it


def as_block(shape: Shape) -> Shape:
    """Lying on its broadest side."""
    axes = _axes(shape)
    size = np.ptp(shape.triangles.reshape(-1, 3) @ axes.T, axis=0).round(3)
    return stood(shape, axes, min(range(3), key=lambda i: (size[i], -i)))


def stood(shape: Shape, axes: Array, up: int) -> Shape:
    """With one of three axes upright, most of its features in the top, and its longer side along x."""
    size = np.ptp(shape.triangles.reshape(-1, 3) @ axes.T, axis=0).round(3)
    x = axes[max((i for i in range(3) if i != up), key=lambda i: size[i])]
    z = max((axes[up], -axes[up]), key=lambda way: round(_floors(shape, way), 2))
    frame = np.array([x, np.cross(z, x), z])
    return shape.placed(np.array([-_reach(shape, -way) for way in frame]) @ frame, frame)


def sizes_of(shape: Shape) -> tuple[float, ...]:
    return tuple(_reach(shape, way) for way in np.eye(3))


def _reach(shape: Shape, way: Array) -> float:
    """The triangles of a round side may fall short of it."""
    most = float((shape.triangles @ way).max())
    for face in shape.faces:
        if face.kind == "cylinder" and abs(face.axis @ way) < SKEW and not face.hollow:
            crest = float(face.origin @ way) + face.radius
            most = max(most, crest) if crest - face.span(way)[1] < 1.5 * shape.sag else most
    return most


def _axes(shape: Shape) -> Array:
    """The three square directions that the most faces follow."""
    own = [face for face in shape.faces if face.kind in ("plane", "cylinder")]
    if not own:
        return np.eye(3)
    ways = np.array([face.axis for face in own])
    weights = np.array([face.area * (1 if face.kind == "plane" else 0.5) for face in own])

    def weight(way: Array) -> float:
        return float(weights[np.abs(ways @ way) > 1 - SKEW**2].sum())

    distinct = {tuple(forwards(way).round(4)): forwards(way) for way in ways[np.argsort(weights)]}
    best = sorted(distinct.values(), key=weight, reverse=True)[:_TRIED]
    frames = []
    for z in best[:3]:
        seconds = [unit(radial(way, np.zeros(3), z)) for way in best if abs(way @ z) < SKEW]
        # A round plate is set by its holes.
        centres = [radial(face.origin, shape.centre, z) for face in own if face.kind == "cylinder"]
        apart = [one - centres[0] for one in centres if np.abs(one - centres[0]).max() > 1]
        middles = [unit(a.axis + b.axis) for a, b in _flanks(own, z)]
        for x in [*seconds, *middles] or [*map(unit, apart[:1]), frame_about(z)[0]]:
            frames.append(np.array([forwards(x), forwards(np.cross(z, x)), z]))

    def rank(frame: Array) -> tuple[float, float]:
        box = np.ptp(shape.triangles.reshape(-1, 3) @ frame.T, axis=0)
        evenly = (a.area + b.area for way in frame for a, b in _flanks(own, way) if _between(a, b, frame))
        return round(sum(map(weight, frame)) + _EVEN * sum(evenly), 1), -round(float(box.prod()))

    frame = max(frames, key=rank)
    return frame[np.argsort(np.abs(frame).argmax(axis=1), kind="stable")]


def _flanks(faces: list[Face], z: Array) -> list[tuple[Face, Face]]:
    """The two largest flat sides round z, if they are alike and taper, as a lever's do."""
    sides = sorted((one for one in faces if one.kind == "plane" and square(one.axis, z)), key=lambda one: -one.area)
    if len(sides) < 2 or sides[1].area < 0.999 * sides[0].area:
        return []
    a, b = sides[:2]
    return [] if parallel(a.axis, b.axis) or a.axis @ b.axis > -SKEW else [(a, b)]


def _between(a: Face, b: Face, frame: Array) -> bool:
    return any(parallel(unit(a.axis + b.axis), way) for way in frame)


def _floors(shape: Shape, way: Array) -> float:
    """How much is cut into the face that looks this way; each floor counts for more than its area."""
    top = float((shape.triangles @ way).max())
    sunk = (f for f in shape.faces if f.span(way)[0] < top - SAME and (f.normals @ way).min() > 0.1)
    return float(sum(face.area**0.5 for face in sunk))
