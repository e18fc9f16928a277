"""Beams: the tension side, the compressed elements, and lateral buckling."""

from checks.codes.adm2020.flexure_local import FLANGE_INERTIA, Stressed, averaged_moment, least_moment, limiting_moment
from checks.codes.adm2020.member_elements import likeness
from checks.codes.adm2020.strip_screen import ByElements, needs_its_outline, weakness_in_flexure
from checks.codes.allowable import outline_strength
from checks.codes.allowable.design import StressDesign
from checks.codes.allowable.stresses import limit_state
from checks.codes.editions import UncoveredError
from checks.codes.members.bending import Bending, Placed, bending_of
from checks.codes.members.elastic_moment import SAME, TITLE, elastic_moment, rolling_moment, state_analysis
from checks.sheet import Action, Equation, Sheet
from materials.evidence import UNCONFIRMED
from materials.shapes.flanged import i_shape
from materials.shapes.section import FlatElement
from materials.units import MOMENT

TENSION = Equation("M_at = F_t*I/c_t", "Allowable moment")
MID_HEIGHT = TENSION.cited("3.4.4", UNCONFIRMED, label="Unsymmetric element, at its mid-height")
AVERAGED_TENSION = Equation(
    "M_at = F_tf*I_f/c_tf + F_tw*I_w/c_tw", "Weighted average", clause="F.3.1", evidence=UNCONFIRMED
)
COMPRESSION = Equation("M_ac = F_c*S_c", "Allowable moment")
# The slenderness at which each kind of beam's elastic curve gives the moment M_e.
_BY_ANALYSIS = {
    "single_web": Equation("lam = 1.2*pi*sqrt(E*S_xc/M_e)", "Slenderness"),
    "bar": Equation("lam = pi/2.3*sqrt(E*S_xc/M_e)", "Slenderness"),
    "box": Equation("lam = (pi/1.6)**2*E*S_xc/M_e", "Slenderness"),
}
_TUBES = ("round_tube", "oval_tube")


def flexure(design: StressDesign, bending: Bending, moment: float) -> Action:
    sheet, section, label, clause = design.sheet, bending.section, bending.label, design.clauses["flexure"]
    with sheet.action(f"flexure_{label}", f"Flexure about {label}", clause, "M", MOMENT, moment) as action:
        if section.shape == "angle":
            sheet.heading("Single angle", clause)
            sheet.not_covered("single_angle", "No rule of this edition is known for a single angle in flexure.")
            return action
        if not bending.is_symmetric:
            side = ("+" if bending.sense > 0 else "−") + section.axis_label(bending.lateral.name)
            sheet.say("The {side} side is in compression.", side=side)
        for limit in design.tension_limits:
            _tension(design, bending, limit)
        if not section.is_solid:
            _local_buckling(design, bending)
        _lateral_buckling(design, bending)
    return action


def _is_averaged(design: StressDesign, bending: Bending) -> bool:
    chosen = design.member.local_buckling == "weighted_average"
    return chosen and "average_flexure" in design.clauses and bending.has_flange_over_webs


def _outer_face(bending: Bending, placed: Placed) -> float:
    return min(placed.top + placed.element.t / 2, bending.c)


def _tension(design: StressDesign, bending: Bending, limit: str) -> None:
    sheet, stresses, section = design.sheet, design.stresses, bending.section
    stretched = bending_of(section, bending.axis_name, -bending.sense)
    affected = design.at_section(*stretched.outer_third(design.member.zone_at_section))
    averaged, webs = _is_averaged(design, stretched), stretched.webs
    if section.shape in _TUBES:
        fibres = {"tube": stretched.c}
    elif section.is_solid:
        fibres = {"web": stretched.c}
    else:
        # The extreme fiber is a flange's, unless an element in flexure reaches beyond every flange.
        flange = max((_outer_face(stretched, placed) for placed in stretched.uniform), default=0)
        if section.withheld or max((web.top for web in webs), default=0) <= flange:
            fibres = {"flange": stretched.c}
        else:
            fibres = ({"flange": flange} if flange else {}) | {design.tension_case(bending): stretched.c}

    def stress(case: str) -> float:
        return stresses.at(f"{case}_{limit}", 0, affected)

    def strength() -> float:
        I, e = design.net_section(stretched)
        if averaged and not (design.member.holes or section.withheld):
            F_tf, F_tw = stress("flange"), stress("averaged_web")
            I_f = sheet.solve(FLANGE_INERTIA, I=I, I_w=stretched.I_w)
            heights = {"c_tf": stretched.c, "c_tw": max(web.top for web in webs)}
            return sheet.solve(AVERAGED_TENSION, F_tf=F_tf, I_f=I_f, F_tw=F_tw, I_w=stretched.I_w, **heights)
        moments = [sheet.solve(TENSION, F_t=stress(case), I=I, c_t=c + e) for case, c in fibres.items()]
        middle = max(((web.start + web.end) / 2 for web in webs), default=0)
        if design.limits_mid_height and "web" in fibres and middle > 0 and not bending.is_symmetric:
            moments.append(sheet.solve(MID_HEIGHT, F_t=stress("flange"), I=I, c_t=middle + e))
        return min(moments)

    cases = ("flange", "web") if averaged else fibres
    clause = ", ".join(stresses.clause(f"{case}_{limit}", bool(affected.share)) for case in cases)
    title = f"Tensile {limit}" if len(design.tension_limits) > 1 else "Tension on the net section"
    limit_state(sheet, limit, title, clause, strength)


def _local_buckling(design: StressDesign, bending: Bending) -> None:
    sheet, member, stresses, section = design.sheet, design.member, design.stresses, bending.section
    affected, averaged = design.at_section(*bending.outer_third(member.zone_at_section)), _is_averaged(design, bending)
    stiffened = bool(member.stiffeners and member.stiffeners.A_L and bending.label == "x")

    def tube() -> float:
        design.require_elements()
        return sheet.solve(COMPRESSION, F_c=stresses.of("tube", section.elements[0], affected), S_c=bending.S_c)

    def web_stress(web: FlatElement, placed: Placed) -> float:
        if stiffened and web.supported_edges == 2 and placed.start + placed.end <= 0.01 * web.length:
            sheet.say("The {name} has a longitudinal stiffener.", name=web.name)
            return stresses.of("stiffened_web", web, affected)
        return stresses.in_flexure(web, placed.start, placed.end, affected)

    def by_elements() -> float | None:
        if section.by_outline:
            return outline_strength.flexural_strength(design, bending, affected)
        design.require_elements()
        highest = {likeness(design, section, p.element)[:-1]: p for p in sorted(bending.uniform, key=lambda p: p.top)}
        flanges = [
            Stressed(stresses.uniform(p.element, "beam", affected), p.top if averaged else _outer_face(bending, p))
            for p in highest.values()
        ]
        distinct = {
            (likeness(design, section, p.element)[:-1], round(p.start, 6), round(p.end, 6)): p for p in bending.webs
        }
        webs = [
            Stressed(web_stress(p.element, p), p.top) for p in distinct.values() if isinstance(p.element, FlatElement)
        ]
        if not (flanges or webs):
            sheet.say("No element is in compression.")
            return None
        M_ac = (averaged_moment if averaged else limiting_moment)(design.unwelded, bending, flanges, webs)
        elements = ByElements.from_allowable(sheet, M_ac, least_moment(bending, flanges + webs))
        if needs_its_outline(sheet, lambda: weakness_in_flexure(design, bending, elements)):
            M_ac = min(M_ac, outline_strength.flexural_strength(design, bending, affected))
        if (M_web := least_moment(bending, webs)) > M_ac:
            design.web_moments[f"flexure_{bending.label}"] = M_web, None
        return M_ac

    if section.shape in _TUBES:
        limit_state(sheet, "local_buckling", "Local buckling", stresses.clause("tube", bool(affected.share)), tube)
        return
    clause = design.clauses["average_flexure" if averaged else "beam_elements"]
    limit_state(sheet, "local_buckling", "Local buckling", clause, by_elements)
    if stiffened:
        unsized_stiffener(sheet, "Longitudinal stiffener", design.clauses["stiffeners"])


def unsized_stiffener(sheet: Sheet, title: str, clause: str) -> None:
    sheet.heading(title, clause)
    sheet.not_covered("stiffener", "That strength needs an adequate stiffener, and the rule for its size is not known.")


def _lateral_buckling(design: StressDesign, bending: Bending) -> None:
    sheet, member, section = design.sheet, design.member, bending.section
    case = "bar" if section.is_solid else "box" if section.closed and bending.lateral.I <= section.J else "single_web"
    clause, found = design.stresses.clause(case, member.weld is not None), []

    def strength(S: float) -> float:
        F_c = design.stresses.at(case, S, design.in_buckling(*bending.outer_third(member.zone_in_buckling)))
        found.append((S, F_c))
        return sheet.solve(COMPRESSION, F_c=F_c, S_c=bending.S_c)

    def by_the_standard() -> float:
        S = design.beam_slenderness(bending, case)
        sheet.value(f"lambda_b{bending.label}", S)
        return strength(S)

    def by_analysis() -> float:
        return strength(sheet.solve(_BY_ANALYSIS[case], **state_analysis(sheet, member, bending)))

    if section.is_solid or (member.L_b and bending.is_about_major_axis and section.shape != "round_tube"):
        limit_state(sheet, "ltb", "Lateral buckling", clause, by_the_standard)
    else:
        sheet.say("Lateral buckling does not apply: the beam is braced all along, round, or bent about its minor axis.")
    if M_e := (elastic_moment if bending.is_about_major_axis else rolling_moment)(member, bending):
        S = _BY_ANALYSIS[case].evaluate({"E": member.metal.E, "S_xc": bending.S_c, "M_e": M_e})
        if not found or found[0][0] * SAME < S:
            limit_state(sheet, "elastic_buckling", TITLE, clause, by_analysis)
    if found and case == "single_web":
        design.beam_interaction(bending, *found[-1])


def with_equal_flanges(sheet: Sheet, bending: Bending) -> Bending:
    """The section on which a single-web beam is taken to buckle."""
    section, size = bending.section, bending.section.dimensions
    if bending.is_symmetric:
        return bending
    on_top = bending.sense > 0
    if bending.label == "x" and (section.shape == "i" or (section.shape == "tee" and on_top)):
        b, tf = (size["b"], size["tf"]) if on_top else (size["b_bottom"], size["tf_bottom"])
        if 2 * (tf + size.get("R", 0)) < size["d"]:
            twin = i_shape(size["d"], b, tf, size["tw"], size.get("R", 0))
            sheet.say("Both flanges are taken as equal to the compression flange: {r_y=}.", r_y=twin.y.r)
            return bending_of(twin, "x", 1)
    raise UncoveredError(
        "This edition's known rules are for open beams that are symmetric about the bending axis, "
        "and for I-shapes and tees with a flange in compression."
    )
