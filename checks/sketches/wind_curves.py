"""Wind pressure coefficients against the effective wind area, with the point at which they were read."""

from collections.abc import Mapping, Sequence

from checks.codes.asce7.cladding import Cladding
from checks.codes.asce7.cladding_figures import Curve, Figure
from checks.codes.asce7.free_roofs import FreeRoof, stepped_coefficients
from checks.codes.asce7.standard import SQUARE_FT
from materials.drawing.plot import Axis, Mark, Series, line_plot
from materials.shapes.geometry import Point
from materials.units import SURFACE, Units, pretty_unit


def _ends(A: float, widest: float = 1000 * SQUARE_FT) -> tuple[float, float]:
    return min(SQUARE_FT, A / 2), max(widest, 2 * A)


def _plot(symbol: str, lines: Mapping[str, Sequence[Point]], A: float, read: Sequence[float], units: Units) -> str:
    def shown(area: float) -> float:
        return units.to_familiar(area, SURFACE)

    series = [Series(label, [(shown(area), value) for area, value in points]) for label, points in lines.items()]
    (low, _), *_, (high, _) = series[0].points
    return line_plot(
        "The pressure coefficient against the effective wind area",
        Axis(f"Effective wind area ({pretty_unit(units.familiar(SURFACE))})", log=True, low=low, high=high),
        Axis(symbol),
        series,
        [Mark((shown(A), value)) for value in read],
        width=300,
        height=150,
    )


def coefficient_plot(figure: Figure, zone: str, A: float, units: Units) -> str:
    first, last = _ends(A)
    sharing: dict[Curve, list[str]] = {}
    for name, each in figure.zones.items():
        sharing.setdefault(each.negative, []).append(name)
    curves = {"Positive": figure.zones[zone].positive} | {
        f"Zone {', '.join(names)}" if names[0][0].isdigit() else names[0].capitalize(): curve
        for curve, names in sharing.items()
    }
    lines = {label: [(area, curve.at(area)) for area in (first, *curve.areas, last)] for label, curve in curves.items()}
    return _plot("GCp", lines, A, [curve.at(A) for curve in figure.zones[zone]], units)


def stepped_plot(roof: FreeRoof, found: Cladding, A: float, units: Units) -> str:
    """Of a free roof's cladding."""
    assert found.a
    a, (first, last) = found.a, _ends(A, 8 * found.a**2)
    areas = [first, a**2, 1.001 * a**2, 4 * a**2, 4.004 * a**2, last]
    steps = [(area, stepped_coefficients(roof, area, a)) for area in areas]
    lines = {"Positive": [(area, zones[found.zone or "3"].positive) for area, zones in steps]}
    lines |= {f"Zone {name}": [(area, zones[name].negative) for area, zones in steps] for name in "123"}
    return _plot("CN", lines, A, found.coefficients, units)
