"""A comma with no space after it, in a list of places."""

import pytest

from planner.base.findings import InputError
from planner.reading.parts.file import parse_part
from planner.web.form import form_of
from tests.turning.helpers import SHOP

HEAD = "name: t\nmaterial: S355J2\n"


def weldment(component):
    tube = "{id: tube, at: 0, profile: [{d: 60, l: 300}]}"
    return f"{HEAD}components: [{tube}, {{id: b, {component}}}]\nwelds: [{{joins: [tube, b], a: 3, length: 50}}]\n"


def rings(quantity, at):
    return weldment(f"quantity: {quantity}, at: {at}, profile: [{{d: 90, l: 9}}], bore: [{{d: 60, l: 9}}]")


@pytest.mark.parametrize(
    ("typed", "places"),
    [
        ("[0,280]", (0, 280)),
        ("[280,0]", (280, 0)),
        ("[5,120]", (5, 120)),
        ("[0,140, 280]", (0, 140, 280)),
        ("[0,5, 280]", (0.5, 280)),
        ("[0,5]", (0.5,)),
    ],
)
def test_the_number_of_pieces_tells_what_a_comma_is(typed, places):
    assert parse_part(rings(len(places), typed), SHOP).components[1].at == places


def test_the_form_reads_it_the_same():
    assert [one.value for one in form_of(rings(2, "[280,0]")).fields() if one.key == "at"] == ["0", "280; 0"]


@pytest.mark.parametrize(("typed", "angles"), [("[0,45]", (0, 45)), ("[45,0]", (45, 0)), ("[45,45]", (45, 45))])
def test_two_mitres(typed, angles):
    assert parse_part(weldment(f"section: L 50x50x5, length: 400, mitre: {typed}"), SHOP).components[1].mitre == angles


def test_coordinates_start_at_zero_and_what_reads_both_ways_is_still_asked():
    block = HEAD + "block: {length: 300, width: 60, height: 20}\nslots: [{x: %s, width: 8, depth: 4}]\n"
    assert [x.nominal for x in parse_part(block % "[0,280]", SHOP).slots[0].x] == [0, 280]
    with pytest.raises(InputError) as refusal:
        parse_part(block % "[22,5]", SHOP)
    assert [finding.code for finding in refusal.value.findings] == ["ambiguous_comma"]
