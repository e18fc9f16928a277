"""The check of a thermally broken mullion's two faces, and of the break between them."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import Any

from checks.analysis.diagrams import Diagram
from checks.codes.members.member import Forces, check_member
from checks.sheet import Equation, Sheet
from checks.structures.beams import keep_the_worst
from checks.structures.beams.model import Beam
from checks.structures.mullions.model import ThermalBreak
from checks.structures.mullions.sharing import Sharing
from checks.structures.mullions.steel import at_design_level
from materials.units import FORCE, INERTIA, LINE_LOAD, MOMENT, NUMBER, SPAN, STRESS, Quantity

_DIMS = {"c": STRESS, "nu": NUMBER, "N": FORCE}
RIGID = Equation("I_s = I_0 + a**2*A_1*A_2/(A_1 + A_2)", "With a rigid break")
COMPOSITE_SHARE = Equation("nu = (I_s - I_0)/I_s", "The couple's share", dims=_DIMS)
CONNECTION = Equation("lam = sqrt(c*a**2*L**2/(E*I_s*nu*(1 - nu)))", "Stiffness of the break", dims=_DIMS)
EFFECTIVE = Equation("I_ef = I_s*(1 - nu)/(1 - nu*lam**2/(pi**2 + lam**2))", "Effective stiffness", dims=_DIMS)
AT_AN_ANCHOR = Equation("w_a = w + k*R/a", "At an anchor", dims={"k": NUMBER, "R": FORCE})
ON_THE_BREAK = Equation("L_e = pi*sqrt(sqrt(E*I/(4*c)))", "Effective length", dims=_DIMS)
LATERAL_SHARE = 0.001  # Of the shear stiffness. Strips of thickness t and width h have about 2.6·(t/h)².
STRESS_IN_FACE = Equation("f = N/A + M/S", "Greatest stress", dims=_DIMS)


def check_thermal_break(sheet: Sheet, sharing: Sharing, core: ThermalBreak, suction: float) -> None:
    """`suction` is the greatest outward line load of the strength combinations."""
    mullion, couple = sharing.mullion, sharing.whole.response.couple
    assert couple
    axial = couple.times(sharing.amplifiers / core.a)  # Compression in the outer face, and tension in the inner.
    with sheet.part("Thermal break"):
        _state_stiffness(sheet, sharing, core)
        sheet.heading("Shear in the break", "mechanics")
        q = Quantity(float(axial.derivative().magnitudes.max()), LINE_LOAD)
        sheet.say("The shear flow is the rate at which $N$ changes along the mullion. It is at most {w}.", w=q)
        sheet.limit("thermal_break.shear", "Thermal break", "w", q, at_design_level(sheet, core.allowable_shear))
        _check_tension(sheet, sharing, core, suction)
    sheet.value("q_max", *q)
    sheet.value("N_max", float(axial.magnitudes.max()), FORCE)
    shear = sharing.whole.response.shear.times(sharing.amplifiers * sharing.share(mullion.aluminum[-1]))
    in_outer = shear.plus(axial.derivative(), core.outer.section.x.c_negative)
    for name, face, sense in (("inner", mullion.beam, -1), ("outer", mullion.aluminum[-1], 1)):
        with sheet.component(f"{name}_face", f"{name.capitalize()} face") as own:
            lengths = _buckling_lengths(own, core) if sense > 0 else (0.0, 0.0)
            _check_face(own, sharing, face, axial.times(sense), in_outer.times(sense > 0), lengths)
    sheet.note(
        "The thermal break is elastic, holds the faces in line, and lets them slip at each cut end. Its values must be "
        "the manufacturer's for the temperatures of service. It is checked by rational analysis, not by a "
        "standard's provision."
    )
    sheet.not_checked("Creep of the thermal break, and bowing from a difference in temperature between the faces.")


def _check_tension(sheet: Sheet, sharing: Sharing, core: ThermalBreak, suction: float) -> None:
    """An anchor or a splice may hold only the inner face. The outer face's share then crosses the break."""
    shear = sharing.whole.response.shear.times(sharing.amplifiers)
    R = float(max(shear.magnitudes.max(), abs(shear.drops).max()))
    sheet.heading("Tension across the break", "mechanics")
    is_pulled = suction or sharing.whole.response.reactions.min() < -1e-9 * R
    if not is_pulled:
        sheet.say("Nothing pulls the faces apart.")
        return
    sheet.say(
        "The glass is taken to pull on the outer face with all the suction. An anchor may hold only the inner face, so "
        "the outer face's share $k$ of the greatest force there also crosses the break, over a length $a$."
    )
    w_a = sheet.solve(AT_AN_ANCHOR, w=suction, k=sharing.share(sharing.mullion.aluminum[-1]), R=R, a=core.a)
    pull = Quantity(w_a, LINE_LOAD)
    if core.allowable_tension:
        allowed = at_design_level(sheet, core.allowable_tension)
        sheet.limit("thermal_break.tension", "Thermal break", "w", pull, allowed)
    else:
        reason = (
            "The wind pulls the faces apart with up to {w}. Give the manufacturer's allowable tension across the break."
        )
        sheet.not_covered("thermal_break.tension", reason, w=pull)


def _buckling_lengths(sheet: Sheet, core: ThermalBreak) -> tuple[float, float]:
    """About x and about y. A column on an elastic foundation of stiffness c buckles at 2·√(c·E·I)."""
    section, E, c_y = core.outer.section, core.outer.metal.E, core.c_lateral or LATERAL_SHARE * core.c
    with sheet.part("Buckling on the break"):
        sheet.say("It is a column on an elastic foundation. Across the wall, the break is no less stiff than in shear:")
        L_x = sheet.solve(ON_THE_BREAK.renamed(L_e="L_x"), E=E, I=section.x.I, c=core.c)
        sheet.say("In the plane of the wall, and for twist:")
        L_y = sheet.solve(ON_THE_BREAK.renamed(L_e="L_y"), E=E, I=section.y.I, c=c_y)
    if not core.c_lateral:
        sheet.note(
            "In the plane of the wall the break is given 1/1000 of its shear stiffness. That is a safe bound for a "
            "poured break, or for two strips that are no thinner than 1/40 of their width."
        )
    return L_x, L_y


def _state_stiffness(sheet: Sheet, sharing: Sharing, core: ThermalBreak) -> None:
    beam = sharing.mullion.beam
    values = {"I_0": sharing.mullion.I_0, "a": core.a, "A_1": beam.member.section.A, "A_2": core.outer.section.A}
    sheet.say(
        "The faces bend together, and the break passes an axial force $N$ between them as it slips. That is solved "
        "along the whole mullion, for these spans and loads. For comparison, a simple span as long as the longest has:"
    )
    values |= {"I_s": sheet.solve(RIGID, **values), "c": core.c, "E": beam.member.metal.E}
    values |= {"nu": sheet.solve(COMPOSITE_SHARE, **values)}
    values |= {"lam": sheet.solve(CONNECTION, L=max(beam.framing.layout.spans), **values)}
    sheet.value("Is", values["I_s"], INERTIA)
    sheet.value("Ief", sheet.solve(EFFECTIVE, **values), INERTIA)


def _candidates(diagrams: list[Diagram]) -> Iterator[tuple[int, float]]:
    """The arrangement and the position of each one's greatest value, and of its least."""
    for diagram in diagrams:
        for sense in (1, -1):
            yield int((sense * diagram.peaks[sense].value).max(1).argmax()), diagram.extreme(sense)[0]


def _check_face(
    sheet: Sheet, sharing: Sharing, face: Beam, axial: Diagram, shear: Diagram, lengths: tuple[float, float]
) -> None:
    """`lengths` are those of buckling. The inner face has none here, since its check as a beam covers that."""
    import numpy as np

    section, moment = face.member.section, sharing.moment_in(face).times(sharing.amplifiers)
    L_x, L_y = lengths if section.is_principal else (max(lengths),) * 2
    member = replace(face.member, L_x=L_x, L_y=L_y, L_z=L_y, L_b=L_y, second_order=True)
    stresses = [axial.times(1 / section.A).plus(moment, sense / section.x.S) for sense in (1, -1)]
    noise, trials = 1e-9 * sharing.whole.response.force_scale, []
    strengths: dict[Hashable, Any] = {}
    for row, x in dict.fromkeys(_candidates([*stresses, axial, moment, shear])):
        N, M, V = (float(each.greater_at(np.array([x]))[row, 0]) for each in (axial, moment, shear))
        N, M, V = (each * (abs(each) > noise) for each in (N, M, V))
        weight = float(sharing.whole.axial[row]) * (face is sharing.mullion.beam)
        N += weight * (N * weight >= 0)
        trial, forces = Sheet(sheet.basis), Forces(max(N, 0.0), max(-N, 0.0), M_x=M, V_y=abs(V))
        trial.strengths = strengths
        check_member(trial, member, forces, forces.loaded)
        trials.append((trial.result(), row, x, forces))
    _, row, x, forces = max(trials, key=lambda trial: round(trial[0].ratio or 0.0, 9))
    N = forces.compression + forces.tension
    with sheet.part("The governing section"):
        sheet.say(
            "Under {loads}, at {x=}, it carries a {sense} {N=} and {M=}.",
            loads=sharing.whole.arrangements[row].name,
            x=Quantity(x, SPAN),
            sense="compression" if forces.compression else "tension",
            N=Quantity(N, FORCE),
            M=forces.M_x,
        )
        sheet.solve(STRESS_IN_FACE, N=N, A=section.A, M=abs(forces.M_x), S=section.x.S)
    check_member(sheet, member, forces, forces.loaded)
    for result, *_ in trials:
        sheet.limit_states += result.limit_states
        sheet.gaps += result.not_covered
    keep_the_worst(sheet)
    sheet.value("M_max", float(moment.magnitudes.max()), MOMENT)
    sheet.value("stress_max", max(float(each.magnitudes.max()) for each in stresses), STRESS)
