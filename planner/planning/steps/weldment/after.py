"""What is done to the whole once it is welded."""

from planner.base.wording import say
from planner.features.keyway import KeySeat
from planner.model.delivery import is_tempered
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine.bench import Steps
from planner.planning.engine.toolroom import pick
from planner.planning.weldment.hollows import to_plug
from planner.planning.weldment.overall import flatness
from planner.planning.weldment.phrases import relief_words
from planner.planning.weldment.progress import WeldBench, advance, equipment, item, weld_named, whole
from planner.planning.weldment.relief import is_finished
from planner.planning.weldment.steels import mill_hardened
from planner.planning.weldment.work import WeldmentWork

STEPS = Steps[WeldmentWork]()
_DIAL_READS = 0.05
_DRUM_FROM = 100


@STEPS.add("fit", "weld", "manual")
def grind_flush(bench: WeldBench, spec: StepSpec) -> Step:
    """Grind the cap off a weld."""
    weld = weld_named(bench, spec)
    advance(bench, weld, "flush", "weld")
    text = say("weld.step.flush" if weld.section.butt else "weld.step.blend", id=weld.id)
    minutes = weld.length_m * bench.settings.welding.flush_min_per_m
    return Step("grind_flush", text, equipment(bench, "dress_weld"), time_min=minutes, manual=True)


@STEPS.add()
def straighten(bench: WeldBench, spec: StepSpec) -> Step:
    """Take out what welding has bent. Heat would spoil stainless or tempered steel, and a finished surface."""
    work, settings = bench.work, bench.settings.welding
    materials = [material for weld in work.welds.values() for material in weld.materials]
    cold = any(m.welding == "austenitic" or mill_hardened(m) or is_tempered(m) for m in materials)
    finished = [one.id for one in work.weldment.components if is_finished(one, work.weldment)]
    cold = cold or bool(finished)
    limit = flatness(work.weldment, bench.envelope.length)
    text = say(
        "weld.step.straighten" if work.loose() else "weld.step.straighten_axis",
        limit=say("weld.within", limit=limit) if limit else "",
        how=say("weld.straighten.cold" if cold else "weld.straighten.flame"),
    )
    items, longest = [item(bench, id) for id in finished], max(work.members, key=lambda member: member.box[0])
    if longest.id in finished and longest.cylinder:
        limit = max(round(bench.settings.accuracy.straightened * longest.box[0] / 1000, 2), _DIAL_READS)
        text = say("weld.step.straighten_finished", items=[item(bench, longest.id)], limit=limit)
    elif items:
        text = say("weld.step.straighten_beside", text=text, items=items)
    minutes = settings.straighten_min_per_m * bench.envelope.length / 1000 + settings.fit_min
    return Step("straighten", text, equipment(bench, "straightness"), time_min=minutes, manual=True)


@STEPS.add("fit", "manual")
def flatten(bench: WeldBench, spec: StepSpec) -> Step:
    """Press out the dish that a weld on one side has pulled into a thin disc."""
    work = bench.work
    text = say("weld.step.flatten", items=[item(bench, id) for id in work.dished] or say("word.none"))
    minutes = sum(work.weldment.component(id).quantity for id in work.dished) * bench.settings.welding.fit_min
    return Step("flatten", text, equipment(bench, "straightness"), time_min=minutes, manual=True)


@STEPS.add("fit", "manual")
def restore(bench: WeldBench, spec: StepSpec) -> Step:
    """Bring back the threads of the component `of`, or its honed bore, which welding has drawn in."""
    work, id = bench.work, bench.need(spec.of, "of")
    if id not in work.drawn_in:
        bench.refuse("nothing_to_restore", "of", id=id)
    minutes = work.weldment.component(id).quantity * bench.settings.welding.fit_min
    return Step(
        "restore", say("weld.step.restore", item=item(bench, id), what=work.drawn_in[id]), time_min=minutes, manual=True
    )


@STEPS.add("fit", "manual")
def clear_zinc(bench: WeldBench, spec: StepSpec) -> Step:
    """Free the threads, fits and pin bores of what the bath has left in them."""
    work = bench.work
    pieces = sum(work.weldment.component(id).quantity for id in work.zinc_fills)
    text = say("weld.step.clear_zinc", items=[item(bench, id) for id in work.zinc_fills] or say("word.none"))
    return Step("clear_zinc", text, time_min=pieces * bench.settings.welding.hole_min, manual=True)


@STEPS.add("fit", "manual")
def pickle(bench: WeldBench, spec: StepSpec) -> Step:
    """Take the heat tint off stainless welds, where it would rust."""
    work, settings = bench.work, bench.settings.welding
    whole(bench, "pickle")
    welds = [weld for weld in work.welds.values() if weld.pickled]
    mixed = any(material.welding != "austenitic" for weld in work.welds.values() for material in weld.materials)
    text = say("weld.step.pickle_mixed" if mixed else "weld.step.pickle", ids=[weld.id for weld in welds])
    minutes = settings.pickle_min + settings.pickle_min_per_m * sum(weld.length_m for weld in welds)
    return Step("pickle", text, equipment(bench, "pickle"), time_min=minutes, manual=True)


@STEPS.add("fit", "manual")
def plug_vents(bench: WeldBench, spec: StepSpec) -> Step:
    """Close the holes that were drilled for the furnace, or the hollow rusts from inside."""
    holes = to_plug(bench.work)
    whole(bench, "vent")
    items = [item(bench, id) for one in holes for id in one.ids]
    text, count = say("weld.plug_vents", items=items or say("word.none")), sum(one.holes for one in holes)
    return Step("plug_vents", text, time_min=count * bench.settings.welding.hole_min, manual=True)


@STEPS.add("heat_treat")
def stress_relieve(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Stress relieve the whole weldment."""
    work = bench.work
    if work.relief is None:
        bench.refuse("relief_not_planned")
    if waiting := work.waiting("weld"):
        bench.fail("relief_before_welding", ids=waiting)
    work.relieved = True
    text = say("weld.step.relieve", cycle=relief_words(work.relief))
    why = (work.relief.why, say("weld.why.relief", thickness=work.relief.thickness))
    items = [item(bench, id) for id in work.finished_early]
    paste = [Step("cover", say("weld.step.anti_scale", items=items), manual=True)] if items else []
    return [*paste, Step("stress_relieve", text, time_min=work.relief.cycle_min, why=why)]


@STEPS.add("balance")
def balance(bench: WeldBench, spec: StepSpec) -> Step:
    """Balance the finished rotor: a disc in one plane, and a longer one in two."""
    work, size = bench.work, bench.envelope
    wanted = bench.need(work.weldment.balance, "balance")
    whole(bench, "balance")
    keyed = any(isinstance(feature, KeySeat) for ring in work.rings() for feature in ring.features)
    planes = 1 + (size.length > (size.diameter or 0) / 2)
    # A shell and its discs are too thin to drill, and a hole would let water in.
    shell = any(member.section and member.pipe_wall and member.box[1] >= _DRUM_FROM for member in work.members)
    text = say(
        f"weld.balance_{planes}" if shell else f"step.balance_{planes}",
        grade=wanted.check(size.mass_kg).name,
        key=say("word.half_key") if keyed else "",
    )
    return Step("balance", text, (pick(bench, spec, "balance").use(),), time_min=planes * bench.settings.times.balance)
