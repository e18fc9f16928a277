"""Joins rendered pieces into one PDF, and puts the title block and "Sheet n of N" on every sheet."""

from io import BytesIO
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import ArrayObject, DictionaryObject, NameObject

from checks import __version__
from checks.packages.attached import as_shown, keep_layers, left_behind
from checks.packages.drawing import Box, Painter, embedded_font, pdf_object
from materials.errors import InputError, quoted

# In points, as static/css/print.css has them.
LEFT, RIGHT, TOP, BOTTOM = 61.2, 50.4, 86.4, 43.2
SHEET_CELL_START = 0.82  # Of the title block's width.
SHEET_TEXT = (4.0, 14.3)  # From that start, and up from the top margin.
_BASELINE = 0.29  # Of a line's height.
_LINK, _LINK_TO_MARK = "sheet:", "mark:"
_DAMAGED = (PyPdfError, ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError)


class Binding:
    def __init__(self, title: str, author: str) -> None:
        self.writer = PdfWriter()
        self.writer.pdf_header = "%PDF-1.7"
        self.writer.add_metadata({"/Title": title, "/Author": author, "/Creator": f"Alucheck {__version__}"})
        self.writer.page_mode = "/UseOutlines"
        self._frames: dict[bytes, tuple[PageObject, Any]] = {}
        self._sheets: list[tuple[PageObject, Painter]] = []
        self._first_sheets: dict[str, int] = {}  # By mark.

    def add(self, title: str, pdf: bytes, frame: bytes, attached: bool, mark: str = "") -> None:
        """`frame` is a sheet with nothing but the title block. An `attached` PDF is fitted within it."""
        if frame not in self._frames:
            blank = PdfReader(BytesIO(frame)).pages[0]
            self._frames[frame] = blank, Painter(self.writer).form_of(blank)
        blank, form = self._frames[frame]
        width, height, first = float(blank.mediabox.width), float(blank.mediabox.height), len(self._sheets)
        self._first_sheets[mark] = first + 1
        try:
            reader = as_shown(pdf) if attached else PdfReader(BytesIO(pdf))
            keep_layers(reader, self.writer)
            for source in reader.pages:
                page, painter = self.writer.add_blank_page(width, height), Painter(self.writer)
                if attached:
                    painter.fit(source, Box(LEFT, BOTTOM, width - RIGHT, height - TOP))
                else:
                    painter.draw(painter.form_of(source))
                    page[NameObject("/Annots")] = ArrayObject(map(_bare_link, source.annotations or ()))
                painter.draw(form)
                self._sheets.append((page, painter))
        except _DAMAGED:
            if not attached:
                raise
            raise InputError(f"{quoted(title)} is a damaged PDF. Print it to a new PDF, and attach that.") from None
        if title or attached:
            bookmark = self.writer.add_outline_item(title=title, page_number=first, is_open=False)
            for headings in (entry for entry in (() if attached else reader.outline) if isinstance(entry, list)):
                self._bookmark(reader, headings, first, bookmark)
        else:  # Sections that share their sheets keep their own headings.
            self._bookmark(reader, reader.outline, first, None)
        self.writer.reset_translation(reader)  # Lets go of the reader.

    def _bookmark(self, reader: PdfReader, headings: list[Any], first: int, parent: Any) -> None:
        last = parent
        for heading in headings:
            if isinstance(heading, list):
                self._bookmark(reader, heading, first, last)
            else:
                page = first + (reader.get_destination_page_number(heading) or 0)
                last = self.writer.add_outline_item(title=heading.title, page_number=page, parent=parent, is_open=False)

    def finish(self) -> bytes:
        font = embedded_font(self.writer)
        for number, (page, painter) in enumerate(self._sheets, 1):
            width, height = float(page.mediabox.width), float(page.mediabox.height)
            x, y = LEFT + SHEET_CELL_START * (width - LEFT - RIGHT) + SHEET_TEXT[0], height - TOP + SHEET_TEXT[1]
            painter.write(f"Sheet {number} of {len(self._sheets)}", font, 8.5, x, y)
            for link in page.annotations or ():
                if isinstance(sheet := link["/Dest"], str):
                    # A calculation leaves a blank for this, so it is not rendered again when its source moves.
                    sheet, blank = self._first_sheets[sheet[1:]], Box.around(link["/Rect"])
                    painter.write(f"sheet {sheet}", font, 8.5, blank.left, blank.bottom + _BASELINE * blank.height)
                link[NameObject("/Dest")] = pdf_object([self._sheets[sheet - 1][0].indirect_reference, "/Fit"])
            painter.onto(page)
        output = BytesIO()
        self.writer.write(output)
        return output.getvalue()


def try_binding(title: str, pdf: bytes) -> list[str]:
    """Raises what the build of a package would. Returns what the package would leave out."""
    blank = PdfWriter()
    blank.add_blank_page(612, 792)
    blank.write(frame := BytesIO())
    binding = Binding("", "")
    binding.add(title, pdf, frame.getvalue(), attached=True)
    try:
        binding.finish()
        return left_behind(as_shown(pdf))
    except _DAMAGED:
        raise InputError(f"{quoted(title)} is a damaged PDF. Print it to a new PDF, and attach that.") from None


def _bare_link(reference: Any) -> DictionaryObject:
    """Our pieces link only to `sheet:N` or `mark:B1`. That stands in for the page until it has been added."""
    link = reference.get_object()
    address = link["/A"]["/URI"]
    sheet = int(address.removeprefix(_LINK)) if address.startswith(_LINK) else f"/{address.removeprefix(_LINK_TO_MARK)}"
    place = {"/Rect": list(map(float, link["/Rect"])), "/Dest": sheet}
    bare: DictionaryObject = pdf_object({"/Type": "/Annot", "/Subtype": "/Link", "/Border": [0, 0, 0], **place})
    return bare
