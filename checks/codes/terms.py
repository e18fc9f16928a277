"""What an engineer may ask of an edition, beyond its design basis."""

from typing import NamedTuple

NO_BUILDING_VALUE = (
    "The paper's building value is not known here. Ask for the bridge values as a conservative stand-in."
)


class Terms(NamedTuple):
    """Only ASCE 1962 uses them. The shared procedures carry them to it."""

    bridge_values: bool = False
    stress_increase: float = 1.0


AS_TABULATED = Terms()
