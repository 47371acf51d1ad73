"""The sketch of a weldment: half of its section, with item numbers, welds, and the surfaces that were cut."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from planner.base.wording import Wording
from planner.documents.render.font import text_width
from planner.documents.sketches.callouts import Callout, draw_callouts
from planner.documents.sketches.notes import Note
from planner.documents.sketches.scale import Need, Scale
from planner.documents.sketches.svg import GREY, TEXT_PT, Box, Canvas, Point
from planner.geometry.ends import outward
from planner.geometry.figures import AxialHole, Band
from planner.geometry.segment import between
from planner.model.assembly import Assembly, Bead, Member, Sawn, Seam, Slab
from planner.model.plan import Clamp, Mark
from planner.model.workpiece import Workpiece

_AROUND = 22  # of the height, for labels and dimensions
_LEAST_WALL = 2.2
_LEAST_WELD = 1.8
_ROW = 5.5
_ELBOW = 2.8


class _View:
    """A flat weldment lies on its table with the axis upright; a long one has its axis level."""

    def __init__(self, sections: Sequence[Workpiece], clamp: Clamp | None, width: float, height: float) -> None:
        self.z0, self.z1 = min(s.z0 for s in sections), max(s.z1 for s in sections)
        self.d = max(s.diameter for s in sections)
        self.on_end = self.d > 2.5 * (self.z1 - self.z0)
        self.mirrored = clamp is not None and clamp.side == "left"
        across, along = (min(width - 22, 200), height - 12) if self.on_end else (height - _AROUND, width - 50)
        factor = min(along / (self.z1 - self.z0), 2 * across / self.d, 1.5)
        lengthwise: list[Need] = [(s.z0, s.z1, _LEAST_WALL) for s in sections]
        walls = (pair for s in sections for pair in s.outer.beside(s.inner))
        radial: list[Need] = [(inner.d0, outer.d0, _LEAST_WALL) for outer, inner in walls]
        self.x = Scale(self.z0, self.z1, factor, along, lengthwise)
        self.r = Scale(0, self.d, factor / 2, across, radial)
        self.factor = factor
        self.sections = sections

    def inner(self, z: float) -> float:
        return min((s.inner.at(z) for s in self.sections if s.z0 <= z <= s.z1), default=0)

    def outer(self, z: float) -> float:
        return max((s.outer.at(z) for s in self.sections if s.z0 <= z <= s.z1), default=0)

    def at(self, z: float, d: float, dz: float = 0, dr: float = 0) -> Point:
        """The point, moved by `dz` and `dr` millimetres of paper."""
        x, r = self.x(z) + dz, self.r(d) + dr
        x = self.x.size - x if self.mirrored else x
        return (r, -x) if self.on_end else (x, -r)

    def box(self, z0: float, z1: float, d0: float, d1: float) -> list[Point]:
        return [self.at(z0, d0), self.at(z1, d0), self.at(z1, d1), self.at(z0, d1)]


def draw(
    piece: Assembly,
    marks: Sequence[Mark],
    clamp: Clamp | None,
    wording: Wording,
    width: float,
    height: float,
    notes: Sequence[Note] = (),
) -> Canvas:
    """With no marks it is the whole weldment, and every component and weld is named."""
    canvas, callouts, frames = Canvas(), [], []
    loose = [member for member in piece.members if not member.section]
    if piece.sections:
        view = _View(piece.sections, clamp, width, height)
        for member in piece.members:
            if member.section:
                _member(canvas, view, member, member.section)
        named = {mark.feature for mark in marks}
        for bead in piece.beads:
            # The label goes to a seam on the outside, where its leader crosses nothing.
            seams = sorted(bead.seams, key=lambda seam: bool(seam.opens and seam.opens[1] < 0))
            points = [_seam(canvas, view, bead, seam) for seam in seams if seam.start]
            for point in points:
                canvas.place(("welds", bead.id), Box.around([point]).grown(_LEAST_WELD))
            if points and (not marks or f"weld:{bead.id}" in named):
                callouts.append(Callout(points[0], bead.id))
        if clamp:
            _holding(canvas, view, clamp)
        else:
            callouts += _items(view, piece, wording)
        callouts += _cuts(canvas, view, marks, wording)
        frames = list(_frames(view, notes))
        canvas.line(view.at(view.z0, 0, -4), view.at(view.z1, 0, 4), pen="axis")
        _dimensions(canvas, view, marks, wording)
    left_out = draw_callouts(canvas, _apart(callouts) + frames, width)
    if left_out:
        x0, _, x1, y1 = canvas.bounds()
        canvas.text((x0 + x1) / 2, y1 + 3, wording.text("sketch.left_out", count=left_out))
    _loose(canvas, loose, wording, width)
    return canvas


def _apart(callouts: list[Callout]) -> list[Callout]:
    """Labels that point at one place share a leader."""
    texts: dict[Point, dict[str, None]] = {}
    for (x, y), text, *_ in callouts:
        texts.setdefault((round(x, 1), round(y, 1)), {})[text] = None
    return [Callout(point, ", ".join(names)) for point, names in texts.items()]


def _frames(view: _View, notes: Sequence[Note]) -> Iterator[Callout]:
    """Off the middle of a surface, where its size points. A leader that would run along the surface bends first."""
    for note in notes:
        on, share = note.on, 0.2 if note.datum else 0.8
        if note.side:
            spot, away = (on.z0, on.d0 + share * (on.d1 - on.d0)), (_ELBOW * outward(note.side), 0.0)
        else:
            z = on.z0 + share * on.length
            spot, away = (z, on.at(z)), (0.0, -_ELBOW if note.inner else _ELBOW)
        bent = bool(note.side) != view.on_end
        yield Callout(view.at(*spot, *away) if bent else view.at(*spot), note.text, note.signs, view.at(*spot))


def _member(canvas: Canvas, view: _View, member: Member, section: Workpiece) -> None:
    """Ribs, teeth and holes are not hatched."""
    body, holes = section, []
    for feature, figure in ((f, figure) for f in section.features for figure in f.figures(cut_open=True)):
        if isinstance(figure, Band) and not figure.toothed:
            canvas.polygon(view.box(feature.z0, feature.z1, figure.root, figure.tip))
            body = body.cut(feature.inner, between(feature.z0, feature.z1, figure.root))
        elif isinstance(figure, AxialHole) and figure.circle > figure.d:
            holes.append(view.box(feature.z0, feature.z1, figure.circle - figure.d, figure.circle + figure.d))
            canvas.polygon(holes[-1])
            canvas.line(view.at(feature.z0, figure.circle, -1.5), view.at(feature.z1, figure.circle, 1.5), pen="axis")
    outer, inner = (
        [view.at(z, d) for s in profile.segments for z, d in ((s.z0, s.d0), (s.z1, s.d1))]
        for profile in (body.outer, body.inner)
    )
    outline = outer + inner[::-1]
    canvas.places.append((("components", member.item - 1), outline))
    axis = view.at(view.z0, 0)[not view.on_end]
    for a, b in pairwise([*outline, outline[0]]):
        if not a[not view.on_end] == b[not view.on_end] == axis:
            canvas.line(a, b, pen="outline")
    if not member.rib:
        canvas.hatch(outline, *holes, spacing=(1.3, 1.3, 2, 2)[member.item % 4], mirrored=member.item % 2 == 0)


def _seam(canvas: Canvas, view: _View, bead: Bead, seam: Seam) -> Point:
    """Black once it is welded. Returns where its label points."""
    assert seam.start
    fill, size = "#000" if bead.welded else GREY, max(bead.size * view.factor, _LEAST_WELD)
    if seam.opens:
        dz, dr = (size * sign for sign in seam.opens)
        canvas.polygon([view.at(*seam.start), view.at(*seam.start, dz), view.at(*seam.start, 0, dr)], fill=fill)
        return view.at(*seam.start, dz / 2, dr / 2)
    end = seam.end or seam.start
    middle = (seam.start[0] + end[0]) / 2, (seam.start[1] + end[1]) / 2
    if seam.diameter is None:
        canvas.line(view.at(*seam.start), view.at(*end), pen="bold" if bead.welded else "outline")
        return view.at(middle[0], 0.7 * end[1] + 0.3 * seam.start[1])
    dz, dr = (0, size / 2) if seam.start[1] == end[1] else (size / 2, 0)
    root = middle if bead.two_sided else seam.start
    for face in (end, seam.start) if bead.two_sided else (end,):
        edges = (view.at(*face, dz * (seam.bevel + sign), dr * (seam.bevel + sign)) for sign in (1, -1))
        canvas.polygon([view.at(*root), *edges], fill=fill)
    return view.at(*end)


def _items(view: _View, piece: Assembly, wording: Wording) -> Iterator[Callout]:
    for member in piece.members:
        if section := member.section:
            longest = max(section.outer.segments, key=lambda segment: segment.length)
            z = longest.z0 + longest.length * (0.5 if member.rib else 0.7)
            share = 0.5 if member.rib else 0.62 if view.on_end else 1
            d = section.inner.at(z) + (section.outer.at(z) - section.inner.at(z)) * share
            yield Callout(view.at(z, d), wording.text("weld.item", item=member.item))


def _cuts(canvas: Canvas, view: _View, marks: Sequence[Mark], wording: Wording) -> list[Callout]:
    """A surface that is cut twice is labelled with its last size."""
    last: dict[tuple[object, ...], Mark] = {}
    for mark in marks:
        if not _is_length(mark) and not (mark.feature or "").startswith("weld:") and _remains(view, mark):
            last[mark.surface, mark.feature, mark.z0, mark.z1] = mark
    callouts: list[Callout] = []
    for mark in last.values():
        a, b = view.at(mark.z0, mark.d0), view.at(mark.z1, mark.d1)
        for s in (mark.cuts or [mark.segment]) if mark.surface != "feature" else ():
            canvas.line(view.at(s.z0, s.d0), view.at(s.z1, s.d1), pen="bold")
        if mark.label and not any(callout.text == wording(mark.label) for callout in callouts):
            callouts.append(Callout(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), wording(mark.label)))
    return callouts


def _remains(view: _View, mark: Mark) -> bool:
    """Whether the surface is still there, and was not cut again."""
    own = mark.cuts[0] if mark.cuts else mark.segment
    z, d = own.middle, own.at(own.middle) if own.length else own.d0
    if mark.surface == "face":
        return any(abs(end - z) < 0.01 for s in view.sections for end in (s.z0, s.z1))
    profiles = (s.inner if mark.surface == "inner" else s.outer for s in view.sections)
    pieces = (s for profile in profiles for s in profile.within(own.z0, own.z1))
    return mark.surface == "feature" or any(abs(s.at(z) - d) < 0.01 for s in pieces)


def _is_length(mark: Mark) -> bool:
    return mark.surface == "face" and mark.z0 != mark.z1


def _dimensions(canvas: Canvas, view: _View, marks: Sequence[Mark], wording: Wording) -> None:
    """Lengths stand beyond the axis, one to a row, so that nothing of the section is crossed."""
    spans = {(m.z0, m.z1): (m.label, m.d0, m.d1) for m in marks if _is_length(m)}
    spans.setdefault((view.z0, view.z1), (None, 0, 0))
    offset = 0.0
    for (z0, z1), (label, d0, d1) in sorted(spans.items(), key=lambda span: span[0][1] - span[0][0]):
        offset -= _ROW
        text = wording(label or round(z1 - z0, 2))
        a, b = sorted((view.at(z0, 0, 0, offset), view.at(z1, 0, 0, offset)))
        roomy = view.x(z1) - view.x(z0) > text_width(text, TEXT_PT) + 1.5
        canvas.dimension(a, b, text if roomy else "")
        if not roomy and view.on_end:
            canvas.text(a[0] + 1, a[1] - 1.5, text, "start", upright=True)
        elif not roomy:
            canvas.text(b[0] + 1.2, b[1] + 1, text, "start")
        for z, d in ((z0, d0), (z1, d1)):
            canvas.line_around_labels(view.at(z, d or view.inner(z)), view.at(z, 0, 0, offset - 1.2))
    if not marks:
        side = view.z0 if view.on_end != view.mirrored else view.z1
        away = -6 if side == view.z0 else 7
        rim, centre = view.at(side, view.d, away), view.at(side, 0, away)
        canvas.line(rim, centre)
        canvas.arrow(rim, centre)
        canvas.line(view.at(side, view.d), view.at(side, view.d, away * 1.2))
        x, y = (rim[0] + centre[0]) / 2, (rim[1] + centre[1]) / 2
        shift = (0, -1.15) if view.on_end else (-1.15, 0)
        canvas.text(x + shift[0], y + shift[1], f"Ø{wording(view.d)}", upright=not view.on_end)


def _holding(canvas: Canvas, view: _View, clamp: Clamp) -> None:
    far, free, way = (view.z0, view.z1, 1) if clamp.side == "right" else (view.z1, view.z0, -1)
    if clamp.d and clamp.z0 is not None and clamp.z1 is not None:
        back, front = (clamp.z0, clamp.z1)[::way]
        out = -3.5 if clamp.method == "chuck_bore" else 3.5
        corners = ((back, -3 * way, 0), (front, 0, 0), (front, 0, out), (back, -3 * way, out))
        canvas.polygon([view.at(z, clamp.d, dz, dr) for z, dz, dr in corners], fill=GREY)
    elif clamp.method == "table":
        table = ((0, 0, 0), (view.d, 0, 3), (view.d, -2.5 * way, 3), (0, -2.5 * way, 0))
        canvas.polygon([view.at(far, d, dz, dr) for d, dz, dr in table], fill=GREY)
    ends = [(far, -way)] * (clamp.method == "centres") + [(free, way)] * clamp.tailstock
    for z, away in ends:
        point = ((-1, 0), (3, 2.3), (9, 2.3), (9, 0))
        canvas.polygon([view.at(z, 0, away * dz, dr) for dz, dr in point], fill=GREY)
    if clamp.steady and clamp.steady_z is not None:
        canvas.circle(*view.at(clamp.steady_z, view.outer(clamp.steady_z), 0, 1.6), 1.6, fill=GREY)


def _loose(canvas: Canvas, members: Sequence[Member], wording: Wording, width: float) -> None:
    """Components with no place on the axis lie in rows below, each as its outline."""
    x0, _, _, bottom = canvas.bounds()
    x, y = x0, bottom + 3
    for member in members:
        piece, (length, height) = member.piece, member.box[:2]
        if isinstance(piece, Slab | Workpiece):
            length, height = piece.length, piece.width if isinstance(piece, Slab) else piece.diameter
        scale = min(30 / length, 16 / height)
        text = wording.text("weld.item_count", item=member.item, count=member.count)
        room = max(length * scale, text_width(text, TEXT_PT)) + 6
        if x + room > x0 + width:
            x, y = x0, y + 24
        if isinstance(piece, Workpiece):
            for s in piece.outer.segments:
                points = ((s.z0, s.d0), (s.z1, s.d1), (s.z1, -s.d1), (s.z0, -s.d0))
                canvas.polygon([(x + (z - piece.z0) * scale, y + 8 + d * scale / 2) for z, d in points])
        elif isinstance(piece, Sawn):
            half, backs = max(height * scale / 2, 1), [2 * math.tan(math.radians(angle)) for angle in piece.mitre]
            ends = ((0, 1), (length * scale, 1), (length * scale - backs[1] * half, -1), (backs[0] * half, -1))
            canvas.polygon([(x + along, y + 8 + sign * half) for along, sign in ends])
        else:
            canvas.rect(x, y + 8 - height * scale / 2, x + length * scale, y + 8 + height * scale / 2)
        canvas.text(x, y + 20, text, "start")
        canvas.place(("components", member.item - 1), Box(x - 1, y - 1, x + room - 5, y + 21))
        x += room
