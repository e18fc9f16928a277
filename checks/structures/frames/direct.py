"""The analyses of a frame: Chapter C's direct analysis for strength, and one at full stiffness for service."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from checks.analysis.combinations import Combination
from checks.analysis.frames.loading import Loading
from checks.analysis.frames.model import Array, LineLoad
from checks.analysis.frames.response import Response
from checks.analysis.frames.statics import Method, analyze
from checks.analysis.frames.system import System
from checks.structures.frames.model import Frame

STIFFNESS = 0.8
ALPHA = {"lrfd": 1.0, "asd": 1.6}


def tau_b(share_of_squash_load: Array) -> Array:
    x = share_of_squash_load.clip(0.5, 1 - 1e-9)
    return 4 * x * (1 - x)


class Analyses:
    """Raises `FrameError` for a mechanism."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.group_of = frame, np.array(frame.group_of)
        stiffnesses = [group.stiffness for group in frame.groups]
        self.system = System(frame.geometry, [stiffnesses[group] for group in frame.group_of])
        weights, lengths = [group.member.section.weight for group in frame.groups], frame.geometry.lengths.tolist()
        own = [
            LineLoad("D", bar, 0, lengths[bar], weights[group], weights[group], (0, 0, -1))
            for bar, group in enumerate(frame.group_of if frame.self_weight else ())
        ]
        self.loading = Loading(self.system, [*frame.loads, *own], frame.cases)
        self.system.refuse_mechanism(self.loading.nodal.reshape(-1, len(frame.cases)))
        self._strength: dict[str, Response] = {}

    @cached_property
    def leans(self) -> list[tuple[float, float]]:
        """Along x and y at once, in each sense, which bounds every direction. A plane frame leans in its plane."""
        frame, geometry = self.frame, self.frame.geometry
        if not (frame.direct and frame.out_of_plumb and np.ptp(geometry.points[:, 2])):
            return [(0.0, 0.0)]
        size = 1 / frame.out_of_plumb
        xs, ys = ((0.0,) if geometry.held[:, axis].all() else (size, -size) for axis in (0, 1))
        return [(x, y) for x in xs for y in ys]

    def _factors(self, combinations: Sequence[Combination]) -> Array:
        return np.array([[dict(each.terms).get(case, 0.0) for each in combinations] for case in self.frame.cases])

    def strength(self, method: str) -> Response:
        if method not in self._strength:
            squash = np.array([group.squash_load for group in self.frame.groups])[self.group_of, None]
            direct = Method(True, STIFFNESS, ALPHA[method], lambda compression: tau_b(compression / squash))
            factors = self._factors(self.frame.strength[method])
            self._strength[method] = analyze(
                self.loading, factors, direct if self.frame.direct else Method(), self.leans
            )
        return self._strength[method]

    def row_name(self, method: str, row: int) -> str:
        """Its combination, and its lean."""
        combination, lean = divmod(row, len(self.leans))
        ways = [f"{'+' if size > 0 else '−'}{axis}" for axis, size in zip("xy", self.leans[lean], strict=True) if size]
        return self.frame.strength[method][combination].name + (f", leaning {' '.join(ways)}" if ways else "")

    @cached_property
    def service(self) -> Response:
        return analyze(self.loading, self._factors(self.frame.service), Method(self.frame.direct))

    @cached_property
    def by_case(self) -> Response:
        """Each case alone, unfactored and first-order."""
        return analyze(self.loading, np.eye(len(self.frame.cases)), Method())
