"""The verdict, and the only statement of its rules."""

from collections.abc import Mapping
from enum import StrEnum

from checks.sheet.equation import TOLERANCE


class Status(StrEnum):
    INVALID = "invalid"
    FAIL = "fail"
    NOT_COVERED = "not_covered"
    NO_LOADS = "no_loads"
    PASS = "pass"

    @property
    def label(self) -> str:
        return self.replace("_", " ").capitalize()


SEVERITY = (Status.NO_LOADS, Status.PASS, Status.NOT_COVERED, Status.FAIL, Status.INVALID)  # The mildest first.


def status_label(status: Status, loads_found: bool) -> str:
    """A calculation of loads judges nothing, so its status is `no_loads`. To its reader it has found them."""
    return "Loads found" if loads_found and status is Status.NO_LOADS else status.label


def tally_words(counts: Mapping[str, int], loads_found: int = 0) -> str:
    """Such as "2 fail, 1 not covered, 40 pass"."""
    words = [f"{counts[status]:,} {status.label.lower()}" for status in Status if status in counts]
    return ", ".join(words + [f"{loads_found:,} with loads found"] * bool(loads_found))


def exceeds(ratio: float) -> bool:
    return ratio > 1 + TOLERANCE


def verdict(ratio: float, *, invalid: bool, rules_met: bool, covered: bool) -> Status:
    """`ratio` is the greatest, and zero with no loads. It may be a `Column`, so it meets only comparisons."""
    if invalid:
        return Status.INVALID
    if not rules_met or exceeds(ratio):
        return Status.FAIL
    if not covered:
        return Status.NOT_COVERED
    return Status.PASS if ratio else Status.NO_LOADS
