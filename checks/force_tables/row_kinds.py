"""What a table's rows are: whose forces, and whether of a mode shape, a spectrum, an envelope or a member's end."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from materials.errors import listed, quoted

Labels = Mapping[str, list[str]]  # A text for each row, by the role of its column. An absent column is all blank.

_MODAL = re.compile(r"(lin(ear)?)? ?(mod(al|e)?[ -]*(eigen|ritz)?|buckling)", re.IGNORECASE)  # Not a modal history.
_SPECTRUM = re.compile(r"spec|srss|cqc|(?<![a-z])(eq?)?rsa?[xyz]?(?![a-z])", re.IGNORECASE)
_ABSOLUTE = re.compile(r"(?<![a-z])(max)?abs(olute|max)?(?![a-z])", re.IGNORECASE)
_EXTREME = re.compile(r"(?:(.*)[ _(])?(max|min)(?:imum)?[.)]?", re.IGNORECASE)
_EXTREME_FIRST = re.compile(r"(max|min)(?:imum)?[ _.:-]+(.+)", re.IGNORECASE)
_QUALIFIED = re.compile(r"(.+) \([^()]*\)")
_MOST_LISTED = 5


def cases_of(labels: Labels, rows: Sequence[int]) -> str:
    """For a note."""
    cases = [quoted(case) for case in dict.fromkeys(labels["case"][row] for row in rows) if case]
    more = ["others"] * (len(cases) > _MOST_LISTED)
    return f" ({listed(cases[:_MOST_LISTED] + more, 'and')})" if cases else ""


def member_names(labels: Labels) -> list[str]:
    """ETABS gives one label to the members of a column line or a beam line, on every story."""
    keys = list(zip(labels["member"], labels["story"], labels["unique"], strict=True))
    sharing: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for label, story, unique in dict.fromkeys(keys):
        sharing[label].append((story, unique))
    names = {}
    for label, members in sharing.items():
        by_story = len({story for story, _ in members}) == len(members)
        for story, unique in members:
            which = story if by_story else f"{story} {unique}".strip()
            names[label, story, unique] = (f"{label} ({which})" if members[1:] else label) if label else unique or story
    return [names[key] for key in keys]


def label_of(member: str) -> str:
    """Its name without the story."""
    return qualified[1] if (qualified := _QUALIFIED.fullmatch(member)) else member


def mode_shapes(labels: Labels) -> list[int]:
    """The rows of vibration and buckling modes, whose scale is arbitrary."""

    @lru_cache(maxsize=1024)
    def is_mode(case: str, case_type: str, step: str) -> bool:
        if case_type:
            return bool(_MODAL.fullmatch(case_type))
        return (step.casefold() == "mode" and not _SPECTRUM.search(case)) or bool(re.fullmatch(r"Modal \d+", case))

    rows = zip(labels["case"], labels["case_type"], labels["step"], strict=True)
    return [index for index, row in enumerate(rows) if is_mode(*row)]


@lru_cache(maxsize=1024)
def extreme_of(text: str) -> tuple[str, str]:
    """`ENV Max` is the case `ENV` and `max`."""
    found = _EXTREME.fullmatch(text)
    return ((found[1] or "").strip(), found[2].casefold()) if found else (text, "")


def _cases_with_extremes(cases: Iterable[str]) -> dict[str, tuple[str, str]]:
    """`Max ENV` counts only beside a `Min ENV`, since `Max wind` may be an ordinary case."""
    found = {case: extreme_of(case) for case in cases}
    leading = {case: (parts[2], parts[1].casefold()) for case in found if (parts := _EXTREME_FIRST.fullmatch(case))}
    known = set(leading.values())
    return found | {case: own for case, own in leading.items() if {(own[0], "max"), (own[0], "min")} <= known}


def extremes(labels: Labels) -> list[tuple[str, str]]:
    """Each row's case, and `max`, `min` or nothing. Older exports put that word after the case's name."""
    rows, named = zip(labels["case"], labels["step"], strict=True), _cases_with_extremes(set(labels["case"]))
    return [(case, extreme_of(step)[1]) if step else named[case] for case, step in rows]


def without_signs(labels: Labels, forces: Mapping[str, list[float]]) -> list[int]:
    """The rows of absolute values or of a spectrum, which with no type of case is a Max with no Min, or is named."""
    cases, typed = extremes(labels), {kind for kind in set(labels["case_type"]) if _SPECTRUM.search(kind)}
    distinct = set(cases)
    likely = {
        (case, extreme)
        for case, extreme in distinct
        if (case, "min") not in distinct and (extreme == "max" or _SPECTRUM.search(case))
    }
    if likely:
        likely -= {cases[row] for values in forces.values() for row, value in enumerate(values) if value < 0}
    absolute = {text for text in {*labels["step"], *labels["case"]} if _ABSOLUTE.search(text)}
    return [
        row
        for row, (case, kind) in enumerate(zip(cases, labels["case_type"], strict=True))
        if kind in typed
        or (case in likely and "static" not in kind.casefold())
        or labels["step"][row] in absolute
        or labels["case"][row] in absolute
    ]


def envelope_partners(labels: Labels, adjacent: bool) -> dict[int, int]:
    """Each Max row's Min row, and the reverse. They share a member, and a case and station unless they are adjacent."""
    groups: dict[tuple[str, ...], dict[str, list[int]]] = defaultdict(lambda: {"max": [], "min": []})
    for row, (case, extreme) in enumerate(extremes(labels)):
        if extreme:
            # RISA names the station only in the Max row.
            station = labels["station"][row] or (labels["station"][row - 1] if extreme == "min" and row else "")
            groups[(labels["member"][row], *(() if adjacent else (case, station)))][extreme].append(row)
    pairs = [pair for group in groups.values() for pair in zip(group["max"], group["min"], strict=False)]
    return dict(pairs) | {low: high for high, low in pairs}


def far_ends(labels: Labels) -> tuple[list[int], list[int]]:
    """Of end forces: the rows at an end node, and those that cannot be told from a row at a start node.

    The two ends of a member stand together under each case, the start first, and always in the same order.
    """
    runs: dict[str, list[list[int]]] = defaultdict(list)
    previous = None
    for row, key in enumerate(zip(labels["member"], labels["case"], strict=True)):
        if key != previous:
            runs[key[0]].append([])
        runs[key[0]][-1].append(row)
        previous = key
    far, unknown = list[int](), list[int]()
    for pairs in runs.values():
        orders = {tuple(labels["node"][row] for row in pair) for pair in pairs}
        nodes = min(orders)
        # A summary of extremes may set the two ends side by side in either order.
        is_summary = any(labels["step"][row] for pair in pairs for row in pair)
        if len(orders) == 1 and len(nodes) == 2 and (nodes[0] != nodes[1] or not nodes[0]) and not is_summary:
            far += [pair[1] for pair in pairs]
        else:
            unknown += [row for pair in pairs for row in pair]
    return far, unknown
