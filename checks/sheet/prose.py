"""Sentences with values in them, formatted only if they are printed."""

import re
from html import escape

from checks.sheet.symbols import dimension_of, symbol_html, symbol_text
from materials.units import Quantity, Units

OF_A_PIECE = "{title}. {sentence}"  # The template of an assembly's sentence about one of its pieces.
_MARK = re.compile(r"\{(\w+)(=?)\}|\$(\w+)\$")
_PLAIN_CAPITAL = re.compile(r"^(?:A |(?!Alucheck|Euler|Poisson|Saint-|Table |Chapter |Appendix )[A-Z](?=[a-z]))")


class Prose:
    """`Prose("Part 1 is {metal}, with {F_tu=}. See $k_t$.", metal=name, F_tu=38)`.

    `{name}` prints a value, `{name=}` its symbol too, and `$name$` a symbol alone. A float has its symbol's usual
    dimension, and a `Quantity` its own. The template is always Alucheck's text: a user's goes in as a value.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: "Value") -> None:
        self.template, self.values = template, values

    def render(self, units: Units, html: bool) -> str:
        symbol = symbol_html if html else symbol_text

        def fill(match: re.Match[str]) -> str:
            name, equals, lone = match.groups()
            if lone:
                return symbol(lone)
            value = self.values[name]
            if isinstance(value, int | float):
                value = Quantity(value, dimension_of(name))
            shown = render(value, units, html)
            return f"{symbol(name)}\u00a0=\u00a0{shown}" if equals else shown

        return _MARK.sub(fill, escape(self.template, quote=False) if html else self.template)


Value = Prose | Quantity | str | float


def render(value: Value, units: Units, html: bool) -> str:
    if isinstance(value, Prose):
        return value.render(units, html)
    if isinstance(value, Quantity):
        return units.show(*value)
    if isinstance(value, str):
        return escape(value) if html else value
    return units.number(value)


def joined(items: list[Prose], conjunction: str = "and") -> Prose:
    """`a, b and c`."""
    slots = [f"{{item{index}}}" for index in range(len(items))]
    template = f"{', '.join(slots[:-1])} {conjunction} {slots[-1]}" if len(slots) > 1 else "".join(slots)
    return Prose(template, **{f"item{index}": item for index, item in enumerate(items)})


def mid_sentence(title: str) -> str:
    """Without its capital, unless it opens with a name, an abbreviation or a symbol."""
    return _PLAIN_CAPITAL.sub(lambda match: match[0].lower(), title)


def distinct(sentences: list[Prose]) -> tuple[Prose, ...]:
    return tuple({(prose.template, repr(prose.values)): prose for prose in sentences}.values())
