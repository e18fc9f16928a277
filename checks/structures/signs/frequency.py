"""Whether a sign is rigid enough for the gust-effect factor of 0.85."""

from checks.sheet import Equation, Sheet
from checks.structures.frames.assessment import Assessment
from materials.evidence import MECHANICS
from materials.units import FORCE, LENGTH, NUMBER, Quantity

# A mass that its own weight moves by 9.78 in has a frequency of 1 Hz.
FREQUENCY = Equation(
    "n_1 = sqrt(9.78 in*F/(W*Delta))",
    "Natural frequency, in hertz",
    clause="",
    evidence=MECHANICS,
    dims={"n_1": NUMBER, "F": FORCE, "W": FORCE, "Delta": LENGTH},
)


def check_rigid(sheet: Sheet, found: Assessment, F: float, panel_weight: float) -> None:
    """`F` is the force on the face in the frame's case W1."""
    Delta = float(abs(found.analyses.by_case.movements[:, 0, found.frame.cases.index("W1")]).max())
    with sheet.part("Natural frequency"):
        sheet.say(
            "Case A moves the sign by {Delta=} at most. Its whole weight is put there, for a low bound.",
            Delta=Quantity(Delta, LENGTH),
        )
        n_1 = sheet.solve(FREQUENCY, F=F, W=panel_weight + found.frame.weight, Delta=Delta)
        sheet.value("frequency", n_1)
        if n_1 >= 1:
            sheet.say("At 1 Hz or more it is rigid, as the gust-effect factor of 0.85 assumes.")
        else:
            sheet.not_covered(
                "wind.flexible",
                "Below 1 Hz the sign is flexible. Stiffen the posts, or enter its gust-effect factor (26.11.5).",
            )
