"""From a price to a sawn order in real Chromium, in Czech and with no YAML seen."""

import re
import shutil
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from tests.web.running import PATIENCE, serving
from tests.web.test_browser import QUIET, press

SHAFT = "name: Hřídel\ndrawing: 0815\nmaterial: 12 050\nstock: KR 30\nbatch: 4\n"
SHAFT += "profile:\n  - {d: 25k6, l: 40, ra: 0.4}\n  - {d: 28, l: 160}\n"
CSV = {"name": "zbytky.csv", "mimeType": "text/csv", "buffer": "Materiál;Průměr;Délka\n11 523;40;777\n".encode()}


@contextmanager
def workbench(browser, shop):
    faults = []
    with serving(shop) as (address, _):
        page = browser.new_page(base_url=address, viewport={"width": 820, "height": 1100})
        page.set_default_timeout(PATIENCE * 1000)
        page.on("pageerror", lambda failure: faults.append(str(failure)))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        yield page
        page.close()
    assert faults == []


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= 820


def test_a_shaft_is_quoted_ordered_reopened_after_a_restart_and_sawn(tmp_path):
    (tmp_path / "routings").mkdir()
    (tmp_path / "routings/shaft.yaml").write_text(SHAFT, encoding="utf-8")
    (tmp_path / "shop.yaml").write_text("stock: {kerf: 2}\n", encoding="utf-8")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        with workbench(browser, tmp_path) as page:
            page.goto("/rack")
            press(page, "Přidat zbytek")
            page.keyboard.type("C45\n30\n2000")
            page.locator("#list").set_input_files(CSV)
            expect(page.get_by_label("Délka").last).to_have_value("777")
            press(page, "Uložit")
            expect(page.locator("#rack")).to_contain_text("Ve skladu je 2 ks")

            page.goto("/part?file=shaft.yaml")
            first = page.locator("#price-headline b").inner_text()
            page.get_by_label("Úsek 2: Délka").fill("260")
            expect(page.locator("#price-headline b")).not_to_have_text(first)
            page.locator("#price summary").click()
            page.get_by_label("Velikosti dávek").fill("5")
            expect(page.locator("#quote:not(.stale) .batches tbody")).to_have_count(1)
            price = page.locator(".batches b").inner_text()
            page.locator(".savings button").first.click()
            expect(page.get_by_label("Úsek 1: Ø nebo závit")).to_be_focused()
            page.get_by_label("Odběratel").fill("Novák & syn")
            page.route("**/api/quote*", lambda route: route.fulfill(json={}))  # its PDF is tested with no browser
            with page.expect_request("**/api/quote*") as offer:
                press(page, "Nabídka (PDF)")
            assert [offer.value.post_data_json[key] for key in ("offer", "customer", "batches")] == [
                True,
                "Novák & syn",
                "5",
            ]
            assert fits(page)

            press(page, "Do zakázky: 5 ks")  # saves the longer shaft first
            page.get_by_label("Číslo zakázky").fill("Z-17")
            page.get_by_label("Termín", exact=True).fill("32.1.2090")
            press(page, "Uložit zakázku")
            expect(page.get_by_label("Termín", exact=True)).to_be_focused()
            page.get_by_label("Termín", exact=True).fill("31.1.2090")
            page.get_by_role("button", name="Uložit zakázku").dblclick()
            expect(page.locator("#saved")).to_have_text("Uloženo")
            result = page.locator("#result").inner_text()

        with workbench(browser, tmp_path) as page:
            page.goto("/orders")
            expect(page.locator(".orders tbody tr")).to_contain_text([re.compile("Novák & syn.*31.*2090", re.S)])
            assert fits(page)
            page.get_by_role("link", name="Z-17").click()
            expect(page.locator(".bar")).to_contain_text("zbytek 2000")
            assert page.locator("#result").inner_text() == result
            assert price in result
            expect(page.get_by_label("Cena, Kč/ks")).to_have_value(re.sub(r"\s", "", price))
            blank = float(re.search(r"5\s×\s([\d,]+)", page.locator(".bar").inner_text())[1].replace(",", "."))
            press(page, "Zapsat nařezání")
            page.get_by_role("button", name="Zapsat", exact=True).dblclick()
            expect(page.locator("h1")).to_contain_text("Nařezaná")
            assert fits(page)
            page.get_by_role("link", name="Sklad zbytků").click()
            lengths = [float(one.input_value().replace(",", ".")) for one in page.get_by_label("Délka").all()]
            assert (blank > 300, lengths) == (True, [777, 2000 - 5 * (blank + 2)])
            assert fits(page)
