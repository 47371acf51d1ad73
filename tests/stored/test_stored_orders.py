"""Work orders and a rack as the workbench saved them in format 1. Never edit them: they must open as they are."""

import shutil
from datetime import date
from pathlib import Path

import yaml

import planner
from tests.web.kept import Office

SHOP = Path(__file__).parent / "format-1-orders"


def test_a_sawn_order_prints_the_bars_of_its_file(tmp_path):
    path = SHOP / "orders/2026-0417.yaml"
    job = planner.make_job(path)
    stored = [bar for group in yaml.safe_load(path.read_text("utf-8"))["cutting"]["groups"] for bar in group["bars"]]
    assert [(b.origin, b.length, b.count, b.leftover) for group in job.order.groups for b in group.bars] == [
        (bar["source"], bar["length"], bar["quantity"], bar.get("leftover", 0)) for bar in stored
    ]
    assert round(job.order.cost, 2) == round(sum(bar.get("price", 0) * bar["quantity"] for bar in stored), 2)
    assert (job.number, job.customer, job.dues) == ("2026/0417", "Novák & syn, s.r.o.", (date(2027, 1, 8),))
    cover = planner.write_job(job, tmp_path, format="html", sheets="cover")[0]
    assert "Volat předem." in cover.read_text(encoding="utf-8")


def test_an_open_order_is_still_booked_and_a_sawn_one_taken_back(tmp_path):
    office = Office(shutil.copytree(SHOP, tmp_path / "shop"))
    office.book("2026-0418.yaml", "saw")
    office.book("2026-0417.yaml", "unsaw")
    assert office.rack() == [(900, 1), (900 - 4 * 150.5, 1), (1400, 1)]


def test_a_cancelled_order_and_one_written_by_hand_open():
    cancelled, by_hand = (planner.make_job(SHOP / "orders" / name) for name in ("2026-0419.yaml", "rucne.yaml"))
    assert [bar.cuts for bar in cancelled.order.groups[0].bars] == [[700] * 8]
    assert (by_hand.number, by_hand.due, by_hand.plans[0].part.name) == ("04", date(2027, 3, 1), "Čep")
