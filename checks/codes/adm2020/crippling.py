"""J.9: web crippling under a concentrated force, alone and with bending."""

from math import atan2, degrees
from typing import NamedTuple

from checks.codes.adm2020.factors import RUPTURE, YIELDING
from checks.codes.members.member import ALL_WEBS, Bearing, Member
from checks.sheet import Action, Condition, Equation, Factors, Sheet
from materials.evidence import CONFIRMED, UNCONFIRMED, Evidence
from materials.library.metals import Metal
from materials.shapes.section import FlatElement
from materials.units import FORCE, LENGTH

_DIMS = {"N": LENGTH, "C_wa": FORCE, "C_wb": LENGTH}


def _equation(text: str, label: str, clause: str = "J.9.3.2", evidence: Evidence = CONFIRMED) -> Equation:
    return Equation(text, label, clause=clause, evidence=evidence, dims=_DIMS)


class CripplingRules(NamedTuple):
    C_wa: Equation
    C_wb: Equation
    interior: Equation
    end: Equation
    with_bending: Equation
    has_extruded_rule: bool
    factors: Factors = RUPTURE
    yielding_factors: Factors = YIELDING


CRIPPLING = CripplingRules(
    _equation("C_wa = t**2*sin(theta)*(0.46*F_cy + 0.02*sqrt(E*F_cy))", "Web factor"),
    _equation("C_wb = 0.4 in + R_i*(1 - cos(theta))", "Bend factor"),
    _equation("R_n = C_wa*(N + 5.4 in)/C_wb", "Away from the ends"),
    _equation("R_n = 1.2*C_wa*(N + 1.3 in)/C_wb", "At an end"),
    _equation("U = (R_r/R_c)**1.5 + (M_r/M_c)**1.5", "Web crippling with bending", "J.9", UNCONFIRMED),
    has_extruded_rule=True,
)


def _extruded(factor: str, spread: str, label: str, evidence: Evidence) -> Equation:
    text = f"R_n = {factor}*t_w**2*(1 + {spread}*(t_w/t_f)**1.5)*sqrt(E*F_cy*t_f/t_w)"
    return _equation(text, label, "J.9.3.1", evidence)


IS_SHORT = Condition("N/d <= 0.2", clause="J.9.3.1", evidence=CONFIRMED, dims=_DIMS)
SHORT_AT_END = _extruded("0.40", "3*(N/d)", "At an end", CONFIRMED)
LONG_AT_END = _extruded("0.40", "(4*N/d - 0.2)", "A long bearing at an end", UNCONFIRMED)
EXTRUDED_INTERIOR = _extruded("0.80", "3*(N/d)", "Away from the ends", UNCONFIRMED)
FACE_YIELDING = Equation("R_n = F_cy*b*N", "Yielding", dims=_DIMS)
YIELDING_AT_END, YIELDING_INTERIOR = (
    Equation(f"R_n = n*F_cy*t_w*sin(theta)*(N + {spread}*c)", "Yielding", dims=_DIMS) for spread in (2.5, 5)
)


def formed_web_crippling(
    sheet: Sheet, metal: Metal, *, t: float, N: float, R_i: float, theta: float, at_end: bool,
    rules: CripplingRules = CRIPPLING,
) -> float:  # fmt: skip
    C_wa = sheet.solve(rules.C_wa, t=t, theta=theta, F_cy=metal.F_cy, E=metal.E)
    C_wb = sheet.solve(rules.C_wb, R_i=R_i, theta=theta)
    return sheet.solve(rules.end if at_end else rules.interior, C_wa=C_wa, C_wb=C_wb, N=N)


def crippling_with_bending(
    sheet: Sheet, *, R_r: float, R_c: float, M_r: float, M_c: float, rules: CripplingRules = CRIPPLING
) -> None:
    sheet.interaction("combined.crippling_flexure", rules.with_bending, R_r=R_r, R_c=R_c, M_r=M_r, M_c=M_c)


def crippling(sheet: Sheet, member: Member, bearing: Bearing, rules: CripplingRules) -> Action:
    section, metal = member.section, member.metal_at_section
    with sheet.action("crippling", "Web crippling", "J.9", "R", FORCE, bearing.force) as action:
        is_extruded = section.shape in ("i", "rectangular_tube") and _is_extruded(member, bearing)
        is_extruded = is_extruded and rules.has_extruded_rule
        sheet.heading("Web crippling", IS_SHORT.clause if is_extruded else rules.end.clause)
        webs = [flat for flat in section.flats if _is_web(flat, section.x.depth)]
        if section.is_solid:
            sheet.say("A solid section has no web to cripple.")
            sheet.heading("Yielding under the bearing", "mechanics")
            R_n = sheet.solve(FACE_YIELDING, F_cy=metal.F_cy, b=section.y.depth, N=bearing.length)
            sheet.limit_state("yielding", R_n, rules.yielding_factors)
        elif section.withheld or not webs:
            reason = section.withheld or "The rule is for flat webs that span the depth between two flanges."
            sheet.not_covered("web", "{reason}", reason=reason)
        else:
            if metal.welded:
                sheet.say("The web is taken as weld-affected at the bearing.")
            t, theta = min(web.t for web in webs), min(_slope(web) for web in webs)
            if is_extruded:
                R_n = _extruded_web(sheet, member, bearing, t)
            else:
                N, R_i, at_end = bearing.length, bearing.inside_radius, bearing.at_end
                R_n = formed_web_crippling(sheet, metal, t=t, N=N, R_i=R_i, theta=theta, at_end=at_end, rules=rules)
            if len(webs) > 1:
                sheet.note("The concentrated force is taken as shared equally by the {n} webs.", n=len(webs))
                R_n = sheet.solve(ALL_WEBS, n=len(webs), R_nw=R_n)
            sheet.limit_state("web", R_n, rules.factors)
            _web_yielding(sheet, member, bearing, webs, rules.yielding_factors)
    return action


def _web_yielding(sheet: Sheet, member: Member, bearing: Bearing, webs: list[FlatElement], factors: Factors) -> None:
    size, t_w = member.section.dimensions, min(web.t for web in webs)
    flanges = [size[name] for name in ("tf", "tf_bottom", "t") if name in size] or member.section.thicknesses
    sheet.heading("Web local yielding", "mechanics")
    sheet.say(
        "The ADM's provision for this was not available to Alucheck. As in steel design, the force spreads "
        "at 2.5 to 1 through the flange and its "
        "fillet, whose depth is $c$, to {sides}.",
        sides="one side" if bearing.at_end else "both sides",
    )
    R_n = sheet.solve(
        YIELDING_AT_END if bearing.at_end else YIELDING_INTERIOR,
        n=len(webs),
        F_cy=member.metal_at_section.F_cy,
        t_w=t_w,
        N=bearing.length,
        c=min(flanges) + size.get("R", 0),
        theta=min(map(_slope, webs)),
    )
    sheet.limit_state("yielding", R_n, factors)


def _is_extruded(member: Member, bearing: Bearing) -> bool:
    is_sheet = all("sheet" in row.product or "plate" in row.product for row in member.metal.rows)
    return not (bearing.inside_radius or member.zone_along.share or is_sheet)


def _is_web(flat: FlatElement, depth: float) -> bool:
    rise = abs(flat.end[1] - flat.start[1])
    return flat.supported_edges == 2 and _slope(flat) >= 45 and rise * flat.shear_width / flat.length > 0.7 * depth


def _slope(flat: FlatElement) -> float:
    return degrees(atan2(abs(flat.end[1] - flat.start[1]), abs(flat.end[0] - flat.start[0])))


def _extruded_web(sheet: Sheet, member: Member, bearing: Bearing, t_w: float) -> float:
    size, metal = member.section.dimensions, member.metal_at_section
    t_f = min(size[name] for name in ("tf", "tf_bottom", "t") if name in size)
    values = {"t_w": t_w, "t_f": t_f, "N": bearing.length, "d": size["d"], "E": metal.E, "F_cy": metal.F_cy}
    if not bearing.at_end:
        return sheet.solve(EXTRUDED_INTERIOR, **values)
    return sheet.solve(SHORT_AT_END if sheet.when(IS_SHORT, **values) else LONG_AT_END, **values)
