"""The workbench's list of parts and a search in it, in a shop of 200 parts and in one of 2000, over HTTP.

    python benchmarks/parts.py [ROUNDS]

Each shop has its own `planner serve`, and the two are asked in turn. Exits 1 when the list or the search takes more
than twice as long in the larger one. The first list is asked for four seconds after the start, when the server has
read the files. The sweep that a page asks for once it is shown looks at every file, and has no target.
"""

import http.client
import os
import platform
import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

EXAMPLES = sorted((Path(__file__).resolve().parent.parent / "routings").glob("*.yaml"))
SIZES = (200, 2000)
MOST_RATIO = 2
# What is asked, and how many cards must come back.
ASKED = {
    "the list": ("/?sort=drawing", 40),
    "a search, many found": ("/api/parts?q=soucast+v-", 40),
    "a search, one found": ("/api/parts?q=v-00117", 1),
    "the sweep": ("/api/parts?sweep", 40),
}


def fill(shop: Path, count: int) -> None:
    """Copies of the examples under their own names, in a folder for each of 20 customers."""
    texts = [re.sub(r"(?m)^(name|drawing):.*\n", "", path.read_text(encoding="utf-8")) for path in EXAMPLES]
    for number in range(count):
        path = shop / "routings" / f"customer-{number % 20}" / f"part-{number}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        head = f"name: Součást {number}\ndrawing: V-{number:05}\n"
        path.write_text(head + texts[number % len(texts)], encoding="utf-8")


def serve(stack: ExitStack, shop: Path) -> str:
    command = [sys.executable, "-m", "planner", "serve", "--port", "0", "--no-browser", "--shop", str(shop)]
    server = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
    stack.callback(server.terminate)
    found = re.search(r"127\.0\.0\.1:\d+", server.stdout.readline() if server.stdout else "")
    return found[0] if found else sys.exit("planner serve did not start")


def seconds(host: str, path: str, cards: int) -> float:
    connection = http.client.HTTPConnection(host)
    start = time.perf_counter()
    connection.request("GET", path)
    content = connection.getresponse().read()
    taken = time.perf_counter() - start
    connection.close()
    return taken if content.count(b"data-card=") == cards else sys.exit(f"{path} did not give {cards} cards")


def main() -> int:
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else 30
    with ExitStack() as stack:
        shops = [Path(stack.enter_context(tempfile.TemporaryDirectory())) for _ in SIZES]
        for shop, count in zip(shops, SIZES, strict=True):
            fill(shop, count)
        time.sleep(2)  # for this long after a change to a folder, every list is a sweep
        hosts = [serve(stack, shop) for shop in shops]
        time.sleep(4)
        medians = {"the first list": [seconds(host, *ASKED["the list"]) for host in hosts]}
        for name, asked in ASKED.items():
            times = [[seconds(host, *asked) for host in hosts] for _ in range(rounds)]
            medians[name] = [statistics.median(own) for own in zip(*times, strict=True)]
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{f'median of {rounds}, ms':<24}{SIZES[0]:>8}{SIZES[1]:>8}{'ratio':>8}")
    for name, (small, large) in medians.items():
        print(f"{name:<24}{small * 1000:8.1f}{large * 1000:8.1f}{large / small:8.2f}")
    met = all(medians[name][1] <= MOST_RATIO * medians[name][0] for name in medians if name != "the sweep")
    print(f"{'met' if met else 'MISSED'}: the list and the searches within {MOST_RATIO} times")
    return int(not met)


if __name__ == "__main__":
    sys.exit(main())
