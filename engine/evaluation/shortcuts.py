"""Less work on many rows: a part of a formula is computed only as often as its value can change.

`k_c * f_c_0_d` changes with the load duration, but not from station to station. `sigma_m_y_d / f_m_y_d` stands in
ten checks. The parts are still computed by the same functions, so the results are the same to the last bit.
"""

from collections.abc import Callable, Mapping
from typing import cast

import numpy as np

from ..formula.evaluate import Program, Scope, assemble, program
from ..formula.tree import Call, Empirical, Node, Operation
from ..formula.values import Value, collapse
from .batch import Batch, NeedsRows, RowBatch


class Stretches:
    """One row for each run of rows that have the same element and the same texts, such as the duration."""

    def __init__(self, rows: RowBatch, texts: Mapping[str, Value]) -> None:
        owners, counts = rows.runs
        begins = np.zeros(rows.size, bool)
        begins[np.cumsum(counts) - counts] = True
        for column in (column for column in texts.values() if column.ndim):
            begins[1:] |= column[1:] != column[:-1]
        firsts = np.flatnonzero(begins)
        self.are_few = 2 * len(firsts) < rows.size
        self.counts = np.append(firsts[1:], rows.size) - firsts
        columns = {key: column[firsts] if column.ndim else column for key, column in texts.items()}
        self.rows = RowBatch(rows.batch, rows.owners[firsts], _only(columns))

    def spread(self, value: Value) -> Value:
        return value if value.shape[-1:] in ((), (1,)) else value.repeat(self.counts, axis=-1)


def _only(columns: Mapping[str, Value]) -> Callable[[str], Value]:
    def column(key: str) -> Value:
        if key not in columns:
            raise NeedsRows
        return columns[key]

    return column


class _Part:
    """It is tried on the elements, then on the stretches, and only then on every row."""

    def __init__(self, node: Node, batch: Batch, on_rows: Callable[[], Program]) -> None:
        self.node, self.batch, self._assemble = node, batch, on_rows
        self.is_shared = False
        self._of_elements: Value | None = None
        self._needs_rows = False
        self._on_rows: Program | None = None

    def __call__(self, scope: Scope) -> Value:
        rows = cast(RowBatch, scope)
        if self.is_shared and self in rows.memo:
            return rows.memo[self]
        value = self._on_rows(rows) if self._on_rows else self._coarsely(rows)
        if self.is_shared:
            rows.memo[self] = value
        return value

    def _coarsely(self, rows: RowBatch) -> Value:
        if not self._needs_rows:
            try:
                if self._of_elements is None:
                    self._of_elements = collapse(program(self.node)(self.batch))
                return rows.spread(self._of_elements)
            except NeedsRows:
                self._needs_rows = True
        stretches: Stretches | None = rows.memo.get(Stretches)
        if stretches:
            try:
                return stretches.spread(program(self.node)(stretches.rows))
            except NeedsRows:
                pass
        self._on_rows = self._assemble()
        return self._on_rows(rows)


class Shortcuts:
    """For the chunks of one batch."""

    def __init__(self, batch: Batch, row_set: str) -> None:
        self.batch = batch
        self.texts = [key for key, symbol in batch.rules.columns(row_set).items() if symbol.sort == "text"]
        self._parts: dict[Node, _Part] = {}
        self._by_identity: dict[int, tuple[Node, Program]] = {}

    def apply_to(self, rows: RowBatch) -> None:
        if (stretches := Stretches(rows, {key: rows.value(key) for key in self.texts})).are_few:
            rows.memo[Stretches] = stretches
        rows.program_of = self._program

    def _program(self, node: Node) -> Program:
        if known := self._by_identity.get(id(node)):
            return known[1]
        if not isinstance(node, Operation | Call | Empirical):
            return program(node)
        new = _Part(node, self.batch, lambda: assemble(node, self._program))
        part = self._parts.setdefault(node, new)
        part.is_shared = part is not new
        self._by_identity[id(node)] = node, part
        return part
