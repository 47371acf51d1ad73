"""The procedure for one joint: process, preparation, runs, temperatures, consumables and tests."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from planner.base.findings import Finding, ImpossibleError, error, warning
from planner.base.wording import Phrase, say
from planner.formulas import welding as formulas
from planner.formulas.joints import TWO_SIDED, JointSection, butt_section, fillet_section
from planner.model.assembly import Seam
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.model.weld_plan import Runs, WeldPlan, WeldTest
from planner.model.welding_catalog import WeldingSettings, WeldProcess
from planner.model.weldment import HOTTEST_C, Weld, Weldment
from planner.planning.preheat import Joint, Steel, joint_preheat, refusal
from planner.planning.weldment.consumables import consumables_of, summed
from planner.planning.weldment.filler import with_filler
from planner.planning.weldment.runs import runs_of
from planner.planning.weldment.seams import Site
from planner.planning.weldment.steels import mill_hardened, strong, wear_plate, yield_mpa
from planner.planning.weldment.temperatures import ending_on, heat_of
from planner.planning.weldment.testing import tests_of, wait_h

MOST_RUNS = 2000
_THROAT_SHARE = 0.7  # of the thinner part: a larger fillet is stronger than the part, and burns through it
_LEAST_THROAT = 3  # that is welded at all
_BURNS_THROUGH = 4
_SHORT_ARC_A, _BELOW_SPRAY_A, _SMALL_ROUND = 200, 230, 50
_THIN_WALL, _THIN_TACK = 3, (3, 5)
_QUENCHES = 0.6  # of the least t8/5 (assumed)
_STRIP_FROM = 20
_OVERSIZE = 1.5  # of a fillet's section
_AIMED = 1.5
_SHORTEST_TACK = 10
_HARDENS_FROM_MPA = 300  # above the mild steels
_CRACKS_OVER_CEV = 0.5


def plan_weld(
    weld: Weld, part: Weldment, site: Site, steels: Sequence[Steel], shop: Shop, wires: Mapping[str, float]
) -> tuple[WeldPlan, list[Finding]]:
    """Raises ImpossibleError when the weld cannot be planned at all.

    `wires` has, by process, the wire that the weldment's other welds have in the feeder.
    """
    settings, findings = shop.settings.welding, list(site.findings)
    if refused := next(filter(None, (refusal(steel, weld.where) for steel in steels)), None):
        raise ImpossibleError([refused])
    austenitic = [steel.material.welding == "austenitic" for steel in steels]
    family = "austenitic" if all(austenitic) else "mixed" if any(austenitic) else "ferritic"
    position = weld.position or ("PB" if weld.joint == "fillet" else "PA")
    thinner, thicker = min(site.thicknesses), max(site.thicknesses)
    process = _process(weld, part, site, family, position, shop, findings)
    process = with_filler(process, weld, part, steels, findings)
    section = _section(weld, site, process, settings, findings)
    if _wants_a_strip(weld, site, section, process):
        process = process.model_copy(update={"backing": say("weld.ceramic_strip")})
    length = sum(seam.length * seam.count for seam in site.seams)
    heats = min(site.depth or thinner, thinner)
    if not section.butt and thinner >= _BURNS_THROUGH:
        # The arc is aimed at the thicker part, which a current for the thinner one would not fuse.
        heats = min((thinner + thicker) / 2, _AIMED * thinner)
    laid = partial(runs_of, section, process, heats, position, length, thinner, most_a=_most_current(weld, site))
    runs = laid(wires.get(process.id))
    if family == "ferritic" and not section.butt and _quenched(runs, steels, site, settings):
        runs = laid(wires.get(process.id), hardens=True)
    if runs[-1].last > MOST_RUNS:
        raise ImpossibleError([error("too_many_runs", weld.where, id=weld.id, count=runs[-1].last, limit=MOST_RUNS)])

    coldest = min(run.heat_input_kj_mm for run in runs)
    joint = Joint(thicker, site.combined, process.hydrogen, coldest, weld.restrained, process.weld_metal_cet)
    preheat = joint_preheat(steels, joint, settings, weld.where)
    heat = heat_of(weld, preheat, steels, family, settings, findings)
    plate, warmed = (thinner + thicker) / 2 if site.tee else site.depth, []
    if family == "ferritic" and _hardens(steels) and _may_be_warmed(weld, part):
        now = formulas.t85_s(coldest, heat.preheat_c or settings.room_c, plate, not section.butt)
        if now < _QUENCHES * settings.t85_s[0] and (t := _slow_enough(coldest, plate, not section.butt, settings)):
            doubts: list[Finding] = []
            warm = heat_of(weld.model_copy(update={"preheat_c": t}), preheat, steels, family, settings, doubts)
            if not doubts:
                heat, warmed = (
                    warm,
                    [say("weld.warmed", t=t, now=now, then=formulas.t85_s(coldest, t, plate, not section.butt))],
                )
                preheat = replace(preheat, reasons=(*preheat.reasons, say("weld.cools_too_fast")))
    preheat_c = heat.preheat_c
    preheat = ending_on(preheat_c, preheat, weld, warmed)
    if family != "austenitic" and (start := preheat_c or settings.room_c) <= HOTTEST_C:
        runs = [replace(r, t85_s=formulas.t85_s(r.heat_input_kj_mm, start, plate, not section.butt)) for r in runs]
        if family == "ferritic" and _hardens(steels):
            findings += _too_fast(weld, runs, plate, not section.butt, settings)

    level = weld.level or part.level
    cracks = family == "ferritic" and (
        any(strong(steel.material) for steel in steels) or (bool(preheat_c) and (preheat.cev or 0) > _CRACKS_OVER_CEV)
    )
    tests = tests_of(weld, part, site, section, family == "ferritic", cracks, _partial(weld, site), findings)
    purged = bool(process.root_gas) and _needs_purge(section, site, part)
    deposit = sum(run.count * run.section_mm2 for run in runs) * length * formulas.STEEL_KG_MM3
    tack = settings.tack_length_preheated if preheat_c else settings.tack_length
    if thinner <= _THIN_WALL and not preheat_c:
        tack = min(tack, max(min(2 * thinner, _THIN_TACK[1]), _THIN_TACK[0]))
    deeper = [say("weld.deeper_by_stock", stock=site.stock, depth=weld.thickness)] * bool(site.stock)
    plan = WeldPlan(
        id=weld.id,
        weld=weld,
        names=tuple(part.component(id).part.name for id in weld.joins),
        materials=tuple(steel.material for steel in steels),
        thicknesses=site.thicknesses,
        pipes=site.pipes,
        bevelled=site.bevelled,
        tee=site.tee,
        set_back=0 if site.gap is None else max(section.gap - site.gap, 0),
        process=process,
        position=position,
        level=level,
        section=section,
        seams=site.seams,
        runs=tuple(runs),
        preheat=preheat,
        heat=heat,
        tack_length=min(tack, *map(_longest_tack, site.seams)),
        partial=_partial(weld, site),
        deposit_kg=deposit,
        consumables=summed(consumables_of(process, runs, length, purged)),
        tests=tests,
        wait_h=wait_h(section, runs, tests, cracks) if family == "ferritic" else 0,
        purged=purged,
        backed=site.backed,
        notes=(*deeper, *warmed, *_notes(runs, tests, section, steels, settings)),
    )
    return plan, [*findings, *preheat.findings]


def _most_current(weld: Weld, site: Site) -> float:
    """A spray arc floods a small fillet, burns through a thin wall, and outruns the hand round a pin."""
    thin = min(site.thicknesses) <= _BURNS_THROUGH
    small = all(seam.diameter and seam.diameter <= _SMALL_ROUND for seam in site.seams)
    if weld.joint != "fillet":
        return math.inf
    if weld.throat < _LEAST_THROAT - 0.5 or (weld.throat < _LEAST_THROAT + 0.5 and (thin or small)):
        return _SHORT_ARC_A
    return _BELOW_SPRAY_A if thin or small else math.inf


def _quenched(runs: Sequence[Runs], steels: Sequence[Steel], site: Site, settings: WeldingSettings) -> bool:
    """Whether a fillet's runs cool so fast in cold steel that they harden it."""
    plate, coldest = (min(site.thicknesses) + max(site.thicknesses)) / 2, min(r.heat_input_kj_mm for r in runs)
    return _hardens(steels) and formulas.t85_s(coldest, settings.room_c, plate, True) < settings.t85_s[0]


def _hardens(steels: Sequence[Steel]) -> bool:
    return any(yield_mpa(steel.material, 0) >= _HARDENS_FROM_MPA or strong(steel.material) for steel in steels)


def _may_be_warmed(weld: Weld, part: Weldment) -> bool:
    """Neither a stated preheat nor a written route that has none is overruled."""
    steps = [step for spec in part.operations for step in spec.steps]
    return weld.preheat_c is None and (not steps or any((s.kind, s.of) == ("preheat", weld.id) for s in steps))


def _slow_enough(heat_input: float, plate: float, fillet: bool, settings: WeldingSettings) -> float | None:
    """The preheat, up to 200 °C, that brings a run to the least cooling time, or else well clear of quenching."""
    aims = (settings.t85_s[0] * share for share in (1, (1 + _QUENCHES) / 2))
    warm = (t for aim in aims for t in range(50, 210, 10) if formulas.t85_s(heat_input, t, plate, fillet) >= aim)
    return next(warm, None)


def _too_fast(
    weld: Weld, runs: Sequence[Runs], plate: float, fillet: bool, settings: WeldingSettings
) -> Iterator[Finding]:
    least, run = settings.t85_s[0], min(runs, key=lambda run: run.heat_input_kj_mm)
    if run.t85_s and run.t85_s < _QUENCHES * least:
        t = _slow_enough(run.heat_input_kj_mm, plate, fillet, settings)
        remedy = say("weld.state_preheat", t=t) if t else say("weld.larger_run")
        yield warning("weld_quenched", weld.where, id=weld.id, t=run.t85_s, limit=least, remedy=remedy)


def _wants_a_strip(weld: Weld, site: Site, section: JointSection, process: WeldProcess) -> bool:
    """An open root takes a current too low to fuse thick plate. A straight one is backed, and welded hot."""
    open_root = section.butt and section.gap > 1 and not (section.gouge or site.backed or _partial(weld, site))
    straight = not site.framed and not any(seam.diameter for seam in site.seams)
    return bool(open_root and straight and site.depth >= _STRIP_FROM and process.wire and not process.backing)


def _process(
    weld: Weld, part: Weldment, site: Site, family: str, position: str, shop: Shop, findings: list[Finding]
) -> WeldProcess:
    stated = weld.process or part.process
    where = weld.where.at("process") if weld.process or not stated else part.where.at("process")
    named = [p for p in shop.weld_processes.values() if stated in (None, p.id, p.process)]
    offered = sorted((p for p in named if p.steels == family), key=lambda p: p.rank)
    steels = say(f"weld.steels.{family}")
    if not offered:
        others = sorted({p.process for p in shop.weld_processes.values() if p.steels == family})
        code = "no_filler" if others else "no_process"
        raise ImpossibleError([error(code, where, id=weld.id, process=stated, steels=steels, others=others)])
    if not stated and not _open_to_a_machine(weld, part, site, shop):
        offered = [process for process in offered if not process.flux] or offered
    thinner = min(site.thicknesses)
    size = min(seam.diameter or seam.length for seam in site.seams)

    def objection(process: WeldProcess, with_thickness: bool) -> Phrase | None:
        if position not in process.positions:
            return say("weld.unfit.position", process=process.process, position=position, known=process.positions)
        if size < process.min_seam:
            return say("weld.unfit.seam", process=process.process, size=size, limit=process.min_seam)
        if with_thickness and thinner < process.min_thickness:
            return say("weld.unfit.thin", process=process.process, thickness=thinner, limit=process.min_thickness)
        if with_thickness and thinner > (process.max_thickness or thinner):
            return say("weld.unfit.thick", process=process.process, thickness=thinner, limit=process.max_thickness)
        return None

    if suited := next((p for p in offered if not objection(p, True)), None):
        return suited
    if possible := next((p for p in offered if not objection(p, False)), None):
        findings.append(warning("process_doubtful", where, id=weld.id, reason=objection(possible, True)))
        return possible
    raise ImpossibleError([error("process_unfit", where, id=weld.id, reasons=[objection(p, False) for p in offered])])


def _open_to_a_machine(weld: Weld, part: Weldment, site: Site, shop: Shop) -> bool:
    """A welding head gets to a seam between two pieces or on the axis, and elsewhere only if a route says so."""
    for spec in part.operations:
        machine = shop.machines.get(spec.machine or "")
        if machine and "weld_121" in machine.kinds and any(step.of == weld.id for step in spec.steps):
            return True
    pieces = sum(component.quantity for component in part.components)
    return not site.framed and (pieces <= 2 or all(seam.start for seam in site.seams))


def _section(
    weld: Weld, site: Site, process: WeldProcess, settings: WeldingSettings, findings: list[Finding]
) -> JointSection:
    if weld.joint == "fillet":
        thinner = min(site.thicknesses)
        # A tube is welded from outside only, so its one fillet is as thick as its wall.
        share = 1 if site.framed or site.pipe_wall else _THROAT_SHARE
        if weld.throat > (largest := max(share * thinner, min(_LEAST_THROAT, thinner + 1))) + 0.05:
            values = {"a": round(weld.throat, 1), "largest": largest, "thickness": thinner}
            findings.append(warning("fillet_too_large", weld.where.at("z" if weld.z else "a"), id=weld.id, **values))
        return fillet_section(weld.throat, settings.fillet_excess)
    groove, depth, joint = settings.grooves[weld.joint], site.depth, say(f"weld.joint.{weld.joint}")
    if depth > max(site.thicknesses) + 0.01 and weld.thickness:
        values = {"thickness": depth, "limit": max(site.thicknesses)}
        raise ImpossibleError([error("weld_too_deep", weld.where.at("thickness"), id=weld.id, **values)])
    if not groove.thickness[0] <= depth <= groove.thickness[1]:
        values = {"thickness": depth, "low": groove.thickness[0], "high": groove.thickness[1]}
        findings.append(warning("joint_thickness", weld.where.at("joint"), id=weld.id, joint=joint, **values))
    # Parts that are placed tight get their gap when they are bevelled, which a square edge is not.
    placed = site.gap if site.gap or weld.joint == "I" else None
    gap = next(
        g
        for g in (weld.gap, placed, 0 if _partial(weld, site) else process.gap, min(groove.gap, depth / 2))
        if g is not None
    )
    usual_face = min(groove.root_face if process.root_face is None else process.root_face, depth / 3)
    if _partial(weld, site) and weld.joint != "I":
        usual_face = 0  # a tight root face is not fused, so the bevel has the whole depth
    face = usual_face if weld.root_face is None else weld.root_face
    if face >= depth:
        raise ImpossibleError([error("root_face", weld.where.at("root_face"), id=weld.id, face=face, thickness=depth)])
    gouge = settings.gouge_depth if weld.joint in TWO_SIDED else 0
    angle = weld.angle or groove.angle
    cap = min(settings.cap_height, depth / 4) if weld.joint == "I" else settings.cap_height  # sheet takes one run
    return butt_section(weld.joint, depth, angle, gap, face, cap, gouge, settings.deep_side_share)


def _longest_tack(seam: Seam) -> float:
    """Tacks take a quarter of a round seam, but one that is too short cracks."""
    usual, most = (12, 6) if seam.diameter else (5, 3)
    return round(min(max(seam.length / usual, _SHORTEST_TACK), seam.length / most)) or 1


def _partial(weld: Weld, site: Site) -> bool:
    """A groove from one side that stops short of the thinner part's back has no root to open."""
    return bool(weld.thickness) and weld.joint not in (*TWO_SIDED, "fillet") and site.depth < min(site.thicknesses) - 1


def _needs_purge(section: JointSection, site: Site, part: Weldment) -> bool:
    """A root that is not ground out afterwards, or a pipe so thin that a fillet burns its inside."""
    if section.butt:
        return not (section.gouge or site.backed or site.framed or site.depth < min(site.thicknesses) - _BURNS_THROUGH)
    rounds = (one.part for one in part.components if isinstance(one.part, TurnedPart))
    flanged = any(one.holes and (one.bore or one.bore_right) for one in rounds)
    carries = bool(part.pressure_test) or flanged  # what a railing is like inside does not matter
    return carries and site.pipe_wall is not None and site.pipe_wall <= _BURNS_THROUGH


def _notes(
    runs: Sequence[Runs],
    tests: Sequence[WeldTest],
    section: JointSection,
    steels: Sequence[Steel],
    settings: WeldingSettings,
) -> Iterator[Phrase]:
    low, high = settings.t85_s
    times = [run.t85_s for run in runs if run.t85_s]
    if times and min(times) < low:
        yield say("weld.note.t85_short", t=min(times), limit=low)
    if times and max(times) > high:
        yield say("weld.note.t85_long", t=max(times), limit=high)
    laid = sum(run.count * run.section_mm2 for run in runs)
    if not section.butt and laid > _OVERSIZE * (needed := section.sides[0].area_mm2):
        yield say("weld.comes_out_larger", laid=laid, needed=needed, a=section.size * math.sqrt(laid / needed))
    if any(test.method == "UT" for test in tests) and section.size > formulas.UT_THICKNESS[1]:
        yield say("weld.note.ut_thick", limit=formulas.UT_THICKNESS[1])
    for label in dict.fromkeys(steel.material.label for steel in steels if not steel.material.weld_group):
        yield say("weld.note.no_group", material=label)
    if any(wear_plate(s.material) for s in steels) and all(mill_hardened(s.material) for s in steels):
        yield say("weld.note.soft_filler")
