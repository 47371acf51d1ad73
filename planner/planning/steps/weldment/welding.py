"""Welding one joint, with all that its pWPS asks for at the welder's bench."""

from collections.abc import Iterator

from planner.base.wording import say
from planner.model.plan import Step, ToolUse
from planner.model.route import StepSpec
from planner.model.shop import Shop
from planner.model.weld_plan import Runs, WeldPlan
from planner.planning.engine.bench import Steps
from planner.planning.weldment.access import barred
from planner.planning.weldment.covering import hidden, in_order
from planner.planning.weldment.joining import bends
from planner.planning.weldment.phrases import cooling_words, hold_words, joint_words, run_range, seams_words
from planner.planning.weldment.progress import WeldBench, advance, equipment, must_be_hot, weld_named
from planner.planning.weldment.work import WeldmentWork

STEPS = Steps[WeldmentWork]()
_MOST_ARC_SHARE = 0.85


@STEPS.add("weld")
def weld(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Weld one joint by its pWPS: every run, the gouging between the sides, and what follows at once."""
    weld, settings, machine = weld_named(bench, spec), bench.settings.welding, bench.machine
    advance(bench, weld, "weld", "tack")
    must_be_hot(bench, weld)
    present = [member for member in bench.work.members if member.id in bench.work.group(weld.weld.joins[0])]
    for bar, d in dict.fromkeys((bar, seam.diameter) for bar, seam in barred(weld, present, settings.manhole)):
        if bar == "buried":
            bench.warn("groove_buried", id=weld.id, d=d)
        elif bar == "cramped":
            bench.warn("weld_cramped", id=weld.id, d=d)
        else:  # routes were frozen before a groove was looked at
            (bench.warn if weld.section.butt else bench.fail)("weld_shut_in", id=weld.id, d=d)
    equipped = [kind.removeprefix("weld_") for kind in machine.kinds if kind.startswith("weld_")]
    if equipped and weld.process.process not in equipped:
        bench.fail("not_equipped", machine=machine.name, process=weld.process.process, known=equipped)
    steps = list(_before(bench, weld))
    for runs in weld.runs:
        if runs.side == 2 and not any(step.kind == "gouge" for step in steps):
            minutes = weld.length_m * settings.gouge_min_per_m
            text = say("weld.step.gouge", depth=round(weld.section.gouge, 1))
            steps.append(Step("gouge", text, equipment(bench, "dress_weld"), time_min=minutes, manual=True))
        steps.append(_runs(weld, runs, bench.work.shop))
    share = max(min(weld.process.arc_share * machine.speed_factor, _MOST_ARC_SHARE), weld.process.arc_share / 10)
    text = say("weld.step.tend_runs" if weld.run_count > 1 else "weld.step.tend", t=weld.interpass_c)
    tools = equipment(bench, "weld", *["temperature"] * (weld.run_count > 1))
    why = (say("weld.why.arc_share", share=100 * share),)
    steps.append(Step("dress", text, tools, time_min=weld.arc_min * (1 / share - 1), manual=True, why=why))
    return steps + list(_after(bench, weld))


def _before(bench: WeldBench, weld: WeldPlan) -> Iterator[Step]:
    """What the pWPS asks for before the arc is struck."""
    process, settings = weld.process, bench.settings.welding
    dried = process.filler_handling and not process.gas
    if dried and not any(step.kind == "dry" for step in bench.steps):
        yield Step("dry", say("weld.step.dry", handling=process.filler_handling), manual=True)
    if weld.purged:
        text = say(
            "weld.step.purge" if weld.seams[0].diameter else "weld.step.back_gas", id=weld.id, gas=process.root_gas
        )
        seams = sum(seam.count for seam in weld.seams)
        yield Step("purge", text, equipment(bench, "purge"), time_min=seams * settings.purge_min, manual=True)
    if weld.sealed:
        minutes = weld.length_m * settings.seal_min_per_m
        yield Step("seal", say("weld.step.seal", id=weld.id), time_min=minutes, manual=True)
    elif process.backing and weld.section.butt and not (weld.backed or weld.partial or weld.section.gouge):
        text = say("weld.step.backing", id=weld.id, backing=process.backing)
        yield Step("backing", text, time_min=settings.fit_min, manual=True)


def _after(bench: WeldBench, weld: WeldPlan) -> Iterator[Step]:
    """The welds of one operation stay hot until the last is done, and then cool together."""
    work, settings = bench.work, bench.settings.welding
    coming = [spec.of for spec in bench.operation.steps[len(bench.specs) :] if spec.kind == "weld"]
    if any(id in work.welds for id in coming):
        if weld.heat.slow_cooling:
            yield Step("keep_hot", say("weld.step.keep_hot", id=weld.id, t=weld.preheat_c), manual=True)
        return
    done = [work.welds[spec.of] for spec in bench.specs if spec.kind == "weld" and spec.of in work.welds]
    worst = max(done, key=lambda one: (one.heat.post_heat_min, one.heat.slow_cooling))
    if text := cooling_words(worst):
        together = min(work.part.batch, max(int(settings.hot_box_kg / bench.envelope.mass_kg), 1))
        minutes = worst.heat.post_heat_min / together + bench.settings.times.measure
        hot = worst.hydrogen_release
        heater = (equipment(bench, "post_heat") or equipment(bench, "preheat")) * hot
        tools = (*heater, *equipment(bench, *["temperature"] * hot, "cover"))
        why = (say("weld.why.hot_together", count=together),) * hot
        if hot and _furnace_is_next(work):
            text = say("weld.step.hot_to_furnace", t=worst.preheat_c, otherwise=hold_words(worst))
            if any("heat_treat" in one.kinds and not one.subcontract for one in work.shop.machines.values()):
                minutes, why = bench.settings.times.measure, ()
        elif not hot and (following := _in_the_same_heat(work, done)):
            text = say("weld.hot_until", id=following.id, t=worst.preheat_c)
        yield Step("post_heat" if hot else "cool", text, tools, time_min=minutes, manual=True, why=why)


def _in_the_same_heat(work: WeldmentWork, done: list[WeldPlan]) -> WeldPlan | None:
    """The next weld, if it wants the same parts hot and no test of these welds comes between."""
    following = next((weld for weld in in_order(work) if not work.reached(weld.id, "weld")), None)
    if not following or not following.heat.slow_cooling or any(hidden(work, weld) for weld in done):
        return None
    return following if all({*weld.weld.joins} & {*following.weld.joins} for weld in done) else None


def _furnace_is_next(work: WeldmentWork) -> bool:
    """Work that is ground or straightened first must cool, and so needs its post-heat."""
    dressed = any(weld.weld.flush and not work.reached(weld.id, "flush") for weld in work.welds.values())
    between = work.waiting("weld") or dressed or bends(work)
    return bool(work.relief or work.part.heat_treatment) and not between


def _other_filler(weld: WeldPlan, shop: Shop) -> str:
    return "" if weld.process.filler == shop.weld_processes[weld.process.id].filler else f"-{weld.process.filler}"


def _runs(weld: WeldPlan, runs: Runs, shop: Shop) -> Step:
    process, setting = weld.process, runs.setting
    values = say(
        "weld.step.run" if runs.count == 1 else "weld.step.runs",
        runs=run_range(runs),
        i=setting.current_a,
        u=setting.voltage_v,
        v=runs.speed_cm_min,
    )
    if runs.woven and runs.use == "fill":
        values = say("weld.step.woven", values=values)
    earlier = weld.runs[: weld.runs.index(runs)]
    if any(one.side == 2 for one in earlier):
        text = say("weld.step.turn_back", side=runs.side, values=values)
    elif earlier:
        goes_on = any(one.side == runs.side for one in weld.runs[len(earlier) + 1 :])
        text = say(
            "weld.step.part_fill" if goes_on and runs.side == 1 else f"weld.step.side_{runs.side}", values=values
        )
    else:
        key = "weld.step.weld_deep" if weld.section.kind == "unequal_K" else "weld.step.weld"
        heavy = not weld.section.butt and weld.run_count > 1
        if sum(seam.count for seam in weld.seams if heavy or not seam.diameter) > 1:
            values = say("weld.step.balanced", values=values)
        text = say(
            key, id=weld.id, joint=joint_words(weld), seams=seams_words(weld), process=process.process, values=values
        )
    filler = say("weld.filler", filler=process.filler, d=setting.diameter)
    tools = [ToolUse(f"filler-{process.id}-{setting.diameter:g}{_other_filler(weld, shop)}", filler)]
    tools += [
        ToolUse(f"{kind}-{process.id}", name) for kind, name in (("flux", process.flux), ("gas", process.gas)) if name
    ]
    why = (say("weld.why.runs", count=runs.count, section=runs.section_mm2, q=runs.heat_input_kj_mm),)
    return Step("weld", text, tuple(tools), passes=runs.count, time_min=runs.arc_min, why=why)
