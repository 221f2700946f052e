"""One element of a model."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from ..errors import Refusal, suggest
from ..packs import spec
from ..packs.rulebook import Rulebook
from ..reading.document import Item, known_entries
from . import beams, direct
from .data import FORCES, Origin
from .draft import Draft
from .frames.feeds import feed_keys
from .inputs import InputReader, own_keys, product_packs, spellings
from .loads import AmountReader
from .places import supply_places
from .rows import read_rows
from .statements import read_claims, read_given, read_waivers

NOTE, CHOOSE = "note", "choose"
COMMON_KEYS = ("id", "kind", "group", "given", "waive", "claims", NOTE, CHOOSE)


@lru_cache(maxsize=64)
def allowed_keys(rulebook: Rulebook, kind: str) -> dict[str, None]:
    """Every key that an element of a kind may have."""
    rules = rulebook.kind(kind)
    allowed = [*COMMON_KEYS, *spellings(own_keys(rulebook, rules)), *({FORCES} & rules.declared.rows.keys())]
    allowed += beams.KEYS if rules.declared.analysis == "beam" else [direct.KEY] if direct.load_columns(rules) else ()
    return dict.fromkeys([*allowed, *feed_keys(rules)])


def required_text(item: Item, key: str, reader: InputReader, options: Iterable[str] = ()) -> str | None:
    if key not in item.entries():
        reader.problems.add(item.place, f"needs the key {key!r}", hint=suggest("", options))
        return None
    with reader.problems.at(item.find(key).place):
        return item.find(key).text()
    return None


def _restated(entries: Mapping[str, Item], keys: Mapping[str, spec.Input]) -> Iterator[str]:
    """How the symbols begin that an element takes over from the model: a field, with all its parts and forms."""
    for key, entry in entries.items():
        if key in keys and keys[key].per_element and isinstance(entry.value, dict):
            fields = keys[key].fields
            for written, name in spellings(fields).items():
                if written in entry.value:
                    yield from (f"{key}.{form}." for form in (name, *fields[name].alternatives))


def _by_title(keys: Mapping[str, spec.Input]) -> dict[str, str]:
    """So that `width` is answered with `b`."""
    titles = ((title, key) for key, declared in keys.items() for title in (declared.title or {}).values())
    return {title.casefold().replace(" ", "_"): key for title, key in titles}


def read_element(item: Item, site: Draft, reader: InputReader, amounts: AmountReader) -> Draft | None:
    rulebook, problems = reader.rulebook, reader.problems
    name = required_text(item, "id", reader)
    kind = required_text(item, "kind", reader, rulebook.element_kinds)
    if kind is None:
        return None
    if kind.casefold() not in (kinds := {known.casefold(): known for known in rulebook.element_kinds}):
        called = {other: known for known in kinds.values() for other in rulebook.declared[known][0].also_called}
        problems.add(item.find("kind").place, "unknown kind", kind, suggest(kind, rulebook.element_kinds, called))
        return None
    rules = rulebook.kind(kinds[kind.casefold()])
    keys = own_keys(rulebook, rules)
    is_beam = rules.declared.analysis == "beam"
    entries = known_entries(item, allowed_keys(rulebook, rules.name), problems, lambda: _by_title(keys))
    earlier = problems.count
    values = reader.record(item, entries, keys)
    restated = tuple(_restated(entries, keys))
    inherited = {
        key: datum
        for key, datum in site.values.items()
        if (key not in values or values[key].origin == Origin.DEFAULT) and not f"{key}.".startswith(restated)
    }
    rules = rulebook.with_packs(product_packs(values)).kind(rules.name)
    element = Draft(name or "", item, rules, values | inherited, dict(site.given))
    if problems.count == earlier:
        with problems.at(item.place):
            supply_places(element)
    for key, entry in entries.items():
        try:
            if key == "given":
                element.given |= read_given(entry, rules, problems, site.rules.symbols)
            elif key == "waive":
                element.waivers = read_waivers(entry, rules, problems)
            elif key == "claims":
                element.claims = read_claims(entry, rules, problems)
            elif key == NOTE and entry.value and key not in spellings(keys):  # a saved pack may have this key
                element.note = entry.text()
            elif key == FORCES:
                element.forces = read_rows(entry, rules, reader)
        except Refusal as refusal:
            problems.add(entry.place, refusal.cause, entry.shown, refusal.hint)
    if is_beam:
        beams.read_beam(element, entries, amounts, problems)
    elif direct.KEY in entries:
        direct.read_loads(element, entries, amounts, problems)
    return element if name else None
