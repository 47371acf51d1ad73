"""Telling bent sheet from a milled part."""

from dataclasses import dataclass

import numpy as np

from planner.reading.cad.shape import SAME, Face, Shape, coverage, parallel, square

_SKIN = 0.6  # of the area, at least, is the two sides of the sheet
_THICKEST = 15
_FOLDED = (0.8, 0.1)  # of the area: the skin of sheet with sharp corners, and how much of that stands up
_THIN = 4


@dataclass(frozen=True)
class Sheet:
    thickness: float
    bent: bool  # otherwise its corners are sharp, and it may be milled after all


def as_sheet(shape: Shape) -> Sheet | None:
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
    share = sum(face.area for face in skin) / shape.area
    walls = sum(face.area for face in skin if face.kind == "plane" and not parallel(face.axis, largest.axis))
    milled = any(face.kind == "cylinder" and parallel(face.axis, largest.axis) for face in skin)  # a box's corners
    folded = not milled and share > _FOLDED[0] and walls > _FOLDED[1] * shape.area and thickness < _THIN + SAME
    return Sheet(round(thickness, 2), bent) if (share > _SKIN and bent) or folded else None


def _thickness(shape: Shape, face: Face) -> float:
    middle = len(face.points) // 2
    point, inward = face.points[middle], -face.normals[middle]
    beyond = shape.crossings(point, inward) - point @ inward
    return float(beyond[beyond > 3 * shape.sag].min(initial=np.inf))
