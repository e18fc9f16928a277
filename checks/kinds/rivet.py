"""One rivet, in single or double shear."""

from checks.codes.editions import editions_with
from checks.inputs import Context
from checks.inputs.fastener_layouts import OneFastenerInputs
from checks.inputs.fasteners import RivetedJointInputs
from checks.kinds import Kind
from checks.kinds._fasteners import run_one
from checks.sheet import Sheet


class RivetInputs(OneFastenerInputs, RivetedJointInputs):
    pass


def run(sheet: Sheet, inputs: RivetInputs, context: Context) -> None:
    run_one(sheet, inputs.joint(context, inputs.layout()), inputs.demand())


KIND = Kind(
    name="rivet",
    title="Riveted joint",
    group="Connections",
    summary="One rivet in single or double shear, with bearing on each part.",
    inputs=RivetInputs,
    example={
        "diameter": "3/8 in",
        "hole_diameter": "0.386 in",
        "rivet_material": "6061-T6",
        "edge_distance": "0.8 in",
        "part1": {"material": "6061-T6 B221", "thickness": "3/8 in"},
        "part2": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "shear": "0.9 kip",
        "tension_member": "false",
    },
    editions=editions_with("fasteners"),
    run=run,
)
