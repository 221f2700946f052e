"""The entries of one pack file, with their formulas parsed and the file's defaults applied."""

import keyword
import re
import sys
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from ..errors import InputError, Place, Problem, Refusal, located
from ..formula.parse import CONSTANTS, parse
from ..formula.tree import Call, Empirical, Name, Node, Operation, renamed, symbols, walk
from ..reading.document import Item
from ..reading.units import parse_unit
from . import spec

SECTIONS = {
    "inputs": "",
    "rules": "",
    "checks": "check:",
    "combinations": "combination:",
    "out_of_scope": "scope:",
    "not_checked": "note:",
    "refuse": "refuse:",
    "reruns": "rerun:",
}
"""Each section of a pack file, and the prefix that keeps its names apart in the graph."""
ROLES = ("permanent", "favourable", "leading", "accompanying", "accidental")


@dataclass(frozen=True, eq=False)
class Formula:
    tree: Node
    place: Place
    text: str

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return symbols(self.tree)

    @cached_property
    def calls(self) -> list[str]:
        return [node.name for node in walk(self.tree) if isinstance(node, Call)]

    @staticmethod
    def at(item: Item) -> "Formula":
        with located(item.place, item.shown):
            return Formula(parse(item.text()), item.place, item.text())


@dataclass(frozen=True, eq=False)
class Variant:
    """One formula for a symbol, and the conditions under which it holds."""

    body: Formula | None
    """None where a check applies but none of its cases does."""
    guards: tuple[Formula, ...]
    pack: str
    cite: dict[str, str]
    evidence: spec.Evidence
    source: str | None
    owner: Place
    """The entry that it is a case of."""
    override: bool = False
    label: str | None = None
    assumption: dict[str, str] | None = None
    advice: dict[str, str] | None = None
    topic: spec.Topic | None = None
    adoption: Place | None = None
    """For a recommended value, where the annex adopts it."""

    @cached_property
    def when(self) -> Node | None:
        trees = tuple(guard.tree for guard in self.guards)
        return Operation("and", trees) if len(trees) > 1 else next(iter(trees), None)

    @cached_property
    def is_plain(self) -> bool:
        """Whether a result that uses it need say nothing of it."""
        return self.evidence != "unverified" and not self.assumption

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (*self.guards, self.body) if self.body else self.guards

    def renamed(self, symbol: Callable[[str], str], table: Callable[[str], str] = str) -> "Variant":
        def formula(old: Formula) -> Formula:
            return replace(old, tree=renamed(old.tree, symbol, table))

        return replace(self, body=self.body and formula(self.body), guards=tuple(map(formula, self.guards)))


@dataclass(frozen=True)
class Origin:
    pack: str
    document: str
    file: spec.PackFile

    def cite(self, cite: spec.Cite | None) -> dict[str, str]:
        return {"document": self.document, **{key: text for key, text in vars(cite).items() if text}} if cite else {}


Parsed = tuple[tuple[Variant, ...], tuple[tuple[str, Variant], ...]]


@dataclass(frozen=True, eq=False)
class Definition:
    key: str
    name: str
    spec: Any
    item: Item
    pack: str
    kinds: tuple[str, ...] | None
    cite: dict[str, str]
    parse: Callable[[], Parsed]
    """Formulas are parsed when first needed, since a model uses few of the kinds."""

    def concerns(self, lineage: Collection[str]) -> bool:
        return self.kinds is None or any(map(lineage.__contains__, self.kinds))

    @cached_property
    def parsed(self) -> Parsed:
        return self.parse()

    @property
    def variants(self) -> tuple[Variant, ...]:
        return self.parsed[0]

    @property
    def parts(self) -> tuple[tuple[str, Variant], ...]:
        """Of a combination: its condition, and the factor of each role."""
        return self.parsed[1]

    @cached_property
    def words(self) -> frozenset[str]:
        """Its name, and every word that is written under it."""
        return frozenset(re.findall(r"\w+", " ".join([self.name, *self.item.texts()])))

    @cached_property
    def always_holds(self) -> bool:
        return isinstance(self.spec, spec.Rule) and not (self.variants[-1].guards or self.variants[-1].label)

    @cached_property
    def reads(self) -> set[str]:
        return {name for variant in self.variants for part in variant.formulas for name in part.reads}


def define(section: str, name: str, declared: Any, item: Item, origin: Origin) -> Definition:
    kinds = declared.kinds or origin.file.kinds or ((spec.ACTION,) if section == "combinations" else None)
    parse = partial(_parse, section, name, declared, item, origin)
    key = sys.intern(SECTIONS[section] + name)  # it is looked up millions of times
    return Definition(key, name, declared, item, origin.pack, kinds, origin.cite(declared.cite), parse)


def _parse(section: str, name: str, declared: Any, item: Item, origin: Origin) -> Parsed:
    if not SECTIONS[section] and not (re.fullmatch(r"[\w.]+", name) and _is_symbol(name)):
        raise Refusal("cannot be used as a symbol", "use letters, digits and _, and avoid words like 'in' and 'pi'")
    if section != "inputs" and declared.override and not declared.cite:
        raise Refusal("an override needs a citation of its own", "add cite: {clause: ...}")
    if section == "checks" and not declared.cite and not (declared.cases and all(c.cite for c in declared.cases)):
        raise Refusal("a check needs a citation", "add cite: {clause: ...}")
    if section == "combinations" and (declared.kinds or origin.file.kinds or (spec.ACTION,)) != (spec.ACTION,):
        raise Refusal("a combination is formed for the whole model, not for a kind", f"write kinds: [{spec.ACTION}]")
    if section in ("inputs", "rules") and declared.unit:
        with located(item.find("unit").place):
            parse_unit(declared.unit)

    def nearest(key: str, *levels: object) -> Any:
        return next((found for level in levels if (found := getattr(level, key, None))), None)

    def variant(body: Formula | None, guards: tuple[Formula, ...] = (), case: Any = declared) -> Variant:
        return Variant(
            body,
            guards,
            origin.pack,
            origin.cite(case.cite or declared.cite),
            case.evidence or declared.evidence or origin.file.evidence or "unverified",
            next((level.source for level in (case, declared, origin.file) if level.source or level.evidence), None),
            item.place,
            declared.override,
            nearest("label", case, declared),
            nearest("assumption", case, declared),
            nearest("advice", case) if nearest("assumption", case) else nearest("advice", case, declared),
            nearest("topic", case, declared, origin.file),
        )

    variants: list[Variant] = []
    parts: list[tuple[str, Variant]] = []
    if section in ("rules", "checks"):
        outer = (Formula.at(item.find("when")),) if declared.when else ()
        for index, case in enumerate(declared.cases):
            at = item.find("cases", index)
            inner = (Formula.at(at.find("when")),) if case.when else ()
            variants.append(variant(_body(declared, case, at), outer + inner, case))
        if not declared.cases:
            variants.append(variant(_body(declared, declared, item), outer))
        elif section == "checks" and not declared.override:
            variants.append(variant(None, outer))
    elif section == "combinations":
        parts = [(key, variant(Formula.at(item.find(key)))) for key in ("when", *ROLES) if getattr(declared, key)]
    elif section != "inputs":
        variants.append(variant(Formula.at(item.find("when"))))
    return tuple(variants), tuple(parts)


def _is_symbol(name: str) -> bool:
    if name.isascii() and name.isidentifier():
        return not keyword.iskeyword(name) and name not in CONSTANTS
    try:
        return parse(name) == Name(name)
    except Refusal:
        return False


def _body(declared: spec.Rule | spec.Check, case: spec.Case, item: Item) -> Formula:
    is_check = isinstance(declared, spec.Check)
    formula = Formula.at(item.find("require" if is_check else "formula"))
    tree = formula.tree
    if is_check:
        if not (isinstance(tree, Operation) and tree.operator in ("<", "<=", ">", ">=")):
            cause, hint = "must be a single comparison", "write, for example, demand <= capacity"
            raise InputError(Problem(formula.place, cause, formula.text, hint))
        tree = Operation("ratio", (tree,))
    if units := case.units or declared.units:
        stated = tuple((symbol, parse_unit(unit)) for symbol, unit in units.items())
        tree = Empirical((tree,), stated, parse_unit(getattr(declared, "unit", None) or ""))
    return Formula(tree, formula.place, formula.text)
