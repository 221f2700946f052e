"""Running a formula on arrays.

Each node becomes a small function that calls those of its operands, so a tree is looked into only once.
"""

from collections.abc import Callable, Mapping
from operator import add, and_, eq, ge, gt, le, lt, methodcaller, mul, ne, or_, sub, truediv
from typing import Protocol

import numpy as np

from ..errors import Refusal
from .functions import FUNCTIONS
from .tables import Table
from .tree import Call, Empirical, Flag, Name, Node, Number, Operation, Text
from .values import (
    FLAG,
    NO,
    UNKNOWN,
    YES,
    Value,
    anywhere,
    doubted,
    everywhere,
    has_unknown,
    is_false,
    is_true,
    select,
    text_code,
)

ROUNDING = 1e-12
_ARITHMETIC: dict[str, Callable[..., Value]] = {"+": add, "-": sub, "*": mul, "/": truediv}
_COMPARE: dict[str, Callable[..., Value]] = {"<": lt, "<=": le, ">": gt, ">=": ge, "==": eq, "!=": ne}


class Scope(Protocol):
    @property
    def tables(self) -> Mapping[str, Table]: ...

    def value(self, symbol: str) -> Value: ...


Program = Callable[[Scope], Value]
ProgramOf = Callable[[Node], Program]


class InUnits:
    """The same scope, with some symbols as plain numbers in stated units."""

    def __init__(self, scope: Scope, node: Empirical) -> None:
        self.scope, self.tables, self.units = scope, scope.tables, dict(node.units)

    def value(self, symbol: str) -> Value:
        value = self.scope.value(symbol)
        return value / self.units[symbol].factor if symbol in self.units else value


def evaluate(node: Node, scope: Scope) -> Value:
    """The value of a formula. Call it with NumPy's floating-point warnings off."""
    return (node.program or program(node))(scope)


def program(node: Node) -> Program:
    if node.program is None:
        object.__setattr__(node, "program", assemble(node, program))
    found: Program = node.program
    return found


def assemble(node: Node, program_of: ProgramOf) -> Program:
    """The function for a node, from those that `program_of` gives for its operands."""
    if isinstance(node, Name):
        return methodcaller("value", node.symbol)
    if isinstance(node, Operation):
        return _operation(node, program_of)
    match node:
        case Number():
            return _constant(np.float64(node.value))
        case Call():
            return _call(node.name, list(map(program_of, node.operands)))
        case Text():
            return _constant(np.float64(text_code(node.value)))
        case Flag():
            return _constant(np.bool_(node.value))
        case Empirical():
            return lambda scope: evaluate(node.operands[0], InUnits(scope, node)) * node.result.factor


def _constant(value: Value) -> Program:
    return lambda _: value


def _misfit() -> Refusal:
    return Refusal("combines vectors whose lengths do not fit")


def _fitting(run: Callable[..., Value], *values: Value) -> Value:
    try:
        return run(*values)
    except ValueError:
        raise _misfit() from None


def _call(name: str, operands: list[Program]) -> Program:
    if name not in FUNCTIONS:
        return lambda scope: _fitting(scope.tables[name], *[operand(scope) for operand in operands])
    run = FUNCTIONS[name].run
    if len(operands) == 1:
        only = operands[0]
        return lambda scope: _fitting(run, only(scope))
    return lambda scope: _fitting(run, *[operand(scope) for operand in operands])


def _operation(node: Operation, program_of: ProgramOf) -> Program:
    operator = node.operator
    if operator == "if":
        return _choice(node, program_of)
    if operator == "ratio":
        assert isinstance(comparison := node.operands[0], Operation)
        small, large = map(program_of, comparison.operands[:: -1 if ">" in comparison.operator else 1])
        return lambda scope: _ratio(small(scope), large(scope), may_equal="=" in comparison.operator)
    operands = list(map(program_of, node.operands))
    if operator in _ARITHMETIC:
        return _arithmetic(_ARITHMETIC[operator], *operands)
    if operator in _COMPARE:
        return _comparison(_COMPARE[operator], *operands)
    if operator in ("and", "or"):
        return _connection(operands, is_and=operator == "and")
    first = operands[0]
    if operator == "neg":
        return lambda scope: -first(scope)
    if operator == "not":
        return lambda scope: _negated(first(scope))
    run = _OTHERS[operator]
    return lambda scope: _fitting(run, *[operand(scope) for operand in operands])


def _arithmetic(run: Callable[..., Value], first: Program, second: Program) -> Program:
    def calculate(scope: Scope) -> Value:
        left, right = first(scope), second(scope)
        try:
            return run(left, right)
        except ValueError:
            raise _misfit() from None

    return calculate


def _comparison(run: Callable[..., Value], first: Program, second: Program) -> Program:
    def compare(scope: Scope) -> Value:
        left, right = first(scope), second(scope)
        if left.ndim or right.ndim:
            return doubted(_fitting(run, left, right), (left, right))
        return run(left, right) if left == left and right == right else UNKNOWN

    return compare


def _negated(condition: Value) -> Value:
    return doubted(is_false(condition), (condition,))


def _power(base: Value, power: Value) -> Value:
    if power.ndim == 0 and power == 2:
        return base * base
    return doubted(np.power(base, power), (base, power))  # IEEE 754 has 1 ** NaN == 1


def _among(item: Value, *options: Value) -> Value:
    found: Value = item == options[0]
    for option in options[1:]:
        found = found | (item == option)
    return doubted(found, (item, *options))


_OTHERS: dict[str, Callable[..., Value]] = {
    "**": _power,
    "in": _among,
    "not in": lambda *values: _negated(_among(*values)),
    "list": lambda *parts: np.stack(np.broadcast_arrays(*parts)).reshape(len(parts), -1),
}


def _choice(node: Operation, program_of: ProgramOf) -> Program:
    """`a if c else b`. A branch that nothing takes is not evaluated, nor even assembled."""
    test, if_yes, if_no = program_of(node.operands[0]), *node.operands[1:]

    def choose(scope: Scope) -> Value:
        condition = test(scope)
        if not condition.ndim:
            return program_of(if_yes if condition else if_no)(scope) if condition == condition else UNKNOWN
        yes, is_known = is_true(condition), condition.dtype == FLAG
        count_yes = np.count_nonzero(yes)
        count_no = yes.size - count_yes if is_known else np.count_nonzero(is_false(condition))
        if condition.ndim < 2 and yes.size in (count_yes, count_no):
            return program_of(if_yes if count_yes == yes.size else if_no)(scope)
        first = program_of(if_yes)(scope) if count_yes else UNKNOWN
        second = program_of(if_no)(scope) if count_no else UNKNOWN
        return doubted(_fitting(select, yes, first, second), (condition,))

    return choose


def _connection(operands: list[Program], *, is_and: bool) -> Program:
    """Three-valued logic: one false operand settles `and`, and one true operand `or`, whatever else is unknown."""
    verdict, otherwise, join = (NO, YES, and_) if is_and else (YES, NO, or_)

    def connect(scope: Scope) -> Value:
        result, unknown = otherwise, []
        for operand in operands:
            value = operand(scope)
            if value is otherwise:
                continue
            if value.dtype != FLAG:  # an unknown operand settles nothing
                unknown += [value] * has_unknown(value)
                value = value != 0 if is_and else value == 1
            result = value if result is otherwise else _fitting(join, result, value)
            if not anywhere(result) if is_and else everywhere(result):
                return result
        return np.where(result == verdict, result, doubted(result, unknown))[()] if unknown else result

    return connect


def _ratio(small: Value, large: Value, *, may_equal: bool) -> Value:
    """The side that must be smaller over the other, and of a vector its worst entry."""
    ratio = small if large.ndim == 0 and large == 1 else _fitting(truediv, small, large)
    least, greatest = (large.min(), large.max()) if large.ndim else (large, large)
    if not (least > 0 and greatest < np.inf and (ratio.min() if ratio.ndim else ratio) > -np.inf):
        # With no positive limit there is no ratio, only a requirement that is broken or met.
        unbounded = np.where(small > large, np.inf, np.where(small == large, 1.0, 0.0))
        ratio = np.where(large > 0, ratio, unbounded)
        ratio = np.where(np.isnan(small) | ~np.isfinite(large) | (ratio == -np.inf), UNKNOWN, ratio)
    if anywhere(at_limit := (ratio >= 1 - ROUNDING) & (ratio <= 1 + ROUNDING)):
        ratio = np.where(at_limit, 1.0 if may_equal else 1 + ROUNDING, ratio)
    if ratio.ndim == 2:
        worst = np.fmax.reduce(ratio, axis=0)
        return np.where(worst > 1, worst, ratio.max(axis=0))
    return ratio
