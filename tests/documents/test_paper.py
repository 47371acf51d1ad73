"""How much paper a route takes, and the route on one page."""

import io
from dataclasses import replace
from functools import cache

import pytest
from pypdf import PdfReader

import planner
from planner.base.findings import InputError
from planner.base.resources import BUILT_IN
from planner.base.wording import built_in_wording
from planner.documents.choice import chosen_part_sheets
from planner.documents.packet import packet_pdf
from planner.documents.part_files import sheets_of, write_sheets
from planner.documents.sheets.routing import routing_sheet
from planner.reading.catalogs.shop import load_shop
from tests.documents.built import built_plan
from tests.paper import html_text, pdf_pages

CZECH = built_in_wording("cs")


@cache
def job():
    return planner.make_job(BUILT_IN / "routings/orders/parts.csv")


def test_the_shaft_and_the_gear_keep_to_their_pages():
    shaft, gear, *_ = (routing_sheet(plan, CZECH) for plan in job().plans[:2])
    assert len(pdf_pages(shaft.pdf())) <= 5 and len(pdf_pages(gear.pdf())) <= 4
    assert all(rows.beside for rows in gear.values["groups"] if rows.sketch)
    assert not any(rows.continued for sheet in (shaft, gear) for rows in sheet.values["groups"] if rows.sketch)


def test_the_packet_of_four_parts_keeps_to_its_pages():
    assert len(PdfReader(io.BytesIO(packet_pdf(job()))).pages) <= 24


def test_the_overview_has_a_row_for_each_operation():
    gear = job().plans[1]
    (sheet,) = sheets_of(gear, sheets="přehled")
    (page,) = pdf_pages(sheet.pdf())
    assert all(f"{operation.number:02d} " in page for operation in gear.operations)
    assert "PŘEHLED OPERACÍ" in page and "KOOPERACE: Kalírna" in page and "Frézovat ozubení" in page
    assert sheet.values["sketch"] and "Schválil" in page


def test_a_long_route_gives_up_its_sketch_to_stay_on_one_page():
    (sheet,) = sheets_of(built_plan(load_shop(), (3,) * 45), sheets="overview")
    (page,) = pdf_pages(sheet.pdf())
    assert sheet.values["sketch"] is None and "225 Soustruh" in page


def test_sheets_of_a_part_are_chosen_like_those_of_a_job(tmp_path):
    assert chosen_part_sheets("Overview, postup") == ("routing", "overview")
    assert "overview" in chosen_part_sheets("all") and "overview" not in chosen_part_sheets(None)
    with pytest.raises(InputError) as refused:
        chosen_part_sheets("traveller")
    with pytest.raises(InputError) as lacking:
        write_sheets(job().plans[3], tmp_path, "pin", sheets="welding")
    assert [one.value.findings[0].code for one in (refused, lacking)] == ["sheet_of_a_job", "part_lacks_sheets"]


def test_a_shops_own_template_gets_the_values_of_the_first_release(tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "shop.yaml").write_text("format: 1\n")
    (tmp_path / "templates/routing.html").write_text(
        '{% extends "built-in/routing.html" %}{% block part %}{% endblock %}'
        "{% block tools %}{% for a, b in tools %}[{{ a.code }} {{ b.code if b }}]{% endfor %}{% endblock %}"
    )
    text = html_text(routing_sheet(replace(job().plans[1], shop=load_shop(tmp_path)), CZECH).html())
    assert "[T1 " in text and text.count("List strojů") == 1
