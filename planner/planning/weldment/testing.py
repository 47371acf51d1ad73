"""The tests of a weld, their extent, and the wait before them."""

from collections.abc import Sequence

from planner.base.findings import Finding, error, warning
from planner.formulas import welding as formulas
from planner.formulas.joints import JointSection
from planner.model.weld_plan import Runs, WeldTest
from planner.model.weldment import Weld, Weldment
from planner.planning.weldment.seams import Site


def tests_of(
    weld: Weld,
    part: Weldment,
    site: Site,
    section: JointSection,
    ferritic: bool,
    cracks: bool,
    partial: bool,
    findings: list[Finding],
) -> tuple[WeldTest, ...]:
    """Every weld is looked at. `cracks` says that its steel is apt to crack days after welding.

    The unfused root of a `partial` weld shows as a flaw in a volume test, so it gets a surface test.
    """
    level, where = weld.level or part.level, (weld if weld.tests else part).where.at("tests")
    sounds = section.butt and ferritic and section.size >= formulas.UT_THICKNESS[0]
    stated = (test.partition(" ") for test in weld.tests or part.tests)
    wanted = {method: float(extent or 100) for method, _, extent in stated}
    if not wanted:
        surface = "MT" if ferritic else "PT"
        extent = formulas.extent_percent(level, section.butt, site.tee, section.size, max(site.thicknesses))
        thin = section.butt and section.size < formulas.UT_THICKNESS[0]
        if extent and (level == "B" or not thin):
            holds_pressure = part.pressure_test and section.butt and not (site.tee or site.backed)
            wanted[surface if partial else "UT" if sounds else "RT" if holds_pressure else surface] = extent
        if cracks and level != "D":
            wanted[surface] = 100
    if "MT" in wanted and not ferritic:
        findings.append(error("test_not_magnetic", where, id=weld.id))
    if "UT" in wanted and not sounds:
        findings.append(warning("test_ut_doubtful", where, id=weld.id, least=formulas.UT_THICKNESS[0]))
    wanted["VT"] = 100
    return tuple(
        WeldTest(method, standard, acceptance, levels[level], wanted[method], _testing_level(method, level))
        for method, (standard, acceptance, levels) in formulas.TESTS.items()
        if method in wanted
    )


def _testing_level(method: str, level: str) -> str:
    return formulas.TESTING_LEVELS.get(method, {}).get(level, "")


def wait_h(section: JointSection, runs: Sequence[Runs], tests: Sequence[WeldTest], cracks: bool) -> int:
    """For a ferritic weld. One in a mild steel that is only looked at need only be cold."""
    if len(tests) == 1 and not cracks:
        return 0
    return formulas.wait_before_test_h(section.size, max(run.heat_input_kj_mm for run in runs), cracks)
