"""Reading a part file."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from planner.base.findings import Finding, InputError, Where, error
from planner.base.model import Located
from planner.model.part import Part
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.reading.catalogs.shop import find_shop, load_shop
from planner.reading.hints import fold, unknown_material
from planner.reading.parts.fit_case import mend_fit_case
from planner.reading.parts.places import split_places
from planner.reading.parts.rules import checked, size_faults
from planner.reading.parts.texts import part_text
from planner.reading.text import LARGEST_FILE, clean
from planner.reading.yaml.tidy import tidy
from planner.reading.yaml.tree import load_yaml
from planner.reading.yaml.validation import attempt, refusal

_SECTIONS = ("profile", "bore", "bore_right")
# What would be reported only because a faulty entry was set aside.
_CONSEQUENCES = ("no_such_id", "no_teeth", "stock_inner_solid", "no_such_material", "material_switched_off")


def read_part(path: Path | str, shop: Shop | None = None) -> Part:
    """The part in a file; without `shop`, it is read for the shop folder that holds it.

    Raises `InputError` with every fault of the file.
    """
    mended: list[Finding] = []
    part = parse_part(part_text(path, mended), shop or load_shop(find_shop(path)), file=str(path))
    return part.model_copy(update={"warnings": (*mended, *part.warnings)}) if mended else part


def parse_part(text: str, shop: Shop | None = None, file: str | Path | None = None) -> Part:
    """The part in a part file's text; `file` is the name that findings carry."""
    file = None if file is None else str(file)
    if len(text) > LARGEST_FILE:
        raise InputError([error("file_too_large", Where(file), limit=LARGEST_FILE / 1e6)])
    shop = shop or load_shop()
    mended: list[Finding] = []
    data, findings = load_yaml(clean(text, file, warnings=mended), file)
    model = _kind(data)
    split_places(data, findings)
    data = tidy(model, data, findings)
    if too_much := list(size_faults(data)):
        raise refusal(findings + too_much)
    warnings = (*mended, *mend_fit_case(data, model is TurnedPart))
    part = attempt(model, data, findings)
    if part is None:
        raise refusal(findings + _further_faults(model, data, findings, shop))
    try:
        part = _resolved(part, shop)
    except InputError as cause:
        findings += cause.findings
    else:
        if part.checks:
            from planner.reading.checks.resolve import reference_faults

            findings += reference_faults(part, shop)
    if findings:
        raise refusal(findings)
    return part.model_copy(update={"warnings": warnings + part.warnings})


def _kind(data: Located) -> type[Part]:
    keys = {fold(key) for key in data}
    if not keys:
        raise InputError([error("empty_part_file", data.where)])
    if newer := _newer_format(data):
        raise InputError(newer)
    if "components" in keys:
        from planner.model.weldment import Weldment

        return Weldment
    if "block" in keys:
        from planner.model.block import BlockPart

        return BlockPart
    if not keys & {"name", "material", "profile", "drawing"}:
        raise InputError([error("not_a_part_file", data.where)])
    return TurnedPart


def _newer_format(data: Located) -> list[Finding]:
    """A newer file is full of keys that we do not know, and only its version is worth a word."""
    findings: list[Finding] = []
    if data.get("format") not in (None, "1"):
        head = Located(format=data["format"])
        head.where = data.where
        attempt(Part, head, findings)
    return [finding for finding in findings if finding.code == "newer_format"][:1]


def _resolved(part: Part, shop: Shop) -> Part:
    if not hasattr(part, "components"):
        return checked(part, shop)
    from planner.model.weldment import Weldment
    from planner.reading.parts.weldment import resolve

    assert isinstance(part, Weldment)
    return resolve(part, shop, read_part)


def _further_faults(model: type[Part], data: Located, known: list[Finding], shop: Shop) -> list[Finding]:
    """The faults of what is left when the entries that could not be read are set aside."""
    findings = []
    material = data.get("material")
    if isinstance(material, str) and not shop.find_material(material):
        findings.append(unknown_material(material, shop, data.where.at("material")))
    unread = (finding.where.path for finding in known if finding.code not in ("duplicate_key", "unknown_key"))
    if model is TurnedPart and all(_set_aside(data, path) for path in unread):
        data.update(name="?", material="?")
        with suppress(ValidationError):
            try:
                checked(model.model_validate(data), shop)
            except InputError as cause:
                findings += (finding for finding in cause.findings if finding.code not in _CONSEQUENCES)
    return findings


def _set_aside(data: Any, path: tuple[str | int, ...]) -> bool:
    """Removes the feature or the top-level key at `path`; False when the part has no shape without it."""
    keys = [fold(key) if isinstance(key, str) else key for key in path]
    if keys and keys[0] in _SECTIONS:
        try:
            data, keys = data[keys[0]][keys[1]], keys[2:]
        except (LookupError, TypeError):
            return False
        if not keys or keys[0] in ("d", "d_end", "thread", "l"):
            return False
    if keys and isinstance(data, dict):
        data.pop(keys[0], None)
    return True
