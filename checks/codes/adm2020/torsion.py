"""H.2: torsion."""

from collections.abc import Callable
from functools import partial
from math import pi, prod

from checks.codes.adm2020.factors import BUCKLING, RUPTURE
from checks.codes.adm2020.member_elements import likeness, missing_elements, uniform_strength
from checks.codes.adm2020.outline_strength import compressive_stress
from checks.codes.adm2020.shear import TUBE_SLENDERNESS, WEB, plate_slenderness
from checks.codes.curves import Constants, Curve
from checks.codes.members.design import Design, blend_of
from checks.codes.members.outline_buckling import slenderness_in_torsion
from checks.codes.members.shear_paths import is_supported_twice
from checks.codes.members.torsion_bounds import best_cell, cell_constant, thickest_mass, with_holes
from checks.sheet import Action, Equation
from materials.evidence import SINGLE
from materials.shapes.section import CurvedElement, Element, FlatElement, Section
from materials.units import AREA, MODULUS, MOMENT, Quantity


def _equation(text: str, label: str, clause: str) -> Equation:
    return Equation(text, label, clause=clause, evidence=SINGLE, dims={"C": MODULUS})


ROUND_TUBE = _equation("T_n = F_s*J/(D/2)", "Torsional strength", "H.2.1")
TUBE_CONSTANT = _equation("C = 2*t*(b - t)*(d - t)", "Torsional shear constant", "H.2.2")
RECTANGULAR_TUBE = _equation("T_n = F_s*C", "Torsional strength", "H.2.2")
ROD_YIELDING = _equation("T_n = 0.196*F_s*D**3", "Yielding", "H.2.3")
ROD_RUPTURE = _equation("T_n = 0.262*F_s*D**3", "Rupture", "H.2.3")
CLOSED = Equation("T_n = F_s*C", "Closed section", dims={"C": MODULUS})
OPEN = Equation("T_n = F_s*J/t_max", "Uniform torsion")
RUPTURE_STRESS = _equation("F_s = F_su/k_t", "Rupture stress", "H.2")
WARPING_LENGTH = Equation("a = min(sqrt(E*C_w/(G*J)), L)", "Reach of a warping restraint")
WARPING = Equation("T_n = F_c*C_w/(A_o*a)", "Warping stress")
WELDED = blend_of("F_s", "H.2", evidence=SINGLE)

_CLAUSES = {"round_tube": "H.2.1", "rectangular_tube": "H.2.2", "rod": "H.2.3"} | dict.fromkeys(
    ("i", "channel", "zee", "tee", "angle", "bar"), "H.2.4"
)


def torsion(design: Design, required: float) -> Action:
    sheet, section = design.sheet, design.member.section
    clause, share = _CLAUSES.get(section.shape), design.member.zone_at_section.share
    with sheet.action("torsion", "Torsion", "H.2", "T", MOMENT, required) as action:
        sheet.heading("Yielding and buckling", clause or "H.2")
        if clause is None and (reason := _obstacle(section)):
            sheet.not_covered("yielding_buckling", "{reason}", reason=reason)
            return action
        yielding, rupture, sizes = (
            _formulas(design, clause, bool(required)) if clause else _bounds(design, bool(required))
        )
        F_s = design.blend(WELDED, share, section.A, _shear_stress(design))
        sheet.limit_state("yielding_buckling", sheet.solve(yielding, F_s=F_s, **sizes), BUCKLING)
        sheet.heading("Rupture", clause or "H.2")
        F_s = design.blend(WELDED, share, section.A, lambda metal: metal.solve(RUPTURE_STRESS))
        sheet.limit_state("rupture", sheet.solve(rupture, F_s=F_s, **sizes), RUPTURE)
        if section.shape in ("i", "channel", "zee") or (clause is None and not _is_closed(section)):
            _warping(design)
        with_holes(sheet, design.member, action)
        if required and yielding is OPEN:
            theta = abs(required) * design.member.length / (design.member.metal.G * section.J) * 180 / pi
            sheet.not_checked("The angle of twist, which has no limit here. It is at most {theta}.", theta=theta)
    return action


def _obstacle(section: Section) -> str:
    if not section.has_outline:
        return "The stresses of torsion need the section's outline. Give it by its dimensions or as an extrusion."
    return "" if section.by_outline else missing_elements(section)


def _open_constant(section: Section) -> float:
    """J with every cell slit."""
    return sum(wall.area * wall.t**2 / 3 for wall in section.elements) if section.closed else section.J


def _is_closed(section: Section) -> bool:
    """Whether its cells carry more than its walls would as an open shape. A screw port's does not."""
    return section.closed and 2 * prod(best_cell(section)) >= _open_constant(section) / thickest_mass(section)


def _bounds(design: Design, loaded: bool) -> tuple[Equation, Equation, dict[str, float]]:
    """For ovals and extrusions."""
    sheet, section = design.sheet, design.member.section
    if loaded:
        sheet.note("H.2 has no formula for this shape, so its strength in torsion is a safe bound from mechanics.")
    if _is_closed(section):
        return CLOSED, CLOSED, {"C": cell_constant(sheet, section)}
    sheet.say("All the torque is taken as uniform torsion of the open walls, whose stress peaks in the thickest mass.")
    return OPEN, OPEN, {"J": _open_constant(section), "t_max": thickest_mass(section)}


def _formulas(design: Design, clause: str, loaded: bool) -> tuple[Equation, Equation, dict[str, float]]:
    """Those for yielding and for rupture, and the sizes that they need."""
    sheet, section = design.sheet, design.member.section
    if clause == "H.2.1":
        return ROUND_TUBE, ROUND_TUBE, {"J": section.J, "D": section.dimensions["D"]}
    if clause == "H.2.2":
        return RECTANGULAR_TUBE, RECTANGULAR_TUBE, {"C": sheet.solve(TUBE_CONSTANT, **section.dimensions)}
    if clause == "H.2.3":
        return ROD_YIELDING, ROD_RUPTURE, {"D": section.dimensions["D"]}
    sheet.say("H.2.4 holds the shear stress to Chapter G. All the torque is taken as uniform (St Venant) torsion.")
    if loaded:
        sheet.note("The stresses of torsion in an open shape or a bar are upper bounds from mechanics.")
    roots = [2 * flat.t * (1 + flat.taper) / (2 + flat.taper) for flat in section.flats]
    return OPEN, OPEN, {"J": section.J, "t_max": max(*section.thicknesses, *roots, 0)}


def _shear_stress(design: Design) -> Callable[[Constants], float]:
    """That of the element that is weakest in shear."""
    sheet, section = design.sheet, design.member.section
    if section.is_solid:
        return _yielding
    if section.by_outline:
        C = 2 * prod(best_cell(section)) if _is_closed(section) else section.J / thickest_mass(section)
        return partial(_on_curve, WEB, slenderness_in_torsion(sheet, section, design.unwelded["E"], C))
    wall = section.elements[0]
    if section.shape in ("round_tube", "oval_tube") and isinstance(wall, CurvedElement):
        sheet.say("The wall is taken as unstiffened over the member's length, and takes the curve of G.2.")
        lam = sheet.solve(TUBE_SLENDERNESS.renamed(L_v="L"), R_b=wall.R_b, t=wall.t, L_v=design.member.length)
        return partial(_on_curve, WEB, lam)
    walls = [each for each in section.elements if is_supported_twice(each)]
    is_cell = section.shape not in _CLAUSES and _is_closed(section)
    weakest = max(walls if walls and is_cell else section.elements, key=_shear_slenderness)
    return partial(_on_curve, *plate_slenderness(sheet, weakest))


def _shear_slenderness(element: Element) -> float:
    """Both curves are one curve of 1.25 b/t or 3.0 b/t, so the greatest of those is the weakest in any metal."""
    if isinstance(element, FlatElement) and element.supported_edges == 1:
        return 3 * element.shear_width / element.t
    return 1.25 * element.area / element.t**2


def _yielding(constants: Constants) -> float:
    constants.sheet.say("A solid section does not buckle, so $F_s$ is {F_sy=}.", F_sy=constants["F_sy"])
    return constants["F_sy"]


def _on_curve(curve: Curve, lam: float, constants: Constants) -> float:
    return curve.strength(constants, lam)


def _greatest_sectorial_area(section: Section) -> float:
    """The principal sectorial coordinate, which is greatest at a flange's tip or root."""
    if section.shape not in _CLAUSES:
        from materials.shapes.extrusions.custom import greatest_warping

        return greatest_warping(section.outline)
    flanges = [flat for flat in section.flats if flat.supported_edges == 1]
    x_o, y_o = section.shear_centre
    web = next(flat for flat in section.flats if flat.supported_edges == 2).start[0]
    # It runs along a flange at the rate of the flange's distance from the shear center. At a channel's web it starts
    # from the shear center's offset. A zee's would be less for taking away its mean.
    offset = abs(web - x_o)
    return max(max(offset, abs(flat.end[0] - web) - offset) * abs(flat.end[1] - y_o) for flat in flanges)


def _warping(design: Design) -> None:
    sheet, section = design.sheet, design.member.section
    if not section.Cw:
        return
    sheet.heading("Warping", "H.2.4")
    A_o = _greatest_sectorial_area(section)
    sheet.say(
        "Where warping is restrained, the bimoment is at most $T$$a$. It stresses the flanges most where the sectorial "
        "coordinate is {A_o=}, and that stress is held to their strength in uniform compression.",
        A_o=Quantity(A_o, AREA),
    )
    a = design.unwelded.solve(WARPING_LENGTH, C_w=section.Cw, J=section.J, L=design.member.length)
    stressed = [wall for wall in section.elements if section.shape not in _CLAUSES or not is_supported_twice(wall)]
    flanges = {likeness(design, section, wall): wall for wall in stressed}
    if section.by_outline:
        F_c = compressive_stress(design)
    else:
        F_c = min(uniform_strength(design, section, flange) for flange in flanges.values())
    sheet.limit_state("warping", sheet.solve(WARPING, F_c=F_c, C_w=section.Cw, A_o=A_o, a=a), BUCKLING)
