"""A property sheet: any section's properties, its elements and its signature curves."""

from collections.abc import Sequence
from dataclasses import replace
from math import sqrt

from checks.codes.editions import editions_with
from checks.codes.members import outline_buckling
from checks.codes.members.bending import bending_of
from checks.codes.members.extrusion_statement import state_extrusion
from checks.codes.members.signature_curves import compression_stress, flexural_stress
from checks.inputs import Context, Inputs, Legend
from checks.inputs.sections import section_field
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from materials.errors import InputError
from materials.library.metals import E_2020
from materials.shapes.extrusions.starting_points import STARTING_POINTS
from materials.shapes.geometry import bounds
from materials.shapes.section import Section
from materials.units import ANGLE, AREA, INERTIA, LENGTH, LINE_LOAD, MODULUS, STRESS, WARPING, Dimension, Quantity

Property = tuple[str, str, float, Dimension]  # Its description, symbol, value and dimension.


class SectionInputs(Inputs):
    _section = Legend("Section")
    section = section_field()


def _tabulate(sheet: Sheet, properties: Sequence[Property]) -> None:
    """Each is also a value of the result, named as its symbol."""
    rows = []
    for words, symbol, value, dimension in properties:
        value = value if abs(value) > 1e-11 else 0.0
        sheet.value(symbol if symbol.startswith("beta") else symbol.replace("_", ""), value, dimension)
        rows.append((words, Prose(f"${symbol}$"), Quantity(value, dimension)))
    sheet.table(("Property", "Symbol", "Value"), rows)


def _about(section: Section, name: str) -> list[Property]:
    axis, label, side = section.axis(name), section.axis_label(name), section.axis_label(section.other_axis(name).name)
    unequal = abs(axis.c_positive / axis.c_negative - 1) > 1e-4
    fibres: list[Property] = [
        (f"Elastic modulus, +{side} side", f"S_{label}p", axis.I / axis.c_positive, MODULUS),
        (f"Elastic modulus, −{side} side", f"S_{label}n", axis.I / axis.c_negative, MODULUS),
    ]
    return [
        (f"Moment of inertia about {label}", f"I_{label}", axis.I, INERTIA),
        ("Least elastic modulus" if unequal else "Elastic modulus", f"S_{label}", axis.S, MODULUS),
        *(fibres if unequal else ()),
        ("Plastic modulus", f"Z_{label}", axis.Z, MODULUS),
        ("Radius of gyration", f"r_{label}", axis.r, LENGTH),
    ]


def _area(sheet: Sheet, section: Section) -> None:
    left, bottom, right, top = bounds(section.outline)
    with sheet.part("Area and moments of inertia"):
        sheet.say("These are integrals over the outline. The axes pass through the centroid.")
        overall: list[Property] = [
            ("Overall width", "b", right - left, LENGTH),
            ("Overall depth", "d", top - bottom, LENGTH),
            ("Area", "A", section.A, AREA),
            ("Weight", "W", section.weight, LINE_LOAD),
            ("Centroid, from the left", "x_c", -left, LENGTH),
            ("Centroid, from the bottom", "y_c", -bottom, LENGTH),
        ]
        product = ("Product of inertia", "I_xy", section.Ixy, INERTIA)
        _tabulate(sheet, [*overall, *_about(section, "x"), *_about(section, "y"), product])
        principal = section.principal
        if principal is section:
            sheet.say("The x and y axes are principal axes.")
            sheet.value("alpha", 0.0, ANGLE)
        else:
            sheet.say("The major principal axis is w, and the minor is z.")
            angle = ("From x to w, counterclockwise", "alpha", principal.turned_by, ANGLE)
            _tabulate(sheet, [angle, *_about(principal, "x"), *_about(principal, "y")])


def _torsion(sheet: Sheet, designed: Section) -> None:
    from materials.shapes.extrusions.custom import Extrusion, by_finite_elements

    round_shape = "D" in designed.dimensions
    section = designed if round_shape else replace(designed, **by_finite_elements(designed.outline, designed.symmetry))
    principal, (x_o, y_o) = section.principal, section.shear_centre
    r_o = sqrt(x_o**2 + y_o**2 + (section.x.I + section.y.I) / section.A)
    with sheet.part("Torsion and warping"):
        sheet.say(
            "A round shape does not warp, so these are exact."
            if round_shape
            else "Saint-Venant's warping function is found on six-node triangles, refined until $J$ is within 1%."
        )
        labels = {principal.axis_label(axis): principal.beta(axis) for axis in "xy"}
        _tabulate(
            sheet,
            [
                ("Torsion constant", "J", section.J, INERTIA),
                ("Warping constant", "C_w", section.Cw, WARPING),
                ("Shear center, along x", "x_o", x_o, LENGTH),
                ("Shear center, along y", "y_o", y_o, LENGTH),
                ("Polar radius about the shear center", "r_o", r_o, LENGTH),
                *((f"Monosymmetry about {axis}", f"beta_{axis}", beta, LENGTH) for axis, beta in labels.items()),
            ],
        )
        sheet.say("Monosymmetry is for a positive moment, and changes sign with the moment.")
        if not round_shape and not isinstance(section, Extrusion):
            sheet.say(
                "A member check of this standard shape uses the usual formulas, which give {J=} and {C_w=}.",
                J=designed.J,
                C_w=designed.Cw,
            )


def _outline_buckling(sheet: Sheet, section: Section) -> None:
    with sheet.part("Elastic buckling in compression"):
        sheet.value("Fe_compression", outline_buckling.in_compression(sheet, section, E_2020), STRESS)
    principal = section.principal
    for axis in "xy":
        with sheet.part(f"Elastic buckling in flexure about {principal.axis_label(axis)}"):
            for sense in (1,) if axis in principal.symmetry else (1, -1):
                sheet.heading(f"Under a {'positive' if sense > 0 else 'negative'} moment", "")
                F_e = outline_buckling.in_flexure(sheet, bending_of(principal, axis, sense), E_2020)
                sheet.value(f"Fe_flexure_{principal.axis_label(axis)}{'_negative' * (sense < 0)}", F_e, STRESS)


def _buckling(sheet: Sheet, section: Section) -> None:
    from materials.shapes.extrusions.buckling import obstacle

    if section.by_outline:
        _outline_buckling(sheet, section)
        return
    if reason := obstacle(section):
        sheet.not_checked("Signature curves. {reason}", reason=reason)
        return
    with sheet.part("Elastic buckling in compression"):
        compression_stress(sheet, section, E_2020)
    for turned in dict.fromkeys((section, section.principal)):
        for axis in "xy":
            with sheet.part(f"Elastic buckling in flexure about {turned.axis_label(axis)}"):
                if not turned.is_principal:
                    sheet.say("This axis is not a principal one, so the member is taken as held against side sway.")
                for sense in (1,) if axis in turned.symmetry else (1, -1):
                    flexural_stress(sheet, turned, axis, sense, E_2020)


def run(sheet: Sheet, inputs: SectionInputs, context: Context) -> None:
    from materials.drawing.extrusions import section_drawing

    section = inputs.section
    if not section.has_outline:
        raise InputError("A shape that is given by its properties has no outline to work them out from.", "section")
    sheet.subject = f"Section properties, {section.name}"
    sheet.sketch(lambda: section_drawing(section, sheet.units, 150))
    sheet.given("Section: {name}, as drawn.", name=section.name)
    sheet.required("Its properties, and the stresses at which it buckles elastically.")
    _area(sheet, section)
    _torsion(sheet, section)
    state_extrusion(sheet, section)
    _buckling(sheet, section)


KIND = Kind(
    name="section",
    title="Section properties",
    group="Members",
    summary="Properties, elements and signature curves of a custom extrusion or any other shape.",
    inputs=SectionInputs,
    example={
        "section": {
            "shape": "centreline",
            "points": [[f"{size:g} in" for size in row] for row in STARTING_POINTS["us"]["Lipped channel"]],
        }
    },
    editions=editions_with("member"),
    run=run,
)
