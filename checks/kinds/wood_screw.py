"""Lag screws or wood screws through an aluminum plate, to NDS 2018."""

from collections.abc import Mapping
from math import cos, radians, sin

from checks.analysis.fastener_group import GroupLoads, denoised, pattern_of
from checks.codes.editions import ADM2015, ADM2020
from checks.codes.parts import cite_metal
from checks.inputs import Amount, Context, Inputs, Legend
from checks.inputs.anchor_loads import LoadLevelInputs, PatternInputs, SixForces, linked_forces, six_forces
from checks.inputs.fasteners import as_welded, filler_field
from checks.inputs.materials import part_field
from checks.inputs.supports import HoleInputs
from checks.inputs.wood import WoodInputs
from checks.kinds import Kind
from checks.kinds._anchors import refuse_unresisted_moments
from checks.sheet import Sheet
from checks.sketches.anchors import anchors_sketch
from checks.sketches.wood_screw import screw_section
from checks.structures.attachments.anchorage import at_holes, check_anchors
from checks.structures.attachments.demands import Load
from checks.structures.attachments.sharing import Shares, as_a_group
from checks.structures.attachments.supports import name_standard
from materials.units import ANGLE, FORCE, LENGTH


class _Plate(Inputs):
    _part1 = Legend("Aluminum, under the heads")
    part1 = part_field("Part 1")
    edge_distance = Amount(LENGTH, "To its nearest edge", symbol="d_e").optional("2 D or more")
    filler = filler_field()


class _Forces(SixForces):
    forces = linked_forces("x")
    shear = Amount(FORCE, "Or a shear", symbol="V", sign="any", default=0.0, help="On all the screws together.")
    angle_to_grain = Amount(
        ANGLE, "At an angle to the grain", symbol="theta", sign="not negative", most=90, default=90.0
    )


class WoodScrewInputs(HoleInputs, LoadLevelInputs, _Forces, PatternInputs, _Plate, WoodInputs):
    pass


def run(sheet: Sheet, inputs: WoodScrewInputs, context: Context) -> None:
    part = as_welded(inputs.part1, inputs.filler)
    support = inputs.support(part, unloaded_angle=inputs.angle_to_grain)
    holes = inputs.holes(part, support, inputs.edge_distance or 2 * support.D, "edge_distance")
    points = inputs.points(holes.diameter)
    centroid = pattern_of(points).centroid
    angle = radians(90 - inputs.angle_to_grain if inputs.grain == "y" else inputs.angle_to_grain)

    def forces(values: Mapping[str, float]) -> GroupLoads:
        loads, V = six_forces(values, centroid), values["shear"]
        return loads._replace(V_x=denoised(loads.V_x + V * cos(angle)), V_y=denoised(loads.V_y + V * sin(angle)))

    def share(load: Load) -> Shares | None:
        return as_a_group(points, load.forces)

    demands = inputs.demands(sheet, context, support, forces)
    refuse_unresisted_moments(points, forces(vars(inputs)))
    name = support.joint.screw.name
    sheet.subject = f"{len(points)} × {name} in wood" if len(points) > 1 else f"{name} in wood"
    sheet.required("Whether the screws, the wood around them and the aluminum at their holes are adequate.")
    with sheet.part("The screw in the wood"):
        sheet.figure(lambda: screw_section(support.joint, sheet.units), "A section through one screw.")
    shares = check_anchors(sheet, support, points, demands, share)
    sheet.given(
        "Aluminum: {t} of {row}, with holes of {D_h=}.",
        t=part.thickness,
        row=cite_metal(sheet, part.metal, "1"),
        D_h=holes.diameter,
    )
    at_holes(sheet, support, holes, demands, share)
    sheet.sketch(lambda: anchors_sketch(sheet, support, points, shares))
    if not inputs.edge_distance:
        sheet.note("The screws are taken to be two diameters or more from the edges of the aluminum.")
    sheet.note("The forces act at the screws' centroid, on the face of the wood, and include no prying.")
    sheet.not_checked(
        "The aluminum away from the holes, and its bearing on the wood. A base plate or a clip checks them."
    )
    name_standard(sheet, support)


KIND = Kind(
    name="wood_screw",
    title="Screws in wood",
    group="Connections",
    summary="Lag screws and wood screws through aluminum: withdrawal, the six yield modes and distances, to NDS 2018.",
    inputs=WoodScrewInputs,
    example={
        "type": "lag",
        "size": "3/8",
        "length": "4 in",
        "G": 0.5,
        "wood_edge_distance": "2 in",
        "part1": {"material": "6061-T6 B221", "thickness": "1/4 in"},
        "edge_distance": "1 in",
        "columns": 2,
        "pitch": "4 in",
        "tension": "400 lb",
        "Vy": "-120 lb",
        "load_case": "W",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    small_units=True,
)
