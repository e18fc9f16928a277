"""Open shapes from their dimensions. Each builder refuses a shape that cannot exist."""

from dataclasses import replace

from materials.errors import InputError
from materials.shapes import outlines
from materials.shapes.section import FlatElement, Section, assemble
from materials.shapes.torsion_constants import corner_J, free_end, sloped_channel_J, sloped_i_J, tee_J


def demand(possible: bool, field: str, message: str) -> None:
    if not possible:
        raise InputError(message, field)


def _given(**dimensions: float) -> dict[str, float]:
    return {name: size for name, size in dimensions.items() if size}


def _toe(R: float, t: float) -> float:
    """How much of a fillet shortens an element: a radius counts up to 4t (B.5.1)."""
    return min(R, 4 * t)


def _demand_fit(height: float, overhang: float, R: float, R_tip: float = 0, fillets: int = 2) -> None:
    demand(height > 0, "tf", "The flanges fill the whole depth. Make tf less than half of d.")
    demand(overhang > 0, "tw", "The web is as wide as a flange. Make tw less than b.")
    demand(R + R_tip < overhang and fillets * R < height, "R", "The fillets do not fit. Make R smaller.")


def _outstand(
    name: str, root: float, tip: float, level: float, tf: float, tw: float, R: float, slope: float = 0
) -> FlatElement:
    overhang = abs(tip - root)
    b = overhang - _toe(R, tf)
    taper = slope * b / (tf - slope * overhang / 2)
    t = tf - slope * (overhang - b) / 2  # The average over the width that counts.
    return FlatElement(name, (root, level), (tip, level), t, b, 1, overhang + tw / 2, taper=taper)


def _web(x: float, bottom: float, top: float, d: float, tw: float, R: float, rise: float = 0) -> FlatElement:
    return FlatElement("web", (x, bottom + rise), (x, top - rise), tw, top - bottom - 2 * (rise + _toe(R, tw)), 2, d)


def i_shape(
    d: float, b: float, tf: float, tw: float, R: float = 0, R_tip: float = 0, slope: float = 0,
    b_bottom: float = 0, tf_bottom: float = 0,
) -> Section:  # fmt: skip
    b_2, tf_2 = b_bottom or b, tf_bottom or tf
    equal, h, d_f = (b_2, tf_2) == (b, tf), d - tf - tf_2, d - (tf + tf_2) / 2
    _demand_fit(h, (min(b, b_2) - tw) / 2, R, R_tip)
    flanges = (("top flange", b, tf, (d - tf) / 2), ("bottom flange", b_2, tf_2, (tf_2 - d) / 2))
    outstands = [
        _outstand("flange" if equal else name, side * tw / 2, side * width / 2, level, t, tw, R, slope)
        for name, width, t, level in flanges
        for side in (1, -1)
    ]
    J = sloped_i_J(d, b, tf, tw, R, slope) if slope else tee_J(b, tf, h / 2, tw, R) + tee_J(b_2, tf_2, h / 2, tw, R)
    I_top, I_bottom = tf * b**3 / 12, tf_2 * b_2**3 / 12
    section = assemble(
        "I-shape",
        "i",
        _given(d=d, b=b, tf=tf, tw=tw, R=R) | ({} if equal else {"b_bottom": b_2, "tf_bottom": tf_2}),
        outlines.i_shape(d, b, tf, tw, R, R_tip, slope, b_2, tf_2),
        (*outstands, _web(0, tf_2 - d / 2, d / 2 - tf, d, tw, R, slope * (b - tw) / 4)),
        J=J,
        Cw=d_f**2 * I_top * I_bottom / (I_top + I_bottom),
        shear_centre=None if equal else (0, (d - tf) / 2 - d_f * I_bottom / (I_top + I_bottom)),
        junctions=[(-tw / 2, level - t / 2, tw / 2, level + t / 2) for _, _, t, level in flanges],
        thicknesses=(tf, tf_2, tw),
        symmetry="xy" if equal else "y",
    )
    # A sloped flange warps about the point where its inclined centerline meets the web.
    return replace(section, Cw=section.y.I * (d_f - slope * (b + tw) / 4) ** 2 / 4) if equal else section


def channel(d: float, b: float, tf: float, tw: float, R: float = 0, R_tip: float = 0, slope: float = 0) -> Section:
    _demand_fit(d - 2 * tf, b - tw, R, R_tip)
    h, levels = d - tf, ((d - tf) / 2, (tf - d) / 2)
    section = assemble(
        "channel",
        "channel",
        _given(d=d, b=b, tf=tf, tw=tw, R=R),
        outlines.channel(d, b, tf, tw, R, R_tip, slope),
        (
            *(_outstand("flange", tw, b, level, tf, tw, R, slope) for level in levels),
            _web(tw / 2, tf - d / 2, d / 2 - tf, d, tw, R, slope * (b - tw) / 2),
        ),
        J=sloped_channel_J(d, b, tf, tw, R, slope) if slope else 2 * corner_J(b, tf, d / 2 - tf, tw, R),
        Cw=0,
        junctions=[(0, level - tf / 2, tw, level + tf / 2) for level in levels],
        thicknesses=(tf, tw),
        symmetry="x",
    )
    # Thin-walled theory, on the section's own properties so that fillets and slopes count.
    to_web, arm = section.y.c_negative - tw / 2, (h - slope * b / 2) / 2
    e = to_web * arm * h / 2 / section.x.r**2
    Cw = arm**2 * (section.y.I + section.A * to_web**2) - e**2 * section.x.I
    return replace(section, Cw=max(Cw, 0), shear_centre=(-to_web - e, 0.0))


def tee(d: float, b: float, tf: float, tw: float, R: float = 0, t_tip: float = 0) -> Section:
    """The flange is on top. With `t_tip`, the flange and the stem taper to it from `tf` and `tw` at their junction."""
    demand(tf < d, "tf", "The flange fills the whole depth. Make tf less than d.")
    h, overhang = d - tf, (b - tw) / 2
    _demand_fit(h, overhang, R, fillets=1)
    mean_f, mean_w = (tf + (t_tip or tf)) / 2, (tw + (t_tip or tw)) / 2
    level, slope = (d - mean_f) / 2, 2 * (tf - mean_f) / overhang
    flanges = [_outstand("flange", side * tw / 2, side * b / 2, level, mean_f, tw, R, slope) for side in (1, -1)]
    # The stem's taper, which helps it, is left out.
    stem = FlatElement("stem", (0, d / 2 - tf), (0, -d / 2), mean_w, h - _toe(R, tw), 1, d - tf / 2)
    return assemble(
        "tee",
        "tee",
        _given(d=d, b=b, tf=mean_f, tw=mean_w, R=R),
        outlines.tee(d, b, tf, tw, R, t_tip),
        (*flanges, stem),
        J=tee_J(b, mean_f, d - mean_f, mean_w, R) - free_end(h, mean_w),
        Cw=(b * mean_f) ** 3 / 144 + ((d - mean_f / 2) * mean_w) ** 3 / 36,
        shear_centre=(0, level),
        junctions=[(-tw / 2, d / 2 - tf, tw / 2, d / 2)],
        thicknesses=(tf, tw),
        symmetry="y",
    )


def zee(d: float, b: float, tf: float, tw: float, R: float = 0, R_tip: float = 0) -> Section:
    _demand_fit(d - 2 * tf, b - tw, R, R_tip)
    h, width = d - tf, b - tw / 2
    return assemble(
        "zee",
        "zee",
        _given(d=d, b=b, tf=tf, tw=tw, R=R),
        outlines.zee(d, b, tf, tw, R, R_tip),
        (
            *(_outstand("flange", side * tw / 2, side * width, side * h / 2, tf, tw, R) for side in (1, -1)),
            _web(0, tf - d / 2, d / 2 - tf, d, tw, R),
        ),
        J=2 * corner_J(b, tf, d / 2 - tf, tw, R),
        Cw=tf * width**3 * h**2 / 12 * (width * tf + 2 * h * tw) / (2 * width * tf + h * tw),
        junctions=[(-tw / 2, (side * h - tf) / 2, tw / 2, (side * h + tf) / 2) for side in (1, -1)],
    )


def angle(d: float, b: float, t: float, R: float = 0, R_tip: float = 0) -> Section:
    """The heel is at the bottom left: the leg `d` points to +y, and the leg `b` to +x."""
    demand(t < min(d, b), "t", "The legs are no longer than they are thick. Make t less than d and b.")
    demand(R + R_tip < min(d, b) - t, "R", "The fillet does not fit. Make R smaller.")
    upright = FlatElement("leg" if d == b else "leg d", (t / 2, t), (t / 2, d), t, d - t - _toe(R, t), 1, d - t / 2)
    return assemble(
        "angle",
        "angle",
        _given(d=d, b=b, t=t, R=R),
        outlines.angle(d, b, t, R, R_tip),
        (upright, _outstand("leg" if d == b else "leg b", t, b, t / 2, t, t, R)),
        J=corner_J(min(d, b), t, max(d, b) - t, t, min(R, 1.75 * t)) - free_end(max(d, b) - t, t),
        Cw=t**3 / 36 * ((d - t / 2) ** 3 + (b - t / 2) ** 3),
        shear_centre=(t / 2, t / 2),
        junctions=[(0, 0, t, t)],
        symmetry="w" if d == b else "",
    )
