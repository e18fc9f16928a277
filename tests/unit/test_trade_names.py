"""Sections by the names that engineers use, the further shapes, and the further alloys."""

from math import pi

import pytest
from pytest import approx  # noqa: PT013

from materials.errors import InputError
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED
from materials.library.bundled import bundled_library, read_rows
from materials.library.metals import find_material
from materials.library.sections import find_section, search_sections
from materials.shapes.catalog import property_rows
from tests.member_support import check, values
from tests.support import available

LIBRARY = bundled_library()
NAMES = {
    "RT 4 x 4 x 0.250": ["HSS4x4x1/4", "TS 4X4X.25", '4" x 4" x 1/4" tube', "4 sq x 1/4", "4×4×¼ square tubing"],
    "RT 6 x 4 x 3/16": ["hss6x4x3/16", "6x4x.188 rect tube"],
    "NPS 1 1/2 x SCH 40": ["1.5 pipe", "1 1/2 NPS Sch 40", '1-1/2" sch. 40 pipe', "Pipe 1½ STD", "HSS1.900x0.145"],
    "NPS 2 x SCH 80": ['2" sch 80', "2in sch80", "Pipe2XS", "schedule 80 2 inch pipe", "2 extra strong pipe"],
    "NPS 1/2 x SCH 40": ["sch 40 1/2"],
    "4.000 OD x 0.250 WALL": ["HSS 4.000x0.250", '4" O.D. x 1/4 wall tube', "4 round x .25"],
    "L 2 x 2 x 1/4": ["2x2x1/4 angle", "L2x2x0.25"],
    "LS 1 x 1 x 1/8": ["L1x1x1/8", "1x1x1/8 sharp corner angle"],
}


@pytest.mark.parametrize("designation", NAMES)
def test_an_engineers_name_finds_its_section(designation):
    assert {find_section(LIBRARY, typed).designation for typed in NAMES[designation]} == {designation}


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("RT 2 x 4", "Which way"),
        ("HSS2x4x1/8", "“RT 4 x 2 x 1/8 flat” if it is 2 in deep"),
        ("L3x4x1/4", "Which leg"),
        ("4x4x1/4", "does not say what shape"),
        ("RT 4 x 2", "Give every size"),
        ("pipe 12 std", "not in the catalog"),  # Its wall is thinner than that of Schedule 40.
        ("HSS 4x4x0.25 mm", "not in the catalog"),
        ("T 3 x 5 x 4.02", "do not give its printed properties"),
        ("I 5 x 3.5", "Did you mean .*I 5 x 3.70"),
    ],
)
def test_a_doubtful_name_is_asked_about(typed, message):
    with pytest.raises(InputError, match=message):
        find_section(LIBRARY, typed)


@pytest.mark.parametrize(
    "typed", ["HSS7x7x1/4", "HSS 4x4x5/16", "RT 4 x 4 x 3/4", "steel tube 4x4x1/4", "9x9x1/2 tube"]
)
def test_no_angle_is_suggested_for_a_tube(typed):
    with pytest.raises(InputError) as refusal:
        find_section(LIBRARY, typed)
    assert " L " not in str(refusal.value)
    assert " LS " not in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "A", "Ix"),
    [
        ('3/4" rod', pi * 0.75**2 / 4, pi * 0.75**4 / 64),
        ("1 in round bar", pi / 4, pi / 64),
        ("1 sq bar", 1, 1 / 12),
        ("FB 2 x 1/4", 0.5, 0.25 * 2**3 / 12),
        ("Bar 4 x 0.5 flat", 2, 4 * 0.5**3 / 12),
        ("RT 4.5 x 2 x 1/8", 9 - 4.25 * 1.75, (2 * 4.5**3 - 1.75 * 4.25**3) / 12),
        ("T 3 x 3 x 1/4", 1.4375, (0.25 * 2.75**3 + 3 * 0.25**3) / 12 + 0.75 * 0.6875 / 1.4375 * 1.5**2),
    ],
)
def test_a_name_with_every_size_needs_no_row_in_the_catalog(typed, A, Ix):
    result = check(typed, 48)
    assert values(result, "A Ix") == approx([A, Ix], rel=1e-3)
    assert any("taken by its dimensions" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1/2 x 4 bar", "Which way"),
        ("RT 2 x 4.5 x 1/8", "Which way"),
        ("100x50x3 tube", "not in the catalog"),
        ("12 rod", "not in the catalog"),
        ("T 1 x 1 x 0.35", "not in the catalog"),
        ("RT 1 x 1 x 3/4", "not a possible shape"),
    ],
)
def test_sizes_that_leave_a_doubt_are_not_taken(typed, message):
    assert message in check(typed, 48)["errors"]["section"]


def test_a_channel_is_found_by_its_depth_and_weight_in_any_series():
    assert find_section(LIBRARY, "C10x6.14").designation == "CS 10 x 6.14"


def test_a_tube_laid_flat_has_its_axes_exchanged_and_is_offered():
    flat = check("RT 4 x 2 x 1/8 flat", 48)
    assert values(flat, "Ix Iy") == approx([(4 * 2**3 - 3.75 * 1.75**3) / 12, (2 * 4**3 - 1.75 * 3.75**3) / 12])
    offered = [row.designation for row in search_sections(LIBRARY, "hss 2x4x1/8")]
    assert offered == ["RT 4 x 2 x 1/8", "RT 4 x 2 x 1/8 flat"]


def test_what_a_name_left_unsaid_is_noted():
    assert any("gives no schedule" in note for note in check("1.5 pipe", 48)["notes"])
    assert not any("schedule" in note for note in check("1.5 sch 40", 48)["notes"])


@pytest.mark.parametrize(
    ("family", "count", "tolerance"),
    [
        ("square_end_angles", 54, 0.005),
        ("canadian_channels", 25, 0.007),
        ("zees", 13, 0.007),
        ("tees", 12, 0.02),
        ("tapered_tees", 20, 0.02),
    ],
)
def test_the_further_shapes_have_their_printed_properties(family, count, tolerance):
    """To the tolerance, or to a unit in the last printed digit. A row's note names what the source has wrong."""
    printed = {row["designation"]: row for row in read_rows(f"sections/{family}")}
    rows = [row for row in LIBRARY.sections if row.family == family]
    assert len(rows) == count
    for row in rows:
        for name, _, tabulated, computed in property_rows(row):
            is_misprinted = f"gives {name} =" in row.note or (name == "Sx" and "gives Ix =" in row.note)
            if tabulated and name not in ("J", "Cw", "Zx") and not is_misprinted:
                digit = 10.0 ** -len(printed[row.designation][name].partition(".")[2])
                assert computed == approx(tabulated, rel=tolerance, abs=digit), (row.designation, name)


@pytest.mark.parametrize("section", ["T 2 x 2 x 1.26", "T 2 x 2 x 1.13", "Z 3 x 2 11/16 x 2.33", "CS 4 x 1.90"])
def test_a_further_shape_reaches_a_verdict(section):
    assert check(section, 36, Mx="0.5 kip-in", compression="0.2 kip", Vy="0.1 kip")["status"] == "pass"


@pytest.mark.parametrize(("material", "F_ty", "F_tu"), [("6005A-T5", 31, 38 / 1.25), ("6063-T4", 10, 19)])
def test_a_further_alloy_is_reported_as_outside_the_table(material, F_ty, F_tu):
    result, A = check("RT 2 x 2 x 1/8", 48, material), 4 - 1.75**2
    assert available(result, "tension.yielding") == approx(F_ty * A / 1.65)
    assert available(result, "tension.rupture") == approx(F_tu * A / 1.95)
    assert any("outside the ADM's table" in note for note in result["notes"])
    welded = check("RT 2 x 2 x 1/8", 48, material, weld={"type": "transverse", "filler": "5356"})
    assert welded["status"] == "not_covered"
    assert "no welded strengths" in welded["not_covered"][0]["reason"]


def test_evidence_follows_the_sources():
    def metal(name, t):
        return find_material(LIBRARY, "2020", name).at([t])

    assert [metal(*each).evidence for each in (("6463-T6", 0.1), ("6063-T5", 0.75), ("3105-H14", 0.04))] == [
        SINGLE,
        CONFIRMED,
        UNCONFIRMED,
    ]
    thick = metal("6061-T6 B221", 0.5)
    assert [thick.weld_affected(filler, 0.5).evidence for filler in ("4043", "5554")] == [SINGLE, UNCONFIRMED]
