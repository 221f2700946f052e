"""All the combinations of a model's actions, for the reader."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from ..errors import Problems, Refusal
from ..evaluation.batch import Batch
from ..evaluation.derive import Context, cited, merge_remarks
from ..evaluation.refusals import refuse_bad_input
from ..formula.values import code_text
from ..mechanics.combinations import LEADING
from ..model.actions import LIMIT_STATES
from ..model.data import OwnCombination
from ..model.whole import Model
from ..packs.graph import Symbol
from ..packs.spec import say
from ..trace import Combination, Family, Listing
from .actions import ActionBook
from .combinations import EQUILIBRIUM, Combinations, Combiner

_CHECKED = ("ultimate", EQUILIBRIUM, "characteristic")


def _by_limit_state(book: ActionBook, states: Sequence[str]) -> Iterator[tuple[str, list[str], Combinations]]:
    """Each with the names of its actions."""
    for state in states:
        own = [found for found in book.actions.own if found.limit_state == state]
        used = [name for name in book.names if any(found.factors.get(name) for found in own)]
        if names := used if own else list(book.actions.declared):
            yield state, names, Combiner(book).combinations(tuple(map(book.names.index, names)), state)


def _family(source: Symbol | OwnCombination, state: str, leading: list[str], lang: str) -> Family:
    title, cite = (say(source.title, lang), source.cite) if isinstance(source, Symbol) else (source.name or "", {})
    return Family(title=title, limit_state=state, cite=cited(cite), leading=leading, factors={})


def families(book: ActionBook) -> list[Family]:
    """The combinations that checks use, gathered by their expression and their leading actions."""
    found: dict[tuple[str, int, tuple[str, ...]], Family] = {}
    for state in _CHECKED:
        with suppress(Refusal):  # too many actions for all to act on one element
            for _, names, made in _by_limit_state(book, [state]):
                rows = zip(made.source.tolist(), made.factors.tolist(), made.roles.tolist(), strict=True)
                for position, factors, roles in rows:
                    source = made.sources[position]
                    leading = [name for name, role in zip(names, roles, strict=True) if role == LEADING]
                    leading = leading if isinstance(source, Symbol) else []
                    if (key := (state, position, tuple(leading))) not in found:
                        found[key] = _family(source, state, leading, book.context.lang)
                    by_action = found[key]["factors"]
                    for name, factor in zip(names, factors, strict=True):
                        if factor and (factor := round(factor, 9)) not in by_action.setdefault(name, []):
                            by_action[name] = sorted([*by_action[name], factor], reverse=True)
    return [found[key] for key in sorted(found, key=lambda key: (_CHECKED.index(key[0]), key[1]))]


def list_combinations(model: Model, lang: str = "en") -> Listing:
    listed: dict[tuple[str, str], Combination] = {}
    doubts, problems = [], Problems()
    with np.errstate(all="ignore"), problems.at(model.site.item.find("actions").place):
        refuse_bad_input([Batch(model.actions.elements)])
        book = ActionBook(model.actions, Context(lang))
        order = book.rules.symbols["duration"].spec.choices
        for state, names, found in _by_limit_state(book, LIMIT_STATES):
            doubts += found.doubts
            for index, duration in enumerate(found.shortest(order).tolist()):
                source, factors = found.sources[found.source[index]], found.factors[index].tolist()
                combination: Combination = {
                    "name": found.name(index),
                    "formula": found.formula(index),
                    "limit_state": state,
                    "duration": None if math.isnan(duration) else code_text(duration),
                    "factors": {name: factor for name, factor in zip(names, factors, strict=True) if factor},
                    "cite": cited(source.cite) if isinstance(source, Symbol) else {},
                }
                listed.setdefault((state, combination["name"]), combination)
    problems.raise_any()
    return {"combinations": list(listed.values()), "missing": merge_remarks(d.remarks for d in doubts)["missing"]}
