"""The rows of a batch, cut into chunks that fit in the processor's cache."""

from collections.abc import Callable, Iterator, Sequence, Set
from functools import cache
from typing import NamedTuple

import numpy as np

from ..formula.values import Value, collapse
from ..packs.graph import Symbol
from ..packs.values import default_of
from .batch import Batch, RowBatch
from .rows import RowSet, without_round_off

CHUNK = 1 << 16


class Run(NamedTuple):
    """Some rows of one element that follow each other."""

    element: int
    rows: RowSet
    part: slice


def _column(runs: list[Run], symbol: Symbol, present: Set[str]) -> Value:
    key, default = symbol.key, np.float64(default_of(symbol.spec))
    if key not in present:
        return default
    parts = [
        rows.columns[key][part] if key in rows.columns else np.full(part.stop - part.start, default)
        for _, rows, part in runs
    ]
    return collapse(without_round_off(np.concatenate(parts, dtype=float), symbol))


class Chunk:
    """Runs of the row set `name`, laid end to end. No element has two runs in one chunk."""

    def __init__(self, batch: Batch, name: str, runs: list[Run]) -> None:
        self.elements = np.array([run.element for run in runs])
        self.counts = np.array([run.part.stop - run.part.start for run in runs])
        self.starts = np.cumsum(self.counts) - self.counts
        self.is_even = self.counts.min() == self.counts.max()
        self.groups = np.concatenate([run.rows.groups[run.part] for run in runs])
        """The combination of each row. The arrays above have an entry for each run."""
        self.is_bound = None
        if any(run.rows.bounds for run in runs):
            self.is_bound = np.concatenate([np.isin(run.rows.groups[run.part], run.rows.bounds) for run in runs])
        begins_a_combination = np.concatenate([[True], self.groups[1:] != self.groups[:-1]])
        begins_a_combination[self.starts] = True
        present = set[str]().union(*[run.rows.columns for run in runs])
        self.rows = RowBatch(
            batch,
            np.repeat(self.elements, self.counts),
            lambda key: _column(runs, batch.rules.symbols[key], present),
            np.flatnonzero(begins_a_combination),
            lambda: np.concatenate([run.rows.place_numbers()[run.part] for run in runs]),
        )
        if any(count < len(run.rows.groups) for count, run in zip(self.counts.tolist(), runs, strict=True)):
            self.rows.whole = _over_all_rows(batch, name, runs)


def _over_all_rows(batch: Batch, name: str, runs: list[Run]) -> Callable[[str], Value]:
    """For a chunk that holds only a part of an element: a symbol's values on it, as all the rows decide them."""
    uncut = cache(lambda: Chunk(batch, name, [run._replace(part=slice(0, len(run.rows.groups))) for run in runs]))

    def value(key: str) -> Value:
        if (found := uncut().rows.value(key)).shape[-1:] in ((), (1,)):
            return found
        by_run = zip(np.split(found, uncut().starts[1:], axis=-1), runs, strict=True)
        return np.concatenate([whole[..., run.part] for whole, run in by_run], axis=-1)

    return value


def chunks(batch: Batch, name: str, row_sets: Sequence[RowSet | None]) -> Iterator[Chunk]:
    """An element with more rows than a chunk is cut between two combinations."""
    runs: list[Run] = []
    filled = 0
    for element, rows in enumerate(row_sets):
        start, total = 0, len(rows.groups) if rows else 0
        while rows and start < total:
            stop = total
            if total - start > CHUNK:
                last_combination = rows.groups[start + CHUNK - 1]
                stop = int(np.searchsorted(rows.groups, last_combination, side="right"))
            runs.append(Run(element, rows, slice(start, stop)))
            filled, start = filled + stop - start, stop
            if filled >= CHUNK:
                yield Chunk(batch, name, runs)
                runs, filled = [], 0
    if runs:
        yield Chunk(batch, name, runs)
