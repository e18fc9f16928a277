"""The editions, and the way to each one's module on a topic."""

from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Generic, TypeVar, cast

from checks.sheet import Edition, Sheet
from materials.evidence import CONFIRMED, MECHANICS, PRINTED, UNCONFIRMED

Provisions = TypeVar("Provisions")

_ASD_BUILDING, _LRFD_BUILDING, _ASD_BRIDGE = ("asd", "building"), ("lrfd", "building"), ("asd", "bridge")

ADM2020 = Edition(
    "adm2020", "ADM 2020", "Aluminum Design Manual 2020", (_ASD_BUILDING, _LRFD_BUILDING), "2020", "Table A.4.3"
)
ADM2015 = Edition(
    "adm2015",
    "ADM 2015",
    "Aluminum Design Manual 2015",
    (_ASD_BUILDING, _LRFD_BUILDING, _ASD_BRIDGE),
    "2020",
    "Table A.3.3",
)
_OLDER_SYMBOLS = {"lam": "S", "lam_1": "S_1", "lam_2": "S_2", "M_nlb": "M_ac"}
ADM2005 = Edition(
    "adm2005",
    "ADM 2005",
    "Aluminum Design Manual 2005",
    (_ASD_BUILDING, _ASD_BRIDGE),
    "2005",
    "Table 3.3-1",
    "Table 3.3-2",
    borrowed={
        **dict.fromkeys(("B.5", "B.5.1"), ("3.4", PRINTED)),
        "B.5.4.3": ("3.4.9.1, 3.4.16.2", PRINTED),
        "B.5.4.4": ("3.4.9.2, 3.4.16.3", UNCONFIRMED),
        "B.5.5.1": ("3.4.18", UNCONFIRMED),
        **dict.fromkeys(("Chapter D", "D.2"), ("3.4.1", PRINTED)),
        "D.3.1": ("5.1.4", UNCONFIRMED),
        "D.3.2": ("5.1.5", UNCONFIRMED),
        **dict.fromkeys(("E.2", "E.2.1"), ("3.4.7", PRINTED)),
        "E.2.2": ("3.4.7.2", UNCONFIRMED),
        "F.3.1": ("4.7.3", UNCONFIRMED),
        "F.3.3": ("3.4", PRINTED),
        "F.4.1": ("4.9.4", UNCONFIRMED),
        "G.2": ("3.4.21", UNCONFIRMED),
        **dict.fromkeys(("G.4", "H.2.1", "H.2.2", "H.2.3"), ("4.2", UNCONFIRMED)),
        "Chapter H": ("Section 4", CONFIRMED),
        "H.1": ("4.1", CONFIRMED),
        **dict.fromkeys(("H.3.1", "H.3.2"), ("4.4", UNCONFIRMED)),
        **dict.fromkeys(("J.9", "J.9.3.2"), ("4.7.7", UNCONFIRMED)),
        "L.3": ("4.7.6", UNCONFIRMED),
        "Appendix 1.4": ("ADM 2020 Appendix 1.4", UNCONFIRMED),
    },
    symbols=_OLDER_SYMBOLS,
)
ASCE1962 = Edition(
    "asce1962",
    "ASCE 1962",
    "ASCE Paper 3341 (1962)",
    (_ASD_BUILDING, _ASD_BRIDGE),
    "2005",
    "Table 1",
    borrowed={
        **dict.fromkeys(("B.5", "B.5.1", "F.4.1"), ("Table 4a", PRINTED)),
        **dict.fromkeys(("E.2", "E.2.1"), ("A-7", PRINTED)),
        **{clause: (f"as ADM 2020 {clause}", MECHANICS) for clause in ("D.3.1", "D.3.2")},
        "L.3": ("", MECHANICS),
        "F.3.3": ("A-15 to A-19", UNCONFIRMED),
        "G.2": ("A-21", UNCONFIRMED),
        **dict.fromkeys(("H.2.2", "H.2.3"), ("A-20", UNCONFIRMED)),
        **dict.fromkeys(("Chapter H", "H.1", "J.9"), ("", UNCONFIRMED)),
        **dict.fromkeys(("H.3.1", "H.3.2"), ("as ADM 2005 4.4", UNCONFIRMED)),
    },
    symbols=_OLDER_SYMBOLS,
    alloys=r"606[12]-T6(51[01]?)?",
    least_strengths=(38.0, 35.0),
)

EDITIONS = {edition.id: edition for edition in (ADM2020, ADM2015, ADM2005, ASCE1962)}


class UncoveredError(Exception):
    """The edition gives no strength here. The message says why."""


@cache
def editions_with(topic: str) -> tuple[Edition, ...]:
    """The editions whose package has a module of this name."""
    present = (edition for edition in EDITIONS.values() if (Path(__file__).parent / edition.id).is_dir())
    return tuple(edition for edition in present if find_spec(f"checks.codes.{edition.id}.{topic}"))


@cache
def _module(edition_id: str, topic: str) -> ModuleType:
    return import_module(f"checks.codes.{edition_id}.{topic}")


@dataclass(frozen=True)
class Topic(Generic[Provisions]):
    """A module that editions have, and the protocol that it keeps. `conformance` holds each edition to it.

    A shared procedure knows only the protocol. The module is loaded when it is first needed.
    """

    name: str

    def of(self, sheet: Sheet) -> Provisions:
        """The provisions of the sheet's edition."""
        return cast(Provisions, _module(sheet.basis.edition.id, self.name))

    def kept_by(self, *modules: Provisions) -> tuple[Provisions, ...]:
        """Does nothing but make mypy check the modules."""
        return modules
