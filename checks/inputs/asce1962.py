"""The options of ASCE 1962. Other editions ignore them, so that one calculation can be run in each."""

from checks.codes.terms import Terms
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Flag
from materials.units import NUMBER


class Asce1962Inputs(Inputs):
    _asce1962 = Legend("ASCE 1962 only", folded=True, edition="asce1962")
    bridge_values = Flag("Use the bridge values for a building", help="As a conservative stand-in, labeled as such.")
    stress_increase = Amount(
        NUMBER,
        "Increase for wind",
        symbol="k",
        least=1,
        most=1.5,
        default=1.0,
        help="As the steel code of that time allowed.",
    )

    @property
    def terms(self) -> Terms:
        return Terms(self.bridge_values, self.stress_increase)
