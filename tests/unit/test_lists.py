"""What people paste from a spreadsheet is read as they meant it, or refused with its row and the cause."""

import pytest

from checks.codes.editions import ADM2020
from checks.inputs import Amount, Context
from checks.inputs.lists import Amounts, Count, Table
from checks.sheet import Basis
from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.units import FORCE, LENGTH, SI, STRESS, US

SPECTRUM = Table("Spectrum", {"stress_range": Amount(STRESS, "Stress range"), "cycles": Count("Cycles")})
POINTS = Table("Points", {name: Amount(LENGTH, name, sign="any") for name in "xy"})
RESULTS = Amounts(Amount(FORCE, "Results"), pasted=True)
KSI_IN_MPA, KIP_IN_KN = 6.894757, 4.448222


def read(field, raw, units=US):
    return field.parse(raw, Context(bundled_library(), Basis(ADM2020), units), "")


def pasted(field, text, units=US):
    return read(field, field.from_form({"it": text}, "it", units), units)


@pytest.mark.parametrize(
    "text",
    [
        "9.5\t100000\n10\t1500000",
        "9.5\t100,000\r\n10\t1,500,000\r\n",
        "\ufeffCrane girder\n\nStress range\tCycles\nksi\t-\n\n9.5\t100 000\n\t\n10\t1.5E+06\n",
        "Cycles\tStress range (ksi)\n100000\t9.5\n1500000\t10",
        "Block\tSr [psi]\tCycles\tNote\n1\t9,500\t100000\tlifts\n2\t10,000\t1500000\t",
        "\t9,5\t100'000\t\n\t10,0\t1.500.000\t",
        '"Stress range, ksi",Cycles\n9.5,"100,000"\n10,"1,500,000"',
        "9.5,100000\n10,1500000",
        "9.5, 100,000\n10 ksi; 1.5 x 10^6",
        "Cycles   Stress (ksi)\n100,000   9.5 ksi\n1500000   10",
    ],
)
def test_a_spectrum_in_the_forms_that_people_paste(text):
    assert pasted(SPECTRUM, text) == (pytest.approx((9.5, 1e5)), pytest.approx((10, 1.5e6)))


@pytest.mark.parametrize("heading", ["Stress (MPa)", "Stress, MPa", "range_MPa", "Δσ [N/mm²]", "Sr/MPa", "MPa"])
def test_a_headings_unit_comes_before_the_forms(heading):
    assert pasted(SPECTRUM, f"{heading}\tN\n50\t1000")[0] == pytest.approx((50 / KSI_IN_MPA, 1000))


@pytest.mark.parametrize("heading", ["Coordinates (mm)\nx\ty", "Coordinates in mm", "x, y (mm)", "x\ty （mm）"])
def test_a_unit_that_is_named_once_holds_for_every_column(heading):
    assert pasted(POINTS, f"{heading}\n25.4\t50.8")[0] == pytest.approx((1, 2))


def test_the_units_from_before_a_switch_are_kept():
    assert pasted(SPECTRUM, "Units: ksi; –\nCycles,Stress\n1000,5", SI) == ((5, 1000),)


@pytest.mark.parametrize(
    "text",
    [
        "1.25\n1.3\n1.275",
        "1.25\t1.3\t1.275",
        "1.25; 1.3\n1.275",
        "1.25, 1.3, 1.275",
        "1,250\n1,3\n1,275",
        "Load (lb)\n\n1,250\n1,300\n1,275\n",
        "Specimen\tLoad, lb\n1\t1250\n2\t1300\n3\t1275",
        "#\tLoad\n1\t1.25\n2\t1.3\n3\t1.275",
    ],
)
def test_a_list_in_the_forms_that_people_paste(text):
    assert pasted(RESULTS, text) == pytest.approx((1.25, 1.3, 1.275))


def test_coordinates_follow_their_headings_and_keep_inch_marks():
    assert pasted(POINTS, 'Y\tX\n1 1/2"\t-2"\n0\t3') == ((-2, 1.5), (3, 0))


@pytest.mark.parametrize(
    ("field", "text", "message"),
    [
        (SPECTRUM, "9.5\t500.000", "Row 1, cycles: “500.000” could be two values"),
        (SPECTRUM, "9.5\t1000\n10\t", "Row 2, cycles is blank"),
        (SPECTRUM, "9.5\t1000\nTotal\t1000", "Row 2, stress_range: “Total” cannot be read"),
        (SPECTRUM, "9.5,1000\n9.5,100,000", "Row 2, “9.5; 100; 000”, must hold just stress_range and cycles"),
        (SPECTRUM, "Stress\tCycles (millions)\n9.5\t2", "scales its column"),
        (SPECTRUM, "Stress (kip)\tCycles\n9.5\t2", "is a force"),
        (SPECTRUM, "1,5 200", "can be split in two ways"),
        (RESULTS, "1\t2.5\n2\t2.7", "Row 1, “1; 2.5”, must hold just results"),
        (RESULTS, "Pull tests\nLoad (kg)\n250", "“kg” is not a unit"),
        (RESULTS, "#N/A\n2.5", "Value 1: “#N/A” cannot be read"),
        (RESULTS, "l.5\n2.5", "Value 1: “l.5” cannot be read"),
        (RESULTS, "980,5\n1.250", "Row 2, results: “1.250” could be two values"),
        (RESULTS, "none", "Value 1: “none” cannot be read"),
    ],
)
def test_what_is_unclear_is_refused_with_its_row_and_cause(field, text, message):
    with pytest.raises(InputError) as error:
        pasted(field, text)
    assert message in str(error.value)


def test_text_that_makes_no_rows_returns_to_the_form_as_typed():
    text = "1\t2\t3\n4\t5\t6"
    assert SPECTRUM.to_form(SPECTRUM.from_form({"it": text}, "it", US), "it") == {"it": text}


def test_a_file_holds_rows_objects_or_pasted_text_and_never_assumes_a_unit():
    assert read(SPECTRUM, [["5 ksi", 10], {"cycles": "500,000", "stress_range": "6 ksi"}]) == ((5, 10), (6, 5e5))
    assert read(RESULTS, "kN\n10") == pytest.approx((10 / KIP_IN_KN,))
    with pytest.raises(InputError, match="needs a unit"):
        read(RESULTS, "10\n11")
