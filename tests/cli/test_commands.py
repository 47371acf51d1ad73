import json
import os
import re
import subprocess
import sys

import pytest
import yaml
from jsonschema import Draft7Validator

from planner.base.resources import BUILT_IN
from planner.cli.main import COMMANDS, main

SHAFT = str(BUILT_IN / "routings/shaft.yaml")
PIN = "name: Pin\nmaterial: C45\nprofile:\n  - {d: 20, l: 40}\n"
TOO_LONG = PIN.replace("l: 40", "l: 20000")
BAD = PIN + "bacth: 4\nra: fine\n"


@pytest.fixture
def planner(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, files=()):
        for name, text in dict(files).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        status = main(arguments)
        return status, *capsys.readouterr()

    return run


def names(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())


def test_plan_prints_the_route_and_the_files(planner, tmp_path):
    status, out, _ = planner("plan", SHAFT, "--format", "HTML", "-o", "sheets")
    assert status == 0
    assert {"sheets/shaft-material.html", "sheets/shaft-routing.html"} <= set(names(tmp_path))
    assert sorted(re.findall(r"Wrote (.*)", out)) == names(tmp_path)
    for words in ("KR 55-529", "4 × KR 55-6000", "Hyundai", "KNUTH", "shaft-routing.html"):
        assert words in out
    assert "Výrobní postup" in (tmp_path / "sheets/shaft-routing.html").read_text(encoding="utf-8")


def test_json_is_an_object_for_one_file_and_a_list_for_several(planner, tmp_path):
    status, out, _ = planner("plan", SHAFT, "--json", "--batch", "11")
    assert (status, json.loads(out)["part"]["batch"], names(tmp_path)) == (0, 11, [])
    status, out, _ = planner("check", "a.yaml", "b.yaml", "--json", files={"a.yaml": PIN, "b.yaml": BAD})
    good, bad = json.loads(out)
    assert (status, good["ok"], bad["ok"], bad["operations"]) == (2, True, False, None)
    assert [(item["code"], item["file"], item["line"]) for item in bad["findings"]] == [
        ("unknown_key", "b.yaml", 5),
        ("not_a_number", "b.yaml", 6),
    ]


def test_a_bad_file_exits_2_with_its_lines(planner):
    status, out, err = planner("check", "b.yaml", files={"b.yaml": BAD})
    assert (status, out) == (2, "")
    assert err.splitlines()[0] == "b.yaml:5: unknown key 'bacth'; did you mean batch?"
    assert err.splitlines()[1].startswith("b.yaml:6: ")
    assert "b.yaml:5: neznámý klíč" in planner("check", "b.yaml", "--lang", "cs")[2]


def test_a_part_that_cannot_be_made_exits_1_and_gets_no_sheet(planner, tmp_path):
    status, _, err = planner("plan", "long.yaml", "--format", "html", files={"long.yaml": TOO_LONG})
    assert (status, names(tmp_path)) == (1, ["long.yaml"])
    assert re.match(r"long.yaml:\d+: ", err)


def test_a_folder_is_planned_whatever_one_file_holds(planner, tmp_path):
    files = {"in/a.yaml": BAD, "in/b.YML": PIN, "in/old/b.yaml": PIN, "in/.#b.yaml": "", "in/shop.yaml": ""}
    files["in/tools/t.yaml"] = "tools: []"
    status, out, _ = planner("plan", "in", "--format", "html", files=files)
    assert status == 2 and "2 of 3" in out
    assert names(tmp_path / "out") == ["b-material.html", "b-routing.html", "old/b-material.html", "old/b-routing.html"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["plan", "none.yaml"], "none.yaml: there is no such file"),
        (["plan", "."], "no part files"),
        (["plan", SHAFT, "--batch", "0"], "--batch"),
        (["plan", SHAFT, "--lang", "xx"], "choose from cs, en"),
        (["plan", SHAFT, "--shop", "none"], "planner init"),
        (["plan", SHAFT, "--format", "html", "-o", "file/out"], "file/out"),
        (["init", "file"], "file"),
        (["list", "lathes"], "machines"),
        (["chek"], "check"),
    ],
)
def test_bad_usage_exits_2(planner, arguments, words):
    status, _, err = planner(*arguments, files={"file": ""})
    assert status == 2 and words in err


def test_help_names_every_command(planner):
    status, out, _ = planner("--help")
    assert status == 0 and [name for name in COMMANDS if f"\n  {name} " not in out] == []
    assert re.fullmatch(r"planner \d+\.\d+\.\d+\n", planner("--version")[1])


def test_explain_gives_every_reason(planner):
    operations = json.loads(planner("check", SHAFT, "--json", "--lang", "en")[1])["operations"]
    reasons = [why for operation in operations for item in (operation, *operation["steps"]) for why in item["why"]]
    status, out, _ = planner("check", SHAFT, "--explain")
    assert status == 0 and len(reasons) > 20
    assert [reason for reason in reasons if reason not in out] == []


def test_a_frozen_part_can_be_planned_again(planner):
    status, out, _ = planner("freeze", "pin.yaml", files={"pin.yaml": "# Čep\n" + PIN})
    assert status == 0 and out.startswith("# Čep\n") and "operations:" in out
    assert planner("check", "frozen.yaml", files={"frozen.yaml": out})[0] == 0


@pytest.mark.parametrize("kind", ["machines", "tools", "materials", "weld_processes", "suppliers"])
def test_list_shows_every_entry(planner, kind):
    ids = [entry["id"] for entry in json.loads(planner("list", kind, "--json")[1])]
    assert ids and [line.split()[0] for line in planner("list", kind)[1].splitlines()[1:]] == ids


def lathes(planner, *arguments):
    status, out, err = planner("plan", *arguments, "--json")
    assert status == 0, err
    return {operation["machine"] for operation in json.loads(out)["operations"] if operation["kind"] == "turn"}


def test_init_makes_a_shop_whose_samples_all_work(planner, tmp_path):
    assert planner("init", "shop")[0] == 0
    assert planner("check", "shop")[::2] == (0, "")
    assert lathes(planner, SHAFT, "--shop", "shop") == {"hyundai"}
    for path in (tmp_path / "shop").rglob("*.yaml"):
        text = re.sub(r"(?m)^# (?!yaml-language-server)", "", path.read_text(encoding="utf-8"))
        path.write_text(text, encoding="utf-8")
        if schema := re.search(r"\$schema=(.*)", text):
            Draft7Validator(json.loads((path.parent / schema[1]).read_bytes())).validate(yaml.safe_load(text))
    assert "hyundai" not in lathes(planner, SHAFT, "--shop", "shop")
    assert planner("plan", "shop/routings/sample.yaml", "--format", "html")[0] == 0
    sheet = (tmp_path / "out/sample-routing.html").read_text(encoding="utf-8")
    assert "Strojírna s.r.o." in sheet and "Technologický postup" in sheet


def test_init_keeps_what_is_there(planner, tmp_path):
    status, out, _ = planner("init", ".", files={"shop.yaml": "stock: {kerf: 2}\n"})
    assert status == 0 and "Kept shop.yaml" in out
    assert (tmp_path / "shop.yaml").read_text() == "stock: {kerf: 2}\n"


def test_a_faulty_shop_is_reported_once(planner):
    status, _, err = planner("check", ".", files={"shop.yaml": "stok: {}", "a.yaml": PIN, "b.yaml": PIN})
    assert status == 2 and err.count("did you mean stock?") == 1


@pytest.mark.parametrize(
    ("failure", "status", "words"), [(KeyboardInterrupt, 130, "Interrupted"), (ZeroDivisionError, 70, "defect")]
)
def test_ctrl_c_and_our_own_defects_end_in_one_line(planner, monkeypatch, failure, status, words):
    def fail(*_):
        raise failure

    monkeypatch.delenv("PLANNER_DEBUG", raising=False)
    monkeypatch.setattr("planner.planning.pipeline.plan_part", fail)
    result = planner("check", SHAFT)
    assert result[0] == status and words in result[2] and len(result[2].strip().splitlines()) == 1


def process(*arguments, env=(), **streams):
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, cwd=BUILT_IN, env=os.environ | {"PLANNER_CACHE": ""} | dict(env), stderr=subprocess.PIPE, **streams
    )


def test_check_is_lean_and_prints_on_any_console():
    arguments = ["-X", "importtime", "-m", "planner", "check", SHAFT, "--explain"]
    done = process(*arguments, env={"PYTHONIOENCODING": "ascii"}, stdout=subprocess.PIPE)
    assert done.returncode == 0 and b"Signovacka - hlavni hridel" in done.stdout
    modules = set(re.findall(r"\| +(\w+)$", done.stderr.decode(), re.MULTILINE))
    assert "pydantic" in modules
    assert modules & {"weasyprint", "jinja2", "numpy", "highspy", "starlette", "rich"} == set()


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = process("-m", "planner", "list", "tools", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_explain_adds_up_each_tolerance_and_gives_each_clamps_safety(planner):
    hub = str(BUILT_IN / "tests/documents/callouts/spline-hub.yaml")
    plan, out = json.loads(planner("check", hub, "--json")[1]), planner("check", hub, "--explain")[1]
    safeties = [op["clamp"]["safety"] for op in plan["operations"] if (op.get("clamp") or {}).get("safety")]
    assert safeties and list(map(float, re.findall(r"- safety ([\d.]+)", out))) == safeties
    sums = re.findall(r"((?: +\+? \d\.\d{4}  .*\n)+) += (\d\.\d{4})", out)
    assert len(sums) == 4
    for terms, total in sums:
        assert sum(map(float, re.findall(r"\d\.\d{4}", terms))) == pytest.approx(float(total))
    assert "soft jaws" in "".join(terms for terms, _ in sums)


def test_list_shows_the_words_that_name_a_coating(planner):
    assert re.search(r"^zinc .* 8 .*Fe/Zn", planner("list", "coatings")[1], re.MULTILINE)


def test_the_list_of_machines_marks_the_subcontractors(planner, tmp_path):
    (tmp_path / "machines").mkdir()
    (tmp_path / "shop.yaml").write_text("workplaces: {own_only: yes}\n")
    (tmp_path / "machines/own.yaml").write_text("machines: [{id: bomar}]\n")
    lines = planner("list", "machines", "--lang", "cs", "--shop", str(tmp_path))[1].splitlines()
    marked = {line.split()[0]: "[KOOPERACE]" in line for line in lines}
    assert marked["hyundai"] and not marked["bomar"]
