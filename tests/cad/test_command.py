"""`planner import`, and the child process that it runs."""

import json
import subprocess
import sys
import tomllib

import psutil
import pytest

import planner
from planner.base.findings import error
from planner.base.resources import BUILT_IN
from planner.base.wording import built_in_wording
from planner.cli.main import main
from planner.reading.cad import process
from planner.reading.cad.process import Kernel, Limits
from tests.cad.solids import box, revolved, step_of


def test_a_folder_with_one_child(tmp_path, capfd, monkeypatch):
    source, out = tmp_path / "příchozí", tmp_path / "parts"
    (source / "more").mkdir(parents=True)
    out.mkdir()
    pin = step_of(revolved([(0, 0), (0, 20), (40, 20), (40, 0)]))
    files = {
        "Čep 1.2.STP": pin,
        "cut.step": pin[:900],
        "kept.step": pin,
        "more/plate.step": step_of(box(0, 0, 0, 60, 40, 10)),
    }
    # The kernel prints its complaints about this one.
    for name, data in (files | {"odd.step": pin.replace(b"DATA;", b"DATA; = = ;")}).items():
        (source / name).write_bytes(data)
    (out / "kept.yaml").write_text("mine")
    children, real = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: children.append(real(*a, **k)) or children[-1])
    capfd.readouterr()

    assert main(["import", str(source), "-o", str(out), "--material", "11 523", "--json"]) == 2
    printed = capfd.readouterr()
    results = {one["file"].removeprefix(f"{source}/"): one for one in json.loads(printed.out)}
    codes = {name: [finding["code"] for finding in results[name]["findings"]] for name in files}
    assert codes == {
        "Čep 1.2.STP": [],
        "cut.step": ["step_cut_short"],
        "kept.step": ["step_draft_exists"],
        "more/plate.step": [],
    }
    assert results["more/plate.step"]["volume"] == pytest.approx(24000)
    assert (out / "kept.yaml").read_text() == "mine" and not (out / "cut.yaml").exists()
    plan = planner.plan_file(out / "Čep 1.2.yaml")
    assert plan.ok and (plan.part.name, plan.part.material) == ("Čep 1.2", "11 523")
    assert planner.plan_file(out / "more/plate.yaml").ok
    assert len(children) == 1 and children[0].poll() is not None


@pytest.fixture
def stand_in(monkeypatch):
    """Runs some Python in place of the kernel's process."""
    return lambda code: monkeypatch.setattr(process, "COMMAND", (sys.executable, "-I", "-c", code))


@pytest.mark.parametrize(
    ("code", "limits", "child"),
    [
        ("step_crashed", Limits(), "import os; os._exit(139)"),
        ("step_too_slow", Limits(seconds=0.2), "import time; time.sleep(60)"),
        ("step_too_much_memory", Limits(memory_mb=60), "import time; held = b'x' * 90_000_000; time.sleep(60)"),
        ("file_too_large", Limits(file_bytes=10), ""),
    ],
)
def test_a_child_that_goes_too_far_is_ended_and_replaced(stand_in, code, limits, child):
    stand_in(child)
    with Kernel(limits) as kernel:
        started = kernel.start()
        for _ in range(2):
            with pytest.raises(planner.InputError) as caught:
                kernel.read(b"x" * 1_000_000, "a.step")  # more than a pipe holds
            assert [(one.code, one.file) for one in caught.value.findings] == [(code, "a.step")]
    assert not psutil.pid_exists(started.pid)


def test_a_kernel_without_its_libraries(stand_in):
    lines = [f"import sys; sys.path[:0] = [{str(BUILT_IN)!r}]", "sys.modules['planner.reading.cad.recognise'] = None"]
    stand_in("; ".join([*lines, "from planner.reading.cad.child import main; main()"]))
    with Kernel() as kernel, pytest.raises(planner.InputError) as caught:
        kernel.read(b"", "a.step")
    assert caught.value.findings[0].code == "step_needs_libraries" and "libgl1" in str(caught.value)


def test_without_the_extra_it_prints_the_line_that_adds_it(monkeypatch, capsys):
    monkeypatch.setattr(process, "find_spec", lambda name: None)
    with pytest.raises(planner.InputError) as caught:
        Kernel()
    assert caught.value.findings[0].code == "step_needs_extra"
    assert main(["import", "a.step"]) == 2
    extra = tomllib.loads((BUILT_IN / "pyproject.toml").read_text())["project"]["optional-dependencies"]["cad"]
    assert capsys.readouterr().err.endswith("-m pip install " + " ".join(f'"{one}"' for one in extra) + "\n")


def test_the_command_s_own_process_does_without_the_kernel():
    code = "import sys, planner.cli.main, planner.reading.cad.importing; sys.exit('OCP' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=BUILT_IN).returncode == 0


def test_an_empty_folder_and_an_unknown_material(stand_in, tmp_path, capsys):
    stand_in("")
    assert main(["import", str(tmp_path), "--lang", "cs"]) == 2
    assert built_in_wording("cs")(error("step_none_in_folder").phrase) in capsys.readouterr().err
    assert main(["import", str(tmp_path / "a.step"), "--material", "C54x"]) == 2
    assert "C54x" in capsys.readouterr().err
