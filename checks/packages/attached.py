"""Someone else's PDF as a viewer shows it: with its fields, its markups and the state of its layers."""

from collections.abc import Iterator
from io import BytesIO
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, StreamObject

from checks.storage.pdfium import with_appearances

_HIDDEN = 2 | 32  # An annotation's flags: never shown, and not shown on screen.
_UNSEEN = ("/Link", "/Popup")
_NAMES = {"/FreeText": "text box", "/Text": "sticky note", "/PolyLine": "polyline", "/Redact": "unapplied redaction"}


def _entry(holder: Any, *keys: str) -> Any:
    for key in keys:
        holder = holder[key] if isinstance(holder, DictionaryObject) and key in holder else None
    return holder


def _items(array: Any) -> list[Any]:
    return [each.get_object() for each in array] if isinstance(array, ArrayObject) else []


def shown_annotations(page: PageObject) -> Iterator[Any]:
    for annotation in _items(_entry(page, "/Annots")):
        is_hidden = int(_entry(annotation, "/F") or 0) & _HIDDEN
        if _entry(annotation, "/Rect") and _entry(annotation, "/Subtype") not in _UNSEEN and not is_hidden:
            yield annotation


def _inherited(field: Any, key: str) -> Any:
    return next(filter(None, (_entry(field, *["/Parent"] * depth, key) for depth in range(8))), None)


def appearance(annotation: Any) -> Any:
    look = _entry(annotation, "/AP", "/N")
    if not isinstance(look, StreamObject):  # A check box has one for each state.
        look = _entry(look, _entry(annotation, "/AS") or _inherited(annotation, "/V") or "/Off")
    return look if _entry(look, "/BBox") else None


def _is_redrawn(reader: PdfReader, annotation: Any) -> bool:
    """A form can say that the stored looks of its text are not to be trusted."""
    is_stale = getattr(_entry(reader.root_object, "/AcroForm", "/NeedAppearances"), "value", False)
    return not _entry(annotation, "/AP") or (is_stale and _inherited(annotation, "/FT") in ("/Tx", "/Ch"))


def as_shown(content: bytes) -> PdfReader:
    reader = PdfReader(BytesIO(content))
    pages = [
        number
        for number, page in enumerate(reader.pages)
        if any(_is_redrawn(reader, each) for each in shown_annotations(page))
    ]
    if not pages:
        return reader
    writer = PdfWriter(clone_from=reader)
    for annotation in (each for number in pages for each in shown_annotations(writer.pages[number])):
        if _is_redrawn(reader, annotation):
            annotation.pop("/AP", None)
    writer.write(output := BytesIO())
    return PdfReader(BytesIO(with_appearances(output.getvalue(), pages)))


def keep_layers(reader: PdfReader, writer: PdfWriter) -> None:
    """Whether a layer is on is said for the whole document, so its pages alone would show every one."""
    layers = _entry(reader.root_object, "/OCProperties")
    if not (groups := _items(_entry(layers, "/OCGs"))):
        return
    if "/OCProperties" not in writer.root_object:
        states = DictionaryObject({NameObject(key): ArrayObject() for key in ("/OFF", "/AS")})
        whole = {NameObject("/OCGs"): ArrayObject(), NameObject("/D"): states}
        writer.root_object[NameObject("/OCProperties")] = DictionaryObject(whole)
    kept: Any = writer.root_object["/OCProperties"]
    on, off = ({id(each) for each in _items(_entry(layers, "/D", state))} for state in ("/ON", "/OFF"))
    starts_off = _entry(layers, "/D", "/BaseState") == "/OFF"
    for group in (each for each in groups if isinstance(each, DictionaryObject)):
        copy = group.clone(writer).indirect_reference
        kept["/OCGs"].append(copy)
        if id(group) in off or (starts_off and id(group) not in on):
            kept["/D"]["/OFF"].append(copy)
    kept["/D"]["/AS"].extend(rule.clone(writer) for rule in _items(_entry(layers, "/D", "/AS")))


def left_behind(reader: PdfReader) -> list[str]:
    """What the PDF shows or holds that a package cannot."""
    lost = []
    for number, page in enumerate(reader.pages, 1):
        for annotation in shown_annotations(page):
            kind = str(_entry(annotation, "/Subtype"))
            if kind == "/Widget":
                if appearance(annotation) is None and _inherited(annotation, "/V") not in (None, "/Off"):
                    is_unchosen = _entry(annotation, "/AS") == "/Off"
                    lost += [] if is_unchosen else [f"a filled field on page {number}"]
            elif appearance(annotation) is None:
                lost.append(f"a markup on page {number} ({_NAMES.get(kind, kind[1:31].lower())})")
            elif kind in ("/Text", "/FileAttachment"):
                lost.append(f"what a note on page {number} holds")
    if _entry(reader.root_object, "/AcroForm", "/XFA"):
        lost.append("what only Adobe's viewer shows of its XFA form")
    if _entry(reader.root_object, "/Names", "/EmbeddedFiles"):
        lost.append("the files within it")
    return list(dict.fromkeys(lost))
