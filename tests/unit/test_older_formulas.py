"""The options of older members by hand. For 6061-T6 in 2005, Bc is 39.37, Dc 0.2458, Bbr 66.76 and Dbr 0.6648."""

from math import pi, sqrt

import pytest

from tests.support import available
from tests.unit.test_older_members import AT_ENDS, BOX, I_BEAM, I_BOX, I_X, I_Y, PIPE, bridge_1962, close, member

BAR = {"shape": "bar", "d": "4 in", "t": "0.5 in"}
STRONG = {"Ftu": "60 ksi", "Fty": "53 ksi", "Fcy": "52 ksi", "Fsu": "35 ksi", "kt": 1.25, "temper": "T6"}


@pytest.mark.parametrize(("position", "offset", "base"), [("shear_center", 0, 1), ("away", 0.5, 1.25)])
def test_rye_by_the_position_of_the_load(position, offset, base):
    values = member(I_BEAM, load_position=position)["values"]
    root = offset + sqrt(base + 0.152 * values["J"]["value"] / I_Y * 12**2)
    assert values["rye"]["value"] == close(sqrt(I_Y * 8 / (I_X / 4) * root) / 1.7)


def test_the_moment_gradient_of_a_bar_and_of_a_box():
    moments = {"Mmax": "10 kip-in", "MA": "7 kip-in", "MB": "5 kip-in", "MC": "2 kip-in"}
    C_b = 125 / (25 + 21 + 20 + 6)
    bar = member(BAR, length="48 in", moments=moments)
    assert available(bar, "flexure_x.ltb") == close((66.76 - 2.3 * 0.6648 * 8 * sqrt(12 / C_b)) / 1.65 * 4 / 3)
    S = 480 * I_BOX / 2 / (0.5 * C_b * sqrt(I_BOX * 0.125 * 3.875**3))
    box = member(BOX, length="480 in", moments=moments)
    assert available(box, "flexure_x.ltb") == close((39.37 - 1.6 * 0.2458 * sqrt(S)) / 1.65 * I_BOX / 2)


@pytest.mark.parametrize(
    ("section", "shape_factor", "S"), [(BAR, 1.42, 4 / 3), (PIPE, 1.24, pi * (3**4 - 2.5**4) / 96)]
)
def test_kt_lowers_rupture_in_flexure(section, shape_factor, S):
    assert available(member(section, material=STRONG), "flexure_x.rupture") == close(shape_factor * 48 / 1.95 * S)


@pytest.mark.parametrize("P", [0, 5])
def test_bending_about_both_axes(P):
    result = member(PIPE, compression=f"{P} kip", Mx="6 kip-in", My="4 kip-in")
    I = pi * (3**4 - 2.5**4) / 64
    P_e, M_c = pi**2 * 10100 * I / (1.95 * 96**2), 1.24 * 38 / 1.95 * I / 1.5
    assert result["ratio"] == close(P / P_e + (6**2 + 4**2) ** 0.5 / M_c / (1 - P / P_e))


def test_a_rod_in_shear():
    rod = member({"shape": "rod", "D": "2 in"})
    assert available(rod, "shear_y.yielding_buckling") == close(35 / sqrt(3) / 1.65 * 0.75 * pi)


def test_the_welded_rows_of_1962():
    def tube(t):
        return bridge_1962({"shape": "round_tube", "D": "4 in", "t": f"{t} in"}, weld=AT_ENDS)

    A, S = pi * 3.9 * 0.1, pi * (4**4 - 3.8**4) / 128
    assert available(tube(0.1), "compression.local_buckling") == close(18.9 / 20**0.25 * A)
    assert available(tube(0.1), "flexure_x.local_buckling") == close(21.9 / 20**0.25 * S)
    assert available(tube(0.1), "flexure_x.rupture") == close(12 * S)
    box = bridge_1962(BOX | {"t": "0.08 in"}, weld=AT_ENDS)
    assert available(box, "compression.local_buckling") == close(17000 / 48**2 * (16 - 3.84**2))
    assert available(box, "flexure_x.ltb") == close(10 * (4**4 - 3.84**4) / 24)
    for L, F in ((48, 10), (120, 65000 * I_Y / (2.8 + 7.3 * 0.23) / 120**2)):
        assert available(bridge_1962(I_BEAM, weld=AT_ENDS, length=f"{L} in"), "flexure_x.ltb") == close(F * I_X / 4)


@pytest.mark.parametrize(("Mx", "b"), [("1 kip-in", 4), ("-1 kip-in", 2)])
def test_unequal_flanges_buckle_as_if_both_were_the_compressed_one(Mx, b):
    result = bridge_1962(I_BEAM | {"b_bottom": "2 in"}, Mx=Mx)
    r_y = sqrt((0.7 * b**3 + 7.3 * 0.23**3) / 12 / (0.7 * b + 7.3 * 0.23))
    assert result["values"]["lambda_bx"]["value"] == close(96 / r_y)


def test_the_tails_of_a_thin_web_and_of_a_long_welded_box_in_1962():
    I = (4 * 8**3 - 3.96 * 7.3**3) / 12
    web = bridge_1962(I_BEAM | {"tw": "0.04 in"})
    assert available(web, "flexure_x.local_buckling") == close(205000 / (7.3 / 0.04) ** 2 * I / 3.65)
    box = bridge_1962(BOX, weld=AT_ENDS, length="4000 in")
    assert available(box, "flexure_x.ltb") == close(17700 / 2000 * I_BOX / 2)
