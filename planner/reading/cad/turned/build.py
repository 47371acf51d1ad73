"""A solid as a turned part."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from planner.base.wording import say
from planner.geometry.ends import SIDES
from planner.reading.cad.callouts import Callout
from planner.reading.cad.draft import Draft, Entry
from planner.reading.cad.shape import (
    SAME,
    SKEW,
    Array,
    Face,
    Shape,
    Z,
    forwards,
    frame_about,
    mm,
    norm,
    parallel,
    radial,
    radii,
    square,
    unit,
)
from planner.reading.cad.turned.drilling import cross_holes, hole_circles, holes_of
from planner.reading.cad.turned.eccentrics import add_eccentrics
from planner.reading.cad.turned.ends import blind_bore, face_grooves, ring, take_centres, take_drill_points
from planner.reading.cad.turned.envelope import ORIGIN, Envelope, envelope_of
from planner.reading.cad.turned.forms import add_forms
from planner.reading.cad.turned.grooves import add_belt_grooves, take_thread_reliefs
from planner.reading.cad.turned.milled import add_milled
from planner.reading.cad.turned.rows import Rows
from planner.reading.cad.turned.sections import section
from planner.reading.cad.turned.teeth import add_stand_ins, add_teeth

Axis = tuple[Array, Array]  # a point, and a direction
_TRIED = 12  # axes, of the largest round faces


def main_axis(shape: Shape) -> Axis | None:
    """The one about which the most curved surface is round. A hexagon bar may have none, but has its centre."""
    curved = sorted((face for face in shape.faces if face.kind != "plane"), key=lambda face: -face.area)
    axes: list[Axis] = []
    for face in (face for face in curved if face.kind != "free"):
        if len(axes) < _TRIED and not any(face.is_round_about(*axis) for axis in axes):
            axes.append((face.origin, forwards(face.axis)))

    planes = sorted((face for face in shape.faces if face.kind == "plane"), key=lambda face: -face.area)[:_TRIED]
    axes += (axis for face in planes if _hexagon(planes, axis := (shape.centre, forwards(face.axis))))

    def score(axis: Axis) -> float:
        # A wide cross hole may have as much area as the outside.
        own = [face for face in shape.faces if face.is_round_about(*axis)]
        return sum(face.area * (0.3 if face.kind == "plane" else 0.6 if face.hollow else 1) for face in own) + _hexagon(
            planes, axis
        )

    return max(axes, key=score, default=None)


def _hexagon(planes: list[Face], axis: Axis) -> float:
    """The area of six flats that lie evenly round an axis, or 0."""
    walls = [face for face in planes if square(face.axis, axis[1])][:6]
    if len(walls) < 6 or np.ptp([(face.origin - axis[0]) @ face.axis for face in walls]) > SAME:
        return 0
    cosines = sorted(float(face.axis @ walls[0].axis) for face in walls)
    return sum(face.area for face in walls) * np.allclose(cosines, (-1, -0.5, -0.5, 0.5, 0.5, 1), atol=SKEW)


def along(shape: Shape, axis: Axis) -> Shape:
    """Along Z from z = 0, with a point at the right, and the first keyway, flat or hole at the angle 0."""
    origin, direction = axis
    shape = replace(shape, faces=tuple(_with_poles(face, axis) for face in shape.faces))
    nodes = shape.triangles.reshape(-1, 3)
    z, r = nodes @ direction, radii(nodes, origin, direction)
    if r[z < z.min() + SAME].max() < 0.1 < r[z > z.max() - SAME].max():
        direction, z = -direction, -z
    x = next(_directions(shape, origin, direction), frame_about(direction)[0])
    start = origin + direction * (z.min() - origin @ direction)
    return shape.placed(start, np.array([x, np.cross(direction, x), direction]))


def _with_poles(face: Face, axis: Axis) -> Face:
    """A sphere's triangles need not have a corner on our axis, and the part would then come out short."""
    if face.kind != "revolved" or not face.radius or not face.is_round_about(*axis):
        return face
    alone = Shape((face,), 0, face.origin, 0)
    ways = {math.copysign(1, at - face.origin @ axis[1]) for at in alone.crossings(*axis)}
    poles = [np.array([[face.origin + way * face.radius * axis[1]] * 3]) for way in ways]
    return replace(face, triangles=np.concatenate([face.triangles, *poles]))


def _directions(shape: Shape, origin: Array, axis: Array) -> Iterator[Array]:
    largest = sorted(shape.faces, key=lambda face: -round(face.area, 2))
    for face in largest:
        if face.kind == "plane" and square(face.axis, axis):
            across = np.cross(axis, face.axis)
            if face.span(across)[0] < origin @ across < face.span(across)[1]:
                yield unit(radial(face.axis, ORIGIN, axis)) * math.copysign(1, (face.origin - origin) @ face.axis)
    for face in (face for face in largest if face.kind == "cylinder"):
        if parallel(face.axis, axis) and norm(out := radial(face.origin, origin, axis)) > SAME:
            yield unit(out)
        elif square(face.axis, axis):
            yield unit(radial(face.axis, ORIGIN, axis)) * math.copysign(1, (face.points[0] - origin) @ face.axis)


def turned_draft(shape: Shape, callouts: Sequence[Callout]) -> Draft:
    """Of a solid that lies `along` its axis."""
    draft = Draft.of(shape, callouts)
    tolerances, keys = draft.tolerances, draft.keys
    rounds = [face for face in shape.faces if face.is_round_about(ORIGIN, Z)]
    envelope = envelope_of(shape, rounds)
    outside, bores = Rows(envelope.outer, False), Rows(envelope.inner, True)
    draft.helical = bool(envelope.threads)
    centres = take_centres(bores)
    take_thread_reliefs(outside)
    take_drill_points(bores)
    for rows in (outside, bores):
        rows.simplify()
    holes = holes_of(shape)
    taken = {*rounds, *_add_threads(envelope, outside, bores), *(face for hole in holes for face in hole.faces)}
    rest = [face for face in shape.faces if face not in taken]
    taken.update(face for rows in (outside, bores) for face in add_teeth(shape, rest, rows))
    rest = [face for face in rest if face not in taken]
    directions = add_milled(rest, outside, bores, tolerances)
    add_eccentrics(rest, outside)
    add_stand_ins(shape, rest, outside)
    add_belt_grooves(outside)
    recesses = list(face_grooves(envelope, outside, bores, tolerances))

    overall = tolerances.distance(Z, 0, mm(outside[-1].piece.z1))
    left, right = (blind_bore(bores, side) for side in SIDES)
    through = all(row.r > SAME for row in bores)
    lists = {"profile": (outside, outside), "bore": (bores, bores if through else left), "bore_right": (bores, right)}
    sections = {
        key: [(row, section(rows, row, tolerances, "right" if key == "bore_right" else "left")) for row in own]
        for key, (rows, own) in lists.items()
    }
    add_forms([pair for pairs in sections.values() for pair in pairs], tolerances)
    keys.update(
        Entry(
            length=overall if isinstance(overall, str) and len(outside) > 1 else None,
            centres=centres["left"] if len(centres) == 2 and centres["left"] == centres["right"] else dict(centres),
            **{key: [entry for _, entry in pairs] for key, pairs in sections.items()},
            face_grooves=recesses,
            holes=list(hole_circles(holes, tolerances)),
            cross_holes=list(cross_holes(holes, outside, bores, tolerances)),
        )
    )
    keys.taking([centres])
    turns = ((a - b) * math.lcm(m, n) / 360 for (a, m), (b, n) in combinations(directions, 2))
    if any(abs(turn - round(turn)) > 0.005 for turn in turns):
        keys.guesses.append(say("cad.angles_unstated", angles=sorted({angle for angle, _ in directions})))
    return draft


def _add_threads(envelope: Envelope, outside: Rows, bores: Rows) -> Iterator[Face]:
    for helix, inner in envelope.threads:
        rows, crest = (bores, helix.low) if inner else (outside, helix.high)
        own = [row for row in rows if row.cylinder and abs(row.r - crest) < 0.05]
        row = max(own, key=lambda row: min(row.piece.z1, helix.z1) - max(row.piece.z0, helix.z0), default=None)
        if row and (thread := helix.thread(inner)):
            row = rows.isolate(row, round(helix.z0, 1), round(helix.z1, 1), 1.1 * thread.pitch)
            entry = helix.entry(thread)
            row.entry.taking([entry]).update(entry)
            row.entry.zones.append(
                ring(min(helix.z0, row.piece.z0), max(helix.z1, row.piece.z1), helix.low, helix.high)
            )
            row.entry.implied += (face for cone in row.chamfers.values() for face in cone.faces)
            yield from helix.faces
