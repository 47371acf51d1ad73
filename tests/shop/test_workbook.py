"""The shop to and from XLSX."""

import base64
import io

import openpyxl

from planner.reading.catalogs.entries import KINDS
from planner.reading.catalogs.shop import load_shop

TEXT = '=HYPERLINK("x") <r>; 007'
SHOP = {
    "shop.yaml": """company: {name: '+420 Kovo', address: "Tovární 1\\nBrno"}
workplaces: {own_only: yes, outside_rate_factor: 1.5}
stock: {diameters: [10, 12.5], forms: {tube: {standard: none}}}
welding: {parent_standards: {"??Mo*": EN 1}}
""",
    "machines/a.yaml": f"""machines:
  - {{id: bomar}}   # ours
  - {{id: knuth, subcontract: yes, rate: 750}}
  - {{id: urpe, enabled: no}}
  - {{id: '007', like: centre-lathe, name: '{TEXT}', steady_diameter: none, power_kw: '5,5 kW'}}
  - {{id: b, like: '007', name: {{cs: Druhý, de: Zweite}}, rate: 700}}
  - {{id: c, name: Gravírka, kinds: [engrave, manual], rate: 400, price_per_m: [[1, 2.5], [3, 4]]}}
""",
    "tools/a.yaml": """tools:
  - {id: t, name: 'Vrták Ø{size}', does: drill, sizes: [8], vc: 25}
  - {id: tap, vc: {brass: none}}
""",
    "materials/a.yaml": """materials:
  - {id: c45, price_per_kg: 36 Kč, treatments: {harden: none, quench_temper: {quench: air}}}
  - {id: m, like: 15 142, en: '1.0570X', aliases: ['a;b', c], states: {+XY: {rm: 700}}}
""",
}


def uploaded(shop, data, take=False):
    workbook = {"name": "a.xlsx", "data": base64.b64encode(data).decode()}
    return shop.post("workbook", {"workbook": workbook, "versions": shop.versions() if take else None})


def book(**sheets):
    made = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(made)


def saved(made):
    made.save(buffer := io.BytesIO())
    return buffer.getvalue()


def figures(root):
    shop = load_shop(root)
    entries = {kind: [entry.model_dump() for entry in getattr(shop, kind).values()] for kind in KINDS}
    for entry in (entry for own in entries.values() for entry in own):
        entry |= {key: set(entry[key]) for key in ("assumed", "kinds", "does") if key in entry}
    return entries | {"settings": shop.settings.model_dump(exclude={"format"})}


def test_a_round_trip_loses_nothing(bench):
    shop, empty = bench(SHOP, "cs"), bench()
    data = shop.client.get("/shop/workbook").content
    answer = uploaded(empty, data, take=True)
    assert answer.status_code == 200, answer.said
    assert figures(empty.root) == figures(shop.root)
    assert [len(text) < 3000 for text in empty.files().values()] == [True] * 4  # only what differs from the built-in

    edited = openpyxl.load_workbook(io.BytesIO(data))
    head, first = list(edited["Stroje"].iter_rows(max_row=2))
    cells = {title.value: cell for title, cell in zip(head, first, strict=True)}
    assert [(cells[key].value, cells[key].data_type) for key in ("Kód", "Název", "Výkon, kW")] == [
        ("007", "s"),
        (TEXT, "s"),
        ("5,5 kW", "s"),
    ]
    cells["Hodinová sazba"].value, cells["Největší délka"].value = 812.5, None
    assert uploaded(shop, saved(edited), take=True).status_code == 200
    changed = SHOP["machines/a.yaml"].replace("kW'}", "kW', rate: 812.5, max_length: none}")
    assert shop.files() == SHOP | {"machines/a.yaml": changed}


def test_a_price_list_and_a_typed_row_change_only_what_they_state(bench):
    shop = bench(lang="cs")
    data = book(
        Ferona=[
            ["Ceník 2026"],
            [],
            ["kod", " CENA ZA KG", "Poznámka"],
            [12050, "36,50 Kč", "x"],
            ["11 523", None],
            ["42CrMo4", 61],
        ],
        Stroje=[["Kód", "Název", "Podle", "vykon [kW]", "Koník"], [None, "SV 18", "centre-lathe", 6, None]],
        Jiné=[["nic"]],
    )
    answer = uploaded(shop, data)
    assert answer.codes == {"shop_column_unread", "shop_sheet_unread"}
    assert "list „Ferona“, řádek 3, Poznámka:" in answer.said and "SV 18 Výkon, kW 7,5 6" in answer.said
    assert shop.files() == {} and uploaded(shop, data, take=True).status_code == 200
    own, built_in = load_shop(shop.root), load_shop()
    assert [own.find_material(name).price_per_kg for name in ("C45", "15 142")] == [36.5, 61]
    assert own.find_material("11 523") == built_in.find_material("11 523")
    assert (own.machines["sv-18"].power_kw, own.machines["sv-18"].tailstock) == (6, True)
    assert "v ničem neliší" in uploaded(shop, data).said


def test_every_bad_cell_is_told_with_its_sheet_row_and_cause(bench):
    shop = bench()
    data = book(
        Machines=[
            ["Code", "Name", "Hourly rate", "Tailstock", "Lowest rpm", "hourly rate"],
            ["bomar", None, "a lot"],
            ["knuth", None, None, "maybe", 9000],
            ["bomar"],
            [None, None, 5],
            [None, "New"],
            ["urpe", None, "=1+1"],
        ],
        Details=[["Catalog", "Code", "Figure", "Value"], ["Materials", "nil", "x", 1]],
        Settings=[["Figure", "Value"], ["Stock – saw kerff", 1], ["Quotes – scrap, %", -2]],
    )
    answer = uploaded(shop, data, take=True)
    assert (answer.status_code, shop.files()) == (422, {})
    about_rows = {"shop_row_twice", "shop_row_unnamed", "shop_no_such_entry", "shop_no_such_figure"}
    assert answer.codes == {"shop_column_twice", *about_rows}
    for words in (
        "sheet 'Machines', row 1, hourly rate: This column is on the sheet twice",
        "sheet 'Machines', row 2, Hourly rate: 'a lot' is not a number",
        "sheet 'Machines', row 3, Tailstock: 'maybe' does not fit here",
        "sheet 'Machines', row 3, Lowest rpm: 'Lowest rpm' (9000) is more than 'Highest rpm' (400)",
        "sheet 'Machines', row 4: Row 2 of sheet 'Machines' already has this",
        "sheet 'Machines', row 5: The row has neither a code nor a name",
        "sheet 'Machines', row 6, Kinds of work: Fill this in",
        "sheet 'Machines', row 7, Hourly rate: '=1+1' is not a number",
        "sheet 'Details', row 2, x: The catalog 'Materials' has no entry with the code 'nil'",
        "sheet 'Settings', row 2, Stock – saw kerff: There is no such figure; did you mean Stock – saw kerf?",
        "sheet 'Settings', row 3, Quotes – scrap, %: -2 is negative",
    ):
        assert words in answer.said


def test_a_row_that_is_struck_through_is_named_and_not_read(bench):
    shop, made = bench(), openpyxl.load_workbook(io.BytesIO(book(Machines=[["Code", "rate"], ["bomar", 1]])))
    made["Machines"]["A2"].font = openpyxl.styles.Font(strike=True)
    assert (answer := uploaded(shop, saved(made))).codes == {"shop_row_struck"}
    assert "differs from the shop in nothing" in answer.said


def test_another_file_is_refused(bench):
    assert uploaded(bench(), b"a;b").codes == {"shop_not_a_workbook"}
    assert uploaded(bench(), book(A=[["x", "y"]])).codes == {"shop_no_sheets"}
