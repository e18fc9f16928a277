"""Formed roofing and siding over equal spans. One pitch is checked as a member, and its webs for crippling."""

from functools import cache
from typing import NamedTuple

from checks.analysis.loads import Distributed, Layout
from checks.analysis.stiffness import solve
from checks.codes.members.deflection import STIFFNESS
from checks.codes.members.member import ALL_WEBS, Forces, check_member
from checks.codes.panels import PANEL, Panel
from checks.codes.serviceability import check_deflection
from checks.sheet import Equation, Sheet
from checks.structures.panel_fasteners import check_screws
from materials.shapes.rib_models import Corrugation
from materials.units import FORCE, INERTIA, LINE_LOAD, MOMENT, MOMENT_PER_WIDTH, PRESSURE, Dimension, Quantity

INERTIA_PER_WIDTH = Dimension(
    "a moment of inertia per width", 0, 3, "0.06 in^4/ft", ("in^4/in", "mm^4/mm"), ("in^4/ft", "mm^4/m")
)
SIDES = {1: "top", -1: "bottom"}  # The side that a moment of each sense compresses.
LOAD_ON_A_PITCH = Equation("w = q*s", "Load on one pitch", dims={"q": PRESSURE})
MOMENT_OF_LOAD = Equation("M = k*w*L**2", "Moment")
FORCE_OF_LOAD = Equation("R = k*w*L", "Force")
DEFLECTION = Equation("Delta = k*w*L**4/(E*I_e)", "Deflection")


class Effects(NamedTuple):
    """The greatest of each, as magnitudes."""

    M_span: float = 0.0
    M_support: float = 0.0
    V: float = 0.0
    R_end: float = 0.0
    R_interior: float = 0.0


@cache
def _coefficients(spans: int) -> tuple[Effects, float]:
    """The effects and the deflection of a unit load on equal spans of unit length."""
    response = solve(Layout((1.0,) * spans), [[Distributed("D", 0, spans, 1, 1)]])
    moments, reactions = response.moment.peaks, response.reactions[0]
    hogging = -moments[-1].value.min() if spans > 1 else 0
    effects = moments[1].value.max(), hogging, response.shear.magnitudes.max(), reactions[0]
    interior = max(reactions[1:-1], default=0)
    return Effects(*map(float, (*effects, interior))), float(response.deflection.magnitudes.max())


def _effects(sheet: Sheet, panel: Panel, title: str, q: float) -> Effects:
    if not q:
        return Effects()
    labels = "Moment in a span", "Moment at a support", "Shear", "End reaction", "Interior reaction"
    with sheet.part(f"Forces on one pitch, under {title}"):
        sheet.say("Each $k$ is from an elastic analysis with all the spans loaded.")
        w, effects = sheet.solve(LOAD_ON_A_PITCH, q=q, s=panel.profile.pitch), []
        for name, label, k in zip(Effects._fields, labels, _coefficients(panel.spans)[0], strict=True):
            equation = MOMENT_OF_LOAD if name.startswith("M") else FORCE_OF_LOAD
            named = equation.cited("", equation.evidence, label=label).renamed(**{equation.symbol: name})
            effects.append(sheet.solve(named, k=k, w=w, L=panel.span) if k else 0.0)
    return Effects(*effects)


def _flexure_and_shear(sheet: Sheet, panel: Panel, down: Effects, up: Effects) -> dict[int, float | None]:
    """The available moment of each sense. Over an interior support the greatest shear acts with the moment."""
    continuous, moments = bool(down.M_support or up.M_support), {}
    for sense, in_span, at_support in ((1, down, up), (-1, up, down)):
        forces = Forces(M_x=max(in_span.M_span, at_support.M_support), V_y=at_support.V * continuous)
        with sheet.component(SIDES[sense], f"{SIDES[sense].capitalize()} in compression") as side:
            only = ["flexure_x", "shear_y"] if forces.V_y else ["flexure_x"]
            actions = check_member(side, panel.member(sense), forces, only)
        moments[sense] = actions["flexure_x"].available
    if not continuous:
        check_member(sheet, panel.member(1), Forces(V_y=max(down.V, up.V)), ["shear_y"])
    return moments


def _crippling(sheet: Sheet, panel: Panel, at_end: bool, required: float) -> float:
    profile, place = panel.profile, "end" if at_end else "interior"
    theta, rules = min(abs(web.slope) for web in profile.webs), PANEL.of(sheet)
    with sheet.action(f"crippling_{place}", f"Web crippling at an {place} support", "J.9", "R", FORCE, required):
        sheet.heading("Web crippling", "J.9")
        N, n = panel.end_bearing_length if at_end else panel.bearing_length, len(profile.webs)
        R_nw = rules.formed_web_crippling(
            sheet, panel.metal, t=profile.t, N=N, R_i=profile.bearing_radius, theta=theta, at_end=at_end
        )
        available = sheet.limit_state("web", sheet.solve(ALL_WEBS, n=n, R_nw=R_nw), rules.CRIPPLING_FACTORS).available
    sheet.value(f"crippling_{place}_per_web", available / n, FORCE)
    return available


def _deflection(sheet: Sheet, panel: Panel, loads: dict[int, Effects]) -> None:
    """The least stiffness anywhere along the panel is taken for all of it."""
    rules, deflections = STIFFNESS.of(sheet), []
    for sense, name, q in ((1, "pressure", panel.pressure), (-1, "suction", panel.suction)):
        if not q:
            continue
        with sheet.part(f"Deflection under {name}", rules.CLAUSE):
            moments = {sense: loads[sense].M_span, -sense: loads[sense].M_support}
            inertias = []
            for side, M in moments.items():
                if M:
                    sheet.heading(f"{SIDES[side].capitalize()} in compression", "")
                    inertias.append(rules.effective_inertia(sheet, panel.section(side), panel.metal, M))
                    sheet.say("Under {M=}, one pitch has {I_e=}.", M=M, I_e=inertias[-1])
            k, w = _coefficients(panel.spans)[1], q * panel.profile.pitch
            sheet.say("The least stiffness is taken for the whole length.")
            deflections.append(sheet.solve(DEFLECTION, k=k, w=w, L=panel.span, E=panel.metal.E, I_e=min(inertias)))
    if deflections:
        check_deflection(sheet, max(deflections), panel.deflection_limit)


def _stiffnesses(sheet: Sheet, panel: Panel, moments: dict[int, float | None]) -> dict[str, tuple[str, Quantity]]:
    found = {}
    with sheet.part("Stiffness", STIFFNESS.of(sheet).CLAUSE):
        for sense, side in SIDES.items():
            sheet.heading(f"{side.capitalize()} in compression", "")
            I = PANEL.of(sheet).inertia_at_flat_strength(sheet, panel, sense)
            found[f"Ix_{side}"] = f"Inertia, with the {side} flats at their own strength", Quantity(I, INERTIA)
            if M_c := moments[sense]:
                with sheet.unprinted():
                    section = panel.section(sense)
                    I = STIFFNESS.of(sheet).effective_inertia(sheet, section, panel.metal, M_c)
                found[f"Ix_{side}_at_moment"] = (
                    f"Inertia, under the full moment, {side} in compression",
                    Quantity(I, INERTIA),
                )
        sheet.say("The full moment can stress a buckled flat beyond its own strength, and the stiffness is then less.")
    return found


def _per_width(sheet: Sheet, panel: Panel, found: dict[str, tuple[str, Quantity]]) -> None:
    spread = {MOMENT: MOMENT_PER_WIDTH, FORCE: LINE_LOAD, INERTIA: INERTIA_PER_WIDTH}
    rows = []
    for name, (title, (value, dimension)) in found.items():
        per_width = Quantity(value / panel.profile.pitch, spread[dimension])
        sheet.value(name, value, dimension)
        sheet.value(f"{name}_per_width", *per_width)
        rows.append((title, Quantity(value, dimension), per_width))
    with sheet.part(f"{sheet.basis.strength_word.capitalize()} strengths and stiffness for each unit of width"):
        sheet.table(("", "One pitch", "Per width"), rows)


def _may_be_calculated(sheet: Sheet, panel: Panel) -> bool:
    rules = PANEL.of(sheet)
    with sheet.part("Need for tests", rules.CLAUSE):
        if obstacle := rules.shape_obstacle(panel.profile):
            sheet.not_covered("tests.profile", obstacle)
            return False
        if isinstance(panel.profile, Corrugation):
            sheet.say("The corrugations are symmetric, and slope at up to {theta=}.", theta=panel.profile.steepest)
        else:
            sheet.say("The ribs are of one depth, and their webs are symmetric and slope at 45° or more.")
        for name, reason in rules.reasons_to_test(sheet, panel):
            sheet.not_covered(f"tests.{name}", f"{reason}, so its strength must come from tests.")
    return True


def check_panel(sheet: Sheet, panel: Panel) -> None:
    if not _may_be_calculated(sheet, panel):
        return
    down, up = _effects(sheet, panel, "pressure", panel.pressure), _effects(sheet, panel, "suction", panel.suction)
    moments = _flexure_and_shear(sheet, panel, down, up)
    R_end, R_interior = _crippling(sheet, panel, True, down.R_end), _crippling(sheet, panel, False, down.R_interior)
    if down.R_interior and (M_c := moments[-1]):
        with sheet.part("Web crippling with bending", "J.9"):
            PANEL.of(sheet).crippling_with_bending(
                sheet, R_r=down.R_interior, R_c=R_interior, M_r=down.M_support, M_c=M_c
            )
    _deflection(sheet, panel, {1: down, -1: up})
    if panel.suction:
        uplift = max(up.R_end, up.R_interior)
        sheet.value("uplift_per_pitch", uplift, FORCE)
        check_screws(sheet, panel, uplift)
    found = {
        f"M_{side}": (f"Moment, {side} in compression", Quantity(M_c, MOMENT))
        for sense, side in SIDES.items()
        if (M_c := moments[sense])
    }
    found["R_end"] = "End reaction", Quantity(R_end, FORCE)
    found["R_interior"] = "Interior reaction", Quantity(R_interior, FORCE)
    found["Ix"] = "Inertia, gross", Quantity(panel.section(1).x.I, INERTIA)
    _per_width(sheet, panel, found | _stiffnesses(sheet, panel, moments))
