"""`planner import` against a process that only loads the kernel and reads the file.

    python benchmarks/step.py [FILE.step...]

With no files, it builds a shaft, a flange and a plate. Exits 1 when a target is missed. Needs the extra `cad`.
"""

import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

ROOT = Path(__file__).parents[1]
MOST_RATIO = 3
MOST_FURTHER = 0.5  # of the bare process, for each further file of a folder: one that loaded the kernel would take 1
COPIES = 3
BARE = """import sys
from OCP.STEPControl import STEPControl_Reader
reader = STEPControl_Reader()
reader.ReadFile(sys.argv[1])
assert reader.TransferRoots()
"""


def built(folder: Path) -> list[Path]:
    sys.path.insert(0, str(ROOT))
    from tests.cad import solids
    from tests.cad.test_round_trip import flange, plate, shaft

    for make, build in ((shaft, solids.turned), (flange, solids.turned), (plate, solids.block)):
        (folder / f"{make.__name__}.step").write_bytes(solids.step_of(build(make(Random(1)))))
    return sorted(folder.glob("*.step"))


def seconds(*arguments: object) -> float:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, *map(str, arguments)], cwd=ROOT, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"the run failed:\n{done.stderr[-2000:]}")
    return time.perf_counter() - start


def imported(path: Path) -> float:
    with tempfile.TemporaryDirectory() as output:
        return seconds("-m", "planner", "import", path, "-o", output, "--material", "C45")


def main() -> int:
    with tempfile.TemporaryDirectory() as temporary:
        files = [Path(name).resolve() for name in sys.argv[1:]] or built(Path(temporary))
        imported(files[0])  # fills the caches
        times = {path.stem: (seconds("-c", BARE, path), imported(path)) for path in files}
        (folder := Path(temporary, "folder")).mkdir()
        for number, path in enumerate(files * COPIES):
            shutil.copy(path, folder / f"{number}.step")
        together, count = imported(folder), len(files) * COPIES
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{'':<28}{'bare s':>8}{'import s':>10}")
    for name, (bare, whole) in times.items():
        print(f"{name:<28}{bare:8.2f}{whole:10.2f}")
    print(f"{f'a folder of {count}':<36}{together:10.2f}")
    bare, whole = map(statistics.median, zip(*times.values(), strict=True))
    ratios = {
        "a file / bare": (statistics.median(whole / bare for bare, whole in times.values()), MOST_RATIO),
        "each further file / bare": ((together - whole) / (count - 1) / bare, MOST_FURTHER),
    }
    for name, (value, most) in ratios.items():
        print(f"{name:<28}{value:8.2f}  {'met' if value < most else 'MISSED'}: under {most}")
    return int(any(value >= most for value, most in ratios.values()))


if __name__ == "__main__":
    sys.exit(main())
