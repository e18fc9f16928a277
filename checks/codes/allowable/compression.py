"""Columns: the member's allowable stress, and that of its elements."""

from dataclasses import replace
from functools import cache

from checks.codes.adm2020.compression import column_slenderness
from checks.codes.adm2020.member_elements import likeness
from checks.codes.adm2020.strip_screen import ByElements, needs_its_outline, weakness_in_compression
from checks.codes.allowable import outline_strength
from checks.codes.allowable.design import StressDesign
from checks.codes.allowable.stresses import element_case, limit_state
from checks.sheet import Action, Equation
from materials.errors import listed
from materials.evidence import UNCONFIRMED
from materials.shapes.section import Element
from materials.units import FORCE

FORCE_OF_STRESS = Equation("P_a = F_c*A_g", "Allowable force")


@cache
def weighted_average(count: int, clause: str) -> Equation:
    numbers = range(1, count + 1)
    text = f"F_ca = ({' + '.join(f'F_c{i}*A_{i}' for i in numbers)})/({' + '.join(f'A_{i}' for i in numbers)})"
    return Equation(text, "Weighted average", clause=clause, evidence=UNCONFIRMED)


def compression(design: StressDesign, required: float) -> Action:
    sheet, member, stresses = design.sheet, design.member, design.stresses
    section, (twists, obstacle) = member.section, design.twisting_column()
    with sheet.action("compression", "Compression", design.clauses["compression"], "P", FORCE, required) as action:
        geometry = member if twists else replace(member, L_z=0)
        with sheet.unprinted():
            S, unsymmetric = column_slenderness(design.unwelded, geometry)

        def member_buckling() -> float:
            if sheet.recording:
                column_slenderness(design.unwelded, geometry)
            F_c = stresses.at("column", S, design.in_buckling(section.A, member.zone_in_buckling.share))
            return sheet.solve(FORCE_OF_STRESS, F_c=F_c, A_g=section.A)

        welded = member.weld is not None
        limit_state(sheet, "member_buckling", "Member buckling", stresses.clause("column", welded), member_buckling)
        sheet.value("lambda_c", S)
        buckling = action.available
        if obstacle:
            sheet.heading("Torsional buckling", design.clauses["twist"])
            sheet.not_covered("torsional_buckling", obstacle)
        if not section.is_solid:
            _local_buckling(design, unsymmetric)
            if buckling and section.flats and not section.withheld:
                design.column_interaction(S, buckling / section.A)
        elif member.zone_at_section.share:
            clause = stresses.clause("column_both_edges", True)
            limit_state(sheet, "local_buckling", "Yielding at the weld", clause, lambda: short_column(design))
    return action


def short_column(design: StressDesign) -> float:
    """Of a solid section, which yields."""
    A_g = design.member.section.A
    affected = design.at_section(A_g, design.member.zone_at_section.share)
    return design.sheet.solve(FORCE_OF_STRESS, F_c=design.stresses.at("column_both_edges", 0, affected), A_g=A_g)


def _local_buckling(design: StressDesign, unsymmetric: bool) -> None:
    sheet, member, stresses, section = design.sheet, design.member, design.stresses, design.member.section
    groups: dict[object, list[Element]] = {}
    for element in section.elements:
        groups.setdefault(likeness(design, section, element)[:-1], []).append(element)
    average = design.clauses.get("average_axial") if len(groups) > 1 and section.has_outline else None
    affected = design.at_section(section.A, member.zone_at_section.share)

    def strength() -> float:
        if section.by_outline:
            return outline_strength.compression_strength(design, affected)
        design.require_elements()
        found = [stresses.uniform(group[0], "column", affected, unsymmetric) for group in groups.values()]
        P_a = of_section(found)
        elements = ByElements.from_allowable(sheet, P_a, min(found) * section.A)
        if needs_its_outline(sheet, lambda: weakness_in_compression(design, elements)):
            return min(P_a, outline_strength.compression_strength(design, affected))
        return P_a

    def of_section(found: list[float]) -> float:
        if not average:
            if len(found) > 1:
                sheet.say("The weakest element stands for the whole section.")
            return sheet.solve(FORCE_OF_STRESS, F_c=min(found), A_g=section.A)
        sheet.say("The elements are numbered in that order, and those that are alike are taken together.")
        values = {f"F_c{i}": F_c for i, F_c in enumerate(found, 1)}
        values |= {f"A_{i}": sum(each.area for each in group) for i, group in enumerate(groups.values(), 1)}
        F_ca = sheet.solve(weighted_average(len(found), average), **values)
        return sheet.solve(FORCE_OF_STRESS.renamed(F_c="F_ca"), F_c=F_ca, A_g=section.A)

    cases = (element_case(group[0], "column", unsymmetric) for group in groups.values())
    clauses = sorted({stresses.clause(case, bool(affected.share)) for case in cases})
    clause = average or (listed(clauses, "and") if clauses else design.clauses["compression"])
    limit_state(sheet, "local_buckling", "Local buckling", clause, strength)
