"""Pictures and PDFs that users attach. What is stored is known to print."""

from io import BytesIO

from checks.storage.pdfium import without_restrictions
from materials.errors import InputError

LARGEST_FILE = 50_000_000
MOST_PIXELS = 64_000_000
LONGEST_SIDE = 3000  # Over 300 dots to the inch across a sheet.
MOST_PAGES = 500
_PNG, _JPEG, _PDF = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"%PDF-"


def is_pdf(content: bytes) -> bool:
    return _PDF in content[:1024] and not content.startswith((_PNG, _JPEG))


def media_type(content: bytes) -> str:
    """Of what `read_picture` or `read_pdf` returned."""
    return "application/pdf" if is_pdf(content) else "image/png" if content.startswith(_PNG) else "image/jpeg"


def read_picture(content: bytes) -> bytes:
    """An upright PNG or JPEG of a size that prints, without the camera's metadata."""
    from PIL import Image, ImageFile, ImageOps

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # Importing WeasyPrint turns it on.
    too_large = InputError(f"The picture has over {MOST_PIXELS // 10**6} million pixels. Make it smaller.")
    try:
        original = Image.open(BytesIO(content), formats=("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF"))
        if original.width * original.height > MOST_PIXELS:
            raise too_large
        photograph = original.format in ("JPEG", "MPO")
        small = max(original.size) <= LONGEST_SIDE
        if content.startswith((_PNG, _JPEG)) and small and original.mode in ("RGB", "RGBA") and not original.getexif():
            original.load()
            return content
        picture = ImageOps.exif_transpose(original)
        if picture.mode.startswith("I;16"):  # Converting would clip it to white.
            picture = picture.convert("I").point(lambda level: level / 256)
        picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise InputError("This is not a picture that can be read, or it is damaged. Save it as PNG or JPEG.") from None
    picture.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    picture.info = {}
    picture.save(output := BytesIO(), "JPEG" if photograph else "PNG", quality=90)
    return output.getvalue()


def _is_encrypted(content: bytes) -> bool:
    from pypdf import PdfReader
    from pypdf.errors import DependencyError

    try:
        return PdfReader(BytesIO(content)).is_encrypted
    except (DependencyError, NotImplementedError):  # A cipher that pypdf lacks.
        return True


def read_pdf(content: bytes) -> bytes:
    """As it came, unless it restricts what may be done with it."""
    from pypdf import PdfReader

    try:
        if b"/Encrypt" in content and _is_encrypted(content):
            if not (opened := without_restrictions(content)):
                raise InputError("The PDF is protected by a password. Print it to a new PDF, and attach that.")
            content = opened
        reader = PdfReader(BytesIO(content))
        if not 0 < len(reader.pages) <= MOST_PAGES:
            raise InputError(f"The PDF has {len(reader.pages)} pages. It may have 1 to {MOST_PAGES}.")
        if is_pdf(content) and all(page.mediabox.width and page.mediabox.height for page in reader.pages):
            return content
    except InputError:
        raise
    except Exception:  # pypdf raises many kinds of error on a damaged file.
        pass
    raise InputError("The PDF is damaged. Print it to a new PDF, and attach that.")
