"""The help pages. They are wording, so they are installed with the program and come in the page's language.

A topic is `web.help.<topic>.title` and `.text`, in any wording file. A page names its own with `{% set help = ... %}`,
or else takes that of its `section`. In the text, a line is a paragraph, a heading (`# `) or an item of a list (`- `).
"""

import re
from itertools import groupby

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from planner.base.wording import Wording
from planner.web.pages import page, view_of

_TITLE = re.compile(r"web\.help\.(\w+)\.title")
_TAGS = {"# ": "h2", "- ": "li"}


def topics(wording: Wording) -> list[str]:
    return [found[1] for key in wording.sentences if (found := _TITLE.fullmatch(key))]


def help_page(request: Request) -> Response:
    view = view_of(request)
    known = topics(view.wording)
    topic = request.path_params.get("topic", "parts")
    if topic not in known:
        raise HTTPException(404)
    lines = filter(None, view.wording.text(f"web.help.{topic}.text").splitlines())
    blocks = [
        (tag, [line if tag == "p" else line[2:] for line in run])
        for tag, run in groupby(lines, lambda line: _TAGS.get(line[:2], "p"))
    ]
    return page(request, view, "help.html", topic=topic, topics=known, blocks=blocks)
