"""The preheat of a joint: its inputs, the steels that are not welded, and the worse of two."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from planner.base.findings import NOWHERE, Finding, ImpossibleError, InputError, Where, error, warning
from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import parse_number, shown
from planner.base.wording import Phrase, say
from planner.model.material import Material
from planner.model.preheat import Preheat, parse_analysis
from planner.model.shop import Shop
from planner.model.welding_catalog import WeldingSettings
from planner.planning.preheat_rule import row, share_words, worked_out

_FREE_CUTTING_SULPHUR = 0.1
_STAINLESS_CHROMIUM = 10.5
_RANGES = {
    "combined_thickness": (0.1, 8000, "mm"),
    "thickness": (0.1, 2000, "mm"),
    "hydrogen": (0.1, 100, "ml/100 g"),
    "heat_input": (0.01, 50, "kJ/mm"),
}


@frozen
class Steel:
    """One side of a joint."""

    material: Material
    thickness: float
    analysis: Mapping[str, float] | None = None


@frozen
class Joint:
    thickness: float  # of the thicker part
    combined: float
    hydrogen: float
    heat_input: float
    restrained: bool = False
    weld_metal_cet: float | None = None


def preheat(
    material: str | Material,
    thickness: float | str,
    *,
    analysis: Mapping[str, float] | str | None = None,
    hydrogen: float | str | None = None,
    heat_input: float | str | None = None,
    other: str | Material | None = None,
    other_analysis: Mapping[str, float] | str | None = None,
    shop: Shop | None = None,
    combined_thickness: float | str | None = None,
    restrained: bool = False,
) -> Preheat:
    """The preheat for `thickness` mm of a steel, or of the worse of it and `other`.

    `hydrogen` is in ml/100 g and `heat_input` in kJ/mm. `combined_thickness` adds up the paths that draw heat from the
    weld; without it the joint is a butt. Raises InputError for a bad argument, and ImpossibleError for a material that
    is not welded.
    """
    if shop is None:
        from planner.reading.catalogs.shop import load_shop

        shop = load_shop()
    settings = shop.settings.welding
    size = _number("thickness", thickness)
    steels = [_steel(material, size, analysis, shop)]
    if other is not None or other_analysis is not None:
        steels.append(_steel(material if other is None else other, size, other_analysis, shop))
    hd = settings.hydrogen if hydrogen is None else _number("hydrogen", hydrogen)
    q = settings.heat_input_kj_mm if heat_input is None else _number("heat_input", heat_input)
    combined = 2 * size if combined_thickness is None else _number("combined_thickness", combined_thickness)
    if combined < size / 2:
        raise InputError([error("combined_too_thin", combined=combined, thickness=size)])
    return joint_preheat(steels, Joint(size, combined, hd, q, restrained), settings)


def _number(name: str, value: float | str) -> float:
    low, high, unit = _RANGES[name]
    try:
        if low <= (number := parse_number(value, (unit,))) <= high:
            return number
    except Fault:
        pass
    what = say(f"preheat.input.{name}")
    raise InputError([error("preheat_input", what=what, value=shown(value), low=low, high=high, unit=unit)])


def _steel(name: str | Material, thickness: float, analysis: object, shop: Shop) -> Steel:
    material = name if isinstance(name, Material) else shop.find_material(name)
    if material is None:
        known = [grade.label for grade in shop.materials.values() if grade.welding in ("weldable", "austenitic")]
        raise InputError([error("preheat_material", material=shown(name), known=known)])
    try:
        return Steel(material, thickness, None if analysis is None else parse_analysis(analysis))
    except Fault as fault:
        raise InputError([error(fault.code, NOWHERE, **fault.values)]) from None


def refusal(steel: Steel, where: Where) -> Finding | None:
    """Why this steel is not welded, if it is not."""
    material, analysis = steel.material, steel.analysis or {}
    if material.welding == "austenitic":
        return None
    if material.welding in ("free_cutting", "tool_steel", "other_stainless", "not_steel"):
        return error(f"weld_{material.welding}", where, material=material.label)
    if analysis.get("S", 0) >= _FREE_CUTTING_SULPHUR:
        return error("weld_sulphur", where, material=material.label, sulphur=analysis["S"])
    if analysis.get("Cr", 0) >= _STAINLESS_CHROMIUM:
        return error("weld_high_alloy", where, material=material.label, chromium=analysis["Cr"])
    if not analysis and (material.welding != "weldable" or "C" not in material.composition):
        return error("weld_needs_analysis", where, material=material.label)
    return None


def joint_preheat(steels: Sequence[Steel], joint: Joint, settings: WeldingSettings, where: Where = NOWHERE) -> Preheat:
    """Each steel is worked out at the joint's greatest thickness, since the thicker part cools both."""
    if refused := [finding for steel in steels if (finding := refusal(steel, where))]:
        raise ImpossibleError(refused[:1] if refused[0] == refused[-1] else refused)
    results = [_one(steel, joint, settings, where) for steel in steels]
    results.sort(key=lambda result: (result.preheat_c or 0, result.seferian_c or 0, result.cev or 0), reverse=True)
    worse, milder = results[0], results[-1]
    same_limits = not (worse.from_analysis or milder.from_analysis)
    if worse.material.id == milder.material.id and (same_limits or worse.analysis == milder.analysis):
        return worse
    findings = (*worse.findings, *(finding for finding in milder.findings if finding not in worse.findings))
    return replace(worse, other=milder, findings=findings)


def _one(steel: Steel, joint: Joint, settings: WeldingSettings, where: Where) -> Preheat:
    material, measured = steel.material, steel.analysis is not None
    limits = {str(element): share for element, share in material.composition_at(steel.thickness).items()}
    shares = limits if steel.analysis is None else dict(steel.analysis)
    result = Preheat(
        material,
        joint.thickness,
        joint.hydrogen,
        joint.heat_input,
        shares,
        measured,
        combined_thickness=joint.combined,
        restrained=joint.restrained,
        working=(row("analysis" if measured else "limits", shares=share_words(shares)),),
    )
    if material.welding == "austenitic":
        reason = say("preheat.reason.austenitic")
        return replace(result, reasons=(reason,), working=(*result.working, row("not_required", reasons=[reason])))
    result = worked_out(result, steel.thickness, joint.weld_metal_cet, settings)
    return replace(result, findings=tuple(_doubts(material, shares, limits, where)) if measured else ())


def _doubts(
    material: Material, shares: Mapping[str, float], limits: Mapping[str, float], where: Where
) -> list[Finding]:
    doubts = [
        warning("analysis_over_grade", where, element=element, share=share, limit=limit, material=material.label)
        for element, share in shares.items()
        if share > (limit := limits.get(element, math.inf))
    ]
    # An element that the grade is alloyed with lowers every result when it is forgotten.
    alloying = {"Mn"} | {element for element in ("Cr", "Ni") if limits.get(element, 0) > 0.5}
    if missing := sorted(alloying - set(shares)):
        doubts.append(warning("analysis_incomplete", where, elements=missing))
    return doubts


def working_of(result: Preheat) -> list[tuple[Phrase, Phrase]]:
    """The working of the steel that governs, and a line on the other."""
    if (other := result.other) is None:
        return list(result.working)
    needs = say("preheat.milder_needs", t=other.preheat_c) if other.preheat_c else say("preheat.milder_none")
    worse, milder = (
        say("preheat.by_analysis" if one.from_analysis else "preheat.by_limits", material=one.material.label)
        for one in (result, other)
    )
    return [row("governs", worse=worse, other=milder, needs=needs), *result.working]
