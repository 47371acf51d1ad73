"""From an empty folder to a sawn order in real Chromium, in Czech and with no YAML seen."""

import io
import re

from PIL import Image
from playwright.sync_api import expect

from planner.planning.pipeline import plan_file
from planner.reading.catalogs.shop import load_shop
from tests.shop.test_workbook import book
from tests.web.chromium import chromium, press, workbench

MACHINES = [
    ("Pásová pila", "Pila ARG 300", {"Největší Ø": "300", "Sazba, Kč/h": "400"}),
    ("Hrotový soustruh", "SU 50", {"Výkon, kW": "11", "Sazba, Kč/h": "650 Kč"}),
    ("Hrotový soustruh", "SV 18", {"Největší Ø": "380", "Největší délka": "750", "Výkon, kW": "šest"}),
    ("Konzolová frézka", "FA 3", {}),
    ("Sloupová vrtačka", "VS 32", {}),
]
PASTE = """(text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}"""


def upload(control, name, content):
    control.set_input_files({"name": name, "mimeType": "", "buffer": content})


def look(page):
    """The page fits the tablet, and shows no key of a file."""
    assert page.evaluate("document.documentElement.scrollWidth") <= 820
    assert re.findall(r"\b[a-z]+_[a-z]+\b", page.locator("body").inner_text()) == []


def set_up_the_shop(page, folder):
    logo = io.BytesIO()
    Image.new("RGB", (120, 40), "navy").save(logo, "PNG")
    page.goto("/")
    page.get_by_role("link", name="Nastavit dílnu").click()
    page.get_by_label("Název firmy").fill("Kovo Žďár")
    page.wait_for_load_state()
    upload(page.get_by_label("Vybrat logo"), "a.png", logo.getvalue())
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
    assert list(folder.iterdir()) == []
    look(page)
    page.locator("[aria-invalid]").fill("6")
    press(page, "Uložit dílnu")
    ours = [name for _, name, _ in MACHINES] + ["Zámečnické pracoviště", "Technická kontrola (OTK)"]
    expect(page.locator("#ours a")).to_have_text(ours)
    expect(page.locator("#outside")).to_contain_text("broušení na kulato")
    look(page)

    upload(page.get_by_label("Nahrát sešit"), "a.xlsx", book(Stroje=[["Kód", "Název"], ["pila-arg-300", "Pila"]]))
    press(page, "Uložit změny")
    page.get_by_role("link", name="Pila", exact=True).click()
    page.get_by_label("Hodinová sazba").fill("420")
    page.wait_for_load_state()
    press(page, "Uložit")
    expect(page.locator("#state")).to_have_text("Uloženo")
    shop = load_shop(folder)
    rates = [shop.machines[key].rate for key in ("pila-arg-300", "su-50", "knuth")]
    assert (rates, shop.machines["sv-18"].max_length, shop.logo.name) == ([420, 650, 1100], 750, "logo.png")


def fill_the_rack(page):
    page.goto("/rack")
    press(page, "Přidat zbytek")
    page.evaluate(PASTE, "C45\t45\t2000\r\n")
    upload(page.locator("#list"), "zbytky.csv", "Materiál;Průměr;Délka\n11 523;40;777\n".encode())
    expect(page.get_by_label("Délka").last).to_have_value("777")
    press(page, "Uložit")
    expect(page.locator("#rack")).to_contain_text("Ve skladu je 2 ks")


def enter_the_shaft(page):
    page.goto("/new")
    page.get_by_label("Název", exact=True).fill("Hřídel")
    page.get_by_label("Polotovar", exact=True).fill("KR 45")
    page.get_by_label("Úsek 1: Ø nebo závit").fill("25k6")
    page.get_by_label("Úsek 1: Ra").fill("0,4")
    page.locator('.adders [data-target="heat_treatment"]').click()
    page.locator('[data-path$=".process"]').select_option("harden")
    page.locator('[data-path$=".hardness"]').fill("50 HRC")
    expect(page.locator("#route")).to_contain_text("50 HRC")
    expect(page.locator("#route [data-operation]", has_text="Brusírna Novák")).to_contain_text("Kooperace")
    expect(page.locator("#route [data-operation]").first).not_to_contain_text("Kooperace")
    look(page)


def edit_the_route(page):
    """Returns the lathe that the first turning is moved to."""
    press(page, "Upravit postup")
    editor, changes = page.locator("#route-editor"), page.locator("#route-changes")
    expect(editor.get_by_role("img", name="Operace 10: Náčrt").locator("svg")).to_be_visible()
    lathe = page.get_by_label("Operace 10: Pracoviště")
    (other,) = {"su-50", "sv-18"} - {lathe.input_value()}
    lathe.select_option(other)
    expect(changes).to_contain_text(other.upper().replace("-", " "))
    feed = page.get_by_label("Operace 10, úkon a: posuv")
    feed.fill("0,3x")
    feed.press("Enter")
    expect(editor.locator(".step #typo")).to_contain_text("Posuv: „0,3x“")
    feed.fill("9")
    feed.press("Enter")
    expect(page.locator("#typo")).to_have_count(0)
    expect(editor).to_contain_text("nelze")
    # The answer comes while the next field is being typed in, and must leave that alone.
    feed.fill("0,21")
    feed.press("Tab")
    page.keyboard.type("1,")
    expect(changes).to_contain_text("0,21")
    expect(page.get_by_label("Operace 10, úkon a: hloubka třísky")).to_have_value("1,")
    page.keyboard.press("Escape")
    coating = editor.locator("#route-coating")
    coating.select_option(coating.locator("option", has_text="Černit").first.get_attribute("value"))
    expect(editor.locator("textarea", has_text="Černit")).to_have_count(1)
    press(page, "Vrátit změnu")
    expect(coating).to_have_value("")
    press(page, "Znovu")
    press(page, "+ Přidat operaci")
    page.keyboard.type("Vyrazit číslo")
    press(page, "Přidat")
    expect(changes).to_contain_text("Vyrazit číslo")
    return other


def lengthen_a_section(page, lathe):
    press(page, "Formulář")
    price = page.locator("#price-headline b").inner_text()
    page.get_by_label("Úsek 2: Délka").fill("95")
    expect(page.locator("#sketch")).to_contain_text("135")
    expect(page.locator("#price-headline b")).not_to_have_text(price)
    press(page, "Postup")
    editor = page.locator("#route-editor")
    expect(editor).to_contain_text("135")
    expect(editor.locator("select.own")).to_have_value(lathe)
    expect(editor.locator("input.own")).to_have_value("0,21")
    look(page)
    press(page, "Uložit")
    expect(page.get_by_label("Název souboru")).to_have_value("hridel")
    page.keyboard.press("Enter")
    expect(page.locator("#saved")).to_have_text("Uloženo")


def quote(page):
    press(page, "Formulář")
    page.locator("#price summary").click()
    page.get_by_label("Velikosti dávek").fill("5")
    expect(page.locator("#quote:not(.stale) .batches tbody")).to_have_count(1)
    page.locator(".savings button").first.click()
    expect(page.locator("#form :focus")).to_have_count(1)
    page.get_by_label("Odběratel").fill("Novák & syn")
    page.route("**/api/quote*", lambda route: route.fulfill(json={}))  # its PDF is tested with no browser
    with page.expect_request("**/api/quote*") as offer:
        press(page, "Nabídka (PDF)")
    assert [offer.value.post_data_json[key] for key in ("offer", "customer", "batches")] == [True, "Novák & syn", "5"]
    look(page)
    return page.locator(".batches b").inner_text()


def order(page):
    press(page, "Do zakázky: 5 ks")
    page.get_by_label("Číslo zakázky").fill("Z-17")
    page.get_by_label("Termín", exact=True).fill("32.1.2090")
    press(page, "Uložit zakázku")
    expect(page.get_by_label("Termín", exact=True)).to_be_focused()
    page.get_by_label("Termín", exact=True).fill("31.1.2090")
    page.get_by_role("button", name="Uložit zakázku").dblclick()
    expect(page.locator("#saved")).to_have_text("Uloženo")
    return page.locator("#result").inner_text()


def reopen_and_saw(page, price, result, kerf):
    page.goto("/orders")
    expect(page.locator(".orders tbody tr")).to_contain_text([re.compile("Novák & syn.*31.*2090", re.S)])
    look(page)
    page.get_by_role("link", name="Z-17").click()
    expect(page.locator(".bar")).to_contain_text("zbytek 2000")
    assert page.locator("#result").inner_text() == result
    assert price in result
    expect(page.get_by_label("Cena, Kč/ks")).to_have_value(re.sub(r"\s", "", price))
    count, typed = re.search(r"(\d+)\s×\s([\d,]+)", page.locator(".bar").inner_text()).groups()
    sawn = int(count) * (float(typed.replace(",", ".")) + kerf)
    press(page, "Zapsat nařezání")
    page.get_by_role("button", name="Zapsat", exact=True).dblclick()
    expect(page.locator("h1")).to_contain_text("Nařezaná")
    look(page)
    page.get_by_role("link", name="Sklad zbytků").click()
    lengths = [float(one.input_value().replace(",", ".")) for one in page.get_by_label("Délka").all()]
    assert (sawn > 5 * 135, lengths) == (True, [777, 2000 - sawn])
    look(page)


def test_the_whole_job(tmp_path):
    with chromium() as browser:
        with workbench(browser, tmp_path) as page:
            set_up_the_shop(page, tmp_path)
            fill_the_rack(page)
            enter_the_shaft(page)
            lengthen_a_section(page, edit_the_route(page))
            price = quote(page)
            result = order(page)
        shop = load_shop(tmp_path)
        with workbench(browser, tmp_path) as page:
            reopen_and_saw(page, price, result, shop.settings.stock.kerf)
    plan = plan_file(tmp_path / "routings/hridel.yaml", shop)
    assert plan.findings == ()
    assert {one.machine.id for one in plan.operations if one.kind == "turn"} == {"su-50", "sv-18"}
    assert [one.kind for one in plan.operations[-4:]] == ["grind", "coat", "manual", "inspect"]
