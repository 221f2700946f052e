"""Text to tree. Python's parser reads the syntax; nothing is ever compiled or run as Python."""

import ast
import math
import re
import sys
import warnings
from functools import cache

from ..errors import Refusal
from ..reading.quantities import LARGEST
from ..reading.units import parse_unit
from .tree import Call, Flag, Name, Node, Number, Operation, Text

MAX_LENGTH = 4000
MAX_DEPTH = 60
_OPERATORS: dict[type[ast.AST], str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.USub: "neg", ast.Not: "not", ast.In: "in", ast.NotIn: "not in"},
}
_STRING = r""""[^"]*"|'[^']*'"""
_CARET = re.compile(rf"({_STRING})|\^")
_UNIT = re.compile(rf"""({_STRING})|(?<=[0-9.]) ?\[([^\]"'\\]*)\]""")
CONSTANTS: dict[str, Node] = {"pi": Number(math.pi, "pi"), "true": Flag(True), "false": Flag(False)}


@cache
def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise Refusal(f"is longer than the limit of {MAX_LENGTH} characters", "split it into several rules")
    source = _UNIT.sub(lambda match: match[1] or f'["{match[2]}"]', " ".join(text.split()))
    source = _CARET.sub(lambda match: match[1] or "**", source)
    if "#" in re.sub(_STRING, "", source):
        raise Refusal("is not a formula: '#' has no meaning in one")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            body = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        hint = "write every product with *, and a unit in brackets: 150 [mm]"
        raise Refusal(f"is not a formula: {getattr(error, 'msg', 'it cannot be parsed')}", hint) from None
    return _convert(body, 0)


def _dotted(node: ast.expr, depth: int) -> str | None:
    if isinstance(node, ast.Attribute) and depth < MAX_DEPTH and not node.attr.startswith("_"):
        owner = _dotted(node.value, depth + 1)
        return owner and f"{owner}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


def _number(value: int | float) -> Number:
    if not abs(value) < LARGEST:
        raise Refusal("holds a number that is too large to be meant")
    return Number(float(value), repr(value))


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise Refusal(f"is nested deeper than the limit of {MAX_DEPTH} levels", "split it into several rules")

    def each(*nodes: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(part, depth + 1) for part in nodes)

    def comparison(left: ast.expr, operator: ast.cmpop, right: ast.expr) -> Node:
        if not isinstance(operator, ast.In | ast.NotIn):
            return Operation(_OPERATORS[type(operator)], each(left, right))
        if not isinstance(right, ast.Tuple | ast.List) or not right.elts:
            raise Refusal("'in' needs a list of options", 'write, for example, use in ("a", "b")')
        return Operation(_OPERATORS[type(operator)], each(left, *right.elts))

    match node:
        case ast.Constant(value=bool(value)):
            return Flag(value)
        case ast.Constant(value=str(value)):
            return Text(value)
        case ast.Constant(value=int(value) | float(value)):
            return _number(value)
        case ast.Subscript(value=ast.Constant(value=int(value) | float(value)), slice=ast.Constant(value=str(text))):
            number, unit = _number(value), parse_unit(text.replace("**", "^").strip())
            return Number(number.value * unit.factor, number.text, unit)
        case ast.Name() | ast.Attribute() if symbol := _dotted(node, depth):
            return CONSTANTS.get(symbol) or Name(sys.intern(symbol))
        case ast.UnaryOp(op=ast.UAdd()):
            return each(node.operand)[0]
        case ast.UnaryOp() if type(node.op) in _OPERATORS:
            return Operation(_OPERATORS[type(node.op)], each(node.operand))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return Operation(_OPERATORS[type(node.op)], each(node.left, node.right))
        case ast.BoolOp():
            return Operation(_OPERATORS[type(node.op)], each(*node.values))
        case ast.IfExp():
            return Operation("if", each(node.test, node.body, node.orelse))
        case ast.List() if node.elts:
            return Operation("list", each(*node.elts))
        case ast.Compare() if all(type(operator) in _OPERATORS for operator in node.ops):
            pairs = tuple(map(comparison, [node.left, *node.comparators], node.ops, node.comparators))
            return pairs[0] if len(pairs) == 1 else Operation("and", pairs)
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            return Call(name, each(*node.args))
    raise Refusal(
        "uses something that formulas do not allow",
        "a formula holds numbers, symbols, + - * / **, comparisons, and/or/not, 'a if c else b' and named functions",
    )
