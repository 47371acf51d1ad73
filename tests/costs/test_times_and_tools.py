"""Constant cutting speed, tool changes, tool life and inspection by sample, against figures worked by hand."""

import math

import pytest

from planner.base.findings import InputError
from planner.base.wording import built_in_wording
from planner.documents.sheets.inspection import inspection_sheet
from planner.documents.sheets.job_item import items_of
from planner.documents.sheets.routing import routing_sheet
from planner.formulas.cutting import mean_spindle_speed, speed_for_life
from planner.ordering.job import make_job
from planner.planning.costing import cost_plan
from planner.planning.inspection import sample_size
from planner.reading.catalogs.shop import load_shop
from tests.paper import html_text
from tests.turning.helpers import SHOP, example, planned, shop_with, steps, words

DISC = "batch: 20\nprofile: [{d: 150, l: 30}, {d: 110, l: 20}]\nmachines: {turn: %s}"
PIN = "batch: %d\nprofile: [{d: 20k6, l: 20}, {d: 24h9, l: 20}, {d: 30, l: 20}]"
EN = built_in_wording("en")


def with_settings(folder, text):
    (folder / "shop.yaml").write_text(text, encoding="utf-8")
    return load_shop(folder)


@pytest.mark.parametrize("cap", [300, 900, 3000])
def test_the_mean_speed_is_that_of_a_cut_taken_turn_by_turn(cap):
    minutes = sum(1 / min(1000 * 150 / math.pi / (160 - 0.02 * (turn + 0.5)), cap) for turn in range(7000))
    assert 7000 / mean_spindle_speed(150, cap, 160, 20) == pytest.approx(minutes, rel=1e-4)


def test_a_cnc_lathe_speeds_up_towards_the_centre_and_a_centre_lathe_does_not():
    cnc, manual = (planned(DISC % machine) for machine in ("hyundai", "centre-lathe"))
    face = steps(cnc, "face")[0]
    steady = face.passes * (face.d_start / 2 + 2) / (face.f * face.n)
    assert face.vc == pytest.approx(math.pi * face.d_start * face.n / 1000)
    assert face.n < face.n_max <= 4000 and 0.5 * steady < face.time_min < 0.6 * steady
    rough = next(step for step in steps(cnc, "turn") if step.passes > 3)
    assert rough.n_max == pytest.approx(rough.n * rough.d_start / (rough.d_end + 2 * rough.ap), abs=10)
    assert f"constant vc, n max. {face.n_max:,}" in html_text(routing_sheet(cnc, EN).html())
    assert not any(step.n_max for step in steps(manual))


def test_weak_jaws_cap_the_speed(tmp_path):
    plan = planned(DISC % "hyundai", shop_with(tmp_path, machines="[{id: hyundai, grip_kn: 40}]"))
    # Jaws of 0.21 kg·m lose half of 40 kN at 2947 /min.
    assert plan.ok and all(step.n_max <= 2947 and step.safety >= 2 for step in steps(plan) if step.n_max)
    assert steps(plan, "face")[-1].n_max < steps(planned(DISC % "hyundai"), "face")[-1].n_max
    assert steps(plan, "face")[0].n_max <= 900_000 / math.pi / 160  # the black bar is held to 900 m/min


def test_only_a_change_of_tool_takes_its_time(tmp_path):
    slow = planned(DISC % "hyundai", shop_with(tmp_path, machines="[{id: hyundai, tool_change_min: 1.05}]"))
    before, after = (
        next(op for op in plan.operations if op.kind == "turn") for plan in (planned(DISC % "hyundai"), slow)
    )
    tools = [step.tools[0].id for step in after.steps if not step.manual]
    changes = sum(a != b for a, b in zip(tools, tools[1:] + tools[:1], strict=True))
    assert 0 < changes < len(tools) and after.piece_min - before.piece_min == pytest.approx(1.1 * changes)


@pytest.mark.parametrize(("life", "factor"), [(10, 1.13), (20, 0.93), (30, 0.84), (45, 0.76), (60, 0.71)])
def test_taylor_gives_dormer_pramets_factors(life, factor):
    assert speed_for_life(life, 1, 15, SHOP.settings.tool_life.turning.exponent) == pytest.approx(factor, abs=0.025)


def test_edges_are_the_time_in_cut_over_the_life_and_the_shop_may_set_the_life(tmp_path):
    usual = planned(DISC % "hyundai")
    spared = planned(DISC % "hyundai", with_settings(tmp_path, "tool_life: {turning: {aim_min: 60}}"))
    first, second = (steps(plan, "face")[0] for plan in (usual, spared))
    assert (first.vc, first.life_min) == pytest.approx((135, 15), rel=0.02)
    assert (second.vc, second.life_min) == pytest.approx((135 * 0.707, 60), rel=0.03)
    edges = 20 * sum(step.time_min / step.life_min for step in steps(usual) if step.life_min)
    assert cost_plan(usual).tools == pytest.approx(50 * edges)
    assert cost_plan(spared).tools < cost_plan(usual).tools / 2 and cost_plan(spared).run > cost_plan(usual).run


def test_dear_tools_send_the_work_to_the_lathe_that_spares_them(tmp_path):
    text = "batch: 50\nprofile: [{d: 150, l: 30}, {d: 110, l: 20}]"
    dear = with_settings(tmp_path, "tool_life: {turning: {edge_price: 5000}}")
    assert [planned(text, shop).operations[1].machine.id for shop in (SHOP, dear)] == ["hyundai", "centre-lathe"]


def test_a_sample_never_shrinks_with_the_batch_nor_passes_it():
    for level in ("fine", "other", "general"):
        sizes = [sample_size(batch, level, SHOP.settings.sampling) for batch in range(1, 5000)]
        assert sizes == sorted(sizes) and all(1 <= size <= batch for batch, size in enumerate(sizes, 1))


def test_finer_sizes_get_a_larger_sample_and_the_routing_says_so():
    plan = planned(PIN % 500)
    assert [item.sample for item in plan.characteristics] == [100, 50]
    texts = [words(step.text) for step in steps(plan, "inspect")]
    assert texts[0].startswith("Check the first piece in full") and texts[1].endswith("100 of 500 pcs")
    assert 500 * sum(step.time_min for step in steps(plan, "inspect")) == pytest.approx(0.25 * (100 + 50 + 2 * 20))
    assert not any("piece" in words(step.text) for step in steps(planned(PIN % 1), "inspect"))


@pytest.mark.parametrize("stem", ["pin", "bearing-plate", "flanged-tube"])
def test_the_record_states_the_sample(stem):
    (item,) = items_of(make_job([(stem, 100)]))
    text = html_text(inspection_sheet(item, EN).html())
    assert "Frequency" in text and "5 of 100 pcs" in text


def test_rows_of_samples_out_of_order_are_refused(tmp_path):
    with pytest.raises(InputError) as caught:
        with_settings(tmp_path, "sampling:\n  percent: [[50, 100, 50, 10], [5, 100, 100, 100]]")
    assert [(finding.code, finding.line) for finding in caught.value.findings] == [("batches_not_rising", 2)]


def test_plain_small_parts_are_washed_together_and_fine_ones_singly():
    (plain,) = steps(planned("batch: 400\nprofile: [{d: 12, l: 20}]"), "preserve")
    assert plain.time_min == pytest.approx(2 * 4 / 400) and "baskets" in words(plain.text)
    assert steps(planned(PIN % 400), "preserve")[0].time_min == 0.2


def test_a_saw_that_feeds_itself_is_loaded_once_a_bar(tmp_path):
    text = DISC % "hyundai"
    by_hand, fed = (
        planned(text, shop).operations[0]
        for shop in (SHOP, shop_with(tmp_path, machines="[{id: bomar, feeds_bar: yes}]"))
    )
    assert by_hand.piece_min - fed.piece_min == pytest.approx(1.1 * (0.4 - 0.1 - 0.4 / 20))


@pytest.mark.parametrize(("stem", "blank"), [("shaft", 55), ("gear", 100)])
def test_the_source_parts_keep_their_blank_and_their_lathe(stem, blank):
    plan = example(stem)
    assert plan.blank.diameter == blank and {op.machine.id for op in plan.operations if op.kind == "turn"} == {
        "hyundai"
    }


def test_a_certificate_is_read_once_a_batch():
    (depth,) = (words(step.text) for step in steps(example("gear"), "inspect") if "certificate" in words(step.text))
    assert depth.endswith("once a batch")
