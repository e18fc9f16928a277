"""Holes at their places, torsion by safe bounds, round sections, short connections, and what could govern unseen."""

from math import pi

import pytest
from pytest import approx  # noqa: PT013

from tests.member_support import check, ratio, shape, values
from tests.support import available, run

RUPTURE = 38 / 1.95
TUBE = shape("rectangular_tube", d=4, b=2, t=0.25)
Z_TUBE, I_TUBE = (2 * 4**2 - 1.5 * 3.5**2) / 4, (2 * 4**3 - 1.5 * 3.5**3) / 12


def holes(*centers, diameter=0.5):
    return {"diameter": f"{diameter} in", "centers": [[f"{x} in", f"{y} in"] for x, y in centers]}


def drawn(*points, t):
    rows = [[f"{x} in", f"{y} in", f"{t * bool(index)} in"] for index, (x, y) in enumerate(points)]
    return {"shape": "centreline", "points": rows}


def in_1962(section, material="6061-T6", **inputs):
    given = {"material": material, "section": section, "length": "24 in", **inputs}
    return run("member", given, code="asce1962", structure="bridge")


@pytest.mark.parametrize(
    ("d", "t", "axis", "hole"), [(0.25, 2, "x", 0.5625), (2, 0.25, "y", 0.5625), (0.75, 3, "x", 0.25)]
)
def test_a_plate_bent_flat_loses_only_the_width_of_its_holes(d, t, axis, hole):
    result = check(shape("bar", d=d, t=t), 2, holes={"diameter": f"{hole} in", "count": 2})
    assert available(result, f"flexure_{axis}.rupture") == approx(RUPTURE * (max(d, t) - 2 * hole) * min(d, t) ** 2 / 4)


@pytest.mark.parametrize(
    ("section", "given", "Z_n"),
    [
        (shape("bar", d=4, t=0.5), holes((0, 0), diameter=1), 0.5 * (4**2 - 1) / 4),
        (shape("bar", d=4, t=0.5), holes((0, 1), (0, -1)), 2 - 2 * 0.25),
        (TUBE, holes((1, 0), (-1, 0)), Z_TUBE - 2 * 0.25 * 0.5**2 / 4),
        (TUBE, holes((0, 2), (0, -2)), Z_TUBE - 2 * 0.125 * 1.875),
        # The line that halves the area moves down by 0.125 in, into the two webs.
        (TUBE, holes((0, 2)), Z_TUBE - 0.125 * 1.875 - 0.5 * 0.125**2),
        (shape("round_tube", D=4, t=0.1), holes((2, 0), (-2, 0)), (4**3 - 3.8**3) / 6 - 2 * 0.1 * 0.5**2 / 4),
    ],
)
def test_holes_are_taken_where_they_are_and_the_default_is_no_better(section, given, Z_n):
    placed = available(check(section, 10, holes=given), "flexure_x.rupture")
    assert placed == approx(RUPTURE * Z_n, rel=0.002)
    anywhere = check(section, 10, holes={"diameter": given["diameter"], "count": len(given["centers"])})
    assert available(anywhere, "flexure_x.rupture") <= placed * 1.0005


def test_a_placed_hole_weakens_only_the_walls_that_it_is_in():
    result = check(TUBE, 10, holes=holes((0, 2), (0, -2)))
    assert available(result, "shear_y.rupture") == approx(22.8 * 2 / 1.95)
    assert available(result, "shear_x.rupture") == approx(22.8 * (1 - 0.25) / 1.95)
    beam = check(shape("i", d=6, b=4, tf=0.5, tw=0.2), 10, holes=holes((0, 0)))
    assert values(beam, "An") == approx([5 - 0.5 * 0.2])


def test_a_hole_in_an_angle_follows_it_onto_its_principal_axes():
    angle, losses = shape("angle", d=4, b=3, t=0.25), []
    for y in (-0.5, 2.3):  # Near the heel of the long leg, and near its tip.
        losses.append(available(check(angle, 10, holes=holes((-0.6, y), diameter=0.25)), "flexure_w.rupture"))
    anywhere = available(check(angle, 10, holes={"diameter": "0.25 in"}), "flexure_w.rupture")
    assert anywhere < losses[1] < losses[0]


@pytest.mark.parametrize("centers", [[(0, 0)], [(0, 2), (0, 2)]])
def test_a_hole_that_is_in_no_wall_or_in_another_is_refused(centers):
    assert list(check(TUBE, 10, holes=holes(*centers))["errors"]) == ["holes.centers"]


def test_1962_holds_its_stresses_to_the_net_section():
    tie = in_1962(shape("bar", d=3, t=0.25), holes={"diameter": "0.5625 in"}, tension="8 kip")
    assert (tie["status"], available(tie, "tension.rupture")) == ("pass", approx(17 * (3 - 0.5625) * 0.25))
    beam = in_1962(TUBE, holes=holes((0, 2), (0, -2)), Mx="5 kip-in", Vx="0.1 kip")
    assert available(beam, "flexure_x.rupture") == approx(17 * (I_TUBE - 0.25 * 1.875**2) / 2, rel=0.002)
    assert available(beam, "shear_x.rupture") == approx(available(beam, "shear_x.yielding_buckling") * 1 / 1.5)
    assert beam["status"] == "pass"


def test_1962_takes_an_alloy_of_equal_strength_unless_it_is_welded():
    result = in_1962(TUBE, "6351-T5", tension="1 kip")
    assert (result["status"], available(result, "tension.rupture")) == ("pass", approx(17 * 2.75))
    assert any("elongation" in note for note in result["notes"])
    weld = {"type": "transverse", "filler": "5356", "location": "ends"}
    assert in_1962(TUBE, "6351-T5", tension="1 kip", weld=weld)["status"] == "not_covered"
    for weaker_or_less_ductile in (
        "6063-T6",
        {"by": "strengths", "temper": "T6", "Ftu": "60 ksi", "Fty": "53 ksi", "kt": 1.25},
    ):
        assert in_1962(TUBE, weaker_or_less_ductile, tension="1 kip")["status"] == "not_covered"


def test_1962_says_so_where_a_connected_part_is_of_such_an_alloy():
    inputs = {"part": {"material": "6351-T5", "thickness": "0.25 in"}, "length": "2 in", "compression": "1 kip"}
    result = run("flat_bearing", inputs, code="asce1962", structure="bridge")
    assert result["status"] == "pass"
    assert any("elongation" in note for note in result["notes"])
    assert (
        run("flat_bearing", inputs | {"filler": "5356"}, code="asce1962", structure="bridge")["status"] == "not_covered"
    )


def test_one_bolt_leaves_the_net_area_of_the_connected_leg():
    angle, one = shape("angle", d=3, b=2, t=0.25), {"diameter": "0.5 in"}
    assert values(check(angle, 30, holes=one, shear_lag={"length": "0 in"}), "Ae") == approx([(1.75 - 0.5) * 0.25])
    given = {"length": "0 in", "connected_area": "0.6 in^2"}
    assert values(check(angle, 30, holes=one, shear_lag=given), "Ae") == approx([0.6])
    assert list(check(angle, 30, shear_lag={"length": "0 in"})["errors"]) == ["shear_lag.connected_area"]


@pytest.mark.parametrize("code", ["adm2020", "adm2005"])
@pytest.mark.parametrize("section", ["NPS 3 x SCH 40", shape("rod", D=2.5)])
def test_a_round_section_takes_resultants(section, code):
    forces = {"compression": "1 kip", "T": "2 kip-in", "code": code}
    both = check(section, 96, Mx="12 kip-in", My="-16 kip-in", Vx="3 kip", Vy="4 kip", **forces)
    one = check(section, 96, Mx="20 kip-in", Vy="5 kip", **forces)
    for name in ("combined.axial_flexure", "combined.torsion"):
        assert ratio(both, name) == approx(ratio(one, name))
    assert check(section, 9, Vx="3 kip", Vy="4 kip", code=code)["ratio"] == approx(
        check(section, 9, Vy="5 kip", code=code)["ratio"]
    )


def test_a_resultant_is_amplified_on_the_longer_length():
    forces = {"compression": "3 kip", "Lx": "20 in", "code": "adm2005"}
    both, one = (
        check("NPS 3 x SCH 40", 96, Mx="3 kip-in", My="4 kip-in", **forces),
        check("NPS 3 x SCH 40", 96, My="5 kip-in", **forces),
    )
    assert both["ratio"] == approx(one["ratio"])


def test_shear_with_bending_is_the_same_under_direct_strength():
    forces = {"Mx": "90 kip-in", "Vy": "8 kip", "Lb": "0 in"}
    by_elements, direct = (
        check("I 5 x 3.70", 48, local_buckling=method, **forces) for method in ("weighted_average", "direct_strength")
    )
    assert ratio(direct, "combined.shear") == approx(ratio(by_elements, "combined.shear"))


def test_an_oval_carries_torque_as_one_cell():
    result = check(shape("oval_tube", d=3, b=2, t=0.2), 10, T="1 kip-in")
    assert available(result, "torsion.rupture") == approx(22.8 * 2 * (pi * 1.4 * 0.9) * 0.2 / 1.95, rel=0.01)
    assert result["status"] == "pass"


@pytest.mark.parametrize("code", ["adm2020", "adm2005"])
def test_a_hollow_extrusion_carries_torque_around_its_cell(code):
    finned = drawn((0, 4), (0, 3), (0, 0), (2, 0), (2, 3), (0, 3), t=0.125)
    box = shape("rectangular_tube", d=3.125, b=2.125, t=0.125)
    found, expected = (check(each, 30, T="1 kip-in", code=code) for each in (finned, box))
    assert found["status"] == "pass"
    assert (
        0.98 < available(found, "torsion.yielding_buckling") / available(expected, "torsion.yielding_buckling") <= 1.001
    )


def test_an_open_extrusion_is_no_stronger_than_thin_walled_theory():
    hat = drawn((-2, 0), (-1, 0), (-1, 2), (1, 2), (1, 0), (2, 0), t=0.125)
    result = check(hat, 60, T="0.01 kip-in")
    assert 0.8 < available(result, "torsion.rupture") / (22.8 * 8 * 0.125**2 / 3 / 1.95) <= 1
    assert available(result, "torsion.warping") > 0
    assert result["status"] == "pass"


def test_the_warping_ordinate_is_that_of_theory():
    from materials.shapes.extrusions.custom import greatest_warping
    from materials.shapes.flanged import i_shape

    assert greatest_warping(i_shape(6.1, 4, 0.1, 0.1).outline) == approx(6 * 4 / 4, rel=0.03)


def test_holes_reduce_torsion_across_the_wall_and_along_it():
    plain, holed = (check(TUBE, 10, T="1 kip-in", holes=each) for each in (None, {"diameter": "0.5 in"}))
    T_c = min(available(plain, f"torsion.{name}") for name in ("yielding_buckling", "rupture"))
    assert available(holed, "torsion.holes") == approx(T_c * (1 - 0.5 / 1.5) / 2)
    in_the_webs = check(TUBE, 10, T="1 kip-in", holes=holes((1, 0), (-1, 0)))
    assert available(in_the_webs, "torsion.holes") == approx(T_c * (1 - 0.5 / 3.5) / 2)
    assert check(TUBE, 10, T="1 kip-in", holes={"diameter": "3.6 in"})["status"] == "not_covered"


def test_a_stocky_web_yields_before_it_cripples():
    beam = shape("i", d=4, b=3, tf=0.4, tw=0.5)
    result = check(beam, 40, "6063-T5", bearing={"length": "1 in", "force": "12 kip"})
    assert available(result, "crippling.yielding") == approx(16 * 0.5 * (1 + 2.5 * 0.4) / 1.65)
    assert (result["status"], result["governing"]) == ("fail", "crippling.yielding")


@pytest.mark.parametrize(("filler", "status"), [("5556", "pass"), ("4043", "not_covered")])
def test_a_splice_in_a_weak_filler_is_no_pass(filler, status):
    weld = {"type": "transverse", "filler": filler}  # 24 ksi in 4043 is 12.3 kip on this square inch.
    assert check(shape("bar", d=4, t=0.25), 20, "5083-H116", tension="16 kip", weld=weld)["status"] == status


def test_a_strut_connected_by_one_leg_must_carry_its_eccentricity():
    angle, lag = "L 3 x 3 x 1/4", {"length": "4 in", "x": "0.83 in"}
    P_c = 1 / check(angle, 48, compression="1 kip")["ratio"]
    statuses = [check(angle, 48, compression=f"{share * P_c} kip", shear_lag=lag)["status"] for share in (0.2, 0.95)]
    assert statuses == ["pass", "not_covered"]
