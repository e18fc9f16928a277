"""Strengths that need no centerline model, against closed forms; and that how a shape is drawn does not matter."""

import re
from math import pi, sqrt

import pytest
import shapely
from shapely import affinity

from checks.calculation import calculate
from checks.codes.members.torsion_bounds import best_cell
from materials.shapes import outlines
from materials.shapes.extrusions import custom, prisms
from materials.shapes.extrusions.polygons import outline_of
from materials.shapes.extrusions.shear_flow import shear_stresses, stress_gradients
from materials.shapes.section import centred
from tests.dies import mast, random_centerline, random_die, section_of, t_slot
from tests.support import available, run, run_example
from tests.unit.test_extrusions import LIPPED, E, drawn, imported, values

PLATE = pi**2 / (12 * (1 - 0.33**2))
LIGHT = {"compression": "1 lb", "Mx": "1 lb-in", "My": "1 lb-in", "Vx": "1 lb", "Vy": "1 lb"}
WELD = {"weld": {"type": "transverse", "filler": "5356"}}


def member(section, code="adm2020", **inputs):
    inputs = {"material": "6061-T6 B221", "section": section, "length": "20 in", "Lb": "0 in", **LIGHT, **inputs}
    return calculate({"code": code, "inputs": inputs}, trace=False).to_json()


def strengths(result):
    """Those of the cross-section."""
    states = result["limit_states"].items()
    return {name: each["available"] for name, each in states if name.endswith(("local_buckling", "yielding_buckling"))}


@pytest.fixture
def untraced(monkeypatch):
    """Tracing fails on every shape."""

    def fail(outline):
        raise ZeroDivisionError

    monkeypatch.setattr(custom, "traced_walls", fail)
    monkeypatch.setattr(custom, "standard_shape", lambda outline: None)
    custom.from_outline.cache_clear()
    yield
    custom.from_outline.cache_clear()


def test_a_square_tube_buckles_as_four_simply_supported_plates():
    outline, b, t = outlines.rectangular_tube(4, 4, 0.1), 3.9, 0.1
    assert prisms.under_normal_stress(outline, 1.0) == pytest.approx((b, 4 * PLATE * (t / b) ** 2), rel=0.03)
    # In torsion, between long plates that are simply supported and clamped.
    tau = prisms.under_torque(outline).load / (2 * b**2 * t)
    assert 5.34 * 0.97 < tau / (PLATE * (t / b) ** 2) < 8.98


def test_a_web_between_heavy_flanges_buckles_in_shear_as_a_clamped_plate():
    heavy = shapely.box(-0.6, -2.6, 0.6, 2.6) - shapely.box(0.03, -2, 1, 2) - shapely.box(-1, -2, -0.03, 2)
    outline = outline_of(heavy)
    V = prisms.under_shear(outline, *stress_gradients(outline, "y")).load
    tau = V * shear_stresses(outline, "y").values.max()
    assert tau == pytest.approx(8.98 * PLATE * (0.06 / 4) ** 2, rel=0.04)


def test_a_long_round_tube_buckles_in_torsion_as_timoshenko_found():
    R, t = 1.96, 0.08
    tau = prisms.under_torque(outlines.round_tube(4, t)).load / (2 * pi * R**2 * t)
    assert tau == pytest.approx((t / R) ** 1.5 / (3 * sqrt(2) * (1 - 0.33**2) ** 0.75), rel=0.05)


def test_distortion_is_found_and_member_buckling_is_not():
    outline = custom.from_centreline(LIPPED).outline
    assert E * prisms.under_normal_stress(outline, 0.0, (0, 1 / 4)).load == pytest.approx(27.3, rel=0.04)
    assert E * prisms.under_normal_stress(outlines.bar(1, 1), 1.0).load > 1000


@pytest.mark.parametrize(
    ("outline", "direction", "A_v"),
    [
        (outlines.bar(1, 3), "x", 2),
        (outlines.bar(1, 3), "y", 2),
        (outlines.round_tube(4, 0.1), "y", pi * 3.9 * 0.1 / 2),
        (outlines.rectangular_tube(6, 2, 0.1), "y", 0.2 * (2 * 6**3 - 1.8 * 5.8**3) / 12 / (9 - 1.8 * 5.8**2 / 8)),
    ],
)
def test_the_peak_shear_stress_is_vq_over_it(outline, direction, A_v):
    assert 1 / shear_stresses(outline, direction).values.max() == pytest.approx(A_v, rel=0.005)


def test_unlike_webs_share_the_shear_so_that_their_cell_does_not_twist():
    b, d, t, t_1, t_2 = 4, 4, 0.04, 0.04, 0.08
    box = shapely.box(-t_1 / 2, -t / 2, b + t_2 / 2, d + t / 2) - shapely.box(t_1 / 2, t / 2, b - t_2 / 2, d - t / 2)
    I = b * t * d**2 / 2 + (t_1 + t_2) * d**3 / 12
    # With the cell cut at the middle of the first web, and then closed by the flow that leaves no slip.
    corner, flange = t_1 * d**2 / 8, t * b * d / 2
    slip = 2 * (d**3 / 48 + (corner + flange / 2) * b / t + (corner + flange) * d / 2 / t_2 + d**3 / 24)
    q = slip / (d / t_1 + d / t_2 + 2 * b / t)
    assert shear_stresses(centred(outline_of(box))[0], "y").values.max() == pytest.approx(q / t_1 / I, rel=0.01)


def test_a_t_slot_is_stocky_so_it_yields():
    section = section_of(t_slot(2, 1))
    result, found = member(section, T="1 lb-in"), values(section)
    assert result["status"] == "pass"
    assert "orrect the model" not in str(result)
    assert available(result, "compression.local_buckling") == pytest.approx(35 * found["A"] / 1.65)
    assert available(result, "flexure_x.local_buckling") == pytest.approx(35 * found["Zx"] / 1.65)
    assert found["Fe_compression"] > 100


@pytest.mark.parametrize(("code", "others"), [("adm2020", WELD), ("adm2015", {}), ("adm2005", {}), ("adm2005", WELD)])
def test_a_t_slot_gets_a_verdict_in_each_edition(code, others):
    result = member(section_of(t_slot(2, 1)), code, **others)
    F_cy = 15 if others else 35
    assert result["status"] == "pass"
    squash = F_cy * t_slot(2, 1).area / 25.4**2 / 1.65
    # In 2005, even a stocky outstand is a little below yield.
    assert (0.93 if code == "adm2005" else 0.99) < available(result, "compression.local_buckling") / squash < 1.005


@pytest.mark.parametrize("kind", ["beam", "mullion"])
def test_a_t_slot_gets_a_verdict_as_a_beam(kind):
    result = run_example(kind, {"section": section_of(t_slot(2, 1))})
    assert result["status"] == "fail"
    assert not [gap for gap in result.get("not_covered", []) if gap["loaded"]]


@pytest.mark.parametrize(
    ("standard", "outline"),
    [
        ({"shape": "round_tube", "D": "4 in", "t": "0.08 in"}, outlines.round_tube(4, 0.08)),
        (
            {"shape": "rectangular_tube", "d": "4 in", "b": "4 in", "t": "0.1 in"},
            outlines.rectangular_tube(4, 4, 0.1),
        ),
    ],
)
def test_the_outline_gives_a_slender_tube_no_more_than_its_own_clauses(untraced, standard, outline):
    own, found = (
        strengths(member(each, length="200 in"))
        for each in (standard, imported(shapely.Polygon(outline[0], outline[1:])))
    )
    assert found.keys() == own.keys()
    assert all(0.4 * own[name] < found[name] < 1.01 * own[name] for name in own), (found, own)


@pytest.mark.parametrize(
    ("shape", "d", "b", "tf", "tw"), [("I", 4, 4, 0.2, 0.2), ("I", 4, 4, 0.12, 0.3), ("channel", 2, 2, 0.1, 0.2)]
)
def test_the_outline_gives_an_open_shape_no_more_than_its_elements(untraced, shape, d, b, tf, tw):
    web = (b - tw) / 2 if shape == "I" else 0
    metal = shapely.box(0, 0, b, tf) | shapely.box(0, d - tf, b, d) | shapely.box(web, 0, web + tw, d)
    standard = {"shape": shape} | {name: f"{size} in" for name, size in {"d": d, "b": b, "tf": tf, "tw": tw}.items()}
    own, found = (strengths(member(each, length="200 in")) for each in (standard, imported(metal)))
    assert found.keys() == own.keys()
    # Both strengths in torsion are bounds. Uniform torsion does not buckle an open shape, so yield is the true limit.
    J = (2 * b * tf**3 + d * tw**3) / 3
    assert 0.6 * own.pop("torsion.yielding_buckling") < found["torsion.yielding_buckling"] < 21 * J / tw / 1.65
    assert not {name: ratio for name in own if not 0.6 < (ratio := found[name] / own[name]) <= 1}


def test_a_smooth_mast_has_about_the_shear_strength_of_an_oval_tube():
    oval = {"shape": "oval_tube", "d": "120 mm", "b": "80 mm", "t": "2.5 mm"}
    own, found = (available(member(each), "shear_y.yielding_buckling") for each in (oval, section_of(mast())))
    # An ellipse that is loaded along its length has a shear area of more than half its own.
    assert own < found < 1.25 * own


def test_a_shape_with_fourfold_symmetry_is_as_strong_one_way_as_the_other():
    found = strengths(member(section_of(t_slot(1, 1))))
    assert found["shear_x.yielding_buckling"] == pytest.approx(found["shear_y.yielding_buckling"], rel=0.005)


@pytest.mark.parametrize("die", [t_slot(1, 1), mast(), *map(random_die, range(2))], ids=lambda die: f"{die.area:.0f}")
def test_turning_mirroring_or_redrawing_changes_no_strength(die):
    expected = strengths(member(section_of(die)))
    redrawn = section_of(affinity.rotate(affinity.scale(die, -1), 33), mirror=True, rotate="33 deg")
    assert strengths(member(redrawn)) == pytest.approx(expected, rel=0.02)
    # Mirrored about the diagonal, x and y change places.
    turned = strengths(member(section_of(die, mirror=True, rotate="-90 deg")))
    places = {"x.": "y.", "y.": "x."}
    swapped = {re.sub(r"[xy]\.", lambda axis: places[axis[0]], name): value for name, value in turned.items()}
    assert swapped == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize("growth", [0.99, 1.01])
def test_the_order_of_like_voids_does_not_change_the_cell(growth):
    """One pinhole is all but part of the cell, and the other all but open to the outside."""
    metal = shapely.box(-2, -2, 2, 2) - shapely.box(-1.7, -1.7, 1.7, 1.7)
    metal -= shapely.box(1.72, 0, 1.74, 0.02) | shapely.box(-1.98, 0, -1.96, 0.02 * growth)
    shape = type("Shape", (), {"outline": outline_of(metal)})
    assert best_cell(shape) == pytest.approx(((3.4 + 0.26) ** 2, 0.26), rel=0.01)


@pytest.mark.parametrize(
    "section",
    [
        drawn(
            [
                (0, 6.76, 0),
                *((x, y, 0.059) for x, y in [(-2.15, 7.84), (-2.45, 7.53), (-2.5, 7.32), (-2.5, 7.1), (-2.5, 7.03)]),
            ]
        ),
        imported(shapely.Polygon([(0, 0), (2, 0), (2, 1), (1, 2), (0, 1)])),
        *map(random_centerline, (0, 1, 6, 111)),
    ],
)
def test_an_odd_shape_gets_a_verdict(section):
    assert member(section)["status"] == "pass"


def test_an_outline_that_is_too_intricate_is_not_covered(untraced, monkeypatch):
    monkeypatch.setattr(prisms, "MOST_PRISMS", 10)
    assert (
        run("member", {"material": "6061-T6", "section": section_of(mast()), "length": "9 in", **LIGHT})["status"]
        == "not_covered"
    )


def test_a_web_that_is_thin_at_its_middle_is_held_to_the_stress_there():
    web = [(0, 0.3, 0.2), (0, -0.3, 0.08), (0, -1, 0.2)]
    section = drawn([(-1, 1, 0), (1, 1, 0.2), (0, 1, 0), *web, (-1, -1, 0), (1, -1, 0.2)])
    I = 2 * (2 * 0.2**3 / 12 + 0.4) + (0.2 * (1.8**3 - 0.6**3) + 0.08 * 0.6**3) / 12
    Q = 0.4 + 0.2 * 0.6 * 0.6 + 0.08 * 0.3**2 / 2
    assert available(member(section), "shear_y.yielding_buckling") == pytest.approx(21 * 0.08 * I / Q / 1.65, rel=0.01)
