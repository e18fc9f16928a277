"""Draws whole pages and a line of text on a PDF page.

A page is drawn as a form, with its content left as it is. pypdf's own merging parses and rewrites all of it, which
would make the joining of a long package slower than the rendering of what changed.
"""

from pathlib import Path
from typing import Any, NamedTuple

from django.conf import settings
from fontTools.ttLib import TTFont
from pypdf import PageObject, PdfWriter, Transformation
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
)

from checks.packages.attached import appearance, shown_annotations


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, corners: Any, matrix: Transformation | None = None) -> "Box":
        x1, y1, x2, y2 = (float(number.get_object()) for number in corners)
        xs, ys = zip(*((matrix or Transformation()).apply_on((x, y)) for x in (x1, x2) for y in (y1, y2)), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


def pdf_object(value: Any) -> Any:
    """Text is taken as a name."""
    if isinstance(value, PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(key): pdf_object(member) for key, member in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(pdf_object, value))
    return {str: NameObject, int: NumberObject, float: FloatObject}[type(value)](value)


def _stream(writer: PdfWriter, data: bytes, entries: dict[str, Any]) -> Any:
    stream = DecodedStreamObject()
    stream.set_data(data)
    stream.update(pdf_object(entries))
    return writer._add_object(stream.flate_encode())  # pypdf has no public way to add a stream.


def embedded_font(writer: PdfWriter) -> Any:
    """The report's own, for ASCII text. Plan reviewers ask that every font be embedded."""
    path = Path(settings.STATICFILES_DIRS[0]) / "fonts" / "regular.ttf"
    with TTFont(path) as font:
        head, scale, glyphs = font["head"], 1000 / font["head"].unitsPerEm, font.getBestCmap()
        widths = [font["hmtx"][glyphs.get(code, ".notdef")][0] * scale for code in range(32, 127)]
        box = [edge * scale for edge in (head.xMin, head.yMin, head.xMax, head.yMax)]
    data = path.read_bytes()
    descriptor = {"/Type": "/FontDescriptor", "/FontName": "/Calc", "/Flags": 34, "/FontBBox": box, "/ItalicAngle": 0}
    descriptor |= {"/Ascent": box[3], "/Descent": box[1], "/CapHeight": 660, "/StemV": 80}
    descriptor["/FontFile2"] = _stream(writer, data, {"/Length1": len(data)})
    entries = {"/Type": "/Font", "/Subtype": "/TrueType", "/BaseFont": "/Calc", "/Encoding": "/WinAnsiEncoding"}
    metrics = {"/FirstChar": 32, "/LastChar": 126, "/Widths": widths}
    return writer._add_object(
        pdf_object({**entries, **metrics, "/FontDescriptor": writer._add_object(pdf_object(descriptor))})
    )


class Painter:
    def __init__(self, writer: PdfWriter) -> None:
        self.writer = writer
        self.resources: dict[str, dict[str, Any]] = {"/XObject": {}, "/Font": {}}
        self.operators: list[str] = []

    def form_of(self, page: PageObject) -> Any:
        contents = page.get_contents()
        entries = {"/Type": "/XObject", "/Subtype": "/Form", "/BBox": list(Box.around(page.cropbox))}
        kept = {key: page[key].clone(self.writer) for key in ("/Resources", "/Group") if key in page}
        return _stream(self.writer, b"" if contents is None else contents.get_data(), entries | kept)

    def draw(self, form: Any, matrix: Transformation | None = None) -> None:
        name = f"/X{len(self.operators)}"
        self.resources["/XObject"][name] = form
        numbers = " ".join(f"{number:.5f}" for number in (matrix or Transformation()).ctm)
        self.operators.append(f"q {numbers} cm {name} Do Q")

    def write(self, text: str, font: Any, size: float, x: float, y: float) -> None:
        """Only our own words, which need no escaping."""
        self.resources["/Font"]["/F"] = font
        self.operators.append(f"BT /F {size} Tf {x:.2f} {y:.2f} Td ({text}) Tj ET")

    def fit(self, page: PageObject, room: Box) -> None:
        """The page as a viewer shows it, turned if it is wide. Markups, stamps and filled fields become part of the
        picture. Links, scripts and embedded files stay behind."""
        crop, media = Box.around(page.cropbox), Box.around(page.mediabox)
        seen = Box(*map(max, crop[:2], media[:2]), *map(min, crop[2:], media[2:]))
        matrix = Transformation().scale(float(page.user_unit)).rotate(-page.rotation)
        shown = Box.around(pdf_object(list(seen)), matrix)
        if shown.width > max(shown.height, room.width):
            matrix = matrix.rotate(90)
            shown = Box.around(pdf_object(list(seen)), matrix)
        scale = min(room.width / shown.width, room.height / shown.height, 1)
        matrix = matrix.translate(-shown.left, -shown.top).scale(scale)
        matrix = matrix.translate(room.left + (room.width - scale * shown.width) / 2, room.top)
        whole = Painter(self.writer)
        whole.draw(self.form_of(page))
        for annotation in shown_annotations(page):
            whole._draw_annotation(annotation)
        self.draw(whole._as_form(seen), matrix)

    def _as_form(self, box: Box, layer: Any = None) -> Any:
        """What has been drawn, cut off at the box."""
        entries = {"/Type": "/XObject", "/Subtype": "/Form", "/BBox": list(box), "/Resources": self.resources}
        in_layer = {"/OC": layer.clone(self.writer)} if layer else {}
        return _stream(self.writer, "\n".join(self.operators).encode(), entries | in_layer)

    def _draw_annotation(self, annotation: Any) -> None:
        if (look := appearance(annotation)) is None:
            return
        own_matrix: Any = tuple(map(float, look["/Matrix"])) if "/Matrix" in look else Transformation().ctm
        own, place = Box.around(look["/BBox"], Transformation(own_matrix)), Box.around(annotation["/Rect"])
        if own.width and own.height:
            moved = Transformation().translate(-own.left, -own.bottom)
            moved = moved.scale(place.width / own.width, place.height / own.height).translate(place.left, place.bottom)
            form = look.clone(self.writer)
            form[NameObject("/Subtype")] = NameObject("/Form")
            painter = Painter(self.writer) if "/OC" in annotation else self
            painter.draw(form.indirect_reference, moved)
            if painter is not self:
                self.draw(painter._as_form(place, annotation.raw_get("/OC")))

    def onto(self, page: PageObject) -> None:
        page[NameObject("/Resources")] = pdf_object(self.resources)
        page[NameObject("/Contents")] = _stream(self.writer, "\n".join(self.operators).encode(), {})
