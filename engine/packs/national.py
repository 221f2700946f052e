"""Nationally determined parameters, and what becomes of a recommended value under an annex."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..errors import Problems, suggest
from ..words import LANGUAGES, word
from . import spec
from .definitions import Variant
from .layers import Stack
from .load import Pack, Stance


def parameters(stack: Stack) -> dict[str, str]:
    """Each parameter, and the pack that recommends its value."""
    return {name: pack.name for pack in stack.packs for name in pack.parameters}


class Standing(NamedTuple):
    """What the annexes make of one name, within one kind."""

    recommender: str | None = None
    """If it is a parameter, the pack that recommends its value."""
    annex: str | None = None
    stance: Stance | None = None

    def recommends(self, variant: Variant) -> bool:
        """A case that only passes on the model's own value is no recommendation."""
        return self.recommender == variant.pack and variant.evidence != "mechanics"

    def lack(self) -> dict[str, str] | None:
        """Why the recommended value must not be used, if it must not."""
        said = self.stance.spec if self.stance else None
        if not isinstance(said, spec.Unsettled) or said.fall_back:
            return None
        return {lang: "; ".join(filter(None, (text, spec.say(said.advice, lang)))) for lang, text in said.text.items()}

    def marked(self, name: str, title: dict[str, str] | None, variant: Variant) -> Variant:
        """A recommended value is as sure as its adoption. Without one, every verdict that uses it says so."""
        stance = self.stance
        if not (stance or self.annex) or not self.recommends(variant):
            return variant
        if stance and isinstance(stance.spec, spec.Adoption):
            evidence = "unverified" if stance.spec.evidence == "unverified" else variant.evidence
            return replace(variant, evidence=evidence, adoption=stance.item.place)
        said = stance.spec if stance and isinstance(stance.spec, spec.Unsettled) else spec.Unsettled(text={})
        words, pack = {}, stance.pack if stance else self.annex
        for lang in LANGUAGES:
            notice = word("falls_back", lang, pack=pack, name=spec.say(title, lang) or name)
            words[lang] = "; ".join(
                filter(None, (notice, spec.say(said.text, lang), spec.say(variant.assumption, lang)))
            )
        return replace(variant, assumption=words, advice=said.advice or variant.advice, topic="annex")


ORDINARY = Standing()
"""That of a name on which no annex has a say."""


def annex_of(stack: Stack) -> str | None:
    return next((pack.name for pack in reversed(stack.packs) if pack.manifest.layer == "annex"), None)


def standings_in(stack: Stack, lineage: Sequence[str]) -> dict[str, Standing]:
    """Of each parameter, as one kind sees it."""
    recommenders, annex = parameters(stack), annex_of(stack)
    stances: dict[str, Stance] = {}
    for pack in stack.packs:
        fitting = [s for s in pack.stances if s.kinds is None or not set(s.kinds).isdisjoint(lineage)]
        stances |= {stance.name: stance for stance in sorted(fitting, key=lambda s: s.kinds is not None)}
    return {name: Standing(recommenders.get(name), annex, stances.get(name)) for name in (*recommenders, *stances)}


def check_stances(stack: Stack, packs: Sequence[Pack], problems: Problems) -> None:
    known = parameters(stack)
    for pack in packs:
        own = {d.name: d.spec for d in pack.definitions if isinstance(d.spec, spec.Rule | spec.Expression)}
        for name, item in pack.parameters.items():
            if name not in own:
                problems.add(item.place, "is no rule or combination of this pack", name, suggest(name, own))
        seen: dict[tuple[str, tuple[str, ...] | None], Stance] = {}
        for stance in pack.stances:
            place = stance.item.place
            if stance.name not in known:
                problems.add(place, "is not a nationally determined parameter", hint=suggest(stance.name, known))
            elif (first := seen.setdefault((stance.name, stance.kinds), stance)) is not stance:
                problems.add(place, f"is already adopted or left unsettled at {first.item.place}")
            elif not getattr(stance.spec, "fall_back", True) and any(
                d.key == f"combination:{stance.name}" for d in stack.pack(known[stance.name]).definitions
            ):
                problems.add(place, "a combination cannot be left unknown", hint="override it, or let it fall back")
