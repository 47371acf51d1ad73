"""The sketch of a block: a view of each face that matters, and a list of its features by letter.

Places are ordinates from the left, front and bottom faces as they stand.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from itertools import groupby

from planner.base.fields import Size
from planner.base.frozen import frozen
from planner.base.wording import Wording, say
from planner.documents.render.font import text_width
from planner.documents.sketches.block_view import FRAMES, LEADER, PITCH, View, spread
from planner.documents.sketches.svg import TEXT_PT, Canvas
from planner.features.milled.cylinders import Cylinder
from planner.features.milled.feature import Feature
from planner.features.milled.places import shifted
from planner.geometry.faces import AXES, FACES, Face, across, axis_of, faces_of, is_far, opposite
from planner.geometry.prism import common
from planner.model.plan import Clamp, Mark
from planner.model.solid import BlockClamp, Solid
from planner.planning.block import words

_LIST_WIDTH = 88
_LINE = 3.7
_MOST_LINES = 30
_MOST_LETTERS = 24  # of one entry
_JAW = 4.0
_ABOVE, _BESIDE = 11.0, 9.0  # the caption and a size; a size and the gap to the next view
_SMALL, _SMALL_HELD = 72, 45  # on paper; if the longest side comes out shorter, the views go in two rows
_FEW_ORDINATES = 3
_LARGEST_SCALE = 2.5
_USUAL: tuple[Face, ...] = ("top", "front")


@frozen
class Panel:
    """A view before it has its place. `held` shows the clamping from the side."""

    face: Face
    frame: tuple[tuple[int, int], tuple[int, int]]
    features: Sequence[Feature] = ()
    held: bool = False
    ordinates: Mapping[int, dict[float, str]] = field(default_factory=dict)

    def margin(self, side: int) -> float:
        """The room that the ordinates along one side take."""
        texts = self.ordinates.get(self.frame[side][0], {}).values()
        return LEADER + 1 + max((text_width(text, TEXT_PT) for text in texts), default=0)


def draw(
    piece: Solid,
    marks: Sequence[Mark],
    clamp: Clamp | None,
    wording: Wording,
    width: float,
    height: float,
    largest: float = math.inf,
) -> Canvas:
    labels = {mark.feature: wording(mark.label) for mark in marks if mark.feature}
    held = (clamp.then or clamp) if isinstance(clamp, BlockClamp) else None
    features = [cut.feature for key, cut in piece.cuts.items() if key in labels]
    lines = list(_listed(piece, features, labels, wording))
    lettered = len(lines)
    lines += _listed_faces(labels, wording)
    if len(lines) > _MOST_LINES:
        starts = [index for index, (tag, _) in enumerate(lines) if tag]
        end = max((index for index in starts if index < _MOST_LINES), default=0)
        lines[end:] = [("", wording(say("block.more", count=sum(index >= end for index in starts))))]
    listed = 8 + max((text_width(text, TEXT_PT) for _, text in lines), default=-8)
    panels = [_with_ordinates(panel, piece, wording) for panel in _panels(piece, features, held)]
    rows, scale = _arranged(panels, piece, width - listed - 6, max(height, len(lines) * _LINE), largest, wording)
    canvas, top, sized = Canvas(), 0.0, set[int]()
    canvas.scale, views = scale, []
    for row in rows:
        left = 0.0
        for panel in row:
            view = View(canvas, piece, panel.frame, scale, (left + panel.margin(1), top + _ABOVE))
            _draw_panel(view, panel, labels, held, sized, wording)
            views.append((view, panel))
            left += _room(panel, piece, scale, wording)[0]
        top += max(_room(panel, piece, scale, wording)[1] for panel in row) + 2
    left = canvas.bounds().x1 + 6
    paths = {feature.tag: feature.where.path for feature in features}
    path: tuple[str | int, ...] = ()
    for index, (tag, text) in enumerate(lines):
        if tag:
            canvas.text(left, 3 + index * _LINE, tag, "start", bold=True)
        box = canvas.text(left + 5.5, 3 + index * _LINE, text, "start").box
        path = paths.get(tag, path) if index < lettered else ("faces",)
        canvas.place(path, box._replace(x0=left).grown(0.4))
    for view, panel in views:
        _letters(view, panel)
    return canvas


def _panels(piece: Solid, features: Sequence[Feature], held: BlockClamp | None) -> list[Panel]:
    def panel(face: Face) -> Panel:
        own = [f for f in features if f.face == face or (held and f.face == opposite(face) and f.depth is None)]
        return Panel(face, FRAMES[face], own)

    if held:
        # The jaws are seen from their ends, with the spindle above.
        up = axis_of(held.face)
        frame = (held.axis, 1), (up, 1 if is_far(held.face) else -1)
        along = 3 - up - held.axis
        towards_us = frame[1][1] * (1 if (held.axis + 1) % 3 == up else -1) > 0
        others = dict.fromkeys(f.face for f in features if f.face != held.face and (f.depth or axis_of(f.face) != up))
        return [panel(held.face), *map(panel, others), Panel(faces_of(along)[towards_us], frame, held=True)]
    faces = [face for face in FRAMES if any(f.face == face for f in features)]
    # What runs right along the block shows its profile only from an end.
    for axis in {f.runs_along for f in features if f.profiled} - {*map(axis_of, faces)}:
        faces.append(faces_of(axis or 0)[axis == 2])
    for usual in _USUAL:
        if len({axis_of(face) for face in faces}) < 2 and axis_of(usual) not in map(axis_of, faces):
            faces.append(usual)
    return [panel(face) for face in sorted(faces, key=lambda face: (-axis_of(face), face != "top"))]


def _with_ordinates(panel: Panel, piece: Solid, wording: Wording) -> Panel:
    found: dict[int, dict[float, set[Size]]] = {}
    for feature in panel.features:
        stated = feature.ordinates(piece, piece.cuts[feature.key].stock)
        for axis, sizes in zip(across(axis_of(feature.face)), stated, strict=True):
            for size in sizes:
                found.setdefault(axis, {}).setdefault(size.nominal, set()).add(size)
    ordinates = {}
    for axis, own in found.items():
        zero = piece.box[axis][0]
        # Where features at one ordinate differ in its tolerance, only the list can tell whose is which.
        shown = {at: next(iter(shared)) if len(shared) == 1 else Size(at) for at, shared in own.items()}
        texts = {at: wording(shifted(size, -zero)) for at, size in shown.items()}
        ordinates[axis] = {**texts, zero: f"{AXES[axis]} 0"}
    return replace(panel, ordinates=ordinates)


def _room(panel: Panel, piece: Solid, scale: float, wording: Wording) -> tuple[float, float]:
    across_, up = (scale * piece.extent(axis) for axis, _ in panel.frame)
    caption = text_width(wording(_caption(panel)), TEXT_PT) + 2
    return panel.margin(1) + max(across_ + _JAW + _BESIDE, caption), _ABOVE + up + panel.margin(0)


def _caption(panel: Panel) -> object:
    return say("block.view.held" if panel.held else f"block.view.{panel.face}")


def _arranged(
    panels: list[Panel], piece: Solid, width: float, height: float, largest: float, wording: Wording
) -> tuple[list[list[Panel]], float]:
    """In one row, or in two where that gives a scale worth the height."""

    def fits(rows: list[list[Panel]], most: float) -> Callable[[float], bool]:
        def at(scale: float) -> bool:
            rooms = [[_room(panel, piece, scale, wording) for panel in row] for row in rows]
            narrow = all(sum(room[0] for room in row) <= width for row in rooms)
            return narrow and sum(max(room[1] for room in row) for row in rooms) <= most

        return at

    margins = _ABOVE + max(panel.margin(0) for panel in panels)
    single = [panels], _largest(fits([panels], max(height, margins + 38)), largest)
    half = math.ceil(len(panels) / 2)
    rows = [panels[:half], panels[half:]]
    if len(panels) < 2:
        return single
    double = rows, _largest(fits(rows, max(height, 2 * margins + 62)), largest)
    small = single[1] * max(piece.size) < (_SMALL_HELD if panels[-1].held else _SMALL)
    # Two views of an outline and a few holes read well at any size.
    small &= len(panels) > 2 or any(len(texts) > _FEW_ORDINATES for p in panels for texts in p.ordinates.values())
    return double if small and double[1] > 1.4 * single[1] else single


def _largest(fits: Callable[[float], bool], largest: float) -> float:
    scale = min(_LARGEST_SCALE, largest)
    while scale > 0.002 and not fits(scale):
        scale *= 0.96
    return scale


def _draw_panel(
    view: View, panel: Panel, labels: Mapping[str, str], held: BlockClamp | None, sized: set[int], wording: Wording
) -> None:
    canvas, piece, (left, top) = view.canvas, view.piece, view.corner
    bold = set(labels) if held else set()
    if held:
        _holding(view, held, panel.held)
    view.outline(bold)
    # In an operation, only its own cuts are worth their hidden lines.
    shown = [
        c
        for key, c in piece.cuts.items()
        if key in labels
        or not c.feature.round
        or c.feature.face == panel.face
        or (c.feature.depth is None and axis_of(c.feature.face) == view.normal)
    ]
    view.cuts(panel.face, bold, shown)
    if not held:
        view.places(shown)
    for feature in panel.features:
        lateral, entry = across(view.normal), feature.entry
        for centre in feature.centres if feature.runs_along is None and any(entry.coordinates()) else ():
            view.cross(dict(zip(lateral, centre, strict=True)), min(feature.half))
        if isinstance(feature, Cylinder) and feature.pattern.circle and feature.key == feature.ref:
            for centre in entry.origins():
                canvas.circle(
                    *view.point(dict(zip(lateral, centre, strict=True))),
                    feature.pattern.circle / 2 * view.scale,
                    "axis",
                )
    canvas.text(left, top - _ABOVE + 2.6, wording(_caption(panel)), "start")
    for side, axis in enumerate(view.axes):
        texts = panel.ordinates.get(axis, {})
        places = spread(sorted(view.paper(axis, at) for at in texts))
        room = (view.width, view.height)[side]
        # Too many for the side, they are left to the list.
        if texts and view.corner[side] - (LEADER - 1) < places[0] and places[-1] < view.corner[side] + room + PITCH:
            view.ordinates(axis, texts)
        if axis not in sized:
            sized.add(axis)
            _size(view, side, labels.get(AXES[axis]) or wording(piece.extent(axis)))


def _size(view: View, side: int, text: str) -> None:
    """Above or to the right, clear of the jaws."""
    canvas, (left, top) = view.canvas, view.corner
    right, bottom, long = left + view.width, top + view.height, text_width(text, TEXT_PT) + 1
    if side == 0:
        y = top - 3.4
        for x in (left, right):
            canvas.line((x, top - 0.6), (x, y - 0.8))
        canvas.dimension((left, y), (right, y), text if long < view.width else "")
        if long >= view.width:
            canvas.text(right + 1.2, y - 0.4, text, "start")
        return
    x = right + _JAW + 1.5
    for y in (top, bottom):
        canvas.line((right + 0.6, y), (x + 0.8, y))
    canvas.dimension((x, top), (x, bottom))
    canvas.text(x + 3.6, max((top + bottom) / 2, top + long / 2 - 2), text, upright=True)


def _holding(view: View, held: BlockClamp, from_the_side: bool) -> None:
    piece, up, jaw = view.piece, axis_of(held.face), _JAW / view.scale
    box, base = piece.box, opposite(held.face)

    def slab(low: float, high: float) -> tuple[float, float]:
        first, last = (piece.level(base, level - piece.stock[base]) for level in (low, high))
        return min(first, last), max(first, last)

    def shade(
        across_: tuple[float, float], level: tuple[float, float], along: tuple[float, float] | None = None
    ) -> None:
        spans = {held.axis: across_, up: level}
        view.shade(tuple(spans.get(axis, along or box[axis]) for axis in range(3)))

    near, far = box[held.axis]
    if not from_the_side:
        for pad in held.pads if view.normal == up else ():
            view.shade(pad)
        return
    if held.style in ("vise", "edge_clamps", "angle_plate"):
        for sides in ((near - jaw, near), (far, far + jaw))[: 1 if held.style == "angle_plate" else 2]:
            shade(sides, slab(0, held.grip))
    for pad in held.pads:
        shade(common(pad[held.axis], box[held.axis]), slab(piece.extent(up), piece.extent(up) + jaw / 2))
    shade((near - jaw, far + jaw), slab(-jaw / 2, 0))


def _letters(view: View, panel: Panel) -> None:
    box, lateral = view.piece.box, across(view.normal)
    for _, stages in groupby(sorted(panel.features, key=lambda f: f.ref), lambda f: f.ref):
        feature = max(stages, key=lambda f: f.radius)
        if feature.outer and not feature.radius:
            # Its middle is that of all the rest, so its letter goes by its wall.
            spots = (
                dict(zip(lateral, spot, strict=True)) for spot in feature.probes(view.piece, feature.centres[0], 0)
            )
            any(view.letter(feature.tag, spot, (0, 0), True) for spot in spots)
            continue
        for centre in feature.centres[:_MOST_LETTERS]:
            spans = {a: common((c - h, c + h), box[a]) for a, c, h in zip(lateral, centre, feature.half, strict=True)}
            a, b = ((spans[axis][1] - spans[axis][0]) / 2 for axis in view.axes)
            view.letter(feature.tag, {axis: sum(span) / 2 for axis, span in spans.items()}, (a, b), feature.round)


def _listed(
    piece: Solid, features: Sequence[Feature], labels: Mapping[str, str], wording: Wording
) -> Iterator[tuple[str, str]]:
    """Lines of a letter and a text."""
    for tag, group in groupby(sorted(features, key=lambda f: (len(f.tag), f.tag[::-1])), lambda f: f.tag):
        first, *others = sorted(group, key=lambda f: (f.key != f.ref, f.cosmetic))
        stages = [
            labels[f.key]
            if f.face == first.face
            else wording(say("block.other_end", text=labels[f.key], face=words.face_name(f.face)))
            for f in (first, *others)
        ]
        lines = [
            *_wrapped(wording(first.times("; ".join(stages)))),
            *_wrapped(wording(words.place(first, piece))),
        ]
        yield from zip([tag] + [""] * len(lines), lines, strict=False)


def _listed_faces(labels: Mapping[str, str], wording: Wording) -> Iterator[tuple[str, str]]:
    for label, faces in groupby(
        sorted((f for f in FACES if labels.get(f)), key=labels.__getitem__), labels.__getitem__
    ):
        yield from (("", line) for line in _wrapped(f"{wording([words.face_name(face) for face in faces])}: {label}"))


def _wrapped(text: str) -> list[str]:
    lines = [""]
    for word in text.split(" "):
        if lines[-1] and text_width(f"{lines[-1]} {word}", TEXT_PT) > _LIST_WIDTH:
            lines.append(word)
        else:
            lines[-1] = f"{lines[-1]} {word}".lstrip()
    return lines
