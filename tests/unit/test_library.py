import pytest

from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.library.fasteners import find_filler, find_grade, find_thread
from materials.library.metals import find_material
from materials.library.sections import find_section
from materials.shapes.catalog import property_rows

LIBRARY = bundled_library()


def metal(name, *thicknesses, table="2020"):
    return find_material(LIBRARY, table, name).at(thicknesses)


@pytest.mark.parametrize(
    ("name", "thicknesses", "F_tu", "F_ty"),
    [
        ("6061-T6 B209", [0.25], 42, 35),
        ("6061-t6", [0.25], 38, 35),
        ("6061 T6511, ASTM B221", [3], 38, 35),
        ("alclad 3003-h14 b209", [0.1], 19, 16),
        ("6063-T5 B221", [0.5], 22, 16),
        ("6063-T5 B221", [0.5004], 21, 15),
        ("6063-T5 B221", [0.25, 0.75], 21, 15),
        ("5456-H321 B928", [3 / 16], 46, 33),
    ],
)
def test_the_weakest_row_that_applies_is_taken(name, thicknesses, F_tu, F_ty):
    found = metal(name, *thicknesses)
    assert (found.F_tu, found.F_ty) == (F_tu, F_ty)


def test_each_edition_has_its_own_derived_strengths():
    new, old = metal("5052-H32 B209", 0.1), metal("5052-H32 B209", 0.1, table="2005")
    assert (new.F_cy, new.F_su, new.E) == pytest.approx((20.7, 18.6, 10100))
    assert (old.F_cy, old.F_su, old.E) == (21, 19, 10200)


@pytest.mark.parametrize(("filler", "thickness", "F_ty"), [("4043", 0.375, 15), ("4043", 0.5, 11), ("5356", 0.5, 15)])
def test_welded_6061_depends_on_filler_and_thickness(filler, thickness, F_ty):
    welded = metal("6061-T6 B221", thickness).weld_affected(filler, thickness)
    assert (welded.F_tu, welded.F_ty, welded.F_cy, welded.artificially_aged) == (24, F_ty, F_ty, False)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("3003-H16 B209", r"0\.006.in to 0\.162.in"),
        ("6061-T7", "Did you mean 6061-T6"),
        ("6061-T6 B928", "listed to B209"),
        ("6061-T4", "not in this edition's table"),  # It has typical properties only.
    ],
)
def test_a_bad_material_is_explained(name, message):
    with pytest.raises(InputError, match=message):
        metal(name, 0.25)


@pytest.mark.parametrize(
    ("typed", "designation"),
    [
        ("i5×3.7", "I 5 x 3.70"),
        ("AW 8X6.18", "I 8 x 6.18"),
        ("rt 2.5x1x.125", "RT 2 1/2 x 1 x 1/8"),
        ("RT 2½ x 1 x 1/8", "RT 2 1/2 x 1 x 1/8"),
        ("nps 2-1/2 sch 40", "NPS 2 1/2 x SCH 40"),
        ("1 1/2 OD x 1/16 wall", "1.500 OD x 0.062 WALL"),
    ],
)
def test_a_designation_is_found_however_it_is_typed(typed, designation):
    assert find_section(LIBRARY, typed).designation == designation


def test_every_designation_and_alias_finds_its_own_row():
    for row in LIBRARY.sections:
        for name in filter(None, (row.designation, row.alias)):
            assert find_section(LIBRARY, name) is row


def test_computed_properties_agree_with_the_tables():
    # Tees are printed to two digits, and have a test of their own.
    for row in (row for row in LIBRARY.sections if row.shape != "tee"):
        for name, _, tabulated, computed in property_rows(row):
            if name in ("A", "Ix", "Iy") and tabulated:
                # The smallest pipes are tabulated to two digits, and the slopes of flanges are nominal.
                tolerance = 0.03 if row.dimensions.get("slope") else 0.015
                assert computed == pytest.approx(tabulated, rel=tolerance, abs=0.0005), (row.designation, name)


def test_fasteners_are_found_however_they_are_typed():
    assert {find_thread(LIBRARY, "UNC", size).D for size in ("1/4", '1/4"', "0.25", "1/4-20", "¼ in")} == {0.25}
    assert {find_thread(LIBRARY, "spaced", size).n for size in ("#12", "12", "No. 12", "#12-14")} == {14}
    assert find_grade(LIBRARY, "screw", "316 stainless CW1").name == "ASTM F593 CW1"
    assert find_grade(LIBRARY, "bolt", "Grade 2").at(1.0).Ftu == 60
    assert find_filler(LIBRARY, "ER5356").Ftuw == 35
    with pytest.raises(InputError, match="Choose"):
        find_grade(LIBRARY, "screw", "SAE J429 Grade 8")  # Too hard for a screw.
