"""The symbols of ISO 1101, 5459, 1302 and 3040, as lines: no font has them all. Each stands on (x, y)."""

from collections.abc import Sequence

from planner.base.frozen import frozen
from planner.documents.render.font import text_width
from planner.documents.sketches.svg import TEXT_PT, Canvas, Point, arc
from planner.requirements.form import Kind

HEIGHT = 4.6
_BASELINE = 1.3

_RUNOUT: Sequence[Sequence[Point]] = [[(-1, 1.6), (1, -1.6)], [(-0.35, -0.4), (1, -1.6), (0.52, 0.15)]]
# About the middle of the frame's first cell.
_SYMBOLS: dict[Kind, Sequence[Sequence[Point]]] = {
    "straightness": [[(-1.6, 0), (1.6, 0)]],
    "flatness": [[(-1.8, 0.9), (0.8, 0.9), (1.8, -0.9), (-0.8, -0.9), (-1.8, 0.9)]],
    "roundness": [arc(0, 0, 1.4, 0, 360)],
    "cylindricity": [arc(0, 0, 0.95, 0, 360), [(-1.8, 1.5), (-0.3, -1.5)], [(0.3, 1.5), (1.8, -1.5)]],
    "parallelism": [[(-1.5, 1.5), (0.2, -1.5)], [(-0.2, 1.5), (1.5, -1.5)]],
    "coaxiality": [arc(0, 0, 1.6, 0, 360), arc(0, 0, 0.85, 0, 360)],
    "runout": _RUNOUT,
    "face_runout": _RUNOUT,
}


def _cell(text: str) -> float:
    return max(text_width(text, TEXT_PT) + 2, HEIGHT)


def _boxed(canvas: Canvas, x: float, y: float, text: str) -> float:
    """Returns where the next cell starts."""
    canvas.rect(x, y - HEIGHT, x + _cell(text), y, pen="thin")
    if text:
        canvas.text(x + _cell(text) / 2, y - _BASELINE, text)
    return x + _cell(text)


@frozen
class Frame:
    """A tolerance of form or position."""

    kind: Kind
    tolerance: str
    datums: tuple[str, ...] = ()

    @property
    def _cells(self) -> list[str]:
        return ["", self.tolerance, *(["-".join(self.datums)] if self.datums else [])]

    @property
    def width(self) -> float:
        return sum(map(_cell, self._cells))

    def draw(self, canvas: Canvas, x: float, y: float) -> None:
        for path in _SYMBOLS[self.kind]:
            canvas.line(*((x + HEIGHT / 2 + dx, y - HEIGHT / 2 + dy) for dx, dy in path), pen="outline")
        for text in self._cells:
            x = _boxed(canvas, x, y, text)


@frozen
class Datum:
    letter: str

    @property
    def width(self) -> float:
        return _cell(self.letter)

    def draw(self, canvas: Canvas, x: float, y: float) -> None:
        _boxed(canvas, x, y, self.letter)


@frozen
class Finish:
    """A roughness; with no text, a surface from which no metal is taken."""

    text: str = ""

    @property
    def width(self) -> float:
        return 5 + text_width(self.text, TEXT_PT) + 0.6 * bool(self.text)

    def draw(self, canvas: Canvas, x: float, y: float) -> None:
        tick = [(x + 0.4, y - 2.4), (x + 1.8, y), (x + 4.45, y - HEIGHT)]
        if self.text:
            canvas.line((x + 3.2, y - 2.4), *tick, (x + self.width, y - HEIGHT))
            canvas.text(x + 4.8, y - _BASELINE, self.text, "start")
        else:
            canvas.line(*tick)
            canvas.circle(x + 1.8, y - 1.7, 0.85, pen="thin")


@frozen
class TaperSign:
    """It points the way that the taper narrows."""

    to_the_right: bool
    width: float = 4.5

    def draw(self, canvas: Canvas, x: float, y: float) -> None:
        base, point = (x + 0.5, x + self.width) if self.to_the_right else (x + self.width, x + 0.5)
        canvas.polygon([(base, y - 0.9), (base, y - 3.3), (point, y - 2.1)], pen="thin")


Sign = Frame | Datum | Finish | TaperSign
