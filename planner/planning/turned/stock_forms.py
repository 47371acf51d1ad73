"""The forms of stock that a turned part may be made from: the one it states, or those worth trying."""

import math
from collections.abc import Iterator, Sequence

from planner.base.findings import ImpossibleError, InputError, error
from planner.base.size import Size
from planner.base.typed import shown
from planner.geometry.half_section import HalfSection
from planner.geometry.segment import EPS
from planner.model.material import CuttingClass, Material
from planner.model.route import OperationSpec, StepSpec
from planner.model.settings import FormSettings
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.planning.supplied import supplied_blank
from planner.planning.turned.choices import SOFT, quenches
from planner.stock.bright import FINEST_DRAWN, DrawnBar, GroundBar
from planner.stock.form import Bar, Stated, StockForm
from planner.stock.polygon import HexagonBar, SquareBar
from planner.stock.registry import BARS, SHAPED, TURNED_FROM, read_bar
from planner.stock.round import RoundBar
from planner.stock.stated import Stock
from planner.stock.tube import HonedTube, TubeBar

_LEAST_CORE, _LEAST_TUBE = 30, 15
_CAST_STEP, _CAST_STOCK = 5, 2
_TUBE_BORE, _PLATE_FROM = 0.55, 100  # a share of the diameter; a diameter
_CORED_BORE = 0.3
_ROLLED: tuple[CuttingClass, ...] = ("mild", "carbon", "stainless", "aluminium")
_NOT_DRAWN: tuple[CuttingClass, ...] = ("iron", "bronze", "tempered", "plastic")
_SOFT_FIT = "h11"  # of drawn aluminium and brass rod
_TURNED_OFF = 0.5  # the least that cleans up a drawn bar, on the diameter


def cutting_step(route: Sequence[OperationSpec]) -> StepSpec | None:
    return next((step for op in route for step in op.steps if step.kind in ("saw", "supply")), None)


def stated_supplier(route: Sequence[OperationSpec]) -> str | None:
    cutting = cutting_step(route)
    return cutting.stock if cutting and cutting.kind == "supply" else None


def stated_form(part: TurnedPart, shop: Shop, route: Sequence[OperationSpec] = ()) -> StockForm | None:
    """None stands for hot-rolled bar by the rule, or for a blank that a supplier cuts to size."""
    stock, body, sold = part.stock, part.body(), shop.settings.stock.forms
    cutting = cutting_step(route)
    if cutting and cutting.stock and not stated_supplier(route):
        if (found := read_bar(cutting.stock)) is None or found[0].kind not in TURNED_FROM:
            raise InputError([error("not_a_stock", cutting.where.at("stock"), value=shown(cutting.stock))])
        return found[0]
    if stock is None:
        return _raw(part, body) if not cutting or cutting.kind == "saw" else None
    if stock.kind in SHAPED:
        allowance = stock.allowance or sold[stock.kind].allowance or 0
        core = body.inner.smallest() - 2 * allowance
        outer = max(p.segment.largest + 2 * allowance * p.section.machined for p in part.outer_sections())
        raw_bore = any(not p.section.machined for p in part.inner_sections()) and core > 0
        return SHAPED[stock.kind](outer, core if core >= _LEAST_CORE or raw_bore else 0, allowance)
    if stock.kind not in BARS or stock.kind == "bar" or stock.supplier or (cutting and cutting.kind == "supply"):
        return None
    own = sold[stock.kind]
    if form := BARS[stock.kind].stated(stock.sizes, own.fit):
        return form
    if stock.kind == "tube":
        return None
    if form := BARS[stock.kind].stated(_open_sizes(part, body, stock, own), own.fit):
        return form
    raise InputError([error("stock_needs_size", stock.where, kind=stock.kind)])


def _open_sizes(part: TurnedPart, body: HalfSection, stock: Stock, sold: FormSettings) -> Stated:
    """For a kind with no sizes: those of the part itself where it can stay so, or else the next that are stocked."""
    sides = 6 if stock.kind == "hexagon" else 4
    across = max(placed.across(sides) or placed.segment.largest for placed in part.outer_sections())
    exact = stock.kind != "drawn_bar" or _crest_stays(part, sold.fit)
    d = body.diameter if exact else min((d for d in sold.sizes if d >= body.diameter + _TURNED_OFF), default=0)
    across = min((size for size in sold.sizes if size >= across), default=across)
    hole = body.inner.smallest()
    return Stated(
        stock.sizes.diameter or (Size(d) if d else None),
        stock.sizes.inner or (Size(hole) if hole else None),
        Size(across),
    )


def _crest_stays(part: TurnedPart, fit: str) -> bool:
    """Whether bar of the part's largest diameter meets every section of that diameter."""
    d = part.body().diameter
    bar = Size.with_fit(d, fit)
    crests = [placed.section for placed in part.outer_sections() if placed.segment.largest > d - EPS]
    sizes = [section.d for section in crests if section.d and not section.d_end]
    return all(size.holds(bar) for size in sizes) and not any(s.sphere or s.arc or s.eccentric or s.hex for s in crests)


def _raw(part: TurnedPart, body: HalfSection) -> Bar | None:
    """Sections that are not machined name the stock by their own sizes."""
    outer, inner = (
        [p.section.d for p in row if not p.section.machined and p.section.d]
        for row in (part.outer_sections(), part.inner_sections())
    )
    if not outer:
        return None
    if hexagon := next((s.hex for s in part.profile if s.hex and not s.machined), None):
        return HexagonBar(hexagon.across.nominal)
    if inner:
        wall = round((outer[0].nominal - inner[0].nominal) / 2, 6)
        return HonedTube(outer[0].nominal, inner[0]) if inner[0].toleranced else TubeBar(outer[0].nominal, wall)
    size = outer[0]
    return (
        RoundBar(size.nominal)
        if not size.toleranced
        else DrawnBar(size)
        if (size.grade or 0) >= FINEST_DRAWN
        else GroundBar(size)
    )


def bright_forms(part: TurnedPart, shop: Shop, material: Material) -> Iterator[Bar]:
    """Bar whose outside can stay, for a part that states no stock."""
    body, sold = part.body(), shop.settings.stock.forms
    if not _sold_drawn(material):
        return
    for form in (HexagonBar, SquareBar):
        own = [placed.across(form.sides) for placed in part.outer_sections()]
        across = max(filter(None, own), default=0)
        rounds = (p.segment.largest for p, size in zip(part.outer_sections(), own, strict=True) if not size)
        if across in sold[form.kind].sizes and max(rounds, default=0) <= across:
            yield form(across)
    drawn = sold["drawn_bar"]
    fit = _SOFT_FIT if material.cutting_class in SOFT else drawn.fit
    crests = [p.section for p in part.outer_sections() if p.segment.largest > body.diameter - EPS]
    # Teeth run true only when their tips are turned with their seats, and a bar's skin does not harden.
    toothed = any(entry.toothed for section in crests for _, entry in section.entries())
    scaled = quenches(part) or any(t.process in ("quench_temper", "normalize") for t in part.heat_treatment)
    smooth_enough = min(section.ra or part.ra for section in crests) >= (drawn.ra or 0)
    if body.diameter in drawn.sizes and _crest_stays(part, fit) and smooth_enough and not (toothed or scaled):
        yield DrawnBar(Size.with_fit(body.diameter, fit))


def _sold_drawn(material: Material) -> bool:
    drawable = material.cutting_class not in _NOT_DRAWN and material.welding != "tool_steel"
    return drawable and "drawn_bar" not in material.not_sold_as


def bar_to_feed(part: TurnedPart, shop: Shop, material: Material) -> Bar | None:
    """The next drawn bar that cleans up. It is straight, and so runs quietly in the spindle."""
    drawn, least = (
        shop.settings.stock.forms["drawn_bar"],
        part.body().diameter + _TURNED_OFF * (1 + bool(quenches(part))),
    )
    d = min((d for d in drawn.sizes if d >= least + _TURNED_OFF), default=None)
    fit = _SOFT_FIT if material.cutting_class in SOFT else drawn.fit
    return DrawnBar(Size.with_fit(d, fit)) if d and _sold_drawn(material) else None


def tube_for(part: TurnedPart, shop: Shop, material: Material) -> Bar | None:
    """A stocked tube that holds a ring or a sleeve, and is not much heavier."""
    body = part.body()
    hole = body.inner.smallest()
    if hole < max(_LEAST_TUBE, (_CORED_BORE if material.cutting_class == "bronze" else _TUBE_BORE) * body.diameter):
        return None
    if material.cutting_class == "bronze":  # hollow bar is cast to size, in steps that are assumed
        outer = _CAST_STEP * math.ceil((body.diameter + _CAST_STOCK) / _CAST_STEP)
        inner = _CAST_STEP * math.floor((hole - _CAST_STOCK) / _CAST_STEP)
        return TubeBar(outer, (outer - inner) / 2) if inner >= _LEAST_TUBE else None
    if not _sold_as("tube", material):
        return None
    try:
        blank = supplied_blank(body.diameter, hole, body.length, material, shop, Stock(kind="tube"), part.where)
    except ImpossibleError:
        return None
    d = blank.diameter or 0
    return TubeBar(d, round((d - blank.inner) / 2, 6)) if blank.inner > d / 3 else None


def suits_plate(part: TurnedPart, material: Material) -> bool:
    """A flat ring or a large disc. Plate is not for what is toothed or hardened."""
    body = part.body()
    large = body.diameter >= _PLATE_FROM * (1 if body.inner.smallest() > _TUBE_BORE * body.diameter else 1.5)
    toothed = any(entry.toothed for placed in part.outer_sections() for _, entry in placed.section.entries())
    flat = large and body.length <= body.diameter / 4
    return flat and _sold_as("plate", material) and not (toothed or part.heat_treatment)


def _sold_as(kind: str, material: Material) -> bool:
    if material.cutting_class == "stainless" and material.welding != "austenitic":
        return False
    return material.cutting_class in _ROLLED and material.welding != "tool_steel" and kind not in material.not_sold_as
