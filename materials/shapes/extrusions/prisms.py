"""Elastic buckling of any outline by finite prisms: six-node triangles over the metal, and a sine wave along it.

This is the finite strip method with the whole of the metal in the place of a centerline model.
"""

from functools import lru_cache
from math import log10, pi
from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.sparse import block_array, block_diag, coo_array
from scipy.sparse.linalg import LinearOperator, eigsh, splu

from materials.shapes.extrusions.limits import MOST_PRISMS
from materials.shapes.extrusions.mesh import triangulate
from materials.shapes.extrusions.polygons import Array, Indices, cross, mean_thickness, outline_of, polygon_of
from materials.shapes.extrusions.warping import SHAPES, quadrature
from materials.shapes.geometry import Outline, Point

_POISSON = 0.33
_G, _LAME = 1 / (2 + 2 * _POISSON), _POISSON / ((1 + _POISSON) * (1 - 2 * _POISSON))  # Over E.
_PER_DECADE = 5
_RIGID = 0.2  # In member buckling, a rigid movement leaves less than this share of the movement unexplained.
_MEMBER_MODES = 3  # Two in flexure and one in twist.


class Buckling(NamedTuple):
    length: float  # The half-wavelength.
    load: float  # The multiple of the reference load, over E.


class _Prisms:
    """A node has the freedoms u and v, in the plane of the section, and w along the member."""

    def __init__(self, outline: Outline) -> None:
        polygon = polygon_of(outline)
        t, size = mean_thickness(polygon), 2 * shapely.minimum_bounding_radius(polygon)
        points, triangles = _mesh(outline)
        self.at = at = quadrature(points, triangles)
        self.N = np.broadcast_to(SHAPES, at.N_x.shape)
        xx, yy, xy = (self.integral(a, b) for a, b in ((at.N_x, at.N_x), (at.N_y, at.N_y), (at.N_x, at.N_y)))
        xn, yn, self.mass = (self.integral(a, self.N) for a in (at.N_x, at.N_y, self.N))
        self.laplacian = xx + yy
        normal, uv = _LAME + 2 * _G, _LAME * xy + _G * xy.T
        uw, vw = _G * xn.T - _LAME * xn, _G * yn.T - _LAME * yn
        self.stiffness = (  # By powers of the wave number.
            block_diag([block_array([[normal * xx + _G * yy, uv], [uv.T, normal * yy + _G * xx]]), _G * (xx + yy)]),
            block_array([[None, None, uw], [None, None, vw], [uw.T, vw.T, None]]),
            block_diag([_G * self.mass, _G * self.mass, normal * self.mass]),
        )
        places = np.zeros((self.mass.shape[0], 2))
        corners = points[triangles]
        places[at.nodes] = np.hstack([corners, (corners + np.roll(corners, -1, axis=1)) / 2])
        (x, y), one, zero = places.T, np.ones(len(places)), np.zeros(len(places))
        self.rigid = np.array([np.r_[one, zero], np.r_[zero, one], np.r_[-y, x]]).T
        self.in_plane = block_diag([self.mass, self.mass], format="csr")
        self.lengths = np.geomspace(t, 30 * size, round(_PER_DECADE * log10(30 * size / t)) + 1)
        self.factors: dict[float, Any] = {}

    def integral(self, a: Array, b: Array, weight: Any = 1.0) -> Any:
        nodes, values = self.at.nodes, (a * (self.at.dA * weight)[..., None]).transpose(0, 2, 1) @ b
        return coo_array((values.ravel(), (np.repeat(nodes, 6, axis=1).ravel(), np.tile(nodes, 6).ravel()))).tocsr()

    def modes(self, geometric: Any, power: int, length: float, count: int) -> list[tuple[float, bool]]:
        """The lowest buckling loads, and whether the section moves as a rigid body in each."""
        k = pi / length
        K = (self.stiffness[0] + k * self.stiffness[1] + k**2 * self.stiffness[2]).tocsc()
        if length not in self.factors:
            self.factors[length] = splu(
                K, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
            )
        solve = self.factors[length].solve

        def inverse(b: Any) -> Any:
            return solve(np.column_stack([b.real, b.imag])) @ [1, 1j] if np.iscomplexobj(b) else solve(b)

        start = np.random.default_rng(0).standard_normal(K.shape[0]).astype(geometric.dtype)
        Minv = LinearOperator(K.shape, inverse, dtype=geometric.dtype)
        values, vectors = eigsh(
            geometric, count, K.astype(geometric.dtype), Minv=Minv, which="LA", v0=start, ncv=10 + 2 * count, tol=3e-3
        )
        found = [(1 / (value * k**power), vector) for value, vector in zip(values, vectors.T, strict=True) if value > 0]
        return sorted((float(load), self._is_rigid(vector)) for load, vector in found)

    def _is_rigid(self, vector: Any) -> bool:
        moves, weighted = vector[: len(self.rigid)], self.in_plane @ self.rigid
        rest = moves - self.rigid @ np.linalg.solve(self.rigid.T @ weighted, weighted.T @ moves)
        return bool(abs(np.vdot(rest, self.in_plane @ rest)) < _RIGID**2 * abs(np.vdot(moves, self.in_plane @ moves)))

    def slopes(self, load: Array) -> tuple[Array, Array]:
        """Of the solution of Poisson's equation under this load, which is by triangle and node."""
        at, K = self.at, self.laplacian.tocsc()
        K[0, 0] *= 2  # Fixes the free constant.
        nodal = splu(K).solve(np.bincount(at.nodes.ravel(), load.ravel()))[at.nodes][..., None]
        return (at.N_x @ nodal)[..., 0], (at.N_y @ nodal)[..., 0]

    def least_in_shear(self, tau_x: Array, tau_y: Array) -> Buckling:
        """Its waves run askew, so they are complex. The shear acts all along a member of any length."""
        half = self.integral(tau_x[..., None] * self.at.N_x + tau_y[..., None] * self.at.N_y, self.N)
        return self.least(1j * (half - half.T), 1)

    def least(self, geometric: Any, power: int) -> Buckling:
        """Of local and distortional buckling, at any length. Member buckling is left to Chapters E and F."""
        geometric = block_diag([geometric] * 3, format="csr")
        lowest, loads = list[float](), list[float]()
        for length in self.lengths:
            [(load, rigid)] = self.modes(geometric, power, length, 1) or [(np.inf, False)]
            lowest.append(load)
            if rigid and load < min(loads, default=np.inf):  # A braced member may still buckle in a higher mode.
                higher = self.modes(geometric, power, length, _MEMBER_MODES + 1)
                load = next((load for load, rigid in higher if not rigid), np.inf)
            loads.append(load)
        # A rigid mode that hardly falls with the length is local too, as that of an angle's legs is.
        logs = np.log(self.lengths)
        with np.errstate(invalid="ignore"):
            curve = np.log(np.where(np.gradient(np.log(lowest), logs) > -0.5, lowest, loads))
        best = int(curve.argmin())
        length, least = logs[best], curve[best]
        if 0 < best < len(curve) - 1 and np.isfinite(near := curve[best - 1 : best + 2]).all():
            slope, bend = (near[2] - near[0]) / 2, near[0] - 2 * near[1] + near[2] + 1e-12
            length, least = length - slope / bend * (logs[1] - logs[0]), least - min(slope**2 / (2 * bend), 0.06)
        return Buckling(float(np.exp(length)), float(np.exp(least)))


@lru_cache(maxsize=16)
def _mesh(outline: Outline) -> tuple[Array, Indices]:
    polygon = polygon_of(outline)
    t = mean_thickness(polygon)
    # The chords of small fillets would each bring a triangle of their own.
    return triangulate(outline_of(polygon.simplify(t / 60)), 2 * t, min(2 * t**2, polygon.area / 30))


def is_too_large(outline: Outline) -> bool:
    """Whether each loading would take more than several seconds."""
    return len(_mesh(outline)[1]) > MOST_PRISMS


_prisms = lru_cache(maxsize=1)(_Prisms)  # Its factors are large, and serve only until each loading has been found.


@lru_cache(maxsize=256)
def under_normal_stress(outline: Outline, uniform: float, gradient: Point = (0.0, 0.0)) -> Buckling:
    """The reference load is the compressive stress `uniform + gradient·(x, y)`."""
    prisms = _prisms(outline)
    stress = uniform + gradient[0] * prisms.at.x + gradient[1] * prisms.at.y
    return prisms.least(prisms.integral(prisms.N, prisms.N, stress), 2)


@lru_cache(maxsize=256)
def under_shear(outline: Outline, gradient: Point) -> Buckling:
    """The reference load is the shear that makes the bending stress grow by `gradient·(x, y)` along the member."""
    prisms = _prisms(outline)
    at = prisms.at
    load = ((gradient[0] * at.x + gradient[1] * at.y) * at.dA) @ SHAPES
    # What the coarser outline leaves unbalanced is spread over the whole of it.
    load -= load.sum() / at.dA.sum() * (at.dA @ SHAPES)
    return prisms.least_in_shear(*prisms.slopes(load))


@lru_cache(maxsize=64)
def under_torque(outline: Outline) -> Buckling:
    """The reference load is a unit of uniform torsion."""
    prisms = _prisms(outline)
    _, dA, x, y, N_x, N_y = prisms.at
    omega_x, omega_y = prisms.slopes(((y * dA)[:, None] @ N_x - (x * dA)[:, None] @ N_y)[:, 0])
    tau_x, tau_y = omega_x - y, omega_y + x
    J = ((tau_x**2 + tau_y**2) * dA).sum()
    return prisms.least_in_shear(tau_x / J, tau_y / J)


@lru_cache(maxsize=64)
def has_curved_walls(outline: Outline) -> bool:
    """Whether its faces turn through 45° or more on radii of over nine thicknesses."""
    t, turned = mean_thickness(polygon_of(outline)), 0.0
    for ring in outline:
        after = np.roll(ring, -1, axis=0) - np.array(ring)
        before = np.roll(after, 1, axis=0)
        turns = np.abs(np.arctan2(cross(before, after), (before * after).sum(axis=1)))
        chords = np.minimum(np.hypot(*before.T), np.hypot(*after.T))
        turned += turns[(turns < np.radians(20)) & (chords > 9 * t * turns)].sum()
    return bool(turned >= 2 * np.radians(45))  # A wall has two faces.
