"""Makes the loads of different calculations act together, where they do not name their cases alike.

The cases of one letter are alternatives, so a frame's own S would never act with the S1 that a canopy brings.
"""

from collections.abc import Iterator, Sequence
from itertools import count, product
from math import prod

from checks.analysis.frames.model import LineLoad, Load, NodeLoad, PointLoad
from checks.structures.frames.combinations import FAMILIES, family, in_order
from materials.errors import InputError

LIFTING = "40"  # The number of the alternative case that holds a patterned load's uplift.
_MOST = 200

Source = tuple[str, Sequence[Load]]  # Whose loads they are, such as "C1's".


def _reversed(load: Load) -> Load:
    if isinstance(load, NodeLoad):
        return load._replace(forces=tuple(-each for each in load.forces))
    if isinstance(load, LineLoad):
        return load._replace(w1=-load.w1, w2=-load.w2)
    return load._replace(P=-load.P) if isinstance(load, PointLoad) else load._replace(strain=-load.strain)


def _ways(cases: Sequence[str], sources: Sequence[Source]) -> Iterator[Source]:
    whose = " and ".join(dict.fromkeys(name for name, _ in sources))
    for case in cases:
        loads = [load for _, own in sources for load in own if load.case == case]
        yield f"{whose} {case}", loads
        if case in ("W", "E"):
            yield f"{whose} {case} reversed", [_reversed(load) for load in loads]


def crossed(sources: Sequence[Source]) -> tuple[list[Load], dict[str, str]]:
    """The loads of the further cases, and what each case stands for. Sources that have the same cases act in step."""
    added: list[Load] = []
    meanings: dict[str, str] = {}
    for letter in FAMILIES:
        alike: dict[tuple[str, ...], list[Source]] = {}
        for source in sources:
            own = {load.case for load in source[1] if family(load.case) == letter}
            if cases := in_order(own - {letter + LIFTING} if letter in own else own):
                alike.setdefault(cases, []).append(source)
        if len(alike) < 2:
            continue
        ways = [list(_ways(*each)) for each in alike.items()]
        if prod(map(len, ways)) > _MOST:
            raise InputError(
                f"These loads have different cases of {letter}, which can act together in over {_MOST} ways. Give "
                "them the same cases, or model the pieces in one frame.",
                "loads",
            )
        taken = {letter + LIFTING, *(case for cases in alike for case in cases)}
        free = (name for number in count(1) if (name := f"{letter}{number}") not in taken)
        for together, case in zip(product(*ways), free, strict=False):
            meanings[case] = ", with ".join(words for words, _ in together)
            added += [load._replace(case=case) for _, own in together for load in own]
    return added, meanings
