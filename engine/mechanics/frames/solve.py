"""A frame, factorised once and then solved for any number of sets of loads at a time."""

from types import ModuleType
from typing import NamedTuple

import numpy as np

from ...formula.values import Value
from .. import dense, sparse
from ..dense import Matrix
from ..stiffness import Mechanism
from .bars import BASIC, ON_BAR, Bars, Segments, Stiffness, finite
from .geometry import Geometry
from .rods import Rods

_ROUNDING = 1e-9
Factorised = dense.Factorised | sparse.Factorised


class Response(NamedTuple):
    """Under some sets of loads, which are the first axis of each field. Responses can be added field by field."""

    weights: Value
    """(sets, cases)."""
    basic: Value
    """(sets, bars, BASIC)."""
    pull: Value
    """(sets, bars, planes): what the axial force of a bar that has tilted adds to the shear force on its nodes."""
    displacements: Value
    reactions: Value
    """Both (sets, nodes, 6)."""

    def plus(self, other: "Response", times: float = 1) -> "Response":
        return Response(*(own + times * more for own, more in zip(self, other, strict=True)))

    def joined(self, other: "Response") -> "Response":
        return Response(*map(np.concatenate, zip(self, other, strict=True)))

    def where(self, chosen: Value) -> "Response":
        return Response(*(field[chosen] for field in self))

    def amounts(self, segments: Segments, bars: slice) -> Value:
        """(sets, bars, amounts)."""
        return np.concatenate([self.basic[:, bars], self.weights[:, segments.cases[bars]]], axis=-1)


class Movement(NamedTuple):
    """Each has a column for each set of loads."""

    displacements: Value
    basic: Value
    slack: Value
    """By how much each rod is too long."""


def _idle_rotations(stiffness: Matrix, held: Value) -> Value:
    """Rotations that no bar resists, as at a node where every bar is hinged. Holding them changes no force."""
    turns = np.arange(len(held)).reshape(-1, 6)[:, 3:]
    blocks = stiffness[np.repeat(turns, 3, axis=1).ravel(), np.tile(turns, 3).ravel()].reshape(-1, 3, 3)
    blocks = blocks * (~held[turns][:, :, None] & ~held[turns][:, None, :])
    idle, small = np.zeros((len(blocks), 6), bool), _ROUNDING * np.trace(blocks, axis1=1, axis2=2)
    for axis in range(3):
        idle[:, 3 + axis] = blocks[:, axis, axis] <= small
        pivot = np.where(idle[:, 3 + axis], np.inf, blocks[:, axis, axis])
        blocks = blocks - blocks[:, :, axis, None] * blocks[:, None, axis] / pivot[:, None, None]
    return idle.ravel() & ~held


def _factorise(stiffness: Matrix, fixed: Value, matrices: ModuleType) -> Factorised:
    free = np.flatnonzero(~fixed)
    try:
        factors: Factorised = matrices.Factorised(stiffness[free][:, free])
    except Mechanism as mechanism:
        raise Mechanism(int(free[mechanism.freedom])) from None
    return factors


def _holding_idle_rotations(stiffness: Matrix, held: Value, matrices: ModuleType) -> tuple[Factorised, Value]:
    idle, shifts = _idle_rotations(stiffness, held), np.arange(len(held)) % 6 < 3
    try:
        return _factorise(stiffness, held | idle, matrices), idle
    except Mechanism:
        while True:  # bars that can spin about their own line move no node either
            try:
                _factorise(stiffness, held | idle | shifts, matrices)
                break
            except Mechanism as spin:
                idle[spin.freedom] = True
        return _factorise(stiffness, held | idle, matrices), idle


class SolvedFrame:
    def __init__(
        self,
        geometry: Geometry,
        stiffness: Stiffness,
        segments: Segments,
        nodal: Value,
        rods: Value,
        matrices: ModuleType = sparse,
    ) -> None:
        """`nodal` is (cases, nodes, 6), and `rods` are the bars that take tension only. Raises `Mechanism`.

        `matrices` is `sparse`, or `dense` for a few bars whose buckling alone is wanted.
        """
        self.matrices = matrices
        self.geometry, self.segments, self.bars = geometry, segments, Bars(geometry, segments, stiffness)
        count, size = len(geometry.ends), 6 * len(geometry.nodes)
        basics = np.arange(count * BASIC).reshape(count, BASIC)
        in_axes = (ON_BAR * self.bars.at_ends).reshape(count, -1, 4, 3)
        on_nodes = (in_axes @ geometry.axes[:, None]).reshape(count, -1, 12)
        self.strains = matrices.from_blocks(on_nodes[:, :BASIC], basics, geometry.freedoms, (basics.size, size))
        """From the displacements to the bars' deformations. Transposed, it takes basic forces to the nodes."""
        self._to_nodes = self.strains.T
        self.resistance = matrices.block_diagonal(self.bars.basic_stiffness)
        """From the deformations to the basic forces."""
        own = self.bars.deformations[:, BASIC:].swapaxes(1, 2)
        self._bent_by = matrices.from_blocks(own, basics, segments.cases, (basics.size, len(nodal)))
        carried = matrices.from_blocks(
            on_nodes[:, BASIC:].swapaxes(1, 2), geometry.freedoms, segments.cases, (size, len(nodal))
        )
        self._loads = nodal.reshape(len(nodal), size).T - carried
        axes = np.stack([geometry.support_axes, np.broadcast_to(np.eye(3), geometry.support_axes.shape)], axis=1)
        self._turn = matrices.block_diagonal(axes.reshape(-1, 3, 3))
        self._springs = self._turn.T @ matrices.diagonal(finite(geometry.supports).ravel()) @ self._turn
        held = np.isinf(geometry.supports).ravel()
        whole = self._turn @ self.stiffness_without(rods[:0]) @ self._turn.T
        self._factors, self._idle = _holding_idle_rotations(matrices.by_rows(whole), held, matrices)
        self.free = self._turn[np.flatnonzero(~held & ~self._idle)]
        """From the forces on all degrees of freedom to those on the free ones."""
        self._from_free = self.free.T
        self.rod_bars, self._rod_rows = rods, BASIC * rods
        pulls = (self.resistance @ self.strains)[self._rod_rows]
        self._by_slack = -self._displace(matrices.as_array(pulls.T))
        own = self.bars.basic_stiffness[rods, 0, 0]
        self.rods = Rods(pulls @ self._by_slack + np.diag(own), own, self._by_slack)

    def stiffness_without(self, bars: Value) -> Matrix:
        kept = np.repeat(~np.isin(np.arange(len(self.geometry.ends)), bars), BASIC)
        return self._to_nodes @ self.matrices.diagonal(kept * 1.0) @ self.resistance @ self.strains + self._springs

    def _displace(self, loads: Value) -> Value:
        return self._from_free @ self._factors.solve(self.free @ loads)

    def restraint(self, bars: Value) -> Value:
        """The force in each of some bars if it alone were a unit shorter. That is none where statics gives it."""
        pulls = (self.resistance @ self.strains)[BASIC * bars].toarray().T
        return self.bars.basic_stiffness[bars, 0, 0] - (pulls * self._displace(pulls)).sum(axis=0)

    def loads(self, weights: Value, pushes: Value = 0.0) -> tuple[Value, Value]:
        """The loads on the nodes, and the deformations of the bars as simple spans. `pushes` is (sets, nodes, 6)."""
        more = np.reshape(pushes, (len(weights), -1)).T if np.ndim(pushes) else 0.0
        return self._loads @ weights.T + more, self._bent_by @ weights.T

    def _taut(self, loads: Value, bent: Value) -> tuple[Value, Value]:
        """The displacements and the basic forces, if no rod could go slack."""
        displacements = self._displace(loads + self._to_nodes @ (self.resistance @ bent))
        return displacements, self.resistance @ (self.strains @ displacements - bent)

    def move(self, loads: Value, bent: Value, guess: Value = None) -> Movement:
        """`guess` is an earlier slack. A set in which the rods cannot hold the frame has no values."""
        displacements, basic = self._taut(loads, bent)
        slack = self.rods.settle(basic[self._rod_rows], guess)
        if len(slack):
            more = self._by_slack @ slack
            strains = self.strains @ more
            strains[self._rod_rows] += slack
            displacements, basic = displacements + more, basic + self.resistance @ strains
        return Movement(displacements, basic, slack)

    def response(self, weights: Value, loads: Value, moved: Movement) -> Response:
        held_by = self._turn @ (self._to_nodes @ moved.basic - loads)
        reactions = self._turn.T @ (held_by * (self.geometry.supports.reshape(-1, 1) > 0))
        basic, by_node = moved.basic.T.reshape(len(weights), -1, BASIC), (len(weights), -1, 6)
        pull = np.zeros((*basic.shape[:2], 2))
        return Response(weights, basic, pull, moved.displacements.T.reshape(by_node), reactions.T.reshape(by_node))

    def respond(self, weights: Value, pushes: Value = 0.0) -> Response:
        """To first order. Raises `Mechanism` for a moment on a node that nothing keeps from turning, or `Slack`."""
        loads, bent = self.loads(weights, pushes)
        moved = self.move(loads, bent)
        for load_set in np.flatnonzero(np.isnan(moved.slack).any(axis=0))[:1].tolist():
            _, forces = self._taut(loads[:, [load_set]], bent[:, [load_set]])
            self.rods.step_by_step(forces[self._rod_rows, 0], load_set)
        lever = np.where(np.arange(len(loads)) % 6 < 3, self.geometry.lengths.max(), 1)[:, None]
        size = np.abs(loads * lever).max(axis=0)
        unbalanced = np.abs(self._to_nodes[np.flatnonzero(self._idle)] @ moved.basic - loads[self._idle])
        if (loaded := (unbalanced > 100 * _ROUNDING * size).any(axis=1)).any():
            raise Mechanism(int(np.flatnonzero(self._idle)[loaded.argmax()]))
        return self.response(weights, loads, moved)
