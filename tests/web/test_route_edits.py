"""What the route's page writes into a part file, and what it shows."""

import re

import pytest
from starlette.testclient import TestClient

from planner.cli.main import main
from planner.planning.freeze import freeze
from planner.web.app import workbench
from planner.web.edits import Edit, apply_edit
from planner.web.route.edits import RouteEdit, apply_route_edit
from planner.web.route.entries import key_of
from tests.adjusting.test_adjustments import BLOCK, CS, PIN, TEE, found, kinds, planned, shown, written

DISC = """name: Disc  # kept
material: C45
machines: {turn: centre-lathe}
profile: [{d: 80, l: 20}]
holes: [{count: 2, d: 8, pitch_circle: 50}]
balance: G6.3 at 3000
"""


def key(text, index):
    plan = planned(text)
    return key_of(plan.part, plan.operations[index])


def edited(text, route, at=None, **fields):
    plan = planned(text)
    operation = "" if at is None else key_of(plan.part, plan.operations[at])
    return apply_route_edit(text, RouteEdit(route=route, operation=operation, **fields), plan, CS)


def added(text, after, step):
    return edited(text, "add", after, values={"steps": step, "machine": "bench", "piece_min": "1,5"})


def firsts(text):
    return [one.steps[0].text if one.steps[0].kind == "note" else one.kind for one in planned(text).operations]


def test_values_of_one_step_share_an_entry_that_goes_with_the_last():
    text = edited(PIN, "set", 1, step=1, key="f", value=" 0,2 ")
    text = edited(edited(text, "set", 1, step=1, key="vc", value="150"), "set", 1, step=1, key="n", value="900")
    [entry] = planned(text).part.adjustments
    assert entry.stated() == {"n": 900, "f": 0.2}
    assert edited(edited(text, "set", 1, step=1, key="n"), "set", 1, step=1, key="f") == PIN


def test_the_planners_own_machine_leaves_no_entry():
    own = planned(PIN).operations[1].machine.id
    other = "hyundai" if own != "hyundai" else "centre-lathe"
    text = edited(PIN, "set", 1, key="machine", value=other)
    assert planned(text).operations[1].machine.id == other
    assert edited(text, "set", 1, key="machine", value=own) == PIN
    assert edited(text, "everywhere", 1) == PIN + f"machines: {{turn: {other}}}\n"


def test_a_sentence_with_a_length_is_not_printed_once_that_changes():
    sentence = CS(planned(PIN).operations[0].steps[0].text)
    text = edited(PIN, "set", 0, step=0, key="text", value=sentence + ', "opatrně": {x} #1')
    assert planned(text).operations[0].steps[0].text.endswith('"opatrně": {x} #1')
    assert [code for _, code, _ in found(planned(text.replace("l: 20", "l: 25")))] == ["sentence_outdated"]
    assert edited(text, "set", 0, step=0, key="text", value=sentence) == PIN


def test_operations_end_up_where_they_are_put():
    text = added(added(DISC, 0, "Second"), 0, "First")
    rest = firsts(DISC)[1:]
    assert firsts(text) == ["saw", "First", "Second", *rest]
    text = edited(text, "move", 1, value=key(text, 2))
    assert firsts(text) == ["saw", "Second", "First", *rest]
    text = edited(text, "move", 3, value=key(text, 1))
    assert firsts(text) == ["saw", "Second", rest[0], "First", *rest[1:]]
    assert not planned(text).part.adjustments
    assert edited(edited(text, "remove", 1), "remove", 2) == DISC


def test_a_move_that_is_taken_back_leaves_nothing():
    text = edited(DISC, "move", -2, value=key(DISC, -1))
    assert kinds(planned(text))[-2:] == ["inspect", "balance"]
    assert edited(text, "move", -2, value=key(text, -1)) == DISC


def test_an_added_operation_is_edited_in_its_own_entry():
    text = edited(added(BLOCK, 0, "Blast"), "set", 1, step=0, key="time_min", value="3")
    plan = planned(edited(edited(text, "set", 1, key="workplace", value="Tryskač"), "set", 1, key="piece_min"))
    operation = plan.operations[1]
    assert (operation.machine.id, operation.steps[0].time_min, plan.part.adjustments) == ("Tryskač", 3, ())


def test_a_component_gets_its_own_operation_and_times():
    text = edited(added(TEE, 0, "Number them"), "set", 0, key="piece_min", value="4")
    first, second, *_ = planned(text).operations
    assert (first.piece_min, second.component, second.piece_min) == (8, "a", 3)


def test_a_frozen_route_with_a_changed_length_is_thawed_and_keeps_what_was_stated(tmp_path, capsys):
    frozen = freeze(PIN, planned(PIN)).replace("cut: rough, d: 31,", "cut: rough, f: 0.21, d: 31,")
    frozen = frozen.replace("  - kind: inspect\n", "  - {workplace: Laser, steps: [Mark]}\n  - kind: inspect\n")
    frozen = frozen.replace("machine: bomar", "machine: bomar\n    setup_min: 33").replace("l: 30", "l: 45")
    assert "route_outgrown" in [code for _, code, _ in found(planned(frozen))]
    file = tmp_path / "pin.yaml"
    file.write_text(frozen, encoding="utf-8")
    assert main(["thaw", str(file), "-o", str(file)]) == 0
    assert (tmp_path / "pin.yaml.bak").read_text(encoding="utf-8") == frozen
    text = file.read_text(encoding="utf-8")
    by_hand = written(
        PIN.replace("l: 30", "l: 45") + "extra: [{workplace: Laser, steps: [Mark]}]\n",
        "operation: saw, setup_min: 33",
        "step: {kind: turn, of: neck, cut: rough}, f: 0.21",
    )
    assert "#" not in text and found(planned(text)) == []
    assert shown(planned(text)) == shown(planned(by_hand))


@pytest.fixture(scope="module")
def preview(tmp_path_factory):
    client = TestClient(workbench(tmp_path_factory.mktemp("shop")), base_url="http://127.0.0.1")

    def post(text, edit=None):
        body = {"file": "part.yaml", "text": text, "edit": edit, "editor": True}
        return client.post("/api/preview", json=body, headers={"Origin": "http://127.0.0.1"})

    return post


@pytest.mark.parametrize(
    ("edit", "code"),
    [
        ({"route": "remove", "operation": ":99"}, "web_route_changed"),
        ({"route": "set", "operation": ":0", "step": 9, "key": "f", "value": "1"}, "web_route_changed"),
        ({"route": "withdraw", "key": "profile", "value": "0"}, "web_route_changed"),
        ({"route": "add", "operation": ":0", "values": {"steps": " \n"}}, "web_no_steps"),
        ({"route": "set", "operation": ":1", "step": 0, "key": "f", "value": "hodně"}, None),
    ],
)
def test_an_edit_that_makes_no_sense_is_refused(preview, edit, code):
    answer = preview(PIN, edit)
    assert answer.status_code == 422
    assert (CS.text(f"finding.{code}")[1:] if code else "hodně") in answer.json()["html"]


@pytest.mark.parametrize("part", [DISC, BLOCK, TEE])
def test_the_czech_page_shows_no_key_and_no_markup_of_the_user(preview, part):
    text = written(
        part,
        'operation: inspect, note: "<b>pozor</b>"',
        "step: {kind: mill_keyway, of: profile.9.keyway, cut: rough}, f: 0.1",
        "operation: {kind: weld}, remove: yes" if part is TEE else "operation: {kind: mill}, remove: yes",
        "step: inspect, f: 0.1",
    )
    html = "".join(preview(text).json()["editor"].values())
    assert "&lt;b&gt;pozor" in html and "<b>pozor" not in html
    words = re.sub(r"<[^>]*>", " ", html)
    assert "úsek 9 (drážka pro pero)" in words
    assert re.findall(r"`|\b[a-z]+_[a-z]+\b|\b(?:turn|mill|drill|face|saw|weld|of|profile)\b", words) == []


def test_adjustments_follow_a_row_of_a_component():
    text = "components:\n  - {id: hub, profile: [{d: 9, l: 1}, {d: 8, l: 1}]}\n"
    names = ("component: hub, step: {of: profile.%d}", "step: {of: hub.profile.%d}")
    other = "component: pin, step: {of: profile.2}"
    moved = apply_edit(
        written(text, *(name % 2 for name in names), other), Edit(action="up", path="components.0.profile.1")
    )
    assert moved.endswith(written("", *(name % 1 for name in names), other))


def test_each_line_of_a_heat_treatment_has_its_own_sentence():
    part = BLOCK + "heat_treatment: [{process: harden, hardness: 50 HRC}]\n"
    at = kinds(planned(part)).index("heat_treat")
    text = edited(part, "set", at, step=0, line=1, key="text", value="Popustit dvakrát")
    quench, temper = planned(text).operations[at].steps
    assert (CS(quench.text).split()[0], temper.text) == ("Kalit", "Popustit dvakrát")
    assert edited(text, "set", at, step=0, line=1, key="text") == part


def test_a_frozen_route_takes_a_coating_and_gives_it_up():
    frozen = freeze(PIN, planned(PIN))
    text = edited(edited(frozen, "coating", value="Fosfátovat"), "coating", value="Černit a naolejovat")
    plan = planned(text)
    assert (found(plan), plan.operations[-2].machine.id, kinds(plan).count("coat")) == ([], "blackening", 1)
    assert edited(text, "coating") == frozen
