"""What a user's packs touch in a kind. The shipped packs are known to be sound, so often no more needs checking."""

from collections.abc import Sequence

from .. import spec
from ..definitions import Definition, Variant
from ..graph import KindRules
from ..layers import Stack
from .analysed import vectors


def is_local(definition: Definition) -> bool:
    """Whether a mistake in it would show in its own formulas, or in what they read."""
    if isinstance(definition.spec, spec.Input):
        return not (definition.spec.override or definition.spec.rows or definition.spec.leading)
    if isinstance(definition.spec, spec.Expression):
        return not (definition.spec.sets or definition.spec.needs)
    return definition.key.startswith(("check:", "note:", "refuse:")) or isinstance(definition.spec, spec.Rule)


def touched_names(stack: Stack, lineage: Sequence[str], own: Sequence[Definition]) -> set[str]:
    """The names that the user's definitions have, and all that those read."""
    names: set[str] = set()
    new = {definition.name for definition in own if definition.concerns(lineage)}
    for pack in stack.packs if new else ():  # an input may bring symbols of other names than its own
        parts = (part for part in pack.parts_for(lineage) if {"catalog", "alternatives"} & part.words())
        inputs = (d for part in parts for d in part.definitions() if isinstance(d.spec, spec.Input))
        new |= {d.name for d in inputs if d.spec.catalog or d.spec.alternatives}
    while new:
        names |= new
        found = [d for pack in stack.packs for d in pack.definitions_for(lineage, new)]
        new = {name.partition(".")[0] for definition in found for name in definition.reads} - names
    return names


def changes_shape(rules: KindRules, shipped: Sequence[str]) -> bool:
    """Whether an override may make a vector of a shipped symbol, or tie it to other rows. That bears on its readers."""
    several = vectors(rules, list(rules.symbols))

    def columns(variants: Sequence[Variant]) -> set[tuple[str, ...]]:
        reads = (name for variant in variants for formula in variant.formulas for name in formula.reads)
        return {symbol.spec.rows for symbol in rules.order(*reads) if symbol.is_column}

    for symbol in rules.symbols.values():
        lower = [variant for variant in symbol.variants if variant.pack in shipped]
        if symbol.is_check and rules.row_set(symbol.key) not in ("", spec.FORCES):
            return True
        if 0 < len(lower) < len(symbol.variants) and (
            symbol.key in several or columns(symbol.variants) != columns(lower)
        ):
            return True
    return False
