"""Drums, levers and brackets: what a welder or a turner would send back."""

import pytest

from tests.welding.weldments import DRUM, EN, LEVER, codes, frozen, line_of, planned

SHAFT = """\
name: Flanged shaft
material: S235JR
components:
  - {id: shaft, at: 0, profile: [{id: a, d: 40h8, l: 60}, {d: 50, l: 200}, {id: b, d: 40h8, l: 40}]}
  - {id: flange, at: 120, profile: [{d: 180, l: 20}], bore: [{d: 50, l: 20}]}
welds: [{joins: [shaft, flange], a: 6}]
machining:
  - {component: shaft, of: [a, b]}
  - {component: flange, of: right}
"""


def after_components(plan, kind=None):
    return [op for op in plan.operations if op.component is None and kind in (None, op.kind)]


def places(weld):
    return sorted(seam.start[0] for seam in weld.seams)


def test_a_drum_is_welded_and_tested_inside_before_its_shell_goes_on():
    plan = planned(DRUM)
    assert codes(plan) == []
    assert [op.kind for op in after_components(plan)] == ["fit", "weld", "ndt"] * 2 + ["turn", "turn", "inspect"]
    assert [places(weld) for weld in plan.weldment.welds] == [[120, 135, 665, 680], [120, 680]]
    assert codes(planned(frozen(DRUM))) == []
    partly = [["reached" in EN(step.text) for step in op.steps] for op in after_components(plan, "ndt")]
    assert partly == [[False, False], [True, True, False]]


def test_a_drum_whose_shell_comes_first_is_welded_from_outside_only():
    *head, shaft, shell = DRUM.splitlines()
    plan = planned("\n".join([*head, shell, shaft]))
    assert [places(weld) for weld in plan.weldment.welds] == [[120, 680], [120, 680]]
    assert codes(planned("\n".join([*head, shell, shaft.replace("a: 6", "a: 6, side: both")]))) == ["weld_shut_in"]


def test_the_replay_objects_to_a_weld_that_is_shut_in_by_then():
    lines = frozen(DRUM).splitlines()
    weld, fit = (next(line for line in lines if words in line) for words in ("kind: weld, of: S1", "kind: fit, of: S2"))
    lines.remove(fit)
    lines.insert(lines.index(weld), fit)
    assert "weld_shut_in" in codes(planned("\n".join(lines)))


def test_a_drum_is_turned_on_the_centres_that_its_shaft_brings():
    plan = planned(DRUM + "machining: [{component: shaft, of: [a, b]}]")
    turning = after_components(plan, "turn")
    assert [(op.clamp.tailstock, op.clamp.steady) for op in turning] == [(True, None)] * 2
    assert "centre_drill" not in {step.kind for op in turning for step in op.steps}


@pytest.mark.parametrize("placed", [False, True])
def test_a_lever_is_bored_lying_on_a_mill(placed):
    arm = LEVER.replace("plate: {", "at: 5, plate: {from_diameter: 60, ").replace(", length: 40, side: both", "")
    plan = planned(arm if placed else LEVER)
    (boring,) = after_components(plan, "mill")
    assert (codes(plan), boring.clamp.method, after_components(plan, "turn")) == ([], "table", [])
    assert [(step.d_start, step.d_end) for step in boring.steps if step.kind.endswith("bore")] == [
        (26, 29.5),
        (29.5, 30),
    ]


@pytest.mark.parametrize(("arm", "machine"), [(150, "centre-lathe"), (250, "skl12")])
def test_a_lever_that_must_be_turned_goes_on_a_face_plate_that_takes_its_swing(arm, machine):
    text = LEVER.replace("length: 150", f"length: {arm}").replace("d: 30H7, l: 50", "d: 30, d_end: 34, l: 50")
    plan = planned(text)
    (turning,) = after_components(plan, "turn")
    assert (turning.machine.id, turning.clamp.method) == (machine, "table")
    assert codes(plan) == ["place_unknown"] and f"Ø{60 + 2 * arm}" in plan.findings[0].message
    assert "too_wide" in codes(planned(frozen(text).replace(f"machine: {machine}", "machine: hyundai")))


def test_a_loose_arm_is_fitted_by_the_drawing():
    assert "drawing" in EN(after_components(planned(LEVER), "fit")[0].steps[0].text)


def test_a_gusset_is_welded_to_each_plate_that_it_joins():
    plan = planned("""\
name: Bracket
material: S235JR
components:
  - {id: base, plate: {length: 200, width: 120, thickness: 12}}
  - {id: wall, plate: {length: 150, width: 120, thickness: 10}}
  - {id: gusset, quantity: 2, plate: {length: 80, width: 80, thickness: 8}}
welds: [{joins: [gusset, base, wall], a: 4, length: 80, side: both}]
""")
    assert plan.weldment.welds[0].length_m == pytest.approx(2 * 2 * 2 * 0.08)


def test_a_flanged_shaft_is_not_held_on_an_edge_and_the_cut_fillet_names_its_line():
    plan = planned(SHAFT)
    assert [(f.code, f.where.line) for f in plan.findings] == [("cuts_into_weld", line_of(SHAFT, "of: right"))]
    assert all(op.clamp.method == "centres" or op.clamp.z1 - op.clamp.z0 >= 10 for op in after_components(plan, "turn"))


def test_a_welded_gear_gets_no_second_centre_and_is_hobbed_on_the_table():
    plan = planned("""\
name: Gear
material: S355J2
components:
  - {id: hub, at: 0, profile: [{d: 70, l: 60}], bore: [{d: 35H7, l: 60, keyway: {width: 10P9}}]}
  - {id: disc, at: 20, profile: [{d: 248, l: 20, gear: {module: 4, teeth: 60}}], bore: [{d: 70, l: 20}]}
welds: [{joins: [hub, disc], a: 6}]
machining: [{component: hub, of: inner}, {component: disc, of: [outer, teeth]}]
""")
    assert plan.ok and after_components(plan, "hob")[0].clamp.method == "table"
    assert sum(step.kind == "centre_drill" for op in after_components(plan) for step in op.steps) <= 1
