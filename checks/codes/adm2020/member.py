"""The whole check of a member, chapter by chapter."""

from collections.abc import Collection
from functools import partial

from checks.codes.adm2020.angles import ANGLES, AngleRules
from checks.codes.adm2020.combined import combined_forces, linear_sum
from checks.codes.adm2020.compression import compression
from checks.codes.adm2020.constants import constants_of
from checks.codes.adm2020.crippling import CRIPPLING, CripplingRules, crippling
from checks.codes.adm2020.flexure import flexure
from checks.codes.adm2020.moment_gradient import moment_gradient
from checks.codes.adm2020.shear import shear
from checks.codes.adm2020.stability import required_moments
from checks.codes.adm2020.tension import tension
from checks.codes.adm2020.torsion import torsion
from checks.codes.members.design import Design
from checks.codes.members.member import Forces, Member
from checks.codes.members.steps import Steps, run_steps
from checks.codes.members.trials import remembered
from checks.sheet import Action, Sheet
from materials.evidence import SINGLE, Evidence

__all__ = ["check", "moment_gradient"]


def check(
    sheet: Sheet,
    member: Member,
    forces: Forces,
    only: Collection[str],
    angle_rules: AngleRules = ANGLES,
    crippling_rules: CripplingRules = CRIPPLING,
    sum_evidence: Evidence = SINGLE,
) -> dict[str, Action]:
    design = Design(member, constants_of(sheet, member.metal), constants_of(sheet, member.welded_metal))
    steps = Steps(
        remembered(tension),
        remembered(compression),
        required_moments,
        remembered(partial(flexure, angle_rules=angle_rules)),
        remembered(shear),
        torsion,
        partial(crippling, rules=crippling_rules),
        partial(combined_forces, axial_flexure=partial(linear_sum, evidence=sum_evidence)),
        crippling_rules.with_bending,
    )
    return run_steps(steps, design, forces, only)
