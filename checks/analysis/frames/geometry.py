"""Where a frame's bars lie, and the faults of layout that make an analysis meaningless."""

from collections.abc import Sequence

import numpy as np

from checks.analysis.frames.model import Array, Bar, FrameError, Node, named

TOUCHING = 0.01  # in
_PLUMB = 1e-3  # A bar that leans less than this is vertical.


def rolled(axes: Array, degrees: Array) -> Array:
    cos, sin = np.cos(np.radians(degrees))[:, None], np.sin(np.radians(degrees))[:, None]
    x, y, along = axes.transpose(1, 0, 2)
    return np.stack([cos * x + sin * y, cos * y - sin * x, along], 1)


class Geometry:
    """`axes` holds each bar's section x, its section y and its own direction. Raises `FrameError` for a bad layout."""

    def __init__(self, nodes: Sequence[Node], bars: Sequence[Bar]) -> None:
        self.nodes, self.bars = nodes, bars
        self.points = np.array([node.at for node in nodes], float)
        self.ends = np.array([(bar.start, bar.end) for bar in bars])
        self.ties = np.array([bar.tie for bar in bars])
        self.pinned = np.array([bar.pinned for bar in bars]) | self.ties[:, None]
        self.held = np.array([node.held for node in nodes])
        self.springs = np.array([node.springs for node in nodes], float) * ~self.held
        chords = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.lengths = np.linalg.norm(chords, axis=1)
        self._refuse_loose_parts()
        along = chords / self.lengths[:, None]
        up = np.where((np.hypot(along[:, 0], along[:, 1]) < _PLUMB)[:, None], (1.0, 0, 0), (0, 0, 1.0))
        y = up - along * (up * along).sum(1, keepdims=True)
        y /= np.linalg.norm(y, axis=1, keepdims=True)
        self.axes = rolled(np.stack([np.cross(y, along), y, along], 1), np.array([bar.roll for bar in bars]))
        self._refuse_missed_joints()

    def _refuse_loose_parts(self) -> None:
        if short := np.flatnonzero(self.lengths < TOUCHING).tolist():
            names = named("member", [self.bars[bar].name for bar in short])
            message = f"There is no length to {names}: both ends are at one place. Check the nodes."
            raise FrameError(message, "members", self.ends[short].ravel().tolist(), short)
        if loose := np.setdiff1d(np.arange(len(self.nodes)), self.ends).tolist():
            names = named("node", [self.nodes[node].name for node in loose])
            raise FrameError(f"No member reaches {names}. Connect or remove what is loose.", "nodes", loose)

    def _neighbors(self) -> tuple[Array, Array]:
        """The pairs of bars whose boxes touch."""
        corners = self.points[self.ends]
        low, high = corners.min(1) - TOUCHING, corners.max(1) + TOUCHING
        near = np.ones((len(low), len(low)), bool)
        for axis in range(3):
            near &= low[:, None, axis] <= high[None, :, axis]
        first, second = np.triu(near & near.T, 1).nonzero()
        return first, second

    def _refuse_missed_joints(self) -> None:
        i, j = self._neighbors()
        a, b, L_i, L_j = self.axes[i, 2], self.axes[j, 2], self.lengths[i], self.lengths[j]
        apart = self.points[self.ends[j, 0]] - self.points[self.ends[i, 0]]
        cos, on_a, on_b = (a * b).sum(1), (apart * a).sum(1), (apart * b).sum(1)
        parallel = np.linalg.norm(np.cross(a, b), axis=1) * np.minimum(L_i, L_j) < TOUCHING
        s = np.where(parallel, 0, (on_a - cos * on_b) / np.where(parallel, 1, 1 - cos**2).clip(1e-18)).clip(0, L_i)
        t = (cos * s - on_b).clip(0, L_j)
        s = (on_a + cos * t).clip(0, L_i)
        touch = np.linalg.norm(apart + b * t[:, None] - a * s[:, None], axis=1) < TOUCHING
        reach = np.sort([on_a, on_a + cos * L_j], 0).clip(0, L_i)
        overlap = touch & parallel & (reach[1] - reach[0] > TOUCHING)
        joined = (self.ends[i][:, :, None] == self.ends[j][:, None, :]).any((1, 2))
        midway = (np.minimum(s, L_i - s) > TOUCHING) & (np.minimum(t, L_j - t) > TOUCHING)
        passing = midway & (self.ties[i] | self.ties[j])  # Crossed ties pass each other.
        faults = (
            (overlap, "overlap. Remove one, or end both at the same node"),
            (touch & ~joined & ~passing & midway, "cross with no joint. Divide both at one node, or move them apart"),
            (touch & ~joined & ~midway, "touch but share no node. Divide or end both at one node, or move them apart"),
        )
        for found, fault in faults:
            if found.any():
                first, others = int(found.argmax()), int(found.sum()) - 1
                pair = f"Members {self.bars[i[first]].name} and {self.bars[j[first]].name}"
                more = f" The picture marks {others:,} more such pair{'s' * (others > 1)}." if others else ""
                raise FrameError(f"{pair} {fault}.{more}", "members", bars=np.union1d(i[found], j[found]).tolist())
