"""Members. Tension, web crippling and shear with other forces are the later procedures, on this edition's factors."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from checks.codes.adm2005.combined import axial_flexure
from checks.codes.adm2005.design import Design2005
from checks.codes.adm2005.factors import N_U, N_Y
from checks.codes.adm2005.stresses import Stresses2005
from checks.codes.adm2020 import crippling, tension
from checks.codes.adm2020 import moment_gradient as later
from checks.codes.adm2020.combined import combined_forces
from checks.codes.allowable.compression import compression
from checks.codes.allowable.design import as_given
from checks.codes.allowable.flexure import flexure
from checks.codes.allowable.shear import shear, torsion
from checks.codes.members.design import Design
from checks.codes.members.member import Forces, Member, MomentDiagram
from checks.codes.members.steps import Steps, run_steps
from checks.sheet import Action, Equation, Sheet
from materials.evidence import UNCONFIRMED

GRADIENT = Equation(
    "C_b = min(12.5*M_max/(2.5*M_max + 3*M_A + 4*M_B + 3*M_C), 3)",
    "Moment gradient",
    clause="4.9.4",
    evidence=UNCONFIRMED,
)
CRIPPLING = crippling.CRIPPLING._replace(
    with_bending=crippling.CRIPPLING.with_bending.cited("4.7.8", UNCONFIRMED),
    has_extruded_rule=False,
    factors=N_U,
    yielding_factors=N_Y,
)
CRIPPLING_FACTOR = "The safety factor of web crippling is not established. It is taken as $n_u$, which is the safer."


def _tension(design: Design2005, required: float) -> Action:
    member, along = design.member, design.member.zone_along.share
    if member.weld:
        design.sheet.relies_on(UNCONFIRMED, "7.2 (welded members)")
        if along and not design.counted(along):
            member = replace(member, weld=member.weld._replace(longitudinal=False))
    return tension.tension(Design(member, design.unwelded, design.welded), required, N_Y, N_U)


STEPS = Steps(
    _tension,
    compression,
    as_given,
    flexure,
    shear,
    torsion,
    partial(crippling.crippling, rules=CRIPPLING),
    partial(combined_forces, axial_flexure=axial_flexure),
    CRIPPLING.with_bending,
)


def check(sheet: Sheet, member: Member, forces: Forces, only: Collection[str]) -> dict[str, Action]:
    if forces.bearing:
        sheet.note(CRIPPLING_FACTOR)
    if forces.V_x or forces.V_y or forces.T:
        sheet.note("Whether 3.4.20 has a separate limit for shear rupture is not established. None is applied.")
    design = Design2005(member, Stresses2005(sheet, member.metal, member.welded_metal))
    return run_steps(STEPS, design, forces, only)


def moment_gradient(sheet: Sheet, diagram: MomentDiagram, R_m: float) -> float:
    """`R_m` differs from 1 only for unequal flanges in double curvature."""
    if abs(R_m - 1) > 1e-9:
        sheet.say("No rule is known for unequal flanges in double curvature, so {C_b=}.", C_b=1.0)
        return 1.0
    sheet.say("The limit of 3 on $C_b$ is that of later editions, which Alucheck applies here too.")
    return later.moment_gradient(sheet, diagram, R_m, GRADIENT)
