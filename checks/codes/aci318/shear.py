"""17.7: every limit state of anchors in shear."""

from collections.abc import Sequence
from contextlib import nullcontext
from functools import partial
from math import hypot
from typing import NamedTuple

from checks.analysis.anchor_layout import groups, outward, rows
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.bond import Bond, bond_strength
from checks.codes.aci318.breakout import breakout_strength
from checks.codes.aci318.edge_breakout import Wedge, record_terms, wedge_strength, wedges
from checks.codes.aci318.narrow import capped, least_breakout, least_wedge
from checks.codes.aci318.steel import steel_in_shear
from checks.codes.aci318.strengths import Resistance, compare, design_strength, numbered, provision, shear_phi, worst_of
from checks.sheet import Equation, Prose, Sheet
from materials.units import FORCE, NUMBER, Quantity

PRYOUT = provision("V_cpg = k_cp*N_cpg", "Pryout strength", "17.7.3.1")
WHOLE_GROUP = Equation("V_cpg_all = V_cpg*n/n_1", "As a strength of all the anchors")
INCLINED = Equation("U = sqrt(U_toward**2 + U_along**2)", "Shear at an angle to an edge", clause="Rational analysis")
ON_GROUP = "Factored shear on the concrete"


class _Checked(NamedTuple):
    wedge: Wedge
    V_cbg: float
    by_chapter: float  # Before Alucheck's cap.

    @property
    def rank(self) -> tuple[float, float]:
        return round(self.wedge.demand / self.V_cbg, 12), -self.V_cbg


def check_shear(sheet: Sheet, joint: Anchorage, bond: Bond) -> None:
    V_ua = max(joint.shears)
    V_far = _on_far_row(joint)
    with sheet.action("shear", "Factored shear on one anchor", "ACI 17.7", "V", FORCE, max(V_ua, V_far)):
        if V_far > V_ua:
            sheet.say("Once the near row has broken out, the far row takes all the shear: {V_ua=} each.", V_ua=V_far)
        sheet.heading("Steel", "ACI 17.7.1")
        if strength := steel_in_shear(sheet, joint):
            sheet.limit_state("steel", strength, None)
        else:
            sheet.not_covered("steel", "Only tests give this strength in an earthquake. Enter the report's value.")
    with sheet.part(ON_GROUP, "ACI 17.7", loaded=bool(V_ua)):
        check_edges(sheet, joint)
        _pryout(sheet, joint, bond)


def _on_far_row(joint: Anchorage) -> float:
    """The steel must suit the breakout surface that is assumed (17.7.1.1)."""
    greatest = 0.0
    for side in joint.slab.sides if joint.concrete.shear_shared else ():
        lines = rows(joint.points, range(len(joint.points)), side)
        toward = sum(outward(force[:2], side) for force in joint.forces)
        if len(lines) > 1 and toward > -sum(joint.shears) * (1 - 1e-9):
            greatest = max(greatest, sum(joint.shears) / len(lines[-1]))
    return greatest


def _strengths(sheet: Sheet, joint: Anchorage, wedge: Wedge) -> tuple[float, float]:
    """With the cap, and by the chapter."""
    terms = wedge_strength(sheet, joint, wedge)
    return min(terms["V_cbg"], least_wedge(sheet, joint, wedge, terms["c_a1"])), terms["V_cbg"]


def check_edges(sheet: Sheet, joint: Anchorage) -> None:
    def checked(wedge: Wedge) -> _Checked:
        key = "wedge", wedge.side, wedge.parallel, tuple(wedge.members), wedge.e_V
        return _Checked(wedge, *sheet.in_trials(key, lambda: _strengths(sheet, joint, wedge)))

    worst: dict[tuple[str, bool], _Checked] = {}
    for side in joint.slab.sides:
        for parallel in (False, True):
            with sheet.unprinted():
                found = [checked(wedge) for wedge in wedges(joint, side, parallel)]
            worst[side, parallel] = max(found, key=lambda each: each.rank)
            for each in () if parallel else sorted(found, key=lambda each: each.rank):
                sheet.value(f"Vcbg_{side}_{each.wedge.row}", each.by_chapter, FORCE)
    if not worst:
        sheet.say("No edge is near, so none breaks out.")
        return
    governing, phi = max(worst.values(), key=lambda each: each.rank), shear_phi(joint, pryout=False)
    for each in sorted(worst.values(), key=lambda each: each is not governing):
        wedge, way = each.wedge, "along" if each.wedge.parallel else "toward"
        with nullcontext() if each is governing else sheet.unprinted():
            sheet.heading(f"Breakout {way} the {wedge.side} edge", "ACI 17.7.2")
            if each is governing and sheet.strengths is None:
                record_terms(sheet, wedge_strength(sheet, joint, wedge))
                sheet.value("Vcbg", each.by_chapter, FORCE)
            strength = design_strength(sheet, "V_cbg", capped(sheet, each.by_chapter, each.V_cbg), phi)
            compare(sheet, f"shear.{way}_{wedge.side}", ON_GROUP, wedge.demand, strength)
    if sheet.recording:
        _tabulate(sheet, list(worst.values()), phi)
    ratios = {key: each.wedge.demand / (phi * each.V_cbg) for key, each in worst.items()}
    if both := [side for side in joint.slab.sides if ratios[side, False] and ratios[side, True]]:
        side = max(both, key=lambda side: hypot(ratios[side, False], ratios[side, True]))
        sheet.say(
            "The chapter checks each direction alone. At the {side} edge both act, so they are combined:", side=side
        )
        sheet.interaction("shear.inclined", INCLINED, U_toward=ratios[side, False], U_along=ratios[side, True])


def _tabulate(sheet: Sheet, checked: Sequence[_Checked], phi: float) -> None:
    sheet.say("In the same way, the worst row at each edge gives:")
    sheet.table(
        ("Edge", "Shear", "Row", Prose("$V_ua$"), Prose("$V_cbg$"), "Ratio"),
        [
            (
                wedge.side.capitalize(),
                "Along it" if wedge.parallel else "Toward it",
                str(wedge.row),
                Quantity(wedge.demand, FORCE),
                Quantity(V_cbg, FORCE),
                Quantity(round(wedge.demand / (phi * V_cbg), 3), NUMBER),
            )
            for wedge, V_cbg, _ in checked
        ],
    )


def _pryout(sheet: Sheet, joint: Anchorage, bond: Bond) -> None:
    """Under torsion, every anchor of a group is taken to carry the shear of its most loaded one."""
    anchor, n, V_max = joint.anchor, len(joint.points), max(joint.shears)
    sheet.heading("Pryout", "ACI 17.7.3")
    k_cp = anchor.k_cp or (1.0 if anchor.h_ef < 2.5 * (1 - 1e-9) else 2.0)

    def resist(mode: tuple[bool, Sequence[int]]) -> Resistance:
        by_bond, members = mode
        if by_bond:
            N_cpg = bond_strength(sheet, joint, members, bond, eccentric=False)
        else:
            work = partial(breakout_strength, sheet, joint, members, bond.tau_uncr, eccentric=False)
            N_cpg = sheet.in_trials(("pryout", tuple(members), bond.tau_uncr, joint.exposure), work)["N_cbg"]
        return Resistance(sheet.solve(PRYOUT, k_cp=k_cp, N_cpg=N_cpg), len(members) * (V_max or 1.0))

    spacings = {False: 3 * anchor.h_ef} | ({True: 2 * bond.c_Na} if bond.N_ba else {})
    modes = [(by_bond, group) for by_bond, s in spacings.items() for group in groups(joint.points, range(n), s)]
    by_bond, members = worst = worst_of(sheet, modes, resist)
    sheet.say(
        "$N_cpg$ is the {mode} strength of {anchors}, with no eccentricity.",
        mode="bond" if by_bond else "breakout",
        anchors="all the anchors" if len(members) == n > 1 else numbered(members),
    )
    V_cpg = resist(worst).nominal
    if len(members) < n:
        V_cpg = sheet.solve(WHOLE_GROUP, V_cpg=V_cpg, n=n, n_1=len(members))
    if min(joint.shears) < V_max * (1 - 1e-9):
        sheet.say("The shears differ, so every anchor is taken to carry the greatest.")
    sheet.value("Vcpg", V_cpg, FORCE)
    cones = (group for by_bond, group in modes if not by_bond)
    least = sheet.in_trials(
        ("pryout's cap", bond.tau_uncr, joint.exposure),
        lambda: min(least_breakout(sheet, joint, group, bond.tau_uncr, False) * n / len(group) for group in cones),
    )
    V_cpg = capped(sheet, V_cpg, k_cp * least)
    compare(sheet, "shear.pryout", ON_GROUP, n * V_max, design_strength(sheet, "V_cpg", V_cpg, shear_phi(joint, True)))
