import re
from dataclasses import replace

import pypdfium2
import pytest

from planner.base.findings import ImpossibleError, error, warning
from planner.base.wording import built_in_wording
from planner.documents.part_files import sheets_of, write_sheets
from planner.documents.sheets.labels import figure, step_letter
from planner.model.machine import Machine
from planner.model.plan import Operation, Step, ToolUse
from planner.reading.catalogs.shop import load_shop
from tests.documents.built import built_plan
from tests.paper import html_text, pdf_pages

STEPS = (2, 60, 1, 9, 4, 13, 2, 7)


@pytest.fixture(scope="module")
def shop():
    return load_shop()


@pytest.fixture(scope="module")
def pdf(shop):
    return sheets_of(built_plan(shop, STEPS))[0].pdf()


@pytest.fixture(scope="module")
def pages(pdf):
    return pdf_pages(pdf)


def text_of(plan, lang="cs"):
    return html_text(sheets_of(plan, lang)[0].html())


def test_every_page_names_the_part_and_counts_itself(pages):
    for number, page in enumerate(pages, 1):
        for wanted in (
            "VÝROBNÍ POSTUP",
            "04125 · Čep · revize B",
            "12 050 (C45)",
            "KR 55-154",
            f"List {number}/{len(pages)}",
        ):
            assert wanted in page
    assert all((word in page) == (page is pages[0]) for word in ("Vypracoval", "Schválil", "Datum") for page in pages)


def test_an_operation_of_60_steps_runs_across_pages_under_its_heading(pages):
    own = [page for page in pages if "Úsek 10/" in page]
    assert len(own) >= 2
    assert re.findall(r"Úsek 10/(\d+)!", " ".join(own)) == [str(index) for index in range(60)]
    assert all("upnutí 10!" in page for page in own)
    assert "bh. Úsek 10/59!" in own[-1] and "Ø40" in own[0]
    assert ["pokračování" in page for page in own] == [False] + [True] * (len(own) - 1)
    assert all("T1 Nůž PCLNR" in page for page in own)


def test_table_heads_repeat(pages):
    assert all("popis práce" in page and "mm/ot" in page for page in pages if "Úsek" in page)


def test_a_short_operation_stays_whole_with_its_heading(pages):
    for number, count in zip(range(5, 1000, 5), STEPS, strict=False):
        own = [page for page in pages if f"upnutí {number}!" in page]
        assert all(f"Úsek {number}/" in page for page in own)
        assert count == 60 or (len(own) == 1 and own[0].count(f"Úsek {number}/") == count)


def test_an_operation_is_divided_rather_than_leave_a_page_half_empty(shop):
    first, second, *_ = pdf_pages(sheets_of(built_plan(shop, (24,)))[0].pdf())
    assert "Úsek 5/0!" in first and "pokračování" in second and (first + second).count("Úsek") == 24


def test_figures_stand_under_their_heads(pdf):
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()

    def right_edge(words):
        start, count = text.search(words, match_case=True).get_next()
        return text.get_charbox(start + count - 1, loose=True)[2]

    for unit, value in (("m/min", "135"), ("1/min", "038"), ("mm/ot", "0,40"), ("kW", "4,13")):
        assert right_edge(value) == pytest.approx(right_edge(unit), abs=1)


def test_a_step_names_its_tool_once_an_operation(shop):
    text = text_of(built_plan(shop, (2, 1))).replace("! · T", "! T")
    assert "05 Soustruh SV 18 · upnutí 5! tBC 30 min tAC 2,00 min" in text
    assert (
        "a. Úsek 5/0! T1 Nůž PCLNR; M1 Posuvné měřítko 135 1 038 0,40 2,50 2 1 835 4,13 0,50 b. Úsek 5/1! T1; M1 135"
        in text
    )
    assert "Úsek 10/0! T1 Nůž PCLNR" in text
    assert "T1 Nůž PCLNR · 05, 10 M1 Posuvné měřítko · 05, 10" in text


def test_english_has_decimal_points(shop):
    text = text_of(built_plan(shop), "en")
    assert "ROUTING SHEET" in text and "135 1,038 0.40 2.50 2 1,835 4.13 0.50" in text


def test_subcontracted_furnace_work_and_the_totals(shop):
    plan = built_plan(shop, (1, 1))
    furnace = Machine.model_validate({"id": "pec", "name": "Kalírna", "kinds": ["heat_treat"], "subcontract": True})
    steps = (
        Step("harden", "Kalit"),
        Step("note", "Změřit", (ToolUse("hrc", "Tvrdoměr", True),), time_min=1, manual=True),
    )
    hardening = Operation(15, "heat_treat", furnace, steps, 20, 12, 140, load_pieces=5, load_min=60, note="Atest!")
    text = text_of(replace(plan, operations=(*plan.operations, hardening)))
    assert "15 Kalírna KOOPERACE · vsázka nejvýše 5 ks, 60 min Atest!" in text
    assert "a. Kalit b. Změřit M2 Tvrdoměr (1,00)" in text
    assert (
        "Vlastní výroba: 1,7 h na dávku 10 ks 60,0 4,00 100" in text
        and "Celkem: 4,0 h na dávku 10 ks 80,0 16,00 240" in text
    )


def test_warnings_are_listed(shop):
    plan = replace(built_plan(shop), findings=(warning("output_failed", reason="pozor"),))
    assert "Upozornění Nelze zapsat: pozor" in text_of(plan) and "NEPLATNÉ" not in text_of(plan)


def test_a_plan_with_errors_is_never_printed_as_good(shop, tmp_path):
    plan = replace(built_plan(shop, (9, 9)), findings=(error("output_failed", reason="chyba"),))
    with pytest.raises(ImpossibleError):
        write_sheets(plan, tmp_path, "x")
    assert not list(tmp_path.iterdir())
    routing, material = sheets_of(plan)
    pages = pdf_pages(routing.pdf())
    assert len(pages) > 1 and all("NEPLATNÉ" in page for page in pages) and "Chyby" in pages[0]
    assert "NEPLATNÉ" in html_text(material.html())
    bare = replace(plan, blank=None, material_use=None, operations=(), finished=None)
    assert [("NEPLATNÉ" in html_text(sheet.html())) for sheet in sheets_of(bare)] == [True]


def test_letters_and_small_figures():
    assert [step_letter(index) for index in (0, 25, 26, 59, 702)] == ["a", "z", "aa", "bh", "aaa"]
    assert [figure(value, 2, built_in_wording("cs")) for value in (None, 0, 0.003, 1.239)] == [
        "",
        "0,00",
        "0,003",
        "1,24",
    ]
