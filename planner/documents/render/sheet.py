"""A sheet: a template with its values, as HTML or as PDF."""

from collections.abc import Mapping
from dataclasses import field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from planner.base.findings import InputError, error
from planner.base.frozen import frozen
from planner.base.wording import Wording
from planner.documents.render.assets import font_faces, picture_uri
from planner.documents.render.engine import printing_browsers
from planner.documents.render.font import printable, shortened
from planner.documents.render.head import Head, title_rows
from planner.documents.render.sets import FORMATS
from planner.documents.render.templating import read_stylesheets, render_template

if TYPE_CHECKING:
    from planner.model.shop import Shop

PORTRAIT_WIDTH = 185  # between the margins of sheet.css
LANDSCAPE_WIDTH = 277


@frozen
class Sheet:
    """`name` ends the file's name: `<stem>-<name>.pdf`. The template extends base.html and sees `values`."""

    name: str
    template: str
    head: Head
    shop: "Shop" = field(repr=False)
    wording: Wording = field(repr=False)
    values: Mapping[str, object] = field(default_factory=dict, repr=False)
    landscape: bool = False

    def html(self) -> str:
        """One file that needs no other, and no program to print it."""
        css = read_stylesheets(("sheet.css", "screen.css", "shop.css"), self.shop.folder) + font_faces(embedded=True)
        return self._markup(Markup(css.replace("</", "<\\/")))

    def document(self) -> Any:
        """The laid-out pages, as a WeasyPrint `Document`."""
        from planner.documents.render.pdf import lay_out

        return lay_out(*self.page_source())

    def page_source(self) -> tuple[str, str, Path | None]:
        """All that laying out needs: the HTML, the CSS and the shop's folder."""
        folder = self.shop.folder
        return self._markup(None), read_stylesheets(("sheet.css", "shop.css"), folder), folder

    def pdf(self) -> bytes:
        if browsers := printing_browsers():
            from planner.documents.render.browser_pdf import browser_pdf

            return browser_pdf(browsers, *self.page_source(), bookmark=self.wording(self.head.title))
        return bytes(self.document().write_pdf())

    def content(self, format: str) -> bytes:
        if format not in FORMATS:
            raise InputError([error("unknown_sheet_format", format=format, known=FORMATS)])
        return self.pdf() if format == "pdf" else self.html().encode()

    def _markup(self, inline_css: Markup | None) -> str:
        company, folder = self.shop.settings.company, self.shop.folder
        width = LANDSCAPE_WIDTH if self.landscape else PORTRAIT_WIDTH
        footer = printable(self.wording(self.head.footer))
        if len(short := shortened(footer, width - 30)) < len(footer):
            # The revision ends the footer, and must not be what is cut.
            footer = shortened(short, width - 70) + footer[-20:]
        page = {
            "lang": self.wording.lang,
            "landscape": self.landscape,
            "css": inline_css,
            "rows": title_rows(self.head, company, self.wording, width),
            "footer": footer,
            "logo": picture_uri(company.logo, folder, company.where.at("logo")) if company.logo else None,
        }
        values = {"head": self.head, "page": page, "company": company, **self.values}
        return render_template(self.template, values, self.wording, folder)
