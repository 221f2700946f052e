"""The sort and the dimension of each symbol of a kind."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...errors import Problems, Refusal
from ...formula.dimensions import FLAG, PLAIN, Checker, Type, unify
from ...formula.tables import Table
from ...formula.tree import COMPARISONS, Call, Empirical, Flag, Name, Node, Operation, Text
from ...reading.units import NONE, Unit, parse_unit, usual_unit
from .. import spec
from ..graph import SYMBOLS_KEPT, Sort, Symbol


class _Checked(NamedTuple):
    type: Type
    symbol: Symbol
    problems: Problems | None = None


def check_types(
    symbols: dict[str, Symbol], order: Sequence[str], tables: Mapping[str, Table], problems: Problems
) -> None:
    """Check every formula, and give each symbol its sort and, where it states none, its unit."""
    types: dict[str, Type] = {}
    type_of, table_of = types.__getitem__, tables.get
    for key in order:
        symbol = symbols[key]
        read = tuple(map(type_of, symbol.mentions))
        called = tuple(map(table_of, symbol.calls)) if symbol.calls else ()
        types[key], symbols[key], found = _checked(symbol, read, called)
        if found:
            problems.extend(found)


@lru_cache(SYMBOLS_KEPT)
def _checked(symbol: Symbol, read: tuple[Type, ...], called: tuple[Table | None, ...]) -> _Checked:
    """For the types of all that the symbol mentions, and the tables among all that it calls."""
    problems, declared = Problems(), symbol.unit.dimension if symbol.unit else None
    if symbol.is_input:
        choices = frozenset(symbol.spec.choices) if symbol.sort == "text" else None
        return _Checked(_the(Type(symbol.sort, declared, choices or None)), symbol)
    tables = {name: table for name, table in zip(symbol.calls, called, strict=True) if table}
    check = Checker(dict(zip(symbol.mentions, read, strict=True)).__getitem__, tables).check
    found = FLAG if isinstance(symbol.spec, spec.Condition) or symbol.key.startswith(("when:", "rows:")) else None
    for variant in reversed(symbol.variants):
        for guard in variant.guards:
            with problems.at(guard.place, guard.text):
                if (condition := check(guard.tree)) != FLAG:
                    raise Refusal(f"must be a condition, but is {condition}", "compare it with something")
        if variant.body:
            with problems.at(variant.body.place, variant.body.text):
                result = check(variant.body.tree)
                wanted = found or (Type(dimension=declared) if result.sort == "number" else result)
                try:
                    found = unify(wanted, result, symbol.name)
                except Refusal as refusal:
                    cause = f"wrong dimension: the formula is {result}, but {symbol.name} is {wanted}"
                    raise Refusal(cause, refusal.hint) from None
    found = found or (Type(dimension=declared) if symbol.unit else PLAIN)
    typed = _typed(symbol, found.sort, symbol.unit or _unit_for(found, symbol, problems))
    return _Checked(_the(found), typed, problems if problems.count else None)


@lru_cache(SYMBOLS_KEPT)
def _the(found: Type) -> Type:
    """One object for equal types, since they are compared far more quickly then."""
    return found


@lru_cache(SYMBOLS_KEPT)
def _typed(symbol: Symbol, sort: Sort, unit: Unit | None) -> Symbol:
    return symbol if (sort, unit) == (symbol.sort, symbol.unit) else replace(symbol, sort=sort, unit=unit)


def _unit_for(found: Type, symbol: Symbol, problems: Problems) -> Unit:
    text = usual_unit(found.dimension or NONE)
    if any(power % 1 for power in found.dimension or NONE):
        problems.add(symbol.place, f"has the dimension {text}, which no unit fits", hint="declare its `units`")
        return parse_unit("")
    return parse_unit(text)


def find_sorts(symbols: dict[str, Symbol], order: Sequence[str]) -> None:
    """Give each symbol its sort alone, for packs whose dimensions are not checked as they load."""
    for key in order:
        if (symbol := symbols[key]).variants:
            sort = _sort(symbol.variants[0].body.tree if symbol.variants[0].body else None)
            symbols[key] = _typed(symbol, symbols[sort.symbol].sort if isinstance(sort, Name) else sort, symbol.unit)


def _sort(node: Node | None) -> Sort | Name:
    """Number, text or condition; or the symbol whose sort it is."""
    match node:
        case Name():
            return node
        case Text():
            return "text"
        case Flag() | Call("known" | "any" | "all"):
            return "flag"
        case Operation(operator) if operator in (*COMPARISONS, "and", "or", "not", "in", "not in"):
            return "flag"
        case Operation("if", (_, inner, _)) | Operation("list", (inner, *_)) | Empirical((inner,)):
            return _sort(inner)
        case Call("item" | "reverse", (inner, *_)):
            return _sort(inner)
    return "number"
