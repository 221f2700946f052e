"""Sparse matrices for large structures. Importing this takes a while, so only what needs it does."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..formula.values import Value
from .dense import Matrix as Matrix
from .stiffness import SOFTEST, Mechanism


def from_blocks(blocks: Value, rows: Value, columns: Value, shape: tuple[int, int]) -> Matrix:
    """`blocks` is (n, r, c), and `rows` (n, r) and `columns` (n, c) say where each lies. Those that meet add up."""
    places = (np.broadcast_to(rows[:, :, None], blocks.shape), np.broadcast_to(columns[:, None, :], blocks.shape))
    present = blocks != 0
    return sparse.csr_array((blocks[present], (places[0][present], places[1][present])), shape=shape)


def block_diagonal(blocks: Value) -> Matrix:
    count, height, width = blocks.shape
    rows, columns = np.arange(count * height).reshape(count, height), np.arange(count * width).reshape(count, width)
    return from_blocks(blocks, rows, columns, (rows.size, columns.size))


def diagonal(entries: Value) -> Matrix:
    present = np.asarray(entries) != 0
    starts = np.concatenate([[0], present.cumsum()])
    return sparse.csr_array((np.asarray(entries)[present], present.nonzero()[0], starts), shape=(len(entries),) * 2)


def identity(size: int) -> Matrix:
    return sparse.eye_array(size)


def corner_to_corner(first: Matrix, second: Matrix) -> Matrix:
    return sparse.block_diag([first, second], "csr")


def widened(matrix: Matrix, more: int) -> Matrix:
    """With some more columns, of zeros."""
    return sparse.hstack([matrix, sparse.csr_array((matrix.shape[0], more))])


def by_rows(matrix: Matrix) -> Matrix:
    """In the form from which rows can be taken."""
    return matrix.tocsr()


def as_array(matrix: Matrix) -> Value:
    return matrix.toarray()


class Factorised:
    """A stiffness matrix that is ready for any number of loads. Raises `Mechanism`, with a row of the matrix."""

    def __init__(self, matrix: Matrix) -> None:
        self.matrix, self.size = matrix, matrix.shape[0]
        if not self.size:
            return
        own = matrix.diagonal()
        if not (stiff := own > 0).all():
            raise Mechanism(int(np.argmin(stiff)))
        self._scale = 1 / np.sqrt(own)[:, None]
        scales = diagonal(self._scale[:, 0])
        scaled = scales @ matrix @ scales
        # A shift at the level of round-off lets a singular matrix be factorised, so that its softest mode shows.
        shifted = sparse.csc_array(scaled + diagonal(np.full(self.size, SOFTEST / 10_000)))
        self._factors = splu(shifted, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        mode = np.random.default_rng(0).normal(size=self.size)
        for _ in range(3):
            mode = self._factors.solve(mode)
            mode /= np.linalg.norm(mode)
        if not mode @ (scaled @ mode) > SOFTEST or self._factors.U.diagonal().min() <= 0:
            raise Mechanism(int(np.argmax(np.abs(mode))))

    def solve(self, loads: Value) -> Value:
        """`loads` has a column for each case."""
        return self._scale * self._factors.solve(self._scale * loads) if loads.size else loads
