"""The line that opens a solution."""

from checks.sheet import Result
from checks.sheet.abridging import LIGHT_SHARE
from checks.sheet.equation import TYPED_LOADS
from checks.sheet.substitute import divisor
from checks.sheet.trace import Step
from materials.errors import listed
from materials.units import pretty_unit


def conventions(result: Result) -> str:
    """Plain text, which tells the reader of the solution what it leaves out and how it converts loads."""
    units = result.units
    equations = (each.equation for part in result.parts for each in part.entries if isinstance(each, Step))
    used = {
        each for equation in equations if equation.worked_in(units) is units for each in equation.variables.values()
    }
    conversions = [
        f"{pretty_unit(units.familiar(each))} over {units.number(by)} gives {pretty_unit(units.coherent(each))}"
        for each in TYPED_LOADS
        if each in used and (by := divisor(each, units)) != 1
    ]
    sentences = [f"In the substitutions, {listed(conversions, 'and')}."] if conversions else []
    if units.moments_in_feet and units.system == "us":
        sentences.append("Moments are substituted in kip·in.")
    if result.is_abridged and len(result.limit_states) > 1:
        unless = f", unless its ratio is under {LIGHT_SHARE:.0%} of the greatest" if result.omits_light_checks else ""
        what = "piece" if result.by_piece else "check"
        sentences.insert(0, f"Only the limit state that governs each {what} is worked out{unless}.")
    return " ".join(sentences)
