"""A span's stiffness under axial compression, and the compression at which a beam buckles in its own plane.

Compression enters as `k2`, which is P/EI.
"""

from __future__ import annotations

from functools import lru_cache
from math import cos, pi, sin, sqrt
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.loads import Layout

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array


def span_stiffness(L: float, k2: float = 0.0) -> Array:
    """Over EI, for the deflection and the rotation of each end. The stability functions make it exact."""
    import numpy as np

    u = L * sqrt(k2)
    if u < 0.05:  # The closed forms lose their digits here.
        near, far = 4 - 2 * u**2 / 15, 2 + u**2 / 30
    else:
        divisor = 2 - 2 * cos(u) - u * sin(u)
        near, far = u * (sin(u) - u * cos(u)) / divisor, u * (u - sin(u)) / divisor
    a, b, c, d = 2 * (near + far) / L**3 - k2 / L, (near + far) / L**2, near / L, far / L
    return np.array([[a, b, -a, b], [b, c, -b, d], [-a, -b, a, -b], [b, d, -b, c]])


class Freedoms(NamedTuple):
    """A joint has a deflection and a rotation, numbered 2n and 2n + 1. The far side of each hinge follows those."""

    of_members: list[Array]  # The deflection and the rotation at each end.
    is_free: Array


def freedoms(layout: Layout) -> Freedoms:
    import numpy as np

    fixities, count = dict(zip(layout.nodes, layout.fixities, strict=True)), 2 * len(layout.joints)
    held = [fixities.get(x, "free") for x in layout.joints]
    is_free = [free for fixity in held for free in (fixity == "free", fixity != "fixed")] + [True] * len(layout.hinges)
    of_members = [np.arange(2 * number, 2 * number + 4) for number in range(len(layout.members))]
    for number, x in enumerate(layout.hinges):
        of_members[layout.joints.index(x)][1] = count + number
    return Freedoms(of_members, np.array(is_free))


def is_mechanism(layout: Layout) -> bool:
    """Whether its hinges let a beam on pinned supports move without bending."""
    import numpy as np

    kinks = (0.0, *layout.hinges, layout.length)
    movements = np.array([np.interp(layout.supports, kinks, row) for row in np.eye(len(kinks))])
    return bool(np.linalg.matrix_rank(movements, tol=1e-6) < len(kinks))


@lru_cache(maxsize=256)
def buckling_length(layout: Layout) -> float:
    """That of the pinned column, of the beam's own EI, which buckles under the same compression as the whole beam."""
    import numpy as np

    of_members, free = freedoms(layout)
    places = [np.ix_(ends, ends) for ends in of_members]

    def is_stable(length: float) -> bool:
        stiffness = np.zeros((len(free), len(free)))
        for place, (start, end, ratio) in zip(places, layout.members, strict=True):
            stiffness[place] += ratio * span_stiffness(end - start, (pi / length) ** 2 / ratio)
        try:
            np.linalg.cholesky(stiffness[free][:, free])
        except np.linalg.LinAlgError:
            return False
        return True

    short, long = max((end - start) / sqrt(ratio) for start, end, ratio in layout.members) / 2, 2.1 * layout.length
    while layout.hinges and long < 1e9 and not is_stable(long):  # Hinges can make a chain of levers.
        long *= 4
    while long > short * (1 + 1e-7):
        middle = (short + long) / 2
        short, long = (short, middle) if is_stable(middle) else (middle, long)
    return long
