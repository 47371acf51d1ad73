"""Every kind of part has a form, and the form holds all that its file says."""

import re
from pathlib import Path

import pytest

from planner.base.wording import built_in_wording
from planner.documents.sketches.pieces import finished_sketch
from planner.model.machine import Machine
from planner.model.turned import TurnedPart
from planner.reading.lists.part_finder import EXAMPLES
from planner.reading.parts.file import parse_part
from planner.web.edits import Document, Edit, apply_edit
from planner.web.form import field_path, form_of
from planner.web.inputs import inputs_of
from planner.web.places import sketch_with_places
from planner.web.shop.sources import CLAUSES, translated
from planner.web.starters import STARTERS, starter
from tests.turning.helpers import SHOP, planned

TESTS = Path(__file__).parents[1]
CZECH = built_in_wording("cs")
NOT_IN_THE_FORM = ("format", "machines", "extra", "operations", "adjustments")
WELDED = """\
name: Lever
material: S355J2
components:
  - id: hub
    at: 0
    profile: [{d: 60, l: 20}, {d: 50, l: 30}]
    heat_treatment: {process: harden, only: profile.2}
  - {id: arm, plate: {length: 200, width: 50, thickness: 12}, holes: [{x: 20, y: 25, d: 10}]}
  - {id: stay, section: L 50x50x5, length: 300}
  - {id: pin, file: pin}
welds:
  - joins:
      - hub  # first
      - arm
    a: 4
machining:
  - {component: hub, of: [left, profile.2]}
"""


def edited(text, action, path, value="", **more):
    return apply_edit(text, Edit(action=action, path=path, value=value, **more))


def field(text, path):
    return next(one for one in form_of(text, SHOP).fields() if one.path == path)


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for name, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(item, (*path, name)) if name not in NOT_IN_THE_FORM else ()
    elif data:
        yield path


def test_every_value_of_every_drawing_has_its_field():
    folders = (EXAMPLES, TESTS / "drawings", TESTS / "welding/jobs", TESTS / "documents/callouts")
    files = [path for folder in folders for path in folder.glob("*.yaml")]
    assert len(files) > 60
    for file in files:
        text = file.read_text(encoding="utf-8")
        filled = [f"{one.path}." for one in form_of(text, SHOP).fields() if one.value]
        for path in (f"{field_path(leaf)}." for leaf in leaves(Document(text).data)):
            if re.fullmatch(r"checks\.\d+\.kind\.", path):
                continue  # it heads the row
            assert any(path.startswith(one) or one.startswith(path) for one in filled), (file.name, path)


@pytest.mark.parametrize(
    "text", [starter("", CZECH), starter("block", CZECH), WELDED], ids=["turned", "block", "welded"]
)
def test_whatever_is_offered_gets_a_field_with_a_czech_label(text):
    seen, waiting = set(), [text]
    while waiting:
        text = waiting.pop()
        form = form_of(text, SHOP)
        for one in form.fields():
            assert {f"web.field.{one.group}.{one.key}", f"key.{one.key}"} & CZECH.sentences.keys(), one
            words = [word for word, name in (one.choices or {}).items() if name != word and CZECH(name) == word]
            assert all(len(word) < 3 for word in words), one
        offers = [((table.name, ""), table.action, table.path, "") for table in form.tables if not table.rows]
        offers = [offer for offer in offers if offer[2] != "checks"]
        for row in form.rows():
            assert sorted(kind for kinds in row.menus.values() for kind in kinds) == sorted(row.offers)
            offers += [((row.layout.group, kind), o.action, o.path, o.value) for kind, o in row.offers.items()]
        for what, action, path, value in offers:
            if what not in seen:
                seen.add(what)
                waiting.append(edited(text, action, path, value))
                assert any(f"{one.path}.".startswith(f"{path}.") for one in form_of(waiting[-1]).fields()), path
    assert len(seen) > 25


@pytest.mark.parametrize("name", STARTERS)
def test_a_starter_plans_with_nothing_to_mend(name):
    assert planned(starter(name, CZECH)).findings == ()


def test_a_row_asks_for_the_coordinates_of_its_face():
    text = edited(starter("block", CZECH), "append", "holes")
    keys = [row.keys for one in (text, edited(text, "set", "holes.0.face", "front")) for row in form_of(one).rows()]
    assert keys[1::2] == [["face", "x", "y", "size", "depth"], ["face", "x", "z", "size", "depth"]]


def test_a_list_is_typed_with_semicolons_and_decimal_commas():
    text = edited(WELDED, "list", "components.1.holes.0.x", "18,5; 120, 150")
    assert 'x: ["18,5", 120, 150],' in text
    assert field(text, "components.1.holes.0.x").value == "18,5; 120; 150"
    assert edited(text, "list", "components.1.holes.0.x", "20;") == WELDED


def test_a_list_in_lines_keeps_them():
    text = edited(WELDED, "list", "welds.0.joins", values=["hub", "stay", "pin", ""])
    assert text == WELDED.replace("      - arm\n", "      - stay\n      - pin\n")
    assert edited(text, "list", "welds.0.joins", values=["hub", "", "arm"]) == WELDED


def test_welds_and_machining_pick_from_what_the_part_has():
    assert list(field(WELDED, "welds.0.joins").choices) == ["hub", "arm", "stay", "pin"]
    surfaces = field(WELDED, "machining.0.of").choices.values()
    assert list(map(CZECH, surfaces)) == ["levé čelo", "pravé čelo", "vnější povrch", "úsek 1 (60)", "úsek 2 (50)"]
    of_arm = field(edited(WELDED, "set", "machining.0.component", "arm"), "machining.0.of")
    assert list(of_arm.choices) == ["top", "bottom", "holes", "holes.1"]


def test_names_and_numbers_follow_their_rows():
    assert edited(WELDED, "set", "components.0.id", "náboj") == WELDED.replace("hub", "náboj")
    assert edited(WELDED, "set", "components.0.id", "arm") == WELDED.replace("id: hub", "id: arm")
    assert edited(WELDED, "up", "components.0.profile.1").count("profile.1") == 2


def test_a_new_component_keeps_its_shape_while_it_is_empty():
    for shape, key in (("profile", "at"), ("plate", "thickness"), ("section", "mitre"), ("file", "file")):
        assert key in form_of(edited(WELDED, "append", "components", shape)).tables[0].rows[4].keys
    assert "file" in form_of(edited(WELDED, "set", "components.3.file")).tables[0].rows[3].keys


def test_a_circle_of_holes_comes_and_goes_whole():
    plain = starter("block", CZECH) + "holes:\n  - {x: 50, y: 30, d: 6}\n"
    text = edited(edited(plain, "key", "holes.0.pitch_circle", "40"), "set", "holes.0.count", "4")
    assert parse_part(text).holes[0].places == 4
    [circle] = list(form_of(text).rows())[1].features
    assert edited(text, "remove", circle.path, values=circle.along) == plain


@pytest.mark.parametrize(
    ("body", "paths"),
    [
        (
            "profile: [{d: 40, l: 30, grooves: [{at: 5, width: 2, d: 37}]}, {thread: M30, l: 20}]\n"
            "bore: [{d: 9, l: 9}]\nface_grooves: [{side: left, inner: 20, outer: 30, depth: 2}]",
            {"profile.0", "profile.1", "bore.0", "profile.0.grooves.0", "face_grooves.0"},
        ),
        (
            "block: {length: 50, width: 40, height: 20}\nholes: [{x: 20, y: 20, d: 9, countersink: 12}]",
            {"block", "holes.0"},
        ),
    ],
    ids=["turned", "block"],
)
def test_each_row_has_its_place_in_the_sketch(body, paths):
    plan = planned("name: t\nmaterial: C45\n" + body)
    assert set(re.findall(r'data-place="([^"]+)"', sketch_with_places(finished_sketch(plan, CZECH), plan))) == paths


def test_inputs_follow_from_any_model():
    inputs = inputs_of(Machine)
    assert inputs["id"].required and inputs["kinds"].many and inputs["tailstock"].flag and "where" not in inputs


@pytest.mark.parametrize("kind", inputs_of(TurnedPart)["checks"].variants)
def test_every_figure_of_a_strength_check_has_a_czech_label(kind):
    text = edited(starter("", CZECH), "append", "checks", kind)
    for offer in list(form_of(text).rows())[-1].offers.values():
        text = edited(text, offer.action, offer.path, offer.value)
    row = list(form_of(text).rows())[-1]
    fields = [*row.fields, *(one for feature in row.features for one in feature.fields)]
    assert {one.path.split(".")[2] for one in fields} == set(row.layout.inputs)
    for one in fields:
        assert not re.search("[_{]", one.label(CZECH)) and one.label(CZECH).lower() != one.key
        assert all(CZECH(name) != word for word, name in (one.choices or {}).items())


def test_a_strength_check_is_entered_in_the_form():
    text = edited(starter("", CZECH), "append", "checks", "shaft_torsion")
    assert list(field(text, "checks.0.of").choices) == ["profile.1", "profile.2"]
    for key, value in (("of", "profile.1"), ("torque_nm", "500"), ("allowed_mpa", "90")):
        text = edited(text, "set", f"checks.0.{key}", value)
    # 500 N·m on Ø30 is 94 MPa.
    assert [finding.code for finding in planned(text).findings] == ["check_failed"]
    assert form_of(text.replace("shaft_torsion", "twist")).others == [("checks", 7)]


def test_a_weld_offers_components_by_their_names():
    text = WELDED.replace("id: arm,", "id: arm, name: Rameno,")
    assert field(text, "welds.0.joins").choices == {"hub": "hub", "arm": "Rameno", "stay": "stay", "pin": "pin"}


def test_every_built_in_source_reads_in_czech_and_back():
    english, kinds = built_in_wording("en"), ("machines", "tools", "materials", "weld_processes", "suppliers")
    for source in {entry.source for kind in (*kinds, "coatings") for entry in getattr(SHOP, kind).values()}:
        czech = translated(source, english, CZECH)
        assert not any(" " in one for one in {*CLAUSES.split(czech)} & {*CLAUSES.split(source)}), source
        assert translated(czech, CZECH, english) == source
