"""What the route's page does to a part file."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, assert_never

from pydantic import BaseModel, Field

from planner.base.findings import NOWHERE, Finding, InputError, error
from planner.base.typed import shown
from planner.base.wording import Wording, say
from planner.model.adjustment import OPERATION_VALUES, STEP_VALUES
from planner.model.plan import Operation, Plan
from planner.model.route import OperationSpec
from planner.planning.adjustments.arrange import RIVALS
from planner.planning.adjustments.places import operation_ref, step_ref
from planner.reading.text import clean
from planner.requirements.coating import coat_of
from planner.web.edits import Document
from planner.web.fields import capitalised
from planner.web.route.entries import appended, extra_of, key_of, touching, without
from planner.web.route.order import item_of, placed
from planner.web.route.thaw import thawed

Typed = Literal["machine", "workplace", "setup_min", "piece_min", "steps"]  # for an added operation

_WORDS = ("machine", "workplace", "note", "tool", "insert", "text")
_LISTS = ("adjustments", "extra")


class RouteEdit(BaseModel):
    """`operation` and `step` are as the page was given them. An empty value takes a stated one back."""

    route: Literal["set", "everywhere", "move", "remove", "add", "alternative", "coating", "withdraw", "thaw"]
    operation: str = ""
    step: int | None = Field(default=None, ge=0)
    line: int = Field(default=0, ge=0)  # of those that the step prints
    key: str = ""
    value: str = ""
    values: dict[Typed, str] = {}


def apply_route_edit(text: str, edit: RouteEdit, plan: Plan, wording: Wording) -> str:
    """`plan` is that of `text`. Raises InputError where the page no longer shows what the file has."""
    document, value = Document(text), _tidy(edit.key, edit.value)
    match edit.route:
        case "set":
            return _set(document, plan, _find(plan, edit.operation), edit, value, wording).text
        case "everywhere":
            return _everywhere(document, plan, _find(plan, edit.operation)).text
        case "move":
            return _move(document, plan, _find(plan, edit.operation), edit.value).text
        case "remove":
            return _remove(document, plan, _find(plan, edit.operation)).text
        case "add":
            return _add(document, plan, _find(plan, edit.operation), edit.values).text
        case "alternative":
            for index in reversed([index for index, one in enumerate(plan.part.adjustments) if one.alternative]):
                document = document.remove(("adjustments", index))
            return (appended(document, "adjustments", {"alternative": value}) if value else document).text
        case "coating":
            return _coated(document, plan, value).text
        case "withdraw":
            return _withdraw(document, plan, edit.key, edit.value).text
        case "thaw":
            return thawed(text, plan.part, plan.shop)
        case _:
            assert_never(edit.route)


def typo(finding: Finding, edit: RouteEdit, wording: Wording) -> Finding:
    """Why the edited file cannot be read, in the words and the unit of the field, and about what was typed there."""
    key = str(finding.where.path[-1]) if finding.where.path else ""
    if f"web.route.wanted.{key}" not in wording.sentences:
        return replace(finding, where=NOWHERE)
    typed = {str(name): value for name, value in edit.values.items()}.get(key, edit.value)
    values = {"what": capitalised(wording.text(f"web.route.value.{key}")), "wanted": say(f"web.route.wanted.{key}")}
    return error("web_route_typo", value=shown(typed), **values)


def _outdated() -> InputError:
    return InputError([error("web_route_changed")])


def _find(plan: Plan, key: str) -> Operation:
    if operation := next((one for one in plan.operations if key_of(plan.part, one) == key), None):
        return operation
    raise _outdated()


def _tidy(key: str, value: str) -> str:
    value = " ".join(clean(value).split())
    return value.replace(",", ".") if key and key not in _WORDS and re.fullmatch(r"\d+,\d+", value) else value


def _set(
    document: Document, plan: Plan, operation: Operation, edit: RouteEdit, value: str, wording: Wording
) -> Document:
    origin, step, key = operation.origin, edit.step, edit.key
    assert origin
    if key not in (OPERATION_VALUES if step is None else (*STEP_VALUES, "text")):
        raise _outdated()
    if step is not None and not (step < len(operation.spans) and edit.line < len(operation.spans[step])):
        raise _outdated()
    if (extra := extra_of(plan.part, operation)) is not None:
        return _set_in_extra(document, extra, step, key, value)
    assert origin.index is not None
    values, was = {key: value}, origin.route[origin.index].spec
    line = None
    if key == "text" and step is not None:
        at = operation.spans[step][edit.line]
        printed = operation.steps[at]
        line = printed.kind if len(operation.spans[step]) > 1 and printed.kind != was.steps[step].kind else None
        sentence = _tidy(key, wording(dict(origin.replaced).get(at, printed.text)))
        value = "" if value == sentence else value
        values |= ({"line": line} if line else {}) | ({"instead_of": sentence} if re.search(r"\d", sentence) else {})
    entries = [one for one in touching(plan.part, operation, step) if not one[1].shifts and one[1].line == line]
    # The planner's own machine needs no entry, unless a wider adjustment stands against it.
    if key == "machine" and value == was.machine and not any(one.machine for _, one, alone in entries if not alone):
        value = ""
    gone = (key, *([RIVALS[key]] if key in RIVALS else ()), *(["instead_of"] if key == "text" else ()))
    home = entries[-1][0] if value and entries and entries[-1][2] else None
    if home is not None:
        for name, text in values.items():
            document = document.set(("adjustments", home, name), text)
        for name in (name for name in gone if name not in values):
            document = document.remove(("adjustments", home, name))
    for index, _, alone in reversed(entries):
        if alone and index != home:
            document = without(document, index, *gone)
    if not value or home is not None:
        return document
    route, index = origin.route, origin.index
    ref, within = (None, operation_ref(route, index)) if step is None else step_ref(route, (index, step))
    return appended(
        document, "adjustments", {"component": operation.component, "operation": within, "step": ref} | values
    )


def _set_in_extra(document: Document, extra: int, step: int | None, key: str, value: str) -> Document:
    address: tuple[str | int, ...] = ("extra", extra) if step is None else ("extra", extra, "steps", step)
    if isinstance(steps := document.value(("extra", extra, "steps")), str) and step is not None:
        document = document.remove(address[:-1]).set(address[:-1], [steps])
    held = document.value(address)
    if key == "text" and not value:
        return document.remove(address)
    if isinstance(held, str):
        return document.set(address, value if key == "text" else {"text": held, key: value}) if value else document
    document = document.set((*address, key), value) if value else document.remove((*address, key))
    return document.remove((*address, RIVALS[key])) if key in RIVALS else document


def _everywhere(document: Document, plan: Plan, operation: Operation) -> Document:
    """The route is then generated for that machine, and not merely moved onto it."""
    asked = [one.machine for _, one, _ in touching(plan.part, operation, None) if one.machine]
    same = (one for one in plan.operations if one.kind == operation.kind)
    entries = {index for one in same for index, entry, _ in touching(plan.part, one, None) if entry.machine}
    for index in sorted(entries, reverse=True):
        document = without(document, index, "machine")
    return document.set(("machines", operation.kind), asked[-1] if asked else operation.machine.id)


def _move(document: Document, plan: Plan, operation: Operation, follows: str) -> Document:
    """After the operation `follows`, or to the start of its own route."""
    others = [one for one in plan.operations if one.component == operation.component and one is not operation]
    others = [one for one in others if key_of(plan.part, one)]
    near = _find(plan, follows) if follows else next(iter(others), None)
    item = item_of(plan.part, operation)
    if item is None or near is None or not any(one is near for one in others):
        raise _outdated()
    return placed(document, plan, item, near, bool(follows))


def _remove(document: Document, plan: Plan, operation: Operation) -> Document:
    origin = operation.origin
    assert origin
    if (extra := extra_of(plan.part, operation)) is not None:
        return document.remove(("extra", extra))
    if operation.kind == "coat" and not operation.component and not plan.part.operations:
        return document.remove(("coating",))
    if any(one.remove for _, one, _ in touching(plan.part, operation, None)):
        return document  # it was tried, and cannot be done
    assert origin.index is not None
    entry = {"component": operation.component, "operation": operation_ref(origin.route, origin.index), "remove": True}
    return appended(document, "adjustments", entry)


def _add(document: Document, plan: Plan, follows: Operation, typed_in: Mapping[Typed, str]) -> Document:
    values: dict[str, str | None] = {
        key: _tidy(key, value) or None for key, value in typed_in.items() if key != "steps"
    }
    steps = [text for line in typed_in.get("steps", "").splitlines() if (text := _tidy("text", line))]
    if not steps:
        raise InputError([error("web_no_steps")])
    document = appended(document, "extra", {"component": follows.component, **values, "steps": steps})
    return placed(document, plan, ("extra", len(plan.part.extra)), follows, True)


def _coated(document: Document, plan: Plan, text: str) -> Document:
    """A written route that has no coating gets it as an extra."""

    def coats(spec: OperationSpec) -> bool:
        return not spec.component and any(step.kind == "coat" for step in spec.steps)

    for index in reversed([index for index, extra in enumerate(plan.part.extra) if coats(extra)]):
        document = document.remove(("extra", index))
    if not text:
        return document.remove(("coating",))
    if plan.part.operations and not any(map(coats, plan.part.operations)):
        known = coat_of(text, plan.shop.coatings.values()).coating
        machine = known.workplace if known and known.workplace in plan.shop.machines else None
        document = appended(document, "extra", {"kind": "coat", "machine": machine, "steps": [{"kind": "coat"}]})
    return document.set(("coating",), text)


def _withdraw(document: Document, plan: Plan, key: str, name: str) -> Document:
    if key in _LISTS and name.isdecimal() and int(name) < len(getattr(plan.part, key)):
        return document.remove((key, int(name)))
    if key == "machines" and name in plan.part.machines:
        return document.remove((key,) if len(plan.part.machines) == 1 else (key, name))
    raise _outdated()
