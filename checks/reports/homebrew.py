"""On macOS, Pango comes from Homebrew, whose folders are not searched for libraries."""

import os
import sys


def find_libraries() -> None:
    """Call it before importing WeasyPrint, which falls back on `ctypes.util.find_library`. That reads this variable."""
    if sys.platform == "darwin":
        known = os.environ.get("DYLD_FALLBACK_LIBRARY_PATH", "").split(":")
        folders = dict.fromkeys(filter(None, [*known, "/opt/homebrew/lib", "/usr/local/lib", "/usr/lib"]))
        os.environ["DYLD_FALLBACK_LIBRARY_PATH"] = ":".join(folders)
