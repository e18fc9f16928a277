"""The report as a PDF, by WeasyPrint."""

from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from importlib.metadata import version
from pathlib import Path
from threading import Lock
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.utils import timezone

from checks import __version__
from checks.garbage import uncollected
from checks.models import Paper, Project
from checks.models.fields import digest_of
from checks.reports.homebrew import find_libraries
from checks.reports.report import Report
from checks.sheet import Result

_ONE_AT_A_TIME = Lock()  # The fonts and the parsed style sheets are shared, and are not safe across threads.


class PdfUnavailableError(OSError):
    """WeasyPrint's system libraries are missing."""


@dataclass(frozen=True)
class TitleBlock:
    firm: str = ""
    project: str = ""
    number: str = ""
    author: str = ""
    checker: str = ""
    revision: str = ""
    day: date = field(default_factory=timezone.localdate)
    paper: str = Paper.LETTER

    @classmethod
    def of(cls, project: Project) -> "TitleBlock":
        names = (project.author, project.checker)
        return cls(project.firm, project.name, project.number, *names, project.revision, paper=project.paper)


def _assets() -> tuple[list[Path], list[Path]]:
    """The style sheets and the fonts."""
    static = Path(settings.STATICFILES_DIRS[0])
    names = ("math", "report", "print", "manual")
    return [static / "css" / f"{name}.css" for name in names], sorted(static.glob("fonts/*.ttf"))


@cache
def printer_digest() -> str:
    """Of all but the HTML that a PDF depends on."""
    styles, fonts = _assets()
    return digest_of(version("weasyprint").encode() + b"".join(file.read_bytes() for file in styles + fonts))


class _Printer:
    def __init__(self) -> None:
        find_libraries()
        try:
            import weasyprint  # Slow to import.
        except OSError as error:
            raise PdfUnavailableError(
                "PDFs need WeasyPrint's system library, Pango. Run scripts/start.py, which says how to install it."
            ) from error
        sheets, fonts = _assets()
        own_fonts = {font.as_uri() for font in fonts}

        class OwnAssetsOnly(weasyprint.urls.URLFetcher):  # type: ignore[misc]
            def fetch(self, url: str, headers: Any = None) -> Any:
                if not (url.startswith("data:") or url in own_fonts):
                    raise ValueError(f"{url} is not one of Alucheck's assets")
                return super().fetch(url, headers)

        self.weasyprint, self.fetcher = weasyprint, OwnAssetsOnly()
        self.fonts = weasyprint.text.fonts.FontConfiguration()
        options = {"font_config": self.fonts, "url_fetcher": self.fetcher}
        self.styles = [
            weasyprint.CSS(string=css.read_text("utf-8"), base_url=css.as_uri(), **options) for css in sheets
        ]

    def print(self, html: str) -> bytes:
        document = self.weasyprint.HTML(string=html, url_fetcher=self.fetcher)
        return bytes(document.write_pdf(stylesheets=self.styles, font_config=self.fonts))

    def missing(self, html: str) -> str:
        document = self.weasyprint.HTML(string=html, url_fetcher=self.fetcher)
        laid_out = document.render(stylesheets=self.styles, font_config=self.fonts)
        laid_out.write_pdf()  # Glyphs are looked up as they are drawn.
        return "".join(sorted({chr(code) for font in laid_out.fonts.values() for code in font.missing}))


_printer = cache(_Printer)


def html_to_pdf(html: str) -> bytes:
    """Prints with the report's style sheets. Nothing is fetched but data: images and the bundled fonts."""
    with _ONE_AT_A_TIME, uncollected():
        return _printer().print(html)


def missing_characters(html: str) -> str:
    """Those that neither the bundled fonts nor the system's have."""
    with _ONE_AT_A_TIME:
        return _printer().missing(html)


def report_html(results: Sequence[Result], block: TitleBlock | None = None, confirmed: Container[str] = ()) -> str:
    reports = [Report(result, confirmed=confirmed) for result in results]
    context = {"reports": reports, "title_block": block or TitleBlock(), "version": __version__}
    return render_to_string("reports/document.html", context)


def report_pdf(results: Sequence[Result], block: TitleBlock | None = None, confirmed: Container[str] = ()) -> bytes:
    return html_to_pdf(report_html(results, block, confirmed))
