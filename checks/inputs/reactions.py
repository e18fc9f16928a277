"""A beam's load that is another calculation's reaction."""

from collections.abc import Iterator
from typing import NamedTuple

from checks.analysis.combinations import CASES
from checks.analysis.loads import Point
from checks.inputs.base import Context
from checks.inputs.links import ReactionFrom
from checks.inputs.scalars import Amount
from checks.links.forces import total
from checks.sheet import Prose
from materials.errors import InputError, listed
from materials.units import NUMBER, SPAN


class Reactions(NamedTuple):
    """The point loads of one reaction, still at the beam's left end, and where each copy of them stands."""

    points: tuple[Point, ...]
    positions: tuple[float, ...]


class ReactionLoad(ReactionFrom[Reactions]):
    """A subclass adds `at` and `bearing`, as a point load has them."""

    def reactions(self, context: Context, at: float, bearing: float | None) -> Reactions:
        place = self.place(context)
        if others := [case for case, parts in place.cases.items() if case not in CASES and any(map(any, parts))]:
            raise InputError(
                f"{self.mark} has loads of case {listed(others, 'and')}, which a beam cannot combine. Model this beam "
                "in the same frame.",
                "from",
            )
        if unknown := [case for case, parts in place.cases.items() if case not in CASES and any(map(any, parts))]:
            message = f"{self.mark} has the load case {unknown[0]}, which a beam has not. Carry it on a frame."
            raise InputError(message, "from")
        if any(any(part._replace(Fz=0.0)) for parts in place.cases.values() for part in parts):
            reason = (
                "support {support} of {mark} also brings a moment or a horizontal force, and a beam takes only its "
                "vertical force. Pin that support, or use a frame."
            )
            context.links.gaps.append(Prose(reason, support=self.support, mark=self.mark))

        def points() -> Iterator[Point]:
            for case, parts in place.cases.items():
                if len(parts) == 1:
                    yield Point(case, 0.0, -parts[0].Fz, bearing)
                    continue
                for share in (1, -1):
                    if P := -total([part for part in parts if share * part.Fz < 0]).Fz:
                        yield Point(case, 0.0, P, bearing, share)

        count, spacing = int(vars(self)["count"]), vars(self)["spacing"]
        if (count > 1) != (spacing is not None):
            raise InputError("Give both how many there are and their spacing.", "spacing" if count > 1 else "count")
        positions = tuple(at + number * (spacing or 0.0) for number in range(count))
        return Reactions(tuple(point for point in points() if point.P), positions)


COUNT = Amount(NUMBER, "How many", whole=True, most=60, default=1.0, help="Equal reactions, such as of purlins.")
SPACING = Amount(SPAN, "Spaced at", least=0.1).optional()
