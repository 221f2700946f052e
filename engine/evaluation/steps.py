"""Uses, written out as the steps of a trace."""

import math
from functools import lru_cache
from typing import Any, Literal, NamedTuple, cast

import numpy as np

from ..formula.evaluate import evaluate
from ..formula.printing import to_text, with_common_units
from ..formula.tree import Call, Empirical, walk
from ..formula.values import Value, code_text, per_element, stretched
from ..model.data import Origin
from ..packs.definitions import Variant
from ..packs.graph import GAP, NOT_APPLICABLE, SYMBOLS_KEPT, Symbol, chain
from ..packs.spec import say
from ..trace import REVIEWED, Replaced, Scalar, Shown, Step
from .batch import RowBatch
from .ledger import Ledger
from .uses import How, Use, choose

_ORIGINS = {origin: "catalogue" if origin is Origin.UNVERIFIED else origin.name.lower() for origin in Origin}
_Template = tuple[dict[str, Any], list[Replaced | None] | None]
"""A step without its value, and what it replaces on each row."""


def _plain(symbol: Symbol, number: float) -> Scalar:
    if not math.isfinite(number):
        return None
    if symbol.sort != "number":
        return bool(number) if symbol.sort == "flag" else code_text(number)
    factor = symbol.unit.factor if symbol.unit else 1.0
    return number + 0.0 if factor == 1 else float(f"{number / factor + 0.0:.15g}")


def show(symbol: Symbol, value: Value, size: int) -> list[Shown]:
    """A value in its symbol's own unit, for each row, as plain Python."""
    if value.ndim == 0:
        return [_plain(symbol, float(value))] * size
    if value.ndim == 1:
        return [_plain(symbol, number) for number in stretched(value, size).tolist()]
    by_row = value.T.tolist() * (size if value.shape[1] == 1 else 1)
    return [[_plain(symbol, number) for number in entries] for entries in by_row]


class _Blank(NamedTuple):
    step: dict[str, Any]
    """All but its value."""
    called: tuple[str, ...] = ()
    """The functions and tables of its formula."""
    replaced: tuple[Variant, ...] | None = None
    """For a given value or an override, the formulas that would have held."""


@lru_cache(SYMBOLS_KEPT)
def _blank_step(symbol: Symbol, hows: tuple[How, ...], cases: tuple[int, ...], lang: str) -> _Blank:
    origins = [how for how in hows if isinstance(how, Origin)]
    variants = [variant for variant in symbol.variants if variant in hows]
    step: dict[str, Any] = {
        "symbol": "utilisation" if symbol.key.startswith("check:") else symbol.name,
        "value": None,
        "unit": symbol.unit.text if symbol.unit else "",
        "formula": "",
        "cite": symbol.cite if origins else {},
        "title": say(symbol.title, lang),
        "origin": "given" if "given" in hows else _ORIGINS[min(origins)] if origins else "rule",
    }
    if "given" in hows or not variants:
        return _Blank(step, replaced=symbol.variants if "given" in hows else None)
    first = next((variant for variant in variants if variant.cite), variants[0])
    assert first.body
    # The entries of a vector may fall under different cases. The step then holds them all, as one formula.
    variants = [variant for index, variant in enumerate(symbol.variants) if variant in hows or index in cases]
    tree = first.body.tree if len(variants) == 1 else with_common_units(chain(variants, GAP))
    step |= {"formula": to_text(tree), "cite": first.cite, "pack": first.pack, "evidence": first.evidence}
    if first.when and len(variants) == 1:
        step["when"] = to_text(first.when)
    if first.source:
        step["source"] = first.source
    if symbol.is_grouped:
        step["largest_in"] = symbol.spec.largest_in
    nodes = [node for part in (tree, first.when or tree) for node in walk(part)]
    for node in (node for node in nodes if isinstance(node, Empirical)):
        step["units"] = step.get("units", {}) | {name: unit.text for name, unit in node.units}
    lower = tuple(own for own in symbol.variants[symbol.variants.index(first) :] if own.owner != first.owner)
    return _Blank(
        step, tuple({node.name for node in nodes if isinstance(node, Call)}), lower if first.override else None
    )


class StepWriter:
    def __init__(self, rows: RowBatch, lang: str, tables: dict[str, dict[str, Any]], ledger: Ledger | None) -> None:
        self.rows, self.lang, self.tables, self.ledger = rows, lang, tables, ledger
        self._values: dict[str, list[Shown]] = rows.memo.setdefault("shown", {})
        self._templates: dict[object, _Template] = rows.memo.setdefault("templates", {})
        self._holding: dict[str, list[Value]] = rows.memo.setdefault("holding", {})

    def steps(self, uses: list[Use], row: int, of: str | None, columns: Origin) -> list[Step]:
        steps = []
        element = self.rows.batch.elements[row]
        hows_of: dict[Symbol, tuple[How, ...]] = {}
        for symbol, how, _ in uses:
            hows_of[symbol] = (*hows_of[symbol], how) if symbol in hows_of else (how,)
        for symbol, hows in hows_of.items():
            if symbol.key.startswith(("scope:", "note:", "rows:", "when:")):
                continue
            key = symbol, hows, self._cases(symbol, row) if len(symbol.variants) > 1 else ()
            template, replaced = self._templates.get(key) or self._templates.setdefault(key, self._template(*key))
            if symbol.key not in self._values:
                self._values[symbol.key] = show(symbol, self.rows.value(symbol.key), self.rows.size)
            step = template.copy()
            step["value"] = self._values[symbol.key][row]
            if of:
                step["of"] = of
            if replaced and replaced[row]:
                step["replaces"] = replaced[row]
            if symbol.is_column and step["origin"] != "missing":
                absent = any(name == symbol.key for name, *_ in element.assumed)
                step["origin"] = _ORIGINS[Origin.DEFAULT if absent else columns]
            elif (
                symbol.via and step["origin"] != "given" and (datum := element.values.get(symbol.key)) and datum.entries
            ):
                step["entry"] = ", ".join(entry.name for entry in datum.entries)
                if step["origin"] == "catalogue":
                    first = max(datum.entries, key=lambda entry: entry.evidence == "unverified")
                    step["cite"] = {"document": ", ".join(dict.fromkeys(e.document for e in datum.entries))}
                    step["evidence"], step["source"] = first.evidence, first.source
            if self.ledger and "evidence" in step and all(self.ledger.confirms(symbol, how, element) for how in hows):
                step["evidence"] = REVIEWED
            steps.append(cast(Step, step))
        return steps

    def _cases(self, symbol: Symbol, row: int) -> tuple[int, ...]:
        """The variants that give the entries of a vector, including entries that the check does not read."""
        if symbol.key not in self._holding:
            several = self.rows.value(symbol.key).ndim == 2
            tried = choose(symbol.variants, self.rows, np.ones(self.rows.size, bool)) if several else ()
            self._holding[symbol.key] = [per_element(holds) for *_, holds in tried]
        holding = self._holding[symbol.key]
        return tuple(index for index, holds in enumerate(holding) if holds[row]) if holding else ()

    def _template(self, symbol: Symbol, hows: tuple[How, ...], cases: tuple[int, ...]) -> _Template:
        step, called, replaced = _blank_step(symbol, hows, cases, self.lang)
        for name in called:
            if name in self.rows.tables:
                self.tables[name] = self.rows.tables[name].source
        step = step.copy()  # its user may change a trace, so none shares a part with another
        step["cite"] = step["cite"].copy()
        if "units" in step:
            step["units"] = step["units"].copy()
        return step, None if replaced is None else self._replaced(symbol, replaced)

    def _replaced(self, symbol: Symbol, variants: tuple[Variant, ...]) -> list[Replaced | None]:
        size = self.rows.size
        found: list[Replaced | None] = [None] * size
        values = show(symbol, evaluate(chain(variants, NOT_APPLICABLE), self.rows), size)
        for variant, *_, holds in choose(variants, self.rows, np.ones(size, bool)):
            if variant.body:
                about: Any = {"formula": to_text(variant.body.tree), "cite": dict(variant.cite), "pack": variant.pack}
                for row in np.flatnonzero(per_element(holds)):
                    found[row] = found[row] or cast(Replaced, {"value": values[row], **about})
        return found


def plain_step(symbol: str, value: Shown, title: str, of: str, unit: str = "", formula: str = "") -> Step:
    """One that no rule of a pack lies behind, such as a load."""
    origin: Literal["rule", "input"] = "rule" if formula else "input"
    return Step(symbol=symbol, value=value, unit=unit, formula=formula, cite={}, title=title, origin=origin, of=of)
