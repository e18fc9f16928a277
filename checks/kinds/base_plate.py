"""A post's welded base plate, with its anchors in concrete, wood, steel or masonry."""

from functools import partial

from checks.codes.editions import ADM2015, ADM2020
from checks.inputs import Context, Inputs, Legend
from checks.inputs.anchor_loads import LoadLevelInputs, SixForces, six_forces
from checks.inputs.base_plates import BasePlateInputs
from checks.inputs.materials import material_field
from checks.inputs.sections import section_field
from checks.kinds import Kind
from checks.kinds._anchors import EXAMPLE_ANCHOR
from checks.sheet import Sheet
from checks.sketches.base_plate import base_plate_sketch
from checks.sketches.weld_group import critical_point_sketch
from checks.structures.attachments.base_plate import check_base_plate
from checks.structures.attachments.supports import name_standard
from materials.errors import at_field


class _Post(Inputs):
    _post = Legend("Post")
    material = material_field()
    section = section_field(help="Its depth runs along y.")


class PostBaseInputs(LoadLevelInputs, SixForces, BasePlateInputs, _Post):
    pass


def run(sheet: Sheet, inputs: PostBaseInputs, context: Context) -> None:
    section = inputs.section
    with at_field("material"):
        metal = inputs.material.at(section.thicknesses, context.units)
    base = inputs.base_plate(context, section, metal)
    sheet.subject = f"Base plate, {section.name} post"
    sheet.given(
        "A post of {name} on a plate {b_p=} by {d_p=}, with holes of {D_h=}. The forces act at the post's centroid, "
        "on top of the plate, at {x=}, {y=} from the plate's center.",
        name=section.name,
        b_p=base.width,
        d_p=base.depth,
        D_h=base.holes.diameter,
        x=base.post_at[0],
        y=base.post_at[1],
    )
    demands = inputs.demands(sheet, context, base.support, six_forces)
    sheet.required("Whether the weld, the plate, the bearing under it and the anchors are adequate.")
    draw = partial(critical_point_sketch, base.weld.pattern, section.outline, units=sheet.units) if base.weld else None
    shares = check_base_plate(sheet, base, demands, draw)
    sheet.sketch(lambda: base_plate_sketch(sheet, base, shares))
    sheet.not_checked("The post as a member. Check it with a transverse weld at its base.")
    name_standard(sheet, base.support)


KIND = Kind(
    name="base_plate",
    title="Base plate",
    group="Connections",
    summary="A post welded to a plate: the weld, the plate in bending, the bearing, and the anchors in any support.",
    inputs=PostBaseInputs,
    example={
        "material": "6061-T6 B221",
        "section": "RT 3 x 3 x 0.25",
        "size": "1/4 in",
        "filler": "5356",
        "plate": {"material": "6061-T6 B209", "thickness": "3/4 in"},
        "plate_width": "7 in",
        "plate_depth": "7 in",
        "columns": 2,
        "rows": 2,
        "pitch": "5 in",
        "gage": "5 in",
        "anchor": EXAMPLE_ANCHOR,
        "concrete": {"fc": "4000 psi", "thickness": "8 in", "edge_bottom": "4 in"},
        "Vy": "-250 lb",
        "Mx": "-10500 lb-in",
        "load_case": "L",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    small_units=True,
)
