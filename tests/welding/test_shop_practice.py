"""Edges, jigs, vents and bores, as a welding shop makes them."""

from tests.welding.test_steady_rests import IDLER
from tests.welding.weldments import EN, LEVER, codes, frozen, planned, said

TEE = """\
name: Tee
material: S235JR
components:
  - {id: pipe, at: 0, profile: [{d: 76.1, l: 390}], bore: [{d: 70.1, l: 390}]}
  - {id: branch, section: TR KR 48.3x3, length: 116}
welds: [{joins: [branch, pipe], joint: half_V, diameter: 48.3}]
"""
CLEVIS = """\
name: Clevis
material: S235JR
overall: {length: 260, width: 200, height: 185}
components:
  - {id: base, plate: {length: 260, width: 200, thickness: 25}}
  - {id: ear, quantity: 2, plate: {length: 160, width: 160, thickness: 25}, holes: [{x: 80, y: 110, d: 40H8}]}
welds: [{joins: [ear, base], joint: half_V, length: 160}]
"""
POST = """\
name: Post
material: S235JR
batch: 100
components:
  - {id: post, section: TR 4HR 80x80x4, length: 250}
  - {id: foot, plate: {length: 200, width: 200, thickness: 10}, holes: [{x: 100, y: 100, d: 50}]}
  - {id: cap, plate: {length: 76, width: 76, thickness: 4}, holes: [{x: 12, y: 12, d: 12}, {x: 64, y: 64, d: 12}]}
  - {id: rib, quantity: 4, plate: {length: 55, width: 100, thickness: 6}}
welds:
  - {joins: [post, foot], a: 4, length: 310}
  - {joins: [rib, post], a: 3, length: 88, side: both}
  - {joins: [rib, foot], a: 3, length: 43, side: both}
  - {joins: [cap, post], a: 3, length: 300}
coating: žárově zinkovat
"""
DRUM = """\
name: Drum
material: S235JR
balance: G16
stress_relief: yes
components:
  - id: shell
    at: 50
    stock: {kind: tube, diameter: 323.9, thickness: 12.5}
    profile: [{d: 316, d_end: 320, l: 100}, {d: 320, l: 100}, {d: 320, d_end: 316, l: 100}]
    bore: [{d: 298.9, l: 300}]
  - {id: disc, quantity: 2, at: [70, 310], profile: [{d: 298, l: 20}], bore: [{d: 80.5, l: 20}]}
  - {id: shaft, at: 0, profile: [{d: 80, l: 400}]}
welds: [{joins: [disc, shaft], a: 6}, {joins: [disc, shell], a: 6}]
machining: [{component: shell, of: [outer]}]
"""
FLANGED = """\
name: Flanged
material: S235JR
batch: 4
components:
  - {id: pipe, at: 67, profile: [{d: 114.3, l: 100}], bore: [{d: 101.7, l: 100}]}
  - id: flange
    at: 0
    profile: [{d: 162, l: 3, face_ra: {left: 3.2}}, {d: 235, l: 21}, {d: 134, d_end: 114.3, l: 29}, {d: 114.3, l: 12}]
    bore: [{d: 101.7, l: 65}]
    holes: [{count: 8, d: 22, pitch_circle: 190}]
welds: [{joins: [pipe, flange], joint: V}]
coating: lakovat
"""


def steps(plan, kind=None):
    return [step for one in plan.operations for step in one.steps if kind in (None, step.kind)]


def kinds(plan):
    return [step.kind for step in steps(plan)]


def test_a_branch_is_coped_before_it_is_bevelled_and_is_welded_at_rest():
    plan = planned(TEE)
    assert kinds(plan).count("cope") == 1 and kinds(plan).index("cope") < kinds(plan).index("bevel")
    assert [(weld.saddle, weld.position) for weld in plan.weldment.welds] == [(True, "PB")]


def test_thick_ears_are_cut_back_backed_and_bored_in_line():
    plan = planned(CLEVIS)
    assert "cut back by 2 mm" in said(plan, "bevel")[0] and "bevels face outward" in said(plan, "fit")[0]
    assert "ceramic" in said(plan, "backing")[0] and plan.weldment.welds[0].runs[0].setting.current_a >= 200
    assert "mill_bore" not in kinds(plan) and "Ø38" in said(plan, "drill_holes")[-1]
    assert kinds(planned(frozen(CLEVIS))) == kinds(plan)


def test_a_hub_gets_its_bevel_on_the_lathe_with_a_turning_tool():
    plan = planned(f"{IDLER}batch: 60")
    turned = [step for one in plan.operations if one.component == "hub" for step in one.steps]
    (bevel,) = (step for step in turned if step.kind == "bevel")
    assert "30°" in EN(bevel.text) and "45°" not in EN(bevel.tools[0].name)


def test_a_flange_is_drilled_through_a_template_and_only_its_sealing_face_is_masked():
    plan = planned(FLANGED)
    assert "template" in said(plan, "drill_holes")[0]
    (mask,) = (text for step in steps(plan) if "Keep free" in (text := EN(step.text)))
    assert "Ø162" in mask and "machined faces" not in mask


def test_a_hub_is_bored_in_a_rough_and_a_fine_pass_and_a_quenched_fillet_gets_its_preheat():
    text = LEVER.replace("S235JR", "S355J2").replace("a: 5, length: 40, side: both", "a: 4, diameter: 45")
    plan = planned(text := text.replace("d: 60", "d: 45").replace("30H7", "28H8").replace("ness: 12", "ness: 10"))
    assert [step.passes for step in steps(plan) if step.kind in ("rough_bore", "bore")][-2:] == [1, 1]
    assert min(run.t85_s for run in plan.weldment.welds[0].runs) >= 5 and "weld_quenched" not in codes(plan)
    cold = planned(text.replace("a: 4,", "a: 4, preheat_c: 0,"))
    (quenched,) = (one for one in cold.findings if one.code == "weld_quenched")
    assert quenched.args["remedy"].args["t"] == plan.weldment.welds[0].preheat_c


def test_a_drum_keeps_its_stated_tube_is_plugged_and_takes_weights():
    plan = planned(DRUM)
    assert max(plan.weldment.welds[1].pipes) == 323.9
    assert kinds(plan).index("stress_relieve") < kinds(plan).index("plug_vents") < kinds(plan).index("balance")
    assert "welding weights" in said(plan, "balance")[0]


def test_drawn_holes_vent_a_post_and_its_welds_stay_at_one_station():
    plan = planned(POST)
    assert "vent_added" not in codes(plan) and "vent_added" in codes(planned(POST.replace("d: 12}", "d: 6}")))
    assert len({one.machine.id for one in plan.operations if one.kind == "weld"}) == 1


def test_a_jig_shortens_the_fit_up():
    jigged, measured = (planned(POST.replace("batch: 100", f"batch: {batch}")) for batch in (100, 10))
    assert sum(s.time_min for s in steps(jigged, "fit")) < 0.6 * sum(s.time_min for s in steps(measured, "fit"))


def test_a_short_neck_is_not_bevelled_before_the_jaws_hold_it():
    plan = planned(
        "name: Spool\nmaterial: P265GH\nbatch: 3\ncomponents:\n"
        "  - {id: flange, at: 0, bore: [{d: 101.7, l: 65}],\n"
        "     profile: [{d: 162, l: 3}, {d: 235, l: 21}, {d: 134, d_end: 114.3, l: 29}, {d: 114.3, l: 12}]}\n"
        "  - {id: pipe, at: 67, profile: [{d: 114.3, l: 300}], bore: [{d: 101.7, l: 300}]}\n"
        "welds: [{joins: [pipe, flange], joint: V, process: 141}]\n"
    )
    held = [n for n, op in enumerate(plan.operations) if op.kind == "turn" and op.clamp.d == 114.3]
    bevelled = [n for n, op in enumerate(plan.operations) for step in op.steps if step.kind == "bevel"]
    assert plan.ok and held and min(bevelled) > held[0]
