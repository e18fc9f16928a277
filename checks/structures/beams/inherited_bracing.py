"""A warning for a pass that needs the bottom flange's bracing, where only the top flange's was given."""

from collections.abc import Iterable
from dataclasses import replace

from checks.sheet import Sheet, Status
from checks.structures.beams import Assessment, assess
from materials.units import format_ratio


def warn_of_inherited_bracing(sheet: Sheet, assessments: Iterable[Assessment]) -> None:
    """It stands beside the verdict, for the first of these that would not pass without that bracing."""
    for found in assessments:
        framing = found.beam.framing
        if found.result.status is not Status.PASS or framing.bottom_braces == ():
            continue
        result = assess(sheet.basis, found.beam._replace(framing=replace(framing, bottom_braces=()))).result
        if result.status is not Status.PASS:
            outcome = "is not covered"
            if result.status is Status.FAIL:
                outcome = f"fails, with a ratio of {format_ratio(result.ratio or 0)}"
            warning = (
                "This pass takes the bottom flange as braced like the top, which a deck alone does not do. With the "
                f"bottom flange braced only at the supports, the beam {outcome}. Say how it is braced."
            )
            sheet.data.setdefault("warnings", []).append(warning)
            sheet.note("{warning}", warning=warning)
            return
