"""Testing the welds, and the weldment under pressure."""

from planner.base.wording import say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine.bench import Steps
from planner.planning.weldment.covering import hidden, lies_under
from planner.planning.weldment.phrases import test_words
from planner.planning.weldment.progress import WeldBench, advance, equipment, weld_named, whole
from planner.planning.weldment.work import WeldmentWork

STEPS = Steps[WeldmentWork]()
_AIR_UP_TO_MPA = 0.05  # gas stores the energy to burst a vessel, so any higher pressure is made with a liquid


@STEPS.add("ndt", "inspect")
def ndt(bench: WeldBench, spec: StepSpec) -> list[Step]:
    """Test one weld by each method of its pWPS."""
    work, weld, settings = bench.work, weld_named(bench, spec), bench.settings.welding
    welded, unrelieved = work.reached(weld.id, "weld"), work.relief and not work.relieved
    # One that will be covered is tested early as well, which is not its final test.
    early = welded and (unrelieved or work.waiting("weld")) and hidden(work, weld)
    if welded and unrelieved and not early:
        bench.warn("ndt_before_relief", id=weld.id)
    elif not early:
        advance(bench, weld, "ndt", "weld")
    elif not (unrelieved or lies_under(weld, work.members)):
        work.stages |= {(weld.id, "early_ndt")}
    key = "weld.step.test_open" if hidden(work, weld) and not work.waiting("weld") else "weld.step.test"
    return _wait(bench) + [
        Step(
            "ndt",
            say(key, id=weld.id, test=test_words(test)),
            equipment(bench, "weld" if test.method == "VT" else f"test_{test.method.lower()}"),
            time_min=(settings.test_min[test.method] + settings.test_min_per_m[test.method] * weld.length_m)
            * test.extent
            / 100,
            manual=True,
        )
        for test in weld.tests
    ]


def _wait(bench: WeldBench) -> list[Step]:
    """Cold cracks take their time. Once in an operation, for its slowest weld; the furnace has driven hydrogen out."""
    work = bench.work
    tested = (spec.of for spec in bench.operation.steps if spec.kind == "ndt")
    hours = max((work.welds[id].wait_h for id in tested if id in work.welds), default=0)
    if not hours or work.relieved or any(step.kind == "ndt" for step in bench.steps):
        return []
    return [Step("wait", say("weld.step.wait", hours=hours), manual=True, why=(say("weld.why.wait"),))]


@STEPS.add("ndt", "inspect")
def pressure_test(bench: WeldBench, spec: StepSpec) -> Step:
    """Test the whole for strength and for leaks, at the drawing's pressure."""
    work, settings = bench.work, bench.settings.welding
    pressure = bench.need(work.weldment.pressure_test, "pressure_test")
    whole(bench, "pressure_test")
    if work.coated:
        bench.warn("tested_after_coating")
    for member in work.members:
        if wall := member.pipe_wall:
            assert member.cylinder
            stress, limit = pressure.mpa * (member.cylinder[0] - wall) / (2 * wall), work.yields[member.id]
            if stress > limit:
                bench.where = work.part.where.at("pressure_test")
                bench.warn("pressure_yields", id=member.id, stress=stress, limit=limit)
    stainless = any(weld.pickled for weld in work.welds.values())
    key = "air" if pressure.mpa <= _AIR_UP_TO_MPA else "clean_water" if stainless else "liquid"
    text = say(f"weld.pressure.{key}", pressure=pressure, minutes=settings.pressure_hold_min)
    minutes = settings.pressure_test_min + settings.pressure_hold_min
    return Step("pressure_test", text, equipment(bench, "test_pressure"), time_min=minutes, manual=True)
