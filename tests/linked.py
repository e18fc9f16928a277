"""A small load path: a purlin on a beam, on a post, with bolts at the beam's end."""

TUBE = {"material": "6061-T6 B221", "section": "RT 6 x 2 x 1/8"}
PLATE = {"material": "6061-T6", "thickness": "1/4 in"}
BOLT = {"size": "3/8", "bolt_material": "2024-T4", "edge_distance": "1 in", "part1": PLATE, "part2": PLATE}


def uniform(case, w):
    return {"type": "uniform", "case": case, "w": w}


def reaction(mark, support=1, at="5 ft", **more):
    return {"type": "reaction", "from": mark, "support": support, "at": at, **more}


def beam(mark, *loads, spans=("10 ft",), method="asd", **more):
    inputs = {**TUBE, "spans": list(spans), "self_weight": False, "loads": list(loads), **more}
    return {"check": "beam", "mark": mark, "method": method, "inputs": inputs}


def bolt(mark="J1", method="asd", **inputs):
    return {"check": "bolt", "mark": mark, "method": method, "inputs": BOLT | inputs}


def post(mark, source, support=1, **more):
    inputs = {**TUBE, "length": "8 ft", "forces": {"from": source, "support": support}, **more}
    return {"check": "member", "mark": mark, "inputs": inputs}


def load_path(snow="100 plf"):
    """The purlin's reactions are D = 120 lb and S = 6 ft times the snow. The beam's are half of those."""
    return [
        beam("P1", uniform("D", "20 plf"), uniform("S", snow), spans=["12 ft"]),
        beam("B1", reaction("P1")),
        post("C1", "B1"),
        bolt("J1", forces={"from": "B1", "support": 2}),
    ]
