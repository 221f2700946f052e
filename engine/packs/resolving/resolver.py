"""Which definitions stand for each name of one kind, and the graph that they make."""

from collections.abc import Iterable, Mapping, Sequence, Set
from types import MappingProxyType

from ...errors import Problems
from ...formula.tables import Table
from .. import spec
from ..definitions import Definition
from ..graph import KindRules, Symbol
from ..later_names import Renaming
from ..layers import Stack
from ..load import Ban, Pack
from ..national import ORDINARY, standings_in
from ..plausible import LOAD_RANGES, Range
from .order import check_names, in_order
from .symbols import Chain, combination_symbols, computed_symbol, declared_input, input_symbols
from .typecheck import check_types, find_sorts


def _of_type(chain: Chain, section: type) -> Chain:
    """One of another section than the first is a mistake, which is reported with the overrides."""
    return chain if len(chain) == 1 else tuple(d for d in chain if type(d.spec) is section)


class Resolver:
    """`lineage` is the kind and those that it includes, each after what it includes in turn."""

    def __init__(self, stack: Stack, lineage: Sequence[str], problems: Problems, only: Set[str] | None = None) -> None:
        self.only = only
        """The names to resolve, where the rest of the kind is of no concern."""
        self.stack, self.lineage, self.problems = stack, lineage, problems
        self.standings, self.renaming = standings_in(stack, lineage), Renaming(stack, lineage)
        self._bans = {label: ban for pack in stack.packs for label, ban in pack.bans.items()}
        self._shipped = {pack.name for pack in stack.packs if pack.shipped}
        self.rules: KindRules | None = None
        self.symbols: dict[str, Symbol] = {}
        self.keys: dict[str, spec.Input] = {}
        self.users: set[str] = set()
        """The symbols that a user's pack brings."""
        self.used: set[Definition] = set()
        self._prevailing = {name for pack in stack.packs for name, kind, _ in pack.kinds if kind.own_rules_prevail}
        self.skipped: list[tuple[str, str]] = []
        self.unfit: dict[Definition, set[str]] = {}
        """Definitions for no stated kind, with the symbols that they read and this kind lacks."""

    def _depth(self, definition: Definition) -> int:
        kinds = definition.kinds or ()
        return max((self.lineage.index(kind) for kind in kinds if kind in self.lineage), default=-1)

    def _chains(self) -> dict[str, Chain]:
        """In the order of the files. Within a pack, overrides come last, the narrowest kind's last of all."""
        chains: dict[str, Chain] = {}
        for pack in self.stack.packs:
            mine = pack.definitions_for(self.lineage, self.only)
            by_key: dict[str, list[Definition]] = {}
            for definition in map(self.renaming.definition, mine) if pack.shipped and self.renaming.keys else mine:
                by_key.setdefault(definition.key, []).append(definition)
            for key, own in by_key.items():
                if len(own) > 1:
                    own.sort(key=lambda d: (d.spec.override, self._depth(d)))
                lower = chains.get(key, ())
                chains[key] = (*lower, *own) if lower or not own[0].spec.override else ()
        return {key: found for key, found in chains.items() if found}

    def _without_broader(self, found: Chain) -> Chain:
        """A higher pack's change to a kind does not reach a narrower one that has outright a method of its own."""
        for index, own in enumerate(found[1:-1], start=1):
            computes_input = isinstance(found[0].spec, spec.Input) and isinstance(own.spec, spec.Rule)
            prevails = not self._prevailing.isdisjoint(own.kinds or ()) and own.always_holds
            if computes_input or prevails:
                broader = [d for d in found[index + 1 :] if d.spec.override and self._depth(d) < self._depth(own)]
                passed = [d for d in broader if prevails or isinstance(d.spec, spec.Input)]
                self.skipped += [(d.pack, d.name) for d in passed if d.pack not in self._shipped]
                return tuple(d for d in found if d not in passed)
        return found

    def _effective(self, found: Chain) -> Chain:
        """Of several definitions, those that take effect."""
        found = self._without_broader(found)
        self.stack.check_overrides(found, [self._depth(d) for d in found], self.problems)
        if isinstance(found[0].spec, spec.Input) and isinstance(found[-1].spec, spec.Rule):
            self.used.update(found)  # A narrower kind may compute what is an input of the kind that it includes.
            return _of_type(found, spec.Rule)
        return found

    def resolve(self, cataloguers: tuple[Pack, ...]) -> None:
        chains = self._chains()
        self.users = {key for key, found in chains.items() if found[0].pack not in self._shipped}
        chains |= {key: self._effective(found) for key, found in chains.items() if len(found) > 1}
        inputs = [_of_type(found, spec.Input) for found in chains.values() if type(found[0].spec) is spec.Input]
        for found in sorted(inputs, key=lambda found: not found[0].spec.catalog):
            self._add_input(found, cataloguers)
            del chains[found[0].key]
        self._drop_unfit(chains)
        for key, found in chains.items():
            found = _of_type(found, type(found[0].spec))
            self.used.update(found)
            if key in self.symbols:
                cause = f"is already a property or input ({self.symbols[key].place})"
                self.problems.add(found[0].item.place, cause, hint="use another name")
            elif type(found[0].spec) is spec.Expression:
                self.add(combination_symbols(found[-1], self.standings.get(found[-1].name, ORDINARY)))
            else:
                standing, shipped = self.standings.get(key, ORDINARY), found[0].pack in self._shipped
                self.symbols[key] = computed_symbol(found, standing, self._bans_on(found), shipped)

    def _bans_on(self, found: Chain) -> tuple[tuple[str, Ban], ...]:
        if not self._bans:
            return ()
        labels = {variant.label for definition in found for variant in definition.variants}
        return tuple((label, ban) for label, ban in self._bans.items() if label in labels)

    def add(self, symbols: Iterable[Symbol]) -> None:
        self.symbols |= {symbol.key: symbol for symbol in symbols}

    def _add_input(self, found: Chain, cataloguers: tuple[Pack, ...]) -> None:
        self.used.update(found)
        declared, top = declared_input(found), found[-1]
        if not (declared.rows or declared.derived):
            self.keys[top.name] = declared
        with self.problems.at(top.item.place):
            self.add(input_symbols(found, cataloguers))

    def _drop_unfit(self, chains: dict[str, Chain]) -> None:
        """What names no kinds applies to every kind that has the symbols that it reads."""
        while True:
            lacking = {
                definition: absent
                for found in chains.values()
                for definition in found
                if definition.kinds is None and (absent := self._lacking(definition, chains))
            }
            if not lacking:
                return
            self.unfit |= lacking
            for definition in lacking:
                if definition.spec.override:
                    self.skipped.append((definition.pack, definition.name))
                    chains[definition.key] = tuple(d for d in chains.get(definition.key, ()) if d is not definition)
                if not definition.spec.override or not chains[definition.key]:
                    chains.pop(definition.key, None)

    def _lacking(self, definition: Definition, chains: Mapping[str, Chain]) -> set[str]:
        return {name for name in definition.reads if name not in chains and name not in self.symbols}

    def _ranges(self) -> dict[str, Range]:
        """A property of a catalogue has its range wherever it stands, as in `parts.rho_k`. The highest pack's holds."""
        found: dict[str, Range] = {}
        for pack in self.stack.packs:
            mine = [r for r in pack.ranges if r.kinds is None or not set(r.kinds).isdisjoint(self.lineage)]
            by_name = {r.name: r for r in sorted(mine, key=lambda r: (r.kinds is not None, r.place.file))}
            if pack.shipped and self.renaming.keys:
                by_name = {self.renaming.name(name): r for name, r in by_name.items()}
            found |= {name: by_name[name] for name in LOAD_RANGES if name in by_name}
            for key, symbol in self.symbols.items() if by_name else ():
                fitting = by_name.get(key) or (symbol.via and by_name.get(key.rpartition(".")[2]))
                if fitting and not symbol.is_column and not (pack.shipped and key.partition(".")[0] in self.users):
                    found[key] = fitting
        return found

    def build(self, declared: spec.Kind, tables: Mapping[str, Table], *, checked: bool) -> KindRules | None:
        """If it is to be `checked`, so are the dimensions."""
        name, before = self.lineage[-1], self.problems.count
        check_names(self.symbols, tables, name, self.problems)
        packs = [pack.name for pack in self.stack.packs]
        if self.problems.count > before or (order := in_order(self.symbols, packs, self.problems)) is None:
            return None
        if checked:
            check_types(self.symbols, order, tables, self.problems)
        else:
            find_sorts(self.symbols, order)
        keys, symbols = MappingProxyType(self.keys), MappingProxyType(self.symbols)
        renamed = {key: self.renaming.name(key) for key in self.renaming.keys if ":" not in key}
        skipped, ranges = tuple(self.skipped), self._ranges()
        return KindRules(name, declared, keys, symbols, tables, skipped, ranges=ranges, renamed=renamed)
