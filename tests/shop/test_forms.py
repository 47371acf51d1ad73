"""The forms of My shop: what they write, and what they refuse."""

import base64
import html
import re

import pytest
from starlette.testclient import TestClient

from planner.base.resources import BUILT_IN
from planner.base.wording import built_in_wording
from planner.cli.main import main
from planner.reading.catalogs.shop import load_shop, read_layers
from planner.web.app import workbench
from planner.web.shop.keys import MODELS
from planner.web.shop.patterns import PATTERNS
from planner.web.shop.state import State
from planner.web.shop.words import Words, squashed

MACHINES = """# ours
machines:
  - id: knuth   # bought in 2019
    rate: 820   # since May
    travel: 500   # measured
    rpm_steps:
      - 50    # low gear
      - 100
  - {id: su, like: centre-lathe, name: SU 50, power_kw: 7,5}   # by the door
"""
SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


def machine(id, **values):
    return {"kind": "machines", "id": id, "values": values}


def settings(values):
    return {"kind": "settings", "values": values}


def test_every_figure_and_choice_has_words_of_its_own():
    """A new key of a catalog needs a line under web.entry, and a new setting one under web.setting."""
    state, czech, english = State(read_layers(BUILT_IN / "docs")), *(Words(built_in_wording(l)) for l in ("cs", "en"))
    for kind in MODELS:
        keys = state.keys(kind)
        for words in (czech, english):
            assert len({squashed(words.label(kind, path)) for path in keys}) == len(keys)
            assert all(len({words.choice(key, w) for w in key.choices}) == len(key.choices) for key in keys.values())
        pieces = {
            pair for path in keys for pair in zip(path, czech.label(kind, path).lower().split(" – "), strict=True)
        }
        assert {name for name, label in pieces if name == label and not name.isdigit()} <= {"en", "kienzle"}
        assert [w for key in keys.values() for w in key.choices if czech.choice(key, w) == w and not w.isdigit()] == []


def test_only_the_figures_concerned_are_touched(bench):
    shop = bench({"machines/ours.yaml": MACHINES.replace("\n", "\r\n")})
    changes = (
        machine("knuth", rate="1 100 Kč", travel="", max_mass_kg="", rpm_steps="63; 100; 200"),
        machine("su", power_kw="5,5", cnc="yes"),
    )
    assert shop.save(*changes).status_code == 200
    expected = (
        MACHINES.replace("820", "1 100 Kč")
        .replace("travel: 500   # measured", "# measured")
        .replace("- 50", "- 63")
        .replace("- 100\n", "- 100\n      - 200\n    max_mass_kg: none\n")
        .replace("7,5}", "5.5, cnc: yes}")
    )
    assert shop.files() == {"machines/ours.yaml": expected.replace("\n", "\r\n")}
    grinder = load_shop(shop.root).machines["knuth"]
    assert (grinder.rate, grinder.travel, grinder.max_mass_kg) == (1100, None, None)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "# nothing yet\n",
        "machines:\n#  - id: x\n",
        "machines: []  # none\n",
        "machines: [{id: bomar, rate: 1}]\n",
        "Machines:\n- ID: Bomar\n  Rate: 1\ntools: []\n",
    ],
)
def test_entries_are_added_and_changed_however_the_file_is_laid_out(bench, text):
    shop = bench({"machines/machines.yaml": text})
    name = '=Pila "Nová": {a}, #1'
    new = {"kind": "machines", "like": "bomar", "values": {"name": name, "max_diameter": "300"}}
    assert shop.save(new, machine("bomar", rate="510")).json() == {"ids": ["pila-nova-a-1"]}
    machines = load_shop(shop.root).machines
    assert (machines["pila-nova-a-1"].name.template("cs"), machines["pila-nova-a-1"].max_diameter) == (name, 300)
    assert machines["bomar"].rate == 510
    assert re.findall("#.*", text) == re.findall("(?m)(?:^|  )(#.*)", shop.files()["machines/machines.yaml"])


def test_the_samples_of_init_stay_usable(bench):
    shop = bench()
    main(["init", str(shop.root)])
    before = shop.files()["shop.yaml"]
    values = {"company/address": "Brno", "welding/test_min/VT": "0,5", "allowances/grinding_bore": "20; 0,2\n300; 0,4"}
    assert shop.save(settings(values)).status_code == 200
    after = shop.files()["shop.yaml"]
    assert [line for line in after.splitlines() if line in before.splitlines()] == before.splitlines()
    (shop.root / "shop.yaml").write_text(after.replace("#   name:", "  name:"), encoding="utf-8")
    found = load_shop(shop.root).settings
    assert (found.company.name, found.company.address) == ("Strojírna s.r.o.", "Brno")
    assert (found.welding.test_min["VT"], found.allowances.grinding_bore) == (0.5, ((20, 0.2), (300, 0.4)))
    assert shop.save(settings({"welding/test_min/VT": "", "allowances/grinding_bore": ""})).status_code == 200
    assert load_shop(shop.root).settings.allowances == load_shop().settings.allowances


def test_figures_inside_tables_and_lists(bench):
    shop = bench({"tools/t.yaml": "tools: [{id: mine, name: Nůž, does: turn, vc: 200}]"})
    process = next(iter(load_shop().weld_processes.values()))
    answer = shop.save(
        {"kind": "tools", "id": "mine", "values": {"vc/alloy": "", "vc/brass": "300", "name/en": "Tool"}},
        {"kind": "materials", "id": "c45", "values": {"composition/C": "0,48", "kienzle/kc11": "", "kienzle/mc": ""}},
        {"kind": "weld_processes", "id": process.id, "values": {"runs/1/current_a": "111"}},
    )
    assert answer.status_code == 200, answer.said
    own = load_shop(shop.root)
    tool, steel, runs = own.tools["mine"], own.materials["c45"], own.weld_processes[process.id].runs
    assert (tool.vc["carbon"], tool.vc["brass"], "alloy" in tool.vc) == (200, 300, False)
    assert tool.name.texts == {"cs": "Nůž", "en": "Tool"}
    assert (steel.composition["C"], steel.kienzle) == (0.48, None)
    assert runs == (process.runs[0].model_copy(update={"current_a": 111}), *process.runs[1:])


def test_a_new_machine_keeps_its_patterns_proportions_as_assumptions(bench):
    shop = bench()
    values = {"name": "Malý", "max_length": "300", "power_kw": "5,5"}
    every = [{"kind": "machines", "pattern": name, "values": {"name": name}} for name in PATTERNS]
    assert shop.save({"kind": "machines", "pattern": "cnc_lathe", "values": values}, *every).status_code == 200
    own = load_shop(shop.root)
    lathe = own.machines["maly"]
    assert (lathe.travel, lathe.max_torque_nm, lathe.driven_max_rpm) == (550 / 2, 200 / 2, None)
    assert {"travel", "max_torque_nm", "rate"} <= set(lathe.assumed) and "power_kw" not in lathe.assumed
    assert own.warnings == ()
    assert shop.save(machine("maly", rate="800")).status_code == 200
    assert "rate" not in load_shop(shop.root).machines["maly"].assumed


def test_a_subcontractor_stays_one_when_it_gets_a_price(bench):
    shop = bench({"shop.yaml": "workplaces: {own_only: yes}"})
    assert shop.save(machine("knuth", rate="900"), machine("oig150", subcontract="no")).status_code == 200
    machines = load_shop(shop.root).machines
    assert (machines["knuth"].subcontract, machines["knuth"].rate, machines["oig150"].subcontract) == (True, 900, False)
    assert shop.save({"kind": "machines", "id": "oig150", "remove": True}).status_code == 200
    assert load_shop(shop.root).machines["oig150"].subcontract


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        (machine("su", rate="drahá"), "rate", "„drahá“ není číslo"),
        (machine("su", rate="1.200"), "rate", "1200"),
        (machine("su", power_kw="-5"), "power_kw", "Hodnota -5 musí být větší než 0"),
        (machine("su", min_rpm="3000"), "min_rpm", "„Nejnižší otáčky“ (3000) je větší než „Nejvyšší otáčky“"),
        (machine("su", name=""), "name", "Doplňte"),
        (settings({"pricing/margin_percent": "100"}), "pricing/margin_percent", "musí být menší než 100"),
        (settings({"welding/relief_c": "550"}), "welding/relief_c", "nejmenší počet je 2"),
        ({"kind": "tools", "like": "tap", "values": {}}, "name", "Doplňte název"),
    ],
)
def test_a_fault_is_told_at_its_field_in_czech_and_nothing_is_written(bench, change, field, words):
    shop = bench({"machines/ours.yaml": MACHINES}, "cs")
    answer = shop.save(machine("bomar", rate="1"), change)
    assert answer.status_code == 422 and words in answer.said.replace("\u00a0", " ")
    assert f'data-field="1/{field}"' in answer.json()["html"] and not re.search("[a-z]_[a-z]|yaml", answer.said)
    assert shop.files() == {"machines/ours.yaml": MACHINES}


def test_spaces_do_not_run_two_numbers_into_one(bench):
    assert bench().save(machine("bomar", rpm_steps="100 125")).codes == {"numbers_unseparated"}


@pytest.mark.parametrize("name", ["machines/ours.yaml", "shop.yaml"])
def test_a_change_on_disk_is_not_overwritten(bench, name):
    shop = bench({"machines/ours.yaml": MACHINES})
    seen = shop.versions()
    (shop.root / name).write_text(f"{shop.files().get(name, '')}# by hand\n", encoding="utf-8")
    files = shop.files()
    answer = shop.save(machine("su", rate="1"), settings({"stock/kerf": "2"}), versions=seen)
    assert (answer.status_code, shop.files()) == (409, files) and answer.codes == {"shop_changed"}


def test_a_shared_value_and_a_folder_outside_are_left_alone(bench, tmp_path):
    text = "machines:\n  - {id: bomar, rate: &r 500}\n  - {id: knuth, rate: *r}\n"
    shop = bench({"machines/m.yaml": text})
    assert shop.save(machine("bomar", rate="1")).codes == {"shop_not_spliced"}
    (tmp_path / "elsewhere").mkdir()
    (shop.root / "tools").symlink_to(tmp_path / "elsewhere")
    assert "out of the shop folder" in shop.save({"kind": "tools", "id": "tap", "values": {"f": "1"}}).said
    assert shop.files() == {"machines/m.yaml": text} and list((tmp_path / "elsewhere").iterdir()) == []
    built_in = TestClient(workbench(BUILT_IN, "en"), "http://127.0.0.1")
    assert built_in_wording("en").text("finding.shop_is_built_in")[-40:] in built_in.get("/shop/guide").text


def test_a_faulty_catalog_is_mended_in_its_form_one_entry_at_a_time(bench):
    shop = bench({"machines/m.yaml": "machines: [{id: bomar, rate: x}, {id: knuth, power_kw: y}]"}, "cs")
    overview = shop.client.get("/shop").text
    assert "Hodinová sazba" in overview and 'href="/shop/machines?id=knuth"' in overview
    assert shop.save(machine("bomar", rate="500")).status_code == 200
    assert shop.save(machine("knuth", power_kw="4")).status_code == 200
    assert shop.client.get("/").status_code == 200


def test_a_logo_replaces_no_other_file(bench):
    shop = bench({"logo.svg": "kept"})

    def logo(data):
        return {"name": "../x.svg", "data": base64.b64encode(data).decode()}

    assert shop.save(logo=logo(b"GIF89a")).codes == {"shop_logo_unusable"}
    assert shop.save(logo=logo(SVG)).status_code == 200
    assert (load_shop(shop.root).logo.name, shop.files()["logo.svg"]) == ("logo-2.svg", "kept")
    assert shop.client.get("/shop/logo").content == SVG


def test_the_czech_pages_show_no_key_and_users_text_stays_text(bench):
    shop = bench({"machines/m.yaml": "machines: [{id: a, like: bomar, name: '<i>\"x'}]"}, "cs")
    entries = ("machines?id=a", "machines?like=a", "tools?id=tap", "materials?id=c45", "suppliers?id=laser")
    for address in ("", "/guide", "/prices", "/settings?group=welding", *(f"/{one}" for one in entries)):
        page = shop.client.get(f"/shop{address}")
        words = html.unescape(re.sub(r"(?s)<script.*?</script>|<[^>]+>", " ", page.text))
        assert page.status_code == 200 and "<i>" not in page.text
        assert not re.findall(r"\w*[a-z]_[a-z]\w*|(?i:yaml)", words), address
