"""A beam in compression, solved to second order with the reduced stiffness of Chapter C."""

from functools import partial
from math import inf, pi

from checks.analysis.beam_column import buckling_length
from checks.analysis.loading import Effects
from checks.codes.adm2020.stability import EULER, STABLE, load_factor, reduced_stiffness
from checks.sheet import Basis, Sheet
from checks.structures.beams.model import Beam


def is_solved(basis: Basis, beam: Beam) -> bool:
    """The older editions amplify the moments in their own way, and a beam that bows about both axes needs two."""
    return not basis.edition.borrowed and beam.member.section.is_principal and not beam.framing.bends_about_y


def _buckling_load(sheet: Sheet, beam: Beam, P: float) -> float:
    member = beam.member
    values = {"E": member.metal.E, "I": member.section.x.I, "k": 1.0, "L": buckling_length(beam.framing.layout)}
    return sheet.solve(EULER.renamed(L="L_e"), **values, **reduced_stiffness(sheet, member, P))


def softening(basis: Basis, beam: Beam, P: float) -> float:
    """P/EI, with the load at strength level and the stiffness reduced."""
    P_e = _buckling_load(Sheet(basis), beam, P)
    return load_factor(basis) * P / P_e * (pi / buckling_length(beam.framing.layout)) ** 2 if P_e else inf


def strength_effects(basis: Basis, beam: Beam) -> Effects:
    """What is not solved to second order, or would buckle the beam, is left for the member's check to amplify."""
    softened = partial(softening, basis, beam) if is_solved(basis, beam) else None
    return beam.framing.loading.effects(beam.framing.strength, beam.own_weight, softened)


def state_second_order(sheet: Sheet, beam: Beam, effects: Effects) -> None:
    if not effects.is_second_order.any():
        return
    P = float(effects.axial[effects.is_second_order].max())
    sheet.heading("Second-order analysis", "Chapter C")
    sheet.say(
        "Under compression the beam is solved in its deflected shape, with all its loads times $alpha$, and the "
        "forces are then divided by $alpha$. The diagrams, reactions and tables hold these forces. In its own plane "
        "the whole beam buckles as a pinned column of {L_e=}. The greatest such compression is {P_r=}.",
        L_e=buckling_length(beam.framing.layout),
        P_r=P,
    )
    P_e = _buckling_load(sheet, beam, P)
    if not any(rule.id == "stability_x" for rule in sheet.requirements):
        sheet.require("stability_x", STABLE, alpha=load_factor(sheet.basis), P_r=P, P_e=P_e)
