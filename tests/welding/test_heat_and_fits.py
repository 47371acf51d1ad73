"""Heat on what is hard or coated, fits and datums across components, and what a fitter must be told."""

import pytest

from planner.planning.engine.hold import Hold
from tests.welding.weldments import EN, codes, frozen, planned, said

HARD = "heat_treatment: [{process: induction_harden, hardness: 50-55 HRC, only: s}]"
PIN = f"""\
name: Pin
material: S235JR
components:
  - {{id: pin, material: C45, at: 0, {HARD},
     profile: [{{d: 30, l: 8}}, {{id: s, d: 35g6, l: 120, ra: 0.8, chamfer: {{right: 2}}}}]}}
  - {{id: tab, plate: {{length: 80, width: 50, thickness: 8}}, holes: [{{x: 25, y: 25, d: 30.5}}]}}
welds: [{{joins: [pin, tab], joint: half_V, diameter: 30, thickness: 5}}]
"""
BUSH = """\
name: Bush on a plate
material: S235JR
components:
  - {id: base, plate: {length: 120, width: 80, thickness: 20}}
  - id: bush
    material: 16MnCr5
    at: 0
    profile: [{d: 50, l: 20}, {id: s, d: 44, l: 30}]
    heat_treatment: [{process: case_harden, depth: 0.8, hardness: 58-62 HRC, only: s}]
welds: [{joins: [bush, base], a: 4, diameter: 50}]
"""
ROLL = """\
name: Roll
material: S235JR
components:
  - {id: shell, at: 60, profile: [{d: 130, l: 300, runout: 0.2 A-B}], bore: [{d: 108, l: 300}]}
  - {id: disc, quantity: 2, at: [70, 338], profile: [{d: 107, l: 12}], bore: [{d: 45.5, l: 12}]}
  - {id: shaft, at: 0, profile: [{d: 35, l: 40, datum: A}, {d: 45, l: 340}, {d: 35, l: 40, datum: B}]}
welds: [{joins: [disc, shaft], a: 4}, {joins: [disc, shell], a: 4}]
"""
HOUSING = """\
name: Housing
material: S235JR
components:
  - {id: body, at: 0, profile: [{id: spigot, d: 80h8, l: 5}, {d: 80, l: 75}], bore: [{d: 40, l: 80}]}
  - {id: flange, at: 5, profile: [{d: 170, l: 16}], bore: [{d: 80, l: 16}]}
welds: [{joins: [flange, body], a: 5, side: right}]
machining: [{component: flange, of: left}]
"""
POST = """\
name: Post
material: S235JR
batch: 30
overall: {length: 160, width: 160, height: 610}
components:
  - {id: post, section: TR 4HR 60x60x4, length: 600, holes: [{x: 500, y: 30, d: 16H9}, {x: 300, y: 30, thread: M8}]}
  - {id: foot, plate: {length: 160, width: 160, thickness: 10}, holes: [{x: [20, 140], y: [20, 140], d: 14}]}
  - {id: rib, quantity: 2, plate: {length: 45, width: 80, thickness: 8}}
welds:
  - {joins: [post, foot], a: 4, length: 240}
  - {joins: [rib, post], a: 3, length: 80}
  - {joins: [rib, foot], a: 4, length: 45}
coating: Fe/Zn 12
"""
SPOOL = """\
name: Spool
material: 1.4301
components:
  - {id: pipe, at: 45, profile: [{d: 76.1, l: 200}], bore: [{d: 68.9, l: 200}]}
  - id: flange
    quantity: 2
    at: [0, 245]
    flip: [no, yes]
    profile: [{d: 185, l: 18}, {d: 92, d_end: 76.1, l: 19}, {d: 76.1, l: 8}]
    bore: [{d: 68.9, l: 45}]
    holes: [{count: 4, d: 18, pitch_circle: 145}]
welds: [{joins: [pipe, flange], joint: V}]
"""
ROD = """\
name: Rod
material: S355J2
overall: {length: 560, width: 60, height: 36}
components:
  - {id: rod, material: 20MnV6, at: 0, stock: {kind: chromed_bar, diameter: 36f7}, profile: [{d: 36f7, l: 500}]}
  - {id: eye, profile: [{d: 60, l: 36}], bore: [{d: 28, l: 36}]}
welds: [{joins: [rod, eye], joint: half_V, diameter: 36, thickness: 8}]
"""
WHEEL = """\
name: Wheel
material: S235JR
components:
  - {id: rim, at: 0, profile: [{d: 420, l: 60}], bore: [{d: 370, l: 60}]}
  - {id: web, at: 25, profile: [{d: 369, l: 10}], bore: [{d: 91, l: 10}], holes: [{count: 5, d: 70, pitch_circle: 230}]}
  - {id: hub, at: 0, profile: [{d: 90, l: 60}], bore: [{d: 45, l: 60}]}
welds: [{joins: [web, hub], a: 5}, {joins: [web, rim], a: 5}]
"""


def kinds(plan):
    return [step.kind for operation in plan.operations for step in operation.steps]


def whole(plan):
    return [operation for operation in plan.operations if operation.component is None]


def checks(plan):
    return [EN(one.name).replace("\u00a0", " ") for one in plan.characteristics]


def finding(plan, code):
    return next(one for one in plan.findings if one.code == code)


@pytest.mark.parametrize("text", [PIN, ROLL, HOUSING, POST, WHEEL], ids=lambda text: text.split()[1])
def test_the_frozen_route_gives_the_same_steps(text):
    plan, again = planned(text), planned(frozen(text))
    assert plan.ok and (kinds(again), codes(again)) == (kinds(plan), codes(plan))


def test_a_pin_is_welded_then_hardened_and_then_ground_between_centres():
    plan = planned(PIN)
    order = [kind for kind in kinds(plan) if kind in ("post_heat", "harden", "grind")]
    assert order == ["post_heat", "harden", "grind"] and "heat_softens" not in codes(plan)
    assert [op.clamp.method for op in whole(plan) if op.kind == "grind"] == ["centres"]


def test_a_case_beside_a_weld_is_warned_of_with_the_temperatures_and_the_distance():
    values = finding(planned(BUSH), "heat_softens").args
    assert (values["distance"], values["temper"]) == (20, 150) and values["t"] >= 250
    assert "heat_softens" not in codes(planned(BUSH.replace("d: 50, l: 20", "d: 50, l: 90")))


def test_a_bath_or_a_furnace_that_spoils_a_finished_component_is_warned_of():
    assert "zinc_softens" in codes(planned(BUSH + "coating: žárově zinkovat"))
    assert "relief_spoils_coating" in codes(planned(ROD + "stress_relief: yes"))


def test_a_shell_is_turned_after_welding_to_the_datums_of_its_shaft():
    plan = planned(ROLL)
    turning = [op for op in whole(plan) if op.kind == "turn"]
    assert {step.d_end for op in turning for step in op.steps} >= {130, 35}
    assert all(op.clamp.method == "centres" or "A-B" in EN(op.clamp.text) for op in turning)
    (outcome,) = plan.outcomes
    assert (outcome.requirement.ref, outcome.requirement.datum) == ("shell.profile.1", "A-B")
    assert 0 < outcome.expected <= 0.2 and any("0.2 to A-B" in name for name in checks(plan))
    assert (plan.components["shell"].blank.diameter, plan.components["shell"].blank.inner) == (133, 108)


def test_a_shell_that_stays_as_delivered_rests_on_the_fit_up():
    plan = planned(ROLL.replace("d: 130, l: 300,", "d: 133, l: 300, machined: no,"))
    assert "rests_on_fit_up" in codes(plan) and plan.outcomes[0].expected is None


@pytest.mark.parametrize("listed", ["", ", {component: body, of: spigot}"])
def test_a_spigot_in_front_of_a_faced_flange_is_turned_after_welding(listed):
    plan = planned(HOUSING.replace("of: left}", "of: left}" + listed))
    cuts = [EN(step.text).replace("\u00a0", " ") for op in whole(plan) for step in op.steps]
    assert codes(plan) == [] and any(text.startswith("Finish turn Ø80 h8 over 5") for text in cuts)


def test_a_fit_that_is_a_seat_over_part_of_its_length_is_warned_of_and_a_covered_one_is_gauged_early():
    text = HOUSING.replace("{id: spigot, d: 80h8, l: 5}, {d: 80, l: 75}", "{d: 80h8, l: 80}").split("machining")[0]
    assert codes(planned(text)) == ["fit_partly_seat"]
    covered = planned(text.replace("{d: 80h8, l: 80}", "{d: 70, l: 5}, {d: 80h8, l: 16}, {d: 90, l: 59}"))
    assert codes(covered) == [] and any("80 h8, as gauged before fit-up" in name for name in checks(covered))


def test_a_thread_that_is_cut_before_welding_is_not_turned_over_afterwards():
    plan = planned(ROLL.replace("l: 40, datum: B}", "l: 40, datum: B}, {thread: M30x1.5, l: 20}"))
    assert plan.ok and not any("M30" in EN(s.text) for op in whole(plan) if op.kind == "turn" for s in op.steps)


def test_the_fits_and_threads_of_a_section_are_masked_and_gauged():
    plan = planned(POST)
    assert any("(post)" in EN(step.text) for op in plan.operations if op.kind == "coat" for step in op.steps)
    assert [(c.lower, c.upper) for c in plan.characteristics if "H9" in EN(c.name)] == [(16, 16.043)]
    assert any("M8" in name for name in checks(plan))
    assert kinds(plan).index("ream_holes") > kinds(plan).index("weld")


def test_a_post_is_tacked_on_each_side_and_welded_round_before_its_ribs_come():
    plan = planned(POST)
    assert [kind for kind in kinds(plan) if kind in ("fit", "weld")] == ["fit", "weld", "fit", "fit", "weld", "weld"]
    assert "4 tacks" in said(plan, "tack")[0] and "jig" in said(plan, "fit")[0]
    assert {runs.setting.diameter for weld in plan.weldment.welds for runs in weld.runs} == {1.2}
    assert [op.kind for op in plan.operations if op.component == "foot"] == ["supply", "manual"]


def test_a_drill_outside_the_jaws_tips_the_work():
    hold = Hold(30000, 0.2, d=80, length=10, front=10)
    assert hold.under_thrust(4000, 160) == pytest.approx(30000 * (10 + 16) / 3 / (4000 * 80))
    assert hold.under_thrust(4000, 60) > 1e9


def test_a_flange_is_not_drilled_while_held_by_its_neck():
    (drilling,) = (op for op in planned(SPOOL).operations if op.kind == "drill")
    assert drilling.clamp.method == "table" or drilling.clamp.d == 185
    by_the_neck = frozen(SPOOL).replace("method: table, side: left", "method: dividing_head, side: left, d: 76.1")
    assert "drill_tips_work" in codes(planned(by_the_neck))


def test_a_spool_is_purged_before_tacking_with_its_bolt_holes_in_line():
    plan = planned(SPOOL)
    assert kinds(plan).index("purge") < kinds(plan).index("tack") and "hole circles" in said(plan, "fit")[0]
    (weld,) = plan.weldment.welds
    assert 3 * weld.tack_length <= 0.26 * weld.seams[0].length


def test_a_chromed_rod_is_straightened_cold_by_dial_and_its_partial_weld_has_no_gap():
    plan = planned(ROD)
    (text,), (weld,) = said(plan, "straighten"), plan.weldment.welds
    assert "dial" in text and "soft pads" in text and "650" not in text
    assert (weld.partial, weld.section.gap) == (True, 0) and weld.runs[0].setting.current_a > 200


def test_a_wheel_has_its_rim_and_its_lightening_holes_cut_from_plate():
    plan = planned(WHEEL)
    assert plan.components["rim"].blank.kind == "plate"
    assert said(plan, "cut_out") == ["Have cut with the blank: 5× Ø70 on the circle Ø230"]
    assert "drill_holes" not in kinds(plan)


def test_a_cap_is_welded_at_the_outside_however_long_its_spigot_is():
    plan = planned("""\
name: Pot
material: S235JR
components:
  - {id: tube, at: 20, profile: [{d: 76, l: 100}], bore: [{d: 64, l: 100}]}
  - {id: cap, at: 0, profile: [{d: 76, l: 20}, {d: 63.8, l: 12}]}
welds: [{joins: [cap, tube], joint: V}]
""")
    (weld,) = plan.weldment.welds
    assert (weld.seams[0].diameter, weld.section.size, weld.backed) == (76, 6, True)


def test_a_ground_pin_is_held_in_soft_jaws_and_a_ledge_of_stock_gets_no_fillet():
    plan = planned("""\
name: Flanged pin
material: S235JR
components:
  - id: pin
    material: 16MnCr5
    centres: none
    at: 0
    profile: [{d: 50, l: 30}, {id: s, d: 45g6, l: 120}]
    heat_treatment: [{process: case_harden, depth: 0.8, hardness: 58-62 HRC, only: s}]
  - {id: flange, at: 0, profile: [{d: 140, l: 20}], bore: [{d: 50.5, l: 20}]}
welds: [{joins: [flange, pin], a: 5}]
machining: [{component: flange, of: left}]
""")
    assert [(op.clamp.d, op.clamp.soft_jaws) for op in whole(plan) if op.kind == "turn"] == [(45, True)]
    assert [seam.start[0] for seam in plan.weldment.welds[0].seams] == [20]


def test_a_closely_placed_hole_in_a_section_is_located_on_a_mill_after_welding():
    plan = planned(POST.replace("x: 500, y: 30, d: 16H9", "x: 500±0.2, y: 30, d: 16"))
    assert ["drill_holes" in {step.kind for step in op.steps} for op in whole(plan) if op.kind == "mill"] == [True]
    assert any("place 500" in name for name in checks(plan))
