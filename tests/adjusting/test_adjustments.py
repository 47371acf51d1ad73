"""Adjustments in the part file: what they change, what they outlive, and how they fail."""

from functools import cache

import pytest

from planner.base.findings import InputError
from planner.base.wording import built_in_wording
from planner.planning.freeze import freeze
from planner.planning.pipeline import plan_part
from planner.reading.parts.file import parse_part
from tests.turning.helpers import SHOP

EN, CS = built_in_wording("en"), built_in_wording("cs")
PIN = "name: Pin\nmaterial: C45\nbatch: 10\nprofile: [{d: 40, l: 30}, {id: neck, d: 30, l: 20}]\n"
KEYED = PIN.replace("l: 20}", "l: 40, keyway: {width: 8P9, length: 20}}") + "machines: {turn: centre-lathe}\n"
BLOCK = (
    "name: Pad\nmaterial: C45\nbatch: 5\nblock: {length: 40, width: 30, height: 20}\nholes: [{x: 20, y: 15, d: 8}]\n"
)
TEE = """name: Tee
material: S235JR
components:
  - {id: a, quantity: 2, plate: {length: 200, width: 100, thickness: 10}}
  - {id: b, plate: {length: 200, width: 100, thickness: 10}}
welds: [{joins: [a, b], length: 200, a: 5}]
"""
NECK = "{kind: turn, of: neck, cut: rough}"


def written(part, *adjustments):
    return part + "adjustments:\n" + "".join(f"  - {{{one}}}\n" for one in adjustments)


@cache
def planned(text):
    return plan_part(parse_part(text, SHOP, file="part.yaml"), SHOP)


def found(plan):
    for finding in plan.findings:
        assert "{" not in EN(finding.phrase) + CS(finding.phrase)
    return [(finding.severity, finding.code, finding.line) for finding in plan.findings]


def steps(plan, kind):
    return [step for operation in plan.operations for step in operation.steps if step.kind == kind]


def kinds(plan):
    return [operation.kind for operation in plan.operations]


def shown(plan):
    return [
        (one.number, one.machine.id, one.piece_min, [(EN(step.text), step.f, step.time_min) for step in one.steps])
        for one in plan.operations
    ]


EDITS = (
    "operation: {kind: turn, step: turn, of: profile.2, cut: finish}, machine: centre-lathe, setup_min: 33",
    f"step: {NECK}, f: 0.21, text: Rough the neck",
)


@pytest.mark.parametrize(
    ("change", "neck"), [(("", ""), 30), (("l: 20", "l: 35"), 30), (("d: 30", "d: 27"), 27), (("h: 10", "h: 3"), 30)]
)
def test_adjustments_outlive_a_change_of_length_diameter_or_batch(change, neck):
    plan = planned(written(PIN.replace(*change), *EDITS))
    assert found(plan) == []
    [operation] = [one for one in plan.operations if any(step.d_end == neck for step in one.steps)]
    assert (operation.machine.id, operation.setup_min) == ("centre-lathe", 33)
    [rough] = [step for step in steps(plan, "turn") if step.f == 0.21]
    assert (rough.text, rough.d_end) == ("Rough the neck", neck + 1)


def test_only_the_named_operation_changes_its_machine():
    plan = planned(
        written(
            PIN.replace("l: 30}", "l: 30, chamfer: 2}").replace("d: 40", "d: 90") + "machines: {turn: hyundai}\n",
            EDITS[0],
        )
    )
    assert {one.machine.id for one in plan.operations if one.kind == "turn"} == {"hyundai", "centre-lathe"}


def test_half_the_feed_takes_twice_the_time():
    slow, fast = (planned(written(PIN, f"step: {NECK}, f: {f}, n: 500, passes: 3")) for f in (0.15, 0.3))
    [first], [second] = ([step for step in steps(plan, "turn") if step.n == 500] for plan in (slow, fast))
    assert first.time_min == pytest.approx(2 * second.time_min)


@pytest.mark.parametrize(
    ("part", "adjustment", "reason"),
    [
        (PIN, f"step: {NECK}, f: 9", "feed_range"),
        (PIN, f"step: {NECK}, f: 0.5, ap: 4, vc: 300", "over_power"),
        (KEYED, "operation: mill, remove: yes", "feature_missing"),
        (KEYED, "operation: mill, before: turn", "seat_not_turned"),
        (PIN, "operation: saw, after: inspect", "before_the_blank"),
        (PIN + "coating: blacken\n", "operation: coat, after: saw", "coating_misplaced"),
        (KEYED + "balance: G6.3 at 3000\n", "operation: balance, before: mill", "balanced_too_early"),
        (TEE, "operation: ndt, before: weld", "tested_too_early"),
        (TEE, "component: a, operation: saw, after: manual", "before_the_blank"),
    ],
)
def test_one_that_cannot_be_made_is_an_error_at_its_line_and_the_others_stand(part, adjustment, reason):
    text = written(part, adjustment, "operation: inspect, setup_min: 77")
    plan = planned(text)
    assert found(plan) == [("error", "adjustment_fails", text.count("\n") - 1)]
    assert f"finding.{reason}" in repr(plan.findings[0].args)
    assert plan.operations[-1].setup_min == 77


def test_two_that_fail_are_both_named():
    plan = planned(written(KEYED, f"step: {NECK}, f: 9", "operation: saw, note: x", "operation: mill, remove: yes"))
    assert found(plan) == [("error", "adjustment_fails", 7), ("error", "adjustment_fails", 9)]


@pytest.mark.parametrize(
    ("part", "adjustment", "code"),
    [
        (PIN, "operation: mill, remove: yes", "adjusted_operation_gone"),
        (PIN, "operation: saw, after: grind", "adjusted_operation_gone"),
        (PIN, "step: {kind: turn, of: profile.7}, f: 0.2", "adjusted_step_gone"),
        (PIN, "operation: turn, machine: sold", "adjusted_machine_gone"),
        (PIN, "operation: turn, machine: knuth", "adjusted_machine_unfit"),
        (PIN, f"step: {NECK}, tool: lost, f: 0.2", "adjusted_tool_gone"),
        (PIN, "step: saw, f: 0.2", "adjustment_unused"),
        (PIN, "alternative: laser", "alternative_gone"),
        (PIN, f"step: {NECK}, text: Rough to Ø33", "sentence_outdated"),
        (PIN, "step: saw, text: Saw at 99, instead_of: Saw to length 99", "sentence_outdated"),
        (PIN + "stock: {kind: plate}\n", "operation: supply, machine: forge", "adjusted_supplier"),
        (TEE, "component: c, operation: saw, setup_min: 1", "adjusted_component_gone"),
    ],
)
def test_one_that_no_longer_applies_is_a_warning_and_changes_nothing(part, adjustment, code):
    text = written(part, adjustment)
    plan = planned(text)
    assert found(plan) == [("warning", code, text.count("\n"))]
    assert plan.findings[0].file == "part.yaml"
    assert shown(plan) == shown(planned(part))


def test_operations_are_added_moved_and_removed():
    extra = "extra: [{after: {kind: mill, of: neck}, workplace: Laser, piece_min: 2, steps: [Mark]}]\n"
    plan = planned(written(KEYED + extra, "operation: inspect, before: mill"))
    assert kinds(plan)[-3:] == ["inspect", "mill", "manual"]
    assert found(plan) == [("warning", "inspection_not_last", 8)]
    assert "inspect" not in kinds(planned(written(PIN, "operation: inspect, remove: yes")))


def test_an_operation_may_be_removed_where_an_added_one_answers_for_it():
    extra = "extra: [{workplace: EDM, steps: [{text: Spark the keyway, of: profile.2.keyway}]}]\n"
    plan = planned(written(KEYED + extra, "operation: mill, remove: yes"))
    assert (found(plan), "mill" in kinds(plan)) == ([], False)


def test_an_added_operation_outlives_its_neighbour():
    plan = planned(PIN + "extra: [{after: {kind: mill}, steps: [Mark]}]\n")
    assert found(plan) == [("warning", "extra_displaced", 5)]
    assert [step.text for step in plan.operations[-2].steps] == ["Mark"]


@pytest.mark.parametrize(
    "part",
    [
        "name: Pin\nmaterial: 11 109\nbatch: 100\nprofile: [{d: 20, l: 20}, {d: 16, l: 10}]\n",
        "name: Cam\nmaterial: S235JR\nstock: {kind: plate}\n"
        "block: {length: 90, width: 60, height: 10, corner_radius: 10}\n",
    ],
)
def test_an_alternative_is_taken_and_the_best_becomes_one(part):
    best = planned(part)
    other = best.alternatives[-1]
    text = written(part, f"alternative: {other.key}")
    plan = planned(text)
    assert plan.ok and shown(plan) != shown(best)
    assert pytest.approx(-other.dearer_by) in [one.dearer_by for one in plan.alternatives]
    assert shown(planned(freeze(text, plan))) == shown(plan)


def test_the_time_of_a_step_is_for_one_piece_of_a_strip_too():
    for batch in (5, 100):
        text = written(BLOCK.replace("h: 5", f"h: {batch}"), "step: {kind: mill_face, of: top}, time_min: 4")
        plan = planned(text)
        assert plan.ok
        assert kinds(plan).count("saw") == (2 if batch == 100 else 1)
        assert pytest.approx(4) in [step.time_min for step in steps(plan, "mill_face")]


def test_a_component_is_adjusted_for_each_of_its_pieces():
    plan = planned(written(TEE, "component: A, operation: saw, piece_min: 7"))
    a, b = (one.piece_min for one in plan.operations if one.kind == "saw")
    assert (a, b < 7) == (14, True)


@pytest.mark.parametrize(
    "text",
    [
        written(KEYED + "extra: [{after: {kind: mill}, steps: [Mark]}]\n", *EDITS, "operation: inspect, remove: yes"),
        written(BLOCK, "step: {kind: drill_holes, of: holes.1}, f: 0.1", "operation: mill, machine: machining-centre"),
        written(TEE, "component: b, operation: manual, remove: yes", "step: {kind: weld, of: S1}, time_min: 50"),
    ],
)
def test_adjustments_outlive_freezing(text):
    plan = planned(text)
    frozen = planned(freeze(text, plan))
    assert plan.ok and frozen.part.operations
    assert (shown(frozen), found(frozen)) == (shown(plan), found(plan))


@pytest.mark.parametrize(
    ("adjustment", "code"),
    [
        ("machine: hyundai", "adjustment_of_nothing"),
        ("alternative: bar, machine: hyundai", "adjustment_alone"),
        ("step: turn, machine: hyundai", "adjustment_of_operation"),
        ("operation: turn, f: 0.2", "adjustment_of_step"),
        ("step: turn, vc: 200, n: 900", "adjustment_either"),
        ("step: {kind: turn, off: neck}, f: 0.2", "unknown_key"),
    ],
)
def test_a_wrong_one_is_refused_at_its_line(adjustment, code):
    with pytest.raises(InputError) as refusal:
        planned(written(PIN, adjustment))
    assert found(refusal.value) == [("error", code, 6)]


def test_an_operation_that_goes_to_a_plain_lathe_leaves_its_drilling_to_another():
    disc = (
        "name: Disc\nmaterial: C45\nbatch: 20\nprofile: [{d: 80, l: 20}]\nholes: [{count: 2, d: 8, pitch_circle: 50}]\n"
    )
    assert "drill" not in kinds(planned(disc))
    text = written(disc, "operation: turn, machine: centre-lathe")
    plan = planned(text)
    assert found(plan) == []
    [drilling] = [one for one in plan.operations if any(step.kind == "drill_holes" for step in one.steps)]
    assert drilling.kind != "turn"
    assert shown(planned(freeze(text, plan))) == shown(plan)
