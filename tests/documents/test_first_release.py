"""A shop's copies of the first release's templates and wording still print."""

import json
import shutil
from pathlib import Path

from planner import make_job
from planner.documents.packet import printed_sheets
from planner.reading.catalogs.shop import load_shop
from planner.reading.catalogs.wording import load_wording
from tests.paper import html_text

STORED = Path(__file__).parents[1] / "stored/first-release"


def shop_with(folder, sentences):
    shutil.copytree(STORED, folder, dirs_exist_ok=True)
    (folder / "templates/wording/cs").mkdir(parents=True)
    lines = [f"{key}: {json.dumps(text, ensure_ascii=False)}\n" for key, text in sentences.items()]
    (folder / "templates/wording/cs/own.yaml").write_text("".join(lines), encoding="utf-8")
    return load_shop(folder)


def test_every_key_and_slot_is_still_taken(tmp_path):
    rows = [line.split() for line in (STORED / "sentences.txt").read_text().splitlines()]
    sentences = {key: " ".join(["own", *(f"{{{slot}}}" for slot in slots)]) for key, *slots in rows}
    assert load_wording("cs", shop_with(tmp_path, sentences)).text("routing.title") == "own"


def test_the_templates_print_every_sheet_and_no_outdated_tolerance(tmp_path):
    shop = shop_with(tmp_path, {"routing.general": "Nepředepsané drsnosti Ra {ra}, netolerované rozměry ISO 2768-m"})
    job = make_job([("flanged-tube", 2), ("gear", 2)], shop)
    texts = [(sheet.name, html_text(sheet.content.decode())) for _, sheet in printed_sheets(job, "cs", "html", "all")]
    weldment, gear = (text for name, text in texts if name == "routing")
    assert "netolerované rozměry ISO 13920" in weldment
    assert "Protáhnout drážku" in gear and len({name for name, _ in texts}) >= 11
