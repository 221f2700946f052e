"""Uses, written out as the steps of a trace."""

import math
from functools import lru_cache
from typing import Any, Literal, cast

import numpy as np

from ..formula.evaluate import evaluate
from ..formula.printing import to_text, with_common_units
from ..formula.tree import Call, Empirical, Node, walk
from ..formula.values import Value, code_text, per_element, stretched
from ..model.data import Origin
from ..packs.definitions import Variant
from ..packs.graph import GAP, NOT_APPLICABLE, Symbol, chain
from ..packs.spec import say
from ..trace import REVIEWED, Replaced, Scalar, Shown, Step
from .batch import RowBatch
from .ledger import Ledger
from .uses import How, Use, choose

_ORIGINS = {origin: "catalogue" if origin is Origin.UNVERIFIED else origin.name.lower() for origin in Origin}
_Template = tuple[dict[str, Any], list[Replaced | None] | None]
"""A step without its value, and what it replaces on each row."""


def show(symbol: Symbol, value: Value, size: int) -> list[Shown]:
    """A value in its symbol's own unit, for each row, as plain Python."""
    factor = symbol.unit.factor if symbol.unit else 1.0

    def plain(number: float) -> Scalar:
        if not math.isfinite(number):
            return None
        if symbol.sort == "number":
            return number + 0.0 if factor == 1 else float(f"{number / factor + 0.0:.15g}")
        return bool(number) if symbol.sort == "flag" else code_text(number)

    if value.ndim == 0:
        return [plain(float(value))] * size
    if value.ndim == 1:
        return list(map(plain, stretched(value, size).tolist()))
    return [list(map(plain, entries)) for entries in np.broadcast_to(value, (len(value), size)).T.tolist()]


@lru_cache(maxsize=4096)
def _written(variants: tuple[Variant, ...], first: Variant) -> tuple[str, str, list[Node]]:
    """Some cases as one formula, the condition of a lone one, and the parts that have units or name a table."""
    assert first.body
    tree = first.body.tree if len(variants) == 1 else with_common_units(chain(variants, GAP))
    nodes = [node for part in (tree, first.when or tree) for node in walk(part) if isinstance(node, Empirical | Call)]
    return to_text(tree), to_text(first.when) if first.when and len(variants) == 1 else "", list(nodes)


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
        origins = [how for how in hows if isinstance(how, Origin)]
        variants = [variant for variant in symbol.variants if variant in hows]
        step: dict[str, Any] = {
            "symbol": "utilisation" if symbol.key.startswith("check:") else symbol.name,
            "value": None,
            "unit": symbol.unit.text if symbol.unit else "",
            "formula": "",
            "cite": dict(symbol.cite) if origins else {},
            "title": say(symbol.title, self.lang),
            "origin": "given" if "given" in hows else _ORIGINS[min(origins)] if origins else "rule",
        }
        if "given" in hows:
            return step, self._replaced(symbol, symbol.variants)
        if not variants:
            return step, None
        first = next((variant for variant in variants if variant.cite), variants[0])
        # The entries of a vector may fall under different cases. The step then holds them all, as one formula.
        variants = [variant for index, variant in enumerate(symbol.variants) if variant in hows or index in cases]
        text, when, nodes = _written(tuple(variants), first)
        step |= {"formula": text, "cite": dict(first.cite), "pack": first.pack, "evidence": first.evidence}
        if when:
            step["when"] = when
        if first.source:
            step["source"] = first.source
        if symbol.is_grouped:
            step["largest_in"] = symbol.spec.largest_in
        for node in nodes:
            if isinstance(node, Empirical):
                step["units"] = step.get("units", {}) | {name: unit.text for name, unit in node.units}
            elif isinstance(node, Call) and node.name in self.rows.tables:
                self.tables[node.name] = self.rows.tables[node.name].source
        if not first.override:
            return step, None
        lower = symbol.variants[symbol.variants.index(first) :]
        return step, self._replaced(symbol, tuple(variant for variant in lower if variant.owner != first.owner))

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
