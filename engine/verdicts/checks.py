"""From the governing rows of one check to its result for each element."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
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
from ..formula.values import NO, YES, Value, collapse, everywhere, stretched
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
_Row = tuple[int, trace.Status, float, int, float]
"""A governing row: its element, status, utilisation, combination and place."""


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


class Judged(NamedTuple):
    """One check of each element."""

    checks: list[trace.Check]
    paths: Value
    """Checks with equal numbers here have the same status and remarks."""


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
    def _names(self) -> tuple[Value, list[Callable[[int], str | None]]]:
        """For each element: whether it is known that nothing lies behind its groups, and what names a group."""
        every = [part.cases if part else _NO_CASES for part in self.rows]
        plain = [cases.plain_names() for cases in every]
        naming: list[Callable[[int], str | None]] = [
            names.__getitem__ if names else cases.name for names, cases in zip(plain, every, strict=True)
        ]
        return np.array([names is not None for names in plain]), naming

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
        """Most results differ from an earlier one only in their governing row, and are copied from it."""
        size, applies = self.batch.size, self._has_rows & (collapse(found.rank) != NOT_APPLICABLE)
        deriver = self._deriver(found, applies := collapse(applies))
        utilisations, positions = collapse(deriver.rows.value(found.target.key) + 0.0), found.column(POSITION)
        statuses = _statuses(found, applies, utilisations)
        from_rows = _from_all_rows(self.batch, found, self.context.lang) if found.beyond or found.doubted else {}

        def result(at: int) -> trace.Check:
            status, use, x = (
                statuses[at] if statuses.ndim else statuses,
                _entry(utilisations, at),
                _entry(positions, at),
            )
            row = at, _STATUSES[status], use, found.group.item(at), x
            return self._check(found, deriver, row, from_rows.get(at))

        if size == 1 or everywhere(self.is_special):
            return Judged(list(map(result, range(size))), np.arange(size))
        statuses, utilisations, positions = (stretched(own, size) for own in (statuses, utilisations, positions))
        is_own = self.is_special | (statuses == _INCOMPLETE) | (applies & ~np.isfinite(utilisations))
        is_own[list(from_rows)] = True
        is_plain, naming = self._names if applies is not NO else (YES, [])
        for at in np.flatnonzero(applies & ~is_own & ~is_plain).tolist():
            is_own[at] = bool((rows := self.rows[at]) and rows.cases.basis(found.group.item(at)))
        shared = (deriver.paths * len(_STATUSES) + statuses) * 2 + np.isnan(positions)
        paths = np.where(is_own, -1 - np.arange(size), shared)
        if not collapse(paths).ndim and applies is NO:
            return Judged([result(0)] * size, paths)
        _, firsts, path_numbers = np.unique(paths, return_index=True, return_inverse=True)
        checks: list[trace.Check] = np.array(list(map(result, firsts.tolist())), object)[path_numbers].tolist()
        copied = np.flatnonzero(applies & ~is_own)
        own = (column[copied].tolist() for column in (utilisations, found.group, positions))
        for at, utilisation, group, x in zip(copied.tolist(), *own, strict=True):
            checks[at] = check = checks[at].copy()
            check["utilisation"], check["combination"] = utilisation, naming[at](group)
            if "x" in check:
                check["x"] = x
        return Judged(checks, paths)

    def _check(
        self, found: Governing, deriver: Deriver, row: _Row, from_rows: trace.CheckRemarks | None
    ) -> trace.Check:
        index, status, utilisation, group, x = row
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
