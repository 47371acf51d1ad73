"""What is cut into the ends of a turned part: centre holes, drills' points and face grooves."""

from collections.abc import Iterator, Sequence

import numpy as np

from planner.formulas.centres import CENTRE_HOLES, THREADED_CENTRES
from planner.geometry.ends import SIDES, Side, other, outward
from planner.reading.cad.draft import Entry
from planner.reading.cad.meridian import Piece
from planner.reading.cad.shape import OFF, SAME, Array, Mask, Room, Z, mm
from planner.reading.cad.tolerances import Tolerances
from planner.reading.cad.turned.envelope import Envelope, Gap
from planner.reading.cad.turned.rows import Row, Rows

_POINT = (44, 76)  # degrees between a drill's point and its axis
_UNDERCUT_DEPTH = 0.35  # into the face, of the largest in DIN 509


def ring(z0: float, z1: float, low: float, high: float) -> Room:
    def holds(points: Array) -> Mask:
        z, r = points[:, 2], np.hypot(points[:, 0], points[:, 1])
        return (z > z0 - 2 * OFF) & (z < z1 + 2 * OFF) & (r > low - 2 * OFF) & (r < high + 2 * OFF)

    return holds


def blind_bore(bores: Rows, side: Side) -> list[Row]:
    """From an end inwards; nothing where the bore goes through."""
    rows = bores[:: -outward(side)]
    return next((rows[:index] for index, row in enumerate(rows) if row.r < SAME and row.piece.level), [])


def _fill(bores: Rows, rows: Sequence[Row]) -> None:
    for row in rows:
        bores[bores.index(row)] = Row(Piece(complex(row.piece.z0), complex(row.piece.z1), False))


def take_centres(bores: Rows) -> Entry:
    """A 60° cone with the pilot of a standard centre drill."""
    found = Entry()
    for side in SIDES:
        rows = blind_bore(bores, side)
        cones = [row for row in rows[:2] if row.straight and abs(abs(row.piece.slope) - 30) < 0.6]
        pilots = [row for row in rows if row.cylinder]
        if not (cones and pilots) or rows[0].cylinder:
            continue
        d, mouth, depth = 2 * pilots[-1].r, 2 * cones[0].r, sum(row.piece.length for row in rows)
        plain = (one for one in CENTRE_HOLES if abs(one.pilot - d) < SAME and depth < 1.7 * one.depth)
        names = [f"{'AB'[rows.index(cones[0])]}{one.pilot:g}" for one in plain if 0.75 < mouth / one.cone < 1.15]
        tapped = (one for one in THREADED_CENTRES if abs(one.seat_d - 2 * pilots[0].r) < SAME and len(pilots) == 2)
        names += (f"DIN 332-D M{one.thread_d:g}" for one in tapped if abs(one.cone_d - mouth) < 0.2)
        if names:
            found[side] = names[0]
            found.implied += (face for row in rows for face in row.piece.faces)
            z0, z1 = sorted((rows[0].tip(side).real, rows[-1].tip(other(side)).real))
            found.zones.append(ring(z0, z1, -1, rows[0].r))
            _fill(bores, rows)
    return found


def take_drill_points(bores: Rows) -> None:
    """A blind bore's depth is that of its cylinder, and the planner leaves the point."""
    for side in SIDES:
        rows = blind_bore(bores, side)
        if len(rows) > 1 and (host := rows[-2]).cylinder and (point := rows[-1]).straight:
            closes = abs(point.tip(other(side)).imag) < SAME and abs(host.r - point.r) < SAME
            if closes and _POINT[0] < abs(point.piece.slope) < _POINT[1]:
                host.entry.implied += point.piece.faces
                _fill(bores, [point])


def face_grooves(envelope: Envelope, outside: Rows, bores: Rows, tolerances: Tolerances) -> Iterator[Entry]:
    for recess in _recesses(envelope.gaps):
        z0, z1 = recess[0][0].z0, recess[-1][0].z1
        if z1 - z0 < _UNDERCUT_DEPTH and _in_undercut(recess, [*outside, *bores]):
            continue
        side: Side = "left" if _is_air(envelope, z0 - 2 * SAME, recess[0]) else "right"
        recess = recess[:: -outward(side)]
        walled = [gap for gap in recess if gap[0].level and gap[1].level] or [recess[len(recess) // 2]]
        stages = list({(mm(_middle(low)), mm(_middle(high))): (low, high) for low, high in walled}.values())
        top = z0 if side == "left" else z1
        for low, high in stages:
            last = low is stages[-1][0]
            floor = (z1 if last else low.z1) if side == "left" else (z0 if last else low.z0)
            rounded = {mm(wall.radius) for wall in recess[-1]} if last else set()
            inner, outer = (tolerances.diameter(wall.faces, 2 * _middle(wall)) for wall in (low, high))
            depth = tolerances.distance(Z, top, floor)
            yield Entry(side=side, inner=inner, outer=outer, depth=depth, radius=min(rounded, default=0) or None)
            top = floor


def _middle(piece: Piece) -> float:
    return piece.at((piece.z0 + piece.z1) / 2)


def _recesses(gaps: list[Gap]) -> list[list[Gap]]:
    found: list[list[Gap]] = []
    for low, high in gaps:
        for recess in found:
            under, over = recess[-1]
            if abs(under.z1 - low.z0) < SAME and _middle(under) < _middle(high) and _middle(low) < _middle(over):
                recess.append((low, high))
                break
        else:
            found.append([(low, high)])
    return found


def _is_air(envelope: Envelope, z: float, gap: Gap) -> bool:
    r = (_middle(gap[0]) + _middle(gap[1])) / 2
    outer, inner = ([one.at(z) for one in row if one.z0 <= z < one.z1] for row in (envelope.outer, envelope.inner))
    return not (outer and inner and inner[0] < r < outer[0])


def _in_undercut(recess: list[Gap], rows: Sequence[Row]) -> bool:
    """Form F also cuts a little into the shoulder."""
    z0, z1, r = recess[0][0].z0, recess[-1][0].z1, _middle(recess[0][0])
    for row in rows:
        for side, size in row.undercuts.items():
            if abs(row.tip(side).real - (z1 if side == "left" else z0)) < SAME and abs(row.r - r) < size.g:
                row.entry["form"] = "F"
                row.entry.implied += (face for gap in recess for wall in gap for face in wall.faces)
                row.entry.zones.append(ring(z0, z1, row.r - size.g, row.r + size.g))
                return True
    return False
