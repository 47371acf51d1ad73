"""A weld's temperatures: before it, between its runs and after it."""

import math
from collections.abc import Sequence
from dataclasses import replace

from planner.base.findings import Finding, error, warning
from planner.base.wording import Phrase, say
from planner.model.material import Material
from planner.model.preheat import Preheat
from planner.model.weld_plan import Heat
from planner.model.welding_catalog import WeldingSettings
from planner.model.weldment import Weld
from planner.planning.preheat import Steel
from planner.planning.weldment.steels import mill_hardened, wear_plate

_NARROWEST_C = 25  # between the preheat and the highest interpass temperature, for a welder to work in
_HOTTEST_C = 350  # martensite that has not formed by then forms, untempered, when the work cools
_WARM_C, _COVERED_FROM_C = 80, 150  # a cover keeps nothing in work that is hardly warm
_POST_HEAT_MM_AN_HOUR = 25


def heat_of(
    weld: Weld, preheat: Preheat, steels: Sequence[Steel], family: str, settings: WeldingSettings, found: list[Finding]
) -> Heat:
    limits = {steel.material.label: _hottest(steel.material, settings) for steel in steels}
    softens = min(limits, key=limits.__getitem__)
    limit = limits[softens]
    preheat_c = preheat.preheat_c if weld.preheat_c is None else weld.preheat_c or None
    if weld.preheat_c is None and (preheat_c or 0) > limit - _NARROWEST_C:
        preheat_c = limit - _NARROWEST_C
        values = {"computed": preheat.preheat_c, "t": preheat_c, "material": softens}
        found.append(warning("preheat_capped", weld.where, id=weld.id, **values))
    elif not preheat.allows(preheat_c or 0):
        values = {"stated": weld.preheat_c, "computed": preheat.preheat_c}
        found.append(warning("preheat_low", weld.where.at("preheat_c"), id=weld.id, **values))
    start = preheat_c or 0
    usual = settings.interpass_c if family == "ferritic" else settings.interpass_austenitic_c
    usual = min(max(usual, min(start + settings.interpass_above_preheat_c, _HOTTEST_C)), limit)
    interpass = weld.interpass_c or max(usual, start + _NARROWEST_C)
    if interpass <= start:
        values = {"interpass": interpass, "preheat": preheat_c}
        found.append(error("interpass_low", weld.where.at("interpass_c"), id=weld.id, **values))
    if interpass > limit:
        where = weld.where.at("interpass_c" if weld.interpass_c else "preheat_c")
        found.append(warning("interpass_softens", where, id=weld.id, t=interpass, limit=limit, material=softens))
    if not preheat_c:
        return Heat(None, interpass)

    cev = round(max(one.cev or 0 for one in (preheat, preheat.other) if one), 3)
    thinner = min(steel.thickness for steel in steels)
    # Austenitic weld metal keeps its hydrogen, so holding it hot does nothing.
    if family != "ferritic" or (cev <= settings.post_heat_over_cev and thinner <= settings.relief_over_thickness):
        covered = start >= (_WARM_C if cev > settings.slow_cooling_over_cev else _COVERED_FROM_C)
        return Heat(preheat_c, interpass, slow_cooling=covered)
    hottest = min(steel.material.max_temperature_c or math.inf for steel in steels)
    hard = hottest < settings.hydrogen_release_c[1] or any(wear_plate(steel.material) for steel in steels)
    hold = (min(start, limit - _NARROWEST_C), limit) if hard else settings.hydrogen_release_c
    minutes = max(settings.hydrogen_release_min, 30 * math.ceil(2 * thinner / _POST_HEAT_MM_AN_HOUR))
    return Heat(preheat_c, interpass, hold, minutes, slow_cooling=True)


def ending_on(t: float | None, preheat: Preheat, weld: Weld, warmed: Sequence[Phrase]) -> Preheat:
    """The working ends on what the weld gets, where that is not the rule's result."""
    if t == preheat.preheat_c or not preheat.working:
        return preheat
    if not t:
        text = say("wps.preheat_waived")
    elif warmed:
        text = say("weld.prescribed_warmed", t=t, why=warmed[0])
    else:
        text = say("weld.prescribed_stated" if weld.preheat_c else "weld.prescribed_capped", t=t)
    *rows, (_, result) = preheat.working
    return replace(preheat, working=(*rows, (say("weld.by_the_rule"), result), (say("weld.prescribed"), text)))


def _hottest(material: Material, settings: WeldingSettings) -> float:
    """The interpass temperature above which a steel loses strength."""
    usual = settings.interpass_wear_c if wear_plate(material) else settings.interpass_tempered_c
    return min(usual if mill_hardened(material) else math.inf, material.max_temperature_c or math.inf)
