"""The provisions that an edition has for bolts, rivets, pins and the plates that they connect."""

from dataclasses import dataclass
from typing import Protocol

from checks.codes.editions import Topic
from checks.codes.fasteners.provisions import Missing, Provision, Rule
from checks.sheet import Equation, Sheet
from materials.evidence import UNCONFIRMED

LONG_GRIP = Equation(
    "R_ng = R_n/(0.5 + L_g/(9*D))", "Reduction for a long grip", clause="5.3 of ADM 2005", evidence=UNCONFIRMED
)


@dataclass(frozen=True)
class Detailing:
    clause: str
    hole: Rule
    edge: Rule
    spacing: Rule | None = None
    no_tension: Rule | None = None


@dataclass(frozen=True)
class PlateRules:
    """A strength is None where the edition has no such limit state."""

    clause: str
    net_width: Equation
    tension_yielding: Provision | None
    tension_rupture: Provision
    shear_yielding: Provision
    shear_rupture: Provision
    flexure_yielding: Provision | None
    flexure_rupture: Provision
    block_shear: Provision


@dataclass(frozen=True)
class FastenerRules:
    detailing: dict[str, Detailing]  # For a bolt, a rivet and a pin.
    greatest_spacing: Rule
    tabulated: bool  # It tabulates allowable stresses, and so uses no strengths from the library.
    covers_steel: bool
    stated: Provision  # A manufacturer's value.
    root_area: Equation
    bolt_shear: Provision
    bolt_tension: Provision
    rivet_shear: Provision
    rivet_fills_hole: bool
    long_grip: Equation | None  # None where no rule is known.
    countersunk_thickness: Equation | Missing
    bearing: dict[str, Provision]  # For a bolt, a rivet and a pin.
    slot_bearing: Provision
    flat_bearing: Provision
    pull_through: Provision
    pin_shear: dict[str, Provision]  # By limit state.
    pin_flexure: dict[str, Provision]
    pin_interaction: Equation | None
    plate: PlateRules


class FastenerProvisions(Protocol):
    @property
    def RULES(self) -> FastenerRules: ...


FASTENERS = Topic[FastenerProvisions]("fasteners")


def rules_for(sheet: Sheet) -> FastenerRules:
    return FASTENERS.of(sheet).RULES
