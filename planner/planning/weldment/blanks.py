"""The blank of a component: which kind, and which of its surfaces stay as they are delivered."""

from collections.abc import Iterator
from contextlib import suppress

from planner.base.findings import ImpossibleError
from planner.base.frozen import frozen
from planner.formulas.general_tolerances import general_tolerance
from planner.geometry.segment import EPS
from planner.model.component import SURFACES, Component, FlatComponent, Surface
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.turned import Placed, TurnedPart
from planner.model.weldment import Weldment
from planner.planning.supplied import Needs, cut_price, plate_cutters, supplied_blank
from planner.planning.weldment.allowance import AfterWelding
from planner.planning.weldment.callouts import RAW_RA
from planner.planning.weldment.contacts import WIDEST_GAP
from planner.stock.blank import Blank
from planner.stock.stated import Stock

# A disc this wide, and this many times wider than it is thick, is cut from plate rather than sawn from bar.
_PLATE_FROM, _PLATE_RATIO = 100, 8
_CAP_FROM = 40  # the same for a plain disc, which then needs no lathe (assumed)
_RING_FROM, _RING_RATIO = 150, 5  # the same for a ring, whose bore would be drilled and bored out of a bar
_PLATE_RING = 630, 80  # up to this diameter and height, a ring is not worth a rolling mill's while
_AS_CUT_WITHIN, _LONGEST_GENERAL = 0.5, 4000
_HARDENED_BY_FLAME = ("carbon", "alloy", "tempered")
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
    plain = {"outer": is_plain(outer), "inner": bool(inner and is_plain(inner))}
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
    flat = len(part.profile) == 1 and not bores
    ways = list(_ways(stock, sizes, usable, stated, later.size(outer), material, shop, from_plate, flat))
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
            later = _within_the_blank(later, part, blank)
            return _placed(
                blank, sizes, refs, later, kept if blank.kind in ("plate", "tube") else stated or frozenset()
            )
    return None


def _within_the_blank(later: AfterWelding, part: TurnedPart, blank: Blank) -> AfterWelding:
    """No section has more stock than the blank gives it."""
    room = {p.ref: ((blank.diameter or 0) - max(p.d0, p.d1)) / 2 for p in part.outer_sections() if p.ref in later}
    return later.changed({ref: round(left, 6) for ref, left in room.items() if 0 < left < later.on(ref)})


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


def is_plain(placed: Placed) -> bool:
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
    flat: bool,
) -> Iterator[tuple[str | None, frozenset[Surface]]]:
    """Kinds of blank to try, each with the surfaces of a tube that would stay raw."""
    raws = [usable, usable - {"inner"}, usable - {"inner", "outer"}] if stated is None else [stated]
    if stock.kind or stock.supplier or stock.inner:
        yield from ((stock.kind, raw) for raw in raws)
        return
    (diameter, bore, length), rules = sizes, shop.settings.stock
    if stock.diameter is None and not stock.length:
        ring = bore >= diameter / 2 and diameter >= max(_RING_FROM, _RING_RATIO * length)
        cap = {"outer", "left", "right"} <= raws[0] and diameter >= max(_CAP_FROM, _PLATE_RATIO * length)
        if diameter >= max(_PLATE_FROM, _PLATE_RATIO * length) or (
            (ring or (cap and flat)) and from_plate and material.cutting_class not in _HARDENED_BY_FLAME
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
