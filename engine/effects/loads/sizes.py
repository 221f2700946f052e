"""The sizes of an element's loads, and their steps in the trace."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...evaluation.derive import Derivation, Once
from ...evaluation.doubts import implausible
from ...evaluation.steps import plain_step
from ...formula.evaluate import evaluate
from ...formula.printing import to_text
from ...model.beams import LOAD_UNITS
from ...model.data import Amount, BeamLoad, Datum, DirectLoad, Element, LoadedBeam
from ...model.frames.data import FrameLoad
from ...model.reactions import REACTION
from ...packs.plausible import Range
from ...reading.quantities import parse_quantity
from ...reading.units import parse_unit
from ...trace import LOADS, Remark, Step
from ...trace.inputs import Size
from ...words import word
from ..actions import ActionBook
from ..rows import Sized
from .scope import LoadScope, keys_of


class Entry(NamedTuple):
    """One value of a load, as the trace names it."""

    symbol: str
    amount: Amount
    unit: str
    title: str


class Stated(NamedTuple):
    """A value of a beam, a frame or a load, under the name of its range."""

    name: str
    value: float
    action: str | None = None
    """For the size of a load."""


def _doubts(stated: Iterable[Stated], ranges: Mapping[str, Range], lang: str) -> list[Remark]:
    """A tiny load among larger ones of its action is believed: a roof's layers are often listed one by one."""
    judged = [found for found in stated if found.value and found.name in ranges]
    outside = [found for found in judged if ranges[found.name].excludes(found.value)]
    believed = {found.action for found in judged if found not in outside} - {None} if outside else set()
    remarks: list[Remark] = []
    for name, value, action in dict.fromkeys(outside):
        if action not in believed or abs(value) > parse_quantity(ranges[name].high).value:
            remark = implausible(name, value, ranges[name], lang)
            remarks.append({**remark, "of": action} if action else remark)
    return remarks


def stated_of(load: BeamLoad | FrameLoad) -> list[Stated]:
    """A varying load is judged by its larger end, and a formula by the values that it reads."""
    numbers = [abs(amount) for amount in load.amounts if isinstance(amount, float)]
    sizes = [Stated(f"loads.{load.kind}", max(numbers), load.action)] if len(numbers) == len(load.amounts) else []
    others = (("loads.width", load.width), ("loads.at", load.start), ("loads.at", load.end))
    return sizes + [Stated(name, value) for name, value in others if value]


class SiteLoads:
    """Evaluates loads, which may refer to the values of the site."""

    def __init__(self, site: Element, book: ActionBook) -> None:
        self.scope, self.context = LoadScope(site, book), book.context
        self._others: dict[tuple[str, Datum], SiteLoads] = {}

    def with_value(self, key: str, datum: Datum) -> "SiteLoads":
        """For an element that has its own value of one of the site's inputs."""
        if (key, datum) not in self._others:
            site = self.scope.site
            self._others[key, datum] = SiteLoads(replace(site, values={**site.values, key: datum}), self.scope.book)
        return self._others[key, datum]

    def size(self, amount: Amount) -> float:
        return amount if isinstance(amount, float) else float(evaluate(amount, self.scope))

    def sized(self, parts: Iterable[tuple[BeamLoad | DirectLoad, str, Iterable[Amount], str]]) -> list[Sized]:
        """From each load with a key, its amounts and their unit. Other arrangements of the model's loads are left out.

        What presses and what lifts in a permanent reaction are added, since they always act together.
        """
        book, found = self.scope.book, dict[object, Sized]()
        for load, key, amounts, unit in parts:
            if load.item is None or load.action in book.actions.alternatives:
                continue
            is_permanent = book.natures[book.names.index(load.action)] == "permanent"
            sizes = [self.size(amount) / parse_unit(unit).factor for amount in amounts]
            if same := found.get(identity := (id(load.item), key, load.action, load.lifts and not is_permanent)):
                sizes = [size + (more or 0) for size, more in zip(sizes, same.size["values"], strict=True)]
            values = [float(f"{size:.9g}") if math.isfinite(size) else None for size in sizes]
            found[identity] = Sized(
                load, REACTION if load.source else key, Size(action=load.action, values=values, unit=unit)
            )
        return list(found.values())

    def sized_on_beam(self, loaded: LoadedBeam) -> list[Sized]:
        return self.sized((load, load.kind, load.amounts, LOAD_UNITS[load.kind]) for load in loaded.loads)

    def describe(
        self,
        entries: Sequence[Entry],
        stated: Iterable[Stated] = (),
        of: Element | None = None,
        read: Sequence[Amount] = (),
    ) -> Derivation:
        """The steps of some loads, after those of the site's values that they read.

        `stated` is what else the model says of them and of their structure, to be held against the ranges of `of`.
        `read` holds the sizes of loads that get no step of their own.
        """
        source = self.scope.derive(keys_of([*(entry.amount for entry in entries), *read]))
        found = Derivation(source.remarks, Once(lambda: source.steps() + [self._step(entry) for entry in entries]))
        return found.plus("out_of_scope", _doubts(stated, of.rules.ranges, self.context.lang)) if of else found

    def _step(self, entry: Entry) -> Step:
        value = self.size(entry.amount) / parse_unit(entry.unit).factor
        formula = "" if isinstance(entry.amount, float) else to_text(entry.amount)
        shown = float(f"{value:.15g}") if math.isfinite(value) else None
        return plain_step(entry.symbol, shown, entry.title, LOADS, entry.unit, formula)

    def of_beam(self, element: Element, loaded: LoadedBeam) -> tuple[list[list[float]], Derivation]:
        """The sizes of a beam's loads, and their derivation."""
        entries, read, lang = [], list[Amount](), self.context.lang
        beam, loads, overhangs, _ = loaded
        stated = [Stated("span", span) for span in beam.bays[~beam.cantilevered].tolist() or [beam.length]]
        stated += [Stated("overhang", overhang) for overhang in overhangs]
        for number, load in enumerate(loads, start=1):
            if load.source:  # its steps come with its sender's
                stated += [Stated("loads.eccentricity", load.eccentricity), Stated("loads.times", load.source.times)]
                continue
            if load.action in self.scope.book.actions.alternatives:  # a combination's name says where it stands
                read += load.amounts
                continue
            stated += [*stated_of(load), Stated("loads.eccentricity", load.eccentricity)]
            start, end = f"{load.start:g}", f"{load.end:g}"
            title = word(f"beam_load_{load.kind}", lang, action=load.action, start=start, end=end)
            ends = ("_start", "_end") if len(load.amounts) > 1 else ("",)
            for end, amount in zip(ends, load.amounts, strict=True):
                entries.append(Entry(f"{load.kind}_{number}{end}", amount, LOAD_UNITS[load.kind], title))
            for name, length in (("width", load.width), ("eccentricity", load.eccentricity)):
                if length:
                    entries.append(Entry(f"{name}_{number}", length, "mm", word(f"beam_load_{name}", lang)))
        sizes = [[self.size(amount) for amount in load.amounts] for load in loads]
        return sizes, self.describe(entries, stated, element, read)
