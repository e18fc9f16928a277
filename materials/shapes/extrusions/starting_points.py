"""Centerline tables to start from: rows of x, y and thickness, in round inches and in round millimeters."""

Rows = list[tuple[float, float, float]]


def _run(t: float, *points: tuple[float, float]) -> Rows:
    return [(x, y, t if index else 0) for index, (x, y) in enumerate(points)]


def _shapes(inch: float, t: float) -> dict[str, Rows]:
    inches = {
        "Lipped channel": _run(t, (2, 5.4), (2, 6), (0, 6), (0, 0), (2, 0), (2, 0.6)),
        "Hat": _run(t, (0, 0), (1.2, 0), (1.2, 2), (3.6, 2), (3.6, 0), (4.8, 0)),
        "Two-cell box": _run(t, (0, 0), (2, 0), (2, 6), (0, 6), (0, 0)) + _run(t, (0, 3), (2, 3)),
        "Three-cell plank": _run(t, (0, 0), (6, 0), (6, 1.6), (0, 1.6), (0, 0))
        + _run(t, (2, 0), (2, 1.6))
        + _run(t, (4, 0), (4, 1.6)),
    }
    return {name: [(x * inch, y * inch, t) for x, y, t in rows] for name, rows in inches.items()}


STARTING_POINTS = {"us": _shapes(1, 0.1), "si": _shapes(25, 2.5)}
