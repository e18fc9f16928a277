"""17.6.4: side-face blowout of deep headed anchors near an edge."""

from collections.abc import Sequence

from checks.analysis.anchor_layout import along, beside, groups, rows
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.strengths import Resistance, numbered, provision
from checks.sheet import Sheet

ONE = provision("N_sb = 160*c_a1*sqrt(A_brg)*lam_a*sqrt(f_c*1 psi)", "Blowout of one anchor", "17.6.4.1")
CORNER = provision("N_sbg = N_sb*(1 + max(c_a2/c_a1, 1))/4", "Near a corner", "17.6.4.1.1")
ROW = provision("N_sbg = (1 + s/(6*c_a1))*N_sb", "A row along the edge", "17.6.4.2")

Face = tuple[str, Sequence[int]]  # An edge, and the anchors that push it out.


def blowout_faces(joint: Anchorage) -> list[Face]:
    """Each anchor alone, where a corner may weaken it, and each row together."""
    faces: list[Face] = []
    for side in joint.slab.sides if joint.anchor.cast_in else ():
        for row in rows(joint.points, joint.in_tension, side):
            c_a1 = joint.slab.distance(joint.at(row), side)
            if joint.anchor.h_ef > 2.5 * c_a1 * (1 + 1e-9):
                faces += [(side, [index]) for index in row]
                faces += [(side, group) for group in groups(joint.points, row, 6 * c_a1) if len(group) > 1]
    return faces


def blowout_strength(sheet: Sheet, joint: Anchorage, face: Face) -> Resistance:
    side, members = face
    points = joint.at(members)
    c_a1, c_a2 = joint.slab.distance(points, side), min(joint.slab.distance(points, end) for end in beside(side))
    sheet.say(
        "It is worst at the {side} edge, {c_a1=} from {anchors}.", side=side, c_a1=c_a1, anchors=numbered(members)
    )
    N_sb = sheet.solve(ONE, c_a1=c_a1, A_brg=joint.anchor.A_brg or 0.0, lam_a=joint.concrete.lam_a, f_c=joint.f_c)
    if len(points) > 1:
        places = [along(point, side) for point in points]
        N_sb = sheet.solve(ROW, s=max(places) - min(places), c_a1=c_a1, N_sb=N_sb)
    elif c_a2 < 3 * c_a1:
        N_sb = sheet.solve(CORNER, N_sb=N_sb, c_a1=c_a1, c_a2=c_a2)
    return Resistance(N_sb, sum(joint.tensions[index] for index in members))
