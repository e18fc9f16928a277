"""Single welds against hand calculations. 6061-T6 has Ftuw = 24 ksi, 6063-T6 17 ksi, and filler 5356 35 ksi."""

from math import hypot, pi

import pytest

from tests.support import available, run


def part(thickness, material="6061-T6 B221"):
    return {"material": material, "thickness": f"{thickness} in"}


def weld(changes=None, **settings):
    inputs = {"size": "1/4 in", "length": "4 in", "filler": "5356", "part1": part(0.375), "part2": part(0.5)}
    return run("weld", inputs | (changes or {}), **settings)


def unmet(result):
    return [rule["id"] for rule in result["requirements"] if not rule["met"]]


STUD = {"type": "stud", "size": "1/2 in", "length": None, "part1": None, "stud_material": "6061-T6 B221"}
PLUG = {"type": "plug", "size": "1 in", "length": None}
COMPLETE = {"type": "complete_groove", "size": None}
FILLET, ROOT = 0.51 * 35 * 0.707, pi / 4 * (0.5 - 1.191 / 13) ** 2


@pytest.mark.parametrize(
    ("changes", "load", "weld_metal", "base_metal"),
    [
        ({}, "shear", FILLET, 14.4),
        ({}, "tension", FILLET, 14.4),
        ({"direction": "transverse"}, "shear", 1.36 * FILLET, 14.4),
        ({"count": 3, "both_sides": True}, "shear", 6 * FILLET, 6 * 14.4),
        ({"part2": part(0.5, "6063-T6 B221")}, "shear", FILLET, 0.6 * 17),
        ({"length": "0.8 in"}, "shear", 0.2 * 0.8 * FILLET, 0.2 * 0.8 * 14.4),
        ({"length": "40 in"}, "shear", 0.25 * 25 * FILLET, 0.25 * 25 * 14.4),
        ({"length": "40 in"}, "tension", 10 * FILLET, 144),
        ({"length": "40 in", "direction": "longitudinal"}, "shear", 10 * FILLET, 144),
        (COMPLETE, "tension", 35 * 1.5, 24 * 1.5),
        (COMPLETE, "shear", 21 * 1.5, 14.4 * 1.5),
        ({"type": "partial_groove"}, "tension", 21, 24),
        ({"type": "partial_groove"}, "shear", 21, 14.4),
        (PLUG, "shear", 21 * pi / 4, 14.4 * pi / 4),
        ({"type": "slot", "size": "1 in", "length": "3 in"}, "shear", 21 * (2 + pi / 4), 14.4 * (2 + pi / 4)),
        (STUD, "shear", 21 * ROOT, 14.4 * pi / 16),
        (STUD, "tension", 35 * ROOT, 24 * pi / 16),
    ],
)
def test_nominal_strengths(changes, load, weld_metal, base_metal):
    result = weld(changes, method="lrfd")
    assert available(result, f"{load}.weld_metal") == pytest.approx(0.75 * weld_metal)
    assert available(result, f"{load}.base_metal") == pytest.approx(0.75 * base_metal)


@pytest.mark.parametrize(
    ("settings", "changes", "load", "weld_metal", "base_metal"),
    [
        ({"code": "adm2015", "structure": "bridge"}, {}, "shear", FILLET / 2.2, 14.4 / 2.2),
        ({"code": "adm2005"}, {"direction": "transverse"}, "shear", 17 * 0.707 / 1.95, 15 / 1.95),
        ({"code": "adm2005", "structure": "bridge"}, COMPLETE, "tension", 35 * 1.5 / 2.2, 24 * 1.5 / 2.2),
        ({"code": "adm2005"}, PLUG, "shear", 17 * pi / 4 / 1.95, 15 * pi / 4 / 1.95),
    ],
)
def test_older_editions(settings, changes, load, weld_metal, base_metal):
    result = weld(changes, **settings)
    assert available(result, f"{load}.weld_metal") == pytest.approx(weld_metal)
    assert available(result, f"{load}.base_metal") == pytest.approx(base_metal)
    assert result["unconfirmed"]


def test_a_thin_part_tears_before_two_large_fillets():
    result = weld({"part1": part(0.125), "both_sides": True, "edge": "none", "shear": "5 kip"})
    assert (result["status"], result["governing"]) == ("fail", "shear.part_1")
    assert available(result, "shear.part_1") == pytest.approx(14.4 * 0.125 * 4 / 1.95)


def test_shear_and_tension_that_each_pass_can_fail_together():
    result = weld({"shear": "5 kip", "tension": "5 kip"})
    assert (result["status"], result["ratio"]) == ("fail", pytest.approx(hypot(5, 5) * 1.95 / FILLET))


def test_a_stud_adds_its_ratios_as_a_fastener_does():
    result = weld(STUD | {"shear": "0.5 kip", "tension": "1 kip"})
    assert result["ratio"] == pytest.approx(1.95 * (0.5 / (21 * ROOT) + 1 / (35 * ROOT)))


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({"size": "3/16 in"}, []),
        ({"size": "3/16 in", "part2": part(0.51)}, ["least_size"]),
        ({"size": "1/8 in", "part1": part(0.125), "part2": part(0.25)}, []),
        ({"part2": part(0.79)}, ["least_size"]),
        ({"size": "6 mm", "part2": part(0.76)}, []),
        ({"size": "5 mm", "part2": part(0.76)}, ["least_size"]),
        ({"size": "5/16 in"}, []),
        ({"size": "3/8 in"}, ["greatest_size"]),
        ({"part1": part(0.25)}, ["greatest_size"]),
        ({"size": "3/8 in", "edge": "built_out"}, []),
        ({"size": "3/8 in", "edge": "part2"}, []),
        ({"size": "1/2 in", "edge": "none"}, []),
        ({"intermittent": True, "length": "1.5 in"}, []),
        ({"intermittent": True, "length": "1.4 in"}, ["segment_length"]),
        ({"type": "slot", "size": "1 in", "length": "3.75 in"}, []),
        ({"type": "slot", "size": "1 in", "length": "3.8 in"}, ["slot_length"]),
        (STUD | {"part2": part(0.24)}, ["base_thickness"]),
        (STUD | {"part2": part(0.125), "stud_process": "capacitor_discharge"}, []),
    ],
)
def test_size_and_length_rules(changes, rules):
    result = weld(changes)
    assert (unmet(result), result["status"]) == (rules, "fail" if rules else "no_loads")


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        (PLUG | {"tension": "1 lb"}, "adm2020"),
        ({"type": "partial_groove", "groove_angle": 45, "shear": "1 lb"}, "adm2020"),
        (STUD | {"shear": "1 lb"}, "adm2005"),
    ],
)
def test_what_has_no_rule_never_passes(changes, code):
    assert weld(changes, code=code)["status"] == "not_covered"


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"size": None}, "size", "required"),
        ({"type": "complete_groove"}, "size", "partial penetration"),
        ({"type": "partial_groove", "size": "0.4 in"}, "size", "deeper"),
        ({"type": "slot", "size": "5 in"}, "length", "shorter than it is wide"),
        ({"part1": part(0.375, "2014-T6 B221")}, "part1", "no welded strengths"),
        (STUD | {"size": "0.6 in"}, "threads_per_inch", "No UNC thread"),
        (STUD | {"threads_per_inch": 2}, "threads_per_inch", "no core"),
    ],
)
def test_impossible_input_is_an_error_at_its_field(changes, field, words):
    assert words in weld(changes)["errors"][field]
