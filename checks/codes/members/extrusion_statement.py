"""What a report says of a custom extrusion: its size, its centerline model and how well that fits."""

from checks.sheet import Prose, Sheet
from checks.sheet.prose import Value
from materials.shapes.geometry import bounds
from materials.shapes.section import CurvedElement, Element, Section
from materials.units import AREA, INERTIA, LENGTH, LINE_LOAD, Quantity


def _element_row(element: Element) -> list[Value]:
    name, t = element.name, Quantity(element.t, LENGTH)
    if isinstance(element, CurvedElement):
        return [name, "curved", Prose("{R_b=}", R_b=element.R_b), t, element.R_b / element.t]
    held = "both edges" if element.supported_edges == 2 else "one edge, stiffened" if element.lip else "one edge"
    return [name, held + ", tapered" * bool(element.taper), Quantity(element.b, LENGTH), t, element.b / element.t]


def state_extrusion(sheet: Sheet, section: Section) -> None:
    """Says nothing of any other shape."""
    if type(section) is Section:  # Known without loading the numerical libraries.
        return
    from materials.drawing.extrusions import section_drawing
    from materials.shapes.extrusions.custom import Extrusion

    assert isinstance(section, Extrusion)
    left, bottom, right, top = bounds(section.outline)
    sheet.given(
        "The extrusion is {b} wide and {d} deep, and weighs {w}. Finite elements give its $J$, $C_w$ and shear center.",
        b=right - left,
        d=top - bottom,
        w=Quantity(section.weight, LINE_LOAD),
    )
    if section.by_outline:
        sheet.note("No centerline model fits this shape, so its strengths come from its whole outline.")
        return
    if section.withheld:
        sheet.note("Local buckling strengths are not given. {reason}", reason=section.withheld)
    else:
        sheet.note(
            "Screw bosses, nibs and fillets count as area only, and a rib on a flat element is not counted as a "
            "stiffener. Check the centerline model against the die drawing."
        )
    with sheet.part("Centerline model", "B.5"):
        origin = "traced from the outline" if section.traced else "as entered"
        sheet.figure(
            lambda: section_drawing(section, sheet.units, 270, numbered=True),
            "The centerline model, {origin}.",
            origin=origin,
        )
        if fit := section.fit.A and section.fit:
            sheet.say("The model is its walls, and {A} that counts as area only.", A=fit.area_only)
            compared = (
                ("A", AREA, section.A, fit.A),
                ("I_x", INERTIA, section.x.I, fit.Ix),
                ("I_y", INERTIA, section.y.I, fit.Iy),
            )
            sheet.table(
                ("", "Outline", "Model", "Ratio"),
                [
                    (Prose(f"${symbol}$"), Quantity(true, size), Quantity(model, size), f"{model / true:.3f}")
                    for symbol, size, true, model in compared
                ],
            )
        if section.withheld:
            sheet.say("The model does not represent the outline. {reason}", reason=section.withheld)
        else:
            headers = ("Element", "Supported on", Prose("$b$"), Prose("$t$"), Prose("$b$/$t$"))
            sheet.table(headers, [_element_row(element) for element in section.elements])
