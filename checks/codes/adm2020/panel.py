"""Appendix 1.4: the roofing and siding whose strength must come from tests."""

from collections.abc import Callable, Iterator

from checks.codes.adm2020.constants import constants_of
from checks.codes.adm2020.crippling import crippling_with_bending, formed_web_crippling
from checks.codes.adm2020.deflection import ElasticStress, Lost, effective_width, reduced_inertia
from checks.codes.adm2020.elements import compressive_strength, elastic_buckling_stress
from checks.codes.adm2020.factors import BUCKLING, RUPTURE
from checks.codes.curves import Constants
from checks.codes.panels import Panel
from checks.sheet import Condition, Equation, Sheet
from materials.evidence import PRINTED
from materials.shapes.rib_models import Corrugation
from materials.shapes.ribbed import Profile
from materials.shapes.section import FlatElement
from materials.units import PRESSURE, STRESS

__all__ = [
    "CLAUSE",
    "CRIPPLING_FACTORS",
    "crippling_with_bending",
    "formed_web_crippling",
    "inertia_at_flat_strength",
    "reasons_to_test",
    "shape_obstacle",
]

CLAUSE = "Appendix 1.4"
CRIPPLING_FACTORS = RUPTURE
_PRESSURES = {"q": PRESSURE, "q_t": PRESSURE}
# The appendix limits b/t by the load. Solved for the load, its two limits are these.
GREATEST_UNTESTED_LOAD = Equation(
    "q_t = min((1230*t/b)**3, (435*t/b)**2*(F_ty/1 ksi))*1 psf",
    "Greatest load without tests",
    clause=CLAUSE,
    evidence=PRINTED,
    dims=_PRESSURES,
)
NEEDS_NO_TEST = Condition("q <= q_t", clause=CLAUSE, evidence=PRINTED, dims=_PRESSURES)
_ALIKE = 0.5  # Degrees.


def shape_obstacle(profile: Profile) -> str:
    """Why no strength can be calculated for this profile, or an empty string if one can."""
    if isinstance(profile, Corrugation):
        return ""
    slopes = [abs(web.slope) for web in profile.webs]
    if len(profile.levels) > 2:
        return "The ribs differ in depth, so the strength must come from tests."
    if min(slopes) < 45 - 1e-6:
        return "A web slopes at less than 45°, so the strength must come from tests."
    if max(slopes) - min(slopes) > _ALIKE:
        return "The webs differ in slope, so they are not symmetric about every rib. The strength must come from tests."
    if not profile.is_trapezoidal:
        return "Two webs meet with no flat between them, and Alucheck covers only flats joined by webs."
    return ""


def reasons_to_test(sheet: Sheet, panel: Panel) -> Iterator[tuple[str, str]]:
    """The id and the words of each further condition that the panel meets."""
    if isinstance(panel.profile, Corrugation) and panel.profile.steepest < 45 - 1e-6:
        yield "slope", "The corrugation nowhere slopes at 45° or more"
    if panel.alternates:
        yield "other_materials", "The panels alternate with others of another material"
    if panel.clips:
        yield "clips", "Clips or straps hold the panel"
    if panel.suction and not panel.fastener_in_each_rib:
        yield "fasteners", "There is less than one fastener to a rib against uplift"
    b, q = panel.profile.widest_flat, max(panel.pressure, panel.suction)
    sheet.say("The widest flat, measured between the middles of its webs, has {b=}.", b=b)
    q_t = sheet.solve(GREATEST_UNTESTED_LOAD, b=b, t=panel.profile.t, F_ty=panel.metal.F_ty)
    sheet.value("untested_load_limit", q_t, PRESSURE)
    if q and not sheet.when(NEEDS_NO_TEST, q=q, q_t=q_t):
        yield "flat_width", "The widest flat is too slender for this load"


def _available_stress(constants: Constants, flat: FlatElement) -> float:
    return constants.sheet.available(compressive_strength(constants, flat), BUCKLING, "F", STRESS)


def inertia_at_flat_strength(
    sheet: Sheet,
    panel: Panel,
    sense: int,
    stress: Callable[[Constants, FlatElement], float] = _available_stress,
    elastic_stress: ElasticStress = elastic_buckling_stress,
) -> float:
    """L.3, with each compressed flat at its own available stress, as the manual's example takes it."""
    constants, section = constants_of(sheet, panel.metal), panel.section(sense)
    lost = []
    for flat in (flat for flat in section.flats if flat.start[1] == flat.end[1] > 0):
        with sheet.unprinted():
            f = stress(constants, flat)
        sheet.say("The {name} is at its {word} stress, {f=}.", name=flat.name, word=sheet.basis.strength_word, f=f)
        b_e = effective_width(sheet, flat.b, f, elastic_stress(constants, [flat]))
        lost.append(Lost((flat.b - b_e) * flat.t, flat.start[1]))
    return reduced_inertia(sheet, section.A, section.x.I, lost)[0]
