"""Norma spotřeby materiálu: each formula with its numbers put in, and the bar drawn."""

import math
from dataclasses import replace
from functools import partial

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.head import Field, part_head
from planner.documents.render.sheet import PORTRAIT_WIDTH, Sheet
from planner.documents.sheets.labels import figure
from planner.documents.sketches.bar import draw_bar
from planner.formulas.bars import leftover
from planner.model.plan import MaterialUse, Plan
from planner.planning.material_use import bar_section
from planner.stock.blank import Blank


@frozen
class Line:
    name: Phrase
    formula: Phrase
    result: Words
    main: bool = False


def material_sheet(plan: Plan, wording: Wording) -> Sheet:
    blank, use, batch = plan.blank, plan.material_use, plan.part.batch
    details: list[Field] = [
        (say("sheet.material"), plan.material.label),
        *([(say("sheet.blank"), blank.designation)] if blank else []),
        (say("sheet.batch"), say("sheet.pieces", count=batch)),
    ]
    values: dict[str, object] = {"plan": plan, "sections": [], "bar": None, "weldment": None, "supplier": None}
    if plan.weldment:
        values["weldment"] = _weldment(plan)
    elif blank and use:
        sections = [(say("norm.masses"), _mass_lines(plan, blank, use, wording))]
        if use.bar_length and use.pieces_per_bar:
            sections.insert(0, (say("norm.bars"), _bar_lines(blank, use, batch)))
            values["bar"] = draw_bar(
                blank.sawn_length,
                replace(use, pieces_per_bar=use.pieces_per_bar // blank.pieces),
                wording,
                PORTRAIT_WIDTH - 6,
            )
        supplier = plan.shop.machines.get(blank.supplier or "")
        values |= {"sections": sections, "supplier": supplier.name if supplier else blank.supplier}
    head = part_head(plan, say("norm.title"), details=details)
    return Sheet("material", "material.html", head, plan.shop, wording, values)


def _line(key: str, result: Words, main: bool = False, form: str = "formula", **numbers: object) -> Line:
    return Line(say(f"norm.{key}.name", **numbers), say(f"norm.{key}.{form}", **numbers), result, main)


def _bar_end(blank: Blank, use: MaterialUse) -> float:
    return leftover([blank.sawn_length] * ((use.pieces_per_bar or 0) // blank.pieces), use.bar_length or 0, use.kerf)


def _bar_lines(blank: Blank, use: MaterialUse, batch: int) -> list[Line]:
    bar, held = use.bar_length or 0, use.pieces_per_bar or 1
    line = partial(_line, blank=blank.length, kerf=use.kerf, end=use.end_loss, batch=batch, bar=bar, held=held)
    if feed := blank.feed:
        line = partial(line, form="fed", pieces=feed.pieces, grip=feed.grip, sawn=blank.sawn_length)
        lengths = held // feed.pieces
        exact = blank.length + (use.kerf + feed.grip) / feed.pieces + use.end_loss / batch
        return [
            line("fed_length", say("norm.mm", value=blank.sawn_length)),
            line("per_piece", say("norm.mm", value=use.length_per_piece), exact=exact),
            line("pieces_per_bar", say("sheet.pieces", count=held), lengths=lengths),
            line("bar_end", say("norm.mm", value=_bar_end(blank, use)), lengths=lengths),
            line("bar_count", say("sheet.pieces", count=use.bars), True, form="formula", exact=batch / held),
        ]
    return [
        line(
            "per_piece",
            say("norm.mm", value=use.length_per_piece),
            exact=blank.length + use.kerf + use.end_loss / batch,
        ),
        line(
            "per_bar",
            say("sheet.pieces", count=held),
            exact=(bar - use.end_loss + use.kerf) / (blank.length + use.kerf),
        ),
        line("bar_end", say("norm.mm", value=_bar_end(blank, use))),
        line("bar_count", say("sheet.pieces", count=use.bars), True, exact=batch / held),
    ]


def _mass_lines(plan: Plan, blank: Blank, use: MaterialUse, wording: Wording) -> list[Line]:
    # One number of decimals for all, so that the sums can be followed by eye.
    decimals = 4 if use.norm_kg < 1 else 3 if use.norm_kg < 100 else 1
    masses = {
        "qs": use.finished_mass_kg,
        "qp": use.blank_mass_kg,
        "qo": use.chips_kg,
        "qu": use.kerf_kg,
        "qk": use.bar_end_kg,
        "nm": use.norm_kg,
    }
    shown = {key: wording.number(mass, decimals, group=True) for key, mass in masses.items()}
    fewer = math.ceil(math.log10(plan.part.batch))  # the batch multiplies the rounding of the norm
    shown["total"] = wording.number(use.norm_kg * plan.part.batch, max(decimals - fewer, 0), group=True)
    kg = {key: say("routing.kg", mass=text) for key, text in shown.items()}
    density = plan.material.density
    area = blank.mass_kg / density * 1e9 / blank.length
    shape = "flat" if blank.diameter is None else "ring" if blank.inner else "round"
    if shape == "flat":
        section = _line("area", "", form=shape, width=blank.width, thickness=blank.thickness)
    else:
        section = _line("area", "", form=shape, d=blank.diameter, inner=blank.inner)
    numbers = {
        "area": figure(area, 1, wording),
        "volume": figure(use.finished_mass_kg / density * 1e9, 0, wording),
        "density": density / 1000,
        "length": blank.length,
        "kerf": use.kerf,
        "end": _bar_end(blank, use),
        "held": use.pieces_per_bar,
        "batch": plan.part.batch,
        **(blank.feed._asdict() if blank.feed else {}),
        **shown,
    }

    def line(key: str, main: bool = False, form: str = "formula") -> Line:
        return Line(
            say(f"norm.{key}.name", **numbers), say(f"norm.{key}.{form}", **numbers), kg[key.removesuffix("_fed")], main
        )

    sawn = bar_section(blank) is not None
    return [
        Line(section.name, section.formula, say("norm.mm2", value=numbers["area"])),
        line("qs"),
        line("qp"),
        line("qo"),
        *([line("qu_fed" if blank.feed else "qu"), line("qk")] if sawn else []),
        line("nm", True, "formula" if sawn else "supplied"),
        Line(say("norm.km.name"), say("norm.km.formula", **shown), wording.number(use.utilisation, 3), True),
        line("total"),
    ]


def _weldment(plan: Plan) -> dict[str, object]:
    assert plan.weldment
    batch, lines = plan.part.batch, plan.weldment.components
    finished = sum(line.quantity * line.finished_mass_kg for line in lines)
    norm = sum(line.quantity * line.norm_kg for line in lines)
    uses = {key: component.material_use for key, component in plan.components.items()}
    return {
        "components": [(line, line.quantity * line.norm_kg) for line in lines],
        "finished_kg": finished,
        "norm_kg": norm,
        "batch_kg": norm * batch,
        "utilisation": finished / norm,
        "decimals": 2 if norm < 1000 else 1,
        "uses": [(line, uses.get(line.id)) for line in lines],
        "consumables": [(item, item.amount * batch) for item in plan.weldment.consumables],
    }
