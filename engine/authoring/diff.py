"""`kantava pack diff`: the values and formulas that differ between two packs, and the checks that each reaches."""

from dataclasses import dataclass, field
from functools import lru_cache

from ..formula.tables import Table
from ..formula.tree import Call, Empirical, walk
from ..packs import spec
from ..packs.graph import SYMBOLS_KEPT, KindRules, Symbol
from ..packs.rulebook import ACTION, SITE, Rulebook
from .books import case_text, checks_reached, every_kind, input_text, label, live, own_symbols, title_of, what

Definition = tuple[str, ...]
"""The lines that say what a symbol is. Empty where a pack lacks it."""


@dataclass
class Difference:
    name: str
    what: str
    title: str
    sides: tuple[Definition, Definition]
    kinds: list[str] = field(default_factory=list)
    reaches: dict[str, list[str]] = field(default_factory=dict)
    """The checks of each kind."""
    indirectly: str = ""
    """How it reaches checks that do not read it."""


def definition_of(rules: KindRules | None, key: str) -> Definition:
    """Citations and evidence are left out: they change no result."""
    if not rules or not (symbol := rules.symbols.get(key)):
        return ()
    return _definition(symbol, tuple((name, rules.tables[name]) for name in symbol.calls if name in rules.tables))


@lru_cache(SYMBOLS_KEPT)
def _definition(symbol: Symbol, called: tuple[tuple[str, Table], ...]) -> Definition:
    tables = dict(called)
    if symbol.is_input:
        return (input_text(symbol.spec),)
    if isinstance(symbol.spec, spec.Expression):
        sets = [f"sets {name} to {value}" for name, value in symbol.spec.sets.items()]
        return (symbol.spec.limit_state, *sets, *([f"needs {symbol.spec.needs}"] if symbol.spec.needs else []))
    lines = [case_text(variant) for variant in live(symbol)] or ["unknown"]
    for node in (node for variant in live(symbol) for part in variant.formulas for node in walk(part.tree)):
        if isinstance(node, Call) and node.name in tables:
            table = tables[node.name].source
            assert isinstance(table["rows"], dict)
            rows = "; ".join(f"{row}: {_cells(cells)}" for row, cells in table["rows"].items())
            columns = f" by {_cells(table['columns'])}" if table["columns"] else ""
            how = f" in {table['unit']}" * bool(table["unit"]) + ", interpolated" * bool(table["interpolate"])
            lines.append(f"table {node.name}{columns}{how} = {rows}")
        elif isinstance(node, Empirical):
            units = [f"{name} in {unit.text}" for name, unit in node.units]
            lines.append("with " + ", ".join([*units, f"the result in {node.result.text or 'no unit'}"]))
    lines += [f"affects {', '.join(affects)}"] if (affects := getattr(symbol.spec, "affects", ())) else []
    lines += [f"reads {new} for {old}" for old, new in getattr(symbol.spec, "replace", {}).items()]
    return tuple(dict.fromkeys(lines))


def _cells(cells: object) -> str:
    return ", ".join(map(_cells, cells)) if isinstance(cells, list) else str(cells or "-")


def _limit_states(action: KindRules, key: str) -> set[str]:
    """Those whose combinations depend on a symbol."""
    states = set()
    for combination in action.section("combination:"):
        parts = [other for other in action.symbols if ":" in other and other.endswith(f":{combination.name}")]
        if key in action.ordered(*parts):
            states.add(combination.spec.limit_state)
    for role, name in action.declared.uses.items():
        if key in action.ordered(name):
            states |= {"duration": {"ultimate"}, "lasting": {"characteristic"}}.get(
                role, {"ultimate", "characteristic"}
            )
    return states


def _reach(found: Difference, rulebook: Rulebook, rules: KindRules, symbol: Symbol) -> None:
    states = _limit_states(rulebook.kind(ACTION), symbol.key) if rules.name in (SITE, ACTION) else set()
    for kind in map(rulebook.kind, rulebook.element_kinds) if rules.name in (SITE, ACTION) else [rules]:
        names = [] if rules.name == ACTION else checks_reached(kind, symbol.key)
        for check in kind.section("check:") if rules.name in (SITE, ACTION) else ():
            columns = kind.columns_behind([check.key])
            rows = kind.row_set(check.key)
            state = "ultimate" if "duration" in kind.columns(rows or "") else "characteristic"
            if (rows and state in states) or any(
                column.leading and symbol in rules.order(column.leading) for column in columns if rules.name == ACTION
            ):
                names.append(check.name)
        if names:
            found.reaches[kind.name] = list(dict.fromkeys([*found.reaches.get(kind.name, []), *names]))
    if states:
        found.indirectly = "through the combinations of the loads"
    elif rules.name == SITE and ":" not in symbol.key and not found.indirectly:
        found.indirectly = "through any load whose formula reads it"


def differences(first: Rulebook, second: Rulebook, lang: str = "en") -> list[Difference]:
    books = (first, second)
    kinds = [{rules.name: rules for rules in every_kind(book)} for book in books]
    found: dict[tuple[str, Definition, Definition], Difference] = {}
    for kind in kinds[0] | kinds[1]:
        own = [own_symbols(book, has[kind]) if kind in has else {} for book, has in zip(books, kinds, strict=True)]
        for key, symbol in (own[0] | own[1]).items():
            sides = definition_of(kinds[0].get(kind), key), definition_of(kinds[1].get(kind), key)
            if sides[0] == sides[1]:
                continue
            new = Difference(label(symbol), what(symbol), title_of(symbol, lang), sides)
            difference = found.setdefault((key, *sides), new)
            difference.kinds.append(kind)
            for book, has, side in zip(books, kinds, sides, strict=True):
                if side:
                    _reach(difference, book, has[kind], has[kind].symbols[key])
    return [*found.values(), *_catalog_differences(first, second)]


def _catalog_differences(first: Rulebook, second: Rulebook) -> list[Difference]:
    def rows(book: Rulebook) -> dict[tuple[str, str], Definition]:
        entries = (entry for catalog in book.catalogs.values() for entry in catalog.entries.values())
        return {(e.catalog, e.name): ("; ".join(f"{k} {v.shown}" for k, v in e.cells.items()),) for e in entries}

    one, other = rows(first), rows(second)
    return [
        Difference(key[1], "catalogue row", key[0], sides, indirectly="every check of an element made of it")
        for key in one | other
        if (sides := (one.get(key, ()), other.get(key, ())))[0] != sides[1]
    ]
