"""The elastic buckling stress of a whole section, read from its signature curve on the sheet."""

from typing import TYPE_CHECKING

from checks.sheet import Sheet
from materials.drawing.plot import Axis, Mark, Series, line_plot
from materials.shapes.geometry import Point
from materials.shapes.section import Section
from materials.units import LENGTH, STRESS, Units

if TYPE_CHECKING:
    from materials.shapes.extrusions.signature import Mode, Signature


def _plot(signature: "Signature", modes: list["Mode"], E: float, units: Units) -> str:
    def shown(length: float, strain: float) -> Point:
        return units.to_familiar(length, LENGTH), units.to_familiar(E * strain, STRESS)

    points = [shown(*point) for point in signature.curve]
    marks = [Mark(shown(mode.length, mode.strain), mode.kind) for mode in modes]
    stresses = [mark.point[1] for mark in marks]
    return line_plot(
        "Signature curve",
        Axis(f"Half-wavelength, {units.familiar(LENGTH)}", log=True, low=points[0][0], high=points[-1][0]),
        Axis(f"Buckling stress, {units.familiar(STRESS)}", log=True, low=min(stresses) / 8, high=8 * max(stresses)),
        [Series("", points)],
        marks,
        height=140,
    )


def _shapes(modes: list["Mode"], E: float, units: Units) -> str:
    from materials.drawing.extrusions import modes_drawing

    def caption(mode: "Mode") -> tuple[str, str]:
        return (
            mode.kind.capitalize(),
            f"{units.show(E * mode.strain, STRESS, 3)} at {units.show(mode.length, LENGTH, 3)}",
        )

    return modes_drawing([(mode, caption(mode)) for mode in modes])


def _read(sheet: Sheet, signature: "Signature", E: float, name: str, loading: str, kind: str) -> float:
    """F_e: that of the mode of this `kind`, or else the lower of the two. `loading` completes “under …”."""
    local, distortional, governing = signature.local, signature.distortional, signature.governing
    modes = [local, distortional] if distortional else [local]
    sheet.say(
        "Under {loading}, finite strips on the centerline model give the stress at the extreme fiber at which one "
        "half-wave of each length buckles. They take {E=} and a Poisson's ratio of 0.33.",
        loading=loading,
        E=E,
    )
    sheet.figure(lambda: _plot(signature, modes, E, sheet.units), "Signature curve under {it}.", it=loading)
    sheet.figure(
        lambda: _shapes([*modes, signature.longest], E, sheet.units), "Buckled shapes, each at its half-wavelength."
    )
    sheet.say(
        "Local buckling, in which the fold lines stay in place, has its minimum of {F} at a half-wavelength of {L}."
        if local.is_minimum
        else "The curve has no local minimum. Local buckling is {F}, read where it is least with the fold lines held.",
        F=E * local.strain,
        L=local.length,
    )
    if distortional:
        sheet.say(
            "Distortional buckling, in which they move, has a {place} of {F} at {L}{how}.",
            how=", with the cells held as in a braced member" if distortional.cells_held else "",
            place="minimum" if distortional.is_minimum else "shoulder",
            F=E * distortional.strain,
            L=distortional.length,
        )
    if kind:
        F_e = E * next(mode.strain for mode in modes if mode.kind == kind)
        sheet.say("For {kind} buckling, {F_e=}.", kind=kind, F_e=F_e)
        return F_e
    F_e = E * governing.strain
    sheet.value(f"Fe_{name}", F_e, STRESS)
    for mode in modes:
        sheet.value(f"Fe_{name}_{mode.kind}", E * mode.strain, STRESS)
        sheet.value(f"half_wave_{name}_{mode.kind}", mode.length, LENGTH)
    if governing is local:
        sheet.say("So {F_e=}.", F_e=F_e)
    else:
        sheet.say("That is below local buckling, so it is used: {F_e=}.", F_e=F_e)
        sheet.note("Under {it}, distortional buckling is below local buckling, and is used as $F_e$.", it=loading)
    return F_e


def compression_stress(sheet: Sheet, section: Section, E: float, kind: str = "") -> float:
    from materials.shapes.extrusions.buckling import in_compression

    return _read(sheet, in_compression(section), E, "compression", "uniform compression", kind)


def flexural_stress(sheet: Sheet, section: Section, axis: str, sense: int, E: float, kind: str = "") -> float:
    """At the extreme compression fiber."""
    from materials.shapes.extrusions.buckling import in_flexure

    about, toward = section.axis_label(axis), section.axis_label(section.other_axis(axis).name)
    name = f"flexure_{about}{'_negative' * (sense < 0)}"
    loading = f"flexure about {about} with the {'+' if sense > 0 else '−'}{toward} side compressed"
    return _read(sheet, in_flexure(section, axis, sense), E, name, loading, kind)
