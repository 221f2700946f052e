"""A kind's own rules, run again with some symbols standing in for others."""

from dataclasses import replace
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

from ..errors import Refusal, suggest
from ..formula.tree import Name
from . import spec
from .definitions import Formula
from .graph import SYMBOLS_KEPT, KindRules, Symbol
from .spec import FORCES

RERUN = "rerun:"


class Rerun(NamedTuple):
    rules: KindRules
    changed: frozenset[str]
    """The symbols that have another value in it."""


def repeated_checks(rules: KindRules, rerun: Symbol) -> dict[str, Symbol]:
    """By their ids in the rerun: the checks on the forces, if it replaces anything."""
    checks = rules.section("check:") if rerun.spec.replace else []
    return {
        f"{rerun.name}_{check.name}": check
        for check in checks
        if check.name not in rerun.spec.keep
        and (not rerun.spec.checks or check.name in rerun.spec.checks)
        and rules.row_set(check.key) == FORCES
    }


@lru_cache(SYMBOLS_KEPT)
def _renamed(symbol: Symbol, pairs: tuple[tuple[str, str], ...]) -> Symbol:
    names = dict(pairs)
    return replace(symbol, variants=tuple(v.renamed(lambda name: names.get(name, name)) for v in symbol.variants))


def stand_ins(rules: KindRules, rerun: Symbol) -> dict[str, str]:
    """Each symbol that the rerun replaces, and the one that stands in for it."""
    # A pair of which this kind has neither is for a narrower kind.
    names = {old: new for old, new in rerun.spec.replace.items() if old in rules.symbols or new in rules.symbols}
    for name in (*names, *names.values(), *filter(None, [rerun.spec.applies])):
        if name not in rules.symbols:
            raise Refusal(f"unknown symbol {name!r} for the kind {rules.name}", suggest(name, rules.symbols))
    for old, new in ((rules.symbols[old], rules.symbols[new]) for old, new in names.items()):
        if old.sort != new.sort or (old.unit and new.unit and old.unit.dimension != new.unit.dimension):
            raise Refusal(f"wrong dimension: {new.name} cannot stand in for {old.name}")
    if (flag := rerun.spec.applies) and rules.symbols[flag].sort != "flag":
        raise Refusal(f"the kind {rules.name} has no flag {flag!r}")
    return names


@lru_cache(maxsize=256)
def rerun_rules(rules: KindRules, key: str) -> Rerun:
    """What the stand-ins themselves depend on, and whatever is to be kept, still reads the original symbols."""
    rerun = rules.symbols[key]
    names, flags = stand_ins(rules, rerun), [rerun.spec.applies] if rerun.spec.applies else []
    kept = {symbol.key for symbol in rules.order(*names.values(), *flags)}
    symbols: dict[str, Symbol] = {}
    changed: set[str] = set()
    for symbol in rules.order(*rules.symbols):
        if symbol.key not in kept and symbol.name not in rerun.spec.keep:
            if not names.keys().isdisjoint(symbol.reads):
                changed.add(symbol.key)
                symbol = _renamed(symbol, tuple((old, new) for old, new in names.items() if old in symbol.mentions))
            elif not changed.isdisjoint(symbol.reads):
                changed.add(symbol.key)
        symbols[symbol.key] = symbol
    repeated = repeated_checks(rules, rerun)
    result = {key: symbol for key, symbol in symbols.items() if not key.startswith(("check:", "note:", RERUN))}
    for name, check in repeated.items():
        languages = {**(check.title or {}), **(rerun.title or {})}
        title = {lang: f"{spec.say(check.title, lang)}, {spec.say(rerun.title, lang)}" for lang in languages}
        again = symbols[check.key]
        guards = tuple(Formula(Name(flag), rerun.place, flag) for flag in flags)
        guarded = tuple(replace(variant, guards=guards + variant.guards) for variant in again.variants)
        result[f"check:{name}"] = replace(again, key=f"check:{name}", name=name, title=title, variants=guarded)
    for limit in rules.section("scope:"):
        affects = (*limit.spec.affects, *(name for name, check in repeated.items() if check.name in limit.spec.affects))
        result[limit.key] = replace(symbols[limit.key], spec=limit.spec.model_copy(update={"affects": affects}))
    return Rerun(replace(rules, symbols=MappingProxyType(result), rerun=rerun.place), frozenset(changed))
