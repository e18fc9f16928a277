"""A section given by its properties, as a supplier's table prints them."""

from math import sqrt
from typing import Any

from checks.inputs.base import Context
from checks.inputs.groups import Builds
from checks.inputs.scalars import Amount, Choice, Flag, Text
from materials.errors import InputError
from materials.shapes.section import Axis, FlatElement, Section
from materials.units import AREA, INERTIA, LENGTH, MODULUS, NUMBER, WARPING

_ROUNDING = 1.01  # Tables print three digits.
_ONE_AXIS = ("symmetry", ["x", "y"])
_EDGES = {"one": "One edge", "both": "Both edges"}


def size(label: str, symbol: str = "", **options: Any) -> Amount:
    return Amount(LENGTH, label, symbol=symbol, least=0.001, most=1000, **options)


def name_field() -> Text:
    return Text("Name", longest=60, default="", placeholder="optional")


class ByProperties(Builds[Section]):
    name = name_field()
    d, b, t = size("Depth", "d"), size("Width", "b"), size("Thickness", "t")
    A = Amount(AREA, "Area", symbol="A")
    Ix = Amount(INERTIA, "Moment of inertia", symbol="I_x")
    Iy = Amount(INERTIA, "Moment of inertia", symbol="I_y")
    Zx = Amount(MODULUS, "Plastic modulus", symbol="Z_x").optional("Sx")
    Zy = Amount(MODULUS, "Plastic modulus", symbol="Z_y").optional("Sy")
    J = Amount(INERTIA, "Torsion constant", symbol="J")
    Cw = Amount(WARPING, "Warping constant", symbol="C_w", sign="not negative", default=0.0)
    closed = Flag("It is a closed tube")
    symmetry = Choice("Symmetry", {"both": "About both axes", "x": "About x only", "y": "About y only"})
    centroid = size("Centroid", when=_ONE_AXIS, help="Along the axis of symmetry, from the left or the bottom face.")
    shear_centre = Amount(LENGTH, "Shear center", sign="any", when=_ONE_AXIS, help="From the centroid, along +x or +y.")
    beta = Amount(
        LENGTH, "Monosymmetry", symbol="beta", sign="any", when=_ONE_AXIS, help="With the +x or +y side in compression."
    )
    lateral_share = Amount(
        NUMBER,
        "Compression flange's share of Iy",
        most=1,
        when=_ONE_AXIS,
        help="Iyc/Iy with the +x or +y side in compression.",
    ).optional("unknown: no credit for Cb")
    flange_width = size("Flange: flat width", help="Of the most slender element that runs along x.").optional()
    flange_thickness = size("Flange: thickness").optional("t")
    flange_support = Choice("Flange: supported on", _EDGES, default="one")
    web_height = size("Web: clear height", help="Of the most slender element that runs along y.").optional()
    web_thickness = size("Web: thickness").optional("t")
    web_support = Choice("Web: supported on", _EDGES, default="one")
    webs = Amount(NUMBER, "Number of such webs", whole=True, most=20, default=1.0)

    def build(self, context: Context) -> Section:
        lopsided = {"x": "y", "y": "x"}.get(self.symmetry)
        x, y = self._axis("x", self.Ix, self.Zx, self.d, lopsided), self._axis("y", self.Iy, self.Zy, self.b, lopsided)
        limits = (
            ("A", self.A, self.d * self.b, "The area is more than d times b."),
            ("J", self.J, self.Ix + self.Iy, "J cannot exceed Ix + Iy."),
            ("flange_width", self.flange_width or 0, self.b, "The flange is wider than b."),
            ("web_height", self.web_height or 0, self.d, "The web is higher than d."),
        )
        if errors := {name: message for name, value, most, message in limits if value > most * _ROUNDING}:
            raise InputError(errors)
        left, bottom, right, top = -y.c_negative, -x.c_negative, y.c_positive, x.c_positive
        elements, offset = self._elements(), self.shear_centre if lopsided else 0.0
        return Section(
            self.name or "section",
            "properties",
            {"d": self.d, "b": self.b, "t": self.t},
            (((left, bottom), (right, bottom), (right, top), (left, top)),),
            elements,
            (self.t, *(element.t for element in elements)),
            self.A,
            x,
            y,
            self.J,
            self.Cw,
            self.closed,
            shear_centre=(offset, 0.0) if self.symmetry == "x" else (0.0, offset),
            symmetry=self.symmetry if lopsided else "xy",
            withheld="" if elements else "Give the flange's flat width and the web's clear height.",
            user_defined=True,
            lateral_share=self.lateral_share,
            betas={lopsided: self.beta} if lopsided else {},
        )

    def _axis(self, name: str, I: float, Z: float | None, depth: float, lopsided: str | None) -> Axis:
        below = self.centroid if name == lopsided else depth / 2
        if below >= depth:
            raise InputError("The centroid lies outside the section.", "centroid")
        if self.A * below * (depth - below) * _ROUNDING < I:
            raise InputError("No section of this area and size has so great a moment of inertia.", f"I{name}")
        S = I / max(below, depth - below)
        if Z and not S / _ROUNDING <= Z <= sqrt(self.A * I) * _ROUNDING:
            raise InputError("A plastic modulus lies between S and the square root of A times I.", f"Z{name}")
        return Axis(name, I, Z or S, sqrt(I / self.A), depth - below, below)

    def _elements(self) -> tuple[FlatElement, ...]:
        """Only their sizes and directions are known, and not their places."""
        b, h = self.flange_width, self.web_height
        if not (b and h):
            return ()
        flange_edges, web_edges = (2 if edges == "both" else 1 for edges in (self.flange_support, self.web_support))
        flange = FlatElement("flange", (0, 0), (b, 0), self.flange_thickness or self.t, b, flange_edges, b)
        web = FlatElement(
            "web", (0, 0), (0, h), self.web_thickness or self.t, h, web_edges, self.d if web_edges == 2 else h
        )
        return flange, *[web] * int(self.webs)
