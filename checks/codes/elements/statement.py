"""What the report of a lone element states before it solves anything."""

from checks.codes.elements.element import IN_COMPRESSION, IN_FLEXURE, LoneElement
from checks.codes.parts import cite_metal, tabulate_metals
from checks.sheet import Sheet
from materials.units import LENGTH, Quantity


def state_element(sheet: Sheet, element: LoneElement, stress: float) -> None:
    kind, word = (IN_COMPRESSION | IN_FLEXURE)[element.type], sheet.basis.strength_word
    action = "flexure" if element.in_flexure else "uniform compression"
    sheet.subject = f"Element in {action}"
    sheet.given("Element: {kind}, in {action}.", kind=kind.lower(), action=action)
    _state_sizes(sheet, element)
    _state_stiffener(sheet, element)
    _state_metal(sheet, element)
    if element.in_beam:
        sheet.given("It is part of a beam.")
    elif element.type in ("one_edge", "edge_stiffener"):
        sheet.given(
            "It is part of a beam, or of a column that buckles about an axis of symmetry."
            if element.symmetric
            else "It may be part of a column whose buckling axis is not an axis of symmetry, which is the weaker case."
        )
    if stress:
        sheet.given(
            "Required stress, from {method} combinations: {f_r=}.", method=sheet.basis.method.upper(), f_r=stress
        )
        sheet.required("The element's {word} stress, and whether it is enough.", word=word)
    else:
        sheet.required("The element's {word} stress.", word=word)
    sheet.not_checked("The member as a whole: its yielding, rupture and buckling, shear, and combined stresses.")


def _state_sizes(sheet: Sheet, element: LoneElement) -> None:
    if element.F_e:
        sheet.given("Elastic local buckling stress of the whole section, from the engineer: {F_e=}.", F_e=element.F_e)
    elif element.R_b:
        sheet.given("Mid-thickness radius {R_b=} and thickness {t=}.", R_b=element.R_b, t=element.t)
    elif element.tapers:
        sheet.given(
            "Width {b=}. It is {t} thick at a supported edge, and tapers to {t_2} at the other edge.",
            b=element.b,
            t=element.t,
            t_2=element.t_tip,
        )
    else:
        each = " on each side of the stiffener" if element.type == "intermediate_stiffener" else ""
        sheet.given("Flat width {b=}{each}, and thickness {t=}.", b=element.b, each=each, t=element.t)
    if element.compressed_depth:
        sheet.given("The neutral axis is {c} from the most compressed edge.", c=element.compressed_depth)


def _state_stiffener(sheet: Sheet, element: LoneElement) -> None:
    stiffener = element.stiffener
    flat = {"d_s": stiffener.width, "t_s": stiffener.t}
    if element.type == "edge_stiffener":
        sheet.given(
            "Stiffener: flat width {d_s=}, {t_s=}, at {theta=}, with a depth {D_s=} from the element's inner face.",
            theta=stiffener.angle,
            D_s=Quantity(stiffener.depth, LENGTH),
            **flat,
        )
        if stiffener.r_s:
            sheet.given("Its radius of gyration about the element's mid-thickness: {r_s=}.", r_s=stiffener.r_s)
    elif element.type == "intermediate_stiffener":
        sheet.given(
            "Stiffener: an outstand of {d_s=} and {t_s=}, with {A_s=}. With half of each flat beside it, {I_o=}.",
            A_s=stiffener.A_s,
            I_o=stiffener.I,
            **flat,
        )
    elif element.type == "stiffened_web":
        sheet.given(
            "Longitudinal stiffener on {sides}: {A_s=} and {I_Ls=}. Transverse stiffeners stand {s=} apart.",
            sides="both sides" if stiffener.both_sides else "one side",
            A_s=stiffener.A_s,
            I_Ls=stiffener.I,
            s=stiffener.spacing,
        )
        sheet.not_checked("The transverse stiffeners, which carry no force from this stress.")


def _state_metal(sheet: Sheet, element: LoneElement) -> None:
    weld = element.weld
    sheet.given("Material: {row}{state}.", row=cite_metal(sheet, element.metal), state="" if weld else ", unwelded")
    with sheet.part("Properties"):
        tabulate_metals(sheet, [element.metal, weld.metal] if weld else [element.metal])
    if weld is None:
        return
    cite_metal(sheet, weld.metal)
    if weld.width is None:
        sheet.given("A transverse weld of filler {filler} affects its whole width.", filler=weld.filler)
        return
    sheet.given(
        "A longitudinal weld of filler {filler} affects {b_wz} of the {b} that is compressed.",
        filler=weld.filler,
        b_wz=min(weld.width, element.compressed_width),
        b=element.compressed_width,
    )
    if element.stiffener.width:
        sheet.note("The stiffener's own area is left out of the share that is weld-affected.")
