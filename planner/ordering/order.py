"""From a list to an order."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from planner.base.findings import Finding, ImpossibleError, InputError, error
from planner.base.wording import Phrase
from planner.model.order import BarRow, Group, Order, OrderLine, StockKey, group_name, stock_key
from planner.model.settings import Settings
from planner.model.shop import Shop
from planner.ordering.cautions import cautions
from planner.ordering.group import cut_group, tally
from planner.ordering.needs import Need, plan_rows
from planner.ordering.rack import left_by, read_remnants, used_by, without
from planner.ordering.terms import Bars, Terms
from planner.reading.catalogs.shop import find_shop, load_shop
from planner.reading.lists.part_finder import PartFinder
from planner.reading.lists.rows import PartsList, read_list

MOST_LENGTHS = 1000  # of one material and section: of blanks, and again of remnants
MOST_PIECES = 2_000_000

# The group at hand, its number from 0, how many there are, and the share of its allowed work that is spent.
Progress = Callable[[Phrase, int, int, float], None]


def order_list(
    path: Path | str,
    shop: Shop | None = None,
    *,
    remnants: Path | str | None = None,
    bars: Bars = (),
    kerf: float | None = None,
    end_loss: float | None = None,
    progress: Progress | None = None,
    certificate: str | None = None,
    worksheets: Sequence[str] | str = (),
) -> Order:
    """The cheapest purchase for a list of parts or blanks, and how to cut it.

    `bars` are the lengths for sale, or a mapping from each to the price of one bar (None: by mass).
    `certificate` is a kind of EN 10204, such as "3.1". `worksheets` are the sheets to read, or "all".
    Raises `InputError` for a bad list or part file, and `ImpossibleError` for what cannot be made or cut.
    """
    path = Path(path)
    shop = shop or load_shop(find_shop(path))
    terms = Terms.of(shop, bars, kerf, end_loss, certificate)
    wanted = read_list(path, shop, worksheets=[worksheets] if isinstance(worksheets, str) else worksheets)
    rack = read_remnants(remnants, shop) if remnants is not None else None
    finder = PartFinder(shop, path.parent)
    order = make_order(path.stem, wanted, shop, finder, rack=rack, terms=terms, progress=progress)
    return replace(order, inputs=tuple(Path(given).absolute() for given in (path, remnants) if given is not None))


def make_order(
    name: str,
    wanted: PartsList,
    shop: Shop,
    finder: PartFinder,
    *,
    rack: PartsList | None = None,
    terms: Terms | None = None,
    progress: Progress | None = None,
) -> Order:
    """`order_list` for lists that are already read."""
    terms, rack = terms or Terms.of(shop), rack or PartsList((), ())
    plans, needs, warnings = plan_rows(wanted.parts, finder, terms.applied_to(shop)) if wanted.parts else ([], [], [])
    blanks = [*(need for need in needs if isinstance(need, BarRow)), *wanted.bars]
    groups = cut_groups(blanks, rack.bars, terms, shop.settings, progress)
    return Order(
        name,
        shop,
        terms.kerf,
        terms.end_loss,
        tuple(groups),
        bought_items(needs, terms),
        (*without(rack.bars, used_by(groups)), *left_by(groups)),
        tuple(plans),
        (*wanted.warnings, *rack.warnings, *warnings, *cautions(groups, terms, shop.settings)),
        readings=(*wanted.readings, *rack.readings),
    )


def cut_groups(
    wanted: Iterable[BarRow],
    rack: Iterable[BarRow],
    terms: Terms,
    settings: Settings,
    progress: Progress | None = None,
    settled: Mapping[StockKey, Group] | None = None,
) -> list[Group]:
    """A plan for each material and section, unless one is `settled` for it."""
    blanks, remnants, settled = grouped(wanted), grouped(rack), settled or {}
    _check_limits(blanks, remnants)
    groups: list[Group] = []
    faults: list[Finding] = []
    for number, (key, rows) in enumerate(blanks.items()):
        report = partial(progress, group_name(rows[0]), number, len(blanks)) if progress else None
        try:
            groups.append(settled.get(key) or cut_group(rows, remnants.get(key, []), terms, settings, report))
        except ImpossibleError as failure:
            faults += failure.findings
    if faults:
        raise ImpossibleError(faults)
    return groups


def bought_items(needs: Iterable[Need], terms: Terms) -> tuple[OrderLine, ...]:
    items = (need for need in needs if isinstance(need, OrderLine))
    return tuple(replace(item, certificate=max(item.certificate, terms.certificate)) for item in items)


def grouped(rows: Iterable[BarRow]) -> dict[StockKey, list[BarRow]]:
    groups: dict[StockKey, list[BarRow]] = {}
    for row in rows:
        groups.setdefault(stock_key(row), []).append(row)
    return groups


def _check_limits(blanks: dict[StockKey, list[BarRow]], remnants: dict[StockKey, list[BarRow]]) -> None:
    for rows in (*blanks.values(), *(rows for key, rows in remnants.items() if key in blanks)):
        if (count := len(tally(rows))) > MOST_LENGTHS:
            values = {"group": group_name(rows[0]), "count": count, "limit": MOST_LENGTHS}
            raise InputError([error("order_too_many_lengths", rows[-1].where, **values)])
    every = [row for rows in blanks.values() for row in rows]
    if (count := sum(row.quantity for row in every)) > MOST_PIECES:
        where = max(every, key=lambda row: row.quantity).where
        raise InputError([error("order_too_many_pieces", where, count=count, limit=MOST_PIECES)])
