"""The forces on an attachment, in each combination, and the search for the one that governs a piece."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from math import atan2, cos, degrees, radians, sin
from typing import Any, NamedTuple, TypeVar

from checks.analysis.combinations import Terms
from checks.analysis.fastener_group import GroupLoads
from checks.analysis.weld_groups import greatest_angle
from checks.sheet import Prose, Result, Sheet
from checks.sheet.equation import TOLERANCE
from checks.sheet.prose import joined
from checks.structures.attachments.aims import aim
from materials.units import format_ratio

T = TypeVar("T")
FORCES = ("P", "V_x", "V_y", "M_x", "M_y", "T")
ANCHOR_FORCES = ("anchor_tension", "anchor_shear")
_TRIAL_TILT = 20.0
_STARTS = 3  # Of a grid's worst directions, from each of which a search climbs.
_NEARLY = 0.85  # A direction on the grid that is less than this share of the worst lies near no higher peak.
_UNMET = 100.0  # A rule that is not met outranks any ordinary ratio.


class Direction(NamedTuple):
    """In degrees: `turn` in plan from y toward x, and `tilt` upward from level."""

    turn: float = 0.0
    tilt: float = 0.0

    @property
    def shares(self) -> tuple[float, float, float]:
        """Along x, along y and upward."""
        turn, tilt = radians(self.turn), radians(self.tilt)
        return round(sin(turn) * cos(tilt), 12), round(cos(turn) * cos(tilt), 12), round(sin(tilt), 12)

    def __str__(self) -> str:
        way = "up" if self.tilt > 0 else "down"
        if abs(self.tilt) == 90:
            return f"straight {way}"
        return f"at {self.turn % 360:g}° in plan" + (f" and {abs(self.tilt):g}° {way}" if self.tilt else "")


_POLES = Direction(0, 90), Direction(0, -90)


class Sweep(NamedTuple):
    """A load that may act in any direction. The worst of `turns` is improved by each of `steps`, and then tilted.

    That suits a piece on which a level load does the most. For any other, `rings` are the tilts of a grid to search.
    """

    forces: Callable[[Direction], GroupLoads]
    turns: Sequence[float]
    steps: Sequence[float] = ()
    tilts: bool = False
    rings: Sequence[float] = ()

    def worst(self, severity: Callable[[Direction], float]) -> Direction:
        if self.rings:
            grid = [*_POLES, *(Direction(turn, tilt) for tilt in self.rings for turn in self.turns)]
            starts = sorted(grid, key=severity, reverse=True)[:_STARTS]
            starts = [start for start in starts if severity(start) >= _NEARLY * severity(starts[0])]
            return max((self._climb(start, severity) for start in starts), key=severity)
        level = Direction(greatest_angle(lambda turn: severity(Direction(turn)), self.turns, self.steps))
        if not self.tilts:
            return level
        # A ratio that is linear in the forces varies as a·cos + b·sin of the tilt, so two more trials place its peak.
        tilted = max((level._replace(tilt=sign * _TRIAL_TILT) for sign in (1, -1)), key=severity)
        a, angle = severity(level), radians(tilted.tilt)
        b = (severity(tilted) - a * cos(angle)) / sin(angle)
        peak = level._replace(tilt=round(degrees(atan2(b, a))))
        return max((level, tilted, peak, *_POLES), key=severity)

    def _climb(self, best: Direction, severity: Callable[[Direction], float]) -> Direction:
        for step in self.steps:
            best = max((best, *(best._replace(turn=best.turn + way) for way in (step, -step))), key=severity)
            tilts = (best.tilt + way for way in (step, -step) if abs(best.tilt + way) <= 90)
            best = max((best, *(best._replace(tilt=tilt) for tilt in tilts)), key=severity)
        return best


class Load(NamedTuple):
    """Forces that act together. `P` pulls away from the support, and is negative where it presses on it."""

    forces: GroupLoads
    terms: Terms = ()  # The load cases and their factors, as far as they are known.
    name: str = ""
    sweep: Sweep | None = None  # Its forces are then those of the direction that is worst for each piece.

    def times(self, factor: float) -> "Load":
        scaled = {name: factor * getattr(self.forces, name) for name in FORCES}
        return self._replace(forces=self.forces._replace(**scaled))

    @property
    def acts(self) -> bool:
        return any(getattr(self.forces, name) for name in FORCES)

    @property
    def in_words(self) -> Prose:
        acting = {name: getattr(self.forces, name) for name in FORCES if getattr(self.forces, name)}
        return joined([Prose(f"{{{name}=}}", **{name: force}) for name, force in acting.items()] or [Prose("none")])


class Demands(NamedTuple):
    """`own` are by the calculation's method. `factored` are by LRFD, and are needed only for anchors in concrete."""

    own: Sequence[Load]
    factored: Sequence[Load] = ()


def _severity(result: Result) -> float:
    """What is not covered is worse than any pass, and any failure is worse still."""
    uncovered = any(gap.loaded for gap in result.not_covered)
    return max(result.ratio or 0.0, uncovered * (1 + TOLERANCE))


def at_worst(sheet: Sheet, loads: Sequence[Load], write: Callable[[Sheet, Load], T]) -> T:
    """Writes a piece's check for the load that is worst for it, after a table of all of them."""

    strengths: dict[Hashable, Any] = {}
    trials: list[Result] = []

    @cache
    def tried(load: Load) -> Result:
        trial = Sheet(sheet.basis, sheet.units)
        trial.strengths = strengths
        write(trial, load)
        trials.append(trial.result())
        return trials[-1]

    def rank(load: Load) -> tuple[bool, float, float]:
        result = tried(load)
        return not all(rule.met for rule in result.requirements), _severity(result), result.ratio or 0.0

    def aimed(load: Load, sweep: Sweep) -> Load:
        def toward(direction: Direction) -> Load:
            return Load(sweep.forces(direction), load.terms, f"{load.name}, {direction}")

        def severity(direction: Direction) -> float:
            unmet, severity, ratio = rank(toward(direction))
            return severity + unmet * _UNMET + (severity > ratio) * TOLERANCE * ratio  # The ratio breaks a tie.

        return toward(aim(load.name, lambda: sweep.worst(severity)))

    is_swept = any(load.sweep for load in loads)
    loads = [aimed(load, load.sweep) if load.sweep else load for load in loads]
    if len(loads) == 1:
        if is_swept:
            with sheet.part("Direction of the load"):
                sheet.say("The worst is {name}, with {forces}.", name=loads[0].name, forces=loads[0].in_words)
        with _each_at_its_worst(sheet, trials):
            return write(sheet, loads[0])
    worst = max(loads, key=rank)
    rows = [(load.name, load.in_words, format_ratio(rank(load)[2]), tried(load).status.label) for load in loads]
    with sheet.part("Combinations"):
        sheet.table(("Combination", "Forces", "Ratio", "Result"), rows)
        sheet.say("The worst is {name}, which is worked out below.", name=worst.name)
    with _each_at_its_worst(sheet, trials):
        return write(sheet, worst)


@contextmanager
def _each_at_its_worst(sheet: Sheet, trials: Sequence[Result]) -> Iterator[None]:
    """One load is worked out, but the summary and the anchor forces are the greatest of all that were tried."""
    peaks = {
        name: max(found, key=lambda quantity: quantity.value)
        for name in ANCHOR_FORCES
        if (found := [trial.values[name] for trial in trials if name in trial.values])
    }
    sheet.values |= peaks
    start = len(sheet.limit_states)
    yield
    sheet.values |= peaks
    worst = {state.id: state for state in sheet.limit_states[start:]}
    for state in (state for trial in trials for state in trial.limit_states):
        if state.id not in worst or state.ratio > worst[state.id].ratio + TOLERANCE:
            worst[state.id] = state
    sheet.limit_states[start:] = worst.values()
