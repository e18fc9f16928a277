"""A group of rivets, and the plate that it connects."""

from checks.codes.editions import editions_with
from checks.codes.fasteners.bolts import check_bolt_or_rivet
from checks.codes.fasteners.joint import Layout
from checks.codes.fasteners.statement import state_joint
from checks.inputs import Context
from checks.inputs.fastener_layouts import GroupInputs
from checks.inputs.fasteners import RivetedJointInputs
from checks.kinds import Kind
from checks.kinds._fasteners import run_group
from checks.sheet import Sheet


class RivetGroupInputs(GroupInputs, RivetedJointInputs):
    pass


def run(sheet: Sheet, inputs: RivetGroupInputs, context: Context) -> None:
    run_group(sheet, inputs, inputs.joint(context, Layout()), state_joint, check_bolt_or_rivet)


KIND = Kind(
    name="rivet_group",
    title="Rivet group",
    group="Connections",
    summary="Rivets under eccentric shear, with the plate's net section and block shear.",
    inputs=RivetGroupInputs,
    example={
        "diameter": "3/8 in",
        "hole_diameter": "0.386 in",
        "rivet_material": "6061-T6",
        "edge_distance": "0.8 in",
        "part1": {"material": "6061-T6 B221", "thickness": "3/8 in"},
        "part2": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "columns": 3,
        "rows": 2,
        "pitch": "1.5 in",
        "gage": "2 in",
        "Vx": "4 kip",
        "load_y": "0.5 in",
        "tension_member": "false",
    },
    editions=editions_with("fasteners"),
    run=run,
)
