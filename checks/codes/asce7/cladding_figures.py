"""The curves of GCp against effective wind area, for walls, roofs and attached canopies."""

from collections.abc import Mapping
from math import log
from typing import NamedTuple

from checks.codes.asce7.standard import ASCE7_16, FT, SQUARE_FT, Standard, at_most, interpolate
from checks.codes.editions import UncoveredError
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED, Evidence

LOW_RISE = 60 * FT


class Curve(NamedTuple):
    """Straight against the logarithm of the area, and level beyond its ends."""

    areas: tuple[float, ...]
    values: tuple[float, ...]

    def at(self, A: float) -> float:
        return interpolate(log(A), [log(area) for area in self.areas], self.values)

    def scaled(self, factor: float) -> "Curve":
        return self._replace(values=tuple(factor * value for value in self.values))


class Zone(NamedTuple):
    positive: Curve
    negative: Curve


class Figure(NamedTuple):
    """`layout` names the arrangement of the zones: wall, flat, tall, monoslope, gable, hip or canopy."""

    title: str
    clause: str
    evidence: Evidence
    layout: str
    zones: Mapping[str, Zone]


def _curve(*numbers: float) -> Curve:
    """From each coefficient, followed by its area in square feet."""
    return Curve(tuple(area * SQUARE_FT for area in numbers[1::2]), numbers[::2])


def _zones(positive: tuple[float, ...], negative: Mapping[str, tuple[float, ...]]) -> dict[str, Zone]:
    zones = {name: Zone(_curve(*positive), _curve(*each)) for names, each in negative.items() for name in names.split()}
    return dict(sorted(zones.items()))


_WALL_POSITIVE, _FLAT_POSITIVE, _HIP_POSITIVE = (1.0, 10, 0.7, 500), (0.3, 10, 0.2, 100), (0.7, 10, 0.3, 100)
_LOW_WALL = _zones(_WALL_POSITIVE, {"4": (-1.1, 10, -0.8, 500), "5": (-1.4, 10, -0.8, 500)})
_TALL_WALL = _zones((0.9, 20, 0.6, 500), {"4": (-0.9, 20, -0.7, 500), "5": (-1.8, 20, -1.0, 500)})
_FLAT = _zones(
    _FLAT_POSITIVE,
    {"1'": (-0.9, 100, -0.4, 1000), "1": (-1.7, 10, -1.0, 500), "2": (-2.3, 10, -1.4, 500), "3": (-3.2, 10, -1.4, 500)},
)
_OVERHANG = _zones(
    _FLAT_POSITIVE, {"1' 1": (-1.7, 10, -1.6, 100, -1.0, 500), "2": (-2.3, 10, -1.1, 500), "3": (-3.2, 10, -1.1, 500)}
)
_TALL_ROOF = _zones(
    (0, 10, 0, 500), {"1": (-1.4, 10, -0.9, 500), "2": (-2.3, 10, -1.6, 500), "3": (-3.2, 10, -2.3, 500)}
)
# Each of these is by the steepest slope that it serves, in degrees.
_MONOSLOPE = {
    10: _zones(
        _FLAT_POSITIVE,
        {
            "1": (-1.1, 10, -1.1, 100),
            "2": (-1.3, 10, -1.2, 100),
            "2'": (-1.6, 10, -1.5, 100),
            "3": (-1.8, 10, -1.2, 100),
            "3'": (-2.6, 10, -1.6, 100),
        },
    ),
    30: _zones(
        (0.4, 10, 0.3, 100), {"1": (-1.3, 10, -1.1, 100), "2": (-1.6, 10, -1.2, 100), "3": (-2.9, 10, -2.0, 100)}
    ),
}
_GABLE_22 = {
    20: _zones(
        (0.6, 10, 0.3, 200), {"1": (-2.0, 10, -0.5, 300), "2": (-2.7, 10, -1.0, 200), "3": (-3.6, 10, -1.8, 100)}
    ),
    27: _zones(
        (0.6, 10, 0.3, 200), {"1": (-1.5, 10, -0.8, 200), "2": (-2.5, 10, -1.2, 100), "3": (-3.0, 10, -1.4, 100)}
    ),
    45: _zones(
        (0.9, 10, 0.5, 200), {"1": (-1.8, 10, -0.8, 100), "2": (-2.0, 10, -1.0, 200), "3": (-2.5, 10, -1.0, 200)}
    ),
}
_GABLE_16 = {
    20: _zones(
        (0.7, 2, 0.3, 100),
        {"1 2e": (-2.0, 20, -0.5, 100), "2n 2r 3e": (-3.0, 10, -1.0, 250), "3r": (-3.6, 10, -1.8, 100)},
    ),
    27: _zones(
        (0.7, 2, 0.3, 100),
        {"1 2e": (-1.5, 20, -0.8, 300), "2n 2r 3e": (-2.5, 10, -1.2, 150), "3r": (-3.6, 4, -1.8, 50)},
    ),
    45: _zones(
        (0.9, 10, 0.5, 100),
        {"1 2e 2r": (-1.8, 10, -0.8, 100), "2n 3r": (-2.0, 10, -1.0, 200), "3e": (-3.2, 2, -1.0, 300)},
    ),
}
_HIP_22 = {
    20: _zones(_HIP_POSITIVE, {"1": (-1.8, 10, -0.8, 200), "2": (-2.4, 10, -1.3, 200), "3": (-2.6, 10, -1.4, 200)}),
    27: _zones(_HIP_POSITIVE, {"1": (-1.4, 10, -0.8, 100), "2 3": (-2.0, 10, -1.0, 100)}),
    45: _zones(_HIP_POSITIVE, {"1": (-1.5, 10, -0.7, 100), "2": (-1.8, 10, -0.8, 100), "3": (-2.4, 10, -1.0, 100)}),
}


def is_low_rise(h: float) -> bool:
    return at_most(h, LOW_RISE)


def wall_figure(standard: Standard, h: float, slope: float | None) -> Figure:
    """With the roof's `slope` unknown, the reduction under a low slope is not taken."""
    if not is_low_rise(h):
        return Figure("walls above 60 ft", standard.pick("Figure 30.5-1", "Figure 30.4-1"), SINGLE, "wall", _TALL_WALL)
    if slope is None or not at_most(slope, 10):
        return Figure("walls", "Figure 30.3-1", CONFIRMED, "wall", _LOW_WALL)
    reduced = {name: Zone(*(curve.scaled(0.9) for curve in zone)) for name, zone in _LOW_WALL.items()}
    return Figure("walls, less 10% under a roof of 10° or less", "Figure 30.3-1", CONFIRMED, "wall", reduced)


def roof_figure(
    standard: Standard, h: float, shape: str, slope: float, *, overhang: bool = False, parapet: bool = False
) -> Figure:
    """`shape` is flat, monoslope, gable or hip. `parapet` is one of 3 ft or more, all around."""
    low_rise = is_low_rise(h)
    flat = at_most(slope, 3 if shape == "monoslope" and low_rise else 7)
    if overhang and not (flat and low_rise):
        raise UncoveredError("Alucheck has overhang curves only for a flat roof up to 60 ft high.")
    if not low_rise:
        if not flat:
            raise UncoveredError("Alucheck has no curves for a roof above 60 ft that slopes more than 7°.")
        clause = standard.pick("Figure 30.5-1", "Figure 30.4-1")
        return Figure("flat roofs above 60 ft", clause, UNCONFIRMED, "tall", _TALL_ROOF)
    if overhang:
        evidence = standard.pick(UNCONFIRMED, CONFIRMED)
        return Figure("overhangs of flat roofs, both faces together", "Figure 30.3-2A", evidence, "flat", _OVERHANG)
    if flat and parapet:
        edge = Zone(_curve(*_WALL_POSITIVE), _FLAT["2"].negative)
        return Figure("flat roofs with a parapet", "Figure 30.3-2A", SINGLE, "flat", _FLAT | {"2": edge, "3": edge})
    if flat:
        return Figure("flat roofs", "Figure 30.3-2A", CONFIRMED, "flat", _FLAT)
    return _sloped_roof(standard, shape, slope)


def _sloped_roof(standard: Standard, shape: str, slope: float) -> Figure:
    if shape == "monoslope":
        table, clause, evidence = _MONOSLOPE, "Figure 30.3-5", standard.pick(UNCONFIRMED, SINGLE)
    elif shape == "gable":
        table, clause, evidence = standard.pick(_GABLE_16, _GABLE_22), "Figure 30.3-2", standard.pick(SINGLE, CONFIRMED)
    elif standard == ASCE7_16:
        raise UncoveredError("Alucheck has no ASCE 7-16 curves for a hip roof.")
    else:
        table, clause, evidence = _HIP_22, "Figure 30.3-2", CONFIRMED
    steepest = next((limit for limit in table if at_most(slope, limit)), None)
    if steepest is None:
        raise UncoveredError(f"Alucheck has no curves for a {shape} roof steeper than {max(table)}°.")
    if shape == "hip" and steepest == 45:
        zones = {name: _between(slope, zone, table[45][name]) for name, zone in table[27].items()}
        return Figure("hip roofs, interpolated between 27° and 45°", clause, evidence, shape, zones)
    gentlest = max((limit for limit in table if limit < steepest), default=3 if shape == "monoslope" else 7)
    return Figure(f"{shape} roofs of {gentlest}° to {steepest}°", clause, evidence, shape, table[steepest])


def _between(slope: float, at_27: Zone, at_45: Zone) -> Zone:
    """The two hip roofs' curves bend at the same areas."""
    pairs = zip(at_27.negative.values, at_45.negative.values, strict=True)
    values = tuple(interpolate(slope, (27, 45), pair) for pair in pairs)
    return at_27._replace(negative=at_27.negative._replace(values=values))


def canopy_figure(standard: Standard, h: float, height_ratio: float) -> Figure:
    """Its zones are the `net` of both surfaces, the `upper` one and the `lower` one. `height_ratio` is hc/he."""
    if not at_most(height_ratio, 1):
        raise UncoveredError("ASCE 7 has no curves for a canopy above the eave.")
    high = at_most(0.9, height_ratio)
    net: tuple[float, ...]
    upper: tuple[float, ...]
    lower: tuple[float, ...]
    if is_low_rise(h):
        low = at_most(height_ratio, 0.5)
        net = (-1.4, 10, -1.1, 100) if high else (-0.6, 10, -0.5, 100) if low else (-0.9, 10, -0.65, 100)
        upper, lower, title = (-1.15, 10, -0.75, 100), (-0.8, 10, -0.65, 100), "attached canopies"
    elif standard == ASCE7_16:
        raise UncoveredError("ASCE 7-16 has no curves for a canopy on a building above 60 ft. ASCE 7-22 has them.")
    elif at_most(height_ratio, 0.1):
        raise UncoveredError("Above 60 ft, Alucheck has no curves for a canopy in the lowest tenth of the wall.")
    else:
        net = (-2.3, 10, -2.1, 100, -1.2, 1000) if high else (-1.3, 10, -0.75, 100)
        upper, lower = (-1.9, 10, -1.7, 100, -1.0, 1000), (-1.0, 10, -0.8, 100, -0.5, 1000)
        title = "canopies on buildings above 60 ft"
    zones = _zones((0.9, 10, 0.65, 100), {"net": net}) | _zones((0.8, 10, 0.6, 100), {"upper": upper, "lower": lower})
    return Figure(title, standard.pick("30.11", "30.9"), standard.pick(UNCONFIRMED, SINGLE), "canopy", zones)
