"""Finding a shop folder, and reading it over the built-in data."""

import os
import re
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from planner.base.cache import remembered
from planner.base.fields import FormatVersion
from planner.base.findings import Finding, InputError, Where, error
from planner.base.model import Located
from planner.base.resources import BUILT_IN
from planner.model.settings import Settings
from planner.model.shop import Shop
from planner.reading.catalogs.cautions import machine_cautions, tool_cautions
from planner.reading.catalogs.entries import (
    FOLDERS,
    KINDS,
    Drafts,
    Entries,
    catalog_files,
    child,
    completed,
    merged,
    overlay,
    read_entries,
    read_mapping,
)
from planner.reading.catalogs.rules import entry_faults, misspelt_kinds, settings_faults
from planner.reading.catalogs.spelling import bare_prices, spread_speed
from planner.reading.catalogs.workplaces import own_workplaces
from planner.reading.hints import fold
from planner.reading.text import read_text
from planner.reading.yaml.tidy import Tidied, tidy
from planner.reading.yaml.validation import attempt, refusal

SETTINGS_FILE = "shop.yaml"

_CATALOG_KEY = re.compile(rf"^(?:{'|'.join(KINDS)}) *:", re.MULTILINE | re.IGNORECASE)
_WORK_KEYS = {"machines": "kinds", "tools": "does"}
_RISING = ("diameters", "bar_lengths", "flat_widths", "flat_thicknesses", "plate_thicknesses", "sizes", "rpm_steps")


class SettingsFile(Settings):
    format: FormatVersion = 1


class Layers(NamedTuple):
    folder: Path
    files: tuple[Path, ...]
    drafted: frozenset[Path]
    own: dict[str, Entries]  # only the keys that the shop states
    entries: dict[str, Entries]  # the same entries, completed
    own_settings: Tidied
    settings: Tidied
    findings: tuple[Finding, ...]


class _BuiltIn(NamedTuple):
    entries: dict[str, Entries]
    models: dict[str, dict[str, Any]]
    settings: Tidied
    shop: Shop


def load_shop(folder: Path | str | None = None) -> Shop:
    """The built-in machines, tools, materials and settings, with those of a shop folder laid over them."""
    base = _built_in()
    if folder is None:
        return base.shop
    folder = Path(folder)
    if not os.path.isdir(folder):
        raise InputError([error("no_such_shop", Where(str(folder)))])
    if folder.resolve() == BUILT_IN:
        return base.shop
    return shop_of(read_layers(folder))


def read_layers(folder: Path, drafts: Drafts | None = None) -> Layers:
    """The shop's files, or with `drafts` what they would be, laid over the built-in ones but not yet validated."""
    base, drafts = _built_in(), drafts or {}
    findings = [error("saved_as_txt", Where(str(path)), name=path.stem) for path in _saved_as_txt(folder)]
    files = sorted(
        {*catalog_files(folder), *(path for path in drafts if path.parent != folder)}, key=_reading_order(folder)
    )
    own = read_entries(files, findings, drafts)
    own_settings = Tidied()
    path = settings_file(folder)
    if path in drafts or os.path.isfile(path):
        files.append(path)
        own_settings = tidy(SettingsFile, read_mapping(path, findings, drafts) or Located(), findings)
    company = own_settings.get("company")
    currency = company.get("currency") if isinstance(company, dict) else None
    for data in (own_settings, *(entry for entries in own.values() for entry in entries.values())):
        bare_prices(data, currency if isinstance(currency, str) else base.shop.settings.company.currency, findings)
    for tool in own["tools"].values():
        spread_speed(tool)
    entries = {kind: overlay(kind, base.entries[kind], own[kind], findings) for kind in KINDS}
    settings = merged(base.settings, own_settings, findings) if own_settings else base.settings
    return Layers(folder, tuple(files), frozenset(drafts), own, entries, own_settings, settings, tuple(findings))


def _reading_order(folder: Path) -> Callable[[Path], tuple[int, Path]]:
    return lambda path: (FOLDERS.index(fold(path.relative_to(folder).parts[0])), path)


def shop_of(layers: Layers) -> Shop:
    base, findings = _built_in(), list(layers.findings)
    settings: Settings | None = base.shop.settings
    if layers.own_settings:
        settings = _settings(layers.settings, layers.folder, findings, layers.drafted)
    own = {kind: _validated(kind, entries, findings) for kind, entries in layers.entries.items()}
    known = {
        kind: {work for one in base.models[kind].values() for work in getattr(one, key)}
        for kind, key in _WORK_KEYS.items()
    }
    for kind, key in _WORK_KEYS.items():
        findings += (fault for entry in own[kind].values() for fault in misspelt_kinds(entry, key, known[kind]))
    if findings or settings is None:
        raise refusal(findings)
    new = {kind: {key: one for key, one in own[kind].items() if key not in base.models[kind]} for kind in KINDS}
    catalogs = {kind: new[kind] | base.models[kind] | own[kind] for kind in KINDS}
    if settings.workplaces.own_only:
        stated = layers.own["machines"]
        catalogs["machines"] = own_workplaces(
            catalogs["machines"], base.models["machines"], stated, settings.workplaces
        )
    warnings = [
        *(
            found
            for one in new["machines"].values()
            if one.enabled
            for found in machine_cautions(one, known["machines"])
        ),
        *(
            found
            for one in new["tools"].values()
            if one.enabled
            for found in tool_cautions(one, base.shop.tools.values())
        ),
    ]
    shop = _shop(catalogs, settings, layers.folder, (*base.shop.files, *layers.files))
    return replace(shop, own_tools=frozenset(tool.id for tool in new["tools"].values()), warnings=tuple(warnings))


def built_in_entries(kind: str) -> Entries:
    """As the files have them, by folded id."""
    return _built_in().entries[kind]


def built_in_settings() -> Tidied:
    return _built_in().settings


def find_shop(path: Path | str) -> Path | None:
    """The nearest shop folder at or above a file or folder."""
    start = Path(os.path.abspath(path))
    for folder in (start, *start.parents):
        if os.path.isdir(folder):
            if folder.resolve() == BUILT_IN:
                return None
            if is_shop(folder):
                return folder
    return None


def is_shop(folder: Path) -> bool:
    """Folders named tools or templates are everywhere, so only their content counts."""
    if os.path.isfile(settings_file(folder)):
        return True
    templates = child(folder, "templates")
    if os.path.isdir(templates) and any(os.path.exists(templates / one) for one in os.listdir(BUILT_IN / "templates")):
        return True
    for name in ("machines", "tools", "materials"):
        try:
            paths = [path for path in child(folder, name).iterdir() if path.suffix.lower() in (".yaml", ".yml")]
        except OSError:
            continue
        if any(_is_catalog(path) for path in paths):
            return True
    return False


def _saved_as_txt(folder: Path) -> list[Path]:
    """Notepad adds .txt to a new file's name and Windows hides it, so the shop's changes would just not apply."""
    catalogs = [path for name in FOLDERS for path in child(folder, name).glob("[!.~]*.y*ml.txt")]
    return sorted(path for path in (*folder.glob("shop.y*ml.txt"), *catalogs) if not path.with_suffix("").exists())


def _is_catalog(path: Path) -> bool:
    try:
        return path.is_file() and bool(_CATALOG_KEY.search(read_text(path)))
    except (InputError, OSError):
        return False


def settings_file(folder: Path) -> Path:
    """Where the shop's settings are, or would be."""
    paths = [child(folder, name) for name in (SETTINGS_FILE, "shop.yml")]
    return next(filter(os.path.isfile, paths), paths[0])


@cache
def _built_in() -> _BuiltIn:
    files = catalog_files(BUILT_IN)
    return remembered("catalogs", [*files, BUILT_IN / SETTINGS_FILE], lambda: _read_built_in(files))


def _read_built_in(files: list[Path]) -> _BuiltIn:
    findings: list[Finding] = []
    entries = {kind: completed(found, findings) for kind, found in read_entries(files, findings).items()}
    models = {kind: _validated(kind, entries[kind], findings) for kind in KINDS}
    data = tidy(SettingsFile, read_mapping(BUILT_IN / SETTINGS_FILE, findings) or Located(), findings)
    settings = _settings(data, None, findings)
    if findings or settings is None:
        raise refusal(findings)
    return _BuiltIn(entries, models, data, _shop(models, settings, None, (*files, BUILT_IN / SETTINGS_FILE)))


def _validated(kind: str, entries: Entries, findings: list[Finding]) -> dict[str, Any]:
    models = {}
    for key, data in entries.items():
        entry: Any = attempt(KINDS[kind], data, findings)
        if entry is not None:
            findings += entry_faults(entry)
            if work := _WORK_KEYS.get(kind):
                entry = entry.model_copy(update={work: tuple(map(fold, getattr(entry, work)))})
            models[key] = _sorted(entry)
    return models


def _settings(
    data: Tidied, folder: Path | None, findings: list[Finding], drafted: Collection[Path] = ()
) -> Settings | None:
    settings = attempt(SettingsFile, data, findings)
    if settings is None:
        return None
    findings += settings_faults(settings, folder, drafted)
    return settings.model_copy(update={"stock": _sorted(settings.stock)})


def _sorted(entry: Any) -> Any:
    """A size added at the end of its list counts like any other."""
    lists = {key: tuple(sorted(set(value))) for key in _RISING if (value := vars(entry).get(key))}
    return entry.model_copy(update=lists) if lists else entry


def _shop(catalogs: dict[str, dict[str, Any]], settings: Settings, folder: Path | None, files: Any) -> Shop:
    enabled: dict[str, Any] = {
        kind: {entry.id: entry for entry in entries.values() if entry.enabled} for kind, entries in catalogs.items()
    }
    off = tuple(material for material in catalogs["materials"].values() if not material.enabled)
    return Shop(settings=settings, folder=folder, files=files, materials_off=off, **enabled)
