"""The plan of a turned part."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from planner.base.findings import ImpossibleError, InputError
from planner.model.material import Material
from planner.model.plan import Alternative, Plan
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.planning.adjustments.alternatives import choose, key_of, wanted
from planner.planning.engine.names import unknown_names
from planner.planning.engine.replay import Replay
from planner.planning.one_piece import plan_one_piece
from planner.planning.turned.blank import SLUG_GRIP, choose_blank, from_the_bar
from planner.planning.turned.characteristics import beyond_reach
from planner.planning.turned.choices import Choices
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.families import families, summary
from planner.planning.turned.generate import batch_cost, generate, ground_true, judged, metal_cost, rank
from planner.planning.turned.lathe import TurnedReplay, faults
from planner.planning.turned.stock_forms import cutting_step, stated_form, stated_supplier
from planner.planning.turned.trade import TURNED
from planner.planning.turned.work import TurnedWork
from planner.stock.blank import Blank

_BY_BLANK = ("saw", "supply", "turn", "mill", "drill", "grind", "grind_centreless", "manual")


def plan_turned(part: TurnedPart, shop: Shop, material: Material) -> Plan:
    if wrong := unknown_names(part, shop, TURNED.steps):
        raise InputError(wrong)
    drawing = Drawing(
        part, shop, Choices(part.operations, stated_form(part, shop, part.operations), stated_supplier(part.operations))
    )
    start = partial(fresh, drawing, material)
    return plan_one_piece(TURNED, start, part.operations, _best, beyond_reach(drawing), drawing.piece, drawing.marks())


def _best(start: TurnedReplay) -> TurnedReplay:
    """The soundest and then the cheapest whole route of each family that could win."""
    work = start.work

    def blank_of(choices: Choices) -> TurnedWork:
        drawing = work.drawing if choices == work.drawing.choices else Drawing(work.part, work.shop, choices)
        return fresh(drawing, work.material, ())

    def drafted(choices: Choices) -> TurnedReplay:
        return judged(generate(Replay(TURNED, blank_of(choices))))

    first, *others = families(work)
    routes = [drafted(first)]
    for choices in others:
        best = min(routes, key=rank)
        with suppress(ImpossibleError):  # no supplier delivers it
            # Treatments, teeth and the like cost the same from any blank.
            later = replace(best, operations=tuple(op for op in best.operations if op.kind not in _BY_BLANK)).cost
            if best.findings or wanted(work.part) or metal_cost(blank_of(choices)) + later < batch_cost(best):
                routes.append(drafted(choices))
    best = min(routes, key=rank)
    stainless = work.material.cutting_class == "stainless"  # a shop polishes it as a matter of course
    if (best.findings or stainless) and _polishing_matters(work.drawing):
        routes += (drafted(replace(choices, polished=True)) for choices in (first, *others))
        best = min(routes, key=lambda one: (faults(one), one.work.drawing.choices.polished > stainless, rank(one)))
    passed = [one for one in routes if one is best or (faults(one) <= faults(best) and not one.errors)]
    choice, best, rest = choose(work.part, ((_key(one), one) for one in passed), best)
    best = ground_true(best, drafted)
    dearer = (Alternative(summary(one), batch_cost(one) - batch_cost(best), key) for key, one in rest.items())
    return replace(best, choice=choice, alternatives=tuple(sorted(dearer, key=lambda one: one.dearer_by)))


def _key(done: TurnedReplay) -> str:
    return key_of(done.work.blank, "polished" if done.work.drawing.choices.polished else None)


def _polishing_matters(drawing: Drawing) -> bool:
    polished = Drawing(drawing.part, drawing.shop, replace(drawing.choices, polished=True))
    return (polished.surfaces, polished.faces) != (drawing.surfaces, drawing.faces)


def fresh(drawing: Drawing, material: Material, route: Sequence[OperationSpec]) -> TurnedWork:
    """The blank before the first operation. The step that cuts it may say where it lies; else it lies centred."""
    shop = drawing.shop
    cutting = cutting_step(route)
    start, end = (cutting.start, cutting.end) if cutting else (None, None)
    length = round(end - start, 6) if start is not None and end is not None and end > start else None
    blank: Blank = choose_blank(drawing, shop, material)
    if (
        cutting
        and cutting.slug
        and (count := cutting.pieces)
        and length
        and length > count * drawing.length + SLUG_GRIP
    ):
        blank = from_the_bar(drawing, material, round((length - SLUG_GRIP) / count, 6), count, whole=True)
    elif cutting and cutting.pieces and length and length > drawing.length + (grip := shop.settings.stock.fed_grip):
        blank = from_the_bar(drawing, material, round(length - grip, 6), cutting.pieces)
    elif length and abs(length - blank.length) > 1e-6:
        blank = choose_blank(drawing, shop, material, length)
    if start is None:
        start = (drawing.length - blank.length) / 2 if end is None else end - blank.length
    return TurnedWork(drawing, shop, material, blank, start)
