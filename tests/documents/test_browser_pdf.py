"""PDFs through a browser: the real Chromium for the pages, and stand-ins for the ways in which one fails."""

import io
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter

from planner.base.findings import InputError, PlannerError
from planner.cli.main import main
from planner.documents.packet import packet_pdf
from planner.documents.render import browser, engine
from planner.documents.render.assets import files_read
from planner.documents.render.browser_page import browser_page
from planner.ordering.job import make_job
from planner.reading.catalogs.shop import load_shop
from planner.web import jobs
from tests.documents.test_render import NAME, overriding, pictures, png, routing, shop_with  # noqa: F401
from tests.paper import pdf_pages

PIN = "name: Čep\nmaterial: C45\nprofile: [{d: 30, l: 40}]\n"


@pytest.fixture(autouse=True)
def temporary(tmp_path, monkeypatch):
    """No Pango, and a temporary folder that must be empty afterwards."""
    folder = tmp_path / "dočasná #1 %"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.setattr(engine, "has_weasyprint", lambda: False)
    monkeypatch.setenv("PLANNER_BROWSER", shutil.which("chromium"))
    monkeypatch.setenv("PLANNER_PDF_ENGINE", "")
    yield folder
    assert [name for name in os.listdir(folder) if not name.startswith("weasyprint-")] == []


def program(path, script=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


def printing(tmp_path, pages=2, version=140, then="", name="stand-in"):
    """A stand-in that notes its arguments and its profile, and prints blank pages."""
    writer = PdfWriter()
    for _ in range(pages):
        writer.add_blank_page(800, 800)
    writer.add_metadata({"/Producer": f"Skia/PDF m{version}"})
    writer.write(tmp_path / "blank.pdf")
    script = f"""PATH={os.defpath}; cd '{tmp_path}'; printf '%s\\n' "$@" > arguments
for one; do case $one in --user-data-dir=*) cp "${{one#*=}}/Local State" state;; --print-to-pdf=*) pdf=${{one#*=}};; esac; done
sleep 60 & echo $! > child
cp blank.pdf "$pdf"; {then}"""  # noqa: E501
    return program(tmp_path / name, script)


def has_ended(pid_file):
    stat = Path(f"/proc/{int(pid_file.read_text())}/stat")
    for _ in range(500):
        try:
            if stat.read_text().rpartition(") ")[2][0] == "Z":
                return True
        except OSError:
            return True
        time.sleep(0.01)
    return False


def codes(action):
    with pytest.raises(PlannerError) as raised:
        action()
    assert all("{" not in str(finding) for finding in raised.value.findings)
    return [finding.code for finding in raised.value.findings]


def place_of(words, page):
    text = page.get_textpage()
    return text.get_charbox(text.search(words).get_next()[0])


def test_the_pages_are_weasyprints():
    sheet = routing(load_shop(), name=NAME, steps_in_operations=(12, 12))
    ours, theirs = sheet.pdf(), sheet.document().write_pdf()
    pages, expected = pdf_pages(ours, any_font=True), pdf_pages(theirs)
    assert len(pages) == len(expected) > 1
    for number, page in enumerate(pages, 1):
        assert page.count("VÝROBNÍ POSTUP") == 1 and page.count(NAME) == 2
        assert re.findall(r"List \d+/\d+", page) == [f"List {number}/{len(pages)}"]
        assert sorted(page.replace(" ", "")) == sorted(expected[number - 1].replace(" ", ""))
    for one, other in zip(pypdfium2.PdfDocument(ours), pypdfium2.PdfDocument(theirs), strict=True):
        assert one.get_size() == pytest.approx(other.get_size(), abs=0.1)
        for words in ("VÝROBNÍ", "04125 ·"):
            assert place_of(words, one) == pytest.approx(place_of(words, other), abs=1.5)
    fonts = re.findall(rb"/BaseFont (\S+)", ours)
    assert fonts and all(b"SourceSansPro" in font for font in fonts)
    about = PdfReader(io.BytesIO(ours)).metadata
    assert NAME in about.title and about.creation_date is None and b"file:" not in ours


def test_a_shops_files_are_printed_and_its_scripts_are_not(shop_with):  # noqa: F811
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        url = f"http://127.0.0.1:{server.getsockname()[1]}/"
        body = f"""<link rel="stylesheet" href="css/a.css"><img src="razítko.png"><p id="p">psáno</p>
            <script>p.textContent = "skript"</script><meta http-equiv="refresh" content="0; url={url}">
            <iframe src="{url}"></iframe><a href="jinam.html">odkaz</a>"""
        files = {
            "templates/razítko.png": png(),
            "templates/css/a.css": '@import "b.css"; @page { size: A5 }',
            "templates/css/b.css": '@import url(a.css); p::after { content: " dovezeno" }',
            "templates/shop.css": 'body #p::after { content: " slabší" }',
        }
        with files_read() as read:
            pdf = routing(shop_with(files | overriding(body))).pdf()
        with pytest.raises(BlockingIOError):
            server.accept()
    (page,) = pdf_pages(pdf, any_font=True)
    assert "psáno dovezeno" in page and "List 1/1" in page and b"jinam" not in pdf and pictures(pdf) == 1
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == pytest.approx((419.5, 595.3), abs=0.2)
    assert {"razítko.png", "a.css", "b.css"} <= {path.name for path in read}


def test_a_blanks_size_is_kept_on_one_line():
    page = browser_page("<title>1-2</title><svg><text>3-4</text></svg><p>KR 55-529</p>", "", None)
    assert re.findall("<nobr>(.*?)</nobr>", page) == ["5-529"]


def test_a_packet(tmp_path):
    (tmp_path / "pin.yaml").write_text(PIN, encoding="utf-8")
    packet = packet_pdf(make_job([(str(tmp_path / "pin.yaml"), 3)]), sheets="cover,traveller")
    cover, traveller = pdf_pages(packet, any_font=True)
    assert "PŘÍKAZ" in cover and "PRŮVODKA" in traveller and "List 1/1" in traveller
    assert len(PdfReader(io.BytesIO(packet)).outline) == 3


@pytest.mark.parametrize(
    "html",
    [
        '<img src="../../outside.png">',
        '<object data="missing.svg"></object>',
        '<svg><image href="missing.png"/></svg>',
        '<p style="background: URL( missing.png )">',
        "<style>@import 'missing.css';</style>",
        '<link rel="stylesheet" href="missing.css">',
    ],
)
def test_what_is_not_the_shops_own_is_refused(tmp_path, html):
    (tmp_path / "outside.png").write_bytes(png())
    with pytest.raises(InputError, match="not a file in the shop's folder"):
        browser_page(html, "", tmp_path / "shop")


@pytest.mark.parametrize("user", [0, 1000])
def test_it_is_offline_with_its_own_profile_and_is_ended_when_it_stays_on(tmp_path, temporary, monkeypatch, user):
    monkeypatch.setattr(os, "geteuid", lambda: user)
    assert browser.print_page(printing(tmp_path, then="wait"), "") == (tmp_path / "blank.pdf").read_bytes()
    arguments = (tmp_path / "arguments").read_text().splitlines()
    assert ("--no-sandbox" in arguments) == (user == 0)
    assert {"--headless", "--host-resolver-rules=MAP * ~NOTFOUND", "--no-pdf-header-footer"} <= set(arguments)
    assert any(one.startswith(f"--user-data-dir={temporary}") for one in arguments)
    assert json.loads((tmp_path / "state").read_text())["password_manager"]["os_password_blank"] is False
    assert has_ended(tmp_path / "child")


def test_each_failure_is_told(tmp_path, monkeypatch):
    sheet = routing(load_shop())

    def with_browser(path):
        monkeypatch.setenv("PLANNER_BROWSER", path)
        return codes(sheet.pdf)

    assert with_browser(str(tmp_path / "none")) == ["browser_not_there"]
    assert with_browser(printing(tmp_path, version=109)) == ["browser_too_old"]
    assert with_browser(printing(tmp_path, pages=1)) == ["browser_printed_other"]
    assert with_browser(program(tmp_path / "crash", "echo one; echo no display >&2; exit 3")) == ["browser_failed"]
    with pytest.raises(PlannerError, match=r"crash' made no PDF \(3: no display\)"):
        sheet.pdf()
    monkeypatch.setattr(browser, "SECONDS_A_SHEET", 0.1)
    assert with_browser(program(tmp_path / "slow", "sleep 60")) == ["browser_too_slow"]
    monkeypatch.setenv("PATH", str(tmp_path))
    for asked, code in {"": "no_pango", "browser": "no_browser", "WeasyPrint": "weasyprint_unusable"}.items():
        monkeypatch.setenv("PLANNER_PDF_ENGINE", asked)
        assert with_browser("") == [code]
    monkeypatch.setenv("PLANNER_PDF_ENGINE", "word")
    assert with_browser("") == ["unknown_pdf_engine"]


def test_the_next_browser_is_tried_and_then_kept(tmp_path, monkeypatch):
    program(tmp_path / "msedge", f"echo >> '{tmp_path}/tries'; exit 1")
    printing(tmp_path, name="chromium")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("PLANNER_BROWSER")
    sheet = routing(load_shop())
    assert sheet.pdf() == sheet.pdf() and (tmp_path / "tries").read_text() == "\n"


def test_the_usual_places(tmp_path, monkeypatch):
    edge = program(tmp_path / "Program Files (x86)/Microsoft/Edge/Application/msedge.exe")
    chrome = program(tmp_path / "Jiří/AppData/Local/Google/Chrome/Application/chrome.exe")
    app = program(tmp_path / "Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
    on_path = program(tmp_path / "bin/chromium")
    (tmp_path / "bin/chromium-browser").symlink_to(on_path)
    program(tmp_path / "msedge")
    monkeypatch.chdir(tmp_path)
    environ = {
        "PROGRAMFILES(X86)": str(tmp_path / "Program Files (x86)"),
        "LOCALAPPDATA": str(tmp_path / "Jiří/AppData/Local"),
        "HOME": str(tmp_path),
        "PATH": ".",
    }
    assert browser.installed_browsers("win32", environ) == [edge, chrome]
    assert app in browser.installed_browsers("darwin", environ)
    assert len(browser.installed_browsers("linux", {"PATH": str(tmp_path / "bin")})) == 1
    assert browser.installed_browsers("win32", environ | {"PLANNER_BROWSER": f'"{chrome}" '}) == [chrome]
    assert browser.installed_browsers("darwin", {"PLANNER_BROWSER": app.partition("/Contents")[0]}) == [app]


def test_a_worker_that_is_ended_takes_its_browser_along(tmp_path, temporary):
    slow = program(tmp_path / "slow", f"echo $$ > '{tmp_path}/pid'; sleep 0.1; kill $PPID; exec sleep 60")
    code = f"from planner.documents.render.browser import print_page; print_page({slow!r}, '')"
    done = subprocess.run([sys.executable, "-c", code], env=os.environ | {"TMPDIR": str(temporary)}, timeout=50)
    assert done.returncode == 143 and has_ended(tmp_path / "pid")


def test_the_option_holds_for_one_command_and_counts_as_a_change(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PLANNER_BROWSER", printing(tmp_path))
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts/pin.yaml").write_text(PIN, encoding="utf-8")
    plan = ["plan", str(tmp_path / "parts"), "-o", str(tmp_path / "out")]
    assert main([*plan, "--pdf-engine", "weasyprint"]) == 2 and "--pdf-engine browser" in capsys.readouterr().err
    assert main(plan) == 0
    (tmp_path / "arguments").unlink()
    monkeypatch.setattr(engine, "has_weasyprint", lambda: True)
    assert main([*plan, "--pdf-engine", "browser"]) == 0 and (tmp_path / "arguments").exists()


def test_the_workbench_joins_the_sheets_and_falls_back_on_html(tmp_path, monkeypatch):
    (tmp_path / "routings").mkdir()
    request = jobs.PrintRequest(file="pin.yaml", text=PIN, sheets="all")
    monkeypatch.setenv("PLANNER_BROWSER", printing(tmp_path))
    pdf = PdfReader(io.BytesIO(jobs.run(tmp_path, "cs", request).content))
    assert len(pdf.pages) == len(pdf.outline) > 1
    monkeypatch.setenv("PLANNER_BROWSER", program(tmp_path / "crash", "exit 1"))
    assert jobs.run(tmp_path, "cs", request).name.endswith(".zip")
