"""A STEP file is dropped on the list of parts in real Chromium, and the guide leads to a saved part."""

import base64

import pytest
from playwright.sync_api import expect
from starlette.testclient import TestClient

import planner
from planner.base.findings import error
from planner.base.wording import built_in_wording
from planner.web.app import workbench
from planner.web.step_guide import answered
from tests.cad.solids import revolved, step_of
from tests.web.chromium import chromium, press
from tests.web.chromium import workbench as in_browser

DROP = """([name, data]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""
BLOCK = """name: t
material: C45  # assumed
block: {length: 60, width: 40, height: 10.5}
holes:
  - {x: 20, y: 20, d: 5, counterbore: {d: 10, depth: 3}}  # also a tap drill
"""


def test_a_dropped_file_is_led_through_fits_ra_and_material(tmp_path):
    (tmp_path / "routings").mkdir()
    (mine := tmp_path / "routings/Čep & b.yaml").write_text("mine")
    pin = revolved([(0, 4.917), (0, 25), (30, 25), (30, 32), (42, 32), (42, 0), (12, 0), (12, 4.917)])
    with chromium() as browser:
        with in_browser(browser, tmp_path) as page:
            page.goto("/")
            page.evaluate(DROP, ["Čep & b.step", base64.b64encode(step_of(pin)).decode()])
            page.locator("#step-sketch svg").wait_for()
            expect(page.locator("#step-guide .findings")).to_contain_text("M6 je odhadnut z hladkého Ø4,917")
            page.keyboard.press("Enter")
            page.keyboard.type("k66\n\n\n\n")
            page.get_by_label("Úsek 1, délka 30 (25)").fill("0,8")
            press(page, "Další")
            page.keyboard.type("11 523")
            press(page, "Uložit součást")
            page.locator("[name='profile.0.d'][aria-invalid=true]:focus").wait_for()
            page.keyboard.press("Backspace")
            press(page, "4. Materiál")
            page.route("**/part?*", lambda route: route.fulfill(body=""))  # that page has tests of its own
            press(page, "Uložit součást")
            page.wait_for_url("**/part?*")
        browser.close()
    part = planner.read_part(tmp_path / "routings/Čep & b-2.yaml")
    assert (part.name, part.material, str(part.profile[0].d), part.profile[0].ra) == ("Čep & b", "11 523", "25 k6", 0.8)
    assert mine.read_text() == "mine"


def test_answers_for_a_block():
    answers = {"block.height": "h9", "block.width": "40", "holes.0.d": "M6", "holes.0.counterbore.d": "10H8"}
    text = answered(BLOCK, answers | {"faces.top": "0,8", "material": "S355J2", "stock": "x"}, built_in_wording("cs"))
    part = planner.parse_part(text)
    assert (str(part.block.height), str(part.holes[0].thread), part.holes[0].counterbore[0].d.fit) == (
        "10.5 h9",
        "M6",
        "H8",
    )
    assert (part.stated_ra("top"), part.stock) == (0.8, None)
    assert "material: S355J2\n" in text and "# also a tap drill" in text


@pytest.mark.parametrize(
    ("answers", "path"), [({}, "material"), ({"material": "C45", "faces.left": "x"}, "faces.left")]
)
def test_nothing_is_saved_with_no_material_or_with_a_fault(tmp_path, answers, path):
    client = TestClient(workbench(tmp_path), base_url="http://127.0.0.1", headers={"Origin": "http://127.0.0.1"})
    told = client.post(
        "/api/step/answers", json={"name": "a.step", "text": BLOCK, "answers": answers, "save": True}
    ).json()
    assert told["file"] is None and [fault["path"] for fault in told["faults"]] == [path]
    assert (told["faults"][0]["message"].lower() == built_in_wording("cs")(error("web_step_material").phrase)) == (
        not answers
    )
    assert list(tmp_path.rglob("*.yaml")) == []
