"""Routes that a machinist would have scrapped the part by, each with its right result."""

import re

import pytest

from tests.turning.helpers import codes, planned, steps, words

HARD = "heat_treatment: [{process: harden, hardness: 60 HRC}]"
GEAR = (
    "material: 14 220\nprofile: [{d: 90, l: 20, gear: {module: 2, teeth: 43}}]\nbore: [{d: 40H7, l: 20, ra: 1.6}]\n"
    "heat_treatment: [{process: case_harden, depth: 0.6, hardness: 60 HRC, only: teeth}]"
)


def sound(text):
    plan = planned(text if "batch" in text else f"batch: 10\n{text}")
    assert list(map(str, plan.findings)) == []
    return plan


def kinds(plan, *wanted):
    return [step.kind for step in steps(plan, *wanted)]


def lathe(plan):
    return [operation for operation in plan.operations if operation.kind == "turn"]


def text_of(plan):
    return " ".join(words(step.text) for step in steps(plan))


@pytest.mark.parametrize(
    "text", [GEAR, f"material: 100Cr6\nprofile: [{{d: 60, l: 20}}]\nbore: [{{d: 40H8, l: 20}}]\n{HARD}"]
)
def test_a_fit_that_the_furnace_moves_is_finished_after_it(text):
    assert kinds(sound(text), "harden", "grind_bore") == ["harden", "grind_bore"]


def test_a_hardened_wheel_is_set_true_by_its_teeth():
    (clamp,) = [operation.clamp for operation in sound(GEAR).operations if operation.kind == "grind_bore"]
    assert "pins in the teeth" in words(clamp.text)


def test_a_face_with_a_run_out_is_ground_on_its_datum():
    plan = sound(
        "material: 100Cr6\nprofile: [{d: 100, l: 15, face_runout: {left: 0.02 A}}, {d: 60, l: 18}]\n"
        f"bore: [{{d: 42H7, l: 33, datum: A}}]\n{HARD}"
    )
    assert kinds(plan, "grind_bore", "grind_face", "grind_shoulder") == ["grind_bore", "grind_shoulder"]
    assert plan.operations[-2].clamp.method == "mandrel"


def test_nitriding_is_followed_by_lapping():
    plan = sound(
        "material: 15 142\nprofile: [{d: 16g5, l: 60, ra: 0.2}]\nheat_treatment: [{process: nitride, depth: 0.3}]"
    )
    assert kinds(plan, "grind", "nitride", "lap") == ["grind", "nitride", "lap"]


def test_a_size_left_for_the_grinder_has_limits_and_a_micrometer():
    plan = sound("profile: [{d: 40k6, l: 30}, {d: 50, l: 10}]")
    (turned,) = [step for step in steps(plan, "turn") if step.d_end == 40.3]
    assert turned.limits == pytest.approx((40.2, 40.3)) and "Ø40.3 0/−0.1" in words(turned.text)
    assert any("micrometer" in tool.id for tool in turned.tools)


def test_a_threads_blank_lies_within_its_class():
    """ISO 965-2: the major diameter of M12-6g is 11.701 to 11.966."""
    (blank,) = [s for s in steps(sound("profile: [{d: 20, l: 10}, {thread: M12, l: 16}]"), "turn") if s.d_end < 12]
    assert 11.701 <= blank.limits[0] < blank.limits[1] <= 11.966


def test_a_close_shoulder_keeps_stock_and_is_ground():
    plan = sound(f"material: 100Cr6\nprofile: [{{d: 20k6, l: 30}}, {{d: 30, l: 10±0.01}}, {{d: 20k6, l: 30}}]\n{HARD}")
    assert kinds(plan, "harden", "grind_shoulder") == ["harden", "grind_shoulder", "grind_shoulder"]


def test_a_hubs_keyway_has_top_clearance():
    plan = sound("profile: [{d: 70, l: 40}]\nbore: [{d: 40H7, l: 40, keyway: {width: 12P9}}]")
    assert (43.3, 43.5) in [(round(one.lower or 0, 3), round(one.upper or 0, 3)) for one in plan.characteristics]


def test_no_dial_is_set_on_a_bore_that_faces_the_chuck():
    plan = sound(
        "profile: [{d: 180, l: 18}, {d: 120, l: 62}]\nbore: [{d: 90J7, l: 23}, {d: 80, l: 34}, {d: 90J7, l: 23}]"
    )
    first, second = lathe(plan)
    assert "Ø90" not in words(second.clamp.text) and second.clamp.soft_jaws
    assert second.clamp.d in [step.d_end for step in first.steps if step.cut == "finish"]


def test_a_fit_is_finished_in_one_cut():
    plan = sound("profile: [{d: 82h9, l: 50}]\nbore: [{d: 32H8, l: 9}, {d: 20, l: 41}]")
    (cut,) = [step for step in steps(plan, "turn") if step.d_end == 82]
    assert cut.z_start <= 0 and cut.z_end >= 50


def test_a_thin_ring_is_roughed_first_finished_in_one_chucking_and_parted_off():
    first = lathe(sound("profile: [{d: 100h7, l: 30}]\nbore: [{d: 91H7, l: 30}]"))[0]
    cuts = [step for step in first.steps if step.kind in ("turn", "bore")]
    assert [step.cut for step in cuts] == sorted((step.cut for step in cuts), reverse=True)
    assert {91, 100} <= {step.d_end for step in cuts} and "part_off" in [step.kind for step in first.steps]


def test_a_punch_keeps_no_centre_hole_and_meets_no_blade():
    plan = sound(f"material: 19 312\nprofile: [{{d: 12, l: 5}}, {{d: 8h6, l: 50}}]\n{HARD}")
    last = next(operation.piece for operation in reversed(plan.operations) if operation.piece)
    assert last.centre("right") is None
    assert kinds(plan, "groove", "grind", "grind_centreless") == ["grind_centreless"]


def test_a_tap_has_room_for_its_lead():
    plan = sound("profile: [{d: 30, l: 60}]\nbore: [{thread: M10x1, l: 10}, {d: 6, l: 50}]")
    (drill,) = [step for step in steps(plan, "drill") if step.d_end == 9]
    assert drill.z_end >= 10 + 3


def test_a_section_too_thick_to_harden_is_pointed_out():
    text = "profile: [{d: 150, l: 200}]\nheat_treatment: [{process: harden, hardness: 55-58 HRC}]"
    assert codes(planned(text)) == ["section_too_thick"]


def test_aluminium_is_fine_turned():
    plan = sound("material: EN AW-6082\nprofile: [{d: 30, l: 20, ra: 0.8}]")
    steel = {step.tools[0].id for step in steps(sound("profile: [{d: 31, l: 20}]"), "turn")}
    assert not steps(plan, "grind") and steel.isdisjoint(step.tools[0].id for step in steps(plan, "turn"))


def test_steel_is_not_finished_with_a_needle_of_a_nose():
    plan = sound("profile: [{d: 61h8, l: 30}]\nbore: [{d: 30H7, l: 30}]")
    assert min(step.f for step in steps(plan, "turn", "bore")) >= 0.1


def test_a_pipe_thread_is_cut_at_55_degrees():
    (cut,) = steps(sound("profile: [{d: 35, l: 12}, {thread: G3/4, l: 16}]"), "thread")
    assert "55°" in words(cut.tools[0].name)


def test_a_plastic_bush_is_not_turned_while_jaws_stretch_it():
    plan = sound(
        "material: PA6\nbatch: 2\nprofile: [{d: 52, l: 5}, {d: 40 +0.2/+0.1, l: 35}]\nbore: [{d: 30 +0.35/+0.2, l: 40}]"
    )
    (operation,) = [op for op in lathe(plan) if any(step.d_end == 40 for step in op.steps)]
    assert operation.clamp.method != "chuck_bore"


def test_a_loose_bar_in_the_spindle_runs_well_below_its_whip():
    """Ø12, 500 mm free: a cantilever's first mode is 3.516 / (2π L²) · √(EI / ρA), which is 2080 /min."""
    plan = planned(
        "material: 11 109\nbatch: 50\nstock: {diameter: 12}\nprofile: [{thread: M10, l: 20}, {d: 12, l: 530}]"
    )
    assert max(step.n or 0 for operation in lathe(plan) for step in operation.steps) < 0.6 * 2080


def test_a_tube_that_no_eight_inch_chuck_passes_stays_out_of_the_spindle():
    plan = sound(
        "material: 11 353\nstock: TR KR 89x5\nprofile: [{d: 89, l: 200, machined: no}]\n"
        "bore: [{d: 79, l: 200, machined: no}]"
    )
    for operation in (op for op in lathe(plan) if op.machine.id == "hyundai"):
        assert operation.clamp.z0 <= 0 or operation.clamp.z1 >= 200
    assert plan.shop.machines["hyundai"].spindle_bore == 65


def test_a_long_rod_is_not_milled_hanging_from_its_thread():
    plan = sound(
        "stock: {kind: drawn_bar, diameter: 36h9}\nprofile: [{thread: M27x2, l: 36}, "
        "{d: 36h9, l: 580, flats: {across: 30, length: 16, at: 4}}]"
    )
    assert [operation.clamp.method for operation in plan.operations if operation.kind == "mill"] == ["vise"]


def test_a_thread_has_its_full_length_where_it_can_run_out_in_a_shank():
    plan = sound(
        "stock: {kind: drawn_bar, diameter: 16h9}\nprofile: [{thread: M16, l: 50}, {d: 16, l: 200, machined: no}]"
    )
    assert "M16 over 50, and its run-out of 5 beyond" in text_of(plan)


@pytest.mark.parametrize(
    "text",
    [
        "profile: [{d: 19.6, l: 20, flats: {across: 17, count: 6}}]",
        "profile: [{d: 19.6, l: 12, flats: {across: 17, count: 6}}, {d: 14, l: 30}, {hex: 17, l: 12}]",
        "profile: [{d: 160, l: 20}]\nholes: [{count: 3, d: 25H6, pitch_circle: 100}]",
        "profile: [{d: 2.5, l: 25}]",
        "profile: [{d: 4, l: 33}]",
        "profile: [{d: 12, l: 26}]\nbore: [{d: 4.8, l: 17}, {d: 3.2, d_end: 3.5, l: 1}, {d: 3.5, l: 8}]",
        "profile: [{d: 20, l: 30}, {d: 20, d_end: 0, l: 20}]",
        "profile: [{d: 180, l: 36, grooves: [{at: 7, width: 22, d: 150, angle: 45, radius: 5.3}]}]\n"
        "bore: [{d: 62M7, l: 36}]",
        "material: 1.4305\nprofile: [{d: 3, d_end: 9, l: 9, ra: 0.8}, {d: 9, l: 14}, {thread: M14x1.5, l: 22}, "
        "{d: 12f8, l: 35, ra: 0.8}]",
    ],
)
def test_an_ordinary_part_is_not_refused(text):
    plan = sound(text)
    last = next(operation.piece for operation in reversed(plan.operations) if operation.piece)
    assert last.volume() == pytest.approx(plan.finished.volume(), rel=0.02)


def test_an_odd_hole_takes_the_nearest_drill_within_its_tolerance():
    plan = sound(
        "profile: [{d: 100, l: 20}]\nholes: [{count: 3, d: 4.917, pitch_circle: 60}]\n"
        "cross_holes: [{at: 10, d: 7.62, depth: 10}]"
    )
    assert "Ø4.9 " in text_of(plan) and "Ø7.6 " in text_of(plan) and not steps(plan, "ream_holes")


def test_a_cross_hole_on_the_bar_is_placed_from_the_face_that_exists():
    plan = sound("batch: 20\nprofile: [{d: 20, l: 50}, {d: 24, l: 10}]\ncross_holes: [{at: 55, d: 4}]")
    assert plan.blank.feed and "55 from the face at Ø20" in words(steps(plan, "drill_holes")[0].text)


DIE = (
    "material: 1.2379\nparallelism: 0.01\nprofile: [{d: 25m5, l: 27, ra: 0.4, datum: A}, {d: 28, l: 5 -0.05}]\n"
    f"bore: [{{d: 12.2 +0.01, l: 6, ra: 0.4, edges: sharp, coaxiality: 0.01 A}}, {{d: 13.5, l: 26}}]\n{HARD}"
)


def test_no_mandrel_bears_on_a_short_land_or_a_cutting_edge():
    assert "mandrel" not in [operation.clamp.method for operation in sound(DIE).operations if operation.clamp]


def test_the_step_that_decides_a_toleranced_length_names_it():
    assert any("5 0/−0.05 of Ø28" in words(step.text) for step in steps(sound(DIE), "grind_face"))


def test_a_radius_on_a_ground_surface_is_blended_afterwards():
    plan = sound(
        f"material: 1.2379\nprofile: [{{d: 120, l: 30}}]\n"
        f"bore: [{{d: 70H7, l: 30, ra: 0.2, radius: {{left: 6}}}}]\n{HARD}"
    )
    assert kinds(plan, "grind_bore", "blend") == ["grind_bore", "blend"]


@pytest.mark.parametrize(("plain", "kind"), [("", "mill_teeth"), ("{d: 34, l: 40}, ", "hob")])
def test_a_spline_with_no_groove_to_run_out_in(plain, kind):
    plan = sound(f"profile: [{{d: 34, l: 70, spline: 6x28x34}}, {plain}{{d: 40k6, l: 50}}]")
    assert kinds(plan, "hob", "shape", "mill_teeth") == [kind]


def test_a_small_drill_is_spotted():
    (drill,) = steps(sound("profile: [{d: 20, l: 10}]\nbore: [{d: 1.5, l: 10}]"), "drill")
    assert words(drill.text).startswith("Spot") and len(drill.tools) == 2


def test_with_no_centres_a_shaft_is_ground_in_a_steady_rest_on_another_surface():
    plan = sound("centres: none\nprofile: [{d: 40k6, l: 70}, {d: 50, l: 190}, {d: 40k6, l: 36}]")
    clamps = [operation.clamp for operation in plan.operations if operation.kind == "grind"]
    assert clamps and all(70 < clamp.steady_z < 260 for clamp in clamps)


def test_a_written_mandrel_in_a_short_land_is_warned_of():
    text = (
        "profile: [{d: 40, l: 40}]\nbore: [{d: 24, l: 32}, {d: 20H7, l: 8}]\noperations:\n"
        "  - kind: turn\n    clamp: {method: chuck, side: left}\n"
        "    steps: [{kind: drill, d: 18}, {kind: bore, d: 20}, {kind: bore, of: bore.1}]\n"
        "  - {kind: turn, clamp: mandrel, steps: [{kind: turn, of: profile.1}]}"
    )
    assert "mandrel_seat_poor" in codes(planned(text))


SHEAVE = (
    "batch: 3\nprofile: [{d: 85, l: 5, chamfer: 1}, {d: 200, l: 32, grooves: [{at: 5, width: 22, d: 166, radius: 5.5, "
    "angle: 45}]}, {d: 85, l: 5, chamfer: 1}]\nbore: [{d: 62M7, l: 42}]"
)


def test_a_sheave_has_a_round_tool_and_no_cut_down_a_narrow_gap():
    plan = sound(SHEAVE)
    assert kinds(plan, "groove_roughed", "groove") == ["groove_roughed", "groove"]
    assert words(steps(plan, "groove")[0].tools[0].name) == "Round-nosed grooving tool R5.5"
    assert not steps(plan, "part_off") and "the form R5.5" in text_of(plan)


def test_a_written_cut_down_a_narrow_gap_is_warned_of():
    text = (
        "profile: [{d: 60, l: 5}, {d: 180, l: 20}]\noperations:\n"
        "  - {kind: saw, steps: [{kind: saw, from: -40, to: 25}]}\n"
        "  - kind: turn\n    clamp: {method: chuck, side: right, at: -12}\n"
        "    steps: [{kind: groove, d: 60, from: -4, to: 5}, {kind: part_off}]"
    )
    assert "holder_meets_wall" in codes(planned(text))


def test_a_ball_on_a_lathe_that_follows_no_curve_is_warned_of():
    text = "profile: [{d: 20, l: 40}, {sphere: 24, l: 20}]\nmachines: {turn: centre-lathe}"
    assert codes(planned(text)) == ["needs_contouring"]


def test_a_stainless_finish_with_no_fit_is_fine_turned_or_polished():
    plan = sound(
        "material: 1.4404\nprofile: [{d: 22, l: 70, ra: 0.8}]\n"
        "bore: [{d: 16, l: 25, ra: 0.8}, {d: 16, d_end: 10, l: 15, ra: 0.8}, {d: 10, l: 30, ra: 0.8}]"
    )
    assert not kinds(plan, "grind", "grind_bore")
    assert set(kinds(sound("material: 1.4404\nprofile: [{d: 22, l: 70, ra: 0.4}]"), "polish", "grind")) == {"polish"}


def test_a_seal_groove_allows_for_its_anodising():
    plan = sound(
        "material: EN AW-6082\nprofile: [{d: 32, l: 20, grooves: [{at: 5, width: 4, d: 28h9}]}]\ncoating: elox 20 µm"
    )
    (groove,) = steps(plan, "groove")
    assert groove.limits == pytest.approx((28 - 0.052 - 0.016, 28 - 0.016))


def test_a_blind_fit_is_bored_and_not_reamed():
    plan = sound("profile: [{d: 20, l: 20}]\nbore: [{d: 8H7, l: 6}]")
    assert kinds(plan, "ream", "bore")[-1] == "bore"


def test_jaws_span_the_grooves_of_a_piston():
    grooves = "[{at: 3, width: 5, d: 73}, {at: 11, width: 6, d: 79}, {at: 20, width: 5, d: 73}]"
    plan = sound(f"material: EN AW-6082\nprofile: [{{d: 82.5h9, l: 28, grooves: {grooves}}}]")
    assert all(operation.clamp.z1 - operation.clamp.z0 > 8 for operation in lathe(plan))


def test_no_countersink_cuts_the_far_edge_of_a_small_bore():
    plan = sound("batch: 200\nprofile: [{d: 16, l: 10}]\nbore: [{d: 6, l: 10, chamfer: 0.5}]")
    assert len(steps(plan, "chamfer")) == 1 and "countersink 0.5×45°" in words(steps(plan, "dress_parted")[0].text)


def test_austenitic_steel_is_not_held_by_the_magnet():
    plan = sound("material: 1.4301\nprofile: [{d: 50, l: 12±0.004}]")
    clamps = [operation.clamp.text.key for operation in plan.operations if operation.kind == "grind_flat"]
    assert clamps == ["clamp.table_blocked"] * 2


def test_heavy_work_does_not_hang_out_of_a_short_grip():
    plan = sound("profile: [{d: 98, l: 14}, {d: 70f7, l: 295}]\nbore_right: [{d: 6, l: 150}]")
    for clamp in (operation.clamp for operation in lathe(plan)):
        free = 309 - clamp.z1 if clamp.side == "right" and clamp.d else clamp.z0 or 0
        assert clamp.tailstock or clamp.steady or free < 7.2 * (clamp.z1 - clamp.z0)


@pytest.mark.parametrize(
    ("clamp", "cuts", "code"),
    [
        ("{method: chuck, side: right, at: -19}", "{kind: face}", "overhang_long"),
        ("{method: chuck, side: right, at: -8}", "{kind: part_off}", "too_large_to_part_off"),
    ],
)
def test_a_written_route_that_lets_heavy_work_fly_is_warned_of(clamp, cuts, code):
    saw = "{kind: saw, steps: [{kind: saw, from: -42, to: 202}]}"
    text = f"profile: [{{d: 95, l: 200}}]\noperations: [{saw}, {{kind: turn, clamp: {clamp}, steps: [{cuts}]}}]"
    assert code in codes(planned(text))


def test_a_through_thread_that_is_still_blind_in_the_bar_has_its_overrun():
    plan = sound("batch: 500\nprofile: [{hex: 36, l: 8}]\nbore: [{thread: M24x1.5, l: 8}]")
    (drill,) = steps(plan, "drill")
    assert plan.blank.feed and drill.z_end - drill.z_start >= 8 + 4 * 1.5


def test_the_blades_holder_has_room_beside_the_jaws():
    (operation,) = lathe(sound("batch: 100\nprofile: [{d: 20, l: 5}, {d: 12, l: 20}]"))
    assert min(step.z_start for step in operation.steps if step.kind == "part_off") - operation.clamp.z1 >= 4


def test_a_v_with_a_narrow_bottom_is_cut_with_a_tool_of_its_angle():
    (groove,) = steps(sound("profile: [{d: 36, l: 14, grooves: [{at: 2, width: 10, d: 27, angle: 90}]}]"), "groove")
    assert words(groove.tools[0].name) == "V grooving tool 90°"


def test_a_keyway_is_kept_bare_of_a_layer_that_would_close_it():
    plan = sound("profile: [{d: 60, l: 40}]\nbore: [{d: 35H7, l: 40, keyway: {width: 10JS9}}]\ncoating: Fe/Zn 12")
    assert "keyway 10 JS9" in " ".join(
        words(step.text) for op in plan.operations if op.kind == "coat" for step in op.steps
    )


def test_a_long_small_cone_is_reamed():
    assert kinds(sound("profile: [{d: 20, l: 70}]\nbore: [{d: 4, d_end: 7.5, l: 70}]"), "drill", "ream") == [
        "drill",
        "ream",
    ]


def test_a_dead_centre_is_ground_on_its_point_and_then_in_its_taper():
    plan = sound(
        "material: 19 312\nprofile: [{taper: Morse 2, l: 64, ra: 0.4, datum: A}, {d: 20, l: 18}, "
        f"{{d: 20, d_end: 0, l: 17.3, ra: 0.4, runout: 0.02 A}}]\n{HARD}"
    )
    first, second = (words(op.clamp.text) for op in plan.operations if op.kind == "grind")
    assert "female centre" in first and "socket" in second


def test_a_wide_tread_is_turned_and_finished_after_hardening():
    plan = sound(
        "material: 42CrMo4+QT\nprofile: [{d: 230, l: 20}, {id: tread, d: 200h9, l: 56, ra: 1.6}, {d: 230, l: 20}]\n"
        "bore: [{d: 70H7, l: 96}]\n"
        "heat_treatment: [{process: induction_harden, depth: 3, hardness: 50 HRC, only: tread}]"
    )
    assert all(step.ap and "left-hand" in words(step.tools[0].name) for step in steps(plan, "groove"))
    assert [step.d_end for step in steps(plan, "grind")] == [200]


def test_a_plated_fit_is_not_left_as_the_bar_comes():
    text = "batch: 500\nprofile: [{d: 8h9, l: 25}]\ncoating: Fe/Zn 8\n"
    assert sound(text).blank.diameter > 8
    assert codes(planned(text + "stock: KR 8h9")) == ["left_bare"]


def test_a_heavy_head_is_not_laid_on_the_blade():
    plan = sound(
        f"material: 19 312\ncentres: none\nprofile: [{{d: 25g6, l: 32}}, {{d: 70, l: 25}}]\n{HARD.replace('60', '56')}"
    )
    assert kinds(plan, "grind", "grind_centreless") == ["grind"]


def test_a_square_wall_behind_a_barb_is_not_left_to_a_turning_tool():
    plan = sound("batch: 100\nprofile: [{d: 12, l: 6}, {d: 6, l: 10}, {d: 7, d_end: 5.5, l: 4}]")
    assert [step.kind for step in steps(plan, "turn", "groove") if step.d_end == 6] == ["groove"]


def test_a_long_eccentric_is_supported_in_an_end_cap():
    plan = sound("profile: [{d: 40, l: 100}, {d: 56h8, l: 200, eccentric: 4}, {d: 40, l: 100}]")
    (clamp,) = [operation.clamp for operation in lathe(plan) if operation.clamp.offset]
    assert clamp.tailstock and "end cap" in words(clamp.text)


def test_a_deep_plain_hole_is_drilled_to_size():
    assert kinds(sound("profile: [{d: 50, l: 120}]\nbore: [{d: 26, l: 120}]"), "drill", "bore") == ["drill"]


WORM = "profile: [{d: 17, l: 30}, {d: 22, l: 12}, {d: 32, l: 40, worm: {module: 2, pitch_d: 28}}, {d: 22, l: 12}]\n"


def test_a_worms_tool_has_a_pitch_to_run_out_in_before_the_jaws():
    (clamp,) = [op.clamp for op in lathe(sound(WORM)) if any(step.kind == "cut_worm" for step in op.steps)]
    assert clamp.d is None or clamp.z1 <= 42 - 6.28 or clamp.z0 >= 82 + 6.28


def test_a_written_thread_that_ends_at_the_jaws_is_warned_of():
    text = (
        "profile: [{d: 12, l: 30}, {thread: M16, l: 20}]\noperations:\n"
        "  - {workplace: Lathe, steps: [{text: All but the thread, of: all}]}\n"
        "  - {kind: turn, machine: centre-lathe, clamp: {method: chuck, side: right, at: 29}, steps: [{kind: thread}]}"
    )
    assert "runs_out_at_jaws" in codes(planned(text))


def test_a_boring_bar_passes_the_small_end_of_its_cone():
    plan = sound("profile: [{d: 60, l: 45}]\nbore: [{d: 50, d_end: 22, l: 22}, {d: 22, l: 23}]")
    bars = [
        int(re.search(r"Ø(\d+)", words(step.tools[0].name))[1]) for step in steps(plan, "bore") if step.z_start < 21
    ]
    assert bars and max(bars) < 22 / 1.2


def test_a_close_width_is_ground_after_the_quench():
    plan = sound(f"material: 100Cr6\nprofile: [{{d: 40, l: 14 -0.05}}]\nbore: [{{d: 20, l: 14}}]\n{HARD}")
    assert kinds(plan, "harden", "grind_face") == ["harden", "grind_face", "grind_face"]


def test_zinc_on_a_drawn_bar_stays_within_a_coarser_fit():
    assert sound("batch: 500\nprofile: [{d: 10h11, l: 16}]\ncoating: Fe/Zn 5").blank.diameter > 10


def test_reground_chrome_keeps_its_least_thickness():
    plan = sound("profile: [{d: 18f7, l: 90, ra: 0.2}]\ncoating: tvrdý chrom 20 µm")
    (base,) = steps(plan, "grind", "grind_centreless")
    assert (17.966 - base.limits[1]) / 2 >= 0.020 - 1e-9


def test_an_h9_bore_is_finished_after_the_quench():
    assert steps(
        sound(f"material: 100Cr6\nprofile: [{{d: 55, l: 40}}]\nbore: [{{d: 40H9, l: 40}}]\n{HARD}"), "grind_bore"
    )


def test_no_cross_hole_is_drilled_into_jaws_in_the_bore():
    ring = "profile: [{d: 80, l: 24}]\nbore: [{d: 61, l: 24}]\ncross_holes: [{at: 12, d: 5, count: 6}]\n"
    (clamp,) = [op.clamp for op in sound(ring).operations if any(step.kind == "drill_holes" for step in op.steps)]
    route = (
        "operations:\n  - {workplace: Lathe, steps: [{text: Turned, of: all}]}\n"
        "  - {kind: turn, machine: hyundai, clamp: {method: chuck_bore, side: right}, steps: [{kind: drill_holes}]}"
    )
    assert clamp.method != "chuck_bore" and "drill_meets_inner_jaws" in codes(planned(ring + route))


def test_a_bearing_seat_under_an_induction_hardened_tread_is_finished_afterwards():
    plan = sound(
        "profile: [{d: 150, l: 40}]\nbore: [{d: 62M7, l: 40}]\n"
        "heat_treatment: [{process: induction_harden, depth: 3, hardness: 50 HRC}]"
    )
    assert kinds(plan, "harden", "grind_bore")[-1] == "grind_bore"


@pytest.mark.parametrize(
    ("feature", "kind", "depth"),
    [
        ("face_grooves: [{side: left, inner: 60, outer: 66, depth: 1.6}]", "face_groove", "1.8 deep"),
        ("holes: [{side: left, pitch_circle: 64, count: 4, d: 6, depth: 8}]", "drill_holes", "depth 8.2"),
        (
            "holes: [{side: left, pitch_circle: 64, count: 4, d: 6.6, counterbore: {d: 11, depth: 6.5}}]",
            "counterbore",
            "depth 6.7",
        ),
    ],
)
def test_a_depth_from_a_face_that_is_ground_later_includes_the_stock(feature, kind, depth):
    plan = sound(f"ra: 0.8\nprofile: [{{d: 90, l: 20}}]\nbore: [{{d: 40, l: 20}}]\n{feature}")
    assert kinds(plan, kind, "grind_face")[-1] == "grind_face"
    assert depth in words(steps(plan, kind)[0].text)


def test_a_thread_runs_out_in_a_clearance_shank_and_within_a_pitch_in_a_fit():
    bolt = "profile: [{hex: 22, l: 7}, {d: SHANK, l: 20}, {thread: M16x1.5, l: 12}]"
    assert "over 12, and its run-out of 3.8 beyond" in text_of(sound(bolt.replace("SHANK", "16 -0.1")))
    assert "over 12, and its run-out of 1.5 beyond" in text_of(sound(bolt.replace("SHANK", "16h8")))


def test_the_roughing_tool_takes_the_skin_off_a_cast_flange():
    plan = sound(
        "material: EN-GJS-500-7\nstock: {kind: casting, allowance: 3}\n"
        "profile: [{d: 110, l: 55}, {d: 200, l: 16}, {d: 110, l: 49}]\nbore: [{d: 64, l: 120}]"
    )
    hubs = [words(step.text) for step in steps(plan, "turn") if step.cut == "rough" and step.d_end < 120]
    assert len(hubs) == 2 and all("face the shoulder" in text for text in hubs)


def test_a_far_edge_is_not_cut_against_uncut_stock():
    plan = sound("profile: [{d: 95, l: 12, chamfer: 1}, {d: 80f8, l: 48}]\nbore: [{d: 40H8, l: 60}]")
    for operation in lathe(plan):
        for edge in (step for step in operation.steps if step.kind == "chamfer"):
            assert operation.piece.outer.largest(edge.z_start - 1, edge.z_end + 1) <= 95


def test_a_steady_rest_stands_still_where_only_the_ends_are_turned():
    plan = sound("batch: 2\nprofile: [{d: 50h7, l: 200}, {d: 60, l: 700}, {d: 50h7, l: 200}]")
    assert {operation.clamp.steady for operation in lathe(plan)} == {"fixed"}


def test_the_bevel_of_a_honed_tube_needs_no_plug():
    tube = "profile: [{d: 95, l: 560, machined: false, chamfer: 4}]\nbore: [{d: 80H8, l: 560, machined: false}]"
    plan = sound(f"material: 11 523\n{tube}")
    assert (len(lathe(plan)), kinds(plan, "plug")) == (2, [])


def test_a_countersink_is_wider_by_the_stock_on_its_face():
    holes = "holes: [{count: 3, d: 6.6, pitch_circle: 50, countersink: {d: 12, angle: 90}}]"
    plan = sound(f"profile: [{{d: 80, l: 10, face_ra: 0.4}}]\n{holes}")
    assert "Ø12.4" in words(steps(plan, "countersink")[0].text)


def test_a_wheel_is_held_by_its_flange_with_no_stub():
    plan = sound("batch: 4\nprofile: [{d: 230, l: 15}, {d: 200, l: 60}, {d: 230, l: 15}]\nbore: [{d: 80, l: 90}]")
    assert plan.blank.length == 92


def test_a_small_pin_is_ground_in_a_collet_with_no_dial():
    pin = "profile: [{d: 12g6, l: 18, runout: 0.01 A}, {d: 18, l: 4}, {d: 10m6, l: 16, datum: A}]"
    plan = sound(f"material: 19 312\n{pin}\n{HARD}")
    assert [(op.clamp.collet, op.clamp.dialled) for op in plan.operations if op.kind == "grind"] == [(True, False)] * 2


def test_a_parted_face_is_not_parallel_enough():
    ring = "batch: 100\nprofile: [{d: 40, l: 20}]\nbore: [{d: 30, l: 20}]\n"
    assert [len(lathe(sound(ring + more))) for more in ("", "parallelism: 0.03")] == [1, 2]


def test_one_bar_finishes_both_lands_of_a_fit():
    plan = sound("profile: [{d: 60, l: 110}]\nbore: [{d: 40H7, l: 35}, {d: 40.5, l: 45}, {d: 40H7, l: 30}]")
    assert len({step.tools[0].id for step in steps(plan, "bore") if step.cut == "finish" and step.d_end == 40}) == 1


def test_a_seal_groove_leaves_its_blade_room_to_finish():
    groove = "face_grooves: [{side: right, outer: 122, inner: 112, depth: 2.7, ra: 1.6}]"
    (cut,) = steps(sound(f"profile: [{{d: 150, l: 20}}]\n{groove}"), "face_groove")
    assert cut.passes > 1


def test_reamed_holes_are_spotted():
    plan = sound("profile: [{d: 150, l: 20}]\nholes: [{count: 6, d: 13H7, pitch_circle: 118}]")
    assert words(steps(plan, "drill_holes")[0].text).startswith("Spot first")


def test_a_needle_is_turned_from_its_stem_with_no_false_centre():
    needle = "[{d: 10f8, l: 57}, {d: 16, l: 4}, {thread: M12x1.25, l: 30}, {d: 8, d_end: 2, l: 8}]"
    assert len(lathe(sound(f"material: 1.4301\nbatch: 60\nprofile: {needle}"))) == 2


def test_a_cone_behind_an_inner_thread_is_bored():
    bore = "bore: [{d: 63H8, l: 452}, {d: 63, d_end: 65.8, l: 4}, {thread: M68x2, l: 24}]"
    stock = "material: E355\nstock: {kind: honed_tube, diameter: 75, inner: 63H8}"
    assert len(lathe(sound(f"{stock}\nprofile: [{{d: 75, l: 480, machined: no}}]\n{bore}"))) == 2


def test_a_cast_barrel_stays_raw_beside_a_faced_flange():
    hub = "profile: [{d: 145, l: 14}, {d: 88, l: 54, machined: no}]\nbore: [{d: 52H7, l: 68}]"
    plan = sound(f"material: EN-GJS-500-7\nstock: {{kind: casting, allowance: 3}}\n{hub}")
    assert all(step.z_end <= 17 for step in steps(plan, "turn", "face_step") if step.d_end < 100)


def test_a_shallow_step_is_roughed_across():
    (cut,) = steps(sound("stock: {diameter: 230}\nprofile: [{d: 220, l: 36}, {d: 80, l: 5}]"), "face_step")
    assert cut.passes * cut.ap == pytest.approx(4.8) and cut.passes <= 3


def test_a_working_face_is_finished_after_the_roughing_around_it():
    plan = sound("profile: [{d: 120, l: 30, face_ra: {right: 1.6}}]\nbore: [{d: 30H7, l: 30}]")
    (own,) = (op for op in lathe(plan) if op.clamp.side == "right")
    last_face = max(i for i, step in enumerate(own.steps) if step.kind == "face")
    assert not any(step.cut == "rough" or step.kind == "drill" for step in own.steps[last_face:])


def test_one_drill_makes_a_thread_and_the_hole_behind_it():
    plan = sound("profile: [{d: 34, l: 24}]\nbore: [{d: 10, l: 5}]\nbore_right: [{thread: G1/2, l: 15}, {d: 19, l: 4}]")
    assert sorted(step.d_end for step in steps(plan, "drill", "bore")) == [10, 19]


@pytest.mark.parametrize(
    ("part", "said"),
    [
        ("coating: Fe/Zn 8\nprofile: [{d: 20, l: 10}, {thread: M12, l: 20}]", "pitch diameter 0.032 under"),
        ("profile: [{d: 16g5, l: 60, ra: 0.2}]", "a long spark-out"),
        ("profile: [{d: 25, l: 60}]\ncross_holes: [{at: 15, d: 8, chamfer: 0.5}]", "Countersink 2×"),
        ("profile: [{d: 200, l: 40}, {d: 80, l: 20}]\ncross_holes: [{at: 50, d: 6}]", "extended tool that clears Ø200"),
        ("material: 15 142.6\ncoating: Fe/Zn 12\nprofile: [{d: 25, l: 60}]", "Bake out"),
        ("batch: 40\nprofile: [{d: 20, l: 30}, {d: 12, l: 13, eccentric: 1}]", "split bush that is 1 off centre"),
    ],
)
def test_the_routing_says_what_the_machinist_must_know(part, said):
    plan = sound(part)
    assert said in text_of(plan) + " ".join(words(op.clamp.text) for op in lathe(plan))


def test_an_inner_groove_is_cut_from_the_nearer_end():
    bore = "bore: [{d: 35H7, l: 82, grooves: [{at: 4.4, width: 3.6, d: 39.2}]}]"
    assert "4.4 from the face" in text_of(
        sound(f"parallelism: 0.02\nprofile: [{{d: 52, l: 10}}, {{d: 45, l: 72}}]\n{bore}")
    )


def test_a_seat_over_a_thread_is_as_wide_as_a_threaded_centre():
    plan = sound("profile: [{d: 30k6, l: 150}]\nbore: [{thread: M10, l: 20}]")
    assert "to Ø13.5" in text_of(plan)  # DIN 332-D has 13.2 for M10


def test_a_soft_gear_is_hobbed_from_its_ground_bore():
    plan = sound("profile: [{d: 90, l: 20, gear: {module: 2, teeth: 43}}]\nbore: [{d: 40H6, l: 20}]")
    assert kinds(plan, "grind_bore", "hob") == ["grind_bore", "hob"]


def test_a_tap_in_a_hand_fed_machine_goes_slowly():
    holes = "holes: [{count: 4, thread: M6, pitch_circle: 60, depth: 14, side: right}]"
    plan = sound(f"material: EN AW-6082\nmachines: {{drill: drill-press}}\nprofile: [{{d: 80, l: 30}}]\n{holes}")
    assert steps(plan, "tap")[0].n <= 300


def test_roughing_runs_past_the_shoulder_of_the_other_end():
    plan = sound("stock: {diameter: 150}\nprofile: [{d: 60, l: 30}, {d: 130, l: 20}, {d: 70, l: 30}]")
    (rim,) = (step for step in steps(plan, "turn") if step.d_end == 131)
    assert rim.z_start < 30 and rim.z_end > 50


def test_both_walls_of_a_recess_are_finished():
    plan = sound("profile: [{d: 100, l: 15}, {d: 70, l: 40±0.05}, {d: 100, l: 15}]")
    rough, fine = (step for step in steps(plan, "groove"))
    assert (rough.z_start, rough.z_end, fine.z_start, fine.z_end) == pytest.approx((15.2, 54.8, 15, 55))
    assert fine.passes == 1


def test_no_centre_before_tempering_is_larger_than_the_drawn_one():
    shaft = "profile: [{d: 30k6, l: 40}, {d: 70, l: 20}, {d: 30k6, l: 100}]\ncentres: A2.5"
    plan = sound(f"{shaft}\nheat_treatment: [{{process: quench_temper, strength: 700-850 MPa}}]")
    assert all("2.5/5.3" in words(step.text) for step in steps(plan, "centre_drill"))


def test_a_blind_floor_is_faced_by_a_bar_that_has_room_to_reach_its_middle():
    plan = sound("material: POM\nprofile: [{d: 40, l: 50}]\nbore: [{d: 28 +0.1, l: 44}]")
    (cut,) = (step for step in steps(plan, "bore") if step.cut == "finish")
    assert int(re.search(r"thinner bar: .*?Ø(\d+)", words(cut.text))[1]) <= 14


def test_a_small_reamer_follows_its_shank_into_a_wide_hole():
    bore = "bore: [{d: 8, l: 14}, {d: 1.5 +0.05, l: 4}, {d: 8, l: 14}]"
    assert kinds(sound(f"material: CW614N\nprofile: [{{d: 14, l: 32}}]\n{bore}"), "ream") == ["ream"]


@pytest.mark.parametrize(("thread", "holder"), [("M20x1.5", "ser-2525"), ("M20x1.5 LH", "sel-2525")])
def test_a_thread_gets_the_holder_of_its_hand(thread, holder):
    assert steps(sound(f"profile: [{{d: 30, l: 20}}, {{thread: {thread}, l: 20}}]"), "thread")[0].tools[0].id == holder


@pytest.mark.parametrize(("spigot", "ground"), [("130j6, l: 4", False), ("130j6, l: 30", True), ("40j6, l: 4", True)])
def test_only_a_short_wide_spigot_is_turned_to_it6(spigot, ground):
    assert bool(kinds(sound(f"profile: [{{d: 160, l: 20}}, {{d: {spigot}}}]"), "grind")) == ground


def test_a_step_is_measured_as_a_depth():
    plan = sound("profile: [{d: 26, l: 10}, {d: 17, l: 40 +0.1}, {d: 12, l: 18}]")
    (length,) = (one for one in plan.characteristics if "40 +0.1" in words(one.name))
    assert "depth" in length.gauge.id


def test_a_pin_is_ground_from_its_ground_shank_and_not_from_its_collar():
    pin = (
        "[{d: 12g6, l: 20, coaxiality: 0.01 A}, {d: 20, l: 5}, {d: 10m6, l: 18, datum: A, undercut: DIN 509 E0.6x0.3}]"
    )
    plan = sound(f"material: 19 312\nprofile: {pin}\n{HARD}")
    assert 20 not in [op.clamp.d for op in plan.operations if op.kind == "grind"]


def test_a_wheel_with_two_seats_has_its_tread_ground_first():
    tread = "profile: [{d: 150, l: 12}, {id: tread, d: 125h9, l: 43, runout: 0.05 A}]"
    seats = "bore: [{d: 62K7, l: 16, datum: A}, {d: 55, l: 23}, {d: 62K7, l: 16, coaxiality: 0.03 A}]"
    plan = sound(f"{tread}\n{seats}\nheat_treatment: [{{process: induction_harden, hardness: 50 HRC, only: tread}}]")
    assert kinds(plan, "grind", "grind_bore") == ["grind", "grind_bore", "grind_bore"]


def test_a_taps_overrun_does_not_hollow_out_a_neck():
    outside = "profile: [{d: 22, l: 16}, {d: 14.5, l: 2}, {thread: G3/8, l: 10}]"
    plan = sound(f"material: CW614N\n{outside}\nbore: [{{thread: G1/4, l: 11}}, {{d: 8, l: 17}}]")
    (core,) = (step for step in steps(plan, "drill") if step.d_end > 11)
    assert 11 + 1.5 * 1.337 <= core.z_end <= 15


def test_a_worm_has_a_size_to_work_to():
    # 22.4 − π · cos 5.10° / tan 20° + 3.3 · (1 / sin 20° + 1) = 22.4 − 8.597 + 12.949
    worm = "profile: [{d: 15, l: 30}, {d: 26.4, l: 36, worm: {module: 2, pitch_d: 22.4}}, {d: 15, l: 30}]"
    assert "over wires Ø3.3: 26.75 −0.16/−0.33" in words(steps(sound(worm), "cut_worm")[0].text)


def test_no_bar_goes_into_a_spindle_of_its_own_size():
    plan = sound("stock: {diameter: 65}\nprofile: [{d: 40, l: 50}, {d: 60, l: 300}, {d: 40, l: 50}]")
    assert lathe(plan)[0].clamp.steady


def test_a_set_screw_and_an_anodised_thread_are_named():
    hub = "profile: [{d: 50, l: 30}]\nbore: [{d: 25H7, l: 30, keyway: {width: 8JS9}}]"
    plan = sound(f"material: EN AW-6082\ncoating: elox 20 µm\n{hub}\ncross_holes: [{{at: 15, thread: M6, depth: 13}}]")
    assert "in line with M6" in text_of(plan) and "oversize tap" in text_of(plan)


def test_a_fitted_bolt_gets_a_run_out_and_no_undercut():
    plan = sound("profile: [{d: 26, l: 10}, {d: 17h8, l: 40}, {thread: M16, l: 27}]")
    assert "run-out of 5 included" in text_of(plan) and not steps(plan, "groove")


def test_work_that_was_dialled_in_is_checked_again_after_roughing():
    bore = "bore: [{d: 62H7, l: 20, datum: A}, {d: 55, l: 40}, {d: 62H7, l: 20, coaxiality: 0.02 A}]"
    second = lathe(sound(f"profile: [{{d: 130, l: 12}}, {{d: 90, l: 68}}]\n{bore}"))[1]
    order = [step.cut or step.kind for step in second.steps]
    assert second.clamp.dialled and order.index("rough") < order.index("dial_again") < order.index("finish")


def test_jaws_span_all_the_lands_that_they_reach():
    grooves = "grooves: [{at: 5, width: 9.7, d: 75}, {at: 21.8, width: 6.3, d: 64.5}, {at: 35.3, width: 9.7, d: 75}]"
    clamp = lathe(sound(f"profile: [{{d: 79.4h9, l: 50, {grooves}}}]\nbore: [{{d: 32H8, l: 22}}, {{d: 28, l: 28}}]"))[
        1
    ].clamp
    assert clamp.z1 - clamp.z0 > 30


def test_a_long_pin_is_not_roughed_overhung_from_a_thinner_end():
    plan = sound("batch: 2\nstock: {diameter: 55}\nprofile: [{d: 50f7, l: 185}, {d: 49, l: 30}]")
    for operation in (op for op in lathe(plan) if not op.clamp.tailstock and not op.clamp.steady):
        jaws = (operation.clamp.z0, operation.clamp.z1)
        cuts = [z for step in operation.steps if step.cut == "rough" for z in (step.z_start, step.z_end)]
        assert all(min(abs(z - jaw) for jaw in jaws) <= 3 * operation.clamp.d for z in cuts)
