"""What an engineer may ask of an edition, beyond its design basis."""

from typing import NamedTuple


class Terms(NamedTuple):
    """Only ASCE 1962 uses them. The shared procedures carry them to it."""

    bridge_values: bool = False
    stress_increase: float = 1.0


AS_TABULATED = Terms()
