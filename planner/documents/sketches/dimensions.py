"""Diameters and lengths of a round piece. Labels are placed first, and extension lines give way to them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from planner.documents.render.font import text_width
from planner.documents.sketches.callouts import Callout
from planner.documents.sketches.lengths import Length
from planner.documents.sketches.scale import HALVES, View
from planner.documents.sketches.signs import TaperSign
from planner.documents.sketches.surfaces import NEAR, Surface
from planner.documents.sketches.svg import ARROW, TEXT_PT, Canvas, Point, label_at
from planner.model.workpiece import Workpiece

ROW = 5.4
_MOST_ROWS = 7
_MOST_BESIDE = 7
_CLEAR = 0.25
_OVER_A_DATUM = 1.4
_KEPT_FREE = 20  # for lengths whose texts stand outside the left end


def text_room(text: str) -> float:
    return text_width(text, TEXT_PT) + 1.8


@dataclass
class Dimensioner:
    canvas: Canvas
    view: View
    piece: Workpiece
    on_end: bool  # the drawing will be turned, which brings the right of an upright line above it
    below: Workpiece  # the piece as its lower half shows it
    tops: list[tuple[Surface, Point]] = field(default_factory=list)  # the upper end of each diameter's dimension
    extensions: list[tuple[Point, Point]] = field(default_factory=list)
    left_out: int = 0

    def diameters(self, surfaces: Sequence[Surface], free_ends: Sequence[int], avoid: Sequence[float]) -> list[Callout]:
        """Beside a free end (−1 left, 1 right), else across the surface; what is left gets a leader."""
        rounds = [s for s in surfaces if s.role == "round" and s.text]
        rest = [s for s in surfaces if s.role != "round" and s.text]
        beside: dict[int, list[Surface]] = {end: [] for end in free_ends}
        for surface in rounds:
            r, room = self.view.r(surface.span.d0), text_room(surface.text)
            ends = [end for end in free_ends if len(beside[end]) < _MOST_BESIDE and self._open(surface, end)]
            cramped = room > 2 * r - 1
            if (cramped or not ends) and self._across(surface, avoid):
                continue
            if ends and (not cramped or r + room < self.view.r.size + 8):
                beside[min(ends, key=lambda end: len(beside[end]))].append(surface)
            else:
                rest.append(surface)
        x0, _, x1, _ = self.canvas.bounds()
        for end, chosen in beside.items():
            for index, surface in enumerate(sorted(chosen, key=lambda s: s.span.d0)):
                x = (x1 + 1 if end > 0 else x0 + 1.5) + end * ROW * (index + 1)
                x -= 2.5 if self.on_end else 0
                r, start = self.view.r(surface.span.d0), self.view.x(surface.span.z1 if end > 0 else surface.span.z0)
                self.extensions += [((start, half * r), (x + end, half * r)) for half in HALVES]
                self.canvas.dimension((x, -r), (x, r))
                self.tops.append((surface, (x, -r)))
                room, y = text_room(surface.text), 0.0
                if room > 2 * r - 1:
                    y = -r - _OVER_A_DATUM - room / 2
                    self.canvas.line((x, -r), (x, y - room / 2))
                self.canvas.text(x + self._text_offset, y, surface.text, upright=True)
        return [self._callout(surface, avoid) for surface in rest]

    def bare(self, a: Point, b: Point) -> None:
        """A diameter's dimension line with no text, for a datum or a frame to stand on."""
        self.extensions.append((a, b))
        for end, far in ((a, b), (b, a)):
            if not any(label.box.grown(ARROW).crossed_by(end, end) for label in self.canvas.labels):
                self.canvas.arrow(end, far)

    def _callout(self, surface: Surface, avoid: Sequence[float]) -> Callout:
        (x, y), s = self._pointed_at(surface, avoid), surface.span
        if surface.role == "taper" and not self.on_end:
            return Callout((x, y), surface.text, (TaperSign(s.d0 > s.d1),))
        way = (s.z1 > self.piece.z1 - NEAR) - (s.z0 < self.piece.z0 + NEAR)
        if surface.role == "edge" and surface.inner and way and not self.on_end:
            # From outside the mouth, clear of the leader of the outer edge above it.
            return Callout((self.view.x.size * (way > 0) + way * 1.4, y + 1.8), surface.text, tip=(x, y))
        return Callout((x, y), surface.text)

    @property
    def _text_offset(self) -> float:
        return 2.85 if self.on_end else -1.15

    def _pointed_at(self, surface: Surface, avoid: Sequence[float]) -> Point:
        """The middle of a surface, or off it where another leader is there already."""
        s = surface.longest
        points = [self.view.point(z, s.at(z), -1) for z in (s.z0 + s.length * share for share in (0.5, 0.15, 0.85))]
        return max(points, key=lambda point: min([4, *(abs(point[0] - x) for x in avoid)]))

    def _open(self, surface: Surface, end: int) -> bool:
        """Whether the surface can be seen from that end."""
        span = (surface.span.z1, self.piece.z1) if end > 0 else (self.piece.z0, surface.span.z0)
        if surface.inner:
            return self.piece.inner.smallest(*span) > surface.span.d0 - NEAR
        return self.piece.outer.largest(*span) < surface.span.d0 + NEAR

    def _across(self, surface: Surface, avoid: Sequence[float]) -> bool:
        s = surface.longest
        x0, x1, r = self.view.x(s.z0), self.view.x(s.z1), self.view.r(surface.span.d0)
        hollow = not surface.inner and self.piece.inner.largest(s.z0, s.z1) > NEAR
        if hollow or x1 - x0 < 4.4 or text_room(surface.text) > 2 * r - 0.5:
            return False
        side = -1 if self.on_end else 1
        middle, reach = (x0 + x1) / 2 + side * 1.5, (x1 - x0) / 2 - 2.2
        for share in (0, 0.5, -0.5, 0.9, -0.9):
            x = middle + share * reach
            label = label_at(x + self._text_offset, 0, surface.text, upright=True)
            room = label.box.grown(_CLEAR)
            clear = not any(room.x0 - 1.5 < other < room.x1 + 1.5 for other in avoid)
            if clear and self.canvas.free(room) and not self._taken(min(x, room.x0) - _CLEAR, max(x, room.x1) + _CLEAR):
                self.canvas.dimension((x, -r), (x, r))
                self.canvas.labels.append(label)
                self.tops.append((surface, (x, -r)))
                return True
        return False

    def _taken(self, x0: float, x1: float) -> bool:
        """Whether a mandrel, a centre or a feature is drawn on the axis under a dimension or its text."""
        for feature in self.piece.features:
            on_axis = feature.kind in ("keyway", "flats", "cross_hole", "centre") and not feature.inner
            if on_axis and self.view.x(feature.z0) < x1 and x0 < self.view.x(feature.z1):
                return True
        for points in self.canvas.covers:
            xs, ys = zip(*points, strict=True)
            if min(xs) < x1 and x0 < max(xs) and min(ys) < 0 < max(ys):
                return True
        return False

    def level_label(self, point: Point, text: str, width: float) -> bool:
        """A label to the right of the drawing, on a level leader from `point`, if it is near and has room."""
        x0, _, x1, _ = self.canvas.bounds()
        for x in (self.view.x.size + 4, x1) if self.view.x.size - point[0] < 15 else ():
            label = label_at(x + 1, point[1] - 1, text, "start")
            crossed = any(label.box.crossed_by(a, b) for a, b in self.extensions)
            if label.box.x1 + _KEPT_FREE < x0 + width and not crossed and self.canvas.free(label.box.grown(_CLEAR)):
                self.canvas.labels.append(label)
                self.canvas.arrow(point, (point[0] + 1, point[1]))
                self.extensions.append((point, (label.box.x1, point[1])))
                return True
        return False

    def lengths(self, lengths: Sequence[Length]) -> None:
        """In rows under the piece, the shorter ones nearer."""
        rows: list[list[tuple[float, float]]] = []
        placed: list[tuple[Length, int, float | None]] = []
        for level in sorted({length.level for length in lengths}):
            chain = sorted(
                (l for l in lengths if l.level == level), key=lambda l: (self._cramped(l), l.z1 - l.z0, l.z0)
            )
            # A chain stays in one row, beyond every dimension that its extension lines would cut through.
            first = max((row + 1 for l, row, _ in placed if any(_overlap(l, link) for link in chain)), default=0)
            for length in chain:
                if spot := self._spot(length, rows, first):
                    placed.append((length, *spot))
                else:
                    self.left_out += 1
        top = self.canvas.bounds().y1 + ROW - 0.4
        reach: dict[tuple[float, bool], float] = {}
        for length, row, _ in placed:
            for z in (length.z0, length.z1):
                reach[z, length.inner] = max(reach.get((z, length.inner), 0), top + row * ROW + 1)
        for (z, inner), y in reach.items():
            profile = self.below.profile(inner)
            x, r = self.view.point(z, max(profile.at(z - NEAR), profile.at(z + NEAR)), 1)
            self.extensions.append(((x, r), (x, y)))
        for length, row, outside in placed:
            x0, x1, y = self.view.x(length.z0), self.view.x(length.z1), top + row * ROW
            self.canvas.dimension((x0, y), (x1, y))
            room = text_room(length.text)
            if outside is not None:
                self.canvas.line((min(x0, outside - room / 2), y), (max(x1, outside + room / 2), y))
            lines = [self.view.x(z) for (z, _), end in reach.items() if end > y - ROW + 1.5]
            self.canvas.text(_clearest(x0, x1, room, lines) if outside is None else outside, y - 1.15, length.text)

    def _cramped(self, length: Length) -> bool:
        return self.view.x(length.z1) - self.view.x(length.z0) < text_room(length.text) - 0.6

    def _spot(
        self, length: Length, rows: list[list[tuple[float, float]]], first: int
    ) -> tuple[int, float | None] | None:
        """The first row with room, and the middle of the text if it has to stand outside its arrows."""
        x0, x1, room = self.view.x(length.z0), self.view.x(length.z1), text_room(length.text)
        options: list[tuple[float, float, float | None]] = [(x0, x1, None)]
        if self._cramped(length):
            options = [(x0, x1 + room, x1 + room / 2), (x0 - room, x1, x0 - room / 2)]
            if x0 + x1 < self.view.x.size:
                options.reverse()
        for row in range(first, _MOST_ROWS):
            rows += [[] for _ in range(row + 1 - len(rows))]
            for a, b, outside in options:
                if all(b < start + 0.01 or a > end - 0.01 for start, end in rows[row]):
                    rows[row].append((a, b))
                    return row, outside
        return None


def _overlap(a: Length, b: Length) -> bool:
    return a.z0 < b.z1 - NEAR and b.z0 < a.z1 - NEAR


def _clearest(x0: float, x1: float, room: float, lines: Sequence[float]) -> float:
    """The place nearest the middle of a dimension where no extension line runs through its text."""
    middle = (x0 + x1) / 2
    stops = sorted({x0, x1, *(x for x in lines if x0 < x < x1)})
    gaps = [(a + room / 2, b - room / 2) for a, b in pairwise(stops) if b - a >= room]
    return min((min(max(middle, a), b) for a, b in gaps), key=lambda x: abs(x - middle), default=middle)
