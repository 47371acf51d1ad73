"""When a weld is laid, its groove opens to the air and a torch has a way to it."""

import pytest

from tests.welding.weldments import codes, frozen, planned, plates, said

STUB = """\
name: Stub
material: S235JR
components:
  - {id: shaft, at: 0, profile: [{d: 50, l: 26}, {d: 60, l: 54}]}
  - {id: flange, at: 0, profile: [{d: 120, l: 26}], bore: [{d: 50.3, l: 26}]}
welds:
  - {joins: [flange, shaft], a: 5, side: right, preheat_c: 150}
  - {joins: [flange, shaft], joint: half_V, thickness: 8, preheat_c: 150, level: B}
machining: [{component: flange, of: left, allowance: 2}, {component: shaft, of: left, allowance: 2}]
"""
HUBS, SHELL = "  - {joins: [disc, near, far], a: 5, side: both}\n", "  - {joins: [disc, shell], a: 5}\n"
DRUM = """\
name: Drum
material: S235JR
components:
  - {id: shell, at: 0, profile: [{d: 273, l: 650}], bore: [{d: 253, l: 650}]}
  - {id: disc, quantity: 2, at: [25, 610], profile: [{d: 252, l: 15}], bore: [{d: 130.5, l: 15}]}
  - {id: near, at: 0, profile: [{d: 130, l: 65}], bore: [{d: 78, l: 65}]}
  - {id: far, at: 585, profile: [{d: 130, l: 65}], bore: [{d: 78, l: 65}]}
welds:
"""


def order(plan):
    kinds = ("tack", "weld", "ndt")
    return [(s.kind, s.of) for spec in plan.route for s in spec.steps if s.kind in kinds]


def bevelled_ends(plan):
    return [s.side for spec in plan.route for s in spec.steps if s.kind == "bevel"]


@pytest.mark.parametrize("more", ["", ", diameter: 50", ", side: left"])
def test_a_groove_is_cut_at_the_free_end_and_deeper_by_the_facing_stock(more):
    plan = planned(STUB.replace("thickness: 8", "thickness: 8" + more))
    (seam,) = plan.weldment.welds[1].seams
    assert (seam.start[0], seam.end[0]) == (26, -2)
    assert bevelled_ends(plan) == ["left"]
    assert "depth 10 mm" in said(plan, "bevel")[0]
    assert codes(plan) == []


def test_two_welds_between_the_same_parts_are_laid_in_one_heat():
    assert [one.kind for one in planned(STUB).operations].count("weld") == 1


def test_partial_penetration_gets_a_surface_test():
    assert [test.method for test in planned(STUB).weldment.welds[1].tests] == ["VT", "MT"]


@pytest.mark.parametrize("joint", ["half_V, side: right", "K"])
def test_a_groove_under_a_shoulder_warns(joint):
    assert "groove_buried" in codes(planned(STUB.replace("half_V", joint)))


def test_a_written_route_that_bevels_the_root_prints_with_a_warning():
    text = frozen(STUB).replace("half_V", "half_V, side: right")
    assert codes(planned(text)) == ["bevel_at_root", "groove_buried"]


def test_a_bevel_that_is_cut_by_hand_names_its_face():
    of_plate = STUB.replace("d: 120", "d: 240").replace("l: 26", "l: 20").partition("machining")[0]
    assert "at Ø50.1, from the left" in said(planned(of_plate), "bevel")[0]


def test_a_straight_groove_has_no_left_or_right():
    assert codes(planned(plates("joint: V, side: left"))) == ["groove_has_no_side"]


@pytest.mark.parametrize(("welds", "hubs", "shell"), [(HUBS + SHELL, "S1", "S2"), (SHELL + HUBS, "S2", "S1")])
def test_hubs_are_welded_and_tested_before_they_go_into_the_shell(welds, hubs, shell):
    plan = planned(DRUM + welds)
    assert order(plan)[:4] == [("tack", hubs), ("weld", hubs), ("ndt", hubs), ("tack", shell)]
    assert codes(plan) == []


def test_each_disc_is_set_on_its_own_hub():
    plan = planned(DRUM + HUBS + SHELL)
    step = next(step for one in plan.operations for step in one.steps if step.kind == "fit")
    assert "set item 2 (disc) on item 3 (near), item 4 (far)" in said(plan, "fit")[0]
    assert [(mark.z0, mark.z1) for mark in step.marks if mark.surface == "face"] == [(0, 25), (585, 610)]


def test_the_discs_that_close_a_drum_have_their_grooves_outside():
    plan = planned(DRUM + HUBS + SHELL.replace("a: 5", "joint: half_V, thickness: 8"))
    assert [seam.end[0] for seam in plan.weldment.welds[1].seams] == [25, 625]
    assert codes(plan) == []


def test_a_groove_inside_a_drum_warns():
    plan = planned(DRUM + HUBS + SHELL.replace("a: 5", "joint: K"))
    assert "weld_cramped" in codes(plan)
