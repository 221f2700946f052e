"""Rows that belong to a rerun, such as those of a fire, set apart from the rest."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..effects.rows import Rows, force_columns, unknown_row
from ..errors import Problems
from ..evaluation.batch import Batch
from ..evaluation.derive import remarked
from ..formula.values import is_false
from ..model.data import FORCES, Element, Origin
from ..packs.graph import Symbol
from ..packs.reruns import RERUN, rerun_rules
from ..packs.spec import say
from ..packs.values import read_scalar
from ..words import word


class Loaded(NamedTuple):
    batch: Batch
    rows: Sequence[Mapping[str, Rows]]
    """Each element's sets of rows."""


def _unknown(element: Element, own: Rows | None, rerun: Symbol, lang: str) -> Rows:
    """Every force that the element has is unknown in the rerun."""
    declared = element.rules.columns(FORCES)
    forces = [key for key in force_columns(declared) if not own or np.any(own.columns.get(key, 0))]
    wanted = ", ".join(f"{key}: {value}" for key, value in rerun.spec.takes.items())
    return unknown_row(
        declared, forces, [remarked("missing", {"symbol": FORCES, "text": word("no_rows_with", lang, wanted)})]
    )


def _split(sets: Mapping[str, Rows], codes: Mapping[str, float]) -> tuple[Mapping[str, Rows], Rows | None]:
    """The sets without the rows that the rerun takes, and those of the forces.

    A row of unknowns may stand for combinations of either sort, so both get it.
    """
    rest, taken = sets, None
    for name, rows in sets.items():
        if codes.keys() <= rows.columns.keys():
            mask = np.logical_and.reduce([rows.columns[key] == code for key, code in codes.items()])
            if mask.any():
                left = {**rest, name: rows.where(~mask)}
                rest = {key: own for key, own in left.items() if own}
                unknown = np.logical_or.reduce([np.isnan(rows.columns[key]) for key in codes])
                taken = rows.where(mask | unknown) if name == FORCES else taken
    return rest, taken


def set_apart(loaded: Loaded, lang: str) -> tuple[Loaded, list[Loaded]]:
    """The batch without the reruns' rows, and for each rerun the elements that it concerns."""
    batch, rest, reruns, problems = loaded.batch, list(loaded.rows), [], Problems()
    for rerun in sorted(batch.rules.section(RERUN), key=lambda rerun: not rerun.spec.takes):  # share only what is left
        codes = {key: read_scalar(text, batch.rules.symbols[key].spec) for key, text in rerun.spec.takes.items()}
        elements, rows = [], []
        for index, spared in enumerate(is_false(batch.each(rerun.key)).tolist()):
            element, own = batch.elements[index], rest[index].get(FORCES)
            rest[index], taken = _split(rest[index], codes) if codes else (rest[index], own)
            if spared and codes and taken and taken.origin is Origin.INPUT:
                problems.add(element.item.find(FORCES).place, say(rerun.spec.text), element.id)
            elif not spared and rerun.spec.replace:
                with problems.at(rerun.place):
                    rules, changed = rerun_rules(batch.rules, rerun.key)
                    # A value given for the ordinary rows says nothing of those that only the rerun sees.
                    given = {key: value for key, value in element.given.items() if not (codes and key in changed)}
                    elements.append(replace(element, rules=rules, given=given))
                    rows.append({FORCES: taken or _unknown(element, own, rerun, lang)} if codes or taken else {})
        reruns += [Loaded(Batch(elements), rows)] if elements else []
    problems.raise_any()
    return Loaded(batch, rest), reruns
