"""`planner plan` and `planner check` on the shaft, beside a process that writes a one-line WeasyPrint PDF.

    python benchmarks/plan.py [ROUNDS]

The commands take turns, each as a new process. The targets are for the routing and material sheets; the last two rows
add the example's strength checks and their sheet. Exits 1 when a target is missed. Needs Linux or macOS.
"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

SHAFT = Path(__file__).resolve().parent.parent / "routings" / "shaft.yaml"
PLANNER = [sys.executable, "-c", "from planner.cli.main import run; run()"]
ONE_LINE = "import weasyprint; weasyprint.HTML(string='<p>One line</p>').write_pdf('line.pdf')"
COMMANDS = {
    "one-line PDF": [sys.executable, "-c", ONE_LINE],
    "plan": [*PLANNER, "plan", "shaft.yaml", "-o", "."],
    "check": [*PLANNER, "check", "shaft.yaml"],
    "plan, checks": [*PLANNER, "plan", str(SHAFT), "-o", "all"],
    "check, checks": [*PLANNER, "check", str(SHAFT)],
}
MOST_RATIO = {"plan": 2, "check": 0.7}
MOST_MB = 250


class Run(NamedTuple):
    wall_s: float
    cpu_s: float
    peak_mb: float


def run(command: list[str], folder: str) -> Run:
    # An installed package has its bytecode, whatever this shell says about writing it.
    env = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": os.path.join(folder, "bytecode")}
    env["PLANNER_CACHE"] = os.path.join(folder, "cache")
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, env=env, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    wall_s = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed")
    return Run(
        wall_s, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    )


def main() -> int:
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else 9
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "shaft.yaml").write_text(SHAFT.read_text("utf-8").partition("\nchecks:")[0], "utf-8")
        # The first round only fills the caches of the disk, of Python, of Fontconfig and of the catalogs.
        runs = [{name: run(command, folder) for name, command in COMMANDS.items()} for _ in range(rounds + 1)][1:]
        if not {"shaft-routing.pdf", "shaft-material.pdf"} <= set(os.listdir(folder)):
            sys.exit("plan did not write both sheets")
    medians = {name: Run(*map(statistics.median, zip(*(r[name] for r in runs), strict=True))) for name in COMMANDS}
    base, missed = medians["one-line PDF"], False
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{f'median of {rounds}':<14}{'wall s':>8}{'ratio':>7}{'CPU s':>8}{'ratio':>7}{'peak MB':>9}")
    for name, (wall_s, cpu_s, peak_mb) in medians.items():
        ratio, verdict = wall_s / base.wall_s, ""
        if name in MOST_RATIO:
            met = ratio <= MOST_RATIO[name] and peak_mb < MOST_MB
            verdict = f"  {'met' if met else 'MISSED'}: {MOST_RATIO[name]} times, {MOST_MB} MB"
            missed |= not met
        print(f"{name:<14}{wall_s:8.2f}{ratio:7.2f}{cpu_s:8.2f}{cpu_s / base.cpu_s:7.2f}{peak_mb:9.0f}{verdict}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
