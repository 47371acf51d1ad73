"""Where a steady rest may stand on a weldment, and what takes its place."""

import re

from tests.welding.weldments import EN, codes, frozen, planned, said

AXLE = """\
name: Stub axle
material: S355J2
components:
  - id: pin
    at: 8
    profile:
      - {d: 55, l: 47}
      - {d: 45k6, l: 35, ra: 0.8, datum: A}
      - {d: 42, l: 40}
      - {d: 35k6, l: 28, ra: 0.8, datum: B}
      - {thread: M30x1.5, l: 28}
  - {id: flange, at: 0, profile: [{d: 170, l: 22, face_runout: {left: 0.05 A-B}}], bore: [{d: 55.3, l: 22}]}
welds: [{joins: [pin, flange], a: 6, side: both}]
machining: [{component: flange, of: [left]}]
"""
IDLER = """\
name: Idler
material: S235JR
components:
  - {id: tube, at: 5, profile: [{d: 88.9, l: 490}], bore: [{d: 80.9, l: 490}]}
  - id: hub
    quantity: 2
    at: [0, 470]
    flip: [no, yes]
    profile: [{d: 88.9, l: 5}, {d: 80.5, l: 25}]
    bore: [{d: 52M7, l: 22, ra: 1.6, datum: A, coaxiality: 0.05}, {d: 44, l: 8}]
welds: [{joins: [tube, hub], joint: V}]
"""
CENTRES = r"clamp: \{method: centres[^}]*\}"


def held(plan):
    return [one for one in plan.operations if one.clamp and not one.component]


def reclamped(kind, clamp, text=AXLE):
    route, count = re.subn(rf"(kind: {kind}\n    machine: )\S+\n    {CENTRES}", rf"\1{clamp}", frozen(text), count=1)
    assert count
    return route


def test_a_pin_that_ends_inside_its_flange_is_turned_and_ground_between_its_own_centres():
    plan = planned(AXLE)
    assert not plan.findings and len(said(plan, "centre_drill")) == 2
    assert {(one.clamp.method, one.clamp.steady) for one in held(plan)} == {("centres", None)}
    assert not any(step.kind == "centre_drill" for one in held(plan) for step in one.steps)


def test_the_run_out_of_a_face_counts_the_set_up_that_makes_its_datums():
    plan = planned(AXLE)
    cited = {term.args["operation"] for term, _ in plan.outcomes[0].terms}
    assert cited == {held(plan)[0].number, held(plan)[-1].number}


def test_a_steady_rest_keeps_off_the_fillet_and_the_seat_of_a_centre_out_of_it():
    route = reclamped("turn", "centre-lathe\n    clamp: {method: chuck, d: 39, side: left, steady: yes}")
    route = re.sub(r"( +- \{kind: )face, component: flange.*", r"\g<0>\n\1centre_drill, component: flange}", route)
    plan = planned(route)
    assert held(plan)[0].clamp.steady_z >= 22 + 6 * 2**0.5 + 10 or held(plan)[0].clamp.steady_z <= 12
    assert "seat_in_weld" in codes(plan)


def test_a_wheel_that_would_meet_the_steady_rest_is_warned_of():
    plan = planned(reclamped("grind", "grinding-shop\n    clamp: {method: chuck, d: 170, side: right, steady: yes}"))
    assert "steady_in_the_way" in codes(plan) and "27.7" not in EN(held(plan)[-1].clamp.text)


def test_work_with_no_place_for_a_steady_rest_is_warned_of():
    stepped = ", ".join(f"{{d: {60 - 2 * n}, l: 15}}" for n in range(8))
    text = f"""\
name: Stepped
material: S235JR
components:
  - {{id: pin, at: 8, profile: [{stepped}, {{d: 40h8, l: 15}}]}}
  - {{id: flange, at: 0, profile: [{{d: 120, l: 15}}], bore: [{{d: 60.5, l: 15}}]}}
welds: [{{joins: [pin, flange], a: 4}}]
"""
    route = reclamped("turn", "centre-lathe\n    clamp: {method: chuck, d: 120, side: right, steady: yes}", text)
    assert "no_steady_seat" in codes(planned(route))


def test_a_raw_tube_runs_in_a_sleeve_clear_of_its_welds():
    clamps = [one.clamp for one in held(planned(IDLER))]
    assert len(clamps) == 2 and all("centred sleeve" in EN(clamp.text) for clamp in clamps)
    assert all(5 + 20 <= clamp.steady_z <= 495 - 20 for clamp in clamps)


def test_two_hubs_that_are_bored_in_two_chuckings_are_held_to_each_other():
    plan = planned(IDLER)
    assert plan.outcomes[0].expected > 0.1 and "tolerance_not_held" in codes(plan)
