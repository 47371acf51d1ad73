"""Every registered feature goes through reading, planning, freezing, the sketch, the form and a weldment."""

import textwrap
from functools import cache

import pytest

from planner.base.wording import built_in_wording
from planner.documents.sketches.pieces import finished_sketch, operation_sketch
from planner.features.milled.registry import BlockFeatures
from planner.features.registry import PartFeatures, SectionFeatures, registered
from planner.planning.freeze import freeze
from planner.web.form import form_of
from tests.features.samples import IN_A_BLOCK, ON_A_SECTION, ON_THE_PART, WEIGHTLESS, shaft
from tests.turning.helpers import operations, planned, steps

HEAD = "name: t\nmaterial: C45\n"
BLOCK = "block: {length: 80, width: 60, height: 20}\n"
TURNED = [*registered(SectionFeatures), *registered(PartFeatures)]
CASES = [*TURNED, *(f"block {key}" for key in registered(BlockFeatures))]
plan_of = cache(planned)  # the cases share their bare parts, and the tests their cases


def with_and_without(case):
    if case.startswith("block "):
        return f"{BLOCK}{case[6:]}: {IN_A_BLOCK[case[6:]]}\n", BLOCK
    if case in registered(PartFeatures):
        return shaft(more=f"{case}: {ON_THE_PART[case]}\n"), shaft()
    size, _ = ON_A_SECTION[case].split(", ", 1)
    return shaft(ON_A_SECTION[case]), shaft(size)


def work_of(plan):
    return {built_in_wording("en")(step.text) for step in steps(plan) if not step.manual}


@pytest.mark.parametrize("case", CASES)
def test_it_is_cut_weighed_worded_and_frozen(case):
    text, bare = (HEAD + one for one in with_and_without(case))
    plan, plain = plan_of(text), plan_of(bare)
    assert [str(finding) for finding in plan.findings] == []
    assert work_of(plan) - work_of(plain)
    assert plan.finished.volume() != plain.finished.volume() or case in WEIGHTLESS
    last = next(operation.piece for operation in reversed(plan.operations) if operation.piece)
    assert last.volume() == pytest.approx(plan.finished.volume(), rel=0.01)
    assert all(step.tools and step.time_min > 0 for step in steps(plan) if not step.manual)
    assert not any("{" in built_in_wording(lang)(step.text) for step in steps(plan) for lang in ("cs", "en"))
    assert operations(planned(freeze(text, plan))) == operations(plan)


@pytest.mark.parametrize("case", CASES)
def test_it_is_sketched(case):
    plan, plain = (plan_of(HEAD + text) for text in with_and_without(case))
    wording = built_in_wording("cs")
    sketch = finished_sketch(plan, wording)
    assert sketch.strokes != finished_sketch(plain, wording).strokes
    assert not any(one.faults() for one in (sketch, *(operation_sketch(op, wording) for op in plan.operations)) if one)


@pytest.mark.parametrize("case", CASES)
def test_it_has_fields_in_the_form(case):
    form = form_of(HEAD + with_and_without(case)[0])
    assert form.others == []
    assert any(field.value for field in form.fields() if case.removeprefix("block ") in field.path.split("."))


@pytest.mark.parametrize("case", TURNED)
def test_it_is_cut_after_welding(case):
    def welded(text):
        later = "profile.2, right" + f", {case}" * (case in registered(PartFeatures) and f"{case}:" in text)
        plan = plan_of(
            "material: S355J2\ncomponents:\n  - id: shaft\n    at: 0\n"
            + textwrap.indent(text, "    ")
            + "  - {id: ring, at: 40, profile: [{d: 50, l: 10}], bore: [{d: 40, l: 10}]}\n"
            + f"welds: [{{joins: [ring, shaft], a: 3, side: left}}]\nmachining: [{{component: shaft, of: [{later}]}}]"
        )
        assert plan.ok, list(map(str, plan.findings))
        kinds = [operation.kind for operation in plan.operations]
        return [step for operation in plan.operations[kinds.index("weld") :] for step in operation.steps]

    text, bare = map(welded, with_and_without(case))
    assert {built_in_wording("en")(step.text) for step in text if not step.manual} - {
        built_in_wording("en")(step.text) for step in bare
    }
