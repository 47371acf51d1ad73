"""The blank of a component: which kind, and which of its surfaces stay as they are delivered."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from planner.base.findings import ImpossibleError
from planner.base.frozen import frozen
from planner.base.wording import say
from planner.formulas.general_tolerances import general_tolerance
from planner.geometry.segment import EPS
from planner.model.component import SURFACES, Component, FlatComponent, Surface
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.turned import Placed, TurnedPart
from planner.model.weldment import Weldment
from planner.planning.engine.limits import misfits
from planner.planning.engine.work import Envelope
from planner.planning.material_use import bar_lengths, sawn_blank
from planner.planning.supplied import Needs, cut_price, plate_cutters, supplied_blank
from planner.planning.turned.stock_forms import stated_form
from planner.planning.weldment.allowance import AfterWelding
from planner.planning.weldment.callouts import RAW_RA
from planner.planning.weldment.contacts import WIDEST_GAP
from planner.stock.blank import Blank
from planner.stock.form import Bar, StockForm
from planner.stock.registry import SUPPLIED
from planner.stock.round import RoundBar
from planner.stock.stated import Stock
from planner.stock.tube import HonedTube, Tube, TubeBar

# A disc this wide, and this many times wider than it is thick, is cut from plate rather than sawn from bar.
_PLATE_FROM, _PLATE_RATIO = 100, 8
_RING_FROM, _RING_RATIO = 150, 5  # the same for a ring, whose bore would be drilled and bored out of a bar
_HONED_FROM, _HONED_RA = 4, 0.8  # a fitted bore this many diameters long, and this smooth, is a cylinder's
_PLATE_RING = 630, 80  # up to this diameter and height, a ring is not worth a rolling mill's while
_AS_CUT_WITHIN, _LONGEST_GENERAL = 0.5, 4000
_HARDENED_BY_FLAME = ("carbon", "alloy", "tempered")
_SKIMMED = 1.5  # the least stock a side that cleans up on a welded tube
_ROD = 2  # diameters long
_TUBE_WALL, _SHELL_WALL = 0.15, 25  # a wall of at most this share of the diameter, and this thick, is a tube's
_MOST_KEPT = 3  # times its allowance; a surface with more stock than this is turned before welding too


@frozen
class Supplied:
    blank: Blank
    later: AfterWelding  # what is machined only after welding keeps the stock that the blank has there
    z0: float  # of the blank's left end, in the coordinates of the drawing before welding


def supplied(
    component: Component,
    part: TurnedPart,
    later: AfterWelding,
    material: Material,
    shop: Shop,
    cutter: str | None,
    faced: bool = False,
    *,
    weldment: Weldment,
    machined: frozenset[Surface] = frozenset(),
    rooted: bool = False,
) -> Supplied | None:
    """None for a component that is sawn from bar. `cutter` is the workplace that a written route has it from.

    With `faced`, neither face stays as it is rolled; nor does any surface in `machined`. With `rooted`, the hole
    in a plate does not stay as it is cut.
    """
    stock = part.stock or Stock()
    outer = max(part.outer_sections(), key=later.size)
    bores = part.inner_sections()
    through = sum(placed.length for placed in bores) > part.total_length - EPS
    inner = min(bores, key=later.size) if through else None
    refs: dict[Surface, str] = {
        "outer": outer.ref,
        "inner": inner.ref if inner else "",
        "left": "left",
        "right": "right",
    }
    least = {surface: later.on(ref) for surface, ref in refs.items() if ref in later}
    plain = {"outer": _plain(outer), "inner": bool(inner and _plain(inner))}
    plain |= dict.fromkeys(("left", "right"), not (faced or (part.length or part.profile[0].l).toleranced))
    usable = frozenset(surface for surface in SURFACES if plain[surface] and surface not in {*least, *machined})
    of_plate = usable - {"inner"} if rooted else usable
    stated = None if component.as_supplied is None else frozenset(component.as_supplied) - set(least)
    sizes = max(outer.d0, outer.d1), min(inner.d0, inner.d1) if inner else 0, part.total_length
    where = component.where.at("stock") if component.stock else part.where.at("profile")

    def blank_of(kind: str | None, raw: frozenset[Surface], supplier: str | None = stock.supplier) -> Blank:
        needs = {"plate": Needs(of_plate if stated is None else stated, least), "tube": Needs(raw, least)}
        needs |= dict.fromkeys(("rolled_ring", "forged_ring", "bent_ring"), Needs(stated or frozenset(), least))
        return supplied_blank(
            *sizes, material, shop, stock.model_copy(update={"kind": kind, "supplier": supplier}), where, needs
        )

    def cheapest(first: Blank, raw: frozenset[Surface]) -> Blank:
        """An edge that stays as cut must go into its neighbour, and a flame hardens a steel with more carbon."""
        as_cut, blanks = (of_plate if stated is None else stated) & {"outer", "inner"}, [first]
        for one in plate_cutters(shop, stock, where):
            edges = [(sizes[edge == "inner"], edge == "inner") for edge in as_cut]
            rough = any(
                (one.deviation(first.length, d) or 0) > _as_cut_within(weldment, component.id, d, bore)
                for d, bore in edges
            )
            rough |= bool(edges) and "ra" in part.model_fields_set and one.ra > max(part.ra, RAW_RA)
            hardens = one.thermal and material.cutting_class in _HARDENED_BY_FLAME
            if one.workplace == cutter or not (cutter is not None or rough or hardens):
                with suppress(ImpossibleError):
                    blanks.append(blank_of("plate", raw, one.id))
        return min(blanks, key=lambda blank: (blank.supplier != cutter, cut_price(blank, part.batch, material, shop)))

    from_plate = cutter is None or any(one.workplace == cutter for one in plate_cutters(shop, Stock(), where))
    ways = list(_ways(stock, sizes, usable, stated, later.size(outer), material, shop, from_plate))
    for number, (kind, raw) in enumerate(ways, 1):
        if kind == "bar":
            break
        try:
            blank = blank_of(kind, raw)
        except ImpossibleError:
            if number == len(ways):
                raise
        else:
            blank = cheapest(blank, raw) if blank.kind == "plate" else blank
            kept = stated if stated is not None else of_plate if blank.kind == "plate" else raw
            return _placed(
                blank, sizes, refs, later, kept if blank.kind in ("plate", "tube") else stated or frozenset()
            )
    return None


def _as_cut_within(weldment: Weldment, id: str, d: float, inner: bool) -> float:
    """The ± of an edge that is not machined: that of a plate's plain sizes, or the clearance to its neighbour."""
    limit = general_tolerance(min(d, _LONGEST_GENERAL), "c")
    for weld in (weld for weld in weldment.welds if id in weld.joins):
        for other in (weldment.component(one) for one in weld.joins if one != id):
            if isinstance(other.part, TurnedPart):
                met = [one.d0 for one in (other.part.outer_sections() if inner else other.part.inner_sections())]
            elif isinstance(other, FlatComponent) and other.section and (sizes := other.sawn.form.sizes).diameter:
                met = [sizes.diameter if inner else sizes.inner]
            else:
                return _AS_CUT_WITHIN  # where a plate or a beam meets it is not known
            for gap in (gap for size in met if (gap := abs(size - d)) <= 2 * WIDEST_GAP):
                limit = min(limit, gap if weld.joint == "fillet" else 0)
    return max(round(limit, 6), _AS_CUT_WITHIN)


def _plain(placed: Placed) -> bool:
    section = placed.section
    return bool(section.d and not (section.d.toleranced or section.ra or section.d_end or section.gear or section.worm))


def _ways(
    stock: Stock,
    sizes: tuple[float, float, float],
    usable: frozenset[Surface],
    stated: frozenset[Surface] | None,
    largest: float,
    material: Material,
    shop: Shop,
    from_plate: bool,
) -> Iterator[tuple[str | None, frozenset[Surface]]]:
    """Kinds of blank to try, each with the surfaces of a tube that would stay raw."""
    raws = [usable, usable - {"inner"}, usable - {"inner", "outer"}] if stated is None else [stated]
    if stock.kind or stock.supplier or stock.inner:
        yield from ((stock.kind, raw) for raw in raws)
        return
    (diameter, bore, length), rules = sizes, shop.settings.stock
    if stock.diameter is None and not stock.length:
        ring = bore >= diameter / 2 and diameter >= max(_RING_FROM, _RING_RATIO * length)
        if diameter >= max(_PLATE_FROM, _PLATE_RATIO * length) or (
            ring and from_plate and material.cutting_class not in _HARDENED_BY_FLAME
        ):
            yield "plate", raws[0]
        elif "outer" in raws[0]:
            yield from (("tube", raw) for raw in raws[:2])
    needed = largest * (1 + rules.diameter_share) + rules.diameter_extra
    if stock.diameter or needed <= max(material.diameters or rules.diameters):
        yield "bar", raws[0]
    else:
        low = length <= min(_PLATE_RING[1], diameter / 4) and diameter <= _PLATE_RING[0]
        if from_plate and low and material.cutting_class not in _HARDENED_BY_FLAME:
            yield "plate", raws[0]
        yield from ((None, raw) for raw in raws[-1:])


def _placed(
    blank: Blank,
    sizes: tuple[float, float, float],
    refs: dict[Surface, str],
    later: AfterWelding,
    raw: frozenset[Surface],
) -> Supplied:
    """Spare length goes to the faces that are machined."""
    diameter, inner, length = sizes
    spare = blank.length - length - later.on("left") - later.on("right")
    cut = [side for side in ("left", "right") if side not in raw] or ["right"]
    if spare < -EPS:  # a stated blank leaves less than was wished
        cut = [side for side in ("left", "right") if side in later]
    shares = {side: spare / len(cut) * (side in cut) for side in ("left", "right")}
    stock = {side: round(max(later.on(side) + share, 0), 6) for side, share in shares.items()}
    stock[refs["outer"]] = ((blank.diameter or 0) - diameter) / 2
    if blank.inner:
        stock[refs["inner"]] = (inner - blank.inner) / 2
    kept = later.changed(
        {ref: amount for ref, amount in stock.items() if amount <= _MOST_KEPT * later.on(ref) and ref in later}
    )
    return Supplied(blank, kept, round(kept.on("left") - stock["left"], 6) + 0.0)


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
    if len(outer) > 1 or not _plain(outer[0]) or outer[0].ref in later or component.as_supplied is not None:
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
    if not _plain(inner) or inner.ref in later or wall > min(_TUBE_WALL * d, _SHELL_WALL) or length < 4 * wall:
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
    if not _plain(bore) or "inner" in machined or bore.ref in later or bore.length < max(length, _ROD * bore.d0) - EPS:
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
    return HonedTube(crest.d0, bore.section.d) if barrel and _plain(crest) else None
