"""The check of a bolt or a rivet, alone or as the most loaded of a group."""

from collections.abc import Callable, Sequence
from math import inf

from checks.codes.editions import UncoveredError
from checks.codes.fasteners import tir_a9
from checks.codes.fasteners.bearing import bearing_on_parts
from checks.codes.fasteners.common import Demand, greatest, own_strength, ratio_sums, tension_with_shear
from checks.codes.fasteners.detailing import check_detailing
from checks.codes.fasteners.flanges import BARE_HEAD, pull_through
from checks.codes.fasteners.joint import Joint
from checks.codes.fasteners.provisions import Nominal, Provision, Strength, attempt
from checks.codes.fasteners.prying import flanges_of, try_assumed_flanges, with_prying
from checks.codes.fasteners.rules import LONG_GRIP, FastenerRules, rules_for
from checks.sheet import Condition, Equation, Sheet
from checks.sheet.verdict import exceeds
from materials.library.records import FastenerRow
from materials.units import FORCE, PER_LENGTH, Quantity

SHANK_AREA = Equation("A_b = pi*D**2/4", "Shank area")
HOLE_AREA = Equation("A_b = pi*D_h**2/4", "Area of the driven rivet")
TWO_PLANES = Equation("A_v = 2*A_b", "Two shear planes")
TIR_STATED = Equation("R_n = n*R_m", "Manufacturer's value")
IS_LONG = Condition("L_g > 4.5*D", "Long grip")


def check_bolt_or_rivet(sheet: Sheet, joint: Joint, demands: Sequence[Demand]) -> None:
    rules, cases = rules_for(sheet), [joint.case(part) for part in joint.outer_parts.values()]
    flanges = flanges_of(joint.prying, joint.layout, cases, joint.D, joint.hole_diameter, joint.edge_distances)
    if joint.kind == "bolt":
        demands = with_prying(sheet, joint.prying, flanges, demands)
    V_r, P_r = greatest(demands)
    detailing = rules.detailing[joint.kind]
    with sheet.action("shear", "Shear", detailing.clause, "V", FORCE, V_r) as shear:
        _shear_of_shank(sheet, joint, rules)
        V_own = shear.available
        D = joint.D
        if joint.kind == "rivet" and rules.rivet_fills_hole:
            D = joint.hole_diameter
            sheet.say("The driven rivet fills its hole, so it bears on {D=}.", D=D)
        bearing_on_parts(sheet, joint, rules, D)
    P_c = None
    if joint.kind == "bolt":
        with sheet.action("tension", "Tension", detailing.clause, "P", FORCE, P_r) as tension:
            _tension_of_bolt(sheet, joint, rules)
            _pull_through(sheet, joint, bool(P_r))
        tension_with_shear(sheet, shear, tension, demands)
        try_assumed_flanges(sheet, joint.prying, flanges, demands, shear, tension)
        P_c = tension.available
    if V_own and not rules.long_grip:
        _grip_without_a_rule(sheet, joint, demands, V_own, P_c)
    check_detailing(sheet, joint, detailing, P_r, V_r)


def _itself(sheet: Sheet, joint: Joint, load: str, provision: Provision, area: Callable[[], float]) -> Nominal:
    rules, grade = rules_for(sheet), joint.material
    assert isinstance(grade, FastenerRow)

    stated, planes = (joint.stated_shear, joint.planes) if load == "shear" else (joint.stated_tension, 1)

    def steel_area() -> float:
        assert joint.thread
        return tir_a9.area(
            sheet, load, joint.thread, joint.D * (load == "shear" and not joint.threads_in_plane), planes
        )

    def by_formula() -> Nominal:
        if joint.by_tir_a9:
            return tir_a9.rupture(sheet, load, grade, joint.D, steel_area())
        A = area()
        return provision.nominal(sheet, joint.case(), {"A_v": A, "A_r": A, "F_su": grade.Fsu, "F_tu": grade.Ftu})

    if rules.tabulated and not (stated or joint.by_tir_a9):
        return by_formula()
    by_maker = Strength(TIR_STATED, tir_a9.factors(joint.D)) if joint.by_tir_a9 else rules.stated
    nominal = own_strength(sheet, grade, rules.covers_steel, by_formula, (by_maker, stated), planes, joint.by_tir_a9)
    if joint.thread and grade.Fty and not grade.in_adm:
        return tir_a9.capped(sheet, load, grade, nominal, steel_area())
    return nominal


def _root_area(sheet: Sheet, joint: Joint, rules: FastenerRules) -> float:
    thread = joint.thread
    assert thread

    def area() -> float:
        sheet.say("The count of threads per length is {n=}.", n=Quantity(thread.n, PER_LENGTH))
        return sheet.solve(rules.root_area, D=thread.D, n=thread.n)

    return sheet.once("root area", area)


def _shear_area(sheet: Sheet, joint: Joint, rules: FastenerRules) -> float:
    symbol = "A_b"
    if rules.tabulated:
        origin = "as entered" if joint.shear_area else "taken as that of the nominal shank, or of the thread's root"
        sheet.note("The paper's definition of the effective shear area is not known. It is {origin}.", origin=origin)
    if rules.tabulated and joint.shear_area:
        A = joint.shear_area
    elif joint.threads_in_plane:
        sheet.say("The threads are in the shear plane, so the root area resists.")
        A, symbol = _root_area(sheet, joint, rules), "A_r"
    elif joint.kind == "rivet" and rules.rivet_fills_hole:
        A = sheet.solve(HOLE_AREA, D_h=joint.hole_diameter)
    else:
        A = sheet.solve(SHANK_AREA, D=joint.D)
    if joint.planes == 2:
        return sheet.solve(TWO_PLANES.renamed(A_b=symbol), A_b=A)
    sheet.say("On one plane, {A_v=}.", A_v=A)
    return A


def _shear_of_shank(sheet: Sheet, joint: Joint, rules: FastenerRules) -> None:
    provision = rules.bolt_shear if joint.kind == "bolt" else rules.rivet_shear
    with attempt(sheet, joint.kind, f"{joint.kind.capitalize()} shear", provision.clause):
        R_n, factors = _itself(sheet, joint, "shear", provision, lambda: _shear_area(sheet, joint, rules))
        if rules.long_grip and sheet.when(IS_LONG, L_g=joint.grip, D=joint.D):
            R_n = sheet.solve(rules.long_grip, R_n=R_n, L_g=joint.grip, D=joint.D)
        sheet.limit_state(joint.kind, R_n, factors)


def _grip_without_a_rule(sheet: Sheet, joint: Joint, demands: Sequence[Demand], V_c: float, P_c: float | None) -> None:
    """The strength stands unreduced, but a joint that the rule of ADM 2005 would fail is no pass."""
    with sheet.part("Long grip"):
        if not sheet.when(IS_LONG, L_g=joint.grip, D=joint.D):
            return
        unknown = f"No rule of {sheet.basis.edition.short} is known for so long a grip."
        sheet.say("{unknown} That of ADM 2005 would lower the {kind}'s own strength:", unknown=unknown, kind=joint.kind)
        V_cg = sheet.solve(LONG_GRIP.renamed(R_ng="V_cg", R_n="V_c"), R_n=V_c, L_g=joint.grip, D=joint.D)
        sheet.note(
            "The grip of {L_g} is over 4.5 diameters. {unknown} The shear strength is not reduced, but a pass must "
            "also hold at the {V_cg} that ADM 2005 would leave of it.",
            L_g=joint.grip,
            unknown=unknown,
            V_cg=V_cg,
        )
        if greatest(demands).shear and exceeds(max(ratio_sums(demands, V_cg, P_c or inf))):
            sheet.not_covered("shear.long_grip", "{unknown} By that of ADM 2005 the joint would fail.", unknown=unknown)


def _tension_of_bolt(sheet: Sheet, joint: Joint, rules: FastenerRules) -> None:
    with attempt(sheet, "bolt", "Bolt tension", rules.bolt_tension.clause):
        if joint.countersink_depth and not joint.stated_tension:
            raise UncoveredError("A countersunk head may be weaker than the thread. Enter the manufacturer's tension.")
        nominal = _itself(sheet, joint, "tension", rules.bolt_tension, lambda: _root_area(sheet, joint, rules))
        sheet.limit_state("bolt", *nominal)


def _pull_through(sheet: Sheet, joint: Joint, loaded: bool) -> None:
    for number, part in joint.outer_parts.items():
        # Without a tension, the bare head that is assumed needs no note.
        washer = joint.washer or (None if loaded else BARE_HEAD * joint.D)
        if number == 1 and joint.countersink_depth:
            washer, part = joint.hole_diameter, part._replace(thickness=part.thickness - joint.countersink_depth / 2)
        slot = joint.hole_diameter * joint.slotted[number - 1]
        title = f"Pull-through of part {number}"
        pull_through(sheet, f"pull_through_{number}", title, joint.case(part), joint.D, washer, slot)
