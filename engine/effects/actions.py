"""What the packs say of a model's actions: their factors and durations, and how those are derived."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..evaluation.batch import Batch
from ..evaluation.derive import Context, Derivation, Deriver, deriver_of, remarked, reviews_of, stated_given
from ..evaluation.doubts import doubts_on_given
from ..evaluation.steps import plain_step
from ..formula.values import Value, code_text, text_code
from ..model.data import Actions, Datum, Origin, OwnCombination
from ..packs.definitions import ROLES
from ..packs.graph import Symbol
from ..trace import Remark, Step
from ..words import word


class ActionBook:
    """The actions of a model with their rules evaluated."""

    def __init__(self, actions: Actions, context: Context) -> None:
        self.actions, self.context = actions, context
        self.batch, self.rules, lang = Batch(actions.elements), actions.elements[0].rules, context.lang
        self.names = [action.id for action in actions.elements]
        alternatives = actions.alternatives
        self.parents = [self.names.index(alternatives[n].parent if n in alternatives else n) for n in self.names]
        """For an alternative the action that it stands for, and for any other action itself."""
        self.natures = [code_text(code) for code in self.use("nature")]
        self.givens = {
            index: remarked("given", *stated_given(action, lang, action.id)).plus(
                "out_of_scope", doubts_on_given(self.batch, index, lang)
            )
            for index, action in enumerate(actions.elements)
            if "given" in action.item.entries() and action.id not in alternatives
        }
        """A given factor can also be the reason why an action is absent from the combination that governs."""
        self.of_leader = self.rules.of_leader
        """The inputs that tell an action of the leading one, and the symbol of it that each holds."""
        self._led: dict[bytes, ActionBook] = {}
        self._derivers: dict[tuple[str, ...], Deriver] = {}
        self._derivations: dict[tuple[object, ...], Derivation] = {}

    @cached_property
    def every_factor(self) -> list[Derivation]:
        """Only for reviews: a combination governs because the others, with their factors, do not."""
        if not self.context.ledger:
            return []
        stated = self.actions.stated
        formed = [own for own in self.rules.section("combination:") if not own.spec.needs or own.spec.needs in stated]
        keys = [
            self.rules.declared.uses["duration"],
            *(f"{role}:{own.name}" for own in formed for role in ("when", *ROLES)),
        ]
        known = tuple(filter(self.rules.symbols.__contains__, keys))
        return [Derivation(reviews_of(self.derive(action, *known).remarks for action in set(self.parents)))]

    def use(self, name: str) -> Value:
        """For each action, the value that the packs supply for one of the engine's purposes."""
        return self.batch.each(self.rules.declared.uses[name])

    def led_by(self, leader: int) -> "ActionBook":
        """The same actions, in the combinations that this one leads."""
        if not self.of_leader:
            return self
        values = np.array([self.batch.each(symbol)[leader] for symbol in self.of_leader.values()], float)
        if (key := values.tobytes()) not in self._led:
            pairs = zip(self.of_leader, values.tolist(), strict=True)
            told = {name: Datum(value, Origin.ANALYSIS) for name, value in pairs if not np.isnan(value)}
            elements = tuple(replace(own, values={**own.values, **told}) for own in self.actions.elements)
            self._led[key] = ActionBook(self.actions._replace(elements=elements), self.context)
        return self._led[key]

    def is_concentrated(self, action: int) -> bool:
        """Whether it is the alternative in which an action's concentrated load stands at one place."""
        return self.parents[action] != action and self.actions.alternatives[self.names[action]].concentrated

    def shortest(self, actions: Sequence[int], factors: Value, order: Sequence[str]) -> Value:
        """For each row of factors, the duration of the acting action that comes last in `order`."""
        codes = [text_code(name) for name in order]
        ranks = [codes.index(code) if code in codes else len(codes) for code in self.use("duration")[list(actions)]]
        return np.array([*codes, np.nan])[np.where(factors != 0, ranks, 0).max(axis=1, initial=0)]

    def sets(self, source: Symbol | OwnCombination) -> dict[str, str]:
        """A listed combination with an accidental action is marked as the packs mark theirs."""
        if isinstance(source, Symbol):
            return dict(source.spec.sets)
        acting = (nature for name, nature in zip(self.names, self.natures, strict=True) if source.factors.get(name))
        if "accidental" not in acting:
            return {}
        return next((dict(s.spec.sets) for s in self.rules.section("combination:") if s.spec.accidental), {})

    def derive(self, action: int, *keys: str) -> Derivation:
        if keys not in self._derivers:
            self._derivers[keys] = deriver_of(self.batch.single_rows, keys, self.context)
        return self._derivers[keys].derive(self.parents[action], self.names[self.parents[action]])

    def derivation(self, source: Symbol | OwnCombination, role: int, action: int, also: str) -> Derivation:
        if (key := (id(source), role, action, also)) not in self._derivations:
            keys = [self.rules.declared.uses[also]]
            if isinstance(source, Symbol):
                parts = f"when:{source.name}", f"{ROLES[role - 1]}:{source.name}"
                keys += filter(self.rules.symbols.__contains__, parts)
            found = self.derive(action, *keys)
            if isinstance(source, OwnCombination) and any(source.item is own.item for own in self.actions.own):
                listed = Remark(symbol="combinations", text=word("only_listed", self.context.lang))
                found = found.plus("assumptions", [listed])
            self._derivations[key] = Derivation(found.remarks, lambda: self._with_factor(found.steps(), source, action))
        return self._derivations[key]

    def _with_factor(self, steps: list[Step], source: Symbol | OwnCombination, action: int) -> list[Step]:
        title, name = word("factor_title", self.context.lang), self.names[action]
        if isinstance(source, Symbol):
            steps[-1]["title"] = title
            return steps
        return [*steps, plain_step("factor", source.factors[name], title, self.names[self.parents[action]])]
