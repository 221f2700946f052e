"""Mistakes in a pack that show only once every kind is resolved."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import chain

from ...errors import Problems, Refusal, suggest
from ...formula.tree import Flag, symbols
from ...reading.document import Item
from ..definitions import Definition
from ..graph import SYMBOLS_KEPT, KindRules, Symbol
from ..plausible import Range, check_range
from ..reruns import RERUN, rerun_rules, stand_ins
from ..resolving.resolver import Resolver
from ..spec import FORCES, SITE, SITE_ROLES, Rule
from ..values import bounds, read_scalar


def check_unused(definitions: Sequence[Definition], resolvers: Sequence[Resolver], problems: Problems) -> None:
    """A definition that takes effect in no kind is an error: its author believes that it does."""
    used = {definition for resolver in resolvers for definition in resolver.used}
    for definition in (d for d in definitions if d not in used):
        tried = [resolver for resolver in resolvers if definition in resolver.unfit]
        if tried:
            nearest = min(tried, key=lambda resolver: (len(resolver.unfit[definition]), -len(resolver.symbols)))
            names = [key for key in nearest.symbols if ":" not in key]
            for formula in (formula for variant in definition.variants for formula in variant.formulas):
                for name in nearest.unfit[definition].intersection(symbols(formula.tree)):
                    problems.add(formula.place, f"unknown symbol {name!r}", formula.text, suggest(name, names))
        elif definition.spec.override:
            prefix = definition.key.removesuffix(definition.name)
            names = sorted({d.name for d in used if d.key == prefix + d.name})
            hint = suggest(definition.name, names)
            if definition.name in names:
                hint = "check its `kinds`, and that this pack extends the one that defines it"
            elif any(definition.key in resolver.symbols for resolver in resolvers):
                hint = "it is a material's property or an input: change it under `materials` in the model"
            problems.add(definition.item.place, "overrides nothing: no lower layer defines it", hint=hint)


def check_reach(
    definitions: Sequence[Definition], resolvers: Sequence[Resolver], action: KindRules, problems: Problems
) -> None:
    """So is one that stands only where nothing runs it. The resolvers are the site's, the action's, and the rest."""
    site, of_action, *elements = resolvers
    in_elements = {definition for resolver in elements for definition in resolver.used}
    in_factors = _factor_symbols(action)
    for definition in definitions:
        place = definition.item.place
        if definition.key.startswith(("check:", "scope:", "note:", RERUN)) and definition not in in_elements:
            hint = "to refuse an action, use `refuse`"
            problems.add(place, "would never run: it is for actions, and only elements are checked", hint=hint)
        elif (
            isinstance(definition.spec, Rule)
            and definition.spec.override
            and _has_value(site.symbols.get(definition.key))
            and definition not in site.used
            and not (definition in of_action.used and definition.key in in_factors)
        ):
            cause = "belongs to the whole model, so an override for some elements would not reach their loads"
            problems.add(place, cause, hint=f"write kinds: [{SITE}], and read only the symbols of the site")


def _has_value(symbol: Symbol | None) -> bool:
    """A rule of the site that never holds is only a name for the kinds to fill."""
    return symbol is not None and any(variant.when != Flag(False) for variant in symbol.variants)


def _factor_symbols(action: KindRules) -> set[str]:
    used = (key for role, key in action.declared.uses.items() if role not in SITE_ROLES)
    roots = [*(key for key in action.symbols if ":" in key), *used]
    return {symbol.key for symbol in action.order(*(key for key in roots if key in action.symbols))}


def check_limits(definitions: Sequence[Definition], kinds: Sequence[KindRules], problems: Problems) -> None:
    idle = {definition.key for definition in definitions if definition.key.startswith("scope:")}
    reruns = (
        rerun_rules(rules, rerun.key).rules
        for rules in kinds
        for rerun in rules.section(RERUN)
        if not idle.isdisjoint(rules.symbols)
    )
    for rules in chain(kinds, reruns):
        if not idle:
            return
        idle -= {limit.key for check in rules.section("check:") for limit in rules.limits(check)}
    for definition in definitions:
        if definition.key in idle:
            hint = "under `affects`, name a check of its kinds or a symbol that one reads"
            problems.add(definition.item.place, "affects no check", hint=hint)


def check_ranges(ranges: Sequence[Range], kinds: Sequence[KindRules], problems: Problems) -> None:
    names = {key for rules in kinds for key, symbol in rules.symbols.items() if ":" not in key and not symbol.is_column}
    holders: dict[Range, list[Symbol]] = {found: [] for found in ranges}
    for rules in kinds:
        for key, found in rules.ranges.items():
            if found in holders and key in rules.symbols and rules.symbols[key].sort == "number":
                holders[found].append(rules.symbols[key])
    for found, owners in holders.items():
        if owners or not any(other.name == found.name and holders[other] for other in ranges):  # else it is replaced
            check_range(found, (symbol.unit for symbol in owners if symbol.unit), names, problems)


@lru_cache(SYMBOLS_KEPT)
def _check_input(symbol: Symbol) -> None:
    bounds(symbol.spec)
    if symbol.spec.default is not None:
        read_scalar(symbol.spec.default, symbol.spec)


def _check_computed(symbol: Symbol, rules: KindRules, known: Collection[str]) -> None:
    if symbol.key.startswith("check:"):
        if rules.row_set(symbol.key, *(limit.key for limit in rules.limits(symbol))) is None:
            raise Refusal("reads columns that no one row set has together")
    elif symbol.key.startswith(RERUN):
        for key in symbol.spec.takes:
            if key not in (columns := rules.columns(FORCES)):
                raise Refusal(f"takes rows by {key!r}, which is no column", suggest(key, columns))
            read_scalar(symbol.spec.takes[key], columns[key].spec)
        stand_ins(rules, symbol)
    elif symbol.key.startswith(("refuse:", "rows:")) and rules.row_set(symbol.key) != "":
        raise Refusal("cannot depend on the columns of a row")
    elif symbol.key.startswith("note:") and rules.row_set(symbol.key) is None:
        raise Refusal("reads columns that no one row set has together")
    stated = vars(symbol.spec)
    if (name := stated.get("asks")) and not getattr(rules.symbols.get(name), "is_input", False):
        raise Refusal(f"asks for {name!r}, which is no input", suggest(name, rules.keys))
    if (name := stated.get("shows")) and name not in rules.ordered(symbol.key):
        raise Refusal(f"shows {name!r}, which its condition does not read", suggest(name, symbol.reads))
    for name in (*stated.get("affects", ()), *stated.get("checks", ())):
        if name not in known:
            raise Refusal(f"affects {name!r}, which is no check or symbol", suggest(name, sorted(known)))


def check_kind(rules: KindRules, item: Item, known: Collection[str], problems: Problems) -> None:
    """`known` holds the names in all the kinds."""
    for symbol in rules.symbols.values():
        if symbol.is_input or ":" in symbol.key or symbol.spec.asks:
            with problems.at(symbol.place):
                _check_input(symbol) if symbol.is_input else _check_computed(symbol, rules, known)
    for name, declared in rules.keys.items():
        try:
            groups = re.compile(declared.shorthand or "").groupindex
        except re.error as error:
            problems.add(item.place, f"the shorthand of {name} is not a valid pattern: {error}")
        else:
            for group in groups.keys() - declared.fields.keys():
                problems.add(item.place, f"the shorthand of {name} has a group {group!r}, but no such field")
