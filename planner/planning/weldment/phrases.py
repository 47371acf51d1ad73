"""How the routing and the pWPS both name a joint, its seams and its runs."""

from collections import Counter

from planner.base.wording import Phrase, say
from planner.model.weld_plan import Runs, StressRelief, WeldPlan, WeldTest


def joint_words(weld: WeldPlan) -> Phrase:
    joint = say(f"weld.joint.{weld.section.kind}")
    if weld.weld.z:
        return say("weld.fillet_leg", joint=joint, z=weld.weld.z, size=round(weld.section.size, 1))
    return say("weld.butt" if weld.section.butt else "weld.fillet", joint=joint, size=round(weld.section.size, 1))


def seams_words(weld: WeldPlan) -> list[Phrase]:
    counts: Counter[tuple[str, float]] = Counter()
    for seam in weld.seams:
        counts["round" if seam.diameter else "straight", round(seam.diameter or seam.length, 1)] += seam.count
    return [say(f"weld.seam.{shape}", count=count, size=size) for (shape, size), count in counts.items()]


def run_range(runs: Runs) -> str:
    return str(runs.first) if runs.count == 1 else f"{runs.first}–{runs.last}"


def relief_words(relief: StressRelief) -> Phrase:
    low, high = relief.temperature_c
    rate = int(relief.rate_c_h)
    return say("weld.relief.cycle", low=low, high=high, hold=relief.hold_min, rate=rate, load=relief.load_c)


def test_words(test: WeldTest) -> Phrase:
    done = say("weld.testing_level", level=test.testing_level) if test.testing_level else ""
    values = {"standard": test.standard, "acceptance": test.acceptance, "level": test.level}
    return say("weld.test", method=test.method, extent=test.extent, done=done, **values)


def cooling_words(weld: WeldPlan) -> Phrase | None:
    """What follows a preheated weld at once."""
    heat = weld.heat
    if heat.post_heat_c:
        return say("weld.step.release", low=heat.post_heat_c[0], high=heat.post_heat_c[1], minutes=heat.post_heat_min)
    return say("weld.step.cool_slowly") if heat.slow_cooling else None


def hold_words(weld: WeldPlan) -> Phrase:
    low, high = weld.heat.post_heat_c or (0, 0)
    return say("weld.hold", low=low, high=high, minutes=weld.heat.post_heat_min)


def bevel_sizes(weld: WeldPlan) -> dict[str, object]:
    """Of one part. Where both are bevelled, each gives half of the root gap."""
    section, parts = weld.section, 1 if weld.one_edge else 2
    depths = [round(side.depth, 1) for side in section.sides]
    return {
        "angle": section.angle / parts,
        "depths": say("weld.two_depths", first=depths[0], second=depths[1]) if len(depths) == 2 else depths[0],
        "gap": say("weld.set_back", gap=round(weld.set_back / parts, 1)) if weld.set_back > 0.05 else "",
        "face": round(section.root_face, 1),
    }
