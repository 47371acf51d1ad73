import csv
import json
import random
from pathlib import Path

import pytest

from planner.base.findings import ImpossibleError, InputError
from planner.base.wording import built_in_wording
from planner.cli.main import main
from planner.planning.preheat import preheat as preheat_in
from planner.reading.catalogs.shop import load_shop

SHOP = load_shop()
EN = built_in_wording("en")
CET_033 = "C=0.18,Mn=1.5"


def preheat(*args, **options):
    return preheat_in(*args, shop=SHOP, **options)


def test_the_rim_of_the_press_gear():
    result = preheat("S355J2", 140, analysis={"C": 0.22, "Mn": 1.6, "Cu": 0.55})
    assert (result.cev, result.cet) == pytest.approx((0.523, 0.408), abs=6e-4)
    assert result.seferian_c == pytest.approx(228.5, abs=0.05)
    assert (result.required, result.method_b_c, result.preheat_c) == (True, None, 230)
    assert [item.name for item in result.outside] == ["d"]
    assert result.customary_c == (200, 250)


@pytest.mark.parametrize(
    ("thickness", "options", "prescribed"),
    [
        (25, {"hydrogen": 20, "heat_input": 0.5}, 190),
        (26, {"hydrogen": 5, "heat_input": 1.5}, None),
        (140, {"analysis": "C=0.22,Mn=1.6"}, 230),
    ],
)
def test_a_butt_in_s355(thickness, options, prescribed):
    assert preheat("S355J2", thickness, **options).preheat_c == prescribed


def test_method_b_comes_in_between_one_and_two_limits_and_at_once_when_restrained():
    # CEV 0.43, so L = 110/√5 = 49.2; method B gives 100.3 °C, and tc 60 is 22 % of the way: 37.6 °C.
    butt, tee = (preheat("S355J2", 30, analysis=CET_033, combined_thickness=tc) for tc in (None, 100))
    assert (butt.cold_limit, butt.method_b_c) == pytest.approx((49.2, 100.3), abs=0.05)
    assert (butt.combined_thickness, butt.preheat_c, tee.preheat_c) == (60, 40, 110)
    assert preheat("S355J2", 30, analysis=CET_033, restrained=True).preheat_c == 110


def test_agreement_with_published_values():
    """The rule was tuned on these cases, so this guards the fit and proves nothing beyond it."""
    with (Path(__file__).parent / "preheat-cases.csv").open(encoding="utf-8") as file:
        cases = list(csv.DictReader(file))
    close = 0
    for case in cases:
        options = {key: case[key] for key in ("analysis", "hydrogen", "heat_input", "combined_thickness")}
        ours = preheat("S355J2", case["thickness"], restrained="HIGH" in case["note"], **options).preheat_c or 20
        assert ours >= float(case["low_c"]) - 25, case
        close += ours <= float(case["high_c"]) + 50
    assert (close, len(cases)) == (49, 79)  # as the docs state


@pytest.mark.parametrize("seed", range(6))
def test_preheat_never_falls_as_thickness_hydrogen_or_carbon_equivalent_rises(seed):
    rng = random.Random(seed)
    start = {
        "t": rng.uniform(8, 60),
        "hd": rng.uniform(2, 15),
        "c": rng.uniform(0.1, 0.25),
        "mn": rng.uniform(0.6, 1.6),
    }
    q = rng.uniform(0.4, 3)

    def of(t, hd, c, mn, grade=None):
        analysis = None if grade else {"C": c, "Mn": mn}
        return preheat(grade or "S355J2", t, analysis=analysis, hydrogen=hd, heat_input=q).preheat_c or 0

    for key, low, high in (("t", 2, 260), ("hd", 1, 40), ("c", 0.05, 0.6), ("mn", 0.3, 2)):
        for grade in (None, "S235JR", "S355J2", "S690QL", "42CrMo4") if key in ("t", "hd") else (None,):
            row = [of(**start | {key: low + (high - low) * n / 40}, grade=grade) for n in range(41)]
            assert row == sorted(row) and row[-1] <= 300, (key, grade)


def test_the_working_marks_our_steps_and_gives_the_verdict_of_each_method():
    rows = {EN(label): EN(text) for label, text in preheat("S355J2", 26).working}
    assert {"Scaled (our step)", "Limit (our step)", "Share (our step)", "EN 1011-2 method B", "Séférian"} <= set(rows)
    assert rows["EN 1011-2 table C.1"].replace("\u00a0", " ").endswith("tc 52.0 > 50 mm")


def test_thin_s355_goes_by_its_stated_cev_not_by_the_sum_of_its_maxima():
    result = preheat("11 523", 8)
    assert (result.cev, result.required, result.preheat_c, result.customary_c) == (0.45, False, None, None)


@pytest.mark.parametrize(
    "threshold", ["preheat_over_thickness: 10", "preheat_over_carbon: 0.15", "preheat_over_cev: 0.3"]
)
def test_a_threshold_that_a_shop_states_still_forces_preheat(threshold, tmp_path):
    (tmp_path / "shop.yaml").write_text(f"welding: {{{threshold}}}\n")
    forced = preheat_in("S235JR", 12, shop=load_shop(tmp_path))
    assert preheat("S235JR", 12).preheat_c is None
    assert forced.required and forced.preheat_c >= forced.seferian_c > 0


def test_c45_is_outside_method_b_and_says_why():
    result = preheat("C45", 30)
    assert result.method_b_c is None
    assert {item.name for item in result.outside} == {"C", "CET"}
    assert result.seferian_c <= result.preheat_c < result.seferian_c + 10
    assert "C 0.5 (range 0.05 to 0.32)" in built_in_wording("en")([text for _, text in result.working])


@pytest.mark.parametrize("pair", [("S235JR", "C45"), ("C45", "S235JR"), ("1.4301", "C45")])
def test_the_worse_of_two_steels_governs(pair):
    result = preheat(pair[0], 20, other=pair[1])
    assert (result.material.id, result.preheat_c) == ("c45", preheat("C45", 20).preheat_c)
    assert result.other.preheat_c is None


def test_austenitic_steel_has_no_carbon_equivalent():
    result = preheat("X5CrNi18-10", 60)
    assert (result.cev, result.cet, result.pcm, result.seferian_c, result.required) == (None, None, None, None, False)


@pytest.mark.parametrize(
    ("material", "analysis", "reason"),
    [
        ("11SMn30", None, "sulphur"),
        ("11SMn30", CET_033, "sulphur"),
        ("S235JR", "C=0.1,Mn=1.1,S=0.3", "sulphur"),
        ("90MnCrV8", None, "tool"),
        ("100Cr6", None, "bearing"),
        ("EN-GJL-250", None, "not a steel"),
        ("E295", None, "heat analysis"),
    ],
)
def test_unweldable_material_is_refused_with_the_reason(material, analysis, reason):
    with pytest.raises(ImpossibleError, match=reason):
        preheat(material, 20, analysis=analysis)


def test_a_grade_with_no_stated_carbon_is_welded_by_its_analysis():
    assert preheat("E295", 20, analysis="C=0.3,Mn=0.7").required


@pytest.mark.parametrize(
    "typed", ["C=0,18,Mn=1,5", "c 0.18 %; MN 1,5 %", "C:.18 Mn:1.5 Al:0.03", "C=0.18,\u00a0Mn=1.5"]
)
def test_an_analysis_as_people_type_it(typed):
    assert preheat("S355J2", "30 mm", analysis=typed).analysis == {"C": 0.18, "Mn": 1.5}


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"analysis": "C=22,Mn=1.6"}, "element_range"),
        ({"analysis": "C=-0.2"}, "element_range"),
        ({"analysis": "Mn=1.6"}, "analysis_no_carbon"),
        ({"analysis": "C=0.2,Xx=1"}, "unknown_element"),
        ({"analysis": "C=0.2,C=0.3"}, "element_twice"),
        ({"analysis": "C=0.2,Mn="}, "not_an_analysis"),
        ({"hydrogen": -1}, "preheat_input"),
        ({"heat_input": "nan"}, "preheat_input"),
        ({"combined_thickness": 3}, "combined_too_thin"),
        ({"other": "S999"}, "preheat_material"),
    ],
)
def test_bad_arguments(options, code):
    with pytest.raises(InputError) as raised:
        preheat("S355J2", 30, **options)
    assert [finding.code for finding in raised.value.findings] == [code]


def test_a_doubtful_analysis_is_warned_of():
    codes = [finding.code for finding in preheat("16MnCr5", 30, analysis="C=0.3,Mn=1.1").findings]
    assert codes == ["analysis_over_grade", "analysis_incomplete"]


def test_the_command_prints_json_or_the_working_or_the_refusal(capsys):
    def run(*args, status=0):
        assert main(["preheat", *args]) == status
        return capsys.readouterr()

    rim = ["--material", "S355J2", "--thickness", "140", "--analysis", "C=0.22,Mn=1.6,Cu=0.55"]
    data = json.loads(run(*rim, "--json").out)
    assert (data["required"], data["method_b_c"], data["preheat_c"]) == (True, None, 230)
    assert "350·√(0,676 − 0,25) = 228,5 °C" in run(*rim, "--lang", "cs").out
    stiff = json.loads(run(*rim[:2], "--thickness", "20", "--combined-thickness", "60", "--restrained", "--json").out)
    assert (stiff["combined_thickness"], stiff["restrained"], stiff["required"]) == (60, True, True)
    refused = run("--material", "11 109", "--thickness", "20", status=1)
    assert refused.out == ""
    assert "free-cutting" in refused.err
