"""Reads the CSV files that ship in materials/data."""

import csv
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from materials.evidence import CONFIRMED, PRINTED, SINGLE, UNCONFIRMED
from materials.library.records import FastenerRow, FillerRow, Library, SectionRow, StrengthRow, ThreadRow

DATA = Path(__file__).resolve().parent.parent / "data"
EVIDENCE = {"printed": PRINTED, "corroborated": CONFIRMED, "single": SINGLE, "recalled": UNCONFIRMED}


class Family(NamedTuple):
    title: str
    shape: str
    source: str = "Aluminum section tables of efficalc 1.2.7; model-transcribed and checked by geometry"


_PART_V = "ADM 2015 Part V Table {}; model-transcribed and checked by geometry"
FAMILIES = {
    "aa_i_beams": Family("Aluminum Association I-beams", "i"),
    "canadian_i_beams": Family(
        "Canadian I-beams", "i", "ADM 2005 Part VI Table 12; model-transcribed and checked by geometry"
    ),
    "wide_flanges": Family("Wide flanges", "i"),
    "american_standard_beams": Family("American Standard beams", "i"),
    "aa_channels": Family("Aluminum Association channels", "channel"),
    "american_standard_channels": Family("American Standard channels", "channel"),
    "canadian_channels": Family("Canadian channels", "channel", _PART_V.format(7)),
    "angles": Family("Angles", "angle"),
    "square_end_angles": Family("Square-end angles", "angle", _PART_V.format("15 or 17")),
    "tees": Family("Tees", "tee", _PART_V.format(18)),
    "tapered_tees": Family("Tapered tees", "tee", _PART_V.format(18)),
    "zees": Family("Zees", "zee", _PART_V.format(20)),
    "rectangular_tubes": Family("Rectangular tubes", "rectangular_tube"),
    "round_tubes": Family("Round tubes", "round_tube"),
    "pipes": Family("Pipes", "round_tube"),
}
_DIMENSIONS = {"OD": "D", "tf_root": "tf", "tw_root": "tw"} | {
    name: name for name in ("d", "b", "tf", "tw", "t", "t_tip", "R", "R_tip", "slope")
}
_WITHDRAWN = "DO NOT USE"
_WORDS = ("designation", "alias", "series", "nps", "schedule", "note")


def read_rows(name: str) -> list[dict[str, str]]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def optional_number(text: str | None) -> float | None:
    return float(text) if text else None


def tempers_of(row: dict[str, str]) -> list[str]:
    return row["temper"].split(", ")


def _strengths(year: str, file: str) -> Iterator[StrengthRow]:
    optional = "t_min t_max Fcy Fsu E Ftuw Ftyw Fcyw Fsuw Ftyw_reduced reduced_over_t".split()
    for row in read_rows(file):
        for temper in tempers_of(row):
            yield StrengthRow(
                table=year,
                alloy=row["alloy"],
                temper=temper,
                spec=row.get("spec", ""),
                product=row["product"],
                Ftu=float(row["Ftu"]),
                Fty=float(row["Fty"]),
                kt=float(row["kt"]),
                reduced_fillers=row["reduced_fillers"],
                evidence=EVIDENCE[row["confidence_unwelded"]],
                evidence_welded=EVIDENCE.get(row["confidence_welded"]),
                source=row["source"],
                note=row["note"],
                firm="",
                **{name: optional_number(row.get(name)) for name in optional},
            )


@cache
def withdrawn_sections() -> list[str]:
    """Printed rows whose dimensions and properties disagree."""
    return [row["designation"] for row in read_rows("sections/tapered_tees") if row["note"].startswith(_WITHDRAWN)]


def _sections() -> Iterator[SectionRow]:
    for name, family in FAMILIES.items():
        for row in read_rows(f"sections/{name}"):
            if row["note"].startswith(_WITHDRAWN):
                continue
            numbers = {key: float(text) for key, text in row.items() if text and key not in _WORDS}
            if family.shape in ("tee", "zee") and "t" in numbers:
                numbers["tf"] = numbers["tw"] = numbers.pop("t")
            yield SectionRow(
                designation=row["designation"],
                alias=row.get("alias", ""),
                family=name,
                shape=family.shape,
                dimensions={_DIMENSIONS[key]: value for key, value in numbers.items() if key in _DIMENSIONS},
                tabulated={key: value for key, value in numbers.items() if key not in _DIMENSIONS},
                evidence=SINGLE if row["note"] and family.source.startswith("ADM 2015") else CONFIRMED,
                source=family.source,
                note=row["note"],
            )


def _fastener(row: dict[str, str]) -> FastenerRow:
    in_adm = row["in_adm"] == "yes"
    return FastenerRow(
        name=row["grade"] if in_adm else f"{row['spec']} {row['grade'].removeprefix('Condition ')}",
        uses=row["type"],
        material=row["material"],
        in_adm=in_adm,
        d_min=optional_number(row["d_min"]),
        d_max=optional_number(row["d_max"]),
        Ftu=float(row["Ftu"]),
        Fty=optional_number(row["Fty"]),
        Fsu=float(row["Fsu"]),
        Fsu_basis=row["Fsu_basis"],
        evidence=EVIDENCE[row["confidence"]],
        source=row["source"],
        note=row["note"],
    )


def _thread(row: dict[str, str]) -> ThreadRow:
    sizes = float(row["D"]), float(row["n"]), float(row["root_dia"]), optional_number(row["Asn"])
    return ThreadRow(row["series"], row["size"], *sizes, EVIDENCE[row["confidence"]], row["source"], row["note"])


def _filler(row: dict[str, str]) -> FillerRow:
    levels = EVIDENCE[row["confidence"]], EVIDENCE[row["confidence_Fsuw_2005"]]
    return FillerRow(row["filler"], float(row["Ftuw"]), float(row["Fsuw_2005"]), *levels, row["source"], row["note"])


@cache
def bundled_library() -> Library:
    return Library(
        strengths=(
            *_strengths("2020", "wrought_2020"),
            *_strengths("2020", "further_alloys"),
            *_strengths("2005", "wrought_2005"),
        ),
        sections=tuple(_sections()),
        fasteners=tuple(map(_fastener, read_rows("fastener_materials"))),
        threads=tuple(map(_thread, read_rows("threads"))),
        fillers=tuple(map(_filler, read_rows("fillers"))),
    )
