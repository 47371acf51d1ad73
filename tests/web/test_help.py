"""Each page links to help in its own language."""

import re

import pytest
from starlette.testclient import TestClient

from planner.base.wording import built_in_wording
from planner.web.app import workbench
from planner.web.help import topics


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    return TestClient(workbench(tmp_path_factory.mktemp("shop")), base_url="http://127.0.0.1")


@pytest.mark.parametrize(
    ("address", "lang", "title"),
    [
        ("/examples", "cs", "Seznam součástí"),
        ("/new", "cs", "Soustružená součást"),
        ("/preheat", "en", "Preheat"),
        ("/nowhere", "en", "The list of parts"),
    ],
)
def test_a_page_links_to_its_help(client, address, lang, title):
    link = re.search(r'id="help" href="([^"]+)"', client.get(address, params={"lang": lang}).text)[1]
    client.cookies.clear()
    assert f"<h1>{title}</h1>" in client.get(link).text


def test_every_topic_is_written_in_both_languages(client):
    czech, english = built_in_wording("cs"), built_in_wording("en")
    for topic in topics(czech):
        assert czech.text(f"web.help.{topic}.text") != english.text(f"web.help.{topic}.text")
    assert "<li>Of two steels, the worse one governs.</li>" in client.get("/help/preheat?lang=en").text
    assert client.get("/help/nothing").status_code == 404
