from datetime import date
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from checks.force_tables.cells import MOST_ROWS
from checks.force_tables.reading import read_table
from materials.errors import InputError

PLAIN = "member,case,compression [kip],Mx [kip-ft]\nTräger 1,D+L,1.5,-2.25\nB2,W,,1250.5\n"
CSI = """TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tCaseType\tP\tV2\tV3\tT\tM2\tM3\tFrameElem\tElemStation
Text\tft\tText\tText\tKip\tKip\tKip\tKip-ft\tKip-ft\tKip-ft\tText\tft
1\t0\tCOMB1\tCombination\t-2\t3\t0.5\t1.2E-17\t0.25\t4\t1-1\t0
1\t4\tCOMB1\tCombination\t6\t3\t0.5\t0\t0\t-1\t1-1\t4
"""
RISA = """,LC,Member Label,Sec,Axial[k],y Shear[k],z Shear[k],Torque[k-ft],y-y Moment[k-ft],z-z Moment[k-ft]
1,1,M1,1,2,3,.5,0,.25,4
2,,,2,-6,3,.5,0,0,-1
"""


def workbook(*sheets):
    book, file = Workbook(), BytesIO()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


CELLS = [
    ["member", "case", "compression [kip]", "Mx [kip-ft]"],
    ["Träger 1", "D+L", 1.5, -2.25],
    ["B2", "W", None, 1250.5],
]
AS_SAVED = {
    **{encoding: PLAIN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "full width": PLAIN.replace("1.5", "１．５").encode(),
    "tabs": PLAIN.replace(",", "\t").replace("\n", "\r\n").encode(),
    "old Mac lines": PLAIN.replace("\n", "\r").encode(),
    "decimal commas": PLAIN.replace(",", ";").replace(".", ",").replace("1250", "1.250").encode(),
    "thousands": PLAIN.replace("1250.5", '"1,250.5"').replace("-2.25", "(2.25)").encode(),
    "title and gaps": ("Job 26-104, forces\n\n" + PLAIN.replace("\n", "\n,,,\n")).encode(),
    "other case": PLAIN.replace("Mx [kip-ft]", " MX (Kip-Ft) ").replace("member", "MEMBER").encode(),
    "units row": PLAIN.replace(" [kip],Mx [kip-ft]", ",Mx\n,,kip,[k-ft]").encode(),
    "units in cells": b"member,case,compression,Mx\nTr\xc3\xa4ger 1,D+L,1500 lb,-27 kip-in\nB2,W,0,1250.5 k-ft",
    "repeated header": PLAIN.replace("B2", PLAIN.partition("\n")[0] + "\nB2").encode(),
    "xlsx": workbook([["Notes"]], [["Forces"], [], *CELLS]),
}


@pytest.mark.parametrize("name", AS_SAVED)
def test_a_file_as_people_save_it_reads_like_a_clean_one(name):
    table = read_table(AS_SAVED[name])
    assert table.labels["member"] == ["Träger 1", "B2"]
    assert table.forces == {"compression": pytest.approx([1.5, 0]), "Mx": pytest.approx([-27, 15006])}


def test_a_long_workbook_loses_no_row_between_blocks():
    table = read_table(workbook([["Mx [kip-in]"], *([number] for number in range(2, 3000))]))
    assert table.forces["Mx"] == table.numbers == list(range(2, 3000))


@pytest.mark.parametrize(("text", "either_sense"), [(CSI, ("My",)), (RISA, ("Mx", "My"))])
def test_other_programs_layouts(text, either_sense):
    table = read_table(text.encode())
    expected = {"compression": [2, 0], "tension": [0, 6], "Vy": [3, 3], "Vx": [0.5, 0.5], "My": [3, 0], "Mx": [48, -12]}
    assert table.forces == {name: pytest.approx(values) for name, values in expected.items()} | {"T": [0, 0]}
    assert (len(table.members()), table.either_sense) == (1, either_sense)


@pytest.mark.parametrize(
    ("text", "options", "value"),
    [
        ("case;Mx [kip-in]\na;1.234\nb;0,5", {}, 1234),
        ("case;Mx [kip-in]\na;1,234\nb;0,5", {}, 1.234),
        ("case;Mx [kip-in]\na;1,234\nb;0.5", {}, 1234),
        ("case;Mx [kip-in]\na;1,234", {"decimal": "comma"}, 1.234),
        ("case;Mx\na;1.234 kip-in\nb;0,5 kip-in", {}, 1234),
        ("Mx [kip-in]\n1,5", {}, 1.5),
        ("Mx [kip-in]\n1.234", {}, 1.234),
        ("Mx [kip-in]\n−1\u202f234,5", {}, -1234.5),
    ],
)
def test_the_decimal_mark_follows_from_the_other_numbers(text, options, value):
    assert read_table(text.encode(), **options).forces["Mx"][0] == value


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", ["empty"]),
        ("member,Mx [kip-in]\n", ["no row of forces"]),
        ("a,b\n1,2", ["No column of forces"]),
        (PLAIN.replace("1.5", "n/a"), ["Row 2", "column C", "n/a"]),
        (PLAIN.replace("1.5", "nan"), ["Row 2", "column C"]),
        (PLAIN.replace("1.5", "1e999"), ["Row 2", "too large"]),
        (PLAIN.replace("1.5", "-1.5"), ["Row 2", "column C", "negative"]),
        (PLAIN.replace("1.5", "1,5"), ["Row 2", "5 cells"]),
        (PLAIN + "Total,,1.5,1248.25\n", ["Row 4", "total"]),
        (PLAIN + "B3,W\n", ["Row 4", "2 cells"]),
        (PLAIN.replace("Träger", '"Träger'), ["Row 2", "quotation mark"]),
        (PLAIN.replace(" [kip-ft]", ""), ["column D", "no unit"]),
        (PLAIN.replace("kip-ft", "kip"), ["column D", "not a unit of a moment"]),
        (PLAIN.replace("Mx", "Mz"), ["column D", "looks like a force"]),
        (PLAIN.replace("compression [kip]", "Mx [kip-in]"), ["column D", "another column"]),
        (PLAIN.replace("compression", "P"), ["column C", "--positive"]),
        ("B0,D,9,9\n" + PLAIN, ["Row 1", "above the header"]),
        ("Mx [kip-in]\nkip-ft\n1", ["two units"]),
        ("case;Mx [kip-in]\na;1,234", ["Row 2", "column B", "two values"]),
        (workbook([*CELLS, ["B3", "W", "=1+1"]]), ["Row 4", "column C", "formula"]),
        (workbook([*CELLS, ["B3", "W", "#REF!"]]), ["Row 4", "column C", "#REF!"]),
        (workbook([*CELLS, ["B3", "W", date(2026, 5, 1)]]), ["Row 4", "column C", "2026-05-01"]),
        (workbook([*CELLS, ["B3", "W", True]]), ["Row 4", "column C", "TRUE"]),
        (workbook(CELLS, CELLS), ["all hold forces"]),
        (workbook(CELLS)[:900], ["cannot be read"]),
        (b"\xd0\xcf\x11\xe0", [".xls"]),
        (b"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", [".ods"]),
        ("Mx [kip-in]\n" + "1\n" * (MOST_ROWS + 1), ["more than 200,000 rows"]),
    ],
    ids=lambda value: " ".join(value) if isinstance(value, list) else "",
)
def test_what_cannot_be_read_is_named(content, words):
    with pytest.raises(InputError) as error:
        read_table(content if isinstance(content, bytes) else content.encode())
    assert all(word in str(error.value) for word in words), error.value


@given(st.sampled_from([PLAIN, CSI, RISA]), st.integers(0, 300), st.text(',;\t\n"0.-e[]k\x00é', max_size=4))
def test_a_damaged_file_is_read_whole_or_refused(text, place, damage):
    try:
        table = read_table((text[:place] + damage + text[place:]).encode())
    except InputError:
        return
    assert len(table) >= 2
