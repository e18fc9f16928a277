"""F.3: local buckling in flexure."""

from functools import partial
from typing import NamedTuple

from checks.codes.adm2020 import outline_strength, strip_strength
from checks.codes.adm2020.elements import WELDED_IN_FLEXURE, flexural_strength, tube_flexural_strength
from checks.codes.adm2020.factors import BUCKLING
from checks.codes.adm2020.member_elements import likeness, local_buckling_obstacle, uniform_strength
from checks.codes.adm2020.stiffened import (
    longitudinal_stiffener_inertia,
    longitudinal_stiffener_place,
    stiffened_web_strength,
)
from checks.codes.adm2020.stiffener_screen import stiffener_obstacle
from checks.codes.adm2020.strip_screen import ByElements, weakness_in_flexure
from checks.codes.curves import Constants
from checks.codes.editions import UncoveredError
from checks.codes.members import outline_buckling
from checks.codes.members.bending import Bending, Placed
from checks.codes.members.design import Design
from checks.codes.members.member import WebStiffeners
from checks.sheet import Condition, Equation
from materials.evidence import CONFIRMED
from materials.shapes.section import CurvedElement, FlatElement

FLANGE_INERTIA = Equation("I_f = I - I_w", "Flange group", clause="F.3.1", evidence=CONFIRMED)
WEIGHTED_AVERAGE = Equation(
    "M_nlb = F_c*I_f/c_cf + F_b*I_w/c_cw", "Weighted average", clause="F.3.1", number="F.3-1", evidence=CONFIRMED
)
LIMITING_FLANGE = Equation("M_nlb = F_c*I/c_cf", "Flange", clause="F.3.3", evidence=CONFIRMED)
LIMITING_WEB = Equation("M_nlb = F_b*I/c_cw", "Element in flexure", clause="F.3.3", evidence=CONFIRMED)
ROUND_TUBE = Equation("M_nlb = F_b*S", "Local buckling", clause="F.3.3", evidence=CONFIRMED)
STRESS_AT_TOE = Equation("f = M_r*c_cw/I", "Stress at the flange's toe")
STIFF_ENOUGH = Condition("I_Ls >= I_L", "Longitudinal stiffener", clause="B.5.5.3", evidence=CONFIRMED)


class Stressed(NamedTuple):
    """An element's strength, and the height at which it is reached."""

    F: float
    c: float


def _first_to_buckle(group: list[Stressed]) -> Stressed:
    return min(group, key=lambda stressed: stressed.F / stressed.c)


def least_moment(bending: Bending, elements: list[Stressed]) -> float:
    """At which the first of them reaches its strength. Zero if there are none."""
    return min((F / c * bending.axis.I for F, c in elements), default=0)


def local_buckling(design: Design, bending: Bending, M_np: float, moment: float) -> None:
    sheet, member, section = design.sheet, design.member, bending.section
    is_direct = member.local_buckling == "direct_strength"
    averaged = member.local_buckling == "weighted_average" and bending.has_flange_over_webs
    sheet.heading("Local buckling", "F.3.2" if is_direct or section.by_outline else "F.3.1" if averaged else "F.3.3")
    if section.by_outline:
        sheet.limit_state("local_buckling", outline_strength.flexural_strength(design, bending, M_np), BUCKLING)
        return
    if obstacle := local_buckling_obstacle(member):
        sheet.not_covered("local_buckling", "{reason}", reason=obstacle)
        return
    if not (bending.uniform or bending.webs):
        sheet.say("No element is in compression.")
        return
    wall = section.elements[0]
    if is_direct:
        M_nlb = strip_strength.flexural_strength(design.unwelded, bending, M_np)
        with sheet.unprinted():
            _keep_web_moment(design, bending, _webs(design, bending, moment), M_nlb)
    elif section.shape == "round_tube" and isinstance(wall, CurvedElement):
        area, share = bending.compressed_beyond(0, member.zone_at_section)
        F_b = design.blend(WELDED_IN_FLEXURE, share, area, lambda metal: tube_flexural_strength(metal, wall))
        M_nlb = sheet.solve(ROUND_TUBE, F_b=F_b, S=bending.S_c)
    else:
        flanges, webs = _flanges(design, bending), _webs(design, bending, moment)
        M_nlb = (averaged_moment if averaged else limiting_moment)(design.unwelded, bending, flanges, webs)
        elements = ByElements(M_nlb, least_moment(bending, flanges + webs))
        try:
            if weakness := weakness_in_flexure(design, bending, elements):
                strip_strength.overrule(design, weakness, f"flexure about {bending.label}", "F.3.2")
                M_nlb = min(M_nlb, strip_strength.flexural_strength(design.unwelded, bending, M_np, weakness.mode))
        except UncoveredError as reason:
            if obstacle := outline_buckling.obstacle(member.section):
                sheet.not_covered("local_buckling", "{reason}", reason=obstacle)
                return
            sheet.say("{reason}", reason=str(reason))
            M_nlb = min(M_nlb, outline_strength.flexural_strength(design, bending, M_np))
        _keep_web_moment(design, bending, webs, M_nlb)
    sheet.limit_state("local_buckling", M_nlb, BUCKLING)


def _keep_web_moment(design: Design, bending: Bending, webs: list[Stressed], M_nlb: float) -> None:
    """H.3 holds a web in shear to its own strength in flexure, whichever method gave the section's."""
    if (M_nw := least_moment(bending, webs)) > M_nlb:
        design.web_moments[f"flexure_{bending.label}"] = M_nw, BUCKLING


def _flanges(design: Design, bending: Bending) -> list[Stressed]:
    """Of elements that are alike, only the highest matters."""
    ordered = sorted(bending.uniform, key=lambda placed: placed.top)
    distinct = {likeness(design, bending.section, placed.element): placed for placed in ordered}
    return [Stressed(uniform_strength(design, bending.section, p.element), p.top) for p in distinct.values()]


def _webs(design: Design, bending: Bending, moment: float) -> list[Stressed]:
    found: dict[object, Stressed] = {}
    for placed in bending.webs:
        web, zone = placed.element, design.member.zone_at_section
        area, share = placed.compressed_share(bending.section, zone) if zone.share else (web.area, 0.0)
        key = likeness(design, bending.section, web), round(placed.start, 6), round(placed.end, 6), round(share, 6)
        if key not in found and isinstance(web, FlatElement):
            if stiffeners := _longitudinal_stiffener(design, bending, placed, web):
                _check_stiffener(design.unwelded, bending, placed.top, web, stiffeners, moment)
                strength = partial(stiffened_web_strength, b=web.b, t=web.t)
            else:
                strength = partial(flexural_strength, element=web, start=placed.start, end=placed.end)
            found[key] = Stressed(design.blend(WELDED_IN_FLEXURE, share, area, strength), placed.top)
    return list(found.values())


def _longitudinal_stiffener(design: Design, bending: Bending, placed: Placed, web: FlatElement) -> WebStiffeners | None:
    stiffeners = design.member.stiffeners
    if not (stiffeners and stiffeners.A_L and bending.label == "x" and web.supported_edges == 2):
        return None
    if placed.start + placed.end > 0.01 * web.length:
        design.sheet.say("More than half of the web is in compression, so its longitudinal stiffener is not counted.")
        return None
    return stiffeners


def _check_stiffener(
    constants: Constants, bending: Bending, top: float, web: FlatElement, stiffeners: WebStiffeners, moment: float
) -> None:
    sheet = constants.sheet
    sheet.say("The {name} has a longitudinal stiffener (B.5.5.3), with {I_Ls=}.", name=web.name, I_Ls=stiffeners.I_L)
    d_L = longitudinal_stiffener_place(sheet, top - (web.length - web.b) / 2)
    sheet.note("The longitudinal stiffener must lie {d_L} from the toe of the compression flange.", d_L=d_L)
    f = sheet.solve(STRESS_AT_TOE, M_r=abs(moment), c_cw=top, I=bending.axis.I)
    I_L = longitudinal_stiffener_inertia(
        constants, web.b, web.t, f=f, A_s=stiffeners.A_L, s=stiffeners.spacing, both_sides=stiffeners.both_sides
    )
    sheet.require("longitudinal_stiffener", STIFF_ENOUGH, I_Ls=stiffeners.I_L, I_L=I_L)
    if why := stiffener_obstacle(constants, stiffeners.A_L, stiffeners.I_L, stiffeners.both_sides, f):
        sheet.not_covered("stiffener", why)


def averaged_moment(constants: Constants, bending: Bending, flanges: list[Stressed], webs: list[Stressed]) -> float:
    sheet, flange, web = constants.sheet, _first_to_buckle(flanges), _first_to_buckle(webs)
    if len(flanges) > 1 or len(webs) > 1:
        sheet.say("In each group, the element that reaches its strength first stands for all.")
    sheet.say(
        "The elements in flexure have {I_w=} and reach {c_cw=} from the neutral axis. "
        "The compression flange's centerline is at {c_cf=}.",
        I_w=bending.I_w,
        c_cw=web.c,
        c_cf=flange.c,
    )
    I_f = sheet.solve(FLANGE_INERTIA, I=bending.axis.I, I_w=bending.I_w)
    return sheet.solve(WEIGHTED_AVERAGE, F_c=flange.F, I_f=I_f, c_cf=flange.c, F_b=web.F, I_w=bending.I_w, c_cw=web.c)


def limiting_moment(constants: Constants, bending: Bending, flanges: list[Stressed], webs: list[Stressed]) -> float:
    sheet, I = constants.sheet, bending.axis.I
    sheet.say("The element that reaches its strength first sets the moment.")
    moments = [sheet.solve(LIMITING_FLANGE, F_c=F, I=I, c_cf=c) for F, c in flanges]
    return min(moments + [sheet.solve(LIMITING_WEB, F_b=F, I=I, c_cw=c) for F, c in webs])
