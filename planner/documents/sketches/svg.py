"""A small drawing board. Units are mm on the paper, with y running down."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations, groupby, pairwise
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

from planner.documents.render.font import FAMILY, MM_PER_PT, printable, text_width

Point = tuple[float, float]
Pen = Literal["hatch", "thin", "axis", "hidden", "outline", "bold"]
Anchor = Literal["start", "middle", "end"]

TEXT_PT = 8.5
ARROW = 2.0
GREY = "#ccc"

_PENS: dict[Pen, str] = {
    "hatch": 'stroke-width=".13"',
    "outline": 'stroke-width=".3" stroke-linecap="round" stroke-linejoin="round"',
    "thin": 'stroke-width=".18"',
    "axis": 'stroke-width=".18" stroke-dasharray="5 .8 .6 .8"',
    "hidden": 'stroke-width=".2" stroke-dasharray="1.5 .7"',
    "bold": 'stroke-width=".75" stroke-linecap="round" stroke-linejoin="round"',
}
_LEAST_PLACE = 2.6
_ASCENT, _DESCENT = 0.76, 0.2  # of the font's size


class Box(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    def grown(self, by: float) -> "Box":
        return Box(self.x0 - by, self.y0 - by, self.x1 + by, self.y1 + by)

    def overlaps(self, other: "Box") -> bool:
        return self.x0 < other.x1 and other.x0 < self.x1 and self.y0 < other.y1 and other.y0 < self.y1

    def crossed_by(self, a: Point, b: Point) -> bool:
        (ax, ay), (bx, by), (x0, y0, x1, y1) = a, b, self
        if (ax <= x0 and bx <= x0) or (ax >= x1 and bx >= x1) or (ay <= y0 and by <= y0) or (ay >= y1 and by >= y1):
            return False
        sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x in (x0, x1) for y in (y0, y1)]
        return min(sides) <= 0 <= max(sides)


class Label(NamedTuple):
    text: str
    box: Box
    size_pt: float
    bold: bool
    upright: bool  # turned to read from the bottom up


def label_at(
    x: float,
    y: float,
    text: str,
    anchor: Anchor = "middle",
    size_pt: float = TEXT_PT,
    bold: bool = False,
    upright: bool = False,
) -> Label:
    """A text with its baseline through (x, y), measured but not yet drawn."""
    text = " ".join(filter(None, printable(text).replace("\n", " ").split(" ")))
    width, em = text_width(text, size_pt, bold), size_pt * MM_PER_PT
    before = width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    if upright:
        box = Box(x - _ASCENT * em, y + before - width, x + _DESCENT * em, y + before)
    else:
        box = Box(x - before, y - _ASCENT * em, x - before + width, y + _DESCENT * em)
    return Label(text, box, size_pt, bold, upright)


class Canvas:
    """Fills are painted first, then lines, then text. The picture is as large as what is drawn on it."""

    def __init__(self) -> None:
        self.labels: list[Label] = []
        self.scale = 0.0  # where it is true to one
        self.left_out = 0  # sizes that found no room
        self.strokes: dict[Pen, list[Sequence[Point]]] = defaultdict(list)
        self.fills: list[tuple[str, Sequence[Point]]] = []
        self.covers: list[Sequence[Point]] = []
        self.arrows: list[Sequence[Point]] = []
        self.places: list[tuple[tuple[str | int, ...], Sequence[Point]]] = []  # of entries, by their paths; not printed

    def place(self, path: tuple[str | int, ...], box: Box) -> None:
        """Large enough to be clicked."""
        dx, dy = (max(0, _LEAST_PLACE - size) / 2 for size in (box.x1 - box.x0, box.y1 - box.y0))
        x0, y0, x1, y1 = box.x0 - dx, box.y0 - dy, box.x1 + dx, box.y1 + dy
        self.places.append((path, [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]))

    def line(self, *points: Point, pen: Pen = "thin") -> None:
        self.strokes[pen].append(points)

    def polygon(self, points: Sequence[Point], pen: Pen | None = "outline", fill: str | None = None) -> None:
        if fill:
            self.fills.append((fill, points))
        if pen:
            self.line(*points, points[0], pen=pen)

    def rect(
        self, x0: float, y0: float, x1: float, y1: float, pen: Pen | None = "outline", fill: str | None = None
    ) -> None:
        self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], pen, fill)

    def cover(self, points: Sequence[Point]) -> None:
        """A grey body in front of outlines and hatching."""
        self.covers.append(points)

    def circle(self, x: float, y: float, radius: float, pen: Pen | None = "outline", fill: str | None = None) -> None:
        self.polygon(arc(x, y, radius, 0, 360)[:-1], pen, fill)

    def hatch(
        self,
        *outlines: Sequence[Point],
        spacing: float = 1.6,
        mirrored: bool = False,
        without: Iterable[Sequence[Point]] = (),
    ) -> None:
        """45° lines inside the outlines, where one that lies within another is a hole, and outside all of `without`."""
        sign, step = (-1 if mirrored else 1), spacing * math.sqrt(2)
        voids = [_inside([outline], sign, step) for outline in without]
        for index, spans in _inside(outlines, sign, step).items():
            for x0, x1 in _outside(spans, [span for void in voids for span in void.get(index, ())]):
                self.line((x0, sign * (index * step - x0)), (x1, sign * (index * step - x1)), pen="hatch")

    def ruled(self, box: Box, angle_deg: float, spacing: float) -> None:
        """Parallel lines that fill a box, at an angle to the level."""
        dx, dy = math.cos(math.radians(angle_deg)), -math.sin(math.radians(angle_deg))
        x0, y0, x1, y1 = box
        corners = [(x * dy - y * dx, x * dx + y * dy) for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
        for index in range(math.ceil(min(corners)[0] / spacing), math.ceil(max(corners)[0] / spacing)):
            across = index * spacing
            edges = (
                pair for pair in pairwise([*corners, corners[0]]) if (pair[0][0] <= across) != (pair[1][0] <= across)
            )
            ends = [v0 + (v1 - v0) * (across - u0) / (u1 - u0) for (u0, v0), (u1, v1) in edges]
            self.line(*((across * dy + v * dx, v * dy - across * dx) for v in ends), pen="hatch")

    def line_around_labels(self, a: Point, b: Point, pen: Pen = "thin") -> None:
        """A level or upright line, broken wherever it would run through a label."""
        axis = 0 if abs(a[0] - b[0]) > abs(a[1] - b[1]) else 1
        boxes = (label.box.grown(0.4) for label in self.labels)
        gaps = [(box[axis], box[axis + 2]) for box in boxes if box.crossed_by(a, b)]
        for start, end in _outside([(min(a[axis], b[axis]), max(a[axis], b[axis]))], gaps):
            self.line(*((a[0], value) if axis else (value, a[1]) for value in (start, end)), pen=pen)

    def turned(self) -> "Canvas":
        """A quarter turn anticlockwise, with every text still readable."""

        def turn(points: Sequence[Point]) -> list[Point]:
            return [(y, -x) for x, y in points]

        canvas = Canvas()
        canvas.strokes.update({pen: [turn(path) for path in paths] for pen, paths in self.strokes.items()})
        canvas.fills = [(fill, turn(points)) for fill, points in self.fills]
        canvas.covers = [turn(points) for points in self.covers]
        canvas.arrows = [turn(points) for points in self.arrows]
        canvas.places = [(path, turn(points)) for path, points in self.places]
        for label in self.labels:
            x0, y0, x1, y1 = label.box
            canvas.labels.append(label._replace(box=Box(y0, -x1, y1, -x0), upright=not label.upright))
        return canvas

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Anchor = "middle",
        size_pt: float = TEXT_PT,
        bold: bool = False,
        upright: bool = False,
    ) -> Label:
        self.labels.append(label_at(x, y, text, anchor, size_pt, bold, upright))
        return self.labels[-1]

    def arrow(self, tip: Point, tail: Point) -> None:
        """An arrowhead at `tip`, on a line that comes from `tail`."""
        scale = ARROW / (math.dist(tip, tail) or 1)
        dx, dy = (tail[0] - tip[0]) * scale, (tail[1] - tip[1]) * scale
        x, y = tip[0] + dx, tip[1] + dy
        self.arrows.append([tip, (x - dy * 0.19, y + dx * 0.19), (x + dy * 0.19, y - dx * 0.19)])

    def dimension(self, a: Point, b: Point, text: str = "") -> None:
        """A level or upright dimension line, its text above or to the left. Too short for arrows, it gets strokes."""
        self.line(a, b)
        for end, other in ((a, b), (b, a)):
            if math.dist(a, b) > 2 * ARROW + 0.5:
                self.arrow(end, other)
            else:
                self.line((end[0] - 0.5, end[1] + 0.5), (end[0] + 0.5, end[1] - 0.5), pen="outline")
        x, y = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
        if text and abs(a[0] - b[0]) < abs(a[1] - b[1]):
            self.text(x - 1.15, y, text, upright=True)
        elif text:
            self.text(x, y - 1.15, text)

    def crossed(self, box: Box) -> bool:
        paths = [*(path for paths in self.strokes.values() for path in paths), *self.arrows]
        paths += [[*points, points[0]] for points in self.covers]
        return any(box.crossed_by(a, b) for path in paths for a, b in pairwise(path))

    def free(self, box: Box) -> bool:
        """Whether a label here would touch no other label and no line."""
        return not any(box.overlaps(label.box) for label in self.labels) and not self.crossed(box)

    def faults(self) -> list[str]:
        """Labels that overlap or are crossed by a line."""
        pairs = combinations(self.labels, 2)
        found = [f"{a.text} overlaps {b.text}" for a, b in pairs if a.box.overlaps(b.box)]
        return found + [f"a line crosses {label.text}" for label in self.labels if self.crossed(label.box)]

    def bounds(self) -> Box:
        shapes = [*self.strokes.values(), self.covers, self.arrows, [points for _, points in self.fills]]
        points = [point for paths in shapes for path in paths for point in path]
        points += [corner for label in self.labels for corner in (label.box[:2], label.box[2:])]
        return Box.around(points or [(0.0, 0.0)]).grown(0.6)

    def width(self) -> float:
        box = self.bounds()
        return box.x1 - box.x0

    def height(self) -> float:
        box = self.bounds()
        return box.y1 - box.y0

    def svg(self) -> Markup:
        """At its true size, so that its text keeps its point size."""
        x0, y0, x1, y1 = self.bounds()
        width, height = f"{x1 - x0:.2f}", f"{y1 - y0:.2f}"
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="{x0:.2f} {y0:.2f} {width} {height}" font-family="{FAMILY},sans-serif">'
        ]
        # One element for each pen: WeasyPrint's time goes by elements, not by lines.
        parts += [f'<path fill="{escape(fill)}" d="{_path([points])}"/>' for fill, points in self.fills]
        for pen, style in _PENS.items():
            if self.strokes.get(pen):
                parts.append(f'<path fill="none" stroke="#000" {style} d="{_path(self.strokes[pen])}"/>')
            if pen == "outline" and self.covers:
                closed = _path([*points, points[0]] for points in self.covers)
                parts.append(f'<path fill="{GREY}" stroke="#000" {style} d="{closed}"/>')
        if self.arrows:
            parts.append(f'<path d="{_path(self.arrows)}"/>')
        return Markup("".join([*parts, *map(_text_element, self.labels), "</svg>"]))


def arc(x: float, y: float, radius: float, start_deg: float, end_deg: float) -> list[Point]:
    """Points on a circle, close enough to print as one. Angles run anticlockwise from the right."""
    count = max(2, math.ceil(abs(end_deg - start_deg) / 360 * max(12, 14 * math.sqrt(abs(radius)))))
    angles = (math.radians(start_deg + (end_deg - start_deg) * index / count) for index in range(count + 1))
    return [(x + radius * math.cos(angle), y - radius * math.sin(angle)) for angle in angles]


def _inside(outlines: Iterable[Sequence[Point]], sign: int, step: float) -> dict[int, list[tuple[float, float]]]:
    """For each line x + sign·y = index·step, the stretches of x that lie inside."""
    crossings: dict[int, list[float]] = defaultdict(list)
    for outline in outlines:
        for (ax, ay), (bx, by) in pairwise([*outline, *outline[:1]]):
            a, b = (ax + sign * ay) / step, (bx + sign * by) / step
            for index in range(math.ceil(min(a, b)), math.ceil(max(a, b))):
                crossings[index].append(ax + (bx - ax) * (index - a) / (b - a))
    ordered = {index: sorted(xs) for index, xs in crossings.items()}
    return {index: list(zip(xs[::2], xs[1::2], strict=True)) for index, xs in ordered.items()}


def _outside(spans: list[tuple[float, float]], gaps: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    for start, end in gaps:
        spans = [(a, b) for x0, x1 in spans for a, b in ((x0, min(x1, start)), (max(x0, end), x1)) if a < b]
    return spans


def _path(paths: Iterable[Sequence[Point]]) -> str:
    """Points that print the same are written once."""
    runs = (groupby(f"{round(x, 2):g} {round(y, 2):g}" for x, y in path) for path in paths)
    return "".join("M" + "L".join(point for point, _ in run) for run in runs)


def _text_element(label: Label) -> str:
    em, box = label.size_pt * MM_PER_PT, label.box
    if label.upright:
        place = f'transform="translate({box.x1 - _DESCENT * em:.2f} {box.y1:.2f}) rotate(-90)"'
    else:
        place = f'x="{box.x0:.2f}" y="{box.y1 - _DESCENT * em:.2f}"'
    weight = ' font-weight="700"' if label.bold else ""
    return f'<text {place} font-size="{em:.3f}"{weight}>{escape(label.text)}</text>'
