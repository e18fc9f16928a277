"""A transom's sag under its glass, and the stiffness that it needs."""

from checks.sheet import Equation, Sheet
from checks.structures.beams import Assessment
from checks.structures.beams.deflection import deflections_across
from checks.structures.beams.model import Limits
from checks.structures.beams.sideways import side_effects
from checks.structures.mullions.lites import lite_limit
from checks.structures.mullions.solution import NEEDED
from materials.units import INERTIA, LENGTH, Quantity

AT_THE_GLASS = Equation("Delta = Delta_x + phi*e", "At the glass")


def judge_sag(sheet: Sheet, found: Assessment, limits: Limits) -> None:
    """The glass stands off the shear center, so it also drops as the transom twists."""
    beam, effects = found.beam, found.deflections.effects
    section, side = beam.member.section, side_effects(beam, effects)
    assert side
    dead = next(row for row, each in enumerate(effects.arrangements) if each.combination.terms == (("D", 1.0),))
    Delta_x = float(deflections_across(Sheet(sheet.basis), beam, effects)[dead, 0])
    e = abs(section.x.c_positive + beam.framing.beyond_face - section.shear_centre[1])
    with sheet.part("Deflection under the glass"):
        sheet.heading("Under the glass", "")
        sheet.say("The transom bends down by {Delta_x=}, and twists by $phi$ radians.", Delta_x=Delta_x)
        Delta = sheet.solve(AT_THE_GLASS, Delta_x=Delta_x, phi=float(side.twist[dead].max()), e=e)
        limit = lite_limit(sheet, limits, beam.framing.layout.length)
        assert limit
        sheet.limit("deflection.glass", "Deflection", "Delta", Quantity(Delta, LENGTH), limit)
    sheet.value("sag", Delta, LENGTH)
    sheet.value("Iy_required", section.y.I * Delta / limit, INERTIA)


def name_needed_inertia(sheet: Sheet, found: Assessment) -> None:
    sag = found.deflections.greatest
    with sheet.part("The moment of inertia that is needed"):
        sheet.say("About x, for the wind:")
        I_r = sheet.solve(NEEDED, K=sag.K, E=found.beam.member.metal.E, Delta_c=sag.limit or 0.0)
        sheet.say(
            "About y, for the glass, it needs {I_y} if its twist falls in proportion.", I_y=sheet.values["Iy_required"]
        )
    sheet.value("I_required", I_r, INERTIA)
