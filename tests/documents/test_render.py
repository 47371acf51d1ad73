import io
import os
import re
import socket
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from planner.base.findings import InputError
from planner.base.resources import BUILT_IN
from planner.documents.part_files import sheets_of, write_sheets
from planner.documents.render.assets import files_read
from planner.documents.render.font import _advances, printable
from planner.reading.catalogs.shop import load_shop
from tests.documents.built import built_plan
from tests.paper import html_text, pdf_pages, pdf_text

NAME = '<b>A&B</b> {{7*7}} "x" \\ </style>'


@pytest.fixture
def shop_with(tmp_path):
    def make(files):
        for name, content in files.items():
            path = tmp_path / "dílna 1" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load_shop(tmp_path / "dílna 1")

    return make


def routing(shop, lang="cs", **part_keys):
    return sheets_of(built_plan(shop, **part_keys), lang)[0]


def overriding(body):
    return {"templates/routing.html": '{% extends "base.html" %}\n{% block content %}\n' + body + "\n{% endblock %}"}


def png():
    data = io.BytesIO()
    Image.new("RGB", (60, 20)).save(data, "PNG")
    return data.getvalue()


def pictures(pdf):
    return sum(item.type == pypdfium2.raw.FPDF_PAGEOBJ_IMAGE for item in pypdfium2.PdfDocument(pdf)[0].get_objects())


def test_a_name_prints_as_typed():
    sheet = routing(load_shop(), name=NAME, notes=["⌀40 _{x}"])
    text = pdf_text(sheet.pdf())
    assert text.count(NAME) >= 2 and f"04125 · {NAME} · revize B" in text and "Ø40 _{x}" in text
    html = sheet.html()
    assert NAME in html_text(html) and "<b>A&B" not in html and html.count("</style>") == 2


def test_a_very_long_name_stays_on_the_page_and_keeps_the_revision():
    pages = pdf_pages(routing(load_shop(), name="Hřídel převodovky " * 11, steps_in_operations=(8, 8)).pdf())
    assert len(pages) > 1 and all(re.search(r"04125 · Hřídel.* · revize B", page) for page in pages)


def test_html_needs_no_other_file():
    html = routing(load_shop()).html()
    assert html.count('url("data:font/ttf') == 2
    assert not re.search(r"""(src|href)=["'](?!data:)|url\((?!"data:)|@import""", html)


def test_all_built_in_text_is_in_the_font():
    files = [*BUILT_IN.glob("templates/**/*.*"), *BUILT_IN.glob("machines/*.yaml"), *BUILT_IN.glob("tools/*.yaml")]
    lines = [
        line for path in files for line in path.read_text("utf-8").splitlines() if not line.lstrip().startswith("#")
    ]
    assert len(lines) > 1000 and set(printable("".join(lines))) <= set(_advances(False))


def test_a_shop_changes_one_block_its_css_and_its_wording(shop_with):
    template = (
        '{% extends "built-in/routing.html" %}{% block tools %}Razítko {{ plan.part.batch * 1.25 }}{% endblock %}'
    )
    files = {
        "templates/routing.html": template.encode("cp1250"),
        "templates/shop.css": "h2 { text-transform: uppercase }",
        "templates/wording/cs/own.yaml": "routing: {title: Technologický postup}",
        "shop.yaml": "company: {name: Kovo <s.r.o.>, logo: logo.png, author: Technolog}",
        "logo.png": png(),
    }
    pdf = routing(shop_with(files)).pdf()
    text = pdf_text(pdf)
    for wanted in ("TECHNOLOGICKÝ POSTUP", "Kovo <s.r.o.>", "Vypracoval Technolog", "LIST STROJŮ", "Razítko 12,5"):
        assert wanted in text
    assert "měřidel" not in text.lower() and pictures(pdf) == 1


def test_a_template_added_later_is_seen(shop_with):
    assert "Nový" not in html_text(routing(shop_with({"shop.yaml": "format: 1"})).html())
    assert "Nový" in html_text(routing(shop_with(overriding("Nový"))).html())


def test_the_files_a_sheet_depends_on_are_known_each_time(shop_with):
    files = {"templates/shop.css": "", "templates/a.png": png(), "b.png": png(), "unused.png": png()}
    sheet = routing(shop_with(files | overriding('<img src="a.png"><img src="{{ picture("b.png") }}">')))
    for _ in range(2):
        with files_read() as read:
            sheet.document()
        assert {path.name for path in read if "dílna 1" in path.parts} == {"routing.html", "shop.css", "a.png", "b.png"}


def test_constants_follow_the_language(shop_with):
    shop = shop_with(overriding("{{ 1.5 }} {{ 1234.5|num(1) }}"))
    assert "1,5 1 234,5" in html_text(routing(shop).html())
    assert "1.5 1,234.5" in html_text(routing(shop, "en").html())


@pytest.mark.parametrize(
    ("body", "says"),
    [
        ("{{ plan.part.nmae }}", "nmae"),
        ("{% fro x in y %}", "unknown tag 'fro'"),
        ("{{ 1 / 0 }}", "division by zero"),
        ('{{ t("no.such") }}', "no wording 'no.such'"),
        ('{% include "missing.html" %}', "no template missing.html"),
        ('{% include "../../outside.txt" %}', "no template"),
        ('{{ picture("../outside.png") }}', "no picture"),
        ("{{ plan.__class__.__mro__ }}", "unsafe"),
        ('{{ (plan.shop.folder / "shop.yaml").read_text() }}', "unsafe"),
        ('{{ plan.part.parse_file("part.json") }}', "not safely callable"),
        ("{{ plan.shop.machines.clear() }}", "unsafe"),
        ('{{ "x" * 10000000000 }}', "at most"),
    ],
)
def test_a_template_fault_has_its_file_and_line(shop_with, tmp_path, body, says):
    (tmp_path / "outside.txt").write_text("not the shop's")
    (tmp_path / "outside.png").write_bytes(png())
    with pytest.raises(InputError, match=re.escape(says)) as raised:
        routing(shop_with(overriding(body))).html()
    (finding,) = raised.value.findings
    assert (Path(finding.file).name, finding.line) == ("routing.html", 3)


def test_a_template_that_extends_itself(shop_with):
    with pytest.raises(InputError, match="extend built-in/"):
        routing(shop_with({"templates/routing.html": '{% extends "routing.html" %}'})).html()


def test_only_the_shops_own_files_are_read(shop_with, tmp_path, weasyprint_complaints):
    outside = tmp_path / "outside.png"
    outside.write_bytes(png())
    assert (
        pictures(routing(shop_with({**overriding('<img src="razítko.png">'), "templates/razítko.png": png()})).pdf())
        == 1
    )
    (tmp_path / "dílna 1" / "templates" / "link.png").symlink_to(outside)
    body = f'<img src="{outside.as_uri()}"><img src="link.png"><img src="../../outside.png?a">'
    with pytest.raises(InputError) as raised:
        routing(shop_with(overriding(body))).pdf()
    assert [finding.code for finding in raised.value.findings] == ["fetch_refused"] * 3
    weasyprint_complaints.clear()


def test_nothing_is_fetched_from_a_server(shop_with, weasyprint_complaints):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        with pytest.raises(InputError, match="not a file in the shop's folder"):
            routing(shop_with(overriding(f'<img src="http://127.0.0.1:{server.getsockname()[1]}/a.png">'))).pdf()
        with pytest.raises(BlockingIOError):
            server.accept()
    weasyprint_complaints.clear()


@pytest.mark.parametrize(
    "content", [b"BM not a picture we take", png()[:30], b"<svg><g></svg>"], ids=["bmp", "png", "svg"]
)
def test_a_broken_logo_is_named(shop_with, content):
    with pytest.raises(InputError, match=r"logo\.png"):
        routing(shop_with({"shop.yaml": "company: {logo: logo.png}", "logo.png": content})).html()


def test_nothing_is_written_when_one_sheet_fails(shop_with, tmp_path):
    plan = built_plan(shop_with({"templates/material.html": "{{ nothing }}"}))
    with pytest.raises(InputError):
        write_sheets(plan, tmp_path / "out", "čep", format="html")
    with pytest.raises(InputError, match="pdf, html"):
        write_sheets(replace(plan, shop=load_shop()), tmp_path / "out", "čep", format="docx")
    assert not (tmp_path / "out").exists()


def run(code, folder, **env):
    start = "from planner.documents.part_files import *; from planner.reading.catalogs.shop import load_shop\n"
    start += f"from tests.documents.built import built_plan; plan = built_plan(load_shop()); out = {str(folder)!r}\n"
    root = Path(__file__).parents[2]
    done = subprocess.run(
        [sys.executable, "-c", start + code], cwd=root, env=os.environ | env, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_same_bytes_under_source_date_epoch(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    here = write_sheets(built_plan(load_shop()), tmp_path / "a", "x")
    run("write_sheets(plan, out, 'x')", tmp_path / "b", PYTHONHASHSEED="7", TZ="Asia/Tokyo")
    assert [path.read_bytes() for path in here] == [(tmp_path / "b" / path.name).read_bytes() for path in here]
    assert "Datum 14. 11. 2023" in pdf_text(here[0])


def test_without_pango_and_a_browser_html_works_and_pdf_says_how_to_get_it(tmp_path):
    code = """
import cffi
from planner.base.findings import OutputError
def missing(*_): raise OSError("cannot load library")
cffi.FFI.dlopen = missing
write_sheets(plan, out, "x", format="html")
try: write_sheets(plan, out, "x")
except OutputError as failure: print(failure)
"""
    said = run(code, tmp_path, PATH="", PLANNER_BROWSER="")
    assert said.startswith("a PDF needs the Pango library")
    assert all(words in said for words in ("apt install", "Microsoft Edge", "PLANNER_BROWSER", "--format html"))
    assert sorted(os.listdir(tmp_path)) == ["x-material.html", "x-routing.html"]
