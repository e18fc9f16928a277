"""A continuous beam on equal springs at equal spacing, such as a rail on its posts, by its influence lines."""

from functools import lru_cache
from typing import NamedTuple

MOST_SUPPORTS = 25  # A load is spent well within this many, so a longer run is analyzed as one of this length.
_STEPS = 20  # In a span.


class Influence(NamedTuple):
    """The greatest effects of a point load P anywhere, and of a line load w over any parts of the beam.

    Reactions are shares of P or of w·s, and moments of P·s or of w·s². With two supports there is no inner one.
    """

    point_on_end: float
    point_on_inner: float
    line_on_end: float
    line_on_inner: float
    point_moment: float
    line_moment: float


@lru_cache(maxsize=256)
def on_springs(count: int, stiffness: float) -> Influence:
    """`stiffness` is k·s³/EI, of a spring k against the beam. The beam ends at its outer springs."""
    import numpy as np

    n = min(count, MOST_SUPPORTS)
    supports, x = np.arange(n, dtype=float), np.linspace(0, n - 1, (n - 1) * _STEPS + 1)
    rigid, to_supports = np.stack([np.ones(n), supports]), np.abs(x[:, None] - supports)
    # The deflection is a straight line plus |x - a|³/12 for each force. The springs match it, and balance the load.
    flexibility = np.abs(supports[:, None] - supports) ** 3 / 12 + np.eye(n) / stiffness
    system = np.block([[flexibility, -rigid.T], [rigid, np.zeros((2, 2))]])
    reactions = np.linalg.solve(system, np.vstack([to_supports.T**3 / 12, np.ones_like(x), x]))[:n]
    moments = (to_supports @ reactions - np.abs(x[:, None] - x)) / 2
    weights = np.full(len(x), 1 / _STEPS)
    weights[[0, -1]] /= 2
    point, line = reactions.max(axis=1), reactions.clip(min=0) @ weights
    return Influence(
        float(point[0]),
        float(point[1:-1].max(initial=0.0)),
        float(line[0]),
        float(line[1:-1].max(initial=0.0)),
        float(np.abs(moments).max()),
        float(max(((sign * moments).clip(min=0) @ weights).max() for sign in (1, -1))),
    )
