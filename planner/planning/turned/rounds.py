"""A round cut as a step of the plan: its finish, its sentence, its mark and its gauge."""

import math

from planner.base.size import Size
from planner.base.wording import Phrase, Words, say
from planner.features.radius import Radiused
from planner.geometry.segment import EPS
from planner.model.plan import Mark, Step, ToolUse
from planner.planning.engine.cutting import Bending, Cut, roughness
from planner.planning.engine.tools import Picked, gauges
from planner.planning.holding.round_work import ROUGH_GRADE
from planner.planning.turned.access import TurnedBench, from_face
from planner.planning.turned.choices import tolerance
from planner.planning.turned.cuts import Metal, fillets_on, finish, followed, take
from planner.planning.turned.finishing import turning_holds
from planner.planning.turned.stock_left import RADIAL
from planner.planning.turned.surfaces import Surface

_BEFORE_TEMPERING = 0.3  # the tolerance of a roughed size
_ON_A_MANDREL = 0.03  # and of a bore that teeth are cut from before it is ground
_THIN_WALL = 0.12  # of the diameter


def pre_ground(taken: Metal) -> bool:
    s = taken.surface
    z = (taken.cut.z0 + taken.cut.z1) / 2
    return s is not None and s.ground and abs(taken.cut.at(z) - s.segment.at(z)) > RADIAL


def aimed_ra(bench: TurnedBench, taken: Metal) -> float | None:
    """The roughness that a finishing cut aims at; a surface that will be ground needs no more than the usual."""
    rules, surface, drawing = bench.settings.rules, taken.surface, bench.work.drawing
    if not taken.finish:
        return None
    faces = [
        f.ra for f in drawing.faces.values() if surface and f.ref == surface.ref and f.ra and not (f.end or f.stock)
    ]
    if surface is None or surface.ground or surface.blank:
        asked = 2 * rules.turning_ra
    else:
        asked = min(surface.ra, rules.turning_ra if (surface.grade or 99) <= rules.turning_grade else math.inf)
    finest = turning_holds(bench.settings, drawing.soft)[1]
    if surface and surface.last_touch == "polish" and bench.machine.cnc:  # a fine cut may spare the polishing
        finest = min(finest, bench.settings.accuracy.groove_ra)
    return max(min([asked, *faces]), finest)


def left_size(bench: TurnedBench, taken: Metal) -> Size | None:
    """The diameter that a cut leaves, where it has limits of its own."""
    surface, d, work = taken.surface, round(taken.d_end, 3), bench.work

    def within(tolerance: float, more_metal: bool = False) -> Size:
        return Size(d, None, tolerance, 0) if taken.inner != more_metal else Size(d, None, 0, -tolerance)

    if surface is None:
        last = work.drawing.surface_of(taken.cut.widened((1 if taken.inner else -1) * _rough_stock(bench)), taken.inner)
        return within(_BEFORE_TEMPERING, more_metal=True) if work.awaits_tempering and last else None
    if pre_ground(taken):
        guides = surface.locates and any(s.toothed for s in work.drawing.outer)
        return within(_ON_A_MANDREL if guides else pre_ground_tolerance(surface.stock))
    if blank := surface.blank:
        low, high = blank.limits()
        return Size(d, None, round(high - d, 3), round(low - d, 3))
    return at_this_stage(surface)


def pre_ground_tolerance(stock: float) -> float:
    """Of a turned size, so that most of its grinding stock is sure to be there."""
    return 0.1 if stock > 0.29 else 0.05


def _rough_stock(bench: TurnedBench) -> float:
    return bench.settings.allowances.finishing + bench.settings.allowances.before_tempering


def at_this_stage(surface: Surface) -> Size | None:
    """A section's own limits, shifted by what a lap will take or a coating will add."""
    size = surface.size
    if size and size.upper is not None and size.lower is not None:
        by = surface.shift
        return Size(size.nominal, None, round(size.upper + by, 3), round(size.lower + by, 3)) if by else size
    return None


def allowed_bending(bench: TurnedBench, taken: Metal) -> float:
    if not taken.finish:
        return bench.settings.allowances.finishing / 2
    return bench.settings.holding.bending_share * tolerance(left_size(bench, taken) or Size(taken.d_end))


def measuring(surface: Surface | None, inner: bool, cylindrical: bool) -> str:
    side = "inner" if inner else "outer"
    if surface and surface.section.taper:
        return f"{side}_taper"
    exact = surface and (surface.ground or (surface.size and surface.size.toleranced))
    return "cone" if exact and not cylindrical else side


def describe(bench: TurnedBench, verb: str, taken: Metal) -> tuple[Phrase, Mark, tuple[ToolUse, ...]]:
    """A round cut's sentence, its mark on the sketch, and the gauge that the machinist needs for it."""
    cut, surface, shop, size = taken.cut, taken.surface, bench.work.shop, left_size(bench, taken)
    ends = (size if size and d == taken.d_end else d for d in (cut.d0, cut.d1))
    cone = "size.cone_limits" if size and size.toleranced else "size.cone"  # deviations have a stroke of their own
    label: Words = say("size.d", size=size or cut.d0) if cut.cylindrical else say(cone, a=next(ends), b=next(ends))
    key: str = taken.quality
    values: dict[str, object] = {}
    measures = measuring(surface, taken.inner, cut.cylindrical)
    tools = (
        gauges(shop, measures, size and (size if cut.cylindrical else size.unfitted)) if taken.finish or size else ()
    )
    if surface and surface.section.thread:
        key, values = "for_thread", {"thread": surface.label}
    elif surface and pre_ground(taken):
        key, values = "for_grinding", {"final": surface.label}
    elif surface and not (surface.blank or surface.shift):
        label = label if surface.section.hex or surface.formed else surface.label
    length: object = round(cut.length, 2 if taken.finish else 1)
    if surface and abs(cut.length - surface.segment.length) < EPS:
        length, bench.work.told = surface.section.l, surface
    mark = Mark.along(cut, taken.inner, label)
    at = from_face(bench, cut.z0, cut.z1)
    values["place"] = (
        say("word.up_to_from_face", at=round(at + cut.length, 1)) if at > EPS else say("word.from_the_face")
    )
    if surface and surface.shift and size and not pre_ground(taken):
        label = say(
            "word.before_lapping" if surface.last_touch == "lap" else "word.before_coating",
            size=label,
            final=surface.label,
        )
    hollow = next((noun for noun in ("recess", "bore") if verb.startswith(noun)), None)
    values["conical"] = say(f"word.conical_{hollow}") if hollow and not cut.cylindrical else ""
    label = label if cut.cylindrical or hollow else say("word.cone", size=label)
    return say(f"step.{verb}_{key}", size=label, l=length, **values), mark, tools


def with_corners(bench: TurnedBench, text: Phrase, taken: Metal) -> Phrase:
    """The shoulder that a cut faces on its way out, and the radii that any cut must leave."""
    if taken.shoulder:
        text = say("word.and_shoulder", text=text)
    if followed(bench.work, taken.cut, taken.inner) == (taken.cut,):
        return text
    radii: list[Words] = []
    for fillet in fillets_on(bench.work, taken.cut, taken.inner):
        radii += [fillet.label] * (fillet.label not in radii)
    return say("word.with_radius" if taken.finish else "word.leaving_radius", text=text, radii=radii)


def nose_too_large(bench: TurnedBench, taken: Metal, picked: Picked) -> Phrase | None:
    nose = picked.tool.nose_radius or 0
    radii = [
        f.radius for f in fillets_on(bench.work, taken.cut, taken.inner) if isinstance(f, Radiused) and taken.finish
    ]
    return say("tool.nose", nose=nose, radius=min(radii)) if nose > min(radii, default=math.inf) + EPS else None


def keeps_fits_round(bench: TurnedBench, taken: Metal) -> None:
    """Roughing frees stresses, and a thin wall then takes its finished fit out of round."""
    work, cut = bench.work, taken.cut
    for fit in work.drawing.surfaces:
        s = fit.segment
        facing = fit.inner != taken.inner and s.z0 < cut.z1 - EPS and cut.z0 + EPS < s.z1
        close = (fit.grade or 99) <= bench.settings.accuracy.fit_grade and not fit.delivered
        wall = abs(cut.d0 - s.d0) / 2
        if facing and close and wall < _THIN_WALL * s.d0 and work.is_finished(fit):
            bench.warn("roughed_after_finishing", of=fit.label, wall=wall)


def passes_min(taken: Metal, values: Cut, approach: float) -> float:
    return sum(values.minutes(length, (max(d, 1), max(d, 1))) for length, d in taken.passes(values.passes, approach))


def round_step(bench: TurnedBench, kind: str, taken: Metal, values: Cut, bending: Bending | None) -> Step:
    """Take a turning or boring cut."""
    cut, inner = taken.cut, taken.inner
    text, mark, tools = describe(bench, kind, taken)
    text, size = with_corners(bench, text, taken), left_size(bench, taken)
    grade = turning_holds(bench.settings, bench.work.drawing.soft)[0] if taken.finish else ROUGH_GRADE
    grade -= bool(taken.surface and taken.surface.spigot)
    if not taken.finish:
        keeps_fits_round(bench, taken)
    taper = values.force_n * bending.mm_per_n if bending and not inner else 0
    take(bench, cut, inner, finish(inner, grade, roughness(bench, values), taper=taper))
    minutes = passes_min(taken, values, bench.settings.times.approach_mm)
    return values.step(
        kind,
        text,
        minutes,
        d_start=taken.d_start,
        d_end=taken.d_end,
        z_start=cut.z0,
        z_end=cut.z1,
        cut=taken.quality,
        marks=(mark,),
        gauges=tools,
        limits=size.limits() if size else None,
    )
