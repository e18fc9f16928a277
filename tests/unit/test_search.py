"""The search for what passes. Expected values are worked beside each test; every offer is run again by itself."""

import re
from copy import deepcopy

import pytest

from checks import scripting
from checks.calculation import calculate
from checks.inputs import Amount, Inputs
from checks.kinds import all_kinds, get_kind
from checks.linked_list import calculate_all
from checks.search import least, searchable, trials, ways_to_pass
from checks.search.catalog import fitting_material
from checks.search.roles import role_of
from checks.sheet import Status
from checks.sizing import fitting_materials, lightest_in
from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.units import LENGTH
from tests.linked import load_path

LIBRARY = bundled_library()
SCREW_PLY = {"material": "6063-T5 B221", "thickness": "1/8 in"}
EXPANSION = {
    "type": "expansion",
    "diameter": "1/2 in",
    "hef": "3.25 in",
    "Nsa": "10 kip",
    "Vsa": "5 kip",
    "Np": "5 kip",
    "hmin": "5 in",
    "cac": "8 in",
    "fc": "4000 psi",
    "thickness": "10 in",
}


def example(kind, **changes):
    return {"check": kind, "inputs": dict(get_kind(kind).example) | changes}


def status(file, offer):
    return calculate(file | {"inputs": offer["inputs"]}, trace=False).status


def values(found, name=None):
    return [offer["inputs"][name or found["input"]] for offer in found["passing"]]


def changes(offer):
    return {change["input"]: change["to"] for change in offer["changes"]}


def bearing(force, **settings):
    part = {"material": "6061-T6 B221", "thickness": "1/8 in"}
    return {
        "check": "flat_bearing",
        **settings,
        "inputs": {"part": part, "length": "2 in", "width": "8 in", "compression": force},
    }


@pytest.mark.parametrize(("units", "expected"), [("us", ["1/2 in", "5/8 in"]), ("si", ["10 mm", "12 mm"])])
def test_the_least_stock_thickness(units, expected):
    # J.8: 1.33 × 38 ksi × 2 in × t/1.95 ≥ 20 kip, so t ≥ 0.386 in, or 9.8 mm.
    found = least(bearing("20 kip", units=units), LIBRARY, "part.thickness", most=2)
    assert [changes(offer) for offer in found["passing"]] == [{"part.thickness": each} for each in expected]


def _purlin(width):
    loads = [{"type": "pressure", "case": case, "p": "50 psf", "width": width} for case in "DL"]
    section = {"shape": "rectangular_tube", "d": "4 in", "b": "2 in", "t": "1/8 in"}
    inputs = {"material": "6061-T6 B221", "section": section, "spans": ["8 ft"], "loads": loads}
    return {"check": "beam", "inputs": inputs | {"deflection_limit": 360, "self_weight": False}}


def test_the_greatest_span_and_spacing():
    # I = (2 × 4³ − 1.75 × 3.75³)/12 = 2.976 in⁴, and 5wL³/(384 × 10,100 I) ≤ 1/360 gives wL³ ≤ 6,412 kip·in².
    # Under 100 psf on 2 ft, L ≤ 72.7 in. On a span of 96 in, the width is 10.4 in at most.
    assert values(least(_purlin("2 ft"), LIBRARY, "spans", most=2)) == [["6'-0\""], ["5'-9\""]]
    [offer] = least(_purlin("2 ft"), LIBRARY, "loads.1.width", most=1)["passing"]
    assert changes(offer) == {"loads.1.width": "10 in", "loads.2.width": "10 in"}
    assert "stay as they are" in offer["cautions"][0]


def test_passing_is_not_taken_to_be_monotonic():
    # Shear asks for a larger bolt; J.3.4 asks for 1.5 D to the edge, which 1 in gives only up to 5/8 in.
    file = example("bolt", tension=0, shear="2 kip", edge_distance="1 in")
    found = least(file, LIBRARY, "size", most=50)
    assert (values(found)[-1], found["tried"][-1]) == ("5/8", "1")
    alone = [size for size in found["tried"] if status(file, {"inputs": file["inputs"] | {"size": size}}) == "pass"]
    assert values(found) == alone


def test_a_sections_own_family_comes_first_in_a_product_that_fits():
    inputs = {"material": "6061-T6 B209", "section": "NPS 1 x SCH 40", "length": "2 ft", "tension": "20 kip"}
    # Rupture: 38 ksi × A/1.95 ≥ 20 kip, so A ≥ 1.026 in². As plate, at 42 ksi, less would do.
    [offer] = least({"check": "member", "inputs": inputs}, LIBRARY, "section", most=1)["passing"]
    areas = {row.designation: row.tabulated["A"] for row in LIBRARY.sections if row.family == "pipes"}
    lightest = min((name for name in areas if areas[name] >= 1.026), key=areas.get)
    assert changes(offer) == {"section": lightest, "material": "6061-T6 B429"}
    file = {"check": "member", "inputs": inputs}
    [sized] = lightest_in(file, LIBRARY, fitting_materials(file, LIBRARY, ["pipes"]), most=1).passing
    assert sized.section.name == lightest


@pytest.mark.parametrize(
    ("material", "family", "expected"),
    [
        ("6063-T6 B221", "pipes", "6063-T6 B429"),
        ("6063-T6 B241", "pipes", "6063-T6 B241"),
        ("6005A-T61 B221", "pipes", "6005A-T61 B221"),
        ("6061-T6 B429", "aa_i_beams", "6061-T6 B221"),
        ("6061-t6 astm b308", "angles", "6061-t6 astm b308"),
        ("6061-T6 B308", "rectangular_tubes", "6061-T6 B221"),
        ("6061-T6", "pipes", "6061-T6"),
        ("6061-T651 B209", "angles", None),
        ("A36", "pipes", "A36"),
        ({"Ftu": "38 ksi"}, "pipes", {"Ftu": "38 ksi"}),
    ],
)
def test_the_product_fits_the_family(material, family, expected):
    assert fitting_material(material, family, LIBRARY, "2020") == expected


def test_a_hole_keeps_its_clearance_and_a_head_its_proportion():
    file = example("screw", size="#8", thread="spaced", hole_diameter="0.177 in", head_diameter="0.328 in")
    file["inputs"] |= {"part1": SCREW_PLY, "part2": SCREW_PLY, "shear": "50 lb", "root_diameter": "0.12 in"}
    offers = {changes(offer).get("size"): changes(offer) for offer in least(file, LIBRARY, "size")["passing"]}
    # A #12 is 0.216 in, and a #8 is 0.164 in.
    expected = {"size": "#12-14", "hole_diameter": "0.229 in", "head_diameter": "0.432 in", "root_diameter": None}
    assert offers["#12-14"] == expected


@pytest.mark.parametrize(
    ("file", "name", "reason"),
    [
        (example("bolt", manufacturer_shear="5 kip"), "size", "for this size"),
        (
            {"check": "concrete_anchor", "method": "lrfd", "inputs": EXPANSION | {"tension": "1 kip"}},
            "diameter",
            "size",
        ),
        (example("element", rs="0.2 in"), "stiffener_depth", "belongs to these dimensions"),
        (example("mullion", spacing="=bay") | {"project": {"bay": "5 ft"}}, "spacing", "linked"),
    ],
)
def test_an_input_that_other_values_rest_on_is_held(file, name, reason):
    with pytest.raises(InputError, match=reason):
        least(file, LIBRARY, name)


def test_a_products_values_are_never_taken_to_a_shallower_anchor():
    file = {"check": "concrete_anchor", "method": "lrfd", "inputs": EXPANSION | {"tension": "2.2 kip"}}
    found = least(file, LIBRARY, "hef", most=1)
    # Category 3 breakout: 0.45 × 17 × √4000 × hef^1.5 ≥ 2,200 lb needs only 2.75 in.
    assert found["tried"][0] == "3 1/2 in"
    assert changes(found["passing"][0]) == {"hef": "3 1/2 in", "hmin": None, "cac": None}
    assert "report lists this embedment" in found["passing"][0]["cautions"][0]


def test_a_linked_calculation_is_searched_under_its_sources_forces():
    purlin, girder, *_ = load_path()
    alone = girder | calculate_all([purlin, girder], trace=False)[-1].resolved
    found = least(alone, LIBRARY, "section", families=["rectangular_tubes"], most=1)
    sections = found["tried"][-1], found["tried"][-2]
    lists = [[purlin, girder | {"inputs": girder["inputs"] | {"section": each}}] for each in sections]
    assert values(found) == [sections[0]]
    assert [calculate_all(each, trace=False)[-1].status for each in lists] == [Status.PASS, Status.FAIL]


def _overloaded(raw, factor):
    if isinstance(raw, dict):
        return {key: _overloaded(value, factor) for key, value in raw.items()}
    if isinstance(raw, list):
        return [_overloaded(value, factor) for value in raw]
    match = isinstance(raw, str) and re.fullmatch(r"(-?[\d.]+) ((kip|lb)(-\w+)?|p[ls]f)", raw)
    return f"{float(match[1]) * factor:.4g} {match[2]}" if match else raw


@pytest.mark.parametrize(
    "kind",
    "base_plate beam bolt bolt_group clip concrete_anchor grating member mullion panel pin rivet screw_group weld "
    "weld_group wood_screw".split(),
)
def test_an_overloaded_example_is_led_to_a_pass(kind):
    file = example(kind)
    file["inputs"] = _overloaded(file["inputs"], 1.8 / calculate(file, trace=False).ratio)
    given = deepcopy(file)
    ways = ways_to_pass(file, LIBRARY)
    assert (ways["status"], ways["passes"], file) == ("fail", True, given)
    assert status(file, ways["steps"][-1]) is Status.PASS
    failing = {each["id"] for each in ways["shortfalls"]}
    for cure in ways["cures"]:
        states = calculate(file | {"inputs": cure["inputs"]}, trace=False).to_json()["limit_states"]
        still = {key for key, state in states.items() if state["ratio"] > 1 + 1e-9}
        assert cure["cures"]
        assert still <= failing - {each["id"] for each in cure["cures"]}


def test_a_second_fastener_is_given_a_spacing_that_is_permitted():
    file = example("bolt_group", rows=1, gage=None)
    offers = least(file, LIBRARY, "rows")["passing"]
    # J.3.3: 2.5 diameters of a 1/2 in bolt.
    assert changes(offers[-1])["gage"] == "1 1/4 in"


def test_an_input_that_is_kept_does_not_change():
    file = bearing("20 kip")
    # 1.33 × 38 ksi × 1/8 in × L/1.95 ≥ 20 kip, so L ≥ 6.17 in.
    assert list(map(changes, ways_to_pass(file, LIBRARY, keep=["part.thickness"])["steps"])) == [{"length": "6 1/2 in"}]
    ways = ways_to_pass(file, LIBRARY, keep=["part.thickness", "length"])
    assert (ways["passes"], ways["steps"], ways["remaining"]) == (False, [], ways["shortfalls"])


def test_a_search_that_runs_out_of_time_says_so(monkeypatch):
    ticks = iter(range(10**6))
    monkeypatch.setattr(trials, "process_time", lambda: 10 * next(ticks))
    assert not least(bearing("20 kip"), LIBRARY, "part.thickness")["complete"]
    ways = ways_to_pass(bearing("200 kip"), LIBRARY)
    assert (ways["complete"], ways["passes"]) == (False, False)


@pytest.mark.parametrize(
    ("file", "name", "options", "message"),
    [
        (bearing("20 kip"), "part.thicknes", {}, "Did you mean"),
        (bearing("20 kip"), "compression", {}, "not an input that a search can vary"),
        (bearing("20 kip"), "length", {"most": 0}, "1 to 50"),
        (bearing("20 kip"), "length", {"families": ["pipes"]}, "only to a search for a section"),
        (example("member"), "section", {"families": ["pipe"]}, "not a family"),
        (bearing("20 in"), "length", {}, "force"),
        (bearing(0), "length", {}, "Enter the loads"),
        ([], "length", {}, "is an object"),
    ],
)
def test_a_bad_request_names_its_cause(file, name, options, message):
    with pytest.raises(InputError, match=message):
        least(file, LIBRARY, name, **options)


def test_a_declaration_overrides_what_a_name_suggests():
    class Declared(Inputs):
        cap_thickness = Amount(LENGTH, "Cap")
        glass_thickness = Amount(LENGTH, "Glass", search="fixed")
        reach = Amount(LENGTH, "Reach", search="span")

    fields = Declared.fields()
    found = [role_of(name, field, fields) for name, field in fields.items()]
    assert [role and role.name for role in found] == ["thickness", None, "span"]


def test_every_kind_that_judges_loads_can_list_its_variables():
    for kind in all_kinds():
        file = example(kind.name) | {"code": kind.editions[0].id}
        if not kind.slow and calculate(file, trace=False).status is Status.PASS:
            names = {each["input"] for each in searchable(file, LIBRARY)}
            controls = {
                each.name for each in kind.inputs.controls(kind.inputs.to_form(kind.example), "", kind.units("us"))
            }
            assert names <= controls, kind.name


def test_anchors_and_plate_move_out_with_a_larger_post():
    file = example("base_plate", section="RT 3 x 3 x 0.25", pitch="5 in", gage="5 in")
    file["inputs"] |= {"plate_width": "7 in", "plate_depth": "7 in"}
    bench = trials.Bench(file, LIBRARY)
    [larger] = [each for each in bench.variable("section", "").larger() if each.raw == "RT 5 x 3 x 1/4"]
    moved = bench.attempt(bench.start, trials.Move("section", larger)).inputs
    # The anchors were 1 in from the post and from the edge, and still are.
    assert [moved[name] for name in ("pitch", "plate_width", "gage", "plate_depth")] == ["5 in", "7 in", "7 in", "9 in"]


def test_sections_that_share_a_material_leave_it_as_it_is():
    bench = trials.Bench(
        example("sign", rails="NPS 2 x SCH 40", posts={"shape": "round_tube", "D": "6 in", "t": "1/4 in"}), LIBRARY
    )
    rails, posts = (bench.variable(name, "") for name in ("rails", "posts"))
    assert list(rails.edits(rails.larger()[0])) == [("rails",)]
    # The example's B221 does not cover pipe.
    assert {value.raw.startswith("NPS") for group in posts.best_first() for value in group} == {False}


def test_a_script_searches():
    file = bearing("20 kip")
    assert [each["input"] for each in scripting.searchable(file)] == ["part.thickness", "length", "width"]
    assert changes(scripting.least(file, "part.thickness")["passing"][0]) == {"part.thickness": "1/2 in"}
    assert changes(scripting.ways_to_pass(file, keep="part.thickness")["steps"][0]) == {"length": "6 1/2 in"}


def test_a_thermally_broken_mullion_keeps_its_sections():
    faces = {"outer_section": "RT 2 x 2 x 0.125", "distance": "4.5 in", "stiffness": "5 ksi"}
    found = searchable(example("mullion", thermal_break=faces | {"allowable_shear": "1200 plf"}), LIBRARY)
    assert [each["input"] for each in found if each["held"]] == ["section", "thermal_break.outer_section"]


def test_a_guard_is_offered_only_as_a_full_run_finds_it():
    # Its trials reuse the loads' worst directions, which move as the anchors' spacing does.
    file = example("guard_post")
    offers = least(file, LIBRARY, "anchors_along", most=2)["passing"]
    alone = [calculate(file | {"inputs": offer["inputs"]}, trace=False) for offer in offers]
    assert [(offer["status"], offer["ratio"]) for offer in offers] == [("pass", each.ratio) for each in alone]
    assert len(offers) == 2
