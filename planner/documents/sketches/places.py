"""Where the rows of a turned part's file lie in its sketch, for a page to point at."""

from collections.abc import Iterator
from contextlib import contextmanager

from planner.documents.sketches.scale import HALVES, View
from planner.documents.sketches.svg import Box, Canvas, Point
from planner.features.feature import Contour, Feature
from planner.model.turned import TurnedPart

_STEPS = 6  # along a curved surface
_REACH = 1.6  # on paper, to either side of a feature that draws no lines of its own


def place_sections(canvas: Canvas, view: View, part: TurnedPart) -> None:
    """With the grooves, which the half-section has taken in."""
    body = part.body()
    features = list(part.placed(body)) if part.face_grooves else []
    for placed in part.outer_sections() + part.inner_sections():
        zs = ((s, s.z0 + s.length * step / _STEPS) for s in placed.outline if s.length for step in range(_STEPS + 1))
        upper = [view.point(z, segment.at(z), -1) for segment, z in zs]
        canvas.places.append((placed.section.where.path, [*upper, *((x, -y) for x, y in reversed(upper))]))
        features += (cut for groove in placed.section.grooves for cut in groove.placed(placed.seat(body)))
    for cut in (feature for feature in features if isinstance(feature, Contour)):
        ds = [cut.recess.low.smallest(), cut.recess.high.largest()] if cut.recess else [cut.d]
        ds += (segment.d0 for segment in cut.cuts)
        for half in HALVES:
            canvas.place(cut.where.path, Box.around(view.point(z, d, half) for z in (cut.z0, cut.z1) for d in ds))


@contextmanager
def placing(canvas: Canvas, view: View, feature: Feature) -> Iterator[None]:
    """The feature lies where the lines are that are drawn meanwhile."""
    before = {pen: len(paths) for pen, paths in canvas.strokes.items()}
    yield
    paths = [path for pen, paths in canvas.strokes.items() for path in paths[before.get(pen, 0) :]]
    sides: dict[int, list[Point]] = {}
    for path in paths:
        ys = [y for _, y in path]
        sides.setdefault((min(ys) > 0) - (max(ys) < 0), []).extend(path)
    for half in () if sides else HALVES:
        (x0, y), x1 = view.point(feature.z0, feature.d, half), view.x(feature.z1)
        sides[half] = [(x0, y - _REACH), (x1, y + _REACH)]
    for points in sides.values():
        canvas.place(feature.where.path, Box.around(points))
