"""Cells from a spreadsheet fill the form's tables."""

import pytest

from planner.base.findings import InputError
from planner.base.wording import built_in_wording
from planner.web.edits import Document
from planner.web.paste import pasted

CZECH = built_in_wording("cs")
SHAFT = (
    "name: t\nmaterial: C45\nprofile:\n  - {d: 30, l: 40, keyway: {width: 8, length: 20}}  # kept\n  - {d: 40, l: 60}\n"
)
BLOCK = "name: t\nmaterial: C45\nblock: {length: 90, width: 60, height: 20, outline: [{}]}\nholes:\n  - {}\n"
FRAME = "name: t\nmaterial: S355J2\ncomponents:\n  - {id: , section: }\nwelds:\n  - {}\n"
KEYWAY = {"keyway": {"width": "8", "length": "20"}}


def rows(text, path, clipboard):
    return Document(pasted(text, path, clipboard, CZECH)).data[path.partition(".")[0]]


@pytest.mark.parametrize(
    "clipboard",
    [
        "25k6\t12,5\t0,8\r\n34,8\t7\t\r\n\r\nM20x1,5\t22\t\r\n",
        "Průměr [mm]\tDélka (mm)\tRa\n25k6\t12,5\t0,8\n34,8\t7\nM20x1,5\t22",
        "Poř.\tdrsnost\tL\tØ\tZávit\n1\t0,8\t12,5\t25k6\t\n2\t\t7\t34,8\t\n3\t\t22\t\tM20x1,5\n",
        'Diameter, mm\tLength\tRa\t\r"25k6"\t 12,5\u00a0\t0,8\t\r34,8\t7\t\t\rM20x1,5\t22\t\t\r',
    ],
    ids=["bare", "headed", "reordered", "untidy"],
)
def test_cells_overwrite_rows_and_add_more(clipboard):
    first = {"d": "25k6", "l": "12,5", "ra": "0,8", **KEYWAY}
    assert rows(SHAFT, "profile.0.size", clipboard) == [
        first,
        {"d": "34,8", "l": "7"},
        {"thread": "M20x1,5", "l": "22"},
    ]
    assert "# kept" in pasted(SHAFT, "profile.0.size", clipboard, CZECH)


def test_cells_start_at_the_field():
    assert rows(SHAFT, "profile.1.l", "5\n6\n")[1:] == [{"d": "40", "l": "5"}, {"l": "6"}]


def test_a_tolerance_joins_its_size_and_a_heading_may_name_a_feature():
    clipboard = "d\tTolerance\tl\tZákladna\n25\tk6\t10\tA\n"
    assert rows(SHAFT, "profile.1.l", clipboard)[1] == {"d": "25 k6", "l": "10", "datum": "A"}


def test_holes_corners_and_a_cutting_list():
    holes = rows(BLOCK, "holes.0.face", "nahoře\t10; 80\t12,5\tM8\t12\nDole\t45\t30\t9\n")
    assert holes == [
        {"face": "top", "x": ["10", "80"], "y": "12,5", "thread": "M8", "depth": "12"},
        {"face": "bottom", "x": "45", "y": "30", "d": "9"},
    ]
    corners = rows(BLOCK, "block.outline.0.x", "X\tY\n0\t0\n90\t0\n45\t60\n")["outline"]
    assert [(corner["x"], corner["y"]) for corner in corners] == [("0", "0"), ("90", "0"), ("45", "60")]
    listed = "Označení\tProfil\tDélka\tks\nnoha\tL 50x50x5\t700\t4\npříčka\tPLO 50x8\t400\t2\n"
    assert rows(FRAME, "components.0.id", listed)[1] == {
        "id": "příčka",
        "section": "PLO 50x8",
        "length": "400",
        "quantity": "2",
    }


@pytest.mark.parametrize(
    ("text", "path", "clipboard", "code"),
    [
        (SHAFT, "profile.0.ra", "1\t2\t3\n", "web_paste_too_wide"),
        (SHAFT, "profile.0.size", "Průměr\tDélka\t\n1\t2\t3\n", "web_paste_too_wide"),
        (SHAFT, "profile.0.size", "9\t9\n" * 201, "web_paste_too_long"),
        (BLOCK, "block.length", "1\n2\n", "web_paste_too_long"),
        (SHAFT, "profile.0.size", "Průměr\tDélka\tCena\n1\t2\t3\n", "web_paste_heading"),
        (SHAFT, "profile.0.size", "L\tDélka\n1\t2\n", "web_paste_twice"),
    ],
    ids=range(6),
)
def test_no_cell_is_dropped_in_silence(text, path, clipboard, code):
    with pytest.raises(InputError) as refusal:
        pasted(text, path, clipboard, CZECH)
    assert refusal.value.findings[0].code == code
