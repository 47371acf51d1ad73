"""Blanks beyond bar: tube, rings and cut plate, chosen within the suppliers' limits."""

import math
from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from planner.base.findings import ImpossibleError, InputError, Where, error
from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.welding_catalog import Supplier
from planner.planning.engine.timing import piece_price
from planner.stock.blank import Blank, Kerf
from planner.stock.plate import PlateRectangle
from planner.stock.registry import SUPPLIED
from planner.stock.stated import Stock

Surface = Literal["outer", "inner", "left", "right"]
SURFACES: tuple[Surface, ...] = ("outer", "inner", "left", "right")

_EPS = 1e-6
# A ring taller than this many walls wastes most of a plate, so plate is tried last.
_FLAT_RATIO = 2
_THICKEST_ALLOY_PLATE = 60
_TUBE_WASTE = 1.6  # a tube this many times heavier than the ring that is needed is taken only when stated


@frozen
class Needs:
    """How the surfaces of a blank are used. By default each is machined, and gets the supplier's allowance."""

    raw: frozenset[Surface] = frozenset()  # stay as delivered
    least: Mapping[Surface, float] = field(default_factory=dict)  # stock a side, where more is wanted

    def stock(self, surface: Surface, usual: float) -> float:
        return 0 if surface in self.raw else max(usual, self.least.get(surface, 0))


class _Unfit(Exception):
    def __init__(self, key: str, **values: object) -> None:
        self.reason = say(f"supply.limit.{key}", **values)


def supplied_blank(
    diameter: float,
    inner: float,
    length: float,
    material: Material,
    shop: Shop,
    stock: Stock | None,
    where: Where,
    needs: Needs | Mapping[str, Needs] | None = None,
) -> Blank:
    """The blank for a finished envelope Ø`diameter` / Ø`inner` × `length`; `inner` is the smallest through bore.

    `needs` may differ by the kind of blank. Sizes stated in `stock` are kept.
    """
    stock = stock or Stock()
    forged = material.cutting_class in ("alloy", "tempered") and length > _THICKEST_ALLOY_PLATE
    flat = length <= _FLAT_RATIO * (diameter - inner) / 2 and not forged
    reasons = []
    offered = sorted(_offered(shop, stock, where), key=lambda s: (s.kind == "plate" and not flat, s.rank))
    for supplier in _for_material(offered, material):
        need = (needs if isinstance(needs, Needs) else (needs or {}).get(supplier.kind)) or Needs()
        try:
            return _round_blank(supplier, (diameter, inner, length), need, stock, material, shop)
        except _Unfit as unfit:
            reasons.append(say("supply.stopped", supplier=supplier.name, reason=unfit.reason))
    size = size_words(diameter, inner, length)
    raise ImpossibleError([error("no_supplier", where, size=size, reasons=reasons or say("supply.none"))])


def supplied_plate(
    length: float,
    width: float,
    thickness: float,
    material: Material,
    shop: Shop,
    stock: Stock | None,
    where: Where,
    machined: bool = True,
) -> Blank:
    """A rectangle cut from plate for a finished `length` × `width` × `thickness`; as cut unless `machined`."""
    stock = stock or Stock()
    reasons = []
    for supplier in plate_cutters(shop, stock, where):
        edge, face = _allowances(supplier, max(length, width)) if machined else (0, 0)
        try:
            l, b = stock.length or length + 2 * edge, stock.width or width + 2 * edge
            t = stock.thickness or (_plate_thickness(thickness + 2 * face, shop) if machined else thickness)
            if min(l - length, b - width, t - thickness) < -_EPS:
                raise _Unfit("too_small", size=say("supply.size.box", l=l, b=b, t=t))
            mass = l * b * t * material.density * 1e-9
            _cuts(supplier, material, t)
            _within("side", max(l, b), None, supplier.max_diameter)
            _within("thickness", t, supplier.min_height, supplier.max_height)
            _within("mass", mass, None, supplier.max_mass_kg)
        except _Unfit as unfit:
            reasons.append(say("supply.stopped", supplier=supplier.name, reason=unfit.reason))
            continue
        working = (
            _worked("length", length, l, sides=2),
            _worked("width", width, b, sides=2),
            _worked("thickness", thickness, t, sides=2),
        )
        form = PlateRectangle(b, t)
        designation = form.designation(l, _standard(supplier, material))
        return Blank(form, l, mass, designation, supplier.workplace, working, Kerf(2 * (l + b) / 1000, t))
    size = say("supply.size.box", l=length, b=width, t=thickness)
    raise ImpossibleError([error("no_supplier", where, size=size, reasons=reasons or say("supply.none"))])


def size_words(diameter: float, inner: float, length: float) -> Phrase:
    return say("supply.size.ring" if inner else "supply.size.disc", d=diameter, inner=inner, l=length)


def _offered(shop: Shop, stock: Stock, where: Where) -> list[Supplier]:
    suppliers = [s for s in shop.suppliers.values() if s.workplace in shop.machines]
    if stock.supplier:
        named = [s for s in suppliers if stock.supplier.casefold() in (s.id.casefold(), s.workplace.casefold())]
        if not named:
            place = stock.where.at("supplier") if stock.where.file else where
            known = [s.id for s in suppliers]
            raise InputError([error("unknown_supplier", place, supplier=stock.supplier, known=known)])
        suppliers = named
    return [s for s in suppliers if stock.kind in (None, s.kind)]


def _for_material(suppliers: list[Supplier], material: Material) -> list[Supplier]:
    """A kind of blank in which the material is not sold comes last, and the plan warns of it."""
    return sorted(suppliers, key=lambda supplier: supplier.kind in material.not_sold_as)


def plate_cutters(shop: Shop, stock: Stock, where: Where) -> list[Supplier]:
    """Those that `stock` leaves a choice of, by rank."""
    return sorted((s for s in _offered(shop, stock, where) if s.kind == "plate"), key=lambda s: s.rank)


def cut_price(blank: Blank, batch: int, material: Material, shop: Shop) -> float:
    """Of a batch of blanks from plate, with their steel."""
    machine = shop.machines[blank.supplier or ""]
    cutting = max(batch * (piece_price(machine, blank.mass_kg, blank.kerf) or 0), machine.minimum_charge)
    return cutting + batch * blank.mass_kg * material.price_per_kg


def _cuts(supplier: Supplier, material: Material, thickness: float) -> None:
    if supplier.cuts and material.cutting_class not in supplier.cuts:
        raise _Unfit("material", material=material.label)
    _within("thickness", thickness, None, supplier.cuts.get(material.cutting_class))


def _standard(supplier: Supplier, material: Material) -> str:
    return material.standard_of(supplier.kind, supplier.standard)


def _allowances(supplier: Supplier, size: float) -> tuple[float, float]:
    return next((row for row in supplier.allowances if size <= row[0]), supplier.allowances[-1])[1:]


def _round_blank(
    supplier: Supplier, finished: tuple[float, float, float], needs: Needs, stock: Stock, material: Material, shop: Shop
) -> Blank:
    if supplier.straight:
        raise _Unfit("straight")
    diameter, inner, length = finished
    radial, face = _allowances(supplier, diameter)
    d = diameter + 2 * needs.stock("outer", radial)
    hole = max(inner - 2 * needs.stock("inner", radial), 0)
    l = length + needs.stock("left", face) + needs.stock("right", face)
    faced = not {"left", "right"} <= needs.raw
    if supplier.kind == "tube":
        d, hole = _tube(supplier, d, hole, needs, stock)
    else:
        d = stock.diameter or (d if "outer" in needs.raw else math.ceil(d - _EPS))
        hole = stock.inner if stock.inner is not None else hole if "inner" in needs.raw else math.floor(hole + _EPS)
        if hole < supplier.min_inner and supplier.solid and not stock.inner:
            hole = 0
    if stated := stock.length or (stock.thickness if supplier.kind == "plate" else None):
        l = stated
    elif faced:
        l = _plate_thickness(l, shop) if supplier.kind == "plate" else math.ceil(l - _EPS)
    if d < diameter - _EPS or hole > inner + _EPS or l < length - _EPS:
        raise _Unfit("too_small", size=size_words(d, hole, l))
    if not hole and not supplier.solid:
        raise _Unfit("solid")
    form = SUPPLIED[supplier.kind](d, hole)
    mass = form.mass_kg(l, material.density)
    _cuts(supplier, material, l)
    _within("diameter", d, supplier.min_diameter, supplier.max_diameter)
    _within("thickness" if supplier.kind == "plate" else "height", l, supplier.min_height, supplier.max_height)
    if hole:
        _within("hole", hole, supplier.min_inner, None)
        _within("wall", (d - hole) / 2, supplier.min_wall, supplier.max_wall)
    _within("mass", mass, None, supplier.max_mass_kg)
    working = (
        _worked("diameter", diameter, d, sides=2),
        *([_worked("hole", inner, hole, sides=-2)] if hole else []),
        _worked("thickness" if supplier.kind == "plate" else "length", length, l, sides=1),
        *[say("supply.working.bent", mean=(d + hole) / 2, l=math.pi * (d + hole) / 2)] * (supplier.kind == "bent_ring"),
    )
    kerf = Kerf(math.pi * (d + hole) / 1000, l) if supplier.kind == "plate" else None
    return Blank(form, l, mass, form.designation(l, _standard(supplier, material)), supplier.workplace, working, kerf)


def _tube(supplier: Supplier, d: float, hole: float, needs: Needs, stock: Stock) -> tuple[float, float]:
    """The lightest stocked tube that holds the ring; a surface that stays raw must match."""
    if stock.diameter and (stock.inner or stock.thickness):
        return stock.diameter, stock.inner or max(stock.diameter - 2 * (stock.thickness or 0), 0)
    if not hole:
        raise _Unfit("solid")

    def suits(outer: float, bore: float) -> bool:
        exact_outer = stock.diameter or (d if "outer" in needs.raw else None)
        exact_bore = stock.inner or (hole if "inner" in needs.raw else None)
        return (abs(outer - exact_outer) < 0.01 if exact_outer else outer >= d - _EPS) and (
            abs(bore - exact_bore) < 0.01 if exact_bore else bore <= hole + _EPS
        )

    sizes = [(row[0], round(row[0] - 2 * wall, 6)) for row in supplier.tubes for wall in row[1:]]
    fitting = [size for size in sizes if size[1] > 0 and suits(*size)]
    if not fitting:
        raise _Unfit("tube", d=stock.diameter or d, inner=stock.inner or hole)
    outer, bore = min(fitting, key=lambda size: size[0] ** 2 - size[1] ** 2)
    if stock.kind is None and not stock.supplier and outer**2 - bore**2 > _TUBE_WASTE * (d**2 - hole**2):
        raise _Unfit("tube", d=d, inner=hole)
    return outer, bore


def rolled_plates(shop: Shop) -> list[float]:
    """Every thickness that can be ordered."""
    return sorted({*shop.settings.stock.plate_thicknesses, *shop.settings.milling.raw_plates})


def wants_facing(thickness: float, shop: Shop) -> bool:
    """No plate is rolled to it, and it is not sheet, which nobody machines thinner."""
    thinnest = min(shop.settings.stock.plate_thicknesses, default=math.inf)
    return thickness > thinnest and round(thickness, 6) not in rolled_plates(shop)


def _plate_thickness(least: float, shop: Shop) -> float:
    stocked = shop.settings.stock.plate_thicknesses
    thick_enough = [t for t in stocked if t >= least - _EPS]
    if not thick_enough:
        raise _Unfit("over", what=say("supply.what.thickness", value=least), limit=max(stocked, default=0))
    return min(thick_enough)


def _within(what: str, value: float, low: float | None, high: float | None) -> None:
    words = say(f"supply.what.{what}", value=value)
    if high is not None and value > high + _EPS:
        raise _Unfit("over", what=words, limit=high)
    if low is not None and value < low - _EPS:
        raise _Unfit("under", what=words, limit=low)


def _worked(what: str, size: float, blank: float, sides: int) -> Phrase:
    form = "as_delivered" if abs(blank - size) < _EPS else "inward" if sides < 0 else f"sides_{sides}"
    name = say(f"supply.working.{what}")
    return say(f"supply.working.{form}", what=name, size=size, stock=(blank - size) / sides, blank=blank)
