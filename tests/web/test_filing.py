"""The list of parts: searching, sorting, renaming and the bin."""

import os
import re

import pytest

from planner.base.findings import PlannerError
from planner.reading.catalogs.entries import yaml_files
from planner.web import filing, shelf
from planner.web.folder import Folder
from planner.web.shelf import PAGE, Shelf

PIN = "name: Čep  # kept\r\nmaterial: C45\r\nprofile:\r\n  - {d: 20, l: 30}\r\n".encode("cp1250")
LEVER = "name: Páka\nmaterial: C45\ncomponents:\n  - {id: a, file: pin}  # kept\n  - {id: b, file: other.yaml}\n"
LONG_AGO = 10**9


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "shop/routings").mkdir(parents=True)
    (tmp_path / "shop/routings/pin.yaml").write_bytes(PIN)
    (tmp_path / "shop/routings/lever.yaml").write_text(LEVER, encoding="utf-8")
    return Folder(tmp_path / "shop")


def contents(folder):
    return {path: path.read_bytes() for path in folder.root.parent.rglob("*.yaml")}


def code_of(action, *arguments):
    with pytest.raises(PlannerError) as refusal:
        action(*arguments)
    return refusal.value.findings[0].code


def many(folder, count):
    for number in range(count):
        path = folder.routings / f"{number}.yaml"
        path.write_text(f"name: Hřídel {number}\ndrawing: V-{count - number}\nmaterial: 11 523\n", encoding="utf-8")
        os.utime(path, (LONG_AGO + number, LONG_AGO + number))
    os.utime(folder.routings, (LONG_AGO, LONG_AGO))
    return Shelf(folder)


def names(page):
    return [entry.name for entry in page.entries]


def test_the_list_is_searched_sorted_and_paged(folder):
    parts = many(folder, PAGE + 5)
    assert names(parts.page())[:4] == ["Čep", "Hřídel 0", "Hřídel 1", "Hřídel 2"]
    assert names(parts.page(order="drawing"))[:2] == ["Hřídel 44", "Hřídel 43"]
    assert names(parts.page(order="drawing", number=99))[-3:] == ["Hřídel 0", "Čep", "Páka"]
    assert names(parts.page("hridel", "changed"))[0] == "Hřídel 44"
    assert names(parts.page("HRIDEL44 s355")) == ["Hřídel 44"]
    assert (parts.page("12050").found, parts.page("zz").found, parts.page().last) == (2, 0, 2)


def test_a_page_looks_at_no_other_file_and_still_follows_the_disk(folder, monkeypatch):
    parts = many(folder, PAGE + 5)
    parts.page()
    with monkeypatch.context() as patched:
        patched.setattr(folder, "scan", None)
        patched.setattr(shelf, "read_text", None)
        assert parts.page("hridel", "material").found == PAGE + 5
    (folder.routings / "0.yaml").write_text("name: Aa\n", encoding="utf-8")
    assert names(parts.page())[0] == "Aa"
    (folder.routings / "44.yaml").write_text("name: Ab\n", encoding="utf-8")
    assert names(parts.page(sweep=True))[1] == "Ab"
    (folder.routings / "new.yaml").write_text("name: A\n", encoding="utf-8")
    assert names(parts.page())[0] == "A"


def test_a_weldment_follows_its_renamed_part_and_takes_its_parts_along(folder):
    filing.rename(folder, "pin.yaml", "pins/čep.yaml", "Čep")
    assert (folder.routings / "pins/čep.yaml").read_bytes() == PIN
    assert folder.read("lever.yaml")[0] == LEVER.replace("file: pin}", "file: pins/čep.yaml}")
    filing.rename(folder, "lever.yaml", "pins/lever.yaml", "Páka: nová")
    text = folder.read("pins/lever.yaml")[0]
    assert re.findall(r"file: (.*)}", text) == ["čep.yaml", "../other.yaml"]
    assert text.startswith('name: "Páka: nová"\n')
    filing.rename(folder, "pins/čep.yaml", "pins/Čep.yaml", "")
    assert folder.names() == ["pins/lever.yaml", "pins/Čep.yaml"]


@pytest.mark.parametrize(
    ("to", "code"),
    [
        ("LEVER.yaml", "web_file_exists"),
        *((name, "web_file_name") for name in ("../x.yaml", ".bin/x.yaml", "a:b.yaml")),
    ],
)
def test_a_refused_name_changes_nothing(folder, to, code):
    before = contents(folder)
    assert code_of(filing.rename, folder, "pin.yaml", to, "New") == code
    assert contents(folder) == before


def test_a_deleted_part_comes_back_whole_and_overwrites_nothing(folder):
    assert code_of(filing.delete, folder, "pin.yaml") == "web_part_in_use"
    keys = [filing.delete(folder, name) for name in ("lever.yaml", "pin.yaml")]
    assert folder.names() == yaml_files(folder.routings) == []
    assert [item.entry.name for item in filing.deleted(folder)] == ["Čep", "Páka"]
    folder.save("pin.yaml", "name: Another\n", None)
    assert [filing.restore(folder, key) for key in keys] == ["lever.yaml", "pin-2.yaml"]
    assert (folder.routings / "pin-2.yaml").read_bytes() == PIN
    assert code_of(filing.restore, folder, keys[0]) == "web_not_in_bin"
    assert not (folder.routings / ".bin").exists()


def test_a_work_order_follows_its_part_and_holds_it_while_it_is_open(folder):
    order = folder.root / "orders/7.yaml"
    order.parent.mkdir()
    order.write_text("order: 7  # kept\nparts:\n  - {part: routings/lever.yaml, quantity: 2}\n", encoding="utf-8")
    filing.rename(folder, "lever.yaml", "arm.yaml", "")
    text = order.read_text(encoding="utf-8")
    assert text == "order: 7  # kept\nparts:\n  - {part: routings/arm.yaml, quantity: 2}\n"
    assert code_of(filing.delete, folder, "arm.yaml") == "web_part_ordered"
    order.write_text(text + "state: done\n", encoding="utf-8")
    filing.delete(folder, "arm.yaml")
    assert folder.names() == ["pin.yaml"]


def test_the_bin_stays_inside_the_shop(folder, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    assert code_of(filing.restore, folder, "20260101-000000-000000/../../pin.yaml") == "web_file_name"
    (folder.routings / ".bin").symlink_to(tmp_path / "elsewhere")
    assert code_of(filing.delete, folder, "lever.yaml") == "web_outside"
    assert list((tmp_path / "elsewhere").iterdir()) == []
