import json
import random
import re
from dataclasses import replace

import pytest

import planner
from planner.base.findings import error
from planner.cli.main import main
from planner.planning import quote as quoting
from planner.planning.costing import Sums, cost_plan, unpriced
from planner.planning.relaxing import eased, exacting
from tests.blocks.random_blocks import random_block
from tests.paper import html_text, pdf_pages
from tests.turning import random_parts
from tests.turning.helpers import SHOP, example, planned, shop_with, words

PIN = """name: Pin <b>
material: C45
batch: 10
profile:
  - {d: 20k5, l: 30, ra: 0.4}
  - {d: 30, l: 30}
"""


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, part=PIN, shop=""):
        (tmp_path / "pin.yaml").write_text(part, encoding="utf-8")
        (tmp_path / "shop.yaml").write_text(f"format: 1\n{shop}", encoding="utf-8")
        return main(["quote", "pin.yaml", *arguments]), *capsys.readouterr()

    return run


def test_the_price_follows_from_the_cost_and_the_shops_settings(run, tmp_path):
    pricing = (
        "{material_overhead_percent: 10, overhead_percent: 50, scrap_percent: 20, margin_percent: 25, round_to: 5}"
    )
    status, out, _ = run("--batch", "100, 1;10", "--json", "--lang", "en", shop=f"pricing: {pricing}")
    lines = json.loads(out)["batches"]
    assert status == 0 and [line["batch"] for line in lines] == [1, 10, 100] and not (tmp_path / "out").exists()
    for line in lines:
        cost, price = line["cost"], line["price"]
        assert cost == planner.plan_json(planner.plan_file("pin.yaml", batch=line["batch"]))["cost"]
        full = (1.1 * cost["material"] + 1.5 * (cost["run"] + cost["tools"])) / 0.8 + 1.5 * cost["setup"]
        assert 0 <= price["piece"] - full / 0.75 / line["batch"] < 5 and price["piece"] % 5 == 0
        assert cost["batch"] + price["overhead"] + price["scrap"] + price["margin"] == pytest.approx(price["batch"])
    assert "on CNC lathe Hyundai Wia L210LMA" in lines[1]["changes"] + lines[2]["changes"]


def test_a_minimum_order_lifts_a_small_batch(run):
    out = run("--batch", "2", "--json", shop="pricing: {minimum_order: 9000}")[1]
    assert json.loads(out)["batches"][0]["price"]["piece"] == 4500


@pytest.mark.parametrize("frozen", [False, True])
def test_a_saving_is_what_the_eased_drawing_would_cost_less(frozen):
    drawn, easy = planned(PIN), planned(PIN.replace("20k5", "20h9").replace("0.4", "3.2"))
    part = planned(planner.freeze(PIN, drawn)).part if frozen else drawn.part
    (saving,) = planner.quote_part(part, SHOP, [10]).savings
    assert saving.piece == pytest.approx(cost_plan(drawn).per_piece - cost_plan(easy).per_piece)
    assert (words(saving.drawn), words(saving.relaxed), saving.places[0].line) == (
        "Ø20 k5, Ra 0.4",
        "Ø20 h9, Ra 3.2",
        5,
    )
    assert any("without Cylindrical grinder" in words(change) for change in saving.changes)


def test_the_offer_has_the_prices_and_nothing_of_the_costs(run, tmp_path):
    status, out, _ = run("--batch", "1,50", "--format", "html", "--lang", "en", "--customer", "A <i>& B")
    text = html_text((tmp_path / "out/pin-offer.html").read_text("utf-8"))
    rows = [line.split() for line in out.splitlines() if re.match(r" +(1|50)  ", line)]
    assert status == 0 and "A <i>& B" in text and "Pin <b>" in text
    assert re.findall(r"[\d,]+\.\d\d\b", text.partition("Total, Kč")[2]) == [cell for row in rows for cell in row[-2:]]
    assert not re.search("(?i)margin|overhead|scrap|set-up|hyundai|cost", text)
    assert not any(row[-3] in text for row in rows)


@pytest.mark.parametrize("rows", [7, 20])
def test_the_offer_has_one_page(rows, tmp_path):
    quote = planner.quote_part(planned("block: {length: 100, width: 90, height: 80}").part, SHOP, [1])
    line = replace(quote.main, plan=example("bearing-plate"))
    path = planner.write_offer(
        replace(quote, main=line, lines=(line,) * rows), tmp_path, "plate", customer="Firma " * 40
    )
    assert len(pdf_pages(path.read_bytes())) == 1


@pytest.mark.parametrize("sizes", ["0", "1,,5", "ten", "1.5", "-3", "", ",".join(map(str, range(1, 30)))])
def test_bad_batch_sizes_are_refused(run, tmp_path, sizes):
    status, out, err = run("--json", f"--batch={sizes}")
    assert status == 2 and err.startswith("--batch: ") and json.loads(out)["ok"] is False
    assert ("do not fit on one page" in err) == (len(sizes) > 20)


def test_too_many_batch_sizes_are_named_as_such():
    with pytest.raises(planner.InputError) as refusal:
        quoting.parse_batches(map(str, range(1, 30)), "--batch")
    (finding,) = refusal.value.findings
    assert (finding.code, finding.args["problem"].key.removeprefix("finding.")) == ("bad_option", "too_many_batches")


def test_a_part_that_cannot_be_made_gets_no_offer(run, tmp_path):
    assert run(part=PIN.replace("30, l: 30", "30, l: 20000"))[0] == 1 and not (tmp_path / "out").exists()


def test_a_round_batch_that_cannot_be_made_is_left_out_with_a_warning(monkeypatch):
    def plan_part(part, shop, batch):
        plan = planner.plan_part(part, shop, batch)
        return replace(plan, findings=(error("nothing_to_clamp"),)) if batch == 5 else plan

    monkeypatch.setattr(quoting, "plan_part", plan_part)
    quote = planner.quote_part(planned("profile: {d: 30, l: 30}").part, SHOP)
    assert [line.costing.batch for line in quote.lines] == [1, 10]
    assert [finding.code for finding in quote.findings] == ["batch_not_quoted"]


@pytest.mark.parametrize(
    ("extra", "code"),
    [
        ("{workplace: Lakovna, piece_min: 5, steps: [Lakovat]}", "no_rate"),
        ("{machine: bench, steps: [Razit číslo]}", "no_time"),
        ("{machine: bench, steps: [{kind: deburr}, Razit číslo]}", "step_not_timed"),
        ("{machine: bench, steps: [{kind: deburr}, {kind: note, text: Pozor, time_min: 0}]}", None),
        ("{machine: bench, piece_min: 2, steps: [Razit číslo]}", None),
    ],
)
def test_work_with_no_rate_or_time_gets_a_warning_at_its_line(run, extra, code):
    status, out, err = run("--batch", "1,10", "--json", part=f"{PIN}extra:\n  - {extra}\n")
    found = [(finding["code"], finding["line"]) for finding in json.loads(out)["findings"]]
    assert status == 0 and found == ([(code, 8)] if code else []) and ("pin.yaml:8" in err) == bool(code)


@pytest.mark.parametrize(("keys", "code"), [("setup_min: 5", "no_rate"), ("rate: 100", "no_machine_times")])
def test_a_machine_with_no_rate_or_times_is_taken_only_when_named(tmp_path, keys, code):
    shop = shop_with(tmp_path, machines=f"[{{id: own, name: Own, kinds: [saw], {keys}}}]")
    assert planned(PIN, shop).operations[0].machine.id == "bomar"
    named = planned(PIN + "machines: {saw: own}", shop)
    assert [finding["code"] for finding in planner.plan_json(named)["unpriced"]] == [code]


def test_metal_with_no_price_gets_a_warning():
    plan = planned(PIN)
    free = replace(plan, material=plan.material.model_copy(update={"price_per_kg": 0}))
    assert [finding.code for finding in unpriced(free)] == ["no_material_price"]


def test_the_figures_for_one_piece_add_up_to_the_rounded_whole():
    rng = random.Random(1)
    for _ in range(500):
        cents, batch = [rng.randrange(10**6) for _ in range(4)], rng.choice([2, 4, 7, 10, 40])
        each = Sums(*(value / 100 for value in cents)).each(batch)
        assert sum(round(100 * value) for value in each) == round(100 * each.total) == int(sum(cents) / batch + 0.5)
        assert all(abs(100 * own - whole / batch) < 1 for own, whole in zip(each, cents, strict=True))


def random_text(kind, seed):
    return (
        random_block(seed)[0]
        if kind == "block"
        else random_parts.random_part(random.Random(seed), getattr(random_parts, kind))
    )


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", ["block", *(family.__name__ for family in random_parts.FAMILIES)])
def test_a_piece_costs_less_in_a_much_larger_batch_and_no_less_with_finer_tolerances(kind, seed):
    part = planner.parse_part(random_text(kind, seed), SHOP)
    one, few, many = (cost_plan(planner.plan_part(part, SHOP, batch)).per_piece for batch in (1, 20, 400))
    assert one > few > many
    coarser = planner.plan_part(eased(part, list(exacting(part))), SHOP, 20)
    assert few >= 0.98 * cost_plan(coarser).per_piece
