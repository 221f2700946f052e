"""Recomputing a saved trace from its own formulas and values."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..errors import Refusal
from ..formula.parse import parse
from ..formula.values import Value, code_text
from ..reading.units import parse_unit
from ..words import word
from ..words.errors import message_in
from . import Check, Element, Scalar, Shown, Status, Step, Trace, wording, worst
from .scope import StepScope, Tables, held, in_scope, tree_of

TOLERANCE = 1e-9
DIGITS = 10
_NOISE = 1e-13
"""Steps are saved to 15 digits. So a difference of large numbers is uncertain by about this share of them."""


@dataclass
class Verification:
    lang: str
    steps: int = 0
    checks: int = 0
    from_analysis: int = 0
    without_steps: int = 0
    unread: int = 0
    discrepancies: list[str] = field(default_factory=list)

    def differs(self, where: str, saved: str, right: str) -> None:
        self.discrepancies.append(f"{where}: {word('should_be', self.lang, saved, right)}")

    def shown(self, value: Shown, unit: str = "") -> str:
        return wording.quantity(value, unit, self.lang, DIGITS)

    def status(self, where: str, saved: Status, *right: Status) -> None:
        if saved not in right:
            self.differs(where, word(saved, self.lang), " / ".join(word(status, self.lang) for status in right))


def _like(value: Value, step: Step) -> Shown:
    """A computed value in the form of the step's own."""
    saved = step["value"] if isinstance(step["value"], list) else [step["value"]]

    def one(entry: float) -> Scalar:
        if not math.isfinite(entry):
            return None
        if any(isinstance(other, bool) for other in saved):
            return bool(entry)
        if any(isinstance(other, str) for other in saved) and entry.is_integer() and entry >= 1:
            try:
                return code_text(entry)
            except IndexError:
                return entry
        return entry / parse_unit(step["unit"]).factor

    entries = [one(entry) for entry in value.ravel().tolist()]
    return entries if value.ndim == 2 else entries[0]


def _slack(step: Step, scope: StepScope) -> Value:
    """How far the result moves when each value that it reads moves in its last saved digits."""
    tree = tree_of(step)
    exact, slack = scope.run(tree), np.float64(0)
    for name, other in scope.steps.items():
        if other["unit"] and name in step["formula"]:
            scope.defined[name] = scope.value(name) * (1 + _NOISE)
            slack = slack + np.nan_to_num(np.abs(scope.run(tree) - exact))
            del scope.defined[name]
    return np.minimum(slack, TOLERANCE * max(np.nanmax(np.abs(scope.value(name)), initial=0) for name in scope.steps))


def _agrees(step: Step, scope: StepScope, computed: Value, found: Verification) -> bool:
    saved = held(step["value"], step["unit"])
    if saved.ndim == computed.ndim == 0 and abs(float(saved) - float(computed)) <= _NOISE * abs(saved) < math.inf:
        return True  # as nearly every step does
    saved = saved.ravel()
    computed = np.where(np.isfinite(computed), computed, np.nan).ravel()
    if len(computed) not in (1, len(saved)):
        return False
    if np.isfinite(computed).any() and (unread := np.isnan(computed) & ~np.isnan(saved)).any():
        found.unread += int(unread.sum())
        computed = np.where(unread, saved, computed)
    if "largest_in" in step:  # the other rows are not in the trace
        return not (computed - saved > TOLERANCE * np.abs(saved)).any()
    largest = np.nan_to_num(np.abs(saved)).max(initial=0)
    close = np.isclose(saved, computed, TOLERANCE, _NOISE * largest, equal_nan=True)
    return bool(close.all() or (scope.steps and (close | (abs(saved - computed) <= _slack(step, scope).ravel())).all()))


def _recompute(steps: Sequence[Step], tables: Tables, where: str, found: Verification) -> None:
    for step, scope in in_scope(steps, tables):
        found.from_analysis += step["origin"] == "analysis" or "largest_in" in step
        place = ", ".join([where, *([wording.owner(step["of"], found.lang)] if "of" in step else []), step["symbol"]])
        if not step["formula"]:
            if step["origin"] == "rule" and np.isfinite(held(step["value"], "")).any():
                found.differs(place, found.shown(step["value"], step["unit"]), found.shown(None))
            continue
        found.steps += 1
        try:
            computed = scope.run(tree_of(step))
            if not _agrees(step, scope, computed, found):
                right = found.shown(_like(computed, step), step["unit"])
                right = word("at_least", found.lang, right) if "largest_in" in step else right
                found.differs(place, found.shown(step["value"], step["unit"]), right)
            elif "when" in step and 1 not in scope.entries(parse(step["when"])):
                found.discrepancies.append(f"{place}: {word('condition_false', found.lang, step['when'])}")
        except ValueError as error:
            cause = message_in(error.cause, found.lang) if isinstance(error, Refusal) else error
            found.discrepancies.append(f"{place}: {word('cannot_recompute', found.lang, cause)}")


def _possible(check: Check, utilisation: Shown) -> tuple[Status, ...]:
    """The statuses that fit a check's number. Without one, it is unknown or has no capacity at all."""
    if not isinstance(utilisation, float):
        doubted: tuple[Status, ...] = ("out-of-scope",) if check["out_of_scope"] else ()
        return (
            ("incomplete", "fail", *doubted) if check["steps"] else ("incomplete", "fail", "not-applicable", *doubted)
        )
    if utilisation > 1:
        return ("incomplete",) if check["missing"] else ("fail",)  # only a bound on forces that are missing fails
    if check["missing"]:
        return ("incomplete",)
    return ("out-of-scope",) if check["out_of_scope"] else ("pass",)


def _check(check: Check, tables: Tables, where: str, found: Verification) -> None:
    status, utilisation = check.get("status_unwaived", check["status"]), check["utilisation"]
    if "status_unwaived" in check and "waiver" in check:
        found.status(where, check["status"], "waived")
    else:
        status = check["status"]
    if not check["steps"]:
        found.without_steps += status != "not-applicable"
        found.status(where, status, *_possible(check, utilisation))
        return
    found.checks += 1
    _recompute(check["steps"], tables, where, found)
    last = check["steps"][-1]
    right = last["value"] if last["symbol"] == wording.UTILISATION else None
    if utilisation != (None if status == "incomplete" else right):
        found.differs(f"{where}, {wording.UTILISATION}", found.shown(utilisation), found.shown(right))
    found.status(where, status, *_possible(check, right))


def _element_status(element: Element) -> Status:
    statuses = [check["status"] for check in element["checks"] if check["status"] != "not-applicable"]
    own = [remark for remark in element["missing"] if not any(remark in c["missing"] for c in element["checks"])]
    return worst([*statuses, "incomplete"] if own or not statuses else statuses)


def verify(trace: Trace, lang: str) -> Verification:
    found, tables = Verification(lang), Tables(trace["tables"])
    _recompute(trace["site"]["steps"], tables, word("site", lang), found)
    for element in trace["elements"]:
        for check in element["checks"]:
            _check(check, tables, f"{element['id']}, {check['id']}", found)
        found.status(element["id"], element["status"], _element_status(element))
    statuses = [element["status"] for element in trace["elements"]]
    if any(out["incomplete"] for out in trace["left_out"]):
        statuses.append("incomplete")
    found.status(word("result", lang), trace["status"], worst(statuses))
    return found


def departures(saved: Any, fresh: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Where a saved trace differs from a new one by more than round-off: the place, and both values."""
    if saved == fresh:
        return
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in saved | fresh:
            yield from departures(saved.get(key), fresh.get(key), f"{path}/{key}")
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for index, (old, new) in enumerate(zip(saved, fresh, strict=True)):
            name = new.get("id", new.get("symbol", index)) if isinstance(new, dict) else index
            yield from departures(old, new, f"{path}/{name}")
    elif not (type(saved) is type(fresh) is float and math.isclose(saved, fresh, rel_tol=TOLERANCE, abs_tol=TOLERANCE)):
        yield path.lstrip("/"), saved, fresh
