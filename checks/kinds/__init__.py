"""A module for each kind of check, named as the calculation file names it. Each defines `KIND`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from checks.inputs import Context, Inputs
from checks.sheet import Edition, Sheet
from materials.units import Units


@dataclass(frozen=True)
class Kind:
    name: str
    title: str
    group: str  # Its heading on the home page.
    summary: str
    inputs: type[Inputs]
    example: Mapping[str, Any]  # The inputs that the form opens on.
    editions: tuple[Edition, ...]
    run: Callable[[Sheet, Any, Context], None]
    small_units: bool = False  # Shows lb for kip.
    moments_in_feet: bool = False  # Its report shows kip·ft. Its form reads a bare moment as before.
    slow: bool = False  # Takes seconds, so its page waits for a pause in the typing.
    finds_loads: bool = False  # It follows a load standard, so no edition, method or structure applies.
    drafts_frame: bool = False  # It makes a frame from its dimensions, which its result holds under `frame`.
    takes_combined_loads: bool = False  # It applies no load factor. Inputs under "Required strength" say so too.

    def units(self, system: str) -> Units:
        return Units(system, self.small_units, site=self.finds_loads)


@cache
def kind_names() -> tuple[str, ...]:
    return tuple(module.name for module in iter_modules(__path__) if not module.name.startswith("_"))


def get_kind(name: str) -> Kind:
    """Imports only the kind that is asked for, so that the command line starts quickly."""
    if name not in kind_names():
        raise KeyError(name)
    kind: Kind = import_module(f"{__name__}.{name}").KIND
    return kind


def all_kinds() -> list[Kind]:
    return [get_kind(name) for name in kind_names()]
