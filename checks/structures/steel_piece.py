"""A piece of steel that reinforces an aluminum member from within, by AISC 360."""

from checks.codes.fasteners.provisions import Case, resist
from checks.codes.fasteners.steel import PLATE, YIELDING, OfSteel
from checks.codes.members.member import Forces
from checks.sheet import Condition, Equation, Sheet
from materials.evidence import UNCONFIRMED
from materials.library.metals import Metal
from materials.shapes.section import FlatElement, Section
from materials.units import FORCE, MOMENT


def _rule(text: str, label: str, clause: str) -> OfSteel:
    return OfSteel(Equation(text, label, clause=f"AISC 360 {clause}", evidence=UNCONFIRMED), YIELDING)


def _compact(text: str) -> Condition:
    return Condition(text, "Compact", clause="AISC 360 B4.1", evidence=UNCONFIRMED)


_PLASTIC = _rule("M_n = F_ty*min(Z, 1.6*S)", "Yielding", "F")
_FIRST_YIELD = _rule("M_n = F_ty*S", "First yield", "F")
_SHEAR = PLATE.shear_yielding
_ROUND = _compact("D/t <= 0.07*E/F_ty")
_SUPPORTED = _compact("b/t <= 1.12*sqrt(E/F_ty)")
_WEB = _compact("b/t <= 2.42*sqrt(E/F_ty)")
_OUTSTANDING = _compact("b/t <= 0.38*sqrt(E/F_ty)")
_BIAXIAL = Equation("U = M_rx/M_cx + M_ry/M_cy", "Flexure about both axes", clause="AISC 360 H1", evidence=UNCONFIRMED)
_ELASTIC = Equation("M_e = pi/L_b*sqrt(E*I_y*(G*J + pi**2*E*C_w/L_b**2))", "Elastic buckling moment")
_BUCKLING = Equation("M_n = F_ty*S/sqrt(1 + (F_ty*S/M_e)**2)", "Lateral buckling")
_STOCKY_BAR = Condition("L_b*d/t**2 <= 1.9*E/F_ty", "Inelastic", clause="AISC 360 F11", evidence=UNCONFIRMED)
_INELASTIC_BAR = _rule("M_n = F_ty*S*min(1.52 - 0.274*L_b*d*F_ty/(t**2*E), 1.5)", "Lateral buckling", "F11")
_ELASTIC_BAR = _rule("M_n = 1.9*E*S*t**2/(L_b*d)", "Lateral buckling", "F11")
_SHAPES = ("bar", "rod", "round_tube", "rectangular_tube", "channel", "i")


def _runs_along(flat: FlatElement) -> str:
    return "x" if abs(flat.end[0] - flat.start[0]) > abs(flat.end[1] - flat.start[1]) else "y"


def _limit(flat: FlatElement, axis: str) -> Condition:
    if flat.supported_edges < 2:
        return _OUTSTANDING
    return _SUPPORTED if _runs_along(flat) == axis else _WEB


def _obstacle(sheet: Sheet, section: Section, metal: Metal, axis: str) -> str:
    """Why its strength in bending about `axis` is not known, or nothing."""
    if section.shape not in _SHAPES:
        return "Steel is covered as a bar, a rod, a tube, a channel or an I-shape."
    terms = {"E": metal.E, "F_ty": metal.F_ty}
    if section.shape == "round_tube":
        compact = sheet.when(_ROUND, **section.dimensions, **terms)
    else:
        flats = () if section.is_solid else section.flats
        rules = dict.fromkeys((_limit(flat, axis), flat.b, flat.t) for flat in flats)  # Like elements are tried once.
        compact = all(sheet.when(rule, b=b, t=t, **terms) for rule, b, t in rules)
    return "" if compact else "The steel is not compact, and its local buckling is not covered. Use a thicker wall."


def _shear_area(section: Section, along: str) -> float:
    if section.is_solid or section.shape == "round_tube":
        return section.A / 2
    return sum(flat.b * flat.t for flat in section.flats if _runs_along(flat) == along)


def _lateral_buckling(sheet: Sheet, section: Section, metal: Metal, axis: str, L_b: float) -> None:
    """Under a uniform moment about the major axis."""
    major, minor = section.axis(axis), section.axis("y" if axis == "x" else "x")
    terms = {"E": metal.E, "F_ty": metal.F_ty, "S": major.S, "L_b": L_b}
    if section.shape == "bar":
        terms |= {"d": major.depth, "t": minor.depth}
        rule = _INELASTIC_BAR if _STOCKY_BAR.holds(terms) else _ELASTIC_BAR
        resist(sheet, "ltb", rule.equation.label, rule, Case(), **terms)
        return
    sheet.heading("Lateral buckling", "mechanics")
    sheet.say("The moment is taken as uniform. The curve is a safe bound from mechanics, and stops at first yield.")
    M_e = sheet.solve(_ELASTIC, G=metal.E / 2.6, I_y=minor.I, J=section.J, C_w=section.Cw, **terms)
    sheet.limit_state("ltb", sheet.solve(_BUCKLING, M_e=M_e, **terms), YIELDING)


def check_steel_piece(sheet: Sheet, section: Section, metal: Metal, forces: Forces, L_b: float = 0.0) -> None:
    """Writes `flexure_x`, `flexure_y`, `shear_y` and `shear_x`, as far as they are loaded, and their sum.

    With no unbraced length `L_b`, the aluminum holds it all along.
    """
    ratios: dict[str, float] = {}
    for axis, across, M, V in (("x", "y", forces.M_x, forces.V_y), ("y", "x", forces.M_y, forces.V_x)):
        about = section.axis(axis)
        if M:
            with sheet.action(f"flexure_{axis}", f"Flexure about {axis}", "AISC 360 F", "M", MOMENT, M) as flexure:
                sheet.heading("Local buckling", "AISC 360 B4.1")
                if why := _obstacle(sheet, section, metal, axis):
                    sheet.not_covered("local_buckling", "{why}", why=why)
                # Rolled and formed corners are not drawn, so such shapes stop at first yield.
                rule = _PLASTIC if section.is_solid or section.shape == "round_tube" else _FIRST_YIELD
                resist(sheet, "yielding", rule.equation.label, rule, Case(), F_ty=metal.F_ty, Z=about.Z, S=about.S)
                if L_b and about.I > section.axis(across).I * (1 + 1e-9):
                    _lateral_buckling(sheet, section, metal, axis, L_b)
            if flexure.available:
                ratios |= {f"M_r{axis}": abs(M), f"M_c{axis}": flexure.available}
        if V and section.shape in _SHAPES:
            with sheet.action(f"shear_{across}", f"Shear along {across}", "AISC 360 G", "V", FORCE, V):
                A_g = _shear_area(section, across)
                resist(sheet, "yielding", "Shear yielding", _SHEAR, Case(), F_sy=metal.F_sy, A_g=A_g)
    if len(ratios) == 4:
        with sheet.part("Flexure about both axes", _BIAXIAL.clause):
            sheet.interaction("combined.flexure", _BIAXIAL, **ratios)
    if L_b:
        sheet.note("The steel's unbraced length is {L_b=}.", L_b=L_b)
    else:
        sheet.note("The aluminum holds the steel against lateral buckling.")
    sheet.note("Coat the steel, to keep the two metals apart.")
