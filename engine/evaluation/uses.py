"""Which symbols, and which of their formulas, lie behind a result: found for all elements at once."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

import numpy as np

from ..formula.evaluate import evaluate
from ..formula.reads import narrowed, reads
from ..formula.tree import Node
from ..formula.values import NO, YES, Value, anywhere, everywhere, has_unknown, is_false, is_true, per_element
from ..model.data import Origin
from ..packs.definitions import Variant
from ..packs.graph import Symbol
from .batch import RowBatch
from .doubts import far_apart

How = Origin | Variant | Literal["given", "doubted", "undecided", "uncovered", "undefined"]
"""The last three: a condition is unknown; no formula applies; the formula has no value for known arguments."""
_ANALYSED: Value = np.uint8(Origin.ANALYSIS)
_ORIGINS = tuple(Origin)


class Use(NamedTuple):
    symbol: Symbol
    how: How
    mask: Value


def choose(variants: tuple[Variant, ...], rows: RowBatch, mask: Value) -> Iterator[tuple[Variant, Value, Value, Value]]:
    """Each variant that is tried: where, its condition, and where it holds. For a vector these are per entry."""
    for variant in variants:
        if not anywhere(mask):
            return
        if not variant.when:
            yield variant, mask, YES, mask
            return
        condition = evaluate(variant.when, rows)
        yield variant, mask, condition, mask & is_true(condition)
        mask = mask & is_false(condition)


class _Direct:
    """What lies directly behind a symbol on some rows, and where. Most of it lies there everywhere."""

    __slots__ = ("partly_read", "read", "symbol", "uses")

    def __init__(self, symbol: Symbol) -> None:
        self.symbol = symbol
        self.read: dict[str, Value] = {}
        """The symbols that are read everywhere, each with the mask YES."""
        self.partly_read: list[tuple[str, Value]] = []
        self.uses: list[Use] = []

    def note(self, how: How, mask: Value) -> None:
        if mask is YES:
            self.uses.append(Use(self.symbol, how, YES))
        elif mask is not NO and anywhere(mask):
            self.uses.append(Use(self.symbol, how, _simplest(per_element(mask))))

    def require(self, tree: Node, rows: RowBatch, mask: Value, *, doubts: bool = False) -> Value:
        """Mark what a formula reads. With `doubts`, return where any of that is unknown."""
        doubt: Value = NO
        for key, part in reads(tree, rows, mask):
            if part.ndim == 2 and ((value := rows.value(key)).ndim < 2 or len(value) != len(part)):
                part = per_element(part)
            if part is YES or _simplest(part) is YES:
                self.read[key] = YES
            else:
                self.partly_read.append((key, part))
            if doubts and has_unknown(value := rows.value(key)):
                doubt = doubt | per_element(narrowed(part, np.isnan(value)))
        return doubt

    def spread(self, rows: RowBatch) -> "_Direct":
        """From the elements to their rows."""
        if rows.is_one_each or not (self.partly_read or any(use.mask.ndim for use in self.uses)):
            return self
        found = _Direct(self.symbol)
        found.read = self.read
        found.partly_read = [(key, rows.spread(part)) for key, part in self.partly_read]
        found.uses = [use._replace(mask=rows.spread(use.mask)) for use in self.uses]
        return found


def _direct(symbol: Symbol, rows: RowBatch, mask: Value) -> _Direct:
    found = _Direct(symbol)
    if symbol.key in rows.batch.doubted:
        found.note("doubted", mask & rows.spread(rows.batch.doubted[symbol.key]))
    if symbol.key in rows.batch.given_keys:
        given = rows.given(symbol.key)
        if symbol.variants and symbol.sort == "number" and symbol.key not in rows.rules.ranges:
            found.note("doubted", per_element(mask) & per_element(far_apart(given, evaluate(symbol.tree, rows))))
        found.note("given", mask & ~np.isnan(given))
        mask = mask & np.isnan(given)
    value = rows.value(symbol.key)
    unknown = (np.isnan(value) if value.ndim else YES) if has_unknown(value) else NO
    if symbol.is_input:
        _note_origins(found, rows, mask, unknown, is_vector=value.ndim == 2)
    else:
        _note_variants(found, rows, mask, unknown)
    return found


def _note_origins(found: _Direct, rows: RowBatch, mask: Value, unknown: Value, *, is_vector: bool) -> None:
    origins = _ANALYSED if found.symbol.is_column else rows.spread(rows.batch.origins(found.symbol.key))
    lacking = NO if unknown is NO else mask & unknown
    found.note(Origin.MISSING, lacking)
    stated = mask if is_vector or lacking is NO else mask & ~lacking
    for origin in sorted(set(origins.tolist())) if origins.ndim else [origins]:
        if (origin := _ORIGINS[origin]) is not Origin.MISSING:
            found.note(origin, stated & (origins == origin) if origins.ndim else stated)


def _note_variants(found: _Direct, rows: RowBatch, mask: Value, unknown: Value) -> None:
    symbol, left, undecided = found.symbol, mask, NO
    may_be_undefined = unknown is not NO and not symbol.is_grouped
    for variant, tried, condition, holds in choose(symbol.variants, rows, mask):
        if variant.when:
            found.require(variant.when, rows, tried)
            if has_unknown(condition):
                undecided = undecided | (tried & np.isnan(condition))
            if symbol.is_check and variant.body and anywhere(undecided):
                found.require(variant.body.tree, rows, per_element(undecided & tried))  # name all that it would need
        if variant.body and anywhere(holds):
            doubt = found.require(variant.body.tree, rows, holds, doubts=may_be_undefined)
            if may_be_undefined:
                found.note("undefined", per_element(holds & unknown) & ~doubt)
            found.note(variant, per_element(holds))
            left = left if unknown is NO else left & ~holds
    found.note("undecided", per_element(undecided))
    if unknown is not NO:
        found.note("uncovered", per_element(left & unknown & ~undecided))


def _everywhere_behind(key: str, rows: RowBatch) -> _Direct:
    """It is kept with the rows. Where it is the same on all of an element's, it is kept with the elements too."""
    batch = rows.batch
    # A given value is one for the element, but what it replaces may differ from row to row.
    if rows is batch.single_rows or batch.own(key) is None or key in batch.given_keys:
        found = _direct(rows.rules.symbols[key], rows, YES)
    else:
        found = (batch.single_rows.behind.get(key) or _everywhere_behind(key, batch.single_rows)).spread(rows)
    rows.behind[key] = found
    return found


def find_uses(rows: RowBatch, roots: Mapping[str, Value]) -> list[Use]:
    """The uses behind the roots, each root on its own mask, in dependency order.

    The graph is walked from the roots back to the inputs. What lies directly behind a symbol is found once for all
    the rows, or all the elements, and then narrowed to where the symbol is needed.
    """
    needed = {key: _simplest(mask) for key, mask in roots.items() if mask is not NO and anywhere(mask)}
    uses: list[Use] = []
    for key in filter(needed.__contains__, rows.rules.backwards(tuple(roots), tuple(needed))):
        mask = needed[key]
        if mask is YES or mask.ndim < 2:
            direct = rows.behind.get(key) or _everywhere_behind(key, rows)
        else:  # only some entries of a vector are needed
            direct, mask = _direct(rows.rules.symbols[key], rows, mask), YES
        if mask is YES:
            needed |= direct.read
            uses += direct.uses
            more = direct.partly_read
        else:
            uses += [Use(use.symbol, use.how, both) for use in direct.uses if (both := _both(mask, use.mask)) is not NO]
            more = [(name, _both(mask, part)) for name, part in (*direct.read.items(), *direct.partly_read)]
        for name, where in more:
            if where is not NO and (before := needed.setdefault(name, where)) is not where and before is not YES:
                needed[name] = _simplest(before | where)
    return uses[::-1]


def _both(mask: Value, part: Value) -> Value:
    if part is YES:
        return mask
    return both if anywhere(both := mask & part) else NO


def _simplest(mask: Value) -> Value:
    """One that holds on every row needs no axis."""
    return YES if mask.ndim < 2 and everywhere(mask) else mask
