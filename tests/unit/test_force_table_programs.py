"""Exports of analysis programs: no sign or axis is guessed, and each kind of row is taken for what it is."""

from itertools import product

import pytest

from checks.force_tables.governing import check_every_row
from checks.force_tables.reading import read_table
from materials.errors import InputError
from materials.units import FORCE, MOMENT, parse_quantity
from tests.support import run

MEMBER = {"material": "6061-T6 B221", "section": "I 5 x 3.70", "length": "10 ft"}
ETABS = (
    "TABLE:  Element Forces - Columns\n"
    "Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,M3\n,,,,,,ft,kip,kip,kip-ft\n"
)
ORDINARY = "".join(f"L2,C7,5,U{number},Combination,,0,-0.5,0,0\n" for number in range(70))
STAAD = "Beam\tL/C\tNode\tFx kip\tFy kip\tFz kip\tMx kip-in\tMy kip-in\tMz kip-in\n"
END_FORCES = STAAD + (
    "4\t3 D+S\t8\t3\t1\t0.5\t0.01\t2\t40\n\t\t7\t-3\t-1\t-0.5\t-0.01\t1\t20\n"
    "5\t3 D+S\t7\t-18\t0\t0\t0\t0\t0\n\t\t9\t18\t0\t0\t0\t0\t0\n"
)
RISA_ENVELOPE = (
    "Member\tSec\t\tAxial[k]\tLC\ty Shear[k]\tLC\tz-z Moment[k-in]\tLC\n"
    "M3\t1\tmax\t1.5\t11\t0.5\t12\t6\t13\n\t\tmin\t-1\t14\t-0.75\t15\t-20\t16\n"
)
GENERIC = "Member,Case,Axial (kip),Shear (kip),Moment (kip-in)\n1,D,-15,1,4\n"
KIP_PER_KN = 1 / 4.4482216152605


def checked(text, member=MEMBER, **options):
    table = read_table(text.encode(), **options)
    return check_every_row({"check": "member", "inputs": member}, table, trace=False).to_json()


def alone(member=MEMBER, **forces):
    typed = {name: f"{value} {'kip-in' if name[0] in 'MT' else 'kip'}" for name, value in forces.items()}
    return pytest.approx(run("member", member | typed)["ratio"])


@pytest.mark.parametrize(
    "header",
    [
        "Member,Case,Axial,Shear,Moment",
        "member,case,P,V2,M3",
        "Member,Member End,Axial,y Shear,z-z Moment",
        "Frame,OutputCase,P(i),V2(i),M3(i)",
        "Beam,L/C,Fx,Dist,Mz",
    ],
)
def test_the_axial_sign_is_asked_unless_the_program_is_certain(header):
    with pytest.raises(InputError, match="not known which sign is tension"):
        read_table(f"{header}\n1,D,1,1,1".encode())


@pytest.mark.parametrize(("positive", "axial"), [("tension", "compression"), ("either", "compression")])
def test_a_plane_frame_is_checked_with_the_sign_that_is_chosen(positive, axial):
    assert checked(GENERIC, positive=positive)["ratio"] == alone(**{axial: 15}, Vy=1, Mx=4)
    assert checked(GENERIC, positive="compression")["ratio"] == alone(tension=15, Vy=1, Mx=4)


@pytest.mark.parametrize(
    "header",
    [
        "Bar,Case,FX,MX,MY,MZ",
        "Member,Case,N,Vy,Vz,My",
        "Frame,OutputCase,F1,M1,M2,M3",
        "Elem,Load,a,b,Shear-z,Moment-y",
    ],
)
def test_no_axis_is_taken_from_a_table_with_other_axes(header):
    with pytest.raises(InputError, match="axes Alucheck does not know"):
        read_table(f"{header}\n1,D,1,1,1,1".encode())


@pytest.mark.parametrize(("header", "late"), [("", "7"), ("extra", "7 kip"), ("M22", ""), ("Zug [t]", "")])
def test_an_unused_force_is_found_in_any_row(header, late):
    with pytest.raises(InputError, match="looks like a force"):
        read_table((f"case,compression [kip],{header}\n" + "D,1,\n" * 80 + f"W,1,{late}\n").encode())


@pytest.mark.parametrize(
    "text",
    [
        END_FORCES,
        END_FORCES.replace("\n\t\t7", "\n4\t3 D+S\t7").replace("\n\t\t9", "\n5\t3 D+S\t9"),
        END_FORCES.replace(
            STAAD,
            "MEMBER\tLOAD\tJT\tAXIAL\tSHEAR-Y\tSHEAR-Z\tTORSION\tMOM-Y\tMOM-Z\n\t\t\tk\tk\tk\tk-in\tk-in\tk-in\n",
        ),
    ],
)
def test_end_forces_change_sign_at_the_end_node(text):
    table = read_table(text.encode())
    assert table.members() == {"4": [0, 1], "5": [2, 3]}
    assert (table.forces["compression"], table.forces["tension"]) == ([3, 3, 0, 0], [0, 0, 18, 18])
    assert [table.forces[name][0] for name in ("Vy", "Vx", "T", "My", "Mx")] == [1, 0.5, 0.01, 2, 40]
    assert (table.either_sense, list(table.unsigned)) == (("Mx", "My"), [])


@pytest.mark.parametrize(
    "rows",
    [["5 1 9 18"], ["5 1 7 -18", "5 2 7 -1", "5 1 9 18", "5 2 9 1"], ["5 1 7 -18", "5 1 9 18", "5 2 9 1", "5 2 7 -1"]],
)
def test_end_forces_that_were_filtered_or_sorted_are_checked_both_ways(rows):
    text = STAAD + "".join("\t".join([*row.split(), *"00000"]) + "\n" for row in rows)
    assert checked(text)["ratio"] == alone(compression=18)


@pytest.mark.parametrize("case", ["EQ,LinRespSpec,Max", "EQ,Response Spectrum,", "EQ,,Max", "EQ Max,,", "RSX,,"])
def test_a_response_spectrum_has_no_sign(case):
    result = checked(f"{ETABS}{ORDINARY}L2,C7,5,{case},0,15,0,0\n")
    assert (result["ratio"], result["statuses"]) == (alone(compression=15), {"pass": 70, "fail": 1})
    assert "have no sign" in str(result["notes"])
    assert "envelope" not in str(result["notes"])


def test_a_spectrum_bends_an_unsymmetric_shape_both_ways_and_a_static_case_does_not():
    tee = MEMBER | {"section": {"shape": "tee", "d": "4 in", "b": "4 in", "tf": "0.25 in", "tw": "0.125 in"}}
    assert checked(f"{ETABS}L2,C7,5,EQ,LinRespSpec,Max,0,0,0,1\n", tee)["ratio"] == alone(tee, Mx=-12)
    assert checked(f"{ETABS}L2,C7,5,Special,LinStatic,,0,0,0,1\n", tee)["ratio"] == alone(tee, Mx=12)
    assert alone(tee, Mx=12) != alone(tee, Mx=-12).expected


@pytest.mark.parametrize("case", ["Modal,LinModEigen,Mode", "M,LinModal,Mode", "B,LinBuckling,Mode", "Modal 3,,"])
def test_mode_shapes_are_left_out_with_a_note(case):
    mode = f"L2,C7,5,{case},0,-80,0,30\n"
    result = checked(f"{ETABS}{ORDINARY}{mode}")
    assert (result["ratio"], result["rows"]) == (alone(compression=0.5), 70)
    assert "Mode shapes are not loads" in str(result["notes"])
    with pytest.raises(InputError, match="only mode shapes"):
        read_table((ETABS + mode).encode())


def test_a_modal_time_history_is_a_load():
    assert checked(f"{ETABS}{ORDINARY}L2,C7,5,TH,LinModHist,Time,0,-80,0,0\n")["status"] == "fail"


@pytest.mark.parametrize("case", ["E,Combination,{}", "E {},,"])
def test_the_extremes_of_an_envelope_may_act_together(case):
    high, low = (f"L2,C7,5,{case.format(step)}" for step in ("Max", "Min"))
    result = checked(f"{ETABS}{ORDINARY}{high},0,1,0.5,2\n{high},9,0,0,0\n{low},0,-3,0,-0.1\n{low},9,0,0,0\n")
    corners = (
        run("member", MEMBER | P | {"Mx": M})["ratio"]
        for P, M in product([{"tension": "1 kip"}, {"compression": "3 kip"}], ["2 kip-ft", "-0.1 kip-ft"])
    )
    assert result["ratio"] == pytest.approx(max(corners))
    assert (result["row"]["number"], result["row"]["with_row"]) == (76, 74)
    assert "looks like an envelope" in str(result["notes"])


def test_each_force_of_a_risa_envelope_has_its_own_combination():
    result = checked(RISA_ENVELOPE)
    assert result["ratio"] == alone(compression=1.5, Mx=-20, Vy=0.75)
    assert result["row"]["case"] == "11 for compression, 16 for Mx, 15 for Vy"


@pytest.mark.parametrize(
    ("rows", "members"),
    [
        (["Roof,C1,8", "L1,C1,2", "L1,C2,3"], ["C1 (Roof)", "C1 (L1)", "C2"]),
        (["Roof,C1,", ",,", "L1,C1,"], ["C1 (Roof)", "C1 (L1)"]),
        (["L1,C1,8", "L1,C1,9"], ["C1 (L1 8)", "C1 (L1 9)"]),
        (["L1,C1,8", "L1,C1,８"], ["C1"]),
        (["L1,,8", "L1,,9"], ["8", "9"]),
    ],
)
def test_a_label_on_two_stories_is_two_members(rows, members):
    text = ETABS + "".join(f"{row},D,LinStatic,,0,-1,0,0\n" for row in rows)
    assert list(read_table(text.encode()).members()) == members


@pytest.mark.parametrize("form", ["{}({})", "{} [{}]", "{}_{}", "{} ({}-End)"])
def test_a_row_with_both_ends_is_two_rows(form):
    header = ",".join(form.format(name, end) for name in ("V2", "M3") for end in "ij")
    table = read_table(f"Frame,P,{header}\n,kip,kip,kip,kip-in,kip-in\nB1,-2,3,-4,5,-60\n".encode(), "tension")
    assert table.forces == {"compression": [2, 2], "tension": [0, 0], "Vy": [3, -4], "Mx": [5, -60]}
    assert (table.numbers, table.labels["station"], table.either_sense) == ([3, 3], ["i", "j"], ("Mx",))


@pytest.mark.parametrize(
    ("unit", "kN"),
    [("tonf", 9.80665), ("Tonf", 9.80665), ("tf", 9.80665), ("kgf", 0.00980665), ("daN", 0.01), ("MN", 1000)],
)
def test_metric_units_of_force(unit, kN):
    table = read_table(f"compression [{unit}],Mx [{unit}-m],My ({unit}cm)\n1,1,100".encode())
    assert table.forces["compression"] == [pytest.approx(kN * KIP_PER_KN)]
    assert table.forces["Mx"] == pytest.approx(table.forces["My"]) == [kN * KIP_PER_KN / 0.0254]
    assert parse_quantity(table.typed("Mx", 5), MOMENT) == pytest.approx(5)


def test_a_millinewton_is_not_taken_for_a_meganewton():
    with pytest.raises(InputError):
        parse_quantity("1 mN", FORCE)


@pytest.mark.parametrize(
    ("case", "step"),
    [("EQ SRSS", ""), ("EX CQC", ""), ("EQRSX", ""), ("ENV", "Max Abs"), ("ENV", "AbsMax"), ("ENV Abs", "")],
)
def test_any_result_without_a_sign_is_also_checked_in_compression(case, step):
    table = f"Frame,OutputCase,StepType,P [kip],M3 [kip-in]\n1,{case},{step},15,2\n1,D,,-1,2\n"
    assert checked(table)["ratio"] == alone(compression=15, Mx=2)


def test_an_envelope_may_have_max_and_min_before_its_name():
    table = "Frame,OutputCase,P [kip],M3 [kip-in]\n1,Max ENV,1,40\n1,{},-3,1\n"
    assert checked(table.format("Min ENV"))["ratio"] == alone(compression=3, Mx=40)
    assert not read_table(table.format("Min wind").encode()).partners


@pytest.mark.parametrize(
    "table",
    [
        "member,Mx [kip-in],Load [kip]\nA,1,50",
        "member,Mx,Load\n,kip-in,kip\nA,1,50",
        "Mx [kip-in],Column [kN]\n1,50",
        *(f"member,Mx [kip-in],{name}\nA,1,50" for name in ("Nsd", "Normal", "Uplift", "Pr", "May")),
    ],
)
def test_a_force_is_not_lost_under_an_unusual_name(table):
    with pytest.raises(InputError, match="looks like a force"):
        read_table(table.encode())


@pytest.mark.parametrize("title", ["MEMBER END FORCES (GLOBAL )", "Global member forces", "End forces in global axes"])
def test_global_forces_are_not_taken_for_the_members_own(title):
    with pytest.raises(InputError, match="global axes"):
        read_table(f"{title}\n{END_FORCES}".encode())
    assert read_table(f"Global Plaza canopy\n{END_FORCES}".encode()).forces["compression"][0] == 3


def test_the_sign_of_risa_3d_is_not_taken_for_its_sister_programs():
    with pytest.raises(InputError, match="not known which sign is tension"):
        read_table(f"RISAFloor results\n{RISA_ENVELOPE}".encode())
