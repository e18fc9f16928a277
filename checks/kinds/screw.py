"""One tapping screw that joins two parts."""

from checks.codes.editions import editions_with
from checks.codes.screws import check_screw
from checks.codes.screws.statement import state_joint
from checks.inputs import Context
from checks.inputs.fastener_layouts import OneFastenerInputs
from checks.inputs.screws import ScrewedJointInputs
from checks.kinds import Kind
from checks.kinds._fasteners import between_fasteners, state_demand
from checks.sheet import Sheet
from checks.sketches.screw import screw_sketch


class ScrewInputs(OneFastenerInputs, ScrewedJointInputs):
    pass


def run(sheet: Sheet, inputs: ScrewInputs, context: Context) -> None:
    joint, demand = inputs.joint(context, inputs.layout()), inputs.demand()
    sheet.subject = f"Screwed joint, {joint.name}"
    sheet.sketch(lambda: screw_sketch(joint, *demand, sheet.units))
    state_joint(sheet, joint)
    state_demand(sheet, demand)
    check_screw(sheet, joint, [demand])
    between_fasteners(sheet, joint)


KIND = Kind(
    name="screw",
    title="Screwed joint",
    group="Connections",
    summary="One tapping screw in shear and tension: bearing, tilting, pull-out and pull-over.",
    inputs=ScrewInputs,
    example={
        "size": "1/4",
        "thread": "UNC",
        "screw_material": "7075-T73",
        "head_diameter": "5/8 in",
        "hole_diameter": "9/32 in",
        "edge_distance": "1 in",
        "part1": {"material": "3003-H16 B209", "thickness": "0.06 in"},
        "part2": {"material": "5052-H32 B209", "thickness": "0.06 in"},
        "shear": "120 lb",
        "tension": "40 lb",
        "tension_member": "false",
    },
    editions=editions_with("screws"),
    run=run,
    small_units=True,
)
