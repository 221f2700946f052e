"""The derivation of a result for one element: what the reader must be told of it, and on request its steps."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self, cast

import numpy as np

from ..formula.values import YES, Value, everywhere
from ..model.data import Assumed, Element, Origin
from ..packs.definitions import Variant
from ..packs.spec import say
from ..trace import LOADS, CheckRemarks, Cite, Remark, Remarks, Step
from ..words import catalogue, word
from .batch import RowBatch
from .doubts import doubt
from .ledger import Ledger
from .steps import StepWriter
from .uses import Use, find_uses

Topic = Literal["missing", "given", "assumptions", "unverified", "forbidden", "out_of_scope"]
TOPICS: tuple[Topic, ...] = ("missing", "given", "assumptions", "unverified", "forbidden", "out_of_scope")
_STATED = (Origin.INPUT, Origin.CATALOGUE, Origin.ANALYSIS)
"""Like most formulas, these call for no remark."""


@dataclass
class Context:
    """What all the derivations of one audit share."""

    lang: str
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    ledger: Ledger | None = None
    """Where the model names reviews."""


@dataclass(frozen=True)
class Derivation:
    remarks: CheckRemarks
    steps: Callable[[], list[Step]] = list

    def plus(self, topic: Topic, remarks: Iterable[Remark]) -> Self:
        more = self.remarks.copy()
        more[topic] = [*more[topic], *remarks]
        return replace(self, remarks=more)


def no_remarks() -> CheckRemarks:
    return {"missing": [], "given": [], "assumptions": [], "unverified": [], "forbidden": [], "out_of_scope": []}


def remarked(topic: Topic, *remarks: Remark) -> Derivation:
    """One that has no steps."""
    return Derivation(no_remarks()).plus(topic, remarks)


def of_whole(remarks: CheckRemarks) -> Remarks:
    """Those that an element or the site repeats of its checks'."""
    return cast(
        Remarks, {topic: found for topic, found in remarks.items() if topic not in ("out_of_scope", "unreviewed")}
    )


def merge_remarks(parts: Iterable[CheckRemarks]) -> CheckRemarks:
    merged = no_remarks()
    for part in parts:
        for topic in TOPICS:
            if found := part[topic]:
                known = merged[topic]
                known += [remark for remark in found if remark not in known]
        if "unreviewed" in part:
            merged["unreviewed"] = sorted({*merged.get("unreviewed", ()), *part["unreviewed"]})
    return merged


def reviews_of(parts: Iterable[CheckRemarks]) -> CheckRemarks:
    """No remarks, but the rules that these still want reviewed."""
    return merge_remarks({**no_remarks(), "unreviewed": part["unreviewed"]} for part in parts if "unreviewed" in part)


def assumed(element: Element, lang: str, of: str | None = None) -> list[Remark]:
    """What was assumed in reading an element."""
    return _of(of, [worded(found, lang) for found in element.assumed])


def worded(found: Assumed, lang: str) -> Remark:
    """With the advice that the catalogue has for it, if any."""
    remark = Remark(symbol=found.symbol, text=word(found.word, lang, found.detail, symbol=found.symbol))
    return remark | {"hint": advice} if (advice := catalogue(lang).get(f"{found.word}_hint")) else remark


def stated_given(element: Element, lang: str, of: str | None = None) -> list[Remark]:
    """The values that an element gives itself, whether or not a check reads them."""
    keys = element.item.entries()["given"].entries() if "given" in element.item.entries() else ()
    titles = {key: say(element.rules.symbols[key].title, lang) for key in keys}
    return _of(of, [Remark(symbol=key, text=title, value=element.given[key].text) for key, title in titles.items()])


def _of(of: str | None, remarks: list[Remark]) -> list[Remark]:
    return [{**remark, "of": of} for remark in remarks] if of else remarks


def cited(cite: Mapping[str, str]) -> Cite:
    return cast(Cite, dict(cite))


def _paths(masks: Iterable[Value], size: int) -> Value:
    """A number for each row, which is the same for rows on which the masks all agree."""
    varying = [mask for mask in masks if mask.ndim and not everywhere(mask)]
    numbers: Value = np.zeros(size, np.int64)
    for eight in np.packbits(varying, axis=0) if varying else ():
        if numbers.max() >> 40:
            numbers = np.unique(numbers, return_inverse=True)[1]
        numbers = numbers << 8 | eight
    return numbers


class Once:
    """Steps that many checks repeat. They are written once, and each check gets copies."""

    def __init__(self, write: Callable[[], list[Step]]) -> None:
        self.write, self.steps = write, list[Step]()

    def __call__(self) -> list[Step]:
        self.steps = self.steps or self.write()
        return [step.copy() for step in self.steps]


class Deriver:
    """Derivations of the same roots for every row of a batch. Rows that took the same path share the work."""

    def __init__(self, rows: RowBatch, roots: Mapping[str, Value], context: Context, of: str | None = None) -> None:
        self.rows, self.context, self.of = rows, context, of
        self.uses = find_uses(rows, roots)
        self.last = [None, *roots][-1]
        self._masks = {id(mask): mask for _, _, mask in self.uses if mask is not YES}
        """Most uses share their mask with others."""
        self.paths = _paths(self._masks.values(), rows.size)
        self._known: dict[tuple[int, str | None], tuple[list[Use], CheckRemarks, Cite | None]] = {}

    def __getitem__(self, row: int) -> Derivation:
        return self.derive(row, self.of)

    def outline(self, row: int, of: str | None = None) -> tuple[list[Use], CheckRemarks, Cite | None]:
        """All of a derivation but its steps. `of` names whose symbols these are, if not the element's own."""
        path = self.paths.item(row), of
        if (known := self._known.get(path)) is None:
            off_row = {key for key, mask in self._masks.items() if not mask.item(row if mask.size > 1 else 0)}
            uses = [use for use in self.uses if id(use.mask) not in off_row] if off_row else self.uses
            cites = [how.cite for symbol, how, _ in uses if symbol.key == self.last and isinstance(how, Variant)]
            known = (uses, self._remarks(uses, row, of), cited(cites[0]) if cites else None)
            quotes_element = known[1]["given"] or known[1]["missing"] or known[1]["out_of_scope"]
            if not (quotes_element or self.context.ledger):  # and elements on one path differ in their catalogue rows
                self._known[path] = known
        return known

    def steps(self, uses: list[Use], row: int, of: str | None, columns: Origin) -> list[Step]:
        """`uses` are the row's, and `columns` is where the row came from."""
        context = self.context
        return StepWriter(self.rows, context.lang, context.tables, context.ledger).steps(uses, row, of, columns)

    def derive(self, row: int, of: str | None, columns: Origin = Origin.INPUT) -> Derivation:
        uses, remarks, _ = self.outline(row, of)
        return Derivation(remarks, Once(lambda: self.steps(uses, row, of, columns)))

    def _remarks(self, uses: list[Use], row: int, of: str | None) -> CheckRemarks:
        remarks, lang, of = no_remarks(), self.context.lang, None if of == LOADS else of
        element, ledger = self.rows.batch.elements[row], self.context.ledger

        def add(topic: Topic, name: str, text: str, /, **more: Any) -> None:
            remark = cast(Remark, {"symbol": name, "text": text} | {k: v for k, v in (more | {"of": of}).items() if v})
            if remark not in remarks[topic]:
                remarks[topic].append(remark)

        if of:  # an element's own are listed once, with the element
            remarks["assumptions"] += assumed(element, lang, of)
        if ledger:
            remarks["unreviewed"] = ledger.open_behind(uses, element)
        for symbol, how, _ in uses:
            if (how.is_plain if type(how) is Variant else how in _STATED) and not symbol.forbidden:
                continue
            if how is Origin.MISSING and symbol.via and symbol.via not in element.values:
                symbol = self.rows.rules.symbols[symbol.via]
            title = say(symbol.title, lang) or word("limit_of_scope", lang) * symbol.key.startswith("scope:")
            if how is Origin.MISSING:
                lacks = word("not_in_catalogue", lang, symbol.name.rpartition(".")[2]) if symbol.via else ""
                add("missing", symbol.name, title, hint=say(symbol.hint, lang) or lacks)
            elif how == "uncovered" and (key := getattr(symbol.spec, "asks", None)):
                asked = self.rows.rules.symbols[self.rows.rules.renamed.get(key, key)]
                add("missing", asked.name, say(asked.title, lang), hint=say(symbol.hint, lang))
            elif how is Origin.DEFAULT:
                add("assumptions", symbol.name, title, value=symbol.spec.default)
            elif how is Origin.UNVERIFIED and not (ledger and ledger.confirms(symbol, how, element)):
                add("unverified", symbol.name, title)
            elif how == "doubted":
                remarks["out_of_scope"] += _of(of, [doubt(element, symbol.key, lang)])
            elif how == "given":
                add("given", symbol.name, title, value=element.given[symbol.key].text)
            elif how in ("uncovered", "undefined"):
                add("missing", symbol.name, title, hint=say(symbol.hint, lang) or word(f"value_{how}", lang))
            elif isinstance(how, Variant):
                if how.evidence == "unverified" and not (ledger and ledger.confirms(symbol, how, element)):
                    add("unverified", symbol.name, title, cite=cited(how.cite))
                if how.assumption:
                    add(
                        "assumptions",
                        symbol.name,
                        say(how.assumption, lang),
                        hint=say(how.advice, lang),
                        topic=how.topic,
                    )
            for ban in symbol.forbidden:
                add("forbidden", symbol.name, say(ban.text, lang), value=ban.variant.label, cite=cited(ban.cite))
        return remarks


def deriver_of(rows: RowBatch, keys: Iterable[str], context: Context, of: str | None = None) -> Deriver:
    return Deriver(rows, dict.fromkeys(keys, YES), context, of)
