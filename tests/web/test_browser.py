"""The workbench in real Chromium, against `planner serve`."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from planner.reading.lists.part_finder import EXAMPLES
from planner.reading.parts.file import read_part
from tests.paper import pdf_text
from tests.web.chromium import chromium, press, watched
from tests.web.running import serving

PIN = "name: Čep  # kept\ndrawing: 04125\nmaterial: 1.0570\nprofile:\n  - {d: 20e8, l: 30}\n  - {d: 34,8, l: 9}\n"


@pytest.fixture(scope="module")
def routings(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shop") / "routings"
    folder.mkdir()
    for name in ("shaft.yaml", "flange.yaml"):
        shutil.copy(EXAMPLES / name, folder)
    return folder


@pytest.fixture(scope="module")
def browser_at(routings):
    with serving(routings.parent, "--lang", "en") as (address, _), chromium() as browser:
        yield browser, address


@pytest.fixture
def page(browser_at, routings):
    (routings / "pin.yaml").write_text(PIN, encoding="utf-8")
    with watched(*browser_at) as page:
        yield page


def downloaded(page, name):
    with page.expect_download() as download:
        press(page, name)
    return download.value.suggested_filename, pdf_text(download.value.path().read_bytes())


def test_a_stepped_shaft_with_a_keyway_from_nothing_to_paper(page, routings):
    page.goto("/")
    page.get_by_role("link", name="New part").click()
    page.get_by_role("link", name="Stepped shaft").click()
    expect(page.get_by_label("Name", exact=True)).to_be_focused()
    page.keyboard.type("Hřídel: pohon\n0815")
    page.get_by_label("Section 1: Ø or thread").fill("25k6")
    press(page, "+ Add a section")
    expect(page.get_by_label("Section 3: Ø or thread")).to_be_focused()
    page.keyboard.type("M20x1,5\n22")
    page.get_by_label("Section 1: Feature").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Section 1, Keyway: Width")).to_be_focused()
    page.keyboard.type("8P9\n280")

    length = page.get_by_label("Section 1, Keyway: Length")
    expect(page.locator(".feature .fault")).to_contain_text("280")
    expect(length).to_have_attribute("aria-invalid", "true")
    press(page, "Routing (PDF)")
    expect(page.locator("#trouble")).to_contain_text("once the faults are corrected")
    expect(length).to_be_focused()
    length.fill("28")
    expect(page.locator("#status")).to_have_text("Ready")
    expect(page.locator(".fault:visible, #trouble:visible")).to_have_count(0)
    expect(page.locator("#sketch")).to_contain_text("8 P9")
    expect(page.locator("#route")).to_contain_text("keyway")

    page.keyboard.press("Control+s")
    expect(page.get_by_label("File name")).to_have_value("hridel-pohon")
    page.keyboard.press("Enter")
    expect(page.locator("#saved")).to_have_text("Saved")
    part = read_part(routings / "hridel-pohon.yaml")
    assert (part.name, part.drawing, part.total_length) == ("Hřídel: pohon", "0815", 122)
    assert (part.profile[0].keyway.length, part.profile[2].thread.pitch) == (28, 1.5)

    name, text = downloaded(page, "Routing (PDF)")
    assert name == "hridel-pohon-routing.pdf"
    assert "Hřídel: pohon" in text
    assert "keyway" in text


def test_a_radius_and_a_run_out_from_the_grouped_menu(page, routings):
    page.goto("/part?file=pin.yaml")
    for group, name, value in (("Grooves and edges", "radius", "2"), ("Form and position", "runout", "0,05")):
        page.get_by_label("Section 1: Feature").click()
        page.get_by_role("group", name=group).locator(f'[data-target="profile.0.{name}"]').click()
        expect(page.locator(f'[data-group="profile.0.{name}"] input').first).to_be_focused()
        page.keyboard.type(value)
    expect(page.locator("#sketch")).to_contain_text("R2")
    expect(page.locator("#sketch")).to_contain_text("0.05")
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert "l: 30, radius: 2, runout: " in (routings / "pin.yaml").read_text(encoding="utf-8")


def test_form_and_yaml_edit_one_text(page, routings):
    page.goto("/part?file=pin.yaml")
    page.get_by_label("Section 1: Length").fill("31")
    page.get_by_label("Section 2: Remove").click()
    expect(page.locator(".row")).to_have_count(1)
    press(page, "Undo")
    expect(page.get_by_label("Section 2: Ø or thread")).to_have_value("34,8")
    press(page, "YAML")
    source, changed = page.get_by_label("The part file"), PIN.replace("l: 30", "l: 31")
    expect(source).to_have_value(changed)
    source.fill(changed + "bacth: 5\n")
    expect(page.locator("#lines .error")).to_have_text("bacth: 5")
    source.fill(changed + "batch: 5\n")
    press(page, "Form")
    expect(page.get_by_label("Batch")).to_have_value("5")
    page.get_by_label("Batch").fill("6")
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert (routings / "pin.yaml").read_text(encoding="utf-8") == changed + "batch: 6\n"


def test_nothing_is_lost_by_leaving_or_by_a_change_on_disk(page, routings):
    page.goto("/part?file=pin.yaml")
    page.get_by_label("Section 1: Length").fill("33")
    asked = []
    page.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    page.get_by_role("link", name="Catalogs").click(no_wait_after=True)
    (routings / "pin.yaml").write_text(theirs := PIN.replace("l: 30", "l: 32"), encoding="utf-8")
    press(page, "Save")
    expect(page.locator("#clashes td")).to_have_text([re.compile("1: Length"), "33", "32"])
    page.locator("#conflict").get_by_role("button", name="Save under another name").click()
    expect(page.get_by_label("File name")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert asked == ["beforeunload"]
    assert (routings / "pin.yaml").read_text(encoding="utf-8") == theirs
    assert (routings / "pin-2.yaml").read_text(encoding="utf-8") == PIN.replace("l: 30", "l: 33")
    (routings / "pin-2.yaml").write_text(PIN.replace("l: 30", "l: 33").replace("l: 9", "l: 8"), encoding="utf-8")
    page.get_by_label("Section 1: Length").fill("34")
    press(page, "Save")
    expect(page.locator("#saved")).to_contain_text("together")
    expect(page.get_by_label("Section 2: Length")).to_have_value("8")
    assert "l: 34" in (routings / "pin-2.yaml").read_text(encoding="utf-8")
    (routings / "pin-2.yaml").unlink()


def test_typing_outlasts_a_server_that_does_not_answer(page):
    page.goto("/part?file=pin.yaml")
    page.route("**/api/preview*", lambda route: route.abort())
    page.get_by_label("Section 1: Length").fill("47")
    expect(page.locator("#trouble")).to_contain_text("does not answer")
    page.get_by_label("Section 2: Length").fill("11")
    page.unroute("**/api/preview*")
    expect(page.locator("#sketch")).to_contain_text("58")
    expect(page.locator("#trouble")).to_be_hidden()


def test_parts_are_found_by_name_drawing_and_material(page):
    page.goto("/")
    expect(page.locator(".card", has_text="Víko ložiska").locator("svg")).to_be_visible()
    expect(page.locator(".card", has_text="Víko ložiska")).to_contain_text("Ready")
    for words, names in (("viko", ["Víko ložiska"]), ("04125", ["Čep"]), ("s355", ["Čep", "Víko ložiska"]), ("zz", [])):
        page.get_by_role("searchbox").fill(words)
        expect(page.locator(".card strong:visible")).to_have_text(names)
    expect(page.locator("#nothing-found")).to_be_visible()


def test_a_work_order_from_picks_and_a_list(page):
    page.goto("/order")
    page.get_by_label("Order number").fill("Z-17")
    page.get_by_role("checkbox", name="Čep").check()
    blanks = b"material;diameter;length;quantity\n12 050;55;529;40\n"
    page.get_by_label("List: Choose").set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": blanks})
    press(page, "Work out the order")
    expect(page.locator("#result h3")).to_have_count(2)
    expect(page.locator(".bar svg").last).to_contain_text("529")
    busy = []
    page.route("**/api/order*", lambda route: (busy.append(page.locator("#busy").is_visible()), route.continue_()))
    with page.expect_download() as download:
        press(page, "Shop packet (PDF)")
    assert busy == [True]
    expect(page.locator("#busy")).to_be_hidden()
    assert download.value.suggested_filename == "Z-17-packet.pdf"
    assert "04125" in pdf_text(download.value.path().read_bytes())


def test_a_tablet_shows_every_page_whole_and_every_control_has_a_name(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    unnamed = """[...document.querySelectorAll("input, select, textarea, button")]
        .filter((c) => !(c.ariaLabel || c.labels[0]?.textContent || c.textContent).trim()).map((c) => c.outerHTML)"""
    for address in ("/?lang=cs", "/part?file=flange.yaml", "/order", "/preheat?material=C45&thickness=40", "/catalogs"):
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") <= 768, address
        assert page.evaluate(unnamed) == []


def paste(page, cells):
    page.evaluate(
        """(cells) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", cells);
            document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
        }""",
        cells,
    )


def test_pasted_rows_arrow_keys_and_a_click_in_the_sketch(page):
    page.goto("/part?file=pin.yaml")
    page.get_by_label("Section 2: Length").focus()
    paste(page, "Délka\tPrůměr\r\n12,5\t34,8\r\n20\t25\r\n")
    expect(page.get_by_label("Section 3: Ø or thread")).to_have_value("25")
    expect(page.locator("#sketch")).to_contain_text("62.5")
    for key, label in (("Down", "Section 3: Length"), ("Left", "Section 3: Ø"), ("Up", "Section 2: Ø")):
        page.keyboard.press(f"Arrow{key}")
        expect(page.get_by_label(label)).to_be_focused()
    expect(page.locator("#sketch .lit")).to_have_attribute("data-place", "profile.1")
    page.locator('#sketch [data-place="profile.0"]').click()
    expect(page.get_by_label("Section 1: Ø or thread")).to_be_focused()
    press(page, "Undo")
    expect(page.locator(".row")).to_have_count(2)


def test_a_page_is_not_shown_before_its_script_listens(page):
    held = []
    page.route("**/static/part.js", lambda route: held.append(route))
    page.goto("/part?file=pin.yaml", wait_until="commit")
    page.wait_for_function("() => document.readyState === 'interactive'", polling=20)
    drawn = "new Promise((tell) => { requestAnimationFrame(() => tell(true)); setTimeout(tell, 300, false); })"
    assert not page.evaluate(drawn)
    held[0].continue_()
    press(page, "+ Add a section")
    expect(page.get_by_label("Section 3: Ø or thread")).to_be_focused()


def test_a_weldment_from_its_starter(page):
    page.goto("/examples")
    page.get_by_role("link", name="Welded frame").click()
    press(page, "+ Plate")
    expect(page.get_by_label("Component 3: Name")).to_be_focused()
    page.keyboard.type("cap\n80\n80\n8")
    page.get_by_label("Component 1: Name").fill("leg")
    expect(page.get_by_label("Weld 1: Joins 1")).to_have_value("leg")
    page.get_by_label("Weld 1: Joins 3").select_option("cap")
    expect(page.locator("#status")).to_have_text("Ready")
    page.locator('#sketch [data-place="components.2"]').click()
    expect(page.get_by_label("Component 3: Name")).to_be_focused()
    expect(page.locator("#help")).to_have_attribute("href", "/help/weldment?lang=en")


def test_a_part_is_renamed_deleted_and_restored(page, routings):
    page.goto("/?q=04125")
    page.get_by_label("Čep: More").click()
    press(page, "Rename")
    page.keyboard.type("Kolík")
    page.get_by_label("File name").fill("kolik")
    page.keyboard.press("Enter")
    expect(page.locator(".card strong")).to_have_text(["Kolík"])
    page.get_by_label("Kolík: More").click()
    press(page, "Delete")
    expect(page.locator("#nothing-found")).to_be_visible()
    page.get_by_role("link", name="Bin").click()
    press(page, "Kolík: Restore")
    expect(page.locator("#name")).to_have_text("Kolík")
    assert (routings / "kolik.yaml").read_text(encoding="utf-8") == PIN.replace("Čep", "Kolík")
    (routings / "kolik.yaml").unlink()
