"""The rows of a batch, cut into chunks so that the values computed on them take little memory."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ..formula.values import Value, collapse
from ..packs.graph import Symbol
from ..packs.values import default_of
from .batch import Batch, RowBatch
from .rows import RowSet, without_round_off

CHUNK = 100_000


class Run(NamedTuple):
    """Some rows of one element that follow each other."""

    element: int
    rows: RowSet
    part: slice | None = None
    """None for all of them."""

    def of(self, column: Value) -> Value:
        return column if self.part is None else column[self.part]


def _column(columns: Sequence[Mapping[str, Value]], counts: Value, symbol: Symbol) -> Value:
    """`columns` and `counts` are those of each run."""
    key, default = symbol.key, np.float64(default_of(symbol.spec))
    if not any(key in own for own in columns):
        return default
    parts = [own[key] if key in own else np.full(counts[run], default) for run, own in enumerate(columns)]
    return collapse(without_round_off(np.concatenate(parts, dtype=float), symbol))


def _first_rows(groups: Value, starts: Value) -> Value:
    """Of each combination."""
    begins = np.concatenate([[True], groups[1:] != groups[:-1]])
    begins[starts] = True
    return begins.nonzero()[0]


class Chunk:
    """Runs of the row set `name`, laid end to end. No element has two runs in one chunk."""

    def __init__(self, batch: Batch, name: str, runs: list[Run]) -> None:
        groups = [run.of(run.rows.groups) for run in runs]
        self.elements = np.array([run.element for run in runs])
        self.counts = counts = np.array(list(map(len, groups)))
        self.starts = counts.cumsum() - counts
        self.is_even = len(runs) == 1 or counts.min() == counts.max()
        self.groups = np.concatenate(groups)
        """The combination of each row. The arrays above have an entry for each run."""
        self.is_bound = None
        if any(run.rows.bounds for run in runs):
            self.is_bound = np.concatenate([np.isin(run.of(run.rows.groups), run.rows.bounds) for run in runs])
        columns = [
            rows.columns if part is None else {key: column[part] for key, column in rows.columns.items()}
            for _, rows, part in runs
        ]
        self.rows = RowBatch(
            batch,
            self.elements.repeat(counts),
            lambda key: _column(columns, counts, batch.rules.symbols[key]),
            partial(_first_rows, self.groups, self.starts),
            lambda: np.concatenate([run.of(run.rows.place_numbers()) for run in runs]),
        )
        self.rows.runs = self.elements, counts
        if any(run.part for run in runs):
            self.rows.whole = _over_all_rows(batch, name, runs)


def _over_all_rows(batch: Batch, name: str, runs: list[Run]) -> Callable[[str], Value]:
    """For a chunk that holds only a part of an element: a symbol's values on it, as all the rows decide them."""
    uncut = cache(lambda: Chunk(batch, name, [run._replace(part=None) for run in runs]))

    def value(key: str) -> Value:
        if (found := uncut().rows.value(key)).shape[-1:] in ((), (1,)):
            return found
        by_run = zip(np.split(found, uncut().starts[1:], axis=-1), runs, strict=True)
        return np.concatenate([whole[..., run.part or slice(None)] for whole, run in by_run], axis=-1)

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
            runs.append(Run(element, rows, slice(start, stop) if stop - start < total else None))
            filled, start = filled + stop - start, stop
            if filled >= CHUNK:
                yield Chunk(batch, name, runs)
                runs, filled = [], 0
    if runs:
        yield Chunk(batch, name, runs)
