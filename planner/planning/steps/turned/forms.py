"""Lathe steps for what is not a plain cylinder: balls and arcs, face grooves, knurls and eccentrics."""

import math
from typing import Any

from planner.base.size import Size
from planner.base.wording import Phrase, Words, say
from planner.features.eccentric import Throw
from planner.features.face_groove import FaceRecess
from planner.features.feature import Contour
from planner.features.form import Form
from planner.features.groove import GrooveCut
from planner.features.knurl import Knurling
from planner.geometry.ends import other, outward
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, between
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec, step
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick, too_big, too_shallow, too_short
from planner.planning.engine.tools import Picked, gauges
from planner.planning.turned import access, cuts, feature_cuts, rounds
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.bending import of_the_work
from planner.planning.turned.choices import tolerance
from planner.planning.turned.finishing import turning_holds
from planner.planning.turned.work import TurnedWork

STEPS = Steps[TurnedWork]()
_FORM_TOOL = 15  # the longest arc that is plunged with a tool of its shape
_ONE_PASS = 1  # what a finishing pass takes without roughing, a side
_STEP_OVER = 0.8  # of a blade's width
_HOLDER = 12  # metal this near a face groove meets the holder
_CENTRE_BODY = 60  # a tailstock's centre takes this diameter
_KNURL_N = 900  # the tangential force for each mm of pitch; assumed


@STEPS.add("turn", outside=True, features=(Form,))
def turn_form(bench: TurnedBench, spec: StepSpec) -> list[Step]:
    """Trace a ball or an arc: roughly in layers, then in one pass."""
    work, form = bench.work, feature_cuts.contour_named(bench, spec, Form)
    surface, inner, line = feature_cuts.seat_of(bench, form), form.inner, Profile(form.cuts)
    hole = work.piece.inner.smallest(form.z0, form.z1)
    if inner:
        side = access.reach_end(bench, None, form.z0, form.z1)
        if (line.largest() - access.mouth(bench, side, surface.segment)) / 2 > _HOLDER:
            bench.fail("bore_behind_shoulder", d=line.largest(), side=say(f"side.{side}"))
    else:
        side = access.clamp_of(bench).side
        access.reach_outside(bench, form.z0, form.z1)
        access.must_stay_whole(bench, between(form.z0, form.z1, form.end("left")[1], form.end("right")[1]))
    access.must_be_soft(bench, form.z0, form.z1, inner)
    if not bench.machine.contouring and (form.ball or form.length > _FORM_TOOL):
        bench.warn("needs_contouring", name=bench.machine.name, form=form.label)
    depths = [depth for cut in form.cuts for depth in cuts.standing(work, cut, inner)]
    if not depths:
        bench.refuse("cuts_air", d=line.largest(), z0=form.z0, z1=form.z1)
    picked = pick(
        bench, spec, "turn_form" + "_bore" * inner, objection=lambda tool: too_big(tool, hole) if inner else None
    )
    load, at, approach = (
        forces.turning_load(bench, picked.tool.kappa),
        form.end(side)[0],
        bench.settings.times.approach_mm,
    )
    d, depth = (
        max(line.largest(), 0 if inner else work.piece.outer.largest(form.z0, form.z1)),
        max(s.largest for s in depths),
    )
    place: dict[str, Any] = {"z_start": form.z0, "z_end": form.z1}
    steps = []
    if depth > _ONE_PASS:
        rough = cutting.solve(bench, step(spec.kind), picked, d, load, depth=depth, at=at)
        path = sum(s.length * (s.d0 + s.d1) / 2 for s in depths) / rough.ap + rough.passes * approach
        steps.append(
            rough.step("turn_form", say("step.form_rough", size=form.label), rough.minutes(path), cut="rough", **place)
        )
    grade, best_ra = turning_holds(bench.settings, work.drawing.soft)
    values = cutting.solve(
        bench, spec, picked, d, load, depth=min(depth, _ONE_PASS / 2), ra=max(surface.ra, best_ra), at=at
    )
    for cut in form.cuts:
        cuts.take(bench, cut, inner, cuts.finish(inner, grade, cutting.roughness(bench, values)))
    path = sum(math.hypot(s.length, (s.d1 - s.d0) / 2) for cut in form.cuts for s in cut.chords())
    check, size = next(form.checks()), rounds.at_this_stage(surface) if form.ball else None
    label = (
        say("word.before_lapping", size=say("size.sphere", size=size), final=form.label)
        if size and surface.shift
        else form.label
    )
    text = say("step.form_finish", size=label, l=surface.section.l)
    tools, limits = gauges(work.shop, check.measures or "", check.size), size.limits() if size else None
    return [
        *steps,
        values.step(
            "turn_form",
            text,
            values.minutes(path + approach),
            cut="finish",
            marks=tuple(Mark.round(form)),
            gauges=tools,
            limits=limits,
            **place,
        ),
    ]


def _detail(bench: TurnedBench, detail: Contour) -> Words:
    if not isinstance(detail, GrooveCut):
        return detail.name
    at = access.from_face(bench, detail.z0, detail.z1)
    return say("word.groove_at", name=detail.name, width=detail.width, at=at)


@STEPS.add("turn", features=(FaceRecess,))
def face_groove(bench: TurnedBench, spec: StepSpec) -> Step:
    """Plunge a groove into a face; a wide one side by side, and its floor is then faced."""
    work, feature, clamp = bench.work, feature_cuts.contour_named(bench, spec, FaceRecess), access.clamp_of(bench)
    groove, side, recess = feature.groove, feature.side or "right", feature.recess
    assert recess
    inner, outer, (z, _) = groove.inner.nominal, groove.outer.nominal, feature.end(side)
    if side != clamp.side or inner < _CENTRE_BODY:
        access.reach_end(bench, side)
    if any(not treatment.only and treatment.process != "induction_harden" for treatment in work.treated):
        access.must_be_soft(bench, feature.z0, feature.z1, False)
    ahead = between(z + outward(side) * bench.settings.allowances.face_grinding, work.piece.end(side), 0)
    over = [c for c in work.drawing.named(None, FaceRecess) if c.side == side and c.end(other(side))[0] == z]
    if any(c.recess not in work.piece.recesses for c in over) or (
        not over
        and outward(side) * (work.piece.end(side) - z) > 0.3
        and work.piece.fills(ahead.z0, ahead.z1, inner, outer)
    ):
        bench.fail("seat_not_turned", of=feature.name)
    beside = [
        o
        for o, i in work.piece.outer.trimmed(ahead.z0, ahead.z1).beside(work.piece.inner)
        if o.largest > inner - 2 * _HOLDER and i.smallest < outer + 2 * _HOLDER
    ]
    stock = feature_cuts.face_stock_over(bench, feature, side, (inner + outer) / 2)
    deep, width = feature.length + stock, (outer - inner) / 2
    depth = max(feature.length + sum(s.length for s in beside), deep)

    def objection(picked: Picked) -> Phrase | None:
        nose = picked.tool.nose_radius or 0
        if groove.radius and nose > groove.radius + EPS:
            return say("tool.nose", nose=nose, radius=groove.radius)
        return too_shallow(picked, depth)

    widest = feature_cuts.widest_blade(width, bool(groove.ra) and not (spec.tool or spec.size))
    picked = pick(bench, spec, "face_groove", size=spec.size, up_to=widest, largest=True, objection=objection)
    blade = picked.size or width
    plunges = 1 + max(0, math.ceil((width - blade) / (_STEP_OVER * blade) - EPS))
    values = cutting.solve(
        bench,
        spec,
        picked,
        outer,
        forces.plunge_load(bench, blade),
        passes=plunges,
        at=z,
        down_to=outer - 2 * (width - blade),
    )
    work.piece = work.piece.recessed(recess)
    shape = [
        *([say("size.radius", radius=groove.radius)] if groove.radius else []),
        *([say("size.ra", ra=groove.ra), say("word.finishing_pass")] if groove.ra else []),
    ]
    cut = say(
        "step.face_groove", outer=groove.outer, inner=groove.inner, depth=feature_cuts.deeper(groove.depth, stock)
    )
    text = feature_cuts.with_face_stock(say("word.list", items=[cut, *shape]), stock)
    minutes = values.minutes(
        plunges * (deep + 0.5) + width + 2 * deep * bool(shape),
        (outer, outer - 2 * (width - blade)),
    )
    return values.step(
        "face_groove",
        text,
        minutes,
        z_start=feature.z0,
        z_end=feature.z1,
        marks=tuple(Mark.round(feature)),
        gauges=gauges(work.shop, "depth", groove.depth),
    )


@STEPS.add("turn", outside=True, features=(Knurling,))
def knurl(bench: TurnedBench, spec: StepSpec) -> Step:
    """Form a knurl with a straddling tool, whose two wheels press against each other and not against the spindle."""
    feature = feature_cuts.feature_named(bench, spec, Knurling)
    access.reach_outside(bench, feature.z0, feature.z1)
    access.must_be_soft(bench, feature.z0, feature.z1, False)
    feature_cuts.must_be_sized(bench, feature)
    picked = pick(bench, spec, "knurl", size=feature.knurl.pitch)
    values = cutting.solve(bench, spec, picked, feature.d, lambda ap, f: _KNURL_N * feature.knurl.pitch, passes=2)
    feature_cuts.add(bench, feature)
    text = say("step.knurl", knurl=feature.label, d=feature.d, l=feature.length)
    minutes = values.passes * values.minutes(feature.length + bench.settings.times.approach_mm)
    return values.step("knurl", text, minutes, gauges=gauges(bench.work.shop, "outer"), **feature_cuts.place(feature))


def throw_of(bench: TurnedBench, spec: StepSpec) -> Throw:
    """The step's eccentric, which the clamp must have brought onto the spindle's axis."""
    throw = feature_cuts.feature_named(bench, spec, Throw)
    if abs(access.clamp_of(bench).offset - throw.offset.nominal) > EPS:
        bench.fail("needs_offset", offset=throw.offset.nominal)
    if throw.inner:
        access.reach_end(bench, None, throw.z0, throw.z1)
    else:
        access.reach_outside(bench, throw.z0, throw.z1)
    return throw


@STEPS.add("turn", outside=True, features=(Throw,))
def turn_eccentric(bench: TurnedBench, spec: StepSpec) -> list[Step]:
    """Turn or bore a section about its own axis. Roughing is an interrupted cut."""
    work, throw, allowances = bench.work, throw_of(bench, spec), bench.settings.allowances
    surface, inner, size = feature_cuts.seat_of(bench, throw), throw.inner, throw.size
    access.must_be_soft(bench, throw.z0, throw.z1, inner)
    stock = 2 * work.drawing.flank_stock(throw) + allowances.grinding_hardened * bool(work.drawing.flank_stock(throw))
    turned = (
        Size(round(size.nominal + (-stock if inner else stock), 2), None, *((0.1, 0) if inner else (0, -0.1)))
        if stock
        else size
    )
    depth = 2 * throw.offset.nominal + max((s.largest for s in cuts.standing(work, surface.segment, inner)), default=0)
    side, hole = access.clamp_of(bench).side, size.nominal - 4 * throw.offset.nominal
    bending = (
        None
        if inner
        else of_the_work(bench, work.piece, surface.segment, bench.settings.holding.bending_share * tolerance(turned))
    )
    ra = max(throw.ra or work.part.ra, bench.settings.rules.turning_ra)
    ra = bench.settings.rules.turning_ra if (size.grade or 99) <= bench.settings.rules.turning_grade else ra
    steps = []
    for cut, taken in (("rough", max(depth - allowances.finishing / 2, 0.1)), ("finish", allowances.finishing / 2)):
        fine, own = cut == "finish", spec if cut == "finish" else step(spec.kind)
        picked = pick(
            bench,
            own,
            "bore" if inner else "turn",
            cut=cut,
            up_to=32 if inner else None,
            objection=lambda tool: too_big(tool, hole) or too_short(tool, throw.length) if inner else None,
        )
        load = forces.turning_load(bench, picked.tool.kappa)
        values = cutting.solve(
            bench,
            own,
            picked,
            throw.d,
            load,
            depth=taken,
            ra=ra if fine else None,
            at=surface.segment.edge(side)[0],
            bending=bending if fine else None,
        )
        text = say(
            f"step.eccentric_{cut}",
            size=turned if fine else size.nominal + (-1 if inner else 1) * (allowances.finishing + stock),
            offset=throw.offset,
            l=surface.section.l,
        )
        minutes = values.passes * values.minutes(throw.length + bench.settings.times.approach_mm)
        if fine and throw.details:
            text = say("word.and_details", text=text, details=[_detail(bench, one) for one in throw.details])
            minutes += sum(values.minutes(3 * detail.length + 2) for detail in throw.details)
        grooves = (detail for detail in throw.details if isinstance(detail, GrooveCut) and fine)
        blades = [pick(bench, step(spec.kind), "groove" + "_bore" * inner, up_to=one.length).use() for one in grooves]
        tools = (*blades, *gauges(work.shop, "inner" if inner else "outer", turned)) if fine else ()
        steps.append(
            values.step(
                "turn_eccentric",
                text,
                minutes,
                cut=cut,
                gauges=tools,
                limits=turned.limits() if fine and turned.toleranced else None,
                **feature_cuts.place(throw),
            )
        )
    cuts.take(bench, surface.segment, inner, cuts.finish(inner, bench.settings.rules.turning_grade, ra))
    feature_cuts.add(bench, throw, done=not stock)
    return steps
