"""What the engineer says of a calculation: given values, waivers and claims."""

from collections.abc import Container
from functools import lru_cache

from ..errors import Problems, Refusal, suggest
from ..formula.tree import Text, walk
from ..formula.values import text_code
from ..packs.graph import KindRules, Symbol
from ..packs.reruns import RERUN, repeated_checks
from ..packs.values import read_choice
from ..reading.document import Item
from ..reading.quantities import parse_as, parse_flag, parse_quantity
from ..reading.units import parse_unit
from .data import Claimed, Given

UTILISATION = "utilisation"


@lru_cache(maxsize=64)
def givable(rules: KindRules) -> dict[str, Symbol]:
    """Computed values, and the properties of materials."""
    return {
        key: symbol
        for key, symbol in rules.symbols.items()
        if ":" not in key and (symbol.via or not symbol.is_input) and not symbol.is_grouped
    }


def check_ids(rules: KindRules) -> list[str]:
    again = [name for rerun in rules.section(RERUN) for name in repeated_checks(rules, rerun)]
    return [*(symbol.name for symbol in rules.section("check:")), *again]


def _given_value(text: str, symbol: Symbol) -> float:
    if symbol.sort == "flag":
        return float(parse_flag(text))
    if symbol.sort == "text":
        bodies = [node for variant in symbol.variants if variant.body for node in walk(variant.body.tree)]
        choices = symbol.spec.choices if symbol.is_input else [n.value for n in bodies if isinstance(n, Text)]
        return text_code(read_choice(text, tuple(dict.fromkeys(choices))))
    value = parse_as(text, symbol.unit or parse_unit("")).value
    if value < 0 and not symbol.spec.signed:
        raise Refusal("must not be negative")
    return value


def read_given(item: Item, rules: KindRules, problems: Problems, shared: Container[str] = ()) -> dict[str, Given]:
    """`shared` holds the symbols of the site. Loads and factors are found for the whole model, not for an element."""
    given, allowed = {}, givable(rules)
    for key, entry in item.entries().items():
        with problems.at(entry.place, entry.shown):
            if key in allowed and key in shared:
                raise Refusal("belongs to the whole model", "give it at the top level")
            if key not in allowed:
                hint = "it is an input: state it as a key of its own" if key in rules.symbols else suggest(key, allowed)
                raise Refusal("is not a computed value, so it cannot be given", hint)
            given[key] = Given(_given_value(entry.text(), allowed[key]), entry.text())
    return given


def _known_check(name: str, rules: KindRules) -> None:
    if f"check:{name}" not in rules.symbols and name not in check_ids(rules):
        raise Refusal(f"is not a check of the kind {rules.name}", suggest(name, check_ids(rules)))


def read_waivers(item: Item, rules: KindRules, problems: Problems) -> dict[str, str]:
    waivers = {}
    for name, entry in item.entries().items():
        with problems.at(entry.place, entry.shown):
            _known_check(name, rules)
            if (entry.shown or "").strip().casefold() in ("", "true", "false", "yes", "no"):
                raise Refusal("a waiver needs its reason, in words")
            waivers[name] = entry.text()
    return waivers


def _claimable(rules: KindRules, check: str, text: str) -> list[str]:
    """For a hint: the numbers of the claim's dimension that the check reads."""
    read = rules.behind(f"check:{check}") if f"check:{check}" in rules.symbols else rules.symbols.values()
    numbers = {symbol.key: symbol.unit for symbol in read if ":" not in symbol.key and symbol.sort == "number"}
    try:
        dimension = parse_quantity(text).unit.dimension
    except Refusal:
        return list(numbers)
    return [key for key, unit in numbers.items() if unit and unit.dimension == dimension] or list(numbers)


def read_claimed_values(item: Item, rules: KindRules, problems: Problems, check: str = "") -> dict[str, Claimed]:
    """Those of a check, or without one those of the site."""
    entries = {UTILISATION: item} if check and item.shown else item.entries()
    claims = {}
    for key, entry in entries.items():
        with problems.at(entry.place, entry.shown):
            symbol = rules.symbols.get(key) if ":" not in key else None
            if not (check and key == UTILISATION) and (symbol is None or symbol.sort != "number"):
                names = [*_claimable(rules, check, entry.shown or ""), *[UTILISATION] * bool(check)]
                raise Refusal("is not a number that the rules know", suggest(key, names))
            unit = symbol.unit if symbol and symbol.unit else parse_unit("")
            claims[key] = Claimed(parse_as(entry.text(), unit), entry.text())
    return claims


def read_claims(item: Item, rules: KindRules, problems: Problems) -> dict[str, dict[str, Claimed]]:
    claims = {}
    for name, entry in item.entries().items():
        with problems.at(entry.place, entry.shown):
            _known_check(name, rules)
            claims[name] = read_claimed_values(entry, rules, problems, name)
    return claims
