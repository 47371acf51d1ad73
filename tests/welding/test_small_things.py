"""What a shop would correct by hand on a weldment's sheets."""

from planner.planning.weldment.steels import standard_of
from tests.welding.weldments import EN, LEVER, SHOP, codes, frozen, planned, said

POST = """\
name: Post
material: S235JR
components:
  - {id: post, section: TR KR 88.9x4, length: 200}
  - {id: cap, profile: [{d: 83, l: 4}]}
welds: [{joins: [cap, post], a: 3, diameter: 83}]
"""
CLEVIS = """\
name: Clevis
material: S355J2
components:
  - {id: base, plate: {length: 200, width: 200, thickness: 25}}
  - {id: ear, plate: {length: 100, width: 100, thickness: 25}}
  - {id: rib, plate: {length: 50, width: 50, thickness: 12}}
welds:
  - {joins: [ear, base], joint: K, length: 100, preheat_c: 150}
  - {joins: [rib, ear, base], a: 5, length: 50, preheat_c: 150}
"""
RIB = """\
name: Rib
material: S355J2
components:
  - {id: base, plate: {length: 200, width: 200, thickness: 25}}
  - {id: rib, plate: {length: 80, width: 80, thickness: 10}}
welds: [{joins: [rib, base], a: 4, length: 80}]
"""
SLEEVE = """\
name: Sleeve
material: S235JR
components:
  - {id: pipe, at: 0, profile: [{d: 168.3, l: 700}], bore: [{d: 158.3, l: 700}]}
  - {id: flange, quantity: 2, at: [0, 678], flip: [no, yes], profile: [{d: 285, l: 22}], bore: [{d: 169, l: 22}]}
welds: [{joins: [flange, pipe], a: 4}]
machining: [{component: flange, of: left}]
"""


def test_only_the_fit_is_masked():
    assert said(planned(LEVER + "coating: paint\n"), "mask") == ["Keep free of the coating: Ø30 H7 of item 1 (hub)"]


def test_a_plain_cap_is_cut_from_plate():
    assert [one.kind for one in planned(POST).operations if one.component == "cap"] == ["supply"]


def test_the_work_stays_hot_for_the_next_weld_and_cools_after_the_last():
    first, last = said(planned(CLEVIS), "cool")
    assert "150 °C" in first and "S2 in the same heat" in first and "same heat" not in last


def test_a_small_fillet_on_thick_plate_is_warmed_and_stays_so_when_frozen():
    for plan in (planned(RIB), planned(frozen(RIB))):
        assert plan.weldment.welds[0].runs[0].t85_s >= 4 and codes(plan) == []


def test_a_sleeve_between_flanges_is_split():
    rests = [EN(one.clamp.text) for one in planned(SLEEVE).operations if one.clamp and one.clamp.steady]
    assert rests and all("split" in text for text in rests)


def test_pressure_steel_in_bars_has_its_own_standard():
    steel = planned(POST.replace("S235JR", "P265GH")).material
    assert [standard_of(steel, SHOP.settings.welding, kind) for kind in ("plate", "bar")] == ["EN 10028-2", "EN 10273"]


def test_a_stand_is_milled_on_a_machine_that_takes_its_height():
    plan = planned("""\
name: Stand
material: S235JR
overall: {length: 700, width: 400, height: 565}
components:
  - {id: leg, quantity: 4, section: TR 4HR 50x50x3, length: 550}
  - {id: top, plate: {length: 700, width: 400, thickness: 15}}
welds: [{joins: [leg, top], a: 3, length: 200}]
machining: [{component: top, of: top}]
""")
    (machine,) = (one.machine for one in plan.operations if one.kind == "mill" and not one.component)
    assert machine.max_height is None or machine.max_height >= 565
