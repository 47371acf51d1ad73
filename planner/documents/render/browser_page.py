"""A sheet as the one HTML file that a browser prints."""

import re
from html import escape
from html.parser import HTMLParser
from pathlib import Path

from planner.documents.render.assets import OwnFiles, font_faces
from planner.documents.render.browser_css import LESS_ONE, ZOOM, embedded, for_browser, imported

HEAD_ROOM_MM = 60  # the running head stands at the bottom of a strip so high, at the top of the last page
_MOST_PAGES = 999
_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
_SOURCES = {"img": ("src",), "image": ("href", "xlink:href"), "use": ("href", "xlink:href")}
_PLAIN = ("svg", "title")
_LEFT_OUT = ("meta", "link", "base", "iframe")  # they could lead the browser elsewhere, whatever the policy says
_SIZES = re.compile(r"\d(?:-\d+)+")  # a browser would break KR 55-529 at its hyphen
_MARGIN_BOXES = [f"{edge}-{place}" for edge in ("top", "bottom") for place in ("left", "center", "right")]

_PLAIN_PAGE = "@page { size: A4; margin: 20mm; font-size: 9pt }"  # where a shop's style sheet states none
_OWN_CSS = f"""
body {{ zoom: {ZOOM} }}
html {{ print-color-adjust: exact; text-rendering: geometricPrecision }}
@counter-style {LESS_ONE} {{ system: fixed 2; symbols: {" ".join(f'"{n}"' for n in range(1, _MOST_PAGES + 1))} }}
#head-page {{ page: head-page; break-before: page; height: {HEAD_ROOM_MM}mm; padding-bottom: 2mm;
  box-sizing: border-box; display: flex; flex-direction: column; justify-content: flex-end }}
"""
# Last of all, since the browser lets a later margin box win over a more specific one.
_NO_FOOTER = "@page head-page {" + "".join(f"@{box} {{ content: none !important }}" for box in _MARGIN_BOXES) + "}"


def browser_page(html: str, css: str, shop_folder: Path | None) -> str:
    """It holds every file that it needs and runs no script.

    No browser can repeat an element in the page's margin, so the running head moves to a last page of its own.
    """
    files = OwnFiles(shop_folder)
    page = _Page(files)
    page.feed(html)
    page.close()
    # As in WeasyPrint, a template's own rules win over the style sheets, however specific those are.
    layer = f"@layer sheets {{{for_browser(_PLAIN_PAGE + css, files, files.base_url)}}}"
    files.check()
    return (
        f'<!DOCTYPE html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f"<style>{font_faces(embedded=True)}{_OWN_CSS}{layer}</style>"
        f'{"".join(page.body)}<style>{_NO_FOOTER}</style><div id="head-page">{"".join(page.head)}</div>'
    )


class _Page(HTMLParser):
    def __init__(self, files: OwnFiles) -> None:
        super().__init__()
        self.files = files
        self.body: list[str] = []
        self.head: list[str] = []
        self._head_tags: list[str] = []  # the running head's tag, for each such element that is open
        self._in_style = False
        self._plain = 0  # how many elements are open whose text takes no HTML tags

    def _write(self, text: str) -> None:
        (self.head if self._head_tags else self.body).append(text)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]], end: str = ">") -> None:
        values, base = {name: value or "" for name, value in attrs}, self.files.base_url
        if tag == "link" and "stylesheet" in values.get("rel", "").lower().split():
            self._write(f"<style>{imported(values.get('href', ''), values.get('media', ''), self.files, base)}</style>")
        if tag in _LEFT_OUT:
            return
        if tag in ("embed", "object"):  # WeasyPrint takes them for pictures
            tag, values["src"] = "img", values.get("src") or values.get("data", "")
        if tag in self._head_tags or (not self.head and "running" in values.get("class", "").split()):
            self._head_tags.append(tag)
        for name, value in values.items():
            if name in _SOURCES.get(tag, ()):
                values[name] = embedded(value, self.files, base)
            elif name == "style" and "url(" in value.lower():
                values[name] = for_browser(value, self.files, base)
        self._in_style = tag == "style"
        self._plain += tag in _PLAIN and end == ">"
        self._write(f"<{tag}" + "".join(f' {name}="{escape(value)}"' for name, value in values.items()) + end)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs, "/>")

    def handle_endtag(self, tag: str) -> None:
        self._in_style = False
        self._plain -= tag in _PLAIN
        self._write(f"</{tag}>")
        if tag in self._head_tags:
            self._head_tags.pop()

    def handle_data(self, data: str) -> None:
        if self._in_style:
            self._write(for_browser(data, self.files, self.files.base_url))
        else:
            text = escape(data, quote=False)
            self._write(text if self._plain else _SIZES.sub(r"<nobr>\g<0></nobr>", text))
