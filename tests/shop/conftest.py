import html
import json
import re

import pytest
from starlette.testclient import TestClient

from planner.base.wording import built_in_wording
from planner.web.app import workbench

ORIGIN = "http://127.0.0.1:8470"
TOLD = [  # by the longest stretch of each sentence that has no slot
    (key.removeprefix("finding."), max(re.split(r"\{\w+\}", text), key=len).strip().lower())
    for lang in ("cs", "en")
    for key, text in built_in_wording(lang).sentences.items()
    if key.startswith(("finding.shop_", "finding.numbers_unseparated"))
]


class Bench:
    """The workbench of one shop folder, called directly."""

    def __init__(self, root, files, lang):
        self.root = root
        root.mkdir()
        for name, text in files.items():
            (root / name).parent.mkdir(exist_ok=True)
            (root / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        self.client = TestClient(workbench(root, lang), ORIGIN, headers={"Origin": ORIGIN})

    def versions(self):
        return json.loads(re.search(r'id="versions">(.*?)<', self.client.get("/shop/settings").text)[1])

    def post(self, path, body):
        """With its words in `said`, and the findings of My shop that they tell in `codes`."""
        answer = self.client.post(f"/api/shop/{path}", json=body)
        answer.said = " ".join(html.unescape(re.sub("<[^>]+>", " ", answer.json().get("html", ""))).split())
        answer.codes = {code for code, words in TOLD if words in answer.said.lower()}
        return answer

    def save(self, *changes, versions=None, **more):
        return self.post(
            "save", {"versions": self.versions() if versions is None else versions, "changes": changes, **more}
        )

    def files(self):
        paths = (path for path in self.root.rglob("*") if path.is_file())
        return {path.relative_to(self.root).as_posix(): path.read_bytes().decode(errors="replace") for path in paths}


@pytest.fixture
def bench(tmp_path):
    made = []

    def make(files=None, lang="en"):
        made.append(Bench(tmp_path / f"shop{len(made)}", files or {}, lang))
        return made[-1]

    return make
