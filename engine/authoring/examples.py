"""The examples written beside a pack's rules: some values in, others expected out."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..errors import Place, Problem, Problems, Refusal, suggest
from ..evaluation.batch import Batch, RowBatch
from ..evaluation.steps import show
from ..evaluation.uses import choose
from ..formula.values import Value, text_code
from ..model.data import Element
from ..model.draft import Draft
from ..model.inputs import InputReader, Values, product_packs
from ..packs.definitions import Variant
from ..packs.graph import KindRules, Symbol
from ..packs.load import EXAMPLES, Pack, pack_files, read_text
from ..packs.rulebook import ACTION, SITE, Rulebook
from ..packs.values import default_of, read_scalar
from ..reading.document import Item, known_entries, parse_document
from ..reading.quantities import parse_as, parse_flag
from ..reading.units import parse_unit
from ..trace.wording import quantity

KEYS = ("kind", "source", "publication", "with", "expect", "within")
TOLERANCE = 0.001
_SPECIAL = {"unknown": math.nan, "not-applicable": -math.inf}


@dataclass
class Outcome:
    examples: int = 0
    values: int = 0
    failures: list[Problem] = field(default_factory=list)
    tested: set[Variant] = field(default_factory=set)
    """The formulas whose own result was as expected."""
    published: set[Variant] = field(default_factory=set)
    """Those of them whose example is from a publication."""


class _Frame(Batch):
    """Here a vector can be given too."""

    def __init__(self, element: Element, given: Mapping[str, Value]) -> None:
        super().__init__([element])
        self.stated, self.given_keys = given, set(given)

    def given(self, key: str) -> Value:
        return self.stated[key]


def _written(pack: Pack, problems: Problems) -> Iterator[Item]:
    for name, path in pack_files(pack):
        with problems.at(Place(str(path))):
            text = read_text(path)
            if pack.shipped and "examples:" not in text:
                continue
            content = parse_document(text, str(path), problems)
            entries = known_entries(content, ["examples"], problems) if name.lower().endswith(EXAMPLES) else None
            if listed := (content.entries() if entries is None else entries).get("examples"):
                with problems.at(listed.place):
                    yield from listed.items()


def _value(item: Item, symbol: Symbol) -> Value:
    def one(text: str) -> float:
        if text in _SPECIAL:
            return _SPECIAL[text]
        if symbol.sort != "number":
            return float(parse_flag(text)) if symbol.sort == "flag" else text_code(text)
        return parse_as(text, symbol.unit or parse_unit("")).value

    if isinstance(item.value, list):
        return np.array([one(entry.text()) for entry in item.value]).reshape(-1, 1)
    return np.float64(one(item.text()))


def _symbol(rules: KindRules, name: str) -> Symbol:
    if found := rules.symbols.get(name) or rules.symbols.get(f"check:{name}"):
        return found
    names = [key.removeprefix("check:") for key in rules.symbols]
    raise Refusal(f"is not a symbol or check of the kind {rules.name}", suggest(name, names))


def _frame(kind: str, stated: Item, reader: InputReader) -> RowBatch:
    """One row of one element. Any symbol may be stated, and nothing is required."""
    rules, entries = reader.rulebook.kind(kind), stated.entries()
    keys = {key: declared for key, declared in rules.keys.items() if key in entries or not declared.required}
    values: Values = reader.record(stated, entries, keys)
    rules = reader.rulebook.with_packs(product_packs(values)).kind(kind)
    given, columns = {}, {}
    for name, item in entries.items():
        with reader.problems.at(item.place, item.shown):
            if name in keys:
                continue
            symbol = _symbol(rules, name)
            if not symbol.is_input:
                given[symbol.key] = _value(item, symbol)
            elif symbol.is_column:
                columns[name] = np.float64(read_scalar(item.text(), symbol.spec.model_copy(update={"signed": True})))
            else:
                free = {"many": isinstance(item.value, list), "signed": symbol.spec.signed or symbol.spec.derived}
                values |= reader.read(name, item, symbol.spec.model_copy(update=free))

    def column(key: str) -> Value:
        return columns.get(key, np.float64(default_of(rules.symbols[key].spec)))

    frame = _Frame(Draft("example", stated, rules, values).frozen(), given)
    return RowBatch(frame, np.zeros(1, int), column, lambda: np.zeros(1, int))


def _agrees(found: Value, wanted: Value, symbol: Symbol, within: float) -> bool:
    found, wanted = np.ravel(found).astype(float), np.ravel(wanted)
    tolerance = within if symbol.sort == "number" else 0
    return len(found) == len(wanted) and bool(np.allclose(found, wanted, rtol=tolerance, atol=1e-12, equal_nan=True))


def _run(example: Item, reader: InputReader, outcome: Outcome) -> None:
    problems, before = reader.problems, reader.problems.count
    entries = known_entries(example, KEYS, problems)
    for key in ("kind", "expect"):
        if key not in entries or not entries[key].value:
            raise Refusal(f"an example needs the key {key!r}")
    kinds, within = [SITE, ACTION, *reader.rulebook.element_kinds], TOLERANCE
    with problems.at(entries["kind"].place, entries["kind"].shown):
        if entries["kind"].text() not in kinds:
            raise Refusal("unknown kind", suggest(entries["kind"].text(), kinds))
    if stated := entries.get("within"):
        with problems.at(stated.place, stated.shown):
            if not 0 <= (within := parse_as(stated.text(), parse_unit("")).value) <= 0.1:
                raise Refusal("must be from 0 to 10 %", "write, for example, 2 %")
    if problems.count > before:
        return
    frame = _frame(entries["kind"].text(), entries.get("with", Item(None, example.place)), reader)
    if problems.count > before:
        return
    outcome.examples += 1
    for name, item in entries["expect"].entries().items():
        with problems.at(item.place, item.shown):
            symbol = frame.rules.symbols.get(f"check:{name}") or _symbol(frame.rules, name)
            if symbol.key in frame.given_keys:
                raise Refusal("is stated under `with`, so expecting it tests nothing")
            found = frame.value(symbol.key)
            outcome.values += 1
            if not _agrees(found, _value(item, symbol), symbol, within):
                shown = quantity(show(symbol, found, 1)[0], symbol.unit.text if symbol.unit else "")
                shown = "not-applicable" if np.all(found == -math.inf) else shown
                outcome.failures.append(Problem(item.place, f"is expected, but the rules give {shown}", item.shown))
            elif np.isfinite(found).all():
                used = {v for v, *_, holds in choose(symbol.variants, frame, np.ones(1, bool)) if holds.any()}
                outcome.tested |= used
                outcome.published |= used if "publication" in entries else set()


def run_examples(pack: Pack, rulebook: Rulebook) -> Outcome:
    """A malformed example is bad input. One that merely disagrees is a failure."""
    problems, outcome = Problems(), Outcome()
    reader = InputReader(rulebook, problems)
    with np.errstate(all="ignore"):
        for example in _written(pack, problems):
            with problems.at(example.place, example.shown):
                _run(example, reader, outcome)
    problems.raise_any()
    return outcome
