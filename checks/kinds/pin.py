"""A pin in shear and bending."""

from checks.codes.editions import editions_with
from checks.codes.fasteners.joint import Layout
from checks.codes.fasteners.pins import check_pin, moment_in_pin, warn_of_low_moment
from checks.codes.fasteners.statement import state_joint, state_scope_of_one
from checks.inputs import Amount, Context, Legend
from checks.inputs.fastener_layouts import WITH_WELDS
from checks.inputs.fasteners import PinnedJointInputs
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sketches.fastener import joint_sketch
from materials.units import FORCE, LENGTH, MOMENT


class PinInputs(PinnedJointInputs):
    _loads = Legend("Required strengths, on one shear plane")
    shear = Amount(FORCE, "Shear", symbol="V", sign="any", default=0.0)
    moment = Amount(MOMENT, "Moment in the pin", symbol="M", sign="any").optional("by statics")
    gap = Amount(LENGTH, "Gap between parts", symbol="g", sign="not negative", default=0.0, help="For that moment.")
    _around = Legend("Around the pin", folded=True)
    side_distance = Amount(LENGTH, "Edge distance across the load").optional("same as along the load")
    tension = Amount(FORCE, "Load along the pin", symbol="P", sign="not negative", default=0.0)
    shares_with_welds = WITH_WELDS


def run(sheet: Sheet, inputs: PinInputs, context: Context) -> None:
    joint = inputs.joint(context, Layout(side_distance=inputs.side_distance, with_welds=inputs.shares_with_welds))
    V_r, M_r = inputs.shear, inputs.moment
    sheet.subject = f"Pinned joint, {joint.material.name} pin"
    sheet.sketch(lambda: joint_sketch(joint, V_r * joint.planes, inputs.tension, sheet.units))
    state_joint(sheet, joint)
    state_scope_of_one(sheet)
    if M_r is None:
        M_r = moment_in_pin(sheet, joint, V_r, inputs.gap)
    else:
        warn_of_low_moment(sheet, joint, V_r, M_r, inputs.gap)
    sheet.value("moment", M_r, MOMENT)
    if V_r or M_r:
        sheet.given("Required strengths on one shear plane: {V_r=} and {M_r=}.", V_r=V_r, M_r=M_r)
    sheet.required("The pin's {word} strengths in shear, bearing and flexure.", word=sheet.basis.strength_word)
    check_pin(sheet, joint, V_r, M_r, inputs.tension)


KIND = Kind(
    name="pin",
    title="Pinned joint",
    group="Connections",
    summary="A pin in shear and bending, with their interaction and bearing on each part.",
    inputs=PinInputs,
    example={
        "diameter": "1 in",
        "pin_material": "6061-T6 B211",
        "shear_planes": "2",
        "edge_distance": "2 in",
        "part1": {"material": "6061-T6 B221", "thickness": "3/8 in"},
        "part2": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "shear": "4 kip",
    },
    editions=editions_with("fasteners"),
    run=run,
)
