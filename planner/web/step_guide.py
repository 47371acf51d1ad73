"""What the guide asks of a draft from a STEP file: the sizes that may have a fit, their Ra, and the material."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from planner.base.wording import Phrase, Wording, say
from planner.geometry.faces import FACES
from planner.web.edits import Document, Edit, edited

# k6 or ±0.1 with no size before it. M8 and G1 are threads.
_TOLERANCE_ALONE = re.compile(r"(?![MmGg]\d+[x×/]|[MG]\d)[A-Za-z]{1,2} ?\d{1,2}$|[±+−–-]|0 ?/")
_TITLE = ("name", "drawing", "material", "batch", "ra")
_SECTIONS = ("profile", "bore", "bore_right")
_SIZES = {
    **dict.fromkeys(("holes", "cross_holes", "bosses"), ("d", "thread")),
    "slots": ("width",),
    "pockets": ("length", "width"),
    "steps": ("width", "depth"),
}
Tags = Mapping[str, str] | None  # the letter of each entry in a block's sketch


@dataclass(frozen=True)
class Question:
    path: str
    label: Phrase
    value: str = ""


def sizes(data: dict[str, Any], wording: Wording, tags: Tags = None) -> Iterator[Question]:
    for key in ("length", "width", "height") if "block" in data else ():
        yield Question(f"block.{key}", _of(say("web.step.block"), key), _shown(data["block"][key], wording))
    for path, entry, name in _entries(data, wording, tags):
        keys = _SIZES.get(path.partition(".")[0], ("d", "thread", "hex", "sphere"))
        for key in () if "d_end" in entry or "taper" in entry else (key for key in keys if key in entry):
            yield Question(f"{path}.{key}", _of(name, key), _shown(entry[key], wording))
        for key, size in (("keyway", "width"), ("flats", "across"), ("counterbore", "d")):
            own = entry.get(key, [])
            items = {"": own} if isinstance(own, dict) else {f".{index}": item for index, item in enumerate(own)}
            for place, item in items.items():
                yield Question(f"{path}.{key}{place}.{size}", _of(name, key), _shown(item[size], wording))


def _of(name: Phrase, key: str) -> Phrase:
    return say("web.step.of", what=name, size=say(f"web.step.size.{key}"))


def surfaces(data: dict[str, Any], wording: Wording, tags: Tags = None) -> Iterator[Question]:
    for face in FACES[::-1] if "block" in data else ():
        yield Question(f"faces.{face}", say(f"web.step.face.{face}"))
    for path, entry, name in _entries(data, wording, tags):
        if "thread" not in entry and ("block" in data or path.startswith(_SECTIONS)):
            size = next((entry[key] for key in ("d", "hex", "sphere", "width") if key in entry), None)
            label = say("web.step.sized", what=name, size=_shown(size, wording)) if size else name
            yield Question(f"{path}.ra", label)


def _entries(data: dict[str, Any], wording: Wording, tags: Tags) -> Iterator[tuple[str, dict[str, Any], Phrase]]:
    for key in (*_SECTIONS, *_SIZES):
        for index, entry in enumerate(data.get(key, ())):
            length = _shown(entry.get("l", ""), wording)
            number = (tags or {}).get(f"{key}.{index + 1}", index + 1)
            yield f"{key}.{index}", entry, say(f"web.step.row.{key}", number=number, length=length)


def _shown(value: object, wording: Wording) -> str:
    return str(value).replace(".", wording.number(0.5)[1])


def answered(text: str, answers: Mapping[str, str], wording: Wording) -> str:
    """The draft with the answers that differ from it. Those to no question are passed over."""
    if answers.get("material", "").strip():  # it is no longer assumed
        text = re.sub(r"(?m)^(material: .*?)  # .*$", r"\1", text, count=1)
    document = Document(text)
    asked = {one.path: one.value for ask in (sizes, surfaces) for one in ask(document.data, wording)}
    for path, was in (asked | dict.fromkeys(_TITLE, "")).items():
        typed = answers.get(path, "").strip()
        if not typed or typed == was:
            continue
        if path.startswith("faces."):
            document = document.append(("faces",), {"face": path.removeprefix("faces."), "ra": typed})
            continue
        nominal = re.match(r"[\d.,]+", was)
        typed = f"{nominal[0]} {typed}" if nominal and _TOLERANCE_ALONE.match(typed) else typed
        either = path.endswith((".d", ".thread")) and path.count(".") == 2 and not path.startswith("bosses")
        document = edited(document, Edit(action="size" if either else "set", path=path, value=typed))
    return document.text
