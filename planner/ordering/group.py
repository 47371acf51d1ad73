"""One material and section: from millimetres and money to the solver's whole numbers, and back."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from math import gcd
from typing import Literal

from planner.base.findings import ImpossibleError, error
from planner.formulas import bars
from planner.model.material import Material
from planner.model.order import BarRow, CutBar, Group, OrderLine
from planner.model.settings import Settings
from planner.ordering.problem import Problem, Stock
from planner.ordering.solver import WORK_LIMIT, solve
from planner.ordering.terms import Terms
from planner.ordering.to_length import Cuts, Stockist, Taken, cost_of, with_pieces
from planner.ordering.verify import faults_of
from planner.planning.material_use import bar_designation, bar_lengths, price_per_kg
from planner.stock.form import Bar

_PRICE_STEP = 1e-4
_TOLERANCE = 1e-6  # that of HiGHS


def tally(rows: Iterable[BarRow]) -> Counter[float]:
    """How many of each length."""
    counts: Counter[float] = Counter()
    for row in rows:
        counts[round(row.length, 6)] += row.quantity
    return counts


def cut_group(
    wanted: Sequence[BarRow],
    rack: Sequence[BarRow],
    terms: Terms,
    settings: Settings,
    progress: Callable[[float], None] | None = None,
    work_limit: int = WORK_LIMIT,
) -> Group:
    """The cheapest verified plan. Raises `ImpossibleError` naming the rows that no bar or remnant can hold."""
    material, section = wanted[0].material, wanted[0].section
    kerf, end_loss = terms.kerf, terms.end_loss
    demand, remnants = tally(wanted), tally(rack)
    lengths = sorted(demand, reverse=True)
    offers = terms.bars or dict.fromkeys(bar_lengths(material, settings, section))
    sold = sorted(bar for bar in offers if bars.fits(lengths[-1:], bar, kerf, end_loss))
    usable = sorted(bar for bar in remnants if bars.fits(lengths[-1:], bar, kerf, end_loss))
    kg_per_mm = bars.bar_mass_kg(section.area_mm2, 1, material.density)
    per_mm = kg_per_mm * price_per_kg(section, material, settings)
    prices = {bar: bar * per_mm if (price := offers[bar]) is None else price for bar in sold}
    costs = _whole_costs({bar: offers[bar] for bar in sold}, per_mm)

    step = gcd(*(bars.need(length, kerf) for length in lengths))
    stocks = [Stock(bars.room(bar, kerf, end_loss) // step, costs[bar]) for bar in sold]
    stocks += [Stock(bars.room(bar, kerf, end_loss) // step, 0, remnants[bar]) for bar in usable]
    sizes = tuple(bars.need(length, kerf) // step for length in lengths)
    problem = Problem(sizes, tuple(demand[length] for length in lengths), tuple(stocks))
    held = any(stock.room >= sizes[0] for stock in stocks)
    solution = solve(problem, work_limit, progress) if held else None
    if solution is None:
        raise _too_long(wanted, max(offers, default=0), max(usable, default=0), terms)

    cuts = Cuts()
    for (stock, counts), times in solution.cutting.items():
        bar = (sold + usable)[stock]
        taken = Taken(prices[bar], False, bar) if stock < len(sold) else Taken(0, False, bar, remnant=True)
        cuts[taken, tuple((lengths[item], count) for item, count in counts)] += times
    gap = 1 - solution.lower_bound / solution.cost if solution.cost else 0.0
    # Beside a very dear bar, HiGHS cannot tell purchases apart that differ only by the rounding of their prices.
    if 0 < solution.lower_bound - solution.cost <= _TOLERANCE * max(solution.cost, *costs.values()):
        gap = 0.0
    bound = (1 - gap) * cost_of(cuts)
    stockist = Stockist(prices, per_mm, settings.stock.cut_to_length, kerf, end_loss)
    cut = _saw_list(cuts, terms, settings)
    if stockist.rule.enabled and not terms.bars and stockist.is_worth_asking(cut):
        cuts, bound = with_pieces(cut, {bar: remnants[bar] for bar in usable}, stockist)
        cut, gap = _saw_list(cuts, terms, settings), 1 - bound / cost_of(cuts) if bound < cost_of(cuts) else 0.0

    certificate = max(terms.certificate, *(row.certificate for row in wanted))
    bought: Counter[Taken] = Counter()
    for (taken, _), times in cuts.items():
        bought[taken] += times * (not taken.remnant)
    lines = purchase_lines(material, section, +bought, certificate, settings)
    bound = bound if gap else sum(line.cost for line in lines)
    group = Group(material, section, tuple(wanted), tuple(cut), lines, bound, gap, certificate)
    if faults := faults_of(group, rack, prices, kerf, end_loss, stockist.piece_price):
        raise ImpossibleError([error("order_unverified", wanted[0].where, faults=faults)])
    return group


def purchase_lines(
    material: Material, section: Bar, bought: Mapping[Taken, int], certificate: str, settings: Settings
) -> tuple[OrderLine, ...]:
    """Whole bars first, and the longest first."""
    kg_per_mm = bars.bar_mass_kg(section.area_mm2, 1, material.density)
    return tuple(
        OrderLine(
            bar_designation(section, taken.length, material, settings),
            material,
            count,
            count * taken.length * kg_per_mm,
            count * taken.price,
            taken.length,
            to_length=taken.to_length,
            certificate=certificate,
        )
        for taken, count in sorted(bought.items(), key=lambda pair: (pair[0].to_length, -pair[0].length))
    )


def _saw_list(cuts: Cuts, terms: Terms, settings: Settings) -> list[CutBar]:
    """The saw starts with the remnants, and ends with the bar that goes back on the rack."""
    cut = []
    for (taken, pieces), times in cuts.items():
        left = bars.leftover((length for length, count in pieces for _ in range(count)), taken.length, terms.kerf)
        reusable = left >= settings.stock.min_remnant and left > terms.end_loss
        source: Literal["buy", "remnant"] = "remnant" if taken.remnant else "buy"
        cut.append(CutBar(taken.length, times, source, pieces, left, reusable, taken.to_length))
    return sorted(
        cut, key=lambda bar: (bar.source == "buy", -bar.length, bar.reusable, [(-a, -b) for a, b in bar.pieces])
    )


def _whole_costs(offers: Mapping[float, float | None], per_mm: float) -> dict[float, int]:
    """Prices as whole numbers. By mass they keep their ratio: two 3 m bars cost one of 6 m."""
    step = gcd(*(bars.units(bar) for bar, price in offers.items() if price is None)) or 1
    step_price = per_mm * step / bars.UNITS_PER_MM
    if all(price is None for price in offers.values()):
        return {bar: bars.units(bar) // step for bar in offers}
    # Beside stated prices, the ratio is kept only where rounding the step's price loses next to nothing.
    by_mass = round(step_price / _PRICE_STEP) if step_price >= 1 else step_price / _PRICE_STEP
    costs = {
        bar: round(bars.units(bar) // step * by_mass if price is None else price / _PRICE_STEP)
        for bar, price in offers.items()
    }
    common = gcd(*costs.values()) or 1
    return {bar: cost // common for bar, cost in costs.items()}


def _too_long(wanted: Sequence[BarRow], bar: float, remnant: float, terms: Terms) -> ImpossibleError:
    def holds(length: float, row: BarRow) -> bool:
        return bars.fits([row.length], length, terms.kerf, terms.end_loss)

    long_rows = [row for row in wanted if not holds(bar, row)]
    hopeless = [row for row in long_rows if not holds(remnant, row)]
    return ImpossibleError(
        error(
            "blank_longer_than_bars" if hopeless else "order_remnants_too_few",
            row.where,
            length=row.length,
            bar=bar,
            end_loss=terms.end_loss,
            needed=row.length + terms.end_loss,
        )
        for row in hopeless or long_rows
    )
