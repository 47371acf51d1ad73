"""A blank sawn from flat, square or key steel: the lightest that holds the block."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from planner.base.fields import Size
from planner.base.findings import ImpossibleError, warning
from planner.base.wording import Phrase, say
from planner.geometry.faces import SIDES, faces_of
from planner.geometry.prism import EPS
from planner.model.block_features import OUTLINE
from planner.model.delivery import is_drawn
from planner.planning.block import words
from planner.planning.block.drawing import Drawing
from planner.planning.block.start import (
    Axes,
    Start,
    cut_faces,
    laid,
    left_as_rolled,
    not_held,
    plus_minus,
    stock_place,
    within,
)
from planner.planning.material_use import sawn_blank
from planner.stock.flat import DRAWN_KINDS, DrawnFlat, FlatBar, KeySteel
from planner.stock.form import Bar
from planner.stock.polygon import SquareBar
from planner.stock.stated import Stock

Sizes = tuple[float, float, float]

# Sawing a slice turns the grain across the part, so it has to save this much.
_ACROSS_THE_GRAIN = 1.25
_FINE_KEY_HEIGHT = 6  # DIN 6880: a higher key that is not square is h11 in its height
_DEAR, _LEAN = ("brass", "bronze"), 0.75
_KEYS = ("length", "width", "thickness")


def lean_stock(drawing: Drawing) -> float:
    """The least on a long side of the bar. A dear metal gets less; a written route says so in its sawing step."""
    usual, part = drawing.settings.allowances.milling_side, drawing.part
    if part.operations:
        steps = (step for operation in part.operations for step in operation.steps if step.kind in ("saw", "saw_strip"))
        return next((step.allowance for step in steps if step.allowance), usual)
    return _LEAN * usual if drawing.material.cutting_class in _DEAR and not _wants_base(drawing) else usual


def needed(drawing: Drawing, axis: int, lean: bool = False) -> float:
    side = lean_stock(drawing) if lean else drawing.settings.allowances.milling_side
    base = drawing.milling.base - side if axis == 2 and _wants_base(drawing) else 0
    return round(drawing.part.size[axis] + len(cut_faces(drawing, axis)) * side + base, 6)


def _wants_base(drawing: Drawing) -> bool:
    """The vise takes it by spare metal under it, and then by its upper part while that is milled off."""
    rules, (length, width, height) = drawing.milling, drawing.part.size
    all_round = all(face in drawing.machined for face in (*SIDES, "bottom"))
    stout = rules.grip_min + 2 <= height <= rules.stick_out_ratio * min(length, width) - rules.base
    return OUTLINE in drawing.features and all_round and stout and max(length, width) <= 2 * rules.vise_width


def from_bar(drawing: Drawing) -> Start | None:
    part, stated = drawing.part, _stated(drawing)
    offers = list(_offers(drawing, stated))
    if not offers:
        return None
    _, axes, sizes = min(offers)
    form = _form(stated, *sizes[1:])
    held = [plus_minus(size, drawing.milling.raw_tolerance) for size in sizes]
    delivered = set(left_as_rolled(drawing, axes[0], stated.length))
    rolled = set(delivered)
    for index in (1, 2):
        if stated.kind in DRAWN_KINDS:
            held[index] = _drawn_size(drawing, stated, sizes[index], thin=index == 2 and sizes[1] != sizes[2])
            meets = _meets(drawing, stated, axes[index], held[index])
            delivered |= {*faces_of(axes[index])} if meets else set()
        else:
            rolled |= {*left_as_rolled(drawing, axes[index], getattr(stated, _KEYS[index]))}
    if faults := [fault for axis, size in zip(axes, held, strict=True) for fault in not_held(drawing, axis, size)]:
        raise ImpossibleError(faults)
    piece = laid(drawing, axes, sizes)
    working = tuple(_worked(drawing, stated, index, axes[index], sizes[index]) for index in (1, 2, 0))
    blank = sawn_blank(form, sizes[0], drawing.material, drawing.settings, working)
    names = [words.face_name(face) for face in drawing.machined if face in rolled]
    findings = (warning("block_left_as_rolled", stock_place(part), faces=names),) if names else ()
    start = Start(blank, piece, axes, frozenset(delivered | rolled), findings=findings)
    spare = piece.stock["top"] + piece.stock["bottom"]
    top = min(piece.stock["top"], drawing.settings.allowances.milling_side)
    if _wants_base(drawing) and spare - top >= drawing.milling.base and not start.delivered:
        return replace(start, piece=piece.faced("top", top).faced("bottom", round(spare - top, 6)), based=True)
    return _as_strip(drawing, start)


def _stated(drawing: Drawing) -> Stock:
    stated = drawing.part.stock or Stock()
    if stated.across:
        return stated.model_copy(update={"width": stated.across.nominal, "thickness": stated.across.nominal})
    if stated.kind in (None, "flat") and stated.width and stated.thickness and is_drawn(drawing.material):
        return stated.model_copy(update={"kind": DrawnFlat.kind})
    return stated


def _form(stated: Stock, width: float, thickness: float) -> Bar:
    if stated.kind == SquareBar.kind:
        return SquareBar(width)
    return {DrawnFlat.kind: DrawnFlat, KeySteel.kind: KeySteel}.get(stated.kind or "", FlatBar)(width, thickness)


def _drawn_size(drawing: Drawing, stated: Stock, size: float, thin: bool = False) -> Size:
    if stated.across and stated.across.toleranced:
        return stated.across
    coarse = stated.kind == KeySteel.kind and thin and size > _FINE_KEY_HEIGHT
    return Size.with_fit(size, "h11" if coarse else drawing.settings.stock.forms[stated.kind or ""].fit or "h11")


def _meets(drawing: Drawing, stated: Stock, axis: int, held: Size) -> bool:
    ra = drawing.settings.stock.forms[stated.kind or ""].ra or math.inf
    fine = all(
        drawing.need(face).ra >= ra and not drawing.spoilt_by_hardening(face) for face in cut_faces(drawing, axis)
    )
    return fine and held.nominal == drawing.part.size[axis] and within(held, drawing.part.block.sizes[axis])


def _offers(drawing: Drawing, stated: Stock) -> Iterator[tuple[float, Axes, Sizes]]:
    part, stock, bright = drawing.part, drawing.settings.stock, stated.kind in DRAWN_KINDS

    def offered(axis: int, own: float | None, stocked: tuple[float, ...], side: bool = True) -> list[float]:
        size = part.size[axis]
        least, most = size if own else needed(drawing, axis, side), math.inf if cut_faces(drawing, axis) else size
        kept = side and bright and not own and _meets(drawing, stated, axis, _drawn_size(drawing, stated, size))
        return [s for s in ((own,) if own else stocked) if least - EPS <= s <= most + EPS or (kept and s == size)]

    drawn = stock.forms[stated.kind or ""].sizes if bright else ()
    for axes in permutations(range(3)):
        lengths = offered(axes[0], stated.length, (needed(drawing, axes[0]),), side=False)
        for width in offered(axes[1], stated.width, drawn or stock.flat_widths):
            for thickness in offered(axes[2], stated.thickness, drawn or stock.flat_thicknesses):
                upright = width >= thickness or (stated.width and stated.thickness)
                if lengths and upright and (stated.kind != SquareBar.kind or width == thickness):
                    weight = 1 if part.size[axes[0]] == max(part.size) else _ACROSS_THE_GRAIN
                    yield weight * lengths[0] * width * thickness, axes, (lengths[0], width, thickness)


def _worked(drawing: Drawing, stated: Stock, index: int, axis: int, size: float) -> Phrase:
    what, drawn, sides = _KEYS[index], drawing.part.size[axis], len(cut_faces(drawing, axis))
    form = "stated" if getattr(stated, what) else "raw" if size == drawn else "stocked" if index else "sawn"
    if form in ("stocked", "sawn") and axis == 2 and _wants_base(drawing):
        form = "based"
    stock = lean_stock(drawing) if index else drawing.settings.allowances.milling_side
    values = {"size": drawn, "sides": sides, "stock": stock, "blank": size, "needed": needed(drawing, axis, index > 0)}
    return say(f"block.blank.{form}", what=say(f"block.blank.{what}"), **values)


def _as_strip(drawing: Drawing, start: Start) -> Start:
    """Short pieces stay together while their long sides are milled."""
    part, rules, along = drawing.part, drawing.milling, start.axes[0]
    if part.operations:
        wanted = drawing.routed(("saw_strip",))
    else:
        sides = [face for face in drawing.machined if face not in (*faces_of(along), *start.delivered)]
        lengthwise = any(feature.runs_along == along for feature in drawing.features.values())
        plain = not any(feature.outer or feature.uneven for feature in drawing.features.values())
        small = part.batch >= rules.strip_from_batch and max(part.size) <= rules.strip_piece
        relieved = any(treatment.process == "stress_relieve" for treatment in part.heat_treatment)
        wanted = small and plain and (len(sides) > 1 or lengthwise) and not relieved
        wanted &= not any(extra.steers for extra in part.extra)
        tempered = any(treatment.process == "quench_temper" for treatment in part.heat_treatment)
        wanted &= not tempered or (start.blank.thickness or start.blank.form.sizes.across or 0) <= rules.temper_blank_to
    pitch = start.blank.length + drawing.settings.stock.kerf
    strips = math.ceil(part.batch / max(int(rules.strip_length / pitch), 1))
    pieces = math.ceil(part.batch / strips)
    if not wanted or pieces < 2:
        return start
    far = faces_of(along)[1]
    piece = start.piece.faced(far, round(start.piece.stock[far] + (pieces - 1) * pitch, 6))
    return replace(start, piece=piece, pieces=pieces)
