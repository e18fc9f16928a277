"""A group of tapping screws, and the plate that it connects."""

from checks.codes.editions import editions_with
from checks.codes.fasteners.joint import Layout
from checks.codes.screws import check_screw
from checks.codes.screws.statement import state_joint
from checks.inputs import Context
from checks.inputs.fastener_layouts import GroupInputs
from checks.inputs.screws import ScrewedJointInputs
from checks.kinds import Kind
from checks.kinds._fasteners import run_group
from checks.sheet import Sheet


class ScrewGroupInputs(GroupInputs, ScrewedJointInputs):
    pass


def run(sheet: Sheet, inputs: ScrewGroupInputs, context: Context) -> None:
    run_group(sheet, inputs, inputs.joint(context, Layout()), state_joint, check_screw)


KIND = Kind(
    name="screw_group",
    title="Screw group",
    group="Connections",
    summary="Screws under eccentric shear, tension and moment, with the plate's net section and block shear.",
    inputs=ScrewGroupInputs,
    example={
        "size": "1/4",
        "thread": "UNC",
        "screw_material": "7075-T73",
        "head_diameter": "1/2 in",
        "hole_diameter": "0.266 in",
        "edge_distance": "0.5 in",
        "part1": {"material": "6063-T6 B221", "thickness": "1/8 in"},
        "part2": {"material": "6063-T6 B221", "thickness": "1/8 in"},
        "columns": 2,
        "rows": 2,
        "pitch": "1.5 in",
        "gage": "2 in",
        "Vy": "-250 lb",
        "load_x": "2 in",
        "load_z": "1 in",
        "tension_member": "false",
    },
    editions=editions_with("screws"),
    run=run,
    small_units=True,
)
