"""Every cross-section of a group's members in every combination, with its forces and its restraint, as arrays."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.frames.response import M_X, M_Y, V_Y, N, Response, T, with_peaks
from checks.codes.members.bending import monosymmetry_factor
from checks.codes.members.elastic_moment import face_heights
from checks.codes.members.member import Forces, Member, MomentDiagram, check_member, moment_gradient
from checks.codes.members.weld_zones import REACH
from checks.sheet import Basis, Sheet
from checks.sheet.column import numbers_of
from checks.structures.frames.columns import on_columns
from checks.structures.frames.lateral import along, buckling_factor, major_plane, needs_analysis, point_loads
from checks.structures.frames.lengths import NEAR_AN_END, Lengths, Segment
from checks.structures.frames.model import MemberGroup

NOISE = 1e-7  # Of the greatest force in the frame.
FORCES = ("N", "M_x", "M_y", "V_y", "V_x", "T")
# What a cross-section is, apart from its numbers, as bits of its kind.
AT_WELD, WELDED_WITHIN, CANTILEVER, UNLOADED, REVERSES, BRACED, ANALYZED, ON_TOP, ON_BOTTOM = (
    2**bit for bit in range(9)
)
# The analysis of lateral buckling is made where the ratio without it is at least this.
WORTH_ANALYSIS = 0.33


def _slight_torque(basis: Basis, member: Member) -> float:
    """Nearly every member in space takes some torque. Where torsion is not covered, a trace must not bar a verdict."""
    sheet, section = Sheet(basis), member.section
    check_member(sheet, member, Forces(T=1.0), ["torsion"])
    if not any(gap.loaded for gap in sheet.gaps):
        return 0.0
    lever = max(section.x.depth, section.y.depth) if section.closed else 2 * max(section.thicknesses)
    return 0.01 * 0.6 * member.welded_metal.F_ty * section.J / lever


class Demands:
    """For some bars of one group. `columns` and `kinds` are flat, by station and then row."""

    def __init__(
        self, basis: Basis, group: MemberGroup, bars: Array, response: Response, lengths: Lengths, buckling: Array
    ) -> None:
        self.group, self.bars, self.response, self.lengths = group, bars, response, lengths
        loading, geometry = response.loading, lengths.frame.geometry
        self.is_tie = bool(geometry.ties[bars[0]])
        self.segments = [] if self.is_tie else np.unique(lengths.segment_of[bars]).tolist()
        # A segment's diagram may take in bars of other groups, which follow the group's own.
        others = np.setdiff1d(
            [bar for each in self.segments for bar in lengths.segments[each].with_back_span.bars], bars
        ).astype(int)
        every = np.concatenate([bars, others])
        counts = np.diff(loading.first)[every]
        self.offset = np.zeros(len(geometry.bars), int)
        self.offset[every] = counts.cumsum() - counts
        stations = np.arange(counts.sum()) + (loading.first[every] - self.offset[every]).repeat(counts)
        x = loading.t[stations] * loading.lengths[stations]
        self.diagrams = self.smooth = self._cleaned(response.forces(stations))
        if any(needs_analysis(group, group.member, lengths.segments[each]) for each in self.segments):
            self.smooth = self.diagrams.copy()  # With no peak moved onto a station.
        with_peaks(self.diagrams, x, loading.bar[stations])
        own = counts[: len(bars)].sum()
        self.forces, self.x, self.bar = self.diagrams[:, :own], x[:own], loading.bar[stations[:own]]
        slight = (self.forces[T] != 0) & (abs(self.forces[T]) < _slight_torque(basis, group.member))
        self.forces[T][slight], self.has_slight_torque = 0, bool(slight.any())
        self.starts, self.rows = self.offset[bars], len(response.stable)
        self.place = np.arange(len(bars)).repeat(counts[: len(bars)])  # Each station's bar, as an index of `bars`.
        self.compression = (-np.minimum.reduceat(self.forces[N], self.starts)).clip(0)  # By bar and row.
        self._find_restraint(basis, buckling)

    def _cleaned(self, forces: Array) -> Array:
        response, reach = self.response, float(self.lengths.frame.geometry.lengths.mean())
        scale = abs(response.reactions[:, :3]).max((0, 1)) + abs(response.reactions[:, 3:]).max((0, 1)) / reach
        scale += abs(response.axial).max(0) + 1e-3
        for index, own in enumerate(forces):
            own[abs(own) < NOISE * scale * (reach if index in (M_X, M_Y, T) else 1)] = 0
        if self.is_tie:
            forces[N] = forces[N].clip(0)
        return forces

    def _gradients(self, basis: Basis, plane: int) -> tuple[Array, Array]:
        """C_b, and whether the moment reverses: by segment and row."""
        diagrams, reverses = (
            np.ones((4, len(self.segments), self.rows)),
            np.zeros((len(self.segments), self.rows), bool),
        )
        earns = np.zeros(reverses.shape, bool)
        for number, segment in enumerate(self.lengths.segments[each] for each in self.segments):
            x, M = along(segment, self.response, self.diagrams, self.offset, M_X + plane)
            sagging, hogging = M.max(0), -M.min(0)
            reverses[number] = (sagging > 0) & (hogging > 0)
            axes = self.lengths.system.across[plane, segment.bars]
            if segment.has_gradient and self.group.L_b is None and abs(axes @ axes[0]).min() > 0.7:
                at = np.interp(np.array([0.25, 0.5, 0.75]) * segment.length, x, np.arange(len(x)))
                share = (at % 1)[:, None]
                quarters = abs(M[at.astype(int)] * (1 - share) + M[at.astype(int) + 1] * share)
                # Where the top is braced, its greater moment must earn the bottom no credit.
                peak = hogging if self.group.bracing == "top" and not plane else np.maximum(sagging, hogging)
                earns[number], diagrams[0, number], diagrams[1:, number] = peak > 0, peak, np.minimum(quarters, peak)
        R_m = np.where(reverses, monosymmetry_factor(self.group.member.section, True), 1.0)
        columns = dict(zip("MABC", diagrams.reshape(4, -1), strict=True)) | {"R_m": R_m.ravel()}

        def gradient(values: Mapping[str, Any]) -> float:
            diagram = MomentDiagram(values["M"], values["A"], values["B"], values["C"])
            return moment_gradient(Sheet(basis), diagram, values["R_m"])

        C_b = np.ones(reverses.shape)
        for rows, found in on_columns(gradient, columns, np.flatnonzero(earns)):
            C_b.flat[rows] = numbers_of(found)
        return np.where(earns, C_b, np.minimum(R_m, 1)), reverses

    def _find_restraint(self, basis: Basis, buckling: Array) -> None:
        group, member, lengths, shape = self.group, self.group.member, self.lengths, self.forces.shape[1:]
        section, geometry = member.section.principal, lengths.frame.geometry
        L = geometry.lengths[self.bar]
        kinds = np.zeros(shape, int)
        columns = {"length": lengths.between_joints[self.bar, None], "C_b": np.ones(1), "M_e": np.ones(1)}
        columns |= dict.fromkeys(("L_x", "L_y", "L_z", "L_b"), columns["length"])
        ends = geometry.ends[self.bar]
        if member.weld and member.weld.transverse:
            near = np.array([self.x < REACH, L - self.x < REACH]).T & ~lengths.is_tip[ends]
            kinds += AT_WELD * (near.any(1) | (member.weld.transverse == "span"))[:, None]
        if not self.is_tie:
            self.segment = np.searchsorted(self.segments, lengths.segment_of[self.bar])
            segments = [lengths.segments[each] for each in self.segments]
            tips = np.array([each.tip is not None for each in segments])[self.segment]
            L_b, L_z = np.array([(each.L_b, each.L_z) for each in segments])[self.segment].T
            if group.L_b:
                L_b, L_z = (np.minimum(each, group.L_b * (1 + tips)) for each in (L_b, L_z))
            plane = major_plane(member)
            C_b, reverses = self._gradients(basis, plane)
            if min(section.x.I, section.y.I) > 0.998 * max(section.x.I, section.y.I):
                C_b = np.minimum(C_b, self._gradients(basis, 1 - plane)[0])
            columns["L_x"], columns["L_y"] = lengths.as_columns(self.compression, buckling, self.bars)[:, self.place]
            columns |= {"L_b": L_b[:, None], "L_z": L_z[:, None], "C_b": C_b[self.segment]}
            if group.bracing == "continuous":
                kinds += BRACED
                columns["L_z"] = np.zeros(1)
            elif group.bracing == "top" and not plane:  # A free tip can still twist about its braced flange.
                is_known = member.section.is_principal or section.is_stiff_in_twist  # The analysis finds it.
                kinds += BRACED * ((self.forces[M_X] > 0) & (~tips | is_known)[:, None])
            if section.symmetry != "xy":
                kinds += REVERSES * reverses[self.segment]
            if "xy"[plane] not in section.symmetry:
                kinds += self._loaded_faces(plane, segments)[self.segment]
            if member.weld and member.weld.transverse:
                kinds += WELDED_WITHIN * self._is_welded_within(columns, segments)
            if member.weld or not section.is_stiff_in_twist:
                kinds += CANTILEVER * (tips | lengths.is_cantilever[self.bar])[:, None]
            if not section.is_stiff_in_twist:
                kinds += UNLOADED * (self._is_unloaded(plane, segments) & ~tips[:, None])
        columns |= dict(zip(FORCES, self.forces, strict=True))
        self.columns = {name: np.broadcast_to(values, shape).ravel() for name, values in columns.items()}
        self.kinds = kinds.ravel()

    def _is_welded_within(self, columns: Mapping[str, Array], segments: list[Segment]) -> Array:
        """Whether a welded node stands well inside a length over which the member can buckle."""
        own = self.lengths.frame.geometry.lengths[self.bar, None] / (1 - NEAR_AN_END)
        as_beam = np.array([each.length for each in segments])[self.segment, None] > own
        as_column = (np.maximum(columns["L_x"], columns["L_y"]) > own) & (self.forces[N] < 0)
        weld = self.group.member.weld
        return as_beam | as_column | bool(weld and weld.transverse == "span")

    def _loaded_faces(self, plane: int, segments: list[Segment]) -> Array:
        """By segment and row. A load is on the face from which it points inward; loads both ways are on the worse."""
        heights = face_heights(self.group.member.section.principal, "xy"[plane])
        farther, faces = ON_TOP if heights[1] >= -heights[-1] else ON_BOTTOM, []
        for segment in segments:
            x, V = along(segment, self.response, self.diagrams, self.offset, V_Y + plane)
            loads = np.vstack([np.diff(V, axis=0), point_loads(segment, x, V)])
            down, up = ((sense * loads > 1e-3 * abs(V).max(0)).any(0) for sense in (-1, 1))
            axes = self.lengths.system.across[plane, segment.bars]
            is_alike = (axes @ axes[0]).min() > 0
            faces.append(np.where((down != up) & is_alike, np.where(down, ON_TOP, ON_BOTTOM), farther))
        return np.array(faces)

    def _is_unloaded(self, plane: int, segments: list[Segment]) -> Array:
        """By station and row: whether no load crosses its segment between the ends."""
        loading = self.response.loading
        crossing = np.maximum.reduceat(abs(loading.simple[V_Y + plane]), loading.first[:-1]) > 1e-12
        cases = np.array([crossing[each.bars].any(0) for each in segments])
        is_one_bar = np.array([len(each.bars) == 1 for each in segments])[:, None]
        return (~(cases @ (self.response.factors != 0)) & is_one_bar)[self.segment]

    def analyze_lateral_buckling(self, ratios: Array) -> Array:
        """Gives some cross-sections their elastic moment, and says which. `ratios` are those found without it.

        Those are the cross-sections of each free tip, of each bar's worst row, and of any row that might fail.
        """
        group, ratios, plane = self.group, ratios.reshape(-1, self.rows), major_plane(self.group.member)
        known: dict[Hashable, float] = {}
        M_e, kinds = np.full(ratios.shape, np.inf), self.kinds.reshape(ratios.shape)
        for number, segment in enumerate(self.lengths.segments[each] for each in self.segments):
            if not needs_analysis(group, group.member, segment):
                continue
            own = np.flatnonzero(self.segment == number)
            x, M = along(segment.with_back_span, self.response, self.smooth, self.offset, M_X + plane)
            V = along(segment.with_back_span, self.response, self.smooth, self.offset, V_Y + plane)[1]
            worst, peaks = ratios[own].max(0), abs(self.forces[M_X + plane, own]).max(0)
            wanted = (worst >= min(WORTH_ANALYSIS, worst.max())) | (segment.tip is not None)
            unloaded = replace(group.member, load_position="none")
            for row in np.flatnonzero(wanted & (peaks > 0)).tolist():
                member = unloaded if kinds[own[0], row] & UNLOADED else group.member
                M_e[own, row] = buckling_factor(group, member, segment, x, M[:, row], V[:, row], known) * peaks[row]
        analyzed = np.flatnonzero(np.isfinite(M_e))
        self.columns["M_e"] = np.where(np.isfinite(M_e), M_e, 1).ravel()
        self.kinds[analyzed] |= ANALYZED
        return analyzed

    def values(self, index: int) -> dict[str, Any]:
        return {name: float(column[index]) for name, column in self.columns.items()}


def posed(member: Member, kind: int, values: Mapping[str, Any]) -> tuple[Member, Forces]:
    """A group's member and its forces at one cross-section, or at a column of them that are of one kind."""
    weld = member.weld
    if weld and weld.transverse:
        weld = weld._replace(transverse="span" if kind & WELDED_WITHIN else "ends", at_section=bool(kind & AT_WELD))
    label = member.section.principal.axis_label("xy"[major_plane(member)])
    lengths = {name: values[name] for name in ("length", "L_x", "L_y", "L_z", "C_b")}
    member = replace(
        member,
        **lengths,
        L_b=0.0 if kind & BRACED else values["L_b"],
        L_v=values["length"],
        weld=weld,
        cantilever=bool(kind & CANTILEVER),
        reverses=bool(kind & REVERSES),
        elastic_moments=((label, values["M_e"]),) if kind & ANALYZED else (),
        load_face=bool(kind & ON_TOP) - bool(kind & ON_BOTTOM),
        load_position="none" if kind & UNLOADED else member.load_position,
    )
    axial = {"tension": values["N"]} if values["N"] >= 0 else {"compression": -values["N"]}
    return member, Forces(**axial, **{name: values[name] for name in FORCES[1:]})
