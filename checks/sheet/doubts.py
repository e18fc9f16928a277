"""Provisions and values that Alucheck has not seen in print, each with just what an engineer would be confirming."""

import hashlib
import json
from collections.abc import Iterable
from typing import NamedTuple, Self

from checks import __version__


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


class Doubt(NamedTuple):
    standard: str
    name: str
    formula: str  # Or the values. It is empty for a rule that is only the program's logic.

    @property
    def key(self) -> str:
        """It changes with the formula. Where there is none to compare, it changes with each version of Alucheck."""
        facts = [self.standard, self.name, self.formula or __version__]
        return hashlib.sha256(json.dumps(facts).encode()).hexdigest()
