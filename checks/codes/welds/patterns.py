"""The usual layouts of welds, about the center of what they join."""

from checks.analysis.weld_groups import Circle, Line, WeldPattern
from materials.errors import InputError
from materials.shapes.geometry import edges, integrals, rectangle
from materials.shapes.section import Section

# By their place in `rectangle`: bottom, right, top and left.
SIDES = {"all": (0, 1, 2, 3), "vertical": (1, 3), "horizontal": (0, 2), "open_right": (0, 2, 3), "open_top": (0, 1, 3)}


def rectangular(width: float, depth: float, sides: str = "all") -> WeldPattern:
    lines = [Line(*edge) for edge in edges(rectangle(width, depth))]
    return WeldPattern(tuple(lines[side] for side in SIDES[sides]))


def circular(diameter: float) -> WeldPattern:
    return WeldPattern((Circle((0.0, 0.0), diameter),))


def all_round(section: Section, groove: bool) -> WeldPattern:
    """A fillet follows the outside of the section, and a groove the middle of a tube's wall."""
    if not section.has_outline:
        raise InputError("A section by its properties has no outline to weld around. Give its shape.", "section")
    size = section.dimensions
    if section.shape == "round_tube":
        return circular(size["D"] - size["t"] * groove)
    if groove:
        if section.shape != "rectangular_tube":
            raise InputError("Only a tube can be groove-welded all around. Give other grooves as lines.", "type")
        return rectangular(size["b"] - size["t"], size["d"] - size["t"])
    if section.shape == "rod":
        return circular(size["D"])
    outside = max(section.outline, key=lambda ring: integrals((ring,)).A)
    return WeldPattern(tuple(line for edge in edges(outside) if (line := Line(*edge)).length > 1e-9))
