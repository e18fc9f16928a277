"""Chapter E: compression."""

from functools import cache

from checks.codes.adm2020 import outline_strength
from checks.codes.adm2020.elements import WELDED
from checks.codes.adm2020.factors import BUCKLING
from checks.codes.adm2020.member_elements import (
    least_elastic_stress,
    likeness,
    local_buckling_obstacle,
    missing_elements,
    uniform_strength,
)
from checks.codes.adm2020.strip_screen import ByElements, Weakness, distortional_stress, weakness_in_compression
from checks.codes.adm2020.strip_strength import compression_strength, elastic_stress, overrule
from checks.codes.curves import Constants, Curve
from checks.codes.editions import UncoveredError
from checks.codes.members import outline_buckling
from checks.codes.members.design import Design, blend_of
from checks.codes.members.elastic_buckling import torsional_buckling_stress
from checks.codes.members.member import Member
from checks.sheet import Action, Condition, Equation, Prose
from materials.evidence import CONFIRMED
from materials.shapes.section import Element
from materials.units import AREA, FORCE, STRESS, Quantity

COLUMN = Curve.of(
    "E.2",
    "F_c",
    plateau="F_cy",
    line="(B_c - D_c*lam)*(0.85 + 0.15*((C_c - lam)/(C_c - lam_1)))",
    tail="0.85*pi**2*E/lam**2",
    lam_1="(B_c - F_cy)/D_c",
    lam_2="C_c",
)
FLEXURAL = Equation("lam = k*L/r", "Flexural buckling", clause="E.2.1", evidence=CONFIRMED)
TORSIONAL = Equation("lam_t = pi*sqrt(E/F_e)", "Its slenderness", clause="E.2.2", evidence=CONFIRMED)
GREATEST = Equation("lam = max(lam_x, lam_y, lam_t)", "Slenderness", clause="E.2", evidence=CONFIRMED)
MEMBER_BUCKLING = Equation("P_nc = F_c*A_g", "Member buckling", clause="E.2", evidence=CONFIRMED)
WHOLE_SECTION = Equation("P_nc = F_c*A_g", "The whole section", clause="E.3", evidence=CONFIRMED)
ELEMENT_BUCKLES_FIRST = Condition("F_e < F_c", clause="E.4", evidence=CONFIRMED)
INTERACTION = Equation(
    "P_nc = (0.85*pi**2*E/lam**2)**(1/3)*F_e**(2/3)*A_g",
    "Interaction",
    clause="E.4",
    number="E.4-1",
    evidence=CONFIRMED,
)


@cache
def weighted_average(count: int) -> Equation:
    numbers = range(1, count + 1)
    strengths, areas = " + ".join(f"F_c{i}*A_{i}" for i in numbers), " - ".join(f"A_{i}" for i in numbers)
    text = f"P_nc = {strengths} + F_cy*(A_g - {areas})"
    return Equation(text, "Weighted average", clause="E.3.1", number="E.3-1", evidence=CONFIRMED)


def compression(design: Design, required: float) -> Action:
    sheet, member = design.sheet, design.member
    section = member.section
    with sheet.action("compression", "Compression", "Chapter E", "P", FORCE, required) as action:
        sheet.heading("Member buckling", "E.2")
        lam, unsymmetric = column_slenderness(design.unwelded, member)
        share = member.zone_in_buckling.share
        if member.weld and not share:
            sheet.say("The welds are at the supported ends, so member buckling takes the unwelded strengths.")
        F_c = design.blend(blend_of("F_c", "E.2", "E.2-2"), share, section.A, lambda metal: COLUMN.strength(metal, lam))
        sheet.limit_state("member_buckling", sheet.solve(MEMBER_BUCKLING, F_c=F_c, A_g=section.A), BUCKLING)
        sheet.value("lambda_c", lam)
        if not section.is_solid:
            weakness = _local_buckling(design, unsymmetric)
            if not missing_elements(section):
                _interaction(design.unwelded, member, lam, F_c, weakness)
        elif member.zone_at_section.share:
            sheet.heading("Yielding at the weld", "E.3")
            F_cy = _yield_strength(design, member.zone_at_section.share, section.A)
            sheet.limit_state("local_buckling", sheet.solve(WHOLE_SECTION, F_c=F_cy, A_g=section.A), BUCKLING)
    return action


def column_slenderness(constants: Constants, member: Member) -> tuple[float, bool]:
    """The greatest slenderness, and whether the weaker axis in flexure is not one of symmetry."""
    sheet, section = constants.sheet, member.section.principal
    sheet.say("The greatest slenderness governs. It is zero for a mode that is braced all along.")
    if section.turned_by:
        sheet.say("The member buckles about its principal axes, w and z.")
    if member.is_braced_askew:
        sheet.say("A brace along x or y alone holds neither, so both take the greater effective length.")
    lam, names = {"lam_t": 0.0}, {}
    for axis in "xy":
        label = section.axis_label(axis)
        names[f"lam_{axis}"] = f"lam_{label}"
        lengths = {} if section.turned_by else {"k": f"k_{axis}", "L": f"L_{axis}"}
        equation = FLEXURAL.renamed(lam=f"lam_{label}", r=f"r_{label}", **lengths)
        lam[f"lam_{axis}"] = sheet.solve(equation, r=section.axis(axis).r, **member.buckling_length(axis))
    if member.L_z:
        lam["lam_t"] = constants.solve(TORSIONAL, F_e=torsional_buckling_stress(sheet, member))
    lopsided = [axis for axis in "xy" if axis not in section.symmetry]
    unsymmetric = any(lam[f"lam_{axis}"] >= max(lam["lam_x"], lam["lam_y"]) for axis in lopsided)
    return sheet.solve(GREATEST.renamed(**names), **lam), unsymmetric


def _yield_strength(design: Design, share: float, area: float) -> float:
    def yielding(constants: Constants) -> float:
        design.sheet.say("It yields at {F_c=}.", F_c=constants["F_cy"])
        return constants["F_cy"]

    return design.blend(WELDED, share, area, yielding)


def _local_buckling(design: Design, unsymmetric: bool) -> Weakness | None:
    sheet, member = design.sheet, design.member
    is_direct = member.local_buckling == "direct_strength"
    sheet.heading("Local buckling", "E.3.2" if is_direct or member.section.by_outline else "E.3.1")
    if member.section.by_outline:
        sheet.limit_state("local_buckling", outline_strength.compression_strength(design), BUCKLING)
        return None
    if obstacle := local_buckling_obstacle(member):
        sheet.not_covered("local_buckling", "{reason}", reason=obstacle)
        return None
    weakness = None
    if is_direct:
        P_nc = compression_strength(design.unwelded, member.section)
    else:
        elements = _by_elements(design, unsymmetric)
        P_nc = elements.found
        try:
            if weakness := weakness_in_compression(design, elements):
                overrule(design, weakness, "compression", "E.3.2")
                P_nc = compression_strength(design.unwelded, member.section, weakness.mode)
        except UncoveredError as reason:
            if obstacle := outline_buckling.obstacle(member.section):
                sheet.not_covered("local_buckling", "{reason}", reason=obstacle)
                return weakness
            sheet.say("{reason}", reason=str(reason))
            P_nc = min(P_nc, outline_strength.compression_strength(design))
    sheet.limit_state("local_buckling", P_nc, BUCKLING)
    return weakness


def _by_elements(design: Design, unsymmetric: bool) -> ByElements:
    sheet, section, zone = design.sheet, design.member.section, design.member.zone_at_section
    if unsymmetric and any(flat.supported_edges == 1 for flat in section.flats):
        sheet.say(
            "The buckling axis is not an axis of symmetry, so an element supported on one edge has no "
            "post-buckling strength."
        )
    groups: dict[object, list[Element]] = {}
    for element in section.elements:
        groups.setdefault(likeness(design, section, element), []).append(element)
    strengths = [uniform_strength(design, section, group[0], unsymmetric) for group in groups.values()]
    weakest = min(strengths) * section.A
    if not section.has_outline:
        sheet.say("The elements' areas are not known, so the weakest element stands for the whole section.")
        return ByElements(sheet.solve(WHOLE_SECTION, F_c=min(strengths), A_g=section.A), weakest)
    values, rows = {"A_g": section.A}, []
    for i, (group, F_c) in enumerate(zip(groups.values(), strengths, strict=True), 1):
        values[f"F_c{i}"], values[f"A_{i}"] = F_c, sum(element.area for element in group)
        rows.append(
            (str(i), f"{len(group)} × {group[0].name}", Quantity(F_c, STRESS), Quantity(values[f"A_{i}"], AREA))
        )
    sheet.table((Prose("$i$"), "Elements", Prose("$F_ci$"), Prose("$A_i$")), rows)
    rest = section.A - sum(element.area for element in section.elements)
    if zone.share and rest > 1e-6 * section.A:
        sheet.say("The rest of the section, at its junctions, takes the place of $F_cy$.")
        affected = zone.share * section.A - sum(zone.share_of(section, each) * each.area for each in section.elements)
        values["F_cy"] = _yield_strength(design, min(max(affected / rest, 0), 1), rest)
    return ByElements(design.unwelded.solve(weighted_average(len(rows)), **values), weakest)


def _interaction(constants: Constants, member: Member, lam: float, F_c: float, weakness: Weakness | None) -> None:
    sheet, section = constants.sheet, member.section
    sheet.heading("Member and local buckling together", "E.4")
    if member.local_buckling == "direct_strength" and not local_buckling_obstacle(member):
        F_e = elastic_stress(constants, section)
        sheet.say("The section buckles locally at {F_e=}, as above.", F_e=F_e)
    else:
        F_e = least_elastic_stress(constants, section.elements)
        by_strips = weakness.F_e if weakness else distortional_stress(section, constants["E"])
        if by_strips and by_strips < F_e:
            F_e = by_strips
            sheet.say("Finite strips show that the section buckles sooner than that, at {F_e=}.", F_e=F_e)
    if not lam:
        sheet.say("The member is braced all along, so this does not apply.")
    elif sheet.when(ELEMENT_BUCKLES_FIRST, F_e=F_e, F_c=F_c):
        sheet.limit_state("interaction", constants.solve(INTERACTION, lam=lam, F_e=F_e, A_g=section.A), BUCKLING)
    else:
        sheet.say("No element buckles elastically before the member does ({F_c=}), so this does not apply.", F_c=F_c)
