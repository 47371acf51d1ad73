"""Whole jobs as their makers state them: the drawings, and the files in jobs/."""

import math
import re
from pathlib import Path

import pytest

from planner.base.findings import InputError
from planner.documents.export.plan_json import plan_json
from planner.documents.sketches.pieces import finished_sketch
from planner.ordering.order import order_list
from planner.reading.parts.file import parse_part
from tests.welding.weldments import DRUM, EN, LEVER, ROLLER, SHOP, TUBE, codes, frozen, line_of, planned, plates, said

HERE = Path(__file__).parent
FILES = (*(HERE.parent / "drawings").glob("welded-*.yaml"), *(HERE / "jobs").glob("*.yaml"))
JOBS = {path.stem: path.read_text(encoding="utf-8") for path in sorted(FILES)}
FRAME = JOBS["welded-frame"]


def steps(plan, component=None):
    return [step for op in plan.operations if op.component == component for step in op.steps]


def kinds(plan, component=None):
    return [step.kind for step in steps(plan, component)]


def without(text, words):
    assert words in text
    return "".join(line for line in text.splitlines(True) if words not in line)


@pytest.mark.parametrize("name", JOBS)
def test_it_plans_and_its_frozen_route_gives_the_same_steps(name):
    plan = planned(JOBS[name])
    assert plan.ok and "fit_before_welding" not in codes(plan), plan.findings
    again = planned(frozen(JOBS[name]))
    assert again.ok and sorted(codes(again)) == sorted(codes(plan))
    for lang in ("en", "cs"):
        first, second = (
            [[s["text"] for s in op["steps"]] for op in plan_json(one, lang)["operations"]] for one in (plan, again)
        )
        assert first == second and not re.search(r"[{}]", str(first))
    assert all(finished_sketch(one, EN).labels for one in plan.components.values())


def test_a_frame_is_mitred_looked_at_and_held_to_iso_13920():
    plan = planned(FRAME)
    assert (codes(plan), said(plan, "ndt")) == ([], ["Test S1: VT 100 % (ISO 17637), level C of ISO 5817"])
    assert "mitres 45° and 45°" in said(plan, "saw")[0] and kinds(plan).count("grind_flush") == 1
    assert [(one.lower, one.upper) for one in plan.characteristics[:4]] == [
        (1196, 1204),
        (797, 803),
        (58, 62),
        (None, 4.5),
    ]
    # The centre line is 2 · (1140 + 740) long, and EN 10210-2 gives 60×60×3 as 5.29 kg/m.
    assert plan.weldment.assembly.mass_kg == pytest.approx(3.76 * 5.29, rel=0.005)
    sketch = finished_sketch(plan.components["long"], EN)
    assert sketch.faults() == [] and {"1200", "45°"} <= {label.text for label in sketch.labels}


def test_sections_flow_into_an_order(tmp_path):
    (tmp_path / "frame.yaml").write_text(FRAME, encoding="utf-8")
    (tmp_path / "list.csv").write_text("part,quantity\nframe.yaml,3\n")
    (group,) = order_list(tmp_path / "list.csv", SHOP).groups
    assert sum(bar.count * len(bar.cuts) for bar in group.bars) == 12


def test_a_gusset_has_its_outline_and_a_galvanised_bracket_is_checked_for_pockets():
    plan = planned(JOBS["welded-bracket"])
    gusset = next(line for line in plan.weldment.components if line.id == "gusset")
    assert gusset.finished_mass_kg == pytest.approx((120**2 - 15**2) / 2 * 8 * 7.85e-6)
    assert plan.weldment.welds[2].section.size == pytest.approx(6 / math.sqrt(2))
    assert kinds(plan)[0] == "vent" and kinds(plan).index("ndt") < kinds(plan).index("coat")


def test_both_bores_of_a_lever_are_made_in_one_set_up_whether_listed_or_not():
    text = JOBS["welded-lever"]
    for plan in map(planned, (text, text[: text.index("machining:")])):
        (boring,) = (op for op in plan.operations if op.kind == "mill" and not op.component)
        assert [step.d_end for step in boring.steps if step.kind.endswith("bore")] == [39.5, 40, 24.5, 25]


def test_a_hardened_bush_cannot_wait_and_is_warned_of():
    hard = LEVER.replace("id: hub,", "id: hub, material: C15E, heat_treatment: [{process: nitride, depth: 0.3}],")
    hard = hard.replace("C15E", "42CrMo4")
    assert "fit_before_welding" in codes(planned(without(hard, "machining") + "stress_relief: no"))


def test_pads_are_bought_thicker_and_milled_after_relief_on_a_machine_that_takes_the_frame():
    plan = planned(JOBS["machine-base"])
    assert plan.components["pad"].blank.thickness == 25 and "tap" not in kinds(plan, "pad")
    order = kinds(plan)
    assert order.index("straighten") < order.index("stress_relieve") < order.index("mill_face") < order.index("tap")
    assert (
        next(op for op in plan.operations if op.kind == "mill" and not op.component).machine.id == "large-boring-mill"
    )
    assert "overall_unknown" in codes(planned(without(JOBS["machine-base"], "overall")))


def test_a_cylinder_gets_its_ports_opened_its_bore_gauged_and_a_pressure_test():
    plan = planned(JOBS["welded-cylinder"])
    assert "opening_added" in codes(plan) and plan.weldment.welds[0].backed
    assert "2 × Ø10" in said(plan, "open_wall")[0] and "80 H8" in " ".join(said(plan, "restore"))
    assert "24 MPa with water or oil" in said(plan, "pressure_test")[0]
    assert "bevel" in kinds(plan, "bottom") and "centre_drill" not in kinds(plan, "tube")
    assert "pressure_yields" in codes(planned(JOBS["welded-cylinder"].replace("24 MPa", "900 bar")))


def test_a_low_pressure_is_a_leak_test_and_comes_before_the_paint():
    plan = planned(JOBS["tank"])
    assert said(plan, "pressure_test")[0].startswith("Leak test at 0.3 bar")
    assert kinds(plan).index("pressure_test") < kinds(plan).index("coat")


def test_closed_spaces_are_vented_only_for_heat_or_zinc():
    roller = JOBS["welded-roller"]
    assert (said(planned(roller), "vent"), said(planned(FRAME), "vent")) == ([], [])
    assert "Ø6 through one item 2" in said(planned(roller + "stress_relief: yes\n"), "vent")[0]
    assert "Ø12 close to each end" in said(planned(FRAME + "coating: žárově zinkovat\n"), "vent")[0]
    holed = roller.replace(
        "bore: [{d: 60.5, l: 15}]", "bore: [{d: 60.5, l: 15}], holes: [{count: 3, d: 20, pitch_circle: 130}]"
    )
    assert said(planned(holed + "stress_relief: yes\n"), "vent") == []
    assert not any(op.clamp and op.clamp.steady for op in planned(roller).operations if not op.component)


def test_stainless_pipework_is_purged_and_pickled_and_a_railing_only_pickled():
    assert [kinds(planned(JOBS[name])).count("purge") for name in ("spool", "railing")] == [4, 0]
    assert [kinds(planned(JOBS[name])).count("pickle") for name in ("spool", "railing", "weld-neck-spool")] == [1, 1, 0]


def test_plain_tubes_and_rods_are_not_turned():
    assert [kinds(planned(JOBS[name]), id) for name, id in (("idler", "tube"), ("railing", "rod"))] == [["saw"]] * 2


def test_a_disc_gets_a_clearance_and_a_route_without_one_is_warned_of():
    assert planned(DRUM).components["disc"].blank.inner == 70.5
    tight = planned(frozen(DRUM).replace(", allowance: 0.5", ""))
    assert (codes(tight), tight.ok, tight.components["disc"].blank.inner) == (["no_clearance"], True, 70)


def test_stock_on_a_journal_lets_the_disc_pass_or_is_warned_of():
    wide = DRUM.replace("d: 60h8", "d: 68h8")
    assert codes(planned(wide)) == []
    assert "does_not_go_on" in codes(planned(wide + "machining: [{component: shaft, of: [a, b]}]"))


def test_a_rod_with_an_eye_is_finished_first_and_kept_out_of_the_furnace():
    plan = planned(JOBS["piston-rod"])
    assert codes(plan) == ["relief_left_out"] and "grind" in kinds(plan, "rod")
    assert {op.kind for op in plan.operations if not op.component}.isdisjoint(("turn", "grind", "heat_treat"))


def test_a_chromed_rod_keeps_its_surface_but_at_the_weld():
    plan = planned(JOBS["chromed-rod"])
    assert plan.components["rod"].blank.diameter == 45 and "grind" not in kinds(plan, "rod")
    assert all(op.clamp.soft_jaws for op in plan.operations if op.component == "rod" and op.kind == "turn")
    assert kinds(plan)[:2] == ["strip", "fit"]


def test_a_sealing_face_and_a_run_out_wait_for_the_weld_and_a_rotor_is_balanced_last():
    flat = TUBE[: TUBE.index("machining:")].replace("{d: 220, l: 18}", "{d: 220, l: 18, flatness: {left: 0.1}}")
    assert kinds(planned(flat)).count("face") == kinds(planned(frozen(flat))).count("face") == 2
    rotor = planned(DRUM.replace("d: 60h8", "d: 60, runout: 0.1") + "balance: G6.3\nother: Stamp the number\n")
    assert rotor.ok and codes(rotor) == ["not_planned"] and "turn" in kinds(rotor)
    assert [op.kind for op in rotor.operations][-2:] == ["balance", "inspect"]


def test_a_drum_with_two_hubs_is_bored_from_each_end_and_turned_on_an_arbor():
    turning = [op for op in planned(JOBS["drum"]).operations if op.kind == "turn" and not op.component]
    assert [op.clamp.method for op in turning] == ["chuck", "chuck", "mandrel"]
    assert "in line" in EN([step.text for step in steps(planned(JOBS["drum"]))][-12:])


def test_a_bore_is_not_cut_through_the_far_hub():
    assert "bore_too_far" in codes(planned(frozen(JOBS["drum"]).replace("hub.2", "hub.1")))


def test_a_weld_with_no_size_runs_round_the_slimmer_part():
    plan = planned(FRAME.replace("length: 290, count: 4, ", ""))
    assert codes(plan) == ["seam_assumed"] and plan.weldment.welds[0].length == 4 * 290


@pytest.mark.parametrize(
    ("name", "old", "new", "code", "ok"),
    [
        ("tank", "{kind: pressure_test}", "Look at it", "stage_missing", False),
        ("spool", "{kind: pickle}", "Look at it", "stage_missing", True),
        ("tank", "{kind: tack, of: S1}", "{kind: pressure_test}", "wrong_operation", False),
        ("spool", "{kind: tack, of: S1}", "{kind: pickle}", "stage_before_welding", False),
        ("tank", "{kind: preserve}", "{kind: pressure_test}", "tested_after_coating", True),
        ("tank", "restore, of: socket", "restore, of: leg", "nothing_to_restore", False),
        ("welded-frame", "{kind: grind_flush, of: S1}", "Look at it", "weld_stage_missing", False),
        ("welded-frame", "{kind: weld,", "{kind: preheat, of: S1}\n      - {kind: weld,", "no_preheat_stated", True),
        ("welded-lever", "kind: head_bore", "kind: mill_pocket", "step_not_for", False),
        ("bearing-bracket", "method: table, side: left", "method: table, side: right", "bore_from_other_end", False),
        (
            "weld-neck-spool",
            "kind: bevel, of: S1, side: right",
            "kind: bevel, of: S1, side: left",
            "bevel_other_end",
            False,
        ),
        ("drum", "hub.1", "hub.2", "no_arbor_seat", False),
    ],
)
def test_the_replay_objects(name, old, new, code, ok):
    assert old in frozen(JOBS[name])
    plan = planned(frozen(JOBS[name]).replace(old, new))
    assert code in codes(plan) and plan.ok == ok


def test_a_route_frozen_without_a_preheat_that_only_the_newer_rule_asks_for_still_prints():
    text = plates("a: 6, restrained: yes", 24, "S355J2").replace("length: 600,", "length: 300,")
    plan = planned(without(frozen(text), "kind: preheat"))
    assert set(codes(plan)) == {"weld_cold"} and plan.ok


@pytest.mark.parametrize(
    ("text", "old", "new", "code"),
    [
        (FRAME, "TR 4HR 60x60x3, length: 1200", "ZED 9, length: 1200", "section_unknown"),
        (FRAME, "length: 1200, mitre", "mitre", "missing_key"),
        (FRAME, "1200, mitre: [45, 45]", "1200, mitre: 120", "mitre_angle"),
        (FRAME, "length: 800, mitre", "length: 100, mitre", "mitres_meet"),
        (FRAME, "length: 800, mitre", "length: 800, holes: [{x: 900, d: 9}], mitre", "section_hole_place"),
        (FRAME, "length: 800, mitre", "length: 800, holes: [{y: 30, d: 9}], mitre", "section_hole_x"),
        (
            FRAME,
            "length: 800, mitre",
            "length: 800, holes: [{x: 90, d: 9, countersink: 16}], mitre",
            "section_holes_plain",
        ),
        (FRAME, "length: 800, mitre", "length: 800, at: [0, 1], mitre", "component_not_round"),
        (FRAME, "flush: yes", "tests: [VT, MT 200 %]", "not_a_test"),
        (FRAME, "batch: 4", "pressure_test: 24", "not_a_pressure"),
        (TUBE, "a: 5", "a: 5, z: 7", "throat_or_leg"),
        (ROLLER, "    at: [0, 440]\n", "", "machining_unplaced"),
        (
            LEVER.replace("plate: {", "at: 5, plate: {from_diameter: 60, "),
            "hub, of: inner",
            "arm, of: top",
            "machining_of_ribs",
        ),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_bad_input(text, old, new, code):
    with pytest.raises(InputError) as raised:
        parse_part(text.replace(old, new, 1), SHOP)
    (finding,) = raised.value.findings
    assert finding.code == code and (finding.line == line_of(text, old) or not new)
