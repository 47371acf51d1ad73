import math

import pytest

from tests.welding.weldments import EN, ROLLER, TUBE, WHEEL, codes, planned, plates, said

JOINTS = [("a: 6", 10), ("joint: I", 3), ("joint: V", 12), ("joint: ½V", 12), ("joint: X", 24), ("joint: K", 24)]
JOINTS += [("joint: unequal_K", 30)]
EFFICIENCY = {"111": 0.8, "121": 1, "135": 0.8, "141": 0.6}


def weld_of(text):
    plan = planned(text)
    assert plan.ok, plan.findings
    return plan.weldment.welds[0]


@pytest.mark.parametrize("process", EFFICIENCY)
@pytest.mark.parametrize(("joint", "thickness"), JOINTS)
def test_runs_fill_every_joint_and_their_figures_agree(joint, thickness, process):
    weld = weld_of(plates(f"{joint}, process: {process}", thickness))
    for number, side in enumerate(weld.section.sides, 1):
        own = [runs for runs in weld.runs if runs.side == number]
        laid = sum(runs.count * runs.section_mm2 for runs in own)
        assert side.area_mm2 - 1e-6 <= laid <= 1.1 * side.area_mm2 + 1.5 * own[-1].section_mm2
    assert [runs.first for runs in weld.runs] == [1, *(runs.last + 1 for runs in weld.runs[:-1])]
    for runs in weld.runs:
        setting = runs.setting
        assert setting.speed_cm_min[0] <= runs.speed_cm_min <= setting.speed_cm_min[1]
        watts = EFFICIENCY[process] * setting.voltage_v * setting.current_a
        assert runs.heat_input_kj_mm == pytest.approx(watts / (runs.speed_cm_min / 6) / 1000)
        assert runs.arc_min == pytest.approx(runs.count * 60 / runs.speed_cm_min)
    assert weld.deposit_kg == pytest.approx(sum(runs.arc_min / 60 * runs.setting.deposit_kg_h for runs in weld.runs))
    kinds = {"111": set(), "121": {"flux"}}.get(process, {"gas"})
    assert {item.kind for item in weld.consumables} == {"filler", *kinds}


def test_the_seams_and_thicknesses_of_the_tube_are_read_from_its_geometry():
    weld = weld_of(TUBE)
    assert sorted(seam.diameter for seam in weld.seams) == pytest.approx([114.3, 114.3, 115, 115])
    assert (weld.thicknesses, weld.process.process, weld.preheat_c) == ((8, 20), "135", None)
    assert weld.deposit_kg == pytest.approx(1.15 * 25 * math.pi * 458.6 * 7.85e-6, rel=0.03)
    gas = next(item for item in weld.consumables if item.kind == "gas")
    assert gas.amount == pytest.approx(weld.arc_min * 0.015)


def test_the_welds_of_the_press_gear():
    hub, rim, clutch, outside, inside, *ribs = planned(WHEEL).weldment.welds
    assert (rim.thicknesses, rim.section.size, rim.bevelled, rim.preheat_c) == ((110, 140), 110, "disc", 230)
    assert rim.preheat.seferian_c == pytest.approx(228.5, abs=0.05)
    assert [weld.seams[0].diameter for weld in (hub, rim, clutch, outside, inside)] == [1041, 3347, 2748, 2920, 1600]
    assert ribs[0].length == 12 * 2 * (1151.5 + 180 + 180)
    assert [test.method for test in rim.tests] == ["VT", "MT", "UT"]
    assert [test.method for test in outside.tests] == ["VT", "MT"]
    assert [runs.side for runs in rim.runs] == [1, 1, 2, 1, 2, 1]
    assert max(runs.count for runs in rim.runs) < rim.run_count / 3
    # Thick plate: (6700 − 5·230) · Q · (1/270 − 1/570) · 0.9
    assert rim.runs[1].t85_s == pytest.approx(9.737 * rim.runs[1].heat_input_kj_mm, rel=1e-3)
    relief = planned(WHEEL).weldment.stress_relief
    assert (relief.temperature_c, relief.hold_min, relief.rate_c_h) == ((550, 600), 110, 55)


def test_method_b_takes_the_lowest_heat_input_of_the_weld():
    weld = weld_of(plates("joint: V, process: 135", 30, "S355J2"))
    assert weld.preheat.heat_input_kj_mm == weld.runs[0].heat_input_kj_mm < weld.runs[1].heat_input_kj_mm


@pytest.mark.parametrize(
    ("weld", "thickness", "material", "tests"),
    [
        ("joint: V, level: B", 12, "S235JR", {"VT": (100, "B"), "UT": (20, "2")}),
        ("joint: V", 12, "S235JR", {"VT": (100, "C"), "UT": (10, "3")}),
        ("joint: I", 3, "S235JR", {"VT": (100, "C")}),
        ("a: 4", 12, "S355J2", {"VT": (100, "C")}),
        ("a: 4", 12, "S690QL", {"VT": (100, "C"), "MT": (100, "2X")}),
        ("joint: V, level: B", 12, "1.4301", {"VT": (100, "B"), "PT": (20, "2X")}),
        ("joint: V, level: D", 12, "S235JR", {"VT": (100, "D")}),
        ("a: 4, level: D, tests: mt", 12, "S235JR", {"VT": (100, "D"), "MT": (100, "3X")}),
        ("joint: V, tests: [MT 20 %, rt10%]", 6, "S235JR", {"VT": (100, "C"), "MT": (20, "2X"), "RT": (10, "2")}),
    ],
)
def test_tests_follow_the_level_and_the_joint(weld, thickness, material, tests):
    assert {t.method: (t.extent, t.level) for t in weld_of(plates(weld, thickness, material)).tests} == tests


@pytest.mark.parametrize(
    ("weld", "thickness", "material", "hours"),
    [
        ("a: 4", 10, "S235JR", 0),
        ("joint: V", 10, "S235JR", 8),
        ("joint: V", 16, "S355J2", 16),
        ("a: 5", 10, "S690QL", 24),
    ],
)
def test_the_route_waits_before_testing(weld, thickness, material, hours):
    text = plates(weld, thickness, material)
    assert weld_of(text).wait_h == hours
    assert said(planned(text), "wait") == [f"Wait until {hours} h have passed since welding"] * bool(hours)


@pytest.mark.parametrize(
    ("material", "other", "filler", "interpass"),
    [
        ("S690QL", "S690QL", "G 69", 200),
        ("S690QL", "S355J2", "G 42", 200),
        ("20MnV6", "20MnV6", "G 46", 250),
        ("Hardox 400", "Hardox 400", "G 42", 175),
        ("1.4404", "1.4404", "19 12 3 L", 150),
        ("1.4404", "1.4301", "19 9 L", 150),
    ],
)
def test_the_filler_matches_the_weaker_steel_and_the_interpass_spares_the_plate(material, other, filler, interpass):
    text = plates("a: 5", 10, material, other)
    weld = weld_of(text)
    assert filler in weld.process.filler and filler in EN(weld.consumables[0].name)
    assert (weld.interpass_c, codes(planned(text))) == (interpass, [])
    assert weld.relief is None or material == "20MnV6"


@pytest.mark.parametrize(
    ("weld", "runs", "speeds"),
    [
        ("a: 5, position: PF", 1, (8, 12)),
        ("a: 8, position: PF", 2, (6, 10)),
        ("a: 6", 1, (20, 35)),
        ("a: 8", 3, (30, 45)),
        ("a: 6, position: PF, process: 111", 1, (5, 10)),
        ("z: 7", 1, (30, 40)),
    ],
)
def test_runs_that_a_welder_can_lay(weld, runs, speeds):
    (laid,) = weld_of(plates(weld, 12)).runs
    assert laid.count == runs and speeds[0] <= laid.speed_cm_min <= speeds[1]
    assert laid.woven == ("PF" in weld)


def test_a_hardenable_pin_is_held_hot_and_covered_and_a_mild_plate_is_not():
    pin = planned("""\
name: Pin
material: S355J2
components:
  - {id: pin, material: 42CrMo4, at: 0, profile: [{d: 50, l: 120}]}
  - {id: disc, at: 20, profile: [{d: 260, l: 30}], bore: [{d: 50.5, l: 30}]}
welds: [{joins: [disc, pin], a: 6}]
""")
    assert pin.weldment.welds[0].preheat.combined_thickness == 30 + 2 * 25
    (held,) = said(pin, "post_heat")
    assert "into the furnace" in held and held.endswith("hold at 200–300 °C for 120 min and cool under a cover")
    thick, thin = (planned(plates("a: 6", t, "S355J2", more="stress_relief: no")) for t in (34, 12))
    assert (len(said(thick, "cool")), said(thick, "post_heat"), said(thin, "cool")) == (1, [], [])


def test_stainless_and_mixed_joints_get_their_own_filler_and_a_low_interpass():
    same, mixed = weld_of(plates("a: 4", 40, "1.4301")), weld_of(plates("a: 4", 10, "1.4301", "S235JR"))
    assert "19 9 L" in same.process.filler and "23 12 L" in mixed.process.filler
    assert (same.preheat_c, same.interpass_c, same.runs[0].t85_s, same.relief) == (None, 150, None, None)


def test_spray_transfer_is_not_used_out_of_position():
    assert EN(weld_of(plates("a: 5")).runs[0].setting.transfer) == "spray"
    assert EN(weld_of(plates("a: 5, position: PF")).runs[0].setting.transfer) == "short arc"


def test_a_stated_preheat_that_table_c1_allows_is_not_warned_of():
    plan = planned(plates("joint: X, process: 121, preheat_c: 0", 34, "S355J2", more="analysis: C=0.18,Mn=1.5"))
    assert plan.weldment.welds[0].preheat.required and codes(plan) == []


def test_a_stated_preheat_is_kept_and_warned_of_when_low():
    low, high = (planned(plates(f"a: 5, preheat_c: {t}", 30, "S355J2")) for t in (40, 250))
    assert (codes(low), low.weldment.welds[0].preheat_c) == (["preheat_low"], 40)
    assert (codes(high), high.weldment.welds[0].preheat_c) == ([], 250)


@pytest.mark.parametrize(
    ("text", "code", "ok"),
    [
        (plates("a: 4", other="11SMn30"), "weld_free_cutting", False),
        (plates("a: 4, process: 121, position: PE", 30), "process_unfit", False),
        (plates("a: 4, process: 121", material="1.4301"), "no_filler", False),
        (plates("a: 4, tests: MT", material="1.4301"), "test_not_magnetic", False),
        (plates("a: 5, interpass_c: 100", 30, "S355J2"), "interpass_low", False),
        (plates("joint: V, root_face: 10"), "root_face", False),
        (plates("joint: V, thickness: 20"), "weld_too_deep", False),
        (plates("a: 900", 40), "too_many_runs", False),
        (plates("joint: I", 12), "joint_thickness", True),
        (plates("a: 5, filler: ER70S-6", material="S690QL"), "filler_weak", True),
        (plates("a: 4, filler: ER308L", material="1.4404"), "filler_alloy", True),
        (plates("a: 5, interpass_c: 300", material="S690QL"), "interpass_softens", True),
        (plates("a: 8", 40, "Hardox 450"), "preheat_capped", True),
        (plates("a: 8"), "fillet_too_large", True),
        (plates("a: 8", 40, more="stress_relief: no"), "relief_waived", True),
        (plates("a: 4", material="1.4301", more="stress_relief: yes"), "relief_austenitic", True),
        (plates("a: 4", material="Hardox 450", more="stress_relief: yes"), "relief_too_hot", True),
        (TUBE.replace("process: 135", "process: 121"), "process_unfit", False),
        (TUBE.replace("{d: 115,", "{d: 125,"), "piece_loose", False),
        (TUBE.replace("{d: 115,", "{d: 110,"), "components_collide", False),
        (TUBE.replace("at: 10 ", "at: 3 ").replace("302]", "288]"), "fillet_no_room", True),
        (ROLLER.replace("a: 5", "a: 5, side: both"), "weld_out_of_reach", False),
    ],
)
def test_what_a_welding_engineer_would_object_to(text, code, ok):
    plan = planned(text)
    assert code in codes(plan)
    assert plan.ok == ok


def test_a_corner_inside_a_closed_tube_is_not_welded():
    assert len(weld_of(ROLLER).seams) == 2
