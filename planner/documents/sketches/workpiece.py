"""The sketch of a round piece: the metal, how it is held, and the surfaces that were cut with their sizes."""

import math
from collections.abc import Sequence
from contextlib import nullcontext
from itertools import pairwise

from planner.base.wording import Wording
from planner.documents.sketches.body import draw_body, draw_cuts, in_halves, sections
from planner.documents.sketches.callouts import Callout, draw_callouts
from planner.documents.sketches.dimensions import Dimensioner, text_room
from planner.documents.sketches.features import FeatureDrawer, radial_needs
from planner.documents.sketches.holding import blocks_right_end, draw_holding
from planner.documents.sketches.leaders import at_hollow, at_notes, clearest
from planner.documents.sketches.lengths import Length, lengths_of, runs_along
from planner.documents.sketches.notes import Note
from planner.documents.sketches.places import place_sections, placing
from planner.documents.sketches.scale import Need, Scale, View
from planner.documents.sketches.surfaces import NEAR, SECTIONS, Marked, marked, mirrored
from planner.documents.sketches.svg import Canvas
from planner.features.centre import Centre
from planner.features.feature import Flanked
from planner.model.plan import Clamp, Mark
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece

_AROUND = 23  # of the height, for jaws, lengths and labels
_ENDS = 36  # of the width, for centres and for texts outside their arrows
_LARGEST_SCALE = 4
_LEADER_ROOM = 3.4  # a thin disc is drawn thicker, so that its leaders stay apart
_STUBBY = 110  # a piece drawn shorter than this has room for its diameters beside it


def draw(
    piece: Workpiece,
    marks: Sequence[Mark],
    clamp: Clamp | None,
    wording: Wording,
    width: float,
    height: float,
    on_end: bool = False,
    finished: bool = False,
    notes: Sequence[Note] = (),
    part: TurnedPart | None = None,
    scale: float = math.inf,
) -> Canvas:
    """Never wider than `width`; higher than `height` only by further rows of dimensions.

    `on_end` stands a flat piece on its left face. A `finished` part has its dimensions and nothing bold.
    With its `part`, the canvas knows the places of the sections and the features. It is drawn to `scale` at most.
    """
    if clamp and clamp.side == "left":
        piece, marks, clamp = mirrored(piece, marks, clamp)
        notes = [note.mirrored() for note in notes]
    on_end = on_end and piece.length <= 1.2 * piece.diameter
    found = marked(piece, marks, wording)
    lengths, halves = lengths_of(piece, found, marks, wording, finished), in_halves(piece)
    view = _view(halves[-1], found, lengths, len(notes), clamp, width, height, on_end, scale)
    canvas, spans = Canvas(), sections(piece)

    drawer = FeatureDrawer(canvas, view, halves, spans)
    texts = {feature.key: text for feature, text in found.features}
    if part:
        place_sections(canvas, view, part)
    points, own = {}, {path for path, _ in canvas.places}
    for f in piece.features:
        with placing(canvas, view, f) if part and f.where.path not in own else nullcontext():
            points[f.key] = drawer.draw(f, f.key in texts and not finished)
    if on_end:  # leaders come from above, so they meet a feature at its upper end
        along = [f for f in piece.features if runs_along(f)]
        points |= {f.key: (view.x(f.z1), points[f.key][1] + 0.6) for f in along}
    else:
        details = [view.x(s.longest.middle) for s in found.surfaces if s.role not in SECTIONS]
        for feature in (f for f in piece.features if runs_along(f) and f.key in texts):
            taken = details + [points[key][0] for key in texts if key != feature.key]
            points[feature.key] = clearest(view.x(feature.z0), view.x(feature.z1), taken), points[feature.key][1]
    named = [(s.span.z0, s.span.z1, s.text) for s in found.surfaces]  # a thread is named by its surface
    labelled = {
        f.key: text
        for f, text in found.features
        if text and not any(z0 < f.z1 and f.z0 < z1 and text == other for z0, z1, other in named)
    }
    callouts = [Callout(points[key], text) for key, text in labelled.items() if key not in drawer.mouths]
    callouts += [at_hollow(view, hollow, on_end) for hollow in found.hollows]
    draw_body(canvas, view, halves, spans, drawer.voids)
    if not finished:
        draw_cuts(canvas, view, piece, found)
    if clamp:
        words = draw_holding(canvas, view, piece, clamp, on_end)
        callouts += [Callout(point, wording.text(f"sketch.{key}")) for point, key in words]
    x0, _, x1, _ = canvas.bounds()

    free_ends = [] if blocks_right_end(clamp) else [1] if clamp else [1, -1]
    beside = view.x.size < _STUBBY and (bool(spans) or view.x.size < 2 * view.r.size)
    dimensioner = Dimensioner(canvas, view, halves[-1], on_end, halves[1])
    callouts += dimensioner.diameters(found.surfaces, free_ends if beside else [], [c.point[0] for c in callouts])
    for key, mouth in drawer.mouths.items():
        if key in labelled and (on_end or not dimensioner.level_label(mouth, labelled[key], width)):
            callouts.append(Callout(mouth if on_end else points[key], labelled[key]))
    callouts += at_notes(dimensioner, halves, notes, callouts)
    dimensioner.lengths(lengths)
    for a, b in dimensioner.extensions:
        canvas.line_around_labels(a, b)
    canvas.line_around_labels((x0 - 1.5, 0), (x1 + 1.5, 0), "axis")

    if on_end:
        canvas = canvas.turned()
        callouts = [callout.turned() for callout in callouts]
    if left_out := dimensioner.left_out + draw_callouts(canvas, callouts, width):
        canvas.left_out = left_out
        x0, _, x1, y1 = canvas.bounds()
        canvas.text((x0 + x1) / 2, y1 + 3, wording.text("sketch.left_out", count=left_out))
    return canvas


def largest_scale(piece: Workpiece, width: float, height: float, on_end: bool = False) -> float:
    across, along = _room(piece, width, height, on_end)
    return min(along / piece.length, across / piece.diameter, _LARGEST_SCALE)


def _room(piece: Workpiece, width: float, height: float, on_end: bool) -> tuple[float, float]:
    """For the metal: across its axis, and along it."""
    across, along = height - _AROUND, width - _ENDS
    if on_end:
        across, along = 0.55 * width, height - _AROUND
    elif piece.length > 1.5 * piece.diameter and piece.inner.largest() < NEAR:
        across *= 0.66
    return across, along


def _view(
    piece: Workpiece,
    found: Marked,
    lengths: Sequence[Length],
    notes: int,
    clamp: Clamp | None,
    width: float,
    height: float,
    on_end: bool,
    scale: float,
) -> View:
    across, along = _room(piece, width, height, on_end)
    factor = min(largest_scale(piece, width, height, on_end), scale)
    leaders = notes + len(found.features) + len(found.hollows) + sum(s.role != "round" for s in found.surfaces)
    least_along = 8 if on_end else min(max(16, _LEADER_ROOM * leaders), 0.7 * across)

    lengthwise: list[Need] = [(l.z0, l.z1, text_room(l.text) if l.level else 1.5) for l in lengths]
    lengthwise += [
        (s.z0, s.z1, 0.7) for profile in (piece.outer, piece.inner) for s in profile.segments if s.length > 0.15
    ]
    lengthwise += [
        (f.z0, f.z1, 1.5 if isinstance(f, Flanked) and f.side else 3)
        for f in piece.features
        if not isinstance(f, Centre)
    ]
    lengthwise += [(s.longest.z0, s.longest.z1, 5) for s in found.surfaces if s.role == "round" and not on_end]
    lengthwise += [(s.span.z0, s.span.z1, 2) for s in found.surfaces if len(s.pieces) > 1 and s.role not in SECTIONS]
    grooves = [recess for recess in piece.recesses if recess.z1 - recess.z0 > 0.5]
    lengthwise += [(recess.z0, recess.z1, 2) for recess in grooves]
    if clamp and clamp.z0 is not None and clamp.z1 is not None:
        lengthwise.append((clamp.z0, clamp.z1, 2))

    radial: list[Need] = [need for feature in piece.features for need in radial_needs(feature)]
    for profile in (piece.outer, piece.inner):
        steps = [(a.d1, b.d0) for a, b in pairwise(profile.segments)] + [(s.d0, s.d1) for s in profile.segments]
        radial += [(a, b, 0.6) for a, b in steps if abs(a - b) > 0.39]
    radial += [(recess.low.smallest(), recess.high.largest(), 2.2) for recess in grooves]
    walls = [(max(i.d0, i.d1), min(o.d0, o.d1)) for o, i in piece.outer.beside(piece.inner)]
    radial += [(bore, outer, 1.6) for bore, outer in walls if bore < outer]
    radial += [(0, s.d0, 1.5) for s in piece.inner.segments if s.cylindrical]
    return View(
        Scale(piece.z0, piece.z1, max(factor, least_along / piece.length), along * (1.8 if on_end else 1), lengthwise),
        Scale(0, piece.diameter, max(factor, 15 / piece.diameter) / 2, across / 2 + 3, radial),
    )
