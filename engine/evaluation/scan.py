"""Every row through every check, keeping only each element's governing row.

Each row gets a rank, which for a check is its utilisation. The first row of the highest rank governs.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError, Problem
from ..formula.evaluate import ROUNDING, evaluate
from ..formula.tree import Node
from ..formula.values import (
    MANY,
    NO,
    UNKNOWN,
    YES,
    Value,
    anywhere,
    everywhere,
    has_unknown,
    is_true,
    per_element,
    stretched,
)
from ..packs.graph import Symbol
from ..packs.values import default_of
from ..progress import advance
from .batch import Batch, RowBatch
from .chunks import Chunk, chunks
from .rows import RowSet
from .shortcuts import Shortcuts
from .uses import find_uses

Columns = dict[str, Value]
"""What it takes to compute each governing row by itself: (targets, elements), or one value for all."""
NOT_APPLICABLE = -np.inf
_UNKNOWN_RANK = 1 + ROUNDING / 2
"""A row that cannot be computed governs over any that passes, and yields to any that fails."""


@dataclass
class Governing:
    """The governing row of one check or note. Each array has an entry for each element."""

    target: Symbol
    limits: Sequence[Symbol]
    rank: Value
    group: Value
    """The row's combination; -1 for an element without rows."""
    row: Value
    """Its number among the rows of all the elements."""
    columns: Columns
    number: int
    """Which of the targets of `columns` this is."""
    computed: Mapping[str, Value] = field(default_factory=dict)
    """Where each element has just one row, all that has been computed on it already."""
    beyond: dict[str, Value] = field(default_factory=dict)
    """For each limit of scope, whether any row to which the check applies is beyond it."""
    shown: dict[str, Value] = field(default_factory=dict)
    """For each limit that quotes a symbol, its largest value on those rows."""
    doubted: dict[str, Value] = field(default_factory=dict)
    """For each value that is not believed, whether the check reads it on any row."""

    def column(self, key: str) -> Value:
        found = self.columns.get(key, UNKNOWN)
        if not found.ndim:
            return found
        own = found[..., self.number, :]
        return own[0] if own.shape == (1,) else own

    def rows(self, batch: Batch) -> RowBatch:
        if not self.columns:
            return batch.single_rows
        rows = RowBatch(batch, np.arange(batch.size), self.column)
        rows.values |= self.computed
        return rows


def _ranks(rows: RowBatch, found: Governing, clear: set[str]) -> tuple[Value, dict[str, Value]]:
    """The rank of each row, and the rows that are beyond each limit of scope. No row is beyond those in `clear`.

    The rank of a row that cannot be computed is still NaN.
    """
    rank = rows.value(found.target.key)
    if not found.target.is_check:
        return per_element(is_true(rank)), {}
    if rank.ndim > 1:
        cause, hint = "has a vector for its condition", "reduce it with any or all"
        raise InputError(Problem(found.target.place, cause, hint=hint))
    beyond, applies = {}, None
    for limit in found.limits if rank.ndim or rank != NOT_APPLICABLE else ():
        if limit.key in clear:
            continue
        if applies is None and not anywhere(applies := rank != NOT_APPLICABLE):
            break
        if (condition := rows.value(limit.key)) is NO or not anywhere(condition):
            clear.add(limit.key)
            continue
        beyond[limit.key] = per_element(is_true(condition)) & applies
        in_doubt = beyond[limit.key] if limit.spec.asks else NO
        if has_unknown(condition):
            in_doubt = in_doubt | (per_element(np.isnan(condition)) & applies)
        rank = np.where(in_doubt & ~(rank > 1), UNKNOWN, rank)
    return rank, beyond


def _doubted(rows: RowBatch, found: Governing) -> dict[str, Value]:
    """The rows on which a check reads each value that is not believed. That may be to find that it does not apply."""
    applies = stretched(rows.value(found.target.key) != NOT_APPLICABLE, rows.size)
    roots = {limit.key: applies for limit in found.limits} | {found.target.key: YES}
    uses = find_uses(rows, roots)
    return {use.symbol.key: use.mask for use in uses if use.how == "doubted" and use.symbol.key in rows.batch.doubted}


def _highest(rank: Value, chunk: Chunk) -> tuple[Value, Value]:
    """For each run of the chunk: its highest rank, and the first row that has it."""
    if rank.size == 1:
        return _UNKNOWN_RANK if has_unknown(rank) else rank, chunk.starts
    if chunk.is_even:
        row = chunk.starts + rank.reshape(len(chunk.starts), -1).argmax(axis=1)
        highest = rank[row]
    else:
        highest, row = np.maximum.reduceat(rank, chunk.starts), None
    if has_unknown(highest):  # NumPy takes it for the highest of all
        return _highest(np.where(np.isnan(rank), _UNKNOWN_RANK, rank), chunk)
    if row is None:
        rows_that_have_it = np.flatnonzero(rank == np.repeat(highest, chunk.counts))
        row = rows_that_have_it[np.searchsorted(rows_that_have_it, chunk.starts)]
    return highest, row


def _note_rows(found: Governing, chunk: Chunk, beyond: Mapping[str, Value]) -> None:
    """What any row of a check shows, whether or not it governs."""
    rows = chunk.rows
    doubted = _doubted(rows, found) if rows.batch.doubted else {}
    for by_row, by_element in ((beyond, found.beyond), (doubted, found.doubted)):
        for key, mask in by_row.items():
            on_any_row = np.logical_or.reduceat(stretched(mask, rows.size), chunk.starts)
            by_element.setdefault(key, np.zeros(len(found.rank), bool))[chunk.elements] |= on_any_row
    for limit in (limit for limit in found.limits if limit.key in beyond and limit.spec.shows):
        quoted = stretched(np.where(beyond[limit.key], rows.value(limit.spec.shows), np.nan), rows.size)
        largest = found.shown.setdefault(limit.key, np.full(len(found.rank), np.nan))
        largest[chunk.elements] = np.fmax(largest[chunk.elements], np.fmax.reduceat(quoted, chunk.starts))


def _best_in(chunk: Chunk, results: Sequence[Governing]) -> tuple[Value, Value]:
    """Both (targets, runs): the highest rank, and the first row of the chunk that has it."""
    shape = len(results), len(chunk.starts)
    highest, row = np.empty(shape), np.empty(shape, int)
    clear: set[str] = set()
    for found in results:
        rank, beyond = _ranks(chunk.rows, found, clear)
        if found.target.is_check:
            if beyond or chunk.rows.batch.doubted:
                _note_rows(found, chunk, beyond)
            if chunk.is_bound is not None:
                # A bound can show no failure, so it ranks as unknown. The worst one governs over the others.
                is_over = chunk.is_bound & (rank > 1)
                rank = np.where(is_over, _UNKNOWN_RANK + (1 - 1 / rank) * ROUNDING / 4, rank)
        highest[found.number], row[found.number] = _highest(rank, chunk)
        if chunk.rows.size > MANY:
            chunk.rows.values.pop(found.target.key, None)  # the next check can then use its place in the cache
    return highest, row


def _defaults(batch: Batch, name: str, row_sets: Sequence[RowSet | None]) -> Columns:
    """The columns that no element has. For an element without rows they are unknown, like all the others."""
    if not all(rows and len(rows.groups) for rows in row_sets):
        return {}
    present = set[str]().union(*[rows.columns for rows in row_sets if rows])
    return {key: np.float64(default_of(s.spec)) for key, s in batch.rules.columns(name).items() if key not in present}


def _replaced(batch: Batch, name: str) -> list[Node]:
    """The formulas that given values replace, where they read a value that is taken over several of these rows.

    A given value is held against its formula on the governing row, so such a value must be kept for that row.
    """
    rules = batch.rules
    given = (rules.symbols[key] for key in batch.given_keys if key in rules.symbols and name)
    return [
        symbol.tree
        for symbol in given
        if not rules.ordered(*symbol.reads).keys().isdisjoint(rules.grouped)
        and all(name in column.rows for column in rules.columns_behind([symbol.key]))
    ]


def scan(batch: Batch, name: str, targets: Sequence[Symbol], row_sets: Sequence[RowSet | None]) -> list[Governing]:
    """`row_sets` holds each element's rows of the set `name`."""
    rules, shape = batch.rules, (len(targets), batch.size)
    ranks, groups, numbers = np.full(shape, NOT_APPLICABLE), np.full(shape, -1), np.full(shape, -1)
    columns = _defaults(batch, name, row_sets)
    varying = [key for key in rules.columns(name) if key not in columns]
    results = [
        Governing(target, rules.limits(target) if target.is_check else (), ranks[n], groups[n], numbers[n], columns, n)
        for n, target in enumerate(targets)
    ]
    shortcuts, replaced, rows_before = Shortcuts(batch, name), _replaced(batch, name), 0
    for chunk in chunks(batch, name, row_sets):
        advance("Checking rows", int(chunk.elements[0]), batch.size)
        if chunk.rows.size > MANY:
            shortcuts.apply_to(chunk.rows)
        highest, row = _best_in(chunk, results)
        for tree in replaced:
            evaluate(tree, chunk.rows)
        # Only an element that is cut into several chunks can have had a better row already.
        is_better = (highest > ranks[:, chunk.elements]) | (groups[:, chunk.elements] < 0)
        for kept, new in ((ranks, highest), (groups, chunk.groups[row]), (numbers, rows_before + row)):
            _keep(kept, new, chunk, is_better)
        for key in (*varying, *(key for key in rules.grouped if key in chunk.rows.values)):
            value = chunk.rows.value(key)
            if key not in columns:
                columns[key] = np.full((*value.shape[:-1], *shape), np.nan)
            on_rows = value[..., None] if value.shape[-1:] in ((), (1,)) else value.take(row, axis=-1)
            _keep(columns[key], on_rows, chunk, is_better)
        rows_before += chunk.rows.size
        if len(chunk.elements) == batch.size == rows_before <= MANY and not chunk.rows.whole:
            for found in results:
                found.computed = chunk.rows.values
    return results


def _keep(kept: Value, new: Value, chunk: Chunk, is_better: Value) -> None:
    """`kept` ends in the axes (targets, elements), and the others in (targets, runs)."""
    kept[..., chunk.elements] = new if everywhere(is_better) else np.where(is_better, new, kept[..., chunk.elements])
