"""Seeded random frames, against PyNite and against statics."""

import random
from itertools import product

import numpy as np
import pytest

from checks.analysis.frames.loading import Loading
from checks.analysis.frames.response import M_X, M_Y, N
from checks.analysis.frames.statics import Method, analyze
from checks.analysis.frames.system import System
from scripts.frame_peer import from_peer, peer_model
from tests.frames import assess, bar, frame, group, load, node, read

SECTIONS = [
    {"shape": "rectangular_tube", "d": "5 in", "b": "3 in", "t": "0.188 in"},
    {"shape": "i", "d": "6 in", "b": "4 in", "tf": "0.3 in", "tw": "0.2 in"},
    {"shape": "zee", "d": "5 in", "b": "3.5 in", "tf": "0.4 in", "tw": "0.4 in"},
]


def random_frame(seed, weight=1.0, **options):
    """One or two bays, with every node out of line."""
    rng = random.Random(seed)
    grid, off = list(product(range(rng.choice((2, 3))), range(2))), lambda: rng.uniform(-15, 15)
    nodes = [node(f"T{i}{j}", 110 * i + off(), 90 * j + off(), 100 + off()) for i, j in grid]
    feet = [
        {"support": "fixed"},
        {"support": "pinned"},
        {"support": "pinned", "krx": "900 kip-in", "kry": "400 kip-in"},
    ]
    nodes += [node(f"F{i}{j}", 110 * i + off(), 90 * j + off(), **rng.choice(feet if i else feet[:1])) for i, j in grid]
    members = [bar(f"F{i}{j}-T{i}{j}", "G0", roll=rng.uniform(-180, 180)) for i, j in grid]
    for (i, j), (k, m) in product(grid, grid):
        if (k - i, m - j) in ((1, 0), (0, 1)):
            ends = rng.choices(("fixed", "pinned"), (3, 1), k=2)
            members.append(bar(f"T{i}{j}-T{k}{m}", f"G{rng.randrange(3)}", ends=ends, roll=rng.choice((0, 25))))
    loads = [
        load("node", f"T{i}{j}", Fx=off() / 90, Fy=off() / 90, Fz=-weight * rng.uniform(1, 2), Mz=off() / 5)
        for i, j in grid
    ]
    for each in members:
        way = rng.choice(["-z", "+x", "-y", "-local_y"])
        loads.append(
            load("linear", each["name"], w1=off() / 4000, w2=off() / 4000, start=11.0, end=52.0, direction=way)
        )
        loads.append(
            load("point", each["name"], P=off() / 100, at=rng.uniform(5, 55), direction=rng.choice(["-z", "+y"]))
        )
    return frame(nodes, members, loads, [group(each, f"G{n}") for n, each in enumerate(SECTIONS)], **options)


def peer_moment(member, name, t, second_order):
    """Along an element, PyNite's second-order moments drift from its own end forces. So those are read instead."""
    if not second_order:
        return member.moment(name, t * member.L(), "0")
    first, second = (piece.f("0")[:, 0] for piece in member.sub_members.values())
    return {0: first[:6], 0.5: second[:6], 1: second[6:]}[t][5 if name == "Mz" else 4]


def compare(inputs, second_order, tolerance):
    """PyNite has no shear deformation, so ours is switched off."""
    parsed, context = read(inputs)
    built = parsed.frame(context)
    sections = [built.groups[each].stiffness._replace(GA_x=1e12, GA_y=1e12) for each in built.group_of]
    ours = analyze(Loading(System(built.geometry, sections), built.loads, ["D"]), np.ones((1, 1)), Method(second_order))
    model = peer_model(built, built.service, pieces=2 if second_order else 1)
    (model.analyze_PDelta if second_order else model.analyze_linear)(check_stability=False)
    nodes = [model.nodes[each.name] for each in built.geometry.nodes]

    def agree(found, expected):
        assert found == pytest.approx(np.array(expected), abs=tolerance * np.abs(expected).max())

    agree(ours.movements[:, :3, 0], [from_peer([each.DX["0"], each.DY["0"], each.DZ["0"]]) for each in nodes])
    agree(ours.reactions[:, :3, 0], [from_peer([each.RxnFX["0"], each.RxnFY["0"], each.RxnFZ["0"]]) for each in nodes])
    stations = [at for at, t in enumerate(ours.loading.t) if t in (0, 0.5, 1) or (t == 0.25 and not second_order)]
    places = [(model.members[built.geometry.bars[ours.loading.bar[at]].name], ours.loading.t[at]) for at in stations]
    forces = ours.forces()[:, stations, 0]
    agree(forces[N], [-member.axial(t * member.L(), "0") for member, t in places])
    for index, name in ((M_X, "Mz"), (M_Y, "My")):
        agree(abs(forces[index]), [abs(peer_moment(member, name, t, second_order)) for member, t in places])
    return ours


@pytest.mark.parametrize("seed", range(8))
def test_first_order_forces_agree_with_pynite(seed):
    compare(random_frame(seed), False, 1e-6)


@pytest.mark.parametrize("seed", range(8, 12))
def test_second_order_forces_agree_with_pynite(seed):
    assert compare(random_frame(seed, weight=2), True, 0.005).stable.all()


@pytest.mark.parametrize("seed", range(4))
def test_the_reactions_balance_the_loads(seed):
    inputs = random_frame(seed, out_of_plumb=300)
    found = assess(inputs, "asd")
    geometry, total, about_origin = found.frame.geometry, np.zeros(3), np.zeros(3)
    for each in found.frame.loads:  # Summed here from the loads as entered, and not from what the solver made of them.
        if hasattr(each, "node"):
            parts, about_origin = (
                [(geometry.points[each.node], np.array(each.forces[:3]))],
                about_origin + each.forces[3:],
            )
        else:
            start, along = geometry.points[geometry.bars[each.bar].start], geometry.axes[each.bar, 2]
            if hasattr(each, "P"):
                sizes = [(each.at, each.P)]
            else:
                span = each.end - each.start
                sizes = [(each.start + span / 3, each.w1 * span / 2), (each.end - span / 3, each.w2 * span / 2)]
            parts = [(start + along * x, P * np.array(each.direction)) for x, P in sizes]
        for at, force in parts:
            total, about_origin = total + force, about_origin + np.cross(at, force)
    assert pytest.approx(np.tile(-total, (4, 1)), abs=1e-7) == found.response.reactions[:, :3].sum(0).T
    linear = found.analyses.by_case.reactions[..., 0]
    assert (np.cross(geometry.points, linear[:, :3]) + linear[:, 3:]).sum(0) == pytest.approx(-about_origin, abs=1e-5)
