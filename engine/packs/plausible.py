"""The range within which a value is believed. One outside it is most often a slip of units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ..errors import Place, Problems, Refusal, suggest
from ..formula.values import Value
from ..reading.quantities import parse_as, parse_quantity
from ..reading.units import Unit

LOAD_RANGES = tuple(
    f"loads.{key}" for key in ("line", "area", "point", "moment", "axial", "width", "eccentricity", "at", "times")
)
"""What may have a range besides the symbols: the keys of a load."""


@dataclass(frozen=True, eq=False)
class Range:
    name: str
    low: str
    high: str
    place: Place
    kinds: tuple[str, ...] | None

    def fits(self, unit: Unit) -> bool:
        """One name may stand for different quantities in different kinds."""
        return parse_quantity(self.high).unit.dimension == unit.dimension

    def excludes(self, value: Value) -> Value:
        """Where a value's size is outside the range. An unknown value is not."""
        size, rounding = np.abs(value), 1 + 1e-9
        return (size * rounding < parse_quantity(self.low).value) | (size > parse_quantity(self.high).value * rounding)


def ranges_of_load(ranges: Mapping[str, Range], unit: Unit | None) -> list[str]:
    """A force that acts on an element without a span has the range of a beam's load of its dimension."""
    names = ("loads.point", "loads.moment", "loads.line", "loads.area")
    return [name for name in names if unit and name in ranges and ranges[name].fits(unit)]


def check_range(found: Range, units: Iterable[Unit], names: Iterable[str], problems: Problems) -> None:
    """`units` are those of the symbols that have the range's name, and `names` all that could have a range."""
    with problems.at(found.place, f"{found.low}, {found.high}"):
        high = parse_quantity(found.high)
        if not 0 <= parse_as(found.low, high.unit).value < high.value:
            raise Refusal("must be the least size and then the greatest, without signs")
        if found.name in LOAD_RANGES:
            return
        if not (units := list(units)):
            raise Refusal(
                "is no input, property or computed number", suggest(found.name, [*sorted(names), *LOAD_RANGES])
            )
        if not any(map(found.fits, units)):
            hint = f"use a unit like {units[0].text}" if units[0].text else "it takes none"
            raise Refusal("has the wrong unit", hint)
