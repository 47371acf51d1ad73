"""The operations that join the components: prepare, fit and tack, weld, dress, stress relieve and test."""

from collections.abc import Iterator

from planner.model.route import OperationSpec, StepSpec
from planner.model.weld_plan import WeldPlan
from planner.planning.heat import treatment_operations
from planner.planning.weldment.covering import covered_by, hidden, in_order
from planner.planning.weldment.hollows import openings, to_plug, vents
from planner.planning.weldment.overall import box_of
from planner.planning.weldment.setting_up import obstructs
from planner.planning.weldment.work import WeldmentWork

_SLENDER = 8
_LIGHT_BUTT = 12


def joining(work: WeldmentWork) -> Iterator[OperationSpec]:
    welds = in_order(work)
    preparing = list(_preparing(work))
    if any(step.kind == "bevel" for step in preparing):
        yield _operation("fit", preparing, welds)
        preparing = []
    dressed: set[str] = set()
    for stage in _stages(work):
        fitting = [step for weld in stage for step in _steps(weld, "fit", "preheat", "tack")]
        yield _operation("fit", preparing + fitting, stage)
        preparing = []
        steps = [step for weld in stage for step in _steps(weld, "preheat", "weld")]
        exposed = any(id in weld.weld.joins for weld in stage for id in work.finished_early)
        early = [weld for weld in stage if hidden(work, weld)] if stage[-1] is not welds[-1] else []
        steps += (StepSpec(kind="grind_flush", of=weld.id) for weld in early if weld.weld.flush)
        dressed |= {weld.id for weld in early}
        yield _operation("weld", [*[StepSpec(kind="cover")] * exposed, *steps], stage)
        if early:
            yield _operation("ndt", [step for weld in early for step in _steps(weld, "ndt")], early)
    dressing = [StepSpec(kind="grind_flush", of=w.id) for w in welds if w.weld.flush and w.id not in dressed]
    if dressing := dressing + [StepSpec(kind="straighten")] * bends(work):
        yield OperationSpec(kind="fit", steps=tuple(dressing))
    yield from treatment_operations(work.part, ("normalize",))
    if work.relief:
        yield OperationSpec(kind="heat_treat", steps=(StepSpec(kind="stress_relieve"),))
    if work.dished:  # after any furnace, which tempers the hard zone that a press would crack
        yield OperationSpec(kind="fit", steps=(StepSpec(kind="flatten"),))
    yield OperationSpec(kind="ndt", steps=tuple(step for weld in welds for step in _steps(weld, "ndt")))
    restoring = [StepSpec(kind="restore", of=id) for id in work.drawn_in]
    restoring += [StepSpec(kind="plug_vents")] * bool(to_plug(work))
    if cleaning := restoring + [StepSpec(kind="pickle")] * needs_pickling(work):
        yield OperationSpec(kind="manual", steps=tuple(cleaning))


def after_coating(work: WeldmentWork) -> Iterator[OperationSpec]:
    """Molten zinc gets under any masking, and leaves runs in a bore."""
    if work.zinc_fills and work.coat and work.coat.coating and work.coat.coating.molten:
        yield OperationSpec(kind="manual", steps=(StepSpec(kind="clear_zinc"),))


def needs_pickling(work: WeldmentWork) -> bool:
    """Unless the whole goes into a pickling bath anyway."""
    bathed = work.coat and work.coat.coating and work.coat.coating.suits == ("stainless",)
    return not bathed and any(weld.pickled for weld in work.welds.values())


def _preparing(work: WeldmentWork) -> Iterator[StepSpec]:
    for weld in work.welds.values():
        if weld.bevelled_ids and not work.reached(weld.id, "bevel"):
            yield StepSpec(kind="bevel", of=weld.id)
        if any(openings(work, weld)):
            yield StepSpec(kind="open_wall", of=weld.id)
    if any(vents(work)):
        yield StepSpec(kind="vent")


def bends(work: WeldmentWork) -> bool:
    """Plates and sections pull out of true, and so does a slender shaft."""
    length, width, _ = box_of(work.members, work.weldment.overall)
    flat = any(not member.cylinder or member.box[0] > _SLENDER * member.box[1] for member in work.loose())
    return length >= work.shop.settings.welding.straighten_from and (flat or length > _SLENDER * width)


def _stages(work: WeldmentWork) -> list[list[WeldPlan]]:
    """Like welds in a row are tacked together and then welded, so that the parts hold each other in place.

    A heavy butt weld, or one that will be covered, is finished before more is added.
    """
    stages: list[list[WeldPlan]] = []
    last = None
    for weld in in_order(work):
        on_axis = all(seam.diameter and seam.start for seam in weld.seams)
        alone = weld.section.butt and (on_axis or weld.section.size > _LIGHT_BUTT)
        like = None if alone else (bool(weld.process.flux), on_axis)
        in_the_way = any(
            obstructs(work, weld, earlier) or any(one is weld for one in covered_by(work, earlier))
            for earlier in (stages[-1] if stages else ())
        )
        # A second weld between the same parts adds nothing to fit, and is laid while they are still hot.
        one_heat = any(
            {*weld.weld.joins} == {*earlier.weld.joins} and earlier.preheat_c and earlier.process.id == weld.process.id
            for earlier in (stages[-1] if stages and weld.preheat_c else ())
        )
        if (one_heat or (like and like == last)) and not in_the_way:
            stages[-1].append(weld)
        else:
            stages.append([weld])
        last = like
    return stages


def _steps(weld: WeldPlan, *kinds: str) -> list[StepSpec]:
    clearances = {"fit": weld.clearance or None}
    wanted = (kind for kind in kinds if kind != "preheat" or weld.preheat_c)
    return [StepSpec(kind=kind, of=weld.id, allowance=clearances.get(kind)) for kind in wanted]


def _operation(kind: str, steps: list[StepSpec], stage: list[WeldPlan]) -> OperationSpec:
    return OperationSpec(kind=kind, steps=tuple(steps), where=stage[0].weld.where)
