"""The check of a thermally broken mullion's two faces, and of the break between them."""

from collections.abc import Iterator
from dataclasses import replace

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
        if core.allowable_tension:
            sheet.heading("Tension across the break", "mechanics")
            sheet.say("The glass is taken to pull on the outer face with all the suction.")
            allowed = at_design_level(sheet, core.allowable_tension)
            sheet.limit("thermal_break.tension", "Thermal break", "w", Quantity(suction, LINE_LOAD), allowed)
        else:
            sheet.not_checked("Tension across the thermal break, if it holds the glass, because no value was given.")
    sheet.value("q_max", *q)
    sheet.value("N_max", float(axial.magnitudes.max()), FORCE)
    shear = sharing.whole.response.shear.times(sharing.amplifiers * sharing.share(mullion.aluminum[-1]))
    in_outer = shear.plus(axial.derivative(), core.outer.section.x.c_negative)
    for name, face, sense in (("inner", mullion.beam, -1), ("outer", mullion.aluminum[-1], 1)):
        with sheet.component(f"{name}_face", f"{name.capitalize()} face") as own:
            _check_face(own, sharing, face, axial.times(sense), in_outer.times(sense > 0))
    sheet.note(
        "The thermal break is elastic, holds the faces in line, and lets them slip at each cut end. Its values must be "
        "the maker's for the temperatures of service. It is checked by rational analysis, not by a "
        "standard's provision."
    )
    sheet.not_checked("Creep of the thermal break, and bowing from a difference in temperature between the faces.")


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


def _check_face(sheet: Sheet, sharing: Sharing, face: Beam, axial: Diagram, shear: Diagram) -> None:
    """As a cross-section. The inner face is also checked as a beam, which covers its shear and its buckling."""
    import numpy as np

    section, moment = face.member.section, sharing.moment_in(face).times(sharing.amplifiers)
    member = replace(face.member, L_x=0.0, L_y=0.0, L_z=0.0, L_b=0.0, second_order=True)
    stresses = [axial.times(1 / section.A).plus(moment, sense / section.x.S) for sense in (1, -1)]
    noise, trials = 1e-9 * sharing.whole.response.force_scale, []
    for row, x in dict.fromkeys(_candidates([*stresses, axial, moment, shear])):
        N, M, V = (float(each.greater_at(np.array([x]))[row, 0]) for each in (axial, moment, shear))
        N, M, V = (each * (abs(each) > noise) for each in (N, M, V))
        weight = float(sharing.whole.axial[row]) * (face is sharing.mullion.beam)
        N += weight * (N * weight >= 0)
        trial, forces = Sheet(sheet.basis), Forces(max(N, 0.0), max(-N, 0.0), M_x=M, V_y=abs(V))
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
