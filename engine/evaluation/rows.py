"""The rows of one element, as whole columns."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..formula.values import Value
from ..packs.graph import Symbol
from ..packs.values import default_of
from ..reading.quantities import parse_quantity


@dataclass(frozen=True)
class RowSet:
    columns: Mapping[str, Value]
    """One that is absent takes its default."""
    groups: Value
    """The combination of each row, as a number. The rows are in the order of these."""
    places: Value | None
    """Where the rows stand for several places of the structure, a number for that of each row."""
    bounds: tuple[int, ...] = field(default=(), kw_only=True)
    """The groups whose rows only bound forces that are not known. They can show a pass, but never a failure."""

    def place_numbers(self) -> Value:
        return np.zeros(len(self.groups), int) if self.places is None else self.places

    def column(self, symbol: Symbol) -> Value:
        """A column as the rules see it: its default if it is absent, and zero where it is only round-off."""
        if symbol.key not in self.columns:
            return np.full(len(self.groups), default_of(symbol.spec))
        return without_round_off(np.array(self.columns[symbol.key], float), symbol)


def without_round_off(copy: Value, symbol: Symbol) -> Value:
    if symbol.spec.round_off:
        least = parse_quantity(symbol.spec.round_off).value
        copy[((copy <= least) & (copy >= -least)).nonzero()] = 0
    return copy
