"""What an engineer must change, where the name of the governing limit state would point the wrong way."""

from checks.sheet import Result
from checks.sheet.findings import LimitState
from checks.sheet.verdict import exceeds

_OF_THE_SECTION = {"yielding": "yields", "rupture": "ruptures", "local_buckling": "buckles locally"}


def advice(result: Result, governing: LimitState) -> list[str]:
    """The curve of lateral buckling starts at the plastic moment, so it governs even a tube that is simply too weak."""
    action, _, name = governing.id.rpartition(".")
    if name not in ("ltb", "elastic_buckling") or not exceeds(governing.ratio):
        return []
    states = {state.id: state for state in result.limit_states}
    for name, fails in _OF_THE_SECTION.items():
        if (state := states.get(f"{action}.{name}")) and exceeds(state.ratio):
            return [
                f"The section {fails} in bending however it is braced, "
                "so use a larger section or a stronger alloy, or reduce the moment."
            ]
    return []
