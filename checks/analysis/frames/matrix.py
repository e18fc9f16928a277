"""A symmetric matrix of fixed pattern, assembled and factored many times."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse.linalg import splu

from checks.analysis.frames.model import Array

Solver = Callable[[Array], Array]
WIDEST_BAND = 500  # Beyond this, as round a hub, a sparse factorization is quicker and smaller.


class Pattern:
    """Entry `n` adds `weights[n]` times coefficient `terms[n]` at `rows[n]` and `columns[n]`, in the lower triangle."""

    def __init__(self, size: int, rows: Array, columns: Array, terms: Array, weights: Array, count: int) -> None:
        self.size, self.width = size, int((rows - columns).max(initial=0)) + 1
        self._places, entry = np.unique(columns * self.width + rows - columns, return_inverse=True)
        self._gather = sparse.csr_array((weights, (entry, terms)), shape=(len(self._places), count))

    def factor(self, coefficients: Array) -> Solver | None:
        """None unless the matrix is positive definite."""
        if not self.size:
            return np.array
        values = self._gather @ coefficients
        if self.width > WIDEST_BAND:
            return self._factor_sparse(values)
        band = np.zeros(self.size * self.width)
        band[self._places] = values
        factors, failed = dpbtrf(band.reshape(self.size, self.width).T, lower=1, overwrite_ab=1)
        return None if failed else lambda loads: dpbtrs(factors, loads, lower=1)[0]

    def _factor_sparse(self, values: Array) -> Solver | None:
        columns, below = np.divmod(self._places, self.width)
        half = sparse.csc_array((np.where(below, values, values / 2), (columns + below, columns)), (self.size,) * 2)
        try:
            lu = splu(half + half.T, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        except RuntimeError:
            return None
        is_definite = (lu.perm_r == lu.perm_c).all() and (lu.U.diagonal() > 0).all()
        return lu.solve if is_definite else None
