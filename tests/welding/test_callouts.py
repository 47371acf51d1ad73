"""Every callout of a component is machined or warned of, and a stub is welded and finished as a shop does it."""

import re

import pytest

from planner.documents.sheets.welding import welding_sheet
from tests.welding.weldments import EN, codes, frozen, planned, plates, said

SPOOL = """\
name: Spool
material: S235JR
coating: lakovat
components:
  - {id: pipe, at: 5, profile: [{d: 60.3, l: 100}], bore: [{d: 52.3, l: 100}]}
  - {id: flange, at: 0, profile: [{d: 165, l: 20, face_ra: {left: 3.2}}], bore: [{d: 61.5, l: 20}]}
welds: [{joins: [pipe, flange], a: 3, side: outside}]
"""
ROLL = """\
name: Roll
material: S235JR
components:
  - {id: tube, at: 60, stock: TR KR 88.9x8, profile: [{d: 85h9, l: 200}], bore: [{d: 72.9, l: 200}]}
  - id: stub
    quantity: 2
    at: [0, 230]
    flip: [no, yes]
    profile: [{d: 30h8, l: 30}, {d: 40, l: 20, radius: {right: 4}}, {d: 85, l: 10}, {d: 72.5, l: 30}]
welds: [{joins: [tube, stub], joint: V}]
machining: [{component: tube, of: outer}]
"""
HOUSING = """\
name: Housing
material: S235JR
components:
  - {id: hub, at: 0, profile: [{d: 80, l: 40}], bore: [{d: 52H7, l: 15, face_ra: {right: 1.6}}, {d: 44, l: 25}]}
  - {id: disc, at: 28, profile: [{d: 160, l: 12}], bore: [{d: 81, l: 12}]}
welds: [{joins: [hub, disc], a: 4}]
"""
STAND = """\
name: Stand
material: S235JR
overall: {length: 150, width: 100, height: 120}
components:
  - {id: foot, plate: {length: 150, width: 100, thickness: 12}}
  - id: boss
    profile: [{d: 70, l: 40, face_ra: 1.6}]
    bore: [{d: 40H7, l: 40, chamfer: 1}]
    holes: [{count: 4, thread: M6, pitch_circle: 56, depth: 10, side: left}]
welds: [{joins: [foot, boss], a: 4, length: 40, side: both}]
machining: [{component: boss, of: [left, right, inner]}]
"""
POST = """\
name: Post
material: S235JR
coating: žárově zinkovat
components:
  - {id: post, section: TR 4HR 60x60x2, length: 250}
  - {id: cap, quantity: 2, plate: {length: 100, width: 100, thickness: 6}, holes: [{x: 50, y: 50, d: 30}]}
welds: [{joins: [post, cap], a: 3, length: 240}]
"""


def blank(plan, id):
    return plan.components[id].blank


def after_welding(plan):
    start = max(n for n, operation in enumerate(plan.operations) if operation.kind == "weld")
    return [one for one in plan.operations[start + 1 :] if one.kind in ("turn", "mill", "drill")]


def texts(operations):
    return [EN(step.text).replace("\u00a0", " ") for operation in operations for step in operation.steps]


def test_a_gasket_face_gets_thicker_plate_and_is_faced_and_masked():
    plan = planned(SPOOL)
    assert not plan.findings and blank(plan, "flange").length > 20 and blank(plan, "flange").diameter == 165
    assert said(plan, "face") and any("face at Ø165 of item 2" in text for text in texts(plan.operations))


def test_a_general_roughness_has_the_cut_edges_turned():
    plate = blank(planned(SPOOL.replace("l: 20}]}", "l: 20}], ra: 6.3}")), "flange")
    assert plate.diameter > 165 and plate.inner < 61.5 and plate.length > 20


def test_a_tube_with_a_fine_end_is_sawn_longer():
    plan = planned(SPOOL.replace("60.3, l: 100", "60.3, l: 100, face_ra: {right: 3.2}"))
    assert blank(plan, "pipe").length > 100 and not plan.findings


def test_a_route_that_leaves_the_face_as_rolled_still_prints_and_is_warned():
    text = frozen(SPOOL.replace(", face_ra: {left: 3.2}", "")).replace("165, l: 20", "165, l: 20, face_ra: {left: 3.2}")
    assert planned(text).ok and codes(planned(text)) == ["ra_left_raw"]


def test_a_plates_roughness_with_nothing_to_machine_is_warned():
    assert "plate_left_raw" in codes(planned(plates("a: 4").replace("{id: a,", "{id: a, ra: 3.2,")))


@pytest.mark.parametrize("text", [SPOOL, ROLL, HOUSING, STAND], ids=["spool", "roll", "housing", "stand"])
def test_the_frozen_route_gives_the_same_steps(text):
    assert texts(planned(frozen(text)).operations) == texts(planned(text).operations)
    assert codes(planned(frozen(text))) == codes(planned(text))


def test_the_bore_at_a_butt_welds_root_is_turned_and_the_pipe_has_its_own_standard():
    plan = planned("""\
name: Neck
material: P265GH
components:
  - {id: flange, at: 0, profile: [{d: 300, l: 20}, {d: 168.3, l: 10}], bore: [{d: 154.1, l: 30}]}
  - {id: pipe, at: 32, profile: [{d: 168.3, l: 200}], bore: [{d: 154.1, l: 200}]}
welds: [{joins: [pipe, flange], joint: V}]
""")
    assert blank(plan, "flange").kind == "plate" and blank(plan, "flange").inner < 154
    assert "EN 10216-2" in welding_sheet(plan, EN).html().replace("\u00a0", " ")


def test_a_stub_is_welded_at_its_shoulder_and_finished_between_its_centres():
    plan = planned(ROLL)
    weld = plan.weldment.welds[0]
    assert weld.backed and {seam.diameter for seam in weld.seams} == {85}
    assert weld.section.size == pytest.approx((85 - 72.9) / 2)
    later = after_welding(plan)
    assert {operation.clamp.method for operation in later} == {"centres"} and "fit_before_welding" not in codes(plan)
    assert sum("Finish turn Ø30 h8" in text for text in texts(later)) == 2


def test_outer_leaves_the_spigot_alone_and_a_large_fillet_has_metal():
    plan = planned(ROLL.replace("of: outer}", "of: outer}, {component: stub, of: outer}"))
    later = texts(after_welding(plan))
    assert plan.ok and not any("72.5" in text for text in later)
    assert any("Finish turn Ø40" in text and "face the shoulder, with R4" in text for text in later)


def test_a_steady_rest_keeps_off_a_keyway_and_a_dial_out_of_a_closed_tube():
    keyed = ROLL.replace("{d: 30h8, l: 30}", "{d: 30, l: 70, keyway: {width: 8P9, length: 60}}")
    keyed = keyed.replace("at: 60", "at: 100").replace("230]", "270]").replace("72.9, l", "73H9, l")
    chucked = "clamp: {method: chuck, side: right, d: 30, steady: yes}"
    route, count = re.subn(r"clamp: \{method: centres[^}]*\}", chucked, frozen(keyed))
    clamps = [EN(one.clamp.text).replace("\u00a0", " ") for one in after_welding(planned(route))]
    assert count and "steady" in clamps[-1] and not re.search("steady rest on Ø30|finished bore", clamps[-1])


def test_a_bearings_abutment_is_faced_with_its_seat():
    plan = planned(HOUSING)
    assert not plan.findings
    assert any("Finish bore Ø52 H7 over 15, and face the shoulder" in text for text in texts(after_welding(plan)))


def test_seats_are_bored_true_to_the_tube_that_must_run_true_to_them():
    plan = planned("""\
name: Idler
material: S235JR
components:
  - id: tube
    at: 0
    stock: TR KR 76.1x4
    profile: [{d: 76.1, l: 200, machined: no, runout: 0.6 A}]
    bore: [{d: 68.1, l: 200}]
  - {id: seat, at: 5, profile: [{d: 67.5, l: 20}], bore: [{d: 47H7, l: 20, datum: A}]}
welds: [{joins: [seat, tube], a: 3}]
""")
    assert codes(plan) == ["rests_on_stock"] and "by the outside" in EN(after_welding(plan)[0].clamp.text)
    assert 150 <= plan.weldment.welds[0].runs[0].setting.current_a <= 200


def test_a_boss_is_chamfered_and_drilled_after_each_face_under_the_same_spindle():
    plan = planned(STAND)
    later = after_welding(plan)
    assert not plan.findings and [one.kind for one in later] == ["mill", "mill"]
    for operation in later:
        own = texts([operation])
        assert "Mill the end face" in own[0] and "Ra 1.6" in own[0]
        assert [text.split(" –")[0] for text in own if text.startswith("Chamfer")] == ["Chamfer 1×45°"]
    assert sum("tap 4× M6" in text for text in texts(later)) == 1


def test_a_batch_of_hubs_comes_off_the_bar_and_is_reamed():
    text = """\
name: Lever
material: S235JR
batch: 100
overall: {length: 150, width: 40, height: 30}
components:
  - {id: hub, profile: [{d: 32, l: 25}], bore: [{d: 16H8, l: 25}]}
  - {id: arm, plate: {length: 120, width: 30, thickness: 8}}
welds: [{joins: [hub, arm], a: 3, length: 25, side: both}]
"""
    plan = planned(text)
    assert blank(plan, "hub").pieces > 10 and any("Ream" in text for text in texts(after_welding(plan)))
    assert texts(planned(frozen(text)).operations) == texts(plan.operations)


def test_a_thin_tube_gets_one_run_short_tacks_a_fine_band_and_no_needless_vent():
    plan = planned(POST)
    weld = plan.weldment.welds[0]
    assert weld.run_count == 1 and 3 <= weld.tack_length <= 5 and "vent_added" not in codes(plan)
    assert "10/14" in EN(plan.operations[0].steps[0].tools[0].name)
    assert "vent_added" in codes(planned(POST.replace("d: 30", "d: 10")))


@pytest.mark.parametrize(
    ("weld", "thickness", "steel", "runs"), [("joint: I", 2, "1.4301", 1), ("a: 8", 20, "S355J2", 3)]
)
def test_the_number_of_runs(weld, thickness, steel, runs):
    assert planned(plates(weld, thickness, steel)).weldment.welds[0].run_count == runs


def test_flat_anchor_plates_take_no_pin_and_no_spacer():
    plan = planned("""\
name: Base
material: S235JR
components:
  - {id: beam, section: UPN 120, length: 250}
  - {id: anchor, quantity: 2, plate: {length: 80, width: 50, thickness: 12}, holes: [{x: 40, y: 25, d: 18}]}
welds: [{joins: [anchor, beam], a: 4, length: 180}]
""")
    assert not re.search("pin|spacer", said(plan, "fit")[0])
