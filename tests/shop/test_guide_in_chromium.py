"""A new user sets up a shop of five machines in real Chromium, and never meets a file."""

import io
import shutil

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from planner.reading.catalogs.shop import load_shop
from tests.shop.test_own_shop import SHAFT
from tests.shop.test_workbook import book
from tests.web.running import PATIENCE, serving
from tests.web.test_browser import QUIET

MACHINES = [
    ("Pásová pila", "Pila ARG 300", {"Největší Ø": "300", "Sazba, Kč/h": "400"}),
    ("Hrotový soustruh", "SU 50", {"Výkon, kW": "11", "Sazba, Kč/h": "650 Kč"}),
    ("Hrotový soustruh", "SV 18", {"Největší Ø": "380", "Největší délka": "750", "Výkon, kW": "šest"}),
    ("Konzolová frézka", "FA 3", {}),
    ("Sloupová vrtačka", "VS 32", {}),
]


def set_up(page):
    logo = io.BytesIO()
    Image.new("RGB", (120, 40), "navy").save(logo, "PNG")
    page.goto("/")
    page.get_by_role("link", name="Nastavit dílnu").click()
    page.get_by_label("Název firmy").fill("Kovo Žďár")
    page.wait_for_load_state()
    page.get_by_label("Vybrat logo").set_input_files({"name": "a.png", "mimeType": "", "buffer": logo.getvalue()})
    for pattern, name, figures in MACHINES:
        page.get_by_role("button", name=pattern, exact=True).press("Enter")
        page.keyboard.type(name)
        for label, value in figures.items():
            page.locator(".machine").last.get_by_label(label, exact=True).fill(value)
    expect(page.get_by_label("Máme jen svá pracoviště")).to_be_checked()
    expect(page.get_by_label("Cena: CNC soustruh")).to_be_hidden()
    page.get_by_label("Cena: Hrotová bruska").fill("1 100")
    page.get_by_label("Kooperant nebo stroj: Hrotová bruska").fill("Brusírna Novák")
    page.keyboard.press("Control+s")
    expect(page.locator(".machine").nth(2).locator(".fault")).to_contain_text("„šest“ není číslo")
    expect(page.locator("[aria-invalid]")).to_be_focused()


def test_a_shop_of_five_machines_is_set_up_and_sends_its_grinding_out(tmp_path):
    with serving(tmp_path) as (address, _), sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page, faults = browser.new_page(base_url=address, viewport={"width": 1366, "height": 768}), []
        page.set_default_timeout(PATIENCE * 1000)
        page.on("pageerror", lambda failure: faults.append(str(failure)))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        set_up(page)
        assert list(tmp_path.iterdir()) == []
        page.locator("[aria-invalid]").fill("6")
        page.get_by_role("button", name="Uložit dílnu").click()
        ours = [name for _, name, _ in MACHINES] + ["Zámečnické pracoviště", "Technická kontrola (OTK)"]
        expect(page.locator("#ours a")).to_have_text(ours)
        expect(page.locator("#outside")).to_contain_text("broušení na kulato")

        renamed = book(Stroje=[["Kód", "Název"], ["pila-arg-300", "Pila"]])
        page.get_by_label("Nahrát sešit").set_input_files({"name": "a.xlsx", "mimeType": "", "buffer": renamed})
        page.get_by_role("button", name="Uložit změny").click()
        page.get_by_role("link", name="Pila", exact=True).click()
        page.get_by_label("Hodinová sazba").fill("420")
        page.wait_for_load_state()
        page.get_by_role("button", name="Uložit", exact=True).click()
        expect(page.locator("#state")).to_have_text("Uloženo")

        (tmp_path / "routings").mkdir()
        (tmp_path / "routings/shaft.yaml").write_text(f"name: Hřídel\n{SHAFT}", encoding="utf-8")
        page.goto("/part?file=shaft.yaml")
        expect(page.locator("[data-operation]", has_text="Brusírna Novák")).to_contain_text("Kooperace")
        expect(page.locator("[data-operation]").first).not_to_contain_text("Kooperace")
        assert faults == []
    shop = load_shop(tmp_path)
    rates = [shop.machines[key].rate for key in ("pila-arg-300", "su-50", "knuth")]
    assert (rates, shop.machines["sv-18"].max_length, shop.logo.name) == ([420, 650, 1100], 750, "logo.png")
