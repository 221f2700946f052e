"""Characteristic forces by action, from an element's `loads` or from tables: a weighted sum for each combination."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import Problems, Refusal
from ..evaluation.derive import Derivation
from ..evaluation.rows import RowSet
from ..formula.values import Value
from ..model.data import FORCES, DirectLoad, Element, Tabled
from ..model.rows import statable_columns
from ..model.whole import Model, Scaled
from ..packs.plausible import ranges_of_load
from ..packs.spec import DEFLECTIONS, say
from ..packs.values import bounds
from ..words import word
from .combinations import EQUILIBRIUM, Combinations, Combiner
from .combined import Combined, weighted_rows, with_notes
from .hidden import with_hidden
from .loads.areas import on_element
from .loads.sizes import Entry, SiteLoads, Stated
from .rows import Effects, Rows, Sized


@dataclass(frozen=True)
class _EitherWay(Combined):
    """Each combination with the reactions that press, and then again with those that lift."""

    lifting: str

    def name(self, group: int) -> str:
        return with_notes(super().name(group), [self.lifting] * (group >= len(self.found.factors)))


def _factors(load: DirectLoad, found: Combinations, tipping: Mapping[int, float] | None) -> Value:
    """The load's factor in each combination; and if some reactions may lift, again in each with those that do.

    An imposed load then stands only where it lifts. For static equilibrium, a permanent load that lifts takes its
    higher factor from `tipping`, which is None if nothing lifts.
    """
    book = found.book
    own = found.factors[:, found.actions.index(action := book.names.index(load.action))]
    if tipping is None:
        return own
    if book.natures[action] == "permanent":
        return np.concatenate([own, np.where(found.in_limit_state(EQUILIBRIUM) & load.lifts, tipping[action], own)])
    is_part = bool(load.source and book.use("patterned")[action] != 0 and not book.is_concentrated(action))
    return np.concatenate([own * (not (is_part and load.lifts)), own * (not is_part or load.lifts)])


def _described(element: Element, site: SiteLoads) -> Derivation:
    """The loads that the model writes on it."""
    declared, lang = element.rules.columns(FORCES), site.context.lang
    entries, stated = [], [Stated("loads.times", load.source.times) for load in element.loads if load.source]
    for number, load in enumerate(element.loads, start=1):
        for key, amount in () if load.source else load.amounts.items():
            title = word("characteristic_value", lang, title=say(declared[key].title, lang) or key, action=load.action)
            entries.append(Entry(f"{key}_{number}", amount, declared[key].spec.unit or "", title))
            if isinstance(amount, float):
                names = ranges_of_load(element.rules.ranges, declared[key].unit)
                stated += [Stated(name, amount, load.action) for name in names]
    return site.describe(entries, stated, element)


class DirectLoads:
    """The loads of an element without a span, combined."""

    def __init__(self, element: Element, combiner: Combiner, site: SiteLoads, received: Sequence[Derivation]) -> None:
        """`received` is the derivation of the loads that the model does not write, such as reactions."""
        self.element, self.combiner, self.site = element, combiner, on_element(site, element)
        self.behind = [*received, _described(element, self.site)]
        self._actions = tuple(sorted({combiner.book.names.index(load.action) for load in element.loads}))
        self._lifting = dict.fromkeys(load.action for load in element.loads if load.lifts)

    def _rows(self, name: str, found: Combinations, tipping: Mapping[int, float], also: str) -> Rows:
        declared, columns = self.element.rules.columns(name), dict[str, Value]()
        for load in self.element.loads:
            factors = _factors(load, found, tipping if self._lifting else None)
            for key, size in ((key, self.site.size(amount)) for key, amount in load.amounts.items() if key in declared):
                share = np.where(factors, factors * (size if np.isfinite(size) else np.nan), 0)
                columns[key] = columns.get(key, 0.0) + share
        combination = np.tile(np.arange(len(found.factors)), 1 + bool(self._lifting))
        note = word("lifting", self.site.context.lang, ", ".join(self._lifting))
        cases = _EitherWay(found, combination, self.behind, also, note)
        for key, column in columns.items():
            limits = declared[key].spec
            if (
                limits.round_off
                and not limits.signed
                and (below := np.flatnonzero(column < (bounds(limits)[0] or 0))).size
            ):
                raise Refusal(
                    f"give too low a value of {key} in {cases.name(int(below[0]))}", "it must not be negative"
                )
        return cases.rows(declared, RowSet(columns, np.arange(len(combination)), None))

    def effects(self) -> Effects:
        element, combiner, actions = self.element, self.combiner, self._actions
        found, tipping = combiner.for_forces(element, actions), {}
        if self._lifting:
            for_equilibrium = combiner.combinations(actions, EQUILIBRIUM)
            tipping = dict(zip(actions, for_equilibrium.factors.max(axis=0, initial=0).tolist(), strict=True))
            if element.rules.declared.anchors:
                found = combiner.combinations(actions, "ultimate").joined(for_equilibrium)
        rows = {FORCES: self._rows(FORCES, found, tipping, "duration")}
        if DEFLECTIONS in element.rules.declared.rows:
            in_service = combiner.combinations(actions, "characteristic")
            if len(in_service.factors) or in_service.doubts:
                rows[DEFLECTIONS] = self._rows(DEFLECTIONS, in_service, tipping, "lasting")
        return Effects(element.id, rows, sized=self._sized)

    def _sized(self) -> list[Sized]:
        stated = statable_columns(self.element.rules)
        each = ((load, key, amount) for load in self.element.loads for key, amount in load.amounts.items())
        return self.site.sized(
            (load, key, [amount], stated[key].spec.unit or "") for load, key, amount in each if key in stated
        )


def _scaled(found: Combinations, scaled: Scaled) -> Combinations | None:
    """The same combinations with a workbook's multipliers, and with its factors where those are the larger."""
    names = [found.book.names[action] for action in found.actions]
    largest = found.factors.max(axis=0, initial=1.0)
    factors = np.array([scaled.factors.get(name, 1.0) for name in names])
    scales = np.where(factors < 0, factors / largest, np.maximum(factors / largest, 1.0))
    scales *= [scaled.multipliers.get(name, 1.0) for name in names]
    return None if (scales == 1).all() else found.times(scales)


def table_effects(model: Model, combiner: Combiner, problems: Problems) -> list[Effects]:
    effects, lang = [], combiner.book.context.lang
    number_of = {name: number for number, name in enumerate(combiner.book.names)}
    for element in model.elements:
        if not element.by_action:
            continue
        names, by_action, x = element.by_action
        numbers = [number_of[name] for name in names]
        actions, order = tuple(sorted(numbers)), np.argsort(numbers)
        with problems.at(element.item.find("id").place, element.id):
            generated = combiner.for_forces(element, actions)
            scaled = [_scaled(generated, more) for more in model.imported.scaled]
            for found in filter(None, [generated, *scaled, combiner.listed(actions, model.imported.sums)]):
                forces = {key: found.factors @ values[order] for key, values in by_action.items()}
                if x is not None:
                    forces["x"] = np.broadcast_to(x, (len(found.factors), len(x)))
                rows = weighted_rows(element.rules.columns(FORCES), found, forces)
                if len(rows.groups):
                    tabled = (element.tabled or Tabled())._replace(envelopes={})  # those are of the stated rows
                    effects.append(Effects(element.id, {FORCES: with_hidden(element, rows, tabled, lang)}))
    return effects
