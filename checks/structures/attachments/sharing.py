"""How anchors share a load: as an elastic group, or with the help of a plate that bears on its support."""

from collections.abc import Callable, Sequence
from math import inf, pi
from typing import NamedTuple

from checks.analysis.fastener_group import FastenerForce, GroupLoads, at_centroid, fastener_forces, pattern_of
from checks.analysis.seated_plate import Seating, seat, where_positive
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.structures.attachments.demands import ANCHOR_FORCES, Load
from checks.structures.attachments.supports import Points, Support
from materials.shapes.geometry import Ring, moved
from materials.units import FORCE, LENGTH, Quantity


class Shares(NamedTuple):
    """`seating` is None where no bearing is counted on."""

    points: Points
    loads: GroupLoads
    forces: Sequence[FastenerForce]
    seating: Seating | None = None


Share = Callable[[Load], Shares | None]  # None where the anchors have no lever arm for a moment.


def as_a_group(points: Points, loads: GroupLoads) -> Shares | None:
    forces = fastener_forces(pattern_of(points), loads)
    return None if forces is None else Shares(points, loads, forces)


def under_a_plate(plate: Ring, points: Points, support: Support, loads: GroupLoads) -> Shares | None:
    if not support.modular_ratio:
        return as_a_group(points, loads)
    pattern = pattern_of(points)
    central, (x_c, y_c) = at_centroid(pattern, loads), pattern.centroid
    shears = fastener_forces(pattern, central._replace(P=0.0, M_x=0.0, M_y=0.0))
    if shears is None:
        return None
    area = support.modular_ratio * pi * support.D**2 / 4
    left, bottom, right, top = support.seat(points)
    for inside in ((-left, 1.0, 0.0), (-bottom, 0.0, 1.0), (right, -1.0, 0.0), (top, 0.0, -1.0)):
        plate = where_positive(plate, inside) if inside[0] < inf else plate  # An overhang bears on nothing.
    (about_centroid,) = moved((plate,), lambda point: (point[0] - x_c, point[1] - y_c))
    offsets = [pattern.offset(point) for point in points]
    tensions, (a, b, c), contact = seat(about_centroid, offsets, area, central.P, central.M_x, central.M_y)
    seating = Seating(tensions, (a - b * x_c - c * y_c, b, c), tuple((x + x_c, y + y_c) for x, y in contact))
    return Shares(points, loads, [shear._replace(P=P) for shear, P in zip(shears, tensions, strict=True)], seating)


def write_shares(
    sheet: Sheet, shares: Shares, support: Support, title: str, foremost: bool = True, tensions_only: bool = False
) -> None:
    own = max(0.0, *(force.P for force in shares.forces)), max(force.V for force in shares.forces)
    for name, peak in zip(ANCHOR_FORCES, own, strict=True):  # `at_worst` has entered those of the other loads.
        sheet.value(name, max(peak, sheet.values[name].value) if name in sheet.values else peak, FORCE)
    if sheet.strengths is not None:  # A trial is read only for its numbers.
        return
    with sheet.part(title, loaded=any(map(any, shares.forces)) or bool(shares.seating and shares.seating.contact)):
        central = Load(at_centroid(pattern_of(shares.points), shares.loads))
        sheet.say("At the anchors' centroid, on the face of the support: {forces}.", forces=central.in_words)
        if shares.seating:
            _explain_seating(sheet, shares.seating, support)
        elif len(shares.points) > 1:
            sheet.say(
                "By the elastic method, a rigid plate turns about the centroid of equal anchors.{bearing}",
                bearing=" Where that compresses an anchor, the plate bears in its place."
                if support.modular_ratio
                else "",
            )
        rows = [
            {"x": Quantity(x, LENGTH), "y": Quantity(y, LENGTH)}
            | {name: Quantity(getattr(force, name), FORCE) for name in ("V_x", "V_y", "V", "P")}
            for (x, y), force in zip(shares.points, shares.forces, strict=True)
        ]
        headers: list[Prose | str] = ["No.", *(Prose(f"${name}$") for name in rows[0])]
        if tensions_only:
            sheet.say(
                "From anchor 1 on, the tensions are {each}.", each=joined([Prose("{P}", P=row["P"]) for row in rows])
            )
        else:
            sheet.table(headers, [(str(number), *row.values()) for number, row in enumerate(rows, 1)])
    if foremost and any(map(any, shares.forces)):
        with sheet.on_first_sheet("Anchor forces"):
            sheet.say(
                "{title}: the greatest tension on one anchor is {P}, and the greatest shear {V}.",
                title=f"{sheet.basis.method.upper()} forces" if title == "Forces" else title,
                P=sheet.values["anchor_tension"],
                V=sheet.values["anchor_shear"],
            )
    sheet.data["anchors"] = [
        {name.replace("_", ""): sheet.units.to_coherent(*quantity) for name, quantity in row.items()} for row in rows
    ]


def _explain_seating(sheet: Sheet, seating: Seating, support: Support) -> None:
    sheet.say(
        "The plate is rigid. It lifts against elastic anchors and presses on an elastic support, as a cracked "
        "reinforced section does, with a modular ratio {n=}. It bears no farther out than the support's edges. "
        "The anchors take all the shear, by the elastic method.",
        n=support.modular_ratio,
    )
    if not seating.contact:
        sheet.say("The plate does not bear on the support.")
        return
    R_b, along_x, along_y = seating.resultant
    x, y = (round(moment / R_b, 7) for moment in (along_x, along_y))
    sheet.say(
        "The bearing adds up to {R_b=} at {x=}, {y=}, and its greatest pressure is {f_max=}. With the anchors' "
        "tensions below, that balances the load.",
        R_b=Quantity(R_b, FORCE),
        x=x,
        y=y,
        f_max=seating.peak,
    )
