"""One anchor or a group, in concrete, to ACI 318-19 Chapter 17."""

from dataclasses import replace

from checks.analysis.fastener_group import pattern_of
from checks.codes.editions import ADM2015, ADM2020
from checks.inputs import Context
from checks.inputs.anchor_loads import LoadLevelInputs, PatternInputs, SixForces, linked_forces, six_forces
from checks.inputs.anchors import AnchorInputs
from checks.inputs.concrete import ConcreteInputs
from checks.kinds import Kind
from checks.kinds._anchors import EXAMPLE_ANCHOR, refuse_unresisted_moments
from checks.sheet import Sheet
from checks.sketches.anchors import anchors_sketch
from checks.structures.attachments.anchorage import check_anchors
from checks.structures.attachments.sharing import as_a_group


class ConcreteAnchorInputs(LoadLevelInputs, SixForces, PatternInputs, ConcreteInputs, AnchorInputs):
    forces = linked_forces("x")  # At a beam, anchors usually lie in the wall at its end.


def run(sheet: Sheet, inputs: ConcreteAnchorInputs, context: Context) -> None:
    support = inputs.support(context, inputs)
    points = inputs.points(support.D)
    centroid = pattern_of(points).centroid
    demands = inputs.demands(sheet, context, support, lambda values: six_forces(values, centroid))
    refuse_unresisted_moments(points, six_forces(vars(inputs), centroid))
    sheet.subject = f"{len(points)} anchors in concrete" if len(points) > 1 else "Anchor in concrete"
    sheet.required("The force on each anchor, and whether the anchors and the concrete around them are adequate.")
    shares = check_anchors(sheet, support, points, demands, lambda load: as_a_group(points, load.forces))
    sheet.sketch(lambda: anchors_sketch(sheet, support, points, shares))
    sheet.note(
        "The forces act at the anchors' centroid. The plate is taken as rigid, so the forces include no prying. "
        "It must bear at least as far out as the anchors."
    )
    sheet.not_checked(
        "The plate, and its bearing on the concrete. A base plate or a clip checks them with the anchors."
    )
    if support.factored:
        sheet.basis = replace(sheet.basis, method="lrfd", heading=support.standard)
    else:
        sheet.subject = sheet.subject.replace("in concrete", "by allowable values")
        sheet.basis = replace(sheet.basis, method="asd", heading="A manufacturer's allowable values")


KIND = Kind(
    name="concrete_anchor",
    title="Anchors in concrete",
    group="Connections",
    summary="Headed, expansion, screw and adhesive anchors near edges, under all six forces, to ACI 318-19.",
    inputs=ConcreteAnchorInputs,
    example={
        **EXAMPLE_ANCHOR,
        "fc": "4000 psi",
        "thickness": "8 in",
        "edge_bottom": "4 in",
        "columns": 2,
        "rows": 2,
        "pitch": "5 in",
        "gage": "5 in",
        "Vy": "-250 lb",
        "Mx": "-10500 lb-in",
        "load_case": "L",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    small_units=True,
)
