"""Work from the bar, the choice of the blank, and driven tools."""

import math

import pytest

from planner.documents.export.plan_json import plan_json
from planner.ordering.needs import needs_of
from planner.planning.freeze import freeze
from tests.turning.helpers import codes, planned, steps, words

WASHER = "material: 11 109\nbatch: 500\nprofile: [{d: 30, l: 4}]\nbore: [{d: 13, l: 4}]\n"
COVER = "batch: 25\nprofile: [{d: 100, l: 12}, {d: 60h8, l: 10}]\nholes: [{count: 6, d: 9, pitch_circle: 80}]\n"


def route(plan):
    return [operation.kind for operation in plan.operations]


def test_washers_come_off_the_bar_in_one_operation():
    plan = planned(WASHER)
    assert route(plan) == ["saw", "turn", "manual", "inspect"] and plan_json(plan)["stock"]["fed"]
    assert plan.blank.length == 4 + 0.5 + 3
    pieces, count = plan.blank.pieces, math.ceil(500 / plan.blank.pieces)
    assert plan.blank.sawn_length == math.ceil(pieces * 7.5 + 35) <= 730
    kg_per_mm = math.pi / 4 * 30**2 * 7850e-9
    least = 500 * 7.5 * kg_per_mm
    assert least + count * 35 * kg_per_mm < 500 * plan.material_use.norm_kg < 27


def test_the_order_asks_for_the_lengths_that_are_fed():
    plan = planned(WASHER)
    (row,) = needs_of(plan, plan.part.where)
    assert row.length == plan.blank.sawn_length
    assert (row.quantity - 1) * plan.blank.pieces < 500 <= row.quantity * plan.blank.pieces


def test_no_cut_but_the_drill_runs_into_the_next_piece():
    plan = planned("batch: 100\nprofile: [{d: 19, l: 5}, {d: 12, l: 20}]\n")
    (blade,) = steps(plan, "part_off")
    assert plan.blank.feed and all(step.z_start >= blade.z_start for step in steps(plan, "turn"))


def test_a_close_length_gets_a_second_operation():
    plan = planned(WASHER.replace("d: 30, l: 4", "d: 30, l: 4±0.03"))
    assert (codes(plan), route(plan).count("turn")) == ([], 2)


def test_one_piece_is_not_fed():
    assert not planned(WASHER.replace("500", "1")).blank.feed


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("KR 30h9", "KR 65h9", "bar_not_passed"),
        ("d: 30, l: 4", "d: 30, l: 4±0.03", "length_not_held"),
        ("  - kind: turn\n", "  - {kind: turn, steps: [{kind: drill, d: 5}]}\n  - kind: turn\n", "fed_not_parted"),
    ],
)
def test_a_written_route_from_the_bar_is_checked(old, new, code):
    text = freeze(WASHER + "name: t\n", planned(WASHER))
    assert old in text
    assert code in codes(planned(text.replace(old, new)))


def test_the_alternatives_are_dearer_than_the_route_that_is_kept():
    plan = planned(WASHER)
    assert plan.alternatives and all(one.dearer_by > 0 for one in plan.alternatives)
    assert any("from the bar" not in words(one.summary) for one in plan.alternatives)


def test_a_large_thin_ring_is_not_drilled_out_of_a_slug():
    assert planned("material: S355J2\nbatch: 10\nprofile: [{d: 140, l: 8}]\nbore: [{d: 95, l: 8}]").blank.inner > 80


def test_a_plain_rod_is_drawn_bar_in_two_set_ups():
    plan = planned("batch: 10\nprofile: [{d: 12, l: 339}]")
    assert (plan.blank.kind, route(plan).count("turn")) == ("drawn_bar", 2)


def test_a_large_flange_takes_two_chuckings():
    plan = planned("material: 11 523\nbatch: 4\nprofile: [{d: 400, l: 26}, {d: 300h8, l: 4}]\nbore: [{d: 220, l: 30}]")
    assert [operation.clamp.method for operation in plan.operations if operation.kind == "turn"] == ["chuck"] * 2


def test_a_cover_is_drilled_in_the_lathe():
    plan = planned(COVER)
    assert "drill" not in route(plan) and "driven tool" in words(steps(plan, "drill_holes")[0].text)
    assert steps(plan, "drill_holes")[0].power_kw <= plan.shop.machines["hyundai"].driven_power_kw


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("machine: hyundai", "machine: centre-lathe", "no_driven_tools"),
        ("count: 6, d: 9, pitch_circle: 80", "count: 4, d: 9, pitch_circle: 88", "drill_meets_jaws"),
    ],
)
def test_written_holes_in_a_turning_operation_are_checked(old, new, code):
    text = COVER.replace("{d: 60h8, l: 10}", "{d: 99, l: 10}")
    assert code in codes(planned(freeze(text + "name: t\n", planned(text)).replace(old, new)))


def test_a_few_heavy_slugs_are_offered_cut_to_length():
    use = planned("batch: 2\nprofile: [{d: 160, l: 80}]").material_use
    assert 2 * 82 < use.cut_length < 300


def test_a_long_thin_blank_is_tempered_before_it_is_turned():
    plan = planned(
        "material: 42CrMo4\nbatch: 50\nprofile: [{d: 34, l: 10}, {d: 25h9, l: 120}]\n"
        "heat_treatment: [{process: quench_temper, strength: 900-1050 MPa}]"
    )
    assert (codes(plan), route(plan)[:2]) == ([], ["saw", "heat_treat"])


def test_a_bronze_ring_is_made_from_hollow_bar():
    assert planned("material: CuSn12\nbatch: 2\nprofile: [{d: 170, l: 20}]\nbore: [{d: 150, l: 20}]").blank.inner == 145


def test_a_slender_pin_is_centred_fed_out_and_parted_off_in_one_operation():
    text = "batch: 400\nprofile: [{d: 32, l: 6}, {d: 22h11, l: 94}]\n"
    plan = planned(text)
    assert (codes(plan), route(plan)) == ([], ["saw", "turn", "manual", "inspect"])
    turning = plan.operations[1]
    assert [step.kind for step in turning.steps][:3] == ["face", "centre_drill", "feed_out"]
    assert turning.clamp.tailstock and turning.clamp.fed
    assert planned(freeze(text, plan)).operations[1].piece_min == turning.piece_min


def test_only_a_bar_in_the_spindle_is_fed_on():
    text = "profile: [{d: 30, l: 60}]\noperations: [{kind: turn, steps: [{kind: feed_out, to: 5}]}]"
    assert "step_needs" in codes(planned(text))


@pytest.mark.parametrize(
    ("end", "on_the_lathe"),
    [
        ("{d: 20, l: 15, flats: {across: 17, count: 2}}", True),
        ("{d: 20k6, l: 30, keyway: {width: 6P9, length: 20}}", True),
        ("{d: 20, l: 15, flats: {across: 17, count: 2}}, {d: 19, l: 10}", False),  # the mill would have to pass Ø19
    ],
)
def test_driven_tools_mill_keyways_and_flats_at_the_free_end(end, on_the_lathe):
    plan = planned(f"batch: 100\nprofile: [{{d: 30, l: 20}}, {end}]")
    assert (codes(plan), "mill" not in route(plan)) == ([], on_the_lathe)


def test_flats_behind_a_collar_are_refused_on_a_lathe():
    text = "batch: 100\nprofile: [{d: 30, l: 20}, {d: 20, l: 15, flats: {across: 17}}, {d: 16, l: 5}]\n"
    frozen = freeze(text, planned(text))
    assert "flats_not_at_the_end" in codes(
        planned(frozen.replace("{d: 16, l: 5}", "{d: 19, l: 5}").replace("d: 16,", "d: 19,"))
    )


@pytest.mark.parametrize(("batch", "drill"), [(10, "drill-hss"), (200, "drill-carbide")])
def test_a_series_is_drilled_with_carbide(batch, drill):
    plan = planned(f"batch: {batch}\nmachines: {{turn: hyundai}}\nprofile: [{{d: 30, l: 25}}]\nbore: [{{d: 9, l: 25}}]")
    assert steps(plan, "drill")[0].tools[0].id.startswith(drill)


def test_tempered_pins_are_fed_from_lengths_that_were_treated_whole():
    treated = "heat_treatment: [{process: quench_temper, strength: 900-1100 MPa}]"
    plan = planned(f"material: 15 142\nbatch: 300\nprofile: [{{d: 25h11, l: 118}}, {{d: 34, l: 10}}]\n{treated}")
    assert (codes(plan), route(plan)[:4]) == ([], ["saw", "heat_treat", "manual", "turn"]) and plan.blank.feed
    # One straightening serves all the pieces of a length.
    assert plan.operations[2].steps[0].time_min == pytest.approx(4 / plan.blank.pieces)


def test_a_hole_circle_and_a_grease_hole_are_driven_in_their_own_set_ups():
    holes = "holes: [{count: 5, thread: M12, pitch_circle: 115}]\ncross_holes: [{at: 40, thread: M8x1, depth: 17}]"
    plan = planned(f"batch: 120\nprofile: [{{d: 140, l: 12}}, {{d: 88, l: 58}}]\nbore: [{{d: 54, l: 70}}]\n{holes}")
    assert route(plan) == ["saw", "turn", "turn", "inspect"]


def test_large_rings_are_parted_off_one_slug():
    text = "material: 11 523\nbatch: 12\nprofile: [{d: 140, l: 8}]\nbore: [{d: 120H8, l: 8}]\n"
    plan = planned(text)
    pieces, clamp = plan.blank.pieces, plan.operations[1].clamp
    assert (codes(plan), route(plan)) == ([], ["saw", "turn", "manual", "inspect"]) and pieces > 1
    assert plan.blank.sawn_length == pieces * (8 + 0.5 + 3) + 25 and not plan_json(plan)["stock"]["fed"]
    assert (
        min(abs(z - 4) for z in (clamp.z0, clamp.z1)) + 4.5 >= pieces * 11.5 + 1
    )  # from the end of the slug to the jaws
    again = planned(freeze(text, plan))
    assert (codes(again), again.blank.sawn_length) == ([], plan.blank.sawn_length)


def test_a_narrow_rim_gets_a_few_millimetres_more_and_no_stub():
    rim = "{d: 90.5, l: 7.2, sprocket: {chain: 08B-1, teeth: 21}}"
    plan = planned(f"batch: 12\nprofile: [{rim}, {{d: 55, l: 22.8}}]\nbore: [{{d: 25H7, l: 30}}]")
    assert not steps(plan, "part_off") and 32 < plan.blank.length < 37


def test_work_that_another_lathe_centres_is_still_turned_on_the_cnc():
    plan = planned("batch: 30\nprofile: [{d: 50k6, l: 24}, {d: 64, l: 12}, {d: 55p6, l: 100}, {d: 45k6, l: 126}]")
    machines = [op.machine.id for op in plan.operations if op.kind == "turn"]
    assert machines[0] == "centre-lathe" and machines[-1] == "hyundai"


def test_a_cnc_lathe_parts_a_thin_wall_to_a_tenth():
    plan = planned("batch: 2000\nmaterial: 11 109\nprofile: [{d: 18, l: 6±0.05}]\nbore: [{d: 10.2, l: 6}]")
    assert (codes(plan), route(plan).count("turn")) == ([], 1)


def test_a_long_axle_lies_in_the_spindle_of_a_short_lathe():
    plan = planned("batch: 400\nstock: KR 20h9\nprofile: [{d: 20h9, l: 626, chamfer: 1}]")
    assert (codes(plan), {op.machine.id for op in plan.operations if op.kind == "turn"}) == ([], {"hyundai"})
