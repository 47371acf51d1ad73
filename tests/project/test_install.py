"""The wheel, and an install from git, do the main job far from the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from planner.base.resources import BUILT_IN
from tests.paper import pdf_text

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
# The dependencies and the build backend are those of the test run, so nothing is downloaded.
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]


def run(*command, cwd=None, env=None):
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=env, capture_output=True, text=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as it stands, committed to a repository of its own."""
    folder = tmp_path_factory.mktemp("repository") / "source"
    shutil.copytree(BUILT_IN, folder, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "out"))
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-qm", "Everything"]):
        run(*git, *arguments, cwd=folder)
    return folder


def installed(requirement, tmp_path):
    """A function that runs the installed command in an empty folder."""
    target, work = tmp_path / "site", tmp_path / "work"
    work.mkdir()
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", target, requirement)
    env = os.environ | {"PYTHONPATH": str(target), "PYTHONUTF8": "1", "PLANNER_CACHE": str(tmp_path / "cache")}
    env.pop("PYTHONDONTWRITEBYTECODE", None)  # each command after the first finds its modules compiled
    data = run(sys.executable, "-c", "from planner.base.resources import BUILT_IN; print(BUILT_IN)", cwd=work, env=env)
    assert data.strip() == str((target / "planner/data").resolve())
    return work, lambda *arguments: run(target / "bin/planner", *arguments, cwd=work, env=env)


def test_the_wheel(repository, tmp_path):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, repository)
    (wheel,) = tmp_path.glob("vyrobni_postup-*.whl")
    work, planner = installed(wheel, tmp_path)
    (work / "pin.yaml").write_text("name: Čep\nmaterial: C45\nprofile: [{d: 30, l: 40}]\n", encoding="utf-8")
    planner("plan", "pin.yaml")
    assert "KR 30 h9-42 " in pdf_text(work / "out/pin-routing.pdf")
    assert "12 050" in pdf_text(work / "out/pin-material.pdf")


def test_an_install_from_git(repository, tmp_path):
    work, planner = installed(f"git+{repository.as_uri()}", tmp_path)
    planner("init", "shop", "--examples")
    assert json.loads(planner("plan", "shop/routings/shaft.yaml", "--json"))["material_use"]["length_per_piece"] == 532
    planner("plan", "shop/routings/sample.yaml", "--format", "html", "--lang", "en")
    assert (work / "out/sample-routing.html").is_file()
