"""The plate that a group connects: yielding, net section, shear, bending and block shear."""

from collections.abc import Sequence

from checks.analysis.chains import weakest_chain
from checks.analysis.holed_plate import (
    Block,
    Plate,
    blocks,
    net_moduli,
    plate_around,
    section_forces,
)
from checks.codes.editions import UncoveredError
from checks.codes.fasteners.group import Group
from checks.codes.fasteners.provisions import Case, Provision, resist
from checks.codes.fasteners.rules import PlateRules
from checks.codes.fasteners.steel import plate_rules
from checks.codes.members.net_section import PUNCHING_DAMAGE
from checks.sheet import Action, CalculationError, Equation, Sheet
from materials.errors import listed
from materials.units import AREA, FORCE, LENGTH, MOMENT, Dimension

CONE_SPREAD = 1.2  # tan 50°: the half angle of the widest countersunk head.
GROSS_AREA = Equation("A_g = b*t", "Gross area")
NET_AREA = Equation("A_n = b_n*t", "Net area")
GROSS_MODULUS = Equation("S_g = t*b**2/6", "Gross modulus")
BLOCK_AREAS = {
    f"A_{kind}": Equation(f"A_{kind} = L_{kind}*t", label)
    for kind, label in (
        ("gv", "Gross area in shear"),
        ("nv", "Net area in shear"),
        ("gt", "Gross area in tension"),
        ("nt", "Net area in tension"),
    )
}
COMBINED = Equation("U = P_r/P_c + M_r/M_c + (V_r/V_c)**2", "Plate under combined forces", clause="Rational analysis")


def hole_width(hole_diameter: float, punched: bool, countersink_depth: float, t: float) -> float:
    """What one hole takes from a section's width."""
    return hole_diameter + PUNCHING_DAMAGE * punched + CONE_SPREAD * countersink_depth**2 / t


def check_plate(sheet: Sheet, group: Group, case: Case, t: float, d_h: float) -> tuple[float, float]:
    """`t` is the thickness of all the plies, and `d_h` what a hole takes from the width.

    Returns the compression and the moment that the plate carries on past the group.
    """
    metal = case.parts[0].metal
    rules = plate_rules(sheet, metal)
    plate = plate_around(group.pattern.points, d_h, group.end_distance, group.side_distance)
    N, V, M = section_forces(plate, group.forces)
    values = {name: getattr(metal, name) for name in ("F_tu", "F_ty", "F_cy", "F_su", "F_sy", "k_t")}
    with sheet.part("The plate, part 1", rules.clause, loaded=bool(N or V or M)):
        values |= _section(sheet, rules, plate, t, in_bending=bool(M))
        sheet.say(
            "The fasteners up to any one column put across the plate at most {P_r=}, {V_r=} and {M_r=}.",
            P_r=N,
            V_r=V,
            M_r=M,
        )

    def act(name: str, symbol: str, dimension: Dimension, required: float, *states: Provision | None) -> Action:
        with sheet.action(f"plate_{name}", f"Plate in {name}", rules.clause, symbol, dimension, required) as action:
            for state, provision in zip(("yielding", "rupture"), states, strict=True):
                if provision:
                    resist(sheet, state, state.capitalize(), provision, case, **values)
        return action

    pushed = group.loads.V_x < 0
    tension = act("tension", "P", FORCE, 0 if pushed else N, rules.tension_yielding, rules.tension_rupture)
    shear = act("shear", "V", FORCE, V, rules.shear_yielding, rules.shear_rupture)
    flexure = act("flexure", "M", MOMENT, M, rules.flexure_yielding, rules.flexure_rupture)
    _combine(sheet, (tension, shear, flexure))
    for along in "xy":
        _block_shear(sheet, rules.block_shear, case, blocks(plate, group.forces, along), along, values | {"t": t})
    sheet.note("Block shear is checked along x and along y separately.")
    sheet.note("Part 1 is a flat plate that is connected across its whole width, so all of its net area is effective.")
    return N * pushed, M


def check_blocks_of_part_2(sheet: Sheet, group: Group, case: Case, d_h: float, d_e: float) -> None:
    """Its outline is not known. The block between the outer lines of holes needs only its least edge distance."""
    metal, t = case.parts[0]
    plate = plate_around([(-x, y) for x, y in group.pattern.points], d_h, d_e, d_e)
    forces = [force._replace(V_y=-force.V_y) for force in group.forces]
    values = {name: getattr(metal, name) for name in ("F_tu", "F_ty", "F_su", "F_sy", "k_t")} | {"t": t}
    for along in "xy":
        if inner := [block for block in blocks(plate, forces, along) if block.planes == 2 and block.force]:
            _block_shear(sheet, plate_rules(sheet, metal).block_shear, case, inner, along, values, of_part_2=True)


def _numbers(holes: Sequence[int]) -> str:
    numbers = sorted(index + 1 for index in holes)
    return f"hole{'s' * (len(numbers) > 1)} {listed(map(str, numbers), 'and')}"


def _section(sheet: Sheet, rules: PlateRules, plate: Plate, t: float, in_bending: bool) -> dict[str, float]:
    chain = weakest_chain(plate.holes, plate.hole_width)
    sheet.say(
        "The plate has {b=} and {t=}, and each hole takes {d_h=}. The weakest path across it runs through {holes}, "
        "and its staggers add Σs²/4g, which is {s_g=}.",
        b=plate.width,
        t=t,
        d_h=plate.hole_width,
        holes=_numbers(chain.holes),
        s_g=chain.width_regained,
    )
    A_g = sheet.solve(GROSS_AREA, b=plate.width, t=t)
    b_n = sheet.solve(
        rules.net_width, b=plate.width, n=len(chain.holes), d_h=plate.hole_width, s_g=chain.width_regained
    )
    S_n, Z_n = (t * modulus for modulus in net_moduli(plate, chain))
    if b_n <= 0 or S_n <= 0:
        raise CalculationError("The holes leave the plate no net section.")
    A_n = sheet.solve(NET_AREA, b_n=b_n, t=t)
    S_g = (sheet if in_bending else Sheet(sheet.basis)).solve(GROSS_MODULUS, t=t, b=plate.width)
    if in_bending:
        sheet.say("Through the holes, the least moduli are {S_n=} and {Z_n=}.", S_n=S_n, Z_n=Z_n)
    sheet.value("plate_width", plate.width, LENGTH)
    sheet.value("net_area", A_n, AREA)
    return {"A_g": A_g, "A_n": A_n, "S_g": S_g, "S_n": S_n, "Z_n": Z_n}


def _combine(sheet: Sheet, actions: Sequence[Action]) -> None:
    if sum(bool(action.required) for action in actions) < 2:
        return
    with sheet.part("Plate under combined forces"):
        values: dict[str, float] = {}
        for action in actions:
            if action.available is None:
                sheet.not_covered("combined.plate", "One of the strengths in the sum is not covered.")
                return
            values |= {f"{action.symbol}_r": action.required, f"{action.symbol}_c": action.available}
        sheet.say("The greatest forces are taken to act together, on the weakest section.")
        sheet.note(
            "The plate's interaction is a rational analysis: the linear sum for axial force and bending, "
            "plus shear squared."
        )
        sheet.interaction("combined.plate", COMBINED, **values)


def _block_areas(sheet: Sheet, block: Block, t: float) -> dict[str, float]:
    lengths = {"L_gv": block.L_gv, "L_nv": block.L_nv, "L_gt": block.L_gt, "L_nt": block.L_nt}
    return {name: sheet.solve(equation, t=t, **lengths) for name, equation in BLOCK_AREAS.items()}


def _block_shear(
    sheet: Sheet,
    provision: Provision,
    case: Case,
    candidates: list[Block],
    along: str,
    values: dict[str, float],
    of_part_2: bool = False,
) -> None:
    scratch = Sheet(sheet.basis)

    def severity(block: Block) -> tuple[float, float]:
        """Its ratio; and with no load, what its ratio would be with the same force on every fastener."""
        try:
            strength = provision.nominal(scratch, case, values | _block_areas(scratch, block, values["t"])).strength
        except UncoveredError:
            strength = 1.0
        return round(block.force / strength, 9), len(block.holes) / strength

    block = max(candidates, key=severity)
    name, whose = ("block_shear_2", " of part 2") if of_part_2 else ("block_shear", "")
    with sheet.action(name, f"Block shear{whose} along {along}", provision.clause, "R", FORCE, block.force):
        sheet.say(
            "Each block that could tear out is tried against the forces of its own fasteners. The worst holds "
            "{holes}, and carries {R_r=}. It shears on {planes}, and breaks in tension {where}.",
            holes=_numbers(block.holes),
            R_r=block.force,
            planes="two lines of holes" if block.planes == 2 else "one line of holes",
            where="between them" if block.planes == 2 else "from there to the edge",
        )
        resist(sheet, along, "Block shear", provision, case, **values, **_block_areas(sheet, block, values["t"]))
