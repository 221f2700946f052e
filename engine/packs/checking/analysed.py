"""Mistakes in what a pack hands to the analysis: a kind's `uses`, and the columns that combinations fill."""

from collections.abc import Mapping, Sequence

from ...errors import Problems, Refusal, suggest
from ...formula.tree import Call, Name, Node, Operation
from ...reading.document import Item
from ...reading.quantities import parse_as
from ...reading.units import parse_unit
from .. import spec
from ..definitions import Definition
from ..graph import KindRules
from ..values import read_scalar

_NEEDED = ("bending_stiffness", "shear_flexibility", "load_width")
_LISTS = (
    "contact_lengths",
    "gap_centres",
    "gap_widths",
    "opening_centres",
    "opening_lengths",
    "opening_heights",
    "opening_offsets",
    "opening_round",
)
"""These have an entry for each support, or each opening."""
_UNITS = {
    **dict.fromkeys(_LISTS[:-1], "mm"),
    "bending_stiffness": "Nmm2",
    "rigid_part": "Nmm2",
    "shear_flexibility": "1/N",
    "weight": "N/mm",
    "axial_weight": "N/mm",
    "load_width": "mm",
    **dict.fromkeys(("bending_y", "bending_z", "torsion"), "Nmm2"),
    **dict.fromkeys(("shear_y", "shear_z"), "1/N"),
    "axial": "N",
    "frame_weight": "N/mm",
    **dict.fromkeys(("lateral_bending", "lateral_torsion"), "Nmm2"),
    **dict.fromkeys(("depth", "lateral_harmless", "top_restraint", "bottom_restraint", "bare_restraint"), "mm"),
    "pitch": "deg",
    "mass": "kg/m",
    "top_vertical": "N/mm",
    **dict.fromkeys(("top_shear", "base_vertical", "single_force"), "N"),
    **dict.fromkeys(("top_moment", "base_moment"), "Nmm"),
    **dict.fromkeys(("end_area", "contact_area"), "mm2"),
    **dict.fromkeys(("end_size", "contact_length", "contact_width"), "mm"),
    "joint_slip": "N/mm",
    "joint_turn": "Nmm",
}
_PLAIN = (
    *("creep", "slices", "design_stiffness", "design_spring", "straight_axis", "held_sideways", "floor", "limits_sway"),
    *(
        "lateral_model",
        "lateral_if_free",
        "lateral_auto",
        "load_height",
        "load_follows",
        "upright",
        "by_place",
        "burnt_axial",
        "burnt_y",
        "burnt_z",
        "standing",
        "pieces",
        "continuous",
        "unevenness",
        "on_floor",
        "parallel",
        "cut_at_supports",
    ),
)
_TOGETHER = (
    ("concentrates", "spread_load", "concentrated_load"),
    ("drifts", "even_load", "lighter_load", "lighter_share", "valley_load", "valley_excess"),
)
"""An action has all the roles of such a group, or none."""
_ROWS = (spec.FORCES, spec.REACTIONS, spec.DEFLECTIONS)
_REDUCING = ("sum", "count", "item", "any", "all")


def vectors(rules: KindRules, keys: Sequence[str]) -> set[str]:
    """Of some symbols and what they read, those that may have several entries."""
    lists = tuple(f"{key}." for key in _lists(rules.keys, ""))
    found = {key for key, s in rules.symbols.items() if s.is_input and (s.spec.many or key.startswith(lists))}

    def is_vector(node: Node) -> bool:
        match node:
            case Name():
                return node.symbol in found
            case Operation("list"):
                return True
            case Operation("ratio") | Call("min" | "max", (_,)):
                return False
            case Call(name) if name in _REDUCING:
                return False
        return any(map(is_vector, getattr(node, "operands", ())))

    for symbol in rules.order(*keys):
        if symbol.variants and is_vector(symbol.tree):
            found.add(symbol.key)
    return found


def _lists(keys: Mapping[str, spec.Input], prefix: str) -> list[str]:
    own = [prefix + key for key, declared in keys.items() if declared.many]
    return own + [found for key, declared in keys.items() for found in _lists(declared.fields, f"{prefix}{key}.")]


def check_uses(rules: KindRules, item: Item, problems: Problems) -> None:
    roles = {*_UNITS, *_PLAIN, *_LISTS, *rules.frame_uses}
    uses, beam = rules.declared.uses, rules.declared.analysis == "beam"
    if beam and (absent := [role for role in _NEEDED if role not in uses]):
        hint = "name a symbol for each, or include a kind that does"
        problems.add(item.find("analysis").place, "the analysis needs `uses` for " + ", ".join(absent), hint=hint)
    elif beam and (absent := [name for name in _ROWS if name not in rules.declared.rows]):
        hint = "include a kind that has them"
        problems.add(item.find("analysis").place, "the analysis needs the row sets " + ", ".join(absent), hint=hint)
    for group in _TOGETHER if rules.name == spec.ACTION else ():
        if 0 < len(absent := [role for role in group if role not in uses]) < len(group):
            problems.add(item.find("uses").place, "also needs " + ", ".join(absent))
    single = [
        key for key in rules.symbols if ":" in key and key.split(":")[0] in ("when", *spec.Expression.model_fields)
    ]
    for role, name in (rules.frame_uses | uses).items():
        with problems.at(item.find("uses", role).place):
            if name not in rules.symbols:
                raise Refusal(f"unknown symbol {name!r}", suggest(name, rules.symbols))
            single += [name] * (role not in _LISTS)
            if rules.name == spec.ACTION:
                continue
            if role not in roles:
                raise Refusal("is nothing that the analysis uses", suggest(role, sorted(roles)))
            unit = rules.symbols[name].unit
            if unit and unit.dimension != parse_unit(_UNITS.get(role, "")).dimension:
                raise Refusal(f"wrong dimension: {name} must be in {_UNITS.get(role, 'no unit')}")
    several = vectors(rules, single) if single else set()
    for symbol in (rules.symbols[key] for key in single if key in several):
        culprits = [s for s in rules.order(symbol.key) if s.key in several and s.variants and s.variants[0].override]
        place = (culprits[0] if culprits else symbol).variants[0].owner if symbol.variants else symbol.place
        cause = f"makes {symbol.name} a vector, but the analysis needs one value"
        problems.add(place, cause, hint="reduce it with sum, min, max or item")


def _check_counts(rules: KindRules, problems: Problems) -> None:
    for symbol in (symbol for symbol in rules.symbols.values() if symbol.is_input and symbol.spec.counts_to):
        name = rules.renamed.get(symbol.spec.counts_to, symbol.spec.counts_to)
        with problems.at(symbol.place._replace(key=f"{symbol.key}.counts_to"), name):
            if name not in rules.symbols:
                raise Refusal(f"unknown symbol {name!r}", suggest(name, rules.symbols))
            is_forces_column = symbol.spec.derived and spec.FORCES in symbol.spec.rows
            if not is_forces_column or rules.row_set(name) != "" or name in vectors(rules, [name]):
                raise Refusal("is for a derived column of the forces, and names one number that needs no forces")


def check_columns(kinds: Mapping[str, KindRules], definitions: Sequence[Definition], problems: Problems) -> None:
    action = kinds[spec.ACTION]
    columns: dict[str, list[spec.Input]] = {}
    for symbol in (symbol for rules in kinds.values() for symbol in rules.symbols.values() if symbol.is_input):
        if name := symbol.spec.leading:
            with problems.at(symbol.place._replace(key=f"{symbol.key}.leading"), name):
                if name not in action.symbols:
                    raise Refusal("is not a symbol of an action", suggest(name, action.symbols))
    for rules in kinds.values():
        _check_counts(rules, problems)
    for symbol in (symbol for rules in kinds.values() for symbol in rules.symbols.values() if symbol.is_column):
        columns.setdefault(symbol.key, []).append(symbol.spec)
        with problems.at(symbol.place._replace(key=f"{symbol.key}.round_off"), symbol.spec.round_off):
            if symbol.spec.round_off and parse_as(symbol.spec.round_off, parse_unit(symbol.spec.unit or "")).value < 0:
                raise Refusal("must not be negative")
    inputs = {key for rules in kinds.values() for key, symbol in rules.symbols.items() if symbol.is_input}
    for definition in (d for d in definitions if isinstance(d.spec, spec.Expression)):
        for key, text in definition.spec.sets.items():
            with problems.at(definition.item.find("sets", key).place, text):
                if key not in columns:
                    raise Refusal("is not a column of any kind", suggest(key, columns))
                for declared in columns[key]:
                    read_scalar(text, declared)
        if (name := definition.spec.needs) and name not in inputs:
            problems.add(definition.item.find("needs").place, "is not an input", name, suggest(name, sorted(inputs)))
