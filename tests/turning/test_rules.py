"""The rules that a technologist expects of a generated route."""

import math

import pytest

from planner.base.resources import BUILT_IN
from planner.formulas.cutting import drilling
from planner.planning.pipeline import plan_part
from planner.reading.parts.file import read_part
from tests.turning.helpers import SHOP, codes, errors, example, planned, shop_with, steps, words


def test_a_small_drill_gets_the_machines_top_speed_and_the_real_vc():
    plan = planned("profile: [{d: 20, l: 10}]\nbore: [{d: 2, l: 10}]\nmachines: {turn: centre-lathe}")
    (drill,) = steps(plan, "drill")
    assert (drill.n, drill.vc) == (2000, pytest.approx(math.pi * 2 * 2000 / 1000))
    assert 0.02 <= drill.f <= 0.06
    assert "capped at the machine's 2000 /min" in words(drill.why)


def test_depth_and_then_feed_are_cut_until_the_power_fits(tmp_path):
    text = "profile: [{d: 30, l: 30}, {d: 80, l: 30}]\nmachines: {turn: hyundai}"

    def heaviest(power):
        (tmp_path / str(power)).mkdir()
        plan = planned(text, shop_with(tmp_path / str(power), machines=f"[{{id: hyundai, power_kw: {power}}}]"))
        assert max(step.power_kw for step in steps(plan, "turn", "face")) <= 0.8 * power
        return next(step for step in steps(plan, "turn") if step.d_end == 31)

    strong, weak, feeble = heaviest(11), heaviest(3), heaviest(1.2)
    assert strong.ap > weak.ap > feeble.ap >= 0.8
    assert strong.f == weak.f > feeble.f
    assert "ap: lowered to fit the 2.4 kW" in words(weak.why)


def test_a_planned_drill_has_the_torque_of_the_tested_formula():
    (drill,) = steps(planned("profile: [{d: 40, l: 20}]\nbore: [{d: 10, l: 20}]"), "drill")
    kienzle = SHOP.materials["c45"].kienzle
    assert drill.torque_nm == pytest.approx(drilling(kienzle.kc11, kienzle.mc, 10, drill.f).torque_nm)


def test_the_finishing_feed_holds_the_roughness():
    (cut,) = [s for s in steps(planned("profile: [{d: 30, l: 20, ra: 1.6}, {d: 40, l: 20}]"), "turn") if s.d_end == 30]
    assert 1000 * cut.f**2 / (32 * 0.4) <= 1.6 / 1.5


@pytest.mark.parametrize(
    ("entry", "force"),
    [("force_law: {c: 2000, x: 1, y: 0.75}", lambda s: 2000 * s.ap * s.f**0.75), ("", lambda s: 5 * 600 * s.ap * s.f)],
)
def test_a_material_with_no_kienzle_constants(tmp_path, entry, force):
    fields = "id: own, density: 7850, rm: 600, cutting_class: carbon, saw_speed: 60, saw_rate: 30, price_per_kg: 30"
    shop = shop_with(tmp_path, materials=f"[{{{fields}, {entry}}}]")
    cuts = steps(planned("material: own\nprofile: [{d: 30, l: 20}, {d: 40, l: 20}]", shop), "turn")
    assert [cut.force_n for cut in cuts] == pytest.approx([force(cut) for cut in cuts])


@pytest.mark.parametrize(
    ("section", "treatment", "ground"),
    [
        ("d: 30h7, ra: 1.6", "", False),
        ("d: 30h6", "", True),
        ("d: 30, ra: 0.8", "", True),
        ("d: 30±0.005", "", True),
        ("d: 30h7", "{process: harden, hardness: 52 HRC}", True),
        ("d: 30h8", "{process: harden, hardness: 52 HRC}", True),
        ("d: 30h11", "{process: harden, hardness: 52 HRC}", False),
        ("d: 30h7", "{process: induction_harden, hardness: 52 HRC, only: head}", False),
    ],
)
def test_what_is_ground(section, treatment, ground):
    plan = planned(f"profile: [{{{section}, l: 40}}, {{id: head, d: 40, l: 20}}]\nheat_treatment: [{treatment}]")
    assert plan.ok
    assert bool(steps(plan, "grind")) == ground


def test_heat_treatments_stand_where_they_belong():
    plan = planned(
        "material: 42CrMo4\nprofile: [{d: 30k6, l: 60, keyway: {width: 8P9, length: 40}}, {d: 40, l: 30}]\n"
        "heat_treatment: [{process: nitride, depth: 0.3}, {process: quench_temper, strength: 900},\n"
        "                 {process: normalize}]"
    )
    order = [
        step.cut or step.kind for step in steps(plan, "anneal", "turn", "harden", "mill_keyway", "grind", "nitride")
    ]
    assert list(dict.fromkeys(order)) == ["anneal", "rough", "harden", "finish", "mill_keyway", "grind", "nitride"]
    before, *_, after = [step for step in steps(plan, "turn") if step.cut == "rough"]
    assert after.vc < before.vc


@pytest.mark.parametrize(
    ("material", "treatment", "code"),
    [
        ("S235JR", "{process: harden, hardness: 50 HRC}", "treatment_unsuited"),
        ("C45", "{process: case_harden, depth: 0.5, hardness: 58 HRC}", "treatment_unsuited"),
        ("C45", "{process: harden, hardness: 66 HRC}", "hardness_out_of_reach"),
    ],
)
def test_the_material_must_suit_the_treatment(material, treatment, code):
    plan = planned(f"material: {material}\nprofile: [{{d: 30, l: 40}}]\nheat_treatment:\n  - {treatment}")
    assert errors(plan) == [(code, 4)]


@pytest.mark.parametrize(("batch", "minutes"), [(3, 60), (6, 120)])
def test_a_furnace_is_charged_by_whole_loads(tmp_path, batch, minutes):
    shop = shop_with(tmp_path, machines="[{id: heat-treatment, load_pieces: 5}]")
    extra = "extra: [{kind: heat_treat, steps: [{text: Žíhat, time_min: 60}]}]"
    assert planned(f"batch: {batch}\nprofile: [{{d: 30, l: 40}}]\n{extra}", shop).operations[-2].batch_min == minutes


def test_a_thin_spacer_gets_a_gripping_length_and_is_parted_off():
    plan = planned("profile: [{d: 29, l: 5}]\nbore: [{d: 12, l: 5}]")
    first, second = (operation for operation in plan.operations if operation.kind == "turn")
    assert first.steps[-1].kind == "part_off"
    assert first.clamp.z1 - first.clamp.z0 >= 10
    assert first.clamp.z1 < first.steps[-1].z_start
    assert plan.blank.length >= 5 + 1 + 3 + 10
    assert (second.clamp.d, second.clamp.soft_jaws) == (29, True)


def test_a_part_that_is_all_thread_is_never_clamped_on_it():
    plan = planned("profile: [{thread: M8, l: 60}]")
    assert plan.ok
    assert {operation.clamp.d for operation in plan.operations if operation.kind == "turn"} == {plan.blank.diameter}


@pytest.mark.parametrize(
    ("length", "tailstock", "steady"), [(40, False, None), (200, True, None), (900, True, "travelling")]
)
def test_long_work_is_supported(length, tailstock, steady):
    plan = planned(f"profile: [{{d: 25, l: 30}}, {{d: 20, l: {length}}}]")
    (clamp,) = [op.clamp for op in plan.operations if any(step.d_end == 20 for step in op.steps)]
    assert (clamp.tailstock, clamp.steady) == (tailstock, steady)


def test_bore_steps_are_cut_from_the_side_they_open_to():
    plan = planned("profile: [{d: 90, l: 80}]\nbore: [{d: 62H7, l: 20}, {d: 40, l: 40}, {d: 52H7, l: 20}]")
    sides = {step.d_end: op.clamp.side for op in plan.operations for step in op.steps if step.kind == "bore"}
    assert (sides[62], sides[52]) == ("left", "right")


def test_a_keyway_in_a_blind_hub_is_slotted():
    plan = planned("profile: [{d: 60, l: 60}]\nbore: [{d: 25H7, l: 40, keyway: {width: 8JS9}}]")
    assert (plan.ok, len(steps(plan, "slot")), codes(plan)) == (True, 1, ["slot_needs_relief"])


def test_a_hob_must_not_run_into_a_seat():
    plan = planned("profile:\n  - {d: 44, l: 20, gear: {module: 2, teeth: 20}}\n  - {d: 40k6, l: 40}")
    assert errors(plan) == [("teeth_run_out", 2)]


def test_a_close_length_is_ground_flat():
    plan = planned("profile: [{d: 50, l: 12±0.004}]\nbore: [{d: 30, l: 12}]")
    assert (plan.ok, len(steps(plan, "grind_face"))) == (True, 2)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("profile: [{d: 140, l: 1800}]", ["Hyundai Wia L210LMA takes work up to 600 mm", "1500 mm", "SKL 12", "1804"]),
        ("profile: [{d: 190k6, l: 800}]", ["KNUTH RSM 500 A takes work up to 600 mm long"]),
        ("profile: [{d: 1500, l: 190}]", ["SKL 12 carries 2000 kg"]),
        ("profile: [{d: 408, l: 40, gear: {module: 4, teeth: 100}}]\nmachines: {hob: ofa32}", ["OFA 32", "Ø320"]),
        ("profile: [{d: 30h3, l: 40}]", ["IT3", "IT4"]),
    ],
)
def test_a_part_that_cannot_be_made_says_which_limit_stops_which_machine(text, told):
    plan = planned(text)
    assert not plan.ok
    assert [piece for piece in told if piece not in plan.findings[0].message] == []


def test_with_the_hyundai_switched_off_the_shaft_moves_to_another_lathe(tmp_path):
    shop = shop_with(tmp_path, machines="[{id: hyundai, enabled: false}]")
    plan = plan_part(read_part(BUILT_IN / "routings/shaft.yaml", shop), shop)
    assert plan.ok
    assert {operation.machine.id for operation in plan.operations if operation.kind == "turn"} == {"centre-lathe"}


def test_the_reasons_name_the_machines_that_lost():
    why = words(example("shaft").operations[1].why)
    assert "Centre lathe 500 × 1500 would cost" in why
    assert "TOSHULIN SKL 12 takes work from Ø250" in why


def test_work_beyond_the_shops_grinder_can_be_sent_out():
    light, heavy = planned("profile: [{d: 30k6, l: 800}]"), "profile: [{d: 190k6, l: 800}]"
    assert (codes(light), light.operations[-2].machine.id) == ([], "grinding-shop")
    assert "`grind: grinding-shop`" in planned(heavy).findings[-1].message
    assert planned(heavy + "\nmachines: {grind: grinding-shop}").ok


def test_a_hexagon_is_indexed_and_never_held_by_itself():
    plan = planned("profile: [{d: 28.9, l: 13, flats: {across: 25, count: 6}}]\nbore: [{thread: M16, l: 13}]")
    (clamp,) = [operation.clamp for operation in plan.operations if operation.kind == "mill"]
    assert words(clamp.text) == "screw onto a threaded mandrel M16, in the dividing head, and lock it against turning"


def test_two_seats_that_no_dial_reaches_together_are_dialled_in_by_a_third_surface():
    plan = planned("profile: [{d: 90, l: 120}]\nbore: [{d: 62J6, l: 16}, {d: 55, l: 88}, {d: 62J6, l: 16}]")
    clamps = [words(operation.clamp.text) for operation in plan.operations if operation.kind == "grind_bore"]
    assert len(clamps) == 2 and not plan.findings
    assert all("true up with a dial by Ø" in text and "Ø62" not in text for text in clamps)


def test_a_slender_shaft_is_straightened_between_hardening_and_grinding():
    plan = planned("profile: [{d: 20k6, l: 300}]\nheat_treatment: [{process: harden, hardness: 50 HRC}]")
    assert [step.kind for step in steps(plan, "harden", "straighten", "grind")] == ["harden", "straighten", "grind"]


def test_the_speed_rises_as_a_deep_roughing_cut_goes_down():
    rough = [s for s in steps(planned("profile: [{d: 180, l: 30}, {d: 50, l: 30}]"), "turn") if s.z_start == 30]
    assert all(step.d_start / step.d_end < 1.5 for step in rough)
    assert [step.n for step in rough] == sorted({step.n for step in rough})


def test_a_set_screw_as_deep_as_the_wall_opens_into_the_bore():
    plan = planned("profile: [{d: 34, l: 30}]\nbore: [{d: 16, l: 30}]\ncross_holes: [{at: 15, thread: M5, depth: 9}]")
    assert "into the bore" in words(steps(plan, "drill_holes")[0].text)


def test_a_surface_left_black_is_pointed_out():
    assert codes(planned("stock: {diameter: 20}\nprofile: [{d: 20, l: 40}, {d: 15h8, l: 20}]")) == ["left_black"]


def test_a_spool_that_roughing_leaves_nothing_to_hold_by_is_tempered_as_a_blank():
    plan = planned(
        "profile: [{d: 139, l: 5}, {d: 59, l: 468}, {d: 139, l: 7}]\n"
        "heat_treatment: [{process: quench_temper, strength: 600}]"
    )
    assert (codes(plan), plan.operations[1].kind) == (["treated_as_blank"], "heat_treat")


def test_the_grinder_takes_work_that_is_its_full_size_once_ground():
    plans = (planned(f"profile: [{{d: {d}k5, l: 20}}]\nbore: [{{d: 100H8, l: 20}}]") for d in (200, 202))
    assert [plan.operations[-2].machine.id for plan in plans] == ["knuth", "grinding-shop"]
