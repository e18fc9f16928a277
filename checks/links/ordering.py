"""The order in which linked calculations are worked: each after its sources."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)


def in_order(sources: Callable[[Key], Sequence[Key]], wanted: Iterable[Key]) -> tuple[list[Key], dict[Key, list[Key]]]:
    """What is wanted and all that it rests on, sources first; and a loop for each that was found to lie on one.

    It keeps its own stack, since a chain may be thousands long.
    """
    done: dict[Key, None] = {}
    loops: dict[Key, list[Key]] = {}
    for start in wanted:
        path = {} if start in done else {start: iter(sources(start))}
        while path:
            here = next(reversed(path))
            for source in path[here]:
                if source in path:
                    if source not in loops or here not in loops:
                        loop = list(path)[list(path).index(source) :]
                        loops |= dict.fromkeys(loop, loop)
                elif source not in done:
                    path[source] = iter(sources(source))
                    break
            else:
                done[path.popitem()[0]] = None
    return list(done), loops


def loop_message(marks: Sequence[str]) -> str:
    """Each of `marks` links to the next, and the last to the first."""
    if len(marks) == 1:
        return f"{marks[0]} links to itself. A calculation cannot use its own values."
    shown = [*marks[:5], "…", *marks[-5:]] if len(marks) > 12 else marks
    return f"These link in a loop: {' → '.join([*shown, marks[0]])}. Type one of the values, to break it."
