"""A partly reinforced post, against closed forms and a mesh of two beams."""

from math import pi

import numpy as np
import pytest

from tests.guards import EXAMPLE, GROUTED, INSERT, PICKETS, SCREWED, SHARED, guard_from, required, value
from tests.support import available

P, H, A = 0.2, 42, 18
EI_POST, EI_STEEL = 10100 * pi * (3**4 - 2.625**4) / 64, 29000 * pi * (2.625**4 - 2.125**4) / 64
WELDED = INSERT | {"insert_material": "6061-T6 B221", "insert_weld": "1/4 in"}
EI_ALUMINUM = EI_STEEL * 10100 / 29000


def cantilever(EI, length):
    """The stiffness matrix of a mesh of 1 in elements, less its fixed end."""
    K = np.zeros((2 * length + 2, 2 * length + 2))
    for start in range(0, 2 * length, 2):
        K[start : start + 4, start : start + 4] += EI * np.array(
            [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        )
    return K[2:, 2:]


def meshed(EI_insert, ties, gap=0.0):
    """The top's deflection, and the base moments of the post and the insert, where they touch at these heights."""
    size = 2 * (H + A)
    system, loads = np.zeros((size + len(ties),) * 2), np.zeros(size + len(ties))
    system[: 2 * H, : 2 * H], system[2 * H : size, 2 * H : size] = cantilever(EI_POST, H), cantilever(EI_insert, A)
    for row, z in enumerate(ties, size):
        for column, sign in ((2 * z - 2, 1), (2 * (H + z) - 2, -1)):
            system[row, column] = system[column, row] = sign
    loads[2 * H - 2], loads[size:] = P, gap
    found = np.linalg.solve(system, loads)
    on_insert = found[size:] @ ties
    return found[2 * H - 2], P * H - on_insert, on_insert


def test_each_piece_takes_the_worse_of_a_snug_fit_and_a_touch_at_the_tip():
    result = guard_from(EXAMPLE, WELDED)
    deflection, _, at_tip = meshed(EI_ALUMINUM, [A])
    _, snug, _ = meshed(EI_ALUMINUM, range(1, A + 1))
    assert required(result, "post.flexure_x.yielding") == pytest.approx(snug, 1e-4)
    assert required(result, "insert.flexure_x.yielding") == pytest.approx(at_tip, 1e-4)
    assert required(result, "post.deflection") == pytest.approx(deflection, 1e-4)
    assert required(result, "insert_tip.bearing.punching") == pytest.approx(at_tip / A, 1e-4)


def test_the_closed_form_of_a_partly_reinforced_cantilever():
    result, beta = guard_from(EXAMPLE, WELDED), EI_ALUMINUM / (EI_POST + EI_ALUMINUM)
    R = beta * P * (3 * H - A) / (2 * A)
    assert (value(result, "insert_share"), value(result, "insert_tip_force")) == pytest.approx((beta, R))
    assert required(result, "post.deflection") == pytest.approx((P * H**3 / 3 - R * A**2 * (3 * H - A) / 6) / EI_POST)
    assert required(result, "post_above_insert.flexure_x.yielding") == pytest.approx(P * (H - A))
    assert available(result, "post_above_insert.flexure_x.yielding") == pytest.approx((27 - 2.625**3) / 6 * 35 / 1.65)
    assert value(result, "weld.centroid_Mx") == pytest.approx((1 - beta) * P * H)
    assert value(result, "insert_weld.centroid_Mx") == pytest.approx(R * A)
    assert value(result, "base_moment") == pytest.approx(P * H)


def test_an_insert_of_the_whole_height_shares_by_stiffness():
    result, EI = guard_from(EXAMPLE, WELDED | {"insert_height": "42 in"}), EI_POST + EI_ALUMINUM
    assert required(result, "insert.flexure_x.yielding") == pytest.approx(P * H * EI_ALUMINUM / EI)
    assert required(result, "post.deflection") == pytest.approx(P * H**3 / (3 * EI))


def test_a_gap_leaves_more_to_the_post():
    result = guard_from(EXAMPLE, WELDED | {"insert_gap": "0.05 in"})
    deflection, on_post, _ = meshed(EI_ALUMINUM, [A], 0.05)
    assert (required(result, "post.flexure_x.yielding"), required(result, "post.deflection")) == pytest.approx(
        (on_post, deflection), 1e-4
    )


def test_a_loose_insert_does_not_help():
    result = guard_from(EXAMPLE, WELDED | {"insert_section": {"shape": "rod", "D": "2 in"}})
    assert required(result, "post.flexure_x.yielding") == pytest.approx(P * H)


def test_steel_in_a_grouted_post():
    result = guard_from(GROUTED, INSERT)
    assert required(result, "insert.flexure_x.yielding") == pytest.approx(meshed(EI_STEEL, [A])[2], 0.015)
    assert available(result, "insert.flexure_x.yielding") == pytest.approx(36 * (2.625**3 - 2.125**3) / 6 / 1.67)


def test_a_weld_within_the_insert_weakens_the_post_above_it_too():
    result = guard_from(GROUTED, INSERT | PICKETS)
    assert available(result, "post_above_insert.flexure_x.yielding") == pytest.approx((27 - 2.625**3) / 6 * 15 / 1.65)


def test_a_reinforced_post_draws_more_from_the_rail():
    stepped = 3 / ((H - A) ** 3 / EI_POST + (H**3 - (H - A) ** 3) / (EI_POST + EI_STEEL))
    alpha = stepped * 48**3 / (10100 * pi * (1.9**4 - 1.61**4) / 64)
    result = guard_from(GROUTED, INSERT | SHARED | {"sharing_posts": 3})
    assert value(result, "inner_post_share") == pytest.approx((1 / 6 + 0.5 / alpha) / (1 / 6 + 1.5 / alpha))


@pytest.mark.parametrize(
    ("inputs", "changes", "field"),
    [
        (EXAMPLE, INSERT | {"insert_weld": "1/4 in"}, "insert_material"),
        (EXAMPLE, WELDED | {"insert_weld": None}, "insert_weld"),
        (SCREWED, INSERT | {"joint_moment": "12 kip-in"}, "insert"),
        (GROUTED, INSERT | {"insert_section": {"shape": "bar", "d": "2.5 in", "t": "1 in"}}, "insert_section"),
        (GROUTED, INSERT | {"insert_height": "43 in"}, "insert_height"),
        (GROUTED, INSERT | {"section": {"shape": "rod", "D": "3 in"}}, "section"),
    ],
)
def test_an_insert_that_cannot_work_is_refused(inputs, changes, field):
    assert list(guard_from(inputs, changes)["errors"]) == [field]


@pytest.mark.parametrize("material", ["A36", "6061-T6 B221"])
def test_a_flat_bar_with_room_beside_it_buckles_sideways(material):
    bar = {"insert_material": material, "insert_section": {"shape": "bar", "d": "2.5 in", "t": "1/4 in"}}
    loose = GROUTED | INSERT | bar | {"section": "RT 3 x 3 x 0.25", "core_diameter": "5 in"}
    free, shimmed = guard_from(loose), guard_from(loose, {"insert_gap": 0})
    M_e = pi / (2.1 * A) * 2.5 * 0.25**3 / 6 * (29000 * 11200 if material == "A36" else 10100 * 3800) ** 0.5
    assert available(free, "insert.flexure_x.ltb") < min(M_e / 1.65, available(shimmed, "insert.flexure_x.yielding"))
    assert (
        shimmed["limit_states"].get("insert.flexure_x.ltb", {"ratio": 0})["ratio"]
        < free["limit_states"]["insert.flexure_x.ltb"]["ratio"]
    )
