"""What final inspection measures on a turned part, and what the drawing asks beyond any process here."""

from collections.abc import Iterator
from functools import lru_cache

from planner.base.fields import Size
from planner.base.findings import Finding, Where, error, warning
from planner.base.wording import say
from planner.features.drilled import Drilled
from planner.features.groove import GrooveCut
from planner.features.thread import ScrewThread
from planner.geometry.segment import EPS
from planner.model.plan import Characteristic
from planner.planning.inspection import counted, measured
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.finishing import turning_holds
from planner.planning.turned.rounds import measuring
from planner.planning.turned.surfaces import Surface
from planner.requirements.check import Check, roughness_check


@lru_cache(maxsize=4)  # the plan and each step of its final inspection ask for them
def characteristics(drawing: Drawing) -> tuple[Characteristic, ...]:
    return tuple(counted(measured(drawing.shop, _checks(drawing))))


def _checks(drawing: Drawing) -> Iterator[Check]:
    part = drawing.part
    if drawing.overall.toleranced:
        yield Check(say("gauged.length", size=drawing.overall), "length", drawing.overall)
    for surface in drawing.surfaces:
        yield from _of_section(drawing, surface)
    yield from (check for f in drawing.features.values() if not isinstance(f, ScrewThread) for check in f.checks())
    by_ra: dict[float, list[object]] = {}
    for surface in drawing.surfaces:
        if surface.section.ra and surface.label not in by_ra.setdefault(surface.section.ra, []):
            by_ra[surface.section.ra].append(surface.label)
    yield from (roughness_check(labels, ra) for ra, labels in sorted(by_ra.items()))
    yield from (roughness_check(face.label, face.ra) for face in drawing.faces.values() if face.ra)
    yield from (check for contour in drawing.contours if not drawing.surface(contour.ref) for check in contour.checks())
    yield from (requirement.check() for requirement in drawing.tolerances.stated)
    if part.balance:
        density = material.density if (material := drawing.shop.find_material(part.material)) else 0
        yield part.balance.check(drawing.piece.volume() * density * 1e-9)
    yield from (Check(say("gauged.other", text=text, of=part.name), None) for text in part.other)
    if "ra" in part.model_fields_set:
        yield roughness_check(say("word.other_surfaces"), part.ra)
    yield from (check for treatment in part.heat_treatment for check in treatment.checks())


def _of_section(drawing: Drawing, surface: Surface) -> Iterator[Check]:
    section, measures = surface.section, measuring(surface, surface.inner, surface.segment.cylindrical)
    for size in () if section.sphere or section.eccentric else (section.d, section.d_end):
        if size and size.toleranced:  # no limit gauge goes onto a cone
            yield Check(
                say("size.d", size=size),
                "cone" if section.d_end else measures,
                size.unfitted if section.d_end else size,
            )
    if section.taper:
        yield Check(say("gauged.taper", of=surface.label), measures)
    if section.edges:
        yield Check(say("gauged.sharp", of=surface.label), None)
    yield from (Check(say("gauged.other", text=text, of=surface.label), None) for text in section.other)
    yield from (check for thread in drawing.named(surface.ref, ScrewThread) for check in thread.checks())
    if section.l.toleranced and section.l is not drawing.overall:
        yield Check(
            say("gauged.section_length", size=section.l, of=surface.label),
            _length_gauge(drawing, surface),
            section.l,
        )
    yield from (check for contour in drawing.contours if contour.ref == surface.ref for check in contour.checks())


def _length_gauge(drawing: Drawing, surface: Surface) -> str:
    """Jaws go over a collar and into a gap. Between faces that look one way, it is a depth."""
    sides = [face.side for face in drawing.ends_of(surface)]
    if surface.inner or (sides and sides[0] == sides[1]):
        return "depth"
    return "slot" if sides == ["right", "left"] else "length"


def beyond_reach(drawing: Drawing) -> Iterator[Finding]:
    """Tolerances and finishes that no process in a generated route holds."""
    rules, accuracy = drawing.settings.rules, drawing.settings.accuracy

    def finer(size: Size | None, grade: float, where: Where) -> Iterator[Finding]:
        if size and size.grade is not None and size.grade < grade:
            yield error("too_fine", where, size=size, grade=size.grade, best=grade)

    for surface in drawing.surfaces:
        section = surface.section
        yield from finer(section.d, accuracy.lapping_grade, surface.where.at("d"))
        if section.l is not drawing.overall:
            yield from finer(section.l, rules.grinding_grade, surface.where.at("l"))
        if surface.ra < accuracy.lapping_ra:
            yield error("too_smooth", surface.where.at("ra"), ra=surface.ra, best=accuracy.lapping_ra)
        if section.thread and section.thread.form != "Tr" and (section.ra or 9) < rules.turning_ra:
            yield warning("thread_not_ground", surface.where.at("ra"), thread=section.thread, ra=section.ra)
    for groove in drawing.named(None, GrooveCut):
        yield from finer(groove.size, turning_holds(drawing.settings, drawing.soft)[0], groove.where)
        if groove.ra and groove.ra < accuracy.groove_ra:
            yield warning("groove_too_smooth", groove.where, ra=groove.ra, best=accuracy.groove_ra)
        if (groove.size.grade or 99) < accuracy.quenched_grade and drawing.hardened(groove):
            yield warning("size_spoilt", groove.where, of=groove.name, by=say("process.harden"))
    for holes in drawing.named(None, Drilled):
        yield from finer(holes.size, drawing.settings.milling.bored.grade, holes.where)
        if (holes.size.grade or 99) <= rules.turning_grade and drawing.hardened(holes) and not drawing.lapped(holes):
            yield warning("holes_distort", holes.where, size=holes.label)
    plain = drawing.plain
    hollow = [(o, i) for o, i in plain.outer.beside(plain.inner) if i.largest > EPS and o.length > 1]
    walls = ((o.at(o.middle) - i.at(o.middle)) / 2 for o, i in hollow)
    wall, d = min(zip(walls, (o.largest for o, _ in hollow), strict=True), key=lambda w: w[0] / w[1], default=(1, 1))
    if wall < rules.thin_wall_share * d and all(s.section.machined for s in drawing.surfaces):
        yield warning("thin_wall", drawing.part.where.at("bore"), wall=wall, d=d)
    if plain.length > rules.slender_ratio * plain.diameter and not any(s.delivered for s in drawing.outer):
        yield warning("very_slender", drawing.part.where.at("profile"), ratio=plain.length / plain.diameter)
