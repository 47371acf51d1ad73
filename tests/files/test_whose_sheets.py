"""No run replaces another part's sheets or leaves obsolete ones."""

import errno
import io
import json
import os
import re
import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

import planner as api
from planner.cli.folder.digests import file_digest
from planner.documents.render.stamp import read_stamp

CHECK = "checks:\n  - {kind: shaft_torsion, torque_nm: 20, d: 20, allowed_mpa: 60}\n"
HTML = " --format html"


def pin(name):
    return f"name: {name}\nmaterial: C45\nprofile:\n  - {{d: 20, l: 40}}\n"


TWO = {"A/p.yaml": pin("Alpha"), "B/p.yaml": pin("Beta")}


def titles(folder="out"):
    found = {path.name[:-13]: path.read_text(encoding="utf-8") for path in Path(folder).glob("*-routing.html")}
    return {name: re.search("<title>.*(Alpha|Beta)", text)[1] for name, text in found.items()}


def sheets():
    return sorted(path.name for path in Path("out").iterdir() if path.suffix in (".html", ".pdf"))


@pytest.mark.parametrize("between", ["nothing", "record lost", "part file gone", "folder moved"])
def test_a_second_part_of_one_stem_gets_its_own_sheets(planner, between):
    planner("plan A/p.yaml" + HTML, TWO)
    folder = "out"
    if between == "record lost":
        os.remove("out/.planner.json")
    elif between == "part file gone":
        shutil.rmtree("A")
    elif between == "folder moved":
        folder = shutil.move("out", "B/sheets")
    for _ in range(2):
        planner(f"plan B/p.yaml -o {folder}" + HTML)
        assert titles(folder) == {"p": "Alpha", "B-p": "Beta"} and "called B-p-" in planner.err
        assert planner.said("sheets_renamed" if between == "nothing" else "sheets_name_taken")


def test_two_files_with_one_title_are_two_parts(planner):
    planner("plan A/p.yaml" + HTML, TWO | {"B/p.yaml": pin("Alpha")})
    planner("plan B/p.yaml" + HTML)
    assert set(titles()) == {"p", "B-p"}


def test_without_the_record_each_part_finds_its_own_sheets_again(planner):
    planner("plan A B" + HTML, TWO)
    os.remove("out/.planner.json")
    planner("plan B A" + HTML)
    assert titles() == {"p": "Alpha", "B-p": "Beta"}


def test_a_part_that_is_renamed_or_moved_keeps_its_sheets(planner):
    planner("plan A/p.yaml" + HTML, TWO)
    planner("plan A/p.yaml" + HTML, {"A/p.yaml": pin("Beta")})
    os.rename("A", "C")
    planner("plan C/p.yaml" + HTML)
    assert (titles(), planner.err) == ({"p": "Beta"}, "")


def test_a_subfolder_of_another_runs_output_is_respected(planner):
    planner("plan in" + HTML, TWO | {"in/old/p.yaml": pin("Alpha")})
    planner("plan B/p.yaml -o out/old" + HTML)
    assert titles("out/old") == {"p": "Alpha", "B-p": "Beta"}


def test_a_single_file_takes_its_obsolete_sheet_away(planner):
    planner("plan p.yaml" + HTML, {"p.yaml": pin("Alpha") + CHECK})
    os.remove("out/.planner.json")
    planner("plan p.yaml" + HTML, {"p.yaml": pin("Alpha")})
    assert sheets() == ["p-material.html", "p-routing.html"] and re.search("Removed out.p-checks", planner.out)


def test_an_altered_sheet_stays_and_is_named_on_every_run(planner):
    planner("plan in" + HTML, {"in/p.yaml": pin("Alpha") + CHECK})
    remarked = Path("out/p-checks.html").read_bytes().replace(b"Alpha", b"Alpha, checked")
    for files in ({"in/p.yaml": pin("Alpha"), "out/p-checks.html": remarked}, {}):
        planner("plan in" + HTML, files)
        assert Path("out/p-checks.html").read_bytes() == remarked and "p-checks.html" in planner.err


def test_a_sheet_on_the_record_of_the_first_release_is_deleted_too(planner):
    Path("out").mkdir()
    Path("out/p-checks.html").write_text("no stamp")
    entry = {"source": "../p.yaml", "recipe": "x", "inputs": {}, "messages": []}
    entry["sheets"] = {"checks": file_digest(Path("out/p-checks.html"))}
    planner("plan p.yaml" + HTML, {"p.yaml": pin("Alpha"), "out/.planner.json": json.dumps({"html": {"p": entry}})})
    assert sheets() == ["p-material.html", "p-routing.html"]


def test_the_other_format_stays_only_while_it_holds(planner):
    planner("plan A/p.yaml", TWO)
    routing = Path("out/p-routing.pdf")
    assert read_stamp(routing)[1] and PdfReader(io.BytesIO(routing.read_bytes()), strict=True).pages
    planner("plan B/p.yaml" + HTML)
    planner("plan A/p.yaml --lang en" + HTML)
    assert titles() == {"p": "Alpha", "B-p": "Beta"} and routing.exists() and planner.err == ""
    planner("plan A/p.yaml --batch 7" + HTML)
    assert not list(Path("out").glob("*.pdf"))


def test_the_python_functions_leave_no_obsolete_sheet(planner):
    for text in (pin("Alpha") + CHECK, pin("Alpha")):
        api.write_sheets(api.plan_part(api.parse_part(text)), "out", "p", format="html")
    for count, format in ((1, "pdf"), (2, "html")):
        Path("w.csv").write_text(f"material,diameter,length,quantity\nC45,50,100,{count}\n")
        api.write_order(api.order_list("w.csv"), "out", format=format)
    assert sheets() == ["p-material.html", "p-routing.html", "w-cutting.html", "w-order.html"]


BOTH, ONE = "part,quantity\nA/p.yaml,1\nB/p.yaml,2\n", "part,quantity\nB/p.yaml,2\n"


def test_a_shorter_job_leaves_none_of_the_longer_ones_sheets(planner):
    planner("job w.csv --sheets all" + HTML, TWO | {"w.csv": BOTH})
    planner("job w.csv --number w-01 --sheets cover" + HTML)
    planner("job w.csv" + HTML, {"w.csv": ONE})
    expected = "00-cover 00-cutting 00-order 01-00-cover 01-inspection 01-routing 01-tools 01-traveller"
    assert (sheets(), titles()) == ([f"w-{name}.html" for name in expected.split()], {"w-01": "Beta"})


def test_a_choice_of_sheets_never_deletes_the_others(planner):
    planner("job w.csv --sheets routing,tools" + HTML, TWO | {"w.csv": BOTH})
    planner("job w.csv --sheets cover --lang en" + HTML)
    assert (len(sheets()), planner.err) == (5, "")
    planner("job w.csv --sheets routing" + HTML, {"w.csv": ONE})
    assert sheets() == ["w-00-cover.html", "w-01-routing.html", "w-01-tools.html", "w-02-tools.html"]
    assert planner.said("job_sheets_outdated") and re.search("00-cover.*01-tools.*02-tools", planner.err)


def test_jobs_and_parts_keep_off_each_others_sheets(planner):
    planner("plan w-01.yaml" + HTML, TWO | {"w.csv": ONE, "w-01.yaml": pin("Alpha")})
    planner("job w.csv --sheets routing" + HTML, status=2)
    assert planner.said("output_of_another")
    planner("job w.csv --number 26/1 --sheets routing" + HTML)
    planner("job w.csv --number 26_1 --sheets routing" + HTML, {"w.csv": BOTH}, status=2)
    planner("plan A/26_1-01.yaml" + HTML, {"A/26_1-01.yaml": pin("Alpha")})
    assert titles() == {"w-01": "Alpha", "26_1-01": "Beta", "A-26_1-01": "Alpha"}


def test_after_a_full_disk_every_unplanned_part_is_named(planner, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    planner("plan in" + HTML, {f"in/{name}.yaml": pin(name) for name in "abc"}, status=2)
    assert re.search("Not planned: in.a.yaml, in.b.yaml, in.c.yaml", planner.out) and not os.path.exists("out")


def test_chosen_sheets_join_those_of_the_same_plan_and_go_with_them(planner):
    planner("plan p.yaml" + HTML, {"p.yaml": pin("Alpha")})
    planner("plan p.yaml --sheets overview" + HTML)
    assert sheets() == ["p-material.html", "p-overview.html", "p-routing.html"]
    planner("plan p.yaml --sheets welding" + HTML, status=2)
    assert planner.said("part_lacks_sheets") and len(sheets()) == 3
    planner("plan p.yaml" + HTML, {"p.yaml": pin("Alpha").replace("40", "45")})
    assert sheets() == ["p-material.html", "p-routing.html"]
