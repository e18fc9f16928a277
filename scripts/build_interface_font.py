"""Makes the pages' typeface, static/fonts/interface.woff2, from IBM Plex Sans.

Unpack the Python package fontpkg-ibm-plex-sans, then run:
    python scripts/build_interface_font.py FOLDER/fontpkg_ibm_plex_sans
"""

import shutil
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

FONTS = Path(__file__).resolve().parent.parent / "static" / "fonts"
CHARACTERS = [*range(0x20, 0x180), *range(0x391, 0x3CA), *range(0x2000, 0x208A), *map(ord, "⅛⅜⅝⅞⅓⅔←→↑↓−√∞≈≠≤≥✓")]
NAME = "Alucheck Sans"  # The license reserves the name "Plex", so a subset must take another.
NAMES = {1: NAME, 3: NAME, 4: NAME, 6: NAME.replace(" ", "")}
COPYRIGHT_AND_LICENSE = (0, 13, 14)


def main(package: Path) -> None:
    font = TTFont(package / "files" / "IBMPlexSans[wdth,wght].ttf")
    subsetter = subset.Subsetter(subset.Options(hinting=False, name_IDs=[*NAMES, 2, *COPYRIGHT_AND_LICENSE]))
    subsetter.populate(unicodes=CHARACTERS)
    subsetter.subset(font)
    font = instantiateVariableFont(font, {"wdth": 100, "wght": (400, 600)})
    for record in font["name"].names:
        if record.nameID not in COPYRIGHT_AND_LICENSE:
            record.string = NAMES.get(record.nameID, str(record).replace("IBMPlexSans", NAMES[6]))
    font.flavor = "woff2"
    font.save(FONTS / "interface.woff2")
    shutil.copyfile(package / "LICENSE", FONTS / "OFL-interface.txt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
