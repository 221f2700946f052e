"""Names that the shipped packs have gained since format 1 was released.

A user's pack may have defined such a name first. It then keeps the name, and the shipped packs' own gets a suffix.
"""

from collections.abc import Callable, Iterator, Sequence, Set
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from ..shipped import shipped_yaml
from . import spec
from .definitions import Definition, Parsed, Variant
from .inputs import sibling
from .layers import Stack
from .load import Pack, Part

SUFFIX = "_std"
TABLE = "table:"


def _fields(name: str, declared: Any) -> Iterator[str]:
    yield from (sibling(name, key) for key in getattr(declared, "alternatives", ()))
    for key, field in getattr(declared, "fields", {}).items():
        yield f"{name}.{key}"
        yield from _fields(f"{name}.{key}", field)


def _introduced(definition: Definition) -> list[str]:
    return [*([] if definition.spec.override else [definition.key]), *_fields(definition.key, definition.spec)]


class Renaming:
    """The keys of the shipped packs that yield to a user's, within one kind."""

    def __init__(self, stack: Stack, lineage: Sequence[str]) -> None:
        self.stack, self.keys = stack, frozenset[str]()
        if not (users := [pack for pack in stack.packs if not pack.shipped]):
            return
        shipped = [pack for pack in stack.packs if pack.shipped]
        taken = {key for pack in users for definition in pack.definitions for key in _introduced(definition)}
        taken |= {TABLE + name for pack in users for name, *_ in pack.tables}
        properties = {name for pack in users for _, catalog, _ in pack.catalogs for name in catalog.properties}
        present = {TABLE + name for pack in shipped for name, *_ in pack.tables}
        names = None if properties else {key.rpartition(":")[2].partition(".")[0] for key in taken}
        for definition in (found for pack in shipped for found in pack.definitions_for(lineage, names)):
            present.update(_introduced(definition))
        for pack in shipped:
            for kinds, keys in shipped_yaml(__package__, "released.yaml").get(pack.name, {}).items():
                if not set(kinds.split()).isdisjoint(lineage):
                    present.difference_update(keys.split())
        self.keys = frozenset(key for key in present if key in taken or key.rpartition(".")[2] in properties)

    @cached_property
    def _words(self) -> set[str]:
        """A definition in which none of these is written stays as it is."""
        return {key.rpartition(":")[2].rpartition(".")[2] for key in self.keys}

    def name(self, name: str, section: str = "") -> str:
        """The fields of an input go with it."""
        parts = name.split(".")
        return ".".join(
            part + SUFFIX * (section + ".".join(parts[: count + 1]) in self.keys) for count, part in enumerate(parts)
        )

    def _checks_or_symbols(self, names: Sequence[str]) -> tuple[str, ...]:
        return tuple(self.name(name, "check:") if f"check:{name}" in self.keys else self.name(name) for name in names)

    def _input(self, name: str, declared: spec.Input) -> spec.Input:
        fields = {
            self.name(f"{name}.{key}").rpartition(".")[2]: self._input(f"{name}.{key}", field)
            for key, field in declared.fields.items()
        }
        forms = {self.name(sibling(name, key)).rpartition(".")[2]: form for key, form in declared.alternatives.items()}
        return declared.model_copy(
            update={key: new for key, new in (("fields", fields), ("alternatives", forms)) if new}
        )

    def _spec(self, name: str, declared: Any) -> Any:
        update: dict[str, Any] = {}
        if isinstance(declared, spec.Input):
            return self._input(name, declared)
        if isinstance(declared, spec.Limit):
            update["affects"] = self._checks_or_symbols(declared.affects)
            update |= {key: self.name(symbol) for key in ("asks", "shows") if (symbol := getattr(declared, key))}
        elif isinstance(declared, spec.Rerun):
            update["replace"] = {self.name(old): self.name(new) for old, new in declared.replace.items()}
            update["keep"], update["checks"] = map(self._checks_or_symbols, (declared.keep, declared.checks))
            update["applies"] = declared.applies and self.name(declared.applies)
        return declared.model_copy(update=update)

    def variant(self, variant: Variant) -> Variant:
        return variant.renamed(self.name, lambda table: self.name(table, TABLE))

    def definition(self, found: Definition) -> Definition:
        """One of a shipped pack, under the names that it has here."""
        if self._words.isdisjoint(found.words):
            return found

        def parse() -> Parsed:
            return tuple(map(self.variant, found.variants)), tuple((key, self.variant(v)) for key, v in found.parts)

        section = found.key.removesuffix(found.name)
        name = self.name(found.name, section)
        return replace(found, key=section + name, name=name, spec=self._spec(found.name, found.spec), parse=parse)

    def _link(self, link: spec.Link, other: "Renaming") -> spec.Link:
        """Each name is changed as it is in the kind that has it: this one, or the `other` that the link names."""
        update: dict[str, Any] = {"separate_if": link.separate_if and other.name(link.separate_if)}
        update["sends"] = {other.name(column): self.name(symbol) for column, symbol in link.sends.items()}
        for way in ("reads", "measures"):
            update[way] = {self.name(column): other.name(symbol) for column, symbol in getattr(link, way).items()}
        return link.model_copy(update=update)

    def kind(self, kind: spec.Kind, lineage: Callable[[str], list[str]]) -> spec.Kind:
        links = {}
        for key, link in kind.links.items():
            named = [part for name in link.kinds for part in lineage(name)]
            links[self.name(key)] = self._link(link, Renaming(self.stack, named))
        uses = {role: self.name(symbol) for role, symbol in kind.uses.items()}
        return kind.model_copy(update={"uses": uses, "links": links, "lists": tuple(map(self.name, kind.lists))})


def _with_kinds_renamed(pack: Pack, names: Set[str]) -> Pack:
    def renamed(kinds: Any) -> Any:
        return kinds and type(kinds)(name + SUFFIX * (name in names) for name in kinds)

    def definition(old: Definition) -> Definition:
        return old if names.isdisjoint(old.kinds or ()) else replace(old, kinds=renamed(old.kinds))

    def part(old: Part) -> Part:
        return old._replace(kinds=renamed(old.kinds), definitions=cache(lambda: [*map(definition, old.definitions())]))

    def kind(old: spec.Kind) -> spec.Kind:
        links = {key: link.model_copy(update={"kinds": renamed(link.kinds)}) for key, link in old.links.items()}
        return old.model_copy(update={"includes": renamed(old.includes), "links": links})

    for unread in pack.parts:  # each brings its ranges as it is read
        unread.definitions()
    return replace(
        pack,
        parts=list(map(part, pack.parts)),
        kinds=[(renamed([name])[0], kind(declared), item) for name, declared, item in pack.kinds],
        stances=[replace(stance, kinds=renamed(stance.kinds)) for stance in pack.stances],
        ranges=[replace(found, kinds=renamed(found.kinds)) for found in pack.ranges],
    )


def with_later_kinds_renamed(stack: Stack) -> Stack:
    """The kinds of the shipped packs yield their names as their symbols do."""
    taken = {name for pack in stack.packs if not pack.shipped for name, *_ in pack.kinds}
    if not (names := taken.intersection(name for pack in stack.packs if pack.shipped for name, *_ in pack.kinds)):
        return stack
    for by_kinds in shipped_yaml(__package__, "released.yaml").values():
        names.difference_update(" ".join(by_kinds).split())
    return replace(stack, packs=[_with_kinds_renamed(pack, names) if pack.shipped else pack for pack in stack.packs])
