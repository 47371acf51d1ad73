"""A weld comes out as its sheet says: the depth after facing, the preheat, the tacks and the runs."""

import pytest

from tests.welding.weldments import EN, codes, planned, plates, said

SHAFT = """\
name: Flanged shaft
material: S235JR
components:
  - {id: shaft, at: 0, profile: [{id: spigot, d: 60h8, l: 6}, {d: 62, l: 44}, {d: 55, l: 50}]}
  - {id: flange, at: 6, profile: [{d: 170, l: 20}], bore: [{d: 62, l: 20}]}
welds:
  - {joins: [flange, shaft], joint: half_V, thickness: 8, side: left}
  - {joins: [flange, shaft], a: 7, side: right}
machining: [{component: flange, of: left, allowance: 5}, {component: shaft, of: spigot, allowance: 2}]
"""


@pytest.mark.parametrize("text", [SHAFT, SHAFT.replace(", side: left", ""), SHAFT.replace("60h8", "56h8")])
def test_a_groove_beside_a_spigot_is_open_and_deeper_by_the_facing_stock(text):
    plan = planned(text)
    (seam,) = plan.weldment.welds[0].seams
    assert (seam.start[0], seam.end[0]) == (26, 6 - 5)
    assert "depth 13 mm" in said(plan, "bevel")[0]
    assert not {"groove_buried", "weld_machined_away"} & set(codes(plan))


def test_a_weld_that_facing_leaves_too_shallow_warns():
    plan = planned(SHAFT.replace("thickness: 8", "thickness: 22"))
    assert [one.args["left"] for one in plan.findings if one.code == "weld_machined_away"] == [20]


def test_a_stepped_shaft_is_as_thick_as_its_diameter():
    assert planned(SHAFT).weldment.welds[0].thicknesses == (20 + 5, 62)


def test_three_tacks_are_not_laid_in_pairs():
    assert all("3 tacks" in text and "evenly spaced" in text for text in said(planned(SHAFT), "tack"))


@pytest.mark.parametrize("weld", ["a: 3", "a: 5, preheat_c: 120"])
def test_the_preheat_working_ends_on_what_is_prescribed(weld):
    (one,) = planned(plates(weld, 12, "S355J2")).weldment.welds
    label, text = map(EN, one.preheat.working[-1])
    assert one.preheat_c != one.preheat.preheat_c
    assert (label, text.split()[0]) == ("Prescribed", f"{one.preheat_c:g}")


def test_preheating_allows_for_the_heat_to_even_out():
    plan = planned(plates("a: 5, preheat_c: 100", 50))
    times = [step.time_min for one in plan.operations for step in one.steps if step.kind == "preheat"]
    assert min(times) > 2 * 50 / 25


def test_a_fillet_that_is_laid_oversize_says_so():
    (one,) = planned(plates("a: 3", 12, "S355J2")).weldment.welds
    assert any("20 mm² where the drawing needs 10 mm²" in " ".join(EN(note).split()) for note in one.notes)


def test_thin_walls_are_welded_with_the_wire_in_the_feeder():
    text = plates("a: 3}, {joins: [a, b], length: 100, a: 2", 3)
    assert {run.setting.diameter for weld in planned(text).weldment.welds for run in weld.runs} == {1}
