"""A span's stiffness under axial compression, and the compression at which a beam buckles in its own plane.

Compression enters as `k2`, which is P/EI.
"""

from __future__ import annotations

from functools import lru_cache
from math import cos, pi, sin, sqrt
from typing import TYPE_CHECKING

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


def free_movements(layout: Layout) -> Array:
    """Whether each node can deflect, and whether it can rotate."""
    import numpy as np

    return np.array([[fixity == "free", fixity != "fixed"] for fixity in layout.fixities]).ravel()


@lru_cache(maxsize=256)
def buckling_length(layout: Layout) -> float:
    """That of the pinned column which buckles under the same compression as the whole beam."""
    import numpy as np

    free = free_movements(layout)

    def is_stable(length: float) -> bool:
        stiffness = np.zeros((len(free), len(free)))
        for span, L in enumerate(layout.spans):
            stiffness[2 * span : 2 * span + 4, 2 * span : 2 * span + 4] += span_stiffness(L, (pi / length) ** 2)
        try:
            np.linalg.cholesky(stiffness[free][:, free])
        except np.linalg.LinAlgError:
            return False
        return True

    short, long = max(layout.spans) / 2, 2.1 * layout.length
    while long > short * (1 + 1e-7):
        middle = (short + long) / 2
        short, long = (short, middle) if is_stable(middle) else (middle, long)
    return long
