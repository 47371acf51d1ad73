"""A sheet's CSS, rewritten so that a browser lays it out as WeasyPrint does and has no file to fetch."""

import mimetypes
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

import tinycss2
from tinycss2.bytes import decode_stylesheet_bytes

from planner.documents.render.assets import OwnFiles, data_uri

# A browser rounds each rule to whole pixels of 0.26 mm, which makes thin and thick alike and every table taller.
# So it prints this many times larger, and the pages are scaled back.
ZOOM = 8
# The running head is printed on one more page, which the footer must not count.
LESS_ONE = "pages-less-one"

_UNITS = ("mm", "cm", "q", "in", "pt", "pc", "px")
_PAPER_MM = {
    **{"a5": (148, 210), "a4": (210, 297), "a3": (297, 420), "a2": (420, 594), "b5": (176, 250), "b4": (250, 353)},
    **{"letter": (215.9, 279.4), "legal": (215.9, 355.6), "ledger": (279.4, 431.8)},
}


def embedded(url: str, files: OwnFiles, base: str) -> str:
    """An own file as a data URI; any other is noted as refused."""
    url = url.strip()
    if not url or url.startswith(("#", "data:")):
        return url
    path = files.find(urljoin(base, url))
    if path is None:
        return ""
    return data_uri(mimetypes.types_map.get(path.suffix.lower(), "application/octet-stream"), path.read_bytes())


def for_browser(css: str, files: OwnFiles, base: str, within: tuple[Path, ...] = ()) -> str:
    """Also for the declarations of a `style` attribute. `within` are the files that import this one."""
    tokens = tinycss2.parse_component_value_list(css, skip_comments=True)
    return "".join(_Rewriter(files, base, within).rules(tokens, on_page=False)).replace("</", "<\\/")


def imported(url: str, media: str, files: OwnFiles, base: str, within: tuple[Path, ...] = ()) -> str:
    url = urljoin(base, url.strip())
    path = files.find(url)
    if path is None or path in within:
        return ""
    css = for_browser(decode_stylesheet_bytes(path.read_bytes())[0], files, url, (*within, path))
    return f"@media {media} {{{css}}}" if media.strip() else css


class _Rewriter:
    def __init__(self, files: OwnFiles, base: str, within: tuple[Path, ...]) -> None:
        self.files, self.base, self.within = files, base, within

    def rules(self, tokens: Iterable[Any], on_page: bool) -> Iterator[str]:
        for statement in _statements(tokens):
            first, *rest = statement
            name = first.lower_value if first.type in ("at-keyword", "ident") else ""
            if first.type == "at-keyword" and name == "import":
                target, *media = [token for token in rest if token.type != "whitespace" and token != ";"] or [first]
                url = target.value if target.type == "string" else _url_of(target) or ""
                yield imported(url, " ".join(one.serialize() for one in media), self.files, self.base, self.within)
            elif on_page and name == "size":
                yield f"size: {_paper(rest)};"
            else:
                page = on_page or (first.type == "at-keyword" and name == "page")
                yield from (self._token(token, page) for token in statement)

    def _token(self, token: Any, on_page: bool) -> str:
        if (url := _url_of(token)) is not None:
            return f'url("{tinycss2.serializer.serialize_string_value(embedded(url, self.files, self.base))}")'
        if token.type == "{} block":
            return "{" + "".join(self.rules(token.content, on_page)) + "}"
        if token.type == "function":
            inner = "".join(self._token(one, on_page) for one in token.arguments)
            if token.lower_name == "counter" and inner.strip() == "pages":
                inner += f", {LESS_ONE}"
            return f"{token.name}({inner})"
        if token.type == "error":
            return " "
        return _zoomed(token) if on_page and _is_length(token) else str(token.serialize())


def _statements(tokens: Iterable[Any]) -> Iterator[list[Any]]:
    """Each rule or declaration, without the space before it."""
    statement: list[Any] = []
    for token in tokens:
        if statement or token.type != "whitespace":
            statement.append(token)
        if token == ";" or token.type == "{} block":
            yield statement
            statement = []
    if statement:
        yield statement


def _url_of(token: Any) -> str | None:
    if token.type == "function" and token.lower_name == "url":
        return "".join(one.value for one in token.arguments if one.type == "string")
    return str(token.value) if token.type == "url" else None


def _is_length(token: Any) -> bool:
    return bool(token.type == "dimension" and token.lower_unit in _UNITS)


def _zoomed(length: Any) -> str:
    return f"{length.value * ZOOM:g}{length.unit}"


def _paper(tokens: list[Any]) -> str:
    words = [token.lower_value for token in tokens if token.type == "ident"]
    sides = next((_PAPER_MM[word] for word in words if word in _PAPER_MM), _PAPER_MM["a4"])
    named = (f"{side * ZOOM:g}mm" for side in sorted(sides, reverse="landscape" in words))
    return " ".join([_zoomed(token) for token in tokens if _is_length(token)] or named)
