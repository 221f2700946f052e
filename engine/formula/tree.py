"""The nodes of a parsed formula."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from ..reading.units import Unit


@dataclass(frozen=True, slots=True)
class _Node:
    program: Any = field(default=None, init=False, compare=False, repr=False)
    reader: Any = field(default=None, init=False, compare=False, repr=False)
    """The functions that find its value and what decides it. Each is made when first needed, and kept here."""


@dataclass(frozen=True, slots=True)
class Number(_Node):
    value: float
    text: str
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Text(_Node):
    value: str


@dataclass(frozen=True, slots=True)
class Flag(_Node):
    value: bool


@dataclass(frozen=True, slots=True)
class Name(_Node):
    symbol: str


@dataclass(frozen=True, slots=True)
class Operation(_Node):
    """An operator and its operands.

    Arithmetic: `+ - * / **` and `neg`. Comparisons: `< <= > >= == !=`. Logic: `and`, `or`, `not`.
    `in` and `not in` take the item, then its options. `if` takes the condition, then the two values.
    `list` makes a vector. `ratio` turns a comparison into a utilisation.
    """

    operator: str
    operands: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Call(_Node):
    """A built-in function, or a table of a pack."""

    name: str
    operands: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Empirical(_Node):
    """A formula that holds only for numbers in the stated units."""

    operands: tuple[Node]
    units: tuple[tuple[str, Unit], ...]
    result: Unit


Node = Number | Text | Flag | Name | Operation | Call | Empirical
_WITH_OPERANDS = (Operation, Call, Empirical)
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def walk(node: Node) -> list[Node]:
    """The node and all within it, in the order written."""
    found, waiting = [], [node]
    while waiting:
        found.append(node := waiting.pop())
        if isinstance(node, _WITH_OPERANDS):
            waiting += node.operands[::-1]
    return found


def symbols(node: Node) -> tuple[str, ...]:
    """The symbols that a formula may read, in the order written."""
    if isinstance(node, Name):
        return (node.symbol,)
    return tuple(dict.fromkeys([part.symbol for part in walk(node) if isinstance(part, Name)]))


def renamed(node: Node, symbol: Callable[[str], str], table: Callable[[str], str] = str) -> Node:
    """The same formula with other names for its symbols and tables."""
    if isinstance(node, Name):
        return Name(symbol(node.symbol))
    if isinstance(node, Empirical):
        units = tuple((symbol(name), unit) for name, unit in node.units)
        return Empirical((renamed(node.operands[0], symbol, table),), units, node.result)
    if isinstance(node, Operation | Call):
        node = replace(node, operands=tuple(renamed(part, symbol, table) for part in node.operands))
    return replace(node, name=table(node.name)) if isinstance(node, Call) else node
