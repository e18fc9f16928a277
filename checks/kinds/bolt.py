"""One bolt, in single or double shear and in tension."""

from checks.codes.editions import editions_with
from checks.inputs import Context
from checks.inputs.fastener_layouts import OneFastenerInputs
from checks.inputs.fasteners import BoltedJointInputs
from checks.kinds import Kind
from checks.kinds._fasteners import run_one
from checks.sheet import Sheet


class BoltInputs(OneFastenerInputs, BoltedJointInputs):
    pass


def run(sheet: Sheet, inputs: BoltInputs, context: Context) -> None:
    run_one(sheet, inputs.joint(context, inputs.layout()), inputs.demand())


KIND = Kind(
    name="bolt",
    title="Bolted joint",
    group="Connections",
    summary="One aluminum, stainless or steel bolt in shear and tension, with bearing on holes and slots.",
    inputs=BoltInputs,
    example={
        "size": "1/2",
        "bolt_material": "2024-T4",
        "edge_distance": "1 in",
        "part1": {"material": "6061-T6 B221", "thickness": "3/8 in"},
        "part2": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "shear": "1.2 kip",
        "tension": "0.8 kip",
        "tension_member": "false",
    },
    editions=editions_with("fasteners"),
    run=run,
)
