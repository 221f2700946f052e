"""Packs named on the command line, and the views of their rules that the tools share."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..errors import InputError, Place, Problem
from ..formula.printing import to_text
from ..packs import spec
from ..packs.definitions import ROLES, Variant
from ..packs.graph import KindRules, Symbol
from ..packs.layers import Stack
from ..packs.load import Pack
from ..packs.rulebook import ACTION, SITE, Rulebook, rulebook_for
from ..packs.spec import MANIFEST
from ..reading.document import Item


def open_packs(names: Sequence[str], where: str, *, check: bool = False) -> Rulebook:
    """Unlike a model, a tool may open a product's pack by itself."""
    if not names:
        raise InputError(Problem(Place(where), "names no pack"))
    folders = [f"{Path(name).parent}/" if Path(name).name == MANIFEST else name for name in names]
    stack = Stack().plus([(Item(name, Place(where)), Path()) for name in folders])
    return Rulebook(stack, check=True) if check else rulebook_for(stack)


def top_pack(rulebook: Rulebook) -> Pack:
    """The one that was named, if only one was."""
    return rulebook.stack.packs[-1]


def every_kind(rulebook: Rulebook) -> Iterator[KindRules]:
    return map(rulebook.kind, (SITE, ACTION, *rulebook.element_kinds))


def own_symbols(rulebook: Rulebook, rules: KindRules) -> dict[str, Symbol]:
    """Less those that every kind has from the site."""
    shared = {} if rules.name == SITE else rulebook.kind(SITE).symbols

    def formulas(symbol: Symbol) -> list[Place]:
        return [variant.owner for variant in symbol.variants]

    def is_shared(symbol: Symbol, other: Symbol | None) -> bool:
        return other is not None and (other is symbol or formulas(other) == formulas(symbol))

    return {key: symbol for key, symbol in rules.symbols.items() if not is_shared(symbol, shared.get(key))}


def live(symbol: Symbol) -> tuple[Variant, ...]:
    """Its formulas as far as the first that always holds."""
    last = next((index for index, variant in enumerate(symbol.variants) if not variant.guards), len(symbol.variants))
    return tuple(variant for variant in symbol.variants[: last + 1] if variant.body)


def case_text(variant: Variant) -> str:
    assert variant.body
    return to_text(variant.body.tree) + (f"  when {to_text(variant.when)}" if variant.when else "")


def input_text(declared: spec.Input) -> str:
    fields = ", ".join(declared.fields)
    about = {
        "one of {}": ", ".join(declared.choices),
        "from the catalogue {}": ", ".join(declared.catalog),
        "with the keys {}": fields,
        "a {}": "" if declared.type == "number" else declared.type,
        "in {}": declared.unit,
        "at least {}": declared.min,
        "at most {}": declared.max,
        "by default {}": declared.default,
        "a column of {}": ", ".join(declared.rows),
    }
    marks = [name for name in ("required", "signed", "many", "derived") if getattr(declared, name)]
    return "; ".join(["input", *(form.format(text) for form, text in about.items() if text), *marks])


def label(symbol: Symbol) -> str:
    """Its name as the tools print and take it. The parts of a combination keep their role."""
    role, _, name = symbol.key.rpartition(":")
    return symbol.key if role in ("when", "rows", *ROLES) else name


def what(symbol: Symbol) -> str:
    sections = {"check": "check", "scope": "limit of scope", "note": "note", "refuse": "refusal", "rerun": "rerun"}
    role = symbol.key.rpartition(":")[0]
    if symbol.is_input:
        return "property" if symbol.via else "input"
    return sections.get(role, "condition" if role == "rows" else "combination") if role else "rule"


def title_of(symbol: Symbol, lang: str) -> str:
    return spec.say(symbol.title or getattr(symbol.spec, "text", None), lang)


def checks_reached(rules: KindRules, key: str) -> list[str]:
    """The checks that depend on a symbol, or that it limits."""
    roots = {
        root.key for root in (*rules.section("check:"), *rules.section("scope:")) if rules.is_behind(key, root.key)
    }
    return [
        check.name
        for check in rules.section("check:")
        if check.key in roots or any(limit.key in roots for limit in rules.limits(check))
    ]
