"""The symbols that the definitions of one name make.

Most are the same in every kind and under every annex. So each is made once, and what is found out about it is shared.
"""

import sys
from dataclasses import replace
from functools import lru_cache

from ...formula.tree import Node, Operation, Text
from ...reading.units import parse_unit
from .. import spec
from ..definitions import Definition, Formula, Variant
from ..graph import SYMBOLS_KEPT, Forbidden, Symbol
from ..inputs import leaves, sort_of
from ..load import Ban, Pack
from ..national import Standing

Chain = tuple[Definition, ...]
"""The definitions of one name for one kind, lowest layer first."""
FACTOR = "factor"
_UNITLESS = spec.Rule.model_construct(unit="")


@lru_cache(SYMBOLS_KEPT)
def declared_input(chain: Chain) -> spec.Input:
    """Each override changes only what it states."""
    declared: spec.Input = chain[0].spec
    for later in chain[1:]:
        changes = {key: getattr(later.spec, key) for key in later.spec.model_fields_set}
        declared = declared.model_copy(update=changes | {"fields": declared.fields | later.spec.fields})
    return declared


@lru_cache(SYMBOLS_KEPT)
def input_symbols(chain: Chain, cataloguers: tuple[Pack, ...]) -> list[Symbol]:
    """`cataloguers` are the packs that declare a catalogue, or properties of one."""
    properties: dict[str, dict[str, spec.Input]] = {}
    for name, catalog, _ in (found for pack in cataloguers for found in pack.catalogs):
        properties.setdefault(name, {}).update(catalog.properties)
    top, declared, symbols = chain[-1], declared_input(chain), []
    for name, leaf, via in leaves(top.name, declared, properties):
        name, unit, cite = sys.intern(name), parse_unit(leaf.unit or ""), top.cite if leaf is declared else {}
        symbols.append(
            Symbol(name, name, leaf, top.item.place, leaf.title, leaf.hint, unit, sort_of(leaf), cite, via=via)
        )
    return symbols


def formula_symbol(key: str, name: str, variant: Variant) -> Symbol:
    return Symbol(key, name, _UNITLESS, variant.owner, variants=(variant,))


def combination_symbols(found: Definition, standing: Standing) -> list[Symbol]:
    """The combination itself, its condition, and the factor of each role."""
    symbols = [Symbol(found.key, found.name, found.spec, found.item.place, found.spec.title, cite=found.cite)]
    for role, variant in found.parts:
        if role == "when":
            symbols.append(formula_symbol(f"when:{found.name}", "applies", variant))
        else:
            marked = standing.marked(found.name, found.spec.title, variant)
            symbols.append(formula_symbol(f"{role}:{found.name}", FACTOR, marked))
    return symbols


def _gives_text(node: Node) -> bool:
    if isinstance(node, Operation) and node.operator == "if":
        return any(map(_gives_text, node.operands[1:]))
    return isinstance(node, Text)


def _variants(chain: Chain) -> list[Variant]:
    """Highest layer first."""
    base = chain[0]
    variants: list[Variant] = []
    inherited: tuple[Formula, ...] = ()
    for definition in chain:
        own = list(definition.variants)
        if isinstance(base.spec, spec.Check):
            if definition.spec.when:
                inherited = inherited if definition.spec.override else own[0].guards[:1]
            else:
                own = [replace(variant, guards=inherited + variant.guards) for variant in own]
        if definition.pack == base.pack and definition.always_holds:
            # What a narrower kind replaces for good may read that kind's own values. Texts stay as choices.
            variants = [variant for variant in variants if variant.body and _gives_text(variant.body.tree)]
        variants = own + variants
    return variants


@lru_cache(SYMBOLS_KEPT)
def computed_symbol(chain: Chain, standing: Standing, bans: tuple[tuple[str, Ban], ...], shipped: bool) -> Symbol:
    """`bans` are by label. `shipped` says whether the lowest definition is; a user's own may leave out its unit."""
    base, variants, banned = chain[0], _variants(chain), dict(bans)
    forbidden = [Forbidden(v, ban.pack, ban.cite, ban.text) for v in variants if (ban := banned.get(v.label or ""))]

    def latest(attribute: str) -> dict[str, str] | None:
        return next((value for d in reversed(chain) if (value := vars(d.spec).get(attribute))), None)

    unit, title = vars(base.spec).get("unit"), latest("title")
    cite, hint = chain[-1].cite or variants[0].cite, latest("hint")
    if lack := standing.lack():
        variants, hint = [variant for variant in variants if not standing.recommends(variant)], lack
    return Symbol(
        base.key,
        base.name,
        base.spec if isinstance(base.spec, spec.Rule) else chain[-1].spec,
        base.item.place,
        title,
        hint,
        None if unit is None and not shipped else parse_unit(unit or ""),
        cite=cite,
        variants=tuple(standing.marked(base.key, title, v) for v in variants if v.label not in banned),
        forbidden=tuple(forbidden),
    )
