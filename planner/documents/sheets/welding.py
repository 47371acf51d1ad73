"""Postup svařování: an overview of the weldment, then a preliminary WPS for each joint, after ISO 15609-1."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.head import Field, part_head
from planner.documents.render.sheet import PORTRAIT_WIDTH, Sheet
from planner.documents.sketches.assembly import draw
from planner.documents.sketches.joint import preparation, sequence
from planner.documents.sketches.pieces import finished_sketch
from planner.documents.sketches.svg import Canvas
from planner.model.plan import Plan
from planner.model.preheat import Preheat
from planner.model.weld_plan import Runs, WeldPlan
from planner.planning.preheat import working_of
from planner.planning.weldment.phrases import joint_words, relief_words, run_range, seams_words, test_words
from planner.planning.weldment.steels import standard_of

# What a pWPS allows about its settings. Current and voltage are those of AWS D1.1; the others are assumed.
_CURRENT_SPREAD, _VOLTAGE_SPREAD, _SPEED_SPREAD, _HEAT_SPREAD, _SIZE_SPREAD = 0.1, 0.07, 0.15, 0.25, 0.1
_WEAVE_PER_WIRE = {"111": 3, "135": 12, "141": 4}  # the widest weave, in diameters of the filler


@frozen
class JointPage:
    weld: WeldPlan
    joint: Phrase
    seams: list[Phrase]
    operations: list[str]
    parents: list[tuple[str, str, str, float]]
    drawings: tuple[Canvas, Canvas]
    fields: list[tuple[Field, Field | None]]
    runs: list[list[Words]]
    temperatures: list[Field]
    parent_rows: list[tuple[Words, ...]]  # as `parents`, with the standard and the ranges
    tests: list[Phrase]


def welding_sheet(plan: Plan, wording: Wording) -> Sheet:
    weldment = plan.weldment
    assert weldment
    pages = [_page(weld, plan, wording) for weld in weldment.welds]
    values = {
        "pages": pages,
        "workings": _workings(weldment.welds, wording),
        "plan_drawing": plan.part.drawing,
        "weldment": weldment,
        "sketch": draw(weldment.assembly, (), None, wording, PORTRAIT_WIDTH - 10, 95),
        "sketches": [
            (line, finished_sketch(plan.components[line.id], wording, PORTRAIT_WIDTH - 10))
            for line in weldment.components
        ],
        "relief": relief_words(weldment.stress_relief) if weldment.stress_relief else None,
        "warnings": [finding.phrase for finding in plan.findings if finding.severity == "warning"],
    }
    details = [(say("sheet.material"), plan.material.label)]
    return Sheet("welding", "welding.html", part_head(plan, say("wps.title"), (), details), plan.shop, wording, values)


def _workings(welds: Sequence[WeldPlan], wording: Wording) -> list[tuple[list[str], list[tuple[Phrase, Phrase]]]]:
    """Welds with the same preheat working share it."""
    shared: dict[str, tuple[list[str], list[tuple[Phrase, Phrase]]]] = {}
    for weld in welds:
        rows = working_of(weld.preheat)
        shared.setdefault(wording(rows), ([], rows))[0].append(weld.id)
    return list(shared.values())


def _page(weld: WeldPlan, plan: Plan, wording: Wording) -> JointPage:
    fields = list(_fields(weld, plan))
    half = (len(fields) + 1) // 2
    groups = [material.weld_group or "–" for material in weld.materials]
    return JointPage(
        weld,
        joint_words(weld),
        seams_words(weld),
        [f"{number:02d}" for number in weld.operations],
        list(zip(weld.names, (m.label for m in weld.materials), groups, weld.thicknesses, strict=True)),
        (preparation(weld, wording), sequence(weld, wording)),
        list(zip_longest(fields[:half], fields[half:])),
        list(_runs(weld, wording)),
        list(_temperatures(weld, plan)),
        list(_parents(weld, plan, wording)),
        [test_words(test) for test in weld.tests]
        + [say("wps.wait", hours=weld.wait_h)] * bool(weld.wait_h and not weld.relief),
    )


def _spread(value: float, share: float, step: float, wording: Wording) -> str:
    """A setting, with the range that the pWPS allows about it."""
    low, high = (step * round(value * (1 + sign * share) / step) for sign in (-1, 1))
    return f"{wording(value)} ({wording(min(low, value))}–{wording(max(high, value))})"


def _parents(weld: WeldPlan, plan: Plan, wording: Wording) -> Iterator[tuple[Words, ...]]:
    kinds = {line.id: line.blank.kind for line in plan.weldment.components} if plan.weldment else {}
    parents = zip(weld.weld.joins, weld.names, weld.materials, weld.thicknesses, weld.pipes, strict=True)
    for id, name, material, thickness, pipe in parents:
        standard = standard_of(material, plan.shop.settings.welding, kinds[id]) or say("wps.makers_grade")
        standard = (pipe and material.standard_of("tube", "")) or standard
        sizes = (
            _spread(round(size, 1), _SIZE_SPREAD, 0.1 if size < 20 else 1, wording) if size else "–"
            for size in (thickness, pipe)
        )
        yield name, material.label, standard, material.weld_group or "–", *sizes


def _field(key: str, value: object) -> Field:
    return say(f"wps.field.{key}"), value


def _fields(weld: WeldPlan, plan: Plan) -> Iterator[Field]:
    process, settings = weld.process, plan.shop.settings.welding
    yield _field("process", say("wps.process", number=process.process, name=process.name))
    turned = any(seam.diameter for seam in weld.seams) and weld.position in ("PA", "PB")
    key = "wps.position" if not turned else "wps.position_saddle" if weld.saddle else "wps.position_turned"
    yield _field("position", say(key, position=weld.position))
    cleaning = "wps.clean_austenitic" if process.steels != "ferritic" else "wps.clean"
    yield _field("preparation", say(cleaning))
    tack = weld.tack_length
    yield _field("tacks", say("wps.tacks_hot" if weld.preheat_c else "wps.tacks", l=tack, pitch=settings.tack_pitch))
    yield _field("root", _root(weld))
    if woven := next((runs for runs in weld.runs if runs.woven), None):
        widest = _WEAVE_PER_WIRE.get(process.process, 3) * woven.setting.diameter
        yield _field("technique", say("wps.woven", width=math.ceil(widest)))
    else:
        yield _field("technique", say(f"wps.technique.{process.process}"))
    if weld.weld.flush:
        yield _field("finish", say("wps.flush"))
    ferritic = process.steels == "ferritic"
    filler = say("wps.filler", filler=process.filler, hd=process.hydrogen) if ferritic else process.filler
    yield _field("filler", filler)
    if process.flux:
        yield _field("flux", process.flux)
    if process.gas:
        yield _field("gas", say("wps.gas", gas=process.gas, flow=process.gas_l_min))
    if weld.purged:
        yield _field("root_gas", say("wps.purge", gas=process.root_gas, flow=process.gas_l_min))
    torch = [say("wps.nozzle", d=process.nozzle)] if process.nozzle else []
    torch += [say("wps.contact_tip", l=process.contact_tip)] if process.contact_tip else []
    torch += [say("wps.tungsten", name=process.tungsten)] if process.tungsten else []
    if torch:
        yield _field("torch", torch)
    if process.filler_handling:
        yield _field("handling", process.filler_handling)


def _root(weld: WeldPlan) -> list[Words]:
    """Backing and gouging."""
    section, process = weld.section, weld.process
    if not section.butt:
        return [say("wps.fillet_root")]
    first: list[Words] = [say("wps.sealed")] * weld.sealed
    if section.gouge:
        return [*first, say("wps.gouged", depth=round(section.gouge, 1))]
    if weld.partial:
        return [say("wps.partial", depth=round(section.size, 1))]
    return first or [say("wps.spigot") if weld.backed else process.backing or say("wps.no_backing")]


def _runs(weld: WeldPlan, wording: Wording) -> Iterator[list[Words]]:
    """The turns on one side of a joint share a row."""
    groups: dict[tuple[int, str], list[Runs]] = {}
    for runs in weld.runs:
        groups.setdefault((runs.side, runs.use), []).append(runs)
    for group in groups.values():
        runs, setting = group[0], group[0].setting
        use = "fillet" if not weld.section.butt else "root" if runs.use == "root" else "fill"
        if weld.section.gouge and use == "fill":
            use = f"side_{runs.side}"
        yield [
            ", ".join(map(run_range, group)),
            say(f"wps.use.{use}"),
            wording(setting.diameter),
            weld.process.polarity + (f", {wording(setting.transfer)}" if setting.transfer else ""),
            _spread(setting.current_a, _CURRENT_SPREAD, 5, wording),
            _spread(setting.voltage_v, _VOLTAGE_SPREAD, 1, wording),
            _spread(round(runs.wire_m_min, 1), _CURRENT_SPREAD, 0.1, wording) if runs.wire_m_min else "–",
            _spread(runs.speed_cm_min, _SPEED_SPREAD, 1, wording),
            _spread(round(runs.heat_input_kj_mm, 2), _HEAT_SPREAD, 0.05, wording),
            wording.number(runs.t85_s, 1) if runs.t85_s else "–",
        ]


def _temperatures(weld: WeldPlan, plan: Plan) -> Iterator[Field]:
    heat = weld.heat
    if weld.preheat_c:
        stated = weld.weld.preheat_c is not None and weld.preheat_c != weld.preheat.preheat_c
        yield _field("preheat", say("wps.preheat_stated" if stated else "wps.preheat", t=weld.preheat_c))
        yield _field("interpass", say("wps.between", low=weld.preheat_c, high=weld.interpass_c))
    else:
        yield _field("preheat", say("wps.preheat_waived" if weld.preheat.required else "wps.no_preheat"))
        yield _field("interpass", say("wps.at_most", t=weld.interpass_c))
    yield _field("basis", list(_basis(weld.preheat)))
    after = []
    if heat.post_heat_c:
        after.append(say("wps.release", low=heat.post_heat_c[0], high=heat.post_heat_c[1], minutes=heat.post_heat_min))
    after += [say("wps.slow_cooling")] * heat.slow_cooling
    after += [say("wps.or_furnace")] * bool(heat.post_heat_c and (weld.relief or plan.part.heat_treatment))
    yield _field("release", after or say("wps.none"))
    relief, normalised = weld.relief, any(t.process == "normalize" for t in plan.part.heat_treatment)
    yield _field("pwht", relief_words(relief) if relief else say("wps.normalised" if normalised else "wps.none"))


def _basis(preheat: Preheat) -> Iterator[Phrase]:
    if preheat.cev is None:
        yield from preheat.reasons
        return
    yield say("wps.basis.carbon", cev=preheat.cev, cet=preheat.cet)
    yield say("wps.basis.joint", tc=preheat.combined_thickness, hd=preheat.hydrogen, q=preheat.heat_input_kj_mm)
    if not preheat.required:
        return
    yield say("wps.basis.seferian", t=preheat.seferian_c)
    yield say("wps.basis.outside") if preheat.method_b_c is None else say("wps.basis.method_b", t=preheat.method_b_c)
    if band := preheat.customary_c:
        yield say("wps.basis.band", low=band[0], high=band[1])
