"""HTML to pages. Importing this module loads WeasyPrint and Pango, so only a request for a PDF does."""

import atexit
import io
import mimetypes
from contextlib import redirect_stdout
from functools import lru_cache
from pathlib import Path
from typing import Any
from weakref import WeakSet

from planner.base.findings import OutputError, error
from planner.documents.render.assets import OwnFiles, files_read, font_faces, own_file
from planner.documents.render.scratch import in_scratch

try:
    # WeasyPrint prints its own advice on standard output when a library is missing.
    # Looking for one makes temporary files.
    with redirect_stdout(io.StringIO()), in_scratch():
        from weasyprint import CSS, HTML
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import URLFetcher, URLFetcherResponse
except OSError as failure:
    raise OutputError([error("no_pango")]) from failure

_TYPES = mimetypes.types_map
_fonts_in_use: WeakSet[Any] = WeakSet()


@atexit.register
def remove_font_copies() -> None:
    """WeasyPrint removes its temporary copies of the fonts when they are collected, which a quick exit never does."""
    for fonts in _fonts_in_use:
        fonts.__del__()


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Serves data URIs and the shop's and the package's own files."""

    def __init__(self, files: OwnFiles) -> None:
        super().__init__(allowed_protocols=["data"])
        self.files = files

    def fetch(self, url: str, headers: object = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url)
        path = self.files.find(url)
        if path is None:
            raise ValueError("not one of the shop's own files")
        kind = _TYPES.get(path.suffix.lower(), "application/octet-stream")
        return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})


@lru_cache(maxsize=4)
def _style(css: str, shop_folder: Path | None) -> tuple[Any, Any, set[Path]]:
    """Fonts are loaded and the CSS is parsed once for all the sheets of a run."""
    fonts, files = FontConfiguration(), OwnFiles(shop_folder)
    _fonts_in_use.add(fonts)
    with files_read() as imported, in_scratch():
        parsed = CSS(
            string=css + font_faces(embedded=False),
            base_url=files.base_url,
            font_config=fonts,
            url_fetcher=_Fetcher(files),
        )
    files.check()
    return parsed, fonts, imported


def lay_out(html: str, css: str, shop_folder: Path | None) -> Any:
    """A WeasyPrint `Document`."""
    stylesheet, fonts, imported = _style(css, shop_folder)
    for path in imported:  # counts as read, for `files_read`
        own_file(path, shop_folder)
    files = OwnFiles(shop_folder)
    page = HTML(string=html, base_url=files.base_url, url_fetcher=_Fetcher(files))
    document = page.render(font_config=fonts, stylesheets=[stylesheet])
    files.check()
    return document
