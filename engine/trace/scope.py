"""Running formulas on the values that a trace's steps hold."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import Refusal
from ..formula.evaluate import evaluate
from ..formula.parse import parse
from ..formula.tables import Table
from ..formula.tree import OPPOSITES, Call, Empirical, Node, Operation
from ..formula.values import UNKNOWN, Value, text_code
from ..reading.units import parse_unit
from . import Scalar, Shown, Step
from .wording import UTILISATION


def held(value: Shown, unit: str) -> Value:
    """A step's value as formulas hold it."""

    def one(entry: Scalar) -> float:
        if entry is None or isinstance(entry, str):
            return math.nan if entry is None else text_code(entry)
        return float(entry) * parse_unit(unit).factor

    return np.array([one(entry) for entry in value])[:, None] if isinstance(value, list) else np.float64(one(value))


def tree_of(step: Step) -> Node:
    """A step's formula, as its rule ran it."""
    tree = parse(step["formula"])
    if step["symbol"] == UTILISATION and isinstance(tree, Operation) and tree.operator in ("<", "<=", ">", ">="):
        tree = Operation("ratio", (tree,))
    if units := step.get("units"):
        tree = Empirical(
            (tree,), tuple((name, parse_unit(unit)) for name, unit in units.items()), parse_unit(step["unit"])
        )
    return tree


def _negated(condition: Node) -> Node:
    if isinstance(condition, Operation) and condition.operator == "not":
        return condition.operands[0]
    if isinstance(condition, Operation) and condition.operator in OPPOSITES:
        return replace(condition, operator=OPPOSITES[condition.operator])
    return Operation("not", (condition,))


class Tables(dict[str, Table]):
    """A trace's tables, each built when first called."""

    def __init__(self, sources: Mapping[str, Mapping[str, Any]]) -> None:
        self.sources = sources

    def __missing__(self, name: str) -> Table:
        try:
            self[name] = Table(**self.sources[name])
        except (KeyError, TypeError, AttributeError):
            raise Refusal(f"the trace has no usable table {name!r}") from None
        return self[name]


class StepScope:
    """The steps of one owner so far. A symbol that has no step is unknown."""

    def __init__(self, tables: Mapping[str, Table], steps: Iterable[Step] = ()) -> None:
        self.tables = tables
        self.steps = {step["symbol"]: step for step in steps}
        self.defined: dict[str, Value] = {}

    def value(self, symbol: str) -> Value:
        if symbol in self.defined:
            return self.defined[symbol]
        step = self.steps.get(symbol)
        return held(step["value"], step["unit"]) if step else UNKNOWN

    def run(self, node: Node) -> Value:
        try:
            with np.errstate(all="ignore"):
                return np.asarray(evaluate(node, self), float)
        except TypeError:
            raise Refusal("a function has the wrong number of arguments") from None

    def entries(self, node: Node) -> list[float]:
        """One entry, unless the value is a vector."""
        return list(self.run(node).ravel().tolist())

    def plain_entries(self, node: Node, units: Mapping[str, str]) -> list[float]:
        """Of a part of an empirical formula, whose symbols are numbers in these units."""
        if not units:
            return self.entries(node)
        stated = tuple((name, parse_unit(unit)) for name, unit in units.items())
        return self.entries(Empirical((node,), stated, parse_unit("")))

    def counts_entries(self, node: Node, units: Mapping[str, str]) -> bool:
        """Whether it is a sum such as `sum(1 if kept else 0)`, whose length comes from the condition alone."""
        match node:
            case Call("sum" | "cumsum", (Operation("if", (condition, *branches)),)):
                lengths = [len(self.plain_entries(part, units)) for part in (condition, *branches)]
                return lengths[0] > max(lengths[1:])
        return False

    def settled(self, node: Node, units: Mapping[str, str]) -> tuple[Node, list[Node]]:
        """A formula with only the branches that hold, and the conditions that are true of them."""
        if not isinstance(node, Operation | Call) or self.counts_entries(node, units):
            return node, []
        if isinstance(node, Operation) and node.operator == "if":
            condition, *branches = node.operands
            if (holds := set(self.plain_entries(condition, units))) in ({0}, {1}):
                taken, reasons = self.settled(branches[holds == {0}], units)
                return taken, [condition if holds == {1} else _negated(condition), *reasons]
        parts = [self.settled(operand, units) for operand in node.operands]
        return replace(node, operands=tuple(part for part, _ in parts)), [one for _, found in parts for one in found]


def in_scope(steps: Iterable[Step], tables: Mapping[str, Table]) -> Iterator[tuple[Step, StepScope]]:
    """Each step, with the earlier ones that it reads."""
    scopes: dict[str | None, StepScope] = {}
    for step in steps:
        if (of := step.get("of")) not in scopes:
            scopes[of] = StepScope(tables)
        yield step, scopes[of]
        scopes[of].steps[step["symbol"]] = step
