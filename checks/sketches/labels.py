"""The labels on sketches of buildings and their loads."""

from materials.units import PRESSURE, SPAN, Units


def length_label(symbol: str, value: float, units: Units) -> str:
    return f"{symbol} = {units.show(value, SPAN, 3)}"


def pressure_label(symbol: str, value: float, units: Units) -> str:
    return f"{symbol} = {units.show(value, PRESSURE, 3)}"
