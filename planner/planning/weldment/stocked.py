"""Blanks that are bought in the size or the form that is drawn, and those that the shop saws itself."""

import math
from dataclasses import replace

from planner.base.findings import ImpossibleError
from planner.base.wording import say
from planner.geometry.segment import EPS
from planner.model.component import Component, Surface
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.model.weldment import Weldment
from planner.planning.engine.limits import misfits
from planner.planning.engine.work import Envelope
from planner.planning.material_use import bar_lengths, sawn_blank
from planner.planning.supplied import Needs, supplied_blank
from planner.planning.turned.stock_forms import stated_form
from planner.planning.weldment.allowance import AfterWelding
from planner.planning.weldment.blanks import Supplied, is_plain, supplied
from planner.stock.form import Bar, StockForm
from planner.stock.registry import SUPPLIED
from planner.stock.round import RoundBar
from planner.stock.stated import Stock
from planner.stock.tube import HonedTube, Tube, TubeBar

_HONED_FROM, _HONED_RA = 4, 0.8  # a fitted bore this many diameters long, and this smooth, is a cylinder's
_SKIMMED = 1.5  # the least stock a side that cleans up on a welded tube
_ROD = 2  # diameters long
_TUBE_WALL, _SHELL_WALL = 0.15, 25  # a wall of at most this share of the diameter, and this thick, is a tube's


def fits_a_saw(envelope: Envelope, shop: Shop) -> bool:
    return any("saw" in saw.kinds and not any(misfits(saw, envelope)) for saw in shop.machines.values())


def sawn(found: Supplied, material: Material, shop: Shop) -> Supplied:
    """A tube that the shop's saw takes is bought in lengths."""
    blank = found.blank
    if not isinstance(blank.form, Tube):
        return found
    bar = TubeBar(blank.form.diameter, round((blank.form.diameter - blank.inner) / 2, 6))
    longest = max(bar_lengths(material, shop.settings, bar), default=0) - shop.settings.stock.end_loss
    if blank.length > longest or not fits_a_saw(Envelope(blank.length, blank.mass_kg, bar.wall, bar.diameter), shop):
        return found
    return replace(found, blank=sawn_blank(bar, blank.length, material, shop.settings, blank.working))


def as_drawn(
    component: Component,
    part: TurnedPart,
    later: AfterWelding,
    material: Material,
    shop: Shop,
    machined: frozenset[Surface],
) -> Supplied | None:
    """A plain rod, tube or rolled shell is bought in the size that is drawn, and never turned from a thicker one."""
    outer, bores, length = part.outer_sections(), part.inner_sections(), part.total_length
    stock = part.stock or Stock()
    if len(outer) > 1 or not is_plain(outer[0]) or outer[0].ref in later or component.as_supplied is not None:
        return None
    if (
        stock.kind not in (None, "tube", "bent_ring")
        or stock.diameter
        or stock.supplier
        or stock.length
        or component.ra
        or machined & {"outer", "inner"}
    ):
        return None
    d, where = outer[0].d0, component.where
    faces = {side: later.on(side) for side in ("left", "right")}
    exact = (part.length or part.profile[0].l).toleranced
    faces = {s: left or shop.settings.stock.facing_short * (exact or s in machined) for s, left in faces.items()}
    long, z0 = length + sum(faces.values()), later.on("left") - faces["left"]
    working = (say("supply.working.as_delivered", what=say("supply.working.diameter"), blank=d),)
    inner = min(bores, key=later.size) if sum(placed.length for placed in bores) > length - EPS else None
    if inner is None:
        stocked = d in (material.diameters or shop.settings.stock.diameters) and length >= _ROD * d and not stock.kind
        return Supplied(sawn_blank(RoundBar(d), long, material, shop.settings, working), later, z0) if stocked else None
    wall = round((d - inner.d0) / 2, 6)
    if not is_plain(inner) or inner.ref in later or wall > min(_TUBE_WALL * d, _SHELL_WALL) or length < 4 * wall:
        return None
    raw = Needs(frozenset(("outer", "inner", "left", "right")))
    largest = max((row[0] for supplier in shop.suppliers.values() for row in supplier.tubes), default=0)
    kind = stock.kind or ("tube" if d <= largest else "bent_ring")
    sizes = {"kind": kind, "diameter": d, "inner": inner.d0, "length": long}
    try:
        return Supplied(
            supplied_blank(d, inner.d0, length, material, shop, stock.model_copy(update=sizes), where, raw), later, z0
        )
    except ImpossibleError:
        return None


def turned_shell(
    component: Component,
    part: TurnedPart,
    later: AfterWelding,
    material: Material,
    shop: Shop,
    machined: frozenset[Surface],
    weldment: Weldment,
) -> Supplied | None:
    """A roller's shell that is turned outside comes from a stocked tube with its bore, and is not bored from a bar."""
    outer, bores = max(part.outer_sections(), key=later.size), part.inner_sections()
    if part.stock or component.as_supplied is not None or len(bores) != 1 or outer.ref not in later:
        return None
    bore, length = bores[0], part.total_length
    if (
        not is_plain(bore)
        or "inner" in machined
        or bore.ref in later
        or bore.length < max(length, _ROD * bore.d0) - EPS
    ):
        return None
    tubes = (
        (row[0], round(row[0] - 2 * wall, 6))
        for one in shop.suppliers.values()
        for row in one.tubes
        for wall in row[1:]
    )
    least = outer.segment.largest + 2 * min(later.on(outer.ref), _SKIMMED)
    d = min((d for d, hole in tubes if abs(hole - bore.d0) < EPS and d >= least - EPS), default=None)
    if d is None:
        return None
    stock = Stock().model_copy(update={"kind": "tube", "diameter": d, "inner": bore.d0})
    left = later.changed({outer.ref: min(later.on(outer.ref), (d - outer.segment.largest) / 2)})
    shell = part.model_copy(update={"stock": stock})
    return supplied(component, shell, left, material, shop, None, weldment=weldment, machined=machined)


def own_form(part: TurnedPart, shop: Shop, choose: bool) -> StockForm | None:
    """Bright bar, a casting and the like, as for any part. With `choose`, a cylinder's barrel is honed tube."""
    if part.stock and part.stock.kind in SUPPLIED:
        return None
    form, outer = stated_form(part, shop, part.operations), part.outer_sections()
    if isinstance(form, Bar):
        d = form.sizes.diameter or 0
        return form if part.stock or fits_a_saw(Envelope(part.total_length, 0, d, d), shop) else None
    bore = min(part.inner_sections(), key=lambda placed: placed.d0, default=None)
    if (
        form
        or not (choose and bore and bore.section.d and bore.section.d.toleranced)
        or part.stock
        or part.heat_treatment
    ):
        return form
    barrel = bore.length >= _HONED_FROM * bore.d0 and (bore.section.ra or math.inf) <= _HONED_RA
    crest = max(outer, key=lambda placed: placed.d0)
    return HonedTube(crest.d0, bore.section.d) if barrel and is_plain(crest) else None
