"""Expressions such as `=1.2 * snow * 4 ft`, read by a small parser that checks dimensions. Nothing is run as Python."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from math import isfinite
from typing import Any, Literal, NamedTuple

from checks.links.measures import PLAIN, Measure, read_measure, unit_dimension
from materials.errors import InputError, quoted

LONGEST, DEEPEST = 400, 20
FUNCTIONS = ("max", "min", "abs")

# One character for one, so that a token's place in the typed text is kept.
_PLAIN_SIGNS = str.maketrans("×·⋅÷−–—‘’′“”″\u00a0", "***/---'''\"\"\" ")
_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?"
_FRACTION = r"(?:(?:\d+ )?\d+/\d+(?![\d.])|\d* ?[½⅓⅔¼¾⅛⅜⅝⅞])"
_FEET, _INCHES = r"(?:'|feet|foot|ft)", r"""(?:"|inches|inch|in)(?!\w)"""
_FEET_AND_INCHES = re.compile(rf"\d+(?:'-| ?{_FEET} ?)(?:{_FRACTION}|{_DECIMAL}) ?{_INCHES}", re.ASCII)
_MINUS_OR_DASH = re.compile(
    rf"(?:\d+ ?(?:' ?- ?|(?:feet|foot|ft)(?:- ?| -))(?:{_FRACTION}|{_DECIMAL}) ?{_INCHES}|\d+-\d+/\d+ ?{_INCHES})",
    re.ASCII,
)
_NUMBERS = (re.compile(_FRACTION, re.ASCII), re.compile(_DECIMAL, re.ASCII))
_UNIT_WORD = re.compile(r"""[*/-]?(?:[A-Za-z]+(?:\^?[2-6]|[²³⁴⁶])?(?![\w]|\.\w)|['"#°])""", re.ASCII)
_NAME = re.compile(r"[A-Za-z]\w*(?:\.\w+)*", re.ASCII)


class Token(NamedTuple):
    kind: Literal["quantity", "name", "sign"]
    text: str
    start: int


def is_expression(raw: Any) -> bool:
    return isinstance(raw, str) and raw.lstrip().startswith("=")


def _unit_end(text: str, start: int) -> int | None:
    """The end of the longest unit that starts here, after any space. A unit holds no space."""
    first = position = start + len(text[start:]) - len(text[start:].lstrip(" "))
    end = None
    while text[first : first + 1] not in "*/-" and (word := _UNIT_WORD.match(text, position)):
        position = word.end()
        if unit_dimension(text[first:position]):
            end = position
    return end


def _quantity_end(text: str, start: int) -> int | None:
    if mixed := _FEET_AND_INCHES.match(text, start):
        return mixed.end()
    if doubtful := _MINUS_OR_DASH.match(text, start):
        raise InputError(
            f"In {quoted(doubtful[0])} the dash could be a minus. Type 10'-6\" or 1 1/2 in for one length, "
            "or 10 ft - 6 in to subtract."
        )
    fraction, decimal = (pattern.match(text, start) for pattern in _NUMBERS)
    # 3/8 in is a length, and not 3 divided by 8 in.
    if fraction and (end := _unit_end(text, fraction.end())):
        return end
    if fraction and not re.fullmatch(r"\d+/\d+", fraction[0]):
        return fraction.end()
    return decimal and (_unit_end(text, decimal.end()) or decimal.end())


def _scan(text: str) -> Iterator[Token]:
    position = text.index("=") + 1
    while position < len(text):
        letter, end = text[position], position + 1
        if letter in "+-*/(),;":
            yield Token("sign", letter, position)
        elif name := _NAME.match(text, position):
            end = name.end()
            yield Token("name", name[0], position)
        elif not letter.isspace():
            if not (end := _quantity_end(text, position) or 0):
                raise InputError(
                    f"{quoted(letter)} has no meaning in an expression. Use quantities, names, + - * / and parentheses."
                )
            yield Token("quantity", text[position:end], position)
        position = end


@lru_cache(maxsize=4096)
def tokens(expression: str) -> tuple[Token, ...]:
    if len(expression) > LONGEST:
        raise InputError(f"This expression is {len(expression)} characters long. Shorten it to {LONGEST}.")
    return tuple(_scan(expression.translate(_PLAIN_SIGNS)))


def names_in(expression: str) -> list[Token]:
    """Project values, such as `snow`, and other calculations' values, such as `B1.R2_max`."""
    return [token for token in tokens(expression) if token.kind == "name" and token.text not in FUNCTIONS]


def evaluate(expression: str, look_up: Callable[[str], Measure]) -> Measure:
    parser = _Parser(tokens(expression), look_up)
    found = parser.sum()
    if parser.next == ")":
        raise InputError("A closing parenthesis has no opening one.")
    if parser.next:
        raise InputError(f"{quoted(parser.next)} is not a unit that Alucheck knows, or lacks a + - * or / before it.")
    if not isfinite(found.value):
        raise InputError("This expression gives a number too large to be plausible.")
    return found


def _alike(first: Measure, second: Measure, verb: str) -> Measure:
    """What the two have between them, with no value yet. A plain zero suits any dimension."""
    given = [each for each in (first, second) if each.value or each.powers != PLAIN] or [first]
    if given[0].powers != given[-1].powers:
        raise InputError(f"This {verb} {first.words} and {second.words}. They must have the same dimension.")
    return Measure(0.0, given[0].powers, first.levels | second.levels, first.bare | second.bare)


def _multiplied(first: Measure, second: Measure, power: int) -> Measure:
    if power < 0 and not second.value:
        raise InputError("This expression divides by zero.")
    powers = tuple(mine + power * theirs for mine, theirs in zip(first.powers, second.powers, strict=True))
    factored = power > 0 and any(each.powers == PLAIN and abs(each.value) != 1 for each in (first, second))
    bare = frozenset() if factored else first.bare | second.bare
    value = first.value * second.value if power > 0 else first.value / second.value
    return Measure(value, powers, first.levels | second.levels, bare)


class _Parser:
    """Recursive descent, which evaluates as it reads."""

    def __init__(self, remaining: tuple[Token, ...], look_up: Callable[[str], Measure]) -> None:
        self.remaining, self.look_up, self.depth = list(reversed(remaining)), look_up, 0

    @property
    def next(self) -> str:
        return self.remaining[-1].text if self.remaining else ""

    def sum(self) -> Measure:
        total = self.product()
        while self.next in ("+", "-"):
            sign = 1 if self.remaining.pop().text == "+" else -1
            term = self.product()
            both = _alike(total, term, "adds" if sign > 0 else "takes the difference of")
            total = both._replace(value=total.value + sign * term.value)
        return total

    def product(self) -> Measure:
        total = self.signed()
        while self.next in ("*", "/"):
            power = 1 if self.remaining.pop().text == "*" else -1
            total = _multiplied(total, self.signed(), power)
        return total

    def signed(self) -> Measure:
        sign = 1
        while self.next in ("+", "-"):
            sign *= 1 if self.remaining.pop().text == "+" else -1
        found = self.operand()
        return found._replace(value=sign * found.value)

    def operand(self) -> Measure:
        if not self.remaining:
            raise InputError(
                "This expression is incomplete. Finish it with a quantity or a name, as in =2 * B1.R1_max."
            )
        token = self.remaining.pop()
        if token.kind == "quantity":
            return read_measure(token.text)
        if token.text in FUNCTIONS:
            return self.call(token.text)
        if token.kind == "name":
            return self.look_up(token.text)
        if token.text != "(":
            raise InputError(f"A quantity or a name is missing before {quoted(token.text)}.")
        return self.bracketed(most=1)[0]

    def bracketed(self, most: int) -> list[Measure]:
        self.depth += 1
        if self.depth > DEEPEST:
            raise InputError(f"Parentheses may be nested {DEEPEST} deep at most.")
        found = [self.sum()]
        while self.next in (",", ";") and len(found) < most:
            self.remaining.pop()
            found.append(self.sum())
        if self.next != ")":
            before = f" before {quoted(self.next)}" if self.next else ""
            raise InputError(f"A closing parenthesis is missing{before}.")
        self.remaining.pop()
        self.depth -= 1
        return found

    def call(self, name: str) -> Measure:
        if self.next != "(":
            raise InputError(f"{name} needs parentheses, as in max(B1.R1_max, B1.R2_max).")
        self.remaining.pop()
        found, *others = self.bracketed(most=1 if name == "abs" else LONGEST)
        for other in others:
            value = (max if name == "max" else min)(found.value, other.value)
            found = _alike(found, other, "compares")._replace(value=value)
        return found._replace(value=abs(found.value)) if name == "abs" else found
