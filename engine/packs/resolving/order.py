"""The order in which the symbols of a kind can be computed, if they can."""

from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from ...errors import Problems, suggest
from ...formula.functions import FUNCTIONS
from ...formula.tables import Table
from ..graph import Symbol

MAX_CHAIN = 60


def check_names(symbols: Mapping[str, Symbol], tables: Mapping[str, Table], kind: str, problems: Problems) -> None:
    """All that the formulas read or call must exist."""
    known, functions = set(symbols), {*FUNCTIONS, *tables}
    wrong = [s for s in symbols.values() if not (known.issuperset(s.mentions) and functions.issuperset(s.calls))]
    for formula in (formula for symbol in wrong for formula in symbol.formulas):
        for name in (name for name in formula.reads if name not in known):
            hint = suggest(name, [key for key in symbols if ":" not in key])
            problems.add(formula.place, f"unknown symbol {name!r} for the kind {kind}", formula.text, hint)
        for name in (name for name in formula.calls if name not in functions):
            hint = suggest(name, [*FUNCTIONS, *tables])
            problems.add(formula.place, f"unknown function or table {name!r}", formula.text, hint)


def in_order(symbols: Mapping[str, Symbol], packs: Sequence[str], problems: Problems) -> list[str] | None:
    """Each key after those that its formulas mention. `packs` are the names of the stack's, lowest first."""
    order: list[str] = []
    done: set[str] = set()
    left = {key: symbol.mentions for key, symbol in symbols.items()}
    for _ in range(MAX_CHAIN):
        ready = [key for key, mentions in left.items() if done.issuperset(mentions)]
        order += ready
        done.update(ready)
        for key in ready:
            del left[key]
        if not left:
            return order
    try:
        TopologicalSorter({key: symbol.mentions for key, symbol in symbols.items()}).prepare()
    except CycleError as error:
        cycle = error.args[1][:0:-1]
        start = max(range(len(cycle)), key=lambda i: packs.index(symbols[cycle[i]].variants[0].pack))
        cycle = cycle[start:] + cycle[: start + 1]
        cause = "depends on itself, in the cycle " + " -> ".join(cycle)
        hint = "an override cannot read the value that it replaces" if len(cycle) == 2 else ""
        problems.add(symbols[cycle[0]].variants[0].owner, cause, hint=hint)
    else:
        last = next(symbols[key] for key, mentions in left.items() if done.issuperset(mentions))
        problems.add(last.place, f"ends a chain of more than {MAX_CHAIN} rules, which is the limit")
    return None
