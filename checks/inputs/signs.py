"""The inputs of a sign on posts."""

from math import ceil

from checks.codes.asce7.standard import FT
from checks.inputs.fasteners import refuse
from checks.inputs.framing import service_wind_field
from checks.inputs.generated import MetalInputs, area_load, limit, sized_section
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice
from checks.inputs.site_loads import size
from checks.inputs.wind import WindSiteInputs
from checks.structures.signs.layout import PostedSign
from materials.units import LENGTH, NUMBER

_SAME_PLACE = 1.0  # in. A shorter stub of a post or a rail is left out.


class _Shape(Inputs):
    _sign = Legend("Sign")
    width = size("Width of the panel", 100, 1, symbol="B", search="span")
    panel_height = size("Height of the panel", 60, 0.5, symbol="s")
    height = size("Height of its top", 100, 0.5, symbol="h", help="Above the ground.")
    thickness = Amount(LENGTH, "Thickness of the cabinet", most=120, search="fixed").optional("that of the framing")
    post_count = Amount(NUMBER, "Posts", whole=True, most=12)
    post_spacing = size("Between the posts", 100, 0.5).optional("evenly, with overhangs")
    rail_count = Amount(NUMBER, "Rails", whole=True, least=2, most=12, help="With one at each edge.").optional(
        "4 ft apart or less"
    )
    joints = Choice(
        "Rails are",
        {"welded": "Welded to the posts", "bolted": "Bolted to them rigidly"},
        default="welded",
    )
    base = Choice("Posts are", {"plate": "Welded to base plates", "embedded": "Set in footings"}, default="plate")


class _Loads(Inputs):
    _loads = Legend("Loads")
    dead = area_load("Weight of the panel", symbol="D", help="With both faces. The frame's own weight is added.")
    _own = Legend("Your own wind coefficients", folded=True)
    G = Amount(NUMBER, "Gust-effect factor", symbol="G", least=0.85, most=3).optional("0.85, at 1 Hz or more")


class SignInputs(MetalInputs, _Loads, WindSiteInputs, _Shape):
    posts = sized_section("Posts")
    rails = sized_section("Rails", help="Their depth is square to the face.")
    _limits = Legend("Deflection limits", folded=True)
    deflection_limit = limit("Rails, L/n", 60.0)
    drift_limit = limit("Drift of the posts, h/n", 60.0)
    service_wind = service_wind_field()

    def sign(self) -> PostedSign:
        B, s, h, posts = self.width, self.panel_height, self.height, int(self.post_count)
        spacing = self.post_spacing or B / (posts - 1 / 3)
        spare = B - (posts - 1) * spacing
        refuse(
            [
                ("panel_height", s > h * (1 + 1e-9), "The panel is taller than the height of its top."),
                ("post_spacing", posts == 1 and bool(self.post_spacing), "One post has no spacing. Clear this."),
                ("post_spacing", spare < -0.01, "The outer posts would stand beyond the panel. Enter a smaller value."),
                ("post_count", posts > 1 and spacing < 4, "These posts are under 4 in apart. Enter a smaller number."),
                (
                    "rail_count",
                    s / ((self.rail_count or 2) - 1) < 4,
                    "These rails are under 4 in apart. Enter a smaller number.",
                ),
            ]
        )
        return PostedSign(
            B,
            h if h - s < _SAME_PLACE else s,
            h,
            posts,
            B / (posts - 1) if spare < 2 * _SAME_PLACE else spacing,
            int(self.rail_count or ceil(s / (4 * FT) - 1e-9) + 1),
            welded=self.joints == "welded",
            on_plates=self.base == "plate",
            thickness=self.thickness or 0.0,
        )
