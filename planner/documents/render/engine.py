"""Which program makes the PDFs: WeasyPrint, or an installed browser where Pango is missing."""

import io
import os
from collections.abc import Sequence
from functools import cache
from importlib import import_module

from planner.base.findings import InputError, OutputError, error

# In the environment, so that it reaches the processes that a command starts.
VARIABLE = "PLANNER_PDF_ENGINE"
ENGINES = ("weasyprint", "browser")
# No other sheet would fare better.
NO_PDF = (
    *("no_pango", "weasyprint_unusable", "no_browser", "browser_not_there", "unknown_pdf_engine"),
    *("browser_failed", "browser_too_slow", "browser_too_old", "browser_printed_other"),
)


def asked_engine() -> str:
    """Empty when the choice is ours."""
    return os.environ.get(VARIABLE, "").strip().lower()


def printing_browsers() -> list[str]:
    """The browsers to print with; none when WeasyPrint prints."""
    asked = asked_engine()
    if asked and asked not in ENGINES:
        raise InputError([error("unknown_pdf_engine", name=asked, known=ENGINES)])
    if asked != "browser" and has_weasyprint():
        return []
    if asked == "weasyprint":
        raise OutputError([error("weasyprint_unusable")])
    from planner.documents.render.browser import installed_browsers

    if browsers := installed_browsers():
        return browsers
    raise OutputError([error("no_browser" if asked else "no_pango")])


@cache
def has_weasyprint() -> bool:
    try:
        import_module("planner.documents.render.pdf")
    except OutputError:
        return False
    return True


def joined(pdfs: Sequence[bytes]) -> bytes:
    """Several PDFs as one, with their bookmarks and the first one's title."""
    if len(pdfs) == 1:
        return pdfs[0]
    from pypdf import PdfWriter

    writer = PdfWriter(clone_from=io.BytesIO(pdfs[0]))
    for pdf in pdfs[1:]:
        writer.append(io.BytesIO(pdf))
    writer.write(output := io.BytesIO())
    return output.getvalue()
