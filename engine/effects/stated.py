"""Design forces that the model or its tables state."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..evaluation.derive import Derivation
from ..model.data import FORCES, Element, Origin, StatedForces
from ..model.whole import Model
from .actions import ActionBook
from .hidden import DURATION, gap_rows, with_hidden
from .rows import Cases, Effects, Rows


@dataclass(frozen=True)
class _Named(Cases):
    names: Sequence[str]
    book: ActionBook
    timed_by: Mapping[int, Sequence[int]]
    """For a group whose rows state no duration, the actions that decide it."""

    def name(self, group: int) -> str:
        return self.names[group]

    def plain_names(self) -> Sequence[str] | None:
        return None if self.timed_by else self.names

    def basis(self, group: int) -> Sequence[Derivation]:
        if group not in self.timed_by:
            return ()
        return [self.book.derive(action, self.book.rules.declared.uses[DURATION]) for action in self.timed_by[group]]


def _rows(element: Element, forces: StatedForces, acting: Mapping[str, Sequence[str]], book: ActionBook) -> Rows:
    """A combination whose rows state no duration takes that of its shortest action."""
    columns, groups, names = forces
    timed_by: dict[int, list[int]] = {}
    if acting:
        order = element.rules.symbols[DURATION].spec.choices
        durations = np.array(columns.get(DURATION, np.full(len(groups), np.nan)))
        for group in np.unique(groups[np.isnan(durations)]).tolist():
            if (actions := acting.get(names[group])) and set(actions) <= set(book.names):
                timed_by[group] = [book.names.index(name) for name in actions]
                durations[(groups == group) & np.isnan(durations)] = book.shortest(
                    timed_by[group], np.ones((1, len(actions))), order
                )[0]
        columns = {**columns, DURATION: durations}
    return Rows(columns, groups, None, _Named(names, book, timed_by), origin=Origin.INPUT)


def stated_effects(model: Model, book: ActionBook) -> list[Effects]:
    effects, lang = [], book.context.lang
    for element in model.elements:
        if element.forces:
            rows = _rows(element, element.forces, model.imported.acting, book)
            if element.tabled:
                rows = with_hidden(element, rows, element.tabled, lang)
            effects.append(Effects(element.id, {FORCES: rows}))
        if unknown := gap_rows(element, lang):
            effects.append(Effects(element.id, {FORCES: unknown}))
    return effects
