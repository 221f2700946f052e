"""The resolved rules of one element kind."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from ..errors import Place
from ..formula.tables import Table
from ..formula.tree import Node, Number, Operation
from ..reading.units import Unit
from . import spec
from .definitions import Formula, Variant
from .marks import Marks
from .plausible import Range

GAP = Number(float("nan"), "unknown")
NOT_APPLICABLE = Number(float("-inf"), "none")
Sort = Literal["number", "text", "flag"]
SYMBOLS_KEPT = 1 << 14
"""The size of a cache by symbol. It holds all the shipped ones, and lets go of users' packs that are read anew."""


@dataclass(frozen=True)
class Forbidden:
    """A variant that a pack has taken out."""

    variant: Variant
    pack: str
    cite: dict[str, str]
    text: dict[str, str]


@dataclass(frozen=True, eq=False)
class Symbol:
    """A node of the graph: an input, or something computed."""

    key: str
    name: str
    spec: Any
    place: Place
    title: dict[str, str] | None = None
    hint: dict[str, str] | None = None
    unit: Unit | None = None
    sort: Sort = "number"
    cite: dict[str, str] = field(default_factory=dict)
    variants: tuple[Variant, ...] = ()
    """Highest layer first. The first whose condition is true holds."""
    forbidden: tuple[Forbidden, ...] = ()
    via: str | None = None
    """For a catalogue property, the input that names the entry."""

    @cached_property
    def is_input(self) -> bool:
        return isinstance(self.spec, spec.Input)

    @cached_property
    def is_check(self) -> bool:
        return isinstance(self.spec, spec.Check)

    @cached_property
    def is_column(self) -> bool:
        return self.is_input and bool(self.spec.rows)

    @cached_property
    def is_grouped(self) -> bool:
        """Whether its value on a row is the largest over some rows, such as those of its combination."""
        return bool(vars(self.spec).get("largest_in"))

    @cached_property
    def tree(self) -> Node:
        return chain(self.variants, NOT_APPLICABLE if self.is_check else GAP)

    @property
    def formulas(self) -> list[Formula]:
        return [formula for variant in self.variants for formula in variant.formulas]

    @cached_property
    def mentions(self) -> tuple[str, ...]:
        """The symbols of all its formulas, even of those that a higher layer has replaced for good."""
        return tuple(dict.fromkeys([name for formula in self.formulas for name in formula.reads]))

    @cached_property
    def calls(self) -> tuple[str, ...]:
        """The functions and tables of those."""
        return tuple(dict.fromkeys([name for formula in self.formulas for name in formula.calls]))

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """The symbols of its formulas. Those of a check's requirement come before those of its conditions."""
        formulas = [variant.body for variant in self.variants if variant.body and self.is_check]
        for variant in self.variants:
            formulas += variant.formulas
            if not variant.guards:
                break
        return tuple(dict.fromkeys(name for formula in formulas for name in formula.reads))


def chain(variants: Iterable[Variant], otherwise: Node) -> Node:
    """The variants as one formula."""
    tree = otherwise
    for variant in reversed(list(variants)):
        body = variant.body.tree if variant.body else GAP
        tree = Operation("if", (variant.when, body, tree)) if variant.when else body
    return tree


@dataclass(frozen=True, eq=False)
class KindRules:
    name: str
    declared: spec.Kind
    """With the row sets and analysis of the kinds that it includes."""
    keys: Mapping[str, spec.Input]
    """What an element of this kind may state."""
    symbols: Mapping[str, Symbol]
    tables: Mapping[str, Table]
    skipped: tuple[tuple[str, str], ...] = ()
    """Overrides, as pack and name, that read symbols which this kind lacks."""
    frame_uses: dict[str, str] = field(default_factory=dict)
    """What the analysis of a frame takes of it, if it can be a frame's member."""
    ranges: Mapping[str, Range] = field(default_factory=dict)
    """The plausible ranges, by symbol or by the key of a load."""
    renamed: Mapping[str, str] = field(default_factory=dict)
    """The shipped symbols that have yielded their names to a user's, with the names that they have here."""
    rerun: Place | None = None
    """Of the rerun whose rules these are."""
    _orders: dict[tuple[str, ...], dict[str, Symbol]] = field(default_factory=dict, init=False)
    _backwards: dict[object, list[str]] = field(default_factory=dict, init=False)
    _row_sets: dict[tuple[str, ...], str | None] = field(default_factory=dict, init=False)
    _analysed: dict[tuple[str, ...], tuple[str, ...]] = field(default_factory=dict, init=False)
    _on_request: dict[str, bool] = field(default_factory=dict, init=False)
    _wanted: dict[str, str | None] = field(default_factory=dict, init=False)
    _limits: dict[Symbol, list[Symbol]] = field(default_factory=dict, init=False)

    @cached_property
    def _sections(self) -> dict[str, list[Symbol]]:
        found: dict[str, list[Symbol]] = {}
        for key in (key for key in self.symbols if ":" in key):
            found.setdefault(key[: key.find(":") + 1], []).append(self.symbols[key])
        return found

    @cached_property
    def _columns(self) -> dict[str, dict[str, Symbol]]:
        found: dict[str, dict[str, Symbol]] = {}
        for symbol in self.symbols.values():
            for rows in symbol.spec.rows if symbol.is_column else ():
                found.setdefault(rows, {})[symbol.key] = symbol
        return found

    @cached_property
    def grouped(self) -> list[str]:
        return [key for key, symbol in self.symbols.items() if symbol.is_grouped]

    @cached_property
    def asked_of_senders(self) -> list[Symbol]:
        return [s for s in self.symbols.values() if s.is_input and s.spec.derived and s.spec.of_senders]

    @cached_property
    def of_leader(self) -> dict[str, str]:
        return {key: own.spec.leading for key, own in self.symbols.items() if own.is_input and own.spec.leading}

    def section(self, prefix: str) -> list[Symbol]:
        return list(self._sections.get(prefix, ()))

    def supplied(self, name: str) -> str | None:
        """The key of an input that the packs expect the analysis to supply under this name, if they do."""
        symbol = self.symbols.get(self.renamed.get(name, name))
        return symbol.key if symbol and symbol.is_input and symbol.spec.derived else None

    def wanted(self, name: str) -> str | None:
        """As `supplied`, for what costs time to find: None unless a formula reads it."""
        if name not in self._wanted:
            key = self.supplied(name)
            self._wanted[name] = key if any(key in symbol.reads for symbol in self.symbols.values()) else None
        return self._wanted[name]

    def columns(self, rows: str) -> Mapping[str, Symbol]:
        return self._columns.get(rows, {})

    def order(self, *keys: str) -> tuple[Symbol, ...]:
        """All that the keys depend on and then the keys, each after what it reads, as a hand calculation has it."""
        return tuple(self.ordered(*keys).values())

    def ordered(self, *keys: str) -> dict[str, Symbol]:
        """The `order`, by key. It is not to be changed."""
        if (done := self._orders.get(keys)) is None:
            self._visit(keys, done := {})
            self._orders[keys] = done
        return done

    def backwards(self, keys: tuple[str, ...], some: tuple[str, ...]) -> list[str]:
        """The keys of the `order`, last first, and only those behind `some` of them."""
        if (keys, some) not in self._backwards:
            wanted = self.ordered(*some)
            self._backwards[keys, some] = [key for key in reversed(self.ordered(*keys)) if key in wanted]
        return self._backwards[keys, some]

    def _visit(self, keys: Iterable[str], done: dict[str, Symbol]) -> None:
        for key in keys:
            if key not in done:
                symbol = self.symbols[key]
                self._visit(symbol.reads, done)
                done[key] = symbol

    def is_on_request(self, key: str) -> bool:
        """Whether a value, or one that it depends on, is to be shown only where it is used."""
        if key not in self._on_request:
            own = self.symbols[key]
            self._on_request[key] = getattr(own.spec, "on_request", False) or any(map(self.is_on_request, own.reads))
        return self._on_request[key]

    @cached_property
    def _scopes(self) -> list[tuple[Symbol, tuple[str, ...]]]:
        """Each limit of scope, and the names that it affects."""
        return [(limit, limit.spec.affects) for limit in self.section("scope:")]

    @cached_property
    def _marks(self) -> Marks:
        """The columns, and what a limit of scope affects."""
        symbols, affected = self.symbols, {name for _, affects in self._scopes for name in affects}
        marked = [key for key, symbol in symbols.items() if symbol.is_column or symbol.name in affected]
        return Marks(marked, lambda key: symbols[key].reads)

    def columns_behind(self, keys: Iterable[str]) -> list[spec.Input]:
        return [symbol.spec for key in self._marks.behind(keys) if (symbol := self.symbols[key]).is_column]

    def row_set(self, *keys: str) -> str | None:
        """The row set on which the keys are evaluated: "" if they read no column, None if no set has all they read."""
        if keys not in self._row_sets:
            columns = {column.rows for column in self.columns_behind(keys)}
            fitting = (name for name in self.declared.rows if all(name in rows for rows in columns))
            self._row_sets[keys] = next(fitting, None) if columns else ""
        return self._row_sets[keys]

    def _analysed_with(self, key: str) -> tuple[str, ...]:
        """What the analysis takes to find the forces and deflections that a key reads."""
        if (marks := self._marks.behind([key])) not in self._analysed:
            results = [column.rows for column in self.columns_behind([key]) if column.round_off]
            creeps = any(spec.DEFLECTIONS in rows for rows in results)
            is_analysed = results and (self.declared.analysis or self.frame_uses)
            uses = self.frame_uses | self.declared.uses if is_analysed else {}
            self._analysed[marks] = tuple(name for role, name in uses.items() if creeps or "creep" not in role)
        return self._analysed[marks]

    def behind(self, key: str) -> tuple[Symbol, ...]:
        """The `order` of a key, with that of what the analysis takes for it."""
        return self.order(*self._analysed_with(key)) + self.order(key)

    def is_behind(self, key: str, root: str) -> bool:
        return key in self.ordered(root) or key in self.ordered(*self._analysed_with(root))

    def limits(self, check: Symbol) -> list[Symbol]:
        """The limits of scope that concern a check."""
        if check not in self._limits:
            marked = self._marks.behind([check.key, *self._analysed_with(check.key)])
            reached = {self.symbols[key].name for key in marked}
            self._limits[check] = [
                limit for limit, affects in self._scopes if not (affects and reached.isdisjoint(affects))
            ]
        return self._limits[check]
