"""What the kinds for anchors, screws in wood and attachments have in common."""

from checks.analysis.fastener_group import GroupLoads
from checks.inputs.fasteners import refuse
from checks.structures.attachments.sharing import as_a_group
from checks.structures.attachments.supports import Points

# A generic bolt of ASTM F1554 grade 36 with a hex head, and no manufacturer's product.
EXAMPLE_ANCHOR = {
    "type": "headed",
    "diameter": "1/2 in",
    "hef": "4 in",
    "ductile": True,
    "futa": "58 ksi",
    "fya": "36 ksi",
    "Abrg": "0.291 in^2",
}
NO_LEVER_ARM = (
    "These fasteners have no lever arm for this moment. Add one off their line, or use the base plate or the clip, "
    "which count the bearing of the plate."
)


def refuse_unresisted_moments(points: Points, typed: GroupLoads) -> None:
    """Names the typed moment that the pattern cannot resist."""
    if as_a_group(points, typed) is None:
        bare = GroupLoads(typed.at)
        alone = {"T": bare._replace(T=typed.T), "Mx": bare._replace(M_x=typed.M_x)}
        alone |= {"My": bare._replace(M_y=typed.M_y)}
        refuse((field, as_a_group(points, forces) is None, NO_LEVER_ARM) for field, forces in alone.items())
