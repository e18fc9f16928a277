"""Members of every shape. Expected values are worked out here from the specification, apart from the engine."""

from math import cos, pi, radians, sin, sqrt

import pytest
from pytest import approx  # noqa: PT013

from checks.codes.editions import ADM2020
from checks.codes.members.member import Forces, Member, check_member
from checks.sheet import Basis, Sheet
from materials.library.bundled import bundled_library
from materials.library.metals import find_material
from materials.shapes.standard import BUILDERS
from tests.member_support import B_BR, D_BR, E, G, beam_curve, check, shape, values
from tests.support import available

TEE, ZEE = shape("tee", d=4, b=4, tf=0.25, tw=0.25), shape("zee", d=6, b=2.5, tf=0.2, tw=0.2)
EQUAL, UNEQUAL = shape("angle", d=3, b=3, t=0.25), shape("angle", d=4, b=3, t=0.25)
SUPPLIED = shape("properties", d=6, b=2, t=0.125) | {
    "A": "1.9375 in^2",
    "Ix": "8.276 in^4",
    "Iy": "1.432 in^4",
    "J": "3.914 in^4",
    "closed": True,
    "symmetry": "both",
}


def test_a_tee_column_couples_twist_with_flexure_about_its_axis_of_symmetry():
    result = check(TEE, 100, Lx=0)
    A, Ix, Iy, J, Cw, yo = values(result, "A Ix Iy J Cw yo")
    ro2 = yo**2 + (Ix + Iy) / A
    F_y, F_z, H = pi**2 * E * Iy / A / 100**2, (G * J + pi**2 * E * Cw / 100**2) / (A * ro2), 1 - yo**2 / ro2
    F_e = (F_y + F_z) / (2 * H) * (1 - sqrt(1 - 4 * F_y * F_z * H / (F_y + F_z) ** 2))
    assert available(result, "compression.member_buckling") == approx(0.85 * F_e * A / 1.65)


def test_an_unequal_angle_column_takes_the_lowest_root_of_the_cubic():
    result = check(UNEQUAL, 80)
    A, Iw, Iz, J, Cw, x, y, alpha, lam = values(result, "A Iw Iz J Cw xo yo alpha lambda_c")
    c, s = cos(radians(alpha)), sin(radians(alpha))
    w, z = x * c + y * s, y * c - x * s
    ro2, F = w**2 + z**2 + (Iw + Iz) / A, pi**2 * E / lam**2
    F_w, F_z, F_t = pi**2 * E * Iw / A / 6400, pi**2 * E * Iz / A / 6400, (G * J + pi**2 * E * Cw / 6400) / (A * ro2)
    assert (F - F_w) * (F - F_z) * (F - F_t) == approx(F**2 * ((F - F_z) * w**2 + (F - F_w) * z**2) / ro2)
    assert min(F_w, F_z, F_t) > F


def test_bracing_along_one_leg_does_not_shorten_an_angles_weak_axis():
    braced, free = check(EQUAL, 100, Ly=0), check(EQUAL, 100)
    assert available(braced, "compression.member_buckling") == available(free, "compression.member_buckling")


def test_an_angles_slender_leg_has_no_post_buckling_strength_in_a_column():
    result = check(shape("angle", d=3, b=3, t=0.1), 30)
    F_c = pi**2 * E / (5 * 29) ** 2
    assert available(result, "compression.local_buckling") == approx((F_c * 0.58 + 35 * 0.01) / 1.65)


def test_a_sloped_flange_is_less_slender_for_its_taper():
    section = BUILDERS["channel"](10, 4, 0.3, 0.2, slope=0.05)  # From 0.395 in at the root to 0.205 in at the tip.
    metal, sheet = find_material(bundled_library(), "2020", "6061-T6 B221").at([0.3]), Sheet(Basis(ADM2020))
    check_member(sheet, Member(section, metal, 1, 0, 0, 0, 0, 1, local_buckling="limiting_element"), Forces())
    F_c = 2.27 * sqrt(45.0 * E) / (5 * (1 - 0.12 * 0.19 / 0.205) * 3.8 / 0.3)
    result = sheet.result().to_json()
    assert available(result, "flexure_x.local_buckling") == approx(F_c * section.x.I / 4.85 / 1.65, rel=1e-3)


def test_a_tee_is_weaker_with_its_stem_compressed_and_gains_nothing_from_cb():
    up, down = (check(TEE, 120, Mx=f"{M} kip-in", load_position="none", Cb=2) for M in (1, -1))
    Iy, J, Cw, Sx, beta = values(down, "Iy J Cw Sx beta_x")
    M_e = pi**2 * E * Iy / 120**2 * (beta / 2 + sqrt(beta**2 / 4 + 0.038 * J * 120**2 / Iy + Cw / Iy))
    assert beta == approx(-abs(values(up, "beta_x")[0]))
    assert available(down, "flexure_x.ltb") == approx(beam_curve(pi * sqrt(E * Sx / M_e), 1.5 * Sx * 35, Sx), rel=1e-4)
    assert available(down, "flexure_x.local_buckling") == approx((B_BR - 3.5 * D_BR * 15) * Sx / 1.65, rel=1e-4)


def test_a_girder_with_its_smaller_flange_compressed_takes_two_such_flanges():
    girder = shape("i", d=12, b=8, tf=0.5, tw=0.25, b_bottom=4)
    result, twin = check(girder, 96, Mx="-1 kip-in"), check(shape("i", d=12, b=4, tf=0.5, tw=0.25), 96)
    assert values(result, "lambda_bx") == approx(values(twin, "lambda_bx"))
    assert "Me" in check(girder, 96, Mx="-1 kip-in", rye="any_shape")["values"]


def test_the_rule_for_any_shape_agrees_with_that_for_a_symmetric_one():
    general, usual = (check("CS 6 x 2.83", 90, rye=rye, load_position="none") for rye in ("any_shape", "exact"))
    assert available(general, "flexure_x.ltb") == approx(available(usual, "flexure_x.ltb"))


def test_a_free_zee_bends_about_its_principal_axes_and_a_held_one_about_x():
    free, held = check(ZEE, 60, Mx="10 kip-in"), check(ZEE, 60, Mx="10 kip-in", Lb=0)
    states, alpha = free["limit_states"], radians(values(free, "alpha")[0])
    assert [states[f"flexure_{axis}.yielding"]["required"] for axis in "wz"] == approx(
        [10 * cos(alpha), -10 * sin(alpha)]
    )
    assert states["flexure_x.principal_axes"]["ratio"] == approx(states["combined.axial_flexure"]["ratio"])
    assert available(held, "flexure_x.yielding") == approx(values(held, "Zx")[0] * 35 / 1.65)
    assert held["ratio"] < free["ratio"] / 2


def angle_ltb(M_e, M_y):
    return ((0.92 - 0.17 * M_e / M_y) * M_e if M_e <= M_y else min(1.92 - 1.17 * sqrt(M_y / M_e), 1.3) * M_y) / 1.65


@pytest.mark.parametrize("length", [20, 120, 400])
@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(
    ("code", "held", "K", "C"),
    [
        ("adm2020", True, 0.73, 0.88),
        ("adm2020", False, 0.58, 0.88),
        ("adm2015", True, 0.82, 0.78),
        ("adm2015", False, 0.66, 0.78),
    ],
)
def test_an_equal_angle_about_a_geometric_axis(code, held, K, C, sense, length):
    result = check(EQUAL, length, code=code, Mx=f"{sense} kip-in", restrained_at_peak=held, Cb=2)
    S = values(result, "Sx")[0] * (1 if held else 0.8)
    M_e = K * E * 81 * 0.25 * 1.5 / length**2 * (sqrt(1 + C * (length * 0.25 / 9) ** 2) - sense)
    assert available(result, "flexure_x.ltb") == approx(angle_ltb(M_e, 35 * S))
    assert available(result, "flexure_x.yielding") == approx(1.5 * 35 * S / 1.65)
    if sense > 0:
        assert available(result, "flexure_x.local_buckling") == approx((B_BR - 4 * D_BR * 12) * S / 1.65, rel=1e-4)


def test_a_held_angle_with_a_leg_in_uniform_compression():
    result = check(shape("angle", d=3, b=3, t=0.1), 60, Mx="-1 kip-in", Lb=0)
    S_c = values(result, "Ix")[0] / ((0.3 * 0.05 + 0.29 * 1.55) / 0.59)
    assert available(result, "flexure_x.local_buckling") == approx(pi**2 * E / 150**2 * S_c / 1.65)
    assert "flexure_x.ltb" not in result["limit_states"]


@pytest.mark.parametrize("sense", [1, -1])
def test_an_unequal_angle_about_its_principal_axes(sense):
    result = check(UNEQUAL, 100, axes="principal", Mx=f"{sense} kip-in", My="-1 kip-in")
    A, rz, Sw, Sz = values(result, "A rz Sw Sz")
    q = 4.4 * -sense * 1.65 * rz / 25
    M_e = 9 * E * A * rz * 0.25 / 800 * (sqrt(1 + q**2) + q)
    assert available(result, "flexure_w.ltb") == approx(angle_ltb(M_e, 35 * Sw), rel=0.003)
    assert [name for name in result["limit_states"] if name.startswith("flexure_z")] == ["flexure_z.yielding"]
    assert available(result, "flexure_z.yielding") == approx(1.5 * 35 * Sz / 1.65)


def test_a_rod():
    result = check(shape("rod", D=2), 20)
    assert available(result, "flexure_x.yielding") == approx(1.5 * pi / 4 * 35 / 1.65)
    assert available(result, "shear_y.yielding_buckling") == approx(21 * pi / 1.65)


def test_an_oval_tube_buckles_where_it_is_flattest():
    result = check(shape("oval_tube", d=8, b=4, t=0.04), 20)
    lam = sqrt((4**2 / 2 - 0.02) / 0.04)
    F_c = pi**2 * E / (16 * lam**2 * (1 + lam / 35) ** 2)
    assert available(result, "compression.local_buckling") == approx(F_c * values(result, "A")[0] / 1.65)


def test_a_section_by_its_properties_is_no_stronger_than_the_shape_itself():
    walls = {"flange_width": "1.75 in", "web_height": "5.75 in", "flange_support": "both", "web_support": "both"}
    supplied = check(SUPPLIED | walls | {"webs": 2}, 80)
    tube = check(shape("rectangular_tube", d=6, b=2, t=0.125), 80)
    for action in ("tension", "compression", "flexure_x", "flexure_y", "shear_y", "shear_x"):
        ours, true = (
            min(state["available"] for name, state in result["limit_states"].items() if name.startswith(action))
            for result in (supplied, tube)
        )
        assert 0.4 * true < ours <= 1.001 * true, action
    assert available(supplied, "shear_y.yielding_buckling") == approx(available(tube, "shear_y.yielding_buckling"))


@pytest.mark.parametrize(
    ("load", "status"), [("tension", "pass"), ("compression", "not_covered"), ("Vy", "not_covered")]
)
def test_a_section_with_no_elements_passes_only_in_tension(load, status):
    assert check(SUPPLIED, 80, **{load: "1 kip"})["status"] == status


@pytest.mark.parametrize(
    ("section", "field"),
    [
        (SUPPLIED | {"Ix": "82 in^4"}, "Ix"),
        (SUPPLIED | {"Zx": "30 in^3"}, "Zx"),
        (SUPPLIED | {"symmetry": "y"}, "shear_centre"),
        (shape("tee", d=1, b=4, tf=1, tw=0.2), "tf"),
        (shape("angle", d=1, b=4, t=1), "t"),
        (shape("oval_tube", d=8, b=1, t=0.2), "t"),
        (shape("i", d=6, b=4, tf=0.3, tw=0.5, b_bottom=0.4), "tw"),
    ],
)
def test_a_shape_that_cannot_exist_is_refused(section, field):
    assert f"section.{field}" in check(section, 50)["errors"]


def centreline(*points):
    rows = [[f"{x} in", f"{y} in", "0.1 in" if index else 0] for index, (x, y) in enumerate(points)]
    return {"shape": "centreline", "points": rows}


def test_a_lip_strengthens_a_flange_and_carries_no_shear():
    lipped = check(centreline((2, 2.3), (2, 3), (0, 3), (0, -3), (2, -3), (2, -2.3)), 10, Lb=0)
    plain = check(centreline((2, 3), (0, 3), (0, -3), (2, -3)), 10, Lb=0)
    assert available(lipped, "flexure_x.local_buckling") > 1.3 * available(plain, "flexure_x.local_buckling")
    assert available(lipped, "shear_y.rupture") == approx(22.8 * 6.1 * 0.1 / 1.95, rel=0.01)


def test_inclined_webs_carry_the_shear_flow():
    result = check(centreline((-3, 0), (-1, 2), (1, 2), (3, 0), (-3, 0)), 10)
    c = 2 - (2 * 2 + 4 * sqrt(2)) / (8 + 4 * sqrt(2))
    Q = 0.1 * (2 * c + sqrt(2) * c**2)  # The top, and the webs above the neutral axis.
    assert available(result, "shear_y.yielding_buckling") == approx(
        21 * 0.2 * values(result, "Ix")[0] / Q / 1.65, rel=0.01
    )


def test_direct_strength_is_for_unwelded_shapes():
    tube, method = shape("rectangular_tube", d=6, b=2, t=0.08), {"local_buckling": "direct_strength"}
    result = check(tube, 10, **method)
    F_c = 2.27 * sqrt(45.0 * E) / (pi * sqrt(E / 9.19))
    assert available(result, "compression.local_buckling") == approx(F_c * values(result, "A")[0] / 1.65, rel=0.02)
    welded = check(tube, 10, compression="1 kip", weld={"type": "transverse", "filler": "5356"}, **method)
    assert welded["status"] == "not_covered"


def test_a_lopsided_section_by_its_properties_takes_its_beta_and_no_cb():
    given = {"closed": False, "J": "0.02 in^4", "symmetry": "y", "centroid": "4 in", "shear_centre": "1 in"}
    result = check(SUPPLIED | given | {"beta": "3 in"}, 200, Mx="-1 kip-in", Cb=2)
    U = 0.5 * -5 + 0.5 * -3 / 2  # The load is on the bottom face, 5 in from the shear center.
    M_e = pi**2 * E * 1.432 / 200**2 * (U + sqrt(U**2 + 0.038 * 0.02 * 200**2 / 1.432))
    assert available(result, "flexure_x.ltb") == approx(M_e / 1.65)
