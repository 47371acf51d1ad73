"""Getting a joint ready for welding."""

import math
from collections.abc import Iterator
from functools import reduce

from planner.base.wording import Phrase, Words, say
from planner.formulas.welding import STEEL_KG_MM3, STEEL_KJ_KG_K
from planner.model.assembly import Member, Sawn, Slab
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.model.weld_plan import WeldPlan
from planner.planning.engine.bench import Steps
from planner.planning.engine.tools import gauges
from planner.planning.weldment.access import along_axis
from planner.planning.weldment.contacts import contacts
from planner.planning.weldment.covering import covered_by
from planner.planning.weldment.hollows import branches, openings, vents
from planner.planning.weldment.phrases import bevel_sizes
from planner.planning.weldment.progress import WeldBench, advance, equipment, item, must_be_hot, weld_named
from planner.planning.weldment.setting_up import all_round, cautions, in_a_jig, is_ear
from planner.planning.weldment.work import WHOLE, WeldmentWork

STEPS = Steps[WeldmentWork]()
_FLAME_FROM = 10
_IN_A_JIG, _JIG_MIN = 0.3, 60  # of the time to set a piece by measuring, and to set the jig up (assumed)
_SOAK_MIN_MM = 2 / 25  # for the heat to even out through the wall before it is measured (ISO 13916)
_SHORT_SEAM = 100
_PIN_FROM = 16  # a smaller hole is taken for a bolt's


@STEPS.add("fit", "manual", "turn", "mill")
def bevel(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Cut the groove of a butt weld into its parts."""
    weld, settings = weld_named(bench, spec), bench.settings.welding
    section = weld.section
    if not section.bevel_mm2:
        bench.refuse("no_bevel", id=weld.id)
    advance(bench, weld, "bevel")
    ids = [id for id in weld.bevelled_ids if (weld.id, id) not in bench.work.bevelled] or weld.bevelled_ids
    share = len(ids) / len(weld.bevelled_ids)
    edges = len(section.sides) * (1 if weld.one_edge else 2)
    minutes = section.bevel_mm2 / settings.bevel_cm3_min + edges * settings.bevel_min_per_m
    text = say("weld.step.bevel", id=weld.id, items=[item(bench, id) for id in ids], **bevel_sizes(weld))
    if face := _bevelled_face(weld, [member for member in bench.work.members if member.id in ids]):
        text = _and(text, face)
    # A flame does not cut stainless steel, hardens a carbon steel and ruins a thin edge.
    burnt = not weld.pickled and not weld.hydrogen_release and section.size >= _FLAME_FROM
    tools = equipment(bench, "bevel" if burnt else "bevel_cold", "dress_weld", "weld")
    return [*_coping(bench, weld), Step("bevel", text, tools, time_min=share * weld.length_m * minutes, manual=True)]


def _bevelled_face(weld: WeldPlan, members: list[Member]) -> Phrase | None:
    """The end of a component's own sketch from which a groove in a bore is cut."""
    faces = {
        (round(seam.end[1], 1), "right" if member.own(seam.end[0]) > member.own(seam.start[0]) else "left"): None
        for seam in weld.seams
        if seam.start and seam.end and along_axis(seam) and len(weld.section.sides) == 1 and weld.one_edge
        for member in members
        if member.section and member.section.z0 <= seam.end[0] <= member.section.z1
    }
    return next((say(f"weld.bevel_from_{side}", d=d) for d, side in faces if len(faces) == 1), None)


def _coping(bench: WeldBench, weld: WeldPlan) -> Iterator[Step]:
    """A branch gets its saddle first, and its bevel follows that edge."""
    joined = [member for member in bench.work.members if member.id in weld.weld.joins]
    for port, wall in branches(weld, joined)[:1]:
        assert port.cylinder and wall.cylinder
        text = say("weld.cope", port=item(bench, port.id), wall=item(bench, wall.id), d=wall.cylinder[0])
        minutes = port.count * bench.settings.welding.hole_min * max(2, port.cylinder[0] / 10)
        yield Step("cope", text, equipment(bench, "bevel_cold", "dress_weld"), time_min=minutes, manual=True)


@STEPS.add("fit", "manual")
def vent(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Open every closed space that the furnace or the zinc bath would burst."""
    work, settings = bench.work, bench.settings.welding
    work.stages |= {(WHOLE, "vent")}
    steps = []
    for one in vents(work):
        key, ids = f"weld.vent.{one.kind}", [item(bench, id) for id in one.ids]
        tools = equipment(bench, "drill_by_hand") if one.holes else ()
        text = say(key, d=one.d, items=ids, ends=[item(bench, id) for id in one.beside])
        steps.append(Step("vent", text, tools, time_min=one.holes * settings.hole_min, manual=True))
        if one.holes:
            bench.where = work.weldment.component(one.ids[0]).where
            bench.warn("vent_added", ids=list(one.ids), d=one.d)
    return steps


@STEPS.add("fit", "manual")
def open_wall(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Make the hole under a port or a branch."""
    work, weld, steps = bench.work, weld_named(bench, spec), []
    for port, wall, d in openings(work, weld):
        text = say("weld.step.open_wall", d=d, wall=item(bench, wall.id), port=item(bench, port.id), count=port.count)
        minutes = port.count * bench.settings.welding.hole_min * max(2, d / 10)
        steps.append(
            Step("open_wall", text, equipment(bench, "drill_by_hand", "dress_weld"), time_min=minutes, manual=True)
        )
        bench.where = weld.weld.where
        bench.warn("opening_added", port=port.id, wall=wall.id, d=d)
    return steps


@STEPS.add("fit", "weld")
def fit(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Bring the parts of a weld into place. Chrome or zinc in the weld would crack it."""
    weld = weld_named(bench, spec)
    for earlier in bench.work.welds.values():
        unfinished = not bench.work.reached(earlier.id, "flush" if earlier.weld.flush else "weld")
        if unfinished and any(one is weld for one in covered_by(bench.work, earlier)):
            bench.warn("weld_gets_covered", id=earlier.id, later=weld.id)
    parts = {id: bench.work.weldment.component(id).part for id in weld.weld.joins}
    coated = [
        item(bench, id) for id, one in parts.items() if one.coating or (one.stock and one.stock.kind == "chromed_bar")
    ]
    text, minutes = say("weld.step.strip", items=coated, id=weld.id), bench.settings.welding.fit_min
    stripping = Step("strip", text, equipment(bench, "dress_weld"), time_min=minutes, manual=True)
    coping = () if weld.section.bevel_mm2 else _coping(bench, weld)
    return [*[stripping] * bool(coated), *coping, *_notches(bench, weld), _set(bench, weld)]


def _notches(bench: WeldBench, weld: WeldPlan) -> Iterator[Step]:
    """A square-sawn section touches a bush that lies across it along one line only."""
    joined = [member for member in bench.work.members if member.id in weld.weld.joins and not member.section]
    if len(joined) != 2 or weld.weld.length or any(openings(bench.work, weld)):
        return
    for beam, bush in (joined, joined[::-1]):
        if isinstance(beam.piece, Sawn) and not beam.cylinder and bush.cylinder and not isinstance(bush.piece, Sawn):
            d, bore, length = bush.cylinder
            if bore and length >= min(beam.piece.width, beam.piece.height):
                count = max(beam.count, bush.count)
                text = say("weld.notch", beam=item(bench, beam.id), bush=item(bench, bush.id), d=d, count=count)
                minutes = count * bench.settings.welding.hole_min * max(2, d / 10)
                yield Step("notch", text, equipment(bench, "bevel_cold", "dress_weld"), time_min=minutes, manual=True)


def _set(bench: WeldBench, weld: WeldPlan) -> Step:
    work, settings = bench.work, bench.settings.welding
    advance(bench, weld, "fit", *["bevel"] * bool(weld.section.bevel_mm2))
    marks = [Mark("feature", 0, 0, 0, 0, weld.id, f"weld:{weld.id}")]
    groups = sorted(dict.fromkeys(work.group(id) for id in weld.weld.joins), key=lambda ids: _standing(work, ids))
    moved = [id for id in dict.fromkeys(weld.weld.joins) if id not in groups[0]]
    if not moved and len(set(weld.weld.joins)) > 1:
        text = say("weld.step.check_fit", id=weld.id)
        return Step("fit", text, time_min=settings.fit_min, manual=True, marks=tuple(marks))
    base = [id for id in dict.fromkeys(weld.weld.joins) if id in groups[0]]
    if len(moved) > 1 and weld.weld.joins[0] in moved:  # the others meet the first, and not each other
        moved, base = [weld.weld.joins[0]], list(dict.fromkeys(weld.weld.joins[1:]))
    minutes = 0.0
    for group in groups[1:] or groups:
        pieces = _pieces(work, group)
        minutes += pieces * (settings.fit_min + settings.fit_min_per_root_kg * math.sqrt(work.weight(group) / pieces))
    coming = [member for member in work.members if member.id in (moved or base)]
    marks += _offsets(coming, [member for member in work.members if member.id in base])
    first = all(len(group) == 1 for group in work.groups.values())
    if in_a_jig(work):
        minutes = minutes * _IN_A_JIG + first * _JIG_MIN / work.part.batch
    work.join(weld.weld.joins)
    ribs = [member for member in coming if member.rib]
    placed = all(member.section for member in work.members if member.id in weld.weld.joins)
    joined = [member for member in work.members if member.id in weld.weld.joins]
    how = "ribs" if ribs else "axis" if placed else "saddle" if weld.saddle else "drawing"
    edgewise = any(isinstance(m.piece, Slab | Sawn) and not m.cylinder for m in joined) and not weld.seams[0].diameter
    if how == "drawing" and edgewise and any(m.cylinder and not isinstance(m.piece, Sawn) for m in joined):
        how = "on_round"
    text = say(
        "weld.step.fit" if moved else "weld.step.fit_together",
        id=weld.id,
        moved=[item(bench, id) for id in moved or base],
        base=[item(bench, id) for id in base],
        how=say(
            f"weld.fit.{how}", count=ribs[0].count if ribs else 0, angle=round(360 / ribs[0].count, 2) if ribs else 0
        ),
        gap=_gap(weld),
    )
    paired = weld.one_edge and len(weld.section.sides) == 1 and weld.section.bevel_mm2
    outward = [say("weld.bevels_outward")] * any(paired and m.count == 2 and is_ear(work, m) for m in joined)
    if more := [
        *outward,
        *cautions(work, coming, first),
        *_on_a_bar(work, [m for m in joined if [m.id] in map(list, groups)]),
    ]:
        text = reduce(_and, more, text)
    return Step("fit", text, gauges(work.shop, "depth"), time_min=minutes, manual=True, marks=tuple(marks))


def _on_a_bar(work: WeldmentWork, fresh: list[Member]) -> Iterator[Phrase]:
    """Lugs whose holes are finished before welding take one pin only if the fitter lines them up."""
    for lug in fresh:
        if is_ear(work, lug) and lug.count > 1 and not lug.rib and lug.id not in work.milled:
            drawn = work.weldment.component(lug.id)
            holes = drawn.hole_sizes
            if len(holes) == 1 and holes[0] >= _PIN_FROM:
                yield say("weld.on_a_bar", d=holes[0])


def _and(text: Phrase, more: Phrase) -> Phrase:
    return say("weld.with_caution", text=text, cautions=more)


def _gap(weld: WeldPlan) -> Words:
    if weld.section.gap:
        return say("weld.root_gap", gap=round(weld.section.gap, 1))
    return say("weld.clearance", gap=weld.clearance) if weld.clearance else ""


def _pieces(work: WeldmentWork, group: frozenset[str]) -> int:
    """Loose pieces are set one by one; what is joined already is lifted as one."""
    return sum(member.count for member in work.members if member.id in group) if len(group) == 1 else 1


def _standing(work: WeldmentWork, group: frozenset[str]) -> tuple[int, float]:
    """The one heaviest piece stays where it is, and the others are brought to it."""
    return _pieces(work, group), -work.weight(group)


def _offsets(coming: list[Member], standing: list[Member]) -> Iterator[Mark]:
    """For each ring, the shorter distance between its end and the same end of the part it is set on."""
    for member in coming:
        if (mine := member.section) and not member.rib:
            touched = [other for other in standing if contacts(member, other)]
            ends = [
                (abs(a - b), sorted(((a, mine.inner.at(a)), (b, theirs.inner.at(b)))))
                for other in touched or standing
                if other is not member and (theirs := other.section)
                for a, b in ((mine.z0, theirs.z0), (mine.z1, theirs.z1))
            ]
            if ends and min(ends)[0] > 0.01:
                (z0, d0), (z1, d1) = min(ends)[1]
                yield Mark("face", z0, z1, d0, d1)


@STEPS.add("fit", "weld")
def preheat(bench: WeldBench, spec: StepSpec) -> Step | list[Step]:
    """Heat the metal on both sides of a weld. It stays hot until the operation ends."""
    weld, settings = weld_named(bench, spec), bench.settings.welding
    if not weld.preheat_c:
        bench.warn("no_preheat_stated", id=weld.id)
        return []
    bench.work.hot |= {weld.id}
    walls = weld.thicknesses[0] + max(weld.thicknesses[1:])
    zone_kg = min(weld.length * settings.preheat_zone * walls * STEEL_KG_MM3, bench.envelope.mass_kg)
    rise = max(weld.preheat_c - settings.room_c, 0)
    minutes = bench.settings.times.measure + zone_kg * STEEL_KJ_KG_K * rise / settings.preheat_kw / 60
    minutes += _SOAK_MIN_MM * max(weld.thicknesses)
    text = say("weld.step.preheat", id=weld.id, t=weld.preheat_c, zone=settings.preheat_zone)
    why = (say("weld.why.preheat", reasons=weld.preheat.reasons, kg=zone_kg, kw=settings.preheat_kw),)
    return Step("preheat", text, equipment(bench, "preheat", "temperature"), time_min=minutes, manual=True, why=why)


@STEPS.add("fit", "weld")
def tack(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Tack the fitted parts."""
    weld, settings = weld_named(bench, spec), bench.settings.welding
    advance(bench, weld, "tack", "fit")
    must_be_hot(bench, weld)
    # Three tacks hold a ring true, two a straight seam, and a hollow section takes one on each side.
    # In a jig, a short rib takes one on each side.
    short = weld.weld.side == "both" and all(seam.length <= _SHORT_SEAM for seam in weld.seams)
    straight = 4 if all_round(bench.work, weld) else 1 if short and in_a_jig(bench.work) else 2
    count = sum(
        s.count * max(3 if s.diameter else straight, math.ceil(s.length / settings.tack_pitch)) for s in weld.seams
    )
    framed = any(isinstance(m.piece, Sawn) and not m.cylinder for m in bench.work.members if m.id in weld.weld.joins)
    odd = any(s.diameter and max(3, math.ceil(s.length / settings.tack_pitch)) % 2 for s in weld.seams) or count % 2
    key = "weld.step.tack_frame" if framed else "weld.step.tack_evenly" if odd else "weld.step.tack"
    text = say(key, id=weld.id, count=count, l=weld.tack_length)
    steps = [
        Step("tack", text, time_min=count * settings.tack_min * weld.tack_length / settings.tack_length, manual=True)
    ]
    if weld.purged:  # a tack becomes part of the root, and burns behind as the root would
        key = "weld.step.purge_to_tack" if weld.seams[0].diameter else "weld.step.back_gas"
        text, minutes = (
            say(key, id=weld.id, gas=weld.process.root_gas),
            settings.purge_min * sum(s.count for s in weld.seams),
        )
        steps.insert(0, Step("purge", text, equipment(bench, "purge"), time_min=minutes, manual=True))
    return steps


@STEPS.add("fit", "weld")
def cover(bench: WeldBench, spec: StepSpec) -> Step:
    """Keep spatter and the welding current off what is finished already."""
    items = [item(bench, id) for id in bench.work.finished_early if id in bench.work.active]
    text = say("weld.step.cover", items=items or say("word.none"))
    return Step("cover", text, time_min=bench.settings.times.measure, manual=True)
