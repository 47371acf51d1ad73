import io
import re
from datetime import date, datetime
from types import SimpleNamespace

import pypdfium2
import pytest
import zxingcpp
from pypdf import PdfReader

from planner.base.findings import ImpossibleError, InputError
from planner.base.resources import BUILT_IN
from planner.cli.folder.crew import Crew
from planner.documents.choice import PACKET, SHEETS, chosen_sheets
from planner.documents.job_files import job_files
from planner.documents.packet import packet_pdf, printed_sheets
from planner.ordering.job import make_job
from planner.ordering.needs import planned_by
from planner.reading.catalogs.wording import load_wording
from planner.reading.parts.file import parse_part
from tests.paper import html_text, pdf_pages

BUSH = """
name: Pouzdro <b>& "spol"
drawing: P-1
revision: B
material: C45
batch: 3
profile:
  - {d: 70js7, l: 30}
bore:
  - {d: 40H7, l: 30}
"""
PIN = "name: Čep\nmaterial: C45\nprofile:\n  - {d: 40k6, l: 30}\n  - {d: 48, l: 20}\n  - {d: 40k6, l: 30}\n"


@pytest.fixture(scope="module")
def job():
    return make_job([(parse_part(BUSH), 25), (parse_part(PIN), 7)], number="Ž-26/117", due="15. 1. 2027")


@pytest.fixture(scope="module")
def packet(job):
    return packet_pdf(job)


def texts(job, name, lang="cs"):
    return [html_text(sheet.content.decode()) for _, sheet in printed_sheets(job, lang, "html", name)]


def bookmarks(pdf):
    return [
        (mark.level, mark.get_title(), mark.get_dest().get_index()) for mark in pypdfium2.PdfDocument(pdf).get_toc()
    ]


def scanned(pdf, pages, dpi):
    """The codes on these pages from the top down, after a black-and-white print."""
    document, found = pypdfium2.PdfDocument(pdf), []
    for page in pages:
        picture = document[page].render(scale=dpi / 72).to_pil().convert("L").point(lambda grey: 255 * (grey > 127))
        found += [code.text for code in sorted(zxingcpp.read_barcodes(picture), key=lambda c: c.position.top_left.y)]
    return found


def test_each_bookmark_leads_to_the_first_page_of_its_sheet(packet):
    marks, pages = bookmarks(packet), pdf_pages(packet)
    own = [(1, title) for title in ("Průvodka", "Výdejka nářadí", "Výrobní postup", "Kontrolní protokol")]
    assert [mark[:2] for mark in marks] == [
        *((0, title) for title in ("Výrobní příkaz", "Objednávka materiálu", "Řezný plán")),
        *((0, '1. P-1 Pouzdro <b>& "spol" (25 ks)'), *own, (0, "2. Čep (7 ks)"), *own),
    ]
    for _, title, page in marks:
        assert ("PRŮVODKA" if title[0].isdigit() else title.upper()) in pages[page].upper() and "List 1/" in pages[page]
    assert PdfReader(io.BytesIO(packet)).metadata.title == "Zakázka Ž-26/117"


def test_a_page_belongs_to_one_part_and_names_the_job(packet):
    first, second = (page for _, title, page in bookmarks(packet) if title[0].isdigit())
    pages = pdf_pages(packet)
    assert all("Ž-26/117" in page for page in pages)
    assert all("Pouzdro" in page and "revize B" in page and "Čep" not in page for page in pages[first:second])
    assert all("Čep" in page and "Pouzdro" not in page for page in pages[second:])
    assert "Dávka 25 ks" in pages[first + 1] and "KALKULACE" not in " ".join(pages)


def test_every_operation_has_a_code_that_scans(job, packet):
    pages = [page for _, title, page in bookmarks(packet) if title == "Průvodka"]
    for page, plan, start in zip(pages, job.plans, ("Ž-26/117|1|P-1|", "Ž-26/117|2|Čep|"), strict=True):
        assert scanned(packet, [page], 150) == [f"{start}{5 * n:02d}" for n in range(1, len(plan.operations) + 1)]


def test_parts_of_one_long_name_get_distinct_codes():
    parts = [
        parse_part(f"name: {'Příliš žluťoučký|' * 6}\nmaterial: C45\nprofile: {{d: 20, l: {l}}}") for l in (30, 40)
    ]
    job = make_job([(part, 1) for part in parts], number="Ř|" * 20)
    codes = scanned(packet_pdf(job, sheets="traveller"), (0, 1), 200)
    assert len(set(codes)) == sum(len(plan.operations) for plan in job.plans)
    assert {code.count("|") for code in codes} == {3}


def test_the_record_gives_numeric_limits(job):
    bush, pin = texts(job, "inspection")
    assert "Ø40 H7 40,000 až 40,025 mm Válečkový kalibr" in bush and "69,985 až 70,015 mm" in bush
    assert re.findall(r"Ø40 k6 \((\d)\. místo z 2\) 40,002 až 40,018 mm", pin) == ["1", "2"]
    assert "Ø48 47,700 až 48,300 mm" in pin and "délka 80 79,700 až 80,300 mm" in pin
    assert "40.000 to 40.025 mm" in texts(job, "inspection", "en")[0]


def test_a_limit_on_half_a_micrometre_is_not_rounded():
    job = make_job([(parse_part("name: A\nmaterial: C45\nprofile: {d: 30 ±0.0125, l: 40}"), 1)])
    assert "29,9875 až 30,0125 mm" in texts(job, "inspection")[0]


def test_the_cover_sums_the_hours_of_all_parts(job):
    (cover,) = texts(job, "cover")
    saws = [plan.operations[0] for plan in job.plans]
    minutes = sum(saw.setup_min + count * saw.piece_min for saw, count in zip(saws, (25, 7), strict=True))
    assert re.search(r"DGH 1, 2 \S+ \S+ (\S+)", cover)[1] == f"{minutes / 60:.1f}".replace(".", ",")
    assert "Termín 15. 1. 2027" in cover and 'Pouzdro <b>& "spol" P-1 B' in cover


def test_the_store_gets_every_tool_under_the_routings_code(job):
    wording = load_wording("cs", job.shop)
    for plan, store, routing in zip(job.plans, texts(job, "tools"), texts(job, "routing"), strict=True):
        for name in {wording(tool.name) for o in plan.operations for step in o.steps for tool in step.tools}:
            assert re.search(rf"[TM]\d+ {re.escape(' '.join(name.split()))} ", store)[0] in routing
    assert "Hroty a unašeč" in store


def test_a_packet_says_nothing_twice(job, packet):
    whole = " ".join(pdf_pages(packet))
    assert whole.count("Výdejka nářadí") == 2 and "List nástrojů" not in whole
    assert whole.count("40,025") == 1 and whole.count("Kontrolovat podle kontrolního protokolu") == 2
    assert "Skutečný čas" in whole
    alone = texts(job, "routing")[0]
    assert "List nástrojů" in alone and "List strojů" in alone and "40,025" in alone and "protokolu" not in alone


def test_other_processes_give_the_same_files(monkeypatch, tmp_path):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    for name, text in {"bush.yaml": BUSH, "pin.yaml": PIN, "list.csv": "part,quantity\nbush,5\npin,7\n"}.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    alone = job_files(make_job(tmp_path / "list.csv"), format="html")
    shown = []
    crew = Crew(2, SimpleNamespace(show=lambda done, count, key: shown.append((done, count)), clear=lambda: None))
    # Here, anything that fell back to this process would fail.
    monkeypatch.setattr("planner.cli.folder.crew.plan_part", None)
    monkeypatch.setattr("planner.cli.folder.crew.print_item", None)
    with planned_by(crew.plan):
        job = make_job(tmp_path / "list.csv")
    together = job_files(job, format="html", press=crew.press)
    assert shown == [(1, 2), (2, 2)] and together.keys() == alone.keys()
    assert all(together[name] == alone[name] for name in alone if not name.endswith(".xlsx"))


def test_a_weldment_gets_its_procedures_tests_and_filler():
    job = make_job([("flanged-tube", 4)])
    assert [sheet.name for _, sheet in printed_sheets(job, "cs", "html", None)][-1] == "welding"
    (traveller,), (record,), (store,) = (texts(job, name) for name in ("traveller", "inspection", "tools"))
    assert "Příruba (celkem 8 ks)" in traveller and "Svařit S1 podle pWPS" in traveller and "KOOPERACE" in traveller
    assert "ISO 5817" in record and "kouška VT" in traveller
    filler_kg = f"{4 * job.plans[0].weldment.consumables[0].amount:.1f}".replace(".", ",")
    assert f": {filler_kg} kg" in store and store.count("ISO 14341") == 1


def test_every_example_goes_through_the_jobs_own_sheets():
    job = make_job([(path, 2) for path in sorted((BUILT_IN / "routings").glob("*.yaml"))])
    for name in ("traveller", "tools", "inspection"):
        pages = texts(job, name)
        assert len(pages) == len(job.plans) and not re.search(r"[{}]|None", " ".join(pages))


def test_sheets_are_chosen_as_typed_and_keep_their_order(job):
    assert chosen_sheets("Routing, průvodka") == chosen_sheets(["traveller", "routing"]) == ("traveller", "routing")
    assert chosen_sheets("packet,kalkulace") == (*PACKET, "costing") and chosen_sheets("all") == SHEETS
    with pytest.raises(InputError, match="did you mean inspection"):
        chosen_sheets("inspecton")
    with pytest.raises(InputError, match="none of the sheets welding"):
        packet_pdf(job, sheets="welding")


def test_a_subset_has_its_own_name_and_the_same_bytes_each_time(job, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    files = job_files(job, sheets="cover")
    assert next(iter(files)) == "Ž-26_117-cover.pdf" and files == job_files(job, sheets="cover")


def test_a_part_given_twice_is_one_batch():
    job = make_job([("gear", 5), (BUILT_IN / "routings/gear.yaml", 6)], due=datetime(2027, 1, 15, 8))
    assert ([plan.part.batch for plan in job.plans], job.number, job.due) == ([11], "job", date(2027, 1, 15))
    assert [row.quantity for group in job.order.groups for row in group.wanted] == [11]


@pytest.mark.parametrize("due", ["2027-01-15", "15.1.2027", " 15. 01. 27", "15/1/2027", "1/15/2027", "2027/1/15"])
def test_a_due_date_as_people_type_it(due):
    assert make_job([(parse_part(BUSH), 1)], due=due).due == date(2027, 1, 15)


@pytest.mark.parametrize(
    ("pairs", "options", "words"),
    [
        ([], {}, "no parts"),
        ([("pin", 0)], {}, "'0'"),
        ([("pin", 2.5)], {}, "2.5"),
        ([("pinn", 1)], {}, "did you mean pin"),
        ([("pin", 1)], {"due": "1/2/2027"}, "2027-01-02 or 2027-02-01"),
        ([("pin", 1)], {"due": "31.2.2027"}, "not a date"),
        ([("pin", 1)], {"number": "7" * 41}, "40 characters"),
    ],
)
def test_bad_input_is_named(pairs, options, words):
    with pytest.raises(InputError, match=words):
        make_job(pairs, **options)


def test_a_part_that_cannot_be_made_stops_the_job():
    with pytest.raises(ImpossibleError):
        make_job([("pin", 1), (parse_part(PIN.replace("l: 20", "l: 20000")), 1)])
