"""A solid as a block: its holes, and the fewest and plainest cuts that leave the rest of it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np
import shapely

from planner.geometry.faces import FACES, across, faces_of, opposite
from planner.geometry.faces import Face as Side
from planner.reading.cad.block.boxes import boxes
from planner.reading.cad.block.choice import Choice
from planner.reading.cad.block.cuts import Cut, coordinates, on_face
from planner.reading.cad.block.frame import sizes_of, stood
from planner.reading.cad.block.outsides import bosses, outline_cuts
from planner.reading.cad.block.patterns import gathered
from planner.reading.cad.block.pockets import shaped_pockets, shortened
from planner.reading.cad.block.vees import Vee, vees
from planner.reading.cad.block.views import View
from planner.reading.cad.callouts import Callout
from planner.reading.cad.draft import Draft, Entry
from planner.reading.cad.holes import Hole, find_holes
from planner.reading.cad.shape import OFF, SAME, SKEW, Face, Shape, mm
from planner.reading.cad.tolerances import Tolerances

_THROUGH: tuple[Side, ...] = ("top", "front", "left")  # the faces from which what goes right through is cut


def block_draft(shape: Shape, callouts: Sequence[Callout], settled: bool = False) -> Draft:
    """Of a solid that lies `as_block`. Unless that is `settled`, it may be stood on a side for its outline."""
    draft, size = Draft.of(shape, callouts), sizes_of(shape)
    tolerances = draft.tolerances
    holes = find_holes(shape, lambda _, axis: bool(np.abs(axis).max() > 1 - SKEW**2))
    views = {side: View(shape, size, side, holes) for side in FACES}
    chamfer, bevels = _edge_chamfer(views["top"], views["bottom"])
    cuts = [cut for view in views.values() for cut in _cuts(view, tolerances)]
    through = [cut for cut in cuts if cut.depth is None and not isinstance(cut, Vee)]
    ends = ((cut, views[side]) for cut in through for side in faces_of(cut.view.axis))
    cuts += filter(None, (shortened(cut, view) for cut, view in ends))
    outlines = [cut for side in _THROUGH[: 1 if settled or chamfer else 3] for cut in outline_cuts(views[side])]
    chosen = Choice(shape, size, holes, bevels, [*cuts, *outlines]).best()
    for cut in chosen:
        if cut.box and cut.view.axis != 2:
            return block_draft(stood(shape, np.eye(3), cut.view.axis), callouts, True)
    sizes = (tolerances.distance(way, 0, at) for way, at in zip(np.eye(3), size, strict=True))
    box = Entry(**dict(zip(("length", "width", "height"), sizes, strict=True)), edge_chamfer=chamfer)
    box.implied += (face for face in shape.faces if chamfer and _is_corner(face, chamfer, bevels))
    for cut in chosen:
        box.update(cut.box)
    chosen.sort(key=lambda cut: (-FACES.index(cut.view.side), cut.depth or np.inf))
    lists = {
        key: list(gathered((entry for cut in chosen if cut.key == key for entry in cut.entries), False))
        for key in ("bosses", "steps", "slots", "pockets")
    }
    drilled = sorted((pair for hole in holes for pair in _drilled(hole, views, tolerances)), key=lambda pair: pair[0])
    draft.keys.update(Entry(block=box, **lists, holes=list(gathered((entry for _, entry in drilled), True))))
    return draft


def _cuts(view: View, tolerances: Tolerances) -> Iterator[Cut]:
    for level in (*view.levels(), *[None] * (view.side in _THROUGH)):
        rising = bosses(view, level, tolerances) if level else ()
        for kind in (boxes(view, level, tolerances), shaped_pockets(view, level, tolerances), rising):
            with suppress(shapely.errors.GEOSException):  # there are other cuts, and a face that none makes is listed
                yield from kind
    yield from vees(view)


def _drilled(hole: Hole, views: dict[Side, View], tolerances: Tolerances) -> Iterator[tuple[tuple[float, ...], Entry]]:
    """With its rank in the list. One that is the same from both ends starts in a flat, from above if it can."""
    axis = int(np.abs(hole.axis).argmax())
    if hole.through and hole.pieces[0].start.imag - hole.pieces[-1].end.imag < SAME:
        hole = max((hole, hole.reversed()), key=lambda one: (one.starts_flat, (one.axis[axis] < 0) == (axis == 2)))
    place = [tolerances.distance(np.eye(3)[own], 0, hole.origin[own], hole.faces) for own in across(axis)]
    for one, start in hole.ports():
        side = faces_of(axis)[bool(one.axis[axis] < 0)]
        sizes = one.entry(tolerances, start, opposite(side))
        entry = on_face(views[side], **coordinates(views[side], *place), **sizes).taking([sizes])
        yield (-FACES.index(side), -round(one.widest, 3)), entry


def _is_corner(face: Face, chamfer: float, bevels: set[Face]) -> bool:
    """The facet that CAD systems put where three chamfers meet."""
    small = face.kind == "plane" and np.ptp(face.nodes, axis=0).max() < chamfer + SAME
    return bool(small and len(face.neighbours) == 3 and sum(one.index in face.neighbours for one in bevels) == 2)


def _edge_chamfer(top: View, bottom: View) -> tuple[float | None, set[Face]]:
    """The part file has one size for the whole outline, above and below."""
    rim = max(shapely.get_parts(top.silhouette), key=lambda part: part.area).exterior
    near, found, sizes = rim.buffer(2 * OFF), set(), set()
    for view in (top, bottom):
        sloping = (face for face in view.shape.faces if np.abs(face.normals @ view.out - 0.5**0.5).max() < 0.01)
        outer = (face for face in sloping if shapely.contains_xy(near, *face.nodes[:, :2].T).any())
        own = [face for face in outer if view.depths(face)[0] < SAME and face not in view.drilled]
        sizes |= {mm(view.depths(face)[1]) for face in own}
        if len(sizes) != 1 or sum(face.area for face in own) < 0.7 * rim.length * min(sizes) * 2**0.5:
            return None, set()
        found.update(own)
    return sizes.pop(), found
