"""Under suction, a thin sheet often pulls over its screws before it bends."""

from math import ceil

from checks.codes.panels import Panel, PanelScrews
from checks.codes.screws.joint import SCREWS
from checks.sheet import Equation, Sheet
from materials.units import FORCE, LENGTH, Quantity

ALL_SCREWS = Equation("R_n = n*R_ns", "All the screws of one pitch")
WIDEST_WASHER = 0.625
_BEST = PanelScrews(WIDEST_WASHER, hole_diameter=0.25, per_pitch=1)
_MOST_TO_A_RIB = 3


def _pull_over(sheet: Sheet, panel: Panel, screws: PanelScrews) -> float:
    return sheet.solve(
        SCREWS.of(sheet).RULES.pull_over,
        C_pov=0.7 if screws.on_crown else 1.0,
        t_1=panel.profile.t,
        F_tu1=panel.metal.F_tu,
        D_ws=min(screws.washer_diameter, WIDEST_WASHER),
        D_h=screws.hole_diameter,
    )


def check_screws(sheet: Sheet, panel: Panel, uplift: float) -> None:
    """`uplift` is the greatest reaction of one pitch. With no screws given, the report says how many it needs."""
    rules, screws = SCREWS.of(sheet).RULES, panel.screws
    sheet.not_checked("The screws and their pull-out. Those of one pitch at one support carry {R}.", R=uplift)
    if sheet.basis.structure == "bridge" and rules.factors.omega_bridge is None:
        with sheet.part("Pull-over"):
            sheet.not_covered("fasteners.pull_over", "No safety factor is known in this edition for screws in bridges.")
    elif screws:
        with sheet.action("fasteners", "Screws under suction", rules.pull_over.clause, "R", FORCE, uplift):
            sheet.heading("Pull-over", rules.pull_over.clause)
            R_n = sheet.solve(ALL_SCREWS, n=screws.per_pitch, R_ns=_pull_over(sheet, panel, screws))
            sheet.limit_state("pull_over", R_n, rules.factors)
    else:
        _screws_needed(sheet, panel, uplift)


def _screws_needed(sheet: Sheet, panel: Panel, uplift: float) -> None:
    rules, ribs = SCREWS.of(sheet).RULES, max(len(panel.profile.webs) // 2, 1)
    with sheet.part("Screws needed against pull-over", rules.pull_over.clause):
        sheet.say("No screws are given, so this is for one in a valley, under the widest washer that counts.")
        count = ceil(uplift / sheet.available(_pull_over(sheet, panel, _BEST), rules.factors, "R", FORCE))
        sheet.value("screws_per_pitch", count)
        if count > _MOST_TO_A_RIB * ribs:
            reason = "Each pitch would need {n} screws at a support, or the sheet pulls over them. Give the screws."
            sheet.not_covered("fasteners.pull_over", reason, n=count)
            return
    sheet.given(
        "Against pull-over, each pitch must have at least {screws} in its valleys at each support, with a {D} washer "
        "and a hole of at most {hole}. Give the screws to check another fastening.",
        screws="one screw" if count == 1 else f"{count} screws",
        D=Quantity(_BEST.washer_diameter, LENGTH),
        hole=Quantity(_BEST.hole_diameter, LENGTH),
    )
