"""A symbol's dimension and printed form, both from its name: `F_cy` is a stress, printed F sub cy."""

from functools import cache

from materials.units import (
    ANGLE,
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MODULUS,
    MOMENT,
    NUMBER,
    STRESS,
    WARPING,
    Dimension,
)

# By the letter before the subscript. An equation names its exceptions in `dims`.
_BY_LETTER = {
    letter: dimension
    for dimension, letters in (
        (STRESS, "B E F G f"),
        (LENGTH, "D Delta L a b c d e g h r s t x y z"),
        (AREA, "A"),
        (MODULUS, "S Z"),
        (INERTIA, "I J"),
        (FORCE, "P R V"),
        (MOMENT, "M T"),
        (LINE_LOAD, "w"),
        (ANGLE, "theta"),
        (NUMBER, "C H K N Omega U alpha beta delta k lam m n phi rho tau"),
    )
    for letter in letters.split()
}
_BY_NAME = {"C_w": WARPING, "R_b": LENGTH, "R_i": LENGTH, "B_x": NUMBER, "B_y": NUMBER} | dict.fromkeys(
    ("D_c", "D_p", "D_s", "D_t", "D_br", "D_tb"), STRESS
)
_GREEK = dict(
    zip(
        "Delta Omega Sigma alpha beta gamma delta epsilon eta theta lam mu nu pi rho sigma tau phi psi".split(),
        "ΔΩΣαβγδεηθλμνπρστϕψ",
        strict=True,
    )
)


@cache
def dimension_of(symbol: str) -> Dimension:
    dimension = _BY_NAME.get(symbol) or _BY_LETTER.get(symbol.partition("_")[0])
    if dimension is None:
        raise KeyError(f"{symbol} has no usual dimension: name it in `dims`, or pass a Quantity")
    return dimension


def _split(symbol: str) -> tuple[str, str]:
    letter, _, subscript = symbol.partition("_")
    return _GREEK.get(letter, letter), subscript.replace("_", ",")


@cache
def symbol_html(symbol: str) -> str:
    letter, subscript = _split(symbol)
    head = letter if letter in ("π", "Ω", "Δ", "Σ") else f"<i>{letter}</i>"
    return f"{head}<sub>{subscript}</sub>" if subscript else head


def symbol_text(symbol: str) -> str:
    return "".join(_split(symbol))
