"""A bound on the earthquake's force, for a light structure whose system ASCE 7 does not list."""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

from checks.codes.asce7.standard import PSF, equation, pressure
from checks.sheet import Sheet
from checks.structures.generated.draft import Draft, Sections
from materials.evidence import UNCONFIRMED
from materials.units import NUMBER, Quantity

IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
_HEAVY_SNOW, _SNOW_SHARE = 30 * PSF, 0.2  # ASCE 7-16's, which also bound those of ASCE 7-22.
# All of the force one way, with 30% across it. Each structure is its own mirror image in y, which gives the other four.
_WAYS = {"+x": (1.0, 0.3), "-x": (-1.0, -0.3), "+y": (-0.3, 1.0), "-y": (0.3, -1.0)}

FREE = equation("C_h = 1.3*S_DS*I_e", "Horizontal force, per weight", "12.8.1.1 and 12.3.4", UNCONFIRMED)
CARRIED = equation("C_h = 1.6*S_DS*I_e", "Horizontal force, per weight", "13.3.1", UNCONFIRMED)
VERTICAL = equation("C_v = 0.2*S_DS", "Vertical force, per dead load", "12.4.2.2", UNCONFIRMED)

Spread = Callable[[str, float, str], None]  # Puts a pressure on the deck or panel: its case, size and direction.


class Shaking(NamedTuple):
    """`C_h` and `C_v` are shares of the weight. `dead` and `snow` are the pressures that move with the deck."""

    C_h: float
    C_v: float
    dead: float
    snow: float
    stands_free: bool


def shaking(
    sheet: Sheet, S_DS: float | None, risk: str | None, form: str, dead: float, snow: float = 0.0
) -> Shaking | None:
    """`form` is free, carried (by another structure), or braced (so that it takes no horizontal force)."""
    if S_DS == 0:
        sheet.not_checked("Earthquake, since $S_DS$ is entered as 0.")
        sheet.data.setdefault("warnings", []).append("SDS is entered as 0, so no earthquake is applied.")
        return None
    with sheet.part("Earthquake", "ASCE 7, Chapters 12 and 13"):
        if S_DS is None:
            sheet.not_covered("earthquake", "An earthquake can govern, and the site's $S_DS$ is not given. Enter it.")
            return None
        I_e, C_h, moving = IMPORTANCE[risk or "IV"], 0.0, 0.0
        sheet.say("The site has {S_DS=}.", S_DS=Quantity(S_DS, NUMBER))
        if form != "braced":
            sheet.say(
                "ASCE 7 lists no aluminum system, so the force is bounded. It is the elastic one at the peak of the "
                "spectrum, with R = 1 and a redundancy factor of 1.3, so it already includes any overstrength."
                if form == "free"
                else "Another structure carries this one, so it takes the upper limit of the force on a component."
            )
            sheet.say(
                "{risk} gives {I_e=}. Each part takes its share of the force, with 30% of it across.",
                risk=f"Risk category {risk}" if risk else "With no risk category stated, the highest",
                I_e=Quantity(I_e, NUMBER),
            )
            C_h = sheet.solve(FREE if form == "free" else CARRIED, S_DS=S_DS, I_e=I_e)
            if snow > _HEAVY_SNOW:
                moving = _SNOW_SHARE * snow
                sheet.say("A fifth of the snow, {p}, counts as weight (12.7.2).", p=pressure(moving))
        C_v = sheet.solve(VERTICAL, S_DS=S_DS)
    sheet.not_checked("Seismic drift, separation from other structures, and the system's limits and detailing.")
    return Shaking(C_h, C_v, dead, moving, form == "free")


def add_earthquake(draft: Draft, found: Shaking | None, sections: Sections, spread: Spread) -> None:
    if not found:
        return
    draft.has_overstrength = found.stands_free
    ways = {f"toward {way}, and ": shares for way, shares in _WAYS.items()} if found.C_h else {"": (0.0, 0.0)}
    for (words, (x, y)), (sense, z) in product(ways.items(), (("down", -1), ("up", 1))):
        case = draft.case("E", f"Earthquake {words}{sense}")
        for axis, share in (("+x", x * found.C_h), ("+y", y * found.C_h), ("+z", z * found.C_v)):
            spread(case, share * (found.dead + found.snow * (axis != "+z")), axis)
            for group, section in sections.items():
                draft.line(case, group, share * section.weight, axis)


def on_panel(draft: Draft, panel: dict[str, str]) -> Spread:
    return lambda case, p, direction: draft.pressure(case, panel, p, direction)
