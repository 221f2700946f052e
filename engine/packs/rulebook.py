"""A stack of packs, resolved: its kinds, catalogues and tables, and the rules of each kind."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from types import MappingProxyType

from ..errors import InputError, Place, Problem, Problems, suggest
from ..formula.tables import Table
from ..reading.document import Item
from . import spec
from .catalogs import Catalog
from .checking.analysed import check_columns, check_uses
from .checking.consistency import check_kind, check_limits, check_ranges, check_reach, check_unused
from .checking.idle import Idle, idle_names
from .checking.touched import changes_shape, is_local, touched_names
from .definitions import Definition, Formula, Variant
from .graph import KindRules
from .later_names import SUFFIX, TABLE, Renaming, with_later_kinds_renamed
from .layers import Stack
from .links import add_link_rows, check_links
from .load import Pack, shipped_folder
from .national import check_stances
from .resolving.resolver import Resolver
from .resolving.symbols import formula_symbol
from .spec import ACTION as ACTION
from .spec import SITE as SITE


class Rulebook:
    """Kinds are resolved when first used. All that a user's pack touches is checked at once."""

    def __init__(self, stack: Stack, *, check: bool = False) -> None:
        self.stack = stack = with_later_kinds_renamed(stack)
        self.checked = check or not all(pack.shipped for pack in stack.packs)
        self._suspects = [pack for pack in stack.packs if not pack.shipped] or stack.packs
        """What a user's pack makes of the shipped ones' entries is no mistake in those."""
        self.declared: dict[str, tuple[spec.Kind, Item, str]] = {}
        self.catalogs: dict[str, Catalog] = {}
        self._cataloguers: dict[Pack, None] = {}
        """The packs that declare a catalogue or properties of one, and do not just add rows."""
        self._kinds: dict[str, KindRules] = {}
        self._with: dict[frozenset[tuple[str, Path]], Rulebook] = {}
        problems = Problems()
        stack.refuse_exclusive()
        self.tables = MappingProxyType(self._gather(problems))
        if SITE not in self.declared or ACTION not in self.declared:
            hint = "let it extend a pack that has the rules of a standard"
            problems.add(stack.packs[0].item.place, "the packs define nothing to audit by", hint=hint)
        problems.raise_any()
        if check or (self.checked and not self._touches_are_sound()):
            self._check_all(problems)

    def _gather(self, problems: Problems) -> dict[str, Table]:
        tables: dict[str, Table] = {}
        renaming = Renaming(self.stack, [SITE])
        for pack in self.stack.packs:
            for name, kind, item in pack.kinds:
                if name in self.declared:
                    problems.add(item.place, f"this kind is already defined at {self.declared[name][1].place}")
                self.declared[name] = (kind, item, pack.name)
            for name, table, item in pack.tables:
                name = renaming.name(name, TABLE) if pack.shipped else name
                if tables.setdefault(name, table).source != table.source:
                    problems.add(item.place, "another table has this name", hint="override the rule that reads it")
            for name, declared, item in pack.catalogs:
                if declared.properties or name not in self.catalogs:
                    self._cataloguers[pack] = None
                catalog = self.catalogs.setdefault(name, Catalog(name))
                for key in declared.properties.keys() & catalog.properties.keys():
                    problems.add(item.find("properties", key).place, "the catalogue already has this property")
                catalog.properties |= declared.properties
                catalog.files += [(item.find("files", i), pack.folder, pack.name) for i in range(len(declared.files))]
        packs = self._suspects if self.checked else []
        named = [(d.kinds or (), d.item) for pack in packs for d in pack.definitions]
        named += [(stance.kinds or (), stance.item) for pack in packs for stance in pack.stances]
        named += [(r.kinds or (), Item(None, r.place)) for pack in packs for r in pack.ranges]
        for kinds, item in named + [(kind.includes, item) for kind, item, _ in self.declared.values()]:
            for name in kinds:
                if name not in self.declared:
                    place = item.find("kinds").place
                    problems.add(place, f"unknown kind {name!r}", hint=suggest(name, self.declared))
        return tables

    @cached_property
    def element_kinds(self) -> list[str]:
        return [name for name, (kind, *_) in self.declared.items() if not kind.abstract and name not in (SITE, ACTION)]

    @cached_property
    def frame_kind(self) -> str | None:
        """That of the element which stands for a frame as a whole."""
        return next((name for name, (kind, *_) in self.declared.items() if kind.analysis == "frame"), None)

    def lineage(self, name: str, within: tuple[str, ...] = ()) -> list[str]:
        kind, item, _ = self.declared[name]
        if name in within:
            raise InputError(Problem(item.place, "kinds include each other: " + " -> ".join((*within, name))))
        included = [found for other in kind.includes for found in self.lineage(other, (*within, name))]
        return list(dict.fromkeys([SITE, *included, name]))

    def _resolve(self, name: str, problems: Problems, only: set[str] | None = None) -> Resolver:
        lineage = self.lineage(name)
        resolver = Resolver(self.stack, lineage, problems, only)
        resolver.resolve(tuple(self._cataloguers))
        merged = spec.Kind(title=self.declared[name][0].title)
        for kind, item, pack in map(self.declared.__getitem__, lineage):
            kind = resolver.renaming.kind(kind, self.lineage) if self.stack.pack(pack).shipped else kind
            update = {key: getattr(merged, key) | getattr(kind, key) for key in ("rows", "uses", "links")}
            update |= {key: getattr(kind, key) or getattr(merged, key) for key in ("analysis", "anchors", "lists")}
            merged = merged.model_copy(update=update)
            for rows in (rows for rows, condition in kind.rows.items() if condition and only is None):
                variant = Variant(Formula.at(item.find("rows", rows)), (), pack, {}, "mechanics", None, item.place)
                resolver.add([formula_symbol(f"rows:{rows}", rows, variant)])
        merged = add_link_rows(
            merged if only is None else merged.model_copy(update={"analysis": None}), resolver.symbols
        )
        resolver.rules = rules = resolver.build(merged, self.tables, checked=self.checked)
        if rules and only is None:
            shared = self.declared[spec.FRAMED][0].uses if spec.FRAMED in self.declared else {}
            uses = {role: merged.uses.get(role, symbol) for role, symbol in shared.items()}
            self._kinds[name] = replace(rules, frame_uses=uses) if rules.symbols.keys() >= {*uses.values()} else rules
        return resolver

    def kind(self, name: str) -> KindRules:
        if name not in self._kinds:
            problems = Problems()
            self._resolve(name, problems)
            problems.raise_any()
        return self._kinds[name]

    def _touches_are_sound(self) -> bool:
        """Check only what the user's packs define and read. In any doubt all is checked, which finds the cause."""
        packs, problems = self._suspects, Problems()
        own = [definition for pack in packs for definition in pack.definitions]
        if any(pack.kinds or pack in self._cataloguers or pack.ranges for pack in packs) or not all(map(is_local, own)):
            return False
        resolvers, shipped = [], [pack.name for pack in self.stack.packs if pack.shipped]
        overridden = {definition.key for definition in own if definition.spec.override}
        for name in (SITE, ACTION, *self.element_kinds):
            only = None if name in (SITE, ACTION) else touched_names(self.stack, self.lineage(name), own)
            resolvers.append(resolver := self._resolve(name, problems, only))
            if problems.count or not (rules := resolver.rules) or resolver.renaming.keys:
                return False
            inputs = (d.key for d in resolver.used if isinstance(d.spec, spec.Input))
            if not overridden.isdisjoint(inputs) or changes_shape(rules, shipped):
                return False
            check_kind(rules, self.declared[rules.name][1], set(), problems)
        check_unused(own, resolvers, problems)
        check_stances(self.stack, packs, problems)
        check_reach(own, resolvers, self._kinds[ACTION], problems)
        check_uses(self._kinds[ACTION], self.declared[ACTION][1], problems)
        return not problems.count

    def _untouched_kinds(self) -> list[str]:
        """Those of which the user's packs say nothing, and that have no link with one of which they do."""
        packs = self._suspects
        if any(p.shipped or p in self._cataloguers or p.tables or p.bans or p.parameters for p in packs):
            return []
        said = [found.kinds for pack in packs for found in pack.definitions]
        said += [found.kinds for pack in packs for found in pack.stances]
        said += [found.kinds for pack in packs for found in pack.ranges]
        for name, kind, _ in (own for pack in packs for own in pack.kinds):
            said += [(name,), *(link.kinds for link in kind.links.values())]
        named = {name for kinds in said for name in kinds or [SITE]}
        named |= {name + SUFFIX for name in named}

        def is_touched(name: str) -> bool:
            lineage = self.lineage(name)
            linked = [kind for part in lineage for link in self.declared[part][0].links.values() for kind in link.kinds]
            return not named.isdisjoint(lineage) or any(not named.isdisjoint(self.lineage(kind)) for kind in linked)

        return [name for name in self.element_kinds if not is_touched(name)]

    def _check_all(self, problems: Problems) -> None:
        packs, untouched = self._suspects, self._untouched_kinds()
        touched = [name for name in (SITE, ACTION, *self.element_kinds) if name not in untouched]
        resolvers = [self._resolve(name, problems) for name in touched]
        if untouched:
            shipped = shipped_rulebook(*(pack.name for pack in self.stack.packs if pack.shipped))
            self._kinds |= {name: shipped.kind(name) for name in untouched}
        definitions: list[Definition] = [d for pack in packs for d in pack.definitions]
        check_unused(definitions, resolvers, problems)
        check_stances(self.stack, packs, problems)
        problems.raise_any()
        check_reach(definitions, resolvers, self._kinds[ACTION], problems)
        check_columns(self._kinds, definitions, problems)
        check_ranges([found for pack in packs for found in pack.ranges], list(self._kinds.values()), problems)
        for rules in map(self._kinds.__getitem__, touched):
            check_uses(rules, self.declared[rules.name][1], problems)
        problems.raise_any()
        names = {symbol.name for rules in self._kinds.values() for symbol in rules.symbols.values()}
        for rules in map(self._kinds.__getitem__, touched):
            check_kind(rules, self.declared[rules.name][1], names, problems)
            check_links(rules, self.declared[rules.name][1], self._kinds, problems)
        problems.raise_any()
        check_limits(definitions, [self._kinds[name] for name in self.element_kinds], problems)
        problems.raise_any()

    @cached_property
    def idle(self) -> list[Idle]:
        return list(idle_names([pack for pack in self.stack.packs if not pack.shipped], self._kinds.values()))

    def with_packs(self, references: Iterable[tuple[Item, Path]]) -> "Rulebook":
        """This rulebook with the packs that some products bring."""
        unique = {(item.text(), beside): (item, beside) for item, beside in references}
        if (key := frozenset(unique)) not in self._with:
            more = [unique[name] for name in sorted(unique)]
            self._with[key] = Rulebook(self.stack.plus(more)) if more else self
        return self._with[key]

    def hashes(self) -> dict[str, str]:
        """The content hash of each pack: its own files, and the catalogue files that it lists."""
        parts = {pack.name: [pack.sha256] for pack in self.stack.packs}
        for catalog in self.catalogs.values():
            for pack, digest in catalog.hashes:
                parts[pack].append(digest)
        return {name: hashlib.sha256(" ".join(found).encode()).hexdigest() for name, found in parts.items()}


def load_rulebook(references: Sequence[tuple[Item, Path]]) -> Rulebook:
    stack = Stack().plus(references)
    stack.refuse_products()
    stack.refuse_exclusive()
    return rulebook_for(stack)


def rulebook_for(stack: Stack) -> Rulebook:
    """The shipped packs never change, so one of those alone is kept."""
    if all(pack.shipped for pack in stack.packs):
        return _of_shipped(*(pack.name for pack in stack.packs))
    return Rulebook(stack)


def _shipped_stack(names: Sequence[str]) -> Stack:
    return Stack().plus([(Item(name, Place("--packs")), shipped_folder("rules")) for name in names])


@cache
def _of_shipped(*names: str) -> Rulebook:
    """`names` are all those of the stack, in its order."""
    return Rulebook(_shipped_stack(names))


def shipped_rulebook(*names: str) -> Rulebook:
    return rulebook_for(_shipped_stack(names))
