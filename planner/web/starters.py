"""The least that a part of each kind needs, to start a new one from."""

from planner.base.wording import Wording
from planner.web.splice import written

# By the name in the address, with the wording of its title.
STARTERS = {"": "web.examples.starter"} | {
    name: f"web.starter.{name}" for name in ("ring", "block", "weldment", "frame")
}
_HEAD = "name: {name}\nmaterial: {material}\nbatch: 10\n"
_BODIES = {
    "": "profile:\n  - {d: 30, l: 40}\n  - {d: 40, l: 60}\n",
    "ring": "profile:\n  - {d: 80, l: 30}\nbore:\n  - {d: 40, l: 30}\n",
    "block": "block: {length: 100, width: 60, height: 20}\n",
    "weldment": """\
components:
  - id: $shaft
    at: 0
    profile:
      - {d: 40, l: 120}
  - id: $disc
    at: 20
    profile:
      - {d: 120, l: 15}
    bore:
      - {d: 40.5, l: 15}
welds:
  - {joins: [$disc, $shaft], a: 5}
""",
    "frame": """\
components:
  - {id: $post, section: TR 4HR 60x60x3, length: 400}
  - {id: $foot, plate: {length: 150, width: 150, thickness: 10}}
welds:
  - {joins: [$post, $foot], a: 3, length: 240}
""",
}


def starter(name: str, wording: Wording) -> str:
    body = _BODIES[name]
    for id in ("shaft", "disc", "post", "foot"):
        body = body.replace(f"${id}", written(wording.text(f"web.starter.{id}"), flow=True))
    title = written(wording.text(STARTERS[name]), flow=False)
    return _HEAD.format(name=title, material="11 523" if "welds" in body else "12 050") + body
