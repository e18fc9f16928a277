"""The members and joints of a parallel-chord truss, or of a gangway's two. x runs along the span."""

from dataclasses import dataclass

from checks.structures.generated.draft import Draft, Joint, Role, Row


@dataclass(frozen=True)
class Truss:
    """`width` is between a gangway's trusses, or else that of the roof which one truss carries."""

    is_gangway: bool
    pattern: str
    span: float
    depth: float
    width: float
    panels: int
    welded: bool
    bottom_braced: bool = False
    deck_across: bool = False

    @property
    def panel(self) -> float:
        return self.span / self.panels

    @property
    def sides(self) -> dict[str, float]:
        """The letter and the y of each truss."""
        return {"L": 0.0, "R": self.width} if self.is_gangway else {"": 0.0}

    def falls(self, panel: int) -> bool:
        """Whether its diagonal runs down with x. Panels are numbered from 1."""
        from_end = min(panel, self.panels + 1 - panel)
        outward = self.pattern == "pratt" or from_end % 2 == 0
        return outward == (panel == from_end)

    @property
    def deck(self) -> Row:
        corners = f"BL0 BL{self.panels} BR{self.panels} BR0"
        on = {"span": "y", "member": "Bottom"} if self.deck_across else {"span": "x", "member": "Floor"}
        return {"nodes": corners, **on}


def roles(truss: Truss, deflection_limit: float) -> list[Role]:
    welded, webs = truss.welded, ("Verticals", "Diagonals")
    found = [
        Role("Top", "top_chord", "chord", welded, None if truss.is_gangway else deflection_limit, webs * welded),
        Role("Bottom", "bottom_chord", "chord", welded, deflection_limit, webs * welded),
        Role("Verticals", "verticals", "chord" if truss.is_gangway else "web", welded),
        Role("Diagonals", "diagonals", "web", welded),
    ]
    if truss.is_gangway:
        found += [Role("Floor", "floor_beams", "beam", True, deflection_limit), Role("Braces", "braces", "web", True)]
    return found


def _supports(truss: Truss, side: str, n: int) -> tuple[str, str]:
    """Of the bottom and the top node."""
    is_end, along = n in (0, truss.panels), "x " * (n == 0)
    if truss.is_gangway:
        # Only one bearing at each end is held across, so that no spreading is resisted.
        return f"{along}{'y ' * (side == 'L')}z" * is_end, ""
    return f"{along}y z" if is_end else "y" * truss.bottom_braced, "y"


def lay_out(draft: Draft, truss: Truss) -> None:
    """The bottom chord's nodes are B, and the top chord's T, from 0."""
    points, loose = range(truss.panels + 1), (not truss.welded,) * 2
    for side, y in truss.sides.items():
        B, T = f"B{side}", f"T{side}"
        for n in points:
            for name, z, support in zip((B, T), (0, truss.depth), _supports(truss, side, n), strict=True):
                draft.node(f"{name}{n}", n * truss.panel, y, z, support)
            # A U-frame's post has its depth across the gangway.
            draft.member(f"V{side}{n}", f"{B}{n}", f"{T}{n}", "Verticals", loose, roll=90 * truss.is_gangway)
        for n in points[1:]:
            draft.member(f"TC{side}{n}", f"{T}{n - 1}", f"{T}{n}", "Top")
            draft.member(f"BC{side}{n}", f"{B}{n - 1}", f"{B}{n}", "Bottom")
            start, end = (T, B) if truss.falls(n) else (B, T)
            draft.member(f"D{side}{n}", f"{start}{n - 1}", f"{end}{n}", "Diagonals", loose)
    for n in points if truss.is_gangway else ():
        draft.member(f"F{n}", f"BL{n}", f"BR{n}", "Floor")
        if n:
            start, end = "LR" if n % 2 else "RL"
            draft.member(f"X{n}", f"B{start}{n - 1}", f"B{end}{n}", "Braces")
    _name_joints(draft, truss)


def _name_joints(draft: Draft, truss: Truss) -> None:
    detail = "welded" if truss.welded else "bolted"
    chords = {chord: [row["name"] for row in draft.nodes if row["name"][0] == chord[0]] for chord in ("Top", "Bottom")}
    webs = {"Verticals": "vertical", "Diagonals": "diagonal", "Floor": "floor beam", "Braces": "plan brace"}
    for group, word in webs.items():
        for chord, nodes in chords.items():
            if ends := draft.ends(group, nodes):
                title = f"every {word} at the {chord.lower()} chord"
                draft.joints.append(Joint(f"{group}_{chord}".lower(), title, detail, group, ends, chord))
    bearings = [f"B{side}{n}" for side in truss.sides for n in (0, truss.panels)]
    draft.joints.append(Joint("bearings", "every bearing", "bearing", "Bottom", bearings))
