"""The load that an attachment's forces are said to come from, held against the loads that its expressions link to."""

from collections.abc import Mapping, Sequence

from checks.codes.nds.adjustments import DURATION
from checks.links.expressions import names_in
from checks.links.levels import family
from checks.links.resolver import Use
from checks.sheet.offers import Level
from materials.errors import InputError, quoted

# Each load's name, its case, and its factor in LRFD over that in ASD where it acts alone (ASCE 7, 2.3 and 2.4).
LOAD_CASES = {
    "D": ("Dead", "D", 1.4),
    "L": ("Live, or a guard's load", "L", 1.6),
    "Lr": ("Roof live", "Lr", 1.6),
    "S": ("Snow, by ASCE 7-22", "S", 1 / 0.7),
    "S16": ("Snow, by ASCE 7-16", "S", 1.6),
    "W": ("Wind", "W", 1 / 0.6),
    "E": ("Earthquake", "E", 1 / 0.7),
}
FORCE_INPUTS = ("tension", "shear", "Vx", "Vy", "Mx", "My", "T")


def _load_case(level: Level) -> str:
    return "S16" if (level.case, level.standard) == ("S", "asce7-16") else family(level.case)


def linked_loads(uses: Sequence[Use]) -> list[tuple[Use, Level]]:
    return [(use, level) for use in uses if use.path in FORCE_INPUTS for level in sorted(use.measure.levels)]


def check_factoring(uses: Sequence[Use], load_case: str, has_factor: bool) -> None:
    """For ASD forces that are about to be brought to strength level, by `load_case` unless a factor is stated."""
    for use, level in linked_loads(uses):
        typed = quoted(use.expression)
        if level.method == "lrfd":
            message = f"{typed} is already factored, and would be factored again here. Set this calculation to LRFD."
            raise InputError(message, use.path)
        if has_factor or not load_case:
            continue
        if level.method:
            raise InputError(
                f"{typed} is an ASD combination, so no one load's factor brings it to strength level. Take the forces "
                "from its support, which gives the LRFD combinations, or enter a factor of your own.",
                use.path,
            )
        if level.case and _load_case(level) != load_case:
            raise InputError(
                _differs(use, level, "has another factor") + " Or enter a factor of your own.", "load_case"
            )


def check_duration(uses: Sequence[Use], load_case: str, values: Mapping[str, float]) -> None:
    """Wood may not gain by a shorter load than any that acts. A force that is simply typed could be of any load."""
    loads = linked_loads(uses)
    known = {use.path for use, _ in loads}
    if not (load_case and loads) or any(values.get(name) and name not in known for name in FORCE_INPUTS):
        return
    if all(level.case and DURATION[level.case] < DURATION[LOAD_CASES[load_case][1]] for _, level in loads):
        use, level = max(loads, key=lambda load: DURATION[load[1].case])
        raise InputError(_differs(use, level, "is shorter, which would overstate the wood's strength"), "load_case")


def _differs(use: Use, level: Level, how: str) -> str:
    title = LOAD_CASES.get(_load_case(level), (f"Case {level.case}",))[0]
    return f"{quoted(use.expression)} comes from another load, and the one chosen here {how}. Its own is “{title}”."


def links_to_earthquake(uses: Sequence[Use]) -> bool:
    return any(level.case == "E" for _, level in linked_loads(uses))


def check_overstrength(uses: Sequence[Use]) -> None:
    """For forces that are said to include Ω₀."""
    for use, level in linked_loads(uses):
        names = [token.text for token in names_in(use.expression) if token.text.endswith(".Fp")]
        if names and level.case == "E" and level in use.measure.bare:
            message = f"{names[0]} holds no overstrength factor, and this check says that it does."
            raise InputError(f"{message} Link to {names[0]}_anchor.", use.path)
