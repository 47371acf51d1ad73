"""What a grade and its delivery state do to a plan."""

import re

import pytest

from planner.base.findings import ImpossibleError
from planner.documents.export.plan_json import plan_json
from planner.planning.material_use import bar_designation
from planner.planning.preheat import Steel, joint_preheat
from planner.reading.parts.file import parse_part
from planner.stock.flat import FlatBar
from planner.stock.polygon import HexagonBar
from planner.stock.round import RoundBar
from planner.stock.tube import TubeBar
from tests.turning.helpers import SHOP, codes, errors, planned, shop_with, steps, words
from tests.welding.weldments import plates

PIN = "profile: [{d: 60, l: 40}]"


def of(material, rest=PIN, shop=SHOP):
    return planned(f"material: {material}\n{rest}", shop)


def treated(material, d, treatment):
    return of(material, f"profile: [{{d: {d}, l: 200}}]\nheat_treatment: [{{process: {treatment}}}]")


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("42CrMo4+QT", "15 142.6 (42CrMo4+QT)"), ("15142.6", "15 142.6 (42CrMo4+QT)"),
        ("ČSN 15 142.7", "15 142.7 (42CrMo4+QT)"), ("c45 + n", "12 050.1 (C45+N)"), ("C45+C", "12 050 (C45+C)"),
        ("17 240.4", "17 240.4 (X5CrNi18-10+AT)"), ("1.4021+QT800", "17 022 (X20Cr13+QT800)"),
        ("6082-T651", "42 4400 (EN AW-6082 T651)"), ("EN AW-5083 H111", "42 4415 (EN AW-5083 H111)"),
        ("11 523.0", "11 523 (S355J2)"), ("E355+SR", "E355+SR"), ("silon", "PA6"), ("Ertacetal", "POM-C"),
        ("dural", "42 4201 (EN AW-2017A)"), ("HARDOX450", "Hardox 450"), ("GJS 500-7", "42 2305 (EN-GJS-500-7)"),
        ("C45 (1.0503)", "12 050 (C45)"), ("PTFE", "PTFE"),
    ],
)  # fmt: skip
def test_a_name_is_printed_so_that_it_reads_back(typed, label):
    material = SHOP.find_material(typed)
    assert material.label == label and SHOP.find_material(label) == material
    assert not parse_part(f"name: Pin\nmaterial: {typed}\n{PIN}").warnings


@pytest.mark.parametrize("typed", ["C45 (S235JR)", "C45 T6", "+QT"])
def test_a_name_that_contradicts_itself_is_no_grade(typed):
    assert SHOP.find_material(typed) is None


@pytest.mark.parametrize("typed", ["11 523.6", "1.4301+QT", "EN AW-5083 T6", "POM-C+N", "C45+XY"])
def test_a_state_that_the_grade_cannot_have_is_a_warning(typed):
    found = parse_part(f"name: Pin\nmaterial: {typed}\n{PIN}").warnings
    assert [(warning.code, warning.line) for warning in found] == [("state_unsuited", 2)]


def test_a_tempered_bar_is_stronger_dearer_and_cut_slower():
    soft, tempered = of("42CrMo4"), of("42CrMo4+QT")
    assert (tempered.material.rm, tempered.material.yield_at(60)) == (900, 650)  # EN 10083-3, Ø40 to 100
    assert tempered.material.price_per_kg > soft.material.price_per_kg
    assert all(steps(tempered, kind)[0].vc < steps(soft, kind)[0].vc for kind in ("saw", "face"))
    assert plan_json(tempered)["part"]["material_id"] == "42crmo4"


@pytest.mark.parametrize(
    ("material", "bar", "standard"),
    [
        ("C45", FlatBar(40, 10), "ČSN EN 10058"), ("C45+C", RoundBar(30), "ČSN 42 6510"),
        ("6082", FlatBar(40, 10), "ČSN EN 755-5"), ("CW614N", HexagonBar(27), "ČSN EN 12164"),
        ("1.4404", TubeBar(38, 4), "ČSN EN 10216-5"), ("PA6", RoundBar(30), "ČSN EN 15860"),
    ],
)  # fmt: skip
def test_each_material_is_ordered_to_its_own_standard(material, bar, standard):
    assert words(bar_designation(bar, 100, SHOP.find_material(material), SHOP.settings)).endswith(standard)


def test_a_form_that_is_not_sold_is_avoided_or_warned_of():
    block = "block: {length: 100, width: 40, height: 15}"
    assert [of(grade, block).blank.form.kind for grade in ("S355J2", "Hardox 450")] == ["flat", "plate"]
    assert "form_not_sold" in codes(of("42 2640"))


@pytest.mark.parametrize("material", ["CuSn8", "POM-C", "7075", "C45"])
def test_soft_materials_alone_get_the_polished_inserts(material):
    plan = of(material, f"{PIN}\nbore: [{{d: 35H8, l: 40}}]")
    used = {step.tools[0].id.startswith("soft-") for step in steps(plan, "face", "turn", "bore")}
    assert not errors(plan) and used == {material != "C45"}


def test_a_shops_tool_without_the_class_is_passed_over_or_slowed(tmp_path):
    shop = shop_with(tmp_path, tools="[{id: old, name: Old, does: chamfer, vc: {carbon: 120, brass: 200}}]")
    chamfered = "profile: [{d: 60, l: 40, chamfer: 1}]"
    used = [steps(of(grade, chamfered, shop), "chamfer")[0].tools[0].id for grade in ("C45", "CuSn8")]
    assert used == ["old", "chamfer-45"]
    assert [shop.tools["old"].speed_for(column) for column in ("bronze", "aluminium")] == [pytest.approx(120), 200]


def test_a_tool_with_no_speeds_at_all_is_an_error_only_where_it_is_named(tmp_path):
    shop = shop_with(tmp_path, tools="[{id: old, name: Old, does: [turn, face]}]")
    assert of("C45", shop=shop).ok
    named = "profile: [{d: 30, l: 20}]\noperations: [{kind: turn, steps: [{kind: face, tool: old}]}]"
    assert "no_speed" in [finding.code for finding in of("C45", named, shop).findings]


def test_a_shops_own_grade_keeps_a_name_that_ours_has_too(tmp_path):
    figures = "density: 8800, rm: 450, cutting_class: brass, saw_speed: 55, saw_rate: 35, price_per_kg: 480"
    shop = shop_with(tmp_path, materials=f"[{{id: mine, en: CuSn8, {figures}}}]")
    own = shop.find_material("CuSn8")
    assert (own.id, own.modulus_gpa, own.standard_of("flat", "steel's")) == ("mine", 97, "")
    assert shop.find_material("cusn8").id == "cusn8"


@pytest.mark.parametrize(
    ("material", "d", "treatment", "celsius"),
    [
        # Worked by hand from the data sheets' tables.
        ("C45", 20, "harden, hardness: 45-50 HRC", [320, 380]),
        ("C45", 20, "induction_harden, hardness: 52-57 HRC, depth: 1", [200, 300]),
        ("19 312", 20, "harden, hardness: 57-59 HRC", [250, 300]),
        ("19 312", 20, "harden, hardness: 62 HRC", [150, 170]),
        ("42CrMo4", 12, "quench_temper, hardness: 31-36 HRC", [600, 650]),
        ("14 220", 20, "case_harden, hardness: 60 HRC, depth: 0.6", [150, 200]),
    ],
)
def test_the_tempering_suits_the_hardness(material, d, treatment, celsius):
    plan = treated(material, d, treatment)
    assert [int(c) for c in re.findall(r"\d{3}", words(steps(plan, "temper")[0].text))] == celsius
    assert not {"section_too_thick", "strength_doubtful"} & set(codes(plan))


def test_a_thick_section_is_tempered_cooler_for_the_same_strength():
    wanted = "quench_temper, strength: 900-1050 MPa"
    thin, thick = (words(steps(treated("42CrMo4", d, wanted), "temper")[0].text) for d in (12, 80))
    assert int(re.search(r"\d{3}", thick)[0]) < int(re.search(r"\d{3}", thin)[0])


def test_a_section_beyond_the_steel_is_a_warning():
    assert "section_too_thick" in codes(treated("C45", 150, "harden, hardness: 55-58 HRC"))
    assert "strength_no_data" in codes(treated("C45", 150, "quench_temper, strength: 650 MPa"))
    assert "strength_doubtful" in codes(treated("C45", 80, "quench_temper, hardness: 35-40 HRC"))
    ring = "profile: [{d: 100, l: 60}]\nbore: [{d: 80, l: 60}]\nheat_treatment: [{process: harden, hardness: 50 HRC}]"
    assert "section_too_thick" not in codes(of("C45", ring))
    collar = "profile: [{d: 30, l: 60}, {d: 60, l: 5}]\nheat_treatment: [{process: harden, hardness: 50 HRC}]"
    assert "section_too_thick" not in codes(of("C45", collar))
    assert "strength_doubtful" not in codes(treated("15 260", 20, "quench_temper, hardness: 44-48 HRC"))


@pytest.mark.parametrize("grade", ["1.4021", "1.4462"])
def test_martensitic_and_duplex_steels_are_not_welded(grade):
    with pytest.raises(ImpossibleError) as refusal:
        joint_preheat([Steel(SHOP.find_material(grade), 10, None)], 5, 1, SHOP.settings.welding)
    assert [finding.code for finding in refusal.value.findings] == ["weld_other_stainless"]


@pytest.mark.parametrize(("grade", "most"), [("Hardox 450", 225), ("S690QL", 580), ("42CrMo4+QT", 510)])
def test_welding_does_not_soften_what_the_mill_hardened(grade, most):
    texts = [words(step.text) for step in steps(planned(plates("a: 6", 20, grade))) if "flux" not in words(step.text)]
    assert max(int(celsius) for text in texts for celsius in re.findall(r"(\d+) °C(?!/)", text)) <= most
