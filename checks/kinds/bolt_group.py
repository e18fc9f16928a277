"""A group of bolts, and the plate that it connects."""

from checks.codes.editions import editions_with
from checks.codes.fasteners.bolts import check_bolt_or_rivet
from checks.codes.fasteners.joint import Layout
from checks.codes.fasteners.statement import state_joint
from checks.inputs import Choice, Context
from checks.inputs.fastener_layouts import GroupInputs
from checks.inputs.fasteners import SLOT_DIRECTIONS, SLOTTED, BoltedJointInputs
from checks.kinds import Kind
from checks.kinds._fasteners import run_group
from checks.sheet import Sheet


class BoltGroupInputs(GroupInputs, BoltedJointInputs):
    slot_direction = Choice("The slots run", SLOT_DIRECTIONS | {"x": "Along x", "y": "Along y"}, when=SLOTTED)


def run(sheet: Sheet, inputs: BoltGroupInputs, context: Context) -> None:
    run_group(sheet, inputs, inputs.joint(context, Layout()), state_joint, check_bolt_or_rivet, inputs.slot_direction)


KIND = Kind(
    name="bolt_group",
    title="Bolt group",
    group="Connections",
    summary="Bolts under eccentric shear, tension and moment, with the plate's net section and block shear.",
    inputs=BoltGroupInputs,
    example={
        "size": "1/2",
        "bolt_material": "2024-T4",
        "edge_distance": "1.25 in",
        "part1": {"material": "6061-T6 B221", "thickness": "3/8 in"},
        "part2": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "columns": 2,
        "rows": 3,
        "pitch": "3 in",
        "gage": "3 in",
        "Vy": "-3.5 kip",
        "load_x": "6 in",
        "tension_member": "false",
    },
    editions=editions_with("fasteners"),
    run=run,
)
