"""The blank of a turned part: round bar where one is large enough, otherwise what a supplier delivers."""

import math
from dataclasses import replace

from planner.base.size import Size
from planner.base.wording import say
from planner.features.flats import FlatFaces
from planner.geometry.profile import Profile
from planner.geometry.segment import Segment, between
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.workpiece import Workpiece
from planner.planning.heat import AFTER_ROUGHING, treatment_operations
from planner.planning.holding.grips import HOLDER_ROOM
from planner.planning.material_use import bar_section, fed_blank, sawn_blank
from planner.planning.supplied import supplied_blank
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.surfaces import Surface
from planner.stock.blank import Blank, Feed
from planner.stock.form import Bar
from planner.stock.polygon import PolygonBar
from planner.stock.round import RoundBar
from planner.stock.shaped import Shaped
from planner.stock.stated import Stock

BLADE = 3  # the width of a parting cut
SLUG_GRIP = 25
_SLUG_DIAMETERS, _SLUG_REACH = 1.5, 125
_SAME_CORNERS = 0.98  # a drawing's size over the corners may be this much under the sharp one


def facing_allowance(drawing: Drawing) -> float:
    stock = drawing.settings.stock
    # A large face that is roughed, tempered and finished needs stock for both cuts.
    twice = drawing.plain.diameter > stock.short_up_to and treatment_operations(drawing.part, AFTER_ROUGHING)
    short = drawing.length <= stock.short_up_to and not (twice and not drawing.choices.route)
    return stock.facing_short if short else stock.facing_long


def choose_blank(drawing: Drawing, shop: Shop, material: Material, length: float | None = None) -> Blank:
    """The blank for the drawing; `length` long where the route needs more than the facing allowances."""
    part, rules = drawing.part, shop.settings.stock
    stated, largest = part.stock or Stock(), drawing.plain.diameter
    if supplier := drawing.choices.supplier:
        stated = stated.model_copy(update={"supplier": supplier})
    form = drawing.choices.stock
    if isinstance(form, Shaped):
        return _shaped_blank(drawing, form, material)
    needed = largest + rules.diameter_share * largest + rules.diameter_extra
    stocked = [d for d in material.diameters or rules.diameters if d >= needed - 1e-9]
    diameter = form.sizes.diameter if form else stated.diameter or min(stocked, default=None)
    if diameter is None or (form is None and (stated.kind not in (None, "bar") or stated.inner or stated.supplier)):
        hole = drawing.plain.inner.smallest()
        stock = stated.model_copy(update={"length": stated.length or length})
        return supplied_blank(
            largest, hole, drawing.length, material, shop, stock, part.where.at("stock" if part.stock else "profile")
        )
    facing = facing_allowance(drawing)
    usual = round(drawing.length + 2 * facing, 6)
    length = stated.length or length or usual
    grip = round(length - usual, 6)
    working = (
        say("blank.bar_stated" if part.stock else "blank.bar_chosen", bar=form.name)
        if isinstance(form, Bar)
        else say("blank.diameter_stated", d=diameter)
        if stated.diameter
        else say(
            "blank.diameter",
            largest=largest,
            share=rules.diameter_share,
            extra=rules.diameter_extra,
            needed=needed,
            d=diameter,
        ),
        say("blank.length_stated", l=length)
        if stated.length
        else say(
            "blank.length_held" if grip > 0 else "blank.length", part=drawing.length, facing=facing, grip=grip, l=length
        ),
    )
    return sawn_blank(form if isinstance(form, Bar) else RoundBar(diameter), length, material, shop.settings, working)


def from_the_bar(
    drawing: Drawing, material: Material, pitch: float, pieces: int | None = None, whole: bool = False
) -> Blank:
    """Each piece takes `pitch` of the bar. Unless `pieces` says how many a length gives, the batch is shared evenly."""
    rules, batch = drawing.settings.stock, drawing.part.batch
    most = max(int((slug_reach(drawing) if whole else rules.fed_length - rules.fed_grip) / pitch), 1)
    feed = Feed(pieces or math.ceil(batch / math.ceil(batch / most)), SLUG_GRIP if whole else rules.fed_grip, whole)
    blank = choose_blank(drawing, drawing.shop, material, pitch)
    if bar_section(blank) is None:
        return blank
    facing = round(pitch - drawing.length - BLADE, 3)
    sizes = {"part": drawing.length, "facing": facing, "blade": BLADE, "l": pitch, **feed._asdict()}
    blank = replace(blank, working=(blank.working[0], say("blank.length_fed", **sizes)))
    return fed_blank(blank, feed, material, drawing.settings)


def slug_reach(drawing: Drawing) -> float:
    """How far a slug for several pieces may stand out of the chuck."""
    return min(_SLUG_DIAMETERS * drawing.plain.diameter, _SLUG_REACH)


def held_length(drawing: Drawing, diameter: float, cut_off: float) -> float:
    """The length of a blank that is held by a stub, which a cut `cut_off` wide then takes off."""
    rules, facing = drawing.settings.rules, facing_allowance(drawing)
    free = drawing.length + 2 * facing + cut_off + rules.jaw_clearance + HOLDER_ROOM
    grip = max(2 * rules.grip_min, rules.grip_share * diameter, min(free / rules.grip_overhang, 30))
    return math.ceil(free + grip)


def _shaped_blank(drawing: Drawing, form: Shaped, material: Material) -> Blank:
    length, sold = round(drawing.length + 2 * form.allowance, 6), drawing.settings.stock.forms[form.kind]
    mass_kg = _shaped(drawing, form).volume() * material.density * 1e-9
    working = (say("blank.shaped", allowance=form.allowance),)
    return Blank(form, length, mass_kg, form.designation(length, ""), sold.workplace, working)


def _shaped(drawing: Drawing, form: Shaped) -> Workpiece:
    """The drawing with stock all round, but on what stays raw. Only a large bore is cored."""
    stock, z0, z1 = form.allowance, -form.allowance, drawing.length + form.allowance

    def grown(surface: Surface) -> list[Segment]:
        s, by = surface.segment, stock * surface.section.machined
        d0, d1 = (d + (-2 if surface.inner else 2) * by for d in (s.d0, s.d1))
        return [between(s.z0 - stock, s.z0, d0), Segment(s.z0, s.z1, d0, d1), between(s.z1, s.z1 + stock, d1)]

    outer = Profile.cylinder(z0, z1, 0).raised(*(s for surface in drawing.outer for s in grown(surface)))
    inner = Profile.cylinder(z0, z1, 0)
    if form.inner:
        inner = Profile.cylinder(z0, z1, form.diameter).lowered(
            *(s for surface in drawing.bores for s in grown(surface))
        )
    return Workpiece(outer, inner)


def blank_piece(drawing: Drawing, blank: Blank, z0: float) -> Workpiece:
    """Flats that a polygon bar has already are there from the start."""
    form = blank.form
    if isinstance(form, Shaped):
        return _shaped(drawing, form)
    d, length = blank.diameter or 0, blank.held_length
    if isinstance(form, PolygonBar) and _SAME_CORNERS * d < drawing.plain.diameter < d:
        d = drawing.plain.diameter
    piece = Workpiece.blank(z0, round(z0 + length, 6), d, blank.inner)
    if not isinstance(form, PolygonBar):
        return piece
    bar = Size.with_fit(form.across, drawing.settings.stock.forms[form.kind].fit)
    own = (f for f in drawing.named(None, FlatFaces) if f.count == form.sides and f.across.nominal == form.across)
    met = (replace(f, delivered=True) for f in own if not f.across.toleranced or f.across.holds(bar))
    return replace(piece, polygon=(form.sides, form.across), features=tuple(met))
