"""Words for the kinds that take wind and snow already combined, and apply no factor of their own."""

from checks.sheet import Sheet

ALREADY_COMBINED = (
    "Type it already factored. ASCE 7 gives wind at strength level: use 0.6W in ASD and 1.0W in LRFD. "
    "For 7-22 snow use 0.7S and 1.0S; for 7-16 snow, S and 1.6S."
)
_FACTORS = {
    "asd": "service level: 0.6 times ASCE 7's wind, and 0.7 times the snow of 7-22 or 1.0 times that of 7-16",
    "lrfd": "strength level: 1.0 times ASCE 7's wind, and 1.0 times the snow of 7-22 or 1.6 times that of 7-16",
}


def state_load_level(sheet: Sheet) -> None:
    sheet.given(
        "No load factor is applied here. Wind or snow that leads a combination must be typed at {level}.",
        level=_FACTORS[sheet.basis.method],
    )
