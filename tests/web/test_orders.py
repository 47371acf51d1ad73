"""Kept orders and the rack. The saw here takes 2 mm a cut, so every leftover can be worked out in the head."""

import base64
import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from starlette.testclient import TestClient

import planner
from planner.base.findings import PlannerError
from planner.base.size import Size
from planner.cli.main import main
from planner.documents.render import swap
from planner.model.kept import KeptRack, StockRow
from planner.model.order import stock_key
from planner.reading.kept import parse_order, parse_rack
from planner.reading.lists.stock_rows import StockRows, stock_row
from planner.stock.bright import ChromedBar, DrawnBar, GroundBar
from planner.stock.flat import DrawnFlat, KeySteel
from planner.stock.tube import HonedTube
from planner.web import jobs
from planner.web.app import workbench
from planner.web.kept_text import kept_text
from planner.web.order_book import next_number, open_book, save_order
from tests.paper import pdf_text
from tests.web.kept import Office, blank, says

ORIGIN = "http://127.0.0.1:8470"
PIN = "name: Čep\ndrawing: 007\nmaterial: 11 523\nstock: KR 30\nprofile:\n  - {d: 20, l: 96}\n"
RACK = "remnants:\n  - {material: S355J2, size: 30, length: 1000, note: heat 17}\n"
PINS = [{"part": "routings/pin.yaml", "quantity": "3"}]
THREE = [blank(100, 3)]  # of the remnant, they leave 1000 − 3 × 102


@pytest.fixture
def office(tmp_path):
    for name, text in {
        "shop.yaml": "stock: {kerf: 2, end_loss: 50, min_remnant: 200}\n",
        "routings/pin.yaml": PIN,
        "orders/rack.yaml": RACK,
    }.items():
        (tmp_path / "shop" / name).parent.mkdir(exist_ok=True)
        (tmp_path / "shop" / name).write_text(text, encoding="utf-8")
    return Office(tmp_path / "shop")


@pytest.fixture
def client(office):
    return TestClient(workbench(office.root, "en"), ORIGIN, headers={"Origin": ORIGIN})


def refused(call, *args, **options):
    with pytest.raises(PlannerError) as failure:
        call(*args, **options)
    return failure.value.findings[0].code


def upload(data, name="list.csv"):
    return {"name": name, "data": base64.b64encode(data).decode()}


def test_a_sawing_is_booked_once_however_often_it_is_asked_for(office):
    file = office.save(blanks=THREE)
    assert office.rack() == [(1000, 1)]
    version = office.version(file)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: office.book(file, "saw", version), range(4)))
    office.save(file, blanks=THREE, customer="Novák")
    assert office.ask("remnants", file).content.splitlines()[1:] == [b"11 523,30,694,1"]
    for action in ("finish", "reopen", "saw"):
        office.book(file, action)
    assert (office.rack(), office.sources(file)) == ([(694, 1)], [("remnant", 1000)])
    assert says(office.ask("save", file, blanks=[blank(100, 4)]), "kept_sawn_fixed")


def test_a_crash_at_any_step_books_all_or_nothing(office, monkeypatch):
    class Killed(BaseException):
        pass

    def dying(source, target):
        if next(steps, None) is None:
            raise Killed
        rename(source, target)

    file, rename, outcomes = office.save(blanks=THREE), os.replace, []
    for lived in range(5):
        steps, version = iter(range(lived)), office.version(file)
        with monkeypatch.context() as patch, pytest.raises(Killed):
            patch.setattr(os, "replace", dying)
            patch.setattr(swap.Swap, "undo", lambda self: None)  # a killed process tidies nothing
            office.book(file, "saw", version)
        if lived % 2:
            assert main(["order", str(office.orders / file), "--json"]) == 0
        outcomes.append((office.rack(), bool(office.order(file).sawn)))
        office.book(file, "saw", version)
        assert office.rack() == [(694, 1)]
        office.book(file, "unsaw")
    assert outcomes == [([(1000, 1)], False)] * 3 + [([(694, 1)], True)] * 2
    assert sorted(os.listdir(office.orders)) == [file, "rack.yaml"]


def test_a_planned_remnant_is_offered_to_no_other_order_until_it_is_freed(office):
    first, second = office.save(blanks=THREE), office.save(blanks=THREE)
    assert "remnant" not in dict(office.sources(second))
    late = office.order(first).model_copy(update={"order": "planned at the same moment"})
    assert refused(save_order, office.folder, None, None, late) == "rack_just_taken"
    (office.root / "list.csv").write_text("material,diameter,length,quantity\n11 523,30,100,3\n", encoding="utf-8")
    assert planner.order_list(office.root / "list.csv", remnants=office.orders / "rack.yaml").lines
    office.book(first, "cancel")
    assert not planner.order_list(office.root / "list.csv", remnants=office.orders / "rack.yaml").lines
    assert "kept_cancelled" in [finding.code for finding in planner.make_job(office.orders / first).order.findings]
    assert refused(office.book, first, "saw") == "kept_wrong_stage"
    assert not says(office.ask("save", second, blanks=THREE, due="1.3.2090"), "kept_plan_renewed")
    assert "remnant" not in dict(office.sources(second)), "its bar may already be bought"
    assert says(office.ask("replan", second), "kept_plan_renewed")
    assert office.sources(second) == [("remnant", 1000)]


def test_of_two_orders_with_one_remnant_only_the_first_is_booked(office, client):
    first = office.save(blanks=THREE)
    shutil.copy(office.orders / first, office.orders / "copy.yaml")
    office.book(first, "saw")
    assert refused(office.book, "copy.yaml", "saw") == "rack_remnant_missing"
    assert says(office.ask("view", "copy.yaml"), "kept_remnant_gone")
    assert says(office.ask("workbook", "copy.yaml"), "kept_save_first")
    assert says(client.get("/rack").text, "rack_short_for_order")
    office.save("copy.yaml")
    assert refused(office.book, first, "unsaw") == "rack_leftover_used"
    office.book("copy.yaml", "saw")
    assert office.rack() == [(388, 1)]
    for file, action in (("copy.yaml", "unsaw"), ("copy.yaml", "cancel"), (first, "unsaw")):
        office.book(file, action)
    assert "length: 1000, quantity: 1, note: heat 17" in (office.orders / "rack.yaml").read_text(encoding="utf-8")


def test_a_sawn_order_prints_what_was_sawn_whatever_changes(office, tmp_path):
    def printed():
        job = planner.make_job(office.orders / file)
        sheets = planner.write_job(job, tmp_path / "out", "en", "html", "order,cutting")
        tables = [re.findall(r"(?s)<table class=\"grid.*?</table>", path.read_text("utf-8")) for path in sheets[:2]]
        return tables, [finding.code for finding in job.order.findings], sheets[1].read_text("utf-8")

    file = office.save(parts=PINS, blanks=[blank(700, 20, "PLO 40x10", "12 050")])
    before, _, sheet = printed()
    assert all(before)
    assert "do not saw again" not in sheet
    office.book(file, "saw")
    office.change("shop.yaml", "kerf: 2", "kerf: 4")
    office.change("routings/pin.yaml", "l: 96", "l: 150")
    assert printed()[:2] == (before, [])
    assert "Take today" in office.ask("view", file)
    refusal = office.ask("reread", file)
    assert (says(refusal, "kept_sawn_differs"), says(refusal, "kept_parts_stay")) == (True, True)
    office.save(file, parts=PINS, blanks=[blank(700, 20, "PLO 40x10", "12 050")], note="saved again")
    (office.root / "routings/pin.yaml").unlink()
    assert planner.make_job(office.orders / file).plans[0].part.profile[0].l.nominal == 96
    office.change(f"orders/{file}", "part: routings/pin.yaml, file", "file")  # as if it had kept no parts
    (office.root / "materials").mkdir()
    grade = planner.load_shop().find_material("12 050").id
    (office.root / "materials/own.yaml").write_text(f"materials: [{{id: {grade}, enabled: false}}]", encoding="utf-8")
    tables, codes, sheet = printed()
    assert (tables, codes, "do not saw again" in sheet) == (before, ["kept_parts_lost"], True)


def test_an_order_keeps_its_figures_until_it_is_asked_to_renew_them(office, client):
    file = office.save(parts=PINS)
    old = office.order(file).totals
    office.change("routings/pin.yaml", "d: 20", "d: 20h6, ra: 0.4")
    office.save(file, parts=[{**PINS[0], "price": "As calculated"}], customer="Novák")
    page = office.ask("view", file)
    assert (office.order(file).totals, says(page, "kept_figures_differ")) == (old, True)
    assert f"{old.price:,.2f}</td></tr></tfoot>" in page
    office.save(file, parts=[*PINS, {**PINS[0], "quantity": "1", "price": "100"}])
    assert office.order(file).totals.price == pytest.approx(old.price + 100)
    assert not says(office.ask("reprice", file), "kept_figures_differ")
    assert office.order(file).totals.price > old.price + 100


@pytest.mark.parametrize("rows", [1, 2])
def test_an_order_with_only_totals_keeps_them(office, rows):
    text = f"order: A\nparts: {PINS * rows}\ntotals: {{cost: 700, price: 900, hours: {{sold-lathe: 2}}}}\n"
    (office.orders / "a.yaml").write_text(text, encoding="utf-8")
    page = office.ask("save", "a.yaml", parts=PINS * rows)["html"]
    totals = office.order("a.yaml").totals
    assert (totals.cost, totals.price, totals.hours) == (700, 900, {"sold-lathe": 2})
    assert (says(page, "kept_figures_differ"), "sold-lathe" in page) == (True, False)


@pytest.mark.parametrize(("old", "new", "d"), [("l: 96", "l: 150", 20), ("d: 20", "d: 21", 21)])
def test_a_sawing_keeps_the_parts_that_fit_its_blanks(office, old, new, d):
    office.change("routings/pin.yaml", "profile:", '# a "long" note: ' + "x" * 6000 + "\nprofile:")
    file = office.save(parts=PINS)
    office.change("routings/pin.yaml", old, new)
    office.book(file, "saw")
    (office.root / "routings/pin.yaml").unlink()
    (section,) = planner.make_job(office.orders / file).plans[0].part.profile
    assert (section.d.nominal, section.l.nominal) == (d, 96)


def test_a_remnant_that_came_since_is_offered(office, client):
    office.change("orders/rack.yaml", "length: 1000", "length: 1.5")
    page = client.get("/rack").text
    assert (says(page, "rack_remnant_tiny"), "rack.yaml" in page) == (True, False)
    file = office.save(blanks=THREE)
    assert not says(office.ask("view", file), "kept_remnant_unused")
    office.change("orders/rack.yaml", "length: 1.5", "length: 1500")
    assert says(office.ask("view", file), "kept_remnant_unused")
    assert not says(office.ask("replan", file), "kept_remnant_unused")
    assert office.sources(file) == [("remnant", 1500)]


def test_an_open_order_says_why_its_plan_no_longer_holds(office):
    file = office.save(parts=PINS)
    office.change("routings/pin.yaml", "l: 96", "l: 150")
    assert says(office.ask("view", file), "kept_blanks_changed")
    order = planner.make_job(office.orders / file).order
    assert [finding.code for finding in order.findings] == ["kept_blanks_changed", "kept_plan_unsaved"]
    assert order.groups[0].wanted[0].length not in [row.length for row in office.order(file).groups[0].blanks]
    office.change("shop.yaml", "kerf: 2", "kerf: 2.5")
    assert says(office.ask("view", file), "kept_saw_changed")
    (office.root / "routings/pin.yaml").rename(office.root / "routings/cep.yaml")
    assert says(office.ask("save", file), "kept_part_moved")
    (office.root / "routings/pin.yaml").write_text(PIN.replace("007", "008"), encoding="utf-8")
    assert says(office.ask("view", file), "kept_other_drawing")
    for name in ("pin", "cep"):
        (office.root / f"routings/{name}.yaml").unlink()
    assert says(office.ask("view", file), "kept_part_gone"), "the built-in pin.yaml must not stand in"


def test_an_order_follows_a_part_that_is_renamed(office, client):
    file = office.save(parts=PINS)
    office.book(file, "saw")
    client.post("/api/parts/rename", json={"file": "pin.yaml", "to": "čepy/čep.yaml", "name": ""})
    assert [part.part for part in office.order(file).parts] == ["routings/čepy/čep.yaml"]
    assert planner.make_job(office.orders / file).order.findings == ()


def test_an_order_keeps_its_customer_dates_hours_and_money(office, client, tmp_path):
    parts = [{**PINS[0], "due": "8. 1. 2020", "price": "1 250,50 Kč"}, {**PINS[0], "quantity": "4", "price": "0"}]
    typed = {"order": "Z/1", "customer": "<i>Novák & syn", "due": "15.1.2090", "note": "a: b #1\n=c", "parts": parts}
    saved = office.ask("save", **typed)
    assert (saved["file"], says(saved, "kept_overdue"), "Below cost" in saved["html"]) == ("Z-1.yaml", True, True)
    kept = office.order("Z-1.yaml")
    plan = planner.plan_file(office.root / "routings/pin.yaml", batch=7)
    assert (kept.customer, kept.note, kept.totals.price) == (typed["customer"], typed["note"], 3751.5)
    assert kept.totals.cost == pytest.approx(planner.plan_json(plan)["cost"]["batch"], abs=0.05)
    assert sum(kept.totals.hours.values()) == pytest.approx(sum(o.batch_min for o in plan.operations) / 60, abs=0.03)
    listing = client.get("/orders").text
    assert all(text in listing for text in ("&lt;i&gt;Novák &amp; syn", "2020-01-08", "Overdue", "3,752"))
    assert "<i>" not in client.get("/order?file=Z-1.yaml").text + client.get("/order?copy=Z-1.yaml").text
    assert main(["job", str(office.orders / "Z-1.yaml"), "-o", str(tmp_path), "--format=html", "--sheets=cover"]) == 0
    cover = (tmp_path / "Z_1-00-cover.html").read_text(encoding="utf-8").replace("\u00a0", " ")
    assert all(text in cover for text in ("&lt;i&gt;Novák &amp; syn", "8. 1. 2020", "15. 1. 2090", "a: b #1"))
    assert "2020-01-08" in (tmp_path / "Z_1-operations.csv").read_text(encoding="utf-8")
    assert main(["check", str(office.root)]) == 0, "an order is no part file"


def test_numbers_go_on_and_no_order_replaces_another_file(office, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")  # in January 2027
    assert office.save(blanks=THREE) == "2027-001.yaml"
    office.save(order="ZAK-2027/09", blanks=THREE)
    assert next_number(open_book(office.folder)) == "ZAK-2027/10"
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1840000000")
    assert next_number(open_book(office.folder)) == "ZAK-2028/01"
    assert says(office.ask("save", order="zak-2027/09", blanks=THREE), "kept_number_taken")
    files = [office.save(order=number, blanks=THREE) for number in ("Rack", "../x", "ZAK-2027-09")]
    assert files == ["Rack-2.yaml", "-x.yaml", "ZAK-2027-09-2.yaml"]


def test_a_change_on_disk_is_never_overwritten_or_booked(office, client):
    file = office.save(blanks=THREE)
    order, rack = office.version(file), open_book(office.folder).rack.version
    office.save(file, blanks=[blank(100, 4)])
    assert refused(office.book, file, "saw", order) == "kept_changed"
    assert refused(save_order, office.folder, file, order, office.order(file)) == "kept_changed"
    assert refused(office.book, "../shop.yaml", "saw", order) == "kept_no_order"
    office.book(file, "saw")
    answer = client.post("/api/rack", json={"version": rack, "remnants": [blank(1000)]})
    assert (answer.status_code, says(answer.json(), "rack_changed"), office.rack()) == (409, True, [(592, 1)])


def test_no_link_leads_the_orders_out_of_the_shop(office, client, tmp_path):
    (tmp_path / "outside.yaml").write_text(PIN, encoding="utf-8")
    assert says(office.ask("save", parts=[{"part": "../outside.yaml", "quantity": "1"}]), "kept_part_gone")
    office.orders.rename(tmp_path / "elsewhere")
    office.orders.symlink_to(tmp_path / "elsewhere")
    assert says(client.post("/api/rack", json={"version": None, "remnants": []}).json(), "web_outside")
    assert os.listdir(tmp_path / "elsewhere") == ["rack.yaml"]


def test_each_fault_names_its_field(office):
    parts = [{**PINS[0], "quantity": "", "price": "-3"}]
    html = office.ask("save", due="1/2/2027", parts=parts, blanks=[{}, blank("1,200"), blank(5, size="?")]).html
    assert 'data-fields="due parts.0.quantity parts.0.price blanks.1 blanks.2"' in html
    assert os.listdir(office.orders) == ["rack.yaml"]


def test_an_uploaded_list_becomes_rows_of_the_order(office):
    rows = "Součást;Materiál;Průměr;Délka;Počet;Barva\n007;;;;5;modrá\n;12 050.6;55;529,5;2;\n".encode("cp1250")
    saved = office.ask("save", upload=upload(rows), order="A")
    kept = office.order("A.yaml")
    assert [(part.part, part.quantity, part.name) for part in kept.parts] == [("routings/pin.yaml", 5, "Čep")]
    assert [(row.material, row.size, row.length) for row in kept.blanks] == [("12 050.6", "KR 55", "529.5")]
    assert says(saved, "list_columns_unread")


def test_the_rack_goes_to_a_workbook_and_back(office, client):
    rows = [blank("350,5", 2, "PLO 80x30", note="=tavba"), {}, blank("1,2 m", "", "6HR 24", certificate="3.1")]
    client.post("/api/rack", json={"version": open_book(office.folder).rack.version, "remnants": rows})
    assert 'value="350,5"' in client.get("/rack?lang=cs").text
    for lang in ("cs", "en"):
        workbook = client.post(f"/api/rack/workbook?lang={lang}", json={}).content
        back = client.post("/api/rack/list?lang=en", json=upload(workbook, "rack.xlsx")).json()
        assert [
            [row[key] for key in ("size", "length", "quantity", "note", "certificate")] for row in back["rows"]
        ] == [
            ["PLO 80×30", "350.5", "2", "=tavba", ""],
            ["6HR 24", "1200", "1", "", "3.1"],
        ]
        assert back["html"].strip() == ""


def test_a_row_that_cannot_be_read_stays_on_the_rack(office):
    office.change("orders/rack.yaml", "remnants:\n", "remnants:\n  - {material: unobtainium, size: 30, length: 900}\n")
    saved = office.ask("save", blanks=THREE)
    office.book(saved["file"], "saw")
    assert (says(saved, "rack_row_unread"), office.rack()) == (True, [(900, 1), (694, 1)])


SIZES = "55|KR 50h9|KR 30 tažená|KR 30 broušená|KR 40 chromovaná|PLO 80x30|6HR 24|4HR 20|TR 60x5"
SIZES += "|TR 60/50H8 honovaná|PLO 40x10 tažená|TR 31,75x7,9375"
SIZES += "|TR 4HR 40x40x3|TR OBD 60x40x3|TR 4HR 40x40x3 za studena|L 50x50x5|UPN 160|KR 12,5"


def test_every_bar_is_read_back_as_it_was_kept():
    shop = planner.load_shop()
    reader = StockRows(shop)
    rows = [blank("1.1250", size=size) for size in SIZES.split("|")]
    rows += [blank(500, material=name) for name in (*shop.materials, "42CrMo4+QT", "12 050.1", "C45+C")]
    bars = [reader.read(StockRow(**row)) for row in rows]
    odd = [DrawnBar(Size.parse("30-0.05")), GroundBar(Size.parse("30js6")), ChromedBar(Size.parse("30±0.01"))]
    odd += [HonedTube(60, Size.parse("50+0.05")), KeySteel(8, 7), DrawnFlat(8, 7)]
    bars += [replace(bars[0], section=section) for section in odd]
    text = kept_text(KeptRack(remnants=[stock_row(bar, shop) for bar in bars]))
    back = [reader.read(row) for row in parse_rack(text).remnants]
    assert [(stock_key(bar), bar.length) for bar in back] == [(stock_key(bar), bar.length) for bar in bars]


def test_comments_stay_with_their_keys_and_rows(office):
    rack = "# hall B\nremnants:  # counted in May\n  - {material: S355J2, size: 30, length: 1000}  # used up\n"
    rack += "  # upper shelf\n  - {material: C45, size: 55, length: 900, note: 'bin #4'}  # rusty\n# the end\n"
    (office.orders / "rack.yaml").write_bytes(rack.replace("\n", "\r\n").encode())
    by_hand = "order: A  # by phone\nblanks:\n  # urgent\n  - {material: 11 523, size: 30, length: 100, quantity: 3}\n"
    (office.orders / "a.yaml").write_text(by_hand, encoding="utf-8")
    assert says(office.ask("view", "a.yaml"), "kept_not_planned")
    office.book(office.save("a.yaml"), "saw")
    assert (office.orders / "rack.yaml").read_bytes().decode().split("\r\n") == [
        *("# hall B", "format: 1", "remnants:  # counted in May", "  # upper shelf"),
        '  - {material: C45, size: 55, length: 900, note: "bin #4"}  # rusty',
        *("  - {material: 11 523, size: KR 30, length: 694, quantity: 1, order: A}", "# the end", ""),
    ]
    text = (office.orders / "a.yaml").read_text(encoding="utf-8")
    assert "order: A  # by phone\n" in text
    assert "blanks:\n  # urgent\n" in text


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ("format: 1", "format: 2\nfuture: 1", "newer_format", "format"),
        ("leftover: 694", "leftover: 794", "kept_bar_short", "leftover"),
        ("3 × 100", "2 × 100", "kept_cuts_differ", "- material"),
        (r"(?s)cutting:.*", "sawn: 1.1.2027", "kept_no_cutting", "sawn"),
        (r"(?s)blanks:.*", "", "kept_order_empty", "format"),
        (r"(?s)(    - material.*)", r"\1\1", "kept_group_twice", "- material"),
    ],
)
def test_a_damaged_order_is_refused_at_its_line(office, client, old, new, code, line):
    path = office.orders / office.save(blanks=THREE)
    path.write_text(text := re.sub(old, new, path.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(PlannerError) as failure:
        planner.make_job(path)
    (finding,) = failure.value.findings
    assert (finding.code, line in text.splitlines()[finding.line - 1]) == (code, True)
    assert path.name in client.get("/orders").text


def test_the_command_takes_no_part_for_an_order_and_no_other_rack(office):
    assert refused(parse_order, PIN) == "kept_is_a_part"
    path = office.orders / office.save(blanks=THREE)
    assert refused(planner.make_job, path, kerf=0) == "kept_options"


def test_the_price_on_the_page_adds_up_and_is_that_of_the_quote(office, client):
    text = PIN.replace("l: 96", "l: 96, keyway: {width: 6P9, length: 20}}\n  - {d: 25k6, l: 30, ra: 0.4") + "batch: 7\n"
    price = client.post("/api/preview", json={"file": "pin.yaml", "text": text}).json()["price"]
    shop = office.folder.shop()
    piece = planner.quote_part(planner.parse_part(text, shop), shop, [7]).main.price.piece
    assert f"{piece:,.2f}" in price["headline"]
    assert sum(map(float, re.findall(r'<meter max="[\d.]+" value="([\d.]+)"', price["shares"]))) == pytest.approx(piece)
    page = jobs.run(office.root, "cs", jobs.QuoteRequest(file="pin.yaml", text=text, batches="7; 500"))
    assert re.findall(r"quantity=(\d+)", page) == ["7", "500"]
    assert all(words in page.replace("\u00a0", " ") for words in ("Ø25 k6", "profile.1.size"))
    asked = jobs.QuoteRequest(file="pin.yaml", text=text, batches="7", offer=True, customer="Novák & syn")
    offer = jobs.run(office.root, "en", asked)
    assert offer.name == "pin-offer.pdf"
    assert re.search(f"(?s)Novák & syn.*{piece:,.2f}", pdf_text(offer.content))
    assert "keyway" not in re.sub("<[^>]*>", "", page)
    assert (
        "Quantities to quote"
        in jobs.run(office.root, "en", jobs.QuoteRequest(file="a.yaml", text="", batches="x")).html
    )


def test_work_with_no_price_is_named_without_a_key(client):
    text = PIN + "extra: [{workplace: Lakovna, piece_min: 5, steps: [Lakovat]}]\n"
    price = client.post("/api/preview?lang=cs", json={"file": "pin.yaml", "text": text}).json()["price"]
    assert "Neúplná" in price["headline"]
    assert "Lakovna" in price["shares"]
    assert "`" not in price["shares"]
