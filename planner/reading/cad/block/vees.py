"""V slots across a face of a block, and the slopes along its edges."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from planner.base.wording import say
from planner.reading.cad.block.cuts import Cut, coordinates, frame, on_face
from planner.reading.cad.block.views import View
from planner.reading.cad.shape import OFF, SAME, SKEW, Array, Face, Mask, mm, square


@dataclass(eq=False, kw_only=True)
class Vee(Cut):
    """It runs across the whole face, `half` wide to each side of `middle` on the face's axis `own`."""

    own: int
    middle: float
    half: float
    slope: float

    def holds(self, points: Array) -> Mask:
        depth = self.view.depth_of(points)
        off = np.abs(points[:, self.view.lateral[self.own]] - self.middle)
        return (off < self.half - depth * self.slope) & (depth < (self.depth or math.inf))


def vees(view: View) -> Iterator[Cut]:
    """A V with its middle in an edge is how a part file states the chamfer of that one edge."""
    for own in (0, 1):
        direction, along = np.eye(3)[view.lateral[own]], np.eye(3)[view.lateral[1 - own]]
        planes = (face for face in view.shape.faces if face.kind == "plane" and square(face.axis, along))
        flanks = [face for face in planes if 0.1 < face.axis @ view.out < 0.996]
        for face in flanks:
            rise, side = float(face.axis @ view.out), float(face.axis @ direction)
            slope, bottom = rise / abs(side), view.depths(face)[1]
            top = _at_the_face(view, face, direction)
            twins = (one for one in flanks if abs(one.axis @ direction + side) < SKEW)
            tops = [at for one in twins if ((at := _at_the_face(view, one, direction)) - top) * side > 0]
            short = sum(np.ptp(one.span(along)) for one in flanks if one.faces(face.axis)) < view.size[1 - own] / 2
            edge = view.size[own] if side > 0 else 0
            for middle in (*((top + at) / 2 for at in tops if side > 0), edge):
                half = abs(middle - top)
                apex, at_edge = half / slope, middle == edge
                if apex < bottom - SAME or (at_edge and (apex >= view.thickness or short)):
                    continue
                depth = None if at_edge or abs(apex - bottom) < SAME else mm(bottom)
                place = coordinates(view, *(mm(middle) if index == own else None for index in (0, 1)))
                angle = round(2 * math.degrees(math.atan(slope)), 2)
                entry = on_face(view, **place, width=mm(2 * half), angle=angle, depth=depth)
                entry.remarks += [say("cad.edge_as_vee", width=mm(half), depth=mm(apex))] * at_edge
                cost = 1.2 + 0.2 * (view.axis != 2) + 0.5 * (angle < 89) + 4 * (at_edge and half > view.size[own] / 3)
                vee = Vee(
                    "slots", view, [entry], frame(view, 0), depth, cost, own=own, middle=middle, half=half, slope=slope
                )
                under = view.shape.triangles.reshape(-1, 3) - OFF / rise * view.out
                if not vee.holds(view.shape.metal).any() and not vee.holds(under).any():
                    yield vee


def _at_the_face(view: View, flank: Face, direction: Array) -> float:
    """Where its plane meets the block's face."""
    depth = float(view.depth_of(flank.origin))
    return float(flank.origin @ direction) - depth * float(flank.axis @ view.out) / float(flank.axis @ direction)
