"""A steel insert in bending and shear, by hand."""

import pytest

from checks.codes.editions import ADM2020
from checks.codes.members.member import Forces
from checks.sheet import Basis, Sheet
from checks.structures.steel_piece import check_steel_piece
from materials.library.steels import find_steel
from materials.shapes.standard import BUILDERS
from materials.units import US


def checked(shape, forces, method="asd", L_b=0.0, **sizes):
    sheet, section = Sheet(Basis(ADM2020, method, "building")), BUILDERS[shape](**sizes)
    check_steel_piece(sheet, section, find_steel("A36").at(section.thicknesses, US), forces, L_b)
    return {state.id: state for state in sheet.limit_states}, sheet.result().status


def test_a_bar_reaches_its_plastic_moment_about_each_axis():
    states, _ = checked("bar", Forces(M_x=5, M_y=1, V_y=1), d=1.5, t=0.75)
    M_cx, M_cy = 36 * 0.75 * 1.5**2 / 4 / 1.67, 36 * 1.5 * 0.75**2 / 4 / 1.67
    assert states["combined.flexure"].ratio == pytest.approx(5 / M_cx + 1 / M_cy)
    assert states["shear_y.yielding"].available == pytest.approx(0.6 * 36 * 1.125 / 2 / 1.67)


def test_a_rod_stops_at_1_6_times_first_yield():
    states, _ = checked("rod", Forces(M_x=1), "lrfd", D=1.0)
    assert states["flexure_x.yielding"].available == pytest.approx(0.9 * 36 * 1.6 * 0.0981748, rel=1e-4)


def test_a_rectangular_tube_stops_at_first_yield():
    states, _ = checked("rectangular_tube", Forces(M_x=1, V_y=1), d=3, b=2, t=0.25)
    assert states["flexure_x.yielding"].available == pytest.approx(36 * (2 * 27 - 1.5 * 2.5**3) / 18 / 1.67)
    assert states["shear_y.yielding"].available == pytest.approx(0.6 * 36 * 2 * 2.5 * 0.25 / 1.67)


@pytest.mark.parametrize(
    ("shape", "sizes"),
    [
        ("round_tube", {"D": 3, "t": 0.05}),
        ("rectangular_tube", {"d": 2, "b": 2, "t": 0.05}),
        ("channel", {"d": 4, "b": 1.5, "tf": 0.1, "tw": 0.1}),
        ("angle", {"d": 2, "b": 2, "t": 0.25}),
    ],
)
def test_steel_that_may_buckle_locally_is_not_covered(shape, sizes):
    assert checked(shape, Forces(M_x=0.1), **sizes)[1] == "not_covered"


@pytest.mark.parametrize(("L_b", "F_n"), [(24, 36 * (1.52 - 0.274 * 480 * 36 / 29000)), (100, 1.9 * 29000 / 2000)])
def test_a_bar_buckles_sideways_about_its_major_axis_alone(L_b, F_n):
    states, _ = checked("bar", Forces(M_x=1, M_y=1), L_b=L_b, d=5, t=0.5)
    assert states["flexure_x.ltb"].available == pytest.approx(F_n * 0.5 * 25 / 6 / 1.67)
    assert "flexure_y.ltb" not in states
