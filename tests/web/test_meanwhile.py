"""Changes that meet on disk, and what the workbench says about a slip."""

import re

import pytest
from starlette.testclient import TestClient

from planner.base.wording import built_in_wording
from planner.web.app import workbench
from planner.web.merge import clash_rows, merged
from planner.web.paste import pasted
from tests.web.kept import Office

ORIGIN = "http://127.0.0.1:8470"
A, B, C = "  - {d: 20, l: 30}  # seat\n", "  - {d: 30, l: 9}\n", "  - {d: 25, l: 12}\n"
PIN = f"name: Čep\nmaterial: C45\nprofile:\n{A}{B}"
HOLED = PIN + "cross_holes:\n  - {at: 10, d: 4}\n"
FEED = "adjustments:\n  - {step: {kind: turn, of: profile.2}, f: 0.2}\n"


@pytest.fixture
def client(tmp_path):
    (tmp_path / "routings").mkdir()
    (tmp_path / "routings/cep.yaml").write_text(PIN, encoding="utf-8")
    return TestClient(workbench(tmp_path, "cs"), ORIGIN, headers={"Origin": ORIGIN})


@pytest.mark.parametrize(
    ("one", "other", "both"),
    [
        (PIN.replace("d: 20", "d: 21"), PIN.replace("l: 30", "l: 31"), PIN.replace("20, l: 30", "21, l: 31")),
        (PIN + C, PIN.replace("l: 9", "l: 8"), PIN.replace("l: 9", "l: 8") + C),
        (PIN.replace(A, ""), PIN.replace("l: 9", "l: 8"), PIN.replace(A, "").replace("l: 9", "l: 8")),
        (PIN.replace(A, C + A), PIN.replace("l: 9", "l: 8"), PIN.replace(A, C + A).replace("l: 9", "l: 8")),
        (PIN + "# note\n", PIN.replace("Čep", "Osa"), PIN.replace("Čep", "Osa") + "# note\n"),
        (PIN + FEED, PIN.replace("l: 9", "l: 8"), PIN.replace("l: 9", "l: 8") + FEED),
    ],
)
def test_changes_to_different_fields_are_joined(one, other, both):
    for found in (merged(PIN, one, other), merged(PIN, other, one)):
        assert (found.mine, found.clashes) == (both, [])


def test_a_clash_is_shown_and_the_rest_joined():
    found = merged(PIN, PIN.replace("l: 9", "l: 8").replace("Čep", "Osa"), PIN.replace("l: 9", "l: 7"))
    assert [found.mine, found.theirs] == [PIN.replace("Čep", "Osa").replace("l: 9", f"l: {n}") for n in (8, 7)]
    assert clash_rows(found, built_in_wording("cs")) == [("Vnější úseky 2: Délka", "8", "7")]


def test_no_reference_is_joined_onto_another_row():
    moved, adjusted = PIN.replace(A, C + A), PIN + FEED
    for texts in ((moved, adjusted), (adjusted, moved)):
        found = merged(PIN, *texts)
        assert (found.mine, found.theirs, bool(found.clashes)) == (*texts, True)
    removed, edited = adjusted.replace(A, "").replace("profile.2", "profile.1"), adjusted.replace("d: 20", "d: 21")
    found = merged(adjusted, removed, edited)
    assert (found.mine, found.theirs) == (removed, edited)


def test_the_shop_takes_changes_to_different_fields(client, tmp_path):
    def save(key, value, was, versions):
        change = {"kind": "settings", "values": {key: value}, "was": {key: was}}
        return client.post("/api/shop/save", json={"versions": versions, "changes": [change]})

    (tmp_path / "shop.yaml").write_text("stock: {kerf: 2}\n", encoding="utf-8")
    assert save("company/name", "Kovo", "", {}).status_code == 200
    clash = save("stock/kerf", "3", "1", {})
    assert (clash.status_code, "uložil „2“" in clash.json()["html"]) == (409, True)
    assert re.search(r"(?s)kerf: 2.*Kovo|Kovo.*kerf: 2", (tmp_path / "shop.yaml").read_text(encoding="utf-8"))


def test_removing_a_machine_names_its_users(client, tmp_path):
    (tmp_path / "machines").mkdir()
    machines = "machines: [{id: su, name: SU 50, like: hrotovy-soustruh}]\n"
    like = next(m.id for m in Office(tmp_path).folder.shop().machines.values() if "turn" in m.kinds)
    (tmp_path / "machines/own.yaml").write_text(machines.replace("hrotovy-soustruh", like), encoding="utf-8")
    (tmp_path / "routings/osa.yaml").write_text(PIN.replace("Čep", "Osa") + "machines: {turn: SU 50}\n", "utf-8")
    (tmp_path / "orders").mkdir()
    order = "order: Z-7\nparts: [{part: cep, quantity: 1}]\ntotals: {hours: {su: 1}}\n"
    (tmp_path / "orders/a.yaml").write_text(order, encoding="utf-8")
    warning = client.post("/api/shop/removal", json={"kind": "machines", "id": "su"}).json()["warning"]
    assert re.findall("Osa|Čep|Z-7", warning) == ["Osa", "Z-7"]


def test_a_copy_gets_a_name_and_a_file_of_its_own(client):
    assert '<h1 id="name">Čep (kopie)</h1>' in client.get("/new?copy=cep.yaml").text
    assert client.post("/api/free-name", json={"file": "CEP.yaml"}).json() == {"file": "CEP-2.yaml"}


def test_a_field_takes_its_own_placeholder(client):
    edit = {"action": "set", "path": "cross_holes.0.depth", "value": "Skrz"}
    text = HOLED.replace("d: 4", "d: 4, depth: 3")
    assert client.post("/api/preview", json={"file": "cep.yaml", "text": text, "edit": edit}).json()["text"] == HOLED
    assert pasted(text, edit["path"], "skrz\t", built_in_wording("cs")) == HOLED


@pytest.mark.parametrize(("key", "value", "unit"), [("time_min", "1:30", "minut"), ("passes", "1,5", "celé číslo")])
def test_a_typo_in_the_route_is_told_in_its_own_words(client, key, value, unit):
    asked = {"file": "cep.yaml", "text": PIN, "editor": True}
    editor = client.post("/api/preview", json=asked).json()["editor"]["operations"]
    operation = re.findall(r'data-operation="([^"]+)"', editor)[1]
    edit = {"route": "set", "operation": operation, "step": 0, "key": key, "value": value}
    html = client.post("/api/preview", json=asked | {"edit": edit}).json()["html"]
    assert (f"„{value}“" in html, unit in html, re.findall(r"yaml|klíč|\bmm", html)) == (True, True, []), (
        "web_route_typo"
    )


def test_no_slot_or_placeholder_of_a_file_is_shown(client, tmp_path):
    tool = next(key for key, one in Office(tmp_path).folder.shop().tools.items() if "{size}" in one.name.template("cs"))
    page = client.get("/shop/tools", params={"id": tool}).text
    assert ('[rozměr]"' in page, "{size}" in page) == (True, False)
    assert built_in_wording("cs").term("profile.?") == "úsek (odebráno z výkresu)"
