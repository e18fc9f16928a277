"""Shear and torsion, both on the allowable shear stress of a web."""

from functools import cache

from checks.codes.adm2020 import torsion as later
from checks.codes.adm2020.elements import FLAT_SLENDERNESS
from checks.codes.adm2020.member_elements import missing_elements
from checks.codes.adm2020.shear import FLOW_AREA, PANEL
from checks.codes.allowable.design import StressDesign
from checks.codes.allowable.flexure import unsized_stiffener
from checks.codes.allowable.stresses import Affected, limit_state
from checks.codes.editions import UncoveredError
from checks.codes.members.cuts import Cut
from checks.codes.members.shear_paths import cuts, is_supported_twice, parallel_plates, state_cut, welded_share
from checks.codes.members.torsion_bounds import cell_constant, with_holes
from checks.sheet import Action, Equation
from materials.shapes.section import CurvedElement, Element, FlatElement, Section
from materials.units import FORCE, MOMENT

WEB_AREA = Equation("A_v = n*h*t", "Area between the flanges")
PEAK_STRESS_AREAS = {
    shape: Equation(f"A_v = {text}", "Area at the peak stress")
    for shape, text in (("bar", "2*A_g/3"), ("rod", "3*A_g/4"), ("round_tube", "A_g/2"), ("oval_tube", "A_g/2"))
}
NET_SHEAR = Equation("V_a = F_s*(A_v - A_h)", "Less the holes")
WEB_SLENDERNESS = FLAT_SLENDERNESS.renamed(b="h")
_NO_WEB = "This edition's shear stresses are for flat webs supported on both edges, and none carries this shear."


@cache
def total_shear(count: int) -> Equation:
    terms = [f"F_s{i}*A_v{i}" for i in range(1, count + 1)]
    equation = Equation(f"V_a = {' + '.join(terms)}", "Allowable shear")
    return equation if count > 1 else equation.renamed(F_s1="F_s", A_v1="A_v")


def _total(design: StressDesign, parts: list[tuple[float, float]]) -> float:
    values = {f"{name}{i}": part[j] for i, part in enumerate(parts, 1) for j, name in enumerate(("F_s", "A_v"))}
    return design.sheet.solve(total_shear(len(parts)), **values)


def _web_stress(design: StressDesign, web: Element, spacing: float = 0.0) -> float:
    sheet, member = design.sheet, design.member
    if not (isinstance(web, FlatElement) and is_supported_twice(web)):
        raise UncoveredError(_NO_WEB)
    affected = Affected(welded_share(member.section, member.zone_at_section, web), web.area)
    if not spacing:
        return design.stresses.at("shear", sheet.solve(WEB_SLENDERNESS, b=web.length, t=web.t), affected)
    a_e = sheet.solve(PANEL.renamed(b="a_e"), a_1=min(web.length, spacing), a_2=max(web.length, spacing))
    S = sheet.solve(FLAT_SLENDERNESS.renamed(b="a_e"), b=a_e, t=web.t)
    return design.stresses.at("stiffened_shear", S, affected)


def _whole_section_stress(design: StressDesign) -> float:
    """Of a solid section or a round tube. All of a weld's zone is taken to lie in the half that carries the shear."""
    section = design.member.section
    wall = section.elements[0] if section.elements else None
    if isinstance(wall, CurvedElement):
        S = design.tube_in_shear(wall)
    else:
        S = 0.0
        design.sheet.say("A solid section does not buckle in shear, so it takes the stress of a stocky web.")
    return design.stresses.at("shear", S, Affected(min(2 * design.member.zone_at_section.share, 1), section.A / 2))


def _shear_parts(design: StressDesign, direction: str, spacing: float) -> list[tuple[float, float]]:
    """The stress and the area of each group of plates."""
    sheet, section = design.sheet, design.member.section
    if area := PEAK_STRESS_AREAS.get(section.shape):
        return [(_whole_section_stress(design), sheet.solve(area, A_g=section.A))]
    if (reason := missing_elements(section)) and not section.by_outline:
        raise UncoveredError(reason)
    groups: dict[tuple[float, ...], list[FlatElement]] = {}
    plates = parallel_plates(section, direction)
    for plate in plates if type(section) is Section or all(map(is_supported_twice, plates)) else ():
        size = plate.length, plate.t, welded_share(section, design.member.zone_at_section, plate)
        groups.setdefault(tuple(round(each, 6) for each in size), []).append(plate)
    if groups:
        return [
            (_web_stress(design, webs[0], spacing), sheet.solve(WEB_AREA, n=len(webs), h=webs[0].length, t=webs[0].t))
            for webs in groups.values()
        ]
    if not (section.has_outline and (candidates := cuts(section, direction, flat_webs_only=True))):
        raise UncoveredError(_NO_WEB)

    def across(cut: Cut) -> list[tuple[float, float]]:
        flow = {"I": section.other_axis(direction).I, "Q": cut.Q}
        return [(_web_stress(design, web), sheet.solve(FLOW_AREA, t=web.t, **flow)) for web in cut.elements]

    with sheet.unprinted():
        weakest = min(candidates, key=lambda cut: _total(design, across(cut)))
    state_cut(sheet, section, weakest)
    return across(weakest)


def shear(design: StressDesign, direction: str, required: float) -> Action:
    sheet, member = design.sheet, design.member
    spacing = member.stiffeners.spacing if member.stiffeners and direction == "y" else 0.0
    clause = design.stresses.clause("stiffened_shear" if spacing else "shear", member.weld is not None)
    with sheet.action(f"shear_{direction}", f"Shear along {direction}", clause, "V", FORCE, required) as action:
        parts: list[tuple[float, float]] = []

        def strength() -> float:
            parts.extend(_shear_parts(design, direction, spacing))
            return _total(design, parts)

        limit_state(sheet, "yielding_buckling", "Yielding and buckling", clause, strength)
        if spacing:
            unsized_stiffener(sheet, "Transverse stiffeners", design.clauses["stiffeners"])
        if member.holes and parts and (A_h := member.holes.area_in_shear(direction, member.section.is_solid)):
            limit_state(sheet, "rupture", "Net section", "mechanics", lambda: _net_shear(design, parts, A_h))
    return action


def _net_shear(design: StressDesign, parts: list[tuple[float, float]], A_h: float) -> float:
    A_v = sum(area for _, area in parts)
    if A_h >= A_v:
        raise UncoveredError("So much is lost to holes that their places in the section must be known.")
    design.sheet.say("No rule of this edition is known for shear with holes, so the stress is held to the net area.")
    return design.sheet.solve(NET_SHEAR, F_s=min(stress for stress, _ in parts), A_v=A_v, A_h=A_h)


def torsion(design: StressDesign, required: float) -> Action:
    sheet, section, clause = design.sheet, design.member.section, design.clauses["torsion"]

    def strength() -> float:
        if section.shape in ("round_tube", "rod"):
            equation = later.ROUND_TUBE if section.elements else later.ROD_YIELDING
            F_s = _whole_section_stress(design)
            return sheet.solve(equation.renamed(T_n="T_a"), F_s=F_s, J=section.J, D=section.dimensions["D"])
        if section.shape == "oval_tube":
            F_s = _whole_section_stress(design)
            return sheet.solve(later.CLOSED.renamed(T_n="T_a"), F_s=F_s, C=cell_constant(sheet, section))
        is_box = section.shape == "rectangular_tube"
        if not (is_box or (section.closed and section.has_outline and not missing_elements(section))):
            raise UncoveredError("Torsion is covered in this edition only for closed shapes and rods.")
        with sheet.unprinted():
            walls = [wall for wall in section.elements if is_supported_twice(wall)] or section.elements
            wall = min(walls, key=lambda flat: _web_stress(design, flat))
        F_s = _web_stress(design, wall)
        C = sheet.solve(later.TUBE_CONSTANT, **section.dimensions) if is_box else cell_constant(sheet, section)
        return sheet.solve((later.RECTANGULAR_TUBE if is_box else later.CLOSED).renamed(T_n="T_a"), F_s=F_s, C=C)

    with sheet.action("torsion", "Torsion", clause, "T", MOMENT, required) as action:
        limit_state(sheet, "yielding_buckling", "Yielding and buckling", clause, strength)
        with_holes(sheet, design.member, action)
    return action
