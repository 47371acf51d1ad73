"""From a tree to a model, or to every fault with its line and a suggestion."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from planner.base.findings import NOWHERE, Finding, InputError, Where, error
from planner.base.model import Fault, Located
from planner.base.typed import shown
from planner.base.wording import say
from planner.reading.hints import fold, hint, nearest
from planner.reading.yaml.tidy import Tidied
from planner.reading.yaml.tree import MOST_FINDINGS, Items

M = TypeVar("M", bound=BaseModel)

# Words that people reach for, where spelling alone would not lead to the key.
SYNONYMS = {
    "d": ("diameter", "dia", "prumer", "ø"),
    "l": ("length", "len", "delka"),
    "name": ("nazev", "title"),
    "drawing": ("vykres", "number"),
    "batch": ("quantity", "qty", "davka", "pocet", "kusu", "count"),
    "count": ("quantity", "qty", "pocet", "n"),
    "quantity": ("qty", "count", "pocet", "ks"),
    "profile": ("sections", "outer"),
    "bore": ("bore_left", "inner", "dira"),
    "ra": ("roughness", "drsnost"),
    "thread": ("zavit",),
    "teeth": ("z", "zuby"),
    "module": ("m",),
    "width": ("b", "w", "sirka"),
    "length": ("l", "delka"),
    "depth": ("t", "hloubka"),
    "diameter": ("d", "prumer"),
    "pitch_circle": ("pcd", "roztec"),
    "stock": ("blank", "polotovar"),
}
# Their messages show only a number, and one line can hold several.
_BARE_NUMBER = ("not_positive", "negative", "too_large", "length_range")
_BOUNDS = {"less_than": "lt", "less_than_equal": "le", "greater_than": "gt", "greater_than_equal": "ge"}
_SHAPES = {
    "tuple_type": "list_expected",
    "list_type": "list_expected",
    "model_type": "keys_expected",
    "model_attributes_type": "keys_expected",
    "dict_type": "keys_expected",
}


def attempt(model: type[M], data: Located, findings: list[Finding]) -> M | None:
    """The model of tidied data, or None; faults go to `findings`.

    Unknown keys are taken out of `data` once reported, so that the faults behind them come to light in the same run.
    """
    guessed: set[tuple[str | int, ...]] = set()
    while True:
        try:
            return model.model_validate(data)
        except ValidationError as cause:
            details = cause.errors(include_url=False)
        unknown = [detail for detail in details if detail["type"] == "extra_forbidden"]
        removed = [_remove_key(data, detail, findings, guessed) for detail in unknown[: MOST_FINDINGS + 1]]
        if len(unknown) > MOST_FINDINGS:
            return None
        if not any(removed):
            break
    # An item's fault makes pydantic call its list too short as well.
    parents = {detail["loc"][:end] for detail in details for end in range(len(detail["loc"]))}
    for detail in details[: 2 * MOST_FINDINGS]:
        if detail["type"] != "extra_forbidden" and not (detail["type"] == "too_short" and detail["loc"] in parents):
            finding = _finding(detail, _spot(data, detail["loc"]))
            if finding.where.path not in guessed:
                findings.append(finding)
    return None


def refusal(findings: Iterable[Finding]) -> InputError:
    """The error for these faults: each once, in the order of their lines, and no more than one can read."""
    unique = {
        (finding.file or "", finding.line or 0, finding.code, repr(finding.args)): finding for finding in findings
    }
    ordered = [unique[key] for key in sorted(unique, key=lambda key: key[:2])]
    if len(ordered) > MOST_FINDINGS:
        ordered[MOST_FINDINGS:] = [error("more_faults", Where(ordered[MOST_FINDINGS].file), limit=MOST_FINDINGS)]
    return InputError(ordered)


class _Spot(NamedTuple):
    value: Any
    where: Where
    key: str  # the last key on the way


def _spot(data: Any, loc: tuple[str | int, ...]) -> _Spot:
    """Follows pydantic's path as far as the file has it; the path also names members of unions."""
    where, key = getattr(data, "where", NOWHERE), ""
    for piece in loc:
        if isinstance(data, dict) and piece in data:
            key = str(piece)
            data, where = data[piece], getattr(data, "where", where).at(key)
        elif isinstance(data, list) and isinstance(piece, int) and piece < len(data):
            data, where = data[piece], data.at(piece) if isinstance(data, Items) else where
    return _Spot(data, where, key)


def _remove_key(data: Located, detail: ErrorDetails, findings: list[Finding], guessed: set[Any]) -> bool:
    key, parent = str(detail["loc"][-1]), _spot(data, detail["loc"][:-1])
    entry = parent.value
    if not isinstance(entry, Located) or key not in entry:
        findings.append(error("unknown_key", parent.where, key=shown(key), hint=say("hint.remove")))
        return False
    known = entry.known if isinstance(entry, Tidied) else ()
    meant = next((name for name in known if fold(key) in SYNONYMS.get(name, ())), None) or nearest(key, known)
    value, where = entry.pop(key), entry.where.at(key)
    if value is None and not meant:
        findings.append(error("stray_text", where, value=shown(key)))
        return True
    advice = hint(meant or key, known) if known else say("hint.remove")
    findings.append(error("unknown_key", where, key=shown(key), hint=advice))
    if isinstance(entry, Tidied) and meant and meant not in entry:
        entry.adopt(meant, value, findings)
        guessed.add(entry.where.at(meant).path)
    return True


def _finding(detail: ErrorDetails, spot: _Spot) -> Finding:
    kind, context, where = detail["type"], detail.get("ctx", {}), spot.where
    inside: Where = getattr(spot.value, "where", where)
    fault = context.get("error")
    if isinstance(fault, Fault):
        if fault.code in _BARE_NUMBER and spot.key and not fault.key:
            return error(fault.code, where, **{**fault.values, "value": f"{spot.key}: {fault.values['value']}"})
        return error(fault.code, inside.at(fault.key) if fault.key else where, **{"key": spot.key, **fault.values})
    if kind == "missing" and isinstance(missing := detail["loc"][-1], str):
        return error("missing_key", Where(where.file, where.line, path=(*inside.path, missing)), key=missing)
    if kind == "union_tag_not_found":
        return error("missing_key", where, key=context["discriminator"].strip("'"))
    if kind in ("literal_error", "enum", "union_tag_invalid"):
        word = shown(context.get("tag", detail["input"]))
        if kind == "union_tag_invalid":
            where = inside.at(context["discriminator"].strip("'"))
        choices = re.findall(r"(?!or\b)[^\s',]+", context.get("expected") or context["expected_tags"])
        return error("not_a_choice", where, value=word, hint=hint(word, choices))
    if detail["input"] is None:
        return error("value_missing", where)
    if kind in _SHAPES:
        return error(_SHAPES[kind], where, key=spot.key)
    if kind in ("too_short", "missing"):
        return error(
            "too_few_items", where, key=spot.key, limit=context.get("min_length") or int(detail["loc"][-1]) + 1
        )
    if kind == "too_long":
        return error("too_many_items", where, key=spot.key, limit=context["max_length"])
    if kind in _BOUNDS:
        problem = say(f"catalog.bound.{kind}", limit=context[_BOUNDS[kind]])
        return error("bad_value", where, key=spot.key, problem=problem)
    return error("bad_value", where, key=spot.key, problem=detail["msg"].removeprefix("Value error, "))
