"""Catalog files, and a shop's entries laid over the built-in ones."""

import os
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from planner.base.fields import FormatVersion, Text
from planner.base.findings import Finding, InputError, Where, error
from planner.base.model import Located, Model
from planner.base.typed import shown
from planner.base.wording import Phrase, say
from planner.model.machine import Machine
from planner.model.material import Material
from planner.model.tool import Tool
from planner.model.welding_catalog import Supplier, WeldProcess
from planner.reading.hints import fold, hint, nearest, spelled
from planner.reading.text import decode, read_text
from planner.reading.yaml.tidy import Tidied, tidy
from planner.reading.yaml.tree import Items, load_yaml
from planner.reading.yaml.validation import attempt
from planner.requirements.coating import Coating

FOLDERS = ("machines", "tools", "materials")
KINDS: Mapping[str, type[BaseModel]] = {
    "machines": Machine,
    "tools": Tool,
    "materials": Material,
    "weld_processes": WeldProcess,
    "suppliers": Supplier,
    "coatings": Coating,
}

Entries = dict[str, Tidied]
Drafts = Mapping[Path, bytes]  # files as they would be saved


class CatalogFile(Model):
    format: FormatVersion = 1
    machines: tuple[Any, ...] = ()
    tools: tuple[Any, ...] = ()
    materials: tuple[Any, ...] = ()
    weld_processes: tuple[Any, ...] = ()
    suppliers: tuple[Any, ...] = ()
    coatings: tuple[Any, ...] = ()


class _Identity(Model):
    id: Text
    like: Text | None = None


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files in and below a folder, without what editors and other systems leave beside them."""
    try:
        return sorted(
            path
            for path in folder.rglob("*")
            if path.suffix.lower() in (".yaml", ".yml")
            and not any(piece.startswith((".", "~", "__MACOSX")) for piece in path.relative_to(folder).parts)
            and path.is_file()
        )
    except OSError as cause:
        raise InputError([error("cannot_read", Where(str(folder)), reason=cause.strerror)]) from None


def catalog_files(folder: Path) -> list[Path]:
    return [path for name in FOLDERS for path in yaml_files(child(folder, name))]


def child(folder: Path, name: str) -> Path:
    """A folder's member in any letter case, so that a shop made on Windows works anywhere."""
    try:
        return folder / (spelled(name, sorted(os.listdir(folder))) or name)
    except OSError:
        return folder / name


def read_mapping(path: Path, findings: list[Finding], drafts: Drafts | None = None) -> Located | None:
    try:
        text = decode(drafts[path], str(path)) if drafts and path in drafts else read_text(path)
        data, faults = load_yaml(text, str(path))
    except InputError as cause:
        findings += cause.findings
        return None
    findings += faults
    return data


def read_entries(paths: list[Path], findings: list[Finding], drafts: Drafts | None = None) -> dict[str, Entries]:
    """The entries of each kind by folded id, not yet validated: a shop's may hold only the keys it changes."""
    entries: dict[str, Entries] = {kind: {} for kind in KINDS}
    for path in paths:
        data = read_mapping(path, findings, drafts)
        if data is None or not attempt(CatalogFile, data := tidy(CatalogFile, data, findings), findings):
            continue
        for kind, model in KINDS.items():
            items = data.get(kind) or ()
            for index, item in enumerate(items):
                if isinstance(item, Located):
                    _add(tidy(model, item, findings, keep_empty=True), entries[kind], findings)
                else:
                    where = items.at(index) if isinstance(items, Items) else data.where.at(kind)
                    findings.append(error("keys_expected", where, key=kind))
    return entries


def _add(entry: Tidied, entries: Entries, findings: list[Finding]) -> None:
    if like := spelled("like", entry):
        entry["like"] = entry.pop(like)
    names = Tidied({key: entry[key] for key in ("id", "like") if key in entry})
    names.where = entry.where
    if identity := attempt(_Identity, names, findings):
        first = entries.setdefault(fold(identity.id), entry)
        if first is not entry:
            place = f"{first.where.file}:{first.where.line}"
            findings.append(error("duplicate_entry", entry.where.at("id"), id=shown(identity.id), first=place))


def overlay(kind: str, built_in: Entries, own: Entries, findings: list[Finding]) -> Entries:
    """The shop's entries, each completed from the built-in one of its id or from the one it is `like`."""
    result: Entries = {}
    for key, entry in own.items():
        base, like = built_in.get(key), entry.get("like")
        ids = (other["id"] for entries in (built_in, result) for other in entries.values())
        if like:
            base = result.get(fold(like)) or built_in.get(fold(like)) or named(like, built_in | result)
            if base is None:
                findings.append(_no_such_entry(kind, entry, "like", hint(like, ids)))
                continue
            base = unnamed(base)
        elif base is not None:
            entry["id"] = base["id"]
        elif not _required(KINDS[kind]) <= entry.keys() and (meant := named(key, built_in)):
            findings.append(_no_such_entry(kind, entry, "id", say("hint.did_you_mean", word=meant["id"])))
            continue
        elif not _required(KINDS[kind]) & entry.keys() or (
            not _required(KINDS[kind]) <= entry.keys() and nearest(entry["id"], built_in | result, 0.9)
        ):
            findings.append(_no_such_entry(kind, entry, "id", hint(entry["id"], ids)))
            continue
        result[key] = merged(base or Tidied(), entry, findings)
        result[key].pop("like", None)
    return result


def _no_such_entry(kind: str, entry: Tidied, key: str, advice: Phrase) -> Finding:
    return error(
        "no_such_entry", entry.where.at(key), id=shown(entry[key]), kind=say(f"catalog.of.{kind}"), hint=advice
    )


def completed(entries: Entries, findings: list[Finding]) -> Entries:
    """The built-in entries. Of one that is `like` another, every figure is assumed unless it lists them itself."""

    def whole(entry: Tidied) -> Tidied:
        if "like" not in entry:
            return entry
        result = merged(unnamed(whole(entries[fold(entry["like"])])), entry, findings)
        del result["like"]
        if "assumed" not in entry:
            result["assumed"] = [key for key in result if key not in ("id", "name", "en", "does", "source", "assumed")]
        return result

    return {key: whole(entry) for key, entry in entries.items()}


def named(text: str, entries: Entries) -> Tidied | None:
    """A shop knows its steels by their marks and its machines by their names, not by our ids."""

    def names(entry: Tidied) -> Iterator[str]:
        for value in map(entry.get, ("csn", "en", "numbers", "aliases", "name")):
            texts = value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
            yield from (fold(one).replace("_", "") for one in texts if isinstance(one, str))

    return next((entry for entry in entries.values() if fold(text).replace("_", "") in names(entry)), None)


def merged(base: Mapping[str, Any], own: Located, findings: list[Finding]) -> Tidied:
    """`own` over `base`, key by key. The word none removes a key; an empty value could mean either, and is a fault."""
    result = Tidied(base)
    result.where, result.known = own.where, getattr(own, "known", ())
    for key, value in own.items():
        below = base.get(key)
        if isinstance(value, Located):
            result[key] = merged(below if isinstance(below, Mapping) else {}, value, findings)
        elif result.known and key not in result.known:
            result[key] = value  # for validation to report
        elif value in ("none", "None", "NONE", ["none"]):
            result.pop(key, None)
        elif value is not None:
            result[key] = value
        elif below is not None and not isinstance(below, Mapping):
            findings.append(error("empty_override", own.where.at(key), key=key))
    if "assumed" not in own and "assumed" in base:  # what the shop states is no longer our assumption
        assumed = [base["assumed"]] if isinstance(base["assumed"], str) else base["assumed"]
        result["assumed"] = [path for path in assumed if not _states(own, path)]
    return result


def _states(data: Any, path: str) -> bool:
    for key in path.split("."):
        if not isinstance(data, Mapping):
            return data is not None  # the word none took out the whole group
        if key not in data:
            return False
        data = data[key]
    return not isinstance(data, Mapping)


def unnamed(entry: Tidied) -> Tidied:
    """An entry's figures, without the names and the source that are its alone."""
    own = ("name", "type_name", "csn", "en", "numbers", "aliases", "source", "enabled", "assumed")
    copy = Tidied({key: value for key, value in entry.items() if key not in own})
    copy["assumed"] = [key for key in copy if key != "id"]
    return copy


@cache
def _required(model: type[BaseModel]) -> frozenset[str]:
    return frozenset(name for name, field in model.model_fields.items() if field.is_required() and name != "id")
