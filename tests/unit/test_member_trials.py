"""Trials that share a member's strengths find what separate checks find."""

from itertools import product

import pytest

from checks.codes.editions import ADM2020
from checks.codes.members.member import Forces, Member, check_member
from checks.sheet import Basis, Sheet
from materials.library.bundled import bundled_library
from materials.library.metals import find_material
from materials.shapes.standard import BUILDERS


@pytest.mark.parametrize(
    ("shape", "sizes"),
    [
        ("rectangular_tube", {"d": 6, "b": 3, "t": 0.06}),
        ("round_tube", {"D": 3, "t": 0.1}),
        ("tee", {"d": 4, "b": 3, "tf": 0.2, "tw": 0.12}),
        ("angle", {"d": 3, "b": 2, "t": 0.2}),
    ],
)
def test_shared_strengths_change_no_limit_state(shape, sizes):
    section, strengths = BUILDERS[shape](**sizes), {}
    member = Member(
        section, find_material(bundled_library(), "2020", "6061-T6 B221").at(section.thicknesses), *[60.0] * 6
    )

    def checked(forces, shared):
        sheet = Sheet(Basis(ADM2020, "asd", "building"))
        sheet.strengths = shared
        check_member(sheet, member, forces, forces.loaded)
        return sheet.limit_states, [gap.id for gap in sheet.gaps]

    for P, M_x, M_y in product((-0.5, 0.2, 0.4), (-3, 0, 2), (-1, 0, 0.5)):
        forces = Forces(max(P, 0), max(-P, 0), M_x, M_y, V_y=M_x / 10, V_x=M_y / 10)
        assert checked(forces, strengths) == checked(forces, None)
    assert strengths
