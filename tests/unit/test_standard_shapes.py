"""The closed forms of the standard shapes, against finite elements, tables and thin-walled theory."""

from cmath import phase, rect
from math import pi

import pytest
from pytest import approx  # noqa: PT013

from materials.library.bundled import bundled_library, read_rows
from materials.library.sections import find_section
from materials.shapes.catalog import catalog_section
from materials.shapes.extrusions.warping import solve_warping
from materials.shapes.standard import BUILDERS


def catalog(designation):
    return catalog_section(find_section(bundled_library(), designation))


@pytest.mark.parametrize(("family", "Cw_tolerance"), [("aa_channels", 0.02), ("aa_i_beams", 0.03)])
def test_torsion_constants_agree_with_finite_elements(family, Cw_tolerance):
    for row in read_rows(f"sections/{family}"):
        section = catalog(row["designation"])
        assert approx(float(row["J_fe"]), rel=0.01, abs=5e-5) == section.J, section.name
        assert section.Cw == approx(float(row["Cw_fe"]), rel=Cw_tolerance), section.name


@pytest.mark.parametrize(
    "section",
    [
        catalog("S 6 x 4.30"),
        catalog("C 6 x 2.83"),
        BUILDERS["tee"](4, 4, 0.375, 0.3, 0.4),
        BUILDERS["zee"](4, 3, 0.25, 0.25, 0.3),
    ],
    ids=lambda section: section.name,
)
def test_other_open_shapes_agree_with_finite_elements(section):
    exact = solve_warping(section.outline)
    assert [section.J, section.Cw] == approx([exact.J, exact.Cw], rel=0.04)
    assert section.shear_centre == approx(exact.shear_centre, abs=0.05)


def test_a_thin_channel_has_the_shear_centre_and_warping_constant_of_theory():
    section = BUILDERS["channel"](8.075, 2.5375, 0.075, 0.075)  # 8 x 2.5 on its centerline.
    from_web = -section.shear_centre[0] - (section.y.c_negative - 0.0375)
    assert from_web == approx(3 * 2.5**2 / (6 * 2.5 + 8), rel=0.002)
    assert section.Cw == approx(6.386, rel=0.002)


def test_a_thin_zee_is_centred_and_has_principal_axes_of_its_own():
    section = BUILDERS["zee"](6.02, 2.01, 0.02, 0.02)
    assert section.shear_centre == (0, 0)
    assert section.Ixy == approx(0.02 * 6 * 2**2 / 2, rel=0.002)
    assert section.Cw == approx(0.02 * 2**3 * 6**2 / 12 * (2 + 12) / (4 + 6), rel=0.002)
    assert approx(section.x.I * section.y.I - section.Ixy**2) == section.principal.x.I * section.principal.y.I


def test_beta_of_a_thin_tee_is_that_of_theory():
    b, h, t = 4, 6, 0.01
    section, y = BUILDERS["tee"](h + t / 2, b, t, t), h**2 / 2 / (b + h)  # y: from the flange to the centroid.
    I_x = t * (b * y**2 + y**3 / 3 + (h - y) ** 3 / 3)
    integral = t * (((h - y) ** 4 - y**4) / 4 - y * (b**3 / 12 + b * y**2))
    assert section.beta("x") == approx(integral / I_x + 2 * y, rel=0.005)
    assert section.beta("y") == 0


@pytest.mark.parametrize(("d", "b"), [(8, 6), (8, 4), (5, 3)])
def test_beta_of_a_thin_angle_is_negative_with_its_long_leg_compressed(d, b):
    steps = [(step + 0.5) / 50 for step in range(50 * d)]
    points = [complex(0, s) for s in steps] + [complex(s, 0) for s in steps[: 50 * b]]
    centroid = sum(points) / len(points)
    turn = rect(1, -phase(-sum((point - centroid) ** 2 for point in points)) / 2)
    points = [(point - centroid) * turn for point in points]  # w is real, and z runs toward the long leg's tip.
    beta_w = sum(p.imag * abs(p) ** 2 for p in points) / sum(p.imag**2 for p in points) + 2 * (centroid * turn).imag
    assert BUILDERS["angle"](d + 0.005, b + 0.005, 0.01).principal.beta("x") == approx(-abs(beta_w), rel=0.002)


def test_catalog_angles_have_their_tabulated_centroids_and_principal_axes():
    for row in read_rows("sections/angles"):
        section = catalog(row["designation"])
        assert section.y.c_negative == approx(float(row["x"]), rel=0.02), section.name
        assert section.principal.turned_by == approx(float(row["alpha"]), abs=1.5), section.name


def test_the_plastic_modulus_of_a_tee_is_about_the_line_that_halves_it():
    # Half of its 4.5 in² is the top 0.45 in of the flange.
    Z = 5 * (0.45**2 + 0.05**2) / 2 + 2 * (2 + 0.05)
    assert approx(Z, rel=1e-6) == BUILDERS["tee"](4.5, 5, 0.5, 0.5).x.Z


def test_an_oval_with_equal_axes_is_a_round_tube():
    oval = BUILDERS["oval_tube"](4, 4, 0.1)
    expected = [pi * 3.9 * 0.1, pi * (4**4 - 3.8**4) / 64, 2 * pi * 1.95**3 * 0.1, 1.95]
    assert [oval.A, oval.x.I, oval.J, oval.elements[0].R_b] == approx(expected, rel=0.001)
