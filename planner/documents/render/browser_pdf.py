"""A sheet's PDF by way of a browser: its pages at their true size, each after the first with the running head."""

import io
import re
from pathlib import Path

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import ContentStream, DictionaryObject, IndirectObject, NameObject, StreamObject

from planner.base.findings import Finding, OutputError, error
from planner.documents.render.browser import print_page
from planner.documents.render.browser_css import ZOOM
from planner.documents.render.browser_page import HEAD_ROOM_MM, browser_page

OLDEST = 131  # the first version that prints in the page's margins, where the footer and the page number stand
_PT_PER_MM = 72 / 25.4

_working: set[str] = set()


def browser_pdf(browsers: list[str], html: str, css: str, shop_folder: Path | None, bookmark: str) -> bytes:
    """By the first of the browsers that works. If none does, each one's failure is told."""
    page = browser_page(html, css, shop_folder)
    failures: list[Finding] = []
    for browser in sorted(browsers, key=lambda one: one not in _working):
        try:
            content = _finished(print_page(browser, page), browser, bookmark)
        except OutputError as failure:
            failures += failure.findings
        else:
            _working.add(browser)
            return content
    raise OutputError(failures)


def _finished(printed: bytes, browser: str, bookmark: str) -> bytes:
    """A new file, so that nothing stays of the browser's own: neither its date nor links into the temporary folder."""
    try:
        reader = PdfReader(io.BytesIO(printed))
        about, sources = reader.metadata, list(reader.pages)
    except PyPdfError as failure:
        raise OutputError([error("browser_failed", path=browser, reason=str(failure))]) from failure
    version = re.search(r"Skia/PDF m(\d+)", (about and about.producer) or "")
    if version and int(version[1]) < OLDEST:
        raise OutputError([error("browser_too_old", path=browser, version=version[1], oldest=str(OLDEST))])
    if len(sources) < 2:  # a page of its own, such as one that says that local files are blocked
        raise OutputError([error("browser_printed_other", path=browser)])
    writer = PdfWriter()
    writer.pdf_header = reader.pdf_header
    *pages, head_page = sources
    head = _form(head_page, writer) if len(pages) > 1 else None
    for number, source in enumerate(pages):
        page = writer.add_blank_page(source.mediabox.width / ZOOM, source.mediabox.height / ZOOM)
        forms = DictionaryObject({NameObject("/Page"): _form(source, writer)})
        drawing = f"{1 / ZOOM} 0 0 {1 / ZOOM} 0 0 cm /Page Do"
        if head and number:
            forms[NameObject("/Head")] = head
            drawing += f" 1 0 0 1 0 {HEAD_ROOM_MM * _PT_PER_MM * ZOOM:.2f} cm /Head Do"
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): forms})
        contents = ContentStream(None, writer)
        contents.set_data(f"q {drawing} Q".encode())
        page.replace_contents(contents)
    writer.add_outline_item(title=bookmark, page_number=0)
    writer.add_metadata({"/Title": (about and about.title) or bookmark})
    writer.write(output := io.BytesIO())
    return output.getvalue()


def _form(page: PageObject, writer: PdfWriter) -> IndirectObject:
    """The page as one drawing. Unlike a page's own content, that takes its patterns along when it is scaled."""
    form, contents = StreamObject(), page.get_contents()
    form.set_data(contents.get_data() if contents is not None else b"")
    form[NameObject("/Type")] = NameObject("/XObject")
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = page.mediabox
    form[NameObject("/Resources")] = page["/Resources"].clone(writer)
    return writer._add_object(form.flate_encode())
