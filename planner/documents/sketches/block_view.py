"""One view of a block: its outline, what shows and what is hidden, ordinates, and the letters of its features."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise, product

from planner.base.frozen import frozen
from planner.documents.render.font import text_width
from planner.documents.sketches.svg import GREY, TEXT_PT, Box, Canvas, Pen, Point, arc, label_at
from planner.geometry import region
from planner.geometry.faces import FACES, Face, across, axis_of, faces_of
from planner.geometry.prism import EPS, Bounds, Prism, Shape, Span, Swept, common, meet, metal_along, without
from planner.model.solid import Cut, Solid

# Seen from outside: the axis and its sense to the right, then upwards.
FRAMES: dict[Face, tuple[tuple[int, int], tuple[int, int]]] = {
    "top": ((0, 1), (1, 1)),
    "bottom": ((0, 1), (1, -1)),
    "front": ((0, 1), (2, 1)),
    "back": ((0, -1), (2, 1)),
    "left": ((1, -1), (2, 1)),
    "right": ((1, 1), (2, 1)),
}
PITCH = 3.5  # of ordinates
LEADER = 5.0


@frozen
class View:
    """`corner` is the top left of the outline on paper."""

    canvas: Canvas
    piece: Solid
    frame: tuple[tuple[int, int], tuple[int, int]]
    scale: float
    corner: Point

    @property
    def axes(self) -> tuple[int, int]:
        return self.frame[0][0], self.frame[1][0]

    @property
    def normal(self) -> int:
        return 3 - sum(self.axes)

    @property
    def width(self) -> float:
        return self.scale * self.piece.extent(self.axes[0])

    @property
    def height(self) -> float:
        return self.scale * self.piece.extent(self.axes[1])

    @cached_property
    def gaps(self) -> list[Swept]:
        """The cuts that one sees right through."""
        depth = self.piece.box[self.normal]
        found: list[Swept] = []
        for prism in self.piece.prisms:
            if prism.axis == self.normal or (isinstance(prism, Prism) and not prism.radius):
                found.append(prism)
            elif isinstance(prism, Shape) and prism.outer and not prism.taper:
                found += self._beside(prism)
        return [prism for prism in found if _spans(prism.bounds[self.normal], depth)]

    def _beside(self, shape: Shape) -> list[Prism]:
        """What one sees through, from the side, between the parts that a cut leaves standing."""
        side = 3 - self.normal - shape.axis
        own = across(shape.axis).index(side)
        standing = [(min(at), max(at)) for at in ([point[own] for point in ring] for ring in shape.rings[1:])]
        rooms = ({side: span, shape.axis: shape.span} for span in without([shape.bounds[side]], standing))
        return [Prism.filling(self.normal, tuple(room.get(a, shape.bounds[a]) for a in range(3))) for room in rooms]

    def paper(self, axis: int, at: float) -> float:
        side = self.axes.index(axis)
        low, high = self.piece.box[axis]
        rising = (self.frame[side][1] > 0) == (side == 0)
        return self.corner[side] + self.scale * (at - low if rising else high - at)

    def point(self, place: Mapping[int, float]) -> Point:
        return self.paper(self.axes[0], place[self.axes[0]]), self.paper(self.axes[1], place[self.axes[1]])

    def rect(self, bounds: Bounds, pen: Pen | None, fill: str | None = None) -> None:
        first, last = (self.point({axis: bounds[axis][end] for axis in self.axes}) for end in (0, 1))
        self.canvas.rect(*first, *last, pen, fill)

    def places(self, shown: Iterable[Cut]) -> None:
        box = self.piece.box
        spans = [(cut.feature.where.path, prism.bounds) for cut in shown for prism in self.piece.prisms_of(cut)]
        for path, bounds in [(("block",), box), *spans]:
            corners = ({axis: common(bounds[axis], box[axis])[end] for axis in self.axes} for end in (0, 1))
            self.canvas.place(path, Box.around(map(self.point, corners)))

    def outline(self, bold: Collection[str]) -> None:
        """The box's edges, but not where a cut passes right through the view."""
        box, gaps = self.piece.box, self.gaps
        for axis, along in (self.axes, self.axes[::-1]):
            for face, at, inward in zip(faces_of(axis), box[axis], (1e-3, -1e-3), strict=True):
                probe = [sum(span) / 2 for span in box]
                probe[axis] = at + inward
                for span in metal_along(box, gaps, along, probe):
                    ends = (self.point({axis: at, along: end}) for end in span)
                    self.canvas.line(*ends, pen="bold" if face in bold else "outline")

    def cuts(self, face: Face, bold: Collection[str], shown: Iterable[Cut]) -> None:
        for cut in shown:
            feature = cut.feature
            facing = feature.face == face or (cut.feature.depth is None and axis_of(feature.face) == self.normal)
            for prism in self.piece.prisms_of(cut):
                open_to_us = prism.axis != self.normal and self._opens(prism, face)
                pen: Pen = "hidden" if not (facing or open_to_us) else "bold" if feature.key in bold else "outline"
                if not isinstance(prism, Prism):
                    assert isinstance(prism, Shape)
                    self._shape(prism, pen, facing)
                elif prism.axis != self.normal:
                    self._side(prism, pen)
                elif not prism.taper or (feature.cosmetic and facing):
                    thin = pen == "bold" and (feature.cosmetic or (prism.radius * self.scale < 1.2 and feature.round))
                    self._section(prism, "outline" if thin else pen)
                    if cut.tapped and feature.thread and facing:
                        x, y = self.point(dict(zip(across(prism.axis), prism.centre, strict=True)))
                        self.canvas.line(
                            *arc(
                                x, y, max(feature.thread.d / 2 * self.scale, prism.radius * self.scale + 0.45), 100, 370
                            )
                        )

    def _shape(self, shape: Shape, pen: Pen, facing: bool) -> None:
        box = self.piece.box
        if shape.axis == self.normal and (facing or not shape.taper):
            rings = region.grown(shape.rings[1:], -abs(shape.taper)) if shape.taper else shape.rings
            through = _spans(shape.span, box[self.normal])
            own = "thin" if shape.taper else "outline" if through and pen == "hidden" else pen
            gaps = [
                gap for gap in self.gaps if isinstance(gap, Prism) and not gap.radius and gap.bounds != shape.bounds
            ]
            for ring in rings:
                self._ring(ring, own, [] if shape.outer and not through else gaps)
        elif shape.axis != self.normal and not shape.outer:
            self._side(Prism.filling(shape.axis, shape.bounds), pen)
        elif shape.axis != self.normal:
            side = 3 - self.normal - shape.axis
            for gap in () if shape.taper else self._beside(shape):
                self._section(gap, pen)
            for level in shape.span:
                if box[shape.axis][0] + EPS < level < box[shape.axis][1] - EPS and (shape.taper < 0 or level):
                    self._line("thin" if shape.taper else pen, *({shape.axis: level, side: at} for at in box[side]))

    def _opens(self, prism: Swept, face: Face) -> bool:
        low, high = self.piece.box[self.normal]
        own = prism.bounds[self.normal]
        return own[1] > high + EPS if FACES.index(face) % 2 else own[0] < low - EPS

    def _section(self, prism: Prism, pen: Pen) -> None:
        grown = max(prism.taper, 0)
        radius, points = prism.radius + grown, list[Point]()
        for turn, (i, j) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
            u = prism.centre[0] + i * (prism.half[0] - prism.radius)
            v = prism.centre[1] + j * (prism.half[1] - prism.radius)
            corner = arc(0, 0, radius * self.scale, 90 * turn, 90 * turn + 90) if radius else [(0.0, 0.0)]
            points += [(u + du / self.scale, v - dv / self.scale) for du, dv in corner]
        self._ring(points, pen)

    def _ring(self, points: Sequence[Point], pen: Pen, gaps: Sequence[Swept] = ()) -> None:
        """As much of a closed line in the view's plane as lies within the box, and in none of the square `gaps`."""
        lateral = across(self.normal)
        box = [self.piece.box[axis] for axis in lateral]
        parts = [part for a, b in pairwise([*points, points[0]]) if (part := _clipped(a, b, box))]
        for gap in gaps:
            parts = [left for part in parts for left in _outside(*part, [gap.bounds[axis] for axis in lateral])]
        paths: list[list[Point]] = []
        for a, b in parts:
            if paths and math.dist(paths[-1][-1], a) < EPS:
                paths[-1].append(b)
            else:
                paths.append([a, b])
        for path in paths:
            self.canvas.line(*(self.point(dict(zip(lateral, point, strict=True))) for point in path), pen=pen)

    def _side(self, prism: Prism, pen: Pen) -> None:
        """Two walls and a floor, without what lies within another cut."""
        box, up = self.piece.box, prism.axis
        side = self.axes[1 - self.axes.index(up)]
        own = across(up).index(side)
        centre, half = prism.centre[own], prism.half[own]
        around = [p for p in self.piece.prisms if meet(p.bounds, prism.bounds) and p != prism and p.encloses(prism)]
        for span in without([common(prism.span, box[up])], (p.span for p in around)):
            corners = {
                (end, sign): centre + sign * (half + prism.growth(span[end])) for end in (0, 1) for sign in (-1, 1)
            }
            for sign in (-1, 1):
                if box[side][0] + EPS < corners[0, sign] < box[side][1] - EPS:
                    probe = [sum(whole) / 2 for whole in box]
                    probe[side] = corners[0, sign] + sign * 1e-3
                    for wall in without(
                        [span],
                        (
                            c
                            for gap in self.gaps
                            if gap.axis != self.normal or isinstance(gap, Shape)
                            for c in gap.chords(up, probe)
                        ),
                    ):
                        self._line(pen, *({up: at, side: centre + sign * (half + prism.growth(at))} for at in wall))
            for end in (0, 1):
                own_end = abs(span[end] - prism.span[end]) < EPS and not prism.taper
                if own_end and box[up][0] + EPS < span[end] < box[up][1] - EPS:
                    floor = common((corners[end, -1], corners[end, 1]), box[side])
                    self._line(pen, *({up: span[end], side: at} for at in floor))

    def _line(self, pen: Pen, *places: Mapping[int, float]) -> None:
        """Once only, or the dashes of holes in a row would fill each other's gaps."""
        points = tuple(map(self.point, places))
        if points not in self.canvas.strokes[pen]:
            self.canvas.line(*points, pen=pen)

    def cross(self, place: Mapping[int, float], radius: float) -> None:
        (x, y), arm = self.point(place), min(radius * self.scale + 0.9, 2.5)
        self.canvas.line((x - arm, y), (x + arm, y))
        self.canvas.line((x, y - arm), (x, y + arm))

    def shade(self, bounds: Bounds) -> None:
        self.rect(bounds, "thin", GREY)

    def ordinates(self, axis: int, texts: Mapping[float, str]) -> None:
        """Below or to the left, moved apart where they crowd, each on a jogged leader."""
        side = self.axes.index(axis)
        wished = sorted((self.paper(axis, at), text) for at, text in texts.items())
        left, bottom = self.corner[0], self.corner[1] + self.height
        for (at, text), place in zip(wished, spread([at for at, _ in wished]), strict=True):
            if side == 0:
                self.canvas.line(
                    (at, bottom + 0.6), (at, bottom + 2), (place, bottom + LEADER - 1), (place, bottom + LEADER - 0.4)
                )
                self.canvas.text(place + 0.85, bottom + LEADER, text, "end", upright=True)
            else:
                self.canvas.line(
                    (left - 0.6, at), (left - 2, at), (left - LEADER + 1, place), (left - LEADER + 0.4, place)
                )
                self.canvas.text(left - LEADER, place + 0.85, text, "end")

    @cached_property
    def _boxed(self) -> list[tuple[Box, Sequence[Point]]]:
        """Every line with its bounds. Letters come last, when no more lines are drawn."""
        paths = [*(path for own in self.canvas.strokes.values() for path in own), *self.canvas.arrows]
        spans = ((path, *zip(*path, strict=True)) for path in paths)
        return [(Box(min(xs), min(ys), max(xs), max(ys)).grown(0.01), path) for path, xs, ys in spans]

    def _near(self, box: Box) -> Canvas:
        """Only what is drawn within a box, so that trying many places there is quick."""
        near = Canvas()
        near.strokes["thin"] = [path for bounds, path in self._boxed if bounds.overlaps(box)]
        near.labels = [label for label in self.canvas.labels if label.box.overlaps(box)]
        return near

    def letter(self, tag: str, place: Mapping[int, float], half: tuple[float, float], outside: bool) -> bool:
        """Inside a recess that has the room, otherwise beside it."""
        x, y = self.point(place)
        a, b = (size * self.scale for size in half)
        inner = [(dx * a, dy * b) for dx, dy in product((0, -0.45, 0.45, -0.75, 0.75), (-0.45, 0.45, 0, -0.75, 0.75))]
        reach = text_width(tag, TEXT_PT, bold=True) / 2
        around = [
            ((a + gap + reach) * math.cos(angle), (b + gap + 1.3) * math.sin(angle))
            for gap in (0.7, 1.3, 2.2, 3.2)
            for angle in (math.radians(degrees) for degrees in (-45, -135, 45, 135, 0, 180, -90, 90))
        ]
        roomy = min(a, b) > (5 if outside else 1.5)
        around_here = self._near(Box(x - a, y - b, x + a, y + b).grown(2 * reach + 8))
        for dx, dy in [*(inner if roomy else ()), *around]:
            label = label_at(x + dx, y + dy + 0.85, tag, bold=True)
            if around_here.free(label.box.grown(0.2)):
                self.canvas.labels.append(label)
                return True
        return False


def spread(wished: Sequence[float]) -> list[float]:
    """Rising places at least PITCH apart, each run of neighbours centred on where it wished to be."""
    runs: list[list[float]] = []

    def start(run: list[float]) -> float:
        return sum(run) / len(run) - (len(run) - 1) * PITCH / 2

    for at in wished:
        runs.append([at])
        while len(runs) > 1 and start(runs[-2]) + len(runs[-2]) * PITCH > start(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    return [start(run) + index * PITCH for run in runs for index in range(len(run))]


def _spans(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _clipped(a: Point, b: Point, box: Sequence[Span]) -> tuple[Point, Point] | None:
    low, high = 0.0, 1.0
    for start, end, (least, most) in zip(a, b, box, strict=True):
        if abs(end - start) > 1e-12:
            enters, leaves = sorted((limit - start) / (end - start) for limit in (least, most))
            low, high = max(low, enters), min(high, leaves)
        elif not least + EPS < start < most - EPS:
            return None
    first, last = ((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])) for t in (low, high))
    return (first, last) if low < high else None


def _outside(a: Point, b: Point, box: Sequence[Span]) -> list[tuple[Point, Point]]:
    inside = _clipped(a, b, box)
    return [part for part in ((a, inside[0]), (inside[1], b)) if math.dist(*part) > EPS] if inside else [(a, b)]
