"""The really different ways to make a turned part, by its blank and by how that gets into the lathe."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from planner.base.findings import ImpossibleError
from planner.base.wording import Phrase, say
from planner.planning.heat import AFTER_ROUGHING, BEFORE_MACHINING, treatment_operations
from planner.planning.holding.grips import LINER
from planner.planning.material_use import bar_section
from planner.planning.supplied import cut_price, plate_cutters, supplied_blank
from planner.planning.turned.blank import BLADE, slug_reach
from planner.planning.turned.choices import Choices
from planner.planning.turned.lathe import TurnedReplay
from planner.planning.turned.stock_forms import bar_to_feed, bright_forms, suits_plate, tube_for
from planner.planning.turned.work import TurnedWork
from planner.stock.stated import Stock

_PARTED_WALL = 16
_FED_FROM = 3  # pieces, in the batch and in a length of bar


def families(work: TurnedWork) -> Iterator[Choices]:
    """The first is the stated blank, or the bar that the rule gives."""
    part, shop, material, own = work.part, work.shop, work.material, work.drawing.choices
    free = not (part.stock or own.stock)
    bright = [Choices(stock=form) for form in bright_forms(part, shop, material)] if free else []
    yield from (own, *bright)
    tubes = [Choices(stock=tube)] if free and (tube := tube_for(part, shop, material)) else []
    yield from tubes
    plate = work.blank.kind == "plate" and material.cutting_class != "iron" and not (part.stock and part.stock.supplier)
    if plate or (free and suits_plate(part, material)):
        yield from _cheapest_cutter(work)
    if can_be_fed(work):
        scaled = treatment_operations(part, (*BEFORE_MACHINING, *AFTER_ROUGHING))
        drawn = bar_to_feed(part, shop, material) if free and not scaled else None
        yield from (replace(one, fed=True) for one in (*bright, *tubes, Choices(stock=drawn) if drawn else own))
    if _shares_a_slug(work):
        yield from (replace(one, fed=True, whole=True) for one in tubes or [own])


def _shares_a_slug(work: TurnedWork) -> bool:
    """Short rings, and discs of soft material, that a blade parts easily."""
    part, drawing = work.part, work.drawing
    wall = (drawing.plain.diameter - drawing.plain.inner.smallest()) / 2
    pieces = min(part.batch, slug_reach(drawing) / (work.blank.length + BLADE))
    sawn = bar_section(work.blank) and not (part.stock and part.stock.length)
    treated = treatment_operations(part, (*BEFORE_MACHINING, *AFTER_ROUGHING))
    too_large = (work.blank.diameter or 0) > _widest_bar(work)
    return (
        bool(sawn) and too_large and pieces >= 2 and wall <= _PARTED_WALL * (2 if drawing.soft else 1) and not treated
    )


def _cheapest_cutter(work: TurnedWork) -> Iterator[Choices]:
    part, shop, body, prices = work.part, work.shop, work.drawing.plain, {}
    stock = (part.stock or Stock()).model_copy(update={"kind": "plate"})
    for supplier in plate_cutters(shop, stock, part.where):
        with suppress(ImpossibleError):
            one = stock.model_copy(update={"supplier": supplier.id})
            blank = supplied_blank(
                body.diameter, body.inner.smallest(), body.length, work.material, shop, one, part.where
            )
            if blank.supplier != work.blank.supplier:
                prices[supplier.id] = cut_price(blank, part.batch, work.material, shop)
    if prices:
        yield Choices(supplier=min(prices, key=prices.__getitem__))


def _widest_bar(work: TurnedWork) -> float:
    lathes = (machine for machine in work.shop.machines.values() if "turn" in machine.kinds and not machine.oversize)
    return max((lathe.spindle_bore for lathe in lathes), default=0) - LINER


def can_be_fed(work: TurnedWork) -> bool:
    part, rules = work.part, work.shop.settings.stock
    pieces = min(part.batch, (rules.fed_length - rules.fed_grip) / work.blank.length)
    treated = treatment_operations(part, AFTER_ROUGHING) and not work.may_temper_blank
    sawn = bar_section(work.blank) and not (part.stock and part.stock.length)
    return bool(sawn) and pieces >= _FED_FROM and work.drawing.plain.diameter < _widest_bar(work) and not treated


def summary(done: TurnedReplay) -> Phrase:
    blank = done.work.blank
    lathes = {operation.machine.id: operation.machine.name for operation in done.operations if operation.kind == "turn"}
    fed = say("word.from_the_bar") if blank.feed else ""
    return say(
        "word.alternative", blank=blank.designation, fed=fed, count=len(done.operations), machines=list(lathes.values())
    )
