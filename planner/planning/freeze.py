"""A generated route as text to edit. It is added to the part file, whose own lines stay as they were typed."""

import json
import re

from planner.base.findings import ImpossibleError, InputError, error
from planner.base.model import Model
from planner.base.wording import Wording, built_in_wording
from planner.model.plan import Operation, Plan, Step
from planner.model.route import OperationSpec, StepSpec
from planner.planning.pipeline import plan_part

_PLAIN = re.compile(r"[A-Za-z][\w.+-]*")
_YAML_WORDS = ("null", "true", "false", "yes", "no", "on", "off")


def freeze(text: str, plan: Plan, wording: Wording | None = None) -> str:
    """The part file `text` with the route of its plan under `operations`; unchanged if it has a route already."""
    if not plan.ok:
        raise ImpossibleError(finding for finding in plan.findings if finding.severity == "error")
    if plan.part.operations:
        return text
    first = next((line for line in text.splitlines() if re.match(r"\s*[^\s#%-]", line)), "")
    if first.lstrip().startswith("{"):
        raise InputError([error("freeze_flow_style", plan.part.where)])
    indent = first[: len(first) - len(first.lstrip())]
    kept = re.sub(rf"(?im)^{indent}operations\s*:\s*(?:\[\s*\]|~|null)?[ \t]*(#.*)?$\n?", _comment_only, text)
    kept = re.sub(r"(?m)^(?:\.\.\.|---)[ \t]*(?=\s*\Z)", "", kept).rstrip()
    # The file keeps its adjustments and its `extra` operations, which join a written route too.
    if any(not one.alternative for one in plan.part.adjustments):
        choices = tuple(one for one in plan.part.adjustments if one.alternative)
        plan = plan_part(plan.part.model_copy(update={"adjustments": choices}), plan.shop)
    extras = {(extra.where.file, extra.where.line) for extra in plan.part.extra if extra.where.line}
    operations = plan.operations if len(plan.operations) == len(plan.route) else (None,) * len(plan.route)
    head = (wording or built_in_wording("en")).text("remark.frozen")
    lines = [*(f"# {line}" for line in head.splitlines()), "operations:"]
    for spec, operation in zip(plan.route, operations, strict=True):
        if (spec.where.file, spec.where.line) not in extras:
            lines += _operation(spec, operation)
    return kept + "\n\n" + "".join(f"{indent}{line}\n" for line in lines)


def _comment_only(match: re.Match[str]) -> str:
    return match[1] + "\n" if match[1] else ""


def _operation(spec: OperationSpec, operation: Operation | None) -> list[str]:
    fields = _stated(spec, leave_out=("kind", "steps"))
    lines = [f"  - kind: {_value(spec.kind)}", *(f"    {key}: {value}" for key, value in fields)]
    if spec.steps:
        done = operation.steps if operation and len(operation.steps) == len(spec.steps) else (None,) * len(spec.steps)
        lines += [
            "    steps:",
            *(f"      - {_step(own)}{_filled(step)}" for own, step in zip(spec.steps, done, strict=True)),
        ]
    return lines


def _step(spec: StepSpec) -> str:
    return _value(spec.text) if [key for key, _ in _stated(spec)] == ["text"] else _value(spec)


def _filled(step: Step | None) -> str:
    if step is None or not step.vc or not step.tools:
        return ""
    values = (("vc", round(step.vc)), ("f", step.f), ("ap", step.ap))
    return f"  # {step.tools[0].id}, " + ", ".join(f"{name} {value:.3g}" for name, value in values if value)


def _stated(model: Model, leave_out: tuple[str, ...] = ()) -> list[tuple[str, str]]:
    return [
        (field.alias or name, _value(getattr(model, name)))
        for name, field in type(model).model_fields.items()
        if not field.exclude and name not in leave_out and getattr(model, name) != field.default
    ]


def _value(value: object) -> str:
    if isinstance(value, Model):
        return "{" + ", ".join(f"{key}: {text}" for key, text in _stated(value)) + "}"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{round(value, 6) + 0.0:.6f}".rstrip("0").rstrip(".")
    text = str(value)
    return text if _PLAIN.fullmatch(text) and text.lower() not in _YAML_WORDS else json.dumps(text, ensure_ascii=False)
