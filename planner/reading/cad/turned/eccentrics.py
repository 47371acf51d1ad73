"""Sections that lie off the axis."""

from collections.abc import Sequence

from planner.reading.cad.meridian import pieces_of
from planner.reading.cad.shape import SAME, Array, Face, Mask, Room, Z, coverage, mm, norm, parallel, radii
from planner.reading.cad.turned.rows import Rows
from planner.reading.cad.turned.sections import edges_of


def add_eccentrics(faces: Sequence[Face], outside: Rows) -> None:
    throws = [face for face in faces if face.kind == "cylinder" and parallel(face.axis, Z) and not face.hollow]
    for row in outside:
        for face in throws if row.cylinder and not row.features else ():
            centre = face.origin * (1, 1, 0)
            if abs(norm(centre) + face.radius - row.r) > 0.03:
                continue
            own = [one for one in faces if one.kind != "plane" and one.is_round_about(centre, Z) and not one.hollow]
            z0, z1 = row.piece.z0, row.piece.z1
            pieces = [one for one in pieces_of(own, centre, Z) if one.z0 < z1 - SAME and z0 + SAME < one.z1]
            about = Rows(pieces, False)
            about.simplify()
            fills = len(about) == 1 and about[0].piece.z0 < z0 + SAME and z1 < about[0].piece.z1 + SAME
            if fills and about[0].cylinder and not about[0].grooves and coverage(own, centre, Z) > 0.8:
                row.entry["d"] = mm(2 * face.radius)
                row.features["eccentric"] = mm(norm(centre)), z0, z1
                row.features |= {key: (value, z0, z1) for key, value in edges_of(about, about[0]).items()}
                row.entry.implied += (one for piece in pieces if not piece.level for one in piece.faces)
                row.entry.rooms.append(_round(centre, face.radius, z0, z1))
                break


def _round(centre: Array, radius: float, z0: float, z1: float) -> Room:
    def holds(points: Array) -> Mask:
        return (radii(points, centre, Z) > radius) & (points[:, 2] > z0) & (points[:, 2] < z1)

    return holds
