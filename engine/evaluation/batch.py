"""The values of a kind's symbols over many elements, or over many rows, each computed once when first read."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any

import numpy as np

from ..errors import InputError, Problem, Refusal
from ..formula.evaluate import ProgramOf, program
from ..formula.values import FLAG, MANY, UNKNOWN, Value, anywhere, collapse, has_unknown, per_element, stretched
from ..model.data import Datum, Element, Origin
from ..packs.graph import KindRules, Symbol

_ABSENT = Datum(float("nan"), Origin.MISSING)
_LACKING = UNKNOWN, np.uint8(Origin.MISSING)


class NeedsRows(Exception):
    """The value differs from row to row."""


def _computed(symbol: Symbol, scope: Batch | RowBatch, program_of: ProgramOf = program) -> Value:
    given = scope.given(symbol.key) if symbol.key in scope.given_keys else None
    if given is not None and not has_unknown(given):
        return given
    if symbol.is_input:
        value = scope.read_input(symbol.key)
    else:
        try:
            value = program_of(symbol.tree)(scope)
        except Refusal as refusal:
            raise InputError(Problem(symbol.place, refusal.cause, hint=refusal.hint)) from None
        # An infinite strength would pass anything, so infinity counts as unknown. Only a utilisation may have it.
        if not value.ndim:
            value = UNKNOWN if math.isinf(value) and not symbol.is_check else value
        elif not (symbol.is_check or value.dtype == FLAG or math.isfinite(value.sum())):
            value = np.where(np.isinf(value), UNKNOWN, value)
    return value if given is None else np.where(np.isnan(given), value, given)


def _by_input(elements: Sequence[Element]) -> dict[str, tuple[Datum, ...]]:
    """Each input that any of the elements has, with its value for every one; or once, if they all have the same."""
    blank: Any = dict.fromkeys(set[str]().union(*[element.values for element in elements]), _ABSENT)
    columns = zip(*[(blank | element.values).values() for element in elements], strict=True)
    return {
        key: data[:1] if data[0] == data[-1] and data.count(data[0]) == len(data) else data
        for key, data in zip(blank, columns, strict=True)
    }


class Batch:
    """Elements that share their rules and the lengths of their vectors."""

    def __init__(self, elements: Sequence[Element]) -> None:
        self.elements, self.size, self.rules = elements, len(elements), elements[0].rules
        self.tables = self.rules.tables
        self.given_keys = {key for element in elements for key in element.given}
        self._stated = _by_input(elements)
        self._values: dict[str, Value | None] = {}
        self._each: dict[str, Value] = {}
        self._inputs: dict[str, tuple[Value, Value]] = {}

    def split_by_lengths(self) -> list[Batch]:
        """Elements that share only their rules, as batches."""
        varying = [data for data in self._stated.values() if len(data) > 1]
        vectors = [data for data in varying if tuple in map(type, map(itemgetter(0), data))]
        lengths = [[len(value) if type(value) is tuple else None for value, _, _ in data] for data in vectors]
        groups: dict[object, list[Element]] = {}
        for element, *own in zip(self.elements, *lengths, strict=True) if lengths else ():
            groups.setdefault(tuple(own), []).append(element)
        return list(map(Batch, groups.values())) if len(groups) > 1 else [self]

    @cached_property
    def single_rows(self) -> RowBatch:
        """One row for each element, with no columns."""
        return RowBatch(self, np.arange(self.size), lambda _: UNKNOWN)

    @cached_property
    def doubted(self) -> dict[str, Value]:
        """For each stated or given value that is not believed, the elements that have it so."""
        found: dict[str, Value] = {}
        for key, plausible in self.rules.ranges.items():
            if key not in self._stated and key not in self.given_keys:
                continue
            if (unit := self.rules.symbols[key].unit) and plausible.fits(unit):
                values, given = self._gather(key)[0], self.given(key) if key in self.given_keys else None
                outside = per_element(plausible.excludes(values) & (values != 0))  # where it is allowed, zero is meant
                outside = outside if given is None else np.where(np.isnan(given), outside, plausible.excludes(given))
                if anywhere(outside):
                    found[key] = np.broadcast_to(outside, self.size)
        for key in {key for element in self.elements for key in element.shared}:
            found[key] = found.get(key, False) | np.array([key in element.shared for element in self.elements])
        return found

    def given(self, key: str) -> Value:
        """For one of the `given_keys`. It is unknown for the elements that do not give it."""
        return collapse(np.array([e.given[key].value if key in e.given else np.nan for e in self.elements]))

    def _gather(self, key: str) -> tuple[Value, Value]:
        if key not in self._inputs:
            if key not in self._stated:
                return _LACKING
            if len(data := self._stated[key]) == 1:
                first = data[0]
                self._inputs[key] = (
                    np.array([first.value]).T if isinstance(first.value, tuple) else np.float64(first.value),
                    np.uint8(first.origin),
                )
            else:
                origins = np.frombuffer(bytes(map(itemgetter(1), data)), np.uint8)
                self._inputs[key] = np.array(list(map(itemgetter(0), data)), float).T, collapse(origins)
        return self._inputs[key]

    def origins(self, key: str) -> Value:
        return self._gather(key)[1]

    def read_input(self, key: str) -> Value:
        return self._gather(key)[0]

    def own(self, symbol: str) -> Value | None:
        """None for a value that differs from row to row."""
        if symbol in self._values:
            return self._values[symbol]
        found, value = self.rules.symbols[symbol], None
        if not (found.is_column or found.is_grouped):
            try:
                value = _computed(found, self)
                value = collapse(value) if value.ndim else value[()]
            except NeedsRows:
                value = None
        self._values[symbol] = value
        return value

    def value(self, symbol: str) -> Value:
        if (value := self._values.get(symbol)) is None and (value := self.own(symbol)) is None:
            raise NeedsRows
        return value

    def each(self, symbol: str) -> Value:
        """A value for every element; unknown if it needs rows."""
        if symbol not in self._each:
            value = self.own(symbol)
            self._each[symbol] = stretched(UNKNOWN if value is None else value, self.size)
        return self._each[symbol]


class RowBatch:
    """Rows of some of a batch's elements. Whatever depends on the element alone comes from that batch."""

    def __init__(
        self,
        batch: Batch,
        owners: Value,
        column: Callable[[str], Value],
        groups: Callable[[], Value] | None = None,
        places: Callable[[], Value] = lambda: 0,
    ) -> None:
        """`owners` is each row's element. `groups` gives the first row of each combination, `places` each row's place.

        Without `groups` the rows stand alone, and `column` also supplies the values that are taken over several rows.
        """
        self.batch, self.read_input, self.groups, self.places = batch, column, groups, places
        self.whole: Callable[[str], Value] | None = None
        """Where these are only some of an element's rows: the values that are taken over all of them."""
        self.rules, self.tables, self.size = batch.rules, batch.tables, len(owners)
        self.given_keys, self.owners = batch.given_keys, owners
        self.values: dict[str, Value] = {}
        self.behind: dict[str, Any] = {}
        """What lies directly behind each symbol, as far as that has been asked."""
        self.memo: dict[object, Any] = {}
        """What else has been worked out for these rows."""
        self.program_of: ProgramOf = program

    @cached_property
    def runs(self) -> tuple[Value, Value]:
        """The element of each run of rows, and the run's length."""
        starts = np.flatnonzero(np.concatenate([[True], self.owners[1:] != self.owners[:-1]])[: self.size])
        return self.owners[starts], np.concatenate([starts[1:], [self.size]])[: len(starts)] - starts

    @cached_property
    def is_one_each(self) -> bool:
        return self.size == self.batch.size and (self.size == 1 or len(self.runs[0]) == self.size)

    def spread(self, value: Value) -> Value:
        if value.ndim == 0 or (value.ndim == 2 and value.shape[1] == 1):
            return value
        if value.shape == (1,):
            return value[0]
        if self.is_one_each:
            return value
        owners, counts = self.runs  # repeating runs is several times faster than taking row by row
        return value.take(owners, axis=-1).repeat(counts, axis=-1)

    def given(self, key: str) -> Value:
        return self.spread(self.batch.given(key))

    def value(self, symbol: str) -> Value:
        if (value := self.values.get(symbol)) is not None:
            return value
        if (value := self.batch.own(symbol)) is None:
            value = self._by_row(self.rules.symbols[symbol])
        elif value.ndim:
            value = self.spread(value)
            if self.size > MANY:  # to spread it again costs less than to fetch it from beyond the cache
                return value
        self.values[symbol] = value
        return value

    def _by_row(self, symbol: Symbol) -> Value:
        if symbol.is_column or (symbol.is_grouped and self.groups is None):
            return self.read_input(symbol.key)
        if symbol.is_grouped and self.whole and symbol.spec.largest_in != "combination":
            return self.whole(symbol.key)
        value = _computed(symbol, self, self.program_of)
        if symbol.is_grouped and value.ndim and value.shape[-1] > 1:
            return self._largest(value, symbol.spec.largest_in)
        return value

    def _largest(self, value: Value, within: str) -> Value:
        """On each row, the largest of the value over the rows of its combination, its element or its place."""
        counts = self.runs[1]
        if within == "place" and np.any(places := self.places()):
            labels = np.repeat(np.arange(len(counts)), counts) * (places.max() + 1) + places
            order = np.argsort(labels, kind="stable")
            starts = np.flatnonzero(np.diff(labels[order], prepend=-1))
            return _largest_in_runs(value[..., order], starts)[..., np.argsort(order)]
        return _largest_in_runs(
            value, self.groups() if self.groups and within == "combination" else np.cumsum(counts) - counts
        )


def _largest_in_runs(value: Value, starts: Value) -> Value:
    largest = np.maximum.reduceat(value, starts, axis=-1)
    return np.repeat(largest, np.diff(starts, append=value.shape[-1]), axis=-1)


def batches(elements: Iterable[Element]) -> list[Batch]:
    """In the order of their first elements."""
    by_rules: dict[KindRules, list[Element]] = {}
    for element in (every := list(elements)):
        by_rules.setdefault(element.rules, []).append(element)
    found = [part for alike in by_rules.values() for part in Batch(alike).split_by_lengths()]
    positions = {element: index for index, element in enumerate(every)} if len(found) > len(by_rules) else {}
    return sorted(found, key=lambda batch: positions.get(batch.elements[0], 0))
