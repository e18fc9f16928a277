"""Lays a formula out once, as symbols and as a template for numbers. static/css/math.css draws it."""

import ast
from functools import lru_cache
from typing import NamedTuple

from checks.sheet.equation import Equation, Formula
from checks.sheet.symbols import symbol_html, symbol_text

SUM, PRODUCT, POWER, ATOM = range(4)
_COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}


class Piece(NamedTuple):
    html: str
    text: str
    binds: int = ATOM
    tall: bool = False
    slashed: bool = False


class Layout(NamedTuple):
    left: Piece
    symbols: Piece
    numbers: Piece  # With a {name} in place of each value.


@lru_cache(maxsize=4096)
def layout(formula: Formula) -> Layout:
    left, flat = Piece("", ""), False
    if isinstance(formula, Equation):
        flat = not formula.symbol.isidentifier()  # A quotient that names itself, such as Rn/Ω, takes one line.
        left = _Setter(formula, formula.symbol, False).set(ast.parse(formula.symbol, mode="eval").body, flat)
    symbols, numbers = (_Setter(formula, formula.source, numeric).set(formula.tree, flat) for numeric in (False, True))
    return Layout(left, symbols, numbers)


def in_symbols(formula: Formula) -> str:
    """As one line of plain text."""
    left, symbols, _ = layout(formula)
    return f"{left.text} = {symbols.text}" if left.text else symbols.text


def _bracket(piece: Piece) -> Piece:
    html = f"<span class=P>{piece.html}</span>" if piece.tall else f"({piece.html})"
    return Piece(html, f"({piece.text})", ATOM, piece.tall)


def _at_least(piece: Piece, binds: int) -> Piece:
    return piece if piece.binds >= binds else _bracket(piece)


class _Setter:
    def __init__(self, formula: Formula, source: str, numeric: bool) -> None:
        self.formula, self.source, self.numeric = formula, source, numeric

    def set(self, node: ast.expr, flat: bool = False) -> Piece:
        """`flat` writes fractions with a slash, as they must be within a fraction or an exponent."""
        match node:
            case ast.Constant():
                digits = self.source[node.col_offset : node.end_col_offset]
                return Piece(digits, digits)
            case ast.Name(name):
                return self._name(name)
            case ast.UnaryOp(ast.USub(), operand):
                inner = _at_least(self.set(operand, flat), PRODUCT)
                return Piece("−" + inner.html, "−" + inner.text, SUM, inner.tall)
            case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
                sign = " + " if isinstance(operator, ast.Add) else " − "
                a, b = self.set(left, flat), _at_least(self.set(right, flat), PRODUCT)
                return Piece(a.html + sign + b.html, a.text + sign + b.text, SUM, a.tall or b.tall)
            case ast.BinOp(left, ast.Mult(), right):
                return self._product(self.set(left, flat), self.set(right, flat))
            case ast.BinOp(left, ast.Div(), right):
                # One number over another reads as well with a slash, which WeasyPrint lays out much faster.
                simple = self.numeric and all(isinstance(side, ast.Name | ast.Constant) for side in (left, right))
                return self._quotient(self.set(left, True), self.set(right, True), flat or simple)
            case ast.BinOp(left, ast.Pow(), right):
                base, power = _at_least(self.set(left, flat), ATOM), self.set(right, True)
                html = f"{base.html}<sup{' class=H' if base.tall else ''}>{power.html}</sup>"
                return Piece(html, f"{base.text}^{_at_least(power, ATOM).text}", POWER, base.tall)
            case ast.Call(ast.Name(function), arguments):
                return self._call(function, [self.set(argument, flat) for argument in arguments])
            case ast.Compare(left, operators, comparators):
                html, text = self.set(left, True)[:2]
                for comparison, comparator in zip(operators, comparators, strict=True):
                    sign, side = _COMPARISONS[type(comparison)], self.set(comparator, True)
                    html += f" {sign.replace('<', '&lt;').replace('>', '&gt;')} {side.html}"
                    text += f" {sign} {side.text}"
                return Piece(html, text, SUM)
        raise SyntaxError(f"{self.formula.text}: cannot typeset {ast.dump(node)}")

    def _name(self, name: str) -> Piece:
        if self.numeric and name != "pi":
            return Piece(f"{{{name}}}", f"{{{name}}}")
        if constant := self.formula.constants.get(name):
            text = constant.text.replace(" deg", "°").replace(" ", "\u00a0")
            return Piece(text, text, PRODUCT)
        name = self.formula.printed_as.get(name, name)
        return Piece(symbol_html(name), symbol_text(name))

    def _product(self, a: Piece, b: Piece) -> Piece:
        a, b = (_bracket(piece) if piece.slashed else _at_least(piece, PRODUCT) for piece in (a, b))
        dotted = self.numeric or b.text[0].isdigit() or a.text.endswith(("\u00a0in", "\u00a0ksi", "\u00a0psi"))
        html = a.html + ("\u202f·\u202f" if dotted else "\u202f") + b.html
        return Piece(html, f"{a.text}·{b.text}", PRODUCT, a.tall or b.tall)

    def _quotient(self, a: Piece, b: Piece, flat: bool) -> Piece:
        above, below = _at_least(a, PRODUCT), _at_least(b, POWER)
        above = _bracket(above) if above.slashed else above
        text = f"{above.text}/{below.text}"
        if flat:
            return Piece(f"{above.html}/{below.html}", text, PRODUCT, slashed=True)
        return Piece(f"<span class=f>{a.html}<span class=d>{b.html}</span></span>", text, PRODUCT, True)

    def _call(self, function: str, arguments: list[Piece]) -> Piece:
        tall = any(argument.tall for argument in arguments)
        html, text = ", ".join(piece.html for piece in arguments), ", ".join(piece.text for piece in arguments)
        if function == "sqrt":
            short = f"<span class=q>√</span><span class=r>{html}</span>"
            is_high = tall or "√" in text or "^" in text
            root = f"<span class=R><span class=v>{html}</span></span>" if is_high else short
            return Piece(root, f"√({text})", POWER, tall)
        if function == "abs":
            return Piece(f"|{html}|", f"|{text}|", ATOM, tall)
        inner = _bracket(Piece(html, text, SUM, tall))
        html = f"<span class=N>{function}{inner.html}</span>" if tall else function + inner.html
        return Piece(html, function + inner.text, POWER, tall)
