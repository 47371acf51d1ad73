"""A shop's own machines and tools in the plan, and its catalogs as people type them."""

import re

import pytest

from planner.base.findings import InputError
from planner.base.wording import built_in_wording
from planner.cli.main import main
from planner.documents.sheets.routing import routing_sheet
from planner.planning.costing import cost_plan
from planner.planning.pipeline import plan_part
from planner.reading.catalogs.shop import load_shop
from planner.reading.parts.file import parse_part

OWN_ONLY = "workplaces: {own_only: yes}\n"
FIVE = """machines:
  - {id: saw, like: bomar, name: Pila}
  - {id: lathe, like: centre-lathe, name: SU 50, rate: 5000}
  - {id: small, like: centre-lathe, name: SV 18, max_length: 750, rate: 5000}
  - {id: mill, like: tos-f2v, name: FA 3, kinds: [mill, drill]}
  - {id: drill-press}
"""
PIN = "material: C45\nprofile: [{d: 30, l: 40}, {d: 20, l: 20}]"
SHAFT = """material: 15 142
profile: [{d: 25k6, l: 30, ra: 0.4}, {d: 32, l: 60, keyway: {width: 10P9, length: 36}}, {d: 25k6, l: 30, ra: 0.4}]
heat_treatment: [{process: harden, hardness: 50-54 HRC}]"""
KEYED = "material: C45\nprofile: [{d: 60, l: 30}]\nbore: [{d: 25H7, l: 30, keyway: {width: 8P9}}]"


@pytest.fixture
def shop(tmp_path):
    def make(settings="", **catalogs):
        (tmp_path / "shop.yaml").write_text(settings, encoding="utf-8")
        for folder, text in catalogs.items():
            (tmp_path / folder).mkdir(exist_ok=True)
            (tmp_path / folder / "own.yaml").write_text(text, encoding="utf-8")
        return load_shop(tmp_path)

    return make


def planned(text, shop):
    plan = plan_part(parse_part(f"name: t\nbatch: 10\n{text}", shop), shop)
    assert plan.findings == ()
    return plan


def places(plan, outside):
    return {op.kind: op.machine.id for op in plan.operations if op.machine.subcontract == outside}


def test_only_what_the_shop_cannot_do_goes_outside_however_dear_its_lathes_are(shop):
    plan = planned(SHAFT, shop(OWN_ONLY, machines=FIVE))
    assert places(plan, True).keys() == {"heat_treat", "grind"}
    assert set(places(plan, False).values()) <= {"saw", "lathe", "small", "mill", "bench", "inspection"}
    grinding = next(line for line in cost_plan(plan).operations if line.operation.kind == "grind")
    assert grinding.subcontract == pytest.approx(750 * 1.3 * grinding.operation.batch_min / 60)
    assert grinding.assumed and grinding.operation.why[0].key == "why.sent_out"
    paper = routing_sheet(plan, built_in_wording("cs")).html()
    assert re.search(r"Hrotová bruska\s*(</\w+>)?\s*<b class=\"tag\">KOOPERACE", paper) and "KNUTH" not in paper


def test_an_own_slotting_head_goes_before_a_broach_outside(shop):
    assert places(planned(KEYED, shop(OWN_ONLY, machines=FIVE)), True) == {"broach": "urpe"}
    slotting = planned(KEYED, shop(OWN_ONLY, machines=FIVE.replace("[mill, drill]", "[mill, drill, slot]")))
    assert (places(slotting, True), places(slotting, False)["slot"]) == ({}, "mill")


def test_a_ball_that_no_own_lathe_can_follow_is_turned_outside(shop):
    ball = "material: C45\nprofile: [{d: 30, l: 20}, {sphere: 25, l: 12.5}]"
    assert places(planned(ball, shop(OWN_ONLY, machines="machines: [{id: centre-lathe}]")), True)["turn"] == "hyundai"


def test_work_too_large_for_the_shop_goes_to_its_partner_before_any_other(shop):
    long = "material: C45\nprofile: [{d: 60, l: 400}, {d: 50, l: 400}]"
    lathes = "machines:\n  - {id: small, like: centre-lathe, name: SV 18, max_length: 500}\n"
    assert places(planned(long, shop(OWN_ONLY, machines=lathes)), True)["turn"] == "centre-lathe"
    partner = "  - {id: novak, like: centre-lathe, name: Novák, subcontract: yes, rate: 9000}\n"
    assert places(planned(long, shop(OWN_ONLY, machines=lathes + partner)), True)["turn"] == "novak"


def test_a_listed_machine_is_the_shops_unless_it_says_otherwise(shop):
    own = shop(OWN_ONLY, machines="machines: [{id: bomar, rate: 500}, {id: knuth, subcontract: yes, rate: 900}]")
    saw, grinder, hobber = (own.machines[key] for key in ("bomar", "knuth", "ofa32"))
    assert (saw.subcontract, grinder.subcontract, hobber.subcontract) == (False, True, True)
    assert (saw.rate, grinder.rate, hobber.rate, hobber.minimum_charge) == (500, 900, 1430, 600)
    assert own.own_kinds == {"saw", "manual", "inspect"}


def test_a_bare_machine_gets_the_usual_times_and_a_warning(shop):
    own = shop(OWN_ONLY, machines="machines: [{id: x, name: X, kinds: [turn], setup_min: 7, max_rpm: 1400}]")
    lathe, pattern = own.machines["x"], load_shop().machines["centre-lathe"]
    assert (lathe.setup_min, lathe.handling_min) == (7, pattern.handling_min)
    assert "handling_min" in lathe.assumed and "setup_min" not in lathe.assumed
    assert [finding.code for finding in own.warnings] == ["machine_unlimited", "machine_without_rate"]
    assert own.warnings[0].message.endswith("largest Ø, greatest length, power, kW")
    assert places(planned(PIN, own), False)["turn"] == "x"


@pytest.mark.parametrize(
    "figures",
    [
        "",
        ", cut: rough, vc: 0.1",  # no spindle turns that slowly
        ", cut: finish, vc: 200, nose_radius: 0.2, f_min: 0.5",  # cuts, but leaves Ra 60
    ],
)
def test_an_own_tool_that_does_not_suit_gives_way(shop, figures):
    def tools(plan):
        return [(step.tools[0].id, step.n, step.f) for op in plan.operations for step in op.steps if step.vc]

    own = shop(tools=f"tools: [{{id: mine, name: Mine, does: [turn, face]{figures}}}]")
    assert tools(planned(PIN, own)) == tools(planned(PIN, load_shop()))


def test_a_named_tool_is_still_found_when_the_others_give_way(shop):
    own = shop(tools="tools: [{id: mine, name: Mine, does: [turn, face], vc: 200, nose_radius: 0.2, f_min: 0.5}]")
    text = f"name: t\n{PIN}\nextra: [{{kind: manual, after: turn, steps: [{{kind: note, text: x, tool: mine}}]}}]"
    plan = plan_part(parse_part(text, own), own)
    kinds = [step.kind for op in plan.operations for step in op.steps if any(t.id == "mine" for t in step.tools)]
    assert plan.ok and kinds == ["note"]


def test_an_own_tool_is_taken_for_steel_and_not_for_stainless(shop):
    own = shop(tools="tools: [{id: mine, like: pclnr-2020, name: Mine, vc: {stainless: none}}]")
    for material, taken in (("C45", True), ("1.4301", False)):
        plan = planned(PIN.replace("C45", material), own)
        assert any(tool.id == "mine" for op in plan.operations for step in op.steps for tool in step.tools) == taken


@pytest.mark.parametrize(
    ("folder", "entry", "code", "words"),
    [
        ("machines", "kinds: [Soustruh], rate: 1", "kind_not_planned", "did you mean turn?"),
        ("tools", "does: [mill], vc: 90", "use_not_planned", "mill_face"),
        ("tools", "does: [turn]", "tool_without_speed", "built-in tool is taken"),
        ("tools", "does: [drill], vc: 25", "tool_unlimited", "sizes"),
    ],
)
def test_an_entry_that_would_miss_its_aim_opens_with_a_warning(shop, tmp_path, capsys, folder, entry, code, words):
    (finding,) = shop(**{folder: f"{folder}:\n  - {{id: x, name: X, {entry}}}"}).warnings
    assert (finding.code, finding.line) == (code, 2) and words in finding.message
    assert main(["list", folder, "--shop", str(tmp_path)]) == 0
    assert capsys.readouterr().err == f"{finding}\n"


@pytest.mark.parametrize("typed", ["1 100 Kč", "1100 Kč/h", "1 100,- Kč", "CZK 1100", "1100 kc/hod", "1100/h"])
def test_a_rate_may_have_its_currency(shop, typed):
    assert shop(machines=f"machines:\n  - id: knuth\n    rate: {typed}").machines["knuth"].rate == 1100


@pytest.mark.parametrize(("typed", "code"), [("45 €/h", "other_currency"), ("18 Kč/min", "not_a_number")])
def test_no_price_is_taken_in_another_currency_or_unit(shop, typed, code):
    with pytest.raises(InputError) as refusal:
        shop(machines=f"machines:\n  - id: knuth\n    rate: {typed}")
    assert [(finding.code, finding.line) for finding in refusal.value.findings] == [(code, 3)]


def test_a_grade_is_copied_by_its_mark_and_one_speed_serves_the_steels(shop):
    own = shop(
        "company: {currency: EUR}\npricing: {margin_percent: 20 %}",
        materials="materials: [{id: x, like: 15 142, price_per_kg: '2,5 €/kg'}]",
        tools="tools: [{id: pclnr-2020, vc: 220 m/min}]",
    )
    assert (own.materials["x"].rm, own.materials["x"].price_per_kg) == (own.find_material("42CrMo4").rm, 2.5)
    speeds = own.tools["pclnr-2020"].vc
    assert speeds["mild"] == speeds["carbon"] == 220 > speeds["alloy"] > speeds["tempered"]
    assert speeds["brass"] == load_shop().tools["pclnr-2020"].vc["brass"]
    assert own.settings.pricing.margin_percent == 20


def test_init_freeze_and_catalog_errors_speak_czech(tmp_path, capsys):
    part = str(tmp_path / "routings/sample.yaml")
    assert main(["init", str(tmp_path), "--lang", "cs"]) == 0
    files = [path for path in tmp_path.rglob("*") if path.suffix in (".yaml", ".css")]
    assert not re.search(r"\b(the|your|and)\b|<\w+>", "".join(path.read_text(encoding="utf-8") for path in files))
    assert main(["freeze", part, "--lang", "cs"]) == 0
    assert "# Polohy se měří" in capsys.readouterr().out
    (tmp_path / "machines/own.yaml").write_text("machines: [{id: hundai, rate: 1}]")
    (tmp_path / "shop.yaml").write_text("pricing: {margin_percent: 100}")
    for command in (["check", part], ["freeze", part], ["quote", part], ["list", "tools", "--shop", str(tmp_path)]):
        assert main([*command, "--lang", "cs"]) == 2
        told = capsys.readouterr().err
        assert "v katalogu strojů není „hundai“" in told and "musí být menší než 100" in told
