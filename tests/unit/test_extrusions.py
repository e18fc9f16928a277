"""Properties, centerline models and finite strips, against closed forms and independent figures."""

from math import pi

import numpy as np
import pytest
import shapely

from checks.calculation import calculate
from materials.library.bundled import bundled_library
from materials.library.sections import find_section
from materials.shapes import outlines
from materials.shapes.catalog import catalog_outline
from materials.shapes.extrusions.custom import from_centreline, from_outline
from materials.shapes.extrusions.polygons import outline_of, outline_text
from materials.shapes.extrusions.signature import signature
from materials.shapes.extrusions.starting_points import STARTING_POINTS
from materials.shapes.extrusions.strips import Strips
from materials.shapes.extrusions.tracing import traced_walls
from materials.shapes.extrusions.walls import rows_of, walls_of
from materials.shapes.extrusions.warping import solve_warping
from materials.shapes.geometry import ellipse
from materials.shapes.section import CurvedElement, centred
from tests.drawings import dxf
from tests.support import available, run, run_example

E = 10100


def rows(t, *points):
    return tuple((x, y, t if index else 0) for index, (x, y) in enumerate(points))


def table(rows):
    return [[f"{size:.5f} in" for size in row] for row in rows]


def drawn(rows):
    return {"shape": "centreline", "points": table(rows)}


def imported(polygon, **inputs):
    return {"shape": "outline", "outline": outline_text(polygon), "units": "in", **inputs}


def values(section):
    result = calculate({"check": "section", "inputs": {"section": section}}, trace=False).to_json()
    assert "errors" not in result, result["errors"]
    return {name: entry["value"] for name, entry in result["values"].items()}


def member(section, **inputs):
    return run("member", {"material": "6061-T6 B221", "section": section, "length": "24 in", **inputs})


def traced(polygon):
    return from_outline(centred(outline_of(polygon))[0])


def flats(section):
    """Each flat's supported edges, whether it has a lip, and its width."""
    return sorted((flat.supported_edges, bool(flat.lip), round(flat.b, 2)) for flat in section.flats)


LIPPED = rows(0.09, (2.5, 3.25), (2.5, 4), (0, 4), (0, -4), (2.5, -4), (2.5, -3.25))
CHANNEL = rows(0.075, (2.5, 4), (0, 4), (0, -4), (2.5, -4))
BOX = shapely.box(0, 0, 3, 6) - shapely.box(0.1, 0.1, 2.9, 5.9)
FINNED = BOX | shapely.box(3, 2.95, 5, 3.05)


@pytest.mark.parametrize(
    ("outline", "J", "Cw"),
    [
        ((ellipse(4, 2),), pi * 8 / 5, (3 / 5) ** 2 * pi * 8 / 24),
        (centred((((0, 0), (1, 0), (0.5, 3**0.5 / 2)),))[0], 3**0.5 / 80, 3**0.5 / 40320),
        (outlines.bar(1, 1), 0.14058, 1.344e-4),
        (outlines.round_tube(2, 0.5), pi * 15 / 32, 0),
    ],
    ids=["ellipse", "triangle", "square", "tube"],
)
def test_warping_against_saint_venants_solutions(outline, J, Cw):
    assert solve_warping(outline)[:2] == pytest.approx((J, Cw), rel=0.005, abs=1e-7)


def test_a_thin_channel():
    found = values(drawn(CHANNEL))
    to_web, e = 2.5**2 / 13, 3 * 2.5**2 / (6 * 2.5 + 8)
    assert (found["Cw"], found["J"], found["xo"]) == pytest.approx((6.386, 13 * 0.075**3 / 3, -to_web - e), rel=0.005)
    # Thin-walled theory for the monosymmetry constant about y.
    tip, I_y = 2.5 - to_web, 0.075 * (2 * 2.5**3 / 3 - 13 * to_web**2)
    web = -to_web * (8 * to_web**2 + 8**3 / 12)
    flanges = 2 * ((tip**4 - to_web**4) / 4 + 16 * (tip**2 - to_web**2) / 2)
    assert found["beta_y"] == pytest.approx(2 * (-to_web - e) - 0.075 * (web + flanges) / I_y, rel=0.005)


def test_mirror_and_rotate():
    angle = shapely.box(0, 0, 2, 0.25) | shapely.box(0, 0, 0.25, 4)
    plain, mirrored, turned = (values(imported(angle, **how)) for how in ({}, {"mirror": True}, {"rotate": "90 deg"}))
    assert plain["Ixy"] < 0 < plain["alpha"]
    assert (mirrored["Ixy"], mirrored["xo"]) == pytest.approx((-plain["Ixy"], -plain["xo"]), rel=0.002)
    assert (turned["Ix"], turned["yo"], turned["Iw"]) == pytest.approx(
        (plain["Iy"], plain["xo"], plain["Iw"]), rel=0.002
    )
    assert mirrored["Fe_flexure_w_negative"] == pytest.approx(plain["Fe_flexure_w_negative"], rel=0.01)


@pytest.mark.parametrize(("gradient", "length", "k"), [(0, 10, 4.0), (2, 6.7, 23.9)])
def test_a_long_simply_supported_plate(gradient, length, k):
    strips = Strips(walls_of(rows(0.1, (0, 0), (10, 0))))
    x = strips.points[:, 0]
    strain = strips.strain(strips.geometric(1 - gradient * x / 10), length, np.flatnonzero((x == 0) | (x == 10)))
    assert strain == pytest.approx(k * pi**2 / (12 * (1 - 0.33**2)) / 100**2, rel=0.003)


def test_a_lipped_channel_buckles_locally_and_distortionally():
    compression, flexure = signature(walls_of(LIPPED), 1), signature(walls_of(LIPPED), 0, (0, 1 / 4))
    modes = compression.local, flexure.local, flexure.distortional
    assert [E * mode.strain for mode in modes] == pytest.approx([6.66, 35.0, 27.3], rel=0.005)
    assert [mode.length for mode in modes] == pytest.approx([6.1, 4.4, 21], rel=0.04)
    assert (compression.governing.kind, flexure.governing.kind) == ("local", "distortional")
    assert flexure.longest.kind == "member"


def test_the_curve_ends_in_eulers_stress():
    length, strain = signature(walls_of(rows(0.1, (0, 0), (2, 0), (2, 2), (0, 2), (0, 0))), 1).curve[-1]
    assert strain == pytest.approx(pi**2 * (2**2 / 6) / length**2, rel=0.01)


def test_an_angle_has_no_minimum_and_takes_its_asymptote():
    found = values({"shape": "angle", "d": "4 in", "b": "4 in", "t": "0.125 in"})
    assert found["Fe_compression"] == pytest.approx(E / 2.66 * (0.125 / 3.9375) ** 2, rel=0.01)


def test_direct_strength_takes_the_lower_distortional_stress_and_says_so():
    result = member(drawn(LIPPED), local_buckling="direct_strength", Mx="10 kip-in", Lb="0 in")
    A, S, root = 14.5 * 0.09, 0.09 * (8**3 / 12 + 5 * 16 + 1.5 * 3.625**2) / 4.045, (45.0 * E) ** 0.5
    lam_c, lam_b = (pi * (E / F_e) ** 0.5 for F_e in (6.66, 27.3 * 4.045 / 4))
    assert available(result, "compression.local_buckling") == pytest.approx(A * 2.27 * root / lam_c / 1.65, rel=0.005)
    M_np = available(result, "flexure_x.yielding") * 1.65
    M_nlb = M_np - (M_np - pi**2 * E * S / 61.42**2) * (lam_b - 33.3) / (61.42 - 33.3)
    assert available(result, "flexure_x.local_buckling") == pytest.approx(M_nlb / 1.65, rel=0.01)
    assert any("distortional buckling is below local" in note for note in result["notes"])


def test_direct_strength_is_not_for_curved_walls():
    result = member({"shape": "round_tube", "D": "4 in", "t": "0.1 in"}, local_buckling="direct_strength", Mx="1 k-in")
    assert result["status"] == "not_covered"


def test_a_lipped_channel_is_traced_and_classified():
    section = from_outline(from_centreline(LIPPED).outline)
    assert [wall.t for wall in section.walls] == pytest.approx([0.09] * 5)
    assert [(edges, lip) for edges, lip, _ in flats(section)] == [(1, False)] * 2 + [(1, True)] * 2 + [(2, False)]
    assert [b for _, _, b in flats(section)] == pytest.approx([0.705, 0.705, 2.41, 2.41, 7.91], abs=0.006)
    assert next(flat.lip for flat in section.flats if flat.lip)[:4] == pytest.approx((0.705, 0.09, 0.705, 90))


def test_screw_bosses_and_nibs_are_area_only():
    boss = (
        shapely.Point(1.5, 0.28).buffer(0.22) - shapely.Point(1.5, 0.28).buffer(0.12) - shapely.box(1.43, 0.3, 1.57, 1)
    )
    section = traced(BOX | boss | shapely.box(3, 2, 3.1, 2.1))
    assert flats(section) == [(2, False, 2.8)] * 2 + [(2, False, 5.8)] * 2
    assert section.fit.area_only == pytest.approx(section.A - BOX.area, rel=0.15)


@pytest.mark.parametrize(
    "top",
    [
        rows(0.06, (6, 3), (3, 3), (3, 2.7), (0, 2.7)),
        rows(0.06, (6, 3), (3.15, 3), (3, 2.8), (2.85, 3), (0, 3)),
        rows(0.06, (6, 3), (3, 3.2), (0, 3)),
        rows(0.06, (6, 3), (0, 3)) + rows(0.06, (3, 3), (3, 2.5)),
    ],
    ids=["jog", "groove", "slight fold", "rib"],
)
def test_a_small_feature_is_no_support(top):
    left = next(row[:2] for row in top if row[0] == 0)
    section = from_centreline(top + rows(0.06, left, (0, 0), (6, 0), (6, 3)))
    assert sum(flat.b > 5.9 for flat in section.flats) == 2


def test_a_web_supports_and_a_small_lip_on_a_fin_does_not():
    section = from_centreline(
        rows(0.1, (0, 0), (2, 0), (2, 2), (0, 2), (0, 0), (-4, 0), (-4, 0.3)) + rows(0.1, (1, 0), (1, 2))
    )
    assert flats(section) == [(1, False, 0.25), (1, True, 3.9)] + [(2, False, 0.9)] * 4 + [(2, False, 1.9)] * 3


def test_a_stepped_plate_takes_the_slenderness_of_its_thinnest_part():
    section = from_centreline((*rows(0.1, (3, 2), (6, 2), (6, 0), (0, 0), (0, 2)), (3, 2, 0.05)))
    assert max(flat.b / flat.t for flat in section.flats) == pytest.approx(5.9 / 0.05, rel=0.01)


def test_wide_corners_are_curved_elements():
    section = traced(shapely.box(0, 0, 2, 3).buffer(1).exterior.buffer(0.04))
    assert [arc.R_b for arc in section.elements if isinstance(arc, CurvedElement)] == pytest.approx([1] * 4, rel=0.02)
    # Beyond 4t, a bend adds to the flat's width.
    assert max(flat.b for flat in section.flats) == pytest.approx(3 + 2 * (1 - 4.5 * 0.08), rel=0.06)


def test_a_tube_is_traced_exactly():
    walls = traced_walls(outlines.rectangular_tube(6, 2, 0.08))
    assert sorted(wall.length for wall in walls) == pytest.approx([1.92, 1.92, 5.92, 5.92])


def _corrected(polygon, change):
    return imported(polygon, walls=table(change(rows_of(traced(polygon).walls))))


def test_the_traced_table_gives_the_traced_strengths():
    same, original = member(_corrected(FINNED, list)), member(imported(FINNED))
    for state in ("compression.local_buckling", "flexure_x.local_buckling"):
        assert available(same, state) == pytest.approx(available(original, state), rel=0.001)


def _about_centroid(polygon, rows):
    return imported(polygon, walls=table((x - polygon.centroid.x, y - polygon.centroid.y, t) for x, y, t in rows))


RING = rows(0.1, (0.05, 0.05), (2.95, 0.05), (2.95, 5.95), (0.05, 5.95), (0.05, 0.05))


@pytest.mark.parametrize("method", ["weighted_average", "direct_strength"])
@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: _corrected(FINNED, lambda rows: [(x, y, 1.2 * t) for x, y, t in rows]), "differs from the outline"),
        (lambda: _about_centroid(BOX | shapely.box(1.49, 0.1, 1.51, 1.5), RING), "leaves out a slender part"),
        (lambda: _about_centroid(BOX, RING + rows(0.01, (0.05, 3), (2.95, 3))), "thicker than the metal, or leaves it"),
        (lambda: _about_centroid(BOX - shapely.box(1.5, 0, 1.52, 1), RING), "closes a cell that is open"),
    ],
)
def test_a_model_that_misrepresents_the_outline_gives_no_local_strength(make, reason, method):
    result = member(make(), Mx="1 kip-in", local_buckling=method)
    assert result["status"] == "not_covered"
    assert not [state for state in result["limit_states"] if state.endswith("local_buckling")]
    assert any(reason in gap["reason"] for gap in result["not_covered"])


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([(0, 0, 0.1), (1, 0, 0.1)], "Row 1"),
        ([(0, 0, 0), (1, 0, 0)], "no wall"),
        ([(0, 0, 0), (1, 0, 0.1), (1, 0, 0.1)], "Row 3"),
        (rows(0.1, (0, 0), (2, 0)) + rows(0.1, (0, 1), (2, 1)), "separate bodies"),
        (rows(0.1, (0, 0), (2000, 0)), "Check the units"),
    ],
)
def test_a_bad_table_is_named(points, message):
    assert message in run("section", {"section": drawn(points)})["errors"]["section.points"]


def test_walls_that_cross_or_stop_at_a_face_are_joined():
    walls = walls_of(rows(0.2, (0, 0), (4, 0)) + rows(0.1, (1, -1), (1, 1)) + rows(0.1, (3, 0.1), (3, 2)))
    assert sorted(wall.length for wall in walls) == pytest.approx([1, 1, 1, 1, 2, 2])


@pytest.mark.parametrize("name", STARTING_POINTS["us"])
def test_each_starting_point_can_be_checked(name):
    assert member(drawn(STARTING_POINTS["us"][name]), Mx="1 kip-in", Vy="0.1 kip")["status"] == "pass"


def _one_of_each_family():
    rows = [row for row in bundled_library().sections if not row.note.startswith("Not tapered")]
    return [*{row.family: row.designation for row in rows}.values(), "S 8 x 8.81", "CS 3 x 1.14", "L 5 x 3 x 5/16"]


@pytest.mark.parametrize("designation", _one_of_each_family())
def test_a_catalog_shape_survives_export_and_import(designation, tmp_path):
    (tmp_path / "shape.dxf").write_bytes(dxf(*catalog_outline(find_section(bundled_library(), designation))))
    inputs = {"material": "6061-T6 B221", "length": "60 in", "torsion_constant": "computed"}
    catalog, drawing = (
        calculate({"inputs": inputs | {"section": section}}, trace=False, folder=tmp_path).limit_states
        for section in (designation, {"shape": "dxf", "file": "shape.dxf", "units": "in"})
    )
    expected, found = (
        {(state.id, state.clause): state.available for state in states if not state.id.startswith("torsion")}
        for states in (catalog, drawing)
    )
    assert len(expected) > 8
    assert found == pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize("kind", ["beam", "mullion", "span_table"])
def test_a_drawing_stands_wherever_a_catalog_shape_does(kind):
    def result(section):
        return run_example(kind, {"sections": [section]} if kind == "span_table" else {"section": section})

    standard = {"shape": "i", "d": "6 in", "b": "3 in", "tf": "0.2 in", "tw": "0.15 in", "R": "0.2 in"}
    expected, found = result(standard), result(imported(shapely.Polygon(outlines.i_shape(6, 3, 0.2, 0.15, 0.2)[0])))
    assert found["status"] == expected["status"] != "invalid"
    assert found["ratio"] == pytest.approx(expected["ratio"], rel=0.03)
    assert any("centerline model" in note for note in found["notes"])
    if kind == "span_table":
        standard_spans, spans = ([cell["span"] for cell in each["span_table"]] for each in (expected, found))
        assert spans == pytest.approx(standard_spans, rel=0.03)
