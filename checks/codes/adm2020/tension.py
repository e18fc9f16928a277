"""Chapter D: tension."""

from functools import cache

from checks.codes.adm2020.factors import RUPTURE, YIELDING
from checks.codes.members.design import Design
from checks.codes.members.member import Member
from checks.codes.members.net_section import PUNCHING_DAMAGE
from checks.sheet import Action, Equation, Factors, Sheet
from materials.evidence import CONFIRMED, SINGLE
from materials.units import AREA, FORCE

GROSS_YIELDING = Equation("P_nt = F_ty*A_g", "Gross section", clause="D.2", number="D.2-1", evidence=CONFIRMED)
WELDED_YIELDING = Equation(
    "P_nt = F_ty*(A_g - A_wz) + F_tyw*A_wz", "Gross section", clause="D.2", number="D.2-2", evidence=CONFIRMED
)
NET_RUPTURE = Equation("P_nt = F_tu*A_e/k_t", "Net section", clause="D.2", number="D.2-3", evidence=CONFIRMED)
WELDED_RUPTURE = Equation(
    "P_nt = F_tu*(A_e - A_ewz)/k_t + F_tuw*A_ewz", "Net section", clause="D.2", number="D.2-4", evidence=CONFIRMED
)
PUNCHED = Equation(f"d_h = D + {PUNCHING_DAMAGE} in", "Punched hole", clause="D.3.1", evidence=SINGLE)
SHEAR_LAG = Equation(
    "A_e = max(A_n*(1 - x_c/L_c)*(1 - y_c/L_c), A_nc)", "Shear lag", clause="D.3.2", number="D.3-1", evidence=SINGLE
)
CONNECTED_ONLY = Equation("A_e = A_nc", "Shear lag", clause="D.3.2", evidence=SINGLE)


@cache
def net_area_equation(staggers: int) -> Equation:
    given_back = "".join(f" + s_{i}**2/(4*g_{i})*t" for i in range(1, staggers + 1))
    return Equation(f"A_n = A_g - n*d_h*t{given_back}", "Net area", clause="D.3.1", evidence=SINGLE)


def net_area(sheet: Sheet, member: Member) -> float:
    holes, A_g = member.holes, member.section.A
    if holes is None:
        return A_g
    d_h = sheet.solve(PUNCHED, D=holes.diameter) if holes.punched else holes.diameter
    chain = holes.chain
    sheet.say("Of all the paths across the member, the weakest passes through {n=} of the holes.", n=len(chain.holes))
    steps = {
        f"{name}_{i}": size for i, step in enumerate(chain.staggers, 1) for name, size in zip("sg", step, strict=True)
    }
    return sheet.solve(
        net_area_equation(len(chain.staggers)), A_g=A_g, n=len(chain.holes), d_h=d_h, t=holes.thickness, **steps
    )


def tension(design: Design, required: float, yielding: Factors = YIELDING, rupture: Factors = RUPTURE) -> Action:
    sheet, member, constants = design.sheet, design.member, design.unwelded
    A_g, along, at_section = member.section.A, member.zone_along.share, member.zone_at_section.share
    with sheet.action("tension", "Tension", "Chapter D", "P", FORCE, required) as action:
        sheet.heading("Yielding", "D.2")
        if along:
            P_nt = constants.solve(WELDED_YIELDING, A_g=A_g, A_wz=along * A_g, **design.welded_strengths)
        else:
            if at_section:
                sheet.say("A transverse weld affects too short a length to matter in tensile yielding.")
            P_nt = constants.solve(GROSS_YIELDING, A_g=A_g)
        sheet.limit_state("yielding", P_nt, yielding)
        sheet.heading("Rupture", "D.2")
        A_e = effective_area(sheet, member)
        if at_section:
            P_nt = constants.solve(WELDED_RUPTURE, A_e=A_e, A_ewz=min(at_section * A_g, A_e), **design.welded_strengths)
        else:
            P_nt = constants.solve(NET_RUPTURE, A_e=A_e)
        sheet.limit_state("rupture", P_nt, rupture)
    return action


def effective_area(sheet: Sheet, member: Member) -> float:
    A_e = A_n = net_area(sheet, member)
    if lag := member.shear_lag:
        A_nc = min(lag.connected_area, A_n)
        if lag.area_assumed:
            sheet.note(
                "The connection is taken to reach only the smallest element, whose net area is {A_nc=}. "
                "Give the connected area if it is more.",
                A_nc=A_nc,
            )
        if lag.is_too_short:
            sheet.say("The connection is no longer than its eccentricity, so only the connected elements count.")
            A_e = sheet.solve(CONNECTED_ONLY, A_nc=A_nc)
        else:
            A_e = sheet.solve(SHEAR_LAG, A_n=A_n, x_c=lag.x, y_c=lag.y, L_c=lag.length, A_nc=A_nc)
    elif member.holes:
        sheet.say("With every element connected, the effective net area is the net area.")
    else:
        sheet.say("With no holes and every element connected, the effective net area is the gross area.")
    sheet.value("An", A_n, AREA)
    sheet.value("Ae", A_e, AREA)
    return A_e
