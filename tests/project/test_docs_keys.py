"""The reference has a row, with its unit and an example, for every key that a user may write."""

import json
import re

import pytest
import yaml

import planner
from planner.base.resources import BUILT_IN
from planner.reading.schemas import schema_files

SCHEMAS = {name.partition(".")[0]: json.loads(text) for name, text in schema_files().items()}
HEAD = "| Key | Unit | Example | Meaning |\n|---|---|---|---|\n"
# Where each list or block of a part file is described. Any other is on the page of what holds it.
PAGES = {
    "TurnedPart": ["part-file.md", "callouts.md"],
    "BlockPart": ["part-file.md", "blocks.md"],
    "Weldment": ["part-file.md", "welding.md"],
    "RoundComponent": ["part-file.md", "callouts.md", "welding.md"],
    "FlatComponent": ["part-file.md", "blocks.md", "welding.md"],
    "Section": ["part-file.md", "callouts.md"],
    "Corner": ["blocks.md"],
    "Weld": ["welding.md"],
    "Adjustment": ["operations.md"],
    "OperationSpec": ["operations.md", "blocks.md"],
    "ExtraSpec": ["operations.md", "blocks.md"],
}
CATALOGS = ("machines", "tools", "materials", "weld_processes", "suppliers", "coatings")
UNIT_IN_NAME = re.compile(r"_(mm|min|kg|kw|kn|nm|mpa|gpa|rpm|c|um|hrc|hv|percent|h|n)$")


def rows(page, heading=None):
    """Key, unit, example and meaning, of a page or of one chapter."""
    text = (BUILT_IN / "docs" / page).read_text(encoding="utf-8")
    if heading:
        text = text.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    tables = [table.partition("\n\n")[0] for table in text.split(HEAD)[1:]]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for table in tables for line in table.splitlines()]


def named(found):
    """A row names its key, and the keys that its meaning explains as parts of its value."""
    keys = {word for key, *_ in found for word in re.findall(r"\w+", key)}
    nested = [re.findall(r"`(\w+)`", meaning) for _, _, example, meaning in found if "{" in example]
    return keys.union(*nested)


def keys(node, schema, owners=()):
    """Each key under a node of a schema, with the models that lead to it."""
    if isinstance(node, list):
        for item in node:
            yield from keys(item, schema, owners)
    elif isinstance(node, dict):
        if model := node.get("$ref", "").rpartition("/")[2]:
            yield from keys(schema["definitions"][model], schema, (*owners, model))
        for key, value in node.get("properties", {}).items():
            yield owners, key
            yield from keys(value, schema, (*owners, key))
        yield from keys([node[word] for word in node.keys() - {"properties", "definitions", "if"}], schema, owners)


def test_no_key_of_a_part_file_is_missing():
    pages = {page: named(rows(page)) for page in {"checks.md"}.union(*PAGES.values())}
    found, missing = set(keys(SCHEMAS["part"], SCHEMAS["part"])), set()
    for owners, key in found:
        places = ["checks.md"] if "checks" in owners else [PAGES[owner] for owner in owners if owner in PAGES][-1]
        if not any(key in pages[page] for page in places):
            missing.add(f"{owners[-1]}.{key} in {' or '.join(places)}")
    assert len(found) > 500 and sorted(missing) == []


@pytest.mark.parametrize("kind", CATALOGS)
def test_no_key_of_a_catalog_is_missing(kind):
    schema = SCHEMAS["catalog"]
    assert set(schema["properties"]) == {"format", *CATALOGS}
    told = named(rows("catalogs.md", "Every entry") + rows("catalogs.md", kind.replace("_", " ").capitalize()))
    assert {key for _, key in keys(schema["properties"][kind], schema)} - told == set()


def test_no_setting_is_missing():
    schema = SCHEMAS["shop"]
    for block, node in schema["properties"].items():
        found = {key for _, key in keys(node, schema)}
        told = named(rows("settings.md", f"`{block}`") if found else rows("settings.md"))
        assert (found or {block}) - told == set(), block


def test_the_settings_page_has_the_built_in_values():
    built_in = yaml.safe_load((BUILT_IN / "shop.yaml").read_text(encoding="utf-8"))
    for block, values in built_in.items():
        for key, _, example, _ in rows("settings.md", f"`{block}`"):
            if not example.endswith("†"):
                value = values
                for word in key.strip("`").split("."):
                    value = value[word]
                assert yaml.safe_load(example.strip("`")) == value, f"{block}: {key}"


@pytest.mark.parametrize("kind", CATALOGS)
def test_the_examples_of_a_catalog_make_an_entry(kind, tmp_path):
    entry = {"id": "example"} | ({} if kind == "materials" else {"name": "Example"})
    for key, _, example, _ in rows("catalogs.md", kind.replace("_", " ").capitalize()):
        *path, last = key.strip("`").replace("PROCESS", "harden").replace("STATE", "+QT").split(".")
        place = entry
        for word in path:
            place = place.setdefault(word, {})
        place[last] = yaml.load(example.strip("`"), yaml.BaseLoader)
    (tmp_path / "machines").mkdir()
    (tmp_path / "machines/own.yaml").write_text(yaml.safe_dump({kind: [entry]}), encoding="utf-8")
    assert "example" in getattr(planner.load_shop(tmp_path), kind)


def test_each_row_has_an_example_a_sentence_and_the_unit_of_its_key():
    found = [row for page in (BUILT_IN / "docs").glob("*.md") for row in rows(page.name)]
    faulty = [
        key
        for key, unit, example, meaning in found
        if not example.startswith("`") or not meaning.endswith(".") or (UNIT_IN_NAME.search(key[:-1]) and not unit)
    ]
    assert len(found) > 700 and faulty == []
