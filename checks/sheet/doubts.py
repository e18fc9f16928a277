"""Provisions and values that Alucheck has not seen in print, each with just what an engineer would be confirming."""

import hashlib
import json
import re
from collections.abc import Iterable
from typing import NamedTuple, Self

from checks import __version__
from checks.sheet.prose import Prose, Value

_OWN_STANDARD = re.compile(r"ACI|NDS|AAMA|AISC|AISI|TMS|ASTM|IBC|the (welded )?strengths of")
_ASCE_7 = re.compile(r"(Figure |Table )?(7\.[3-9]|7\.10|1[23]\.|2[6-9]\.|30\.)")


class Unconfirmed(str):
    """A provision's name, which carries its formulas along when one sheet takes it over from another."""

    formulas: tuple[str, ...] = ()

    @classmethod
    def of(cls, name: str, formulas: Iterable[str]) -> Self:
        named = cls(name)
        named.formulas = tuple(dict.fromkeys(formulas))
        return named


def formulas_of(name: str) -> tuple[str, ...]:
    return name.formulas if isinstance(name, Unconfirmed) and name.formulas else ("",)


def merged(names: Iterable[str]) -> tuple[str, ...]:
    """Each name once, with all of its formulas."""
    formulas: dict[str, list[str]] = {}
    for name in names:
        formulas.setdefault(str(name), []).extend(formulas_of(name))
    return tuple(Unconfirmed.of(name, each) for name, each in formulas.items())


def in_ksi(**strengths: float | None) -> str:
    """Tabulated strengths, as an engineer would compare them with the book."""
    return ", ".join(f"{name} = {value:g} ksi" for name, value in strengths.items() if value)


def title_of(standard: str, name: str) -> str:
    return f"{standard}, {name}" if standard and standard not in name else name[:1].upper() + name[1:]


class Doubt(NamedTuple):
    standard: str
    name: str
    formula: str  # Or the values. It is empty for a rule that is only the program's logic.

    @classmethod
    def under(cls, standard: str, name: str, formula: str) -> Self:
        """`standard` is the calculation's, which may also apply others."""
        if _OWN_STANDARD.match(name):
            standard = ""
        elif _ASCE_7.match(name) and not standard.startswith("ASCE 7"):
            standard = "ASCE 7"
        return cls(standard, name, formula)

    @property
    def title(self) -> str:
        return title_of(self.standard, self.name)

    @property
    def key(self) -> str:
        """It changes with the formula. Where there is none to compare, it changes with each version of Alucheck."""
        facts = [self.standard, self.name, self.formula or __version__]
        return hashlib.sha256(json.dumps(facts).encode()).hexdigest()


class SourceNote(Prose):
    """A note that says only how thin a source is. A report lists its `doubt` with the others, in its place."""

    __slots__ = ("doubt",)

    def __init__(self, doubt: Doubt, template: str, /, **values: Value) -> None:
        super().__init__(template, **values)
        self.doubt = doubt
