"""Loads that travel: the reactions of one element as the loads of the next, action by action."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ... import trace
from ...errors import InputError, Problem, suggest
from ...evaluation.derive import Derivation, Once, merge_remarks, reviews_of
from ...evaluation.steps import plain_step
from ...model.data import Element, Source
from ...model.frames.data import Frame
from ...model.path import Stop
from ...model.reactions import AT_BASE, BASE, DIRECTION, REACTION
from ...model.whole import Model
from ...trace import ELEMENT, LOADS, Remark, Step
from ...words import word
from ..loads.sizes import SiteLoads
from ..reactions import Parts, Reactions, unit_of
from .landing import Arrival, Landing


def _share(source: Source, *, is_single: bool) -> tuple[float, bool]:
    """The factor on a reaction, and whether it is spread. A concentrated load stands on one sender at a time."""
    return (math.copysign(1.0, source.times), False) if is_single else (source.times, source.per_length)


def _as_anothers(behind: Derivation, sender: str) -> Derivation:
    """A sender's loads under its own name. What is out of scope there is missing here."""
    of, remarks = ELEMENT + sender, reviews_of([behind.remarks])
    for topic in ("missing", "out_of_scope"):
        for remark in behind.remarks[topic]:
            remarks["missing"].append(remark if "of" in remark else {**remark, "of": of})
    for kept in ("given", "unverified", "assumptions"):
        remarks[kept] = behind.remarks[kept]
    return Derivation(remarks, lambda: [{**s, "of": of} if s.get("of") == LOADS else s for s in behind.steps()])


class Travel:
    """The reactions that have been found so far. The model's `load_path` gives the order in which they must be."""

    def __init__(self, model: Model, site: SiteLoads) -> None:
        self.site, self.book = site, site.scope.book
        self.lang, self.transfers = site.context.lang, model.load_path.transfers
        self.found: dict[Stop, Reactions] = {}
        self._senders = {transfer.source.sender: transfer.sender for transfer in self.transfers}
        self._senders_of: dict[Stop, list[Stop]] = {}
        for transfer in self.transfers:
            self._senders_of.setdefault(transfer.receiver, []).append(transfer.sender)
        self.taken = {(transfer.sender, transfer.source.support) for transfer in self.transfers}
        self._fed = {
            (Stop(frame.id, True), node)
            for frame in model.frames
            for feed in frame.feeds
            if not feed.members and feed.columns
            for node in feed.nodes
        }

    def has_senders(self, receiver: Stop) -> bool:
        """It has not if one of them was refused."""
        return all(sender in self.found for sender in self._senders_of.get(receiver, ()))

    def sender_of(self, source: Source) -> Stop:
        return self._senders[source.sender]

    def _reactions(self, source: Source) -> Reactions:
        reactions = self.found[self._senders[source.sender]]
        if source.support not in reactions.supports:
            named = dict.fromkeys(name.removesuffix(" X").removesuffix(" Y") for name in reactions.supports)
            stated = source.item.find("support")
            if stated.shown in named:
                stated, cause = source.item.find(DIRECTION), f"{source.sender} has no reaction in this direction"
                raise InputError(Problem(stated.place, cause, stated.shown))
            raise InputError(
                Problem(stated.place, f"is not a support of {source.sender}", stated.shown, suggest("", named))
            )
        if source.per_length and not reactions.spacing > 0:
            cause = "has no `spacing`, which would turn its reaction into a line load"
            raise InputError(
                Problem(source.item.find(REACTION).place, cause, source.sender, "state it, or write `as: point`")
            )
        return reactions

    def _unfit(self, source: Source, reactions: Reactions) -> str | None:
        """The key of the sentence that says why a reaction cannot be passed on."""
        stop, also = self._senders[source.sender], reactions.also.get(source.support)
        if reactions.behind.remarks["out_of_scope"]:
            return "reaction_out_of_scope"
        is_carried = {
            "reaction_has_thrust": any((stop, f"{source.support} {axis}") in self.taken for axis in "XY"),
            "reaction_has_overturning": (stop, AT_BASE["top_moment"]) in self.taken,
            "reaction_is_sideways": (stop, BASE) in self.taken,
        }
        return None if (stop, source.support) in self._fed or is_carried.get(also or "") else also

    def _arrive(self, source: Source) -> tuple[list[Arrival], Derivation]:
        reactions, book = self._reactions(source), self.book
        unfit, arrivals, parts = self._unfit(source, reactions), [], reactions.at(source.support)
        if unfit and not parts:
            parts = {reactions.actions[0]: Parts(math.nan, 0.0)}
        for action, (pressing, lifting) in parts.items():
            times, spread = _share(source, is_single=book.is_concentrated(action))
            share = times / (reactions.spacing if spread else 1.0)
            sizes = (
                [(pressing, False), (lifting, True)] if reactions.is_split(action) else [(pressing + lifting, False)]
            )
            arrivals += [
                Arrival(book.names[action], math.nan if unfit else share * size, lifts) for size, lifts in sizes if size
            ]
        behind = _as_anothers(reactions.behind, source.sender)
        if unfit or any(math.isnan(arrival.size) for arrival in arrivals):
            key, names = unfit or "reaction_unknown", {"sender": source.sender, "support": source.support}
            reason = Remark(symbol=LOADS, text=word(key, self.lang, **names), hint=word(f"{key}_hint", self.lang))
            behind = behind.plus("missing", [reason])
        return arrivals, behind

    def _steps(self, source: Source, number: int, arrivals: Sequence[Arrival]) -> Iterator[Step]:
        reactions = self._reactions(source)
        names, (unit, kilo) = {"sender": source.sender, "support": source.support}, unit_of(source.support)
        if source.per_length:
            yield plain_step(f"s_{number}", reactions.spacing, word("spacing_of", self.lang, **names), LOADS, "mm")
        for index, arrival in enumerate(arrivals, start=1):
            times, spread = _share(source, is_single=self._is_single(arrival))
            key, force = f"R_{number}_{index}", arrival.size / (times or 1) * (reactions.spacing if spread else 1)
            title = word(
                "reaction_lifting" if arrival.lifts else "reaction_of", self.lang, action=arrival.action, **names
            )
            known = math.isfinite(force)
            yield {
                **plain_step(key, float(f"{force / kilo:.15g}") if known else None, title, LOADS, unit),
                "origin": "analysis",
            }
            if times != 1 or spread:
                formula = f"{times!r} * " * (times != 1) + key + f" / s_{number}" * spread
                value = float(f"{arrival.size / (1 if spread else kilo):.15g}") if known else None
                title = word("reaction_as_load", self.lang, action=arrival.action)
                yield plain_step(
                    f"{'q' if spread else 'F'}_{number}_{index}",
                    value,
                    title,
                    LOADS,
                    "kN/m" if spread else unit,
                    formula,
                )

    def _receive(self, sources: Sequence[Source | None]) -> tuple[dict[int, list[Arrival]], Derivation]:
        """By the identity of each source, what arrives from it; and their derivation, back to the first sender."""
        numbered = {
            id(source): (number, source) for number, source in reversed(list(enumerate(sources, start=1))) if source
        }
        arrived = {key: self._arrive(source) for key, (_, source) in numbered.items()}

        def steps() -> list[Step]:
            ordered = sorted(numbered, key=lambda key: numbered[key][0])
            above = {(step.get("of"), step["symbol"]): step for key in ordered for step in arrived[key][1].steps()}
            own = (step for key in ordered for step in self._steps(numbered[key][1], numbered[key][0], arrived[key][0]))
            return [*above.values(), *own]

        remarks = merge_remarks(behind.remarks for _, behind in arrived.values())
        return {key: arrivals for key, (arrivals, _) in arrived.items()}, Derivation(remarks, Once(steps))

    def _is_single(self, arrival: Arrival) -> bool:
        return self.book.is_concentrated(self.book.names.index(arrival.action))

    def onto(self, element: Element) -> tuple[Element, Derivation]:
        """The element with each reaction as the loads that it gives."""
        if beam := element.beam:
            arrived, behind = self._receive([load.source for load in beam.loads])
            return replace(element, beam=Landing(self.site, arrived).on_beam(beam)), behind
        arrived, behind = self._receive([load.source for load in element.loads])
        return replace(element, loads=Landing(self.site, arrived).on_element(element.loads)), behind

    def onto_frame(self, frame: Frame) -> tuple[Frame, Derivation]:
        arrived, behind = self._receive([load.source for load in frame.loads])
        loaded, doubts = Landing(self.site, arrived).on_frame(frame)
        return loaded, Derivation(behind.remarks).plus("out_of_scope", doubts)

    def outline(self) -> trace.LoadPath:
        untaken = [
            (stop.id, support)
            for stop, reactions in self.found.items()
            for support in reactions.supports
            if (stop, support) not in self.taken
            and (stop, support.removesuffix(" X").removesuffix(" Y")) not in self._fed
            and reactions.is_loaded(support)
        ]
        return {
            "transfers": [
                {
                    "sender": sender.id,
                    "support": source.support,
                    "receiver": receiver.id,
                    "form": source.form,
                    "times": source.times,
                }
                for sender, receiver, source in self.transfers
            ],
            "untaken": [{"sender": sender, "support": support} for sender, support in untaken],
        }
