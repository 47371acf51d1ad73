"""A cut on one component of a welded assembly. It is the step of any part, with the others in its way."""

from dataclasses import replace
from typing import TypeVar

from planner.base.findings import warning
from planner.base.wording import say
from planner.features.hole_circle import AxialHoles
from planner.geometry.axis import Axis, Source
from planner.geometry.ends import other
from planner.geometry.segment import EPS
from planner.model.assembly import Member, Sawn, Slab
from planner.model.plan import Clamp, Mark, Step
from planner.model.route import StepSpec
from planner.model.solid import BlockClamp
from planner.model.workpiece import Workpiece
from planner.planning.block.plan import MILLED
from planner.planning.block.words import face_name
from planner.planning.block.work import faces_up, features_for
from planner.planning.engine.bench import Bench, Trade
from planner.planning.engine.work import Work
from planner.planning.holding.block import face_up
from planner.planning.holding.weldment import SPINNING
from planner.planning.steps.drilling import moves_min
from planner.planning.steps.weldment.boring import ON_A_MILL
from planner.planning.steps.weldment.sections import SAWN
from planner.planning.weldment import clearance
from planner.planning.weldment.overall import post_under
from planner.planning.weldment.progress import WeldBench, item
from planner.planning.weldment.reach import in_the_way, reached_through

W = TypeVar("W", bound=Work)
_AROUND_A_CENTRE = 40  # the least bore of a face that is cut beside a live centre (assumed)
_OF_SEVERAL = {"mill_face": "weld.step.in_plane", "bore": "weld.step.in_axis", "spot": "weld.step.in_reach"}


def machine(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """The step's own sizes and sides are those of the component's drawing."""
    work = bench.work
    key = bench.need(spec.component, "component")
    known = [*work.turned, *work.milled, *work.drilled]
    if key not in known:
        bench.refuse("not_machined_later", "component", id=key, known=known or say("word.none"))
    member = next(member for member in work.members if member.key == key)
    if waiting := work.waiting("weld"):
        bench.warn("machined_before_welding", ids=waiting)
    elif work.relief and not work.relieved:
        bench.warn("machined_before_relief")
    if key in work.milled:
        _check_upright(bench, member)
        return _of_each(_on_a_plate(bench, spec, member), member, bench)
    if key in work.drilled:
        section = work.drilled[key].fork()
        steps = _own(bench, SAWN, section, spec).run(spec)
        work.drilled = work.drilled | {key: section}
        return _of_each(steps, member, bench)
    turned = work.turned[key].fork()
    own = _own(bench, ON_A_MILL, turned, spec)
    own.clamp = bench.clamp and _own_clamp(bench.clamp, member)
    if own.clamp and spec.kind == "face" and _around_the_centre(bench, member):
        own.clamp = replace(own.clamp, tailstock=False)
    turned.axis = _axis(bench, member)
    if not member.section and bench.kind in SPINNING:
        bench.refuse("machining_unplaced", "component", id=key)
    done, before = own.run(spec), member.section
    work.put(member, turned)
    if before is None:
        _check_upright(bench, member)
        return _of_each(done, member, bench)
    if spec.kind in ("head_bore", "drill_bore", "mill_end"):
        _check_upright(bench, member)
    steps = [_placed(step, member, bench) for step in done]
    member = next(member for member in work.members if member.key == key)
    for step in steps:
        _check_reach(bench, step, member, before)
        _check_supports(bench, step, member)
    if spec.kind == "face" and steps and (length := _between_faced_ends(bench, member)):
        steps[-1] = replace(steps[-1], text=say("weld.over_both_ends", text=steps[-1].text, length=length))
    return steps


def _between_faced_ends(bench: WeldBench, member: Member) -> float:
    """The length over two components, when this cut finishes the second of the weldment's ends."""
    work = bench.work
    ends = [work.end("left"), work.end("right")]
    finished = [
        one.key
        for end in ends
        for one in work.members
        if one.section and (own := work.turned.get(one.key))
        if any(abs(one.z(z) - end) < EPS for z in (0, own.drawing.length))
    ]
    at_an_end = (
        bench.clamp and member.section and abs(member.section.end(bench.clamp.side) - work.end(bench.clamp.side)) < EPS
    )
    whole = member.key in finished and len(finished) == len(set(finished)) == len(ends)
    return round(ends[1] - ends[0], 3) if at_an_end and whole else 0


def _around_the_centre(bench: WeldBench, member: Member) -> bool:
    """Whether the tailstock stands in another component, with room for a tool on this one's face."""
    clamp, ring = bench.clamp, member.section
    if not (clamp and clamp.tailstock and ring and bench.kind == "turn") or ring.centre(clamp.side):
        return False
    return clamp.method != "mandrel" and ring.face(clamp.side)[0] >= _AROUND_A_CENTRE


def _axis(bench: WeldBench, member: Member) -> Axis:
    """A weldment lies between its centres, or is dialled in. Each set-up has an offset and a tilt of its own."""
    accuracy, clamp = bench.settings.accuracy, bench.clamp
    what, error = ("centre", accuracy.centre) if clamp and clamp.method == "centres" else ("dialled", accuracy.dialled)
    if not bench.work.dialled:
        what, error = "hard_jaws", accuracy.hard_jaws
    span = bench.work.end("right") - bench.work.end("left") if member.section else 0
    slope = 2 * error.runout / span if clamp and clamp.tailstock and span else error.tilt / 100
    middle = bench.work.turned[member.key].drawing.length / 2
    axis = bench.work.dialled_on.plus(Source(bench.number, what), error.runout, slope, middle)
    fixed = clamp and clamp.steady and not clamp.tailstock
    return axis.plus(Source(bench.number, "steady"), accuracy.steady.runout) if fixed else axis


def _check_supports(bench: WeldBench, step: Step, member: Member) -> None:
    """No tool or wheel meets the steady rest, and no seat for a centre is cut into a weld."""
    clamp, work = bench.clamp, bench.work
    if clamp and clamp.steady == "fixed" and clamp.steady_z is not None and bench.kind in ("turn", "grind"):
        spans = (clearance.beside(bench.kind, m.z0, m.z1) for m in step.marks if m.surface == "outer")
        if any(z0 - clearance.PAD + EPS < clamp.steady_z < z1 + clearance.PAD - EPS for z0, z1 in spans):
            bench.fail("steady_in_the_way", z=clamp.steady_z)
    hole = member.section.centre(clamp.side) if clamp and member.section and step.kind == "centre_drill" else None
    for weld in work.welds.values() if hole and not hole.pilot else ():
        leg = weld.section.sides[0].depth
        spots = (seam.start for seam in weld.seams if seam.start)
        if hole and any(d <= hole.d + EPS and hole.z0 - leg <= z <= hole.z1 + leg for z, d in spots):
            bench.fail("seat_in_weld", weld=weld.id)


def _own(bench: WeldBench, trade: Trade[W], work: W, spec: StepSpec) -> Bench[W]:
    if spec.kind not in trade.steps:
        bench.refuse("step_not_for", step=spec.kind, id=spec.component)
    return bench.on(trade, work)


def _on_a_plate(bench: WeldBench, spec: StepSpec, member: Member) -> list[Step]:
    """A plate's bottom faces the spindle in a set-up whose `side` is left, and its other faces in a right one."""
    plate = bench.work.milled[member.id].fork()
    own = _own(bench, MILLED, plate, spec)
    turned_over = bench.clamp is not None and bench.clamp.side == "left"
    found = features_for(own, spec)[1]
    faces = faces_up(own, spec, found[0]) if found else (face_up(own, (spec,)),)
    face = next((face for face in faces if (face == "bottom") == turned_over), None)
    if face is None:
        bench.refuse("bore_from_other_end", of=face_name(faces[0]))
    plate.held = BlockClamp("table", "", face=face, style="straps")
    steps = own.run(spec)
    if spec.kind == "drill_holes" and found and not found[0].depth and (under := _section_under(bench, member)):
        steps = [replace(one, text=say("weld.through_both", text=one.text, under=item(bench, under))) for one in steps]
        bench.findings.append(warning("holes_over_section", found[0].where, id=member.id, under=under))
    work, slab = bench.work, member.piece
    assert isinstance(slab, Slab)
    work.milled = work.milled | {member.id: plate}
    cut = replace(member, piece=replace(slab, thickness=plate.piece.extent(2), shape=plate.piece))
    work.members = tuple(cut if one is member else one for one in work.members)
    return steps


def _section_under(bench: WeldBench, pad: Member) -> str | None:
    """The section that a pad lies on, where the pad is too narrow for its holes to pass beside it."""
    work = bench.work
    joined = {id for weld in work.weldment.welds if pad.id in weld.joins and weld.length for id in weld.joins}
    beams = ((m.id, m.piece) for m in work.members if m.id in joined and isinstance(m.piece, Sawn))
    return next((id for id, beam in beams if pad.box[1] <= max(beam.width, beam.height)), None)


def _of_each(steps: list[Step], member: Member, bench: WeldBench) -> list[Step]:
    """The steps on a loose component stand for all its pieces. They have no place in the sketch."""
    count, placed = member.count, []
    for step in steps:
        key = "weld.step.on" if count == 1 else "weld.step.on_each"
        key = _OF_SEVERAL.get(step.kind, key) if count > 1 else key
        text = say(key, item=item(bench, member.id), count=count, text=step.text)
        minutes = step.time_min * count + moves_min(bench, count)
        placed.append(replace(step, text=text, time_min=minutes, marks=(), z_start=None, z_end=None))
    return placed


def _own_clamp(clamp: Clamp, member: Member) -> Clamp:
    if clamp.method == "chuck_bore" and member.section and clamp.z0 is not None and clamp.z1 is not None:
        middle = (clamp.z0 + clamp.z1) / 2
        if not member.covers(middle, (clamp.d or 0) + 0.1):
            clamp = replace(clamp, method="table")  # the jaws are in another component, and cover nothing of this one
    ends = sorted(member.own(z) for z in (clamp.z0, clamp.z1) if z is not None)
    return replace(
        clamp,
        side=clamp.side if member.sign > 0 else other(clamp.side),
        z0=ends[0] if ends else None,
        z1=ends[-1] if ends else None,
        steady_z=None if clamp.steady_z is None else member.own(clamp.steady_z),
    )


def _placed(step: Step, member: Member, bench: WeldBench) -> Step:
    def mark(m: Mark) -> Mark:
        label = say("weld.face_to", length=m.label) if m.surface == "face" and m.label else m.label
        return replace(m.moved(member.origin or 0, member.sign), label=label)

    key = "weld.step.on_piece" if member.number else "weld.step.on"
    twins = [m.section for m in bench.work.members if m.id == member.id and m.key != member.key and m.section]
    drilled = any(twin.feature(m.feature or "") for twin in twins for m in step.marks)
    key = "weld.step.in_line" if drilled and step.kind == "drill_holes" else key
    key = "weld.step.keyed_in_line" if drilled and bench.kind == "slot" else key
    ends = sorted(member.z(z) for z in (step.z_start, step.z_end) if z is not None)
    return replace(
        step,
        text=say(key, item=item(bench, member.id), piece=member.number, text=step.text),
        z_start=ends[0] if ends else None,
        z_end=ends[-1] if ends else None,
        marks=tuple(map(mark, step.marks)),
    )


def _check_upright(bench: WeldBench, member: Member) -> None:
    """For a cut along the axis the whole weldment stands under the spindle. A horizontal borer has no height."""
    work, machine = bench.work, bench.machine
    if bench.kind == "turn" or not bench.clamp or ("mill" in machine.kinds and not machine.max_height):
        return
    height = work.end("right") - work.end("left") if member.section else post_under(work.weldment, member, work.members)
    if not height:
        return
    if bench.clamp.method == "vise" or height > (machine.max_height or height):
        bench.fail("must_stand_upright", id=member.key, height=height, machine=machine.name)


def _check_reach(bench: WeldBench, step: Step, member: Member, before: Workpiece) -> None:
    work, side = bench.work, bench.clamp.side if bench.clamp else "right"
    others = [m for m in work.members if m.key != member.key and m.id in work.group(member.id)]
    others = [
        replace(m, piece=work.turned[m.key].drawing.piece) if {member.id, m.id} in work.shared_stock else m
        for m in others
    ]
    assert member.section
    for mark in step.marks:
        feature = member.section.feature(mark.feature) if mark.feature else None
        if isinstance(feature, AxialHoles) and step.kind == "drill_holes":
            _check_upright(bench, member)
        if step.kind == "face" and step.d_end:  # the tool goes no further in than the stock does
            mark = replace(mark, d0=max(mark.d0, step.d_end))
        for barring in in_the_way(mark, feature, others, side, bench.kind == "turn"):
            bench.fail("component_in_the_way", id=member.key, other=barring.key, side=say(f"side.{side}"))
            break
        inside = mark.surface == "inner" or (feature and feature.inner)
        if inside and (through := reached_through(mark, others, side)):
            bench.fail("bore_too_far", id=member.key, other=through[0].key, depth=through[1], d=max(mark.d0, mark.d1))
    for weld in work.welds.values():
        for seam in weld.seams if member.id in weld.weld.joins else ():
            if seam.start and seam.opens:
                # Just under each leg of the fillet there must be as much metal as before.
                (z, d), (dz, dd), half = seam.start, seam.opens, weld.section.sides[0].depth / 2
                was = replace(member, piece=before, origin=0, sign=1)
                for spot in ((z + dz * half, d - dd * 0.1), (z - dz * 0.05, d + dd * 2 * half)):
                    if was.covers(*spot) and not member.covers(*spot):
                        asked = next(entry for entry in work.weldment.machining if entry.component == member.id)
                        bench.findings.append(warning("cuts_into_weld", asked.where, id=member.key, weld=weld.id))
