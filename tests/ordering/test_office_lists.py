"""Lists as offices keep them: all that is in the file is used, harmless, or named in a message."""

import random
from itertools import count
from pathlib import Path

import pytest

from planner.base.findings import InputError
from planner.base.wording import built_in_wording
from planner.reading.catalogs.shop import load_shop
from planner.reading.lists.rows import parse_list
from tests.ordering.books import WORKBOOKS, Page, as_ods, as_xls
from tests.ordering.test_lists import repacked

SHOP, EN, CS = load_shop(), built_in_wording("en"), built_in_wording("cs")
FILES = Path(__file__).parent / "lists"
HEAD = ["Materiál", "Průměr", "Délka", "Počet"]
PLAIN = "Materiál;Průměr;Délka;Počet / "


def read(content, **options):
    """The blanks and the codes of the messages. In a text, ` / ` separates the rows."""
    data = content.replace(" / ", "\n").encode() if isinstance(content, str) else content
    try:
        listed = parse_list(data, "list", SHOP, **options)
        rows, findings = listed.bars, listed.warnings
    except InputError as failure:
        rows, findings = (), failure.findings
    assert all("{" not in words(finding.phrase) for finding in findings for words in (EN, CS))
    blanks = [f"{row.quantity} × {EN(row.section.name)}-{row.length:g}".replace("\u00a0", " ") for row in rows]
    return [*blanks, *(finding.code for finding in findings)]


@pytest.mark.parametrize(
    ("name", "expected"),
    {
        "merged-rows.xlsx": ["10 × KR 50-120"],
        "kilograms.csv": ["10 × KR 50-500"],
        "shape-in-a-column.csv": ["4 × PLO 60×12-260", "2 × L 50×50×5-950", "8 × TR 4HR 40×40×3-640"],
        "merged-heading.xlsx": ["10 × PLO 40×10-120"],
        "second-sheet.xlsx": ["10 × KR 50-120", "list_other_sheets"],
        "struck-through.xlsx": ["10 × KR 50-120", "list_rows_struck"],
        "formula-count.xlsx": ["110 × KR 50-120"],
        "wide-other-sheet.xlsx": ["10 × KR 50-120", "list_other_sheets"],
        "height-column.csv": ["3 × PLO 50×12-450"],
        "english-sections.csv": ["4 × PLO 50×20-900", "4 × TR OBD 80×40×4-1750"],
    }.items(),
)
def test_the_sample_files(name, expected):
    assert read((FILES / name).read_bytes()) == expected


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("Profil;Průměr", "6HR;24", ["6HR 24"]),
        ("Průměr;Tloušťka", "60;5", ["TR 60×5"]),
        ("Polotovar;Rozměr", "trubka;60x5", ["TR 60×5"]),
        ("Polotovar;Průměr", "trubka;60x5", ["TR 60×5"]),
        ("Rozměr;Stěna", "60;5", ["TR 60×5"]),
        ("Rozměr;Tloušťka", "TR 60;5", ["TR 60×5"]),
        ("Tvar;Rozměr;Tloušťka", "jekl;80x40;4", ["TR OBD 80×40×4"]),
        ("D;d", "60;50", ["TR 60×5"]),
        ("Průměr;Vnitřní průměr", "90;80H8", ["TR 90/80 H8 honed"]),
        ("Průměr", "KR 50h9", ["KR 50 h9"]),
        ("Průměr", "KR 30 js6", ["KR 30 js6"]),
        ("Průměr", "30k6", ["KR 30 k6"]),
        ("Průměr", "50 h9", ["KR 50 h9"]),
        ("Průměr;Tolerance", "50;h6", ["KR 50 h6"]),
        ("Průměr;Norma", "50;ČSN 42 6510", ["KR 50 h9"]),
        ("Průměr;Provedení", "50;broušená", ["KR 50 h7"]),
        ("Průměr [cm];Šířka;Tloušťka", "5;0;-", ["KR 50"]),
        ("Průměr", '2"', ["KR 50.8"]),
        ("Rozměr [cm]", "8x3", ["PLO 80×30"]),
        ("Rozměr", "Ø50x120", ["KR 50"]),
        ("Shape;Width;Height", "Round;50;50", ["KR 50"]),
        ("Description", "TUBE, SQUARE 40 X 40 X 3", ["TR 4HR 40×40×3"]),
        ("Název;Šířka;Výška;Tloušťka", "Úhelník;50;50;5", ["L 50×50×5"]),
        ("Průměr;Hmotnost [kg];Cena;Zakázka", "50;18,5;700;17", ["KR 50"]),
        ("Rozměr", "Ø60x5", ["TR 60×5", "list_read_as"]),
        ("Průměr", "60x5", ["PLO 60×5", "list_read_as"]),
        ("Průměr;Poznámka", "60;trubka, stěna 5", ["KR 60", "list_read_as"]),
        ("Průměr;Typ", "50;A", ["KR 50", "list_value_unread"]),
        ("Průměr;Stav", "50;objednáno", ["KR 50", "list_value_unread"]),
        ("Průměr;Přídavek", "50;3", ["KR 50", "list_columns_unread"]),
        ("Průměr;due", "50;2027-01-15", ["KR 50", "list_due_unread"]),
        ("Průměr;Dávka", "50;4", ["KR 50", "list_column_passed"]),
        ("Průměr", "1200", ["KR 1200", "list_odd_size"]),
        ("Průměr;Průměr díry", "60;50", ["list_column_unclear"]),
        ("Rozměr;", "40;10", ["list_column_unheaded"]),
        ("Šířka;Výška;Tloušťka", "50;50;5", ["list_shape_missing"]),
        ("Rozměr", "50x50x5", ["list_shape_missing"]),
        ("Rozměr;Tloušťka", "60;5", ["list_shape_missing"]),
        ("Průměr;Šířka", "60;50", ["list_shape_missing"]),
        ("Polotovar;Průměr", "KR 50;60", ["list_cell"]),
        ("Polotovar;Rozměr", "KR 50;60", ["list_sizes_differ"]),
        ("Rozměr", "KR 50-10", ["list_sizes_differ"]),
        ("Typ;Rozměr", "IPE;200", ["list_cell"]),
        ("Tvar;Průměr", "trubka;60", ["list_cell"]),
        ("Průměr;Množství", "50;77", ["list_column_twice"]),
    ],
)
def test_columns_about_the_bar(headings, cells, expected):
    blanks = [text if text.startswith("list_") else f"10 × {text}-120" for text in expected]
    assert read(f"Materiál;{headings};Délka;Ks / C45;{cells};120;10") == blanks


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (PLAIN + "C45;50;1,2;10", ["10 × KR 50-1.2", "list_odd_length"]),
        (PLAIN + "C45;50;1,2 m;10 ks.", ["10 × KR 50-1200"]),
        (PLAIN + "C45;50;500;77 kg", ["list_not_pieces"]),
        (PLAIN + "C45;200;500;1000", ["1000 × KR 200-500", "list_odd_mass"]),
        ("Materiál;Průměr;Délka;Počet;MJ / C45;50;1,2;10;m", ["10 × KR 50-1200"]),
        ("Materiál;Průměr;Délka;Množství;MJ / C45;50;500;5;m", ["list_not_pieces"]),
        ("Materiál;Průměr;Délka;Množství;MJ / C45;50;500;77;kg", ["list_not_pieces"]),
        ("Materiál;Průměr;Délka;Množství [kg] / C45;50;500;77", ["list_unit"]),
        ("Materiál;Průměr;Délka;Ks;Množství;MJ / C45;50;8;10;0,08;m", ["10 × KR 50-8"]),
        ("Materiál;Průměr;Délka;Ks;Ks celkem / C45;50;500;2;10", ["10 × KR 50-500", "list_column_passed"]),
        ("Materiál;Rozměr;Počet / C45;Ø50x120;10 / C45;80x30x200;2", ["10 × KR 50-120", "2 × PLO 80×30-200"]),
        ("Materiál;Rozměr;Počet / C45;KR 50;10", ["list_no_length"]),
        ("Materiál;Rozměr;Délka;Počet / C45;50;120;1 / C45;plech 5x200;300;2", ["1 × KR 50-120", "list_not_sawn"]),
        ("Materiál;Stav;Průměr;Délka;Počet / 42CrMo4+A;+QT;50;120;1", ["list_sizes_differ"]),
        (PLAIN + "C45;50;120;10;pozor", ["10 × KR 50-120", "list_column_unheaded"]),
        (PLAIN + "C45;50;120;10 / Celkem kusů;;;10 / Celkem kg;;;18 / Vypracoval: Novák", ["10 × KR 50-120"]),
        (PLAIN + "C45;50;120;1 / C45 Celkem;;;1 / C45;50;90;2 / Součet;;;2", ["1 × KR 50-120", "2 × KR 50-90"]),
        (PLAIN + "C45;50;120;10 / Celkem;;;12", ["list_total_differs"]),
        (PLAIN + "C45;50;120;10 / vše dvakrát!", ["10 × KR 50-120", "list_row_unread"]),
        ("Zakázka;" + PLAIN + "Zakázka 17;C45;50;;2", ["list_cell_empty"]),
        (PLAIN.replace(" /", ";Pozn. /") + "C45;50;120;2 / ;50;90;2;celkem 3 kg", ["list_cell_empty"]),
        ("Počet sestav: 5 / " + PLAIN + "C45;50;120;10", ["10 × KR 50-120", "list_row_unread"]),
        (PLAIN + "C45;50;120;1 / Ks;Délka;Ø;Jakost / 2;90;40;C45", ["1 × KR 50-120", "2 × KR 40-90"]),
        ("Název;" + PLAIN + "Total stop;C45;50;120;1 / Datum;C45;50;90;2", ["1 × KR 50-120", "2 × KR 50-90"]),
        ("Poz.;" + PLAIN + "1;C45;50;120;3 / 1.1;C45;50;90;2", ["3 × KR 50-120", "2 × KR 50-90", "list_item_alone"]),
        ("Poz.;" + PLAIN + "1;C45;50;120;3 / 2027-01-01;C45;50;90;2", ["list_item_date"]),
        ("Level;Part;Qty" + "".join(f" / {level};a;1" for level in range(32)), ["list_too_deep"]),
        (
            "Item,BOM Structure,Unit QTY,QTY,Stock Number,Material / 1,Normal,950 mm,1900 mm,L 50x50x5,1.0038 (S235JR)"
            " / 2,Purchased,Each,4,,Steel",
            ["2 × L 50×50×5-950", "list_rows_bought"],
        ),
    ],
    ids=count(),
)
def test_units_and_rows(content, expected):
    assert read(content) == expected


def test_a_warning_that_many_rows_share_is_said_once():
    lengths = [1.2] * 3 + [500] + [1.2] + [tenths / 10 for tenths in range(20, 30)]
    listed = parse_list((";".join(HEAD) + "".join(f"\nC45;50;{length};1" for length in lengths)).encode(), "a", SHOP)
    first, *_, last = listed.warnings
    assert (first.line, first.args["rows"], len(listed.warnings)) == (2, "2–4, 6", 9)
    assert (last.code, last.args["rows"]) == ("list_more_rows", "14–16")


def test_ten_thousand_rows():
    listed = parse_list((";".join(HEAD) + "\nC45;50;120;2" * 10_000).encode(), "a.csv", SHOP)
    assert (listed.readings[0].rows, listed.readings[0].pieces) == (10_000, 20_000)


@pytest.mark.parametrize("write", WORKBOOKS)
def test_what_only_a_workbook_can_do(write):
    rows = [HEAD, ["C45", 50, 120, 10], ["C45", 40, 90.5, 2], ["C45", 30, 80, 3]]
    one, two, three = "10 × KR 50-120", "2 × KR 40-90.5", "3 × KR 30-80"
    assert read(write(Page(rows, struck={2}, hidden={3}))) == [one, three, "list_rows_struck", "list_rows_hidden"]
    assert read(write(Page(rows, struck={(2, 3)}))) == [one, two, three, "list_cells_struck"]
    shared = Page([HEAD, ["C45", 50, 120, 10], ["", "", 90, ""]], merged=[(1, c, 2, c) for c in (0, 1, 3)])
    assert read(write(shared)) == [one, "10 × KR 50-90", "list_merged_quantity"]
    rows = [["Materiál", "Rozměry [mm]", "", "", "Ks"], ["", "Ø", "Stěna", "Délka", ""], ["C45", 60, 5, 120, 10]]
    assert read(write(Page(rows, merged=[(0, 0, 1, 0), (0, 1, 0, 3), (0, 4, 1, 4)]))) == ["10 × TR 60×5-120"]


@pytest.mark.parametrize("write", WORKBOOKS)
def test_the_choice_of_worksheets(write):
    old = Page([HEAD, ["C45", 20, 20, 1]], "Loni", visible=False)
    data = write(Page([HEAD, ["C45", 50, 120, 10]], "Ocel"), old, Page([HEAD, ["1.4301", 20, 100, 5]], "Nerez"))
    assert read(data) == ["10 × KR 50-120", "list_other_sheets"]
    assert read(data, remnants=True) == ["10 × KR 50-120", "list_other_remnant_sheets"]
    assert read(data, worksheets=["all"]) == ["10 × KR 50-120", "5 × KR 20-100", "list_other_sheets"]
    assert read(data, worksheets=["nerez", "Loni", "Ocel"]) == ["5 × KR 20-100", "1 × KR 20-20", "10 × KR 50-120"]
    assert read(data, worksheets=["Hliník"]) == ["list_no_such_sheet"]


def test_damaged_and_swollen_workbooks():
    chance, page, outcomes = random.Random(1), Page([HEAD, ["C45", 50, 120, 10]]), set()

    def damaged(data):
        at = chance.randrange(len(data))
        return data[:at] + chance.randbytes(2) + data[at + 2 :]

    xls, ods = as_xls(page), as_ods(page)
    for _ in range(60):
        outcomes |= {*read(damaged(xls)), *read(repacked(ods, "content.xml", damaged))}
    assert {"not_a_workbook", "10 × KR 50-120"} <= outcomes
    repeated = b'<table:table-row table:number-rows-repeated="900000">'
    assert read(repacked(ods, "content.xml", lambda xml: xml.replace(b"<table:table-row>", repeated))) == [
        "workbook_too_wide"
    ]
