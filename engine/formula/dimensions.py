"""The dimension of a formula, worked out when a pack loads."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from ..errors import Refusal, suggest
from ..reading.units import ANGLE, NONE, Dimension, parse_unit, usual_unit
from .functions import FUNCTIONS
from .printing import to_text
from .tables import Table
from .tree import COMPARISONS, Call, Empirical, Flag, Name, Node, Number, Operation, Text

Sort = Literal["number", "text", "flag"]


def _product(*factors: tuple[Dimension | None, float]) -> Dimension:
    """The dimension of some factors, each raised to its power."""
    force, length, time, angle = (
        round(sum((dimension or NONE)[base] * power for dimension, power in factors), 6) for base in range(4)
    )
    return force, length, time, angle


class Type(NamedTuple):
    sort: Sort = "number"
    dimension: Dimension | None = NONE
    """None for a bare zero, which fits any dimension."""
    choices: frozenset[str] | None = None
    """The values that a text can take, where they are known."""

    def __str__(self) -> str:
        if self.sort != "number":
            return "text" if self.sort == "text" else "a condition"
        return "a plain number" if self.dimension in (NONE, None) else f"in {usual_unit(self.dimension)}"


_HERE = "\0"
"""Stands for the formula in a message, so that it is printed only if it is wrong."""
FLAG, PLAIN = Type("flag"), Type()


def unify(first: Type, second: Type, where: str) -> Type:
    """The type of two things that must be alike."""
    if first.sort != second.sort or (
        None not in (first.dimension, second.dimension) and first.dimension != second.dimension
    ):
        raise Refusal(f"wrong dimension in {where}: one part is {first}, the other {second}", _UNIT_HINT)
    choices = first.choices | second.choices if first.choices and second.choices else None
    return Type(first.sort, second.dimension if first.dimension is None else first.dimension, choices)


_UNIT_HINT = "give a constant its unit, as in 150 [mm], or declare the `units` of an empirical formula"


def _constant(node: Node) -> float | None:
    match node:
        case Number():
            return node.value
        case Operation("neg", (inner,)) if (value := _constant(inner)) is not None:
            return -value
        case Operation("/", (above, below)) if (top := _constant(above)) is not None and (bottom := _constant(below)):
            return top / bottom
    return None


class Checker:
    def __init__(self, type_of: Callable[[str], Type], tables: Mapping[str, Table]) -> None:
        self.type_of, self.tables = type_of, tables

    def check(self, node: Node) -> Type:
        match node:
            case Number():
                return Type(dimension=node.unit.dimension if node.unit else None if node.value == 0 else NONE)
            case Text():
                return Type("text", choices=frozenset({node.value}))
            case Flag():
                return FLAG
            case Name():
                return self.type_of(node.symbol)
            case Empirical():
                return self._empirical(node)
        types = [self.check(operand) for operand in node.operands]
        try:
            return self._call(node, types, _HERE) if isinstance(node, Call) else self._operation(node, types, _HERE)
        except Refusal as refusal:
            raise Refusal(refusal.cause.replace(_HERE, repr(to_text(node))), refusal.hint) from None

    def _empirical(self, node: Empirical) -> Type:
        units = dict(node.units)

        def stripped(symbol: str) -> Type:
            found = self.type_of(symbol)
            if symbol in units:
                unify(found, Type(dimension=units[symbol].dimension), f"the `units` of {symbol}")
                return PLAIN
            if found.sort == "number" and found.dimension != NONE:
                raise Refusal(
                    f"the empirical formula does not say in which unit it takes {symbol}", "add it to `units`"
                )
            return found

        unify(Checker(stripped, self.tables).check(node.operands[0]), PLAIN, "the empirical formula")
        return Type(dimension=node.result.dimension)

    def _operation(self, node: Operation, types: list[Type], where: str) -> Type:
        operator = node.operator
        if operator in ("and", "or", "not", "ratio"):
            for found in types:
                unify(found, FLAG, where)
            return PLAIN if operator == "ratio" else FLAG
        if operator == "if":
            unify(types[0], FLAG, where)
            return unify(types[1], types[2], where)
        if operator not in ("==", "!=", "in", "not in", "list") and any(found.sort != "number" for found in types):
            raise Refusal(f"{where} calculates with text or a condition")
        if operator in ("*", "/"):
            return Type(dimension=_product((types[0].dimension, 1), (types[1].dimension, 1 if operator == "*" else -1)))
        if operator == "**":
            unify(types[1], PLAIN, f"the exponent of {where}")
            if types[0].dimension in (NONE, None):
                return PLAIN
            if (power := _constant(node.operands[1])) is None:
                raise Refusal(f"wrong dimension in {where}: a value with a unit needs a constant exponent", _UNIT_HINT)
            return Type(dimension=_product((types[0].dimension, power)))
        result = types[0]
        for other in types[1:]:
            result = unify(result, other, where)
            if operator != "list" and types[0].choices and other.choices and not types[0].choices & other.choices:
                wrong, right = sorted((types[0].choices, other.choices), key=len)
                raise Refusal(f"{where} compares with a value that cannot occur", suggest(min(wrong), sorted(right)))
        return FLAG if operator in (*COMPARISONS, "in", "not in") else result

    def _call(self, node: Call, types: list[Type], where: str) -> Type:
        if node.name in FUNCTIONS:
            function = FUNCTIONS[node.name]
            takes, gives = list(function.takes), function.gives
            takes += takes[-1:] * (len(types) - len(takes)) * function.repeats
        else:
            table = self.tables[node.name]
            takes, gives = [axis.unit.text if axis.unit else "text" for axis in table.axes], table.unit.text
        if len(types) != len(takes):
            raise Refusal(f"{node.name} takes {len(takes)} argument(s), but {where} has {len(types)}")
        free: Type | None = None
        for found, wanted in zip(types, takes, strict=True):
            if wanted == "X":
                free = unify(free or found, found, where)
            elif wanted != "any" and not (wanted == "angle" and found == Type(dimension=ANGLE)):
                unify(found, _named("" if wanted == "angle" else wanted), where)
        if free is None or gives not in ("X", "sqrt X"):
            return _named(gives)
        if free.sort != "number" and node.name not in ("item", "reverse"):
            raise Refusal(f"{where} calculates with text or a condition")
        return free if gives == "X" else Type(dimension=_product((free.dimension, 0.5)))


def _named(name: str) -> Type:
    return FLAG if name == "flag" else Type("text") if name == "text" else Type(dimension=parse_unit(name).dimension)
