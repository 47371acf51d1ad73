"""What must come before what in a weldment's route, and what its paper shows."""

import re

import pytest

from planner.base.findings import warning
from planner.base.wording import built_in_wording
from planner.documents.render.on_paper import OnPaper
from planner.documents.sheets.welding import welding_sheet
from planner.documents.sketches.assembly_notes import due_in_weldment
from planner.documents.sketches.pieces import operation_sketch
from tests.welding.weldments import EN, codes, frozen, planned, plates, said

MITRES = "  - {joins: [long, short], joint: I, length: 190, count: 4, flush: yes}\n"
LEGS = "  - {joins: [leg, long], a: 3}\n"
STAND = """\
name: Stand
material: S235JR
components:
  - {id: long, quantity: 2, section: TR 4HR 40x40x3, length: 500, mitre: 45}
  - {id: short, quantity: 2, section: TR 4HR 40x40x3, length: 400, mitre: 45}
  - {id: leg, quantity: 4, section: TR 4HR 40x40x3, length: 300}
welds:
"""
BOX = """\
name: Box
material: S235JR
components:
  - {id: floor, plate: {length: 280, width: 100, thickness: 8}}
  - {id: wall, quantity: 2, plate: {length: 280, width: 100, thickness: 8}}
  - {id: lid, plate: {length: 280, width: 100, thickness: 8}}
welds: [{joins: [wall, floor], a: 4, length: 280, side: both}, {joins: [lid, wall], a: 4, length: 280}]
"""
DISCS = """\
name: Reel
material: S235JR
components:
  - {id: tube, at: 0, profile: [{d: 60.3, l: 120}], bore: [{d: 50.3, l: 120}]}
  - {id: a, at: 30, profile: [{d: 300, l: 20}], bore: [{d: 61.3, l: 20}]}
  - {id: b, at: 80, profile: [{d: 300, l: 20}], bore: [{d: 61.3, l: 20}]}
welds: [{joins: [a, tube], a: 3}, {joins: [b, tube], a: 3}]
"""
HOUSING = """\
name: Housing
material: S235JR
components:
  - id: body
    at: 0
    profile: [{d: 100, l: 190}]
    bore: [{d: 62H7, l: 20, datum: A}, LAND, {d: 62H7, l: 20, coaxiality: 0.03 A}]
  - {id: flange, at: 15, profile: [{d: 200, l: 20}], bore: [{d: 100, l: 20}]}
welds: [{joins: [body, flange], a: 5}]
"""
GEAR = """\
name: Gear
material: C45
components:
  - {id: hub, material: S355J2, at: 0, profile: [{d: 60, l: 50}], bore: [{d: 30H7, l: 50}]}
  - {id: wheel, at: 0, profile: [{d: 186, l: 12, gear: {module: 3, teeth: 60}}], bore: [{d: 60, l: 12}]}
welds: [{joins: [wheel, hub], a: 4, side: right}]
"""
HINGE = """\
name: Hinge
material: S235JR
batch: 50
coating: hot-dip galvanised
components:
  - {id: strap, section: PLO 40x8, length: 250, holes: [{x: [60, 200], y: 20, d: 9}]}
  - {id: eye, profile: [{d: 30, l: 40}], bore: [{d: 16.5, l: 40}]}
welds: [{joins: [strap, eye], a: 3, length: 40, side: both}]
"""
POST = """\
name: Post
material: S235JR
stress_relief: yes
overall: {length: 220, width: 100, height: 100}
components:
  - {id: tube, section: TR KR 48.3x4, length: 200}
  - {id: foot, quantity: FEET, plate: {length: 100, width: 100, thickness: 10}, holes: [{x: 15, y: 15, thread: M10}]}
welds: [{joins: [tube, foot], a: 3}]
"""


def place(plan, words):
    texts = [EN(step.text) for operation in plan.operations for step in operation.steps]
    return next(number for number, text in enumerate(texts) if words in text)


@pytest.mark.parametrize(("welds", "mitre"), [(MITRES + LEGS, "S1"), (LEGS + MITRES, "S2")])
def test_mitres_are_welded_ground_and_tested_before_the_legs_go_on(welds, mitre):
    plan = planned(STAND + welds)
    stages = [f"Weld {mitre}", f"Grind weld {mitre} flush", f"Test {mitre}:", "(leg)"]
    assert plan.ok and [place(plan, words) for words in stages] == sorted(place(plan, words) for words in stages)
    assert "weld_gets_covered" not in codes(plan)


def test_a_written_route_that_sets_the_legs_first_is_warned_of_and_needs_no_second_test():
    route = """\
operations:
  - {kind: fit, steps: [{kind: fit, of: S1}, {kind: tack, of: S1}, {kind: fit, of: S2}, {kind: tack, of: S2}]}
  - {kind: weld, steps: [{kind: weld, of: S1}, {kind: grind_flush, of: S1}]}
  - {kind: ndt, steps: [{kind: ndt, of: S1}]}
  - {kind: weld, steps: [{kind: weld, of: S2}]}
  - {kind: ndt, steps: [{kind: ndt, of: S2}]}
"""
    plan = planned(STAND + MITRES + LEGS + route)
    assert plan.ok and "weld_gets_covered" in codes(plan)


@pytest.mark.parametrize(("text", "coming"), [(BOX, "(lid)"), (DISCS, "(b)")])
def test_a_fillet_is_finished_before_a_lid_or_a_near_disc_bars_it(text, coming):
    plan = planned(text)
    assert place(plan, "Weld S1") < place(plan, "Test S1:") < place(plan, coming)


def test_the_sides_of_a_25_mm_k_alternate():
    runs = planned(plates("joint: K, process: 135", 25)).weldment.welds[0].runs
    assert [one.side for one in runs] == [1, 1, 2, 1]


def test_the_second_seat_is_dialled_in_by_the_bore_that_was_cut_with_the_first():
    plan = planned(HOUSING.replace("LAND", "{d: 55, l: 150}"))
    assert "dial in by the finished bore Ø55" in [EN(one.clamp.text) for one in plan.operations if one.clamp][-1]
    assert not codes(plan) and plan.outcomes[0].expected <= 0.03
    last = [one for one in plan.operations if one.kind == "turn"][-1]
    assert {note.datum for note in due_in_weldment(last, plan, EN)} == {"A", None}
    assert len(operation_sketch(last, EN, plan=plan).labels) > len(operation_sketch(last, EN).labels)


def test_with_nothing_to_dial_in_by_the_sum_counts_the_jaws():
    plan = planned(HOUSING.replace("LAND", "{d: 55, l: 75}, {d: 54, l: 75}"))
    assert {"datum_out_of_reach", "tolerance_not_held"} <= set(codes(plan))
    assert any("hard jaws" in EN(term) for term, _ in plan.outcomes[0].terms)


def test_a_thin_wheel_is_faced_after_its_one_sided_weld_and_goes_hot_into_the_furnace():
    plan = planned(GEAR)
    faces = [text for text in said(plan, "face") if "(wheel)" in text]
    assert len(faces) == 2 and place(plan, "Stress relieve") < place(plan, "Face to the length 12 –")
    assert not codes(plan) and said(plan, "post_heat")[0].startswith("Put the work into the furnace")
    again = planned(frozen(GEAR))
    assert not codes(again) and said(again, "face") == said(plan, "face")


def test_a_thin_disc_that_stays_as_rolled_is_pressed_flat_unless_both_sides_are_welded():
    plain = GEAR.replace(", gear: {module: 3, teeth: 60}", "").replace("C45", "S235JR")
    assert said(planned(plain), "flatten")
    assert not said(planned(plain.replace("wheel, at: 0", "wheel, at: 20").replace(", side: right", "")), "flatten")


def test_a_batch_of_straps_is_drilled_by_coordinates_or_through_a_jig():
    assert said(planned(HINGE), "mark_out")[0].startswith("Locate")
    assert "jig" in said(planned(HINGE.replace("length: 250", "length: 2500")), "mark_out")[0]


def test_zinc_is_cleared_from_a_pin_bore():
    plan = planned(HINGE)
    assert place(plan, "Hot-dip") < place(plan, "clear the zinc") and "(eye)" in said(plan, "clear_zinc")[0]


def test_threads_are_cut_after_the_furnace_and_only_a_closed_tube_is_vented():
    one, two = (planned(POST.replace("FEET", feet)) for feet in "12")
    assert place(one, "Stress relieve") < place(one, "tap A")
    assert ("vent_added" in codes(one), "vent_added" in codes(two)) == (False, True)
    assert planned(frozen(POST.replace("FEET", "1"))).ok


@pytest.mark.parametrize(("throat", "thickness"), [(2.5, 3), (3, 8), (3, 12), (4, 12)])
def test_a_small_fillet_is_laid_in_its_size_and_not_with_a_short_arc_on_thick_plate(throat, thickness):
    (runs,) = planned(plates(f"a: {throat}", thickness)).weldment.welds[0].runs
    assert throat**2 <= runs.section_mm2 < (throat + 0.6) ** 2
    assert (EN(runs.setting.transfer) == "short arc") == (thickness < 5)


def test_a_plain_steel_disc_is_not_cut_with_a_water_jet():
    assert {one.machine.id for one in planned(DISCS).operations if one.kind == "supply"} == {"laser"}


def test_a_sheet_prints_no_backticks():
    plan = planned(plates("joint: I", 8))
    html = welding_sheet(plan, EN).html()
    assert any("`joint`" in one.message for one in plan.findings) and "is meant for" in html and "`" not in html


@pytest.mark.parametrize("lang", ["en", "cs"])
def test_advice_about_keys_stays_off_the_paper_and_the_users_text_stays(lang):
    paper = OnPaper(lang, built_in_wording(lang).sentences)
    text = paper(warning("fit_before_welding", id="a`b", size="Ø30").phrase)
    assert re.search("[„“]a`b[“”]", text) and "machining" not in text


def test_no_fillet_is_laid_in_the_ledge_that_a_faces_stock_makes():
    text = GEAR.replace(", side: right", "") + "machining: [{component: wheel, of: left, allowance: 5}]\n"
    assert [seam.opens[0] for seam in planned(text).weldment.welds[0].seams] == [1]
