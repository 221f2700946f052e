"""From governing rows to the verdicts on a batch of elements."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .. import trace
from ..effects.rows import Cases, Rows, unknown_row
from ..errors import InputError, Problem
from ..evaluation.derive import Context, assumed, merge_remarks, no_remarks, of_whole, stated_given
from ..evaluation.scan import scan
from ..formula.values import is_false
from ..model.data import FORCES, Element, Origin
from ..packs.graph import KindRules, Symbol
from ..progress import advance
from ..words import word
from .checks import Judge, Judged, condition_remark, wanted_of
from .reruns import Loaded, set_apart

_ONE_ROW = np.zeros(1, int)


def _rows(loaded: Loaded, name: str) -> list[Rows | None]:
    """Each element's rows of a set. One that should have some and has none gets a row of unknowns."""
    batch = loaded.batch
    if not name:
        return [Rows({}, _ONE_ROW, None, Cases(), origin=Origin.INPUT)] * batch.size
    rows = [sets.get(name) for sets in loaded.rows]
    if f"rows:{name}" not in batch.rules.symbols:
        return rows
    declared, spared = batch.rules.columns(name), is_false(batch.each(f"rows:{name}")).tolist()
    unstated = replace(unknown_row(declared, declared), origin=Origin.INPUT)
    return [found or (None if spare else unstated) for found, spare in zip(rows, spared, strict=True)]


class _Results(NamedTuple):
    """Those of one element."""

    checks: list[trace.Check]
    paths: Hashable
    ranks: list[float]
    notes: list[trace.Remark]


class _Summary(NamedTuple):
    """What follows for an element from the statuses and remarks of its checks."""

    status: trace.Status
    worst: list[int]
    """The checks that may govern."""
    remarks: trace.Remarks


def _summary(element: Element, checks: Sequence[trace.Check], lang: str, *, has_rows: bool) -> _Summary:
    applied = [check for check in checks if check["status"] != "not-applicable"]
    remarks = merge_remarks(c for c in applied if c["assumptions"] or c["unverified"] or c["given"] or c["forbidden"])
    remarks["missing"] = merge_remarks(check for check in applied if check["status"] == "incomplete")["missing"]
    # A default or a given value can also be the reason why a check does not apply.
    others = merge_remarks(c for c in checks if c["status"] == "not-applicable" and (c["assumptions"] or c["given"]))
    more = no_remarks()
    more["given"] = stated_given(element, lang) + others["given"]
    more["assumptions"] = others["assumptions"] + assumed(element, lang)
    remarks = merge_remarks([remarks, more])
    status = trace.worst({check["status"] for check in applied})
    worst = [index for index, check in enumerate(checks) if applied and check["status"] == status]
    unloaded = FORCES in element.rules.declared.rows and not has_rows
    if unloaded or not applied:
        status, text = trace.worst([status, "incomplete"]), word("no_forces" if unloaded else "no_check", lang)
        remarks["missing"].append({"symbol": FORCES if unloaded else "checks", "text": text})
    return _Summary(status, worst, of_whole(remarks))


def _element(element: Element, results: _Results, summary: _Summary, lang: str) -> trace.Element:
    checks, _, ranks, notes = results
    governing = checks[max(summary.worst, key=ranks.__getitem__)]["id"] if summary.worst else None
    for pack, name in element.rules.skipped:
        notes.append({"symbol": name, "text": word("override_skipped", lang, pack)})
    return {
        "id": element.id,
        "kind": element.rules.name,
        "status": summary.status,
        "governing": governing,
        "checks": checks,
        "not_checked": notes,
        **summary.remarks,  # type: ignore[typeddict-item]
    }


@lru_cache(maxsize=256)
def _targets_by_set(rules: KindRules) -> dict[str, list[Symbol]]:
    """The checks and notes, by the set of rows on which they are evaluated."""
    by_set: dict[str, list[Symbol]] = {}
    for target in rules.section("check:") + rules.section("note:"):
        limits = rules.limits(target) if target.is_check else ()
        if (name := rules.row_set(target.key, *(limit.key for limit in limits))) is None:
            raise InputError(Problem(target.place, "reads columns that no one row set has together"))
        by_set.setdefault(name, []).append(target)
    return by_set


def _results(loaded: Loaded, context: Context, steps: Collection[str] | None) -> list[_Results]:
    batch, rules = loaded.batch, loaded.batch.rules
    wanted = wanted_of(batch, context, steps)
    every = rules.section("check:")
    checks: dict[str, Judged] = {}
    notes: list[list[trace.Remark]] = [[] for _ in batch.elements]
    for name, targets in _targets_by_set(rules).items():
        rows = _rows(loaded, name)
        judge = Judge(batch, rows, context, wanted)
        for found in scan(batch, name, targets, rows):
            if found.target.is_check:
                advance("Tracing checks", len(checks), len(every))
                checks[found.target.key] = judge(found)
            else:
                remark = condition_remark(found.target, context.lang)
                for index in np.flatnonzero(found.rank > 0).tolist():
                    notes[index].append(remark)
    ordered = [checks[target.key] for target in every]
    if not ordered:
        return [_Results([], index, [], own) for index, own in enumerate(notes)]
    by_element = map(list, zip(*[judged.checks for judged in ordered], strict=True))
    paths = np.array([judged.paths for judged in ordered]).T.copy()
    ranks = np.array([judged.ranks for judged in ordered]).T.tolist()
    return list(map(_Results, by_element, map(np.ndarray.tobytes, paths), ranks, notes))


def judge_batch(loaded: Loaded, context: Context, steps: Collection[str] | None) -> list[trace.Element]:
    """`steps` names the elements whose steps are wanted; None for all."""
    loaded, reruns = set_apart(loaded, context.lang)
    elements = loaded.batch.elements
    results = dict(zip((element.id for element in elements), _results(loaded, context, steps), strict=True))
    for again in reruns:
        for element, more in zip(again.batch.elements, _results(again, context, steps), strict=True):
            checks, paths, ranks, notes = results[element.id]
            paths = paths, again.batch.rules, more.paths
            results[element.id] = _Results(checks + more.checks, paths, ranks + more.ranks, notes)
    judged = []
    summaries: dict[Hashable, _Summary] = {}
    for element, sets in zip(elements, loaded.rows, strict=True):
        own = results[element.id]
        if (summary := summaries.get(key := (own.paths, element.assumed, bool(sets)))) is None:
            summary = summaries[key] = _summary(element, own.checks, context.lang, has_rows=bool(sets))
        judged.append(_element(element, own, summary, context.lang))
    return judged
