"""A package shows what the attached PDF shows. Both are rendered, and their pixels compared."""

from io import BytesIO

import numpy as np
import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import BooleanObject, TextStringObject

from checks.models import Attachment
from checks.packages.binding import LEFT, RIGHT, TOP, Binding
from checks.packages.drawing import _stream, pdf_object
from tests.files import blank_pdf, upload

SIZE = 200
FONT = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica", "/Encoding": "/WinAnsiEncoding"}
PLACE = {"/Type": "/Annot", "/Rect": [20, 20, 180, 60], "/F": 4}
FIELD = PLACE | {"/Subtype": "/Widget", "/FT": "/Tx", "/T": TextStringObject("n"), "/V": TextStringObject("4 bolts")}
FIELD["/DA"] = TextStringObject("/F 24 Tf 0 g")


def drawing(markup=None, look=None, layers=None, hidden_markup=False, page=None, password=None):
    """“4 bolts”, and under it “2 bolts” on a layer."""
    writer = PdfWriter()
    sheet = writer.add_blank_page(SIZE, SIZE)
    layer = writer._add_object(pdf_object({"/Type": "/OCG", "/Name": TextStringObject("Old")}))
    text = b"BT /F 30 Tf 20 150 Td (4 bolts) Tj ET /OC /L BDC BT /F 30 Tf 20 110 Td (2 bolts) Tj ET EMC"
    resources = {"/Font": {"/F": FONT}, "/Properties": {"/L": layer}}
    sheet.update(pdf_object({"/Contents": _stream(writer, text, {}), "/Resources": resources, **(page or {})}))
    states = {"off": {"/OFF": [layer]}, "base": {"/BaseState": "/OFF"}, None: {}}[layers]
    writer.root_object.update(pdf_object({"/OCProperties": {"/OCGs": [layer], "/D": states}}))
    if markup:
        form = {"/Subtype": "/Form", "/BBox": [0, 0, 160, 40]}
        extras = ({"/AP": {"/N": _stream(writer, look, form)}} if look else {}) | (
            {"/OC": layer} if hidden_markup else {}
        )
        annotation = writer._add_object(pdf_object(markup | extras))
        sheet.update(pdf_object({"/Annots": [annotation]}))
        if "/FT" in markup:
            fields = {"/Fields": [annotation], "/DR": {"/Font": {"/F": FONT}}, "/NeedAppearances": BooleanObject(True)}
            writer.root_object.update(pdf_object({"/AcroForm": fields}))
    if password is not None:
        writer.encrypt(password, "the owner's", permissions_flag=4)
    writer.write(output := BytesIO())
    return output.getvalue()


def pixels(pdf, number=0, crop=(0, 0, 0, 0)):
    with pypdfium2.PdfDocument(pdf) as document:
        document.init_forms()
        if document.formenv:
            pypdfium2.raw.FPDF_RemoveFormFieldHighlight(document.formenv)
        return np.array(document[number].render(scale=5, crop=crop).to_pil().convert("L").resize((100, 100)), float)


def bound(*pdfs):
    """The place of each within its sheet."""
    binding, side = Binding("", ""), (612 - LEFT - RIGHT - SIZE) / 2
    for pdf in pdfs:
        binding.add("Drawing", pdf, blank_pdf(), attached=True)
    package, margins = binding.finish(), (LEFT + side, 792 - TOP - SIZE, RIGHT + side, TOP)
    return [pixels(package, number, margins) for number in range(len(pdfs))]


def alike(one, other):
    return np.abs(one - other).max() < 60  # Of 255. Text that is missing differs by over 150.


RED, BLOCK = {"/C": [1, 0, 0], "/BS": {"/W": 4}}, b"0 0 160 40 re f"
CASES = {
    "a layer that is off": {"layers": "off"},
    "layers that start off": {"layers": "base"},
    "a field with no appearance": {"markup": FIELD},
    "a rectangle with none": {"markup": PLACE | RED | {"/Subtype": "/Square"}},
    "an ellipse with none": {"markup": PLACE | RED | {"/Subtype": "/Circle"}},
    "ink with none": {"markup": PLACE | RED | {"/Subtype": "/Ink", "/InkList": [[30, 30, 170, 50]]}},
    "a stamp": {"markup": PLACE | {"/Subtype": "/Stamp"}, "look": BLOCK},
    "a turned page": {"markup": FIELD, "page": {"/Rotate": 90}},
}


@pytest.mark.parametrize("name", CASES)
def test_a_package_shows_what_the_pdf_shows(name):
    pdf, plain = drawing(**CASES[name]), drawing()
    assert not alike(pixels(pdf), pixels(plain))
    before, itself, after = bound(plain, pdf, plain)
    assert alike(itself, pixels(pdf))
    assert alike(before, pixels(plain))
    assert alike(after, pixels(plain))


def test_a_markup_on_a_hidden_layer_stays_hidden():
    """PDFium ignores the layer of an annotation, so the page without the markup is the reference."""
    pdf = drawing(PLACE | {"/Subtype": "/Stamp"}, BLOCK, layers="off", hidden_markup=True)
    assert alike(*bound(pdf), pixels(drawing(layers="off")))


def test_a_field_whose_stored_look_is_stale_shows_its_value():
    assert alike(*bound(drawing(FIELD, look=BLOCK)), pixels(drawing(FIELD)))


def attach(owner, project, pdf):
    return owner.post(f"/projects/{project.pk}/files/new/", {"file": upload("plan.pdf", pdf)}, follow=True).text


def test_what_cannot_be_kept_is_named_at_upload(owner, project):
    assert "leave out" not in attach(owner, project, drawing(FIELD))
    box = PLACE | {"/Subtype": "/FreeText", "/Contents": TextStringObject("Use 6 bolts")}
    assert "leave out a markup on page 1 (text box)" in attach(owner, project, drawing(box))


def test_a_pdf_that_only_restricts_is_accepted(owner, project):
    attach(owner, project, drawing(layers="off", password=""))
    stored = Attachment.objects.get().blob.content
    assert not PdfReader(BytesIO(stored)).is_encrypted
    assert alike(*bound(stored), pixels(drawing(layers="off")))


def test_what_the_build_would_refuse_is_refused_at_upload(owner, project):
    assert "damaged PDF" in attach(owner, project, drawing(page={"/CropBox": [0, 0, 0, 0]}))
    assert not Attachment.objects.exists()
