"""A frame of ours, rebuilt in PyNite: a second opinion for the tests, and a yardstick for the benchmark."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checks.analysis.combinations import Combination
from checks.analysis.frames.model import LineLoad, NodeLoad, PointLoad
from checks.structures.frames.model import Frame

_SWAP = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])  # PyNite's Y is up.


def to_peer(vector: Any) -> Any:
    return _SWAP @ np.asarray(vector, float)


def from_peer(vector: Any) -> Any:
    return _SWAP.T @ np.asarray(vector, float)


def peer_model(frame: Frame, combinations: Sequence[Combination], pieces: int = 1) -> Any:
    """Combinations are named by their index. PyNite divides each member at the nodes that `pieces` puts along it."""
    from Pynite import FEModel3D

    model, geometry = FEModel3D(), frame.geometry
    model.add_material("unit", 1, 1, 0.3, 0)
    for group in frame.groups:
        own = group.stiffness
        model.add_section(group.name, own.EA, own.EI_y, own.EI_x, own.GJ)
    for node in geometry.nodes:
        model.add_node(node.name, *to_peer(node.at).tolist())
        model.def_support(node.name, *(bool(each) for at in (0, 3) for each in to_peer(node.held[at : at + 3])))
        for name, k in zip(("DX", "DZ", "DY", "RX", "RZ", "RY"), node.springs, strict=True):
            if k:
                model.def_support_spring(node.name, name, k)
    for number, bar in enumerate(geometry.bars):
        start, end, group = geometry.nodes[bar.start], geometry.nodes[bar.end], frame.groups[frame.group_of[number]]
        for piece in range(1, pieces):
            at = np.add(start.at, np.subtract(end.at, start.at) * piece / pieces)
            model.add_node(f"{bar.name} {piece}", *to_peer(at).tolist())
        model.add_member(bar.name, start.name, end.name, "unit", group.name, tension_only=bar.tie)
        _, y, z = np.asarray(model.members[bar.name].T())[:3, :3]
        ours = to_peer(geometry.axes[number, 1])
        model.members[bar.name].rotation = np.degrees(np.arctan2(ours @ z, ours @ y)) + group.stiffness.turned_by
        i, j = geometry.pinned[number].tolist()
        model.def_releases(bar.name, Ryi=i, Rzi=i, Ryj=j, Rzj=j)
    for load in frame.loads:
        if isinstance(load, NodeLoad):
            sizes = (*to_peer(load.forces[:3]), *to_peer(load.forces[3:]))
            for name, size in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), sizes, strict=True):
                if size:
                    model.add_node_load(geometry.nodes[load.node].name, name, size, load.case)
        elif isinstance(load, LineLoad | PointLoad):
            member = geometry.bars[load.bar].name
            for name, share in zip(("FX", "FY", "FZ"), to_peer(load.direction), strict=True):
                if share and isinstance(load, LineLoad):
                    sizes = (load.w1 * share, load.w2 * share, load.start, load.end)
                    model.add_member_dist_load(member, name, *sizes, case=load.case)
                elif share and isinstance(load, PointLoad):
                    model.add_member_pt_load(member, name, load.P * share, load.at, load.case)
    for number, combination in enumerate(combinations):
        model.add_load_combo(str(number), dict(combination.terms))
    return model
