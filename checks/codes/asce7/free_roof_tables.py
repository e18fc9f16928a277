"""The net pressure coefficients CN of free roofs. Positive is downward."""

from checks.codes.asce7.coefficients import Pair
from checks.codes.asce7.standard import interpolate

FLOWS = ("clear", "obstructed")
STEEPEST = 45
NEARLY_FLAT = 7.5

_Row = tuple[float, ...]

# By slope: CNW and CNL of case A, then of case B.
_FLAT: dict[str, _Row] = {"clear": (1.2, 0.3, -1.1, -0.1), "obstructed": (-0.5, -1.2, -1.1, -0.6)}
_FRAME_SLOPES = (7.5, 15, 22.5, 30, 37.5, 45)
_MONOSLOPE: dict[tuple[int, str], tuple[_Row, ...]] = {
    (0, "clear"): (
        (-0.6, -1.0, -1.4, 0.0),
        (-0.9, -1.3, -1.9, 0.0),
        (-1.5, -1.6, -2.4, -0.3),
        (-1.8, -1.8, -2.5, -0.5),
        (-1.8, -1.8, -2.4, -0.6),
        (-1.6, -1.8, -2.3, -0.7),
    ),
    (0, "obstructed"): (
        (-1.0, -1.5, -1.7, -0.8),
        (-1.1, -1.5, -2.1, -0.6),
        (-1.5, -1.7, -2.3, -0.9),
        (-1.5, -1.8, -2.3, -1.1),
        (-1.5, -1.8, -2.2, -1.1),
        (-1.3, -1.8, -1.9, -1.2),
    ),
    (180, "clear"): (
        (0.9, 1.5, 1.6, 0.3),
        (1.3, 1.6, 1.8, 0.6),
        (1.7, 1.8, 2.2, 0.7),
        (2.1, 2.1, 2.6, 1.0),
        (2.1, 2.2, 2.7, 1.1),
        (2.2, 2.5, 2.6, 1.4),
    ),
    (180, "obstructed"): (
        (-0.2, -1.2, 0.8, -0.3),
        (0.4, -1.1, 1.2, -0.3),
        (0.5, -1.0, 1.3, 0.0),
        (0.6, -1.0, 1.6, 0.1),
        (0.7, -0.9, 1.9, 0.3),
        (0.8, -0.9, 2.1, 0.4),
    ),
}
_PITCHED: dict[str, tuple[_Row, ...]] = {
    "clear": (
        (1.1, -0.3, 0.2, -1.2),
        (1.1, -0.4, 0.1, -1.1),
        (1.1, 0.1, -0.1, -0.8),
        (1.3, 0.3, -0.1, -0.9),
        (1.3, 0.6, -0.2, -0.6),
        (1.1, 0.9, -0.3, -0.5),
    ),
    "obstructed": (
        (-1.6, -1.0, -0.9, -1.7),
        (-1.2, -1.0, -0.6, -1.6),
        (-1.2, -1.2, -0.8, -1.7),
        (-0.7, -0.7, -0.2, -1.1),
        (-0.6, -0.6, -0.3, -0.9),
        (-0.5, -0.5, -0.3, -0.7),
    ),
}
# With the wind along the ridge: up to h from the windward edge, from h to 2h, and beyond.
ALONG_RIDGE = {
    "clear": {"A": (-0.8, -0.6, -0.3), "B": (0.8, 0.5, 0.3)},
    "obstructed": {"A": (-1.2, -0.9, -0.6), "B": (0.5, 0.5, 0.3)},
}

# For cladding, by slope: the positive and the negative CN of level 1, then of levels 2 and 3.
_CLADDING_SLOPES = (0, 7.5, 15, 30, 45)
_CLEAR_FLAT, _OBSTRUCTED_FLAT = (1.2, -1.1, 1.8, -1.7, 2.4, -3.3), (0.5, -1.2, 0.8, -1.8, 1.0, -3.6)
_CLADDING: dict[tuple[str, str], tuple[_Row, ...]] = {
    ("monoslope", "clear"): (
        _CLEAR_FLAT,
        (1.6, -1.4, 2.4, -2.1, 3.2, -4.2),
        (1.8, -1.9, 2.7, -2.9, 3.6, -3.8),
        (2.6, -2.5, 3.9, -3.8, 5.2, -5.0),
        (2.6, -2.3, 3.9, -3.5, 5.2, -4.6),
    ),
    ("monoslope", "obstructed"): (
        _OBSTRUCTED_FLAT,
        (0.8, -1.7, 1.2, -2.6, 1.6, -5.1),
        (1.2, -2.1, 1.8, -3.2, 2.4, -4.2),
        (1.6, -2.3, 2.4, -3.5, 3.2, -4.6),
        (2.1, -1.9, 3.2, -2.9, 4.2, -3.8),
    ),
    ("pitched", "clear"): (
        _CLEAR_FLAT,
        (1.1, -1.2, 1.7, -1.8, 2.2, -3.6),
        (1.1, -1.1, 1.7, -1.7, 2.2, -2.2),
        (1.3, -0.9, 2.0, -1.4, 2.6, -1.8),
        (1.1, -0.8, 1.7, -1.2, 2.2, -1.6),
    ),
    ("pitched", "obstructed"): (
        _OBSTRUCTED_FLAT,
        (0.5, -1.7, 0.8, -2.6, 1.0, -5.1),
        (0.5, -1.6, 0.8, -2.4, 1.0, -3.2),
        (0.5, -1.2, 0.8, -1.8, 1.0, -2.4),
        (0.5, -1.2, 0.8, -1.8, 1.0, -2.4),
    ),
}


def _at(slope: float, slopes: _Row, rows: tuple[_Row, ...]) -> _Row:
    return tuple(interpolate(slope, slopes, column) for column in zip(*rows, strict=True))


def across_ridge(shape: str, slope: float, flow: str, direction: int) -> _Row:
    """CNW and CNL of case A, then of case B. Direction 0 blows at a monoslope roof's high edge, and 180 at its low."""
    if slope < NEARLY_FLAT:
        return _FLAT[flow]
    return _at(slope, _FRAME_SLOPES, _PITCHED[flow] if shape == "pitched" else _MONOSLOPE[direction, flow])


def cladding_level(shape: str, slope: float, flow: str, level: int) -> Pair:
    return Pair(*_at(slope, _CLADDING_SLOPES, _CLADDING[shape, flow])[2 * level - 2 : 2 * level])
