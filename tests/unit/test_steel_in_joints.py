"""Steel fasteners, steel parts, and the names that engineers give them."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.library.fasteners import find_grade
from materials.library.steels import find_steel
from materials.library.threads import designation, find_thread
from tests.support import available, run_example

LIBRARY = bundled_library()
A_S, A_R = (pi / 4 * (0.25 - depth / 20) ** 2 for depth in (0.9743, 1.2269))  # Of a 1/4-20 screw.
TIR = {"fastener_basis": "tir_a9", "screw_material": "F593 CW1"}


def part(t, material="A36"):
    return {"material": material, "thickness": f"{t} in"}


@pytest.mark.parametrize(
    ("grade", "names"),
    [
        ("F593 AF", "304;304 stainless;18-8;18-8 SS;316 SS;SS316;Type 316L;stainless steel;300 series;F593A;F593E;A2"),
        ("F593 A", "F593 A;ASTM F593 Condition A;F593B;F593F"),
        ("F593 CW1", "F593C;ASTM F593G;F-593C;CW1;304 CW1;316 SS CW1;F593 CW;316 F593G"),
        ("Group 5 H", "410;410 stainless;410 SS;F593 Group 5 H"),
        ("Group 5 HT", "410 HT;F593 Group 5 HT"),
        ("Group 4 A", "430 stainless;F593 Group 4 A"),
        ("A4-70", "A4-70;a4 70;ISO 3506 A4-70;A4-70 stainless"),
        ("Grade 5", "Grade 5;Gr. 5;SAE Gr5"),
        ("Grade 8", "Grade 8"),
        ("Class 8.8", "8.8;Class 8.8;Grade 8.8"),
        ("A307 Grade A", "A307;ASTM A307 Grade A;A307 galvanized;HDG A307 hex bolt"),
        ("A325", "A325;ASTM A325"),
    ],
)
def test_names_of_grades(grade, names):
    for name in names.split(";"):
        assert find_grade(LIBRARY, "bolt", name).at(0.5).name.endswith(grade), name


def test_a_blind_rivet_has_only_its_manufacturers_strength():
    assert {find_grade(LIBRARY, "rivet", name).name for name in ("5056", "304 SS")} == {"Other"}


@pytest.mark.parametrize("name", ["steel", "A4-50", "Grade 9", "304 plastic", ""])
def test_a_name_that_fixes_no_strength_is_refused(name):
    with pytest.raises(InputError):
        find_grade(LIBRARY, "bolt", name)


@pytest.mark.parametrize(
    ("series", "typed", "expected"),
    [
        ("spaced", "#14", "1/4-14"),
        (None, "No. 14", "1/4-14"),
        (None, "#14-14", "1/4-14"),
        ("UNC", "#10-32", "#10-32"),
        (None, "10-24", "#10-24"),
        (None, '1/4"-20 UNC', "1/4-20"),
        ("spaced", "1/4-20", "1/4-20"),
        (None, "1/4 UNF", "1/4-28"),
        ("UNC", "M6", "M6"),
        (None, "m6 x 1.0", "M6"),
        (None, "M8x1", "M8x1"),
        (None, "ST4.8", "#10-16"),
    ],
)
def test_names_of_threads(series, typed, expected):
    assert designation(find_thread(LIBRARY, series, typed)) == expected


def test_a_bare_size_needs_its_thread_and_a_bare_alloy_gets_a_note():
    assert "1/4-20" in run_example("screw", {"thread": None})["errors"]["size"]
    result = run_example("screw", {"size": "M6", "thread": None, "screw_material": "304", "shear": "30 lb"})
    assert result["status"] == "pass"
    assert any("weakest" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("typed", "F_u"),
    [
        ("ASTM A-36", 58),
        ("A572 Gr. 50", 65),
        ("A572-50", 65),
        ("A500", 58),
        ("A500 Gr C", 62),
        ("33 ksi steel stud", 45),
    ],
)
def test_names_of_steels(typed, F_u):
    assert find_steel(typed).rows[0].Ftu == F_u


@pytest.mark.parametrize(("method", "k"), [("asd", 0.75), ("lrfd", 0.9)])
@pytest.mark.parametrize(("kind", "more"), [("screw", {}), ("bolt", {"manufacturer_tension": "9 kip"})])
def test_a_soft_fastener_is_held_below_its_yield(kind, more, method, k):
    result = run_example(kind, {"size": "1/4", f"{kind}_material": "F593 AF"} | more, method=method)
    assert available(result, f"tension.{kind}") == approx(k * 20 * A_S)
    assert available(result, f"shear.{kind}") == approx(k * 20 * A_R / sqrt(3))


def test_tir_a9_as_a_basis():
    result = run_example("screw", TIR)
    assert available(result, "tension.screw") == approx(100 / 3 * A_S)
    assert available(result, "shear.screw") == approx(100 / 3 / sqrt(3) * A_R)
    assert available(result, "tension.stripping") == approx(0.06 * 20 * 0.018 * 100 / 3 / sqrt(3))
    large = run_example("screw", TIR | {"size": "3/8", "thread": "spaced", "hole_diameter": "0.4 in"})
    assert available(large, "tension.screw") == approx(100 / 2.5 * pi / 4 * 0.299**2)
    assert available(large, "shear.bearing_1") == approx(0.75 * 0.06 * 24 / 2.5)
    bolt = run_example("bolt", {"size": "3/8", "fastener_basis": "tir_a9", "bolt_material": "F593C"})
    assert available(bolt, "tension.bolt") == approx(100 / 2.5 * pi / 4 * (0.375 - 0.9743 / 16) ** 2)
    for changes, method in ((TIR, "lrfd"), ({"fastener_basis": "tir_a9"}, "asd")):
        assert list(run_example("screw", changes, method=method)["errors"]) == ["fastener_basis"]


@pytest.mark.parametrize(
    ("t", "stated", "R_n"), [(0.06, 0.2, 0.2), (0.06, 9, 1.01 * 0.25 * 0.06 * 23), (0.03, 0.1, 0.1)]
)
def test_a_manufacturers_pull_out_caps_the_formula_or_stands_in_for_none(t, stated, R_n):
    result = run_example("screw", {"part2": part(t, "5052-H32 B209"), "pull_out_strength": f"{stated} kip"})
    assert available(result, "tension.pull_out") == approx(R_n / 3)


def test_a_screw_into_steel():
    result = run_example("screw", {"part1": part(0.125, "6061-T6 B221"), "part2": part(0.06, "Stud Grade 33")})
    assert available(result, "shear.bearing_2") == approx(2.7 * 0.06 * 0.25 * 45 / 3)
    assert available(result, "shear.tilting") == approx(4.2 * sqrt(0.06**3 * 0.25) * 45 / 3)
    assert available(result, "tension.pull_out") == approx(0.85 * 0.06 * 0.25 * 45 / 3)
    between = run_example("screw", {"part1": part(0.04), "part2": part(0.05)})
    tilting, bearing = 4.2 * sqrt(0.05**3 * 0.25) * 58, 2.7 * 0.04 * 0.25 * 58
    assert available(between, "shear.tilting") == approx((tilting + (bearing - tilting) / 6) / 3)


@pytest.mark.parametrize("code", ["adm2020", "adm2005"])
def test_bolts_in_steel(code):
    result = run_example("bolt", {"part2": part(0.25)}, code=code)
    assert available(result, "shear.bearing_2") == approx(1.2 * (1 - 0.5625 / 2) * 0.25 * 58 / 2)
    group = run_example("bolt_group", {"part1": part(0.25), "Vx": "5 kip", "Vy": None}, code=code)
    assert available(group, "plate_tension.rupture") == approx((8.5 - 3 * 0.625) * 0.25 * 58 / 2)
    assert group["status"] == "pass"
    assert run_example("bolt", {"part2": part(0.25)}, code="adm2015", structure="bridge")["status"] == "not_covered"


def test_example_30_takes_its_printed_root_diameter_and_checks_its_washer():
    result = run_example("screw", {"shear": None, "tension": None}, code="adm2005")
    assert result["values"]["root_diameter"]["value"] == approx(0.1876)
    assert [rule["met"] for rule in result["requirements"] if rule["id"] == "head_diameter"] == [True]
