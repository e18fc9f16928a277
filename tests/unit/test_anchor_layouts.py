"""Properties of anchors and plates on random layouts."""

from random import Random

import pytest
from shapely import box, unary_union

from checks.analysis.anchor_layout import OUTWARD, Slab, union_area
from checks.analysis.seated_plate import seat
from materials.shapes.geometry import rectangle
from tests.support import run
from tests.unit.test_concrete_anchor import BONDED, HEADED, WEDGE

SIDES = list(OUTWARD)  # Counterclockwise.


def random_joint(random):
    places = [(x, y) for x in (0, 3.5, 7, 16) for y in (0, 4, 9)]
    points = [(0, 0), (7, 4), (3.5, 9), *random.sample(places, random.randrange(5))]
    return {
        "points": list(dict.fromkeys(points)),
        "edges": {side: random.uniform(2, 14) for side in SIDES if random.random() < 0.6},
        "forces": {
            name: random.uniform(-1, 1) * size
            for name, size in {"tension": 2, "Vx": 1, "Vy": 1, "Mx": 5, "My": 5, "T": 3}.items()
        },
        "more": random.choice([HEADED | {"hef": "8 in"}, WEDGE, BONDED])
        | {"cracked": random.random() < 0.5, "thickness": f"{random.choice([9, 14, 30])} in"},
    }


def checked(joint):
    inputs = {"fc": "4000 psi", "pattern": "coordinates", **joint["more"]}
    inputs["coordinates"] = [[f"{x} in", f"{y} in"] for x, y in joint["points"]]
    inputs |= {f"edge_{side}": f"{c!r} in" for side, c in joint["edges"].items()}
    inputs |= {name: f"{F!r} {'kip-in' if name[0] in 'MT' else 'kip'}" for name, F in joint["forces"].items()}
    result = run("concrete_anchor", inputs, method="lrfd")
    assert "errors" not in result
    return result


def turned(joint):
    F = joint["forces"]
    return joint | {
        "points": [(-y, x) for x, y in joint["points"]],
        "edges": {SIDES[(SIDES.index(side) + 1) % 4]: c for side, c in joint["edges"].items()},
        "forces": F | {"Vx": -F["Vy"], "Vy": F["Vx"], "Mx": F["My"], "My": -F["Mx"]},
    }


def mirrored(joint):
    F = joint["forces"]
    return joint | {
        "points": [(-x, y) for x, y in joint["points"]],
        "edges": {{"left": "right", "right": "left"}.get(side, side): c for side, c in joint["edges"].items()},
        "forces": F | {"Vx": -F["Vx"], "My": -F["My"], "T": -F["T"]},
    }


def ratios(result):
    return sorted(state["ratio"] for state in result["limit_states"].values())


def test_projected_areas_equal_a_union_of_polygons():
    random = Random(1)
    for _ in range(200):
        points = [(random.uniform(0, 30), random.uniform(0, 20)) for _ in range(random.randint(1, 9))]
        distances = {side: random.uniform(1, 12) for side in SIDES if random.random() < 0.6}
        slab, reach = Slab.around(points, distances), random.uniform(1, 10)
        squares = unary_union([box(x - reach, y - reach, x + reach, y + reach) for x, y in points])
        concrete = box(*(max(min(level, 1000), -1000) for level in slab))
        assert union_area(slab.squares(points, reach)) == pytest.approx((squares & concrete).area)


def test_the_reported_breakout_area_equals_a_union_of_polygons():
    random = Random(2)
    for _ in range(20):
        points = [(4 * x + random.random(), random.uniform(0, 9)) for x in range(random.randint(2, 5))]
        c = random.uniform(2, 8)
        result = checked(
            {"points": points, "edges": {"left": c}, "forces": {"tension": 1.0}, "more": WEDGE | {"thickness": "9 in"}}
        )
        squares = unary_union([box(max(x - 6, points[0][0] - c), y - 6, x + 6, y + 6) for x, y in points])
        assert result["values"]["ANc"]["value"] == pytest.approx(squares.area)


@pytest.mark.parametrize("change", [turned, mirrored])
def test_turning_or_mirroring_a_joint_changes_nothing(change):
    random = Random(3)
    for _ in range(30):
        joint = random_joint(random)
        joint["more"] = joint["more"] | {"shear_shared": random.random() < 0.5}
        before, after = checked(joint), checked(change(joint))
        assert (after["status"], ratios(after)) == (before["status"], pytest.approx(ratios(before)))


def gains(joint, far, moved, share):
    """The limit states that gain strength as one edge comes nearer. The cap's search is good to 0.01%."""
    before = checked(joint | {"edges": far})["limit_states"]
    after = checked(joint | {"edges": far | {moved: far[moved] * share}})["limit_states"]
    slack = 1e-9 if len(far) < 3 else 1e-4
    return [name for name, state in before.items() if after[name]["ratio"] < state["ratio"] * (1 - slack)]


@pytest.mark.parametrize("edges", [2, 3, 4])
def test_a_nearer_edge_never_adds_strength(edges):
    random = Random(4)
    for _ in range(40):
        far = {side: random.uniform(3, 14) for side in random.sample(SIDES, edges)}
        assert gains(random_joint(random), far, next(iter(far)), random.uniform(0.4, 0.99)) == []


def test_a_pier_is_no_stronger_than_with_one_edge_farther_away():
    """By the chapter it counts a depth of 4 in. With one edge at 1.5 h, it counts h, with an area of 12 (6 + 1.5 h)."""
    more = HEADED | {"hef": "12 in", "thickness": "30 in"}
    pier = {"points": [(0, 0)], "forces": {"tension": 1.0, "Vx": 1.0}, "more": more}
    result, k = checked(pier | {"edges": dict.fromkeys(SIDES, 6)}), 0.024 * 4000**0.5
    depths = (4 + n / 100 for n in range(801))
    least = min(12 * (6 + 1.5 * h) / (9 * h**2) * (0.7 + 1.2 / h) * k * h**1.5 for h in depths)
    assert result["values"]["Ncbg"]["value"] == pytest.approx(k * 4**1.5)
    assert result["limit_states"]["tension.breakout"]["available"] == pytest.approx(0.7 * least, rel=1e-4)
    assert result["limit_states"]["shear.pryout"]["available"] == pytest.approx(0.7 * 2 * least, rel=1e-4)


def test_a_long_row_at_the_corner_of_a_thin_slab_gains_nothing_from_a_nearer_edge():
    more = WEDGE | {"hef": "2 in", "thickness": "4 in"}
    row = {"points": [(6 * n, 0) for n in range(8)], "forces": {"Vy": -1.0}, "more": more}
    results = [checked(row | {"edges": {"left": 4, "bottom": c}}) for c in (3, 5)]
    nearer, farther = (each["values"]["Vcbg_bottom_1"]["value"] for each in results)
    assert nearer / farther == pytest.approx(50.5 * (0.7 + 1.2 / 4.5) / (53.5 * (0.7 + 1.2 / 7.5)))
    nearer, farther = (each["limit_states"]["shear.toward_bottom"]["available"] for each in results)
    assert nearer == pytest.approx(farther, rel=1e-4)


def test_a_seated_plate_balances_any_load():
    random = Random(5)
    for _ in range(400):
        width, depth = random.uniform(2, 20), random.uniform(2, 20)
        y = random.choice([None, 0.0, 0.4 * depth])
        anchors = [
            (random.uniform(-0.45, 0.45) * width, random.uniform(-0.45, 0.45) * depth if y is None else y)
            for _ in range(random.randint(1, 6))
        ]
        P, M_x, M_y = (random.choice([0, random.uniform(-10, 10)]) for _ in range(3))
        seating = seat(rectangle(width, depth), anchors, random.choice([0.1, 2, 100]), P, M_x, M_y)
        R, R_x, R_y = seating.resultant
        pulls = list(zip(seating.tensions, anchors, strict=True))
        found = (
            sum(seating.tensions) - R,
            R_y - sum(N * y for N, (_, y) in pulls),
            R_x - sum(N * x for N, (x, _) in pulls),
        )
        assert found == pytest.approx((P, M_x, M_y), abs=1e-5)
        assert not any(N and seating.pressure_at(anchor) > 1e-9 for N, anchor in pulls)
