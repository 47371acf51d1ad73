import random
import re

import pytest

from planner.base.findings import InputError
from planner.reading.lists.part_finder import EXAMPLES
from planner.reading.parts.file import parse_part
from planner.web.edits import Edit, apply_edit
from planner.web.form import field_path, form_of

FLOW = """\
# Kept: the file's head
name: Hřídel 😀   # kept: beside the name
drawing: 04125
material: 1.0570

profile:
  - {d: 20e8, l: 30}   # the seat
  # the collar
  - {d: 34,8, l: 12, ra: 1,6}
  - {d:25, l: 40, keyway: {width: 8P9, length: 28}}
stock: {diameter: 40}  # by its keys
"""
BLOCK = """\
Name: 'Čep'
material: C45
notes: |
  First line.
  Second line.
profile:
- D: 30   # the seat
  L: 20
  grooves:
    at: 5
    width: 2
    d: 27
-
  d: 40
  l: 35
  keyway:
    width: 12P9
heat_treatment:
  process: normalize"""
SPREAD = """\
{"name": "Čep", "material": "C45",
 "profile": [
   {"d": "30",  # first, then the rest
    "l": "20"},
   {d: 40, l: 35, ra: , chamfer: {left: 1}},
 ]}
"""


def edited(text, action, path, value=""):
    return apply_edit(text, Edit(action=action, path=path, value=value))


def fields(text):
    return {field.path: field.value for field in form_of(text).fields()}


def test_the_form_shows_values_as_typed():
    shown = fields(FLOW)
    paths = ("drawing", "material", "profile.0.size", "profile.1.size", "profile.1.ra", "profile.2.size")
    assert [shown[path] for path in paths] == ["04125", "1.0570", "20e8", "34,8", "1,6", "25"]
    assert shown["stock.diameter"] == "40"
    assert form_of(FLOW + "operations: []\n").others == [("operations", 12)]


@pytest.mark.parametrize(
    ("text", "edit", "old", "new"),
    [
        (FLOW, ("set", "name", "Čep"), "Hřídel 😀 ", "Čep "),
        (FLOW, ("set", "name"), "name: Hřídel 😀 ", "name: "),
        (FLOW, ("set", "drawing", "007"), "04125", "007"),
        (FLOW, ("set", "drawing"), "drawing: 04125\n", ""),
        (FLOW, ("set", "batch", "40"), "1.0570\n", "1.0570\nbatch: 40\n"),
        (FLOW, ("size", "profile.1.size", "35"), "34,8", "35"),
        (FLOW, ("size", "profile.0.size", "M20x1.5"), "d: 20e8", "thread: M20x1.5"),
        (FLOW, ("size", "profile.2.size", "26"), "d:25", "d: 26"),
        (FLOW, ("set", "profile.1.ra"), ", ra: 1,6", ""),
        (FLOW, ("set", "profile.1.l"), "l: 12, ", ""),
        (FLOW, ("set", "profile.0.ra", "0,8"), "l: 30}", 'l: 30, ra: "0,8"}'),
        (FLOW, ("remove", "profile.2.keyway"), ", keyway: {width: 8P9, length: 28}", ""),
        (FLOW, ("remove", "profile.0"), "  - {d: 20e8, l: 30}   # the seat\n", ""),
        (FLOW, ("append", "profile"), "28}}\n", "28}}\n  - {}\n"),
        (FLOW, ("append", "bore"), "28}}\n", "28}}\nbore:\n  - {}\n"),
        (FLOW, ("append", "profile.0.grooves"), "l: 30}", "l: 30, grooves: [{}]}"),
        (BLOCK, ("set", "name", "Pin"), "'Čep'", '"Pin"'),
        (BLOCK, ("set", "notes", "One"), "|\n  First line.\n  Second line.", "One"),
        (BLOCK, ("size", "profile.0.size", "32"), "D: 30 ", "D: 32 "),
        (BLOCK, ("set", "profile.0.grooves.0.d", "26"), "d: 27", "d: 26"),
        (BLOCK, ("set", "profile.1.keyway.length", "20"), "12P9\n", "12P9\n    length: 20\n"),
        (BLOCK, ("set", "profile.1.ra", "0,8"), "12P9\n", "12P9\n  ra: 0,8\n"),
        (BLOCK, ("remove", "profile.1.keyway"), "  keyway:\n    width: 12P9\n", ""),
        (BLOCK, ("remove", "heat_treatment.0"), "heat_treatment:\n  process: normalize", ""),
        (BLOCK, ("append", "heat_treatment"), "  process: normalize", "  - process: normalize\n  - {}"),
        (SPREAD, ("set", "profile.1.ra", "1.6"), "ra: ,", "ra: 1.6 ,"),
        (SPREAD, ("size", "profile.0.size"), '"d": "30",', ""),
    ],
)
def test_an_edit_changes_only_its_own_characters(text, edit, old, new):
    assert text.count(old) == 1
    assert edited(text, *edit) == text.replace(old, new)


def test_a_row_moves_with_its_comments():
    seat, collar = "  - {d: 20e8, l: 30}   # the seat\n", "  # the collar\n  - {d: 34,8, l: 12, ra: 1,6}\n"
    assert edited(FLOW, "up", "profile.1") == FLOW.replace(seat + collar, collar + seat)


TYPED = [
    "a: b",
    "x # y",
    "null",
    "~",
    "- 1",
    "[1]",
    "{a}",
    "*x",
    "&x",
    "!x",
    "'",
    '"',
    "a\\b",
    "1,5, 2",
    "<b>",
    "?",
    "x:",
]


@pytest.mark.parametrize("value", [*TYPED, "two\nlines", "%", "@", "|", "04125", "20e8", "1:10", "yes"])
def test_whatever_is_typed_is_read_back(value):
    part = parse_part(edited(edited(FLOW, "set", "notes", value), "set", "profile.0.id", value))
    assert part.notes == (value,)
    assert part.profile[0].id == value


def test_hard_spaces_elsewhere_stay():
    text = FLOW.replace("Hřídel 😀", "Hřídel\u00a0A").replace("  - {d:25", "\u00a0\u00a0- {d:25")
    assert edited(text, "set", "profile.2.l", "41") == text.replace("l: 40", "l: 41")


def test_references_follow_their_sections():
    text = FLOW + "checks:\n  - {kind: key, of: profile.3}\n  - {kind: shaft_torsion, of: profile.1}\n"
    assert edited(text, "up", "profile.2").endswith("of: profile.2}\n  - {kind: shaft_torsion, of: profile.1}\n")
    assert edited(text, "remove", "profile.0").endswith('of: profile.2}\n  - {kind: shaft_torsion, of: "profile.?"}\n')


@pytest.mark.parametrize("edit", [("set", "profile.0.l", "9"), ("set", "profile.1.l", "9"), ("remove", "profile.0")])
def test_a_value_shared_by_an_anchor_is_left_to_the_yaml(edit):
    text = "name: A\nmaterial: C45\nprofile:\n  - &seat {d: 30, l: 20}\n  - *seat\n"
    with pytest.raises(InputError) as refusal:
        edited(text, *edit)
    assert refusal.value.findings[0].code == "web_only_in_yaml"
    assert fields(text)["profile.1.l"] == "20"


@pytest.mark.parametrize("text", ["", "name: [", "- 1", "name: a\nname: b\n"])
def test_broken_yaml_has_no_form(text):
    assert form_of(text) is None


def test_a_finding_names_its_field():
    assert field_path(("profile", 2, "thread")) == "profile.2.size"
    assert field_path(("profile", 0, "grooves", "d")) == "profile.0.grooves.0.d"
    assert field_path(("heat_treatment", "depth")) == "heat_treatment.0.depth"


WALKED = ("pin.yaml", "clamp-plate.yaml", "flanged-tube.yaml")


def buttons_of(form):
    tables = [*form.tables, *(table for row in form.rows() for table in row.tables)]
    for table in tables:
        yield from (Edit(action=table.action, path=table.path, value=start) for start in table.starts if table.action)
        yield from (Edit(action="up", path=row.path) for row in table.rows[1:])
        for row in table.rows:
            if table.asked.many and (table.rows[1:] or table.key != "components"):
                yield from [Edit(action="remove", path=row.path)] * 2
            yield from (Edit(action="remove", path=one.path, values=one.along) for one in row.features)
            yield from (Edit(action=one.action, path=one.path, value=one.value) for one in row.offers.values())


@pytest.mark.parametrize(
    "text", [FLOW, BLOCK, SPREAD, *((EXAMPLES / name).read_text(encoding="utf-8") for name in WALKED)], ids=range(6)
)
def test_the_form_can_do_all_that_it_offers(text):
    """A seeded walk over the form's fields and buttons: nothing is refused, and a field changes no other."""
    chance, kept = random.Random(8), [line[line.index("#") :] for line in text.splitlines() if "ept:" in line]
    for _ in range(70):
        form = form_of(text)
        if chance.random() < 0.4:
            text = apply_edit(text, chance.choice(list(buttons_of(form))))
            continue
        before, field = {one.path: one.value for one in form.fields()}, chance.choice(form.fields())
        typed = ["18,5; 7", "7"] if field.many else ["34,8", "M8", "40 +0,2/-0,1", "7", *TYPED]
        value = chance.choice(["", "", *(typed if field.choices is None else field.choices)])
        if field.key != "id" and not any(other.startswith(f"{field.path}.") for other in before):
            text = edited(text, field.action, field.path, value)
            filled = {key: shown for key, shown in (before | {field.path: value}).items() if shown}
            assert {key: shown for key, shown in fields(text).items() if shown} == filled
    assert [comment for comment in kept if comment not in text] == []


PLAIN = """\
name: Cover
material: C45
stock: KR 60
balance: G6.3
other: [demagnetise, stamp]
profile:
  - {d: 40, l: 20, radius: 2, datum: A}
  - d: 50
    l: 30
    face_runout: 0.02 A  # kept
holes: [{count: 2, d: 4, pitch_circle: 28, countersink: 7}]
centres: A3.15
"""


def values_of(text):
    return {path: value for path, value in fields(text).items() if value}


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        ("profile.0.radius.edges", "2", "1.5"),
        ("profile.1.face_runout.edges", "0.02 A", "0.05 A"),
        ("centres.edges", "A3.15", "B4"),
        ("holes.0.countersink.d", "7", "8"),
        ("stock", "KR 60", "KR 55"),
        ("balance", "G6.3", "G2.5"),
        ("other.1", "stamp", "engrave"),
    ],
)
def test_a_plain_value_is_shown_and_stays_plain(path, old, new):
    assert values_of(PLAIN)[path] == old and form_of(PLAIN).others == []
    changed = re.sub(rf"(?<= ){old}(?=[,}}\]\s])(?!, d:)", new, PLAIN)
    assert changed != PLAIN and apply_edit(PLAIN, Edit(action="set", path=path, value=new)) == changed


def test_one_side_gets_its_own_value_beside_the_plain_one():
    text = apply_edit(PLAIN, Edit(action="set", path="centres.right", value="none"))
    text = apply_edit(text, Edit(action="set", path="centres.edges", value="A2.5"))
    assert {values_of(text)[f"centres.{key}"] for key in ("edges", "right")} == {"A2.5", "none"}
    centres = parse_part(text).centres
    assert centres.forbids("right") and centres.on(["left"])["left"].size == 2.5
