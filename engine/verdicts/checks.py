"""From the governing rows of one check to its result for each element."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property
from operator import call
from typing import NamedTuple

import numpy as np

from .. import trace
from ..effects.rows import Cases, Rows, lacking
from ..evaluation.batch import Batch, RowBatch
from ..evaluation.derive import Context, Deriver, cited, merge_remarks, no_remarks, remarked
from ..evaluation.doubts import doubt
from ..evaluation.scan import NOT_APPLICABLE, Governing
from ..evaluation.steps import show
from ..formula.evaluate import ROUNDING
from ..formula.values import NO, Value, collapse, everywhere, stretched
from ..model.data import Origin
from ..packs.graph import Symbol
from ..packs.spec import say
from ..trace.wording import quantity
from .claims import judge

POSITION = "x"
_STATUSES: tuple[trace.Status, ...] = ("not-applicable", "fail", "incomplete", "pass")
_FAIL, _INCOMPLETE = 1, 2
_NO_CASES = Cases()
_ROWS_KEPT = 50_000
"""Values are kept for about so many governing rows."""


def condition_remark(symbol: Symbol, lang: str) -> trace.Remark:
    remark: trace.Remark = {"symbol": symbol.name, "text": say(symbol.spec.text, lang)}
    if advice := getattr(symbol.spec, "advice", None):
        remark["hint"] = say(advice, lang)
    if symbol.cite:
        remark["cite"] = cited(symbol.cite)
    return remark


def _question(limit: Symbol, batch: Batch, lang: str) -> trace.Remark:
    """A limit that an input would settle."""
    title = say(batch.rules.symbols[limit.spec.asks].title, lang)
    return {"symbol": limit.spec.asks, "text": title, "hint": say(limit.spec.text, lang)}


def _from_all_rows(batch: Batch, found: Governing, lang: str) -> dict[int, trace.CheckRemarks]:
    """By element: the limits that any of its rows passes, and the values not believed that any of them reads."""
    remarks: dict[int, trace.CheckRemarks] = defaultdict(no_remarks)
    for limit in (limit for limit in found.limits if limit.key in found.beyond):
        remark = _question(limit, batch, lang) if limit.spec.asks else condition_remark(limit, lang)
        for index in np.flatnonzero(found.beyond[limit.key]).tolist():
            own = remark
            if limit.key in found.shown and not limit.spec.asks:
                symbol = batch.rules.symbols[limit.spec.shows]
                value = quantity(show(symbol, found.shown[limit.key][index], 1)[0], symbol.spec.unit or "", lang)
                own = {**remark, "hint": f"{symbol.name} = {value}"}
            remarks[index]["missing" if limit.spec.asks else "out_of_scope"].append(own)
    for key, mask in found.doubted.items():
        for index in np.flatnonzero(mask).tolist():
            remarks[index]["out_of_scope"].append(doubt(batch.elements[index], key, lang))
    return remarks


def _statuses(found: Governing, applies: Value, utilisations: Value) -> Value:
    """As positions in `_STATUSES`. Only a row that is known to be within its limit can pass."""
    if applies is NO:
        return np.int64(0)
    rank = collapse(found.rank)
    fails, passes = (utilisations > 1) & (rank >= 1 + ROUNDING), (rank <= 1) & (utilisations <= 1)
    return applies * np.where(fails, _FAIL, _INCOMPLETE + passes)


def _entry(value: Value, index: int) -> float:
    return float(value[index] if value.ndim else value)


class _Outcome(NamedTuple):
    """Of one check. Each array has an entry for each element, or no axis if they all have the same."""

    found: Governing
    deriver: Deriver
    applies: Value
    statuses: Value
    utilisations: Value
    positions: Value
    from_rows: dict[int, trace.CheckRemarks]


class Judged(NamedTuple):
    """One check of each element."""

    checks: list[trace.Check]
    paths: Value
    """Checks with equal numbers here have the same status and remarks."""
    ranks: Value
    """The utilisations that they show, and infinity for none."""


class Wanted(NamedTuple):
    """For each element of a batch."""

    detailed: list[bool]
    """Whether its steps are wanted."""
    is_special: Value
    """Whether its results quote something of its own, so that they cannot be copied from another's."""


def wanted_of(batch: Batch, context: Context, steps: Collection[str] | None) -> Wanted:
    detailed = [steps is None or element.id in steps for element in batch.elements]
    quotes = [
        bool(context.ledger or own.claims or own.waivers or own.given or (own.tabled and own.tabled.unconfirmed))
        for own in batch.elements
    ]
    return Wanted(detailed, np.any([detailed, quotes, *batch.doubted.values()], axis=0))


class Judge:
    """For the checks on one set of rows of a batch."""

    def __init__(self, batch: Batch, rows: Sequence[Rows | None], context: Context, wanted: Wanted) -> None:
        self.batch, self.rows, self.context = batch, rows, context
        self.detailed, self.is_special = wanted
        self._recent: dict[bytes, RowBatch] = {}
        self._has_rows = collapse(np.array([bool(part and len(part.groups)) for part in rows]))
        keys = dict.fromkeys(key for part in rows if part for key in part.needs)
        self.needs = {key: collapse(np.array([bool(part and key in part.needs) for part in rows])) for key in keys}

    @cached_property
    def _names(self) -> tuple[Value, Value]:
        """For each element: whether it is known that nothing lies behind its groups, and what names a group."""
        every = [part.cases if part else _NO_CASES for part in self.rows]
        plain = [cases.plain_names() for cases in every]
        naming = [names.__getitem__ if names else cases.name for names, cases in zip(plain, every, strict=True)]
        return np.array([names is not None for names in plain]), np.fromiter(naming, object)

    def _governing_rows(self, found: Governing) -> RowBatch:
        """Checks often have the same ones, and then share what is computed on them."""
        key = found.row.tobytes()
        self._recent[key] = rows = self._recent.pop(key, None) or found.rows(self.batch)
        if len(self._recent) > max(_ROWS_KEPT // self.batch.size, 2):
            del self._recent[next(iter(self._recent))]
        return rows

    def _deriver(self, found: Governing, applies: Value) -> Deriver:
        roots = {key: NO if applies is NO else applies & who for key, who in self.needs.items()}
        roots |= {limit.key: applies for limit in found.limits}
        roots[found.target.key] = self._has_rows
        return Deriver(self._governing_rows(found), roots, self.context)

    def __call__(self, found: Governing) -> Judged:
        size, applies = self.batch.size, collapse(self._has_rows & (collapse(found.rank) != NOT_APPLICABLE))
        deriver = self._deriver(found, applies)
        utilisations = collapse(deriver.rows.value(found.target.key) + 0.0)
        from_rows = _from_all_rows(self.batch, found, self.context.lang) if found.beyond or found.doubted else {}
        statuses = _statuses(found, applies, utilisations)
        outcome = _Outcome(found, deriver, applies, statuses, utilisations, found.column(POSITION), from_rows)
        if size == 1 or everywhere(self.is_special):
            checks = [self._check(outcome, index) for index in range(size)]
            return Judged(checks, np.arange(size), self._ranks(outcome))
        return self._in_bulk(outcome)

    def _stands_alone(self, outcome: _Outcome) -> Value:
        """For each element, whether its result says more than its path, its status and its governing row do."""
        applies, groups = outcome.applies, outcome.found.group
        is_alone = self.is_special | (outcome.statuses == _INCOMPLETE) | (applies & ~np.isfinite(outcome.utilisations))
        is_alone[list(outcome.from_rows)] = True
        if applies is not NO:
            for index in np.flatnonzero(applies & ~is_alone & ~self._names[0]).tolist():
                is_alone[index] = bool((rows := self.rows[index]) and rows.cases.basis(groups.item(index)))
        return is_alone

    def _in_bulk(self, outcome: _Outcome) -> Judged:
        """Most results differ from an earlier one only in their governing row, and are copied from it."""
        size, is_alone = self.batch.size, self._stands_alone(outcome)
        shared = (outcome.deriver.paths * len(_STATUSES) + outcome.statuses) * 2 + np.isnan(outcome.positions)
        paths = np.where(is_alone, -1 - np.arange(size), shared)
        if outcome.applies is NO and not collapse(paths).ndim:
            return Judged([self._check(outcome, 0)] * size, paths, self._ranks(outcome))
        _, firsts, path_numbers = np.unique(paths, return_index=True, return_inverse=True)
        originals = np.fromiter((self._check(outcome, index) for index in firsts.tolist()), object)
        checks, copied = originals[path_numbers], np.flatnonzero(outcome.applies & ~is_alone)
        copies = list(map(dict.copy, checks[copied].tolist()))
        checks[copied] = np.fromiter(copies, object, len(copies))
        for check, utilisation in zip(copies, stretched(outcome.utilisations, size)[copied].tolist(), strict=True):
            check["utilisation"] = utilisation
        names = map(call, self._names[1][copied].tolist(), outcome.found.group[copied].tolist())
        for check, name in zip(copies, names, strict=True):
            check["combination"] = name
        placed = copied[~np.isnan(positions := stretched(outcome.positions, size))[copied]]
        for check, x in zip(checks[placed].tolist(), positions[placed].tolist(), strict=True):
            check["x"] = x
        return Judged(checks.tolist(), paths, self._ranks(outcome))

    def _ranks(self, outcome: _Outcome) -> Value:
        is_shown = np.isfinite(outcome.utilisations) & (outcome.statuses != _INCOMPLETE)
        return stretched(np.where(is_shown, outcome.utilisations, np.inf), self.batch.size)

    def _check(self, outcome: _Outcome, index: int) -> trace.Check:
        found, deriver, from_rows = outcome.found, outcome.deriver, outcome.from_rows.get(index)
        status, group = _STATUSES[int(_entry(outcome.statuses, index))], found.group.item(index)
        utilisation, x = _entry(outcome.utilisations, index), _entry(outcome.positions, index)
        target, element = found.target, self.batch.elements[index]
        uses, remarks, own_cite = deriver.outline(index)
        applied = self.rows[index] if status != "not-applicable" else None
        basis = applied.cases.basis(group) if applied else ()
        if basis:
            remarks = merge_remarks([*(derivation.remarks for derivation in basis), remarks])
        if applied and applied.unconfirmed:
            read = {use.symbol.key for use in uses}
            doubts = [remark for remark in applied.unconfirmed if remark["symbol"] in read]
            remarks = merge_remarks([remarks, remarked("unverified", *doubts).remarks])
        if applied and applied.margins and status == "pass":
            short = lacking(applied.margins, {use.symbol.key for use in uses}, utilisation)
            remarks = merge_remarks([remarks, remarked("out_of_scope", *short).remarks])
        if from_rows:
            remarks = merge_remarks([from_rows, remarks])
        if ledger := self.context.ledger:  # whether it applies at all rests on each of its entries
            remarks = merge_remarks([remarks, {**no_remarks(), "unreviewed": ledger.open_of(target)}])
        if remarks["out_of_scope"] and status in ("pass", "not-applicable"):
            status, applied = "out-of-scope", self.rows[index]
        check: trace.Check = {
            "id": target.name,
            "title": say(target.title, self.context.lang),
            "status": status,
            "utilisation": utilisation if math.isfinite(utilisation) and status != "incomplete" else None,
            "combination": applied.cases.name(group) if applied else None,
            "cite": own_cite or cited(target.cite),
            "steps": [],
            "claims": [],
            **remarks,  # type: ignore[typeddict-item]
        }
        if status != "incomplete":
            check["missing"] = []
        else:  # What an analysis supplies is unknown only for reasons already named.
            is_found = applied and (applied.origin is Origin.ANALYSIS or group in applied.bounds)
            columns, supplied = found.columns if is_found else (), self.batch.rules.supplied
            named = [
                r for r in remarks["missing"] if "of" in r or not (r["symbol"] in columns or supplied(r["symbol"]))
            ]
            check["missing"] = named or remarks["missing"]
        if applied and self.detailed[index]:
            check["steps"] = [step for derivation in basis for step in derivation.steps()]
            check["steps"] += deriver.steps(uses, index, None, applied.origin)
            if drawn := applied.cases.diagram(group, x):
                check["diagram"] = drawn
        if applied and not math.isnan(x):
            check["x"] = x
        if claims := element.claims.get(target.name):
            check["claims"] = judge(claims, deriver.rows, index, target.key, computed=bool(applied))
        if applied and target.name in element.waivers:
            check["status"], check["status_unwaived"], check["waiver"] = "waived", status, element.waivers[target.name]
        return check
