"""One weld, or several equal ones, under shear and tension through their center."""

from checks.codes.editions import editions_with
from checks.codes.parts import Part
from checks.codes.welds.joint import TYPES, Weld
from checks.codes.welds.single import check_base_under, check_weld
from checks.codes.welds.statement import state_weld
from checks.inputs import Amount, Choice, Context, Flag, Inputs, Legend
from checks.inputs.links import ForcesFrom
from checks.inputs.materials import filler_field, material_field, part_field
from checks.inputs.welds import (
    GROOVE_ANGLE,
    OTHER_LEG,
    REINFORCING,
    SUPPORT_DISTANCE,
    edge_field,
    size_field,
    welded_joint,
)
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sketches.weld import weld_sketch
from materials.errors import InputError, at_field
from materials.units import FORCE, LENGTH, NUMBER

_FILLET, _STUD = ("type", ["fillet"]), ("type", ["stud"])


class WeldInputs(Inputs):
    _weld = Legend("Weld")
    type = Choice("Type", TYPES, default="fillet")
    size = size_field(
        help="A fillet's leg, a partial groove's depth, a slot's width, or a plug's or stud's diameter."
    ).optional("complete groove: blank")
    length = Amount(
        LENGTH,
        "Length",
        symbol="L",
        help="Of each weld, at full size. A groove's length runs across the tension and along the shear.",
        when=("type", ["fillet", "complete_groove", "partial_groove", "slot"]),
    )
    count = Amount(NUMBER, "Number of equal welds", symbol="N", whole=True, most=1000, default=1.0)
    both_sides = Flag("On both faces of part 1", when=_FILLET, help="Each weld is then a pair of fillets.")
    direction = Choice(
        "The shear acts",
        {
            "end_loaded": "Longitudinal, end-loaded",
            "longitudinal": "Longitudinal, distributed as in a girder",
            "transverse": "Transverse (1.36 times the filler strength)",
        },
        default="end_loaded",
        when=_FILLET,
    )
    edge = edge_field(when=_FILLET)
    intermittent = Flag("Intermittent", when=_FILLET)
    other_leg = OTHER_LEG
    reinforcing = REINFORCING
    groove_angle = GROOVE_ANGLE
    filler = filler_field()

    _part1 = Legend("Part 1, the attached part")
    part1 = part_field("Part 1", when=("type", [name for name in TYPES if name != "stud"]))
    stud_material = material_field("Stud", when=_STUD)
    threads_per_inch = Amount(NUMBER, "Threads per inch", symbol="n", most=100, when=_STUD).optional("UNC")
    stud_process = Choice(
        "Process", {"arc": "Arc", "capacitor_discharge": "Capacitor discharge"}, default="arc", when=_STUD
    )
    _part2 = Legend("Part 2, the base")
    part2 = part_field("Part 2")
    support_distance = SUPPORT_DISTANCE

    _loads = Legend("Required strengths")
    forces = ForcesFrom({"shear": "V", "tension": "axial"})
    shear = Amount(FORCE, "Shear", symbol="V", sign="any", default=0.0, help="On all the welds together.")
    tension = Amount(FORCE, "Tension", symbol="P", sign="not negative", default=0.0, help="Pulling the parts apart.")

    def weld(self, context: Context) -> Weld:
        attached = {"stud_material": self._stud(context)} if self.type == "stud" else {"part1": self.part1}
        details = {
            "edge": self.edge,
            "groove_angle": self.groove_angle,
            "other_leg": self.other_leg,
            "reinforcing": self.reinforcing,
        }
        parts = attached | {"part2": self.part2}
        joint = welded_joint(self.type, self.size, self.filler, parts, context.units, **details)
        if self.type == "slot" and self.length < joint.size:
            raise InputError("The slot is shorter than it is wide. Type its overall length.", "length")
        return Weld(
            joint,
            self.length or 0.0,
            int(self.count),
            self.direction,
            self.both_sides,
            self.intermittent,
            self._threads(context, joint.size) if self.type == "stud" else 0.0,
            self.stud_process,
        )

    def _stud(self, context: Context) -> Part:
        if self.size is None:
            raise InputError("Type the stud's diameter.", "size")
        with at_field("stud_material"):
            return Part(self.stud_material.at([self.size], context.units), self.size)

    def _threads(self, context: Context, D: float) -> float:
        listed = (row.n for row in context.library.threads if row.series == "UNC" and abs(row.D - D) < 0.003)
        n = self.threads_per_inch or next(listed, None)
        if n is None:
            raise InputError("No UNC thread has this diameter. Enter the threads per inch.", "threads_per_inch")
        if n * D < 2:
            raise InputError("So coarse a thread would leave no core. Type more threads.", "threads_per_inch")
        return n


def run(sheet: Sheet, inputs: WeldInputs, context: Context) -> None:
    weld, word = inputs.weld(context), sheet.basis.strength_word
    sheet.subject = f"Welded joint, {TYPES[inputs.type].lower()}"
    sheet.sketch(lambda: weld_sketch(weld, inputs.shear, inputs.tension, sheet.units))
    state_weld(sheet, weld)
    if inputs.shear or inputs.tension:
        sheet.given("Required strengths: shear {V_r=} and tension {P_r=}.", V_r=inputs.shear, P_r=inputs.tension)
    enough = ", and whether they are enough for these forces" if inputs.shear or inputs.tension else ""
    sheet.required("The joint's {word} strengths in shear and in tension{enough}.", word=word, enough=enough)
    check_weld(sheet, weld, inputs.shear, inputs.tension)
    check_base_under(sheet, weld, inputs.tension, inputs.support_distance)


KIND = Kind(
    name="weld",
    title="Weld",
    group="Connections",
    summary="Fillet, groove, plug, slot and stud welds: weld metal, base metal, and the rules on size.",
    inputs=WeldInputs,
    example={
        "type": "fillet",
        "size": "3/8 in",
        "length": "16 in",
        "filler": "4043",
        "part1": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "part2": {"material": "6061-T6 B221", "thickness": "1/2 in"},
        "shear": "20 kip",
    },
    editions=editions_with("welds"),
    run=run,
)
