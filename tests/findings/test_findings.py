"""Every finding of planning is provoked by a test, is worded, and points at its line."""

import ast
import re
from pathlib import Path

import pytest

import planner
from planner.base.findings import InputError
from planner.base.wording import built_in_wording
from planner.planning.freeze import freeze
from tests.findings.cases import CASES, findings_of, part_file
from tests.findings.czech import assert_czech
from tests.turning.helpers import planned

SOURCE, TESTS = Path(planner.__file__).parent, Path(__file__).parents[1]
PLANNING = ("planning", "features", "requirements")
RAISERS = ("error", "warning", "fail", "warn", "refuse", "Fault", "Unfit")
WORDED = {key.removeprefix("finding.") for key in built_in_wording("en").sentences if key.startswith("finding.")}


def nodes(*folders):
    files = (path for folder in folders for path in folder.rglob("*.py"))
    return [node for path in files for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]


def texts(among):
    return [node for node in among if isinstance(node, ast.Constant) and isinstance(node.value, str)]


def raised(among):
    """The first argument of each call that makes a finding."""
    calls = (node for node in among if isinstance(node, ast.Call) and node.args)
    return [call.args[0] for call in calls if getattr(call.func, "id", getattr(call.func, "attr", "")) in RAISERS]


@pytest.fixture(scope="module")
def planning():
    return nodes(*(SOURCE / name for name in PLANNING))


@pytest.mark.parametrize(("severity", "code", "key", "row"), CASES, ids=[case[1] for case in CASES])
def test_a_part_provokes_its_finding(severity, code, key, row):
    findings = findings_of(row)
    found = next((one for one in findings if (one.severity, one.code) == (severity, code)), None)
    assert found, list(map(str, findings))
    assert part_file(row).splitlines()[found.line - 1].lstrip("- ").startswith(f"{key}:")
    for lang in ("en", "cs"):
        assert not re.search(r"\{\w+(:\d)?\}|None", built_in_wording(lang)(found.phrase))
    assert_czech(findings, part_file(row))


def test_a_part_in_braces_cannot_be_frozen():
    text = "{name: Pin, material: C45, profile: [{d: 30, l: 40}]}"
    with pytest.raises(InputError) as refusal:
        freeze(text, planned(text))
    assert [finding.code for finding in refusal.value.findings] == ["freeze_flow_style"]


def test_every_code_that_planning_raises_is_worded(planning):
    assert {text.value for text in texts(raised(planning))} - WORDED == set()


def test_every_code_of_planning_is_named_by_a_test(planning):
    codes = {text.value for text in texts(planning)} & WORDED
    source = "".join(path.read_text(encoding="utf-8") for path in SOURCE.rglob("*.py"))
    never_spelt = {code for code in WORDED - codes if f'"{code}"' not in source}
    for joined in (node for node in raised(planning) if isinstance(node, ast.JoinedStr)):
        pattern = "".join(piece.value if isinstance(piece, ast.Constant) else "[a-z_]+" for piece in joined.values)
        codes |= {code for code in never_spelt if re.fullmatch(pattern, code)}
    assert len(codes) > 300
    tests = nodes(TESTS)
    # To say that a code is absent does not provoke it.
    denied = {node.left for node in tests if isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.NotIn)}
    named = {text.value for text in texts(tests) if text not in denied} | {case[1] for case in CASES}
    missing = sorted(codes - named)
    assert not missing, f"add a row to tests/findings/cases.yaml for {missing}"
