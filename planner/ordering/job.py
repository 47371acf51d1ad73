"""From a list, or from parts and their quantities, to a job."""

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

from planner.base.dates import parse_date
from planner.base.findings import Finding, ImpossibleError, InputError, Where, error, warning
from planner.base.model import Fault
from planner.base.typed import parse_count, shown
from planner.model.job import Job
from planner.model.order import BarRow, Order, PartRow
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.ordering.kept import reopen
from planner.ordering.needs import needs_of
from planner.ordering.order import Progress, bought_items, make_order, order_list
from planner.ordering.rack import read_remnants
from planner.ordering.terms import Bars, Terms
from planner.planning.pipeline import plan_part
from planner.reading.catalogs.shop import find_shop, load_shop
from planner.reading.kept import ORDERS, Stored, is_yaml, orders_folder, read_book
from planner.reading.lists.part_finder import PartFinder
from planner.reading.lists.rows import PartsList
from planner.reading.parts.file import read_part
from planner.reading.text import read_bytes

LONGEST_NUMBER = 40  # it stands in every QR code and on every page
UNNUMBERED = "job"

Pairs = Iterable[tuple[Part | Path | str, int]]


def make_job(
    parts: Path | str | Pairs,
    shop: Shop | None = None,
    *,
    number: str | None = None,
    due: date | str | None = None,
    remnants: Path | str | None = None,
    bars: Bars = (),
    kerf: float | None = None,
    end_loss: float | None = None,
    progress: Progress | None = None,
    certificate: str | None = None,
    worksheets: Sequence[str] | str = (),
) -> Job:
    """Plan a work order and find its bars.

    `parts` is a list file, a kept order, or pairs of a part and its quantity; the part is a `Part`, or what a list
    would name it by. The arguments from `remnants` on are those of `order_list`.
    Raises `InputError` for bad input, and `ImpossibleError` for what cannot be made or cut.
    """
    number, due = _checked(number, due)  # before the work, which may take a while
    if isinstance(parts, Path | str) and is_yaml(parts):
        stated = {"--remnants": remnants, "--kerf": kerf, "--end-loss": end_loss, "--certificate": certificate}
        stated |= {"--bar": "" if bars else None, "--worksheet": "" if worksheets else None}
        if options := [option for option, value in stated.items() if value is not None]:
            raise InputError([error("kept_options", Where(str(parts)), options=options)])
        return _kept_job(Path(parts), shop or load_shop(find_shop(parts)), number, due, progress)
    if isinstance(parts, Path | str):
        order = order_list(
            parts,
            shop,
            remnants=remnants,
            bars=bars,
            kerf=kerf,
            end_loss=end_loss,
            progress=progress,
            certificate=certificate,
            worksheets=worksheets,
        )
        return job_of(order, number, due)
    pairs = list(parts)
    if not pairs:
        raise InputError([error("job_empty")])
    first = pairs[0][0]
    shop = shop or load_shop(find_shop((first.where.file or "") if isinstance(first, Part) else first))
    terms = Terms.of(shop, bars, kerf, end_loss, certificate)
    finder = PartFinder(shop, Path())
    plans = _plans(pairs, finder, terms.applied_to(shop))
    needs = [need for plan in plans for need in needs_of(plan, plan.part.where)]
    wanted = PartsList((), tuple(need for need in needs if isinstance(need, BarRow)))
    rack = None if remnants is None else read_remnants(remnants, shop)
    order = replace(
        make_order(UNNUMBERED, wanted, shop, finder, rack=rack, terms=terms, progress=progress),
        items=bought_items(needs, terms),
        plans=tuple(plans),
        inputs=() if remnants is None else (Path(remnants).absolute(),),
    )
    return job_of(order, number, due)


def book_folder(order: Path, shop: Shop) -> Path:
    """Where the rack of a kept order lies, with the other orders."""
    beside = order.absolute().parent
    return beside if beside.name.lower() == ORDERS else orders_folder(shop.folder or beside)


def _kept_job(path: Path, shop: Shop, number: str, due: date | None, progress: Progress | None) -> Job:
    """What no longer holds of its cutting plan is planned anew, and the paper says so."""
    kept = Stored(path, read_bytes(path)).order()
    kept = kept.model_copy(update={"order": number or kept.order, "due": due or kept.due})
    found = reopen(kept, path, read_book(book_folder(path, shop)), shop, "outdated", progress=progress)
    unkept = [warning("kept_plan_unsaved", Where(str(path)))] if found.outdated else []
    closed = [warning("kept_cancelled", kept.where.at("state"))] if kept.state == "cancelled" else []
    order = replace(found.job.order, findings=(*closed, *found.outdated, *unkept, *found.job.order.findings))
    return replace(found.job, order=job_of(order, kept.order).order)


def job_of(order: Order, number: str | None = None, due: date | str | None = None) -> Job:
    """The job of an order that is already made. With no number, it keeps the order's name."""
    number, due = _checked(number, due)
    return Job(replace(order, name=number or _one_line(order.name)[:LONGEST_NUMBER].strip() or UNNUMBERED), due)


def checked_number(number: str | None) -> str:
    number = _one_line("" if number is None else str(number))
    if len(number) > LONGEST_NUMBER:
        raise InputError([error("job_number_long", number=shown(number), limit=LONGEST_NUMBER)])
    return number


def _checked(number: str | None, due: date | str | None) -> tuple[str, date | None]:
    number = checked_number(number)
    if not isinstance(due, str):
        return number, due.date() if isinstance(due, datetime) else due
    try:
        return number, parse_date(due) if due.strip() else None
    except Fault as fault:
        raise InputError([error(fault.code, **fault.values)]) from None


def _one_line(text: str) -> str:
    return "".join(c for c in " ".join(unicodedata.normalize("NFC", text).split()) if c.isprintable())


def _plans(pairs: Pairs, finder: PartFinder, shop: Shop) -> list[Plan]:
    """A part that is given twice is planned once, for the sum."""
    parts: list[Part] = []
    quantities: list[int] = []
    faults: list[Finding] = []
    for given, quantity in pairs:
        try:
            part = given if isinstance(given, Part) else read_part(finder.find(PartRow((str(given),), 1)), shop)
            if part not in parts:
                parts.append(part)
                quantities.append(0)
            index = parts.index(part)
            quantities[index] = parse_count(quantities[index] + parse_count(quantity))
        except Fault as fault:
            faults.append(error(fault.code, **fault.values))
        except InputError as failure:
            faults += failure.findings
    if faults:
        raise InputError(faults)
    plans = [plan_part(part, shop, quantity) for part, quantity in zip(parts, quantities, strict=True)]
    if faults := [finding for plan in plans for finding in plan.findings if finding.severity == "error"]:
        raise ImpossibleError(faults)
    return plans
