"""Telling bent sheet from a milled part."""

import numpy as np

from planner.reading.cad.shape import SAME, Face, Shape, coverage, square

_SKIN = 0.6  # of the area, at least, is the two sides of the sheet
_THICKEST = 15


def sheet_thickness(shape: Shape) -> float | None:
    """Sheet has one thickness nearly all over, and its largest flat runs into a bend or a fold."""
    planes = [face for face in shape.faces if face.kind == "plane"]
    if not planes:
        return None
    largest = max(planes, key=lambda face: face.area)
    thickness = _thickness(shape, largest)
    if thickness > _THICKEST or np.ptp(shape.triangles @ largest.axis) < 2.5 * thickness:
        return None
    broad = [face for face in shape.faces if face.area > shape.area / 500][:200]
    skin = [face for face in broad if abs(_thickness(shape, face) - thickness) < 0.02 * thickness + SAME]
    bends = [face for face in skin if face.kind == "cylinder" and square(face.axis, largest.axis)]
    bent = any(
        face.index in largest.neighbours and 0.05 < coverage([face], face.origin, face.axis) < 0.55 for face in bends
    )
    return round(thickness, 2) if bent and sum(face.area for face in skin) > _SKIN * shape.area else None


def _thickness(shape: Shape, face: Face) -> float:
    middle = len(face.points) // 2
    point, inward = face.points[middle], -face.normals[middle]
    beyond = shape.crossings(point, inward) - point @ inward
    return float(beyond[beyond > 3 * shape.sag].min(initial=np.inf))
