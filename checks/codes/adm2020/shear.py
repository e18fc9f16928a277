"""Chapter G: shear."""

from functools import cache
from typing import NamedTuple

from checks.codes.adm2020.elements import FLAT_SLENDERNESS
from checks.codes.adm2020.factors import BUCKLING, RUPTURE
from checks.codes.adm2020.member_elements import missing_elements
from checks.codes.curves import Curve
from checks.codes.members.cuts import Cut
from checks.codes.members.design import Design, blend_of
from checks.codes.members.member import WebStiffeners
from checks.codes.members.shear_paths import cuts, is_supported_twice, parallel_plates, state_cut, welded_share
from checks.sheet import Action, Condition, Equation, Sheet
from materials.evidence import CONFIRMED, MECHANICS, SINGLE
from materials.shapes.section import CurvedElement, Element, FlatElement
from materials.units import FORCE, MODULUS


def _flat(clause: str, m: str) -> Curve:
    return Curve.of(
        clause,
        "F_s",
        plateau="F_sy",
        line=f"B_s - {m}*D_s*lam",
        tail=f"pi**2*E/({m}*lam)**2",
        lam_1=f"(B_s - F_sy)/({m}*D_s)",
        lam_2=f"C_s/{m}",
    )


WEB, OUTSTAND = _flat("G.2", "1.25"), _flat("G.3", "3.0")
ROUND_TUBE = Curve.of(
    "G.4",
    "F_s",
    plateau="F_sy",
    line="1.3*B_s - 1.3*1.25*D_s*lam",
    tail="1.3*pi**2*E/(1.25*lam)**2",
    lam_1="(1.3*B_s - F_sy)/(1.3*1.25*D_s)",
    lam_2="C_s/1.25",
)
TUBE_SLENDERNESS = Equation(
    "lam = 2.9*(R_b/t)**(5/8)*(L_v/R_b)**(1/4)", "Slenderness", clause="G.4", evidence=CONFIRMED
)
IS_LIKE_A_TUBE = Condition("2.9*(R_b/t)**(5/8)*(L_v/R_b)**(1/4) < b/t", evidence=MECHANICS)
WEB_AREA = Equation("A_v = n*d*t", "Shear area", clause="G.2", evidence=CONFIRMED)
OUTSTAND_AREA = Equation("A_v = n*b*t", "Shear area", clause="G.3", evidence=CONFIRMED)
TUBE_AREA = Equation("A_v = A_g/2", "Shear area", clause="G.4", evidence=CONFIRMED)
BAR_YIELDING = Equation("V_n = F_sy*(2*A_g/3)", "Parabolic stress", evidence=MECHANICS)
ROD_YIELDING = Equation("V_n = F_sy*A_g", "Yielding", clause="G.5", evidence=CONFIRMED)
FLOW_AREA = Equation("A_v = t*I/Q", "Equivalent shear area", evidence=MECHANICS, dims={"Q": MODULUS})
STRENGTH = Equation("V_n = F_s*A_v", "Shear strength", clause="G.1", evidence=CONFIRMED)
NET_RUPTURE = Equation("V_n = F_su*A_n/k_t", "Net section", clause="G.1", evidence=CONFIRMED)
WELDED_RUPTURE = Equation("V_n = F_su*(A_n - A_wz)/k_t + F_suw*A_wz", "Net section", clause="G.1", evidence=CONFIRMED)
LESS_HOLES = Equation("A_n = A_v - A_h", "Less the holes")
PANEL = Equation("b = a_1/sqrt(1 + 0.7*(a_1/a_2)**2)", "Stiffened panel", clause="G.2", evidence=SINGLE)
ARE_CLOSE = Condition("s/b <= 0.4", clause="G.2", evidence=SINGLE)
CLOSE_STIFFENER, WIDE_STIFFENER = (
    Condition(f"I_s >= {least}", "Transverse stiffener", clause="G.2", evidence=SINGLE)
    for least in ("0.55*V*b**2/E*(s/b)", "0.088*V*b**2/E*(b/s)")
)
WELDED_STRESS = blend_of("F_s", "G.1", area="A_v")


class Resistance(NamedTuple):
    clause: str
    V_n: float
    A_v: float
    A_wz: float


@cache
def sum_of_plates(count: int) -> Equation:
    text = " + ".join(f"F_s{i}*A_v{i}" for i in range(1, count + 1))
    return Equation(f"V_n = {text}", "Shear strength", clause="G.1", evidence=CONFIRMED)


def shear(design: Design, direction: str, required: float) -> Action:
    """Shear along `direction`, which the elements that run that way resist."""
    sheet, section = design.sheet, design.member.section
    with sheet.action(f"shear_{direction}", f"Shear along {direction}", "Chapter G", "V", FORCE, required) as action:
        wall, obstacle = section.elements[0] if section.elements else None, missing_elements(section)
        obstacle = "" if section.by_outline else obstacle
        if section.is_solid:
            resistance = _solid(design, bool(required))
        elif section.shape in ("round_tube", "oval_tube") and isinstance(wall, CurvedElement):
            resistance = _tube(design, wall)
        elif not obstacle and (plates := parallel_plates(section, direction)):
            resistance = _plates(design, plates, design.member.stiffeners if direction == "y" else None, required)
        elif not obstacle and section.has_outline and (candidates := cuts(section, direction)):
            resistance = _shear_flow(design, candidates, section.other_axis(direction).I, bool(required))
        else:
            sheet.heading("Yielding and buckling", "G.1")
            sheet.not_covered("yielding_buckling", "{reason}", reason=obstacle or "No element runs along the shear.")
            return action
        sheet.limit_state("yielding_buckling", resistance.V_n, BUCKLING)
        _rupture(design, resistance, direction)
    return action


def _rupture(design: Design, resistance: Resistance, direction: str) -> None:
    sheet, A_n = design.sheet, resistance.A_v
    sheet.heading("Rupture", resistance.clause)
    holes = design.member.holes
    if holes and (A_h := holes.area_in_shear(direction, design.member.section.is_solid)):
        if A_h >= A_n:
            sheet.not_covered("rupture", "So much is lost to holes that their places in the section must be known.")
            return
        which = "The holes in the walls that carry this shear" if holes.placed else "All the holes"
        sheet.say("{which} are taken from the shear area.", which=which)
        A_n = sheet.solve(LESS_HOLES, A_v=A_n, A_h=A_h)
    if resistance.A_wz:
        V_n = design.unwelded.solve(WELDED_RUPTURE, A_n=A_n, A_wz=min(resistance.A_wz, A_n), **design.welded_strengths)
    else:
        V_n = design.unwelded.solve(NET_RUPTURE, A_n=A_n)
    sheet.limit_state("rupture", V_n, RUPTURE)


def _solid(design: Design, loaded: bool) -> Resistance:
    sheet, A_g, share = design.sheet, design.member.section.A, design.member.zone_at_section.share
    is_bar = design.member.section.shape == "bar"
    clause, equation = ("mechanics", BAR_YIELDING) if is_bar else ("G.5", ROD_YIELDING)
    sheet.heading("Yielding", clause)
    if is_bar:
        sheet.say("Chapter G has no rule for a rectangular bar. Its peak shear stress is 1.5 times the mean.")
    if is_bar and loaded:
        sheet.note("The shear strength of a rectangular bar comes from mechanics, and is not a provision of the ADM.")
    V_n = design.blend(blend_of("V_n", "G.1"), share, A_g, lambda metal: metal.solve(equation, A_g=A_g))
    return Resistance(clause, V_n, A_g, share * A_g)


def _tube(design: Design, wall: CurvedElement) -> Resistance:
    sheet, L_v, share = design.sheet, design.member.L_v, design.member.zone_at_section.share
    sheet.heading("Yielding and buckling", "G.4")
    sheet.say("The length from the peak shear to zero shear is taken as {L_v=}.", L_v=L_v)
    lam = sheet.solve(TUBE_SLENDERNESS, R_b=wall.R_b, t=wall.t, L_v=L_v)
    A_v = sheet.solve(TUBE_AREA, A_g=wall.area)
    share = min(2 * share, 1)  # All of a weld's zone is taken to lie in the half that carries the shear.
    F_s = design.blend(WELDED_STRESS, share, A_v, lambda metal: ROUND_TUBE.strength(metal, lam))
    return Resistance("G.4", sheet.solve(STRENGTH, F_s=F_s, A_v=A_v), A_v, share * A_v)


def plate_slenderness(sheet: Sheet, element: Element, spacing: float = 0.0) -> tuple[Curve, float]:
    """A curved element is taken as the flat one that it would unroll to. `spacing` is that of a web's stiffeners."""
    if isinstance(element, FlatElement) and element.supported_edges == 1:
        sheet.say("The {name} is supported on one edge, and $b$ runs to mid-support (G.3).", name=element.name)
        return OUTSTAND, sheet.solve(FLAT_SLENDERNESS, b=element.shear_width, t=element.t)
    sheet.say("The {name} is supported on both edges, and $b$ is its clear height (G.2).", name=element.name)
    b = element.area / element.t
    if spacing:
        sheet.say("Its stiffeners make panels with sides $a_1$ and $a_2$, which shorten $b$.")
        b = sheet.solve(PANEL, a_1=min(b, spacing), a_2=max(b, spacing))
    return WEB, sheet.solve(FLAT_SLENDERNESS, b=b, t=element.t)


def _curved_wall(design: Design, wall: CurvedElement) -> tuple[Curve, float]:
    """It is no weaker than the flat that it would unroll to, nor than a whole tube of its greatest radius."""
    sheet, sizes = design.sheet, {"R_b": wall.R_b, "t": wall.t, "L_v": design.member.L_v}
    if not sheet.when(IS_LIKE_A_TUBE, b=wall.area / wall.t, **sizes):
        return plate_slenderness(sheet, wall)
    sheet.say("The {name} is taken as the wall of a tube of its greatest radius (G.4).", name=wall.name)
    # G.4's factor of 1.3 is for a whole ring, whose stress peaks only briefly.
    return ROUND_TUBE if wall.path[0] == wall.path[-1] else WEB, sheet.solve(TUBE_SLENDERNESS, **sizes)


def _stress(design: Design, element: Element, share: float, A_v: float, spacing: float = 0.0) -> float:
    if isinstance(element, CurvedElement) and element.path:
        curve, lam = _curved_wall(design, element)
    else:
        curve, lam = plate_slenderness(design.sheet, element, spacing)
    return design.blend(WELDED_STRESS, share, A_v, lambda metal: curve.strength(metal, lam))


def _total(sheet: Sheet, clause: str, parts: list[tuple[float, float, float]]) -> Resistance:
    """Each part is its stress, its area and its weld-affected share."""
    if len(parts) == 1:
        V_n = sheet.solve(STRENGTH, F_s=parts[0][0], A_v=parts[0][1])
    else:
        values = {f"{name}{i}": part[j] for i, part in enumerate(parts, 1) for j, name in enumerate(("F_s", "A_v"))}
        V_n = sheet.solve(sum_of_plates(len(parts)), **values)
    return Resistance(clause, V_n, sum(A_v for _, A_v, _ in parts), sum(A_v * share for _, A_v, share in parts))


def _plates(design: Design, plates: list[FlatElement], stiffeners: WebStiffeners | None, V: float) -> Resistance:
    sheet, section, zone = design.sheet, design.member.section, design.member.zone_at_section
    are_webs = is_supported_twice(plates[0])
    clause, stiffeners = ("G.2", stiffeners) if are_webs else ("G.3", None)
    sheet.heading("Yielding and buckling", clause)
    groups: dict[tuple[float, ...], list[FlatElement]] = {}
    for plate in plates:
        size = plate.length, plate.shear_width, plate.t, welded_share(section, zone, plate)
        groups.setdefault(tuple(round(each, 6) for each in size), []).append(plate)
    parts = []
    for (*_, share), group in groups.items():
        plate = group[0]
        width = {"d" if are_webs else "b": plate.shear_width}
        A_v = sheet.solve(WEB_AREA if are_webs else OUTSTAND_AREA, n=len(group), t=plate.t, **width)
        parts.append((_stress(design, plate, share, A_v, stiffeners.spacing if stiffeners else 0.0), A_v, share))
    if stiffeners and V:
        b = max(plate.length for plate in plates)
        values = {"s": stiffeners.spacing, "b": b, "V": abs(V) / len(plates), "E": design.unwelded["E"]}
        rule = CLOSE_STIFFENER if sheet.when(ARE_CLOSE, **values) else WIDE_STIFFENER
        sheet.require("transverse_stiffener", rule, I_s=stiffeners.I_s, **values)
    return _total(sheet, clause, parts)


def _shear_flow(design: Design, candidates: list[Cut], I: float, loaded: bool) -> Resistance:
    sheet, section, zone = design.sheet, design.member.section, design.member.zone_at_section

    def across(cut: Cut) -> Resistance:
        parts = []
        for element in cut.elements:
            A_v, share = sheet.solve(FLOW_AREA, t=element.t, I=I, Q=cut.Q), welded_share(section, zone, element)
            parts.append((_stress(design, element, share, A_v), A_v, share))
        return _total(sheet, "G.1", parts)

    with sheet.unprinted():
        weakest = min(candidates, key=lambda cut: across(cut).V_n)
    sheet.heading("Yielding and buckling", "G.1")
    state_cut(sheet, section, weakest)
    if loaded:
        sheet.note("The shear is shared among the elements by mechanics, with the stresses of G.2 and G.3.")
    return across(weakest)
