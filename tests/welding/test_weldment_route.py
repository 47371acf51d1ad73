import math
import random
import re
from itertools import groupby

import pytest

from planner.base.findings import InputError
from planner.documents.export.plan_json import plan_json
from planner.ordering.order import order_list
from tests.welding.weldments import EN, PULLEY, ROLLER, SHOP, TUBE, WHEEL, codes, frozen, planned, plates


def kinds(plan, component=None):
    return [kind for kind, _ in groupby(op.kind for op in plan.operations if op.component == component)]


def printed(plan):
    operations = plan_json(plan)["operations"]
    return [{**op, "why": None, "steps": [{**step, "why": None} for step in op["steps"]]} for op in operations]


def without(text, pattern):
    assert re.search(pattern, text)
    return re.sub(pattern, "", text, count=1)


def test_the_blanks_of_the_press_gear_are_those_of_the_thesis_with_a_clearance():
    blanks = {id: plan.blank for id, plan in planned(WHEEL).components.items() if plan.blank.diameter}
    assert {id: (b.kind, b.diameter, b.inner, b.length) for id, b in blanks.items()} == {
        "rim": ("bent_ring", 3629, 3329, 520),
        "clutch-1": ("rolled_ring", 2920, 2750, 205),
        "clutch-2": ("plate", 2746, 1600, 65),
        "disc": ("plate", 3345, 1042, 110),
        "hub": ("rolled_ring", 1060, 800, 535),
    }
    rim = next(op.piece for op in reversed(planned(WHEEL).operations) if op.component == "rim")
    assert (rim.diameter, rim.inner.smallest(), rim.length) == (3629, 3349, 500)


def test_the_route_of_the_press_gear():
    plan = planned(WHEEL)
    assert codes(plan) == ["check_failed"]
    # The disc covers the root of the third weld, so that one is tested before it goes on.
    assert kinds(plan) == ["fit", "weld"] * 3 + ["ndt"] + ["fit", "weld"] * 2 + [
        "heat_treat",
        "ndt",
        "turn",
        "hob",
        "inspect",
    ]
    first_weld = next(op for op in plan.operations if op.kind == "weld")
    assert [step.kind for step in first_weld.steps][:6] == ["preheat", "dry", "weld", "weld", "gouge", "weld"]
    turning = {op.component: op.machine.id for op in plan.operations if op.kind == "turn"}
    assert turning == {"hub": "skl12", "rim": "large-vertical-lathe", None: "large-vertical-lathe"}
    assert all(op.machine.subcontract for op in plan.operations if op.kind in ("heat_treat", "hob"))
    # A hob would run out of one helix into the other.
    assert [step.kind for op in plan.operations if op.kind == "hob" for step in op.steps][:2] == ["mill_teeth"] * 2


def test_the_tube_needs_no_preheat_and_each_flange_is_faced_and_drilled_after_welding():
    plan = planned(TUBE)
    assert (codes(plan), kinds(plan)) == ([], ["fit", "weld", "ndt", "turn", "drill", "inspect"])
    steps = [step for op in plan.operations for step in op.steps]
    assert "preheat" not in {step.kind for step in steps}
    assert sorted((step.z_start, step.z_end) for step in steps if step.kind == "face") == [(-2, 0), (320, 322)]
    assert ["in line" in EN(step.text) for step in steps if step.kind == "drill_holes"] == [False, True]
    flange = math.pi / 4 * (220**2 - 115**2 - 8 * 18**2) * 18
    tube = math.pi / 4 * (114.3**2 - 98.3**2) * 300
    assert plan.weldment.assembly.mass_kg == pytest.approx((2 * flange + tube) * 7.85e-6)


def test_bearing_seats_are_turned_and_ground_between_centres_after_welding():
    plan = planned(ROLLER)
    assert (codes(plan), kinds(plan)[-4:]) == (["vent_added"], ["turn", "mill", "grind", "inspect"])
    assert next(op for op in plan.operations if op.kind == "grind").clamp.method == "centres"
    assert plan.weldment.welds[0].preheat.material.id == "c45"
    unlisted = planned(without(ROLLER, "machining.*"))
    assert (codes(unlisted), kinds(unlisted)[-4:]) == (codes(plan), kinds(plan)[-4:])


def test_times_of_a_component_are_for_all_its_pieces():
    plan = planned(ROLLER)
    own, listed = plan.components["stub"].operations[0], next(op for op in plan.operations if op.component == "stub")
    assert listed.piece_min == pytest.approx(2 * own.piece_min)
    assert listed.batch_min == pytest.approx(listed.setup_min + 6 * listed.piece_min)


def test_bar_components_flow_into_an_order(tmp_path):
    (tmp_path / "roller.yaml").write_text(ROLLER)
    (tmp_path / "list.csv").write_text("part,quantity\nroller.yaml,5\n")
    groups = order_list(tmp_path / "list.csv", SHOP).groups
    pieces = {group.material.id: sum(bar.count * len(bar.cuts) for bar in group.bars) for group in groups}
    assert pieces == {"c45": 10, "s235jr": 5}


WISHES = "machines: {weld: motoman-ar3120}\nextra:\n  - {after: weld, steps: [{text: Blast, time_min: 5}]}\n"
WISHES += "  - {component: flange, steps: [Stamp the heat number]}\n"


@pytest.mark.parametrize("text", [TUBE, WHEEL, ROLLER, PULLEY, TUBE + WISHES], ids=range(5))
def test_a_frozen_route_gives_the_same_plan(text):
    again = planned(frozen(text))
    assert again.part.operations
    assert (codes(again), printed(again)) == (codes(planned(text)), printed(planned(text)))


def test_wishes():
    plan = planned(TUBE + WISHES)
    assert kinds(plan)[:4] == ["fit", "weld", "manual", "ndt"]
    assert kinds(plan, "flange") == ["supply", "manual"]
    assert next(op for op in plan.operations if op.kind == "weld").machine.id == "motoman-ar3120"


def test_the_robot_pays_only_for_a_large_batch():
    def machine(batch):
        plan = planned(TUBE.replace("batch: 10", f"batch: {batch}"))
        return next(op.machine.id for op in plan.operations if op.kind == "weld")

    assert (machine(10), machine(500)) == ("welding-bay", "motoman-ar3120")


THICK = plates("joint: X", 40, "S355J2")


@pytest.mark.parametrize(
    ("text", "pattern", "code"),
    [
        (THICK, r".*kind: bevel.*\n", "weld_stage_order"),
        (THICK, r".*kind: tack.*\n", "weld_stage_order"),
        (THICK, r".*kind: preheat.*\n(?=.*kind: weld)", "weld_cold"),
        (THICK, r".*kind: stress_relieve.*\n", "relief_missing"),
        (THICK, r".*\{kind: ndt.*\n", "weld_stage_missing"),
        (TUBE, r".*kind: face.*\n", "length_left"),
        (TUBE, r".*kind: drill_holes.*\n", "feature_missing"),
        (TUBE, r", steady: true", "grip_short"),
        (ROLLER, r".*kind: centre_drill, component.*\n", "no_centre_hole"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_the_replay_objects_to_a_route_with_something_left_out(text, pattern, code):
    plan = planned(without(frozen(text), pattern))
    assert code in codes(plan) and not plan.ok


@pytest.mark.parametrize(
    ("text", "old", "new", "code"),
    [
        (THICK, "machine: submerged-arc", "machine: welding-bay", "not_equipped"),
        (THICK, "kind: weld, of: S1", "kind: weld, of: S9", "no_such_weld"),
        (TUBE, "component: flange.2, cut", "component: flange.2, to: 1, cut", "too_short"),
        (TUBE, "d: 220, side", "d: 200, side", "clamp_surface"),
        (TUBE, "kind: face, component: flange.2", "kind: face, component: tube", "not_machined_later"),
        (PULLEY, "machine: centre-lathe\n    clamp", "machine: hyundai\n    clamp", "too_wide"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_the_replay_objects_to_a_wrong_edit(text, old, new, code):
    assert old in frozen(text)
    plan = planned(frozen(text).replace(old, new))
    assert code in codes(plan) and not plan.ok


def test_a_welding_step_in_a_components_operation_is_bad_input():
    with pytest.raises(InputError, match="tack"):
        planned(frozen(TUBE).replace("{kind: supply", "{kind: tack", 1))


def test_a_surface_behind_another_component_is_not_reached():
    lid = "  - {id: lid, at: 320, profile: [{d: 260, l: 10}]}\nwelds:\n  - {joins: [flange, lid], a: 4}"
    plan = planned(TUBE.replace("welds:", lid).replace("[left, holes]", "holes").replace("l: 10}]}", "l: 90}]}"))
    assert "component_in_the_way" in codes(plan) and not plan.ok


def test_work_too_large_even_for_the_subcontractors_names_the_limits():
    plan = planned(WHEEL.replace("module: 32, teeth: 107", "module: 50.5, teeth: 67").replace("d: 3609", "d: 3604"))
    assert not plan.ok
    assert "module" in plan.findings[0].message and "Large gear hobber" in plan.findings[0].message


def random_weldment(rng):
    if rng.random() < 0.5:
        d, wall = rng.choice([(60.3, 5), (88.9, 6.3), (114.3, 8), (168.3, 10), (219.1, 10)])
        length, thick = rng.randrange(150, 700, 10), rng.choice([20, 23, 28])
        outer, back = round(d + 100), wall + 2
        return f"""\
name: Spool
material: {rng.choice(["S235JR", "S355J2", "1.4301"])}
batch: {rng.choice([1, 20])}
components:
  - {{id: tube, at: {back}, profile: [{{d: {d}, l: {length}}}], bore: [{{d: {d - 2 * wall:.1f}, l: {length}}}]}}
  - {{id: end, quantity: 2, at: [0, {length + 2 * back - thick:.1f}], flip: [no, yes],
     profile: [{{d: {outer}, l: {thick}}}],
     bore: [{{d: {d + 0.5:.1f}, l: {thick}}}], holes: [{{count: 4, d: 14, pitch_circle: {outer - 35}}}]}}
welds: [{{joins: [tube, end], a: 3}}]
machining: [{{component: end, of: {rng.choice(["left", "[left, holes]", "holes"])}}}]
"""
    hub, outer, width = rng.randrange(80, 200, 10), rng.randrange(500, 2400, 50), rng.randrange(100, 240, 20)
    return f"""\
name: Wheel
material: {rng.choice(["S235JR", "S355J2"])}
components:
  - {{id: hub, at: 0, profile: [{{d: {hub}, l: {width}}}], bore: [{{d: {hub // 2}H8, l: {width}, chamfer: 1}}]}}
  - {{id: web, at: {width // 2 - 10}, profile: [{{d: {outer - 80}, l: 20}}], bore: [{{d: {hub}, l: 20}}]}}
  - {{id: rim, at: 0, profile: [{{d: {outer}h9, l: {width}}}], bore: [{{d: {outer - 80}, l: {width}}}]}}
welds: [{{joins: [web, hub], a: 8}}, {{joins: [web, rim], {rng.choice(["a: 8", "joint: K", "joint: ½V"])}}}]
machining: [{{component: hub, of: bore}}, {{component: rim, of: {rng.choice(["outer", "[outer, left, right]"])}}}]
"""


@pytest.mark.parametrize("seed", range(8))
def test_ordinary_weldments_plan(seed):
    plan = planned(random_weldment(random.Random(seed)))
    assert plan.ok, plan.findings
    assert plan.weldment.assembly.mass_kg < sum(line.quantity * line.norm_kg for line in plan.weldment.components)
