"""What `planner init` gives a new user: a launcher, and the examples that the README's commands need."""

import configparser
import os
import re
import shlex
import subprocess
import sys

import pytest

from planner.base.resources import BUILT_IN
from planner.base.wording import built_in_wording
from planner.cli.launcher import launcher
from planner.cli.main import main

AWKWARD = "Dílna Žďár 100% & 'a' \"b\" $HOME `c` \\d"
CZECH = built_in_wording("cs")


@pytest.fixture(autouse=True)
def no_schemas(monkeypatch):
    """They take most of init's time."""
    monkeypatch.setattr("planner.reading.schemas.schema_files", dict)


def test_the_macos_script_follows_its_folder(tmp_path):
    folder = tmp_path / AWKWARD
    folder.mkdir()
    python = folder / "python"
    python.write_text('#!/bin/sh\nprintf "%s\\n" "$@"')
    python.chmod(0o755)
    path, content = launcher(tmp_path / "before the move", str(python), "cs", CZECH, "darwin")
    script = folder / path.name
    script.write_bytes(content)
    said = subprocess.run(["sh", script], capture_output=True, text=True).stdout.splitlines()
    assert path.name == "Plánovač.command" and said[-5:] == ["serve", "--lang", "cs", "--shop", str(folder)]
    python.unlink()
    assert "planner init" in subprocess.run(["sh", script], capture_output=True, text=True).stderr


def test_the_windows_script_is_ascii_until_it_has_switched_to_utf8(tmp_path):
    path, content = launcher(tmp_path, r"C:\Users\Jiří & syn\100%\python.exe", None, CZECH, "win32")
    before, after = content.split(b"chcp 65001")
    assert path.suffix == ".cmd" and before.isascii() and content.count(b"\n") == content.count(b"\r\n")
    assert r'set "PLANNER_PYTHON=C:\Users\Jiří & syn\100%%\python.exe"' in after.decode()
    assert b'-m planner serve --shop "%~dp0."\r\n' in after


def test_the_linux_entry_opens_the_workbench(tmp_path):
    folder = tmp_path / AWKWARD
    assert main(["init", str(folder)]) == 0
    entry = configparser.ConfigParser()  # which, like a desktop, reads %% as %
    entry.read(folder / "Workbench.desktop", encoding="utf-8")
    quoted = re.findall(r'"((?:\\.|[^"\\])*)"', entry["Desktop Entry"]["Exec"].replace("\\\\", "\\"))
    command = [re.sub(r"\\(.)", r"\1", argument) for argument in quoted]
    assert command[0] == sys.executable and os.access(folder / "Workbench.desktop", os.X_OK)
    env = os.environ | {"PYTHONPATH": str(BUILT_IN), "PYTHONUNBUFFERED": "1"}
    command += ["--no-browser", "--port", "0"]
    with subprocess.Popen(command, cwd="/", env=env, stdout=subprocess.PIPE, text=True) as server:
        try:
            said = server.stdout.readline()
        finally:
            server.terminate()
    assert str(folder) in said and "http://127.0.0.1:" in said


def test_a_launcher_is_renewed_unless_it_was_edited_and_examples_are_kept(tmp_path, monkeypatch):
    start, shaft = tmp_path / "Workbench.desktop", tmp_path / "routings/shaft.yaml"
    main(["init", str(tmp_path)])
    assert not shaft.exists()
    shaft.write_text("mine")
    monkeypatch.setattr(sys, "executable", "/new/python")
    main(["init", str(tmp_path), "--examples"])
    assert "/new/python" in start.read_text() and shaft.read_text() == "mine"
    start.write_text(edited := start.read_text().replace('"serve"', '"serve" --port 9000'))
    main(["init", str(tmp_path)])
    assert start.read_text() == edited


def test_the_readmes_commands_work_in_an_empty_folder(tmp_path, monkeypatch):
    readme = (BUILT_IN / "README.md").read_text(encoding="utf-8")
    commands = [shlex.split(line) for line in re.findall(r"(?m)^(?:\| `)?((?:planner|cd) [^`\n]+)", readme)]
    monkeypatch.chdir(tmp_path)
    assert len(commands) > 6
    for program, name, *rest in commands:
        if program == "cd":
            monkeypatch.chdir(name)
        elif name != "serve":
            quick = ["--format", "html"] if name in ("plan", "quote", "order", "job") else []
            assert main([name, *rest, *quick]) == 0, name
